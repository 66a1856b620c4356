//! The arithmetic of parsing. Each operation estimates its result, and refuses before doing too
//! much.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use super::size::{self, Size};
use crate::number::{Rational, Ring, balanced, integer, numeral};
use crate::polynomial::{Monomial, MultiPoly};
use crate::syntax::{Cause, limits};

/// A value is a numerator over a denominator, in lowest terms, with a positive denominator.
#[derive(Clone, PartialEq)]
pub struct Value {
    pub numerator: MultiPoly,
    pub denominator: BigInt,
    /// In an estimate, the size of the value that this only stands in for.
    stands_for: Option<Box<Size>>,
}

impl From<MultiPoly> for Value {
    fn from(numerator: MultiPoly) -> Self {
        Self::reduced(numerator, BigInt::one())
    }
}

impl From<Rational> for Value {
    fn from(x: Rational) -> Self {
        let (numerator, denominator) = num_rational::BigRational::from(x).into_raw();
        Self::reduced(numerator.into(), denominator)
    }
}

impl Value {
    pub fn reduced(numerator: MultiPoly, denominator: BigInt) -> Self {
        Self {
            numerator,
            denominator,
            stands_for: None,
        }
    }

    pub fn is_stand_in(&self) -> bool {
        self.stands_for.is_some()
    }

    pub fn size(&self) -> Size {
        self.stands_for
            .as_deref()
            .copied()
            .unwrap_or_else(|| Size::of(&self.numerator, &self.denominator))
    }

    pub fn new(numerator: MultiPoly, denominator: BigInt) -> Self {
        let mut common = denominator.clone();
        for (_, c) in numerator.terms() {
            if common.is_one() {
                break;
            }
            crate::task::checkpoint();
            common = integer::gcd(&common, c);
        }
        if common.is_one() {
            return Self::reduced(numerator, denominator);
        }
        let numerator = numerator
            .into_terms()
            .into_iter()
            .map(|(monomial, c)| (monomial, c.over(&common)))
            .collect();
        Self::reduced(numerator, denominator.over(&common))
    }

    pub fn constant(&self) -> Option<Rational> {
        Some(Rational::coprime(
            self.numerator.constant()?,
            self.denominator.clone(),
        ))
    }

    pub fn negated(self) -> Self {
        Self {
            numerator: self
                .numerator
                .into_terms()
                .into_iter()
                .map(|(monomial, c)| (monomial, -c))
                .collect(),
            ..self
        }
    }

    /// The memory that this takes, in bits.
    pub fn weight(&self) -> f64 {
        let terms = self.numerator.terms().iter();
        terms
            .map(|(_, c)| c.bits() as f64 + limits::TERM_BITS)
            .sum::<f64>()
            + self.denominator.bits() as f64
    }
}

/// What one product of two terms costs besides its digits.
const PRODUCT_BITS: f64 = 500.0;

/// From this many bits of work, a result is estimated before it is computed.
const WORTH_ESTIMATING: f64 = 1e6;

/// Keeps count of the work done in one walk.
pub struct Expander {
    spent: f64,
    pass: Pass,
}

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// Stand-ins take the place of large results, and none has been needed yet.
    Estimating,
    Estimated,
    Computing,
}

impl Expander {
    pub fn estimating() -> Self {
        Self {
            spent: 0.0,
            pass: Pass::Estimating,
        }
    }

    pub fn computing() -> Self {
        Self {
            spent: 0.0,
            pass: Pass::Computing,
        }
    }

    /// Whether every result so far is the real one.
    pub fn is_exact(&self) -> bool {
        self.pass != Pass::Estimated
    }

    fn afford_number(&mut self, bits: f64) -> Result<(), Cause> {
        size::check(bits, 1.0)?;
        // Long numbers cost more for each bit than short ones.
        self.spend(bits * (bits / 4096.0).sqrt().max(1.0))
    }

    pub fn spend(&mut self, bits: f64) -> Result<(), Cause> {
        crate::task::checkpoint();
        self.spent += bits;
        if self.spent > limits::WORK_BITS as f64 {
            Err(Cause::TooMuchWork)
        } else {
            Ok(())
        }
    }

    /// Checks a result of this size against the limits, and then has it computed or stands in for
    /// it.
    pub fn produce(
        &mut self,
        size: Size,
        operands: &[Value],
        compute: impl FnOnce() -> Value,
    ) -> Result<Value, Cause> {
        if size
            .degrees
            .iter()
            .any(|&degree| degree > limits::DEGREE as f64)
        {
            return Err(Cause::DegreeTooHigh);
        }
        let terms = size.terms();
        size::check(size.numerator, terms)?;
        // In several letters, products go term by term.
        let products = if size.letters() > 1 {
            size.log_terms.exp2().min(terms * terms / 4.0)
        } else {
            0.0
        };
        let work = terms * size.numerator + products * (size.numerator + PRODUCT_BITS);
        self.afford_number(size.numerator)?;
        self.afford_number(size.denominator)?;
        self.spend(work)?;
        let is_large =
            self.pass != Pass::Computing && size.letters() > 0 && work > WORTH_ESTIMATING;
        if is_large || operands.iter().any(Value::is_stand_in) {
            return Ok(self.stand_in(size));
        }
        Ok(compute())
    }

    fn stand_in(&mut self, size: Size) -> Value {
        self.pass = Pass::Estimated;
        // All that matters is that it is not a constant.
        Value {
            stands_for: Some(Box::new(Size {
                log_terms: size.terms().log2(),
                ..size
            })),
            ..MultiPoly::letter(Monomial::LETTERS - 1).into()
        }
    }

    /// Reads a numeral as the lexer cuts them.
    pub fn number(&mut self, numeral: &str) -> Result<Value, Cause> {
        let is_whole = numeral
            .bytes()
            .fold(true, |all, byte| all & byte.is_ascii_digit());
        if is_whole {
            self.afford_number(
                numeral.trim_start_matches('0').len() as f64 * std::f64::consts::LOG2_10,
            )?;
            let whole = numeral::read(numeral).ok_or(Cause::Unexpected)?;
            return Ok(MultiPoly::from(whole).into());
        }
        let end = numeral
            .bytes()
            .position(|byte| !byte.is_ascii_digit() && !b"._,{}".contains(&byte));
        let (mantissa, rest) = numeral.split_at(end.unwrap_or(numeral.len()));
        let digits_of = |text: &str| {
            text.chars()
                .filter(char::is_ascii_digit)
                .collect::<String>()
        };
        let digits = digits_of(mantissa);
        let places = match mantissa.split_once(['.', ',']) {
            Some((_, after)) => digits_of(after).len(),
            None => 0,
        };
        let written = rest
            .rsplit_once(['e', 'E', 'd', 'D', '^'])
            .map_or("0", |(_, exponent)| exponent);
        let significant = digits.trim_start_matches('0');
        if significant.is_empty() {
            return Ok(MultiPoly::default().into());
        }
        let exponent = written
            .replace('_', "")
            .parse::<f64>()
            .map_err(|_| Cause::Unexpected)?
            - places as f64;
        let length = (significant.len() as f64 + exponent.max(0.0)).max(-exponent);
        self.afford_number(length * std::f64::consts::LOG2_10)?;
        let digits = numeral::read(significant).ok_or(Cause::Unexpected)?;
        Ok(Rational::decimal(digits, exponent as i64).into())
    }

    pub fn sum(&mut self, mut values: Vec<Value>) -> Result<Value, Cause> {
        if values.len() == 1 {
            return Ok(values.remove(0));
        }
        if values.iter().any(Value::is_stand_in) {
            let size = values.iter().map(Value::size).reduce(Size::plus);
            return Ok(self.stand_in(size.unwrap_or_default()));
        }
        let mut common = BigInt::one();
        for value in values.iter().filter(|value| !value.denominator.is_one()) {
            common = integer::lcm(&common, &value.denominator);
            self.afford_number(common.bits() as f64)?;
        }
        let added = |value: &Value| {
            ((common.bits() - value.denominator.bits()) * value.numerator.terms().len() as u64)
                as f64
        };
        let weight: f64 = values
            .iter()
            .map(|value| value.weight() + added(value))
            .sum();
        // Like terms have yet to merge, so the limit on the result is checked again afterwards.
        if weight > 4.0 * limits::TOTAL_BITS as f64 {
            return Err(Cause::TooLarge);
        }
        self.spend(weight / 8.0)?;
        let scaled = |value: Value| {
            if value.denominator == common {
                return value.numerator.into_terms();
            }
            let factor = common.over(&value.denominator);
            value.numerator.scaled(&factor).into_terms()
        };
        let sum = Value::new(values.into_iter().flat_map(scaled).collect(), common);
        if sum.weight() > limits::TOTAL_BITS as f64 {
            Err(Cause::TooLarge)
        } else {
            Ok(sum)
        }
    }

    pub fn product(&mut self, mut factors: Vec<Value>) -> Result<Value, Cause> {
        if factors.len() == 1 {
            return Ok(factors.remove(0));
        }
        let times = |a: &Value, b: &Value| {
            Value::new(
                a.numerator.times(&b.numerator),
                a.denominator.times(&b.denominator),
            )
        };
        let size = factors
            .iter()
            .map(Value::size)
            .fold(Size::default(), Size::times);
        self.produce(size, &factors, || {
            balanced(&factors, times).unwrap_or_else(|| MultiPoly::integer(1).into())
        })
    }

    /// Raises the base to the absolute value of the exponent.
    pub fn power(&mut self, base: Value, exponent: &BigInt) -> Result<Value, Cause> {
        // The cap is past any limit for every base but 0 and ±1, and has the same parity.
        let capped = (1 << 30) + usize::from(exponent.bit(0));
        let n = exponent
            .abs()
            .to_usize()
            .filter(|&n| n < 1 << 30)
            .unwrap_or(capped);
        let raised = |c: &BigInt| if c.is_one() { c.clone() } else { c.power(n) };
        let size = base.size().power(n as f64);
        self.produce(size, std::slice::from_ref(&base), || {
            let numerator = match base.numerator.terms() {
                [(monomial, c)] => MultiPoly::from_iter([(monomial.pow(n), raised(c))]),
                _ => power_of_sum(&base.numerator, n),
            };
            Value::reduced(numerator, raised(&base.denominator))
        })
    }
}

/// In one letter there is a faster way than squaring.
fn power_of_sum(base: &MultiPoly, exponent: usize) -> MultiPoly {
    if let Some(letter) = base.letters().next()
        && let Some(dense) = base.to_dense(letter)
    {
        return MultiPoly::from_dense(dense.power(exponent), letter);
    }
    base.power(exponent)
}
