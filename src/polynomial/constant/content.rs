//! What a list of integer polynomials in π or e has in common.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::number::{Ring, integer};
use crate::polynomial::{IntPoly, gcd};
use crate::task;

/// Divides non-zero polynomials by their gcd, its whole factor included, and returns that. It has a
/// positive leading coefficient.
pub fn remove_content(mut all: Vec<&mut IntPoly>) -> IntPoly {
    // The gcd starts from the shortest, and so it is soonest seen to be 1.
    all.sort_by_key(|p| (p.degree(), p.leading().bits()));
    let whole = remove_whole_content(&mut all);
    remove_polynomial_content(&mut all).map(|c| c.times(&whole))
}

fn remove_whole_content(all: &mut [&mut IntPoly]) -> BigInt {
    let mut common = BigInt::zero();
    for c in all.iter().flat_map(|p| p.coefficients().iter().rev()) {
        task::checkpoint();
        common = integer::gcd(&common, c);
        if common.is_one() {
            return common;
        }
    }
    for p in all {
        **p = p.map(|c| c.over(&common));
    }
    common
}

fn remove_polynomial_content(all: &mut [&mut IntPoly]) -> IntPoly {
    let Some(first) = all.first().filter(|p| p.degree() > 0) else {
        return IntPoly::one();
    };
    let mut common = IntPoly::clone(first).primitive().part.with_positive_lead();
    let mut quotients = vec![IntPoly::new(vec![first.leading().over(common.leading())])];
    for p in &all[1..] {
        let split = gcd(&common, p);
        if split.divisor.degree() == 0 {
            return IntPoly::one();
        }
        if split.left.degree() > 0 {
            for earlier in &mut quotients {
                *earlier = earlier.times(&split.left);
            }
        }
        quotients.push(split.right);
        common = split.divisor;
    }
    for (p, quotient) in all.iter_mut().zip(quotients) {
        **p = quotient;
    }
    common
}

/// Returns the least common multiple of non-zero polynomials, up to the sign.
pub fn least_common_multiple<'a>(all: impl IntoIterator<Item = &'a IntPoly>) -> IntPoly {
    let mut multiple = IntPoly::one();
    for p in all {
        if *p == multiple {
            continue;
        }
        let mut missing = p.clone();
        remove_content(vec![&mut missing, &mut multiple.clone()]);
        multiple = multiple.times(&missing);
    }
    multiple
}
