//! Segmentation, and the rules for where a marker may stand.

use std::ops::Range;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::client::{self, Rust, Shape};
use super::control::Frame;
use super::{Checked, Validator};
use crate::segment::{self, Kind, Segment, Usage};
use crate::{Body, Error, hygiene, order};

#[derive(Default)]
pub(super) struct Splices {
    pub(super) fragments: Vec<Fragment>,
    /// Where the stretches of the binders start and where they end, each sorted.
    stretches: (Vec<usize>, Vec<usize>),
    /// How many expressions and binders have been placed so far.
    pub(super) placed: usize,
}

/// A segment, with the Rust that it holds.
pub(super) struct Fragment {
    pub(super) range: Range<usize>,
    pub(super) kind: Kind,
    /// Absent if it is `_`.
    pub(super) ty: Option<TokenStream>,
    pub(super) rust: Rust,
    pub(super) span: Span,
    usage: Usage,
    count: usize,
}

impl Splices {
    pub(super) fn of(body: &Body) -> Checked<Splices> {
        let segments = body.segments();
        let ranges: Vec<_> = segments.iter().map(|segment| segment.range.clone()).collect();
        segment::check_ranges(body.text(), &ranges)?;
        let (mut starts, mut ends) = (Vec::new(), Vec::new());
        for segment in segments.iter() {
            if let Kind::Binder { visible } = &segment.kind {
                segment::check_bounds(body.text(), visible)?;
                starts.push(visible.start);
                ends.push(visible.end);
            }
        }
        let [starts, ends] = [starts, ends].map(|offsets| order::sorted(offsets, |&offset| offset));
        let fragments =
            segments.iter().map(|segment| Fragment::of(body, segment)).collect::<Checked<_>>()?;
        Ok(Splices { fragments, stretches: (starts, ends), placed: 0 })
    }

    /// Counts a use of the segment as `wanted`.
    pub(super) fn take(&mut self, index: usize, wanted: &str) -> Checked<&Fragment> {
        let Some(fragment) = self.fragments.get_mut(index) else {
            return Err(Error::provider(
                "its expansion has a marker that the body did not give it",
            )
            .help("get a `Splice` from the `Body` of this literal"));
        };
        let noun = fragment.kind.noun();
        if noun != wanted {
            return Err(
                fragment.fault(format!("it splices this as {noun}, but uses it as {wanted}"))
            );
        }
        fragment.count += 1;
        if fragment.count > 1 && !fragment.usage.duplicated && fragment.kind != Kind::Type {
            let error = fragment.fault("its expansion uses this splice more than once");
            return Err(error.help("bind it to a variable, or declare it `.duplicated()`"));
        }
        if fragment.usage.borrowed && fragment.kind != Kind::Expr {
            return Err(fragment.fault(format!("it declares {noun} `.borrowed()`")));
        }
        self.placed += usize::from(fragment.kind != Kind::Type);
        Ok(fragment)
    }

    pub(super) fn check_all_used(&self) -> Checked {
        match self.fragments.iter().find(|fragment| fragment.count == 0 && !fragment.usage.optional)
        {
            Some(unused) => Err(unused
                .fault("its expansion never uses this splice")
                .help("use it, or declare it `.optional()`")),
            None => Ok(()),
        }
    }

    /// How many binders state that they are visible at `offset`.
    fn binders_over(&self, offset: usize) -> usize {
        let (starts, ends) = &self.stretches;
        starts.partition_point(|&start| start <= offset)
            - ends.partition_point(|&end| end <= offset)
    }
}

impl Fragment {
    fn of(body: &Body, segment: &Segment) -> Checked<Fragment> {
        let (range, noun) = (body.trim(&segment.range), segment.kind.noun());
        let tokens = body.rust(&range)?;
        if tokens.is_empty() {
            return Err(Error::new(range, format!("expected {noun}")));
        }
        let rust = client::read(&segment.kind, tokens).map_err(|problem| {
            Error::new(range.clone(), format!("this splice is not {noun}: {problem}"))
        })?;
        let ty = Some(segment.ty.clone()).filter(|ty| ty.to_string() != "_");
        let (span, usage) = (body.spans(&range).0, segment.usage.get());
        Ok(Fragment { range, kind: segment.kind.clone(), ty, rust, span, usage, count: 0 })
    }

    pub(super) fn fault(&self, message: impl std::fmt::Display) -> Error {
        Error::provider(message).at(self.range.clone())
    }

    /// Whether this is a binder that states that `range` sees it.
    pub(super) fn is_visible_in(&self, range: &Range<usize>) -> bool {
        matches!(&self.kind, Kind::Binder { visible } if visible.start <= range.start && range.end <= visible.end)
    }

    /// The client's pattern or type, fit to stand inside another.
    pub(super) fn enclosed(&self, span: Span) -> TokenStream {
        let tokens = &self.rust.tokens;
        if matches!(self.rust.shape, Shape::Loose | Shape::MutableName) {
            quote_spanned!(span=> (#tokens))
        } else {
            tokens.clone()
        }
    }
}

impl Validator<'_> {
    pub(super) fn expr_splice(&mut self, index: usize) -> Checked<TokenStream> {
        self.splices.take(index, "an expression")?;
        let fragment = &self.splices.fragments[index];
        self.check_binders(fragment)?;
        self.check_frames(fragment)?;

        let hygiene = self.hygiene.at(fragment.span);
        let (span, hidden_exits) = (hygiene.span, fragment.rust.exits.hidden);
        let borrow = |value: TokenStream| {
            if fragment.usage.borrowed { quote_spanned!(span=> &(#value)) } else { value }
        };
        let confine = |value: TokenStream| {
            if !hidden_exits || !self.frames.iter().any(Frame::catches_return) {
                return value;
            }
            // Nothing but the value itself has the type that this closure must return.
            let (confine, confined) =
                (hygiene.support("confine"), hygiene.support("MayNotReturnOrAwaitHere"));
            quote_spanned!(span=> #confine(|| #confined(#value)))
        };
        // The closure must not move out of a place, and cannot return a reference to a temporary.
        let mut value = match fragment.rust.shape {
            Shape::Place => confine(borrow(fragment.rust.tokens.clone())),
            _ => borrow(confine(fragment.rust.tokens.clone())),
        };
        if let Some(ty) = fragment.ty.clone() {
            let in_place = !self.frames.iter().any(Frame::defers);
            value = self.ascribe_segment(&ty, value, span, in_place)?;
        } else {
            value = quote_spanned!(span=> (#value));
        }
        if hidden_exits && self.frames.iter().any(|frame| matches!(frame, Frame::Loop(_))) {
            // A `break` or `continue` without a label may not leave a labelled block.
            let (label, block) =
                (hygiene.lifetime(&hygiene.own("splice")), hygiene.lenient_block(value));
            value = quote_spanned!(span=> (#label: #block));
        }
        Ok(value)
    }

    pub(super) fn type_splice(&mut self, index: usize) -> Checked<TokenStream> {
        let ty = self.splices.take(index, "a type")?.enclosed(self.hygiene.span);
        self.check_safe(&self.splices.fragments[index])?;
        self.check_self_is_the_clients(&ty)?;
        Ok(ty)
    }

    pub(super) fn check_safe(&self, fragment: &Fragment) -> Checked {
        if self.frames.contains(&Frame::Unsafe) {
            let error = fragment.fault("its expansion puts this splice inside `unsafe`");
            return Err(error.help("bind its value to a variable before the `unsafe` block"));
        }
        Ok(())
    }

    /// `Self` is the one name that cannot be made fresh.
    pub(super) fn check_self_is_the_clients(&self, rust: impl ToTokens) -> Checked {
        if self.frames.contains(&Frame::OwnSelf)
            && hygiene::mentions(&rust.into_token_stream(), &|word| word == "Self")
        {
            return Err(Error::literal(
                "`Self` cannot be used here, since the notation puts it in a type of its own",
            )
            .help("write the name of the type"));
        }
        Ok(())
    }

    fn check_frames(&self, fragment: &Fragment) -> Checked {
        self.check_safe(fragment)?;
        let caught = |exit: &str, by: &Frame| {
            Error::new(
                fragment.range.clone(),
                format!("`{exit}` cannot leave this splice, which runs in {}", by.noun()),
            )
            .help("compute the value before the literal, and splice a variable")
        };
        let undeclared = |frame: &Frame, method: &str| {
            fragment
                .fault(format!("its expansion puts this splice in {}", frame.noun()))
                .help(format!("bind its value to a variable first, or declare it `.{method}()`"))
        };
        let (Usage { repeated, deferred, .. }, exits) = (fragment.usage, fragment.rust.exits);
        for frame in &self.frames {
            match frame {
                Frame::OwnSelf => {
                    return Err(
                        fragment.fault("its expansion puts this splice in an `impl` or a type")
                    );
                }
                Frame::Loop(_) if !repeated => return Err(undeclared(frame, "repeated")),
                _ if frame.defers() && !deferred => return Err(undeclared(frame, "deferred")),
                _ => {}
            }
        }
        let catch = |frame: &Frame| {
            Some(caught(exits.loops.or(exits.function.filter(|_| frame.defers()))?, frame))
        };
        self.frames.iter().rev().find_map(catch).map_or(Ok(()), Err)
    }

    /// Controlled binding: the binders that reach a splice are those that state so.
    fn check_binders(&self, fragment: &Fragment) -> Checked {
        let (range, shared) = (&fragment.range, self.scope.shared_stretch());
        let all_stated = shared.start <= range.start && range.end <= shared.end;
        if all_stated && self.scope.binders().len() == self.splices.binders_over(range.start) {
            return Ok(());
        }
        for (index, binder) in self.splices.fragments.iter().enumerate() {
            let problem = match (self.scope.binders().contains(&index), binder.is_visible_in(range))
            {
                (true, false) => {
                    "a binder reaches this splice, which is outside the stretch that it states"
                }
                (false, true) => {
                    "a binder does not reach this splice, which is inside the stretch that it states"
                }
                _ => continue,
            };
            return Err(fragment.fault(problem).also(binder.range.clone(), "the binder"));
        }
        Ok(())
    }
}
