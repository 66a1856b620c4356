//! The real clock.

use std::time::Instant;

use crate::explorer::jobs::time::Moment;

#[derive(Clone, Copy)]
pub struct Clock {
    start: Instant,
}

impl Clock {
    pub fn start() -> Self {
        Self {
            start: Instant::now(),
        }
    }

    pub fn now(self) -> Moment {
        Moment::START + self.start.elapsed()
    }
}
