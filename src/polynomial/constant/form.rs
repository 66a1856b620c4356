//! How a constant is held, and the order of the generators.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::BigInt;

use super::fraction::Fraction;
use crate::number::{Dyadic, Rational, Ring};
use crate::polynomial::{IntPoly, Name, Poly};

/// `Constant` is an exact real number that can be computed with. An element is never 0.
#[derive(Clone, Debug)]
pub enum Constant {
    Rational(Rational),
    Element(Arc<Element>),
}

/// `Element` is above / below at the generator.
#[derive(Debug)]
pub struct Element {
    pub(super) generator: Arc<Generator>,
    /// The numerator is of lower degree than the generator's polynomial, if it has one.
    pub(super) above: Poly<Constant>,
    /// The denominator is monic, and coprime to `above`. It is 1 unless the generator is π or e.
    pub(super) below: Poly<Constant>,
    /// This counts the fractions that are not 0, at all depths.
    pub(super) length: usize,
    /// This says whether π or e stands in a denominator, at any depth.
    pub(super) has_pole: bool,
    pub(super) fraction: OnceLock<Option<Arc<Fraction>>>,
    pub(super) reciprocal: OnceLock<Constant>,
    pub(super) digits: Digits,
}

/// `Digits` holds the best approximation so far, and the bits that it is good to.
pub(super) type Digits = Mutex<(Dyadic, u64)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Transcendental {
    Pi,
    E,
}

/// `NamedRoot` is a root that has no closed form, and so goes by a name.
pub struct NamedRoot {
    pub name: Name,
    /// The number is the only root of its polynomial between these, and a simple one.
    pub ends: [Rational; 2],
    /// This gives the root within a relative 2^−bits.
    pub approximate: Box<dyn Fn(u64) -> Dyadic + Send + Sync + std::panic::RefUnwindSafe>,
}

impl std::fmt::Debug for NamedRoot {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} in {:?}", self.name, self.ends)
    }
}

#[derive(Debug)]
pub enum Kind {
    Transcendental(Transcendental),
    /// This is base^(1/index), for a positive base and an index that is a power of a prime.
    Radical {
        base: Constant,
        index: usize,
    },
    Named(NamedRoot),
}

#[derive(Debug)]
pub struct Generator {
    pub kind: Kind,
    /// This is a monic polynomial in lower generators that has the generator as a root. It need not
    /// be irreducible. It is 0 for π and e.
    pub polynomial: Poly<Constant>,
    /// For a radical that can stand in a [`Fraction`], this is its radicand, over 1.
    pub(super) radicand: Option<Arc<Fraction>>,
    /// This says whether the generator may lie in a smaller field than its polynomial suggests.
    pub(super) is_doubtful: bool,
    /// The depth is one more than that of any generator in the polynomial.
    depth: usize,
    pub(super) digits: Digits,
}

impl Generator {
    pub(super) fn new(kind: Kind, polynomial: Poly<Constant>, is_doubtful: bool) -> Arc<Self> {
        let depth = polynomial
            .coefficients()
            .iter()
            .map(|c| 1 + c.generator().map_or(0, |lower| lower.depth))
            .max();
        let radicand = match kind {
            Kind::Radical { .. } => (-&polynomial.coefficients()[0]).fraction(),
            _ => None,
        };
        Arc::new(Self {
            kind,
            radicand: radicand.filter(|x| x.below == IntPoly::one()),
            depth: depth.unwrap_or(0),
            polynomial,
            is_doubtful,
            digits: Digits::default(),
        })
    }

    pub(super) fn transcendental(which: Transcendental) -> Arc<Self> {
        // All constants share the two, so that their digits are found once.
        static SHARED: [OnceLock<Arc<Generator>>; 2] = [OnceLock::new(), OnceLock::new()];
        let new = || Self::new(Kind::Transcendental(which), Poly::new(Vec::new()), false);
        SHARED[which as usize].get_or_init(new).clone()
    }

    pub fn value(self: &Arc<Self>) -> Constant {
        Constant::element(self, Poly::new(vec![0.into(), 1.into()]), Poly::one())
    }

    /// Orders generators so that each comes after all that it is defined by. Equal ones are the
    /// same number.
    pub fn order(&self, other: &Self) -> Ordering {
        if std::ptr::eq(self, other) {
            return Ordering::Equal;
        }
        let key = |generator: &'_ Self| match &generator.kind {
            Kind::Transcendental(which) => (Some(*which), None),
            Kind::Radical { .. } => (None, None),
            Kind::Named(root) => (None, Some((root.name.clone(), root.ends.clone()))),
        };
        let by_rank = (self.is_doubtful, self.depth).cmp(&(other.is_doubtful, other.depth));
        by_rank
            .then_with(|| key(self).cmp(&key(other)))
            .then_with(|| by_layout(&other.polynomial, &self.polynomial))
    }
}

/// Orders polynomials by how they are written, which needs no arithmetic.
fn by_layout(a: &Poly<Constant>, b: &Poly<Constant>) -> Ordering {
    let order = |pair: (&Constant, &Constant)| match pair {
        (Constant::Rational(a), Constant::Rational(b)) => a.cmp(b),
        (Constant::Rational(_), Constant::Element(_)) => Ordering::Less,
        (Constant::Element(_), Constant::Rational(_)) => Ordering::Greater,
        (Constant::Element(a), Constant::Element(b)) => (a.generator.order(&b.generator))
            .then_with(|| by_layout(&a.above, &b.above))
            .then_with(|| by_layout(&a.below, &b.below)),
    };
    if a.degree() != b.degree() {
        return b.degree().cmp(&a.degree());
    }
    let mut orders = a.coefficients().iter().zip(b.coefficients()).map(order);
    orders
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

impl Constant {
    pub(super) fn element(
        generator: &Arc<Generator>,
        above: Poly<Self>,
        below: Poly<Self>,
    ) -> Self {
        let mut length = 0;
        let mut has_pole = below.degree() > 0;
        for (_, c) in above.terms() {
            match c {
                Self::Rational(_) => length += 1,
                Self::Element(lower) => {
                    length += lower.length;
                    has_pole |= lower.has_pole;
                }
            }
        }
        Self::Element(Arc::new(Element {
            generator: generator.clone(),
            above,
            below,
            length,
            has_pole,
            fraction: OnceLock::new(),
            reciprocal: OnceLock::new(),
            digits: Digits::default(),
        }))
    }

    /// Returns a root of `polynomial`, which must be monic and of degree 2 or more.
    pub fn named(root: NamedRoot, polynomial: Poly<Self>) -> Self {
        Generator::new(Kind::Named(root), polynomial, true).value()
    }

    /// Returns the highest generator.
    pub fn generator(&self) -> Option<&Arc<Generator>> {
        if let Self::Element(element) = self {
            Some(&element.generator)
        } else {
            None
        }
    }

    /// Returns the fraction, if it is written as one. With a doubtful generator, others may be
    /// rational too.
    pub fn rational(&self) -> Option<&Rational> {
        if let Self::Rational(x) = self {
            Some(x)
        } else {
            None
        }
    }

    pub fn integer_value(&self) -> Option<&BigInt> {
        self.rational()
            .filter(|x| x.is_integer())
            .map(Rational::numerator)
    }

    /// Returns whether the way that it is written proves it irrational.
    pub fn is_plainly_irrational(&self) -> bool {
        self.generator()
            .is_some_and(|generator| !generator.is_doubtful)
    }

    pub fn is_zero(&self) -> bool {
        self.vanishes()
    }

    pub fn is_one(&self) -> bool {
        self.rational().is_some_and(Rational::is_one)
    }

    /// Returns whether a named root occurs in it, perhaps under a radical.
    pub fn has_name(&self) -> bool {
        let Self::Element(element) = self else {
            return false;
        };
        let mut lower = element
            .above
            .terms()
            .chain(element.generator.polynomial.terms());
        matches!(element.generator.kind, Kind::Named(_)) || lower.any(|(_, c)| c.has_name())
    }

    /// Returns about the length of all the constant's digits.
    pub fn bits(&self) -> u64 {
        match self {
            Self::Rational(x) => x.bits(),
            Self::Element(element) => element
                .above
                .terms()
                .chain(element.below.terms())
                .map(|(_, c)| c.bits() + 4)
                .sum(),
        }
    }
}

impl From<Rational> for Constant {
    fn from(x: Rational) -> Self {
        Self::Rational(x)
    }
}

impl From<BigInt> for Constant {
    fn from(n: BigInt) -> Self {
        Self::Rational(n.into())
    }
}

impl From<i64> for Constant {
    fn from(n: i64) -> Self {
        Self::Rational(n.into())
    }
}

impl From<Transcendental> for Constant {
    fn from(which: Transcendental) -> Self {
        Generator::transcendental(which).value()
    }
}
