//! The Rust that a part of a grammar stands for, and the brackets that keep it in one piece.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::Parser;
use syn::{Block, Expr, Stmt};

use crate::{depth, hygiene};

/// Copying a hole doubles the expansion at each level of a body, so its size needs a limit.
const MAX_TOKENS: usize = 1 << 20;

#[derive(Clone, Default)]
pub(super) struct Code {
    tokens: Vec<TokenTree>,
    /// The number of tokens at any depth.
    size: usize,
    /// How deep the brackets nest.
    pub depth: usize,
    /// Whether it is one pair of parentheses that no action wrote.
    enclosed: bool,
}

impl Code {
    /// Code without brackets.
    pub fn flat(tokens: impl IntoIterator<Item = TokenTree>) -> Self {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        Self { size: tokens.len(), tokens, ..Self::default() }
    }

    pub fn append(&mut self, other: &Self) -> Result<(), String> {
        self.size += other.size;
        self.depth = self.depth.max(other.depth);
        if self.size > MAX_TOKENS {
            return Err(format!("this expands to more than {MAX_TOKENS} tokens"));
        }
        self.tokens.extend_from_slice(&other.tokens);
        Ok(())
    }

    pub fn within(self, delimiter: Delimiter, span: Span) -> Self {
        let (size, depth) = (self.size + 1, self.depth + 1);
        let tokens = vec![hygiene::group(delimiter, self.into_stream(), span)];
        Self { tokens, size, depth, enclosed: false }
    }

    /// Brackets it if its neighbours could split it. A fragment, such as a field of a struct, a
    /// match arm or `..rest`, stays bare. This goes by the filled code, since a hole may be an operator.
    pub fn into_unit(self) -> Self {
        let [first, _, ..] = &self.tokens[..] else { return self };
        let (span, outline) = (first.span(), self.outline());
        let inner = match depth::is_shallow(&outline).then(|| syn::parse2(outline.clone())) {
            Some(Ok(expr)) if !is_loose(&expr) => return self,
            Some(Err(_)) if !has_result(outline) => return self,
            Some(Err(_)) => self.within(Delimiter::Brace, span),
            // Validation refuses what is too long to parse.
            Some(Ok(_)) | None => self,
        };
        Self { enclosed: true, ..inner.within(Delimiter::Parenthesis, span) }
    }

    /// The outermost tokens. What is inside brackets has no bearing on precedence.
    fn outline(&self) -> TokenStream {
        let outline = |token: &TokenTree| match token {
            TokenTree::Group(group) => {
                let inside =
                    if group.delimiter() == Delimiter::Brace { quote!() } else { quote!(x) };
                hygiene::group(group.delimiter(), inside, group.span())
            }
            _ => token.clone(),
        };
        self.tokens.iter().map(outline).collect()
    }

    pub fn into_stream(self) -> TokenStream {
        self.tokens.into_iter().collect()
    }

    /// The code as all of an expansion, which needs no parentheses, but a block around statements.
    pub fn into_whole(self) -> TokenStream {
        match self.tokens.last() {
            Some(TokenTree::Group(group)) if self.enclosed => group.stream(),
            Some(TokenTree::Punct(last)) if last.as_char() == ';' => {
                self.within(Delimiter::Brace, Span::call_site()).into_stream()
            }
            _ => self.into_stream(),
        }
    }
}

fn is_loose(expr: &Expr) -> bool {
    match expr {
        Expr::Range(range) => range.start.is_some(),
        Expr::Unary(unary) => !matches!(*unary.expr, Expr::Lit(_)),
        Expr::Binary(_) | Expr::Cast(_) | Expr::Closure(_) | Expr::Reference(_) => true,
        Expr::Break(_) | Expr::Return(_) | Expr::If(_) | Expr::Match(_) | Expr::Struct(_) => true,
        _ => false,
    }
}

/// Whether `tokens` are statements, and then an expression.
fn has_result(tokens: TokenStream) -> bool {
    match Block::parse_within.parse2(tokens).unwrap_or_default().last() {
        Some(Stmt::Expr(_, semicolon)) => semicolon.is_none(),
        Some(Stmt::Macro(call)) => call.semi_token.is_none(),
        _ => false,
    }
}
