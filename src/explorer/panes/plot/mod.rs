//! The plot: the curve, its roots, the marked interval and the cursor.

mod curve;
mod draw;
pub mod picture;
mod plane;
mod sampler;
mod shown;
mod sides;
mod trail;
mod y_axis;

use picture::{DrawCurve, DrawnMember};
use plane::DrawPlane;
use trail::{Locus, Trace};

use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::{Pane, Scale, Scene};
use crate::notation::{self, Decimal, Style};

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

#[derive(Default)]
pub struct PlotPane {
    pub plot: Derived<DrawCurve>,
    plane: Derived<DrawPlane>,
    trail: Derived<Trace>,
}

impl PlotPane {
    fn derive_plane(&mut self, context: &Context) {
        let Context {
            scene,
            model,
            workers,
            ..
        } = context;
        let locus = model
            .reading()
            .zip(model.parameters().get(scene.parameter))
            .map(|(reading, parameter)| {
                let mut others = model.values_in_use(scene);
                others.remove(parameter);
                Locus {
                    reading: reading.clone(),
                    parameter: parameter.clone(),
                    others,
                }
            });
        let locus = locus.filter(|locus| {
            locus.reading.family.numerator.degree() <= trail::HIGHEST_DEGREE
                && scene.trail.is_some()
        });
        let trace = locus
            .clone()
            .zip(scene.trail.clone())
            .map(|(locus, ends)| Trace {
                range: scene
                    .ranges
                    .get(&locus.parameter)
                    .map_or(1.into(), |range| range.width.clone()),
                earlier: self.trail.latest().cloned(),
                locus,
                ends,
            });
        self.trail.want(trace, workers);
        let map = || {
            let rows = Some(context.layout.curve.height.into())
                .filter(|&rows| rows > 0 && context.is_framed())?;
            let region = if let Some(region) = &scene.region {
                Some((region.clone(), model.region_count.get()?.clone()))
            } else {
                None
            };
            let trail = self
                .trail
                .latest()
                .filter(|trail| Some(&trail.locus) == locus.as_ref())
                .cloned();
            Some(DrawPlane {
                roots: model.roots.get()?.clone(),
                pairs: model.pairs.get()?.clone(),
                region,
                trail,
                grid: context.axis.grid.clone(),
                rows,
            })
        };
        let map = map();
        self.plane.want(map, workers);
    }

    fn scale(&self, scene: &Scene) -> Scale {
        scene
            .display
            .scale
            .or(self.plot.latest().map(|plot| plot.scale))
            .unwrap_or_default()
    }
}

impl Component for PlotPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Plot)
    }

    fn derive(&mut self, context: &mut Context) {
        if context.model.shows_plane(&context.scene) {
            self.plot = Derived::default();
            return self.derive_plane(context);
        }
        (self.plane, self.trail) = Default::default();
        let Context { scene, model, .. } = &*context;
        let rows = context.layout.curve.height.into();
        let drawn = model.members().zip(model.lines.get()).filter(|(chain, _)| {
            scene.member_drawn && scene.member < context.member_count().min(chain.len())
        });
        let draw = model
            .subject()
            .filter(|_| rows > 0 && context.is_framed())
            .map(|subject| DrawCurve {
                subject: subject.clone(),
                roots: model.roots.get().cloned(),
                turns: model.turns.get().cloned(),
                member: drawn.map(|(chain, lines)| DrawnMember {
                    chain: chain.clone(),
                    index: scene.member,
                    scale: lines.lines[scene.member].scale.value,
                }),
                grid: context.axis.grid.clone(),
                rows,
                scale: scene.display.scale,
            });
        self.plot.want(draw, &context.workers);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.layout.panes.contains_key(&Pane::Plot) {
            match context.model.shows_plane(&context.scene) {
                true => draw::draw(canvas, context, &self.plane),
                false => draw::draw(canvas, context, &self.plot),
            }
        }
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        match action {
            Action::TogglePlane if context.model.solved().is_some() => {
                context.tell("A statement is about the real line. Enter opens a row of its chart.")
            }
            Action::TogglePlane => {
                (context.scene.display.plane, context.scene.trail) =
                    (!context.scene.display.plane, None);
                context.scene.display.hidden.remove(&Pane::Plot);
                context.steer(Motion::Fit);
            }
            Action::Unpin => (context.scene.region, context.scene.trail) = (None, None),
            _ => {}
        }
        context.scene.display.scale = match (action, self.scale(&context.scene)) {
            (Action::ToggleScale, Scale::Linear) => Some(Scale::Log),
            (Action::ToggleScale, Scale::Log) => Some(Scale::Linear),
            (Action::SetScale(scale), _) => scale,
            _ => return,
        };
    }

    fn accept(&mut self, answer: &Answer, context: &mut Context) {
        match answer {
            Answer::Region(_) if context.model.solved().is_some() => context
                .refuse("A statement is about the real line, and that is a region of the plane."),
            Answer::Region(region) => {
                (context.scene.region, context.scene.display.plane) = (Some(region.clone()), true);
                context.steer(Motion::Fit);
            }
            Answer::Interval(_) => context.scene.region = None,
            _ => {}
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        let plane = self.plane.get().filter(|_| {
            context.shows_counts()
                && context.navigator.sweep.is_none()
                && !context.shared.is_at_zero
        })?;
        let note = context
            .axis
            .cursor()
            .and_then(|column| plane.notes.get(&column));
        note.or(context
            .model
            .region_count
            .get()
            .map(|counted_in| &counted_in.sentences[0]))
            .cloned()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let (x, finest) = (
            context.scene.cursor.clone()?,
            context.axis.grid.round.exponent,
        );
        Some(Box::new(move || {
            Ok(match x.finite().filter(|x| x.rational().is_none()) {
                Some(x) => Decimal::of(
                    x,
                    (Decimal::of(x, 1).exponent - finest).max(0) as usize + SPARE_DIGITS,
                )
                .to_string(),
                None => notation::point(&x, Style::Decimal),
            })
        }))
    }

    fn record(&self, scene: &mut Scene) {
        scene.display.scale = Some(self.scale(scene));
    }
}
