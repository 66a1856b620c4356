//! The polynomials of a sign chart, and what each comparison comes to in their terms.

use super::writer::{ChartWriter, MOST_IN_A_SENTENCE};
use crate::notation;
use crate::number::Sign;
use crate::report::document::Document;
use crate::report::text::{Text, math, text};
use crate::statement::{Ratio, Signed};

/// A comparison of this many bytes or more goes by its number.
const LONG_COMPARISON: usize = 100;

pub fn row_name(index: usize) -> String {
    format!("f{}", notation::subscript(index + 1))
}

/// Writes something with the sign of a difference, such as `−f₁/f₂`.
fn signed_ratio(Ratio { above, below }: &Ratio<Signed>) -> String {
    let sign = above.constant * below.constant;
    let minus = if sign == Sign::Negative { "−" } else { "" };
    let numerator = match above.row {
        Some(row) => row_name(row),
        None if sign.is_zero() => "0".to_owned(),
        None => "1".to_owned(),
    };
    match below.row {
        Some(row) => format!("{minus}{numerator}/{}", row_name(row)),
        None => format!("{minus}{numerator}"),
    }
}

impl ChartWriter<'_> {
    pub(super) fn write_rows(&self, document: &mut Document) {
        let chart = self.chart;
        if !chart.rows.is_empty() {
            document.paragraph(
                "Move everything to the left, over one denominator, and leave out positive \
                 factors. What remains is made of:",
            );
            document.formulas(chart.rows.iter().enumerate().map(|(index, row)| {
                format!(
                    "{} = {}",
                    row_name(index),
                    notation::polynomial(&row.polynomial)
                )
            }));
        }
        // Outside the interval no roots were sought, so the bars may come off in other ways there.
        let mut asked_forms = Vec::new();
        for (cell, &form) in chart.form_of.iter().enumerate() {
            asked_forms.push(self.is_asked(cell).then_some(form));
        }
        for (index, form) in chart.forms.iter().enumerate() {
            let lead = if chart.statement.absolutes.is_empty() {
                text! { "So " }
            } else if asked_forms.contains(&Some(index)) {
                self.where_bars_come_off(&asked_forms, index)
            } else {
                continue;
            };
            document.paragraph(text! { (lead) (self.meanings(&form.differences)) "." });
        }
    }

    /// Starts a sentence with the stretches on which the statement has this form.
    fn where_bars_come_off(&self, asked_forms: &[Option<usize>], form: usize) -> Text {
        let mut stretches = Vec::new();
        for (interval, &form_there) in self.chart.cells.runs(asked_forms) {
            if form_there == Some(form)
                && let Some(condition) = self.condition(&interval)
            {
                stretches.push(math(condition));
            }
        }
        let place = match stretches.len() {
            0 => return text! { "So " },
            1..=MOST_IN_A_SENTENCE => Text::join(stretches, " or "),
            count => {
                let others = count - 1;
                text! { (stretches.remove(0)) " and on {others} more stretches" }
            }
        };
        text! { "For " (place) ", the bars come off so that " }
    }

    /// Says what each comparison means, given the difference of its sides.
    fn meanings(&self, differences: &[Ratio<Signed>]) -> Text {
        if differences
            .iter()
            .any(|ratio| ratio.below.constant.is_zero())
        {
            return text! { "it divides by 0" };
        }
        let mut clauses = Vec::new();
        for (index, difference) in differences.iter().enumerate() {
            let subject = self.comparison_name(index);
            let ratio = signed_ratio(difference);
            let relation = self.chart.statement.comparisons[index].relation.symbol();
            clauses.push(text! { (subject) " says " ["{ratio} {relation} 0"] });
        }
        Text::join(clauses, ", and ")
    }

    fn comparison_name(&self, index: usize) -> Text {
        let statement = &self.chart.statement;
        if statement.comparisons.len() == 1 {
            return text! { "the statement" };
        }
        let comparison = statement.comparison_text(index);
        if comparison.len() < LONG_COMPARISON {
            math(comparison)
        } else {
            format!("comparison {}", index + 1).into()
        }
    }
}
