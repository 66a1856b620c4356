//! Closed forms, in Unicode.

use num_traits::One;

use super::number::{Style, rational};
use crate::number::{Rational, Sign, integer};
use crate::real::{Real, Surd};

impl Surd {
    /// Over one denominator, with a positive term first: (√5 − 1)/2.
    fn text(&self) -> String {
        let below = integer::lcm(self.rational.denominator(), self.coefficient.denominator());
        let [whole, multiple] = [&self.rational, &self.coefficient].map(|part| part * &Rational::from(below.clone()));
        let factor = if multiple.abs().is_one() { String::new() } else { multiple.abs().to_string() };
        let (root, size) = (format!("{factor}√{}", self.radicand), whole.abs());
        let above = match (whole.sign(), multiple.sign()) {
            (Sign::Zero, Sign::Negative) => format!("−{root}"),
            (Sign::Zero, _) => root,
            (Sign::Positive, Sign::Negative) => format!("{size} − {root}"),
            (Sign::Positive, _) => format!("{size} + {root}"),
            (Sign::Negative, Sign::Negative) => format!("−{size} − {root}"),
            (Sign::Negative, _) => format!("{root} − {size}"),
        };
        match (below.is_one(), whole.is_zero()) {
            (true, _) => above,
            (false, true) => format!("{above}/{below}"),
            (false, false) => format!("({above})/{below}"),
        }
    }
}

impl Real {
    /// The number exactly, in Unicode that parses back, if it is rational or found to be a root of a quadratic factor.
    ///
    /// ```
    /// let p: sturm::Polynomial = "(x^2 - x - 1)(x^3 - 2)".parse()?;
    /// let forms: Vec<_> = p.real_roots().iter().map(|root| root.value().closed_form()).collect();
    /// assert_eq!(forms, [Some("(1 − √5)/2".into()), None, Some("(1 + √5)/2".into())]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn closed_form(&self) -> Option<String> {
        self.rational().map(|x| rational(x, Style::Fraction)).or_else(|| Some(self.surd()?.text()))
    }
}
