//! Reading what a step is about: its formula, and the values and sliders of the parameters.

use std::collections::BTreeMap;

use toml::Spanned;

use super::fault::{Checked, Fault};
use super::value::{self, optional};
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::explorer::lesson::format::Record;
use crate::explorer::model::formula::{ParsedFormula, RefusedValues};
use crate::explorer::state::scene::{Formula, Scene};
use crate::notation::counted;
use crate::polynomial::{Name, Polynomial, Values};
use crate::real::Interval;
use crate::statement::FactoredChart;
use crate::syntax::{self, Options, Order, ParseError};

pub struct StepSubject {
    pub formula: Same<Formula>,
    pub values: Values,
    pub ranges: BTreeMap<Name, View>,
    pub parameter: usize,
    pub row: Option<usize>,
    /// This is `None` where the values make the polynomial zero, or no row of a statement is open.
    pub polynomial: Option<Polynomial>,
}

impl StepSubject {
    /// A step without a polynomial keeps the one before, with its values and ranges.
    pub fn read(source: &str, step: &Spanned<Record>, previous: Option<&Scene>) -> Checked<Self> {
        let record = step.get_ref();
        let mut subject = match &record.polynomial {
            Some(text) => Self::new(Same::new(formula(source, record, text.get_ref())?)),
            None => Self::inherited(record, previous)
                .ok_or_else(|| Fault::at(step, "this step needs a polynomial"))?,
        };
        let parsed =
            ParsedFormula::of(&subject.formula).map_err(|error| in_the_polynomial(step, error))?;
        subject.read_values(source, record, &parsed)?;
        let parsed = parsed
            .at(&subject.formula, &subject.values)
            .map_err(|why| in_the_values(step, &parsed, &why))?;
        subject.row = record.row.map(|number| usize::from(number.get()) - 1);
        let last_member = subject.bind(step, &parsed)?;
        check_members(step, last_member)?;
        for (name, ends) in &record.ranges {
            let name = parsed.sliders().remove(slider_index(&parsed, name)?);
            subject.ranges.insert(name, value::view(source, ends)?);
        }
        subject.check_chain(record)?;
        if let Some(name) = &record.slider {
            subject.parameter = slider_index(&parsed, name)?;
        }
        Ok(subject)
    }

    fn new(formula: Same<Formula>) -> Self {
        Self {
            formula,
            values: Values::new(),
            ranges: BTreeMap::new(),
            parameter: 0,
            row: None,
            polynomial: None,
        }
    }

    /// A step that says how its formula is to be read cannot inherit that formula.
    fn inherited(record: &Record, previous: Option<&Scene>) -> Option<Self> {
        if record.chain.is_some() || record.variable.is_some() || record.ascending {
            return None;
        }
        let previous = previous?;
        Some(Self {
            values: previous.values.clone(),
            ranges: previous.ranges.clone(),
            ..Self::new(previous.formula.clone()?)
        })
    }

    /// A slider that neither this step nor an earlier one gives a value stands at its start.
    fn read_values(
        &mut self,
        source: &str,
        record: &Record,
        parsed: &ParsedFormula,
    ) -> Checked<()> {
        for (key, written) in &record.values {
            let name = value::name(key)?;
            if let Some(given) = parsed.remarks().given.get(&name)
                && !parsed.remarks().whole.contains_key(&name)
            {
                if value::constant(source, written, &name)? != *given {
                    let cause =
                        format!("{name} has no slider, so a new value needs the polynomial again");
                    return Err(Fault::at(key, cause));
                }
            } else {
                slider_index(parsed, key)?;
                let constant = value::constant(source, written, &name)?;
                self.values.insert(name, constant);
            }
        }
        for (name, start) in parsed.starts() {
            self.values.entry(name).or_insert(start);
        }
        Ok(())
    }

    /// Puts the values in to get the polynomial, and returns the highest index that a member of its
    /// chain, or a row of the chart, can have.
    fn bind(&mut self, step: &Spanned<Record>, parsed: &ParsedFormula) -> Checked<usize> {
        match parsed {
            ParsedFormula::Polynomial(reading) => {
                if self.row.is_some() {
                    return Err(Fault::at(step, "only a statement has rows"));
                }
                let substituted = reading
                    .substitute(&self.values)
                    .map_err(|error| in_the_polynomial(step, error))?;
                self.polynomial = substituted.to_polynomial().ok();
                Ok(reading.family.numerator.degree())
            }
            ParsedFormula::Statement(reading) => {
                let chart = reading
                    .statement
                    .solve_with(&self.values, &Interval::whole_line())
                    .map_err(|why| in_the_polynomial(step, why.into()))?;
                let rows = &chart.rows;
                let Some(index) = self.row else {
                    // Older lessons count the whole rows, which may outnumber their factors.
                    let shown = FactoredChart::new(&chart).rows.len();
                    return Ok(shown.max(rows.len()).saturating_sub(1));
                };
                let Some(row) = rows.get(index) else {
                    let cause = format!("the chart has {}", counted(rows.len(), "row"));
                    return Err(Fault::at(step, cause));
                };
                self.polynomial = Some(row.polynomial.clone());
                Ok(row.polynomial.degree())
            }
        }
    }

    fn check_chain(&self, record: &Record) -> Checked<()> {
        let (Some(chain), Some(p)) = (&record.chain, &self.polynomial) else {
            return Ok(());
        };
        let options = Options {
            values: self.values.clone(),
            ..self.formula.options.clone()
        };
        let members = syntax::read_members(chain.get_ref(), p, &options)
            .map_err(|error| Fault::at(chain, error))?;
        if !record.flawed && p.find_fault(&members, &Interval::whole_line()).is_some() {
            let cause = "this is not a Sturm chain for the polynomial; sturm check says why, \
                         and flawed = true shows it anyway";
            return Err(Fault::at(chain, cause));
        }
        Ok(())
    }
}

/// A formula that reads as meant only once its letters have values, as `sqrt(T)` does, gets them.
fn formula(source: &str, record: &Record, text: &str) -> Checked<Formula> {
    let order = if record.ascending {
        Order::Ascending
    } else {
        Order::Descending
    };
    let mut formula = Formula {
        text: text.to_owned(),
        options: Options {
            order,
            variable: optional(&record.variable, value::name)?,
            values: Values::new(),
            column: None,
        },
        chain: record.chain.clone().map(Spanned::into_inner),
    };
    let mut values = Values::new();
    for (key, written) in &record.values {
        let name = value::name(key)?;
        let constant = value::constant(source, written, &name)?;
        values.insert(name, constant);
    }
    if !values.is_empty() && !has_sliders_for(&formula, &values) {
        formula.options.values = values;
    }
    Ok(formula)
}

/// A fraction in an exponent has no slider, though `2^n` can be read with it.
fn has_sliders_for(formula: &Formula, values: &Values) -> bool {
    let Ok(parsed) = ParsedFormula::of(formula) else {
        return false;
    };
    values.iter().all(|(name, value)| {
        if parsed.remarks().whole.contains_key(name) {
            syntax::check_whole(name, value).is_ok()
        } else {
            parsed.parameters().contains(name)
        }
    })
}

fn slider_index(parsed: &ParsedFormula, key: &Spanned<String>) -> Checked<usize> {
    let name = value::name(key)?;
    let index = parsed.sliders().iter().position(|other| *other == name);
    index.ok_or_else(|| Fault::at(key, format!("the polynomial has no parameter {name}")))
}

/// A step's own chain may have any length, so it is not checked.
fn check_members(step: &Spanned<Record>, last_member: usize) -> Checked<()> {
    let record = step.get_ref();
    let last_revealed = record.reveal.map_or(0, |count| count.get() - 1);
    let last_named = usize::from(record.member.max(last_revealed));
    if record.chain.is_none() && last_named > last_member {
        let cause =
            format!("member or reveal is past the chain, which ends at p{last_member} or before");
        return Err(Fault::at(step, cause));
    }
    Ok(())
}

/// Blames the first value that the step gives to a whole-number slider.
fn in_the_values(step: &Spanned<Record>, parsed: &ParsedFormula, why: &RefusedValues) -> Fault {
    let whole = &parsed.remarks().whole;
    for key in step.get_ref().values.keys() {
        if value::name(key).is_ok_and(|name| whole.contains_key(&name)) {
            return Fault::at(key, why);
        }
    }
    Fault::at(step, why)
}

/// An error in an inherited polynomial is blamed on the whole step.
fn in_the_polynomial(step: &Spanned<Record>, error: ParseError) -> Fault {
    let cause = format!("in the polynomial, {error}");
    match &step.get_ref().polynomial {
        Some(polynomial) => Fault::at(polynomial, cause),
        None => Fault::at(step, cause),
    }
}
