//! Conversions of matched text to a Rust literal: `as str`, `as char`, `as u8 radix 16 in 1..=9`.

use std::fmt::{self, Display};
use std::num::IntErrorKind;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Lit, LitInt, Token};

use super::class::quoted;

syn::custom_keyword!(radix);

pub(super) enum Conversion {
    Str,
    Char,
    Integer { ty: Ident, radix: u32, min: Integer, max: Integer },
    Float { single: bool, min: f64, max: f64 },
}

/// A value of any integer type. The derived order is the numeric one.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Integer {
    Negative(i128),
    Natural(u128),
}

impl Conversion {
    /// The literal that `text` stands for, or what is wrong with `text`.
    pub fn apply(&self, text: &str) -> Result<TokenStream, String> {
        let shown = || quoted(text);
        match *self {
            Self::Str => Ok(text.to_token_stream()),
            Self::Char => match text.parse::<char>() {
                Ok(c) => Ok(c.to_token_stream()),
                Err(_) => Err(format!("expected one character, found {}", shown())),
            },
            Self::Integer { ref ty, radix, min, max } => match Integer::read(text, radix) {
                Ok(value) if min <= value && value <= max => Ok(value.literal(ty)),
                Ok(_) | Err(IntErrorKind::PosOverflow | IntErrorKind::NegOverflow) => {
                    let base = if radix == 10 { "" } else { ", in decimal" };
                    Err(format!("{} is out of range: expected {min} to {max}{base}", shown()))
                }
                Err(_) => Err(format!("{} is not an integer in base {radix}", shown())),
            },
            Self::Float { single, min, max } => match read_float(text, single) {
                Some(value) if min <= value && value <= max => Ok(float_literal(value, single)),
                Some(_) => Err(format!("{} is out of range: expected {min:?} to {max:?}", shown())),
                None => Err(format!("{} is not a number", shown())),
            },
        }
    }

    /// Some text that converts.
    pub fn sample(&self) -> String {
        match *self {
            Self::Str | Self::Char => "a".to_owned(),
            Self::Integer { radix, max, .. } => max.digits(radix),
            Self::Float { min, max, .. } => 0.0_f64.clamp(min, max).to_string(),
        }
    }
}

fn read_float(text: &str, single: bool) -> Option<f64> {
    let text = text.replace('_', "");
    // Rounding to `f64` and then to `f32` could differ from rounding once.
    let value = if single { text.parse::<f32>().map(f64::from) } else { text.parse() };
    value.ok().filter(|value| !value.is_nan())
}

fn float_literal(value: f64, single: bool) -> TokenStream {
    let sign = value.is_sign_negative().then(|| quote!(-));
    let magnitude = if single {
        Literal::f32_suffixed(value.abs() as f32)
    } else {
        Literal::f64_suffixed(value.abs())
    };
    quote!(#sign #magnitude)
}

impl Integer {
    fn read(text: &str, radix: u32) -> Result<Self, IntErrorKind> {
        let text = text.replace('_', "");
        let value = if text.starts_with('-') {
            i128::from_str_radix(&text, radix)
                .map(|value| if value == 0 { Self::Natural(0) } else { Self::Negative(value) })
        } else {
            u128::from_str_radix(&text, radix).map(Self::Natural)
        };
        value.map_err(|error| *error.kind())
    }

    /// The least and greatest value of an integer type.
    fn limits(ty: &str) -> Option<(Self, Self)> {
        let unused_bits = match ty.get(1..)? {
            "8" => 120,
            "16" => 112,
            // A macro cannot see the target, and a wider literal would wrap on a 32-bit one.
            "32" | "size" => 96,
            "64" => 64,
            "128" => 0,
            _ => return None,
        };
        let max = u128::MAX >> unused_bits;
        match &ty[..1] {
            "u" => Some((Self::Natural(0), Self::Natural(max))),
            "i" => Some((Self::Negative(i128::MIN >> unused_bits), Self::Natural(max / 2))),
            _ => None,
        }
    }

    fn sign_and_magnitude(self) -> (bool, u128) {
        match self {
            Self::Negative(value) => (true, value.unsigned_abs()),
            Self::Natural(value) => (false, value),
        }
    }

    fn literal(self, ty: &Ident) -> TokenStream {
        let (negative, magnitude) = self.sign_and_magnitude();
        let sign = negative.then(|| quote!(-));
        let magnitude = LitInt::new(&format!("{magnitude}{ty}"), Span::call_site());
        quote!(#sign #magnitude)
    }

    fn digits(self, radix: u32) -> String {
        let (negative, magnitude) = self.sign_and_magnitude();
        let base = u128::from(radix);
        let rests = std::iter::successors(Some(magnitude), |n| Some(n / base).filter(|n| *n > 0));
        let mut digits: Vec<char> =
            rests.filter_map(|n| char::from_digit((n % base) as u32, radix)).collect();
        digits.extend(negative.then_some('-'));
        digits.into_iter().rev().collect()
    }
}

impl Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.digits(10))
    }
}

impl Parse for Conversion {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let unknown = input.error(
            "expected `str`, `char`, a number type such as `u8` or `f64`, \
             or a splice such as `@expr(T)`",
        );
        let ty: Ident = input.parse().map_err(|_| unknown.clone())?;
        match ty.to_string().as_str() {
            "str" => Ok(Self::Str),
            "char" => Ok(Self::Char),
            name @ ("f32" | "f64") => {
                let single = name == "f32";
                let max = if single { f32::MAX.into() } else { f64::MAX };
                let (min, max) = bounds(input, &ty, (-max, max), |text| read_float(text, single))?;
                Ok(Self::Float { single, min, max })
            }
            name => {
                let limits = Integer::limits(name).ok_or(unknown)?;
                let radix = parse_radix(input)?;
                let (min, max) = bounds(input, &ty, limits, |text| Integer::read(text, 10).ok())?;
                Ok(Self::Integer { ty, radix, min, max })
            }
        }
    }
}

fn parse_radix(input: ParseStream) -> syn::Result<u32> {
    if !(input.peek(radix) && input.peek2(LitInt)) {
        return Ok(10);
    }
    input.parse::<radix>()?;
    let literal: LitInt = input.parse()?;
    let radix = literal.base10_parse().ok().filter(|radix| (2..=36).contains(radix));
    radix.ok_or_else(|| syn::Error::new(literal.span(), "expected a radix from 2 to 36"))
}

/// Parses `in min..=max`, which may narrow the `limits` of the type.
fn bounds<T: Copy + PartialOrd>(
    input: ParseStream,
    ty: &Ident,
    limits: (T, T),
    read: impl Fn(&str) -> Option<T>,
) -> syn::Result<(T, T)> {
    let Some(keyword) = input.parse::<Option<Token![in]>>()? else {
        return Ok(limits);
    };
    let bound = || {
        let literal: Lit = input.parse()?;
        let value = match &literal {
            Lit::Int(number) => read(number.base10_digits()),
            Lit::Float(number) => read(number.base10_digits()),
            _ => None,
        };
        let value = value.filter(|value| limits.0 <= *value && *value <= limits.1);
        value.ok_or_else(|| syn::Error::new(literal.span(), format!("expected a value of `{ty}`")))
    };
    let min = bound()?;
    input.parse::<Token![..=]>()?;
    let max = bound()?;
    if max < min {
        return Err(syn::Error::new(
            keyword.span,
            "this range is empty\nhelp: write the low end first",
        ));
    }
    Ok((min, max))
}
