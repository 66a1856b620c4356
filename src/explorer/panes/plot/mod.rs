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

use picture::{Companion, Draw};
use plane::Map;
use trail::{Locus, Trace};

use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{Clipping, Part};
use crate::explorer::panes::context::Stage;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::{Pane, Scale, Scene};
use crate::notation::{self, Decimal, Style};

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

#[derive(Default)]
pub struct PlotPane {
    pub plot: Derived<Draw>,
    plane: Derived<Map>,
    trail: Derived<Trace>,
}

impl PlotPane {
    fn derive_plane(&mut self, stage: &Stage) {
        let Stage {
            scene,
            model,
            workers,
            ..
        } = stage;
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
            let rows = Some(stage.layout.curve.height.into())
                .filter(|&rows| rows > 0 && stage.is_framed())?;
            let region = if let Some(region) = &scene.region {
                Some((region.clone(), model.poll.get()?.clone()))
            } else {
                None
            };
            let trail = self
                .trail
                .latest()
                .filter(|trail| Some(&trail.locus) == locus.as_ref())
                .cloned();
            Some(Map {
                roots: model.roots.get()?.clone(),
                pairs: model.pairs.get()?.clone(),
                region,
                trail,
                grid: stage.axis.grid.clone(),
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

impl Part for PlotPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Plot)
    }

    fn derive(&mut self, stage: &mut Stage) {
        if stage.model.shows_plane(&stage.scene) {
            self.plot = Derived::default();
            return self.derive_plane(stage);
        }
        (self.plane, self.trail) = Default::default();
        let Stage { scene, model, .. } = &*stage;
        let rows = stage.layout.curve.height.into();
        let drawn = model.members().zip(model.lines.get()).filter(|(chain, _)| {
            scene.member_drawn && scene.member < stage.member_count().min(chain.len())
        });
        let draw = model
            .subject()
            .filter(|_| rows > 0 && stage.is_framed())
            .map(|subject| Draw {
                subject: subject.clone(),
                roots: model.roots.get().cloned(),
                turns: model.turns.get().cloned(),
                member: drawn.map(|(chain, lines)| Companion {
                    chain: chain.clone(),
                    index: scene.member,
                    scale: lines.lines[scene.member].scale.value,
                }),
                grid: stage.axis.grid.clone(),
                rows,
                scale: scene.display.scale,
            });
        self.plot.want(draw, &stage.workers);
    }

    fn draw(&self, canvas: &mut Canvas, stage: &Stage) {
        if stage.layout.panes.contains_key(&Pane::Plot) {
            match stage.model.shows_plane(&stage.scene) {
                true => draw::draw(canvas, stage, &self.plane),
                false => draw::draw(canvas, stage, &self.plot),
            }
        }
    }

    fn act(&mut self, action: Action, stage: &mut Stage) {
        match action {
            Action::TogglePlane if stage.model.solved().is_some() => {
                stage.tell("A statement is about the real line. Enter opens a row of its chart.")
            }
            Action::TogglePlane => {
                (stage.scene.display.plane, stage.scene.trail) = (!stage.scene.display.plane, None);
                stage.scene.display.hidden.remove(&Pane::Plot);
                stage.steer(Motion::Fit);
            }
            Action::Unpin => (stage.scene.region, stage.scene.trail) = (None, None),
            _ => {}
        }
        stage.scene.display.scale = match (action, self.scale(&stage.scene)) {
            (Action::ToggleScale, Scale::Linear) => Some(Scale::Log),
            (Action::ToggleScale, Scale::Log) => Some(Scale::Linear),
            (Action::SetScale(scale), _) => scale,
            _ => return,
        };
    }

    fn accept(&mut self, answer: &Answer, stage: &mut Stage) {
        match answer {
            Answer::Region(_) if stage.model.solved().is_some() => stage
                .refuse("A statement is about the real line, and that is a region of the plane."),
            Answer::Region(region) => {
                (stage.scene.region, stage.scene.display.plane) = (Some(region.clone()), true);
                stage.steer(Motion::Fit);
            }
            Answer::Interval(_) => stage.scene.region = None,
            _ => {}
        }
    }

    fn explanation(&self, _: &Canvas, stage: &Stage) -> Option<String> {
        let plane = self.plane.get().filter(|_| {
            stage.shows_counts() && stage.navigator.sweep.is_none() && !stage.shared.is_at_zero
        })?;
        let note = stage
            .axis
            .cursor()
            .and_then(|column| plane.notes.get(&column));
        note.or(stage.model.poll.get().map(|polled| &polled.sentences[0]))
            .cloned()
    }

    fn clipping(&self, stage: &Stage) -> Option<Clipping> {
        let (x, finest) = (stage.scene.cursor.clone()?, stage.axis.grid.round.exponent);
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
