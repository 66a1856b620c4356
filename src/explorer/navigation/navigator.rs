//! Moving the cursor and the view, by hand or in a sweep.

use super::axis::Axis;
use super::motion::{Halt, Motion, Move, Moved, Watched, WatchedPlot};
use super::plane::Plane;
use super::sweep::{Pace, Sweep};
use crate::explorer::geometry::grid::{Direction, View};
use crate::explorer::input::action::{MoveAction, SweepAction};
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::{Derived, Same, Workers};
use crate::explorer::model::Model;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::{Framing, Scene};
use crate::real::Point;

/// How many more steps a far move goes.
const STRIDE: usize = 9;

/// What has come of a motion so far.
#[must_use]
pub enum Arrival {
    NotYet,
    Moved(Change),
    /// The view has moved from a pair that is gone to a root.
    PairLost(Change),
    /// The sentence says why nothing moved.
    Refused(&'static str),
}

/// A place to come back to after a dive.
struct Bookmark {
    view: Option<View>,
    framing: Framing,
    cursor: Option<Same<Point>>,
    /// The sliders may move meanwhile, and an earlier dive must then catch up.
    watched: Option<Watched>,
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
    watched: Option<Watched>,
    dives: usize,
}

impl Navigator {
    /// Asks for a motion, which supersedes any that is under way. Only a change of view leaves a
    /// sweep running.
    pub fn steer(&mut self, motion: Motion, workers: &mut Workers) {
        if !matches!(motion, Motion::Zoom(..) | Motion::Pan(_)) {
            self.sweep = None;
        }
        if matches!(
            motion,
            Motion::Root(_) | Motion::Zero(_) | Motion::Frame(_) | Motion::Fit
        ) {
            workers.resume();
        }
        self.request(motion, workers.now());
    }

    fn request(&mut self, motion: Motion, since: Moment) {
        let superseded = self.pending.replace(Pending { motion, since });
        // A dive that had yet to catch up does so after this motion.
        if let Some(Motion::KeepFramed(before)) = superseded.map(|pending| pending.motion) {
            self.watched = Some(before);
        }
    }

    /// Whether the view is that of a dive into an earlier polynomial, and is about to move.
    pub fn is_reframing(&self) -> bool {
        let motion = self.pending.as_ref().map(|pending| &pending.motion);
        matches!(motion, Some(Motion::KeepFramed(_)))
    }

    /// This number changes whenever a dive may have come to frame something else.
    pub fn dives(&self) -> usize {
        self.dives
    }

    pub fn is_moving(&self) -> bool {
        self.sweep.is_some() || self.pending.is_some()
    }

    pub fn halt(&mut self) {
        self.sweep = None;
        self.pending = None;
    }

    pub fn pause(&mut self) {
        if let Some(sweep) = &mut self.sweep {
            sweep.pace = Pace::Paused;
        }
    }

    /// Since when a motion of the user's has been waiting.
    pub fn awaited(&self) -> Option<Moment> {
        if self.sweep.is_some() {
            return None;
        }
        Some(self.pending.as_ref()?.since)
    }

    pub fn next_tick(&self) -> Option<Moment> {
        if self.pending.is_some() {
            return None;
        }
        self.sweep.as_ref()?.due()
    }

    pub fn start_sweep(&mut self, direction: Direction, workers: &mut Workers) {
        workers.resume();
        self.pending = None;
        self.sweep = Some(Sweep::new(direction, workers.now()));
    }

    pub fn act(&mut self, action: MoveAction, workers: &mut Workers) -> Arrival {
        let motion = match action {
            MoveAction::Step(direction) => Motion::Step(direction, 0),
            MoveAction::Stride(direction) => Motion::Step(direction, STRIDE),
            MoveAction::Root(direction) => Motion::Root(direction),
            MoveAction::Zero(direction) => Motion::Zero(direction),
            MoveAction::Pan(direction) => Motion::Pan(direction),
            MoveAction::Zoom(zoom) => Motion::Zoom(zoom, None),
            MoveAction::Fit => Motion::Fit,
            MoveAction::Back => match self.bookmarks.pop() {
                Some(bookmark) => {
                    self.halt();
                    self.watched = bookmark.watched;
                    self.dives += 1;
                    return Arrival::Moved(Change::Look {
                        view: bookmark.view,
                        framing: bookmark.framing,
                        cursor: bookmark.cursor,
                    });
                }
                None => Motion::Fit,
            },
        };
        self.steer(motion, workers);
        Arrival::NotYet
    }

    pub fn act_on_sweep(&mut self, action: SweepAction, workers: &mut Workers) -> Arrival {
        let now = workers.now();
        let Some(sweep) = &mut self.sweep else {
            let direction = match action {
                SweepAction::StartOrPause => Direction::Right,
                SweepAction::Reverse => Direction::Left,
                SweepAction::Slower | SweepAction::Faster => {
                    return Arrival::Refused("Press s to start a sweep first.");
                }
            };
            self.start_sweep(direction, workers);
            self.request(Motion::ToEdge(direction.reversed()), now);
            return Arrival::NotYet;
        };
        match action {
            SweepAction::StartOrPause => {
                sweep.toggle_pause(now);
                self.pending = None;
            }
            SweepAction::Reverse => {
                sweep.reverse(now);
                self.pending = None;
            }
            SweepAction::Slower => sweep.multiply_speed(0.5, now),
            SweepAction::Faster => sweep.multiply_speed(2.0, now),
        }
        Arrival::NotYet
    }

    /// Carries out the wanted motion, if it can be.
    pub fn derive(
        &mut self,
        scene: &Scene,
        model: &Model,
        axis: &Axis,
        workers: &Workers,
    ) -> Arrival {
        let now = workers.now();
        if self.pending.is_none() && model.is_current() {
            self.watch(scene, model, now);
        }
        if self.pending.is_none() {
            if let Some(motion) = opening_motion(scene, model)
                && !workers.has_stopped()
            {
                self.request(motion, now);
            } else if let Some(sweep) = &self.sweep
                && sweep.due().is_some_and(|due| due <= now)
            {
                self.request(Motion::Sweep(sweep.direction), now);
            }
        }
        let motion = self.pending.as_ref().map(|pending| pending.motion.clone());
        let job = motion
            .clone()
            .and_then(|motion| move_job(motion, scene, model, axis));
        let moved = self.moved.want(job, workers);

        if matches!(motion, Some(Motion::Zero(_) | Motion::Sweep(_))) && model.is_chain_declined() {
            self.halt();
            return Arrival::Refused(
                "That needs the chain. The keys r and R go to the roots without it.",
            );
        }
        if self.moved.has_failed() {
            self.halt();
        }
        let (Some(motion), Some(moved)) = (motion, moved) else {
            return Arrival::NotYet;
        };
        self.pending = None;
        self.moved.want(None, workers);
        if matches!(motion, Motion::KeepFramed(_)) || motion.framing().is_some() {
            self.watched = watched(scene, model);
        }

        match (moved.halt, &mut self.sweep) {
            (Some(Halt::Nothing(why)), _) => return Arrival::Refused(why),
            (Some(Halt::PairLost), _) => {
                return Arrival::PairLost(self.arrive(&motion, &moved, scene));
            }
            (Some(Halt::AtEdge), _) => self.sweep = None,
            (Some(Halt::AtZero), Some(sweep)) => sweep.dwell(now),
            (None, Some(sweep)) if matches!(motion, Motion::Sweep(_)) => {
                sweep.pass_column(axis.grid.columns, now);
            }
            _ => {}
        }
        Arrival::Moved(self.arrive(&motion, &moved, scene))
    }

    /// Notes what the plot shows, and sends a dive after its feature if that has changed.
    fn watch(&mut self, scene: &Scene, model: &Model, now: Moment) {
        let before = std::mem::replace(&mut self.watched, watched(scene, model));
        if scene.framing == Framing::Dived
            && let Some(before) = before
            && self
                .watched
                .as_ref()
                .is_some_and(|now| before.has_become(now))
        {
            self.request(Motion::KeepFramed(before), now);
        }
    }

    fn arrive(&mut self, motion: &Motion, moved: &Moved, scene: &Scene) -> Change {
        let changes_view = scene.view.is_some() && moved.view.is_some() && moved.view != scene.view;
        if motion.is_leap() && changes_view {
            self.bookmarks.push(Bookmark {
                view: scene.view.clone(),
                framing: scene.framing,
                cursor: scene.cursor.clone(),
                watched: self.watched.clone(),
            });
        }
        let framing = match motion.framing() {
            Some(framing) if moved.view.is_some() => framing,
            _ => scene.framing,
        };
        if changes_view && !matches!(motion, Motion::KeepFramed(_) | Motion::Zoom(..)) {
            self.dives += 1;
        }
        let view = moved.view.as_ref().or(scene.view.as_ref());
        let cursor = moved.cursor.clone().map(Same::new);
        Change::Look {
            view: Some(view.cloned().unwrap_or_default()),
            framing,
            cursor: cursor.or_else(|| scene.cursor.clone()),
        }
    }
}

fn watched(scene: &Scene, model: &Model) -> Option<Watched> {
    let plot = match model.plane(scene) {
        Some(_) => WatchedPlot::Plane(model.pairs.get().cloned()),
        None => WatchedPlot::Graph,
    };
    Some(Watched {
        subject: model.subject()?.clone(),
        row: scene.row,
        plot,
    })
}

/// The motion that gives a new scene its view and its cursor, once that can be decided.
fn opening_motion(scene: &Scene, model: &Model) -> Option<Motion> {
    if scene.view.is_some() && scene.cursor.is_some() || !model.is_current() {
        return None;
    }
    // A chain of the user's may have a flaw, and the cursor starts there.
    let is_given = scene
        .formula
        .as_ref()
        .is_some_and(|formula| formula.chain.is_some());
    if is_given && model.chain.get().is_none() {
        return None;
    }
    let flaw = match model.flaw() {
        Some(flaw) if scene.cursor.is_none() => flaw.place.clone(),
        _ => None,
    };
    Some(match (&scene.view, flaw) {
        (None, None) if scene.framing == Framing::Dived => Motion::Frame(None),
        (None, None) => Motion::Fit,
        (None, Some(flaw)) => Motion::FitWith(flaw),
        (Some(_), None) => Motion::ToEdge(Direction::Left),
        (Some(_), Some(flaw)) => Motion::To(flaw),
    })
}

/// There is no job until all that the motion needs is known.
fn move_job(motion: Motion, scene: &Scene, model: &Model, axis: &Axis) -> Option<Move> {
    // The chain decides where the divider stands, and so how many columns there are.
    if !axis.is_current() || model.is_chain_about_to_come() {
        return None;
    }
    let uses_plane = matches!(
        motion,
        Motion::Fit | Motion::Frame(_) | Motion::Pair(_) | Motion::KeepFramed(_)
    );
    let plane = match model.plane(scene) {
        Some(face) if uses_plane => Some(Plane {
            pairs: model.pairs.get()?.clone(),
            region: face.region.clone(),
            rows: axis.rows,
        }),
        _ => None,
    };
    let has_bands = scene.display.noise.is_some() && model.polynomial().is_some();
    let bands = match motion {
        Motion::Fit if has_bands && plane.is_none() => Some(model.bands.get()?.clone()),
        _ => None,
    };
    let job = Move {
        motion,
        grid: axis.grid.clone(),
        cursor: scene.cursor.clone(),
        subject: model.subject()?.clone(),
        roots: model.roots.get().cloned(),
        turns: model.turns.get().cloned(),
        chain: model.all_members().cloned(),
        plane,
        bands,
    };
    job.when_ready()
}
