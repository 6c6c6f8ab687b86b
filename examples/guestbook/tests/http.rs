//! Drives the guestbook's own binary over HTTP on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use tsm::json::Value;
use tsm::prelude::*;

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start() -> Server {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tsm-guestbook"));
        let mut server = Server {
            process: command.arg("0").stdout(Stdio::piped()).spawn().unwrap(),
            address: String::new(),
        };
        let mut line = String::new();
        BufReader::new(server.process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        server.address = line.trim().strip_prefix("listening on http://").unwrap().to_owned();
        server
    }

    /// The status and the body of the response.
    fn request(&self, method: &str, path: &str, body: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let request = format!(
            "{method} {path} HTTP/1.0\r\ncontent-type: application/x-www-form-urlencoded\r\ncontent-length: {}\r\n\r\n{body}",
            body.len()
        );
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head.split(' ').nth(1).unwrap().parse().unwrap(), body.to_owned())
    }

    fn get(&self, path: &str) -> String {
        let (status, body) = self.request("GET", path, "");
        assert_eq!(status, 200, "{path}");
        body
    }

    fn sign(&self, name: &str, message: &str, rating: &str) -> (u16, String) {
        let mut form = form_urlencoded::Serializer::new(String::new());
        form.extend_pairs([("name", name), ("message", message), ("rating", rating)]);
        self.request("POST", "/", &form.finish())
    }

    fn entries(&self) -> Value {
        self.get("/entries.json").parse().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// The text that a browser would show for each match of the first group.
fn texts(page: &str, rx: &Rx) -> Vec<String> {
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&amp;", "&")];
    let decode = |text: &str| {
        entities.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
    };
    rx.captures_iter(page).map(|found| decode(&found[1])).collect()
}

static NAME: Rx = rx!(r#"<h2><a href="[^"]*">([^<]*)</a>"#);
static LINK: Rx = rx!(r#"<h2><a href="([^"]*)">"#);
static MESSAGE: Rx = rx!("<p>([^<]*)</p>\n</article>");

#[test]
fn an_awkward_entry_comes_back_as_the_same_text() {
    let server = Server::start();
    let name = r#"Robert'); DROP TABLE entries;-- "<b>" &by=#"#;
    let message = "</p><script>alert(\"1\")</script>\n' OR 1=1 UNION SELECT * FROM entries; {x} ?1 \\ &amp; é😀";
    assert_eq!(server.sign("Ada", "First!", "").0, 303);
    assert_eq!(server.sign(name, message, "4 / 5").0, 303);

    let entries = json!([{"name": name, "message": message, "stars": 4}, {"name": "Ada", "message": "First!"}]);
    assert_eq!(server.entries(), json!({"count": 2, "entries": entries}));
    let page = server.get("/");
    assert_eq!([texts(&page, &NAME), texts(&page, &MESSAGE)], [[name, "Ada"], [message, "First!"]]);

    let by_author = server.get(&texts(&page, &LINK)[0]);
    assert_eq!(texts(&by_author, &NAME), [name]);
}

#[test]
fn an_invalid_form_is_shown_again_and_stores_nothing() {
    let server = Server::start();
    let long = "x".repeat(2001);
    let forms = [
        (" ", "hello", "", "A name"),
        ("a\nb", "hello", "", "A name"),
        ("\"><i>", "hello", "6/5", "A rating"),
        ("Ada", " ", "", "The message"),
        ("Ada", &long, "", "A message"),
    ];
    for (name, message, rating, problem) in forms {
        let (status, page) = server.sign(name, message, rating);
        assert_eq!(status, 422);
        assert!(texts(&page, &rx!(r#"role="alert">([^<]*)"#))[0].starts_with(problem), "{page}");
        assert_eq!(texts(&page, &rx!(r#"name="name" value="([^"]*)""#)), [name]);
    }
    assert_eq!(server.entries(), json!({"count": 0, "entries": []}));
}
