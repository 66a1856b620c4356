//! The threads that run jobs, and the record of those jobs that are unfinished.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::rc::{Rc, Weak};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{self, Arc, Mutex};
use std::time::Duration;

use super::{Job, Same};
use crate::explorer::jobs::time::Moment;
use crate::task::{Progress, Task};

/// How often progress is redrawn, and how long work runs before it is shown at all.
pub const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Running,
    /// The user stopped the job.
    Stopped,
    /// The job starts again when it is next wanted.
    Resumed,
    /// A fault in the program ended the job.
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

type IdleThreads = Mutex<Vec<Sender<Work>>>;

const STACK_BYTES: usize = 8 << 20;

/// All the unfinished jobs, whoever wants them.
pub struct Workers {
    now: Moment,
    wake: Arc<dyn Fn() + Send + Sync>,
    /// The oldest run comes first.
    runs: RefCell<Vec<Weak<Run>>>,
    /// Threads that wait for work. Starting one takes as long as many a job does.
    idle: Arc<IdleThreads>,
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

    /// The progress of the oldest work, which the rest most likely waits for.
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
        if let Some(thread) = self.take_idle_thread() {
            return thread.send(work).is_ok();
        }
        let idle = Arc::downgrade(&self.idle);
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        builder.spawn(move || serve(work, &idle)).is_ok()
    }

    fn take_idle_thread(&self) -> Option<Sender<Work>> {
        self.idle.lock().ok()?.pop()
    }

    pub(super) fn start<J: Job>(&self, job: J) -> State<J::Output> {
        let task = Task::default();
        let task_on_thread = task.clone();
        let wake = self.wake.clone();
        let (sender, receiver) = mpsc::channel();
        let is_started = self.dispatch(Box::new(move |free_thread| {
            let run_job = move || task_on_thread.run(|| job.run());
            let result = panic::catch_unwind(AssertUnwindSafe(run_job));
            free_thread();
            let outcome = match result {
                Ok(Some(output)) => Outcome::Finished(output),
                // The job was cancelled, so nobody waits for it.
                Ok(None) => return,
                Err(_) => Outcome::Panicked,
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
        State::Unfinished(run, receiver)
    }
}

/// Does the work on this thread, and then any more that it is sent, until the workers are dropped.
fn serve(mut work: Work, idle: &sync::Weak<IdleThreads>) {
    loop {
        let (sender, receiver) = mpsc::channel();
        work(&|| {
            if let Some(idle) = idle.upgrade()
                && let Ok(mut idle) = idle.lock()
            {
                idle.push(sender.clone());
            }
        });
        // With only the list's sender left, dropping the list ends the wait.
        drop(sender);
        let Ok(next) = receiver.recv() else {
            return;
        };
        work = next;
    }
}

/// What a thread reports when its job ends.
pub(super) enum Outcome<T> {
    Finished(T),
    Panicked,
}

pub(super) enum State<T> {
    Idle,
    Unfinished(Rc<Run>, Receiver<Outcome<T>>),
    Ready(Same<T>),
}
