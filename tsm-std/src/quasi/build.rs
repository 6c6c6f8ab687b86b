//! The builder: it follows a plan, and makes syn's nodes directly.

use std::any::Any;

use proc_macro2::extra::DelimSpan;
use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream};
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Block, Frontmatter, Generics, Ident, Lit, LitBool, LitStr, Path, PathArguments,
    QSelf, Type, WhereClause,
};
use tsm_tree::plan::{self, corrupt, Reader};

use super::mend::{self, Mend};

/// Builds the tree of `plan`. A slot is an `Option` of its hole's sort, or a `Vec` for a sequence.
#[must_use]
pub fn build<T: Build>(plan: &'static str, span: Span, slots: &mut [&mut dyn Any]) -> T {
    T::build(&mut Builder { plan: Reader::new(plan), span, brackets: None, slots })
}

pub struct Builder<'a, 'b> {
    pub(super) plan: Reader,
    pub(super) span: Span,
    /// The span again, as brackets hold it. Making one allocates.
    brackets: Option<DelimSpan>,
    slots: &'a mut [&'b mut dyn Any],
}

/// A part of syn's tree that a plan can describe.
pub trait Build: Any + Sized {
    fn build(builder: &mut Builder) -> Self;

    /// Moves `attributes` in front of its own, if it can have any.
    fn prepend(&mut self, _attributes: &mut Vec<Attribute>) {}
}

impl Builder<'_, '_> {
    /// Reads the number of a slot, and gives its contents.
    pub(super) fn slot<T: Any>(&mut self) -> &mut T {
        match self.slots[self.plan.number()].downcast_mut() {
            Some(slot) => slot,
            None => corrupt(),
        }
    }

    /// The node for a step that opened with `HOLE` or `ATTRIBUTED`.
    fn hole<T: Build>(&mut self, op: u8) -> T {
        if op == plan::ATTRIBUTED {
            let mut attributes = Build::build(self);
            let mut node = T::build(self);
            node.prepend(&mut attributes);
            return node;
        }
        match self.slot::<Option<T>>().take() {
            Some(node) => node,
            None => corrupt(),
        }
    }

    fn absent<T>(&mut self) -> Option<T> {
        self.plan.op();
        None
    }

    fn brackets(&mut self) -> DelimSpan {
        *self.brackets.get_or_insert_with(|| {
            let mut group = Group::new(Delimiter::None, TokenStream::new());
            group.set_span(self.span);
            group.delim_span()
        })
    }

    /// Reads a name.
    pub(super) fn ident(&mut self) -> Ident {
        let name = self.plan.text();
        match name.strip_prefix("r#") {
            Some(name) => Ident::new_raw(name, self.span),
            None => Ident::new(name, self.span),
        }
    }

    /// Reads a literal token of the kind `op`.
    pub(super) fn literal(&mut self, op: u8) -> Literal {
        let mut literal = match op {
            plan::NUMBER => Literal::usize_unsuffixed(self.plan.number()),
            plan::STRING => Literal::string(self.plan.text()),
            _ => self.plan.text().parse().unwrap_or_else(|_| corrupt()),
        };
        literal.set_span(self.span);
        literal
    }

    /// Adds the elements of a step that opened with `ELEMENT` or `SEQUENCE`.
    fn step<T: Build, P: Build>(&mut self, op: u8, list: &mut Punctuated<T, P>) {
        if op == plan::ELEMENT {
            let element = T::build(self);
            return self.push(list, element);
        }
        for element in std::mem::take(self.slot::<Vec<T>>()) {
            self.push(list, element);
        }
    }

    fn push<T, P: Build>(&mut self, list: &mut Punctuated<T, P>, element: T) {
        if !list.is_empty() {
            list.push_punct(P::build(self));
        }
        list.push_value(element);
    }

    /// Reads a path, and keeps `qself` in step with the segments that holes put in it.
    fn path(&mut self, qself: &mut Option<QSelf>) -> Path {
        if self.plan.op() == plan::HOLE {
            return self.hole(plan::HOLE);
        }
        let steps_in_brackets = qself.as_ref().map(|qself| qself.position);
        let mut path = Path { leading_colon: Build::build(self), segments: Punctuated::new() };
        for step in 1.. {
            match self.plan.op() {
                plan::END | plan::END_DANGLING => break,
                plan::HEAD_TYPE => {
                    (*qself, path) = mend::qualify(self.hole::<Type>(plan::HOLE), self.span);
                    self.arguments(&mut path);
                }
                plan::HEAD_PATH => {
                    path = self.hole(plan::HOLE);
                    self.arguments(&mut path);
                }
                op => self.step(op, &mut path.segments),
            }
            if let Some(qself) = qself.as_mut().filter(|_| steps_in_brackets == Some(step)) {
                qself.position = path.segments.len();
            }
        }
        path
    }

    /// Reads the generic arguments that are written after the head of a path.
    fn arguments(&mut self, head: &mut Path) {
        let arguments = PathArguments::build(self);
        if let Some(last) = head.segments.last_mut().filter(|_| !arguments.is_none()) {
            last.arguments = arguments;
        }
    }
}

/// The body of `Build::build` for a struct of each kind.
macro_rules! build_struct {
    ($builder:ident node { $($field:ident)* }) => {{
        $builder.plan.op();
        Self { $($field: Build::build($builder)),* }
    }};
    ($builder:ident sort { $($field:ident)* }) => {
        match $builder.plan.op() {
            plan::TAG => Self { $($field: Build::build($builder)),* },
            op => $builder.hole(op),
        }
    };
    ($builder:ident mended $fields:tt) => {{
        let mut node = build_struct!($builder node $fields);
        node.mend($builder.span);
        node
    }};
    ($builder:ident qualified { attrs qself path $($field:ident)* }) => {{
        $builder.plan.op();
        let (attrs, mut qself) = (Build::build($builder), Build::build($builder));
        let path = $builder.path(&mut qself);
        Self { attrs, qself, path, $($field: Build::build($builder)),* }
    }};
}

macro_rules! impl_struct {
    (custom $($rest:tt)*) => {};
    ($kind:ident $name:ident $fields:tt $first:ident $($rest:ident)*) => {
        impl Build for syn::$name {
            fn build(builder: &mut Builder) -> Self {
                build_struct!(builder $kind $fields)
            }

            prepend!($first);
        }
    };
}

macro_rules! prepend {
    (attrs) => {
        #[inline]
        fn prepend(&mut self, attributes: &mut Vec<Attribute>) {
            mend::prepend(&mut self.attrs, attributes);
        }
    };
    (sort $($variant:ident $(($($part:ident)*))?)*) => {
        #[inline]
        #[allow(unreachable_patterns, reason = "only some of the enums can grow")]
        fn prepend(&mut self, attributes: &mut Vec<Attribute>) {
            match self {
                $(Self::$variant $(($($part),*))? => { $($($part.prepend(attributes);)*)? })*
                _ => {}
            }
        }
    };
    ($($other:tt)*) => {};
}

macro_rules! no_variant {
    (sort $builder:ident $op:ident) => {
        $builder.hole($op)
    };
    (node $builder:ident $op:ident) => {
        corrupt()
    };
}

macro_rules! derive_build {
    (
        structs { $($kind:ident $struct:ident { $($field:ident)* $(; $($minor:ident)*)? })* }
        enums { $($enum_kind:ident $enum:ident { $($variant:ident $(($($part:ident)*))?)* })* }
        modifiers { $($modifiers:ident { $($modifier:ident)* })* }
        keywords { $($keyword:ident)* }
        punctuation { $($punct:ident)* }
        delimiters { $($delimiter:ident)* }
    ) => {
        $(impl_struct!($kind $struct { $($($minor)*)? $($field)* } $($field)*);)*

        $(impl Build for syn::$enum {
            fn build(builder: &mut Builder) -> Self {
                // One function for each variant keeps the frames of deep recursion small.
                const VARIANTS: &[fn(&mut Builder) -> syn::$enum] = &[$(|_builder| {
                    $($(let $part = Build::build(_builder);)*)?
                    syn::$enum::$variant $(($($part),*))?
                }),*];
                let op = builder.plan.op();
                match VARIANTS.get(usize::from(op.wrapping_sub(plan::TAG))) {
                    Some(variant) => variant(builder),
                    None => no_variant!($enum_kind builder op),
                }
            }

            prepend!($enum_kind $($variant $(($($part)*))?)*);
        })*

        $(impl Build for syn::$modifiers {
            fn build(builder: &mut Builder) -> Self {
                builder.plan.op();
                #[allow(unused_mut, reason = "some have no fields yet")]
                let mut modifiers = Self::default();
                $(modifiers.$modifier = Build::build(builder);)*
                modifiers
            }
        })*

        leaves! {
            $(syn::token::$keyword = |builder| Self { span: builder.span };)*
            $(syn::token::$punct = |builder| syn::token::$punct(builder.span);)*
            $(syn::token::$delimiter = |builder| Self { span: builder.brackets() };)*
        }
    };
}

macro_rules! leaves {
    ($($ty:ty = |$builder:ident| $build:expr;)*) => {$(
        impl Build for $ty {
            fn build($builder: &mut Builder) -> Self {
                $build
            }
        }
    )*};
}

tsm_tree::describe!(derive_build);

leaves! {
    Span = |builder| builder.span;
    u32 = |builder| usize::build(builder).try_into().unwrap_or_else(|_| corrupt());
    usize = |builder| {
        builder.plan.op();
        builder.plan.number()
    };
    Option<String> = |builder| builder.absent();
    Option<Frontmatter> = |builder| builder.absent();
    Ident = |builder| match builder.plan.op() {
        // It is cloned because `S { ref #name }` needs it twice.
        plan::HOLE => builder.slot::<Option<Ident>>().clone().unwrap_or_else(|| corrupt()),
        _ => builder.ident(),
    };
    Lit = |builder| match builder.plan.op() {
        plan::HOLE => builder.hole(plan::HOLE),
        plan::BOOL => Lit::Bool(LitBool::new(builder.plan.number() == 1, builder.span)),
        op => Lit::new(builder.literal(op)),
    };
    LitStr = |builder| match builder.plan.op() {
        plan::HOLE => builder.hole(plan::HOLE),
        op => match Lit::new(builder.literal(op)) {
            Lit::Str(lit) => lit,
            _ => corrupt(),
        },
    };
    Path = |builder| builder.path(&mut None);
    Block = |builder| {
        let mut block = build_struct!(builder sort { brace_token stmts });
        block.mend(builder.span);
        block
    };
    Generics = |builder| {
        if builder.plan.peek() != plan::GENERICS {
            return build_struct!(builder sort { lt_token gt_token params where_clause });
        }
        builder.plan.op();
        let mut generics: Generics = builder.hole(plan::HOLE);
        if builder.plan.peek() == plan::HOLE {
            generics.where_clause = None;
        }
        match (&mut generics.where_clause, Option::<WhereClause>::build(builder)) {
            (Some(own), Some(written)) => own.predicates.extend(written.predicates),
            (own @ None, written) => *own = written,
            (Some(_), None) => {}
        }
        generics
    };
    Option<WhereClause> = |builder| {
        let first = builder.plan.peek();
        if first == plan::HOLE {
            let op = builder.plan.op();
            return builder.hole(op);
        }
        let predicates = Punctuated::build(builder);
        let is_written = first == plan::END_DANGLING || !predicates.is_empty();
        is_written.then(|| WhereClause { where_token: Build::build(builder), predicates })
    };
}

impl<T: Build> Build for Option<T> {
    fn build(builder: &mut Builder) -> Self {
        if builder.plan.op() == plan::TAG {
            None
        } else {
            Some(T::build(builder))
        }
    }
}

impl<T: Build> Build for Box<T> {
    fn build(builder: &mut Builder) -> Self {
        builder.plan.op();
        Box::new(T::build(builder))
    }
}

impl<A: Build, B: Build> Build for (A, B) {
    fn build(builder: &mut Builder) -> Self {
        builder.plan.op();
        (A::build(builder), B::build(builder))
    }
}

impl<T: Build> Build for Vec<T> {
    fn build(builder: &mut Builder) -> Self {
        let mut list = Vec::new();
        loop {
            match builder.plan.op() {
                plan::ELEMENT => list.push(T::build(builder)),
                plan::SEQUENCE => list.append(builder.slot()),
                _ => return list,
            }
        }
    }
}

impl<T: Build, P: Build> Build for Punctuated<T, P> {
    fn build(builder: &mut Builder) -> Self {
        let mut list = Punctuated::new();
        loop {
            match builder.plan.op() {
                plan::END_DANGLING if !list.is_empty() => {
                    list.push_punct(P::build(builder));
                    return list;
                }
                plan::END | plan::END_DANGLING => return list,
                op => builder.step(op, &mut list),
            }
        }
    }
}
