//! `json` as a view.

#[tsm::literals]
mod views {
    use std::collections::HashMap;

    use serde::Deserialize;
    use tsm::json::Value;
    use tsm::prelude::*;

    fn ticket(value: &Value) -> Option<(u64, &Value)> {
        match value {
            tsm!(json, r#"{"id": id: u64, "tags": [first, ..], ..}"#) => Some((id, first)),
            _ => None,
        }
    }

    #[test]
    fn typed_parts_bind_or_the_view_does_not_match() {
        assert_eq!(ticket(&json!({"id": 7, "tags": [1, 2], "more": 0})), Some((7, &json!(1))));
        let others = json!([
            {"id": -7, "tags": [1]}, {"id": "7", "tags": [1]}, {"id": 7, "tags": []}, {"id": 7, "tags": {"0": 1}},
            {"tags": [1]}, [7, [1]], null,
        ]);
        for other in others.as_array().unwrap() {
            assert_eq!(ticket(other), None, "{other}");
        }
    }

    #[test]
    fn shapes_are_exact_without_dots() {
        let shape = |value: Value| match &value {
            json!({}) => "empty object",
            json!({"a": _}) => "only a",
            json!({"a": _, ..}) => "a and more",
            json!([]) => "empty array",
            json!([_, _]) => "pair",
            json!([.., null]) | json!("null") => "ends in null",
            _ => "other",
        };
        let values = [
            json!({}),
            json!({"a": null}),
            json!({"a": 1, "b": 2}),
            json!({"b": 2}),
            json!([]),
            json!([1, null]),
            json!([null]),
            json!(null),
            json!([1]),
        ];
        let shapes = [
            "empty object",
            "only a",
            "a and more",
            "other",
            "empty array",
            "pair",
            "ends in null",
            "ends in null",
            "other",
        ];
        assert_eq!(values.map(shape), shapes);
    }

    #[test]
    fn constants_and_expressions_compare() {
        let (key, wanted) = (String::from("k"), [1, 2]);
        let is_match = |value: Value| match &value {
            json!(r#"{"v": "2.0", "n": [1, 1.5, true], (key): (wanted)}"#) => 1,
            _ => 0,
        };
        assert_eq!(is_match(json!({"v": "2.0", "n": [1, 1.5, true], "k": [1, 2]})), 1);
        assert_eq!(is_match(json!({"v": 2.0, "n": [1, 1.5, true], "k": [1, 2]})), 0);
        assert_eq!(is_match(json!({"v": "2.0", "n": [1.0, 1.5, true], "k": [1, 2]})), 0);
        assert_eq!(is_match(json!({"v": "2.0", "n": [1, 1.5, true], "k": [1]})), 0);
    }

    #[test]
    fn the_rest_can_be_bound() {
        let value = json!({"list": [1, 2, 3, 4], "a": 1, "b": 2});
        let json!({"list": [first: u8, ..middle, last: u8], ..others}) = &value else {
            panic!("no match")
        };
        assert_eq!((first, middle, last), (1, &[json!(2), json!(3)][..], 4));
        assert_eq!(Value::Object(others), json!({"a": 1, "b": 2}));
    }

    #[test]
    fn an_optional_member_may_be_absent_or_null_but_not_mistyped() {
        fn read(value: &Value) -> Option<(Option<&str>, Option<&Value>)> {
            if let json!({"nick"?: nick: &str, "any"?: any}) = value {
                Some((nick, any))
            } else {
                None
            }
        }
        assert_eq!(read(&json!({})), Some((None, None)));
        assert_eq!(read(&json!({"nick": null, "any": null})), Some((None, None)));
        assert_eq!(read(&json!({"nick": "a\n", "any": 1})), Some((Some("a\n"), Some(&json!(1)))));
        assert_eq!(read(&json!({"nick": 1})), None);
        assert_eq!(read(&json!({"other": 1})), None);
    }

    #[test]
    fn a_part_is_any_pattern_at_any_deserializable_type() {
        #[derive(Deserialize)]
        enum Role {
            Admin { level: u8 },
            Guest,
        }
        let level = |value: Value| match &value {
            json!("[(Role::Admin { level }): Role, (1..=5): u8, map: HashMap<String, u8>]")
                if level > 0 =>
            {
                level + map["a"]
            }
            _ => 0,
        };
        assert_eq!(level(json!([{"Admin": {"level": 2}}, 5, {"a": 1}])), 3);
        assert_eq!(level(json!([{"Admin": {"level": 2}}, 6, {"a": 1}])), 0);
        assert_eq!(level(json!(["Guest", 5, {"a": 1}])), 0);
    }
}
