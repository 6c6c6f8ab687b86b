//! The page.

use tsm::prelude::*;

use crate::entry::{Draft, Entry};

pub fn book(entries: &[Entry], draft: &Draft, problem: Option<&str>) -> Html {
    html!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Guestbook</title>
<style>
  body { font: 16px sans-serif; max-width: 36em; margin: 2em auto }
  form > label { display: grid; margin-bottom: .75em }
  article > p { white-space: pre-wrap; overflow-wrap: anywhere }
  [role=alert] { color: firebrick }
</style>
<h1><a href="/">Guestbook</a></h1>
<form method="post" action="/">
  {#if let Some(problem) = problem}<p role="alert">{problem}</p>{/if}
  <label>Name <input name="name" value={draft.name} required></label>
  <label>Message <textarea name="message" rows="4" required>{draft.message}</textarea></label>
  <label>Rating, if you like <input name="rating" value={draft.rating} placeholder="4/5"></label>
  <button>Sign</button>
</form>
{#if entries.is_empty()}<p>No entries yet.</p>{/if}
{#for entry in entries}{article(entry)}{/for}
<footer><a href="/entries.json">All entries as JSON</a></footer>"#
    )
}

fn article(entry: &Entry) -> Html {
    let stars = entry.stars.map(|stars| "★".repeat(stars.into()));
    html!(
        r#"<article>
  <h2><a href="/?by={entry.name}">{entry.name}</a> {stars}</h2>
  <p>{entry.message}</p>
</article>"#
    )
}
