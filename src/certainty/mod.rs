//! How certain a root is, if each coefficient may be off by a small share of itself.
//!
//! Let w(x) = Σ|aₖ||x|ᵏ be the *weight* of p. Under a relative error E < 1 in the coefficients,
//! p(x) may be anything within E·w(x). So the *share* |p|/w is the least error that makes x a root.
//! On either side of 0 the weight is a polynomial, and so everything here is exact.

mod bands;
mod condition;
mod margin;
mod near_miss;
mod noise;
mod separation;
mod side;

pub use bands::{Band, Certain, bands};
pub use condition::condition;
pub use margin::{Dip, Extremes, Gap, gap, near_miss_margin};
pub use near_miss::{NearMiss, near_misses};
pub use noise::{Envelopes, Noise};
pub use separation::separation_bound;
pub use side::Side;

#[cfg(test)]
mod tests;

/// Values are worked out to this many bits, which leaves three digits safe after a few products.
const ACCURACY: u64 = 32;
