//! The arithmetic of parsing. Each operation estimates its result, and refuses before doing too much.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use super::{Cause, limits};
use crate::algebra::{Monomial, MultiPoly, Rational, Ring, Wide, balanced, integer};

/// numerator / denominator in lowest terms, with a positive denominator.
#[derive(Clone)]
pub struct Value {
    pub numerator: MultiPoly,
    pub denominator: BigInt,
}

impl From<MultiPoly> for Value {
    fn from(numerator: MultiPoly) -> Self {
        Self { numerator, denominator: BigInt::one() }
    }
}

impl From<Rational> for Value {
    fn from(x: Rational) -> Self {
        let (numerator, denominator) = num_rational::BigRational::from(x).into_raw();
        Self { numerator: numerator.into(), denominator }
    }
}

impl Value {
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
            return Self { numerator, denominator };
        }
        let numerator = numerator.into_terms().into_iter().map(|(monomial, c)| (monomial, c.over(&common))).collect();
        Self { numerator, denominator: denominator.over(&common) }
    }

    pub fn constant(&self) -> Option<Rational> {
        Some(Rational::coprime(self.numerator.constant()?, self.denominator.clone()))
    }

    pub fn negated(self) -> Self {
        Self {
            numerator: self.numerator.into_terms().into_iter().map(|(monomial, c)| (monomial, -c)).collect(),
            ..self
        }
    }

    pub fn reciprocal(&self) -> Result<Self, Cause> {
        match self.constant().ok_or(Cause::DivisionByLetter)? {
            x if x.is_zero() => Err(Cause::DivisionByZero),
            x => Ok(x.reciprocal().into()),
        }
    }

    /// The memory that this takes, in bits.
    pub fn weight(&self) -> f64 {
        let terms = self.numerator.terms().iter();
        terms.map(|(_, c)| c.bits() as f64 + limits::TERM_BITS).sum::<f64>() + self.denominator.bits() as f64
    }
}

/// Upper estimates for a value that is yet to be computed.
#[derive(Clone, Copy, Default)]
struct Size {
    degrees: [f64; Monomial::LETTERS],
    /// log₂ of the sum of the numerator's absolute coefficients, which bounds each and adds under products.
    numerator: f64,
    denominator: f64,
    log_terms: f64,
}

impl Size {
    fn of(value: &Value) -> Self {
        let terms = value.numerator.terms();
        let mut degrees = [0.0; Monomial::LETTERS];
        value.numerator.letters().for_each(|letter| degrees[letter] = value.numerator.degree_in(letter) as f64);
        // Most operands are single terms, with 1 in two of the three places.
        let log2 = |x: Wide| if x.mantissa == 1.0 { x.exponent as f64 } else { x.log2().max(0.0) };
        let norm = terms.iter().fold(Wide::ZERO, |sum, (_, c)| sum + Wide::from_integer(c).abs());
        Self {
            degrees,
            numerator: log2(norm),
            denominator: log2(Wide::from_integer(&value.denominator)),
            log_terms: log2((terms.len() as f64).into()),
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            degrees: std::array::from_fn(|letter| self.degrees[letter] + other.degrees[letter]),
            numerator: self.numerator + other.numerator,
            denominator: self.denominator + other.denominator,
            log_terms: self.log_terms + other.log_terms,
        }
    }

    fn power(self, n: f64) -> Self {
        // A power of t terms has at most C(n + t − 1, t − 1) terms.
        let terms = self.log_terms.exp2().round();
        let choices =
            (1..terms.min(n + 1.0).min(1e5) as u32).map(|k| ((n + terms - f64::from(k)) / f64::from(k)).log2());
        Self {
            degrees: self.degrees.map(|degree| degree * n),
            numerator: self.numerator * n,
            denominator: self.denominator * n,
            log_terms: choices.sum(),
        }
    }

    fn terms(self) -> f64 {
        self.log_terms.exp2().min(self.degrees.iter().map(|degree| degree + 1.0).product())
    }
}

/// Keeps count of the work done for one input.
#[derive(Default)]
pub struct Expander {
    spent: f64,
}

impl Expander {
    /// Accounts for a result of this many terms, with numbers of up to this many bits.
    pub fn afford(&mut self, bits: f64, terms: f64) -> Result<(), Cause> {
        limits::check_size(bits, terms)?;
        // Long numbers cost more for each bit than short ones.
        self.spend(terms * bits * (bits / 4096.0).sqrt().max(1.0))
    }

    fn spend(&mut self, bits: f64) -> Result<(), Cause> {
        crate::task::checkpoint();
        self.spent += bits;
        if self.spent > limits::WORK_BITS as f64 { Err(Cause::TooMuchWork) } else { Ok(()) }
    }

    fn admit(&mut self, size: Size) -> Result<(), Cause> {
        if size.degrees.iter().any(|&degree| degree > limits::DEGREE as f64) {
            return Err(Cause::DegreeTooHigh);
        }
        limits::check_size(size.denominator, 1.0)?;
        // In several letters, products go term by term.
        if size.degrees.iter().filter(|&&degree| degree > 0.0).count() > 1 {
            self.spend(size.log_terms.exp2().min(size.terms().powi(2) / 4.0) * (size.numerator + 64.0))?;
        }
        self.spend(size.denominator)?;
        self.afford(size.numerator, size.terms())
    }

    /// A numeral as the lexer cuts them.
    pub fn number(&mut self, numeral: &str) -> Result<Value, Cause> {
        let is_whole = numeral.bytes().fold(true, |all, byte| all & byte.is_ascii_digit());
        if is_whole {
            self.afford(numeral.trim_start_matches('0').len() as f64 * std::f64::consts::LOG2_10, 1.0)?;
            return Ok(MultiPoly::from(integer::from_digits(numeral).ok_or(Cause::Unexpected)?).into());
        }
        let end = numeral.bytes().position(|byte| !byte.is_ascii_digit() && !b"._,{}".contains(&byte));
        let (mantissa, rest) = numeral.split_at(end.unwrap_or(numeral.len()));
        let digits_of = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
        let (digits, places) =
            (digits_of(mantissa), mantissa.split_once(['.', ',']).map_or(0, |(_, after)| digits_of(after).len()));
        let written = rest.rsplit_once(['e', 'E', 'd', 'D', '^']).map_or("0", |(_, exponent)| exponent);
        let significant = digits.trim_start_matches('0');
        if significant.is_empty() {
            return Ok(MultiPoly::default().into());
        }
        let exponent = written.replace('_', "").parse::<f64>().map_err(|_| Cause::Unexpected)? - places as f64;
        let length = (significant.len() as f64 + exponent.max(0.0)).max(-exponent);
        self.afford(length * std::f64::consts::LOG2_10, 1.0)?;
        let digits = integer::from_digits(significant).ok_or(Cause::Unexpected)?;
        Ok(Rational::decimal(digits, exponent as i64).into())
    }

    pub fn sum(&mut self, mut values: Vec<Value>) -> Result<Value, Cause> {
        if values.len() == 1 {
            return Ok(values.remove(0));
        }
        let mut common = BigInt::one();
        for value in values.iter().filter(|value| !value.denominator.is_one()) {
            common = integer::lcm(&common, &value.denominator);
            self.afford(common.bits() as f64, 1.0)?;
        }
        let added =
            |value: &Value| ((common.bits() - value.denominator.bits()) * value.numerator.terms().len() as u64) as f64;
        let weight: f64 = values.iter().map(|value| value.weight() + added(value)).sum();
        // Like terms have yet to merge, so the limit on the result is checked again afterwards.
        if weight > 4.0 * limits::TOTAL_BITS as f64 {
            return Err(Cause::TooLarge);
        }
        self.spend(weight / 8.0)?;
        let scaled = |Value { numerator, denominator }| {
            if denominator == common { numerator } else { numerator.scaled(&common.over(&denominator)) }.into_terms()
        };
        let sum = Value::new(values.into_iter().flat_map(scaled).collect(), common);
        if sum.weight() > limits::TOTAL_BITS as f64 { Err(Cause::TooLarge) } else { Ok(sum) }
    }

    pub fn product(&mut self, mut factors: Vec<Value>) -> Result<Value, Cause> {
        if factors.len() == 1 {
            return Ok(factors.remove(0));
        }
        self.admit(factors.iter().map(Size::of).fold(Size::default(), Size::times))?;
        let times =
            |a: &Value, b: &Value| Value::new(a.numerator.times(&b.numerator), a.denominator.times(&b.denominator));
        Ok(balanced(factors, times).unwrap_or_else(|| MultiPoly::integer(1).into()))
    }

    pub fn power(&mut self, base: Value, exponent: &Value) -> Result<Value, Cause> {
        let exponent = exponent.constant().ok_or(Cause::LetterInExponent)?;
        if !exponent.is_integer() {
            return Err(Cause::FractionalPower);
        }
        let base = match exponent.numerator().is_negative() {
            true if base.constant().is_none() => return Err(Cause::NegativePower),
            true => base.reciprocal()?,
            false => base,
        };
        // Past any limit for every base but 0 and ±1, and of the same parity.
        let capped = (1 << 30) + usize::from(exponent.numerator().bit(0));
        let n = exponent.numerator().abs().to_usize().filter(|&n| n < 1 << 30).unwrap_or(capped);
        self.admit(Size::of(&base).power(n as f64))?;
        let raised = |c: &BigInt| if c.is_one() { c.clone() } else { c.power(n) };
        Ok(match base.numerator.terms() {
            [(monomial, c)] => {
                let numerator = MultiPoly::from_iter([(monomial.pow(n), raised(c))]);
                Value { numerator, denominator: raised(&base.denominator) }
            }
            _ => Value { numerator: base.numerator.power(n), denominator: raised(&base.denominator) },
        })
    }
}
