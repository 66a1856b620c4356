//! Values that are computed off the drawing thread.
//!
//! A [`Job`] is a plain description of its inputs. Each frame says which job it wants, and gets the result only if
//! it is for exactly that job. So a stale result cannot be shown, and superseded work is cancelled by itself.

use std::ops::Deref;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Instant;

use super::Message;
use crate::task::{Progress, Task};

pub trait Job: Clone + PartialEq + Send + 'static {
    type Output: Send + Sync + 'static;
    fn run(&self) -> Self::Output;
}

/// A shared value that is equal only to its own clones, so comparing jobs never does mathematics.
#[derive(Debug)]
pub struct Same<T>(pub Arc<T>);

impl<T> Same<T> {
    pub fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Same<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

enum State<T> {
    Idle,
    Running { task: Task, result: Receiver<Option<T>>, since: Instant },
    Ready(Same<T>),
    Stopped,
    Failed,
}

/// Where a derived value stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Activity {
    Settled,
    Running {
        since: Instant,
        progress: Option<Progress>,
    },
    /// By the user.
    Stopped,
    /// By a fault in the program.
    Failed,
}

impl Activity {
    pub fn running_since(self) -> Option<Instant> {
        if let Self::Running { since, .. } = self { Some(since) } else { None }
    }
}

pub struct Derived<J: Job> {
    job: Option<J>,
    state: State<J::Output>,
    latest: Option<Same<J::Output>>,
}

impl<J: Job> Default for Derived<J> {
    fn default() -> Self {
        Self { job: None, state: State::Idle, latest: None }
    }
}

impl<J: Job> Derived<J> {
    /// Makes `job` the wanted one, and returns its result if that is ready. `wake` hears when it becomes so.
    pub fn want(&mut self, job: Option<J>, wake: &Sender<Message>) -> Option<Same<J::Output>> {
        if job != self.job {
            self.stop();
            self.state = job.clone().map_or(State::Idle, |job| start(job, wake.clone()));
            self.job = job;
        }
        if let State::Running { result, .. } = &self.state
            && let Ok(outcome) = result.try_recv()
        {
            self.state = outcome.map_or(State::Failed, |output| State::Ready(Same::new(output)));
            self.latest = self.get().cloned();
        }
        self.get().cloned()
    }

    pub fn get(&self) -> Option<&Same<J::Output>> {
        if let State::Ready(output) = &self.state { Some(output) } else { None }
    }

    /// The last result, perhaps of an earlier job. Whoever shows it must mark it as such.
    pub fn latest(&self) -> Option<&Same<J::Output>> {
        self.latest.as_ref()
    }
}

fn start<J: Job>(job: J, wake: Sender<Message>) -> State<J::Output> {
    let (task, (sender, result)) = (Task::default(), mpsc::channel());
    let own = task.clone();
    let spawned = std::thread::Builder::new().stack_size(8 << 20).spawn(move || {
        let outcome = match panic::catch_unwind(AssertUnwindSafe(|| own.run(|| job.run()))) {
            Ok(None) => return,
            Ok(output) => output,
            Err(_) => None,
        };
        if sender.send(outcome).is_ok() {
            // The explorer may have closed in the meantime.
            let _ = wake.send(Message::WorkDone);
        }
    });
    spawned.map_or(State::Failed, |_| State::Running { task, result, since: Instant::now() })
}

/// What can be done to a derived value of any kind.
pub trait Work {
    fn activity(&self) -> Activity;
    fn stop(&mut self);
    /// Lets a stopped job start again.
    fn resume(&mut self);
}

impl<J: Job> Work for Derived<J> {
    fn activity(&self) -> Activity {
        match &self.state {
            State::Idle | State::Ready(_) => Activity::Settled,
            State::Running { task, since, .. } => Activity::Running { since: *since, progress: task.progress() },
            State::Stopped => Activity::Stopped,
            State::Failed => Activity::Failed,
        }
    }

    fn stop(&mut self) {
        if let State::Running { task, .. } = &self.state {
            task.cancel();
            self.state = State::Stopped;
        }
    }

    fn resume(&mut self) {
        if let State::Stopped = self.state {
            (self.job, self.state) = (None, State::Idle);
        }
    }
}

impl<J: Job> Drop for Derived<J> {
    fn drop(&mut self) {
        self.stop();
    }
}
