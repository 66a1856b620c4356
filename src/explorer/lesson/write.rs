//! A step as the fields of a lesson file.

use toml::{Table, Value};

use super::steps::Step;
use crate::chain::Form;
use crate::explorer::grid::View;
use crate::explorer::model::subject::Understood;
use crate::explorer::scene::{Ends, Pane, Path, Scale, Scene, Selection, Start, TreeStep};
use crate::notation::{self, Style, to_ascii};
use crate::number::Rational;
use crate::polynomial::{Name, Polynomial};
use crate::real::{Interval, Point};
use crate::syntax::{self, Options, Order};

/// A key with its value.
pub type Field = (&'static str, Value);

fn number(x: &Rational) -> Value {
    to_ascii(&notation::rational(x, Style::Decimal)).into()
}

/// An irrational point is named as a root of the step's polynomial, or else of its own.
fn position(x: &Point, p: Option<&Polynomial>) -> Value {
    let Some((real, Err(algebraic))) = x.finite().map(|real| (real, real.exact())) else {
        return to_ascii(&notation::point(x, Style::Decimal)).into();
    };
    let among =
        |p: &Polynomial| p.real_roots().iter().position(|root| root.value == *real).map(|index| index as i64 + 1);
    let mut table = Table::new();
    if let Some(number) = p.and_then(among) {
        table.insert("root".to_owned(), number.into());
    } else if let Some(own) = Polynomial::scaled(&1.into(), algebraic.polynomial().clone(), Name::default()) {
        table.extend(among(&own).map(|number| ("root".to_owned(), number.into())));
        table.insert("of".to_owned(), own.to_string().into());
    }
    table.into()
}

fn path(path: &Path) -> Value {
    if path.0.is_empty() { "top" } else { &path.0 }.into()
}

fn list(values: impl IntoIterator<Item = Value>) -> Option<Value> {
    Some(values.into_iter().collect::<Vec<_>>()).filter(|values| !values.is_empty()).map(Value::Array)
}

fn pane(pane: Pane) -> Value {
    format!("{pane:?}").to_lowercase().into()
}

/// Version 1 holds polynomials, written without quotients or the functions that make one from something else.
fn is_beyond_version_1(text: &str) -> bool {
    let is_plain = |reading: syntax::Reading| reading.family.excluded == crate::polynomial::Poly::one();
    let lower = text.to_lowercase();
    ["npv", "irr", "charpoly", "characteristic", "diff", "deriv", "abs", "|"].iter().any(|word| lower.contains(word))
        || syntax::read_topic(text, &Options::default(), syntax::Wanted::Either).is_ok_and(|topic| match topic {
            syntax::Topic::Polynomial(reading) => !is_plain(reading),
            syntax::Topic::Statement(_) => true,
        })
}

/// The oldest version of the format that has these fields.
pub fn version_for(fields: &[(&str, Value)]) -> i64 {
    let roots = pane(Pane::Roots);
    let is_new = |(key, value): &(&str, Value)| match *key {
        "focus" => *value == roots,
        "polynomial" => value.as_str().is_some_and(is_beyond_version_1),
        "panes" => value.as_array().is_some_and(|panes| panes.contains(&roots)),
        _ => ["ends", "list", "follow", "reduced", "flawed", "row", "plane", "region", "trail"].contains(key),
    };
    if fields.iter().any(is_new) { 2 } else { 1 }
}

/// Only what differs from the defaults.
pub fn fields(Step { scene, sweeps }: &Step) -> Result<Vec<Field>, String> {
    let Scene { display, plan, .. } = scene;
    let formula = scene.formula.as_ref().ok_or("there is no polynomial yet")?;
    let understood = Understood::of(formula).map_err(|error| error.to_string())?;
    let p = understood.reading().and_then(|reading| reading.bind(&scene.values).ok());
    let name = |name: &Name| to_ascii(&notation::name(name));
    let point = |x: &Point| position(x, p.as_ref());
    let flag = |is_set: bool| is_set.then_some(Value::Boolean(true));
    let is_variable_chosen = formula.options.variable.is_some() || !formula.options.values.is_empty();
    let values: Table = scene.values.iter().map(|(parameter, value)| (name(parameter), number(value))).collect();
    let ends = |view: &View| Value::Array(view.ends().iter().map(number).collect());
    let ranges: Table = scene.ranges.iter().map(|(parameter, range)| (name(parameter), ends(range))).collect();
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
        Start::Between(ends) => (None, list(ends.iter().map(|end| point(end)))),
    };
    let selected = match &scene.selection {
        Some(Selection::Node(node) | Selection::Fold(node)) => Some(path(node)),
        _ => None,
    };
    let is_flawed = formula.chain.as_ref().zip(p.as_ref()).is_some_and(|(chain, p)| {
        let members =
            syntax::read_members(chain, p, &Options { values: scene.values.clone(), ..formula.options.clone() });
        members.is_ok_and(|members| p.find_fault(&members, &Interval::whole_line()).is_some())
    });
    let is_shown = |pane: Pane| !display.hidden.contains(&pane);
    let mut shown: Vec<Pane> = Pane::ALL.into_iter().filter(|&pane| is_shown(pane) && pane != Pane::Roots).collect();
    shown.extend(shown.is_empty().then_some(Pane::Roots));
    let fields = [
        ("caption", Some(scene.caption.as_str().into())),
        ("polynomial", Some(formula.text.trim_end().into())),
        ("variable", is_variable_chosen.then(|| name(understood.variable()).into())),
        ("ascending", flag(formula.options.order == Order::Ascending)),
        ("chain", formula.chain.clone().map(Value::from)),
        ("flawed", flag(is_flawed)),
        ("row", scene.row.map(|row| (row as i64 + 1).into())),
        ("values", (!values.is_empty()).then_some(values.into())),
        ("ranges", (!ranges.is_empty()).then_some(ranges.into())),
        (
            "slider",
            understood
                .parameters()
                .get(scene.parameter)
                .filter(|_| scene.parameter > 0)
                .map(|active| name(active).into()),
        ),
        ("view", scene.view.as_ref().map(ends)),
        ("cursor", scene.cursor.as_deref().map(point)),
        ("a", scene.pins[0].as_deref().map(point)),
        ("b", scene.pins[1].as_deref().map(point)),
        ("ends", (scene.ends != Ends::default()).then(|| String::from_iter(scene.ends.brackets()).into())),
        ("plane", flag(display.plane && scene.region.is_none())),
        ("region", scene.shown_region().map(|region| region.to_string().into())),
        ("trail", scene.trail.as_ref().filter(|[from, to]| from < to).and_then(|ends| list(ends.iter().map(number)))),
        ("tree", list(plan.steps.iter().map(tree_step))),
        ("tree_bound", bound),
        ("tree_interval", interval),
        ("tolerance", plan.tolerance.as_ref().map(number)),
        ("select", selected),
        ("select_fold", flag(matches!(scene.selection, Some(Selection::Fold(_))))),
        ("unfold", list(scene.unfolded.iter().map(path))),
        ("follow", flag(display.follows)),
        ("panes", list(shown.iter().copied().map(pane)).filter(|_| shown.len() < Pane::ALL.len() - 1)),
        ("list", (is_shown(Pane::Roots) != is_shown(Pane::Tree)).then(|| is_shown(Pane::Roots).into())),
        (
            "focus",
            (display.focus != if is_shown(Pane::Plot) { Pane::Plot } else { shown[0] }).then(|| pane(display.focus)),
        ),
        ("maximise", flag(display.maximised)),
        ("hide_answers", flag(display.answers_hidden)),
        ("form", (display.form == Form::Integer).then(|| "integer".into())),
        ("reduced", flag(display.reduced)),
        ("symbolic", flag(display.symbolic)),
        ("scale", (display.scale == Some(Scale::Log)).then(|| "log".into())),
        ("member", (scene.member > 0).then(|| (scene.member as i64).into())),
        ("plot_member", flag(scene.member_drawn)),
        ("reveal", scene.revealed.map(|count| (count as i64).into())),
        ("sweep", flag(*sweeps)),
    ];
    Ok(fields.into_iter().filter_map(|(key, value)| Some((key, value?))).collect())
}

/// A value on one line. With `is_ascii`, other characters are escaped.
pub fn literal(value: &Value, is_ascii: bool) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || is_ascii && !c.is_ascii() => format!("\\U{:08X}", u32::from(c)),
        _ => c.to_string(),
    };
    let entry = |(key, value): (&String, &Value)| match key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        true => format!("{key} = {}", literal(value, is_ascii)),
        false => format!("{} = {}", literal(&key.as_str().into(), is_ascii), literal(value, is_ascii)),
    };
    match value {
        Value::String(text) => format!("\"{}\"", text.chars().map(escaped).collect::<String>()),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(|item| literal(item, is_ascii)).collect::<Vec<_>>().join(", "))
        }
        Value::Table(table) => format!("{{ {} }}", table.iter().map(entry).collect::<Vec<_>>().join(", ")),
        other => other.to_string(),
    }
}
