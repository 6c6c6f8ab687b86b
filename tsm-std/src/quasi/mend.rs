//! Adjusts nodes with filled holes where syn's printer would give wrong code. It takes care of the
//! precedence of expressions, but not of types, patterns or semicolons.

use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{
    token, Attribute, Expr, Fields, GenericParam, MacroDelimiter, Pat, PatParen, Path, QSelf,
    ReturnType, Stmt, StmtMacro, Type, TypeParen,
};

/// A node of the kind `mended`. None of this changes valid code that syn has parsed.
pub(super) trait Mend {
    fn mend(&mut self, span: Span);
}

macro_rules! mend {
    ($($name:ident = |$node:ident, $span:pat_param| $body:expr;)*) => {$(
        impl Mend for syn::$name {
            fn mend(&mut self, $span: Span) {
                let $node = self;
                $body
            }
        }
    )*};
}

mend! {
    ExprCast = |cast, span| enclose_sum(&mut cast.ty, span);
    TypePtr = |pointer, span| enclose_sum(&mut pointer.elem, span);
    TypeReference = |reference, span| enclose_sum(&mut reference.elem, span);
    TypeFnPtr = |function, span| if let ReturnType::Type(_, output) = &mut function.output {
        enclose_sum(output, span);
    };
    ParenthesizedGenericArguments = |sugar, span| {
        if let ReturnType::Type(_, output) = &mut sugar.output {
            enclose_sum(output, span);
        }
    };
    ExprClosure = |closure, span| for input in &mut closure.inputs {
        enclose_if(is_loose, input, span);
    };
    Local = |local, span| enclose_if(is_loose, &mut local.pat, span);
    PatType = |typed, span| enclose_if(is_loose, &mut typed.pat, span);
    PatIdent = |binding, span| if let Some((_, pat)) = &mut binding.subpat {
        enclose_if(is_loose, pat, span);
    };
    PatOr = |or, span| if or.cases.iter().any(is_loose) {
        for case in std::mem::take(&mut or.cases) {
            add_case(&mut or.cases, case, span);
        }
    };
    PatReference = |reference, span| {
        let is_shared = reference.mutability.is_none();
        let needs_parens = |pat: &Pat| match pat {
            Pat::Ident(syn::PatIdent { by_ref: None, mutability: Some(_), .. }) => is_shared,
            pat => is_loose(pat) || matches!(pat, Pat::Range(_)),
        };
        enclose_if(needs_parens, &mut reference.pat, span);
    };
    PatSlice = |slice, span| for element in &mut slice.elems {
        enclose_if(is_open_range, element, span);
    };
    Block = |block, span| if let Some((_, statements)) = block.stmts.split_last_mut() {
        for statement in statements.iter_mut().filter(|statement| !ends_itself(statement)) {
            add_semicolon(statement, span);
        }
    };
    ItemStruct = |item, span| {
        item.semi_token = (!matches!(item.fields, Fields::Named(_))).then(|| token::Semi(span));
    };
    // The generics of a type may have defaults, which those of its `impl` may not.
    ItemImpl = |item, _| for param in &mut item.generics.params {
        match param {
            GenericParam::Type(param) => param.default = None,
            GenericParam::Const(param) => param.default = None,
            GenericParam::Lifetime(_) => {}
        }
    };
}

/// Ends each statement of a slot with `;`, for `#statement;`.
pub fn terminate<T>(mut statements: T, span: Span) -> T
where
    for<'a> &'a mut T: IntoIterator<Item = &'a mut Stmt>,
{
    for statement in &mut statements {
        add_semicolon(statement, span);
    }
    statements
}

fn add_semicolon(statement: &mut Stmt, span: Span) {
    if let Stmt::Expr(Expr::Macro(call), semi_token) = statement {
        let (attrs, mac) = (call.attrs.clone(), call.mac.clone());
        *statement = Stmt::Macro(StmtMacro { attrs, mac, semi_token: *semi_token });
    }
    if let Stmt::Expr(_, semi_token) | Stmt::Macro(StmtMacro { semi_token, .. }) = statement {
        semi_token.get_or_insert(token::Semi(span));
    }
}

/// Whether another statement can follow this one as it is.
fn ends_itself(statement: &Stmt) -> bool {
    match statement {
        Stmt::Macro(StmtMacro { mac, semi_token: None, .. })
        | Stmt::Expr(Expr::Macro(syn::ExprMacro { mac, .. }), None) => {
            matches!(mac.delimiter, MacroDelimiter::Brace(_))
        }
        Stmt::Expr(expr, None) => matches!(
            expr,
            Expr::Block(_)
                | Expr::Const(_)
                | Expr::ForLoop(_)
                | Expr::If(_)
                | Expr::Loop(_)
                | Expr::Match(_)
                | Expr::TryBlock(_)
                | Expr::Unsafe(_)
                | Expr::While(_)
        ),
        _ => true,
    }
}

/// Whether a type has a `+` outside all brackets.
pub(super) fn is_sum(ty: &Type) -> bool {
    match ty {
        Type::ImplTrait(syn::TypeImplTrait { bounds, .. })
        | Type::TraitObject(syn::TypeTraitObject { bounds, .. }) => {
            bounds.len() > 1 || bounds.trailing_punct()
        }
        _ => false,
    }
}

fn enclose_sum(ty: &mut Type, span: Span) {
    if is_sum(ty) {
        let elem = Box::new(std::mem::replace(ty, Type::Verbatim(Default::default())));
        *ty = Type::Paren(TypeParen { attrs: Vec::new(), paren_token: token::Paren(span), elem });
    }
}

fn is_loose(pat: &Pat) -> bool {
    matches!(pat, Pat::Or(_) | Pat::Guard(_))
}

/// An or-pattern gives its own cases, since a leading `|` is allowed only before the first.
fn add_case(cases: &mut Punctuated<Pat, token::Or>, mut case: Pat, span: Span) {
    if let Pat::Or(or) = case {
        return or.cases.into_iter().for_each(|case| add_case(cases, case, span));
    }
    if !cases.is_empty() {
        cases.push_punct(token::Or(span));
    }
    enclose_if(is_loose, &mut case, span);
    cases.push_value(case);
}

fn is_open_range(pat: &Pat) -> bool {
    matches!(pat, Pat::Range(range) if range.start.is_none() || range.end.is_none())
}

fn enclose_if(needs_parens: impl FnOnce(&Pat) -> bool, pat: &mut Pat, span: Span) {
    if needs_parens(pat) {
        let inner = Box::new(std::mem::replace(pat, Pat::Verbatim(Default::default())));
        *pat =
            Pat::Paren(PatParen { attrs: Vec::new(), paren_token: token::Paren(span), pat: inner });
    }
}

/// The start of the path `#ty::name`, which is `<ty>::name` unless the type is itself a path.
pub(super) fn qualify(ty: Type, span: Span) -> (Option<QSelf>, Path) {
    if let Type::Path(ty) = ty {
        return (ty.qself, ty.path);
    }
    let qself = QSelf {
        lt_token: token::Lt(span),
        ty: Box::new(ty),
        position: 0,
        as_token: None,
        gt_token: token::Gt(span),
    };
    (Some(qself), Path { leading_colon: Some(token::PathSep(span)), segments: Punctuated::new() })
}

pub(super) fn prepend(own: &mut Vec<Attribute>, written: &mut Vec<Attribute>) {
    written.append(own);
    std::mem::swap(own, written);
}
