//! From the record of a step to its scene.

use std::collections::BTreeMap;

use toml::{Spanned, Value};

use super::fault::{Checked, Fault, at};
use super::value::{constant, ends, number, path, position, view};
use crate::chain::Form;
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::explorer::lesson::format;
use crate::explorer::model::formula::ParsedFormula;
use crate::explorer::state::scene::{
    Display, Face, Formula, Pane, Plan, PlaneFace, Scene, Selection, Start, TreeStep,
};
use crate::notation::counted;
use crate::number::Sign;
use crate::polynomial::{Name, Polynomial, Values};
use crate::real::{Interval, Point};
use crate::syntax::{self, Options, Order};

pub struct Reader<'a> {
    text: &'a str,
    formula: Same<Formula>,
    values: Values,
    ranges: BTreeMap<Name, View>,
    parameter: usize,
    /// `None` where the values make it zero.
    polynomial: Option<Polynomial>,
}

/// A formula that reads as meant only once its letters have values, as `sqrt(T)` does, gets them.
fn with_needed_values(mut formula: Formula, text: &str, raw: &format::Record) -> Checked<Formula> {
    let mut values = Values::new();
    for (name, value) in &raw.values {
        let name = syntax::parse_name(name.get_ref()).map_err(at(name))?;
        let value = constant(text, value, &name)?;
        values.insert(name, value);
    }
    let has_all = |parsed_formula: ParsedFormula| {
        values
            .keys()
            .all(|name| parsed_formula.parameters().contains(name))
    };
    if !values.is_empty() && !ParsedFormula::of(&formula).is_ok_and(has_all) {
        formula.options.values = values;
    }
    Ok(formula)
}

impl<'a> Reader<'a> {
    /// A step without a polynomial keeps the one before, with its values and ranges.
    pub fn new(
        text: &'a str,
        step: &Spanned<format::Record>,
        previous: Option<&Scene>,
    ) -> Checked<Self> {
        let raw = step.get_ref();
        let (formula, mut values) = match (
            &raw.polynomial,
            previous.and_then(|scene| Some((scene.formula.clone()?, scene.values.clone()))),
        ) {
            (Some(polynomial), _) => {
                let variable = raw
                    .variable
                    .as_ref()
                    .map(|name| syntax::parse_name(name.get_ref()).map_err(at(name)))
                    .transpose()?;
                let order = if raw.ascending {
                    Order::Ascending
                } else {
                    Order::Descending
                };
                let (options, chain) = (
                    Options {
                        order,
                        variable,
                        ..Options::default()
                    },
                    raw.chain.clone().map(Spanned::into_inner),
                );
                let formula = Formula {
                    text: polynomial.get_ref().clone(),
                    options,
                    chain,
                };
                (
                    Same::new(with_needed_values(formula, text, raw)?),
                    Values::new(),
                )
            }
            (None, Some(kept))
                if raw.chain.is_none() && raw.variable.is_none() && !raw.ascending =>
            {
                kept
            }
            (None, _) => return Err(at(step)("this step needs a polynomial")),
        };
        let span = raw.polynomial.as_ref().map_or(step.span(), Spanned::span);
        let blame = |error: syntax::ParseError| Fault {
            span: span.clone(),
            cause: format!("in the polynomial, {error}"),
        };
        let parsed_formula = ParsedFormula::of(&formula).map_err(blame)?;
        let parameters = parsed_formula.parameters();
        let index_of = |name: &Spanned<String>| {
            let parsed = syntax::parse_name(name.get_ref()).map_err(at(name))?;
            let index = parameters.iter().position(|parameter| *parameter == parsed);
            index.ok_or_else(|| at(name)(format!("the polynomial has no parameter {parsed}")))
        };
        for (name, value) in &raw.values {
            let parsed = syntax::parse_name(name.get_ref()).map_err(at(name))?;
            if let Some(given) = parsed_formula.remarks().given.get(&parsed) {
                if constant(text, value, &parsed)? != *given {
                    return Err(at(name)(format!(
                        "{parsed} has no slider, so a new value needs the polynomial again"
                    )));
                }
                continue;
            }
            let name = &parameters[index_of(name)?];
            values.insert(name.clone(), constant(text, value, name)?);
        }
        parameters
            .iter()
            .for_each(|name| _ = values.entry(name.clone()).or_insert_with(|| 1.into()));
        let row = raw.row.map(|number| usize::from(number.get()) - 1);
        let (polynomial, degree) = match &parsed_formula {
            ParsedFormula::Polynomial(_) if row.is_some() => {
                return Err(at(step)("only a statement has rows"));
            }
            ParsedFormula::Polynomial(reading) => (
                reading
                    .substitute(&values)
                    .map_err(blame)?
                    .to_polynomial()
                    .ok(),
                reading.family.numerator.degree(),
            ),
            ParsedFormula::Statement(reading) => {
                let rows = reading
                    .statement
                    .solve_with(&values, &Interval::whole_line())
                    .map_err(|why| blame(why.into()))?
                    .rows;
                let open = row.map(|row| {
                    rows.get(row).ok_or_else(|| {
                        at(step)(format!("the chart has {}", counted(rows.len(), "row")))
                    })
                });
                let open = open.transpose()?.map(|row| row.polynomial.clone());
                let last = open
                    .as_ref()
                    .map_or(rows.len().saturating_sub(1), Polynomial::degree);
                (open, last)
            }
        };
        if raw.chain.is_none()
            && (usize::from(raw.member) > degree
                || raw
                    .reveal
                    .is_some_and(|count| usize::from(count.get()) > degree + 1))
        {
            return Err(at(step)(format!(
                "member or reveal is past the chain, which ends at p{degree} or before"
            )));
        }
        let mut ranges = previous
            .filter(|_| raw.polynomial.is_none())
            .map(|scene| scene.ranges.clone())
            .unwrap_or_default();
        for (name, ends) in &raw.ranges {
            ranges.insert(parameters[index_of(name)?].clone(), view(text, ends)?);
        }

        if let Some((chain, p)) = raw.chain.as_ref().zip(polynomial.as_ref()) {
            let members = syntax::read_members(
                chain.get_ref(),
                p,
                &Options {
                    values: values.clone(),
                    ..formula.options.clone()
                },
            );
            if p.find_fault(&members.map_err(at(chain))?, &Interval::whole_line())
                .is_some()
                && !raw.flawed
            {
                return Err(at(chain)(
                    "this is not a Sturm chain for the polynomial; sturm check says why, and flawed = true shows it anyway",
                ));
            }
        }
        Ok(Self {
            text,
            formula,
            values,
            ranges,
            parameter: raw.slider.as_ref().map(index_of).transpose()?.unwrap_or(0),
            polynomial,
        })
    }

    fn position(&self, value: &Spanned<Value>) -> Checked<Same<Point>> {
        position(self.text, value, self.polynomial.as_ref(), &self.values).map(Same::new)
    }

    fn plan(&self, raw: &format::Record, pinned: Option<[Same<Point>; 2]>) -> Checked<Plan> {
        let start = match (&raw.tree_interval, raw.tree_bound) {
            (Some([a, b]), _) => Start::Between([self.position(a)?, self.position(b)?]),
            (None, Some(format::Bound::Cauchy)) => Start::CauchyBound,
            (None, Some(format::Bound::Tight)) => Start::TightBound,
            (None, None) => pinned.map_or(Start::TightBound, Start::Between),
        };
        let tolerance = |value| {
            Some(number(self.text, value)?)
                .filter(|e| e.sign() == Sign::Positive)
                .ok_or_else(|| at(value)("a tolerance is above 0"))
        };
        let step = |text: &Spanned<String>| match text.get_ref().trim().to_lowercase().as_str() {
            "bisect" => Ok(TreeStep::Next),
            "isolate" => Ok(TreeStep::Isolate),
            _ => path(text).map(TreeStep::Bisect).map_err(|_| {
                at(text)("a tree step is \"bisect\", \"isolate\", or a node such as \"LR\"")
            }),
        };
        Ok(Plan {
            start,
            tolerance: raw.tolerance.as_ref().map(tolerance).transpose()?,
            steps: raw.tree.iter().map(step).collect::<Checked<_>>()?,
        })
    }

    fn display(raw: &format::Record) -> Checked<Display> {
        let shown = match &raw.panes {
            Some(panes) if panes.get_ref().0.is_empty() => {
                return Err(at(panes)("at least one pane must be shown"));
            }
            panes => panes
                .as_ref()
                .map_or(&Pane::ALL[..], |panes| &panes.get_ref().0),
        };
        // The list of roots comes and goes with the tree, unless the step says otherwise.
        let is_listed = raw
            .list
            .unwrap_or(shown.contains(&Pane::Tree) || shown.contains(&Pane::Roots));
        let is_shown = |&pane: &Pane| {
            if pane == Pane::Roots {
                is_listed
            } else {
                shown.contains(&pane)
            }
        };
        Ok(Display {
            follows: raw.follow,
            reduced: raw.reduced,
            focus: raw.focus.unwrap_or(if shown.contains(&Pane::Plot) {
                Pane::Plot
            } else {
                shown[0]
            }),
            maximised: raw.maximise,
            hidden: Pane::ALL
                .into_iter()
                .filter(|pane| !is_shown(pane))
                .collect(),
            answers_hidden: raw.hide_answers,
            form: if let Some(format::Form::Integer) = raw.form {
                Form::Integer
            } else {
                Form::Exact
            },
            symbolic: raw.symbolic,
            scale: Some(raw.scale),
        })
    }

    fn face(&self, raw: &format::Record) -> Checked<Face> {
        let mut plane = PlaneFace::default();
        if let Some(text) = &raw.region {
            let region = text
                .get_ref()
                .parse()
                .map_err(at::<_, syntax::ParseError>(text))?;
            plane.region = Some(Same::new(region));
        }
        if let Some(ends) = &raw.trail {
            plane.trail = Some(view(self.text, ends)?.ends());
        }
        if raw.plane || plane.region.is_some() {
            Ok(Face::Plane(plane))
        } else {
            Ok(Face::Graph)
        }
    }

    pub fn scene(self, raw: &format::Record) -> Checked<Scene> {
        let position =
            |value: &Option<_>| value.as_ref().map(|value| self.position(value)).transpose();
        let pins = [position(&raw.a)?, position(&raw.b)?];
        let selected = raw.select.as_ref().map(path).transpose()?;
        Ok(Scene {
            view: raw
                .view
                .as_ref()
                .map(|ends| view(self.text, ends))
                .transpose()?,
            cursor: position(&raw.cursor)?,
            plan: self.plan(raw, pins[0].clone().zip(pins[1].clone()).map(Into::into))?,
            pins,
            face: self.face(raw)?,
            ends: raw.ends.as_ref().map(ends).transpose()?.unwrap_or_default(),
            selection: selected.map(if raw.select_fold {
                Selection::Fold
            } else {
                Selection::Node
            }),
            unfolded: raw.unfold.iter().map(path).collect::<Checked<_>>()?,
            row: raw.row.map(|number| usize::from(number.get()) - 1),
            member: raw.member.into(),
            member_drawn: raw.plot_member,
            revealed: raw.reveal.map(|count| count.get().into()),
            display: Self::display(raw)?,
            caption: raw.caption.clone(),
            parameter: self.parameter,
            values: self.values,
            ranges: self.ranges,
            formula: Some(self.formula),
        })
    }
}
