//! Irrational constants in a text. Each member of their field is a letter, from the last one down.

use num_traits::ToPrimitive;

use super::expand::{Expander, Value};
use crate::number::{Rational, Sign};
use crate::polynomial::constant::Field;
use crate::polynomial::{Constant, Constants, Monomial, MultiPoly};
use crate::syntax::Cause;
use crate::task::{self, Exhausted};

/// The word operations that one input may spend on its constants: about a second.
const ALLOWANCE: u64 = 1_200_000_000;

pub struct Numbers {
    field: Field,
    pub constants: Constants,
    /// The letters below this one are taken.
    pub first_free: usize,
    /// Whether a root, π or e was met, even if it came to a fraction.
    pub is_used: bool,
    allowance: u64,
}

fn letter(member: usize) -> usize {
    Monomial::LETTERS - 1 - member
}

impl Numbers {
    pub fn new(first_free: usize) -> Self {
        Self {
            field: Field::default(),
            constants: Constants::default(),
            first_free,
            is_used: false,
            allowance: ALLOWANCE,
        }
    }

    pub fn check_room(&self) -> Result<(), Cause> {
        if self.first_free + self.field.members.len() > Monomial::LETTERS {
            Err(Cause::TooManySymbols)
        } else {
            Ok(())
        }
    }

    fn rationed<T>(
        &mut self,
        work: impl FnOnce(&mut Field, &Constants) -> Result<T, Exhausted>,
    ) -> Result<T, Cause> {
        task::rationed(&mut self.allowance, || {
            work(&mut self.field, &self.constants)
        })
        .ok_or(Cause::TooMuchWork)
    }

    /// Refuses a polynomial whose coefficients would take too long to work out.
    pub fn afford(&mut self, p: &MultiPoly) -> Result<(), Cause> {
        if self.constants.0.is_empty() {
            Ok(())
        } else {
            self.rationed(|_, constants| constants.metered_terms(p).map(drop))
        }
    }

    /// The number that a value is, if it has no letters but those of constants.
    pub fn read(&mut self, value: &Value) -> Result<Option<Constant>, Cause> {
        if value.is_stand_in()
            || !value
                .numerator
                .letters()
                .all(|letter| self.constants.0.contains_key(&letter))
        {
            return Ok(None);
        }
        self.rationed(|_, constants| {
            let mut terms = constants.metered_terms(&value.numerator)?;
            let numerator = terms.pop().map_or(0.into(), |(_, number)| number);
            Ok(Some(&numerator / &value.denominator.clone().into()))
        })
    }

    /// The value of the number that `work` gives.
    pub fn write(
        &mut self,
        expander: &mut Expander,
        work: impl FnOnce() -> Constant,
    ) -> Result<Value, Cause> {
        let products = self
            .rationed(|field, _| Ok(field.express(&work())))?
            .map_err(Cause::Unprovable)?;
        self.check_room()?;
        self.constants.0 = self
            .field
            .members
            .iter()
            .cloned()
            .enumerate()
            .map(|(member, x)| (letter(member), x))
            .collect();
        let terms = products.into_iter().map(|product| {
            let powers = product
                .exponents
                .iter()
                .enumerate()
                .map(|(member, &power)| Monomial::power(letter(member), power));
            let term = (
                powers.fold(Monomial::ONE, Monomial::times),
                product.coefficient.numerator().clone(),
            );
            Value::reduced(
                MultiPoly::from_iter([term]),
                product.coefficient.denominator().clone(),
            )
        });
        expander.sum(terms.collect())
    }

    /// The real root of a number.
    pub fn root(
        &mut self,
        x: &Constant,
        index: &Rational,
        expander: &mut Expander,
    ) -> Result<Value, Cause> {
        self.is_used = true;
        if !index.is_integer() || index.sign() != Sign::Positive {
            return Err(Cause::Arguments(
                "the index of a root is a whole number above 0",
            ));
        }
        let index = index
            .numerator()
            .to_usize()
            .filter(|&index| index <= Field::DEGREE);
        let index = index.ok_or(Cause::Unprovable(
            crate::polynomial::constant::Unprovable::Degree,
        ))?;
        match x.sign() {
            Sign::Negative if index.is_multiple_of(2) => Err(Cause::NotReal),
            Sign::Negative => self.write(expander, || -&x.abs().root(index)),
            _ => self.write(expander, || x.root(index)),
        }
    }
}
