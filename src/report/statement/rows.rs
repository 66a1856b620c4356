//! The polynomials of a sign chart, and what each comparison comes to in their terms.

use super::writer::{ChartWriter, MOST_IN_A_SENTENCE};
use crate::notation::{self, Term};
use crate::number::Sign;
use crate::report::document::Document;
use crate::report::text::{Text, math, text};
use crate::statement::{Condition, FactorRow, Source};

/// A comparison of this many bytes or more goes by its number.
const LONG_COMPARISON: usize = 100;

pub fn row_name(index: usize) -> String {
    format!("f{}", notation::subscript(index + 1))
}

/// Writes the polynomial that a row is a power of. A typed factor such as `3 − x` starts with its
/// positive term.
pub fn base_text(row: &FactorRow) -> String {
    let p = &row.factor.base;
    if row.source == Source::TypedFactor
        && let [low, high] = p.body.powers()[..]
        && p.coefficient(low).sign() == Sign::Positive
        && p.coefficient(high).sign() == Sign::Negative
        && p.is_rational()
    {
        let term = |k| Term::new(&p.coefficient(k), notation::power(&p.variable, k));
        return notation::sum([term(low), term(high)]);
    }
    notation::polynomial(p)
}

/// Writes a power of a polynomial, given the polynomial's text.
pub fn raised(base: &str, exponent: usize) -> String {
    let superscript = notation::superscript(exponent);
    if exponent == 1 {
        base.to_owned()
    } else if base.chars().count() == 1 {
        format!("{base}{superscript}")
    } else {
        format!("({base}){superscript}")
    }
}

fn product_text(rows: &[usize]) -> String {
    let names: Vec<String> = rows.iter().copied().map(row_name).collect();
    names.join("·")
}

/// Writes a condition, such as `−f₁·f₂/f₃ > 0`.
fn condition_text(condition: &Condition) -> String {
    let mut text = String::new();
    if condition.constant == Sign::Negative {
        text += "−";
    }
    if condition.constant.is_zero() {
        text += "0";
    } else if condition.rows.above.is_empty() {
        text += "1";
    } else {
        text += &product_text(&condition.rows.above);
    }
    match &condition.rows.below[..] {
        [] => {}
        [only] => text += &format!("/{}", row_name(*only)),
        several => text += &format!("/({})", product_text(several)),
    }
    format!("{text} {} 0", condition.relation.symbol())
}

impl ChartWriter<'_> {
    pub(super) fn write_rows(&self, document: &mut Document) {
        let chart = self.chart;
        let rows = &self.factored.rows;
        if !rows.is_empty() {
            document.paragraph(self.introduction());
            document.formulas(rows.iter().enumerate().map(|(index, row)| {
                let power = raised(&base_text(row), row.factor.exponent);
                format!("{} = {power}", row_name(index))
            }));
        }
        // Outside the interval no roots were sought, so the bars may come off in other ways there.
        let mut asked_forms = Vec::new();
        for (cell, &form) in chart.form_of.iter().enumerate() {
            asked_forms.push(self.is_asked(cell).then_some(form));
        }
        for (index, conditions) in self.factored.conditions.iter().enumerate() {
            let lead = if chart.statement.absolutes.is_empty() {
                text! { "So " }
            } else if asked_forms.contains(&Some(index)) {
                self.where_bars_come_off(&asked_forms, index)
            } else {
                continue;
            };
            document.paragraph(text! { (lead) (self.meanings(conditions.as_deref())) "." });
        }
    }

    /// Says how the rows come from the statement.
    fn introduction(&self) -> Text {
        let is_split = |conditions: &Option<Vec<Condition>>| {
            let is_typed = |condition: &Condition| condition.source == Source::TypedFactor;
            conditions
                .as_ref()
                .is_some_and(|all| all.iter().all(is_typed))
        };
        if !self.factored.conditions.iter().all(is_split) {
            return "Move everything to the left, over one denominator, and leave out positive \
                    factors. What remains is made of:"
                .into();
        }
        let subject = if self.chart.statement.comparisons.len() == 1 {
            "One side is "
        } else {
            "In each comparison one side is "
        };
        text! {
            (subject) ["0"] ", so only the sign of the other matters. Take the factors as "
            "they were typed, and leave out positive numbers:"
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

    /// Says what each comparison means in one form of the statement.
    fn meanings(&self, conditions: Option<&[Condition]>) -> Text {
        let Some(conditions) = conditions else {
            return text! { "it divides by 0" };
        };
        let mut clauses = Vec::new();
        for (index, condition) in conditions.iter().enumerate() {
            let subject = self.comparison_name(index);
            clauses.push(text! { (subject) " says " [condition_text(condition)] });
        }
        Text::join(clauses, ", and ")
    }

    fn comparison_name(&self, index: usize) -> Text {
        let statement = &self.chart.statement;
        if statement.is_one_comparison() {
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
