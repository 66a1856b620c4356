//! From a constant to one fraction, and back.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::One;

use super::content::remove_content;
use super::form::{Constant, Element, Generator, Kind, Transcendental};
use super::fraction::{Fraction, Row, common_letter};
use super::whole::Whole;
use crate::number::{Rational, Ring, integer};
use crate::polynomial::{IntPoly, Poly};

impl Element {
    fn to_fraction(&self) -> Option<Fraction> {
        if let Kind::Transcendental(which) = self.generator.kind {
            return self.leaf_fraction(which);
        }
        let radicand = self.generator.radicand.as_ref()?;
        let row = self.above.row()?;
        Some(Fraction {
            above: Whole::sum(&self.generator, row.above),
            below: row.below,
            letter: common_letter([row.letter, radicand.letter]).ok()?,
        })
    }

    /// As the denominator is monic, the least number that clears both sides leaves them coprime.
    fn leaf_fraction(&self, which: Transcendental) -> Option<Fraction> {
        let mut common = BigInt::one();
        for (_, c) in self.above.terms().chain(self.below.terms()) {
            let denominator = c.rational()?.denominator();
            if common.divided(denominator).is_none() {
                common = integer::lcm(&common, denominator);
            }
        }
        let cleared = |p: &Poly<Constant>| -> IntPoly {
            let fractions = p.coefficients().iter().filter_map(Constant::rational);
            fractions
                .map(|c| c.numerator().times(&common.over(c.denominator())))
                .collect()
        };
        Some(Fraction {
            above: Whole::Leaf(cleared(&self.above)),
            below: cleared(&self.below),
            letter: Some(which),
        })
    }
}

impl Constant {
    /// Returns the number over one denominator, unless it has a named root, or both π and e.
    pub(super) fn fraction(&self) -> Option<Arc<Fraction>> {
        let element = match self {
            Self::Element(element) => element,
            Self::Rational(x) => {
                return Some(Arc::new(Fraction {
                    above: Whole::Leaf(IntPoly::new(vec![x.numerator().clone()])),
                    below: IntPoly::new(vec![x.denominator().clone()]),
                    letter: None,
                }));
            }
        };
        // Two threads may both compute it; blocking in `get_or_init` could not be cancelled.
        if let Some(known) = element.fraction.get() {
            return known.clone();
        }
        let fraction = element.to_fraction().map(Arc::new);
        element.fraction.get_or_init(|| fraction).clone()
    }
}

impl Poly<Constant> {
    pub(super) fn row(&self) -> Option<Row> {
        let fractions = self.coefficients().iter().map(Constant::fraction);
        Row::new(&fractions.collect::<Option<Vec<_>>>()?)
    }
}

/// `Builder` turns the parts of one fraction into constants.
struct Builder<'a> {
    below: &'a IntPoly,
    letter: Option<Arc<Generator>>,
    /// This says whether a part that did not look like 0 was found to be.
    has_dropped: bool,
}

impl Builder<'_> {
    fn build(&mut self, whole: &Whole) -> Constant {
        match whole {
            Whole::Leaf(p) if p.is_zero() => 0.into(),
            Whole::Leaf(p) => self.leaf(p),
            Whole::Sum(radical, parts) => {
                let above = parts.iter().map(|part| self.build(part)).collect();
                let value = Constant::at(radical, above, Poly::one());
                self.has_dropped |= value.is_zero();
                value
            }
        }
    }

    fn leaf(&self, above: &IntPoly) -> Constant {
        let mut above = above.clone();
        let mut below = self.below.clone();
        if below.degree() > 0 {
            remove_content(vec![&mut above, &mut below]);
        }
        let over_lead =
            |c: &BigInt| Constant::from(Rational::new(c.clone(), below.leading().clone()));
        match &self.letter {
            Some(letter) if above.degree() + below.degree() > 0 => {
                Constant::element(letter, above.map(over_lead), below.map(over_lead))
            }
            _ => over_lead(above.leading()),
        }
    }
}

impl From<Fraction> for Constant {
    fn from(fraction: Fraction) -> Self {
        let mut builder = Builder {
            below: &fraction.below,
            letter: fraction.letter.map(Generator::transcendental),
            has_dropped: false,
        };
        let value = builder.build(&fraction.above);
        if !builder.has_dropped
            && let Self::Element(element) = &value
        {
            element.fraction.get_or_init(|| Some(Arc::new(fraction)));
        }
        value
    }
}
