//! The encoding of a plan.
//!
//! Each node but a token opens with one ASCII byte, called its op.
//!
//! ```text
//! node  = tag node*                         a struct, or a variant of an enum
//!       | step* (END | END_DANGLING)        a list
//!       | TOKENS token* END
//!       | leaf
//!       | [ATTRIBUTED list] HOLE slot
//! step  = ELEMENT node | SEQUENCE slot
//! token = leaf | PUNCT char | JOINT char | bracket token* END | HOLE slot | SEQUENCE slot
//! ```
//!
//! The ops below say where the plans of a quote and of a view depart from this.

use proc_macro2::Delimiter;

/// The tag of a struct and of the first variant. Later variants count up from it.
pub const TAG: u8 = b'0';

/// An element of a list.
pub const ELEMENT: u8 = b',';
/// Any number of elements. In a view of a list, the slot is followed by the number of single
/// elements still to come, and by 1 if no other sequence follows, else 0.
pub const SEQUENCE: u8 = b'*';
/// The end of a list or of a bracket's tokens.
pub const END: u8 = b'.';
/// The end of a list with a trailing separator, or of a `where` without predicates.
pub const END_DANGLING: u8 = b'!';

/// One node. In a view it binds the node, and a plan for that node follows.
pub const HOLE: u8 = b'#';
/// In a view, any node.
pub const ANY: u8 = b'_';
/// Attributes that are written before a hole.
pub const ATTRIBUTED: u8 = b'a';
/// In a quote, a first step that puts a path at the head of a path. Arguments follow the slot.
pub const HEAD_PATH: u8 = b'h';
/// As [`HEAD_PATH`], for a type.
pub const HEAD_TYPE: u8 = b'y';
/// In a quote, a hole for generic parameters. A `where` clause follows the slot.
pub const GENERICS: u8 = b'g';

/// Text: a name.
pub const IDENT: u8 = b'i';
/// Text: a literal as written, or in a view its [key](crate::literal_key).
pub const LITERAL: u8 = b'l';
/// A number: an integer literal that needs no lexer, or a number in the tree.
pub const NUMBER: u8 = b'n';
/// Text: the value of a string literal that needs no lexer.
pub const STRING: u8 = b's';
/// A number: 1 for `true` and 0 for `false`.
pub const BOOL: u8 = b'b';

/// A token stream.
pub const TOKENS: u8 = b't';
/// A punctuation character.
pub const PUNCT: u8 = b'p';
/// A punctuation character that is joined to the next.
pub const JOINT: u8 = b'j';
/// In a quote, a hole among tokens that has an operator beside it.
pub const OPERAND: u8 = b'o';
/// In a quote, a hole among tokens that a postfix operator follows.
pub const RECEIVER: u8 = b'r';
/// In a quote, a sequence among tokens with commas between its elements.
pub const SEPARATED: u8 = b'c';
/// In a quote, a sequence among tokens with a comma after each element.
pub const TERMINATED: u8 = b'd';

/// Opens the plan of a view in which each name occurs once.
pub const LINEAR: u8 = b'-';
/// Opens the plan of a view that repeats a name.
pub const REPEATING: u8 = b'+';

const BRACKETS: [(u8, Delimiter); 4] = [
    (b'(', Delimiter::Parenthesis),
    (b'[', Delimiter::Bracket),
    (b'{', Delimiter::Brace),
    (b'|', Delimiter::None),
];

/// The bracket that `op` opens.
pub fn delimiter(op: u8) -> Option<Delimiter> {
    BRACKETS.iter().find(|pair| pair.0 == op).map(|pair| pair.1)
}

/// Stops on a plan that does not fit its use, which the parser never writes.
#[cold]
pub fn corrupt() -> ! {
    unreachable!("this plan was not written by the parser of `tsm::quasi`")
}

/// A plan being written.
#[derive(Default)]
pub struct Writer(String);

impl Writer {
    /// Appends an op, or a punctuation character.
    pub fn op(&mut self, op: u8) -> &mut Self {
        self.0.push(char::from(op));
        self
    }

    /// Appends the op that opens a bracket.
    pub fn bracket(&mut self, delimiter: Delimiter) -> &mut Self {
        let pair = BRACKETS.iter().find(|pair| pair.1 == delimiter);
        self.op(pair.map_or_else(|| corrupt(), |pair| pair.0))
    }

    /// Appends a number.
    pub fn number(&mut self, number: usize) -> &mut Self {
        self.0.push_str(&number.to_string());
        self.op(b':')
    }

    /// Appends text.
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.number(text.len()).0.push_str(text);
        self
    }

    /// The plan.
    pub fn finish(self) -> String {
        self.0
    }
}

/// A place in a plan.
#[derive(Clone, Copy)]
pub struct Reader {
    plan: &'static str,
    at: usize,
}

impl Reader {
    /// The start of `plan`.
    #[inline]
    pub fn new(plan: &'static str) -> Self {
        Reader { plan, at: 0 }
    }

    /// How many bytes have been read.
    pub fn offset(&self) -> usize {
        self.at
    }

    /// The next op, which stays unread.
    #[inline]
    pub fn peek(&self) -> u8 {
        self.plan.as_bytes()[self.at]
    }

    /// Reads an op, or a punctuation character.
    #[inline]
    pub fn op(&mut self) -> u8 {
        let op = self.peek();
        self.at += 1;
        op
    }

    /// Reads a number.
    #[inline]
    pub fn number(&mut self) -> usize {
        let mut number = 0;
        while let digit @ b'0'..=b'9' = self.op() {
            number = number * 10 + usize::from(digit - b'0');
        }
        number
    }

    /// Reads text.
    #[inline]
    pub fn text(&mut self) -> &'static str {
        let len = self.number();
        self.at += len;
        &self.plan[self.at - len..self.at]
    }
}
