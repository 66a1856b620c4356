//! From the scene of a step to its record. Only what differs from the defaults is recorded.
//!
//! Each part of the scene is taken apart without `..`, so a field that is not saved does not
//! compile.

#![deny(unused_variables)]

use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroU16;

use toml::{Spanned, Table, Value};

use super::fields::Fields;
use super::format::{self, Bound, Pair, Record};
use super::lenient::Lenient;
use super::steps::Step;
use crate::chain::Form;
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::formula::ParsedFormula;
use crate::explorer::state::scene::{
    Display, Ends, Extent, Face, Formula, Framing, Pane, Path, Plan, PlaneFace, Scene, Selection,
    Start, TreeStep,
};
use crate::notation::{self, Style, to_ascii};
use crate::number::Rational;
use crate::polynomial::{Constant, Name, Polynomial, Values};
use crate::real::{Interval, Point, Real};
use crate::roots::real_roots;
use crate::syntax::{self, Options, Order};

pub fn fields(step: &Step) -> Result<Fields, String> {
    Ok(record(step)?.into_fields())
}

fn record(step: &Step) -> Result<Record, String> {
    let Step { scene, sweeps } = step;
    let Scene {
        formula,
        values,
        ranges,
        parameter,
        view,
        framing,
        cursor,
        pins: [a, b],
        ends,
        face,
        plan,
        selection,
        unfolded,
        row,
        member,
        member_drawn,
        revealed,
        division,
        is_try,
        display,
        caption,
    } = scene;
    let formula = formula.as_ref().ok_or("there is no polynomial yet")?;
    let writer = Writer::new(formula, values)?;
    let mut record = Record {
        caption: caption.clone(),
        values: writer.values()?,
        ranges: slider_ranges(ranges),
        slider: writer.slider(*parameter),
        view: view.as_ref().map(|view| pair(&view.ends())),
        dive: *framing == Framing::Dived,
        cursor: writer.optional_point(cursor.as_deref())?,
        a: writer.optional_point(a.as_deref())?,
        b: writer.optional_point(b.as_deref())?,
        ends: brackets(*ends),
        unfold: unfolded.iter().map(path).collect(),
        row: row.map(|row| count(row + 1)).transpose()?,
        member: u16::try_from(*member).map_err(|error| error.to_string())?,
        plot_member: *member_drawn,
        reveal: revealed.map(count).transpose()?,
        sweep: *sweeps,
        is_try: *is_try,
        ..Record::default()
    };
    writer.write_formula(&mut record);
    writer.write_plan(&mut record, plan, scene.pinned())?;
    write_division(&mut record, *division)?;
    write_face(&mut record, face);
    write_selection(&mut record, selection.as_ref());
    write_display(&mut record, display);
    Ok(record)
}

/// Writes the fields that depend on the step's polynomial.
struct Writer<'a> {
    formula: &'a Formula,
    parsed_formula: ParsedFormula,
    values: &'a Values,
    /// This is `None` for a statement, and where the values leave no polynomial.
    polynomial: Option<Polynomial>,
}

impl<'a> Writer<'a> {
    fn new(formula: &'a Formula, values: &'a Values) -> Result<Self, String> {
        let parsed_formula = ParsedFormula::of(formula)
            .map_err(|error| error.to_string())?
            .at(formula, values)
            .map_err(|why| why.to_string())?;
        let polynomial = parsed_formula
            .reading()
            .and_then(|reading| reading.bind(values).ok());
        Ok(Self {
            formula,
            parsed_formula,
            values,
            polynomial,
        })
    }

    fn write_formula(&self, record: &mut Record) {
        let Formula {
            text,
            options,
            chain,
        } = self.formula;
        let Options {
            order,
            variable,
            values,
            // A column of a table is written out as a polynomial before the explorer gets it.
            column: _,
        } = options;
        record.polynomial = Some(unplaced(text.trim_end().to_owned()));
        if variable.is_some() || !values.is_empty() {
            record.variable = Some(name(self.parsed_formula.variable()));
        }
        record.ascending = *order == Order::Ascending;
        record.chain = chain.clone().map(unplaced);
        record.flawed = chain.as_ref().is_some_and(|chain| self.is_flawed(chain));
    }

    fn is_flawed(&self, chain: &str) -> bool {
        let Some(p) = &self.polynomial else {
            return false;
        };
        let options = Options {
            values: self.values.clone(),
            ..self.formula.options.clone()
        };
        syntax::read_members(chain, p, &options)
            .is_ok_and(|members| p.find_fault(&members, &Interval::whole_line()).is_some())
    }

    fn values(&self) -> Result<BTreeMap<Spanned<String>, Spanned<Value>>, String> {
        let given = &self.parsed_formula.remarks().given;
        let mut written = BTreeMap::new();
        for (parameter, value) in self.values.iter().chain(given) {
            written.insert(name(parameter), parameter_value(value)?);
        }
        Ok(written)
    }

    fn slider(&self, parameter: usize) -> Option<Spanned<String>> {
        if parameter == 0 {
            return None;
        }
        self.parsed_formula.sliders().get(parameter).map(name)
    }

    fn point(&self, x: &Point) -> Result<Spanned<Value>, String> {
        position(x, self.polynomial.as_ref(), self.values)
    }

    fn optional_point(&self, x: Option<&Point>) -> Result<Option<Spanned<Value>>, String> {
        x.map(|x| self.point(x)).transpose()
    }

    fn write_plan(
        &self,
        record: &mut Record,
        plan: &Plan,
        pinned: Option<[Same<Point>; 2]>,
    ) -> Result<(), String> {
        let Plan {
            start,
            tolerance,
            steps,
        } = plan;
        record.tree = steps.iter().map(tree_step).collect();
        record.tolerance = tolerance.as_ref().map(number);
        let default_start = pinned.map_or(Start::TightBound, Start::Between);
        if *start == default_start {
            return Ok(());
        }
        match start {
            Start::TightBound => record.tree_bound = Some(Bound::Tight),
            Start::CauchyBound => record.tree_bound = Some(Bound::Cauchy),
            Start::Between([a, b]) => record.tree_interval = Some([self.point(a)?, self.point(b)?]),
        }
        Ok(())
    }
}

fn write_division(record: &mut Record, division: Option<Extent>) -> Result<(), String> {
    match division {
        None => {}
        Some(Extent::Whole) => record.division = true,
        Some(Extent::Lines(lines)) => {
            record.division_lines = Some(u16::try_from(lines).map_err(|error| error.to_string())?);
            // An unfinished division itself says how many members are shown.
            record.reveal = None;
        }
    }
    Ok(())
}

fn write_face(record: &mut Record, face: &Face) {
    match face {
        Face::Graph => {}
        Face::Plane(PlaneFace { region, trail }) => {
            match region {
                // A region implies the plane.
                Some(region) => record.region = Some(unplaced(region.to_string())),
                None => record.plane = true,
            }
            if let Some(ends @ [from, to]) = trail
                && from < to
            {
                record.trail = Some(pair(ends));
            }
        }
    }
}

fn write_selection(record: &mut Record, selection: Option<&Selection>) {
    match selection {
        Some(Selection::Node(node)) => record.select = Some(path(node)),
        Some(Selection::Fold(node)) => {
            record.select = Some(path(node));
            record.select_fold = true;
        }
        Some(Selection::Latest) | None => {}
    }
}

fn write_display(record: &mut Record, display: &Display) {
    let Display {
        focus,
        maximised,
        hidden,
        answers_hidden,
        form,
        symbolic,
        reduced,
        scale,
        follows,
        noise,
    } = display;
    write_panes(record, hidden, *focus);
    record.maximise = *maximised;
    record.hide_answers = *answers_hidden;
    record.form = match form {
        Form::Exact => None,
        Form::Integer => Some(format::Form::Integer),
    };
    record.symbolic = *symbolic;
    record.reduced = *reduced;
    record.scale = scale.unwrap_or_default();
    record.follow = *follows;
    record.noise = noise
        .as_ref()
        .map(|noise| unplaced(to_ascii(&noise.to_string()).into()));
}

/// The list of roots has a field of its own, and is named among the panes only if it is alone.
fn write_panes(record: &mut Record, hidden: &BTreeSet<Pane>, focus: Pane) {
    let is_shown = |pane: Pane| !hidden.contains(&pane);
    let mut named: Vec<Pane> = Pane::ALL
        .into_iter()
        .filter(|&pane| is_shown(pane) && pane != Pane::Roots)
        .collect();
    if named.is_empty() {
        named.push(Pane::Roots);
    }
    if focus != format::default_focus(&named) {
        record.focus = Some(focus);
    }
    if is_shown(Pane::Roots) != is_shown(Pane::Tree) {
        record.list = Some(is_shown(Pane::Roots));
    }
    if named.len() < Pane::ALL.len() - 1 {
        record.panes = Some(unplaced(Lenient(named)));
    }
}

/// A value that has no place in a file yet.
fn unplaced<T>(value: T) -> Spanned<T> {
    Spanned::new(0..0, value)
}

fn count(count: usize) -> Result<NonZeroU16, String> {
    u16::try_from(count)
        .and_then(NonZeroU16::try_from)
        .map_err(|error| error.to_string())
}

fn name(name: &Name) -> Spanned<String> {
    unplaced(to_ascii(&notation::name(name)))
}

fn number(x: &Rational) -> Spanned<Value> {
    unplaced(to_ascii(&notation::rational(x, Style::Decimal)).into())
}

fn pair(ends: &[Rational; 2]) -> Pair {
    unplaced(ends.each_ref().map(number))
}

fn slider_ranges(ranges: &BTreeMap<Name, View>) -> BTreeMap<Spanned<String>, Pair> {
    ranges
        .iter()
        .map(|(parameter, range)| (name(parameter), pair(&range.ends())))
        .collect()
}

fn brackets(ends: Ends) -> Option<Spanned<String>> {
    (ends != Ends::default()).then(|| unplaced(String::from_iter(ends.brackets())))
}

fn path(path: &Path) -> Spanned<String> {
    let spelt = if path.0.is_empty() { "top" } else { &path.0 };
    unplaced(spelt.to_owned())
}

fn tree_step(step: &TreeStep) -> Spanned<String> {
    match step {
        TreeStep::Next => unplaced("bisect".to_owned()),
        TreeStep::Isolate => unplaced("isolate".to_owned()),
        TreeStep::Bisect(node) => path(node),
    }
}

/// A point that was not typed is named as a root of the step's polynomial `p`, or else of its own.
/// Its own polynomial may hold the parameters that have these values.
fn position(x: &Point, p: Option<&Polynomial>, values: &Values) -> Result<Spanned<Value>, String> {
    if let Some(real) = x.finite()
        && real.as_written(Style::Decimal).is_none()
        && real.exact().is_err()
    {
        let root = p
            .and_then(|p| as_root_of(p, real))
            .or_else(|| as_root_of_its_own(real, values))
            .ok_or("a point or a value depends on where a slider stood before, so set it afresh")?;
        return Ok(unplaced(root.into()));
    }
    Ok(unplaced(
        to_ascii(&notation::point(x, Style::Decimal)).into(),
    ))
}

/// Gives `{ root = 2 }` if `x` is the second root of `p`.
fn as_root_of(p: &Polynomial, x: &Real) -> Option<Table> {
    let index = p.real_roots().iter().position(|root| root.value == *x)?;
    let mut table = Table::new();
    table.insert("root".to_owned(), Value::from(index as i64 + 1));
    Some(table)
}

/// Gives `{ root = 2, of = "x^2 - 2" }`, if reading that would lead back to `x`.
fn as_root_of_its_own(x: &Real, values: &Values) -> Option<Table> {
    let algebraic = x.exact().err()?;
    let own = Polynomial::scaled(&1.into(), algebraic.polynomial().clone(), Name::default())?;
    let text = own.integer_form().to_string();
    let read_back = format::defining_polynomial(&text, values).ok()?;
    let mut table = as_root_of(&read_back, x)?;
    table.insert("of".to_owned(), text.into());
    Some(table)
}

/// A slider may stand on a root that has no closed form.
fn parameter_value(x: &Constant) -> Result<Spanned<Value>, String> {
    let mut real: Real = x.clone().into();
    if let Some(generator) = x.generator()
        && x.has_name()
    {
        let roots = real_roots(&generator.polynomial.cleared().into());
        if let Some(root) = roots.into_iter().find(|root| root.value == real) {
            real = root.value;
        }
    }
    position(&real.into(), None, &Values::new())
}
