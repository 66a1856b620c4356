//! Exact real numbers: rational, or irrational roots.

use std::cmp::Ordering;
use std::sync::atomic::{self, AtomicUsize};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Algebraic;
use crate::evaluate::{Argument, Estimate};
use crate::number::{Dyadic, Rational, Sign, Wide};
use crate::polynomial::RealPoly;
use crate::task;

/// `Real` is a real algebraic number. Comparison is exact: equality is proved by a gcd, never by a
/// tolerance.
#[derive(Clone, Debug)]
pub struct Real(Form);

#[derive(Clone, Debug)]
enum Form {
    Rational(Rational),
    Irrational(Algebraic),
}

impl Real {
    /// Returns the number as a fraction, if it is rational.
    pub fn to_rational(&self) -> Option<BigRational> {
        self.rational().cloned().map(Into::into)
    }

    /// Returns the nearest `f64`, with ties to even. Beyond the largest one it is an infinity.
    ///
    /// ```
    /// let p: sturm::Polynomial = "x^2 - 2".parse()?;
    /// assert_eq!(p.real_roots()[1].value().to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        Self::refine_all(&[self], f64::MANTISSA_DIGITS.into());
        self.step_function(|x| {
            let nearest = BigRational::from(x.clone()).to_f64();
            nearest.expect("a fraction has a denominator that is not 0")
        })
    }

    pub(crate) fn rational(&self) -> Option<&Rational> {
        self.exact().ok()
    }

    /// Returns the fraction that this is, or else the irrational root.
    pub(crate) fn exact(&self) -> Result<&Rational, &Algebraic> {
        match &self.0 {
            Form::Rational(value) => Ok(value),
            Form::Irrational(root) => Err(root),
        }
    }

    pub(crate) fn sign(&self) -> Sign {
        match self.exact() {
            Ok(value) => value.sign(),
            Err(root) => root.bracket().lower.sign(),
        }
    }

    /// Returns the closest rational bounds known so far. They are equal for a rational number.
    pub(crate) fn bounds(&self) -> std::ops::RangeInclusive<Rational> {
        match self.exact().map_err(Algebraic::bracket) {
            Ok(value) => value.clone()..=value.clone(),
            Err(bracket) => bracket.lower.to_rational()..=bracket.upper.to_rational(),
        }
    }

    /// Narrows many numbers to a relative 2^−bits at once, on all cores if that pays.
    pub(crate) fn refine_all(numbers: &[&Self], bits: u64) {
        let irrational = numbers.iter().filter_map(|x| x.exact().err());
        // Mirror images go last, when they mostly have their digits already.
        let (mirrored, others) = irrational.partition(|root| root.is_mirrored);
        Self::refine_each(others, bits);
        Self::refine_each(mirrored, bits);
    }

    fn refine_each(mut irrational: Vec<&Algebraic>, bits: u64) {
        irrational.retain(|root| root.bracket().accuracy() < bits as i64);
        let cost =
            |p: &RealPoly| 4 * p.degree() as u64 * (bits / 64 + 2) * ((p.height() + bits) / 64 + 8);
        let work = irrational.iter().map(|root| cost(root.polynomial())).sum();
        let total = irrational.len();
        let done = AtomicUsize::new(0);
        task::map(irrational, work, |root| {
            task::report(
                "refining roots",
                done.load(atomic::Ordering::Relaxed),
                total,
            );
            root.bracket_to(bits as i64);
            done.fetch_add(1, atomic::Ordering::Relaxed);
        });
    }

    /// Returns the value of a monotone step function, which may jump at rational points only.
    pub(crate) fn step_function<T: PartialEq>(&self, function: impl Fn(&Rational) -> T) -> T {
        match self.exact() {
            Ok(value) => function(value),
            Err(root) => root.decide(|bracket| {
                let value = function(&bracket.lower.to_rational());
                (value == function(&bracket.upper.to_rational())).then_some(value)
            }),
        }
    }

    /// Returns the integer nearest to self / step.
    pub(crate) fn in_steps(&self, step: &Rational) -> BigInt {
        match self.in_few_steps(step) {
            Some(steps) => steps.into(),
            None => self.step_function(|x| x.in_steps(step)),
        }
    }

    /// Does what [`in_steps`](Self::in_steps) does for a positive step, if floats settle it. Each
    /// quotient is within 11u.
    pub(crate) fn in_few_steps(&self, step: &Rational) -> Option<i64> {
        let [low, high] = self.rough_ends().map(|end| (end / step.to_wide()).to_f64());
        let nearest = low.round();
        let slack = 1e-14 * (low.abs() + high.abs() + 1.0);
        let is_clear = |end: f64| (end - nearest).abs() < 0.5 - slack;
        (is_clear(low) && is_clear(high)).then_some(nearest as i64)
    }

    /// Returns the ends of an interval that holds the number, in either order and each within 5u.
    pub(crate) fn rough_ends(&self) -> [Wide; 2] {
        match self.exact() {
            Ok(value) => [value.to_wide(); 2],
            Err(root) => root.rough_ends(),
        }
    }

    /// Returns self − other within a relative 2^−bits, for bits ≤ 48.
    pub(crate) fn difference(&self, other: &Self, bits: u64) -> Wide {
        if let (Some(a), Some(b)) = (self.rational(), other.rational()) {
            return (a - b).to_wide();
        }
        if self == other {
            return Wide::ZERO;
        }
        let mut precision = bits + 8;
        loop {
            let a = self.approximation(precision);
            let b = other.approximation(precision);
            let difference = &a - &b;
            let size = a.abs().max(b.abs()).magnitude();
            let known = difference.magnitude() - (size + 4 - precision as i64);
            if !difference.is_zero() && known >= bits as i64 {
                return difference.to_wide();
            }
            // A long fraction that is close to a root is likely to be as close as its length
            // allows.
            let mut likely = 0;
            if precision > 100
                && let Some(length) = self.length().or(other.length())
            {
                likely = length + bits + 16;
            }
            precision = (precision * 3 / 2 + 16).max(likely);
        }
    }

    /// Returns a fraction with a short binary expansion, within an eighth of the gap of the middle
    /// of two distinct numbers.
    pub(crate) fn between(&self, other: &Self) -> Rational {
        let step = Dyadic::power_of_two(self.difference(other, 4).exponent - 3).to_rational();
        &Rational::from(self.in_steps(&step) + other.in_steps(&step)) * &step.over(2)
    }
}

impl Estimate {
    /// Returns a − b.
    #[cfg(feature = "app")]
    pub fn difference(a: &Real, b: &Real) -> Self {
        Self {
            value: a.difference(b, 32),
            error: Wide::factor(-31),
        }
    }
}

impl From<Rational> for Real {
    fn from(value: Rational) -> Self {
        Self(Form::Rational(value))
    }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Self {
        Rational::from(value).into()
    }
}

impl From<i64> for Real {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

impl From<Algebraic> for Real {
    fn from(root: Algebraic) -> Self {
        Self(Form::Irrational(root))
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Form::Rational(a), Form::Rational(b)) => a.cmp(b),
            (Form::Irrational(a), Form::Rational(b)) => a.compare_rational(b),
            (Form::Rational(a), Form::Irrational(b)) => b.compare_rational(a).reverse(),
            (Form::Irrational(a), Form::Irrational(b)) => a.compare(b),
        }
    }
}

impl PartialOrd for Real {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Real {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Form::Rational(a), Form::Rational(b)) => a == b,
            (Form::Irrational(a), Form::Irrational(b)) => a.compare(b).is_eq(),
            _ => false,
        }
    }
}

impl Eq for Real {}

impl Argument for Real {
    fn approximation(&self, bits: u64) -> Dyadic {
        match self.exact() {
            Ok(value) => value.approximation(bits),
            Err(root) => root.approximation(bits),
        }
    }

    fn length(&self) -> Option<u64> {
        self.rational()?.length()
    }

    fn is_root_of(&self, p: &RealPoly) -> bool {
        match self.exact() {
            Ok(value) => value.is_root_of(p),
            Err(root) => root.is_root_of(p),
        }
    }
}
