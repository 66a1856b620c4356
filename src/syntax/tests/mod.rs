//! What the reader makes of each notation, and what it refuses.

mod exponents;
mod functions;
mod meanings;
mod notations;
mod record;
mod refusals;
mod sizes;
mod tables;

use crate::testing::poly;

fn assert_all_read_as(plain: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(
            poly(text).coefficients(),
            poly(plain).coefficients(),
            "{text}"
        );
    }
}
