//! How far a student has come, and what is asked next.

use super::slip::{self, Mistake, Slip};
use super::{HintedDivision, count, isolate, limits, members, signs, variations};
use crate::notation::{self, Labels, Style};
use crate::number::Sign;
use crate::polynomial::Polynomial;
use crate::real::{Interval, Point};
use crate::roots::Root;

/// An end's name is cut to this many characters, so that it fits on the input line.
const LONGEST_NAME: usize = 20;

/// At any question, this word clears all the answers.
const RESTART: &str = "restart";

/// One student's work on one problem.
#[derive(Clone, Debug)]
pub struct Attempt {
    /// These are p, and then the student's members at the student's own scale.
    pub(super) members: Vec<Polynomial>,
    pub(super) is_chain_complete: bool,
    pub(super) interval: Interval,
    /// These are all the real roots of p in ascending order, also those outside the interval.
    pub(super) roots: Vec<Root>,
    pub(super) columns: [EndColumn; 2],
    pub(super) count: Option<usize>,
    pub(super) isolated: Vec<Interval>,
    /// This many rungs of the current question's ladder of hints have been shown.
    pub(super) rungs_shown: usize,
    hints: usize,
    slips: Vec<Slip>,
}

/// What has been answered rightly at one end of the interval.
#[derive(Clone, Debug, PartialEq)]
pub struct EndColumn {
    /// At a multiple root the signs are read just to the right, and the name is like `2⁺`.
    pub name: String,
    pub signs: Option<Vec<Sign>>,
    pub variations: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// This is short enough for the input line.
    pub label: String,
    /// This says what to do, and how to type it.
    pub task: String,
    pub stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Chain,
    Signs,
    Count,
    Isolate,
}

#[derive(Clone, Debug)]
pub struct Reply {
    pub attempt: Attempt,
    pub verdict: Verdict,
    pub sentence: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// The answer is wrong, or could not be read.
    Wrong,
    Hint,
}

/// A right answer: the attempt with that answer in it, and what to say.
pub(super) struct Accepted {
    pub attempt: Attempt,
    pub sentence: String,
}

/// One of the two ends of the interval, as an index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Lower = 0,
    Upper = 1,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];
}

/// What is asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
    Member,
    Signs(Side),
    Variations(Side),
    Count,
    Isolate,
}

impl Attempt {
    /// Starts on a problem, or says in a sentence why it is not one to do by hand.
    pub fn new(p: &Polynomial, interval: &Interval) -> Result<Self, String> {
        limits::check_problem(p, interval)?;
        let labels = Labels::among(interval.finite_ends());
        let column = |point| EndColumn {
            name: notation::abridged(&labels.point(point, Style::Fraction), LONGEST_NAME),
            signs: None,
            variations: None,
        };
        Ok(Self {
            members: vec![p.clone()],
            is_chain_complete: false,
            interval: interval.clone(),
            roots: p.real_roots(),
            columns: interval.ends().map(|end| column(end.point())),
            count: None,
            isolated: Vec::new(),
            rungs_shown: 0,
            hints: 0,
            slips: Vec::new(),
        })
    }

    /// Returns what is asked now, or `None` once the problem is solved.
    pub fn question(&self) -> Option<Question> {
        Some(match self.step()? {
            Step::Member => members::question(self),
            Step::Signs(side) => signs::question(self, side),
            Step::Variations(side) => variations::question(self, side),
            Step::Count => count::question(self),
            Step::Isolate => isolate::question(self),
        })
    }

    pub fn has_same_problem(&self, other: &Self) -> bool {
        self.members[0] == other.members[0] && self.interval == other.interval
    }

    /// Greets a student who has come back to this attempt.
    pub fn resumed(self) -> Reply {
        Reply {
            attempt: self,
            verdict: Verdict::Right,
            sentence: format!("Your answers were kept. Type {RESTART} to clear them."),
        }
    }

    pub fn answer(&self, text: &str) -> Reply {
        if text.trim().eq_ignore_ascii_case(RESTART)
            && let Ok(attempt) = Self::new(&self.members[0], &self.interval)
        {
            return Reply {
                attempt,
                verdict: Verdict::Right,
                sentence: "The problem starts again.".to_owned(),
            };
        }
        match self.judge(text) {
            Ok(mut accepted) => {
                accepted.attempt.rungs_shown = 0;
                Reply {
                    attempt: accepted.attempt,
                    verdict: Verdict::Right,
                    sentence: accepted.sentence,
                }
            }
            Err(mistake) => {
                let mut attempt = self.clone();
                if let Some(slip) = mistake.slip {
                    attempt.slips.push(slip);
                }
                Reply {
                    attempt,
                    verdict: Verdict::Wrong,
                    sentence: mistake.sentence,
                }
            }
        }
    }

    /// Gives the next hint. The last one is the answer, which is repeated without being counted.
    pub fn hint(&self) -> Reply {
        let ladder = self.ladder();
        let mut attempt = self.clone();
        if attempt.rungs_shown < ladder.len() {
            attempt.rungs_shown += 1;
            attempt.hints += 1;
        }
        let sentence = match attempt.rungs_shown.checked_sub(1) {
            Some(rung) => ladder[rung].clone(),
            None => NOTHING_LEFT.to_owned(),
        };
        Reply {
            attempt,
            verdict: Verdict::Hint,
            sentence,
        }
    }

    /// Returns p, and then the student's members exactly as the student scaled them.
    pub fn members(&self) -> &[Polynomial] {
        &self.members
    }

    pub fn is_chain_complete(&self) -> bool {
        self.is_chain_complete
    }

    pub fn interval(&self) -> &Interval {
        &self.interval
    }

    pub fn ends(&self) -> [EndColumn; 2] {
        Side::BOTH.map(|side| EndColumn {
            name: self.column_name(side),
            ..self.column(side).clone()
        })
    }

    pub fn count(&self) -> Option<usize> {
        self.count
    }

    /// Returns the accepted intervals, in the order of their roots.
    pub fn isolated(&self) -> &[Interval] {
        &self.isolated
    }

    /// Returns the current member's division, if hints have opened it.
    pub fn hinted_division(&self) -> Option<HintedDivision> {
        if self.is_chain_complete {
            return None;
        }
        members::hinted_division(self)
    }

    /// Says in a line what was slipped on, and how many hints were taken.
    pub fn summary(&self) -> String {
        slip::summary(&self.slips, self.hints)
    }

    pub(super) fn step(&self) -> Option<Step> {
        if !self.is_chain_complete {
            return Some(Step::Member);
        }
        for side in Side::BOTH {
            if self.column(side).signs.is_none() {
                return Some(Step::Signs(side));
            }
            if self.column(side).variations.is_none() {
                return Some(Step::Variations(side));
            }
        }
        match self.count {
            None => Some(Step::Count),
            Some(count) if self.isolated.len() < count => Some(Step::Isolate),
            Some(_) => None,
        }
    }

    pub(super) fn judge(&self, text: &str) -> Result<Accepted, Mistake> {
        let Some(step) = self.step() else {
            return Err(Mistake::unread(NOTHING_LEFT));
        };
        limits::check_text(text)?;
        match step {
            Step::Member => members::judge(self, text),
            Step::Signs(side) => signs::judge(self, side, text),
            Step::Variations(side) => variations::judge(self, side, text),
            Step::Count => count::judge(self, text),
            Step::Isolate => isolate::judge(self, text),
        }
    }

    /// Returns the current question's hints, from the smallest to the answer.
    pub(super) fn ladder(&self) -> Vec<String> {
        match self.step() {
            Some(Step::Member) => members::ladder(self),
            Some(Step::Signs(side)) => signs::ladder(self, side),
            Some(Step::Variations(side)) => variations::ladder(self, side),
            Some(Step::Count) => count::ladder(self),
            Some(Step::Isolate) => isolate::ladder(self),
            None => Vec::new(),
        }
    }

    pub(super) fn last_member(&self) -> &Polynomial {
        self.members.last().expect("the members start with p")
    }

    pub(super) fn column(&self, side: Side) -> &EndColumn {
        &self.columns[side as usize]
    }

    pub(super) fn point(&self, side: Side) -> &Point {
        self.interval.ends()[side as usize].point()
    }

    /// Names the place at which the signs are read. Until the chain is complete that is the end
    /// itself, since the mark for a multiple root would give it away.
    pub(super) fn column_name(&self, side: Side) -> String {
        let name = &self.column(side).name;
        if self.is_chain_complete && self.is_multiple_root(side) {
            format!("{name}⁺")
        } else {
            name.clone()
        }
    }

    pub(super) fn interval_name(&self) -> String {
        notation::bracketed(&self.interval, |point| {
            let is_lower = point == self.point(Side::Lower);
            let side = if is_lower { Side::Lower } else { Side::Upper };
            self.column(side).name.clone()
        })
    }

    pub(super) fn root_at(&self, side: Side) -> Option<&Root> {
        let x = self.point(side).finite()?;
        self.roots.iter().find(|root| root.value == *x)
    }

    pub(super) fn is_multiple_root(&self, side: Side) -> bool {
        self.root_at(side).is_some_and(|root| root.multiplicity > 1)
    }

    /// Returns the real roots of p in any interval, in ascending order.
    pub(super) fn roots_in(&self, interval: &Interval) -> Vec<&Root> {
        let is_inside = |root: &&Root| interval.contains(&root.value);
        self.roots.iter().filter(is_inside).collect()
    }
}

const NOTHING_LEFT: &str = "The problem is solved, so nothing is left to answer.";
