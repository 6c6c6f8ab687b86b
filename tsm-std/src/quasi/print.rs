//! Builds token streams: the arguments of a macro or an attribute, with the holes in them.

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};
use syn::{Attribute, Expr, Type};
use tsm_tree::plan;

use super::build::{Build, Builder};

/// The slot of `#value` among tokens.
pub fn print_one(value: &(impl ToTokens + ?Sized)) -> Vec<TokenStream> {
    vec![value.to_token_stream()]
}

/// The slot of `#..values` among tokens.
pub fn print<I: IntoIterator<Item: ToTokens>>(values: I) -> Vec<TokenStream> {
    values.into_iter().map(ToTokens::into_token_stream).collect()
}

impl Build for TokenStream {
    fn build(builder: &mut Builder) -> Self {
        builder.plan.op();
        builder.tokens()
    }

    fn prepend(&mut self, attributes: &mut Vec<Attribute>) {
        let own = std::mem::take(self);
        self.append_all(attributes.drain(..));
        self.extend(own);
    }
}

impl Builder<'_, '_> {
    fn tokens(&mut self) -> TokenStream {
        let mut stream = TokenStream::new();
        loop {
            match self.plan.op() {
                plan::END => return stream,
                plan::IDENT => stream.append(self.ident()),
                op @ (plan::LITERAL | plan::NUMBER | plan::STRING) => {
                    stream.append(self.literal(op))
                }
                op @ (plan::PUNCT | plan::JOINT) => {
                    let spacing = if op == plan::JOINT { Spacing::Joint } else { Spacing::Alone };
                    let punct = Punct::new(char::from(self.plan.op()), spacing);
                    stream.append(self.spanned(punct));
                }
                op => match plan::delimiter(op) {
                    Some(delimiter) => {
                        let group = Group::new(delimiter, self.tokens());
                        stream.append(self.spanned(group));
                    }
                    None => self.fill(op, &mut stream),
                },
            }
        }
    }

    fn fill(&mut self, op: u8, stream: &mut TokenStream) {
        let values = std::mem::take(self.slot::<Vec<TokenStream>>());
        let comma = self.spanned(Punct::new(',', Spacing::Alone));
        match op {
            plan::SEPARATED => stream.append_separated(values, comma),
            plan::TERMINATED => stream.append_terminated(values, comma),
            plan::OPERAND | plan::RECEIVER if values.iter().any(|value| comes_apart(value, op)) => {
                let group = Group::new(Delimiter::Parenthesis, values.into_iter().collect());
                stream.append(self.spanned(group));
            }
            _ => stream.extend(values),
        }
    }

    fn spanned(&self, tree: impl Into<TokenTree>) -> TokenTree {
        let mut tree = tree.into();
        tree.set_span(self.span);
        tree
    }
}

/// Whether an operator beside these tokens could take a part of them for its operand.
fn comes_apart(tokens: &TokenStream, op: u8) -> bool {
    let Ok(expr) = syn::parse2::<Expr>(tokens.clone()) else {
        return syn::parse2::<Type>(tokens.clone()).is_ok_and(|ty| super::mend::is_sum(&ty));
    };
    match super::fill::Sort::settle(expr) {
        Expr::Assign(_)
        | Expr::Binary(_)
        | Expr::Break(_)
        | Expr::Cast(_)
        | Expr::Closure(_)
        | Expr::Range(_)
        | Expr::Return(_)
        | Expr::Yield(_) => true,
        Expr::RawAddr(_) | Expr::Reference(_) | Expr::Unary(_) => op == plan::RECEIVER,
        _ => false,
    }
}
