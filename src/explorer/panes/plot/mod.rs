//! The plot: the curve, its roots, the marked interval and the cursor.

mod curve;
mod dots;
mod draw;
mod face;
mod heights;
mod plane;
mod sides;
mod y_axis;

use face::ShownFace;

use crate::certainty::Noise;
use crate::evaluate::Estimate;
use crate::explorer::input::action::PlotAction;
use crate::explorer::jobs::worker::Same;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::{Update, only_tell};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::{Framing, Pane, Scale, Scene};
use crate::notation::{self, Decimal, Style};
use crate::region::Region;

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

#[derive(Default)]
pub struct PlotPane {
    face: ShownFace,
}

impl PlotPane {
    #[cfg(test)]
    pub fn curve(&self) -> Option<&curve::CurvePicture> {
        match &self.face {
            ShownFace::Curve(picture) => picture.get().map(|plot| &**plot),
            _ => None,
        }
    }

    pub fn act(&self, action: PlotAction, context: &Context) -> Vec<Update> {
        match action {
            PlotAction::SetScale(scale) => vec![Change::SetScale(scale).into()],
            PlotAction::ToggleScale => {
                let other = match self.scale(&context.scene) {
                    Scale::Linear => Scale::Log,
                    Scale::Log => Scale::Linear,
                };
                vec![Change::SetScale(Some(other)).into()]
            }
            PlotAction::TogglePlane if context.model.statement().is_some() => {
                only_tell("A statement is about the real line. Enter opens a row of its chart.")
            }
            PlotAction::TogglePlane if context.scene.framing == Framing::Dived => {
                vec![Change::TogglePlane.into()]
            }
            PlotAction::TogglePlane => vec![Change::TogglePlane.into(), Motion::Fit.into()],
        }
    }

    pub fn show_region(region: Same<Region>, context: &Context) -> Result<Vec<Update>, String> {
        if context.model.statement().is_some() {
            let why = "A statement is about the real line, and that is a region of the plane.";
            return Err(why.to_owned());
        }
        Ok(vec![Change::SetRegion(region).into(), Motion::Fit.into()])
    }

    /// Outside a dive, the view makes room for the bands.
    pub fn show_noise(noise: Option<Noise>, context: &Context) -> Result<Vec<Update>, String> {
        let Some(noise) = noise else {
            return Ok(vec![Change::SetNoise(None).into()]);
        };
        if context.model.statement().is_some() {
            let why = "A noise is for a polynomial. Enter opens a row of the chart as one.";
            return Err(why.to_owned());
        }
        let model = format!(
            "Each coefficient may be off by {} of itself. That is an error in p, and not the \
             rounding inside a solver.",
            notation::estimate(Estimate::from(&noise.error()), 2)
        );
        let mut updates = vec![Change::SetNoise(Some(noise)).into(), Update::Tell(model)];
        if context.scene.framing == Framing::Still && context.scene.pinned().is_none() {
            updates.push(Motion::Fit.into());
        }
        Ok(updates)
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
    fn is_active(&self, context: &Context) -> bool {
        context.shows_curve()
    }

    fn pane(&self) -> Option<Pane> {
        Some(Pane::Plot)
    }

    fn derive(&mut self, context: &Context) {
        self.face.derive(context);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.layout.panes.contains_key(&Pane::Plot) {
            self.face.draw(canvas, context);
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        if !context.shows_counts() || context.navigator.sweep.is_some() {
            return None;
        }
        let ShownFace::Plane(plane) = &self.face else {
            return context.model.figures.get()?.in_band.clone();
        };
        if context.model.is_at_zero() {
            return None;
        }
        let notes = &plane.picture.get()?.notes;
        if let Some(note) = context.axis.cursor().and_then(|column| notes.get(&column)) {
            return Some(note.clone());
        }
        Some(context.model.region_count.get()?.sentences[0].clone())
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let cursor = context.scene.cursor.clone()?;
        let finest = context.axis.grid.round.exponent;
        Some(Box::new(move || match cursor.finite() {
            Some(x) if x.rational().is_none() => {
                let resolved = (Decimal::of(x, 1).exponent - finest).max(0) as usize;
                Ok(Decimal::of(x, resolved + SPARE_DIGITS).to_string())
            }
            _ => Ok(notation::point(&cursor, Style::Decimal)),
        }))
    }

    fn record(&self, _: &Context, scene: &mut Scene) {
        scene.display.scale = Some(self.scale(scene));
    }
}
