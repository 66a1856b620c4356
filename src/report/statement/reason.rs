//! Why a statement holds or fails at one point.

use crate::evaluate::{Estimate, Evaluator};
use crate::notation::{self, Style};
use crate::number::{Relation, Sign};
use crate::polynomial::RealPoly;
use crate::real::{Point, Real};
use crate::statement::{Chart, Ratio};

/// A longer comparison goes by its number.
const LONGEST: usize = 44;

struct Value {
    text: String,
    is_exact: bool,
}

fn value(side: &Ratio<RealPoly>, x: &Real) -> Value {
    let degree = side.above.degree().max(side.below.degree()) as u64;
    let at = x
        .rational()
        .filter(|x| x.bits() * degree < 200)
        .or((degree == 0).then_some(&0.into()))
        .cloned();
    let exact = at
        .map(|x| &side.above.value(&x) / &side.below.value(&x))
        .filter(|y| y.bits() < if y.rational().is_some() { 14 } else { 30 });
    let rounded = || {
        let [above, below] = [&side.above, &side.below]
            .map(|p| Estimate::from(&Evaluator::default().value(p, x, 28)));
        Value {
            text: notation::estimate(above / below, 4),
            is_exact: above.value.is_zero(),
        }
    };
    let text = exact
        .map(|y| notation::constant(&y, Style::Decimal))
        .filter(|text| text.len() < 12);
    text.map_or_else(rounded, |text| Value {
        text,
        is_exact: true,
    })
}

fn clause(chart: &Chart, cell: usize, index: usize, order: Sign, x: &Point) -> String {
    let (statement, text) = (&chart.statement, chart.statement.comparison_text(index));
    let truth = statement.comparisons[index].relation.allows(order);
    let subject = match text.chars().count() {
        _ if statement.comparisons.len() == 1 => String::new(),
        ..=LONGEST => format!("${text}$ is {truth}, as "),
        _ => format!("comparison {} is {truth}, as ", index + 1),
    };
    let values = x.finite().map(|x| {
        chart.forms[chart.form_of[cell]].sides[index]
            .each_ref()
            .map(|side| value(side, x))
    });
    let because = match values {
        Some([left, right]) if order.is_zero() => {
            let known = if right.is_exact { right } else { left };
            format!(
                "both sides are {}${}$",
                if known.is_exact { "" } else { "about " },
                known.text
            )
        }
        Some(sides) if sides[0].text != sides[1].text => {
            let [left, right] =
                sides.map(|side| format!("{}{}", if side.is_exact { "" } else { "≈" }, side.text));
            format!(
                "{}${left} {} {right}$",
                if subject.is_empty() {
                    "the sides are "
                } else {
                    ""
                },
                Relation::from(order).symbol()
            )
        }
        _ => {
            let just = if x.finite().is_some() { "just " } else { "" };
            match order {
                Sign::Zero => "the sides are equal".to_owned(),
                _ => format!(
                    "the left side is {just}{} the right",
                    if order == Sign::Negative {
                        "below"
                    } else {
                        "above"
                    }
                ),
            }
        }
    };
    subject + &because
}

/// A clause, with formulas between `$` signs.
pub fn reason(chart: &Chart, x: &Point) -> String {
    let cell = chart.cells.locate(x);
    let Some((orders, truths)) = chart.differences_in(cell).zip(chart.comparisons_in(cell)) else {
        return "it divides by 0".to_owned();
    };
    let reasons = chart.statement.logic.reasons(&truths).into_iter();
    reasons
        .map(|index| clause(chart, cell, index, orders[index], x))
        .collect::<Vec<_>>()
        .join("; ")
}
