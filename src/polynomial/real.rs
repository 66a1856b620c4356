//! Polynomials with exact real coefficients. Those with whole ones keep all the fast code.

use std::borrow::Cow;
use std::sync::{Arc, Mutex};

use num_bigint::BigInt;
use num_traits::One;

use super::gcd::Gcd;
use super::square_free::{Factor, factors_by, square_free_factors};
use super::{Constant, IntPoly, Poly, Rounded, gcd};
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::task::lock;

/// `RealPoly` is a polynomial with exact real coefficients. Clones share the coefficients.
#[derive(Clone, Debug)]
pub enum RealPoly {
    Integer(Arc<IntPoly>),
    /// Some coefficient is no integer.
    General(Arc<General>),
}

#[derive(Debug)]
pub struct General {
    exact: Poly<Constant>,
    rounded: Mutex<Option<Arc<Rounded>>>,
}

impl General {
    pub fn rounded(&self, bits: u64) -> Arc<Rounded> {
        if let Some(known) = &*lock(&self.rounded)
            && known.bits >= bits
        {
            return known.clone();
        }
        let bits = (bits + bits / 4).next_multiple_of(64);
        let values: Vec<Dyadic> = self
            .exact
            .coefficients()
            .iter()
            .map(|c| c.approximation(bits))
            .collect();
        let rounded = Arc::new(Rounded::new(&values, bits));
        *lock(&self.rounded) = Some(rounded.clone());
        rounded
    }
}

impl From<IntPoly> for RealPoly {
    fn from(p: IntPoly) -> Self {
        Self::Integer(Arc::new(p))
    }
}

impl From<Poly<Constant>> for RealPoly {
    fn from(exact: Poly<Constant>) -> Self {
        match exact.to_integers() {
            Some(integers) => integers.into(),
            None => Self::General(Arc::new(General {
                exact,
                rounded: Mutex::default(),
            })),
        }
    }
}

impl From<Constant> for RealPoly {
    fn from(c: Constant) -> Self {
        Poly::new(vec![c]).into()
    }
}

impl FromIterator<Constant> for RealPoly {
    fn from_iter<I: IntoIterator<Item = Constant>>(coefficients: I) -> Self {
        Poly::from_iter(coefficients).into()
    }
}

/// Evaluates the same expression for either kind of coefficient.
macro_rules! either {
    ($own:expr, $p:ident => $value:expr) => {
        match $own {
            RealPoly::Integer($p) => $value,
            RealPoly::General(general) => {
                let $p = &general.exact;
                $value
            }
        }
    };
    ($own:expr, $other:expr, $p:ident, $q:ident => $value:expr) => {
        match ($own, $other) {
            (RealPoly::Integer($p), RealPoly::Integer($q)) => $value,
            (own, other) => {
                let $p = &own.constants();
                let $q = &other.constants();
                $value
            }
        }
    };
}

/// `Normalised` is a polynomial split as content · part, with a positive content.
pub struct Normalised {
    pub content: Constant,
    /// The part is without denominators. If it can have coprime integers it does, and otherwise it
    /// leads without a radical.
    pub part: RealPoly,
}

impl RealPoly {
    pub fn integers(&self) -> Option<&IntPoly> {
        if let Self::Integer(p) = self {
            Some(p)
        } else {
            None
        }
    }

    pub fn constants(&self) -> Cow<'_, Poly<Constant>> {
        match self {
            Self::Integer(p) => Cow::Owned(p.map(|c| c.clone().into())),
            Self::General(general) => Cow::Borrowed(&general.exact),
        }
    }

    pub fn degree(&self) -> usize {
        either!(self, p => p.degree())
    }

    pub fn is_zero(&self) -> bool {
        either!(self, p => p.is_zero())
    }

    pub fn coefficient(&self, power: usize) -> Constant {
        let found = match self {
            Self::Integer(p) => p.coefficients().get(power).map(|c| c.clone().into()),
            Self::General(general) => general.exact.coefficients().get(power).cloned(),
        };
        found.unwrap_or_else(|| 0.into())
    }

    pub fn leading(&self) -> Constant {
        self.coefficient(self.degree())
    }

    pub fn leading_sign(&self) -> Sign {
        match self {
            Self::Integer(p) => p.leading_sign(),
            Self::General(_) => self.leading().sign(),
        }
    }

    /// Returns the powers whose coefficient is not 0, lowest first.
    pub fn powers(&self) -> Vec<usize> {
        either!(self, p => p.terms().map(|(power, _)| power).collect())
    }

    /// Returns the length of the longest coefficient.
    pub fn height(&self) -> u64 {
        match self {
            Self::Integer(p) => p.height(),
            Self::General(general) => {
                let lengths = general.exact.terms().map(|(_, c)| c.bits());
                lengths.max().unwrap_or(0)
            }
        }
    }

    /// Returns the length of all coefficients together.
    pub fn total_bits(&self) -> u64 {
        match self {
            Self::Integer(p) => p.total_bits(),
            Self::General(general) => general.exact.terms().map(|(_, c)| c.bits()).sum(),
        }
    }

    pub fn derivative(&self) -> Self {
        either!(self, p => p.derivative().into())
    }

    /// Returns p(−x).
    pub fn mirrored(&self) -> Self {
        either!(self, p => p.mirrored().into())
    }

    /// Returns xⁿ p(1/x).
    pub fn reversed(&self) -> Self {
        either!(self, p => p.reversed().into())
    }

    /// Returns the greatest k for which this is a polynomial in xᵏ.
    pub fn stride(&self) -> usize {
        either!(self, p => p.stride())
    }

    /// Returns q, where this is q(x^stride).
    pub fn deflated(&self, stride: usize) -> Self {
        either!(self, p => p.deflated(stride).into())
    }

    /// Returns whichever of ±self has a positive leading coefficient.
    pub fn with_positive_lead(&self) -> Self {
        if self.leading_sign() == Sign::Negative {
            self.negated()
        } else {
            self.clone()
        }
    }

    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        either!(self, divisor, p, q => p.pseudo_remainder(q).into())
    }

    pub fn pseudo_quotient(&self, divisor: &Self) -> Self {
        either!(self, divisor, p, q => p.pseudo_quotient(q).into())
    }

    /// Returns the exact value. It is as long as the degree times the length of x.
    pub fn value(&self, x: &Rational) -> Constant {
        match self {
            Self::Integer(p) => p.value(x).into(),
            Self::General(general) => general.exact.value(&x.clone().into()),
        }
    }

    /// Splits a non-zero polynomial into its content and its normalised part.
    pub fn normalised(self) -> Normalised {
        let Self::Integer(p) = self else {
            let part = self.constants().with_rational_lead();
            let content = &self.leading() / part.leading();
            let part = Self::from(part);
            return Normalised {
                part: if content.sign() == Sign::Negative {
                    part.negated()
                } else {
                    part
                },
                content: content.abs(),
            };
        };
        let primitive = Arc::unwrap_or_clone(p).primitive();
        Normalised {
            content: primitive.content.into(),
            part: primitive.part.into(),
        }
    }

    /// Divides both polynomials by the one positive number that normalises them together. They must
    /// not both be zero.
    pub fn normalised_with(&self, other: &Self) -> [Self; 2] {
        let both: Self = [self, other]
            .into_iter()
            .flat_map(|p| p.constants().into_owned().into_coefficients())
            .collect();
        let part = both.normalised().part;
        let mut first = part.constants().into_owned().into_coefficients();
        let second = first.split_off(self.constants().coefficients().len());
        [first, second].map(Self::from_iter)
    }

    /// Returns whether it is a positive multiple of the other. Both must be normalised.
    pub fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Integer(p), Self::Integer(q)) => p == q,
            _ => {
                self.leading_sign() == other.leading_sign()
                    && self.constants().monic() == other.constants().monic()
            }
        }
    }

    /// Returns the gcd, with a positive leading coefficient. `self` must not be zero.
    pub fn gcd(&self, other: &Self) -> Gcd<Self> {
        match (self, other) {
            (Self::Integer(p), Self::Integer(q)) => gcd(p, q).map(Self::from),
            _ => general_gcd(&self.constants(), &other.constants()).map(Self::from),
        }
    }

    /// Returns just the divisor of [`gcd`](Self::gcd).
    pub fn common_factor(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Integer(p), Self::Integer(q)) => gcd(p, q).divisor.into(),
            _ => self.constants().common_factor(&other.constants()).into(),
        }
    }

    /// Returns the polynomial without any of the roots that it shares with the other. Neither may
    /// be zero.
    pub fn without_roots_of(&self, other: &Self) -> Self {
        let mut split = self.gcd(other);
        while split.divisor.degree() > 0 {
            split = split.left.gcd(&split.divisor.times(&split.divisor));
        }
        split.left
    }

    pub fn square_free_factors(&self) -> Vec<Factor<Self>> {
        match self {
            Self::Integer(p) => square_free_factors(p)
                .into_iter()
                .map(|factor| factor.map(Self::from))
                .collect(),
            Self::General(general) => {
                let factors = factors_by(&general.exact, general_gcd).into_iter();
                factors
                    .map(|factor| factor.map(|p| Self::from(p).normalised().part))
                    .collect()
            }
        }
    }
}

fn general_gcd(a: &Poly<Constant>, b: &Poly<Constant>) -> Gcd<Poly<Constant>> {
    let divisor = a.common_factor(b);
    let [left, right] = [a, b].map(|p| {
        if p.is_zero() || divisor.degree() == 0 {
            p.clone()
        } else {
            p.pseudo_quotient(&divisor)
        }
    });
    Gcd {
        divisor,
        left,
        right,
    }
}

impl PartialEq for RealPoly {
    fn eq(&self, other: &Self) -> bool {
        self.degree() == other.degree() && either!(self, other, p, q => p == q)
    }
}

impl Eq for RealPoly {}

impl Ring for RealPoly {
    fn integer(n: i64) -> Self {
        IntPoly::new(vec![BigInt::from(n)]).into()
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn negated(&self) -> Self {
        either!(self, p => p.map(Ring::negated).into())
    }

    fn minus(self, other: &Self) -> Self {
        either!(&self, other, p, q => p.as_ref().minus(q).into())
    }

    fn times(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Integer(p), Self::Integer(q)) => p.as_ref().times(q).into(),
            _ => self.constants().product(&other.constants()).into(),
        }
    }

    fn divided(&self, divisor: &Self) -> Option<Self> {
        if let (Self::Integer(p), Self::Integer(q)) = (self, divisor) {
            // By Gauss's lemma, a divisor with coprime coefficients leaves whole ones.
            let quotient = p.as_ref().divided(q);
            if quotient.is_some() || q.content().is_one() {
                return quotient.map(Self::from);
            }
        }
        if self.is_zero() {
            return Some(self.clone());
        }
        if self.degree() < divisor.degree() {
            return None;
        }
        let p = self.constants();
        let q = divisor.constants();
        let quotient = p
            .pseudo_quotient(&q.monic())
            .scaled(&q.leading().reciprocal());
        (quotient.product(&q) == *p).then(|| quotient.into())
    }
}
