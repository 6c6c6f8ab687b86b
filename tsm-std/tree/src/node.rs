//! One face for every node of syn's tree, so that a walk over it is written once.

use std::any::Any;

use proc_macro2::{Span, TokenStream};
use syn::punctuated::Punctuated;
use syn::{Frontmatter, Ident, Lit, LitStr, WhereClause};

/// A node of syn's tree, or a container or a leaf in it.
pub trait Node: Any {
    /// What it is, apart from its children.
    fn shape(&self) -> Shape<'_> {
        Shape::Branch { tag: 0, minor: 0 }
    }

    /// A field of a branch, or an element of a list.
    fn child(&self, _index: usize) -> Option<&dyn Node> {
        None
    }

    /// The name of its type, if a hole may stand for it.
    fn sort(&self) -> Option<&'static str> {
        None
    }
}

/// What a [`Node`] is, apart from its children.
pub enum Shape<'a> {
    /// A struct, or a variant of an enum.
    Branch {
        /// The index of the variant.
        tag: u8,
        /// How many children, at the front, do not affect a match.
        minor: usize,
    },
    /// Any number of nodes of one type.
    List {
        /// How many.
        len: usize,
        /// Whether it ends in a separator, or is a `where` without predicates.
        dangling: bool,
    },
    /// A keyword, punctuation or a pair of brackets, of which the type says all.
    Token(Span),
    /// A name.
    Ident(&'a Ident),
    /// A literal.
    Literal(Lit),
    /// An index.
    Number(usize),
    /// The arguments of a macro or an attribute, or syntax that syn has no node for.
    Tokens(&'a TokenStream),
}

impl dyn Node {
    /// The node, if its type is `T`.
    pub fn cast<T: Any>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }

    /// Its children, from the one at `first` on.
    pub fn children(&self, first: usize) -> impl Iterator<Item = &dyn Node> {
        (first..).map_while(|index| self.child(index))
    }
}

fn pick<'a>(children: &[&'a dyn Node], index: usize) -> Option<&'a dyn Node> {
    children.get(index).copied()
}

macro_rules! sort {
    (sort $name:ident) => {
        fn sort(&self) -> Option<&'static str> {
            Some(stringify!($name))
        }
    };
    (custom $name:ident) => {
        sort!(sort $name);
    };
    ($other:ident $name:ident) => {};
}

macro_rules! leaves {
    ($($kind:ident $name:ident: $ty:ty = |$leaf:pat_param| $shape:expr;)*) => {$(
        impl Node for $ty {
            fn shape(&self) -> Shape<'_> {
                let $leaf = self;
                $shape
            }

            sort!($kind $name);
        }
    )*};
}

macro_rules! derive_node {
    (
        structs { $($kind:ident $struct:ident { $($field:ident)* $(; $($minor:ident)*)? })* }
        enums { $($enum_kind:ident $enum:ident { $($variant:ident $(($($part:ident)*))?)* })* }
        modifiers { $($modifiers:ident { $($modifier:ident)* })* }
        keywords { $($keyword:ident)* }
        punctuation { $($punct:ident)* }
        delimiters { $($delimiter:ident)* }
    ) => {
        $(impl Node for syn::$struct {
            $(fn shape(&self) -> Shape<'_> {
                Shape::Branch { tag: 0, minor: [$(stringify!($minor)),*].len() }
            })?

            fn child(&self, index: usize) -> Option<&dyn Node> {
                pick(&[$($(&self.$minor,)*)? $(&self.$field,)*], index)
            }

            sort!($kind $struct);
        })*

        $(impl Node for syn::$enum {
            fn shape(&self) -> Shape<'_> {
                enum Tag { $($variant,)* Unknown }
                #[allow(unreachable_patterns, reason = "only some of the enums can grow")]
                let tag = match self {
                    $(Self::$variant { .. } => Tag::$variant,)*
                    _ => Tag::Unknown,
                };
                Shape::Branch { tag: tag as u8, minor: 0 }
            }

            #[allow(unreachable_patterns, reason = "only some of the enums can grow")]
            fn child(&self, index: usize) -> Option<&dyn Node> {
                match self {
                    $(Self::$variant $(($($part),*))? => pick(&[$($($part),*)?], index),)*
                    _ => None,
                }
            }

            sort!($enum_kind $enum);
        })*

        $(impl Node for syn::$modifiers {
            fn child(&self, index: usize) -> Option<&dyn Node> {
                pick(&[$(&self.$modifier),*], index)
            }
        })*

        leaves! {
            $(node Token: syn::token::$keyword = |token| Shape::Token(token.span);)*
            $(node Token: syn::token::$punct = |token| Shape::Token(token.spans[0]);)*
            $(node Token: syn::token::$delimiter = |token| Shape::Token(token.span.open());)*
        }
    };
}

crate::describe!(derive_node);

leaves! {
    sort Ident: Ident = |ident| Shape::Ident(ident);
    sort Lit: Lit = |lit| Shape::Literal(lit.clone());
    sort LitStr: LitStr = |lit| Shape::Literal(Lit::Str(lit.clone()));
    node Span: Span = |span| Shape::Token(*span);
    node Index: u32 = |number| Shape::Number(*number as usize);
    node Position: usize = |number| Shape::Number(*number);
    node Tokens: TokenStream = |tokens| Shape::Tokens(tokens);
    // These two are no tokens, so a quote never has them.
    node Shebang: Option<String> = |_| Shape::Branch { tag: 0, minor: 0 };
    node Frontmatter: Option<Frontmatter> = |_| Shape::Branch { tag: 0, minor: 0 };
}

/// A list of predicates, so that an absent clause matches as an empty one.
impl Node for Option<WhereClause> {
    fn shape(&self) -> Shape<'_> {
        let predicates = self.as_ref().map(|clause| &clause.predicates);
        Shape::List {
            len: predicates.map_or(0, Punctuated::len),
            dangling: predicates.is_some_and(Punctuated::empty_or_trailing),
        }
    }

    fn child(&self, index: usize) -> Option<&dyn Node> {
        self.as_ref()?.predicates.child(index)
    }

    sort!(sort WhereClause);
}

impl<T: Node> Node for Option<T> {
    fn shape(&self) -> Shape<'_> {
        Shape::Branch { tag: u8::from(self.is_some()), minor: 0 }
    }

    fn child(&self, index: usize) -> Option<&dyn Node> {
        match self {
            Some(node) => pick(&[node], index),
            None => None,
        }
    }
}

impl<T: Node> Node for Box<T> {
    fn child(&self, index: usize) -> Option<&dyn Node> {
        pick(&[&**self], index)
    }
}

impl<A: Node, B: Node> Node for (A, B) {
    fn child(&self, index: usize) -> Option<&dyn Node> {
        pick(&[&self.0, &self.1], index)
    }
}

impl<T: Node> Node for Vec<T> {
    fn shape(&self) -> Shape<'_> {
        Shape::List { len: self.len(), dangling: false }
    }

    fn child(&self, index: usize) -> Option<&dyn Node> {
        Some(self.get(index)?)
    }
}

impl<T: Node, P: Any> Node for Punctuated<T, P> {
    fn shape(&self) -> Shape<'_> {
        Shape::List { len: self.len(), dangling: self.trailing_punct() }
    }

    fn child(&self, index: usize) -> Option<&dyn Node> {
        Some(self.get(index)?)
    }
}
