//! The one place where the scene changes.

use std::ops::Deref;

use super::change::{Change, Setting};
use super::plan_history::PlanHistory;
use super::scene::{Ends, Extent, Face, Pane, Path, PlaneFace, Scene, Selection, Start};
use crate::chain::Form;
use crate::explorer::jobs::worker::Same;
use crate::number::Rational;
use crate::real::Point;
use crate::region::Region;

/// Holds the scene. Anyone may read it, but only [`SceneStore::apply`] can change it.
#[derive(Default)]
pub struct SceneStore {
    scene: Scene,
    plans: PlanHistory,
    /// The region of a plane that was put away. It comes back with the plane.
    last_region: Option<Same<Region>>,
    /// This member was selected when the user opened a row of a chart.
    opened_from: Option<usize>,
}

impl Deref for SceneStore {
    type Target = Scene;

    fn deref(&self) -> &Scene {
        &self.scene
    }
}

impl SceneStore {
    pub fn can_undo_tree(&self) -> bool {
        self.plans.can_undo(&self.scene.plan)
    }

    pub fn opened_from(&self) -> Option<usize> {
        self.opened_from
    }

    pub fn apply(&mut self, change: Change) {
        let scene = &mut self.scene;
        match change {
            Change::Show(new) => {
                *self = Self {
                    scene: *new,
                    ..Self::default()
                }
            }
            Change::Restore(earlier) => *scene = *earlier,
            Change::StartOn(formula) => *scene = scene.restarted(formula),
            Change::AddValues(values) => {
                for (name, value) in values {
                    scene.values.entry(name).or_insert(value);
                }
            }
            Change::SetCaption(caption) => scene.caption = caption,
            Change::SetTry(is_try) => scene.is_try = is_try,

            Change::Look {
                view,
                framing,
                cursor,
            } => {
                scene.framing = framing;
                scene.view = view;
                scene.cursor = cursor;
            }
            Change::Focus(pane) => self.focus(pane),
            Change::HideFocusedPane { next } => {
                scene.display.hidden.insert(scene.display.focus);
                scene.display.focus = next;
            }
            Change::Toggle(setting) => self.toggle(setting),

            Change::SetScale(scale) => scene.display.scale = scale,
            Change::SetNoise(noise) => scene.display.noise = noise,
            Change::TogglePlane => self.toggle_plane(),
            Change::SetRegion(region) => {
                let trail = scene.trail().cloned();
                scene.face = Face::Plane(PlaneFace {
                    region: Some(region),
                    trail,
                });
            }
            Change::ExtendTrail(value) => self.extend_trail(value),

            Change::SelectMember(index) => {
                if scene.member != index {
                    scene.member = index;
                    self.complete_division();
                }
            }
            Change::Reveal(count) => {
                scene.revealed = count;
                self.complete_division();
            }
            Change::OpenDivision => self.open_division(),
            Change::CloseDivision => self.close_division(),
            Change::RevealDivision { member, lines } => {
                scene.member = member;
                scene.revealed = Some(member);
                scene.division = Some(Extent::Lines(lines));
            }
            Change::OpenRow(row) => self.open_row(row),

            Change::PinCursor(pin) => {
                let mut pins = scene.pins.clone();
                pins[pin as usize].clone_from(&scene.cursor);
                self.set_pins(pins, Ends::default());
            }
            Change::PinInterval(pinned) => {
                self.set_pins(pinned.points.map(Some), pinned.ends);
                self.clear_region();
            }
            Change::Unpin => {
                self.set_pins([None, None], Ends::default());
                self.clear_region();
                self.clear_trail();
            }

            Change::GrowTree(step) => self
                .plans
                .change(&mut scene.plan, |plan| plan.steps.push(step)),
            Change::StartTreeFrom(start) => self.start_tree_from(start),
            Change::SetTolerance(tolerance) => {
                self.plans
                    .change(&mut scene.plan, |plan| plan.tolerance = tolerance);
            }
            Change::UndoTree => self.plans.undo(&mut scene.plan),
            Change::ReturnToPlan(plan) => self.plans.return_to(&mut scene.plan, plan),
            Change::ForgetPlans => self.plans = PlanHistory::default(),
            Change::SelectInTree(selection) => scene.selection = selection,
            Change::ToggleFold(path) => {
                scene.selection = Some(Selection::Fold(path.clone()));
                if !scene.unfolded.remove(&path) {
                    scene.unfolded.insert(path);
                }
            }

            Change::ChooseParameter(index) => {
                // A trail belongs to one parameter.
                if scene.parameter != index {
                    scene.parameter = index;
                    self.clear_trail();
                }
            }
            Change::SetValue(name, value) => {
                scene.values.insert(name, value);
            }
            Change::SetRange(name, range) => {
                scene.ranges.insert(name, range);
            }
        }
    }

    fn open_division(&mut self) {
        self.scene.division = Some(Extent::Whole);
        if !self.scene.display.focus.stays_under_division() {
            self.focus(Pane::Chain);
        }
    }

    fn complete_division(&mut self) {
        if let Some(extent) = &mut self.scene.division {
            *extent = Extent::Whole;
        }
    }

    /// The member of an unfinished division stays hidden, so the one before it is selected.
    fn close_division(&mut self) {
        if let Some(Extent::Lines(_)) = self.scene.division {
            self.scene.member -= 1;
        }
        self.scene.division = None;
    }

    fn focus(&mut self, pane: Pane) {
        if !pane.stays_under_division() {
            self.close_division();
        }
        let scene = &mut self.scene;
        scene.display.focus = pane;
        scene.display.hidden.remove(&pane);
        if pane == Pane::Tree && scene.selection.is_none() {
            scene.selection = Some(Selection::Node(Path::default()));
        }
    }

    fn toggle(&mut self, setting: Setting) {
        let display = &mut self.scene.display;
        match setting {
            Setting::Maximised => display.maximised = !display.maximised,
            Setting::AnswersHidden => display.answers_hidden = !display.answers_hidden,
            Setting::Symbolic => display.symbolic = !display.symbolic,
            Setting::Reduced => display.reduced = !display.reduced,
            Setting::Follows => display.follows = !display.follows,
            Setting::MemberDrawn => self.scene.member_drawn = !self.scene.member_drawn,
            Setting::IntegerForm => {
                display.form = match display.form {
                    Form::Exact => Form::Integer,
                    Form::Integer => Form::Exact,
                };
            }
        }
    }

    fn toggle_plane(&mut self) {
        self.scene.display.hidden.remove(&Pane::Plot);
        self.scene.face = match &self.scene.face {
            Face::Graph => Face::Plane(PlaneFace {
                region: self.last_region.take(),
                trail: None,
            }),
            Face::Plane(plane) => {
                self.last_region.clone_from(&plane.region);
                Face::Graph
            }
        };
    }

    fn clear_region(&mut self) {
        self.last_region = None;
        if let Face::Plane(plane) = &mut self.scene.face {
            plane.region = None;
        }
    }

    fn clear_trail(&mut self) {
        if let Face::Plane(plane) = &mut self.scene.face {
            plane.trail = None;
        }
    }

    fn extend_trail(&mut self, value: Rational) {
        let Face::Plane(plane) = &mut self.scene.face else {
            return;
        };
        plane.trail = Some(match plane.trail.take() {
            Some([low, high]) => [low.min(value.clone()), high.max(value)],
            None => [value.clone(), value],
        });
    }

    /// The view and the cursor stay.
    fn open_row(&mut self, row: Option<usize>) {
        let scene = &mut self.scene;
        self.opened_from = row.is_some().then_some(scene.member);
        scene.member = 0;
        scene.row = row;
        scene.member_drawn = false;
        scene.revealed = None;
        scene.division = None;
        scene.plan.steps.clear();
        scene.selection = None;
        scene.display.focus = Pane::Plot;
    }

    /// A pinned interval restarts the tree. Undo brings back one that had grown.
    fn set_pins(&mut self, pins: [Option<Same<Point>>; 2], ends: Ends) {
        let scene = &mut self.scene;
        scene.pins = pins;
        scene.ends = ends;
        scene.selection = None;
        let start = match (scene.pinned(), &scene.plan.start) {
            (Some(pins), _) => Start::Between(pins),
            (None, Start::Between(_)) => Start::TightBound,
            (None, _) => return,
        };
        if scene.plan.steps.is_empty() {
            scene.plan.start = start;
        } else {
            self.start_tree_from(start);
        }
    }

    fn start_tree_from(&mut self, start: Start) {
        self.plans.change(&mut self.scene.plan, |plan| {
            plan.start = start;
            plan.steps.clear();
        });
    }
}
