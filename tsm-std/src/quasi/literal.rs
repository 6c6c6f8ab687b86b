//! Lifts numbers, text and booleans to literals.

use proc_macro2::Span;
use syn::{
    token, Expr, ExprLit, ExprUnary, GenericArgument, Lit, LitBool, LitChar, LitStr, Pat, UnOp,
};

use super::fill::Lift;

/// A value that can be written as one literal.
pub trait Literal {
    fn literal(&self, span: Span) -> Lit;
}

pub struct Literally;

macro_rules! literals {
    ($($ty:ty = |$value:ident, $span:pat_param| $lit:expr;)*) => {$(
        impl Literal for $ty {
            #[inline]
            fn literal(&self, $span: Span) -> Lit {
                let $value = self;
                $lit
            }
        }
    )*};
}

/// Without a suffix, so that the code around it decides its type.
macro_rules! integers {
    ($($ty:ident $constructor:ident)*) => {
        literals! {
            $($ty = |value, span| spanned(proc_macro2::Literal::$constructor(*value), span);)*
        }
    };
}

integers! {
    u8 u8_unsuffixed u16 u16_unsuffixed u32 u32_unsuffixed u64 u64_unsuffixed u128 u128_unsuffixed
    i8 i8_unsuffixed i16 i16_unsuffixed i32 i32_unsuffixed i64 i64_unsuffixed i128 i128_unsuffixed
    usize usize_unsuffixed isize isize_unsuffixed
}

literals! {
    bool = |value, span| Lit::Bool(LitBool::new(*value, span));
    char = |value, span| Lit::Char(LitChar::new(*value, span));
    str = |value, span| Lit::Str(LitStr::new(value, span));
    String = |value, span| value.as_str().literal(span);
    proc_macro2::Literal = |token, _| Lit::new(token.clone());
    Lit = |lit, _| lit.clone();
    LitBool = |lit, _| Lit::Bool(lit.clone());
    LitChar = |lit, _| Lit::Char(lit.clone());
    LitStr = |lit, _| Lit::Str(lit.clone());
    syn::LitByte = |lit, _| Lit::Byte(lit.clone());
    syn::LitByteStr = |lit, _| Lit::ByteStr(lit.clone());
    syn::LitCStr = |lit, _| Lit::CStr(lit.clone());
    syn::LitFloat = |lit, _| Lit::Float(lit.clone());
    syn::LitInt = |lit, _| Lit::Int(lit.clone());
}

macro_rules! literally {
    ($($sort:ty = |$lit:ident| $wrap:expr;)*) => {$(
        impl<T: Literal + ?Sized> Lift<$sort, Literally> for T {
            fn lift(&self, span: Span) -> $sort {
                let $lit = ExprLit { attrs: Vec::new(), lit: self.literal(span) };
                $wrap
            }
        }
    )*};
}

literally! {
    Lit = |lit| lit.lit;
    Expr = |lit| Expr::Lit(lit);
    Pat = |lit| Pat::Lit(lit);
    GenericArgument = |lit| GenericArgument::Const(Expr::Lit(lit));
}

impl Lift<LitStr> for str {
    fn lift(&self, span: Span) -> LitStr {
        LitStr::new(self, span)
    }
}

impl Lift<LitStr> for String {
    fn lift(&self, span: Span) -> LitStr {
        LitStr::new(self, span)
    }
}

macro_rules! floats {
    ($($ty:ident $constructor:ident)*) => {$(
        impl Lift<Expr> for $ty {
            fn lift(&self, span: Span) -> Expr {
                if !self.is_finite() {
                    return float_constant(stringify!($ty), f64::from(*self), span);
                }
                let lit = spanned(proc_macro2::Literal::$constructor(*self), span);
                Expr::Lit(ExprLit { attrs: Vec::new(), lit })
            }
        }
    )*};
}

floats!(f32 f32_unsuffixed f64 f64_unsuffixed);

/// The path of a value that no literal can spell.
fn float_constant(ty: &str, value: f64, span: Span) -> Expr {
    let name = match value {
        f64::INFINITY => "INFINITY",
        f64::NEG_INFINITY => "NEG_INFINITY",
        _ => "NAN",
    };
    let segments = ["core", "primitive", ty, name]
        .map(|name| syn::PathSegment::from(syn::Ident::new(name, span)));
    let path = syn::Path {
        leading_colon: Some(token::PathSep(span)),
        segments: segments.into_iter().collect(),
    };
    path.lift(span)
}

fn spanned(mut token: proc_macro2::Literal, span: Span) -> Lit {
    token.set_span(span);
    Lit::new(token)
}

/// Turns the literal `-1` into `-` applied to `1`, so that `#n.abs()` prints as `(-1).abs()`.
pub(super) fn unsign(mut expr: ExprLit) -> Expr {
    let token = match &expr.lit {
        Lit::Int(lit) if lit.base10_digits().starts_with('-') => lit.token(),
        Lit::Float(lit) if lit.base10_digits().starts_with('-') => lit.token(),
        _ => return Expr::Lit(expr),
    };
    let Ok(magnitude) = token.to_string().trim_start_matches('-').parse() else {
        return Expr::Lit(expr);
    };
    expr.lit = spanned(magnitude, token.span());
    Expr::Unary(ExprUnary {
        attrs: std::mem::take(&mut expr.attrs),
        op: UnOp::Neg(token::Minus(token.span())),
        expr: Box::new(Expr::Lit(expr)),
    })
}
