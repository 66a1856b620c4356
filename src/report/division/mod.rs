//! Long division of polynomials, with every line that one would write by hand.

mod json;
mod of_chain;
mod write;

pub use json::DivisionJson;
pub use of_chain::{ChainDivision, Outcome};

use crate::polynomial::{Constant, Poly, Polynomial};

/// A division of more digits than this is not set out.
const MOST_DIGITS: u64 = 20_000;

/// A division whose quotient has more terms than this is not set out.
const MOST_STEPS: usize = 100;

/// Why a division is not set out.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum TooLarge {
    #[error("it has over {MOST_DIGITS} digits")]
    Digits,
    #[error("its quotient has over {MOST_STEPS} terms")]
    Steps,
}

/// One term of the quotient, and the two lines that it adds.
pub struct Step {
    pub term: Polynomial,
    /// This is the term times the divisor.
    pub product: Polynomial,
    /// This is all that is left of the dividend once the product is subtracted, unless that is 0.
    pub remainder: Option<Polynomial>,
}

pub struct LongDivision {
    pub dividend: Polynomial,
    pub divisor: Polynomial,
    /// There are no steps if the dividend has the lower degree.
    pub steps: Vec<Step>,
}

impl LongDivision {
    /// Divides until the remainder has a lower degree than the divisor, or a limit is passed.
    pub fn new(dividend: &Polynomial, divisor: &Polynomial) -> Result<Self, TooLarge> {
        let mut bits = dividend.total_bits() + divisor.total_bits();
        check_length(bits)?;
        let mut steps = Vec::new();
        let mut left = Some(dividend.clone());
        while let Some(current) = left
            && current.degree() >= divisor.degree()
        {
            crate::task::checkpoint();
            if steps.len() == MOST_STEPS {
                return Err(TooLarge::Steps);
            }
            let step = Step::new(&current, divisor);
            bits += step.total_bits();
            check_length(bits)?;
            left = step.remainder.clone();
            steps.push(step);
        }
        Ok(Self {
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            steps,
        })
    }

    /// Returns the sum of the steps' terms, unless that is 0.
    pub fn quotient(&self) -> Option<Polynomial> {
        self.dividend.quotient(&self.divisor)
    }

    /// Returns the last line, unless that is 0.
    pub fn remainder(&self) -> Option<&Polynomial> {
        match self.steps.last() {
            Some(step) => step.remainder.as_ref(),
            None => Some(&self.dividend),
        }
    }
}

impl Step {
    /// Cancels the leading term of `left`, whose degree is at least the divisor's.
    fn new(left: &Polynomial, divisor: &Polynomial) -> Self {
        let mut term = vec![Constant::from(0); left.degree() - divisor.degree()];
        term.push(&leading(left) / &leading(divisor));
        let term = Poly::new(term);
        let product = term.product(&coefficients(divisor));
        let remainder = coefficients(left).minus(&product);

        let named = |p: Poly<Constant>| Polynomial::scaled(&1.into(), p, left.variable.clone());
        Self {
            term: named(term).expect("a leading coefficient is not 0"),
            product: named(product).expect("neither factor is 0"),
            remainder: named(remainder),
        }
    }

    fn total_bits(&self) -> u64 {
        let remainder = self.remainder.as_ref().map_or(0, Polynomial::total_bits);
        self.term.total_bits() + self.product.total_bits() + remainder
    }
}

fn check_length(bits: u64) -> Result<(), TooLarge> {
    if bits * 3 / 10 > MOST_DIGITS {
        return Err(TooLarge::Digits);
    }
    Ok(())
}

fn leading(p: &Polynomial) -> Constant {
    p.coefficient(p.degree())
}

fn coefficients(p: &Polynomial) -> Poly<Constant> {
    (0..=p.degree()).map(|power| p.coefficient(power)).collect()
}

#[cfg(test)]
mod tests;
