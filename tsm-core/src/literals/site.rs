//! A site on its way from macro to macro, collecting the descriptions of its notations.

use proc_macro2::{Ident, Literal as Number, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Path, Type};

use super::known::Context;
use super::options::Options;
use super::{implicit, views};
use crate::application::{self, Mode, Request};
use crate::front::{self, Literal};
use crate::hygiene::{self, Hygiene};
use crate::signature::{Description, Signature, Sort};
use crate::wire::{self, Reader};
use crate::{Body, fallback, print};

/// What the code of a site is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A `match`, an `if` or a `while` with literals in its patterns.
    Branch,
    /// A `let ... else` with literals in its pattern.
    Let,
    // The others are one literal.
    Expr,
    Receiver,
    Pat,
    Type,
}

pub(super) struct Site {
    kind: Kind,
    /// The macros to ask. `tsm!` may be among them, and answers with no description.
    macros: Vec<TokenStream>,
    designations: Vec<Designation>,
    literals: Vec<Entry>,
}

/// A notation as it is named, by its index among the macros.
#[derive(Clone)]
struct Named {
    index: usize,
    arguments: Vec<TokenStream>,
}

struct Designation {
    notation: Named,
    /// How many attributes are around the one that has it.
    level: usize,
    /// The arguments without the client's generics.
    erased: Vec<TokenStream>,
}

struct Entry {
    notation: Option<Named>,
    body: TokenStream,
    expected: TokenStream,
}

/// A notation that has answered, with its arguments.
#[derive(Clone)]
pub(super) struct Notation<'a> {
    pub(super) path: &'a Path,
    pub(super) signature: &'a Signature,
    pub(super) arguments: &'a [TokenStream],
}

/// A designated notation that has answered.
pub(super) struct Candidate<'a> {
    pub(super) notation: Notation<'a>,
    pub(super) level: usize,
    pub(super) erased: &'a [TokenStream],
}

impl Notation<'_> {
    pub(super) fn request(
        &self,
        hygiene: &Hygiene,
        sort: Sort,
        mode: Mode,
        body: &TokenStream,
    ) -> TokenStream {
        let request = Request { mode, ..Request::new(sort, self.arguments.to_vec(), body.clone()) };
        front::send(hygiene, self.path, &request)
    }
}

impl Site {
    pub(super) fn new(kind: Kind) -> Site {
        Site { kind, macros: Vec::new(), designations: Vec::new(), literals: Vec::new() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.literals.is_empty()
    }

    /// Has the site call `tsm!`, so that its import stays in use.
    pub(super) fn keep_in_use(&mut self, front: &Path) {
        self.index_of(front);
    }

    fn index_of(&mut self, path: &Path) -> usize {
        let known = self.macros.iter().position(|known| print::tidy(known) == print::tidy(path));
        known.unwrap_or_else(|| {
            self.macros.push(path.to_token_stream());
            self.macros.len() - 1
        })
    }

    fn name(&mut self, notation: &front::Notation) -> Named {
        Named { index: self.index_of(&notation.path), arguments: notation.arguments.clone() }
    }

    pub(super) fn designate(&mut self, levels: &[Options], context: &Context) {
        self.designations.clear();
        let erase = |argument: &TokenStream| {
            syn::parse2(argument.clone()).map(|ty| context.erase(&ty).into_token_stream())
        };
        for (level, options) in levels.iter().enumerate() {
            for notation in &options.implicit {
                let erased = notation.arguments.iter().flat_map(erase).collect();
                let notation = self.name(notation);
                self.designations.push(Designation { notation, level, erased });
            }
        }
    }

    /// Gives the placeholder of the literal.
    pub(super) fn add(&mut self, literal: Literal, expected: &Type) -> TokenStream {
        let (name, index) = (
            hygiene::reserved("literal", Span::call_site()),
            Number::usize_unsuffixed(self.literals.len()),
        );
        let notation = literal.notation.map(|notation| self.name(&notation));
        self.literals.push(Entry {
            notation,
            body: literal.body.into(),
            expected: expected.to_token_stream(),
        });
        quote!(#name!(#index))
    }

    /// The first question, if there is any literal.
    pub(super) fn start(self, code: impl ToTokens) -> Option<TokenStream> {
        let first: Path = syn::parse2(self.macros.first()?.clone()).ok()?;
        let span = first.segments.last()?.ident.span();
        Some(application::ask(&first, span, quote!(resume [[#self] [#code]])))
    }
}

/// The index of the literal that `call` is the placeholder of.
pub(super) fn placeholder(call: &syn::Macro) -> Option<usize> {
    call.path
        .is_ident(&hygiene::reserved("literal", Span::call_site()))
        .then(|| call.tokens.to_string().parse().ok())?
}

/// Takes one more answer, and then asks the next macro or rewrites the site.
pub fn resume(input: TokenStream) -> TokenStream {
    step(Reader::new(input)).unwrap_or_else(|| wire::malformed("resume"))
}

fn step(mut fields: Reader) -> Option<TokenStream> {
    let (root, answer, mut state) = (fields.ident()?, fields.field()?, fields.record()?);
    let (tokens, code) = (state.field()?, state.field()?);
    let answers: Vec<_> = std::iter::from_fn(|| state.field()).chain([answer]).collect();
    let site = Site::read(Reader::new(tokens.clone()))?;
    let paths = site
        .macros
        .iter()
        .map(|path| syn::parse2(path.clone()).ok())
        .collect::<Option<Vec<Path>>>()?;
    let hygiene = Hygiene::new(&root, span_of(&site.literals.first()?.body), 0);
    if let Some(next) = paths.get(answers.len()) {
        let question =
            application::ask(next, hygiene.span, quote!(resume [[#tokens] [#code] #([#answers])*]));
        return Some(site.confirming(&hygiene, next, question));
    }
    let descriptions: Vec<_> =
        answers.into_iter().map(|answer| Description::read(Reader::new(answer))).collect();
    site.rewrite(&hygiene, &paths, &descriptions, code)
}

pub(super) fn span_of(body: &TokenStream) -> Span {
    body.clone().into_iter().next().as_ref().map_or_else(Span::call_site, TokenTree::span)
}

impl Site {
    /// A macro that takes any input would swallow the site, so it also has to show that it is a notation.
    fn confirming(&self, hygiene: &Hygiene, notation: &Path, question: TokenStream) -> TokenStream {
        let (span, open, boolean) =
            (hygiene.span, hygiene.support("open"), hygiene.standard("bool"));
        let proof = application::ask(notation, span, quote!(confirm));
        let check = quote_spanned!(span=> const _: #boolean = #open(#proof););
        match self.kind {
            Kind::Branch | Kind::Expr | Kind::Receiver => {
                hygiene.lenient_block(quote!(#check #question))
            }
            Kind::Let => quote_spanned!(span=> #check #question;),
            Kind::Type => {
                let held = hygiene.support("Held");
                quote_spanned!(span=> #held<#question, { #open(#proof) }>)
            }
            Kind::Pat => question,
        }
    }

    fn rewrite(
        &self,
        hygiene: &Hygiene,
        paths: &[Path],
        descriptions: &[Option<Description>],
        code: TokenStream,
    ) -> Option<TokenStream> {
        fn answered<'a>(
            named: &'a Named,
            paths: &'a [Path],
            descriptions: &'a [Option<Description>],
        ) -> Option<Notation<'a>> {
            let signature = &descriptions.get(named.index)?.as_ref()?.signature;
            Some(Notation { path: paths.get(named.index)?, signature, arguments: &named.arguments })
        }
        let candidates = self.designations.iter().map(|Designation { notation, level, erased }| {
            Some(Candidate {
                notation: answered(notation, paths, descriptions)?,
                level: *level,
                erased,
            })
        });
        let candidates = candidates.collect::<Option<Vec<_>>>()?;
        let mut patterns = Vec::new();
        for Entry { notation, body, expected } in &self.literals {
            let (hygiene, expected) =
                (hygiene.at(span_of(body)), syn::parse2(expected.clone()).ok()?);
            let notation = match (notation, self.kind) {
                (Some(named), _) => Ok(answered(named, paths, descriptions)?),
                (None, Kind::Expr) => {
                    return Some(implicit::expression(&hygiene, &candidates, &expected, body));
                }
                (None, Kind::Receiver | Kind::Type) => {
                    return Some(implicit::undecided(span_of(body)).into_compile_error());
                }
                (None, _) => implicit::pattern(&candidates, &expected, span_of(body)),
            };
            patterns.push(match (notation, self.kind) {
                (Ok(notation), Kind::Type) => {
                    return Some(notation.request(&hygiene, Sort::Type, Mode::Plain, body));
                }
                (Ok(notation), Kind::Pat) => {
                    return Some(notation.request(&hygiene, Sort::Pat, Mode::Plain, body));
                }
                (Ok(notation), _) => views::Pattern::Literal(notation, body),
                (Err(error), kind) => {
                    let failed = fallback::pattern(
                        &hygiene,
                        Body::new(body.clone()).ok().as_ref(),
                        &error.into_compile_error(),
                    );
                    if kind == Kind::Pat {
                        return Some(failed);
                    }
                    views::Pattern::Failed(failed)
                }
            });
        }
        Some(
            views::rewrite(hygiene, self.kind, &patterns, code)
                .unwrap_or_else(syn::Error::into_compile_error),
        )
    }

    fn read(mut fields: Reader) -> Option<Site> {
        let name = fields.ident()?;
        let kinds = [Kind::Branch, Kind::Let, Kind::Expr, Kind::Receiver, Kind::Pat, Kind::Type];
        Some(Site {
            kind: kinds.into_iter().find(|kind| name == format!("{kind:?}"))?,
            macros: fields.list(Reader::field)?,
            designations: fields.list(|r| {
                Some(Designation {
                    notation: Named::read(r.record()?)?,
                    level: r.number()?,
                    erased: r.list(Reader::field)?,
                })
            })?,
            literals: fields.list(|r| {
                Some(Entry {
                    notation: Named::read(r.record()?),
                    body: r.field()?,
                    expected: r.field()?,
                })
            })?,
        })
    }
}

impl ToTokens for Site {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (kind, macros) =
            (Ident::new(&format!("{:?}", self.kind), Span::call_site()), &self.macros);
        let designations =
            self.designations.iter().map(|Designation { notation, level, erased }| {
                let level = Number::usize_unsuffixed(*level);
                quote!([#notation] [#level] [#([#erased])*])
            });
        let literals = self
            .literals
            .iter()
            .map(|Entry { notation, body, expected }| quote!([#notation] [#body] [#expected]));
        tokens.extend(quote!(#kind [#([#macros])*] [#(#designations)*] [#(#literals)*]));
    }
}

impl Named {
    fn read(mut fields: Reader) -> Option<Named> {
        Some(Named { index: fields.number()?, arguments: fields.list(Reader::field)? })
    }
}

impl ToTokens for Named {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (index, arguments) = (Number::usize_unsuffixed(self.index), &self.arguments);
        tokens.extend(quote!([#index] [#([#arguments])*]));
    }
}
