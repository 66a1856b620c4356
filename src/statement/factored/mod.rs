//! The sign chart as a course sets it out, with a row for each factor that was typed.
//!
//! Only a product that is compared with 0 is split. Every other row of the [`Chart`] stays whole.

use super::branch::Signed;
use super::chart::{Chart, Role, signs};
use super::form::Ratio;
use super::product::Side;
use super::split::{Factor, are_alike, split};
use crate::number::{Relation, Sign};
use crate::roots::{Root, roots_in};

/// `Place` says where a factor stands in the statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Above,
    Below,
    AboveAndBelow,
    BetweenBars,
}

impl From<Role> for Place {
    fn from(role: Role) -> Self {
        match role {
            Role::Numerator => Self::Above,
            Role::Denominator => Self::Below,
            Role::Absolute => Self::BetweenBars,
        }
    }
}

/// `Source` says how a row came from the rows of the [`Chart`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Whole,
    TypedFactor,
}

pub struct FactorRow {
    pub factor: Factor,
    pub source: Source,
    pub place: Place,
    /// These are the rows of the [`Chart`] that it is a factor of. There is at least one.
    pub wholes: Vec<usize>,
    /// The multiplicities are those in the power, not in its base.
    pub roots: Vec<Root>,
    /// It has a sign for each cell of the [`Chart`].
    pub signs: Vec<Sign>,
}

/// `Condition` is a comparison in terms of rows: the constant times their quotient stands in the
/// relation to 0.
pub struct Condition {
    pub constant: Sign,
    pub rows: Ratio<Vec<usize>>,
    pub relation: Relation,
    pub source: Source,
}

pub struct FactoredChart {
    pub rows: Vec<FactorRow>,
    /// For each form of the [`Chart`], this holds a condition for each comparison. A form that
    /// divides by 0 everywhere has `None`.
    pub conditions: Vec<Option<Vec<Condition>>>,
}

/// `Part` is the numerator or the denominator of one comparison in one form.
struct Part {
    signed: Signed,
    /// This is the row of the chart that its factors belong to.
    whole: Option<usize>,
    factors: Vec<Factor>,
    source: Source,
    place: Place,
}

impl Part {
    fn whole(chart: &Chart, signed: Signed) -> Self {
        let row = signed.row.map(|row| &chart.rows[row]);
        let factor = row.map(|row| Factor::once(row.polynomial.clone()));
        Self {
            signed,
            whole: signed.row,
            factors: Vec::from_iter(factor),
            source: Source::Whole,
            place: row.map_or(Place::Above, |row| row.role.into()),
        }
    }

    /// Returns the sign by which the part differs from the product of these rows. It is constant,
    /// so it can be read off at +∞.
    fn constant(&self, chart: &Chart, rows: &[FactorRow], indices: &[usize]) -> Sign {
        let mut sign = self.signed.constant;
        if let Some(row) = self.signed.row {
            sign = sign * chart.rows[row].polynomial.body.leading_sign();
        }
        for &index in indices {
            sign = sign * rows[index].factor.leading_sign();
        }
        sign
    }
}

fn parts(chart: &Chart, form: usize, comparison: usize) -> [Part; 2] {
    let difference = &chart.forms[form].differences[comparison];
    let product = chart.forms[form].products[comparison].as_ref();
    let Some(factors) = product.and_then(|product| split(chart, product, difference)) else {
        return [difference.above, difference.below].map(|signed| Part::whole(chart, signed));
    };
    let above = Part {
        signed: difference.above,
        // A numerator that is only a number goes with the denominator.
        whole: difference.above.row.or(difference.below.row),
        factors: factors.above,
        source: Source::TypedFactor,
        place: Place::Above,
    };
    let below = Part {
        signed: difference.below,
        whole: difference.below.row,
        factors: factors.below,
        source: Source::TypedFactor,
        place: Place::Below,
    };
    [above, below]
}

impl FactorRow {
    fn new(chart: &Chart, factor: &Factor, part: &Part, whole: usize) -> Self {
        let Factor { base, exponent } = factor;
        let mut roots = if base.degree() == chart.rows[whole].polynomial.degree() {
            chart.rows[whole].roots.clone()
        } else if base.degree() == 0 {
            Vec::new()
        } else {
            roots_in(&base.body, &chart.searched)
        };
        let base_signs = signs(base, &roots, &chart.cells, chart.searched.lower.point());
        for root in &mut roots {
            root.multiplicity *= exponent;
        }
        Self {
            factor: factor.clone(),
            source: part.source,
            place: part.place,
            wholes: vec![whole],
            roots,
            signs: base_signs.iter().map(|sign| sign.pow(*exponent)).collect(),
        }
    }

    fn stands_for(&self, chart: &Chart, factor: &Factor) -> bool {
        let own = &self.factor;
        if factor.base.degree() == 0 {
            return own.base == factor.base;
        }
        own.exponent == factor.exponent && are_alike(chart, &own.base, &factor.base)
    }

    /// Takes note of one more part that it is a factor of.
    fn share(&mut self, whole: usize, place: Place) {
        if !self.wholes.contains(&whole) {
            self.wholes.push(whole);
        }
        if let (Place::Above, Place::Below) | (Place::Below, Place::Above) = (self.place, place) {
            self.place = Place::AboveAndBelow;
        }
    }
}

impl FactoredChart {
    pub fn new(chart: &Chart) -> Self {
        let comparisons = 0..chart.statement.comparisons.len();
        let mut forms: Vec<Vec<[Part; 2]>> = Vec::new();
        for form in 0..chart.forms.len() {
            let of_form = comparisons.clone().map(|index| parts(chart, form, index));
            forms.push(of_form.collect());
        }
        let mut factored = Self {
            rows: Vec::new(),
            conditions: Vec::new(),
        };
        for whole in 0..chart.rows.len() {
            factored.add_rows_for(chart, whole, &forms);
        }
        for form in &forms {
            let conditions = form
                .iter()
                .enumerate()
                .map(|(index, parts)| factored.condition(chart, index, parts))
                .collect();
            factored.conditions.push(conditions);
        }
        factored
    }

    /// Adds the rows that come from one row of the chart.
    fn add_rows_for(&mut self, chart: &Chart, whole: usize, forms: &[Vec<[Part; 2]>]) {
        let all_parts = forms.iter().flatten().flatten();
        let uses: Vec<&Part> = all_parts.filter(|part| part.whole == Some(whole)).collect();
        let is_hidden_divisor = chart.forms.iter().any(|f| f.hidden.row == Some(whole));
        for part in &uses {
            self.find_or_add(chart, part);
        }
        if uses.is_empty() || is_hidden_divisor {
            let signed = Signed {
                constant: Sign::Positive,
                row: Some(whole),
            };
            self.find_or_add(chart, &Part::whole(chart, signed));
        }
    }

    /// Returns the row of each factor of a part.
    fn find_or_add(&mut self, chart: &Chart, part: &Part) -> Vec<usize> {
        let Some(whole) = part.whole else {
            return Vec::new();
        };
        let mut indices = Vec::new();
        for factor in &part.factors {
            let known = self
                .rows
                .iter()
                .position(|row| row.stands_for(chart, factor));
            indices.push(known.unwrap_or(self.rows.len()));
            match known {
                Some(index) => self.rows[index].share(whole, part.place),
                None => self.rows.push(FactorRow::new(chart, factor, part, whole)),
            }
        }
        indices
    }

    fn condition(&mut self, chart: &Chart, index: usize, parts: &[Part; 2]) -> Option<Condition> {
        let [above, below] = parts;
        if below.signed.constant.is_zero() {
            return None;
        }
        let rows = Ratio {
            above: self.find_or_add(chart, above),
            below: self.find_or_add(chart, below),
        };
        let mut constant = above.constant(chart, &self.rows, &rows.above)
            * below.constant(chart, &self.rows, &rows.below);
        let comparison = &chart.statement.comparisons[index];
        let mut relation = comparison.relation;
        let side = comparison.product.as_ref().map(|product| product.side);
        // A product on the right is not moved to the left, so the comparison is read backwards.
        if above.source == Source::TypedFactor && side == Some(Side::Right) {
            constant = -constant;
            relation = relation.mirrored();
        }
        Some(Condition {
            constant,
            rows,
            relation,
            source: above.source,
        })
    }

    /// Returns the rows that came from one row of the [`Chart`].
    pub fn rows_of(&self, whole: usize) -> Vec<usize> {
        (0..self.rows.len())
            .filter(|&index| self.rows[index].wholes.contains(&whole))
            .collect()
    }
}

#[cfg(test)]
mod tests;
