// Appended to the copy of `validate/mod.rs`: what the switches call.

pub(crate) fn is_mutant(number: usize) -> bool {
    static ACTIVE: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("TSM_MUTANT").ok()?.parse().ok());
    *ACTIVE == Some(number)
}

impl Validator<'_> {
    fn scoped_unless<T>(&mut self, skip: bool, rule: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        if skip { rule(self) } else { self.scoped(rule) }
    }

    fn framed_unless<T>(
        &mut self,
        skip: bool,
        frame: control::Frame,
        rule: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Checked<T> {
        if skip { self.scoped(rule) } else { self.framed(frame, rule) }
    }
}
