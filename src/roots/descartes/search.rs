//! One step of the search: what becomes of a window that may hold roots.

use std::sync::Arc;

use super::bernstein::{Bernstein, Changes};
use super::half_axis::{Isolated, Sector};
use super::renew::{self, Local};
use super::{jump, locate, polish};
use crate::evaluate::{Evaluator, Window};
use crate::number::{Dyadic, Sign, variations};
use crate::real::Bracket;

/// A jump is tried once halving has left k sign changes together for this many levels, divided by
/// k.
const PATIENCE: usize = 12;

/// The first jump narrows a window by 2^this. Each success doubles it, and each failure halves it.
const FIRST_LEAP: i64 = 4;

pub enum Outcome<'a> {
    Root(Isolated),
    Cells(Vec<Cell<'a>>),
}

/// `Cell` is a window of a sector, with what is known of the polynomial on it.
pub struct Cell<'a> {
    sector: &'a Sector,
    window: Window,
    ends: [Sign; 2],
    changes: Changes,
    bernstein: Bernstein,
    origin: Origin,
    /// This is the expansion from the last renewal on the way here, unless that started at 0.
    local: Option<Arc<Local>>,
    /// This many bits were lost in the last renewal on the way here.
    cancellation: u64,
    /// This says how many levels in a row have kept all the sign changes in one half.
    stalled: usize,
    leap: i64,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    /// No coefficients have been computed yet.
    Unseen,
    Renewed,
    Halved,
}

impl<'a> Cell<'a> {
    /// Returns the cell that covers all of a sector's span.
    pub fn first(sector: &'a Sector) -> Self {
        let p = &sector.polynomial;
        let mut evaluator = Evaluator::default();
        let window = sector.start.clone().unwrap_or_else(|| {
            let log_width = sector
                .span
                .upper
                .iter()
                .map(Dyadic::magnitude)
                .fold(sector.log_end, i64::min);
            Window {
                lower: Dyadic::default(),
                log_width,
            }
        });
        let ends = [
            evaluator.sign(p, &window.lower),
            evaluator.sign(p, &window.upper()),
        ];
        let cancellation = if window.lower.is_zero() {
            0
        } else {
            evaluator.cancellation()
        };
        let least = usize::from(ends[0] != ends[1]);
        let most = variations(p.coefficients().iter().map(Sign::of));
        let changes = Changes {
            least,
            most: most - (most + least) % 2,
        };
        let bernstein = Bernstein::default();
        let origin = Origin::Unseen;
        Self {
            sector,
            window,
            ends,
            changes,
            bernstein,
            origin,
            local: None,
            cancellation,
            stalled: 0,
            leap: FIRST_LEAP,
        }
    }

    /// Returns the most roots that the cell can hold.
    pub fn most(&self) -> usize {
        self.changes.most
    }

    /// Returns the cost of the next step, relative to one halving.
    pub fn weight(&self) -> u64 {
        if self.in_doubt() && !self.window.lower.is_zero() {
            8 + self.cancellation / 16
        } else {
            1
        }
    }

    fn in_doubt(&self) -> bool {
        let Changes { least, most } = self.changes;
        match self.origin {
            Origin::Unseen => true,
            Origin::Renewed => false,
            Origin::Halved => least < most && (least < 2 || self.is_stalled()),
        }
    }

    fn is_stalled(&self) -> bool {
        self.stalled >= 2 && self.stalled * self.changes.least >= PATIENCE
    }

    fn evaluator(&self) -> Evaluator {
        let mut evaluator = Evaluator::default();
        evaluator.expect_cancellation(self.cancellation);
        evaluator
    }

    pub fn advance(mut self) -> Outcome<'a> {
        if self.changes.most > 1 && self.in_doubt() {
            self.renew();
        }
        match self.changes.most {
            0 => Outcome::Cells(Vec::new()),
            1 => Outcome::Root(self.into_root()),
            _ => match self.narrowed() {
                Some(cell) => Outcome::Cells(vec![cell]),
                None => Outcome::Cells(self.halves()),
            },
        }
    }

    fn renew(&mut self) {
        self.compute_coefficients();
        self.changes = self.bernstein.changes(self.ends);
    }

    fn compute_coefficients(&mut self) {
        let p = &self.sector.polynomial;
        self.origin = Origin::Renewed;
        if self.window.lower.is_zero() {
            self.bernstein = renew::from_zero(p, self.window.log_width);
        } else {
            let (bernstein, local) = renew::off_centre(p, &self.window, &mut self.cancellation);
            self.bernstein = bernstein;
            self.local = Some(Arc::new(local));
        }
    }

    fn into_root(self) -> Isolated {
        let hint = locate::root(&self.bernstein, &self.window, self.ends[0]);
        let evaluator = self.evaluator();
        let upper = self.window.upper();
        if let Some(local) = &self.local
            && let Some(hint) = &hint
            && let Some((bracket, clearance)) =
                polish::polished(local, &self.window, self.ends[0], hint)
        {
            return self.sector.restore(Isolated {
                bracket,
                hint: None,
                evaluator,
                clearance,
            });
        }
        let depth = (upper.magnitude() - self.window.log_width).max(0) as u64;
        let clearance = self.bernstein.clearance().map(|bits| bits + depth);
        let bracket = Bracket {
            lower: self.window.lower,
            upper,
            lower_sign: self.ends[0],
        };
        self.sector.restore(Isolated {
            bracket,
            hint,
            evaluator,
            clearance,
        })
    }

    fn child(&self, window: Window, ends: [Sign; 2], bernstein: Bernstein) -> Self {
        Self {
            window,
            ends,
            bernstein,
            origin: Origin::Halved,
            local: self.local.clone(),
            ..*self
        }
    }

    fn sign_at(&self, x: &Dyadic) -> Sign {
        self.evaluator().sign(&self.sector.polynomial, x)
    }

    fn halves(&self) -> Vec<Self> {
        let [left, right] = self.bernstein.halves();
        let middle = self.window.middle();
        let log_width = self.window.log_width - 1;
        let sign = right.sign(0).unwrap_or_else(|| self.sign_at(&middle));
        let mut halves = vec![
            self.child(
                Window {
                    lower: self.window.lower.clone(),
                    log_width,
                },
                [self.ends[0], sign],
                left,
            ),
            self.child(
                Window {
                    lower: middle,
                    log_width,
                },
                [sign, self.ends[1]],
                right,
            ),
        ];
        for half in &mut halves {
            half.changes = half.bernstein.changes(half.ends);
        }
        // The halves' sign changes add up to no more than the whole's.
        let least: Vec<usize> = halves.iter().map(|half| half.changes.least).collect();
        for (half, other) in halves.iter_mut().zip(least.into_iter().rev()) {
            half.changes.most = half.changes.most.min(self.changes.most - other);
            let together = other == 0 && half.changes.most == self.changes.most;
            if together {
                half.stalled = self.stalled + 1;
                half.leap = self.leap;
            } else {
                half.stalled = 0;
                half.leap = FIRST_LEAP;
            }
        }
        halves.retain(|half| {
            half.changes.most > 0
                && self
                    .sector
                    .span
                    .meets(&half.window.lower, &half.window.upper())
        });
        halves
    }

    /// Returns the cell around the likely centre of a cluster. It may have missed some roots.
    fn jump_into_cluster(&self) -> Option<Self> {
        let window = jump::into_cluster(self.sector, &self.window, self.leap, self.evaluator())?;
        let mut cell = self.child(window, self.ends, Bernstein::default());
        cell.cancellation += self.leap as u64 * self.changes.most as u64;
        cell.compute_coefficients();
        let first = cell.bernstein.sign(0);
        let last = cell.bernstein.sign(cell.bernstein.degree());
        cell.ends = [
            first.unwrap_or_else(|| cell.sign_at(&cell.window.lower)),
            last.unwrap_or_else(|| cell.sign_at(&cell.window.upper())),
        ];
        cell.changes = cell.bernstein.changes(cell.ends);
        cell.leap = 2 * self.leap;
        Some(cell)
    }

    /// Returns a much smaller cell with all the roots of this one, if a jump finds it.
    fn narrowed(&mut self) -> Option<Self> {
        if self.window.lower.is_zero() {
            let log_width = jump::towards_zero(&self.sector.polynomial, self.window.log_width)?;
            let mut cell = self.child(
                Window {
                    lower: Dyadic::default(),
                    log_width,
                },
                self.ends,
                Bernstein::default(),
            );
            cell.origin = Origin::Unseen;
            cell.changes.least = self.changes.least % 2;
            return Some(cell);
        }
        if !self.is_stalled() || self.changes.least < self.changes.most {
            return None;
        }
        let landed = self.jump_into_cluster();
        // Sign changes on disjoint parts add up to no more than the whole's, so none is left for
        // the flanks.
        let kept = landed.filter(|cell| cell.changes.least >= self.changes.most);
        if self.leap == FIRST_LEAP {
            self.stalled = 0;
        }
        self.leap = (self.leap / 2).max(FIRST_LEAP);
        kept
    }
}
