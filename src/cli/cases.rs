//! `sturm cases`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::Shared;
use super::json;
use super::output::{Report, document_for_family};
use super::source::Source;
use crate::notation::{self, Labels, Style, distinct_decimals, to_ascii};
use crate::parameters::{Case, Cases, Distinct, Piece};
use crate::polynomial::{Family, Name};
use crate::real::{End, Interval, Point, Real};
use crate::report::document::{Document, Table, math};

/// Count the real roots for all values of the parameters
#[derive(Args)]
#[group(skip)]
#[command(after_help = "Examples:\n  sturm cases \"x^3 - 3x + a\"\n  sturm cases \"x^5 - ax - b\" --set b=1")]
pub struct Command {
    #[command(flatten)]
    source: Source,
}

pub struct Answer {
    family: Family,
    rows: Vec<Row>,
    /// The irrational critical values.
    named: Vec<Named>,
}

struct Row {
    /// All of these hold. There are none if the count never changes.
    conditions: Vec<Condition>,
    distinct: Distinct,
    evidence: Evidence,
}

enum Condition {
    /// As in `−2 < a ≤ 2`.
    Range(String),
    /// The expression stands in this relation to 0.
    Sign { expression: String, relation: char },
}

impl Condition {
    /// `long` are the expressions that go by a name.
    fn text(&self, long: &[&str]) -> String {
        match self {
            Self::Range(text) => text.clone(),
            Self::Sign { expression, relation } => {
                let name = long.iter().position(|long| long == expression).map(alias);
                format!("{} {relation} 0", name.as_ref().unwrap_or(expression))
            }
        }
    }
}

fn alias(index: usize) -> String {
    format!("Δ{}", notation::subscript(index + 1))
}

enum Evidence {
    /// The row is an interval of the one parameter, so it certainly occurs.
    Interval(Interval),
    Example(Vec<String>),
    NotShown,
}

struct Named {
    value: Real,
    name: String,
    definition: String,
}

impl Command {
    pub fn run(&self, shared: &Shared) -> Result<Answer, Failure> {
        let input = self.source.read(shared)?;
        let Some(family) = input.open_family()? else {
            let distinct = Distinct::Roots(input.polynomial()?.real_roots().len());
            let row = Row { conditions: Vec::new(), distinct, evidence: Evidence::Interval(Interval::whole_line()) };
            return Ok(Answer {
                family: input.reading.substitute(&input.options.values)?,
                rows: vec![row],
                named: Vec::new(),
            });
        };
        if let [parameter] = family.free_names().as_slice() {
            let pieces = family.pieces()?;
            let named = name_irrational_ends(&pieces, parameter);
            let rows = pieces.into_iter().map(|piece| piece_row(piece, parameter, &named)).collect();
            return Ok(Answer { family, rows, named });
        }
        let Cases { factors, cases, .. } = family.cases()?;
        let factors: Vec<String> =
            factors.iter().map(|factor| notation::expression(factor, &family.parameters)).collect();
        let rows = cases.iter().map(|case| case_row(case, &factors, &family)).collect();
        Ok(Answer { family, rows, named: Vec::new() })
    }
}

fn name_irrational_ends(pieces: &[Piece], parameter: &Name) -> Vec<Named> {
    let mut ends: Vec<&Real> = pieces.iter().filter_map(|piece| piece.values.upper.point().finite()).collect();
    ends.dedup();
    let decimals = distinct_decimals(ends.iter().copied(), 12);
    let irrational =
        ends.into_iter().zip(decimals).filter_map(|(end, decimal)| Some((end, decimal, end.exact().err()?)));
    let letter = if parameter.letter() == 'r' { 's' } else { 'r' };
    let named = irrational.enumerate().map(|(index, (end, decimal, root))| {
        let name = format!("{letter}{}", notation::subscript(index + 1));
        let coefficients: Vec<String> =
            root.polynomial().clone().with_positive_lead().coefficients().iter().map(ToString::to_string).collect();
        let definition = format!(
            "${name} ≈ {}$ is a root of ${}$",
            decimal.unicode(),
            notation::with_coefficients(parameter, &coefficients)
        );
        Named { value: end.clone(), name, definition }
    });
    named.collect()
}

fn piece_row(Piece { values, distinct }: Piece, parameter: &Name, named: &[Named]) -> Row {
    let value = |end: &End| {
        let known = named.iter().find(|named| Some(&named.value) == end.point().finite());
        known.map_or_else(|| notation::point(end.point(), Style::Fraction), |named| named.name.clone())
    };
    let less = |end: &End| if end.is_closed() { '≤' } else { '<' };
    let (a, Interval { lower, upper }) = (notation::name(parameter), &values);
    let condition = match (lower.point(), upper.point()) {
        (Point::NegativeInfinity, Point::PositiveInfinity) => None,
        (Point::NegativeInfinity, _) => Some(format!("{a} {} {}", less(upper), value(upper))),
        (_, Point::PositiveInfinity) => {
            Some(format!("{a} {} {}", if lower.is_closed() { '≥' } else { '>' }, value(lower)))
        }
        (from, to) if from == to => Some(format!("{a} = {}", value(lower))),
        _ => Some(format!("{} {} {a} {} {}", value(lower), less(lower), less(upper), value(upper))),
    };
    Row {
        conditions: condition.map(Condition::Range).into_iter().collect(),
        distinct,
        evidence: Evidence::Interval(values),
    }
}

fn case_row(case: &Case, factors: &[String], family: &Family) -> Row {
    let conditions = case
        .conditions
        .iter()
        .map(|c| Condition::Sign { expression: factors[c.factor].clone(), relation: c.relation.symbol() })
        .collect();
    let example = |point: &Vec<i64>| {
        let assignment =
            |index: usize| Labels::default().equation(&notation::name(&family.parameters[index]), &point[index].into());
        Evidence::Example(family.free().into_iter().map(assignment).collect())
    };
    Row { conditions, distinct: case.distinct, evidence: case.example.as_ref().map_or(Evidence::NotShown, example) }
}

/// A longer expression is given a name, so that each case fits a line.
const LONGEST_INLINE: usize = 24;

impl Answer {
    /// The long expressions in the conditions, in order of appearance.
    fn long_expressions(&self) -> Vec<&str> {
        let mut long = Vec::new();
        for condition in self.rows.iter().flat_map(|row| &row.conditions) {
            if let Condition::Sign { expression, .. } = condition
                && expression.chars().count() > LONGEST_INLINE
                && !long.contains(&expression.as_str())
            {
                long.push(expression.as_str());
            }
        }
        long
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let (mut document, long) = (document_for_family(&self.family), self.long_expressions());
        let has_examples = self.rows.iter().any(|row| !matches!(row.evidence, Evidence::Interval(_)));
        let mut table =
            Table::new(["when", "distinct real roots"].into_iter().chain(has_examples.then_some("for example")));
        for row in &self.rows {
            let when = row
                .conditions
                .iter()
                .map(|condition| math(condition.text(&long)))
                .reduce(|all, next| format!("{all}, {next}"));
            let count = match row.distinct {
                Distinct::Roots(count) => math(count),
                Distinct::Everywhere => "all: $p = 0$".to_owned(),
            };
            let evidence = match &row.evidence {
                Evidence::Interval(_) => None,
                Evidence::Example(values) => Some(values.iter().map(math).collect::<Vec<_>>().join(", ")),
                Evidence::NotShown => Some("none found".to_owned()),
            };
            table.row([when.unwrap_or_else(|| "always".to_owned()), count].into_iter().chain(evidence));
        }
        if !long.is_empty() {
            document.formulas(
                long.iter().enumerate().map(|(index, expression)| format!("{} = {expression}", alias(index))),
            );
        }
        document.table(table);
        self.named.iter().for_each(|named| document.paragraph(format!("{}.", named.definition)));
        if self.rows.iter().any(|row| matches!(row.evidence, Evidence::NotShown)) {
            document
                .paragraph("A case without an example may be impossible. Its count is right wherever it does hold.");
        }
        document
    }

    fn json(&self) -> Value {
        let intervals = self.rows.iter().filter_map(|row| match &row.evidence {
            Evidence::Interval(values) => Some(values),
            _ => None,
        });
        let labels = Labels::among(intervals.flat_map(Interval::finite_ends));
        let case = |row: &Row| {
            let texts: Vec<String> = row.conditions.iter().map(|condition| condition.text(&[])).collect();
            let mut condition = if texts.is_empty() { "always".to_owned() } else { texts.join(" and ") };
            let mut fields = json!({"condition": null, "distinct": null, "attained": true});
            match &row.evidence {
                Evidence::Interval(values) => {
                    let is_end = |named: &&Named| {
                        [&values.lower, &values.upper].iter().any(|end| end.point().finite() == Some(&named.value))
                    };
                    self.named
                        .iter()
                        .filter(is_end)
                        .for_each(|named| condition += &format!("; {}", named.definition.replace('$', "")));
                    fields["interval"] = to_ascii(&labels.interval(values)).into();
                }
                Evidence::Example(values) => fields["example"] = to_ascii(&values.join(", ")).into(),
                Evidence::NotShown => fields["attained"] = Value::Null,
            }
            fields["condition"] = to_ascii(&condition).into();
            if let Distinct::Roots(count) = row.distinct {
                fields["distinct"] = count.into();
            }
            fields
        };
        json::about(json::family(&self.family), json!({"cases": self.rows.iter().map(case).collect::<Value>()}))
    }
}
