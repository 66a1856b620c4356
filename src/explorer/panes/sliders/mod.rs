//! A slider for each parameter.

mod critical;
mod draw;
mod stability;
mod track;

use critical::{FindCriticalValues, nearby};
use ratatui::layout::{Position, Rect};
use track::LayOutTrack;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::action::{Action, SliderAction};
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

pub const NO_PARAMETERS: &str =
    "There are no parameters. Press e and use another letter, as in x^3 - 3x + a.";

#[derive(Default)]
struct Slider {
    critical_values: Derived<FindCriticalValues>,
    track: Derived<LayOutTrack>,
}

/// One for each parameter, in order.
#[derive(Default)]
pub struct Sliders(Vec<Slider>);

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
    let Some(name) = context.model.parameters().get(index) else {
        return updates;
    };
    if context.scene.plane().is_some() {
        let before = context.scene.values.get(name).unwrap_or(&value);
        updates.push(Change::ExtendTrail(nearby(before)).into());
        updates.push(Change::ExtendTrail(nearby(&value)).into());
    }
    updates.push(Change::SetValue(name.clone(), value).into());
    updates
}

fn critical_values_job(name: &Name, context: &Context) -> Option<FindCriticalValues> {
    let scene = &context.scene;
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
        let (Some(name), Some(track)) =
            (context.model.parameters().get(index), self.track.latest())
        else {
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
        let Some(slider) = self.0.get(active) else {
            return only_tell(NO_PARAMETERS);
        };
        match action {
            SliderAction::Slide(direction) => slider.slide(direction, context),
            SliderAction::Critical(direction) => slider.jump(direction, context),
            SliderAction::NextParameter => {
                vec![Change::ChooseParameter((active + 1) % self.0.len()).into()]
            }
            SliderAction::ToggleSymbolic => vec![Change::Toggle(Setting::Symbolic).into()],
        }
    }

    /// Without a name, the value is for the active parameter.
    pub fn set_value(
        name: Option<&Name>,
        value: Constant,
        context: &Context,
    ) -> Result<Vec<Update>, String> {
        let Some(name) = name else {
            return Ok(set(context.scene.parameter, value, context));
        };
        let parameters = context.model.parameters();
        match parameters.iter().position(|parameter| parameter == name) {
            Some(index) => Ok(set(index, value, context)),
            None => Err(format!(
                "The polynomial has no parameter {}.",
                notation::name(name)
            )),
        }
    }
}

impl Component for Sliders {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        needs.sliders = context.model.parameters().len();
        self.0.resize_with(needs.sliders, Slider::default);
        needs.sliders += usize::from(draw::has_stability_row(context));
    }

    fn derive(&mut self, context: &Context) {
        let scene = &context.scene;
        let area = draw::track_area(tracks(context.layout.sliders, scene));
        for (slider, name) in self.0.iter_mut().zip(context.model.parameters()) {
            let critical = slider
                .critical_values
                .want(critical_values_job(name, context), &context.workers);
            let job = LayOutTrack {
                range: scene.ranges.get(name).cloned(),
                columns: area.width.into(),
                value: scene.values.get(name).cloned().unwrap_or_else(|| 1.into()),
                critical,
            };
            slider.track.want(Some(job), &context.workers);
        }
    }

    fn react(&mut self, context: &Context) -> Vec<Update> {
        let mut updates = Vec::new();
        if !context.model.is_current() {
            return updates;
        }
        for (slider, name) in self.0.iter().zip(context.model.parameters()) {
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
        for (index, slider) in self.0.iter().enumerate().skip(first) {
            slider.draw(
                canvas,
                context,
                row(context.layout.sliders, index - first),
                index,
            );
        }
        if let Some(active) = self.0.get(context.scene.parameter) {
            let found = active.critical_values.get().map(|found| &**found);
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
        let slider = self.0.get(context.scene.parameter)?;
        slider
            .critical_values
            .running_since()
            .max(slider.track.running_since())
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        let area = draw::track_area(tracks(context.layout.sliders, &context.scene));
        if !area.contains(at) || usize::from(at.y - area.y) >= self.0.len() {
            return Vec::new();
        }
        let index = first_shown(context) + usize::from(at.y - area.y);
        match self.0.get(index).and_then(|slider| slider.track.latest()) {
            Some(track) => set(index, track.grid.x((at.x - area.x).into()).into(), context),
            None => vec![Change::ChooseParameter(index).into()],
        }
    }
}
