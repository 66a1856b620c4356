//! The threads that run jobs, and the record of those jobs that are unfinished.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::rc::{Rc, Weak};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::{Job, Same};
use crate::explorer::jobs::time::Moment;
use crate::task::{Progress, Task};

/// How often progress is redrawn, and how long work runs before it is shown at all.
pub const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Running,
    /// By the user.
    Stopped,
    /// It starts again when it is next wanted.
    Resumed,
    /// By a fault in the program.
    Failed,
}

/// A job that has no result yet. Dropping it cancels the work.
pub(super) struct Run {
    task: Task,
    pub(super) since: Moment,
    pub(super) phase: Cell<Phase>,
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

    pub(super) fn start<J: Job>(&self, job: J) -> State<J::Output> {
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

pub(super) enum State<T> {
    Idle,
    Unfinished(Rc<Run>, Receiver<Option<T>>),
    Ready(Same<T>),
}
