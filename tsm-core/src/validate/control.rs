//! Branches, loops and closures: the scopes that they open, and the jumps that they may hold.

use quote::quote_spanned;
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, Expr, Label, Lifetime, Pat, Stmt};

use super::{Checked, Validator, unknown};
use crate::Error;

/// Something around a node that changes when it runs, or what it means.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Frame {
    Loop(Option<String>),
    Labelled(String),
    Closure {
        is_async: bool,
    },
    Function {
        is_async: bool,
    },
    Async,
    Constant,
    Unsafe,
    /// An item in which `Self` is the provider's.
    OwnSelf,
}

impl Frame {
    /// Whether its contents run at another time than the expansion.
    pub(super) fn defers(&self) -> bool {
        self.catches_return() || *self == Frame::Constant
    }

    pub(super) fn catches_return(&self) -> bool {
        matches!(self, Frame::Closure { .. } | Frame::Function { .. } | Frame::Async)
    }

    pub(super) fn noun(&self) -> &'static str {
        match self {
            Frame::Loop(_) => "a loop",
            Frame::Labelled(_) => "a labelled block",
            Frame::Closure { .. } => "a closure",
            Frame::Function { .. } => "a function",
            Frame::Async => "an `async` block",
            Frame::Constant => "a constant",
            Frame::Unsafe => "an `unsafe` block",
            Frame::OwnSelf => "an item",
        }
    }
}

impl Validator<'_> {
    /// Runs `rule` inside `frame`, in a scope of its own.
    pub(super) fn framed<T>(
        &mut self,
        frame: Frame,
        rule: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        self.frames.push(frame);
        let result = self.scoped(rule);
        self.frames.pop();
        result
    }

    fn label(&self, label: Option<&mut Label>) -> Option<String> {
        let label = label?;
        let name = label.name.ident.unraw().to_string();
        label.name = self.hygiene.lifetime(&label.name.ident);
        Some(name)
    }

    pub(super) fn block_expr(&mut self, node: &mut syn::ExprBlock) -> Checked {
        self.attributes(&mut node.attrs)?;
        match self.label(node.label.as_mut()) {
            Some(label) => self.framed(Frame::Labelled(label), |this| this.block(&mut node.block)),
            None => self.block(&mut node.block),
        }
    }

    pub(super) fn special_block(
        &mut self,
        frame: Frame,
        attrs: &mut [Attribute],
        modifiers: &syn::BlockModifiers,
        block: &mut Block,
    ) -> Checked {
        modifiers.require_empty().map_err(|_| unknown(&block))?;
        self.attributes(attrs)?;
        self.framed(frame, |this| this.block(block))
    }

    pub(super) fn if_expr(&mut self, mut node: &mut syn::ExprIf) -> Checked {
        loop {
            self.attributes(&mut node.attrs)?;
            self.scoped(|this| {
                this.expr(&mut node.cond)?;
                this.block(&mut node.then_branch)
            })?;
            match node.else_branch.as_mut().map(|(_, branch)| &mut **branch) {
                Some(Expr::If(next)) => node = next,
                Some(last) => return self.expr(last),
                None => return Ok(()),
            }
        }
    }

    /// Binds in the scope of the `if`, `while` or arm whose condition it is a part of.
    pub(super) fn let_expr(&mut self, node: &mut syn::ExprLet) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.expr(&mut node.expr)?;
        let probe = self.pattern(&mut node.pat)?;
        self.apply_probe(&mut node.expr, probe);
        Ok(())
    }

    pub(super) fn match_expr(&mut self, node: &mut syn::ExprMatch) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.expr(&mut node.expr)?;
        let mut probe = Vec::new();
        for arm in &mut node.arms {
            self.attributes(&mut arm.attrs)?;
            self.scoped(|this| {
                probe.extend(this.pattern(&mut arm.pat)?);
                this.expr(&mut arm.body)
            })?;
        }
        self.apply_probe(&mut node.expr, probe);
        Ok(())
    }

    pub(super) fn loop_expr(&mut self, node: &mut syn::ExprLoop) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.framed(Frame::Loop(self.label(node.label.as_mut())), |this| this.block(&mut node.body))
    }

    pub(super) fn while_expr(&mut self, node: &mut syn::ExprWhile) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.framed(Frame::Loop(self.label(node.label.as_mut())), |this| {
            this.expr(&mut node.cond)?;
            this.block(&mut node.body)
        })
    }

    pub(super) fn for_expr(&mut self, node: &mut syn::ExprForLoop) -> Checked {
        self.attributes(&mut node.attrs)?;
        self.expr(&mut node.expr)?;
        self.framed(Frame::Loop(self.label(node.label.as_mut())), |this| {
            let binding = this.parameter_pattern(&mut node.pat, 0)?;
            this.block(&mut node.body)?;
            node.body.stmts.splice(..0, binding);
            Ok(())
        })
    }

    pub(super) fn closure(&mut self, node: &mut syn::ExprClosure) -> Checked {
        if node.modifiers.require_empty().is_err()
            || node.constness.is_some()
            || node.lifetimes.is_some()
        {
            return Err(unknown(node));
        }
        self.attributes(&mut node.attrs)?;
        self.framed(Frame::Closure { is_async: node.asyncness.is_some() }, |this| {
            let mut bindings = Vec::new();
            for (position, input) in node.inputs.iter_mut().enumerate() {
                bindings.extend(this.parameter_pattern(input, position)?);
            }
            this.walk(|this| this.visit_return_type_mut(&mut node.output))?;
            this.expr(&mut node.body)?;
            if !bindings.is_empty() {
                let body = &node.body;
                *node.body =
                    Expr::Verbatim(quote_spanned!(this.hygiene.span=> { #(#bindings)* #body }));
            }
            Ok(())
        })
    }

    /// A pattern whose value is not written out. If it needs a probe, a variable takes its place,
    /// and the result is the `let` that binds it from there.
    pub(super) fn parameter_pattern(
        &mut self,
        pat: &mut Pat,
        position: usize,
    ) -> Checked<Option<Stmt>> {
        let probe = self.pattern(pat)?;
        if probe.is_empty() {
            return Ok(None);
        }
        let pat = match pat {
            Pat::Type(typed) => &mut *typed.pat,
            pat => pat,
        };
        let variable = self.hygiene.own(&format!("item_{position}"));
        let mut value = Expr::Verbatim(quote::quote!(#variable));
        self.apply_probe(&mut value, probe);
        let pat = std::mem::replace(pat, Pat::Verbatim(quote::quote!(#variable)));
        Ok(Some(Stmt::Expr(
            Expr::Verbatim(quote_spanned!(self.hygiene.span=> let #pat = #value;)),
            None,
        )))
    }

    /// `break`, `continue`, `return`, `?` and `.await` need their target inside the expansion.
    pub(super) fn jump(&mut self, expr: &mut Expr) -> Checked {
        let function = self.frames.iter().rev().find(|frame| frame.defers());
        let returns = function.is_some_and(Frame::catches_return);
        let awaits = matches!(
            function,
            Some(
                Frame::Async
                    | Frame::Closure { is_async: true }
                    | Frame::Function { is_async: true }
            )
        );
        let (word, stays) = match &*expr {
            Expr::Break(node) => ("break", self.has_target(node.label.as_ref())),
            Expr::Continue(node) => ("continue", self.has_target(node.label.as_ref())),
            Expr::Return(_) => ("return", returns),
            Expr::Try(_) => ("?", returns),
            _ => (".await", awaits),
        };
        if !stays {
            return Err(Error::provider(format!("its expansion has a `{word}` that would act on the client's code"))
                .help("expand to a value, such as a `Result` or a future, and leave the rest to the client"));
        }
        let (attrs, label, operand) = match expr {
            Expr::Break(node) => (&mut node.attrs, &mut node.label, node.expr.as_mut()),
            Expr::Continue(node) => (&mut node.attrs, &mut node.label, None),
            _ => return self.walk(|this| visit_mut::visit_expr_mut(this, expr)),
        };
        *label = label.as_ref().map(|label| self.hygiene.lifetime(&label.ident));
        self.attributes(attrs)?;
        operand.map_or(Ok(()), |operand| self.expr(operand))
    }

    fn has_target(&self, label: Option<&Lifetime>) -> bool {
        let wanted = label.map(|label| label.ident.unraw().to_string());
        self.frames.iter().rev().take_while(|frame| !frame.defers()).any(|frame| {
            match (frame, &wanted) {
                (Frame::Loop(_), None) => true,
                (Frame::Loop(Some(name)) | Frame::Labelled(name), Some(wanted)) => name == wanted,
                _ => false,
            }
        })
    }
}
