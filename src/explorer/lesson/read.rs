//! Reading a lesson, and checking all of it before the lecture starts.

use std::collections::BTreeMap;
use std::ops::Range;

use toml::{Spanned, Value};

use super::format;
use super::steps::{Faulty, Lesson, Step, VERSION};
use crate::chain::Form;
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::formula::ParsedFormula;
use crate::explorer::state::scene::{
    Display, Ends, Face, Formula, Pane, Path, Plan, PlaneFace, Scene, Selection, Start, TreeStep,
};
use crate::files::TextFile;
use crate::notation::counted;
use crate::number::{Rational, Sign};
use crate::polynomial::{Constant, Name, Polynomial, Values};
use crate::real::{Interval, Point};
use crate::syntax::{self, Options, Order};

/// A cause, and the bytes of the file that it is about.
struct Fault {
    span: Range<usize>,
    cause: String,
}

type Checked<T> = Result<T, Fault>;

fn at<T, E: ToString>(place: &Spanned<T>) -> impl Fn(E) -> Fault + use<T, E> {
    let span = place.span();
    move |cause| Fault {
        span: span.clone(),
        cause: cause.to_string(),
    }
}

impl From<toml::de::Error> for Fault {
    fn from(error: toml::de::Error) -> Self {
        Self {
            span: error.span().unwrap_or(0..0),
            cause: error.message().replace(
                "string values must be quoted, expected literal string",
                "text and fractions need quotes, as in \"1/2\"",
            ),
        }
    }
}

pub fn parse(text: &str) -> Result<Lesson, Faulty> {
    from_file(text.into())
}

pub fn from_file(source: TextFile) -> Result<Lesson, Faulty> {
    let lesson = Some(even_if_empty(source)?).filter(|lesson| !lesson.steps.is_empty());
    lesson.ok_or_else(|| Faulty {
        line: 1,
        cause: "the lesson has no [[step]]".to_owned(),
    })
}

/// A lesson that steps can be added to. It may have none yet, or be a blank file.
pub fn even_if_empty(source: TextFile) -> Result<Lesson, Faulty> {
    if source.text.trim().is_empty() {
        return Ok(Lesson {
            title: None,
            steps: Vec::new(),
            source,
        });
    }
    lesson(&source).map_err(|Fault { span, cause }| {
        let before = &source.text.as_bytes()[..span.start.min(source.text.len())];
        Faulty {
            line: 1 + before.iter().filter(|&&byte| byte == b'\n').count(),
            cause,
        }
    })
}

fn lesson(source: &TextFile) -> Checked<Lesson> {
    let text = &source.text;
    let whole_file = |cause: &str| Fault {
        span: 0..0,
        cause: cause.to_owned(),
    };
    let header: format::Header = toml::from_str(text)?;
    let version = header
        .version
        .ok_or_else(|| whole_file("a lesson must start with version = 1"))?;
    match version.get_ref().0 {
        1..=VERSION => {}
        ..1 => return Err(at(&version)("there is no such version of the format")),
        newer => {
            return Err(at(&version)(format!(
                "this lesson has format version {newer}, and this sturm reads up to {VERSION}; upgrade sturm"
            )));
        }
    }
    let (mut steps, file) = (Vec::<Step>::new(), toml::from_str::<format::File>(text)?);
    for raw in file.step {
        let reader = Reader::new(text, &raw, steps.last().map(|step| &step.scene))?;
        steps.push(Step {
            sweeps: raw.get_ref().sweep,
            scene: reader.scene(raw.get_ref())?,
        });
    }
    Ok(Lesson {
        title: file.title,
        steps,
        source: source.clone(),
    })
}

struct Reader<'a> {
    text: &'a str,
    formula: Same<Formula>,
    values: Values,
    ranges: BTreeMap<Name, View>,
    parameter: usize,
    /// `None` where the values make it zero.
    polynomial: Option<Polynomial>,
}

fn point(text: &str, value: &Spanned<Value>) -> Checked<Point> {
    match value.get_ref() {
        Value::String(number) => syntax::parse_point(number).map_err(at(value)),
        // TOML would round 0.1 to binary, so it is read from the text.
        Value::Integer(_) | Value::Float(_) => {
            syntax::parse_point(&text[value.span()]).map_err(at(value))
        }
        _ => Err(at(value)("a number should come here, such as \"1/3\"")),
    }
}

fn number(text: &str, value: &Spanned<Value>) -> Checked<Rational> {
    point(text, value)?
        .rational()
        .cloned()
        .ok_or_else(|| at(value)("this number must be finite, and rational"))
}

/// A number, or `{ root = 2, of = "x^2 - 2" }`. Without `of`, it is a root of `own`.
fn position(
    text: &str,
    value: &Spanned<Value>,
    own: Option<&Polynomial>,
    values: &Values,
) -> Checked<Point> {
    let Value::Table(table) = value.get_ref() else {
        return point(text, value);
    };
    let malformed =
        || at(value)("a root is written { root = 2 }, or { root = 2, of = \"x^2 - 2\" }");
    let index = table
        .get("root")
        .and_then(Value::as_integer)
        .filter(|_| table.keys().all(|key| key == "root" || key == "of"));
    let p = match table.get("of") {
        Some(text) => Some(
            format::defining_polynomial(text.as_str().ok_or_else(malformed)?, values)
                .map_err(at(value))?,
        ),
        None => own.cloned(),
    };
    let roots = p.map(|p| p.real_roots()).unwrap_or_default();
    let root = usize::try_from(index.ok_or_else(malformed)?)
        .ok()
        .and_then(|number| roots.get(number.checked_sub(1)?));
    let missing = || {
        at(value)(format!(
            "roots count from 1, and the polynomial has {}",
            counted(roots.len(), "real root")
        ))
    };
    Ok(root.ok_or_else(missing)?.value.clone().into())
}

/// If it has no closed form, it goes by `name`.
fn constant(text: &str, value: &Spanned<Value>, name: &Name) -> Checked<Constant> {
    let x = position(text, value, None, &Values::new())?;
    let x = x
        .finite()
        .ok_or_else(|| at(value)("this number must be finite"))?;
    x.to_constant(name)
        .ok_or_else(|| at(value)(crate::polynomial::constant::Unprovable::Degree.to_string()))
}

fn view(text: &str, ends: &Spanned<[Spanned<Value>; 2]>) -> Checked<View> {
    let [from, to] = ends
        .get_ref()
        .each_ref()
        .map(|end| constant(text, end, &Name::default()));
    View::between_constants(&from?, &to?).ok_or_else(|| at(ends)("the left end must come first"))
}

fn ends(text: &Spanned<String>) -> Checked<Ends> {
    match text.get_ref().trim().as_bytes() {
        [open @ (b'(' | b'['), close @ (b')' | b']')] => Ok(Ends {
            includes_lower: *open == b'[',
            includes_upper: *close == b']',
        }),
        _ => Err(at(text)("the ends are two brackets, such as \"[)\"")),
    }
}

fn path(text: &Spanned<String>) -> Checked<Path> {
    let spelt = text.get_ref().trim().to_uppercase();
    let turns = spelt.strip_prefix("TOP").unwrap_or(&spelt);
    let is_valid = turns.bytes().all(|turn| turn == b'L' || turn == b'R');
    is_valid
        .then(|| Path(turns.to_owned()))
        .ok_or_else(|| at(text)("a node is \"top\", or the way down to it, such as \"LR\""))
}

/// A formula that reads as meant only once its letters have values, as `sqrt(T)` does, gets them.
fn with_needed_values(mut formula: Formula, text: &str, raw: &format::Step) -> Checked<Formula> {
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
    fn new(text: &'a str, step: &Spanned<format::Step>, previous: Option<&Scene>) -> Checked<Self> {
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

    fn plan(&self, raw: &format::Step, pinned: Option<[Same<Point>; 2]>) -> Checked<Plan> {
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

    fn display(raw: &format::Step) -> Checked<Display> {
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

    fn face(&self, raw: &format::Step) -> Checked<Face> {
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

    fn scene(self, raw: &format::Step) -> Checked<Scene> {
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
