//! The homework on the polynomial that is shown, and how far the student has got with it.

use super::subject::ShownPolynomial;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::{Derived, Job, Same, Workers};
use crate::explorer::state::scene::{Pinned, Scene};
use crate::homework::{Attempt, Reply};
use crate::real::Interval;

#[derive(Clone, PartialEq)]
struct SetProblem {
    subject: Same<ShownPolynomial>,
    pinned: Option<Pinned>,
}

impl Job for SetProblem {
    /// A fresh attempt, or why this is no homework.
    type Output = Result<Attempt, String>;

    fn run(&self) -> Self::Output {
        let interval = match &self.pinned {
            Some(pinned) => pinned.ends.between(&pinned.points),
            None => Interval::whole_line(),
        };
        Attempt::new(&self.subject.polynomial, &interval)
    }
}

#[derive(Default)]
pub struct Homework {
    problem: Derived<SetProblem>,
    /// The tutor's last word. It holds the attempt as it then stood.
    pub reply: Option<Reply>,
    /// Leaving a problem loses no work: these attempts go on when their problems come back.
    paused: Vec<Attempt>,
}

impl Homework {
    /// There is no subject while the scene's own is still being worked out.
    pub fn derive(
        &mut self,
        subject: Option<Same<ShownPolynomial>>,
        scene: &Scene,
        workers: &Workers,
    ) {
        let pinned = scene.pinned().map(|points| Pinned {
            points,
            ends: scene.ends,
        });
        let job = match subject {
            Some(subject) if scene.is_try => Some(SetProblem { subject, pinned }),
            _ => None,
        };
        if self.problem.want(job, workers).is_none() {
            self.pause();
        } else if self.reply.is_none() {
            self.resume();
        }
    }

    pub fn pause(&mut self) {
        if let Some(reply) = self.reply.take() {
            self.paused.push(reply.attempt);
        }
    }

    fn resume(&mut self) {
        let Some(fresh) = self.attempt() else {
            return;
        };
        let is_same = |paused: &Attempt| paused.has_same_problem(fresh);
        if let Some(index) = self.paused.iter().position(is_same) {
            self.reply = Some(self.paused.swap_remove(index).resumed());
        }
    }

    /// Lets the problems that were solved be tried from the start.
    pub fn forget_solved(&mut self) {
        self.paused.retain(|attempt| attempt.question().is_some());
    }

    pub fn attempt(&self) -> Option<&Attempt> {
        match &self.reply {
            Some(reply) => Some(&reply.attempt),
            None => self.problem.get()?.as_ref().ok(),
        }
    }

    pub fn refusal(&self) -> Option<&String> {
        self.problem.get()?.as_ref().err()
    }

    pub fn is_finished(&self) -> bool {
        self.attempt()
            .is_some_and(|attempt| attempt.question().is_none())
    }

    pub fn running_since(&self) -> Option<Moment> {
        self.problem.running_since()
    }
}
