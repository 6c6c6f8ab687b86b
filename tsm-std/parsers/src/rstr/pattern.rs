//! Checks a pattern, and spells it as a type.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use regex_syntax::ast::{self, Ast, GroupKind};
use regex_syntax::hir::translate::Translator;

use super::language::Language;

/// The characters that one `Re` holds.
const PIECE: usize = 96;
/// In a type. rustc takes quadratic time to concatenate.
const MAX_CHARS: usize = 1200;
/// Well below the 250 that a concatenation is parsed with when it runs.
const MAX_NESTING: u32 = 100;

pub(super) struct Pattern {
    /// The normal form, which means the same beside any other.
    pub text: String,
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

        let text = factors(&ast).unwrap_or_else(|| format!("(?:{ast})"));
        let spelled = ascii(&text);
        if spelled.len() > MAX_CHARS {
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
        // Values are checked against the type's spelling when they run, and against `hir` here.
        if spelled != source && regex_syntax::parse(&spelled).ok().as_ref() != Some(&hir) {
            let message =
                format!("a type would spell this as `{spelled}`, which has another meaning");
            let help = "a type drops the spaces of `(?x)`, so write `(?:a+)?` for `a+ ?`";
            return Err(Fault::new(ast.span(), message, Some(help)));
        }
        let language = Language::new(hir).ok_or_else(|| {
            let help = r"lower the repetition counts, or write ASCII classes: `[0-9]`, `(?-u:\w)`";
            Fault::new(ast.span(), "the automaton of this pattern is too large", Some(help))
        })?;
        Ok(Pattern { text, language })
    }
}

impl ToTokens for Pattern {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let characters: Vec<char> = ascii(&self.text).chars().collect();
        let nest = |rest: Option<TokenStream>, piece: &[char]| {
            let rest = rest.iter();
            Some(quote!(Re<#(#piece),* #(, #rest)*>))
        };
        tokens.extend(characters.chunks(PIECE).rfold(None, nest).unwrap_or_else(|| quote!(())));
    }
}

/// Prints `ast`, without the comments and spacing of `(?x)`, unless it needs a group around it to
/// stand beside another pattern.
fn factors(ast: &Ast) -> Option<String> {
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
        _ => Some(factor.to_string()),
    };
    factors.iter().map(spell).collect()
}

/// Escapes each character that a type cannot hold.
pub(super) fn ascii(pattern: &str) -> String {
    let mut text = String::new();
    let mut escaped = false;
    for c in pattern.chars() {
        match c {
            ' '..='~' => text.push(c),
            _ => text += &format!("{}x{{{:x}}}", if escaped { "" } else { r"\" }, u32::from(c)),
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
