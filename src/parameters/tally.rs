//! Counting the roots of a family at one value of its parameter, a factor at a time.

use super::counter::{Counter, Symbolic};
use super::principal::Distinct;
use crate::number::Rational;
use crate::polynomial::Factor;

#[derive(PartialEq)]
pub struct Tally {
    pub distinct: Distinct,
    pub with_multiplicity: Option<usize>,
}

/// `Parts` holds a family in the form in which its roots are counted.
pub struct Parts {
    pub whole: Symbolic,
    /// Wherever the whole is not 0 throughout, it is a multiple of the product of these powers. They
    /// may have roots in common.
    pub factors: Vec<Factor<Symbolic>>,
    /// No zero of this is a root.
    pub excluded: Symbolic,
}

impl Parts {
    /// Returns positive multiples of the parts at a value of the parameter.
    pub fn at(&self, value: &Rational) -> Self {
        let at_value = |p: &Symbolic| {
            let numbers = p.map(|c| c.value(value)).cleared();
            numbers.map(|c| c.clone().into())
        };
        let factors = self.factors.iter();
        Self {
            whole: at_value(&self.whole),
            factors: factors.map(|f| f.as_ref().map(at_value)).collect(),
            excluded: at_value(&self.excluded),
        }
    }

    /// Counts the roots at the counter's value. `distinct` counts those of any trimmed polynomial.
    pub fn tally(
        &self,
        counter: &mut Counter,
        distinct: &mut impl FnMut(&mut Counter, &Symbolic) -> usize,
    ) -> Tally {
        let whole = counter.trimmed(&self.whole);
        let excluded = counter.trimmed(&self.excluded);
        if whole.is_zero() || excluded.is_zero() {
            let distinct = if excluded.is_zero() {
                Distinct::Undefined
            } else {
                Distinct::Everywhere
            };
            return Tally {
                distinct,
                with_multiplicity: None,
            };
        }
        let mut count = |counter: &mut Counter, p: &Symbolic| {
            if p.degree() == 0 {
                return 0;
            }
            if excluded.degree() == 0 {
                return distinct(counter, p);
            }
            let at_poles = counter.pair(p, &excluded).gcd;
            distinct(counter, p) - distinct(counter, &at_poles)
        };

        let mut different = 0;
        let mut with_multiplicity = 0;
        let mut counted = Vec::new();
        for factor in &self.factors {
            let p = counter.trimmed(&factor.polynomial);
            let own = count(counter, &p);
            if own == 0 {
                continue;
            }
            let repeats = repeats(counter, &p, &mut count);
            with_multiplicity += factor.multiplicity * (own + repeats);
            let shared = shared_part(counter, &p, &counted);
            if shared.degree() < p.degree() {
                different += own - count(counter, &shared);
                counted.push(p);
            }
        }
        Tally {
            distinct: Distinct::Roots(different),
            with_multiplicity: Some(with_multiplicity),
        }
    }
}

/// Counts each root one time less than it is repeated. A root of multiplicity k is a root of the
/// first k − 1 of gcd(p, p′), the gcd of that and its derivative, ….
fn repeats(
    counter: &mut Counter,
    p: &Symbolic,
    count: &mut impl FnMut(&mut Counter, &Symbolic) -> usize,
) -> usize {
    let mut sum = 0;
    let mut p = p.clone();
    loop {
        p = counter.pair(&p, &p.derivative()).gcd;
        let repeated = count(counter, &p);
        if repeated == 0 {
            return sum;
        }
        sum += repeated;
    }
}

/// Returns a divisor of `p` that has just those of its roots that one of the others has too.
fn shared_part(counter: &mut Counter, p: &Symbolic, others: &[Symbolic]) -> Symbolic {
    let mut shared = Symbolic::one();
    let mut sharing = Vec::new();
    for other in others {
        let gcd = counter.pair(p, other).gcd;
        if gcd.degree() == p.degree() {
            return gcd;
        }
        if gcd.degree() > 0 {
            shared = gcd;
            sharing.push(other);
        }
    }
    if sharing.len() <= 1 {
        return shared;
    }
    let mut product = Symbolic::one();
    for other in sharing {
        product = product.product(other);
    }
    counter.pair(p, &product).gcd
}
