//! The one description of syn's tree.

/// Calls `$derive!` with every node of syn's tree and its fields.
///
/// Fields after a `;` are *minor*: they do not affect a match. In a plan they come first. The word
/// before a node is its kind:
///
/// - `node`: nothing but its fields.
/// - `sort`: a hole may stand for it.
/// - `custom`: a sort whose builder is written by hand.
/// - `qualified`: its `qself` counts segments of its `path`, which a hole may add to.
/// - `mended`: syn would misprint some fillings, so the builder adjusts them.
///
/// Names, literals, token streams and `where` clauses are leaves, written by hand.
#[macro_export]
macro_rules! describe {
    ($derive:ident) => {
        $derive! {
            structs {
                node Abi { extern_token name }
                node AngleBracketedGenericArguments { lt_token args gt_token; colon2_token }
                sort Arm { attrs pat fat_arrow_token body; comma }
                node AssocConst { ident generics eq_token value }
                node AssocType { ident generics eq_token ty }
                sort Attribute { pound_token style bracket_token meta }
                custom Block { brace_token stmts }
                node BoundLifetimes { for_token lt_token lifetimes gt_token }
                node ConstParam { attrs const_token ident colon_token ty default }
                node Constraint { ident generics colon_token bounds }
                node ExprArray { attrs bracket_token elems }
                node ExprAssign { attrs left eq_token right }
                node ExprAsync { attrs async_token capture modifiers block }
                node ExprAwait { attrs base dot_token await_token }
                node ExprBinary { attrs left op right }
                node ExprBlock { attrs label block }
                node ExprBreak { attrs break_token label expr }
                node ExprCall { attrs func paren_token args }
                mended ExprCast { attrs expr as_token ty }
                mended ExprClosure {
                    attrs lifetimes modifiers constness asyncness capture inputs_begin inputs
                    inputs_end output body
                }
                node ExprConst { attrs const_token modifiers block }
                node ExprContinue { attrs continue_token label }
                node ExprField { attrs base dot_token member }
                node ExprForLoop { attrs label for_token pat in_token expr body }
                node ExprGroup { attrs group_token expr }
                node ExprIf { attrs if_token cond then_branch else_branch }
                node ExprIndex { attrs expr bracket_token index }
                node ExprInfer { attrs underscore_token }
                node ExprLet { attrs let_token pat eq_token expr }
                node ExprLit { attrs lit }
                node ExprLoop { attrs label loop_token body }
                node ExprMacro { attrs mac }
                node ExprMatch { attrs match_token expr brace_token arms }
                node ExprMethodCall { attrs receiver dot_token method turbofish paren_token args }
                node ExprParen { attrs paren_token expr }
                qualified ExprPath { attrs qself path }
                node ExprRange { attrs start limits end }
                node ExprRawAddr { attrs and_token raw mutability expr }
                node ExprReference { attrs and_token mutability expr }
                node ExprRepeat { attrs bracket_token expr semi_token len }
                node ExprReturn { attrs return_token expr }
                qualified ExprStruct { attrs qself path brace_token fields dot2_token rest }
                node ExprTry { attrs expr question_token }
                node ExprTryBlock { attrs try_token modifiers block }
                node ExprTuple { attrs paren_token elems }
                node ExprUnary { attrs op expr }
                node ExprUnsafe { attrs unsafe_token block }
                node ExprWhile { attrs label while_token cond body }
                node ExprYield { attrs yield_token expr }
                sort Field { attrs vis modifiers ident colon_token ty default }
                sort FieldPat { attrs member pat; colon_token }
                sort FieldValue { attrs member expr; colon_token }
                node FieldsNamed { brace_token named }
                node FieldsUnnamed { paren_token unnamed }
                node File { attrs items; shebang frontmatter }
                node FnPtrVariadic { attrs name dots; comma }
                node ForeignItemFn { attrs vis modifiers sig semi_token }
                node ForeignItemMacro { attrs mac semi_token }
                node ForeignItemStatic {
                    attrs vis safety static_token mutability ident colon_token ty semi_token
                }
                node ForeignItemType { attrs vis modifiers type_token ident generics semi_token }
                custom Generics { params where_clause; lt_token gt_token }
                node ImplItemConst {
                    attrs vis modifiers const_token ident generics colon_token ty eq_token expr
                    semi_token
                }
                node ImplItemFn { attrs vis modifiers sig block }
                node ImplItemMacro { attrs mac semi_token }
                node ImplItemType {
                    attrs vis modifiers type_token ident generics eq_token ty semi_token
                }
                node Index { index span }
                node ItemConst {
                    attrs vis modifiers const_token ident generics colon_token ty eq_token expr
                    semi_token
                }
                node ItemEnum { attrs vis enum_token ident generics brace_token variants }
                node ItemExternCrate { attrs vis extern_token crate_token ident rename semi_token }
                node ItemFn { attrs vis modifiers sig block }
                node ItemForeignMod { attrs unsafety abi brace_token items }
                mended ItemImpl {
                    attrs modifiers unsafety impl_token generics trait_ self_ty brace_token items
                }
                node ItemMacro { attrs ident mac semi_token }
                node ItemMod { attrs vis unsafety mod_token ident content semi }
                node ItemStatic {
                    attrs vis static_token mutability ident colon_token ty eq_token expr semi_token
                }
                mended ItemStruct { attrs vis struct_token ident generics fields; semi_token }
                node ItemTrait {
                    attrs vis modifiers unsafety trait_token ident generics supertraits brace_token
                    items; colon_token
                }
                node ItemTraitAlias {
                    attrs vis trait_token ident generics eq_token bounds semi_token
                }
                node ItemType {
                    attrs vis modifiers type_token ident generics eq_token ty semi_token;
                    where_clause_placement
                }
                node ItemUnion { attrs vis union_token ident generics fields }
                node ItemUse { attrs vis use_token leading_colon tree semi_token }
                node Label { name colon_token }
                sort Lifetime { apostrophe ident }
                node LifetimeParam { attrs lifetime bounds; colon_token }
                mended Local { attrs let_token modifiers pat init semi_token }
                node LocalInit { eq_token expr diverge }
                node Macro { path bang_token delimiter tokens }
                node MetaList { path delimiter tokens }
                node MetaNameValue { path eq_token value }
                sort NamedArg { attrs name ty }
                mended ParenthesizedGenericArguments { paren_token inputs output }
                node PatGuard { attrs pat if_token guard }
                mended PatIdent { attrs by_ref mutability ident subpat }
                mended PatOr { attrs cases; leading_vert }
                node PatParen { attrs paren_token pat }
                mended PatReference { attrs and_token mutability pat }
                node PatRest { attrs dot2_token }
                mended PatSlice { attrs bracket_token elems }
                qualified PatStruct { attrs qself path brace_token fields rest }
                node PatTuple { attrs paren_token elems }
                qualified PatTupleStruct { attrs qself path paren_token elems }
                mended PatType { attrs pat colon_token ty }
                node PatWild { attrs underscore_token }
                custom Path { leading_colon segments }
                sort PathSegment { ident arguments }
                node PreciseCapture { use_token lt_token params gt_token }
                node PredicateLifetime { attrs lifetime colon_token bounds }
                node PredicateType { attrs lifetimes bounded_ty colon_token bounds }
                node QSelf { lt_token ty position as_token gt_token }
                node Receiver { attrs mutability self_token kind }
                sort Signature {
                    constness asyncness safety abi fn_token ident generics paren_token inputs
                    variadic output
                }
                node StmtMacro { attrs mac semi_token }
                node TraitBound { lifetimes modifiers maybe path; paren_token }
                node TraitItemConst {
                    attrs modifiers const_token ident generics colon_token ty default semi_token
                }
                node TraitItemFn { attrs modifiers sig default semi_token }
                node TraitItemMacro { attrs mac semi_token }
                node TraitItemType {
                    attrs modifiers type_token ident generics bounds default semi_token; colon_token
                }
                node TypeArray { attrs bracket_token elem semi_token len }
                mended TypeFnPtr {
                    attrs lifetimes unsafety abi fn_token paren_token inputs variadic output
                }
                node TypeGroup { attrs group_token elem }
                node TypeImplTrait { attrs impl_token bounds }
                node TypeInfer { attrs underscore_token }
                node TypeMacro { attrs mac }
                node TypeNever { attrs bang_token }
                node TypeParam { attrs ident bounds default; colon_token }
                node TypeParen { attrs paren_token elem }
                qualified TypePath { attrs qself path }
                mended TypePtr { attrs star_token mutability elem }
                mended TypeReference { attrs and_token lifetime mutability elem }
                node TypeSlice { attrs bracket_token elem }
                node TypeTraitObject { attrs dyn_token bounds }
                node TypeTuple { attrs paren_token elems }
                node UseGlob { star_token }
                node UseGroup { brace_token items }
                node UseName { ident }
                node UsePath { ident colon2_token tree }
                node UseRename { ident as_token rename }
                node Variadic { attrs pat dots; comma }
                sort Variant { attrs ident fields discriminant }
                node VisRestricted { pub_token paren_token in_token path }
            }
            enums {
                node AttrStyle { Outer Inner(a) }
                sort BinOp {
                    Add(a) Sub(a) Mul(a) Div(a) Rem(a) And(a) Or(a) BitXor(a) BitAnd(a) BitOr(a)
                    Shl(a) Shr(a) Eq(a) Lt(a) Le(a) Ne(a) Ge(a) Gt(a) AddAssign(a) SubAssign(a)
                    MulAssign(a) DivAssign(a) RemAssign(a) BitXorAssign(a) BitAndAssign(a)
                    BitOrAssign(a) ShlAssign(a) ShrAssign(a)
                }
                sort CapturedParam { Lifetime(a) Ident(a) }
                sort Expr {
                    Array(a) Assign(a) Async(a) Await(a) Binary(a) Block(a) Break(a) Call(a) Cast(a)
                    Closure(a) Const(a) Continue(a) Field(a) ForLoop(a) Group(a) If(a) Index(a)
                    Infer(a) Let(a) Lit(a) Loop(a) Macro(a) Match(a) MethodCall(a) Paren(a) Path(a)
                    Range(a) RawAddr(a) Reference(a) Repeat(a) Return(a) Struct(a) Try(a)
                    TryBlock(a) Tuple(a) Unary(a) Unsafe(a) Verbatim(a) While(a) Yield(a)
                }
                sort Fields { Named(a) Unnamed(a) Unit }
                sort FnArg { Receiver(a) Typed(a) }
                sort ForeignItem { Fn(a) Static(a) Type(a) Macro(a) Verbatim(a) }
                sort GenericArgument {
                    Lifetime(a) Type(a) Const(a) AssocType(a) AssocConst(a) Constraint(a)
                }
                sort GenericParam { Lifetime(a) Type(a) Const(a) }
                sort ImplItem { Const(a) Fn(a) Type(a) Macro(a) Verbatim(a) }
                sort Item {
                    Const(a) Enum(a) ExternCrate(a) Fn(a) ForeignMod(a) Impl(a) Macro(a) Mod(a)
                    Static(a) Struct(a) Trait(a) TraitAlias(a) Type(a) Union(a) Use(a) Verbatim(a)
                }
                node MacroDelimiter { Paren(a) Brace(a) Bracket(a) }
                sort Member { Named(a) Unnamed(a) }
                sort Meta { Path(a) List(a) NameValue(a) }
                sort Pat {
                    Const(a) Guard(a) Ident(a) Lit(a) Macro(a) Or(a) Paren(a) Path(a) Range(a)
                    Reference(a) Rest(a) Slice(a) Struct(a) Tuple(a) TupleStruct(a) Type(a)
                    Verbatim(a) Wild(a)
                }
                sort PathArguments { None AngleBracketed(a) Parenthesized(a) }
                node PointerMutability { Const(a) Mut(a) }
                node RangeLimits { HalfOpen(a) Closed(a) }
                node ReceiverKind { Value Reference(a b c) Typed(a b) }
                sort ReturnType { Default Type(a b) }
                node Safety { Safe(a) Unsafe(a) Default }
                node StaticMutability { Mut(a) None }
                sort Stmt { Local(a) Item(a) Expr(a b) Macro(a) }
                sort TraitItem { Const(a) Fn(a) Type(a) Macro(a) Verbatim(a) }
                sort Type {
                    Array(a) FnPtr(a) Group(a) ImplTrait(a) Infer(a) Macro(a) Never(a) Paren(a)
                    Path(a) Ptr(a) Reference(a) Slice(a) TraitObject(a) Tuple(a) Verbatim(a)
                }
                sort TypeParamBound { Trait(a) Lifetime(a) PreciseCapture(a) Verbatim(a) }
                node UnOp { Deref(a) Not(a) Neg(a) }
                sort UseTree { Path(a) Name(a) Rename(a) Glob(a) Group(a) }
                sort Visibility { Public(a) Restricted(a) Inherited }
                node WhereClausePlacement { Early Late }
                sort WherePredicate { Lifetime(a) Type(a) }
            }
            modifiers {
                BlockModifiers {}
                ClosureModifiers {}
                ConstModifiers { defaultness }
                FieldModifiers {}
                FnModifiers { defaultness }
                ImplModifiers { defaultness polarity }
                LocalModifiers {}
                TraitBoundModifiers {}
                TraitModifiers { auto_token }
                TypeModifiers { defaultness }
            }
            keywords {
                As Async Auto Await Break Const Continue Crate Default Dyn Else Enum Extern Fn For
                Group If Impl In Let Loop Match Mod Move Mut Pub Raw Ref Return Safe SelfValue
                Static Struct Trait Try Type Union Unsafe Use Where While Yield
            }
            punctuation {
                And AndAnd AndEq At Caret CaretEq Colon Comma Dot DotDot DotDotDot DotDotEq Eq EqEq
                FatArrow Ge Gt Le Lt Minus MinusEq Ne Not Or OrEq OrOr PathSep Percent PercentEq
                Plus PlusEq Pound Question RArrow Semi Shl ShlEq Shr ShrEq Slash SlashEq Star StarEq
                Underscore
            }
            delimiters { Brace Bracket Paren }
        }
    };
}
