//! The arithmetic of quotients of polynomials. Nothing is cancelled but in finding a common
//! denominator.

use num_traits::Signed;

use super::expand::{Expander, Value};
use super::numbers::Numbers;
use crate::number::{Rational, Ring, Sign};
use crate::parameters::common_factor;
use crate::polynomial::{Constant, MultiPoly};
use crate::statement::Ratio;
use crate::syntax::Cause;
use crate::task;

/// The word operations that one input may spend on common denominators. After that they are plain
/// products.
const ALLOWANCE: u64 = 1_000_000_000;

#[derive(Clone, PartialEq)]
pub struct Quotient {
    pub above: Value,
    /// The denominator is not constant. It has coprime coefficients and a positive leading one.
    pub below: Option<Value>,
}

impl From<Value> for Quotient {
    fn from(above: Value) -> Self {
        Self { above, below: None }
    }
}

impl Quotient {
    pub fn negated(self) -> Self {
        Self {
            above: self.above.negated(),
            ..self
        }
    }

    pub fn constant(&self) -> Option<Rational> {
        if self.below.is_some() {
            return None;
        }
        self.above.constant()
    }

    pub fn into_polynomial(self) -> Result<Value, Cause> {
        if self.below.is_some() {
            Err(Cause::Quotient)
        } else {
            Ok(self.above)
        }
    }

    pub fn into_ratio(self) -> Ratio<MultiPoly> {
        let below = self
            .below
            .map_or_else(|| MultiPoly::integer(1), |below| below.numerator);
        Ratio {
            above: self.above.numerator,
            below: below.scaled(&self.above.denominator),
        }
    }
}

pub struct Arithmetic {
    pub expander: Expander,
    pub numbers: Numbers,
    /// A common multiple of all that has been divided by.
    pub excluded: Option<Value>,
    /// A common multiple of those divisors that no longer stand under a line, as x in 1/(1/x).
    pub hidden: Option<Value>,
    /// Whether a division excludes the zeros of its divisor. Inside `poles` they are the answer.
    pub excludes: bool,
    allowance: u64,
}

impl Arithmetic {
    pub fn new(expander: Expander, numbers: Numbers) -> Self {
        Self {
            expander,
            numbers,
            excluded: None,
            hidden: None,
            excludes: true,
            allowance: ALLOWANCE,
        }
    }

    pub fn number(&mut self, x: &Quotient) -> Result<Option<Constant>, Cause> {
        if x.below.is_some() {
            Ok(None)
        } else {
            self.numbers.read(&x.above)
        }
    }

    /// `refusal` is for a radicand that is no number.
    pub fn root(
        &mut self,
        radicand: Quotient,
        index: &Rational,
        refusal: Cause,
    ) -> Result<Quotient, Cause> {
        match self.number(&radicand)? {
            Some(x) => self
                .numbers
                .root(&x, index, &mut self.expander)
                .map(Into::into),
            // The second walk will know.
            None if radicand.above.is_stand_in() => Ok(Value::from(Rational::from(1)).into()),
            None => Err(refusal),
        }
    }

    fn times(
        &mut self,
        factors: impl IntoIterator<Item = Option<Value>>,
    ) -> Result<Option<Value>, Cause> {
        let factors: Vec<Value> = factors.into_iter().flatten().collect();
        if factors.is_empty() {
            return Ok(None);
        }
        self.expander.product(factors).map(Some)
    }

    /// What each of two denominators lacks of a common multiple.
    fn complements(&mut self, a: &Option<Value>, b: &Option<Value>) -> [Option<Value>; 2] {
        let (Some(first), Some(second)) = (a, b) else {
            return [b.clone(), a.clone()];
        };
        let reduced = || {
            let a = &first.numerator;
            let b = &second.numerator;
            let common = if a == b {
                a.clone()
            } else {
                common_factor(a, b)?
            };
            let common = if common.leading_sign() == Sign::Negative {
                common.negated()
            } else {
                common
            };
            Ok([b, a].map(|p| {
                let rest = p.over(&common);
                if rest.constant().is_some() {
                    None
                } else {
                    Some(Value::from(rest))
                }
            }))
        };
        if first.is_stand_in() || second.is_stand_in() {
            return [b.clone(), a.clone()];
        }
        task::rationed(&mut self.allowance, reduced).unwrap_or_else(|| [b.clone(), a.clone()])
    }

    fn common_multiple(
        &mut self,
        a: Option<Value>,
        b: &Option<Value>,
    ) -> Result<Option<Value>, Cause> {
        let [missing, _] = self.complements(&a, b);
        self.times([a, missing])
    }

    /// Takes note of a denominator that is about to leave its place.
    pub fn hide(&mut self, below: &Option<Value>) -> Result<(), Cause> {
        if self.excludes {
            let earlier = self.hidden.take();
            self.hidden = self.common_multiple(earlier, below)?;
        }
        Ok(())
    }

    pub fn sum(&mut self, terms: Vec<Quotient>) -> Result<Quotient, Cause> {
        let (whole, fractions): (Vec<_>, Vec<_>) =
            terms.into_iter().partition(|term| term.below.is_none());
        let mut sum = Quotient::from(
            self.expander
                .sum(whole.into_iter().map(|term| term.above).collect())?,
        );
        for term in fractions {
            let [for_sum, for_term] = self.complements(&sum.below, &term.below);
            let parts = [
                self.times([Some(sum.above), for_sum.clone()])?,
                self.times([Some(term.above), for_term])?,
            ];
            let above = self.expander.sum(parts.into_iter().flatten().collect())?;
            sum = Quotient {
                above,
                below: self.times([sum.below, for_sum])?,
            };
        }
        Ok(sum)
    }

    pub fn product(&mut self, factors: Vec<Quotient>) -> Result<Quotient, Cause> {
        let mut above = Vec::with_capacity(factors.len());
        let mut below = Vec::with_capacity(factors.len());
        for factor in factors {
            above.push(factor.above);
            below.push(factor.below);
        }
        Ok(Quotient {
            above: self.expander.product(above)?,
            below: self.times(below)?,
        })
    }

    pub fn reciprocal(&mut self, Quotient { above, below }: Quotient) -> Result<Quotient, Cause> {
        let (factor, divisor) = match self.numbers.read(&above)? {
            Some(x) if x.is_zero() => return Err(Cause::DivisionByZero),
            Some(Constant::Rational(x)) => (x.reciprocal().into(), None),
            Some(x) => (
                self.numbers.write(&mut self.expander, || x.reciprocal())?,
                None,
            ),
            None if above.is_stand_in() => (Rational::from(1).into(), Some(above)),
            None => {
                let content = above.numerator.content() * above.numerator.leading_sign() as i8;
                (
                    Rational::new(above.denominator, content.clone()).into(),
                    Some(above.numerator.over(&content.into()).into()),
                )
            }
        };
        if self.excludes {
            let earlier = self.excluded.take();
            self.excluded = self.common_multiple(earlier, &divisor)?;
        }
        self.hide(&below)?;
        Ok(Quotient {
            above: self
                .expander
                .product([factor].into_iter().chain(below).collect())?,
            below: divisor,
        })
    }

    pub fn power(&mut self, mut base: Quotient, exponent: &Quotient) -> Result<Quotient, Cause> {
        let exponent = self.number(exponent)?.ok_or(Cause::VariableInExponent)?;
        let exponent = exponent.rational().ok_or(Cause::IrrationalExponent)?;
        if !exponent.is_integer() {
            if exponent.denominator().bit(0)
                && self
                    .number(&base)?
                    .is_some_and(|x| x.sign() == Sign::Negative)
            {
                return Err(Cause::NegativeBase);
            }
            base = self.root(
                base,
                &exponent.denominator().clone().into(),
                Cause::FractionalPower,
            )?;
        }
        let n = exponent.numerator();
        let Quotient { above, below } = if n.is_negative() {
            self.reciprocal(base)?
        } else {
            base
        };
        if exponent.is_zero() {
            self.hide(&below)?;
            return Ok(self.expander.power(above, n)?.into());
        }
        let below = below
            .map(|below| self.expander.power(below, n))
            .transpose()?;
        Ok(Quotient {
            above: self.expander.power(above, n)?,
            below,
        })
    }

    pub fn derivative(
        &mut self,
        Quotient { above, below }: Quotient,
        letter: usize,
    ) -> Result<Quotient, Cause> {
        let mut slope = |p: &Value| {
            let compute = || Value::new(p.numerator.derivative(letter), p.denominator.clone());
            self.expander
                .produce(p.size(), std::slice::from_ref(p), compute)
        };
        let rise = slope(&above)?;
        let Some(below) = below else {
            return Ok(rise.into());
        };
        let fall = slope(&below)?.negated();
        let parts = vec![
            self.expander.product(vec![rise, below.clone()])?,
            self.expander.product(vec![above, fall])?,
        ];
        Ok(Quotient {
            above: self.expander.sum(parts)?,
            below: Some(self.expander.power(below, &2.into())?),
        })
    }
}
