//! A slider for each parameter, and for each letter in an exponent.

mod critical;
mod draw;
mod gap;
mod stability;
mod track;
mod whole;
mod words;

use critical::{FindCriticalValues, nearby};
use gap::GapGraph;
use ratatui::layout::{Position, Rect};
use track::{Domain, LayOutTrack};
pub use words::announce_starts;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::action::{Action, SliderAction};
use crate::explorer::input::question::refusal_text;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::{Update, only_tell};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::STRONG;
use crate::explorer::state::change::{Change, Setting};
use crate::explorer::state::scene::{Pinned, Scene};
use crate::notation;
use crate::polynomial::{Constant, Name};
use crate::syntax;

pub const NO_PARAMETERS: &str =
    "There are no parameters. Press e and use another letter, as in x^3 - 3x + a.";

#[derive(Default)]
struct Slider {
    critical_values: Derived<FindCriticalValues>,
    track: Derived<LayOutTrack>,
}

#[derive(Default)]
pub struct Sliders {
    /// There is one for each of the model's sliders, in order.
    each: Vec<Slider>,
    gap: GapGraph,
}

/// If not all sliders fit, the active one still does.
fn first_shown(context: &Context) -> usize {
    (context.scene.parameter + 1).saturating_sub(usize::from(context.layout.sliders.height).max(1))
}

fn scope(scene: &Scene) -> Option<String> {
    let [open, close] = scene.ends.brackets();
    scene
        .region()
        .map(|_| "in region".to_owned())
        .or(scene.pinned().map(|_| format!("in {open}a, b{close}")))
}

/// What is left beside the words that say where the roots are counted.
fn tracks(area: Rect, scene: &Scene) -> Rect {
    Rect {
        width: area.width.saturating_sub(scope(scene).map_or(0, |_| 9)),
        ..area
    }
}

/// Makes a parameter the active one, and gives it a value.
fn set(index: usize, value: Constant, context: &Context) -> Vec<Update> {
    let mut updates = vec![Change::ChooseParameter(index).into()];
    let names = context.model.sliders();
    let Some(name) = names.get(index) else {
        return updates;
    };
    // Between two whole numbers there is no polynomial, so its roots leave no trail.
    if context.scene.plane().is_some() && !context.model.is_whole(name) {
        let before = context.scene.values.get(name).unwrap_or(&value);
        updates.push(Change::ExtendTrail(nearby(before)).into());
        updates.push(Change::ExtendTrail(nearby(&value)).into());
    }
    updates.push(Change::SetValue(name.clone(), value).into());
    updates
}

/// Takes the whole-number sliders back to where the text was last read, if it is refused where
/// they are now.
fn step_back(context: &Context) -> Option<Vec<Update>> {
    let why = context.model.reread.get()?.as_ref().err()?;
    let mut kept = context.model.whole_values();
    kept.retain(|name, value| context.scene.values.get(name) != Some(value));
    let mut updates = only_tell(words::stopped(&kept, why));
    for (name, value) in kept {
        updates.push(Change::SetValue(name, value).into());
    }
    Some(updates)
}

fn toggle_symbolic(context: &Context) -> Vec<Update> {
    let mut updates = Vec::new();
    let whole = context.model.whole_values();
    if !whole.is_empty() && !context.scene.display.symbolic {
        updates.push(Update::Tell(words::no_symbolic_chain(&whole)));
        if context.model.parameters().is_empty() {
            return updates;
        }
    }
    updates.push(Change::Toggle(Setting::Symbolic).into());
    updates
}

fn critical_values_job(name: &Name, context: &Context) -> Option<FindCriticalValues> {
    let scene = &context.scene;
    if context.model.is_whole(name) || context.model.lags_behind(scene) {
        return None;
    }
    let mut others = context.model.values_in_use(scene);
    others.remove(name);
    Some(FindCriticalValues {
        reading: context.model.reading()?.clone(),
        parameter: name.clone(),
        others,
        pinned: scene.pinned().map(|points| Pinned {
            points,
            ends: scene.ends,
        }),
        region: scene.region().cloned(),
    })
}

impl Slider {
    fn draw(&self, canvas: &mut Canvas, context: &Context, line: Rect, index: usize) {
        let names = context.model.sliders();
        let (Some(name), Some(track)) = (names.get(index), self.track.latest()) else {
            return;
        };
        let is_current = self.track.get().is_some();
        let counts = match self.critical_values.get().map(|found| &**found) {
            Some(Ok(critical)) if is_current && !context.scene.display.answers_hidden => {
                &critical.between[..]
            }
            _ => &[],
        };
        draw::draw(
            canvas,
            tracks(line, &context.scene),
            &notation::name(name),
            track,
            counts,
        );
        if !counts.is_empty()
            && let Some(scope) = scope(&context.scene)
        {
            let area = columns(line, 0, usize::from(line.width).saturating_sub(1));
            canvas.right(area, vec![(scope, STRONG).into()]);
        }
        let pointer = if index == context.scene.parameter {
            '▸'
        } else {
            ' '
        };
        canvas.put(line, 1, 0, pointer, canvas.theme.key());
        if !is_current {
            canvas.dim(line);
        }
    }

    fn slide(&self, direction: Direction, context: &Context) -> Vec<Update> {
        let Some(track) = self.track.get() else {
            return Vec::new();
        };
        let value = direction.choose(&track.steps[0], &track.steps[1]);
        set(context.scene.parameter, value.clone().into(), context)
    }

    fn jump(&self, direction: Direction, context: &Context) -> Vec<Update> {
        if let Some(name) = context.model.sliders().get(context.scene.parameter)
            && context.model.is_whole(name)
        {
            return only_tell(words::no_critical_values(name));
        }
        let found = self.critical_values.get().map(|found| &**found);
        let (critical, track) = match (found, self.track.get()) {
            (Some(Ok(critical)), Some(track)) => (critical, track),
            (Some(Err(why)), _) => {
                return only_tell(format!("The critical values are not known: {why}."));
            }
            _ if context.model.reading().is_none() => {
                return only_tell(
                    "Critical values are found for a polynomial, not for a statement.",
                );
            }
            _ => return only_tell("The critical values are still being found."),
        };
        let Some(index) = direction.choose(track.stops[0], track.stops[1]) else {
            let side = direction.choose("below", "above");
            return only_tell(format!("The count does not change {side} this value."));
        };
        let stop = &critical.stops[index];
        let mut updates = set(context.scene.parameter, stop.value.clone(), context);
        if context.shows_counts() {
            updates.push(Update::Tell(stop.explanation.clone()));
        }
        updates
    }
}

impl Sliders {
    pub fn act(&self, action: SliderAction, context: &Context) -> Vec<Update> {
        let active = context.scene.parameter;
        let Some(slider) = self.each.get(active) else {
            return only_tell(NO_PARAMETERS);
        };
        match action {
            SliderAction::Slide(direction) => slider.slide(direction, context),
            SliderAction::Critical(direction) => slider.jump(direction, context),
            SliderAction::NextParameter => {
                vec![Change::ChooseParameter((active + 1) % self.each.len()).into()]
            }
            SliderAction::ToggleSymbolic => toggle_symbolic(context),
        }
    }

    /// Without a name, the value is for the active parameter.
    pub fn set_value(
        name: Option<&Name>,
        value: Constant,
        context: &Context,
    ) -> Result<Vec<Update>, String> {
        let names = context.model.sliders();
        let name = name
            .or(names.get(context.scene.parameter))
            .ok_or(NO_PARAMETERS)?;
        let Some(index) = names.iter().position(|other| other == name) else {
            let name = notation::name(name);
            return Err(format!("The polynomial has no parameter {name}."));
        };
        if context.model.is_whole(name) {
            syntax::check_whole(name, &value).map_err(|error| refusal_text(&error))?;
        }
        Ok(set(index, value, context))
    }
}

impl Component for Sliders {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        needs.sliders = context.model.sliders().len();
        self.each.resize_with(needs.sliders, Slider::default);
        needs.sliders += usize::from(draw::has_stability_row(context));
        needs.sliders += usize::from(GapGraph::is_wanted(context));
    }

    fn derive(&mut self, context: &Context) {
        let scene = &context.scene;
        let area = draw::track_area(tracks(context.layout.sliders, scene));
        for (slider, name) in self.each.iter_mut().zip(&context.model.sliders()) {
            let critical = slider
                .critical_values
                .want(critical_values_job(name, context), &context.workers);
            let domain = if context.model.is_whole(name) {
                Domain::Whole
            } else {
                Domain::Real
            };
            let job = LayOutTrack {
                domain,
                range: scene.ranges.get(name).cloned(),
                columns: area.width.into(),
                value: scene.values.get(name).cloned().unwrap_or_else(|| 1.into()),
                critical,
            };
            slider.track.want(Some(job), &context.workers);
        }
        let active = self.each.get(scene.parameter);
        let track = active.and_then(|slider| slider.track.latest());
        self.gap.derive(track.map(|track| &**track), context);
    }

    fn react(&mut self, context: &Context) -> Vec<Update> {
        if let Some(updates) = step_back(context) {
            return updates;
        }
        let mut updates = Vec::new();
        if !context.model.is_current() {
            return updates;
        }
        for (slider, name) in self.each.iter().zip(&context.model.sliders()) {
            if let Some(track) = slider.track.get()
                && let Some(range) = &track.new_range
                && context.scene.ranges.get(name) != Some(range)
            {
                updates.push(Change::SetRange(name.clone(), range.clone()).into());
            }
        }
        updates
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let first = first_shown(context);
        for (index, slider) in self.each.iter().enumerate().skip(first) {
            slider.draw(
                canvas,
                context,
                row(context.layout.sliders, index - first),
                index,
            );
        }
        if GapGraph::is_wanted(context) {
            let above = self.each.len() + usize::from(draw::has_stability_row(context));
            let line = tracks(row(context.layout.sliders, above), &context.scene);
            let active = self.each.get(context.scene.parameter);
            let knob = active.and_then(|slider| slider.track.get()?.knob);
            self.gap.draw(canvas, line, knob);
        }
        // While a whole number is moved, the answer is about the first real parameter.
        let active = context.scene.parameter;
        let is_real = active < context.model.parameters().len();
        if let Some(slider) = self.each.get(if is_real { active } else { 0 }) {
            let found = slider.critical_values.get().map(|found| &**found);
            draw::draw_stability(canvas, context, found);
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        if !matches!(
            action,
            Action::Slider(SliderAction::Slide(_) | SliderAction::Critical(_))
        ) {
            return None;
        }
        let slider = self.each.get(context.scene.parameter)?;
        slider
            .critical_values
            .running_since()
            .max(slider.track.running_since())
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        let area = draw::track_area(tracks(context.layout.sliders, &context.scene));
        if !area.contains(at) || usize::from(at.y - area.y) >= self.each.len() {
            return Vec::new();
        }
        let index = first_shown(context) + usize::from(at.y - area.y);
        let track = self
            .each
            .get(index)
            .and_then(|slider| slider.track.latest());
        match track.and_then(|track| track.value_at((at.x - area.x).into())) {
            Some(value) => set(index, value.into(), context),
            None => vec![Change::ChooseParameter(index).into()],
        }
    }
}
