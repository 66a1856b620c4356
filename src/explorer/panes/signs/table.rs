//! The table at the cursor.

use super::column::{AtCursor, Column};
use super::explain::{Explanation, explain};
use crate::chain::Form;
use crate::evaluate::Estimate;
use crate::explorer::deep_number::DeepNumber;
use crate::explorer::worker::Job;
use crate::number::Sign;
use crate::polynomial::RealPoly;
use crate::real::Point;

pub struct Table {
    pub x: DeepNumber,
    pub signs: Column,
    /// Of the members in their integer form. Empty at infinity.
    pub values: Vec<Estimate>,
    /// The signs just left and just right, if some member is 0 here.
    pub sides: Option<[Column; 2]>,
    pub explanation: Explanation,
}

/// The signs just left and just right of a zero come from the first derivative that is not 0 there.
fn beside_zero(p: &RealPoly, x: &Point) -> [Sign; 2] {
    let derivatives = std::iter::successors(Some(p.derivative()), |p| Some(p.derivative())).zip(1..=p.degree());
    let first =
        derivatives.map(|(derivative, order)| (x.sign_of(&derivative), order)).find(|(sign, _)| !sign.is_zero());
    first.map_or([Sign::Zero; 2], |(sign, order)| [sign * Sign::Negative.pow(order), sign])
}

impl Job for AtCursor {
    type Output = Table;
    fn run(&self) -> Table {
        let chain = self.chain.as_ref().unwrap_or(&self.subject.opening);
        let value = |x, index| {
            crate::task::report("evaluating the chain", index, chain.len());
            chain.value(index, x, Form::Integer)
        };
        let values: Vec<Estimate> =
            self.cursor.finite().into_iter().flat_map(|x| (0..chain.len()).map(move |i| value(x, i))).collect();
        let signs =
            if values.is_empty() { chain.signs(&self.cursor) } else { values.iter().map(|y| y.value.sign()).collect() };
        let sides = signs.contains(&Sign::Zero).then(|| {
            let beside = |(index, &sign): (usize, &Sign)| match sign {
                Sign::Zero => beside_zero(chain.body(index), &self.cursor),
                _ => [sign; 2],
            };
            let pairs: Vec<[Sign; 2]> = signs.iter().enumerate().map(beside).collect();
            [0, 1].map(|side| Column(pairs.iter().map(|pair| pair[side]).collect()))
        });
        let signs = Column(signs);
        let explanation = explain(self, &signs, sides.as_ref());
        Table { x: DeepNumber::new(&self.cursor, &self.grid), signs, values, sides, explanation }
    }
}
