//! Why a statement holds or fails at one point.

use crate::evaluate::{Estimate, Evaluator};
use crate::notation::{self, Style};
use crate::number::{Relation, Sign};
use crate::polynomial::RealPoly;
use crate::real::{Point, Real};
use crate::report::text::{Text, text};
use crate::statement::{Chart, Ratio};

/// A comparison of more characters than this goes by its number.
const LONGEST_COMPARISON: usize = 44;

/// The value of one side of a comparison.
struct Value {
    text: String,
    is_exact: bool,
}

impl Value {
    fn of(side: &Ratio<RealPoly>, x: &Real) -> Self {
        if let Some(text) = short_exact_value(side, x) {
            return Self {
                text,
                is_exact: true,
            };
        }
        let [above, below] = [&side.above, &side.below]
            .map(|p| Estimate::from(&Evaluator::default().value(p, x, 28)));
        Self {
            text: notation::estimate(above / below, 4),
            is_exact: above.value.is_zero(),
        }
    }

    /// Writes the value, with `≈` before it if it is rounded.
    fn marked(&self) -> String {
        if self.is_exact {
            self.text.clone()
        } else {
            format!("≈{}", self.text)
        }
    }
}

/// Writes the exact value of a side, if that is cheap to find and short to read.
fn short_exact_value(side: &Ratio<RealPoly>, x: &Real) -> Option<String> {
    let degree = side.above.degree().max(side.below.degree()) as u64;
    let x = match x.rational() {
        Some(x) if x.bits() * degree < 200 => x.clone(),
        _ if degree == 0 => 0.into(),
        _ => return None,
    };
    let y = &side.above.value(&x) / &side.below.value(&x);
    let too_many_bits = if y.rational().is_some() { 14 } else { 30 };
    if y.bits() >= too_many_bits {
        return None;
    }
    let text = notation::constant(&y, Style::Decimal);
    (text.len() < 12).then_some(text)
}

/// Says in a clause why the statement holds or fails at `x`.
pub fn reason(chart: &Chart, x: &Point) -> Text {
    let cell = chart.cells.locate(x);
    let Some((orders, truths)) = chart.differences_in(cell).zip(chart.comparisons_in(cell)) else {
        return text! { "it divides by 0" };
    };
    let mut clauses = Vec::new();
    for index in chart.statement.logic.reasons(&truths) {
        let mut clause = Text::default();
        if !chart.statement.is_one_comparison() {
            clause += comparison_verdict(chart, index, orders[index]);
        }
        clause += compare_sides(chart, cell, index, orders[index], x);
        clauses.push(clause);
    }
    Text::join(clauses, "; ")
}

/// Starts a clause with whether a comparison inside the statement is true.
fn comparison_verdict(chart: &Chart, index: usize, order: Sign) -> Text {
    let comparison = chart.statement.comparison_text(index);
    let truth = chart.statement.comparisons[index].relation.allows(order);
    if comparison.chars().count() <= LONGEST_COMPARISON {
        text! { [comparison] " is {truth}, as " }
    } else {
        let number = index + 1;
        text! { "comparison {number} is {truth}, as " }
    }
}

/// Says how the sides of a comparison stand at `x`, where left less right has the sign `order`.
fn compare_sides(chart: &Chart, cell: usize, index: usize, order: Sign, x: &Point) -> Text {
    let direction = if order == Sign::Negative {
        "below"
    } else {
        "above"
    };
    let Some(x) = x.finite() else {
        if order.is_zero() {
            return text! { "the sides are equal" };
        }
        return text! { "the left side is {direction} the right" };
    };
    let sides = &chart.forms[chart.form_of[cell]].sides[index];
    let [left, right] = sides.each_ref().map(|side| Value::of(side, x));
    if order.is_zero() {
        let known = if right.is_exact { right } else { left };
        let about = if known.is_exact { "" } else { "about " };
        return text! { "both sides are {about}" [known.text] };
    }
    if left.text == right.text {
        return text! { "the left side is just {direction} the right" };
    }
    let relation = Relation::from(order).symbol();
    let inequality = format!("{} {relation} {}", left.marked(), right.marked());
    if chart.statement.is_one_comparison() {
        text! { "the sides are " [inequality] }
    } else {
        text! { [inequality] }
    }
}
