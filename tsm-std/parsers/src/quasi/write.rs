//! Walks a parsed body, writes its plan, and finds the sort of each hole.
//!
//! A hole stands for the outermost node that is made of its stand-in alone.

use proc_macro2::{Literal, Span};
use syn::{Expr, FieldPat, FieldValue, Generics, Lit, Path, QSelf, Stmt};
use tsm_core::Error;
use tsm_tree::plan::{self, Writer};
use tsm_tree::{Node, Shape};

use super::Mode;
use super::form::Form;
use super::scan::{Kind, Source};
use super::search::{Fault, FaultKind, position};

/// How deep sorts may nest, so that the builder fits a small stack even when unoptimized.
const MAX_DEPTH: usize = 512;

pub(super) struct Plan {
    pub(super) text: String,
    /// One for each hole.
    pub(super) places: Vec<Place>,
}

/// What a hole stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// A node of this sort.
    Node(&'static str),
    /// In a quote, a statement that is to end in `;`.
    Terminated,
    /// Tokens. In a quote, they may have to come from a node of some sort.
    Tokens(Option<&'static str>),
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
    places: Vec<Option<Place>>,
}

/// What lies around a node.
#[derive(Clone, Copy, Default)]
struct Context {
    /// How many sorts.
    depth: usize,
    /// The innermost of them.
    sort: Option<&'static str>,
    /// The outermost sort that the hole inside could have, had it not stated another.
    offered: Option<&'static str>,
    /// The hole whose name is written once and stands twice, as in `S { ref #x }`.
    shorthand: Option<usize>,
    /// Whether the node is a payload of a sort, as `Verbatim` tokens are.
    is_payload: bool,
    /// Whether the node is a path that a `<Type>::` could be put before.
    may_qualify: bool,
}

/// A node that a hole stands for.
struct Hit<'a> {
    hole: usize,
    place: Place,
    /// Those written before the hole.
    attributes: Option<&'a dyn Node>,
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

    fn single(&mut self, hit: &Hit, sort: &str, context: Context) -> Result<(), Fault> {
        if self.source.holes[hit.hole].is_sequence {
            return Err(self.misplaced(hit.hole, |range| match hit.attributes {
                Some(_) => Error::new(range, "attributes cannot stand before a sequence")
                    .help("put them on each element"),
                None => Error::new(
                    range,
                    format!("a sequence needs a list, but this position takes one `{sort}`"),
                )
                .help("remove the `..`"),
            }));
        }
        if let Some(attributes) = hit.attributes {
            self.plan.op(plan::ATTRIBUTED);
            self.node(attributes, Context { sort: hit_sort(hit), ..context })?;
        }
        self.plan.op(plan::HOLE);
        self.place_node(hit, context)?;
        if self.mode == Mode::View {
            self.plan.op(plan::ANY);
        }
        Ok(())
    }

    /// The hole that stands for `node`, if any.
    fn hit<'n>(&self, node: &'n dyn Node, context: &mut Context) -> Option<Hit<'n>> {
        let sort = node.sort().filter(|_| !self.forms.is_empty())?;
        let (core, is_terminated): (&dyn Node, _) = match node.cast() {
            Some(Stmt::Expr(expr, Some(_))) => (expr, true),
            _ => (node, false),
        };
        let attributes = tsm_tree::attributes(core).filter(|list| !list.is_empty());
        let attributes = attributes.map(|list| list as &dyn Node);
        let index = self.owner(core, attributes)?;
        let (hole, form) = (&self.source.holes[index], self.forms[index]);
        if !form.stands_for(sort) {
            return None;
        }
        let stated = if context.shorthand == Some(index) { Some("Ident") } else { hole.stated };
        // `Vec<#t>` should bind a type, and `#e;` an expression, rather than what wraps it.
        let is_wrapper =
            matches!(sort, "Stmt" | "GenericArgument" | "Field" | "NamedArg" | "PathSegment");
        let looks_inside =
            self.mode == Mode::View && form == Form::Name && !hole.is_sequence && context.depth > 0;
        if stated.map_or(
            is_wrapper
                && (looks_inside || is_terminated && self.mode == Mode::View && !hole.is_sequence),
            |stated| stated != sort,
        ) {
            context.offered.get_or_insert(sort);
            return None;
        }
        let place = match (self.mode, sort) {
            (Mode::Quote, _) if is_terminated => Place::Terminated,
            (Mode::Quote, "Field") if form != Form::Typed && context.depth > 0 => {
                Place::Node("TupleField")
            }
            _ => Place::Node(sort),
        };
        Some(Hit { hole: index, place, attributes })
    }

    /// The hole whose stand-in all tokens of `node` belong to, except those of `attributes`.
    fn owner(&self, node: &dyn Node, attributes: Option<&dyn Node>) -> Option<usize> {
        let (mut owner, mut pending) = (None, vec![node]);
        while let Some(node) = pending.pop() {
            let span = match node.shape() {
                Shape::Token(span) => span,
                Shape::Ident(ident) => ident.span(),
                Shape::Literal(lit) => lit.span(),
                Shape::Tokens(tokens) if !tokens.is_empty() => return None,
                Shape::List { .. }
                    if attributes.is_some_and(|list| std::ptr::addr_eq(list, node)) =>
                {
                    continue;
                }
                _ => {
                    pending.extend(node.children(0));
                    continue;
                }
            };
            let hole = self.hole_at(span)?;
            if *owner.get_or_insert(hole) != hole {
                return None;
            }
        }
        owner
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
            return Err(self.fault(hole, FaultKind::Placement, |range| {
                Error::new(range, "the precedence of this operator is not known")
                    .help("put its operands in parentheses")
            }));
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
        let (op, sort) = match hole.stated {
            _ if hole.is_sequence
                || self.forms[index] != Form::Name
                || context.shorthand.is_some() =>
            {
                return Ok(false);
            }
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
        let text = quote::ToTokens::to_token_stream(lit).to_string().replacen(
            "- ",
            "-",
            usize::from(is_negative(lit)),
        );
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
            let at = position(span).unwrap_or(0);
            let error = Error::new(
                self.source.pieces[at].range.clone(),
                format!("this code nests more than {MAX_DEPTH} levels deep"),
            );
            return Err(Fault {
                at: 0,
                kind: FaultKind::Placement,
                error: error.help("quote a part of it apart, and fill a hole with that"),
            });
        }
        self.hole_at(span).map_or(Ok(()), |hole| Err(self.stranded(hole, context.offered)))
    }

    pub(super) fn hole_at(&self, span: Span) -> Option<usize> {
        match self.source.pieces[position(span)?].kind {
            Kind::Hole(hole) => Some(hole),
            _ => None,
        }
    }

    fn place_node(&mut self, hit: &Hit, context: Context) -> Result<(), Fault> {
        let hole = &self.source.holes[hit.hole];
        // `f(#a #b)` lacks a comma, though `#a` could be an attribute.
        let is_unlikely = hit.place == Place::Node("Attribute")
            && matches!(context.sort, Some("Expr" | "Pat" | "Type"))
            && hole.stated.is_none()
            && !(hole.is_sequence && hole.at == 0);
        if is_unlikely {
            return Err(self.stranded(hit.hole, None));
        }
        self.place(hit.hole, hit.place);
        Ok(())
    }

    /// Writes the slot of a hole, and notes what it stands for.
    pub(super) fn place(&mut self, hole: usize, place: Place) {
        self.places[hole] = Some(place);
        self.plan.number(self.source.holes[hole].slot);
    }

    /// Checks the places of the holes against each other.
    fn places(&self) -> Result<Vec<Place>, Fault> {
        let holes = &self.source.holes;
        let places = self
            .places
            .iter()
            .enumerate()
            .map(|(hole, place)| place.ok_or_else(|| self.stranded(hole, None)));
        let places = places.collect::<Result<Vec<_>, _>>()?;
        for (index, hole) in holes.iter().enumerate() {
            // `#..attrs #vis fn` and `#vis #signature {}` also parse with items in the first hole.
            let next = holes
                .get(index + 1)
                .filter(|next| next.at == hole.at + 1)
                .map(|_| self.forms[index + 1]);
            let is_a_prefix = match (next, places[index]) {
                (Some(Form::Visibility), _) => hole.is_sequence,
                (Some(Form::Signature), Place::Node("Item" | "ImplItem")) => !hole.is_sequence,
                _ => false,
            };
            if is_a_prefix && hole.stated.is_none() && self.forms[index] == Form::Macro {
                return Err(self.stranded(index, None));
            }
            let (first, describe) = (&holes[hole.slot], |index: usize| {
                describe(places[index], holes[index].is_sequence)
            });
            if describe(index) != describe(hole.slot) {
                let (here, there) = (describe(index), describe(hole.slot));
                return Err(self.fault(index, FaultKind::Placement, |range| {
                    Error::new(range, format!("this name stands for {here} here, but for {there} before"))
                        .also(first.range.clone(), "first written here")
                        .help("a repeated name matches equal code of one sort; state one that fits both, as in `#{name: Ident}`")
                }));
            }
        }
        Ok(places)
    }

    /// The fault of a hole that stands for no node.
    pub(super) fn stranded(&self, hole: usize, offered: Option<&str>) -> Fault {
        self.misplaced(hole, |range| match (self.source.holes[hole].stated, offered) {
            (Some(stated), Some(offered)) => {
                Error::new(range, format!("this position takes `{offered}`, not `{stated}`"))
                    .help(format!("remove the `: {stated}`"))
            }
            (Some(stated), None) => {
                Error::new(range, format!("a hole of sort `{stated}` cannot stand here"))
            }
            (None, _) => Error::new(range, "a hole cannot stand here"),
        })
    }

    fn misplaced(&self, hole: usize, error: impl FnOnce(std::ops::Range<usize>) -> Error) -> Fault {
        let is_meant = self.source.holes[hole].stated.is_some() || self.forms[hole] == Form::Name;
        self.fault(hole, if is_meant { FaultKind::Placement } else { FaultKind::Guess }, error)
    }

    pub(super) fn fault(
        &self,
        hole: usize,
        kind: FaultKind,
        error: impl FnOnce(std::ops::Range<usize>) -> Error,
    ) -> Fault {
        let hole = &self.source.holes[hole];
        Fault { at: hole.at, kind, error: error(hole.range.clone()) }
    }
}

fn hit_sort(hit: &Hit) -> Option<&'static str> {
    match hit.place {
        Place::Node(sort) => Some(sort),
        _ => None,
    }
}

fn is_negative(lit: &Lit) -> bool {
    tsm_tree::literal_key(lit).starts_with('-')
}

fn is_infix(expr: &Expr) -> bool {
    matches!(expr, Expr::Assign(_) | Expr::Binary(_) | Expr::Range(_))
}

fn describe(place: Place, is_sequence: bool) -> String {
    match (place, is_sequence) {
        (Place::Node(sort), false) => format!("one `{sort}`"),
        (Place::Node(sort), true) => format!("a sequence of `{sort}`"),
        (_, false) => "tokens".to_owned(),
        (_, true) => "a sequence of arguments".to_owned(),
    }
}
