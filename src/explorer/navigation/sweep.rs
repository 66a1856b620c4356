//! The pace of a sweep, in which the cursor crosses the view by itself.

use std::time::Duration;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::jobs::time::Moment;

/// The time to cross the view at normal speed.
const CROSSING: Duration = Duration::from_secs(5);
/// The pause at each zero at normal speed.
const DWELL: Duration = Duration::from_secs(3);
const SLOWEST: f64 = 0.25;
const FASTEST: f64 = 16.0;

pub struct Sweep {
    pub direction: Direction,
    /// The speed is a power of two.
    pub speed: f64,
    pub pace: Pace,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
    Paused,
    NextStepAt(Moment),
}

impl Sweep {
    pub fn new(direction: Direction, now: Moment) -> Self {
        Self {
            direction,
            speed: 1.0,
            pace: Pace::NextStepAt(now + CROSSING / 10),
        }
    }

    pub fn due(&self) -> Option<Moment> {
        match self.pace {
            Pace::Paused => None,
            Pace::NextStepAt(due) => Some(due),
        }
    }

    pub fn toggle_pause(&mut self, now: Moment) {
        self.pace = match self.pace {
            Pace::Paused => Pace::NextStepAt(now),
            Pace::NextStepAt(_) => Pace::Paused,
        };
    }

    pub fn reverse(&mut self, now: Moment) {
        self.direction = self.direction.reversed();
        self.pace = Pace::NextStepAt(now);
    }

    pub fn multiply_speed(&mut self, factor: f64, now: Moment) {
        self.speed = (self.speed * factor).clamp(SLOWEST, FASTEST);
        if let Pace::NextStepAt(due) = self.pace {
            self.pace = Pace::NextStepAt(due.min(now + DWELL.div_f64(self.speed)));
        }
    }

    pub fn dwell(&mut self, now: Moment) {
        self.pace = Pace::NextStepAt(now + DWELL.div_f64(self.speed));
    }

    /// Waits for the time that one of this many columns gets.
    pub fn pass_column(&mut self, columns: usize, now: Moment) {
        self.pace = Pace::NextStepAt(now + CROSSING.div_f64(columns as f64 * self.speed));
    }
}
