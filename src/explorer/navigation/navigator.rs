//! Moving the cursor and the view, by hand or in a sweep.

use crate::explorer::jobs::time::Moment;
use std::time::Duration;

use super::axis::Axis;
use super::motion::{Halt, Motion, Move, Moved};
use super::plane::Plane;
use crate::explorer::geometry::grid::{Direction, View};
use crate::explorer::input::commands::Action;
use crate::explorer::jobs::worker::{Derived, Same, Workers};
use crate::explorer::model::Model;
use crate::explorer::state::scene::Scene;
use crate::real::Point;

/// At normal speed: the time to cross the view, and the pause at each zero.
const CROSSING: Duration = Duration::from_secs(5);
const DWELL: Duration = Duration::from_secs(3);

/// How many more steps a far move goes.
const STRIDE: usize = 9;

/// Why nothing moved.
pub type Excuse = &'static str;

pub struct Sweep {
    pub direction: Direction,
    /// A power of two.
    pub speed: f64,
    /// When the next step comes. `None` while paused.
    pub due: Option<Moment>,
}

/// A place to come back to after a dive.
struct Bookmark {
    view: Option<View>,
    cursor: Option<Same<Point>>,
}

/// A motion that has been asked for and has not happened yet.
struct Pending {
    motion: Motion,
    since: Moment,
}

#[derive(Default)]
pub struct Navigator {
    pub sweep: Option<Sweep>,
    pending: Option<Pending>,
    bookmarks: Vec<Bookmark>,
    moved: Derived<Move>,
}

impl Navigator {
    /// Asks for a motion, which supersedes any that is under way. Only a change of view leaves a sweep running.
    pub fn steer(&mut self, motion: Motion, workers: &Workers) {
        if !matches!(motion, Motion::Zoom(..) | Motion::Pan(_)) {
            self.sweep = None;
        }
        if matches!(
            motion,
            Motion::Root(_) | Motion::Zero(_) | Motion::Frame(_) | Motion::Fit
        ) {
            workers.resume();
        }
        self.request(motion, workers);
    }

    fn request(&mut self, motion: Motion, workers: &Workers) {
        self.pending = Some(Pending {
            motion,
            since: workers.now(),
        });
    }

    /// Stops all movement. Returns whether there was any.
    pub fn halt(&mut self) -> bool {
        self.sweep.take().is_some() | self.pending.take().is_some()
    }

    pub fn pause(&mut self) {
        self.sweep.iter_mut().for_each(|sweep| sweep.due = None);
    }

    /// Since when a motion of the user's has been waiting.
    pub fn awaited(&self) -> Option<Moment> {
        self.pending
            .as_ref()
            .filter(|_| self.sweep.is_none())
            .map(|pending| pending.since)
    }

    pub fn next_tick(&self) -> Option<Moment> {
        self.sweep.as_ref()?.due.filter(|_| self.pending.is_none())
    }

    pub fn start_sweep(&mut self, direction: Direction, workers: &Workers) {
        workers.resume();
        self.pending = None;
        self.sweep = Some(Sweep {
            direction,
            speed: 1.0,
            due: Some(workers.now() + CROSSING / 10),
        });
    }

    pub fn act(&mut self, action: Action, scene: &mut Scene, workers: &Workers) -> Option<Excuse> {
        let motion = match action {
            Action::Step(direction) => Motion::Step(direction, 0),
            Action::Stride(direction) => Motion::Step(direction, STRIDE),
            Action::Root(direction) => Motion::Root(direction),
            Action::Zero(direction) => Motion::Zero(direction),
            Action::Pan(direction) => Motion::Pan(direction),
            Action::ZoomIn => Motion::Zoom(Direction::Left, None),
            Action::ZoomOut => Motion::Zoom(Direction::Right, None),
            Action::Fit => Motion::Fit,
            Action::Frame => Motion::Frame(None),
            Action::Back => match self.bookmarks.pop() {
                Some(Bookmark { view, cursor }) => {
                    (scene.view, scene.cursor) = (view, cursor);
                    self.halt();
                    return None;
                }
                None => Motion::Fit,
            },
            _ => return self.act_on_sweep(action, workers),
        };
        self.steer(motion, workers);
        None
    }

    fn act_on_sweep(&mut self, action: Action, workers: &Workers) -> Option<Excuse> {
        let now = workers.now();
        match (action, &mut self.sweep) {
            (Action::Sweep | Action::ReverseSweep, None) => {
                let direction = if action == Action::Sweep {
                    Direction::Right
                } else {
                    Direction::Left
                };
                self.start_sweep(direction, workers);
                self.request(Motion::ToEdge(direction.reversed()), workers);
            }
            (Action::Sweep, Some(sweep)) => {
                (sweep.due, self.pending) = (sweep.due.is_none().then_some(now), None)
            }
            (Action::ReverseSweep, Some(sweep)) => {
                (sweep.direction, sweep.due, self.pending) =
                    (sweep.direction.reversed(), Some(now), None);
            }
            (Action::SweepSpeed(_), None) => return Some("Press s to start a sweep first."),
            (Action::SweepSpeed(direction), Some(sweep)) => {
                sweep.speed = (sweep.speed * direction.choose(0.5, 2.0)).clamp(0.25, 16.0);
                sweep.due = sweep
                    .due
                    .map(|due| due.min(now + DWELL.div_f64(sweep.speed)));
            }
            _ => {}
        }
        None
    }

    /// Carries out the wanted motion, if it can be.
    pub fn derive(
        &mut self,
        scene: &mut Scene,
        model: &Model,
        axis: &Axis,
        workers: &Workers,
    ) -> Option<Excuse> {
        if self.pending.is_none() {
            let due = self
                .sweep
                .as_ref()
                .filter(|sweep| sweep.due.is_some_and(|due| due <= workers.now()));
            let is_unframed = scene.view.is_none() || scene.cursor.is_none();
            // A chain of the user's may have a flaw, and the cursor starts there.
            let is_given = scene
                .formula
                .as_ref()
                .is_some_and(|formula| formula.chain.is_some());
            let is_ready = model.is_current() && (!is_given || model.chain.get().is_some());
            let can_frame = is_unframed && is_ready && !workers.has_stopped();
            let flaw = model
                .flaw()
                .and_then(|flaw| flaw.place.clone())
                .filter(|_| scene.cursor.is_none());
            let first = match (&scene.view, flaw) {
                (None, flaw) => flaw.map_or(Motion::Fit, Motion::FitWith),
                (Some(_), flaw) => flaw.map_or(Motion::ToEdge(Direction::Left), Motion::To),
            };
            let motion = can_frame
                .then_some(first)
                .or(due.map(|sweep| Motion::Sweep(sweep.direction)));
            motion
                .into_iter()
                .for_each(|motion| self.request(motion, workers));
        }
        let motion = self.pending.as_ref().map(|pending| pending.motion.clone());
        let lacks_chain =
            matches!(motion, Some(Motion::Zero(_) | Motion::Sweep(_))) && model.is_chain_declined();
        let job = motion
            .zip(model.subject().cloned())
            .filter(|_| axis.is_current())
            .and_then(|(motion, subject)| {
                let (grid, cursor, chain) = (
                    axis.grid.clone(),
                    scene.cursor.clone(),
                    model.all_members().cloned(),
                );
                let (roots, turns) = (model.roots.get().cloned(), model.turns.get().cloned());
                let is_in_plane = model.plane(scene).is_some()
                    && matches!(motion, Motion::Fit | Motion::Frame(_) | Motion::Pair(_));
                let plane = match is_in_plane {
                    true => Some(Plane {
                        pairs: model.pairs.get()?.clone(),
                        region: scene.region().cloned(),
                        rows: axis.rows,
                    }),
                    false => None,
                };
                Move {
                    motion,
                    grid,
                    cursor,
                    subject,
                    roots,
                    turns,
                    chain,
                    plane,
                }
                .when_ready()
            });
        let moved = self.moved.want(job, workers);
        if lacks_chain || self.moved.has_failed() {
            self.halt();
            return lacks_chain
                .then_some("That needs the chain. The keys r and R go to the roots without it.");
        }
        let (moved, Pending { motion, .. }) = (moved?, self.pending.take()?);
        self.moved.want(None, workers);
        self.arrive(&motion, &moved, scene, axis.grid.columns, workers)
    }

    fn arrive(
        &mut self,
        motion: &Motion,
        moved: &Moved,
        scene: &mut Scene,
        columns: usize,
        workers: &Workers,
    ) -> Option<Excuse> {
        use Motion::*;
        let is_leap = matches!(
            motion,
            Frame(_) | Pair(_) | FrameInterval(_) | Reveal(_) | Width(_) | Show(_) | Fit
        );
        if is_leap && scene.view.is_some() && moved.view.is_some() && moved.view != scene.view {
            self.bookmarks.push(Bookmark {
                view: scene.view.clone(),
                cursor: scene.cursor.clone(),
            });
        }
        scene.view = Some(
            moved
                .view
                .clone()
                .or_else(|| scene.view.take())
                .unwrap_or_default(),
        );
        scene.cursor = moved
            .cursor
            .clone()
            .map(Same::new)
            .or_else(|| scene.cursor.take());
        match (moved.halt, &mut self.sweep) {
            (Some(Halt::Nothing(why)), _) => return Some(why),
            (Some(Halt::AtEdge), sweep) => *sweep = None,
            (halt, Some(sweep)) if matches!(motion, Sweep(_)) => {
                let wait = if halt == Some(Halt::AtZero) {
                    DWELL
                } else {
                    CROSSING / columns as u32
                };
                sweep.due = Some(workers.now() + wait.div_f64(sweep.speed));
            }
            _ => {}
        }
        None
    }
}
