//! Moving the cursor and the view, by hand or in a sweep.

use std::time::{Duration, Instant};

use super::{App, Bookmark};
use crate::explorer::grid::Direction;
use crate::explorer::navigation::motion::{Halt, Motion, Move, Moved};
use crate::explorer::scene::Pane;
use crate::explorer::worker::{Activity, Job, Same, Work};

/// At normal speed: the time to cross the view, and the pause at each zero.
const CROSSING: Duration = Duration::from_secs(5);
const DWELL: Duration = Duration::from_secs(3);

pub struct Sweep {
    pub direction: Direction,
    /// A power of two.
    pub speed: f64,
    /// When the next step comes. `None` while paused.
    pub due: Option<Instant>,
}

impl App {
    /// Asks for a motion, which supersedes any that is under way. Only a change of view leaves a sweep running.
    pub(super) fn steer(&mut self, motion: Motion) {
        if !matches!(motion, Motion::Zoom(..) | Motion::Pan(_)) {
            self.sweep = None;
        }
        self.motion = Some((motion, Instant::now()));
        if matches!(self.motion, Some((Motion::Root(_) | Motion::Zero(_) | Motion::Frame | Motion::Fit, _))) {
            self.cells.for_each(|work| work.resume());
        }
    }

    pub(super) fn dive(&mut self) {
        let node = self.outline.as_ref().and_then(|outline| outline.ends.clone());
        self.steer(
            node.filter(|_| self.scene.display.focus == Pane::Tree).map_or(Motion::Frame, Motion::FrameInterval),
        );
    }

    pub(super) fn back_out(&mut self) {
        let Some(Bookmark { view, cursor }) = self.bookmarks.pop() else { return self.steer(Motion::Fit) };
        (self.scene.view, self.scene.cursor, self.motion, self.sweep) = (view, cursor, None, None);
    }

    pub(super) fn start_sweep(&mut self, direction: Direction) {
        self.motion = None;
        self.cells.for_each(|work| work.resume());
        self.sweep = Some(Sweep { direction, speed: 1.0, due: Some(Instant::now() + CROSSING / 10) });
    }

    fn sweep_from_edge(&mut self, direction: Direction) {
        self.start_sweep(direction);
        self.scene.cursor = Some(Same::new(self.grid.x(direction.choose(self.grid.columns - 1, 0)).into()));
    }

    pub(super) fn toggle_sweep(&mut self) {
        let Some(sweep) = &mut self.sweep else { return self.sweep_from_edge(Direction::Right) };
        sweep.due = sweep.due.is_none().then(Instant::now);
        self.motion = None;
    }

    pub(super) fn reverse_sweep(&mut self) {
        let Some(sweep) = &mut self.sweep else { return self.sweep_from_edge(Direction::Left) };
        (sweep.direction, sweep.due, self.motion) = (sweep.direction.reversed(), Some(Instant::now()), None);
    }

    pub(super) fn change_sweep_speed(&mut self, direction: Direction) {
        let Some(sweep) = &mut self.sweep else { return self.tell("Press s to start a sweep first.") };
        sweep.speed = (sweep.speed * direction.choose(0.5, 2.0)).clamp(0.25, 16.0);
        sweep.due = sweep.due.map(|due| due.min(Instant::now() + DWELL.div_f64(sweep.speed)));
    }

    /// Carries out the wanted motion if it can be. Returns whether it was.
    pub(super) fn derive_motion(&mut self) -> bool {
        if self.motion.is_none() {
            let due = self.sweep.as_ref().filter(|sweep| sweep.due.is_some_and(|due| due <= Instant::now()));
            let is_unframed = self.scene.view.is_none() || self.scene.cursor.is_none();
            let can_frame = is_unframed
                && self.is_current()
                && !self.cells.activities().any(|activity| activity == Activity::Stopped);
            let first = if self.scene.view.is_some() { Motion::ToColumn(0) } else { Motion::Fit };
            let motion = can_frame.then_some(first).or(due.map(|sweep| Motion::Sweep(sweep.direction)));
            self.motion = motion.map(|motion| (motion, Instant::now()));
        }
        if matches!(self.motion, Some((Motion::Zero(_) | Motion::Sweep(_), _)))
            && self.cells.chain.get().is_some_and(|chain| chain.is_err())
        {
            (self.motion, self.sweep) = (None, None);
            self.tell("That needs the chain. The keys r and R go to the roots without it.");
        }
        let job = self.motion.clone().zip(self.subject().cloned()).and_then(|((motion, _), subject)| {
            let (grid, cursor, chain) = (self.grid.clone(), self.scene.cursor.clone(), self.chain().cloned());
            let (roots, turns) = (self.cells.roots.get().cloned(), self.cells.turns.get().cloned());
            Move { motion, grid, cursor, subject, roots, turns, chain }.when_ready()
        });
        let moved = match job {
            Some(job) if job.is_light() => Some(Same::new(job.run())),
            job => self.cells.motion.want(job, &self.wake),
        };
        if self.cells.motion.activity() == Activity::Failed {
            (self.motion, self.sweep) = (None, None);
        }
        let Some((moved, (motion, _))) = moved.and_then(|moved| Some((moved, self.motion.take()?))) else {
            return false;
        };
        self.cells.motion.want(None, &self.wake);
        self.arrive(&motion, &moved);
        true
    }

    fn arrive(&mut self, motion: &Motion, moved: &Moved) {
        let is_leap = matches!(
            motion,
            Motion::Frame | Motion::FrameInterval(_) | Motion::Reveal(_) | Motion::Width(_) | Motion::Fit
        );
        if is_leap && self.scene.view.is_some() && moved.view.is_some() && moved.view != self.scene.view {
            self.bookmarks.push(Bookmark { view: self.scene.view.clone(), cursor: self.scene.cursor.clone() });
        }
        self.scene.view = moved.view.clone().or_else(|| self.scene.view.take()).or_else(|| Some(self.grid.view()));
        self.scene.cursor = moved.cursor.clone().map(Same::new).or_else(|| self.scene.cursor.take());
        match (moved.halt, &mut self.sweep) {
            (Some(Halt::Nothing(why)), _) => self.tell(why),
            (Some(Halt::AtEdge), sweep) => *sweep = None,
            (halt, Some(sweep)) if matches!(motion, Motion::Sweep(_)) => {
                let wait = if halt == Some(Halt::AtZero) { DWELL } else { CROSSING / self.grid.columns as u32 };
                sweep.due = Some(Instant::now() + wait.div_f64(sweep.speed));
            }
            _ => {}
        }
    }
}
