//! Body decoding: any tokens become a body, and an error anywhere in it can be drawn.

#![no_main]

use std::cell::{Cell, RefCell};

use proc_macro2::TokenStream;
use quote::quote;
use tsm_core::{Body, Error, Token};

thread_local! {
    static PLACE: Cell<[usize; 2]> = const { Cell::new([0; 2]) };
    static TEXT: RefCell<Option<String>> = const { RefCell::new(None) };
}

fn parser(body: &Body) -> Result<TokenStream, Error> {
    TEXT.set(Some(body.text().to_owned()));
    check_tokens(body.text(), &body.tokens().unwrap_or_default());
    let [a, b] = PLACE.get();
    Err(Error::new(a..b, "here").also(b..a + b, "and here"))
}

/// The tokens lie in the text, in order. Those of a doc comment share its range.
fn check_tokens(text: &str, tokens: &[Token]) {
    assert!(tokens.windows(2).all(|pair| pair[0].range().start <= pair[1].range().start));
    for token in tokens {
        assert!(text.get(token.range()).is_some());
        check_tokens(text, token.children());
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    PLACE.set([text.len() % 7, text.len() % 23]);
    for typed in [text.to_owned(), format!("\"{text}\""), format!("r#\"{text}\"#")] {
        let Ok(body) = typed.parse::<TokenStream>() else { continue };
        // What the macro of `syntax n at _` sends its parser. The kit takes only decoded strings.
        let request = quote!(tsm parser [n [] [] [_] [] [] [] []] [[] [] [#body] []]);
        let answer = tsm_core::__private::serve("n", request, parser).to_string();
        assert!(answer.contains("invalid `n` literal"), "{answer}");
        let decoded = TEXT.take();
        if let Ok(string) = syn::parse2::<syn::LitStr>(body)
            && string.suffix().is_empty()
        {
            assert_eq!(decoded, Some(string.value()));
        }
    }
});
