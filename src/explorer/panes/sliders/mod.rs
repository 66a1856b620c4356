//! A slider for each parameter.

mod critical;
mod draw;
mod track;

use crate::explorer::jobs::time::Moment;

use critical::{FindCriticalValues, nearby};
use ratatui::layout::{Position, Rect};
use track::LayOutTrack;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::STRONG;
use crate::explorer::state::scene::{Pinned, Scene};
use crate::notation;
use crate::polynomial::Constant;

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

/// A trail belongs to one parameter.
fn choose(index: usize, scene: &mut Scene) {
    if std::mem::replace(&mut scene.parameter, index) != index
        && let Some(plane) = scene.plane_mut()
    {
        plane.trail = None;
    }
}

fn set(value: Constant, context: &mut Context) {
    if let Some(name) = context.model.parameters().get(context.scene.parameter) {
        let scene = &mut context.scene;
        let before = scene
            .values
            .insert(name.clone(), value.clone())
            .unwrap_or_else(|| value.clone());
        let [before, value] = [&before, &value].map(nearby);
        if let Some(plane) = scene.plane_mut() {
            let [low, high] = plane
                .trail
                .take()
                .unwrap_or_else(|| [before.clone(), before]);
            plane.trail = Some([low.min(value.clone()), high.max(value)]);
        }
    }
}

impl Slider {
    fn jump(&self, direction: Direction, context: &mut Context) {
        let (critical, track) = match (
            self.critical_values.get().map(|found| &**found),
            self.track.get(),
        ) {
            (Some(Ok(critical)), Some(track)) => (critical, track),
            (Some(Err(why)), _) => {
                return context.tell(format!("The critical values are not known: {why}."));
            }
            _ if context.model.reading().is_none() => {
                return context
                    .tell("Critical values are found for a polynomial, not for a statement.");
            }
            _ => return context.tell("The critical values are still being found."),
        };
        let Some(stop) = direction
            .choose(track.stops[0], track.stops[1])
            .map(|index| &critical.stops[index])
        else {
            return context.tell(format!(
                "The count does not change {} this value.",
                direction.choose("below", "above")
            ));
        };
        set(stop.value.clone(), context);
        if context.shows_counts() {
            context.tell(&stop.explanation);
        }
    }
}

impl Component for Sliders {
    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {
        needs.sliders = context.model.parameters().len();
        self.0.resize_with(needs.sliders, Slider::default);
    }

    fn derive(&mut self, context: &mut Context) {
        let Context {
            model,
            scene,
            layout,
            workers,
            ..
        } = context;
        let pinned = scene.pinned().map(|points| Pinned {
            points,
            ends: scene.ends,
        });
        for (slider, name) in self.0.iter_mut().zip(model.parameters()) {
            let mut others = model.values_in_use(scene);
            let value = others.remove(name).unwrap_or_else(|| 1.into());
            let critical_values = model.reading().map(|reading| FindCriticalValues {
                reading: reading.clone(),
                parameter: name.clone(),
                others,
                pinned: pinned.clone(),
                region: scene.region().cloned(),
            });
            let (critical, columns) = (
                slider.critical_values.want(critical_values, workers),
                draw::track_area(tracks(layout.sliders, scene)).width.into(),
            );
            let mut lay = LayOutTrack {
                range: scene.ranges.get(name).cloned(),
                columns,
                value,
                critical,
            };
            let track = slider.track.want(Some(lay.clone()), workers);
            if let Some(range) = track
                .and_then(|track| track.new_range.clone())
                .filter(|_| model.is_current())
            {
                scene.ranges.insert(name.clone(), range.clone());
                lay.range = Some(range);
                slider.track.want(Some(lay), workers);
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let sliders = self
            .0
            .iter()
            .zip(context.model.parameters())
            .enumerate()
            .skip(first_shown(context));
        for (position, (index, (slider, name))) in sliders.enumerate() {
            let (line, Some(track)) =
                (row(context.layout.sliders, position), slider.track.latest())
            else {
                continue;
            };
            let is_current = slider.track.get().is_some();
            let critical = slider
                .critical_values
                .get()
                .and_then(|found| found.as_ref().ok());
            let counts = critical.filter(|_| is_current && !context.scene.display.answers_hidden);
            draw::draw(
                canvas,
                tracks(line, &context.scene),
                &notation::name(name),
                track,
                counts.map_or(&[], |critical| &critical.between),
            );
            if let Some(scope) = counts.and(scope(&context.scene)) {
                canvas.right(
                    columns(line, 0, usize::from(line.width).saturating_sub(1)),
                    vec![(scope, STRONG).into()],
                );
            }
            canvas.put(
                line,
                1,
                0,
                if index == context.scene.parameter {
                    '▸'
                } else {
                    ' '
                },
                canvas.theme.key(),
            );
            if !is_current {
                canvas.dim(line);
            }
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        let slider = self.0.get(context.scene.parameter)?;
        let is_own = matches!(action, Action::Slide(_) | Action::Critical(_));
        slider
            .critical_values
            .running_since()
            .max(slider.track.running_since())
            .filter(|_| is_own)
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        match (action, self.0.get(context.scene.parameter)) {
            (Action::Slide(direction), Some(slider)) => {
                let step = slider
                    .track
                    .get()
                    .map(|track| direction.choose(&track.steps[0], &track.steps[1]));
                step.into_iter()
                    .for_each(|value| set(value.clone().into(), context));
            }
            (Action::Critical(direction), Some(slider)) => slider.jump(direction, context),
            (Action::NextParameter, Some(_)) => choose(
                (context.scene.parameter + 1) % self.0.len(),
                &mut context.scene,
            ),
            (Action::ToggleSymbolic, Some(_)) => context.scene.display.symbolic ^= true,
            _ => {}
        }
    }

    fn accept(&mut self, answer: &Answer, context: &mut Context) {
        let Answer::Value(name, value) = answer else {
            return;
        };
        if let Some(name) = name {
            let Some(index) = context
                .model
                .parameters()
                .iter()
                .position(|parameter| parameter == name)
            else {
                return context.refuse(format!(
                    "The polynomial has no parameter {}.",
                    notation::name(name)
                ));
            };
            choose(index, &mut context.scene);
        }
        set(value.clone(), context);
    }

    fn point(&mut self, at: Position, context: &mut Context) {
        let area = draw::track_area(tracks(context.layout.sliders, &context.scene));
        if area.contains(at) {
            choose(
                first_shown(context) + usize::from(at.y - area.y),
                &mut context.scene,
            );
            let track = self
                .0
                .get(context.scene.parameter)
                .and_then(|slider| slider.track.latest());
            track
                .into_iter()
                .for_each(|track| set(track.grid.x((at.x - area.x).into()).into(), context));
        }
    }
}
