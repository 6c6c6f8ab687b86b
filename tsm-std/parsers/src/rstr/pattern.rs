//! Checks a pattern, and spells it as a type.
//!
//! The type lists the pattern's factors, so that appending two types gives the type of the two
//! patterns written side by side.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use regex_syntax::ast::{self, Ast, GroupKind};
use regex_syntax::hir::translate::Translator;

use super::language::Language;

/// The characters that one `Re` holds.
const PIECE: usize = 32;
/// rustc follows a list to a depth of 128, which leaves room to concatenate.
const MAX_PIECES: usize = 40;
/// With `(?:` and `)` around it, a pattern of this length still fits.
const MAX_CHARS: usize = 1200;
/// Well below the 250 that a concatenation is parsed with when it runs.
const MAX_NESTING: u32 = 100;

pub(super) struct Pattern {
    /// The normal form: the pieces, joined.
    pub text: String,
    pieces: Vec<Vec<char>>,
    pub language: Language,
}

pub(super) struct Fault {
    pub range: Range<usize>,
    pub message: String,
    pub help: Option<&'static str>,
}

impl Fault {
    fn new(span: &ast::Span, message: impl ToString, help: Option<&'static str>) -> Fault {
        Fault { range: span.start.offset..span.end.offset, message: message.to_string(), help }
    }
}

impl Pattern {
    pub fn parse(source: &str) -> Result<Pattern, Fault> {
        let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_NESTING).build();
        let ast =
            parser.parse(source).map_err(|error| Fault::new(error.span(), error.kind(), None))?;
        ast::visit(&ast, ContextFree)?;

        let mut pieces = factors(&ast).map(|factors| cut(&factors)).unwrap_or_default();
        if pieces.len() > MAX_PIECES || (pieces.is_empty() && !ast.is_empty()) {
            pieces = cut(&[format!("(?:{})", print(&ast))]);
        }
        let text: String = pieces.iter().flatten().collect();
        if text.chars().count() > MAX_CHARS + "(?:)".len() {
            let message = format!("a pattern in a type has at most {MAX_CHARS} characters");
            return Err(Fault::new(
                ast.span(),
                message,
                Some("check the finer points when it runs"),
            ));
        }

        let hir = Translator::new()
            .translate(source, &ast)
            .map_err(|error| Fault::new(error.span(), error.kind(), None))?;
        let language = Language::new(hir).ok_or_else(|| {
            let help = r"lower the repetition counts, or write ASCII classes: `[0-9]`, `(?-u:\w)`";
            Fault::new(ast.span(), "the automaton of this pattern is too large", Some(help))
        })?;
        Ok(Pattern { text, pieces, language })
    }
}

impl ToTokens for Pattern {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(
            self.pieces.iter().fold(quote!(()), |init, piece| quote!(Re<#init, #(#piece),*>)),
        );
    }
}

/// The factors of `ast`, unless it needs a group around it to stand beside another pattern.
fn factors(ast: &Ast) -> Option<Vec<String>> {
    let factors = match ast {
        Ast::Concat(concat) => concat.asts.as_slice(),
        single => std::slice::from_ref(single),
    };
    let spell = |factor: &Ast| match factor {
        Ast::Alternation(_) | Ast::Flags(_) => None,
        // `\-` and `-` are one type.
        Ast::Literal(literal) if literal.c.is_ascii_punctuation() => {
            let escape = if r"\.+*?()|[]{}^$".contains(literal.c) { r"\" } else { "" };
            Some(format!("{escape}{}", literal.c))
        }
        _ => Some(print(factor)),
    };
    factors.iter().map(spell).collect()
}

fn cut(factors: &[String]) -> Vec<Vec<char>> {
    let characters = factors.iter().map(|factor| factor.chars().collect::<Vec<char>>());
    characters
        .flat_map(|factor| factor.chunks(PIECE).map(<[char]>::to_vec).collect::<Vec<_>>())
        .collect()
}

/// Drops the comments and spacing of `(?x)`, and escapes the character that pads a piece.
fn print(ast: &Ast) -> String {
    let mut text = String::new();
    let mut escaped = false;
    for c in ast.to_string().chars() {
        match c {
            '\0' => text.push_str(if escaped { "x00" } else { r"\x00" }),
            _ => text.push(c),
        }
        escaped = c == '\\' && !escaped;
    }
    text
}

/// Refuses what would mean something else in a concatenation.
struct ContextFree;

impl ast::Visitor for ContextFree {
    type Output = ();
    type Err = Fault;

    fn finish(self) -> Result<(), Fault> {
        Ok(())
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Fault> {
        match ast {
            Ast::Assertion(assertion) => Err(Fault::new(
                &assertion.span,
                format!("the assertion `{ast}` would look at the next string in a concatenation"),
                Some("remove it: a pattern always has to match the whole string"),
            )),
            Ast::Group(group) => match &group.kind {
                GroupKind::CaptureName { name, .. } => Err(Fault::new(
                    &name.span,
                    format!("a type captures nothing, so the group `{}` needs no name", name.name),
                    Some("write `(?:...)`"),
                )),
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }
}
