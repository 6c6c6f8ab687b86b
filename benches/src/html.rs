//! Pages rendered into a fresh `String`, beside sailfish, maud and askama.

use std::hint::black_box;

use fastrand::Rng;
use tsm::html;
use tsm_benches::Suite;

struct Team {
    name: String,
    score: u8,
}

/// One engine's renderings of the three pages.
trait Engine {
    fn table(rows: &[Vec<usize>]) -> String;
    fn teams(year: u16, teams: &[Team]) -> String;
    fn paragraph(text: &str) -> String;
}

pub fn run(suite: &Suite) {
    /// Enters every engine with the same work, in which `E` is the engine.
    macro_rules! race {
        ($title:expr, $work:expr) => {
            race!($title, $work, "tsm" Tsm, "sailfish" Sailfish, "maud" Maud, "askama" Askama)
        };
        ($title:expr, $work:expr, $($name:literal $engine:ty),*) => {
            suite.race($title)$(.entry_with($name, || { type E = $engine; $work }, decode))*
        };
    }

    let rows = vec![Vec::from_iter(0..100); 100];
    race!("table, 100 × 100", E::table(black_box(&rows)))
        .target("sailfish", 1.0)
        .target("maud", 2.0)
        .run();

    let mut rng = Rng::with_seed(1);
    let mut number = |_| rng.usize(..) >> rng.u32(32..usize::BITS);
    let rows = Vec::from_iter((0..100).map(|_| Vec::from_iter((0..100).map(&mut number))));
    race!("table, numbers of varied length", E::table(black_box(&rows)))
        .target("sailfish", 1.0)
        .run();

    let teams = [("Northern Rovers", 43), ("Harbour", 27), ("Old Town", 22), ("Millers", 12)];
    let teams = teams.map(|(name, score)| Team { name: name.to_owned(), score });
    race!("team list", E::teams(black_box(2015), black_box(&teams))).target("sailfish", 1.0).run();

    for (title, len, percent, target) in [
        ("clean text, 10 KB", 10_000, 0, 1.0),
        ("clean text, 50 B", 50, 0, 1.0),
        ("1% to escape, 10 KB", 10_000, 1, 1.0),
        ("17% to escape, 10 KB", 10_000, 17, 1.5),
    ] {
        // Many texts, so that no branch predictor learns one.
        let texts = Vec::from_iter((0..64).map(|_| text(&mut rng, len, percent)));
        let race = race!(title, each(&texts, E::paragraph));
        race.per(texts.len()).target("sailfish", target).run();
    }
}

/// Renders every text, and gives the last page.
fn each(texts: &[String], render: impl Fn(&str) -> String) -> String {
    let pages = texts.iter().map(|text| black_box(render(black_box(text))));
    pages.reduce(|_, page| page).unwrap_or_default()
}

/// Text with so many percent of the characters that every engine escapes.
fn text(rng: &mut Rng, len: usize, percent: u8) -> String {
    let character = |_| match rng.u8(..100) {
        roll if roll < percent => ['&', '<', '>', '"'][rng.usize(..4)],
        85.. => ' ',
        _ => rng.lowercase(),
    };
    (0..len).map(character).collect()
}

/// Gives askama's numeric references the names that the others use.
fn decode(page: String) -> String {
    let names = [("&#38;", "&amp;"), ("&#60;", "&lt;"), ("&#62;", "&gt;"), ("&#34;", "&quot;")];
    names.iter().fold(page, |page, (number, name)| page.replace(number, name))
}

struct Tsm;

impl Engine for Tsm {
    fn table(rows: &[Vec<usize>]) -> String {
        html!("<table>{#for row in rows}<tr>{#for cell in row}<td>{cell}</td>{/for}</tr>{/for}</table>").into()
    }

    fn teams(year: u16, teams: &[Team]) -> String {
        html!(
            "<html><head><title>{year}</title></head><body><h1>League {year}</h1><ul>\
             {#for (rank, team) in teams.iter().enumerate()}\
             <li class=\"{#if rank == 0}champion{/if}\"><b>{team.name}</b>: {team.score}</li>\
             {/for}</ul></body></html>"
        )
        .into()
    }

    fn paragraph(text: &str) -> String {
        html!("<p>{text}</p>").into()
    }
}

struct Sailfish;

impl Engine for Sailfish {
    fn table(rows: &[Vec<usize>]) -> String {
        #[derive(sailfish::TemplateSimple)]
        #[template(source = "<table><% for row in rows { %><tr><% for cell in row { %>\
                             <td><%= cell %></td><% } %></tr><% } %></table>")]
        struct Page<'a> {
            rows: &'a [Vec<usize>],
        }
        sailfish::TemplateSimple::render_once(Page { rows }).unwrap()
    }

    fn teams(year: u16, teams: &[Team]) -> String {
        #[derive(sailfish::TemplateSimple)]
        #[template(source = "<html><head><title><%= year %></title></head><body>\
                             <h1>League <%= year %></h1><ul>\
                             <% for (rank, team) in teams.iter().enumerate() { %>\
                             <li class=\"<% if rank == 0 { %>champion<% } %>\">\
                             <b><%= team.name %></b>: <%= team.score %></li>\
                             <% } %></ul></body></html>")]
        struct Page<'a> {
            year: u16,
            teams: &'a [Team],
        }
        sailfish::TemplateSimple::render_once(Page { year, teams }).unwrap()
    }

    fn paragraph(text: &str) -> String {
        #[derive(sailfish::TemplateSimple)]
        #[template(source = "<p><%= text %></p>")]
        struct Page<'a> {
            text: &'a str,
        }
        sailfish::TemplateSimple::render_once(Page { text }).unwrap()
    }
}

struct Maud;

impl Engine for Maud {
    fn table(rows: &[Vec<usize>]) -> String {
        maud::html! { table { @for row in rows { tr { @for cell in row { td { (cell) } } } } } }
            .into()
    }

    fn teams(year: u16, teams: &[Team]) -> String {
        let page = maud::html! {
            html {
                head { title { (year) } }
                body {
                    h1 { "League " (year) }
                    ul {
                        @for (rank, team) in teams.iter().enumerate() {
                            li class={ @if rank == 0 { "champion" } } { b { (team.name) } ": " (team.score) }
                        }
                    }
                }
            }
        };
        page.into()
    }

    fn paragraph(text: &str) -> String {
        maud::html! { p { (text) } }.into()
    }
}

struct Askama;

impl Engine for Askama {
    fn table(rows: &[Vec<usize>]) -> String {
        #[derive(askama::Template)]
        #[template(
            ext = "html",
            source = "<table>{% for row in rows %}<tr>{% for cell in row %}\
                      <td>{{ cell }}</td>{% endfor %}</tr>{% endfor %}</table>"
        )]
        struct Page<'a> {
            rows: &'a [Vec<usize>],
        }
        askama::Template::render(&Page { rows }).unwrap()
    }

    fn teams(year: u16, teams: &[Team]) -> String {
        #[derive(askama::Template)]
        #[template(
            ext = "html",
            source = "<html><head><title>{{ year }}</title></head><body>\
                      <h1>League {{ year }}</h1><ul>{% for team in teams %}\
                      <li class=\"{% if loop.first %}champion{% endif %}\">\
                      <b>{{ team.name }}</b>: {{ team.score }}</li>{% endfor %}</ul></body></html>"
        )]
        struct Page<'a> {
            year: u16,
            teams: &'a [Team],
        }
        askama::Template::render(&Page { year, teams }).unwrap()
    }

    fn paragraph(text: &str) -> String {
        #[derive(askama::Template)]
        #[template(ext = "html", source = "<p>{{ text }}</p>")]
        struct Page<'a> {
            text: &'a str,
        }
        askama::Template::render(&Page { text }).unwrap()
    }
}
