//! Comparisons, and the logic that joins them.

use super::expand::Value;
use super::operand::Operand;
use super::quotient::{Arithmetic, Quotient};
use crate::notation::vocabulary::Connective;
use crate::number::{Rational, Relation, Sign};
use crate::statement::{Logic, Product};
use crate::syntax::{Cause, limits};

pub struct Compared {
    pub sides: [Quotient; 2],
    pub difference: Quotient,
    pub relation: Relation,
    pub product: Option<Product>,
}

#[derive(Default)]
pub struct Claims {
    pub comparisons: Vec<Compared>,
    /// The right side of the last comparison, which a chain goes on from.
    last_side: Option<Operand>,
}

/// The sign of an infinite side, or 0 for a finite one.
fn infinite_sign(side: Operand, arithmetic: &mut Arithmetic) -> Result<Sign, Cause> {
    if let Operand::Infinity(sign) = side {
        return Ok(sign);
    }
    arithmetic.hide(&side.into_quotient()?.below)?;
    Ok(Sign::Zero)
}

impl Claims {
    pub fn compare(
        &mut self,
        left: Operand,
        relation: Relation,
        right: Operand,
        arithmetic: &mut Arithmetic,
    ) -> Result<Operand, Cause> {
        self.last_side = Some(right.clone());
        if matches!(left, Operand::Infinity(_)) || matches!(right, Operand::Infinity(_)) {
            let left = infinite_sign(left, arithmetic)?;
            let right = infinite_sign(right, arithmetic)?;
            let order = (left as i8).cmp(&(right as i8));
            return Ok(Operand::Settled(relation.allows(order.into())));
        }
        let sides = [left.into_quotient()?, right.into_quotient()?];
        self.add(sides, relation, arithmetic).map(Operand::Claim)
    }

    /// Goes on from `earlier`, as in 0 < x < 1.
    pub fn chain(
        &mut self,
        earlier: Operand,
        relation: Relation,
        right: Operand,
        arithmetic: &mut Arithmetic,
    ) -> Result<Operand, Cause> {
        let left = self.last_side.take().ok_or(Cause::NotAStatement)?;
        let next = self.compare(left, relation, right, arithmetic)?;
        self.connect(Connective::And, vec![earlier, next], arithmetic)
    }

    fn add(
        &mut self,
        sides: [Quotient; 2],
        relation: Relation,
        arithmetic: &mut Arithmetic,
    ) -> Result<Logic, Cause> {
        if self.comparisons.len() == limits::COMPARISONS {
            return Err(Cause::TooManyComparisons);
        }
        let difference = arithmetic.sum(vec![sides[0].clone(), sides[1].clone().negated()])?;
        self.comparisons.push(Compared {
            sides,
            difference,
            relation,
            product: None,
        });
        Ok(Logic::Compare(self.comparisons.len() - 1))
    }

    /// What is settled is written as 0 < 1 or 0 > 1.
    pub fn logic(&mut self, operand: Operand, arithmetic: &mut Arithmetic) -> Result<Logic, Cause> {
        match operand {
            Operand::Claim(logic) => Ok(logic),
            Operand::Settled(is_true) => {
                let sides = [0, 1].map(|n| Value::from(Rational::from(n)).into());
                let relation = if is_true {
                    Relation::LESS
                } else {
                    Relation::GREATER
                };
                self.add(sides, relation, arithmetic)
            }
            _ => Err(Cause::NotAStatement),
        }
    }

    pub fn connect(
        &mut self,
        connective: Connective,
        mut operands: Vec<Operand>,
        arithmetic: &mut Arithmetic,
    ) -> Result<Operand, Cause> {
        if let Connective::And | Connective::Or = connective {
            // A truth adds nothing to an and, nor a falsehood to an or.
            let neutral = connective == Connective::And;
            operands
                .retain(|operand| !matches!(operand, Operand::Settled(truth) if *truth == neutral));
            if operands.is_empty() {
                return Ok(Operand::Settled(neutral));
            }
        }
        let mut parts = Vec::new();
        for operand in operands {
            parts.push(self.logic(operand, arithmetic)?);
        }
        Ok(Operand::Claim(match (connective, parts.len()) {
            (Connective::And | Connective::Or, 1) => parts.remove(0),
            (Connective::And, _) => Logic::all(parts),
            (Connective::Or, _) => Logic::Any(parts),
            (Connective::Not, 1) => Logic::Not(Box::new(parts.remove(0))),
            (Connective::Implies, 2) => {
                Logic::Implies(Box::new([parts.remove(0), parts.remove(0)]))
            }
            _ => return Err(Cause::ArgumentCount),
        }))
    }
}
