//! `sturm cases`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::Where;
use super::json;
use super::output::{Report, document_for, document_for_family};
use super::source::{Input, Source};
use crate::notation::{self, Labels, to_ascii};
use crate::parameters::{Case, Cases, Distinct, Piece, TooHard};
use crate::polynomial::{Family, Name, Polynomial};
use crate::real::{Interval, Real};
use crate::report::document::{Document, Table};
use crate::report::names::{Named, Names};
use crate::report::plane::withheld_verdict;
use crate::syntax::Place;

/// A longer expression is given a name, so that each case fits a line.
const LONGEST_INLINE: usize = 24;

/// Count the real roots for all values of the parameters
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Examples:\n  sturm cases \"x^3 - 3x + a\"\n  sturm cases \"kx^2 + (k+2)x - 3\" --in \"x > 0\"\n  sturm cases \"x^5 - ax - b\" --set b=1"
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub within: Where,
}

pub struct Answer {
    family: Family,
    /// The polynomial whose roots are counted, if no parameter is free.
    polynomial: Option<Polynomial>,
    place: Place,
    split: Split,
    /// The values for which every root is in the left half-plane, or in the unit disc, if that was asked about.
    stable: Option<Vec<Interval>>,
}

enum Split {
    Line(Line),
    Signs(Cases),
}

/// The pieces of the line of one parameter.
struct Line {
    parameter: Name,
    pieces: Vec<Piece>,
    names: Names,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        let place = input.place(&self.within)?;
        let family = input
            .text
            .parsed(|_, options| input.reading.substitute(&options.values))?;
        let split = match &family.free_names()[..] {
            [] => {
                let count = match &place {
                    Place::Line(interval) => input.polynomial()?.count_roots(interval),
                    Place::Plane(region) => input.polynomial()?.census(region).count(),
                };
                let (distinct, with_multiplicity) = (
                    Distinct::Roots(count.distinct),
                    Some(count.with_multiplicity),
                );
                Line::split(
                    &family.variable,
                    vec![Piece {
                        values: Interval::whole_line(),
                        distinct,
                        with_multiplicity,
                    }],
                )
            }
            [parameter] => Line::split(parameter, place.pieces(&family)?),
            _ if place == Place::Line(Interval::whole_line()) && family.excluded.degree() == 0 => {
                Split::Signs(family.cases()?)
            }
            _ => {
                return Err(Failure::from(TooHard::SeveralParameters)
                    .with_fix("give the others values with --set"));
            }
        };
        let stable = match &place {
            Place::Plane(region) if family.free().len() == 1 => region
                .stability_curve()
                .map(|curve| family.stable_values(curve))
                .transpose()?,
            _ => None,
        };
        let polynomial = if family.free().is_empty() {
            Some(input.polynomial()?)
        } else {
            None
        };
        Ok(Answer {
            family,
            polynomial,
            place,
            split,
            stable,
        })
    }
}

fn count_cell(distinct: Distinct) -> String {
    match distinct {
        Distinct::Roots(count) => math(count),
        Distinct::Everywhere => "all: $p = 0$".to_owned(),
        Distinct::Undefined => "none: it divides by 0".to_owned(),
    }
}

fn count_fields(condition: &str, distinct: Distinct, with_multiplicity: Option<usize>) -> Value {
    let distinct = if let Distinct::Roots(count) = distinct {
        Some(count)
    } else {
        None
    };
    json!({"condition": to_ascii(condition), "distinct": distinct, "with_multiplicity": with_multiplicity, "attained": true})
}

impl Line {
    fn split(parameter: &Name, pieces: Vec<Piece>) -> Split {
        let mut ends: Vec<Real> = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite().cloned())
            .collect();
        ends.dedup();
        Split::Line(Self {
            names: Names::among(&ends, 12, parameter.letter()),
            parameter: parameter.clone(),
            pieces,
        })
    }

    fn condition(&self, values: &Interval) -> Option<String> {
        notation::condition(&self.parameter, values, |x| self.names.point(x))
    }

    fn definition(&self, named: &Named) -> String {
        match named.value.exact().err().filter(|_| !named.is_exact) {
            Some(root) => {
                let p = root.polynomial().with_positive_lead();
                format!(
                    "${}$ is a root of ${}$",
                    named.rounded(),
                    notation::in_letter(&self.parameter, &p)
                )
            }
            None => math(named.rounded()),
        }
    }

    fn write(&self, document: &mut Document, heading: String) {
        let repeats = |piece: &Piece| {
            piece
                .with_multiplicity
                .is_some_and(|all| piece.distinct != Distinct::Roots(all))
        };
        let has_repeats = self.pieces.iter().any(repeats);
        let mut table = Table::new(
            ["when".to_owned(), heading]
                .into_iter()
                .chain(has_repeats.then(|| "with multiplicity".to_owned())),
        );
        for piece in &self.pieces {
            let when = self
                .condition(&piece.values)
                .map_or("always".to_owned(), math);
            let all = has_repeats.then(|| piece.with_multiplicity.map(math).unwrap_or_default());
            table.row([when, count_cell(piece.distinct)].into_iter().chain(all));
        }
        document.table(table);
        self.names
            .irrational()
            .for_each(|named| document.paragraph(self.definition(named) + "."));
    }

    fn json(&self) -> Value {
        let labels = Labels::among(
            self.pieces
                .iter()
                .flat_map(|piece| piece.values.finite_ends()),
        );
        let case = |Piece {
                        values,
                        distinct,
                        with_multiplicity,
                    }: &Piece| {
            let named = self
                .names
                .irrational()
                .filter(|named| values.finite_ends().any(|end| *end == named.value));
            let definitions: String = named
                .map(|named| format!("; {}", self.definition(named).replace('$', "")))
                .collect();
            let condition = self
                .condition(values)
                .unwrap_or_else(|| "always".to_owned())
                + &definitions;
            let mut fields = count_fields(&condition, *distinct, *with_multiplicity);
            fields["interval"] = to_ascii(&labels.interval(values)).into();
            fields
        };
        self.pieces.iter().map(case).collect()
    }
}

impl Answer {
    fn example(&self, case: &Case) -> Option<Vec<String>> {
        let point = case.example.as_ref()?;
        let assignment = |index: usize| {
            let (name, x) = (
                notation::name(&self.family.parameters[index]),
                &point[index],
            );
            x.closed_form().map_or_else(
                || Labels::default().equation(&name, x),
                |exact| format!("{name} = {exact}"),
            )
        };
        Some(self.family.free().into_iter().map(assignment).collect())
    }

    fn write_signs(&self, document: &mut Document, all: &Cases, heading: &str) {
        let factors: Vec<String> = all
            .factors
            .iter()
            .map(|factor| notation::expression(factor, &all.letters, &self.family.constants))
            .collect();
        let mut long = Vec::new();
        for condition in all.cases.iter().flat_map(|case| &case.conditions) {
            if factors[condition.factor].chars().count() > LONGEST_INLINE
                && !long.contains(&condition.factor)
            {
                long.push(condition.factor);
            }
        }
        let alias = |index: usize| format!("Δ{}", notation::subscript(index + 1));
        if !long.is_empty() {
            document.formulas(
                long.iter()
                    .enumerate()
                    .map(|(index, &factor)| format!("{} = {}", alias(index), factors[factor])),
            );
        }
        let (mut shown, mut doubtful) = (
            Table::new(["when", heading, "for example"]),
            Table::new(["when", heading]),
        );
        for case in &all.cases {
            let conditions = case.conditions.iter().map(|condition| {
                let name = long
                    .iter()
                    .position(|&factor| factor == condition.factor)
                    .map(alias);
                math(format!(
                    "{} {} 0",
                    name.as_ref().unwrap_or(&factors[condition.factor]),
                    condition.relation.symbol()
                ))
            });
            let row = [
                conditions
                    .reduce(|all, next| format!("{all}, {next}"))
                    .unwrap_or("always".to_owned()),
                count_cell(case.distinct),
            ];
            match self.example(case) {
                Some(values) => shown.row(
                    row.into_iter()
                        .chain([values.iter().map(math).collect::<Vec<_>>().join(", ")]),
                ),
                None => doubtful.row(row),
            }
        }
        document.table(shown);
        if !doubtful.rows.is_empty() {
            document.paragraph("No values were found for these cases, and none was shown to be impossible. Each count is right wherever its case does hold.");
            document.table(doubtful);
        }
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = match &self.polynomial {
            Some(polynomial) => document_for(polynomial),
            None => document_for_family(&self.family),
        };
        let heading = match &self.place {
            Place::Line(line) if line.is_whole_line() => "distinct real roots".to_owned(),
            Place::Line(interval) => {
                format!("distinct roots in ${}$", notation::interval(interval))
            }
            Place::Plane(region) => format!("distinct roots with ${}$", region.text()),
        };
        if let (Split::Line(line), Some(stable)) = (&self.split, &self.stable) {
            let ranges: Option<Vec<String>> = stable
                .iter()
                .map(|values| line.condition(values).map(math))
                .collect();
            let parameter = math(notation::name(&line.parameter));
            document.paragraph(match ranges {
                None => format!("The system is stable for every {parameter}."),
                Some(ranges) if ranges.is_empty() => {
                    format!("The system is stable for no {parameter}.")
                }
                Some(ranges) => format!("The system is stable just for {}.", ranges.join(" or ")),
            });
        }
        match &self.split {
            Split::Line(line) => line.write(&mut document, heading),
            Split::Signs(all) => self.write_signs(&mut document, all, &heading),
        }
        if let Place::Plane(region) = &self.place {
            withheld_verdict(region)
                .into_iter()
                .for_each(|sentence| document.paragraph(sentence));
        }
        document
    }

    fn json(&self) -> Value {
        let by_signs = |all: &Cases, case: &Case| {
            let condition = all
                .conditions(case)
                .into_iter()
                .reduce(|all, next| format!("{all} and {next}"));
            let mut fields = count_fields(
                condition.as_deref().unwrap_or("always"),
                case.distinct,
                case.with_multiplicity,
            );
            match self.example(case) {
                Some(values) => fields["example"] = to_ascii(&values.join(", ")).into(),
                None => fields["attained"] = Value::Null,
            }
            fields
        };
        let cases = match &self.split {
            Split::Line(line) => line.json(),
            Split::Signs(all) => all.cases.iter().map(|case| by_signs(all, case)).collect(),
        };
        let mut fields = match &self.place {
            Place::Line(interval) => json!({"interval": interval.to_string(), "cases": cases}),
            Place::Plane(region) => json!({"region": region.to_string(), "cases": cases}),
        };
        if let Some(stable) = &self.stable {
            let labels = Labels::among(stable.iter().flat_map(Interval::finite_ends));
            fields["stable"] = stable
                .iter()
                .map(|values| to_ascii(&labels.interval(values)))
                .collect();
        }
        let Some(polynomial) = &self.polynomial else {
            return json::about(json::family(&self.family), fields);
        };
        let mut subject = json::polynomial(polynomial);
        subject["parameters"] = json!([]);
        json::about(subject, fields)
    }
}

fn math(formula: impl std::fmt::Display) -> String {
    format!("${formula}$")
}
