//! A step as the fields of a lesson file.

use toml::{Table, Value};

use super::format;
use super::steps::Step;
use crate::chain::Form;
use crate::explorer::geometry::grid::View;
use crate::explorer::model::formula::ParsedFormula;
use crate::explorer::state::scene::{Ends, Pane, Path, Scale, Scene, Selection, Start, TreeStep};
use crate::notation::{self, Style, to_ascii};
use crate::number::Rational;
use crate::polynomial::{Constant, Name, Polynomial, Values};
use crate::real::{Interval, Point};
use crate::roots::real_roots;
use crate::syntax::{self, Options, Order};

/// A key with its value.
pub type Field = (&'static str, Value);

fn number(x: &Rational) -> Value {
    to_ascii(&notation::rational(x, Style::Decimal)).into()
}

/// A point that was not typed is named as a root of the step's polynomial, or else of its own. That may hold the
/// parameters that have these values.
fn position(x: &Point, p: Option<&Polynomial>, values: &Values) -> Result<Value, String> {
    let found = x
        .finite()
        .filter(|real| real.as_written(Style::Decimal).is_none());
    let Some((real, Err(algebraic))) = found.map(|real| (real, real.exact())) else {
        return Ok(to_ascii(&notation::point(x, Style::Decimal)).into());
    };
    let among = |p: &Polynomial| {
        let index = p.real_roots().iter().position(|root| root.value == *real)?;
        Some(Table::from_iter([(
            "root".to_owned(),
            Value::from(index as i64 + 1),
        )]))
    };
    let of_its_own = || {
        let text = Polynomial::scaled(&1.into(), algebraic.polynomial().clone(), Name::default())?
            .integer_form()
            .to_string();
        let mut table = among(&format::defining_polynomial(&text, values).ok()?)?;
        table.insert("of".to_owned(), text.into());
        Some(table)
    };
    let lost = "a point or a value depends on where a slider stood before, so set it afresh";
    p.and_then(among)
        .or_else(of_its_own)
        .map(Value::from)
        .ok_or_else(|| lost.to_owned())
}

/// A slider may stand on a root that has no closed form.
fn parameter_value(x: &Constant) -> Result<Value, String> {
    let root = match x.generator().filter(|_| x.has_name()) {
        Some(generator) => real_roots(&generator.polynomial.cleared().into())
            .into_iter()
            .map(|root| root.value)
            .find(|root| *root == x.clone().into()),
        None => None,
    };
    position(
        &root.unwrap_or_else(|| x.clone().into()).into(),
        None,
        &Values::new(),
    )
}

fn path(path: &Path) -> Value {
    if path.0.is_empty() { "top" } else { &path.0 }.into()
}

fn list(values: impl IntoIterator<Item = Value>) -> Option<Value> {
    Some(values.into_iter().collect::<Vec<_>>())
        .filter(|values| !values.is_empty())
        .map(Value::Array)
}

pub fn pane(pane: Pane) -> Value {
    format!("{pane:?}").to_lowercase().into()
}

/// Only what differs from the defaults.
pub fn fields(Step { scene, sweeps }: &Step) -> Result<Vec<Field>, String> {
    let Scene { display, plan, .. } = scene;
    let formula = scene.formula.as_ref().ok_or("there is no polynomial yet")?;
    let parsed_formula = ParsedFormula::of(formula).map_err(|error| error.to_string())?;
    let p = parsed_formula
        .reading()
        .and_then(|reading| reading.bind(&scene.values).ok());
    let name = |name: &Name| to_ascii(&notation::name(name));
    let point = |x: &Point| position(x, p.as_ref(), &scene.values);
    let flag = |is_set: bool| is_set.then_some(Value::Boolean(true));
    let is_variable_chosen =
        formula.options.variable.is_some() || !formula.options.values.is_empty();
    let values = scene
        .values
        .iter()
        .chain(&parsed_formula.remarks().given)
        .map(|(parameter, value)| Ok((name(parameter), parameter_value(value)?)));
    let values: Table = values.collect::<Result<_, String>>()?;
    let ends = |view: &View| Value::Array(view.ends().iter().map(number).collect());
    let ranges: Table = scene
        .ranges
        .iter()
        .map(|(parameter, range)| (name(parameter), ends(range)))
        .collect();
    let follows_pins = plan.start == scene.pinned().map_or(Start::TightBound, Start::Between);
    let tree_step = |step: &TreeStep| match step {
        TreeStep::Next => "bisect".into(),
        TreeStep::Isolate => "isolate".into(),
        TreeStep::Bisect(node) => path(node),
    };
    let (bound, interval) = match &plan.start {
        _ if follows_pins => (None, None),
        Start::TightBound => (Some("tight".into()), None),
        Start::CauchyBound => (Some("cauchy".into()), None),
        Start::Between(ends) => (None, list([point(&ends[0])?, point(&ends[1])?])),
    };
    let selected = match &scene.selection {
        Some(Selection::Node(node) | Selection::Fold(node)) => Some(path(node)),
        _ => None,
    };
    let is_flawed = formula
        .chain
        .as_ref()
        .zip(p.as_ref())
        .is_some_and(|(chain, p)| {
            let members = syntax::read_members(
                chain,
                p,
                &Options {
                    values: scene.values.clone(),
                    ..formula.options.clone()
                },
            );
            members.is_ok_and(|members| p.find_fault(&members, &Interval::whole_line()).is_some())
        });
    let is_shown = |pane: Pane| !display.hidden.contains(&pane);
    let mut shown: Vec<Pane> = Pane::ALL
        .into_iter()
        .filter(|&pane| is_shown(pane) && pane != Pane::Roots)
        .collect();
    shown.extend(shown.is_empty().then_some(Pane::Roots));
    let fields = [
        ("caption", Some(scene.caption.as_str().into())),
        ("polynomial", Some(formula.text.trim_end().into())),
        (
            "variable",
            is_variable_chosen.then(|| name(parsed_formula.variable()).into()),
        ),
        ("ascending", flag(formula.options.order == Order::Ascending)),
        ("chain", formula.chain.clone().map(Value::from)),
        ("flawed", flag(is_flawed)),
        ("row", scene.row.map(|row| (row as i64 + 1).into())),
        ("values", (!values.is_empty()).then_some(values.into())),
        ("ranges", (!ranges.is_empty()).then_some(ranges.into())),
        (
            "slider",
            parsed_formula
                .parameters()
                .get(scene.parameter)
                .filter(|_| scene.parameter > 0)
                .map(|active| name(active).into()),
        ),
        ("view", scene.view.as_ref().map(ends)),
        ("cursor", scene.cursor.as_deref().map(point).transpose()?),
        ("a", scene.pins[0].as_deref().map(point).transpose()?),
        ("b", scene.pins[1].as_deref().map(point).transpose()?),
        (
            "ends",
            (scene.ends != Ends::default())
                .then(|| String::from_iter(scene.ends.brackets()).into()),
        ),
        (
            "plane",
            flag(scene.plane().is_some() && scene.region().is_none()),
        ),
        (
            "region",
            scene.region().map(|region| region.to_string().into()),
        ),
        (
            "trail",
            scene
                .trail()
                .filter(|[from, to]| from < to)
                .and_then(|ends| list(ends.iter().map(number))),
        ),
        ("tree", list(plan.steps.iter().map(tree_step))),
        ("tree_bound", bound),
        ("tree_interval", interval),
        ("tolerance", plan.tolerance.as_ref().map(number)),
        ("select", selected),
        (
            "select_fold",
            flag(matches!(scene.selection, Some(Selection::Fold(_)))),
        ),
        ("unfold", list(scene.unfolded.iter().map(path))),
        ("follow", flag(display.follows)),
        (
            "panes",
            list(shown.iter().copied().map(pane)).filter(|_| shown.len() < Pane::ALL.len() - 1),
        ),
        (
            "list",
            (is_shown(Pane::Roots) != is_shown(Pane::Tree)).then(|| is_shown(Pane::Roots).into()),
        ),
        (
            "focus",
            (display.focus
                != if is_shown(Pane::Plot) {
                    Pane::Plot
                } else {
                    shown[0]
                })
            .then(|| pane(display.focus)),
        ),
        ("maximise", flag(display.maximised)),
        ("hide_answers", flag(display.answers_hidden)),
        (
            "form",
            (display.form == Form::Integer).then(|| "integer".into()),
        ),
        ("reduced", flag(display.reduced)),
        ("symbolic", flag(display.symbolic)),
        (
            "scale",
            (display.scale == Some(Scale::Log)).then(|| "log".into()),
        ),
        (
            "member",
            (scene.member > 0).then(|| (scene.member as i64).into()),
        ),
        ("plot_member", flag(scene.member_drawn)),
        ("reveal", scene.revealed.map(|count| (count as i64).into())),
        ("sweep", flag(*sweeps)),
    ];
    Ok(fields
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)))
        .collect())
}
