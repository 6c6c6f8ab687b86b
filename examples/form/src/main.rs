//! Serves a form that previews a profile: `cargo run -p form [PORT]`.
//!
//! Whatever is typed comes back as text, in an attribute, in a URL, in a style and in a script.

use std::error::Error;
use std::net::Ipv4Addr;

use axum::routing::get;
use axum::{Form, Router};
use serde::Deserialize;
use tokio::net::TcpListener;
use tsm::prelude::*;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Profile {
    name: String,
    site: String,
    colour: String,
    about: String,
    public: bool,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = std::env::args().nth(1).map_or(Ok(3000), |port| port.parse())?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("listening on http://{}", listener.local_addr()?);
    axum::serve(listener, Router::new().route("/", get(page))).await?;
    Ok(())
}

async fn page(Form(profile): Form<Profile>) -> Html {
    html!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Profile: {profile.name}</title>
<style>
  body { font: 16px sans-serif; max-width: 32em; margin: 2em auto }
  form > label { display: grid; margin-bottom: .75em }
  article { border-left: .5em solid; padding: 0 1em; white-space: pre-line }
</style>
<h1>Profile</h1>
<form>
  {field("Name", "name", &profile.name)}
  {field("Site", "site", &profile.site)}
  {field("Colour", "colour", &profile.colour)}
  <label>About <textarea name="about">{profile.about}</textarea></label>
  <p><label><input type="checkbox" name="public" value="true" checked={profile.public}> Public</label>
  <p><button>Preview</button>
</form>
{#if profile.name.is_empty()}
  <p>Enter a name to see the preview.
{:else}
  {preview(&profile)}
{/if}
<p id="echo"></p>
<script>
  const profile = {#json json!({"name": profile.name, "public": profile.public})};
  document.getElementById("echo").textContent = `The script sees the name ${profile.name}`;
</script>"#
    )
}

fn field(label: &str, name: &str, value: &str) -> Html {
    html!("<label>{label} <input name={name} value={value}></label>")
}

fn preview(profile: &Profile) -> Html {
    html!(
        r#"<article style="border-color: {profile.colour}"><h2>{profile.name}</h2><p>{profile.about}</p>
  <a href={profile.site}>Site</a> · <a href="/?name={profile.name}">Start again with this name</a></article>"#
    )
}

#[cfg(test)]
mod tests {
    use axum::response::IntoResponse;

    use super::*;

    #[tokio::test]
    async fn the_page_is_a_response_that_shows_input_as_text() {
        let profile = Profile { name: "<b>".to_owned(), ..Profile::default() };
        let response = page(Form(profile)).await.into_response();
        assert_eq!(response.headers()["content-type"], "text/html; charset=utf-8");
        let body = axum::body::to_bytes(response.into_body(), 1 << 16).await.unwrap();
        let body = str::from_utf8(&body).unwrap();
        assert!(body.contains("<h2>&lt;b&gt;</h2>") && !body.contains("<b>"));
    }
}
