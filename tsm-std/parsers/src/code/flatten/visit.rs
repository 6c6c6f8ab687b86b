//! Statements, patterns and types. syn walks whatever binds nothing.

use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Pat, Stmt, Type};

use super::Flattener;
use crate::code::precedence::{COMPARISON, LOOSE};

impl VisitMut for Flattener<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        self.operand(expr, LOOSE);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let mark = self.scope.mark();
        block.stmts.iter_mut().for_each(|statement| self.visit_stmt_mut(statement));
        self.scope.release(mark);
    }

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        match statement {
            Stmt::Local(local) => {
                if let Some(init) = &mut local.init {
                    self.operand(
                        &mut init.expr,
                        if init.diverge.is_some() { COMPARISON } else { LOOSE },
                    );
                    init.diverge.iter_mut().for_each(|(_, block)| self.control(block));
                }
                self.bind_pattern(&mut local.pat);
            }
            Stmt::Expr(expr, _) => self.visit_expr_mut(expr),
            Stmt::Macro(call) => {
                let mut expr =
                    Expr::Macro(syn::ExprMacro { attrs: Vec::new(), mac: call.mac.clone() });
                self.visit_expr_mut(&mut expr);
                *statement = Stmt::Expr(expr, call.semi_token);
            }
            Stmt::Item(item) => {
                let first =
                    item.to_token_stream().into_iter().next().map(|token| token.to_string());
                self.refuse(
                    &first.unwrap_or_default(),
                    "an item in quoted code could capture a name in the code spliced under it"
                        .to_owned(),
                    "declare it outside the quote, and beside the generated code",
                );
                *statement = Stmt::Expr(Expr::PLACEHOLDER, None);
            }
        }
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        match pattern {
            Pat::Ident(syn::PatIdent { by_ref, mutability, ident, subpat, .. }) => {
                let name = ident.to_string();
                // As in rustc's own lints, a capital marks a constant or a variant.
                if name.starts_with(char::is_uppercase)
                    && by_ref.is_none()
                    && mutability.is_none()
                    && subpat.is_none()
                {
                    return;
                }
                if self.scope.find_since(self.pattern_start, &name).is_none() {
                    self.scope.bind(&name, mutability.is_some());
                }
                let variable = self.mention(&name);
                let subpattern = subpat.as_mut().map(|(at, inner)| {
                    self.visit_pat_mut(inner);
                    quote!(#at #inner)
                });
                *pattern = Pat::Verbatim(quote!(#by_ref #mutability #variable #subpattern));
            }
            Pat::Struct(fields) => {
                fields
                    .fields
                    .iter_mut()
                    .for_each(|field| field.colon_token = Some(Default::default()));
                visit_mut::visit_pat_struct_mut(self, fields);
            }
            Pat::Macro(call) => {
                let name = call
                    .mac
                    .path
                    .segments
                    .last()
                    .map(|last| last.ident.to_string())
                    .unwrap_or_default();
                self.refuse(
                    &name,
                    format!("cannot tell which variables `{name}!` binds"),
                    "write the pattern out",
                );
            }
            Pat::Range(_) => {}
            _ => visit_mut::visit_pat_mut(self, pattern),
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        if let Type::Path(path) = ty {
            if let Some(index) = path
                .path
                .get_ident()
                .filter(|_| path.qself.is_none())
                .and_then(|name| self.lifted(name))
            {
                *ty =
                    Type::Verbatim(self.atoms.placeholder(vec![quote!(Atom::LiftedType(#index))]));
                return;
            }
            self.qualify(&mut path.qself, &mut path.path);
        }
        match ty {
            // A length is a constant, and stays text.
            Type::Array(array) => self.visit_type_mut(&mut array.elem),
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut syn::GenericArgument) {
        if !matches!(argument, syn::GenericArgument::Const(_) | syn::GenericArgument::AssocConst(_))
        {
            visit_mut::visit_generic_argument_mut(self, argument);
        }
    }
}
