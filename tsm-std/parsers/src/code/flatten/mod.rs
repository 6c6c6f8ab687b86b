//! Turns quoted Rust into atoms: resolves each name to its binder, and refuses what could change
//! its meaning when the code is spliced elsewhere.

mod control;
mod expr;
mod visit;

use std::collections::HashMap;
use std::mem;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Expr, Pat, Stmt, Type, parse_quote};
use tsm_core::{Error, Token};

use super::atoms::{self, Atoms};
use super::read::{self, Quote, Signature};
use super::scope::{FUNCTION, LOOP, Scope};

pub(super) struct Flattener<'a> {
    quote: &'a Quote<'a>,
    atoms: Atoms,
    scope: Scope,
    /// In a pattern: the number of arguments of each pattern variable, until it has been used.
    holes: Vec<Option<usize>>,
    /// Where the bindings of the current Rust pattern start. Its alternatives share them.
    pattern_start: usize,
    /// How often each word has been passed, which locates a fault: syn's spans cannot.
    passed: HashMap<String, usize>,
    error: Option<Error>,
}

impl<'a> Flattener<'a> {
    /// The `Source` of a quote.
    pub fn quote(quote: &'a Quote<'a>) -> Result<TokenStream, Error> {
        let mut this = Flattener::new(quote, Vec::new());
        for declaration in &quote.declarations {
            this.scope.bind(&declaration.name.text, false);
        }
        this.closure()
    }

    /// The `Source` of a pattern, and that of each of its variables.
    pub fn pattern(
        quote: &'a Quote<'a>,
        holes: &[Signature],
    ) -> Result<(TokenStream, Vec<TokenStream>), Error> {
        let mut this =
            Flattener::new(quote, holes.iter().map(|hole| Some(hole.context.len())).collect());
        let pattern = this.closure()?;
        if let Some(unused) = this.holes.iter().position(Option::is_some) {
            let name = &quote.declarations[unused].name;
            let message =
                format!("the pattern variable `{}` does not occur in the pattern", name.text);
            return Err(
                Error::new(name.range.clone(), message).help("use it, or remove its declaration")
            );
        }
        Ok((pattern, holes.iter().map(|hole| this.source(hole, &[])).collect()))
    }

    fn new(quote: &'a Quote<'a>, holes: Vec<Option<usize>>) -> Self {
        let (atoms, scope, passed) = Default::default();
        Flattener { quote, atoms, scope, holes, pattern_start: 0, passed, error: None }
    }

    fn closure(&mut self) -> Result<TokenStream, Error> {
        let Quote { signature, block, .. } = self.quote;
        reject_foreign(block)?;
        let mut body: Expr = syn::parse2(block.tree().to_token_stream()).map_err(|error| {
            Error::new(block.range(), format!("this is not a Rust block: {error}"))
        })?;
        for variable in &signature.context {
            self.scope.bind(&variable.name, variable.mutable);
        }
        unwrap_block(&mut body);
        self.visit_expr_mut(&mut body);
        if let Some(error) = self.error.take() {
            return Err(error);
        }
        let body = self.atoms.of(body);
        Ok(self.source(signature, &body))
    }

    fn source(&mut self, signature: &Signature, body: &[TokenStream]) -> TokenStream {
        let mut context = Vec::new();
        for read::Variable { name, mutable, ty, .. } in &signature.context {
            let ty = self.spell(ty.syntax.clone());
            context.push(quote!((#name, #mutable, #ty)));
        }
        let result = self.spell(
            signature.result.as_ref().map_or_else(|| parse_quote!(()), |ty| ty.syntax.clone()),
        );
        let variables = self.scope.count;
        quote! {
            support::Source { context: &[#(#context),*], result: #result, body: &[#(#body),*], variables: #variables }
        }
    }

    fn spell(&mut self, mut ty: Type) -> TokenStream {
        self.visit_type_mut(&mut ty);
        let atoms = self.atoms.of(ty);
        quote!(&[#(#atoms),*])
    }

    fn bind_pattern(&mut self, pattern: &mut Pat) {
        let outer = mem::replace(&mut self.pattern_start, self.scope.mark());
        self.visit_pat_mut(pattern);
        self.pattern_start = outer;
    }

    /// The placeholder of the variable or label `name`, if the quote binds it.
    fn mention(&mut self, name: &str) -> Option<TokenStream> {
        let binding = self.scope.find(name)?;
        let shown = if [LOOP, FUNCTION].contains(&name) { "" } else { &binding.name };
        Some(self.atoms.placeholder(vec![atoms::variable(binding.id, shown)]))
    }

    /// Writes `T::item` as `<T>::item` if `T` is lifted, since it may become any type.
    fn qualify(&self, qself: &mut Option<syn::QSelf>, path: &mut syn::Path) {
        let first = &path.segments[0].ident;
        if qself.is_none()
            && path.leading_colon.is_none()
            && path.segments.len() > 1
            && self.lifted(first).is_some()
        {
            let rest = path.segments.iter().skip(1);
            let qualified: syn::TypePath = parse_quote!(<#first> #(::#rest)*);
            (*qself, *path) = (qualified.qself, qualified.path);
        }
    }

    fn lifted(&self, name: &syn::Ident) -> Option<usize> {
        self.quote.types.iter().position(|lifted| name == &lifted.text)
    }

    fn pass(&mut self, word: &str) {
        *self.passed.entry(word.to_owned()).or_default() += 1;
    }

    /// Records a fault at the next occurrence of `word`.
    fn refuse(&mut self, word: &str, message: String, help: &str) {
        if self.error.is_none() {
            let block = self.quote.block;
            let skip = self.passed.get(word).copied().unwrap_or(0);
            let token = leaves(block).into_iter().filter(|token| read::is(token, word)).nth(skip);
            self.error = Some(Error::new(token.unwrap_or(block).range(), message).help(help));
        }
    }
}

/// Attributes could remove a binder, and `$crate` means nothing in another crate.
fn reject_foreign(block: &Token) -> Result<(), Error> {
    for token in leaves(block) {
        if read::is(token, "#") {
            return Err(Error::new(token.range(), "quoted code has no attributes and no `#` holes")
                .help("to splice, declare `let box name = code;` or `let name = value;` before the closure"));
        }
        if read::is(token, "$") || read::is(token, "$crate") {
            return Err(Error::new(token.range(), "`$` cannot be printed as code")
                .help("write the path by which the generated code reaches the item"));
        }
    }
    Ok(())
}

/// The tokens in `token` that are not groups, in order.
fn leaves(token: &Token) -> Vec<&Token> {
    match token.children() {
        [] => vec![token],
        children => children.iter().flat_map(leaves).collect(),
    }
}

/// Drops the braces around a lone expression, where they are a matter of layout.
fn unwrap_block(expr: &mut Expr) {
    if let Expr::Block(syn::ExprBlock { label: None, block, .. }) = expr
        && let [Stmt::Expr(inner, None)] = block.stmts.as_mut_slice()
    {
        *expr = mem::replace(inner, Expr::PLACEHOLDER);
    }
}
