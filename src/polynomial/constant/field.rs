//! The field that some constants span: a few members that generate it, and a limit on its degree.

use super::form::{Constant, Kind, Transcendental};
use super::terms::Term;
use crate::number::Rational;

/// `Unprovable` says why constants are not used together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unprovable {
    #[error(
        "with π and e together no zero can be proved, \
         as nobody knows whether a polynomial relates them"
    )]
    PiWithE,
    #[error(
        "the roots in this make a number field of degree over {}, which is the limit",
        Field::DEGREE
    )]
    Degree,
}

/// `Product` is a fraction times powers of a field's members. Exponents that are left out are 0.
#[derive(Clone)]
pub struct Product {
    pub coefficient: Rational,
    pub exponents: Vec<usize>,
}

pub struct Field {
    pub members: Vec<Constant>,
    /// This holds every product of the members that are roots of fractions, up to a fraction, with
    /// its exponents.
    radicals: Vec<(Constant, Vec<usize>)>,
    /// This is at least the field's degree over the fractions, with π or e among them.
    degree: usize,
    transcendental: Option<Transcendental>,
}

impl Default for Field {
    fn default() -> Self {
        Self {
            members: Vec::new(),
            radicals: vec![(1.into(), Vec::new())],
            degree: 1,
            transcendental: None,
        }
    }
}

fn raise(exponents: &mut Vec<usize>, member: usize, power: usize) {
    exponents.resize(exponents.len().max(member + 1), 0);
    exponents[member] += power;
}

impl Field {
    /// This limit on the degree is enough for the square roots of six primes.
    pub const DEGREE: usize = 64;

    pub fn of<'a>(constants: impl IntoIterator<Item = &'a Constant>) -> Result<Self, Unprovable> {
        let mut field = Self::default();
        for c in constants {
            field.express(c)?;
        }
        Ok(field)
    }

    /// Returns whether it has room for a root of a polynomial of this degree.
    pub fn can_grow_by(&self, degree: usize) -> bool {
        self.degree.saturating_mul(degree) <= Self::DEGREE
    }

    fn grow(&mut self, degree: usize) -> Result<(), Unprovable> {
        if !self.can_grow_by(degree) {
            return Err(Unprovable::Degree);
        }
        self.degree *= degree;
        Ok(())
    }

    fn position(&self, c: &Constant) -> Option<usize> {
        let is_level = |member: &Constant| {
            member
                .generator()
                .zip(c.generator())
                .is_some_and(|(a, b)| a.order(b).is_eq())
        };
        self.members
            .iter()
            .position(|member| is_level(member) && member == c)
    }

    fn add(&mut self, member: Constant) -> usize {
        self.members.push(member);
        self.members.len() - 1
    }

    /// Writes a constant as a sum of products of members, and adds any members that are missing.
    pub fn express(&mut self, c: &Constant) -> Result<Vec<Product>, Unprovable> {
        let denominator = c.denominator();
        if denominator.rational().is_some() {
            return c
                .terms()
                .into_iter()
                .map(|term| self.product(term))
                .collect();
        }
        self.express(&denominator)?;
        let mut products = self.express(&(c * &denominator))?;
        let reciprocal = denominator.reciprocal();
        let member = match self.position(&reciprocal) {
            Some(member) => member,
            None => self.add(reciprocal),
        };
        for product in &mut products {
            raise(&mut product.exponents, member, 1);
        }
        Ok(products)
    }

    fn product(&mut self, term: Term) -> Result<Product, Unprovable> {
        let is_plain = |kind: &Kind| {
            matches!(
                kind,
                Kind::Radical {
                    base: Constant::Rational(_),
                    ..
                }
            )
        };
        let (plain, others): (Vec<_>, Vec<_>) = term
            .generators
            .into_iter()
            .partition(|(own, _)| is_plain(&own.kind));
        let plain_part = Term {
            coefficient: term.coefficient,
            generators: plain,
        };
        let mut product = self.radical(&plain_part.value())?;
        for (generator, power) in others {
            if self.position(&generator.value()).is_none() {
                if let Kind::Transcendental(which) = generator.kind {
                    if self.transcendental.is_some_and(|known| known != which) {
                        return Err(Unprovable::PiWithE);
                    }
                    self.transcendental = Some(which);
                }
                for (_, c) in generator.polynomial.terms() {
                    self.express(c)?;
                }
                self.grow(generator.polynomial.degree().max(1))?;
            }
            let member = match self.position(&generator.value()) {
                Some(member) => member,
                None => self.add(generator.value()),
            };
            raise(&mut product.exponents, member, power);
        }
        Ok(product)
    }

    fn known_radical(&self, x: &Constant) -> Option<Product> {
        self.radicals.iter().find_map(|(known, exponents)| {
            Some(Product {
                coefficient: (x / known).rational()?.clone(),
                exponents: exponents.clone(),
            })
        })
    }

    /// Writes a product of roots of fractions in the members. √6 is no new member beside √2 and √3,
    /// and alone it is one member, not two.
    fn radical(&mut self, x: &Constant) -> Result<Product, Unprovable> {
        if let Some(product) = self.known_radical(x) {
            return Ok(product);
        }
        let powers = std::iter::successors(Some(x.clone()), |power| Some(power * x));
        let new: Vec<Constant> = powers
            .take_while(|power| self.known_radical(power).is_none())
            .take(Self::DEGREE)
            .collect();
        self.grow(new.len() + 1)?;
        let member = self.add(x.clone());
        let earlier = self.radicals.clone();
        for (value, power) in new.iter().zip(1..) {
            for (known, mut exponents) in earlier.iter().cloned() {
                raise(&mut exponents, member, power);
                self.radicals.push((&known * value, exponents));
            }
        }
        self.radical(x)
    }
}
