//! Limits on input. Each is checked on an estimate, before the work that it guards.

pub const DEGREE: usize = 10_000;
pub const COEFFICIENT_BITS: u64 = 1 << 20;
pub const INPUT_BYTES: usize = 16 << 20;
pub const MATRIX: usize = 100;
pub const COMPARISONS: usize = 100;
pub const NESTING: usize = 200;
pub const PARAMETERS: usize = crate::polynomial::Monomial::LETTERS - 1;

/// This bounds all the coefficients of one polynomial together.
pub const TOTAL_BITS: u64 = 1 << 28;

/// This bounds all the intermediate results of one input together, so that many large ones cannot
/// add up to a long wait.
pub const WORK_BITS: u64 = 1 << 31;

/// What a term takes besides its coefficient's digits.
pub const TERM_BITS: f64 = 384.0;
