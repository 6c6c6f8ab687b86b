//! `sql`: the text that it writes, and what real databases make of that.

mod both;
mod postgres;
mod sqlite;
mod text;
