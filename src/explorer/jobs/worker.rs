//! Values that are computed off the drawing thread.
//!
//! A [`Job`] is a plain description of its inputs. Each frame says which job it wants, and gets the result only if
//! it is for exactly that job. So a stale result cannot be shown, and superseded work is cancelled by itself.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::panic::{self, AssertUnwindSafe};
use std::rc::{Rc, Weak};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::time::Moment;
use crate::task::{Progress, Task};

/// How often progress is redrawn, and how long work runs before it is shown at all.
pub const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

pub trait Job: Clone + PartialEq + Send + 'static {
    type Output: Send + Sync + 'static;
    fn run(&self) -> Self::Output;

    /// Whether it is a fixed, small amount of arithmetic, which takes less time than waking a thread.
    fn is_light(&self) -> bool {
        false
    }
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

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Running,
    /// By the user.
    Stopped,
    /// It starts again when it is next wanted.
    Resumed,
    /// By a fault in the program.
    Failed,
}

/// A job that has no result yet. Dropping it cancels the work.
struct Run {
    task: Task,
    since: Moment,
    phase: Cell<Phase>,
}

impl Drop for Run {
    fn drop(&mut self) {
        self.task.cancel();
    }
}

/// Runs a job, and is given a way to say that its thread is free before it reports.
type Work = Box<dyn FnOnce(&dyn Fn()) + Send>;

/// All the unfinished jobs, whoever wants them.
pub struct Workers {
    now: Moment,
    wake: Arc<dyn Fn() + Send + Sync>,
    /// The oldest first.
    runs: RefCell<Vec<Weak<Run>>>,
    /// Threads that wait for work. Starting one takes as long as many a job does.
    idle: Arc<Mutex<Vec<Sender<Work>>>>,
}

impl Workers {
    /// `wake` is called whenever a result becomes ready.
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self {
            now: Moment::START,
            wake: Arc::new(wake),
            runs: RefCell::default(),
            idle: Arc::default(),
        }
    }

    /// The time that the explorer was last told.
    pub fn now(&self) -> Moment {
        self.now
    }

    pub fn set_time(&mut self, now: Moment) {
        self.now = now;
    }

    fn in_phase(&self, phase: Phase) -> Vec<Rc<Run>> {
        self.runs
            .borrow()
            .iter()
            .filter_map(Weak::upgrade)
            .filter(|run| run.phase.get() == phase)
            .collect()
    }

    pub fn is_busy(&self) -> bool {
        !self.in_phase(Phase::Running).is_empty()
    }

    /// Whether work that began at `moment` or later is still running.
    pub fn is_working_since(&self, moment: Moment) -> bool {
        self.in_phase(Phase::Running)
            .iter()
            .any(|run| run.since >= moment)
    }

    /// Whether some work has run long enough to deserve a sign of life.
    pub fn is_slow(&self) -> bool {
        self.in_phase(Phase::Running)
            .iter()
            .any(|run| self.now.since(run.since) >= PROGRESS_INTERVAL)
    }

    /// That of the oldest work, which the rest most likely waits for.
    pub fn progress(&self) -> Option<Progress> {
        self.in_phase(Phase::Running)
            .iter()
            .find_map(|run| run.task.progress())
    }

    pub fn has_stopped(&self) -> bool {
        !self.in_phase(Phase::Stopped).is_empty()
    }

    pub fn has_failed(&self) -> bool {
        !self.in_phase(Phase::Failed).is_empty()
    }

    pub fn stop(&mut self) {
        for run in self.in_phase(Phase::Running) {
            run.task.cancel();
            run.phase.set(Phase::Stopped);
        }
    }

    pub fn resume(&mut self) {
        for run in self.in_phase(Phase::Stopped) {
            run.phase.set(Phase::Resumed);
        }
    }

    /// Hands the work to an idle thread, or else to a new one. Returns whether there was one.
    fn dispatch(&self, work: Work) -> bool {
        if let Some(thread) = self.idle.lock().ok().and_then(|mut idle| idle.pop()) {
            return thread.send(work).is_ok();
        }
        let idle = Arc::downgrade(&self.idle);
        let serve = move || {
            let mut next = Some(work);
            while let Some(work) = next {
                let (sender, receiver) = mpsc::channel();
                work(&|| {
                    _ = idle.upgrade().map(|idle| {
                        idle.lock()
                            .map(|mut idle| idle.push(sender.clone()))
                            .is_ok()
                    })
                });
                drop(sender);
                next = receiver.recv().ok();
            }
        };
        std::thread::Builder::new()
            .stack_size(8 << 20)
            .spawn(serve)
            .is_ok()
    }

    fn start<J: Job>(&self, job: J) -> State<J::Output> {
        let (task, wake, (sender, result)) = (Task::default(), self.wake.clone(), mpsc::channel());
        let own = task.clone();
        let is_started = self.dispatch(Box::new(move |free_thread| {
            let outcome = panic::catch_unwind(AssertUnwindSafe(move || own.run(|| job.run())));
            free_thread();
            let outcome = match outcome {
                Ok(None) => return,
                Ok(output) => output,
                Err(_) => None,
            };
            if sender.send(outcome).is_ok() {
                wake();
            }
        }));
        let phase = if is_started {
            Phase::Running
        } else {
            Phase::Failed
        };
        let run = Rc::new(Run {
            task,
            since: self.now,
            phase: phase.into(),
        });
        let mut runs = self.runs.borrow_mut();
        runs.retain(|run| run.strong_count() > 0);
        runs.push(Rc::downgrade(&run));
        State::Unfinished(run, result)
    }
}

enum State<T> {
    Idle,
    Unfinished(Rc<Run>, Receiver<Option<T>>),
    Ready(Same<T>),
}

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
        if job != self.job || self.run(Phase::Resumed).is_some() {
            self.state = match &job {
                None => State::Idle,
                Some(job) if job.is_light() => State::Ready(Same::new(job.run())),
                Some(job) => workers.start(job.clone()),
            };
            self.job = job;
        }
        if let State::Unfinished(run, result) = &self.state {
            match result.try_recv() {
                Ok(Some(output)) => self.state = State::Ready(Same::new(output)),
                Ok(None) => run.phase.set(Phase::Failed),
                Err(_) => {}
            }
        }
        self.latest = self.get().cloned().or(self.latest.take());
        self.get().cloned()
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

    fn run(&self, phase: Phase) -> Option<&Run> {
        match &self.state {
            State::Unfinished(run, _) if run.phase.get() == phase => Some(run),
            _ => None,
        }
    }

    pub fn running_since(&self) -> Option<Moment> {
        self.run(Phase::Running).map(|run| run.since)
    }

    pub fn is_stopped(&self) -> bool {
        self.run(Phase::Stopped).is_some()
    }

    pub fn has_failed(&self) -> bool {
        self.run(Phase::Failed).is_some()
    }
}
