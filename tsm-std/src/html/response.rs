//! [`Html`](super::Html) as the response of a web framework.

#[cfg(any(feature = "axum", feature = "actix-web"))]
const CONTENT_TYPE: &str = "text/html; charset=utf-8";

#[cfg(feature = "axum")]
impl axum_core::response::IntoResponse for super::Html {
    fn into_response(self) -> axum_core::response::Response {
        ([("content-type", CONTENT_TYPE)], self.0).into_response()
    }
}

#[cfg(feature = "actix-web")]
impl actix_web::Responder for super::Html {
    type Body = actix_web::body::BoxBody;

    fn respond_to(self, _: &actix_web::HttpRequest) -> actix_web::HttpResponse {
        actix_web::HttpResponse::Ok().content_type(CONTENT_TYPE).body(self.0)
    }
}
