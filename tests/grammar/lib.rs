//! A grammar that the tests use from another crate.

pub mod units {
    //! Lengths.

    /// A length.
    #[derive(Debug, PartialEq)]
    pub struct Metres<T>(pub T);

    tsm::syntax! {
        /// A splice and a unit.
        pub syntax length<T: std::ops::Mul<Output = T> + From<u16>> at crate::units::Metres<T> {
            uses { Metres = crate::units::Metres }
            grammar {
                /// A rule may have docs.
                length = "{" n:@expr(T) "}" unit:unit => { Metres(#n * <T as From<u16>>::from(#unit)) };
                unit = "km" => { 1000 } | "m" => { 1 };
            }
        }
        /// A length with a fraction.
        pub syntax real = length<f64>;
    }
}
