//! Walks a parsed body, and writes its plan.

use proc_macro2::{Literal, Span};
use quote::ToTokens;
use syn::{Expr, FieldPat, FieldValue, Generics, Lit, Path, QSelf};
use tsm_core::Error;
use tsm_tree::plan::{self, Writer};
use tsm_tree::{Node, Shape};

use super::Mode;
use super::form::Form;
use super::place::{Hit, Place};
use super::scan::Source;
use super::search::{Fault, FaultKind, position};

/// How deep sorts may nest, so that the builder fits a small stack even when unoptimized.
const MAX_DEPTH: usize = 512;

pub(super) struct Plan {
    pub(super) text: String,
    /// One for each hole.
    pub(super) places: Vec<Place>,
}

pub(super) fn plan(
    root: &dyn Node,
    source: &Source,
    forms: &[Form],
    mode: Mode,
) -> Result<Plan, Fault> {
    let mut walk =
        Walk { source, forms, mode, plan: Writer::default(), places: vec![None; forms.len()] };
    if mode == Mode::View {
        let repeats = source.holes.iter().enumerate().any(|(index, hole)| hole.slot != index);
        walk.plan.op(if repeats { plan::REPEATING } else { plan::LINEAR });
    }
    walk.node(root, Context::default())?;
    let places = walk.places()?;
    Ok(Plan { text: walk.plan.finish(), places })
}

pub(super) struct Walk<'a> {
    pub(super) source: &'a Source,
    pub(super) forms: &'a [Form],
    pub(super) mode: Mode,
    pub(super) plan: Writer,
    pub(super) places: Vec<Option<Place>>,
}

/// What lies around a node.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    /// How many sorts.
    pub(super) depth: usize,
    /// The innermost of them.
    pub(super) sort: Option<&'static str>,
    /// The outermost sort that the hole inside could have, had it not stated another.
    pub(super) offered: Option<&'static str>,
    /// The hole whose name is written once and stands twice, as in `S { ref #x }`.
    pub(super) shorthand: Option<usize>,
    /// Whether the node is a payload of a sort, as `Verbatim` tokens are.
    is_payload: bool,
    /// Whether the node is a path that a `<Type>::` could be put before.
    may_qualify: bool,
}

impl Walk<'_> {
    fn node(&mut self, node: &dyn Node, mut context: Context) -> Result<(), Fault> {
        let node = self.unwrap(node);
        if let Some(sort) = node.sort() {
            if let Some(hit) = self.hit(node, &mut context) {
                return self.single(&hit, sort, context);
            }
            context.sort = Some(sort);
            context.depth += 1;
            if self.special(node, &mut context)? {
                return Ok(());
            }
        }
        match node.shape() {
            Shape::Branch { tag, minor } => return self.branch(node, tag, minor, context),
            Shape::List { dangling, .. } => return self.list(node, 0, dangling, context),
            Shape::Tokens(tokens) => return self.token_stream(tokens, context.is_payload),
            Shape::Token(span) => return self.written(span, context),
            Shape::Ident(ident) => {
                self.written(ident.span(), context)?;
                self.plan.op(plan::IDENT).text(&ident.to_string());
            }
            Shape::Literal(lit) => {
                self.written(lit.span(), context)?;
                self.literal(&lit);
            }
            Shape::Number(number) => _ = self.plan.op(plan::NUMBER).number(number),
        }
        Ok(())
    }

    /// Drops what a view does not look at. A quote drops the invisible groups of `macro_rules!`,
    /// which would hide an operand's precedence from syn's printer.
    fn unwrap<'n>(&self, node: &'n dyn Node) -> &'n dyn Node {
        match (self.mode, node.cast(), node.cast()) {
            (Mode::View, ..) => tsm_tree::essence(node),
            (_, Some(Expr::Group(group)), _) if group.attrs.is_empty() => self.unwrap(&*group.expr),
            (.., Some(syn::Type::Group(group))) => self.unwrap(&*group.elem),
            _ => node,
        }
    }

    fn branch(
        &mut self,
        node: &dyn Node,
        tag: u8,
        minor: usize,
        mut context: Context,
    ) -> Result<(), Fault> {
        self.plan.op(plan::TAG + tag);
        context.is_payload = node.sort().is_some();
        context.may_qualify = false;
        for child in node.children(if self.mode == Mode::View { minor } else { 0 }) {
            self.node(child, context)?;
            context.may_qualify = matches!(child.cast::<Option<QSelf>>(), Some(None));
        }
        Ok(())
    }

    /// Writes the elements from `first` on.
    fn list(
        &mut self,
        list: &dyn Node,
        first: usize,
        mut dangling: bool,
        context: Context,
    ) -> Result<(), Fault> {
        let elements =
            list.children(first).map(|element| (element, self.sequence(element, context)));
        let elements: Vec<_> = elements.collect();
        for (index, (element, sequence)) in elements.iter().enumerate() {
            let Some(hit) = sequence else {
                self.plan.op(plan::ELEMENT);
                self.node(*element, context)?;
                continue;
            };
            self.plan.op(plan::SEQUENCE);
            self.place_node(hit, context)?;
            dangling &= self.forms[hit.hole] != Form::Listed;
            if self.mode == Mode::View {
                let later = &elements[index + 1..];
                let singles = later.iter().filter(|element| element.1.is_none()).count();
                self.plan.number(singles).number(usize::from(singles == later.len()));
            }
        }
        self.plan.op(if dangling { plan::END_DANGLING } else { plan::END });
        Ok(())
    }

    fn sequence<'n>(&self, element: &'n dyn Node, mut context: Context) -> Option<Hit<'n>> {
        let hit = self.hit(element, &mut context)?;
        (self.source.holes[hit.hole].is_sequence && hit.attributes.is_none()).then_some(hit)
    }

    fn single(&mut self, hit: &Hit, sort: &'static str, context: Context) -> Result<(), Fault> {
        if self.source.holes[hit.hole].is_sequence {
            return Err(self.no_list(hit, sort));
        }
        if let Some(attributes) = hit.attributes {
            self.plan.op(plan::ATTRIBUTED);
            self.node(attributes, Context { sort: Some(sort), ..context })?;
        }
        self.plan.op(plan::HOLE);
        self.place_node(hit, context)?;
        if self.mode == Mode::View {
            self.plan.op(plan::ANY);
        }
        Ok(())
    }

    /// Applies the rules that one sort has to itself, and says whether they wrote the node.
    fn special(&mut self, node: &dyn Node, context: &mut Context) -> Result<bool, Fault> {
        if let Some(FieldValue { member, colon_token: None, .. }) = node.cast() {
            context.shorthand = self.owner(member, None);
        } else if let Some(FieldPat { member, colon_token: None, .. }) = node.cast() {
            context.shorthand = self.owner(member, None);
        } else if let Some(Expr::Binary(binary)) = node.cast()
            && let Some(hole) = self.owner(&binary.op, None)
            && [&binary.left, &binary.right].iter().any(|operand| is_infix(operand))
        {
            let message = "the precedence of this operator is not known";
            return Err(self.refuse(hole, message, "put its operands in parentheses"));
        } else if let Some(generics) = node.cast() {
            return self.generics(generics, *context);
        } else if let Some(path) = node.cast().filter(|_| self.mode == Mode::Quote) {
            return self.path(path, *context);
        }
        Ok(false)
    }

    /// Writes generics whose parameters are a hole, and whose `where` clause is not a part of it.
    fn generics(&mut self, generics: &Generics, context: Context) -> Result<bool, Fault> {
        let Some(hole) = self.owner(&generics.lt_token, None) else { return Ok(false) };
        if self.source.holes[hole].stated.is_some_and(|sort| sort != "Generics") {
            return Ok(false);
        }
        self.plan.op(if self.mode == Mode::Quote { plan::GENERICS } else { plan::HOLE });
        self.place(hole, Place::Node("Generics"));
        if self.mode == Mode::View {
            self.plan.op(plan::TAG).op(plan::ANY);
        }
        self.node(&generics.where_clause, context)?;
        Ok(true)
    }

    /// Writes a path that opens with a hole, which a whole path or a type may fill.
    fn path(&mut self, path: &Path, context: Context) -> Result<bool, Fault> {
        let Some(head) = path.segments.first().filter(|_| path.leading_colon.is_none()) else {
            return Ok(false);
        };
        let Some(index) = self.owner(&head.ident, None) else { return Ok(false) };
        let hole = &self.source.holes[index];
        let may_be_type =
            context.may_qualify && head.arguments.is_none() && path.segments.len() > 1;
        if hole.is_sequence || self.forms[index] != Form::Name || context.shorthand.is_some() {
            return Ok(false);
        }
        let (op, sort) = match hole.stated {
            None | Some("Type") if may_be_type => (plan::HEAD_TYPE, "Type"),
            None | Some("Path") => (plan::HEAD_PATH, "Path"),
            Some(_) => return Ok(false),
        };
        self.plan.op(plan::TAG);
        self.node(&path.leading_colon, context)?;
        self.plan.op(op);
        self.place(index, Place::Node(sort));
        self.node(&head.arguments, context)?;
        self.list(&path.segments, 1, false, context)?;
        Ok(true)
    }

    pub(super) fn literal(&mut self, lit: &Lit) {
        if self.mode == Mode::View {
            self.plan.op(plan::LITERAL).text(&tsm_tree::literal_key(lit));
            return;
        }
        // A negative number prints as two tokens.
        let text: String = lit.to_token_stream().into_iter().map(|tree| tree.to_string()).collect();
        match (lit, text.parse::<u32>()) {
            (Lit::Bool(lit), _) => self.plan.op(plan::BOOL).number(usize::from(lit.value)),
            (_, Ok(number)) if number.to_string() == text => {
                self.plan.op(plan::NUMBER).number(number as usize)
            }
            (Lit::Str(lit), _)
                if text.is_ascii() && Literal::string(&lit.value()).to_string() == text =>
            {
                self.plan.op(plan::STRING).text(&lit.value())
            }
            _ => self.plan.op(plan::LITERAL).text(&text),
        };
    }

    /// Checks a token that is to be the client's own.
    fn written(&self, span: Span, context: Context) -> Result<(), Fault> {
        if context.depth > MAX_DEPTH {
            let range = self.source.pieces[position(span).unwrap_or(0)].range.clone();
            let error =
                Error::new(range, format!("this code nests more than {MAX_DEPTH} levels deep"))
                    .help("quote a part of it on its own, and fill a hole with that");
            // No other stand-in would help, and no hole is suspected of a fault at the very start.
            return Err(Fault { at: 0, kind: FaultKind::Placement, error: Box::new(error) });
        }
        self.hole_at(span).map_or(Ok(()), |hole| Err(self.stranded(hole, context.offered)))
    }
}

fn is_infix(expr: &Expr) -> bool {
    matches!(expr, Expr::Assign(_) | Expr::Binary(_) | Expr::Range(_))
}
