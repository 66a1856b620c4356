//! The plot: the curve, its roots, the marked interval and the cursor.

mod curve;
mod draw;
pub mod picture;
mod sampler;
mod shown;
mod sides;
mod y_axis;

use picture::{Companion, Draw};

use crate::explorer::canvas::Canvas;
use crate::explorer::commands::Action;
use crate::explorer::part::{Clipping, Part};
use crate::explorer::scene::{Pane, Scale, Scene};
use crate::explorer::stage::Stage;
use crate::explorer::worker::Derived;
use crate::notation::{self, Decimal, Style};

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

#[derive(Default)]
pub struct PlotPane {
    pub plot: Derived<Draw>,
}

impl PlotPane {
    fn scale(&self, scene: &Scene) -> Scale {
        scene.display.scale.or(self.plot.latest().map(|plot| plot.scale)).unwrap_or_default()
    }
}

impl Part for PlotPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Plot)
    }

    fn derive(&mut self, stage: &mut Stage) {
        let Stage { scene, model, .. } = &*stage;
        let rows = stage.layout.curve.height.into();
        let drawn = model
            .members()
            .zip(model.lines.get())
            .filter(|(chain, _)| scene.member_drawn && scene.member < stage.member_count().min(chain.len()));
        let draw = model.subject().filter(|_| rows > 0 && stage.is_framed()).map(|subject| Draw {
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
            draw::draw(canvas, stage, &self.plot);
        }
    }

    fn act(&mut self, action: Action, stage: &mut Stage) {
        stage.scene.display.scale = match (action, self.scale(&stage.scene)) {
            (Action::ToggleScale, Scale::Linear) => Some(Scale::Log),
            (Action::ToggleScale, Scale::Log) => Some(Scale::Linear),
            (Action::SetScale(scale), _) => scale,
            _ => return,
        };
    }

    fn clipping(&self, stage: &Stage) -> Option<Clipping> {
        let (x, finest) = (stage.scene.cursor.clone()?, stage.axis.grid.round.exponent);
        Some(Box::new(move || {
            Ok(match x.finite().filter(|x| x.rational().is_none()) {
                Some(x) => {
                    Decimal::of(x, (Decimal::of(x, 1).exponent - finest).max(0) as usize + SPARE_DIGITS).to_string()
                }
                None => notation::point(&x, Style::Decimal),
            })
        }))
    }

    fn record(&self, scene: &mut Scene) {
        scene.display.scale = Some(self.scale(scene));
    }
}
