//! A guestbook on loopback: `html` pages, an `rx` view that validates the form, `sql` on an
//! in-memory SQLite, and a `json` endpoint.
//!
//! Nothing here escapes or quotes anything. Each notation knows what its splices need.

mod entry;
mod page;

use std::error::Error;
use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex, PoisonError};

use axum::extract::State;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Form, Json, Router};
use rusqlite::Connection;
use serde::Deserialize;
use tokio::net::TcpListener;
use tsm::prelude::*;

use crate::entry::{Draft, Entry};

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let port = std::env::args().nth(1).unwrap_or("3000".to_owned());
    let port: u16 = port.parse().map_err(|_| format!("`{port}` is not a port"))?;
    let routes = Router::new().route("/", get(show).post(sign)).route("/entries.json", get(export));
    let routes = routes.with_state(Book::new()?);
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, routes).await?)
}

/// The query string of a page.
#[derive(Deserialize)]
struct Search {
    /// Shows only this author's entries.
    by: Option<String>,
}

async fn show(State(book): State<Book>, Form(search): Form<Search>) -> Result<Html, Failure> {
    Ok(page::book(&book.entries(search.by.as_deref())?, &Draft::default(), None))
}

async fn sign(State(book): State<Book>, Form(draft): Form<Draft>) -> Result<Response, Failure> {
    Ok(match draft.validate() {
        Ok(entry) => {
            book.add(&entry)?;
            Redirect::to("/").into_response()
        }
        Err(problem) => {
            let page = page::book(&book.entries(None)?, &draft, Some(problem));
            (StatusCode::UNPROCESSABLE_ENTITY, page).into_response()
        }
    })
}

async fn export(State(book): State<Book>, Form(search): Form<Search>) -> Result<Response, Failure> {
    let entries = book.entries(search.by.as_deref())?;
    Ok(Json(json!({"count": (entries.len()), "entries": entries})).into_response())
}

/// The database. It is in memory and answers at once, so handlers can afford to block on it.
#[derive(Clone)]
struct Book(Arc<Mutex<Connection>>);

impl Book {
    fn new() -> rusqlite::Result<Book> {
        let db = Connection::open_in_memory()?;
        db.execute_sql(&sql!(
            "CREATE TABLE entries (id INTEGER PRIMARY KEY, name TEXT, message TEXT, stars INTEGER)"
        ))?;
        Ok(Book(Arc::new(Mutex::new(db))))
    }

    fn add(&self, entry: &Entry) -> rusqlite::Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).execute_sql(&sql!(
            "INSERT INTO entries (name, message, stars)
             VALUES ({entry.name}, {entry.message}, {entry.stars})"
        ))
    }

    fn entries(&self, by: Option<&str>) -> rusqlite::Result<Vec<Entry>> {
        let author = by.map(|name| sql::expr!("name = {name}"));
        self.0.lock().unwrap_or_else(PoisonError::into_inner).query_sql(
            &sql!("SELECT name, message, stars FROM entries WHERE {author} ORDER BY id DESC"),
            |row| Ok(Entry { name: row.get(0)?, message: row.get(1)?, stars: row.get(2)? }),
        )
    }
}

/// A database error, which is logged and not shown.
struct Failure(rusqlite::Error);

impl From<rusqlite::Error> for Failure {
    fn from(error: rusqlite::Error) -> Failure {
        Failure(error)
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        eprintln!("database error: {}", self.0);
        StatusCode::INTERNAL_SERVER_ERROR.into_response()
    }
}
