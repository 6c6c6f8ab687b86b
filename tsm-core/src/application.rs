//! An application of a notation: the request that its macro is sent, and what its parser receives.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::signature::{Signature, Sort};
use crate::wire::{self, Reader};

/// What a literal asks of the notation that it names.
#[derive(Clone)]
pub(crate) struct Request {
    pub(crate) sort: Sort,
    pub(crate) mode: Mode,
    /// The client's type arguments.
    pub(crate) arguments: Vec<TokenStream>,
    pub(crate) body: TokenStream,
    pub(crate) within: Option<Within>,
}

/// Which answer is wanted.
#[derive(Clone)]
pub(crate) enum Mode {
    /// The final expansion. That of a view is its pattern.
    Plain,
    /// What the pattern of a view is matched against, where this variable refers to the subject.
    Value(Ident),
    /// A pattern on `()` that binds the same names as the literal, with the span of this token.
    Names(Ident),
    /// An expression that is an error only if the compiler then chooses it.
    Tentative,
}

/// The expansion that a literal stands in, if a provider wrote it. Its splices are that provider's
/// code, and are validated as such.
#[derive(Clone)]
pub(crate) struct Within {
    pub(crate) signature: Signature,
    pub(crate) arguments: Vec<TokenStream>,
    pub(crate) level: usize,
    /// The names in scope, each after its kind.
    pub(crate) scope: Vec<(Ident, Ident)>,
}

/// A request as it reaches a parser.
pub(crate) struct Application {
    /// The `$crate` of the run-time support.
    pub(crate) root: Ident,
    pub(crate) signature: Signature,
    pub(crate) request: Request,
}

impl Request {
    pub(crate) fn new(sort: Sort, arguments: Vec<TokenStream>, body: TokenStream) -> Request {
        Request { sort, mode: Mode::Plain, arguments, body, within: None }
    }

    /// The call of `notation` with this request.
    pub(crate) fn send(&self, notation: &syn::Path, span: Span) -> TokenStream {
        let sort = Ident::new(self.sort.keyword(), span);
        ask(notation, span, quote!(#sort #self))
    }

    fn read(sort: &Ident, mut fields: Reader) -> Option<Request> {
        Some(Request {
            sort: Sort::from_keyword(sort)?,
            mode: Mode::read(fields.record()?),
            arguments: fields.list(Reader::field)?,
            body: fields.field()?,
            within: Within::read(fields.record()?),
        })
    }
}

impl ToTokens for Request {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Request { sort: _, mode, arguments, body, within } = self;
        tokens.extend(quote!([[#mode] [#([#arguments])*] [#body] [#within]]));
    }
}

/// A call of `notation` that no other macro accepts by accident.
pub(crate) fn ask(notation: &syn::Path, span: Span, question: TokenStream) -> TokenStream {
    let greeting = wire::greeting(notation.segments.last().map_or(span, |last| last.ident.span()));
    quote_spanned!(span=> #notation! { #greeting #question })
}

impl Mode {
    pub(crate) fn subject(&self) -> Option<&Ident> {
        match self {
            Mode::Value(subject) => Some(subject),
            _ => None,
        }
    }

    fn read(mut fields: Reader) -> Mode {
        match (fields.ident(), fields.ident()) {
            (Some(mode), Some(subject)) if mode == "value" => Mode::Value(subject),
            (Some(_), Some(carrier)) => Mode::Names(carrier),
            (Some(_), None) => Mode::Tentative,
            (None, _) => Mode::Plain,
        }
    }
}

impl ToTokens for Mode {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Mode::Plain => return,
            Mode::Value(subject) => quote!(value #subject),
            Mode::Names(carrier) => quote!(names #carrier),
            Mode::Tentative => quote!(tentative),
        });
    }
}

impl Within {
    fn read(mut fields: Reader) -> Option<Within> {
        Some(Within {
            signature: Signature::read(fields.record()?)?,
            arguments: fields.list(Reader::field)?,
            level: fields.number()?,
            scope: fields.list(|r| Some((r.ident()?, r.ident()?)))?,
        })
    }
}

impl ToTokens for Within {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Within { signature, arguments, level, scope } = self;
        let level = Literal::usize_unsuffixed(*level);
        let scope = scope.iter().map(|(kind, name)| quote!(#kind #name));
        tokens.extend(quote!(#signature [#([#arguments])*] [#level] [#(#scope)*]));
    }
}

impl Application {
    pub(crate) fn read(root: Ident, sort: &Ident, mut fields: Reader) -> Option<Application> {
        let signature = Signature::read(fields.record()?)?;
        Some(Application { root, signature, request: Request::read(sort, fields.record()?)? })
    }
}
