//! An entry, and the form that becomes one.

use serde::Deserialize;
use tsm::json::{ToJson, Value};
use tsm::prelude::*;

pub struct Entry {
    pub name: String,
    pub message: String,
    pub stars: Option<u8>,
}

impl ToJson for Entry {
    fn to_json(&self) -> Value {
        json!({"name": self.name, "message": self.message, "stars"?: self.stars})
    }
}

/// The form, as it was sent.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub name: String,
    pub message: String,
    pub rating: String,
}

impl Draft {
    #[tsm::literals]
    pub fn validate(&self) -> Result<Entry, &'static str> {
        let rx!(r"(?<name>\P{Cc}{1,60})") = self.name.trim() else {
            return Err("A name is one line of 1 to 60 characters.");
        };
        let stars = match self.rating.trim() {
            "" => None,
            rx!("(?<stars: u8>[1-5])(?: */ *5)?") => Some(stars),
            _ => return Err("A rating is from 1 to 5, such as 4 or 4/5."),
        };
        match self.message.as_str() {
            rx!(r"\s*") => Err("The message is empty."),
            rx!(r"[\P{Cc}\t\r\n]+") if self.message.chars().count() <= 2000 => {
                Ok(Entry { name: name.to_owned(), message: self.message.clone(), stars })
            }
            _ => Err("A message is at most 2,000 characters of text."),
        }
    }
}
