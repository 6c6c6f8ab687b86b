//! Seeded inputs. They vary, so that no contestant lives off the branch predictor.

use std::sync::LazyLock;

use fastrand::Rng;

const WORDS: &str = "the of and to in that it was he his you with had for which have my is at as \
    not but upon there said from this very would could little room door night morning matter \
    window letter street before nothing understand remarkable circumstances However London";

pub fn word(rng: &mut Rng) -> &'static str {
    static LIST: LazyLock<Vec<&str>> = LazyLock::new(|| WORDS.split(' ').collect());
    LIST[rng.usize(..LIST.len())]
}

pub fn date(rng: &mut Rng) -> String {
    let (year, month, day) = (rng.u16(1900..2100), rng.u8(1..=12), rng.u8(1..=28));
    format!("{year}-{month:02}-{day:02}")
}

pub fn ssn(rng: &mut Rng) -> String {
    let (area, group, serial) = (rng.u16(..1000), rng.u8(..100), rng.u16(..10_000));
    format!("{area:03}-{group:02}-{serial:04}")
}

pub fn uuid(rng: &mut Rng) -> String {
    let mut digits = |count| (0..count).map(|_| rng.digit(16)).collect::<String>();
    [8, 4, 4, 4, 12].map(&mut digits).join("-")
}

pub fn address(rng: &mut Rng) -> String {
    let (first, last, host) = (word(rng), word(rng), word(rng));
    format!("{first}.{last}{}@{host}.example.org", rng.u8(..)).to_lowercase()
}

pub fn ip(rng: &mut Rng) -> String {
    [0; 4].map(|_| rng.u8(..).to_string()).join(".")
}

pub fn log_line(rng: &mut Rng) -> String {
    let (host, folder, file) = (ip(rng), word(rng), word(rng));
    let time = format!("{}/Oct/2025:13:55:36 -0700", rng.u8(10..29));
    let (method, size) = (["GET", "POST"][rng.usize(..2)], rng.u16(..));
    format!(r#"{host} - - [{time}] "{method} /{folder}/{file}.html HTTP/1.1" 200 {size}"#)
}

pub fn sentence(rng: &mut Rng) -> String {
    let mut words = [0; 7].map(|_| word(rng).to_owned());
    if rng.u8(..4) == 0 {
        words[4] = [date, address][rng.usize(..2)](rng);
    }
    words.join(" ")
}

/// 256 short inputs. One in eight has a character replaced by `!`.
pub fn batch(make: fn(&mut Rng) -> String) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let input = |_| {
        let mut text = make(&mut rng);
        if rng.u8(..8) == 0 {
            let at = rng.usize(..text.len());
            text.replace_range(at..=at, "!");
        }
        text
    };
    (0..256).map(input).collect()
}

/// 1 MiB of words, with a few dates, addresses, names and accents among them.
pub fn prose() -> String {
    let mut rng = Rng::with_seed(2);
    let mut text = String::new();
    while text.len() < 1 << 20 {
        match rng.u16(..2000) {
            0..4 => text += &date(&mut rng),
            4..8 => text += &address(&mut rng),
            8 => text += "Sherlock Holmes",
            9 => text += "Watson",
            10 => text += "café",
            _ => text += word(&mut rng),
        }
        text.push(if rng.u8(..12) == 0 { '\n' } else { ' ' });
    }
    text
}

/// 1 MiB of log lines.
pub fn log() -> String {
    let mut rng = Rng::with_seed(3);
    let mut text = String::new();
    while text.len() < 1 << 20 {
        text += &(log_line(&mut rng) + "\n");
    }
    text
}
