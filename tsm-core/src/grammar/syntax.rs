//! Reads the tokens of `grammar { … }` into a tree.

use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{End, ParseStream, Parser};
use syn::token::{Brace, Bracket, Paren};
use syn::{Attribute, Error, Ident, LitChar, LitInt, LitStr, Result, Token};

use super::class::is_word;
use super::splice::SpliceSpec;
use super::template::Template;
use super::tree::{Id, Kind, Node, Repeat, Rule, Tree};

/// The checks recurse along paths of the tree, so its size bounds their stack.
const MAX_NODES: usize = 4_000;
const MAX_COUNT: usize = 1_000;

mod keyword {
    syn::custom_keyword!(left);
    syn::custom_keyword!(precedence);
    syn::custom_keyword!(right);
    syn::custom_keyword!(token);
}

pub(super) fn read(tokens: TokenStream, span: Span) -> Result<Tree> {
    let mut reader = Reader::default();
    let rules = |input: ParseStream| {
        while !input.is_empty() {
            reader.rule(input)?;
        }
        Ok(())
    };
    rules.parse2(tokens)?;
    reader.finish(span)
}

#[derive(Default)]
struct Reader {
    nodes: Vec<Node>,
    rules: Vec<Rule>,
    /// The calls in order, with the name that each must be resolved to once all rules are known.
    calls: Vec<(Id, Ident)>,
}

impl Reader {
    fn add(&mut self, span: Span, kind: Kind) -> Id {
        self.nodes.push(Node { kind, span });
        self.nodes.len() - 1
    }

    fn finish(mut self, span: Span) -> Result<Tree> {
        let find = |name: &str| self.rules.iter().position(|rule| rule.name == name);
        for &(id, ref name) in &self.calls {
            let rule = find(&name.to_string()).ok_or_else(|| undefined(name))?;
            self.nodes[id].kind = Kind::Call(rule);
        }
        let skip = find("skip");
        let Some(first) = self.rules.iter().position(|rule| rule.name != "skip") else {
            return Err(Error::new(span, "expected a rule, such as `yes = \"yes\" => { true };`"));
        };
        let start = self.add(self.rules[first].name.span(), Kind::Call(first));
        let skip = skip.map(|rule| {
            let call = self.add(span, Kind::Call(rule));
            self.add(span, Kind::Repeat(Repeat::any_number_of(call)))
        });
        Ok(Tree { nodes: self.nodes, rules: self.rules, start, skip })
    }

    /// `token? name "description"? = body ;`
    fn rule(&mut self, input: ParseStream) -> Result<()> {
        if let Some(other) =
            Attribute::parse_outer(input)?.iter().find(|attr| !attr.path().is_ident("doc"))
        {
            return Err(Error::new_spanned(other, "a rule takes doc comments, but no attributes"));
        }
        let token = input.peek(keyword::token) && input.peek2(Ident::peek_any);
        if token {
            input.parse::<keyword::token>()?;
        }
        let name = input.call(Ident::parse_any)?;
        if self.rules.iter().any(|rule| rule.name == name) {
            let message = format!("rule `{name}` is defined twice\nhelp: join the two with `|`");
            return Err(Error::new(name.span(), message));
        }
        let description = input.parse::<Option<LitStr>>()?.map(|text| text.value());
        if input.parse::<Option<Token![=]>>()?.is_none() {
            return Err(input.error("expected `=`\nhelp: a rule is `name = parts => { action };`"));
        }
        let span = name.span();
        let rule = |body| Rule { name, description, token, body };
        if input.peek(keyword::precedence) && input.peek2(Brace) {
            self.precedence(input, rule(0))?;
        } else {
            let body = self.choice(input)?;
            self.rules.push(rule(body));
        }
        if self.nodes.len() > MAX_NODES {
            return Err(Error::new(span, too_large()));
        }
        end_of_rule(input)
    }

    /// `precedence { left a | b; right c; d }`, loosest level first.
    ///
    /// Level `n` becomes a rule of its own: any operand, then any operators of level `n` and above.
    fn precedence(&mut self, input: ParseStream, rule: Rule) -> Result<()> {
        let span = input.parse::<keyword::precedence>()?.span;
        let content;
        syn::braced!(content in input);
        let first_rule = self.rules.len();
        let (mut operands, mut operators) = (Vec::new(), Vec::new());
        // Where the operators of each level start in `operators`.
        let mut levels = vec![0];
        while !content.is_empty() {
            let own = first_rule + levels.len() - 1;
            let left = content.parse::<Option<keyword::left>>()?.is_some();
            let right = !left && content.parse::<Option<keyword::right>>()?.is_some();
            for alternative in self.alternatives(&content)? {
                let (first, last) = self.take_operands(alternative, &rule.name);
                if let (Some(_), Some(last), false) = (first, last, left || right) {
                    let message = "this operator has two operands\nhelp: \
                                   start its level with `left` or `right` to say how it groups";
                    return Err(Error::new(self.nodes[last].span, message));
                }
                if let Some(last) = last {
                    self.nodes[last].kind = Kind::Call(own + usize::from(first.is_some() && left));
                }
                if let Some(first) = first {
                    self.nodes[first].kind = Kind::Left;
                    operators.push(alternative);
                } else {
                    operands.push(alternative);
                }
            }
            levels.push(operators.len());
            end_of_rule(&content)?;
        }
        if operands.is_empty() {
            let message = "expected a last level that holds the operands, such as `number;`";
            return Err(Error::new(span, message));
        }
        let operand = self.add(span, Kind::Choice(operands));
        for start in levels {
            let mut body = operand;
            if start < operators.len() {
                let operator = self.add(span, Kind::Choice(operators[start..].to_vec()));
                let operators = self.add(span, Kind::Repeat(Repeat::any_number_of(operator)));
                body = self.add(span, Kind::Fold([operand, operators]));
            }
            self.rules.push(Rule { body, ..rule.clone() });
        }
        Ok(())
    }

    /// The calls of `rule` with which an alternative starts and ends.
    fn take_operands(&mut self, alternative: Id, rule: &Ident) -> (Option<Id>, Option<Id>) {
        let inside = |id: Id| match self.nodes[id].kind {
            Kind::Action(inner, _) | Kind::Label(inner, _) => inner,
            _ => id,
        };
        let Kind::Sequence(parts) = &self.nodes[inside(alternative)].kind else {
            return (None, None);
        };
        let [first, .., last] = parts[..] else {
            return (None, None);
        };
        let mut take = |id: Id| {
            let index = self.calls.binary_search_by_key(&id, |call| call.0).ok()?;
            (self.calls[index].1 == *rule).then(|| self.calls.remove(index).0)
        };
        (take(inside(first)), take(inside(last)))
    }

    fn choice(&mut self, input: ParseStream) -> Result<Id> {
        let span = input.span();
        let alternatives = self.alternatives(input)?;
        Ok(match alternatives[..] {
            [only] => only,
            _ => self.add(span, Kind::Choice(alternatives)),
        })
    }

    fn alternatives(&mut self, input: ParseStream) -> Result<Vec<Id>> {
        input.parse::<Option<Token![|]>>()?;
        let mut alternatives = vec![self.sequence(input)?];
        while input.parse::<Option<Token![|]>>()?.is_some() {
            alternatives.push(self.sequence(input)?);
        }
        Ok(alternatives)
    }

    /// `part* (=> { action })?`
    fn sequence(&mut self, input: ParseStream) -> Result<Id> {
        let span = input.span();
        let mut parts = Vec::new();
        while !ends_sequence(input) {
            parts.push(self.part(input, parts.is_empty())?);
        }
        let Some(arrow) = input.parse::<Option<Token![=>]>>()? else {
            if parts.is_empty() {
                return Err(input.error(EXPECTED_PART));
            }
            return Ok(self.add(span, Kind::Sequence(parts)));
        };
        if !input.peek(Brace) {
            return Err(input.error("an action stands in braces\nhelp: write `=> { … }`"));
        }
        let content;
        syn::braced!(content in input);
        let template = Template::new(content.parse()?)?;
        let sequence = self.add(span, Kind::Sequence(parts));
        Ok(self.add(arrow.spans[0], Kind::Action(sequence, template)))
    }

    /// `label:? (& or !)? repetition (as conversion)?`
    fn part(&mut self, input: ParseStream, first: bool) -> Result<Id> {
        let span = input.span();
        if self.nodes.len() > MAX_NODES {
            return Err(Error::new(span, too_large()));
        }
        if input.peek(Token![&]) || input.peek(Token![!]) {
            let wanted = input.parse::<proc_macro2::Punct>()?.as_char() == '&';
            let inner = self.repetition(input)?;
            return Ok(self.add(span, Kind::Lookahead { inner, wanted }));
        }
        let mut label = None;
        if input.peek(Ident::peek_any) && input.peek2(Token![:]) {
            label = Some(input.call(Ident::parse_any)?);
            input.parse::<Token![:]>()?;
        }
        let mut part = self.repetition(input)?;
        if let Some(keyword) = input.parse::<Option<Token![as]>>()? {
            // Read either way, `"-"? [digit]+ as i32` would surprise someone.
            if !first && label.is_none() {
                let message = "it is unclear how much this `as` converts\nhelp: \
                               write `(a b) as T` for the whole, or `a (b as T)` for the last part";
                return Err(Error::new(keyword.span, message));
            }
            let kind = if input.peek(Token![@]) {
                Kind::Splice(part, input.parse()?)
            } else {
                Kind::Convert(part, input.parse()?)
            };
            part = self.add(keyword.span, kind);
        }
        Ok(label.map_or(part, |label| self.add(span, Kind::Label(part, label))))
    }

    /// An atom, and one of `?`, `*`, `+`, `{2}`, `{2,}`, `{2,4}`, `** atom` and `++ atom`.
    fn repetition(&mut self, input: ParseStream) -> Result<Id> {
        let item = self.atom(input)?;
        let span = input.span();
        let mut repeat = Repeat::any_number_of(item);
        let mut separated = false;
        if input.parse::<Option<Token![?]>>()?.is_some() {
            repeat.max = Some(1);
        } else if input.parse::<Option<Token![*]>>()?.is_some() {
            separated = input.parse::<Option<Token![*]>>()?.is_some();
        } else if input.parse::<Option<Token![+]>>()?.is_some() {
            repeat.min = 1;
            separated = input.parse::<Option<Token![+]>>()?.is_some();
        } else if input.peek(Brace) {
            (repeat.min, repeat.max) = counts(input)?;
        } else {
            return Ok(item);
        }
        if separated {
            repeat.separator = Some(self.atom(input)?);
        }
        Ok(self.add(span, Kind::Repeat(repeat)))
    }

    fn atom(&mut self, input: ParseStream) -> Result<Id> {
        let span = input.span();
        let kind = if input.peek(LitStr) {
            let literal: LitStr = input.parse()?;
            let text = literal.value();
            // One letter is more often a mark, as in `640x480`.
            let is_long = text.chars().nth(1).is_some();
            let keyword =
                is_long && text.starts_with(char::is_alphabetic) && text.chars().all(is_word);
            exact(text, keyword, literal.suffix(), span)?
        } else if input.peek(LitChar) {
            let literal: LitChar = input.parse()?;
            exact(literal.value().to_string(), false, literal.suffix(), span)?
        } else if input.peek(Bracket) {
            Kind::Class(input.parse()?)
        } else if input.peek(Token![@]) {
            let spec: SpliceSpec = input.parse()?;
            Kind::Splice(self.add(span, Kind::Rust(spec.kind)), spec)
        } else if input.peek(Paren) {
            let content;
            syn::parenthesized!(content in input);
            return self.choice(&content);
        } else if input.peek(Ident::peek_any) && !input.peek(Token![as]) {
            self.calls.push((self.nodes.len(), input.call(Ident::parse_any)?));
            Kind::Call(0)
        } else if input.peek(Token![/]) {
            return Err(input.error("alternatives are separated by `|`"));
        } else if input.peek(Token![=]) {
            return Err(input.error("expected `;` at the end of the rule before this one"));
        } else {
            return Err(input.error(EXPECTED_PART));
        };
        Ok(self.add(span, kind))
    }
}

const EXPECTED_PART: &str = "expected a \"string\", a [class], a rule, an @splice or a (group)";

fn ends_sequence(input: ParseStream) -> bool {
    input.is_empty() || input.peek(Token![|]) || input.peek(Token![;]) || input.peek(Token![=>])
}

fn end_of_rule(input: ParseStream) -> Result<()> {
    if input.is_empty() || input.parse::<Option<Token![;]>>()?.is_some() {
        return Ok(());
    }
    Err(input.error("expected `;` to end the rule, or `|` to start another alternative"))
}

fn exact(text: String, keyword: bool, suffix: &str, span: Span) -> Result<Kind> {
    if !suffix.is_empty() {
        return Err(Error::new(span, format!("expected a space before `{suffix}`")));
    }
    if text.is_empty() {
        return Err(Error::new(span, "an empty string matches everywhere\nhelp: leave it out"));
    }
    Ok(Kind::Text { text, keyword })
}

fn counts(input: ParseStream) -> Result<(usize, Option<usize>)> {
    let content;
    let span = syn::braced!(content in input).span.join();
    if !(content.peek(LitInt) && (content.peek2(Token![,]) || content.peek2(End))) {
        let message = "expected a count such as `{2}` or `{2,4}`, or `=>` before an action";
        return Err(Error::new(span, message));
    }
    let min: usize = content.parse::<LitInt>()?.base10_parse()?;
    let mut max = Some(min);
    if content.parse::<Option<Token![,]>>()?.is_some() {
        max = content.parse::<Option<LitInt>>()?.map(|max| max.base10_parse()).transpose()?;
    }
    if !(min.max(1)..=MAX_COUNT).contains(&max.unwrap_or(MAX_COUNT)) {
        let message = format!("expected counts up to {MAX_COUNT}, the lower one first");
        return Err(Error::new(span, message));
    }
    Ok((min, max))
}

fn undefined(name: &Ident) -> Error {
    let fix = match name.to_string().as_str() {
        "digit" | "hex" | "letter" | "word" | "space" | "_" => {
            format!("write the class `[{name}]`")
        }
        "expr" | "pat" | "binder" => format!("write the splice `@{name}(T)`"),
        "ty" => "write the splice `@ty`".to_owned(),
        _ => format!("write `\"{name}\"` for that text"),
    };
    Error::new(name.span(), format!("rule `{name}` is not defined\nhelp: define it, or {fix}"))
}

fn too_large() -> String {
    format!("the grammar has more than {MAX_NODES} parts\nhelp: write a parser crate")
}
