//! The table at the cursor.

use super::column::{AtCursor, Column};
use super::explain::{Explanation, explain};

use crate::evaluate::Estimate;
use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::jobs::worker::Job;
use crate::number::Sign;

pub struct Table {
    pub x: DeepNumber,
    pub signs: Column,
    /// Of the members' shapes. Empty at infinity.
    pub values: Vec<Estimate>,
    /// The signs just left and just right, if some member is 0 here.
    pub sides: Option<[Column; 2]>,
    pub explanation: Explanation,
}

/// Enough for the widest column of values.
const ACCURACY: u64 = 28;

impl Job for AtCursor {
    type Output = Table;
    fn run(&self) -> Table {
        let chain = self.chain.as_ref().unwrap_or(&self.subject.opening);
        let values = self
            .cursor
            .finite()
            .map(|x| chain.values(x, ACCURACY))
            .unwrap_or_default();
        let signs: Vec<Sign> = if values.is_empty() {
            chain.signs(&self.cursor)
        } else {
            values.iter().map(|y| y.value.sign()).collect()
        };
        let beside = |side| Column(chain.beside(&self.cursor, &signs, side));
        let sides = signs
            .contains(&Sign::Zero)
            .then(|| [Sign::Negative, Sign::Positive].map(beside));
        let signs = Column(signs);
        let explanation = explain(self, &signs, sides.as_ref());
        Table {
            x: DeepNumber::new(&self.cursor, &self.grid),
            signs,
            values,
            sides,
            explanation,
        }
    }
}
