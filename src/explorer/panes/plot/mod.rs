//! The plot: the curve, its roots, the marked interval and the cursor.

mod curve;
mod draw;
mod face;
mod picture;
mod plane;
mod sampler;
mod shown;
mod sides;
mod trail;
mod y_axis;

use face::ShownFace;

use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
use crate::explorer::jobs::worker::Same;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::{Face, Pane, PlaneFace, Scale, Scene};
use crate::notation::{self, Decimal, Style};
use crate::region::Region;

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

#[derive(Default)]
pub struct PlotPane {
    face: ShownFace,
    /// The region comes back when the plane does.
    last_region: Option<Same<Region>>,
}

impl PlotPane {
    #[cfg(test)]
    pub fn curve(&self) -> Option<&shown::Plot> {
        match &self.face {
            ShownFace::Curve(picture) => picture.get().map(|plot| &**plot),
            _ => None,
        }
    }

    fn scale(&self, scene: &Scene) -> Scale {
        scene
            .display
            .scale
            .or(self.face.scale())
            .unwrap_or_default()
    }
}

impl Component for PlotPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Plot)
    }

    fn derive(&mut self, context: &mut Context) {
        self.face.derive(context);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.layout.panes.contains_key(&Pane::Plot) {
            self.face.draw(canvas, context);
        }
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        match action {
            Action::TogglePlane if context.model.statement().is_some() => {
                context.tell("A statement is about the real line. Enter opens a row of its chart.")
            }
            Action::TogglePlane => {
                context.scene.face = match std::mem::take(&mut context.scene.face) {
                    Face::Graph => Face::Plane(PlaneFace {
                        region: self.last_region.take(),
                        trail: None,
                    }),
                    Face::Plane(plane) => {
                        self.last_region = plane.region;
                        Face::Graph
                    }
                };
                context.scene.display.hidden.remove(&Pane::Plot);
                context.steer(Motion::Fit);
            }
            Action::Unpin => {
                self.last_region = None;
                if let Some(plane) = context.scene.plane_mut() {
                    *plane = PlaneFace::default();
                }
            }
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
            Answer::Region(_) if context.model.statement().is_some() => context
                .refuse("A statement is about the real line, and that is a region of the plane."),
            Answer::Region(region) => {
                let trail = context.scene.trail().cloned();
                context.scene.face = Face::Plane(PlaneFace {
                    region: Some(region.clone()),
                    trail,
                });
                context.steer(Motion::Fit);
            }
            Answer::Interval(_) => {
                self.last_region = None;
                if let Some(plane) = context.scene.plane_mut() {
                    plane.region = None;
                }
            }
            _ => {}
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        let ShownFace::Plane(plane) = &self.face else {
            return None;
        };
        let plane = plane.picture.get().filter(|_| {
            context.shows_counts()
                && context.navigator.sweep.is_none()
                && !context.model.is_at_zero()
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

    fn record(&self, _: &Context, scene: &mut Scene) {
        scene.display.scale = Some(self.scale(scene));
    }
}
