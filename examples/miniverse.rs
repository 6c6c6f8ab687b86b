//! Expands and evaluates a miniVerse program, and shows what became of each literal.
//!
//! `cargo run --example miniverse --features calculus [FILE]`
//!
//! Without a file it runs `miniverse.mv`. The parse functions that a program can name are below.

use std::io::{self, Write};
use std::ops::Range;
use std::process::ExitCode;

use tsm_core::Error;
use tsm_core::calculus::{Parsers, expand, ul};

fn main() -> ExitCode {
    let program = match std::env::args_os().nth(1) {
        None => Ok(include_str!("miniverse.mv").to_owned()),
        Some(path) => std::fs::read_to_string(&path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display())),
    };
    match program.and_then(|program| run(&program)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(program: &str) -> Result<(), String> {
    let parsers = Parsers::default()
        .expression("list", &["a"], |body| Ok(list(body)?.parse()?))
        .pattern("list", |body| Ok(list(body)?.parse()?))
        .expression("queue", &["Q", "a"], queue)
        .expression("double", &[], |body| {
            Ok(format!("let tmp = {} in let x = tmp in x + tmp", spliced(&(0..body.len())))
                .parse()?)
        })
        .expression("nosy", &[], |_| Ok("tmp".parse()?));
    let expansion = expand(program, &parsers).map_err(|rejection| rejection.render(program))?;
    for application in &expansion.applications {
        show(&application.to_string())?;
    }
    show(&format!("expansion  {}\ntype       {}", expansion.exp, expansion.ty))?;
    show(&format!("value      {}", expansion.exp.evaluate().map_err(|halt| halt.to_string())?))
}

/// Prints a line, unless a reader such as `head` has left.
fn show(line: &str) -> Result<(), String> {
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    }
}

/// `a, b, c` or `a, b, ..rest`. Expressions and patterns happen to be spelled alike.
fn list(body: &str) -> Result<String, Error> {
    let mut items = items(body)?;
    let rest = items.pop_if(|last| body[last.clone()].starts_with(".."));
    let tail = rest.map_or("fold(#nil({}))".into(), |rest| spliced(&(rest.start + 2..rest.end)));
    let cons = |tail, head| format!("fold(#cons({{head = {}, tail = {tail}}}))", spliced(head));
    Ok(items.iter().rfold(tail, cons))
}

/// `a, b, c`, inserted in that order into an empty queue of the module `Q`.
fn queue(body: &str) -> Result<ul::Exp, Error> {
    let insert = |queue, item| format!("Q.v.insert[a]({})({queue})", spliced(item));
    Ok(items(body)?.iter().fold("Q.v.empty[a]".into(), insert).parse()?)
}

fn spliced(range: &Range<usize>) -> String {
    format!("spliced<{}, {}>", range.start, range.end)
}

/// The items between the commas that stand outside brackets, without the spaces around them.
fn items(body: &str) -> Result<Vec<Range<usize>>, Error> {
    if body.trim().is_empty() {
        return Ok(Vec::new());
    }
    let (mut depth, mut start) = (0, 0);
    let parts = body.split(|c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        c == ',' && depth == 0
    });
    let items = parts.map(|part| {
        let item = start + part.len() - part.trim_start().len()..start + part.trim_end().len();
        start += part.len() + 1;
        match item.is_empty() {
            true => Err(Error::new(item.end..item.end, "expected an item").help("remove a comma")),
            false => Ok(item),
        }
    });
    items.collect()
}
