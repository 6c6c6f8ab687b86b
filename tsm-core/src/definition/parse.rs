//! The syntax of a definition.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{
    Attribute, Error, GenericParam, Generics, Path, Result, Token, Type, TypeParam, Visibility,
    braced,
};

use crate::front::Notation;
use crate::signature::Sort;

mod keyword {
    syn::custom_keyword!(at);
    syn::custom_keyword!(syntax);
}

pub(super) struct Definition {
    pub(super) attrs: Vec<Attribute>,
    pub(super) vis: Visibility,
    pub(super) name: Ident,
    pub(super) parameters: Vec<TypeParam>,
    pub(super) form: Form,
}

pub(super) enum Form {
    /// `at Type { uses { name = path } parser = path; }`
    Notation { uses: Vec<(Ident, Path)>, parsers: Vec<Parser>, grammar: Option<Box<Grammar>> },
    /// `= notation<Arguments>;`
    Abbreviation(Notation),
}

pub(super) struct Parser {
    pub(super) sort: Sort,
    pub(super) ty: Type,
    pub(super) path: Path,
}

/// `grammar at Type { rules }`
pub(super) struct Grammar {
    pub(super) ty: Type,
    pub(super) rules: TokenStream,
}

/// Cuts the input after each `;` and each `{ ... }` that no type goes on after, so that one broken
/// definition does not take the others with it.
pub(super) fn split(input: TokenStream) -> Vec<TokenStream> {
    let mut definitions = vec![TokenStream::new()];
    let mut tokens = input.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let in_arguments = matches!(tokens.peek(), Some(TokenTree::Punct(next)) if matches!(next.as_char(), ',' | '>'));
        let ends = match &token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace && !in_arguments,
            TokenTree::Punct(punct) => punct.as_char() == ';',
            _ => false,
        };
        definitions.last_mut().into_iter().for_each(|last| last.extend([token.clone()]));
        if ends {
            definitions.push(TokenStream::new());
        }
    }
    definitions.retain(|definition| !definition.is_empty());
    definitions
}

impl Parse for Definition {
    fn parse(input: ParseStream<'_>) -> Result<Definition> {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse()?);
        input.parse::<keyword::syntax>()?;
        let name: Ident = input.parse()?;
        let parameters = input
            .parse::<Generics>()?
            .params
            .into_iter()
            .map(type_parameter)
            .collect::<Result<Vec<_>>>()?;
        if input.peek(Token![where]) {
            return Err(input
                .error("a definition has no `where`\nhelp: write the bounds on the parameters"));
        }
        let form = if input.parse::<Option<Token![=]>>()?.is_some() {
            let target = input.parse()?;
            input.parse::<Token![;]>()?;
            Form::Abbreviation(target)
        } else {
            notation(input, &name)?
        };
        let used = match &form {
            Form::Notation { uses, .. } => uses.as_slice(),
            Form::Abbreviation(_) => &[],
        };
        distinct(
            parameters
                .iter()
                .map(|parameter| &parameter.ident)
                .chain(used.iter().map(|(name, _)| name)),
        )?;
        Ok(Definition { attrs, vis, name, parameters, form })
    }
}

fn type_parameter(parameter: GenericParam) -> Result<TypeParam> {
    match parameter {
        GenericParam::Type(parameter)
            if parameter.default.is_none() && parameter.attrs.is_empty() =>
        {
            Ok(parameter)
        }
        other => Err(Error::new_spanned(
            other,
            "a parameter of a notation is a type with bounds, such as `Q: Queue`",
        )),
    }
}

fn notation(input: ParseStream<'_>, name: &Ident) -> Result<Form> {
    let declared = at(input)?;
    let entries;
    braced!(entries in input);
    let (mut uses, mut parsers, mut keywords) = (Vec::new(), Vec::new(), Vec::new());
    let mut grammar = None;
    while !entries.is_empty() {
        let expected = "expected `uses`, `grammar`, `parser`, `pattern`, `view` or `type`";
        let keyword =
            entries.call(Ident::parse_any).map_err(|error| Error::new(error.span(), expected))?;
        match Sort::from_keyword(&keyword) {
            Some(sort) => parsers.push(parser(&entries, sort, &keyword, declared.as_ref())?),
            None if keyword == "uses" => {
                let list;
                braced!(list in entries);
                uses.extend(list.parse_terminated(used, Token![,])?);
            }
            None if keyword == "grammar" => {
                let rules;
                let ty = declared_type(&entries, &keyword, declared.as_ref())?;
                braced!(rules in entries);
                grammar = Some(Box::new(Grammar { ty, rules: rules.parse()? }));
                entries.parse::<Option<Token![;]>>()?;
            }
            None => {
                return Err(Error::new(keyword.span(), format!("{expected}, found `{keyword}`")));
            }
        }
        keywords.push(keyword);
    }
    distinct(keywords.iter())?;
    if let Some(second) =
        keywords.iter().filter(|word| *word == "grammar" || *word == "parser").nth(1)
    {
        let message = "a `grammar` stands in place of a `parser`\nhelp: remove one of the two";
        return Err(Error::new(second.span(), message));
    }
    if parsers.is_empty() && grammar.is_none() {
        return Err(Error::new(
            name.span(),
            format!(
                "`{name}` has no parser\nhelp: add `grammar {{ ... }}` or `parser = my_parsers::{name};`"
            ),
        ));
    }
    Ok(Form::Notation { uses, parsers, grammar })
}

fn at(input: ParseStream<'_>) -> Result<Option<Type>> {
    input.parse::<Option<keyword::at>>()?.map(|_| input.parse()).transpose()
}

fn declared_type(input: ParseStream<'_>, keyword: &Ident, declared: Option<&Type>) -> Result<Type> {
    at(input)?.or_else(|| declared.cloned()).ok_or_else(|| {
        Error::new(keyword.span(), format!("this parser has no declared type\nhelp: write `at Type` after the name of the notation, or after `{keyword}`"))
    })
}

fn parser(
    input: ParseStream<'_>,
    sort: Sort,
    keyword: &Ident,
    declared: Option<&Type>,
) -> Result<Parser> {
    let ty = declared_type(input, keyword, declared)?;
    input.parse::<Token![=]>()?;
    let path = input.call(Path::parse_mod_style)?;
    input.parse::<Token![;]>()?;
    Ok(Parser { sort, ty, path })
}

fn used(input: ParseStream<'_>) -> Result<(Ident, Path)> {
    let form = |error: Error| Error::new(error.span(), "expected `name = path`");
    let name = input.parse().map_err(form)?;
    input.parse::<Token![=]>().map_err(form)?;
    Ok((name, input.call(Path::parse_mod_style)?))
}

fn distinct<'a>(names: impl Iterator<Item = &'a Ident>) -> Result<()> {
    let mut seen = std::collections::HashSet::new();
    match names.into_iter().find(|name| !seen.insert(name.unraw())) {
        Some(name) => {
            Err(Error::new(name.span(), format!("`{name}` is given twice in this definition")))
        }
        None => Ok(()),
    }
}
