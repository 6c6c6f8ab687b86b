//! The limit on nesting. syn parses, visits, prints and drops a tree by recursion, so tokens are
//! measured before they become one.

use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};

/// How deep brackets may nest in a body, a splice or a proto-expansion.
pub(crate) const MAX_DEPTH: usize = 128;

/// What a bracket or a prefix operator costs, in links of a chain such as `a + b + c`:
/// syn parses the former by recursion and the latter in a loop.
const LEVEL: usize = 10;

/// What an open `<` costs. In a dev build, 128 generic types would fill the compiler's 8 MiB of stack.
const ANGLE: usize = 16;

pub(crate) const HELP: &str = "the limit is 128 levels, and ten operators in a row count as one";

/// Whether the syntax tree of `tokens` stays within the limit.
pub(crate) fn is_shallow(tokens: &TokenStream) -> bool {
    fn within(tokens: TokenStream, mut gauge: Gauge) -> bool {
        tokens.into_iter().all(|token| {
            gauge.step(&token)
                && match token {
                    TokenTree::Group(group) => within(group.stream(), gauge.inside()),
                    _ => true,
                }
        })
    }
    within(tokens.clone(), Gauge::default())
}

/// An upper estimate of how deep the tree is at each token of one bracket's contents.
#[derive(Default)]
pub(crate) struct Gauge {
    /// The cost of everything around the bracket.
    outside: usize,
    /// The cost since the last token that surely ended a subtree.
    run: usize,
    /// The `run` at each `<` that is still open.
    angles: Vec<usize>,
    in_closure_head: bool,
    previous: Previous,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Previous {
    #[default]
    Operator,
    Joint(char),
    /// The `'` of a lifetime or the `#` of an attribute, whose second token is no operand.
    Sigil(char),
    /// An operand that takes no generic arguments.
    Value,
    /// The `<` after one.
    Less,
    Operand,
    Block,
    Else,
}

impl Gauge {
    /// Takes the next token, and says whether the limit still holds.
    pub(crate) fn step(&mut self, token: &TokenTree) -> bool {
        self.previous = match token {
            TokenTree::Punct(punct) => self.punct(punct),
            TokenTree::Ident(_) if self.previous == Previous::Sigil('\'') => Previous::Operator,
            TokenTree::Ident(ident) => self.word(&ident.to_string()),
            TokenTree::Literal(_) => Previous::Value,
            TokenTree::Group(group) => {
                // A call, an index or the block of an `if` is one more link.
                self.run += usize::from(self.after_operand());
                match (self.previous, group.delimiter()) {
                    (Previous::Sigil('#'), Delimiter::Bracket) => Previous::Operator,
                    (_, Delimiter::Brace) => Previous::Block,
                    (_, Delimiter::None) => Previous::Operand,
                    _ => Previous::Value,
                }
            }
        };
        let bracket = if matches!(token, TokenTree::Group(_)) { LEVEL } else { 0 };
        self.outside + self.run + bracket <= (MAX_DEPTH + 1) * LEVEL
    }

    /// The gauge for the contents of the group that was the last token.
    pub(crate) fn inside(&self) -> Gauge {
        Gauge { outside: self.outside + self.run + LEVEL, ..Gauge::default() }
    }

    fn word(&mut self, word: &str) -> Previous {
        if self.previous == Previous::Block && !matches!(word, "else" | "as" | "in") {
            self.end();
        }
        match word {
            "if" if self.previous == Previous::Else => self.run += 1,
            "if" | "match" | "while" | "for" | "let" | "return" | "break" | "yield" | "become"
            | "box" | "dyn" | "impl" => self.run += LEVEL,
            "else" => return Previous::Else,
            "as" | "in" | "mut" | "move" | "async" | "const" | "static" => self.run += 1,
            _ => return Previous::Operand,
        }
        Previous::Operator
    }

    fn punct(&mut self, punct: &Punct) -> Previous {
        let is_prefix = !self.after_operand();
        match (self.previous, punct.as_char()) {
            (_, ';') | (Previous::Joint('='), '>') => self.end(),
            (_, ',') if self.in_closure_head => {}
            (_, ',') => self.run = self.angles.last().map_or(0, |run| run + ANGLE),
            (_, ':') => {}
            (previous, sigil @ ('\'' | '#')) => {
                if previous == Previous::Block {
                    self.end();
                }
                return Previous::Sigil(sigil);
            }
            (Previous::Value | Previous::Less, '<') => {
                self.run += 1;
                let is_first =
                    self.previous == Previous::Value && punct.spacing() == Spacing::Joint;
                return if is_first { Previous::Less } else { Previous::Operator };
            }
            (Previous::Joint('-'), '>') => self.run += LEVEL,
            (Previous::Joint('<'), '=') => self.run = self.angles.pop().unwrap_or(self.run) + LEVEL,
            (_, '<') => {
                self.angles.push(self.run);
                self.run += ANGLE;
            }
            (_, '>') => {
                // The `<` may have been a comparison, so what came after it still counts.
                let closed = self.angles.pop().is_some();
                self.run = self.run + 1 - if closed { ANGLE.min(self.run) } else { 0 };
            }
            (_, '|') if self.in_closure_head => self.in_closure_head = false,
            // The second half of `a && b`, `a || b` or `a == b`.
            (Previous::Joint(first), second @ ('&' | '|' | '=')) if first == second => {
                return Previous::Operator;
            }
            (_, '|') if is_prefix => {
                self.in_closure_head = true;
                self.run += LEVEL;
            }
            (_, '=') if punct.spacing() == Spacing::Joint && !is_prefix => self.run += LEVEL / 2,
            (_, '=' | '@') => self.run += LEVEL,
            (_, '?') if !is_prefix => {
                self.run += 1;
                return Previous::Value;
            }
            _ => self.run += if is_prefix { LEVEL } else { 1 },
        }
        match punct.spacing() {
            Spacing::Joint if !is_prefix => Previous::Joint(punct.as_char()),
            _ => Previous::Operator,
        }
    }

    fn after_operand(&self) -> bool {
        matches!(self.previous, Previous::Value | Previous::Operand | Previous::Block)
    }

    fn end(&mut self) {
        *self = Gauge { outside: self.outside, ..Gauge::default() };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shallow(piece: &str, times: usize) -> bool {
        is_shallow(&piece.repeat(times).parse().unwrap())
    }

    #[test]
    fn brackets_nest_up_to_the_limit() {
        let nest = |n| is_shallow(&("(".repeat(n) + &")".repeat(n)).parse().unwrap());
        assert!(nest(MAX_DEPTH));
        assert!(!nest(MAX_DEPTH + 2));
    }

    #[test]
    fn generic_arguments_nest_less_deeply() {
        assert!(shallow("Map<a, ", 80));
        assert!(!shallow("Map<a, ", 81));
    }

    #[test]
    fn recursion_without_brackets_is_refused() {
        let pieces = [
            "& ",
            "&",
            "-",
            "!",
            "a = ",
            "a += ",
            "a =-",
            "|| ",
            "|a, b| ",
            "return ",
            "Vec<",
            "Map<a, ",
            "x @ ",
            "fn() -> ",
            "if ",
            "a + ",
            "a && ",
            "a == ",
            ".f",
            "()",
            "?",
            " as T",
            "if a {} else ",
            "..",
            "&mut ",
            "return {a} + ",
            "a <<= ",
            "a >>= ",
            "a < return b > ",
            "break 'a |a, b| ",
            "#[a] |a, b| ",
            "1 << ",
            "1 < <",
        ];
        for piece in pieces {
            assert!(shallow(piece, 8), "{piece}");
            assert!(!shallow(piece, 2000), "{piece}");
        }
    }

    #[test]
    fn long_flat_code_is_shallow() {
        let pieces = [
            "a + b, ",
            "let a = &b;",
            "if a < b { c } ",
            "|a, b| a, ",
            "A | B => {}",
            "f::<A, B>(-1), ",
            "for a in b {} ",
            "a <= b, ",
            "1 << 2, ",
            "f() < b, ",
            "#[a] fn f() {} ",
            "'a: loop {} ",
            "a || b, ",
            "fn f() -> T {} ",
        ];
        for piece in pieces {
            assert!(shallow(piece, 2000), "{piece}");
        }
    }
}
