//! The parser of `chain`. It builds its proto-expansion with quotes, and its splices fill their holes.

use tsm::quasi::proc_macro2::{Span, TokenStream};
use tsm::quasi::syn::{self, BinOp, Ident};
use tsm::quasi::{self, ToTokens};
use tsm_core::{Body, Error, Splice};

tsm_core::export!(
    /// Parses `chain`.
    chain = parse
);

const COMPARISONS: [&str; 6] = ["<=", ">=", "==", "!=", "<", ">"];

/// `a < b <= c` becomes `{ let v0 = &a; { let v1 = &b; v0 < v1 && { let v2 = &c; v1 <= v2 && true } } }`.
fn parse(body: &Body) -> Result<TokenStream, Error> {
    let (first, mut end) = operand(body, 0)?;
    let mut links = Vec::new();
    while let Some(comparison) = COMPARISONS.iter().find(|op| body.text()[end..].starts_with(*op)) {
        let op: BinOp = syn::parse_str(comparison).expect("a comparison is an operator");
        let (right, right_end) = operand(body, end + comparison.len())?;
        links.push((op, right));
        end = right_end;
    }
    if links.is_empty() || end < body.text().len() {
        return Err(Error::new(end..end, "expected a comparison").help("write `low <= x < high`"));
    }

    let value = |index: usize| Ident::new(&format!("v{index}"), Span::call_site());
    let mut rest = quasi::expr!(true);
    for (index, (op, operand)) in links.iter().enumerate().rev() {
        let (left, right) = (value(index), value(index + 1));
        let block = quasi::block! {
            let #right = #operand;
            #{quasi::expr!(#left #op #right)} && #rest
        };
        rest = quasi::expr!(#block);
    }
    Ok(quasi::block!(let #{value(0)} = #first; #rest).into_token_stream())
}

/// The operand at `start`, and its end.
fn operand(body: &Body, start: usize) -> Result<(Splice, usize), Error> {
    let end = body.splice_end(start, &COMPARISONS)?;
    if body.text()[start..end].trim().is_empty() {
        return Err(Error::new(end..end, "expected an operand"));
    }
    Ok((body.expr(start..end, quasi::ty!(_)).borrowed(), end))
}
