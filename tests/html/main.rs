//! The `html` notation, as its clients see it.

mod attributes;
mod browser;
mod compiler;
mod contexts;
mod control;
mod corpus;
mod hygiene;
mod markup;
mod property;
mod values;

/// Asserts that a literal renders as this text.
macro_rules! renders {
    ($body:tt, $expected:expr $(,)?) => {
        assert_eq!(tsm::html!($body).as_str(), $expected)
    };
}
use renders;

#[test]
fn errors() {
    trybuild::TestCases::new().compile_fail("../ui/html/*.rs");
}

#[cfg(feature = "actix-web")]
#[test]
fn html_is_an_actix_response() {
    use actix_web::{Responder, body::MessageBody, test::TestRequest};

    let response = tsm::html!("<p>{1}</p>").respond_to(&TestRequest::default().to_http_request());
    assert_eq!(response.headers().get("content-type").unwrap(), "text/html; charset=utf-8");
    assert_eq!(response.into_body().try_into_bytes().unwrap(), "<p>1</p>");
}
