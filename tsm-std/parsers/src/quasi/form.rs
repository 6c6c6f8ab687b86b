//! Stand-ins: the tokens that syn parses in place of a hole, and the order in which they are tried.

use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote_spanned;

use super::scan::{Hole, Kind, Source};

/// The shape of a stand-in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Name,
    /// A name and a comma, so that `(#..items)` is a tuple.
    Listed,
    Path,
    Typed,
    Macro,
    Lifetime,
    Literal,
    Block,
    Arm,
    Attribute,
    Visibility,
    Generics,
    Where,
    Return,
    Signature,
    Operator,
}

/// Each sort, and the forms that can stand for it.
const SORTS: &[(&str, &[Form])] = {
    use Form::*;
    &[
        ("Arm", &[Arm]),
        ("Attribute", &[Attribute]),
        ("BinOp", &[Operator]),
        ("Block", &[Block]),
        ("CapturedParam", &[Name]),
        ("Expr", &[Listed, Name, Block]),
        ("Field", &[Listed, Name, Typed]),
        ("FieldPat", &[Name]),
        ("FieldValue", &[Name]),
        ("Fields", &[Block]),
        ("FnArg", &[Typed]),
        ("ForeignItem", &[Macro]),
        ("GenericArgument", &[Name]),
        ("GenericParam", &[Name]),
        ("Generics", &[Generics]),
        ("Ident", &[Name]),
        ("ImplItem", &[Macro]),
        ("Item", &[Macro]),
        ("Lifetime", &[Lifetime]),
        ("Lit", &[Literal]),
        ("LitStr", &[Literal]),
        ("Member", &[Name]),
        ("Meta", &[Name]),
        ("NamedArg", &[Listed, Name]),
        ("Pat", &[Listed, Name]),
        ("Path", &[Path, Name]),
        ("PathArguments", &[Generics]),
        ("PathSegment", &[Name]),
        ("ReturnType", &[Return]),
        ("Signature", &[Signature]),
        ("Stmt", &[Name, Macro]),
        ("TraitItem", &[Macro]),
        ("Type", &[Listed, Name]),
        ("TypeParamBound", &[Name]),
        ("UseTree", &[Name]),
        ("Variant", &[Name]),
        ("Visibility", &[Visibility]),
        ("WhereClause", &[Where]),
        ("WherePredicate", &[Typed]),
    ]
};

pub(super) fn sorts() -> impl Iterator<Item = &'static str> {
    SORTS.iter().map(|sort| sort.0)
}

fn forms(sort: &str) -> &'static [Form] {
    SORTS.iter().find(|known| known.0 == sort).map_or(&[], |known| known.1)
}

impl Form {
    pub(super) fn stands_for(self, sort: &str) -> bool {
        forms(sort).contains(&self)
    }

    /// What to tell a client who may not expect a hole to be read so.
    pub(super) fn noun(self) -> Option<&'static str> {
        match self {
            Form::Attribute => Some("an attribute"),
            Form::Generics => Some("generics"),
            Form::Operator => Some("an operator"),
            Form::Visibility => Some("a visibility"),
            Form::Where => Some("a `where` clause"),
            _ => None,
        }
    }

    /// The stand-in. Its span, not its spelling, is what marks it in the tree.
    pub(super) fn tokens(self, span: Span) -> TokenStream {
        match self {
            Form::Name => quote_spanned!(span=> hole),
            Form::Listed => quote_spanned!(span=> hole,),
            Form::Path => quote_spanned!(span=> hole::hole),
            Form::Typed => quote_spanned!(span=> hole: hole),
            Form::Macro => quote_spanned!(span=> hole! {}),
            Form::Lifetime => quote_spanned!(span=> 'hole),
            Form::Literal => quote_spanned!(span=> "hole"),
            Form::Block => quote_spanned!(span=> {}),
            Form::Arm => quote_spanned!(span=> hole => {}),
            Form::Attribute => quote_spanned!(span=> #[hole]),
            Form::Visibility => quote_spanned!(span=> pub(in hole)),
            Form::Generics => quote_spanned!(span=> <hole>),
            Form::Where => quote_spanned!(span=> where hole: hole),
            Form::Return => quote_spanned!(span=> -> hole),
            Form::Signature => quote_spanned!(span=> fn hole()),
            // The loosest operator, so that an operand with operators of its own shows in the tree.
            Form::Operator => quote_spanned!(span=> +=),
        }
    }
}

/// The forms that are worth trying for a hole, never none. Where two would parse, the one that
/// macros mean more often comes first.
pub(super) fn candidates(source: &Source, hole: &Hole) -> Vec<Form> {
    let near = |offset| Neighbour::of(source, hole.at.checked_add_signed(offset));
    let (before, after) = (near(-1), near(1));
    let is_alone_in_parens = (before, after) == (Neighbour::Open('('), Neighbour::Close('('));
    let is_listed = hole.is_sequence && is_alone_in_parens;
    if let Some(sort) = hole.stated {
        let forms = forms(sort).iter().copied();
        return forms.filter(|&form| form != Form::Listed || is_listed).collect();
    }

    use Neighbour::*;
    let one = !hole.is_sequence;
    let starts_statement = |before| matches!(before, Open('{') | Close('{') | Punct(';') | Hole);
    let before_more = matches!(after, Word(_) | Hole);
    let before_body = matches!(after, Open('{') | Hole | Punct(';'));
    // `impl #generics ::a::Trait` and `#statement ::a::f()`, unlike `#krate::f()`.
    let before_path = hole.is_spaced && after == Punct(':') && near(2) == Punct(':') && {
        let colon = &source.pieces[hole.at + 2].range;
        source.pieces.get(hole.at + 3).is_some_and(|next| next.range.start == colon.end)
    };
    let before_trait = (before_more || before_path) && !matches!(after, Word("for" | "where"));
    let before_operand = matches!(after, Open('(' | '[') | Punct('*' | '&' | '-' | '<'));
    let is_statement = before_path
        || !one && (before_more || before_operand)
        || starts_statement(before)
            && matches!(after, Hole | Word("let"))
            && !is_in_header(source, hole);
    // syn accepts `pub impl`, as verbatim tokens.
    let before_impl = after == Word("impl") || (after, near(2)) == (Word("unsafe"), Word("impl"));
    let after_inputs = matches!(before, Close('(') | Punct('|'));
    let starts_tuple_field = matches!(before, Open('(') | Punct(',') | Close('['));
    let is_second_statement = before == Hole && starts_statement(near(-2));

    let guesses = [
        (Form::Listed, is_listed),
        (Form::Generics, one && before == Word("impl") && before_trait),
        (Form::Lifetime, one && before == Punct('&') && after == Hole),
        (Form::Visibility, one && starts_tuple_field && after == Hole),
        (Form::Macro, is_statement),
        (Form::Name, true),
        (Form::Visibility, one && matches!(after, Word(_)) && !before_impl),
        (Form::Return, one && after_inputs && (before_body || after == Word("where"))),
        (Form::Generics, one && matches!(before, Word(_) | Hole)),
        (Form::Where, one && (before_body || after == Punct('='))),
        (Form::Macro, true),
        (Form::Typed, !matches!(after, Word(_))),
        (Form::Arm, true),
        (Form::Visibility, one && !before_impl),
        (Form::Signature, one && before_body),
        (Form::Block, one),
        (Form::Lifetime, true),
        (Form::Attribute, true),
        (Form::Literal, one && before == Word("extern")),
        (Form::Operator, one && !matches!(after, Edge | Close(_)) && !is_second_statement),
    ];
    let mut forms = Vec::new();
    for (form, is_plausible) in guesses {
        if is_plausible && !forms.contains(&form) {
            forms.push(form);
        }
    }
    forms
}

/// Whether a hole is one of a row inside the header of an item, as in `impl #g #name #args #w {`.
/// The stand-in of a statement would parse there too, as a type, and lead the search astray.
fn is_in_header(source: &Source, hole: &Hole) -> bool {
    use Neighbour::*;
    let piece = |at| Neighbour::of(source, Some(at));
    let next = (hole.at..).map(piece).find(|&piece| piece != Hole);
    let mut phrase = (0..hole.at)
        .rev()
        .map(piece)
        .take_while(|piece| !matches!(piece, Open('{') | Close('{') | Punct(';')));
    matches!(next, Some(Open('{' | '(') | Word("for" | "where")))
        && phrase.any(|piece| {
            matches!(piece, Word("enum" | "fn" | "impl" | "struct" | "trait" | "union"))
        })
}

/// A piece beside a hole. A pair of brackets goes by its opening character.
#[derive(Clone, Copy, PartialEq)]
enum Neighbour<'a> {
    Word(&'a str),
    Punct(char),
    Open(char),
    Close(char),
    Hole,
    Literal,
    Edge,
}

impl Neighbour<'_> {
    fn of(source: &Source, at: Option<usize>) -> Neighbour<'_> {
        let bracket = |delimiter: &Delimiter| match delimiter {
            Delimiter::Parenthesis => '(',
            Delimiter::Bracket => '[',
            Delimiter::Brace => '{',
            Delimiter::None => ' ',
        };
        match at.and_then(|at| source.pieces.get(at)).map(|piece| &piece.kind) {
            Some(Kind::Word(word)) => Neighbour::Word(word),
            Some(Kind::Punct(char, _)) => Neighbour::Punct(*char),
            Some(Kind::Open(delimiter)) => Neighbour::Open(bracket(delimiter)),
            Some(Kind::Close(delimiter)) => Neighbour::Close(bracket(delimiter)),
            Some(Kind::Hole(_)) => Neighbour::Hole,
            Some(Kind::Literal(_)) => Neighbour::Literal,
            None => Neighbour::Edge,
        }
    }
}
