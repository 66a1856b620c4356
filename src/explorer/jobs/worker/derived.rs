//! A value that follows from a job, and is worked out again when the job changes.

use super::workers::{Outcome, Phase, Run, State, Workers};
use super::{Job, Same};
use crate::explorer::jobs::time::Moment;

pub struct Derived<J: Job> {
    job: Option<J>,
    state: State<J::Output>,
    latest: Option<Same<J::Output>>,
}

impl<J: Job> Default for Derived<J> {
    fn default() -> Self {
        Self {
            job: None,
            state: State::Idle,
            latest: None,
        }
    }
}

impl<J: Job> Derived<J> {
    /// Makes `job` the wanted one, and returns its result if that is ready.
    pub fn want(&mut self, job: Option<J>, workers: &Workers) -> Option<Same<J::Output>> {
        if job != self.job || self.run_in_phase(Phase::Resumed).is_some() {
            self.state = match &job {
                None => State::Idle,
                Some(job) if job.is_light() => State::Ready(Same::new(job.run())),
                Some(job) => workers.start(job.clone()),
            };
            self.job = job;
        }
        if let State::Unfinished(run, result) = &self.state {
            match result.try_recv() {
                Ok(Outcome::Finished(output)) => self.state = State::Ready(Same::new(output)),
                Ok(Outcome::Panicked) => run.phase.set(Phase::Failed),
                Err(_) => {}
            }
        }
        let output = self.get()?.clone();
        self.latest = Some(output.clone());
        Some(output)
    }

    pub fn get(&self) -> Option<&Same<J::Output>> {
        if let State::Ready(output) = &self.state {
            Some(output)
        } else {
            None
        }
    }

    /// The last result, perhaps of an earlier job. Whoever shows it must mark it as such.
    pub fn latest(&self) -> Option<&Same<J::Output>> {
        self.latest.as_ref()
    }

    fn run_in_phase(&self, phase: Phase) -> Option<&Run> {
        match &self.state {
            State::Unfinished(run, _) if run.phase.get() == phase => Some(run),
            _ => None,
        }
    }

    pub fn running_since(&self) -> Option<Moment> {
        self.run_in_phase(Phase::Running).map(|run| run.since)
    }

    pub fn is_stopped(&self) -> bool {
        self.run_in_phase(Phase::Stopped).is_some()
    }

    pub fn has_failed(&self) -> bool {
        self.run_in_phase(Phase::Failed).is_some()
    }
}
