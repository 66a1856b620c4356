//! Running a loop with the widest vector instructions that this processor has.

use pulp::{Arch, Simd, WithSimd};

#[cfg(test)]
thread_local! {
    /// This lets a test take the path of a processor without vector extensions.
    pub static PORTABLE: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Compiles `work` once for each instruction set, and runs the best. Only code that is inlined into
/// `work` benefits, so the closure and what it calls must be `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    struct Work<F>(F);
    impl<T, F: FnOnce() -> T> WithSimd for Work<F> {
        type Output = T;
        #[inline(always)]
        fn with_simd<S: Simd>(self, _: S) -> T {
            (self.0)()
        }
    }
    #[cfg(test)]
    if PORTABLE.get() {
        return Arch::Scalar.dispatch(Work(work));
    }
    Arch::new().dispatch(Work(work))
}
