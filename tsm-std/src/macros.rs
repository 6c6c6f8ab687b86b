//! The macros that clients call. They are `macro_rules!` so that they can hand `$crate` on.

/// Applies a notation to a body, as an expression.
///
/// The notation is any path, with type arguments if it has parameters. The body is a string or, if
/// the notation takes them, tokens in brackets. The result has the type that the notation declares.
/// A macro that is no notation is an error here, so what `tsm!` expands to has been validated.
///
/// ```
/// # use tsm_std as tsm;
/// # #[cfg(feature = "collections")] {
/// use tsm::{collections::list, tsm};
///
/// let rest = [3, 4];
/// assert_eq!(tsm!(list<Vec<u32>>, "1, 2, ..rest"), [1, 2, 3, 4]);
/// # }
/// ```
///
/// Under `#[tsm::literals]` it is also a pattern and a type, and may leave out the notation.
#[macro_export]
macro_rules! tsm {
    (this_macro_is_not_a_notation this_macro_is_not_a_notation confirm) => {
        $crate::__private::seal(true)
    };
    (this_macro_is_not_a_notation this_macro_is_not_a_notation resume $site:tt) => {
        $crate::__private::resume! { $crate [] $site }
    };
    ($($input:tt)*) => {
        $crate::__private::open(
            /** a literal is a pattern only under #[tsm::literals]: put that on the function */
            $crate::__private::front! { $crate parser $($input)* }
        )
    };
}

/// Applies a notation to a body, as a real pattern, which the compiler checks for exhaustiveness.
///
/// ```
/// # use tsm_std as tsm;
/// # #[cfg(feature = "collections")] {
/// use tsm::{collections::slice, tsm_pat};
///
/// let tsm_pat!(slice, "first, ..others") = [1, 2, 3];
/// assert_eq!((first, others), (1, [2, 3]));
/// # }
/// ```
#[macro_export]
macro_rules! tsm_pat {
    ($($input:tt)*) => { $crate::__private::front! { $crate pattern $($input)* } };
}

/// Applies a notation to a body, as a type.
///
/// ```
/// # use tsm_std as tsm;
/// # #[cfg(feature = "rstr")] {
/// use tsm::{rstr, tsm_type};
///
/// type Zip = tsm_type!(rstr, "[0-9]{5}");
/// assert!("02139".parse::<Zip>().is_ok());
/// # }
/// ```
#[macro_export]
macro_rules! tsm_type {
    ($($input:tt)*) => { $crate::__private::front! { $crate type $($input)* } };
}

/// Says what a literal does: a `&'static str` with its notation, type, segments and final expansion.
///
/// It takes the arguments of [`tsm!`]. `pattern`, `view` or `type` before the notation asks for that
/// sort. The splices are neither run nor type-checked.
///
/// ```
/// # use tsm_std as tsm;
/// tsm::syntax! {
///     syntax twice at u32 {
///         grammar { twice = "2 x" n:@expr(u32) => { 2 * #n }; }
///     }
/// }
///
/// assert_eq!(tsm::explain!(twice, "2 x n + 1"), "\
/// notation: twice, as an expression
/// type: u32
/// segments:
///     4..9 `n + 1`: an expression of type u32
/// expansion:
///     identity::<u32>(2 * identity::<u32>(n + 1))");
/// ```
///
/// In a crate that does not compile, `const _: () = panic!("{}", tsm::explain!(…));` shows the text.
#[macro_export]
macro_rules! explain {
    ($($input:tt)*) => { $crate::__private::explain! { $crate $($input)* } };
}

/// Defines notations.
///
/// ```
/// # use tsm_std as tsm;
/// # #[cfg(feature = "collections")] {
/// # use tsm_std_parsers as my_parsers;
/// tsm::syntax! {
///     /// These docs, and the declared type, appear in rustdoc.
///     syntax list<C: FromIterator<T>, T> at C {
///         parser = my_parsers::list;
///     }
///     syntax bytes = list<Vec<u8>>;
/// }
///
/// assert_eq!(bytes!("1, 2"), [1, 2]);
/// # }
/// ```
///
/// | entry | meaning |
/// |---|---|
/// | `uses { Name = path, … }` | all that an expansion may name, besides the standard library |
/// | `grammar { rules }` | a grammar for `tsm!`, and for `tsm_pat!` if its actions are patterns |
/// | `parser = path;` | the parser for `tsm!` |
/// | `pattern = path;` | the parser for `tsm_pat!` |
/// | `view = path;` | the parser for a view pattern under `#[tsm::literals]` |
/// | `type = path;` | the parser for `tsm_type!` |
///
/// Each parser may declare a type of its own, as in `view at str = path;`.
///
/// Paths are resolved at the definition, and the names of the standard prelude are always the real
/// ones. A path that starts with `crate::` works everywhere. Any other works in the root of a
/// crate, and in a private definition that is used in its own module.
#[macro_export]
macro_rules! syntax {
    ($($input:tt)*) => { $crate::__private::definitions! { $crate $($input)* } };
}

/// What the macro of every notation calls, with its four parsers and its signature. The `$crate`
/// that it hands to a parser has a span of this crate's edition.
///
/// The doc comments are errors only where the call is parsed as a pattern, and the compiler then
/// quotes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __dispatch {
    ([$($parser:tt)*] $pattern:tt $view:tt $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation parser $request:tt) => {
        $crate::__private::seal($($parser)*! { $crate parser $signature $request })
    };
    ($parser:tt [$($pattern:tt)*] $view:tt $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation pattern $request:tt) => {
        $($pattern)*! { $crate pattern $signature $request }
    };
    ($parser:tt $pattern:tt [$($view:tt)*] $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation view $request:tt) => {
        $($view)*! { $crate view $signature $request }
    };
    ($parser:tt $pattern:tt $view:tt [$($type:tt)*] $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation type $request:tt) => {
        $($type)*! { $crate type $signature $request }
    };
    ($parser:tt $pattern:tt $view:tt $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation confirm) => {
        $crate::__private::seal(true)
    };
    ($parser:tt $pattern:tt $view:tt $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation describe [$($asker:tt)*] $state:tt) => {
        $($asker)*! { $crate [$parser $pattern $view $type $signature] $state }
    };
    ($parser:tt $pattern:tt $view:tt $type:tt $signature:tt
        this_macro_is_not_a_notation this_macro_is_not_a_notation resume $site:tt) => {
        $crate::__private::resume! { $crate [$parser $pattern $view $type $signature] $site }
    };
    ([$($parser:tt)*] $pattern:tt $view:tt $type:tt $signature:tt $($body:tt)*) => {
        $crate::__private::identity(
            /** a literal is a pattern only under #[tsm::literals], with a string or a group as its body */
            $($parser)*! { $crate parser $signature [[] [] [$($body)*] []] }
        )
    };
}
