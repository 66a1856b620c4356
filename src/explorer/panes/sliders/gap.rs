//! How the gap of a framed pair changes along the active slider, on a log scale.
//!
//! ```text
//! ▸ a = 101        −150 ────────────────────────────────────◆────── 150
//!   gap, log      2e-24 ▁▁▁▁▁▁▁▂▂▂▂▂▂▂▃▃▃▄▄▅▆█▆▅▄▄▃▃▃▂▂▂▂▂▂▂▁▁▁▁▁▁▁ 2e-24
//! ```

use std::collections::{BTreeMap, BTreeSet};

use ratatui::layout::Rect;

use super::critical::nearby;
use super::draw;
use super::track::Track;
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Derived, Job, Same};
use crate::explorer::model::dive::{Bend, Features, Target};
use crate::explorer::model::formula::ParsedFormula;
use crate::explorer::model::marks::Mark;
use crate::explorer::model::subject::{Bind, Subject};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns};
use crate::explorer::screen::theme::STRONG;
use crate::explorer::state::scene::{Formula, Framing};
use crate::notation;
use crate::number::Rational;
use crate::polynomial::{Name, Values};
use crate::task;

/// Every column solves a polynomial of its own, which is worth doing unasked up to this degree.
const HIGHEST_DEGREE: usize = 300;

const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// What the pair is at one value of the parameter.
#[derive(Clone, Copy)]
enum Sample {
    Gap(Estimate),
    Collided(Mark),
}

/// All that a graph depends on. The parameter's own value is not part of it.
#[derive(Clone, PartialEq)]
struct Course {
    formula: Same<Formula>,
    row: Option<usize>,
    parameter: Name,
    others: Values,
    /// Each column stands for one of these values, which ascend.
    values: Vec<Rational>,
    /// These are written at the ends of the track, so the gaps under them must be theirs.
    ends: [Rational; 2],
    dive: usize,
}

/// Follows the pair outwards from where the slider stood, as the view would.
#[derive(Clone, PartialEq)]
struct TraceGap {
    course: Course,
    parsed_formula: ParsedFormula,
    start: Rational,
    subject: Subject,
    view: Grid,
}

/// There is no sample where the pair is lost.
struct Samples {
    columns: Vec<Option<Sample>>,
    ends: [Option<Sample>; 2],
}

impl Job for TraceGap {
    type Output = Samples;

    fn run(&self) -> Samples {
        let Course { values, ends, .. } = &self.course;
        let wanted: BTreeSet<&Rational> = values.iter().chain(ends).collect();
        let upwards = wanted.range::<&Rational, _>(&self.start..);
        let downwards = wanted.range::<&Rational, _>(..&self.start).rev();
        let mut found = self.walk(upwards.copied().collect());
        found.extend(self.walk(downwards.copied().collect()));
        let sample_at = |value| found.get(value).copied();
        Samples {
            columns: values.iter().map(sample_at).collect(),
            ends: ends.each_ref().map(sample_at),
        }
    }
}

impl TraceGap {
    fn walk<'a>(&self, values: Vec<&'a Rational>) -> BTreeMap<&'a Rational, Sample> {
        let mut samples = BTreeMap::new();
        let mut features = Features::of(&self.subject);
        let Some(mut target) = features.framed(&self.view) else {
            return samples;
        };
        for (done, &value) in values.iter().enumerate() {
            task::report("following the gap", done, values.len());
            if *value != self.start {
                let Some(subject) = self.subject_at(value) else {
                    continue;
                };
                let next = Features::of(&subject);
                let Some(followed) = features.follow(target, &next) else {
                    continue;
                };
                features = next;
                target = followed;
            }
            if let Some(sample) = sample(&features, target) {
                samples.insert(value, sample);
            }
        }
        samples
    }

    fn subject_at(&self, value: &Rational) -> Option<Subject> {
        let course = &self.course;
        let mut values = course.others.clone();
        values.insert(course.parameter.clone(), value.clone().into());
        let parsed_formula = self.parsed_formula.at(&course.formula, &values).ok()?;
        values.retain(|name, _| parsed_formula.parameters().contains(name));
        let bind = Bind {
            formula: course.formula.clone(),
            parsed_formula,
            values,
            row: course.row,
        };
        let subject = bind.run().ok()?;
        let degree = subject.polynomial()?.polynomial.degree();
        (degree <= 2 * HIGHEST_DEGREE).then_some(subject)
    }
}

fn sample(features: &Features, target: Target) -> Option<Sample> {
    let Target::Turn(turn) = target else {
        return None;
    };
    match features.bend(turn) {
        Bend::Pair(left) => {
            let gap = Estimate::difference(features.root(left + 1), features.root(left));
            Some(Sample::Gap(gap))
        }
        Bend::MultipleRoot => Some(Sample::Collided(Mark::MultipleRoot)),
        Bend::NearMiss(_) => Some(Sample::Collided(Mark::NearMiss)),
        Bend::Other => None,
    }
}

#[derive(Default)]
pub struct GapGraph {
    /// The job outlasts moves of the slider, so the graph is traced once for each dive.
    job: Option<TraceGap>,
    samples: Derived<TraceGap>,
}

impl GapGraph {
    pub fn is_wanted(context: &Context) -> bool {
        let model = &context.model;
        context.scene.framing == Framing::Dived
            && !context.scene.display.answers_hidden
            && !model.sliders().is_empty()
            && model.framed.latest().is_some_and(|pair| pair.is_some())
            && model
                .polynomial()
                .is_some_and(|shown| shown.polynomial.degree() <= HIGHEST_DEGREE)
    }

    /// `track` is that of the active slider.
    pub fn derive(&mut self, track: Option<&Track>, context: &Context) {
        let course = track.and_then(|track| course(track, context));
        if course.as_ref() != self.job.as_ref().map(|job| &job.course) {
            self.job = course.and_then(|course| job(course, context));
        }
        self.samples.want(self.job.clone(), &context.workers);
    }

    pub fn draw(&self, canvas: &mut Canvas, line: Rect, knob: Option<usize>) {
        let area = draw::track_area(line);
        let faint = canvas.theme.faint();
        canvas.text(columns(line, 3, usize::MAX), "gap, log", faint);
        let Some(samples) = self.samples.get() else {
            canvas.text(area, "…", faint);
            return;
        };
        let gap_of = |sample: &Option<Sample>| match sample {
            Some(Sample::Gap(gap)) => Some(*gap),
            _ => None,
        };
        let logs = || {
            samples
                .columns
                .iter()
                .filter_map(gap_of)
                .map(|gap| gap.value.log10())
        };
        let least = logs().fold(f64::INFINITY, f64::min);
        // A gap that hardly changes is drawn as level.
        let span = (logs().fold(least, f64::max) - least).max(0.01);
        for (column, sample) in samples.columns.iter().enumerate() {
            let symbol = match sample {
                Some(Sample::Gap(gap)) => {
                    let share = (gap.value.log10() - least) / span;
                    BARS[(share * (BARS.len() - 1) as f64).round() as usize]
                }
                Some(Sample::Collided(mark)) => mark.symbol(),
                None => continue,
            };
            let style = if knob == Some(column) {
                STRONG
            } else {
                canvas.theme.root()
            };
            canvas.put(area, column, 0, symbol, style);
        }
        let ends = samples.ends.each_ref().map(|sample| {
            gap_of(sample).map_or_else(String::new, |gap| notation::estimate(gap, 1))
        });
        draw::draw_ends(canvas, line, samples.columns.len(), &ends);
    }
}

fn course(track: &Track, context: &Context) -> Option<Course> {
    if !GapGraph::is_wanted(context) {
        return None;
    }
    let scene = &context.scene;
    let parameter = context.model.sliders().get(scene.parameter)?.clone();
    let mut others = scene.values.clone();
    others.remove(&parameter);
    let values = (0..track.grid.columns).map(|column| track.value_at(column));
    Some(Course {
        formula: scene.formula.clone()?,
        row: scene.row,
        parameter,
        others,
        values: values.collect::<Option<_>>()?,
        ends: track.ends.each_ref().map(|end| end.value.clone()),
        dive: context.navigator.dives(),
    })
}

/// There is no job until the view frames the pair of the present polynomial.
fn job(course: Course, context: &Context) -> Option<TraceGap> {
    let model = &context.model;
    if !model.is_current() || model.framed.get()?.is_none() {
        return None;
    }
    Some(TraceGap {
        parsed_formula: model.parsed()?.clone(),
        start: nearby(context.scene.values.get(&course.parameter)?),
        subject: model.subject()?.clone(),
        view: context.axis.grid.clone(),
        course,
    })
}
