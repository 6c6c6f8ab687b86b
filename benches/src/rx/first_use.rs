//! The first search with a regex, timed in a fresh process.

use std::env;
use std::hint::black_box;
use std::process::{self, Command};
use std::time::Instant;

use fastrand::Rng;
use regex::Regex;
use tsm::prelude::*;
use tsm_benches::{Row, Suite, Unit, median};

use super::{inputs, views};

/// Tells a child process which case to time, and for which contestant.
const REQUEST: &str = "TSM_BENCH_FIRST_USE";

const PROCESSES: usize = 21;

/// A title, an input, and the searches of tsm and of `regex`.
struct Case(&'static str, fn(&mut Rng) -> String, [fn(&str) -> bool; 2]);

macro_rules! is_match {
    ($pattern:literal) => {
        [|text| rx!($pattern).is_match(text), |text| leaked($pattern).is_match(text)]
    };
}

const CASES: &[Case] = &[
    Case("date", inputs::date, is_match!("^[0-9]{4}-[0-9]{2}-[0-9]{2}$")),
    Case(r"date with \d", inputs::date, is_match!(r"^\d{4}-\d{2}-\d{2}$")),
    Case("e-mail", inputs::address, is_match!(r"^[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}$")),
    Case(
        "Apache log line",
        inputs::log_line,
        [
            |text| views::log_line(text).is_some(),
            |text| leaked(views::LOG).captures(text).is_some(),
        ],
    ),
];

/// A regex that, like one in a `static`, is never dropped.
fn leaked(pattern: &str) -> &'static Regex {
    Box::leak(Box::new(Regex::new(pattern).expect("the syntax is the same")))
}

/// In a child process, prints the seconds that the requested search takes, and exits.
pub fn serve_if_asked() {
    let Some(request) = env::var(REQUEST).ok().and_then(|n| n.parse::<usize>().ok()) else {
        return;
    };
    let Case(_, input, searches) = &CASES[request / 2];
    let (text, search) = (input(&mut Rng::with_seed(1)), searches[request % 2]);
    black_box(Instant::now().elapsed());
    let start = Instant::now();
    let matched = search(black_box(&text));
    let seconds = start.elapsed().as_secs_f64();
    assert!(matched);
    println!("{seconds}");
    process::exit(0);
}

fn in_fresh_process(request: usize) -> f64 {
    let mut command = Command::new(env::current_exe().expect("this program has a path"));
    command.arg("rx").env(REQUEST, request.to_string());
    let output = command.output().expect("this program runs");
    let printed = String::from_utf8_lossy(&output.stdout);
    let seconds = printed.lines().last().and_then(|line| line.parse().ok());
    seconds.expect("the child prints its time")
}

pub fn run(suite: &Suite) {
    for (index, Case(title, ..)) in CASES.iter().enumerate() {
        let title = format!("first use, {title}");
        if !suite.wants(&title) {
            continue;
        }
        let round = |_| (in_fresh_process(2 * index), in_fresh_process(2 * index + 1));
        let (ours, theirs) = (0..PROCESSES).map(round).unzip();
        Row::new(&title, Unit::Seconds)
            .figure("tsm", median(ours))
            .figure("regex", median(theirs))
            .target("regex", 50.0)
            .print();
    }
}
