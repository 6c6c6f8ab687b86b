//! Checks a body as the `regex` crate would check it at run time, within bounded work.

use std::ops::Range;

use regex_automata::meta;
use regex_syntax::ast::{self, Ast, ClassSetItem, ErrorKind, Flag};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{self, Class, Hir, HirKind};
use tsm_core::{Body, Error};

use super::mask::{Masked, mask};

/// The `regex` crate's limit on the bytes of a compiled regex.
const SIZE_LIMIT: usize = 10 << 20;

/// A named class takes kilobytes to translate, and uniting ranges beyond ASCII takes quadratic time.
/// Both come before the size of the whole is known.
const MAX_UNICODE_CLASSES: usize = 10_000;

/// Folding the case of a class visits its every character, which may be a million.
const MAX_FOLDED_CLASSES: usize = 100;

/// A valid body.
pub struct Regex {
    pub masked: Masked,
    pub ast: Ast,
    pub hir: Hir,
}

pub fn check(body: &Body) -> Result<Regex, Error> {
    let text = body.text();
    if body.delimiter().is_some() {
        let message = "a regex must be a string, because rustfmt may change the spaces in tokens";
        return Err(Error::new(0..text.len(), message).help(r#"write it as `r"…"`"#));
    }
    // Trying the body as it stands first is what lets every valid pattern keep its meaning.
    let parse = |text: &str| ast::parse::Parser::new().parse(text).map_err(Box::new);
    let (ast, masked) = match parse(text) {
        Ok(ast) => (ast, Masked::plain(text)),
        Err(_) => {
            let masked = mask(body)?;
            let ast = parse(&masked.text).map_err(|error| syntax_error(text, &error))?;
            // Anywhere but as an atom, spliced text would be read as syntax.
            if let Some(stray) = masked.splices.get(count_atoms(&ast, &masked.splices)) {
                let message = "a splice cannot be part of a group's name or of a class";
                return Err(Error::new(stray.clone(), message)
                    .help("move it to where a character could be matched"));
            }
            (ast, masked)
        }
    };
    ast::visit(&ast, Census::default())?;
    let translated = Translator::new().translate(&masked.text, &ast);
    let hir = translated.map_err(|error| meaning_error(&error))?;
    if is_too_big(&hir) {
        let message = "this regex is too big: compiled, it would exceed 10 MiB";
        return Err(Error::new(0..text.len(), message).help(
            r"lower the counts of repetitions, or use ASCII classes: `(?-u:\w)` is far smaller than `\w`",
        ));
    }
    Ok(Regex { masked, ast, hir })
}

pub fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// How many of the splices, from the first on, have masks that stand as atoms in the tree.
fn count_atoms(ast: &Ast, splices: &[Range<usize>]) -> usize {
    let in_turn = |asts: &[Ast]| asts.iter().fold(0, |n, ast| n + count_atoms(ast, &splices[n..]));
    match ast {
        Ast::ClassBracketed(class) => usize::from(splices.first() == Some(&range(&class.span))),
        Ast::Group(group) => count_atoms(&group.ast, splices),
        Ast::Repetition(repetition) => count_atoms(&repetition.ast, splices),
        Ast::Concat(concat) => in_turn(&concat.asts),
        Ast::Alternation(alternation) => in_turn(&alternation.asts),
        _ => 0,
    }
}

fn syntax_error(text: &str, error: &ast::Error) -> Error {
    let mut place = range(error.span());
    if place.is_empty() {
        place.end = text.ceil_char_boundary(place.end + 1);
    }
    let mut report = Error::new(place, error.kind().to_string());
    if let Some(first) = error.auxiliary_span() {
        report = report.also(range(first), "first written here");
    }
    report.help(match error.kind() {
        ErrorKind::GroupUnclosed => r"close it with `)`, or write `\(` to match a bracket",
        ErrorKind::GroupUnopened => r"to match a bracket, write `\)`",
        ErrorKind::ClassUnclosed => r"close it with `]`, or write `\[` to match a bracket",
        ErrorKind::ClassRangeInvalid => r"swap the ends, or write `\-` to match a hyphen",
        ErrorKind::ClassRangeLiteral => r"to match a hyphen, write `\-`",
        ErrorKind::RepetitionMissing => r"to match the character itself, put `\` before it",
        ErrorKind::RepetitionCountInvalid => "swap the counts",
        ErrorKind::RepetitionCountDecimalEmpty | ErrorKind::RepetitionCountUnclosed => {
            r"write `{2}`, `{2,}` or `{0,5}` to repeat, `{name}` to splice, or `\{` to match a brace"
        }
        ErrorKind::EscapeUnrecognized | ErrorKind::EscapeUnexpectedEof => {
            r"to match a backslash, write `\\` in a raw string"
        }
        ErrorKind::UnsupportedBackreference | ErrorKind::UnsupportedLookAround => {
            "matching takes linear time, which rules this out; capture the text and test it in Rust"
        }
        ErrorKind::GroupNameDuplicate { .. } => "rename one of the groups",
        ErrorKind::GroupNameEmpty | ErrorKind::GroupNameInvalid => {
            "a name is made of letters, digits and `_`, and does not start with a digit"
        }
        ErrorKind::NestLimitExceeded(_) => "remove the groups that neither capture nor repeat",
        ErrorKind::FlagUnrecognized => "the flags are `i`, `m`, `s`, `R`, `U`, `u` and `x`",
        _ => "the syntax is that of the `regex` crate",
    })
}

fn meaning_error(error: &hir::Error) -> Error {
    Error::new(range(error.span()), error.kind()).help(match error.kind() {
        hir::ErrorKind::InvalidUtf8 | hir::ErrorKind::UnicodeNotAllowed => {
            "an `Rx` matches whole characters, so keep `(?-u)` to the parts that match only ASCII"
        }
        _ => r"name a category, script or property of Unicode, such as `\p{Letter}` or `\p{Greek}`",
    })
}

/// Building the engine takes long in an unoptimised macro, so only a regex that might be near the
/// limit is built.
fn is_too_big(hir: &Hir) -> bool {
    let config = meta::Config::new().nfa_size_limit(Some(SIZE_LIMIT)).onepass(false);
    let fails = || meta::Builder::new().configure(config).build_from_hir(hir).is_err();
    generous_size(hir) > SIZE_LIMIT && fails()
}

fn generous_size(hir: &Hir) -> usize {
    const STATE: usize = 48;
    let subs = hir.kind().subs().iter().map(generous_size);
    let inner = subs.fold(2 * STATE, usize::saturating_add);
    match hir.kind() {
        HirKind::Literal(literal) => STATE * literal.0.len(),
        HirKind::Class(Class::Bytes(class)) => inner + STATE * class.ranges().len(),
        HirKind::Class(Class::Unicode(class)) if class.is_ascii() => {
            inner + STATE * class.ranges().len()
        }
        HirKind::Class(Class::Unicode(class)) => STATE * (64 + 3 * class.ranges().len()),
        HirKind::Repetition(repetition) => {
            inner.saturating_mul(repetition.max.unwrap_or(repetition.min).max(1) as usize)
        }
        _ => inner,
    }
}

/// Counts the classes that are costly to translate, and refuses the first one too many.
#[derive(Default)]
struct Census {
    /// Whether the flag `i` has been set anywhere so far.
    folding: bool,
    unicode: usize,
    folded: usize,
}

impl Census {
    fn count(&mut self, span: &ast::Span, unicode: bool, foldable: bool) -> Result<(), Error> {
        self.unicode += usize::from(unicode);
        self.folded += usize::from(foldable && self.folding);
        let message = if self.unicode > MAX_UNICODE_CLASSES {
            format!("a literal may have at most {MAX_UNICODE_CLASSES} classes beyond ASCII")
        } else if self.folded > MAX_FOLDED_CLASSES {
            format!("a literal may have at most {MAX_FOLDED_CLASSES} large classes after `(?i)`")
        } else {
            return Ok(());
        };
        Err(Error::new(range(span), message).help("build this regex with `Rx::new`"))
    }
}

impl ast::Visitor for Census {
    type Output = ();
    type Err = Error;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Error> {
        let flags = match ast {
            Ast::ClassPerl(class) => return self.count(&class.span, true, false),
            Ast::ClassUnicode(class) => return self.count(&class.span, true, true),
            Ast::Flags(set) => Some(&set.flags),
            Ast::Group(group) => group.flags(),
            _ => None,
        };
        self.folding |= flags.and_then(|f| f.flag_state(Flag::CaseInsensitive)) == Some(true);
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Error> {
        let (unicode, large) = match item {
            ClassSetItem::Perl(class) => {
                let word = class.kind == ast::ClassPerlKind::Word;
                (true, word || class.negated)
            }
            ClassSetItem::Unicode(_) => (true, true),
            ClassSetItem::Ascii(class) => (false, class.negated),
            ClassSetItem::Bracketed(class) => (false, class.negated),
            ClassSetItem::Literal(member) => (!member.c.is_ascii(), false),
            ClassSetItem::Range(ends) => {
                (!ends.end.c.is_ascii(), ends.end.c as u32 - ends.start.c as u32 > 0x100)
            }
            _ => (false, false),
        };
        self.count(item.span(), unicode, large)
    }

    fn finish(self) -> Result<(), Error> {
        Ok(())
    }
}
