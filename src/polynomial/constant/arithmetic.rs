//! The field operations on constants.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use super::form::{Constant, Element, Generator, Kind};
use super::fraction::Fraction;
use super::whole::Whole;
use crate::number::{Rational, Ring, Sign};
use crate::polynomial::{IntPoly, Poly};
use crate::task;

/// This is what one operation on fractions costs besides its digits, in word operations.
const COST: u64 = 400;

/// Up to this many pairs of terms, a product is quicker than the way to a [`Fraction`] and back.
const FEW_PAIRS: usize = 4;

impl Generator {
    /// Tests exactly whether the generator is a root of `p`. A divisor of its polynomial has at
    /// most one root, a simple one, in the range where the generator lies.
    fn is_root_of(&self, p: &Poly<Constant>) -> bool {
        let common = self.polynomial.common_factor(p);
        let sign = |x: &Rational| common.value(&x.clone().into()).sign();
        match &self.kind {
            Kind::Named(root) => sign(&root.ends[0]) != sign(&root.ends[1]),
            _ => sign(&0.into()) == Sign::Negative,
        }
    }
}

impl Element {
    pub(super) fn reciprocal_by_euclid(&self) -> Constant {
        let generator = &self.generator;
        if generator.polynomial.is_zero() {
            return Constant::at(generator, self.below.clone(), self.above.clone());
        }
        let inverse = self.above.inverse(&generator.polynomial);
        Constant::at(generator, inverse, Poly::one())
    }
}

impl Constant {
    /// Returns above / below at a generator that is higher than any in them.
    pub(super) fn at(
        generator: &Arc<Generator>,
        mut above: Poly<Self>,
        mut below: Poly<Self>,
    ) -> Self {
        if !generator.polynomial.is_zero() {
            above = above.modulo(&generator.polynomial);
        } else if below.degree() > 0 && !above.is_zero() {
            let common = below.common_factor(&above);
            if common.degree() > 0 {
                [above, below] = [above, below].map(|p| p.pseudo_quotient(&common));
            }
        }
        if !below.leading().is_one() {
            above = above.scaled(&below.leading().reciprocal());
            below = below.monic();
        }
        if above.is_zero() || above.degree() + below.degree() == 0 {
            return above.into_coefficients().pop().unwrap_or_else(|| 0.into());
        }
        let may_cancel = generator.is_doubtful && above.terms().count() > 1;
        if may_cancel && !generator.is_clear_of_zero(&above) && generator.is_root_of(&above) {
            return 0.into();
        }
        Self::element(generator, above, below)
    }

    pub fn reciprocal(&self) -> Self {
        let element = match self {
            Self::Rational(x) => return x.reciprocal().into(),
            Self::Element(element) => element,
        };
        // Two threads may both compute it; blocking in `get_or_init` could not be cancelled.
        if let Some(known) = element.reciprocal.get() {
            return known.clone();
        }
        let reciprocal = match self.fraction().and_then(|x| x.reciprocal()) {
            Some(fraction) => fraction.into(),
            None => element.reciprocal_by_euclid(),
        };
        element.reciprocal.get_or_init(|| reciprocal).clone()
    }

    pub fn abs(&self) -> Self {
        if self.sign() == Sign::Negative {
            -self
        } else {
            self.clone()
        }
    }

    /// Returns a positive number whose product with this has no denominator. It is an integer, or a
    /// polynomial in π or e.
    pub fn denominator(&self) -> Self {
        if let Self::Element(element) = self
            && element.has_pole
            && let Some(fraction) = self.fraction()
        {
            let below = Whole::Leaf(fraction.below.clone());
            return Self::from(Fraction::new(below, IntPoly::one(), fraction.letter)).abs();
        }
        match self {
            Self::Rational(x) => x.denominator().clone().into(),
            Self::Element(element) if element.below.degree() == 0 => element.above.denominator(),
            Self::Element(element) => {
                let below = element.below.denominator();
                let whole = &below * &element.above.scaled(&below).denominator();
                Self::at(
                    &element.generator,
                    element.below.scaled(&whole),
                    Poly::one(),
                )
                .abs()
            }
        }
    }
}

/// `Operands` sorts two constants by which of them has the higher generator.
enum Operands<'a> {
    Fractions(&'a Rational, &'a Rational),
    Level(&'a Element, &'a Element),
    /// The constant with the higher generator comes first.
    Uneven(&'a Element, &'a Constant),
}

impl<'a> Operands<'a> {
    fn new(a: &'a Constant, b: &'a Constant) -> Self {
        match (a, b) {
            (Constant::Rational(a), Constant::Rational(b)) => {
                task::spend(COST + (a.bits() / 64) * (b.bits() / 64));
                Self::Fractions(a, b)
            }
            (Constant::Element(x), Constant::Element(y)) => match x.generator.order(&y.generator) {
                Ordering::Equal => Self::Level(x, y),
                Ordering::Greater => Self::Uneven(x, b),
                Ordering::Less => Self::Uneven(y, a),
            },
            (Constant::Element(higher), lower) | (lower, Constant::Element(higher)) => {
                Self::Uneven(higher, lower)
            }
        }
    }
}

impl Add for &Constant {
    type Output = Constant;
    fn add(self, other: Self) -> Constant {
        if self.is_zero() {
            return other.clone();
        }
        if other.is_zero() {
            return self.clone();
        }
        if let (Constant::Element(a), Constant::Element(b)) = (self, other)
            && (a.has_pole || b.has_pole)
            && let Some(sum) = as_fractions(self, other, Fraction::plus)
        {
            return sum;
        }
        match Operands::new(self, other) {
            Operands::Fractions(a, b) => (a + b).into(),
            Operands::Uneven(a, b) => Constant::at(
                &a.generator,
                a.above.plus(&a.below.scaled(b)),
                a.below.clone(),
            ),
            Operands::Level(a, b) if a.below == b.below => {
                Constant::at(&a.generator, a.above.plus(&b.above), a.below.clone())
            }
            Operands::Level(a, b) => {
                let above = a.above.product(&b.below).plus(&b.above.product(&a.below));
                Constant::at(&a.generator, above, a.below.product(&b.below))
            }
        }
    }
}

impl Mul for &Constant {
    type Output = Constant;
    fn mul(self, other: Self) -> Constant {
        if self.is_zero() || other.is_one() {
            return self.clone();
        }
        if other.is_zero() || self.is_one() {
            return other.clone();
        }
        if let (Constant::Element(a), Constant::Element(b)) = (self, other)
            && (a.has_pole || b.has_pole || a.length * b.length > FEW_PAIRS)
            && let Some(product) = as_fractions(self, other, Fraction::times)
        {
            return product;
        }
        match Operands::new(self, other) {
            Operands::Fractions(a, b) => (a * b).into(),
            Operands::Uneven(a, b) => {
                Constant::element(&a.generator, a.above.scaled(b), a.below.clone())
            }
            Operands::Level(a, b) => Constant::at(
                &a.generator,
                a.above.product(&b.above),
                a.below.product(&b.below),
            ),
        }
    }
}

fn as_fractions(
    a: &Constant,
    b: &Constant,
    operation: fn(&Fraction, &Fraction) -> Option<Fraction>,
) -> Option<Constant> {
    operation(&*a.fraction()?, &*b.fraction()?).map(Constant::from)
}

impl Neg for &Constant {
    type Output = Constant;
    fn neg(self) -> Constant {
        match self {
            Constant::Rational(x) => (-x).into(),
            Constant::Element(x) => {
                Constant::element(&x.generator, x.above.map(|c| -c), x.below.clone())
            }
        }
    }
}

impl Sub for &Constant {
    type Output = Constant;
    fn sub(self, other: Self) -> Constant {
        self + &-other
    }
}

impl Div for &Constant {
    type Output = Constant;
    fn div(self, other: Self) -> Constant {
        Mul::mul(self, &other.reciprocal())
    }
}

impl PartialEq for Constant {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Rational(a), Self::Rational(b)) => a == b,
            (Self::Element(a), Self::Element(b)) if Arc::ptr_eq(a, b) => true,
            _ => (self - other).is_zero(),
        }
    }
}

impl Eq for Constant {}

impl Ord for Constant {
    fn cmp(&self, other: &Self) -> Ordering {
        (self - other).sign().cmp(&Sign::Zero)
    }
}

impl PartialOrd for Constant {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ring for Constant {
    fn integer(n: i64) -> Self {
        n.into()
    }

    fn vanishes(&self) -> bool {
        self.rational().is_some_and(Rational::is_zero)
    }

    fn negated(&self) -> Self {
        -self
    }

    fn minus(self, other: &Self) -> Self {
        &self - other
    }

    fn plus(self, other: &Self) -> Self {
        &self + other
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn divided(&self, divisor: &Self) -> Option<Self> {
        Some(self / divisor)
    }
}
