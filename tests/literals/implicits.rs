//! `"abc"` is a valid body for both `rx` and `shout`, so only the type can decide.

use tsm::prelude::*;
use tsm_test_literals::{List, Shout, cons, even, outside_rx, outside_shout, shout};

#[tsm::literals(implicit(rx, shout))]
mod visible {
    use super::*;

    static PATTERN: Rx = tsm!("abc");
    const LOUD: [Shout; 1] = [tsm!("abc")];

    struct Rule {
        when: Rx,
        say: Option<Shout>,
    }

    enum Action {
        Say(Shout),
    }

    impl Rule {
        const DEFAULT: Shout = tsm!("abc");

        const fn new(when: Rx) -> Self {
            Self { when, say: Some(tsm!("abc")) }
        }

        fn says(&self, shout: &Shout) -> bool {
            self.say.as_ref() == Some(shout)
        }
    }

    // Where the compiler chooses, a literal is not `const`. So these show what the attribute sees.
    const fn branches(n: u8) -> Result<Shout, Rx> {
        if n == 0 {
            return Err(tsm!("abc"));
        }
        match n {
            1 => Ok(if n == 1 { tsm!("one") } else { tsm!("never") }),
            _ => Ok(tsm!("many")),
        }
    }

    static RULE: Rule = Rule::new(tsm!("abc"));
    const ACTION: (Action, &Shout) = (Action::Say(tsm!("go")), &tsm!("stop"));

    #[test]
    fn annotations_signatures_and_structs() {
        let mut shout: Shout = tsm!("abc");
        assert_eq!(shout, Shout("ABC"));
        shout = tsm!("def");
        assert_eq!((shout, LOUD, Rule::DEFAULT), (Shout("DEF"), [Shout("ABC")], Shout("ABC")));
        assert_eq!((PATTERN.as_str(), RULE.when.as_str()), ("abc", "abc"));
        assert!(RULE.says(&tsm!("abc")));
        assert!(matches!(ACTION, (Action::Say(Shout("GO")), Shout("STOP"))));
        assert_eq!(branches(0).unwrap_err().as_str(), "abc");
        assert_eq!([1, 2].map(|n| branches(n).unwrap()), [Shout("ONE"), Shout("MANY")]);
    }

    trait Voice {
        const ECHO: [Shout; 1] = [tsm!("abc"); 1];
    }

    impl Voice for Rule {}

    #[test]
    fn constants_of_traits_and_repeated_elements() {
        let echo: Vec<Rx> = vec![tsm!("abc"); 2];
        assert_eq!((Rule::ECHO, echo[1].as_str()), ([Shout("ABC")], "abc"));
    }

    #[test]
    fn the_other_notation_need_not_accept_the_splices() {
        // To `rx`, this would be a splice of a variable that does not exist.
        let shouts: Vec<Shout> = vec![tsm!("{nobody}")];
        assert_eq!(shouts, [Shout("{NOBODY}")]);
    }
}

#[test]
#[tsm::literals(implicit(rx, shout))]
fn the_compiler_chooses_where_the_attribute_cannot() {
    assert_eq!(outside_rx(tsm!("abc")), "abc");
    assert_eq!(outside_shout(tsm!("abc")), "ABC");
    // Each of these is an error for the other notation.
    assert_eq!(outside_rx(tsm!("a?")), "a?");
    assert_eq!(outside_shout(tsm!("a(")), "A(");

    let later = tsm!("abc");
    assert_eq!(outside_shout(later), "ABC");
    type Alias = Shout;
    let aliased: Alias = tsm!("abc");
    assert_eq!(aliased, Shout("ABC"));
}

#[test]
#[tsm::literals(implicit(rx, shout))]
fn only_the_chosen_notation_runs() {
    let mut calls = 0;
    let mut word = || {
        calls += 1;
        "w"
    };
    assert_eq!(outside_shout(tsm!("{word()}")), "{WORD()}");
    assert!(outside_rx(tsm!("{word()}")).contains('w'));
    assert_eq!(calls, 1);
}

#[test]
#[tsm::literals(implicit(list<Vec<T>>, cons, rx))]
fn a_designation_may_have_parameters() {
    type T = u8;
    let mut lists = Vec::<List<char>>::new();
    lists.push(tsm!("'a' :: List::Nil"));
    let bytes: Vec<u8> = tsm!("1, 2");
    assert_eq!((lists.len(), bytes), (1, vec![1, 2]));
}

#[test]
#[tsm::literals(implicit(rx, even, cons))]
fn the_type_of_the_scrutinee_chooses_a_pattern() {
    struct Line {
        text: String,
        number: u32,
    }
    fn describe(line: &Line, list: Option<List<u8>>) -> u32 {
        match (line, list) {
            (Line { text: tsm!("n"), .. }, _) => 1,
            (Line { number: tsm!("n"), .. }, Some(tsm!(""))) => n,
            _ if let tsm!("(?<n: u32>.)") = line.text => n,
            _ => 0,
        }
    }
    let line = |text: &str| Line { text: text.to_owned(), number: 8 };
    assert_eq!(
        [
            describe(&line("n"), None),
            describe(&line("x"), Some(List::Nil)),
            describe(&line("7"), None)
        ],
        [1, 4, 7]
    );
}

#[tsm::literals(implicit(rx, shout))]
mod outer {
    use super::*;

    tsm::syntax! {
        syntax whisper at Shout {
            uses { Shout = whispered }
            parser = tsm_test_literals_parsers::shout;
        }
    }

    fn whispered(_: &str) -> Shout {
        Shout("psst")
    }

    #[tsm::literals(implicit(whisper))]
    fn inner() -> (Shout, &'static str, Rx) {
        (tsm!("abc"), outside_shout(tsm!("abc")), tsm!("abc"))
    }

    #[test]
    fn an_inner_designation_shadows_one_at_its_type() {
        let (seen, chosen, regex) = inner();
        assert_eq!((seen.0, chosen, regex.as_str()), ("psst", "psst", "abc"));
        assert_eq!(outside_shout(tsm!("abc")), "ABC");
    }
}

/// Figure 5.1 of the thesis.
#[tsm::literals(implicit(rx))]
mod figure {
    use thesis_rx::{Rx, rx};
    use tsm::tsm;

    /// What is left of `text` after each way in which a start of it matches.
    fn rests<'a>(regex: &Rx, text: &'a str) -> Vec<&'a str> {
        match regex {
            Rx::Empty => vec![text],
            Rx::Str(start) => Vec::from_iter(text.strip_prefix(start)),
            Rx::Seq(a, b) => rests(a, text).into_iter().flat_map(|rest| rests(b, rest)).collect(),
            Rx::Or(a, b) => [rests(a, text), rests(b, text)].concat(),
            Rx::Star(a) => {
                let shorter = rests(a, text).into_iter().filter(|rest| rest.len() < text.len());
                shorter.flat_map(|rest| rests(regex, rest)).chain([text]).collect()
            }
        }
    }

    fn rx_match(regex: Rx, text: &str) -> bool {
        rests(&regex, text).contains(&"")
    }

    fn is_ssn(text: &str) -> bool {
        rx_match(tsm!(r"\d\d\d-\d\d-\d\d\d\d"), text)
    }

    fn name_from_example_rx(regex: &Rx) -> Option<&str> {
        match regex {
            tsm!("@name: %_") => Some(name),
            _ => None,
        }
    }

    #[test]
    fn one_designation_serves_expressions_and_patterns() {
        assert!(is_ssn("078-05-1120") && !is_ssn("078-05-112"));
        let name = "Ada";
        assert_eq!(name_from_example_rx(&tsm!(r"@name: %(Rx::digit())")), Some("Ada"));
        assert_eq!(name_from_example_rx(&tsm!("a*")), None);
    }
}
