//! What the model knows at the cursor and at the marked ends.

use super::Model;
use super::certainty::{MeasureAtCursor, MeasureFramed};
use super::cursor::column::AtCursor;
use super::cursor::ends::{AtEnds, Counted, Rules};
use super::subject::ShownPolynomial;
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Same, Workers};
use crate::explorer::screen::theme::Medium;
use crate::explorer::state::scene::{Ends, Framing, Scene};
use crate::real::Point;

impl Model {
    /// There is no grid while the view is still being divided, or is about to move.
    pub fn derive_at_points(
        &mut self,
        scene: &Scene,
        grid: Option<&Grid>,
        medium: Medium,
        workers: &Workers,
    ) {
        self.table
            .want(self.table_job(scene, grid, medium), workers);
        self.ends.want(self.ends_job(scene), workers);
        self.rules.want(self.rules_job(scene), workers);
        self.framed.want(self.framed_job(scene, grid), workers);
        self.figures.want(self.figures_job(scene, grid), workers);
    }

    /// The polynomial, once its roots and turns are known.
    fn surveyed(&self) -> Option<Same<ShownPolynomial>> {
        self.roots.get()?;
        self.turns.get()?;
        self.polynomial().cloned()
    }

    fn framed_job(&self, scene: &Scene, grid: Option<&Grid>) -> Option<MeasureFramed> {
        if scene.framing == Framing::Still {
            return None;
        }
        Some(MeasureFramed {
            subject: self.surveyed()?,
            grid: grid?.clone(),
        })
    }

    fn figures_job(&self, scene: &Scene, grid: Option<&Grid>) -> Option<MeasureAtCursor> {
        if grid.is_none() || scene.framing == Framing::Still && scene.display.noise.is_none() {
            return None;
        }
        Some(MeasureAtCursor {
            subject: self.surveyed()?,
            cursor: scene.cursor.clone()?,
            bands: self.bands.get().cloned(),
        })
    }

    fn table_job(&self, scene: &Scene, grid: Option<&Grid>, medium: Medium) -> Option<AtCursor> {
        Some(AtCursor {
            subject: self.polynomial()?.clone(),
            cursor: scene.cursor.clone()?,
            grid: grid?.clone(),
            chain: self.all_members().cloned(),
            flaw: self.flaw().cloned().zip(self.chain().cloned()),
            roots: self.roots.get().cloned(),
            turns: self.turns.get().cloned(),
            medium,
        })
    }

    fn ends_job(&self, scene: &Scene) -> Option<AtEnds> {
        let points = self.marked_points(scene);
        if points.iter().all(Option::is_none) {
            return None;
        }
        let is_flawed = self.flaw().is_some();
        let can_count = self.chain().is_some() && !is_flawed;
        Some(AtEnds {
            subject: self.polynomial()?.clone(),
            chain: self.all_members().cloned(),
            is_flawed,
            roots: if can_count {
                None
            } else {
                self.roots.get().cloned()
            },
            points,
            ends: self.marked_ends(scene),
        })
    }

    fn rules_job(&self, scene: &Scene) -> Option<Rules> {
        // The rules of signs bound the count in (a, b] only.
        if self.marked_ends(scene) != Ends::default() {
            return None;
        }
        let [a, b] = self.marked_points(scene);
        Some(Rules {
            subject: self.polynomial()?.clone(),
            ends: [a?, b?],
        })
    }

    /// The ends that are marked on the axis and in the table. They are those of the selected
    /// interval, or else the pins.
    pub fn marked_points(&self, scene: &Scene) -> [Option<Same<Point>>; 2] {
        match self.tree.selected_ends() {
            Some(ends) => ends.clone().map(Some),
            None => scene.pins.clone(),
        }
    }

    pub fn marked_ends(&self, scene: &Scene) -> Ends {
        if self.tree.selected_ends().is_some() {
            Ends::default()
        } else {
            scene.ends
        }
    }

    pub fn marked_count(&self) -> Option<&Counted> {
        self.ends.get()?.count.as_ref()
    }

    /// Whether some member is 0 at the cursor.
    pub fn is_at_zero(&self) -> bool {
        self.table.get().is_some_and(|table| table.sides.is_some())
    }

    /// The value of a member in the form in which it is written.
    pub fn value_at_cursor(&self, index: usize) -> Option<Estimate> {
        let of_shape = *self.table.get()?.values.get(index)?;
        Some(of_shape * self.lines.get()?.lines.get(index)?.scale)
    }
}
