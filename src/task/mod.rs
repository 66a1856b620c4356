//! Cancelling long computations, watching their progress, and spreading them over threads.
//!
//! A cancelled computation unwinds from its next [`checkpoint`] to [`Task::run`]. The mathematics
//! therefore needs no token argument and no `Result`, and exact comparison can be an ordinary
//! `Ord`.

mod ration;

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, TryLockError};

pub(crate) use ration::{Exhausted, afford, charge, rationed, spend};
use rayon::prelude::*;

/// `Task` is a handle for stopping a computation from another thread. Clones refer to the same
/// task.
///
/// Stopping relies on unwinding, so it is not available under `panic = "abort"`.
#[derive(Clone, Debug, Default)]
pub struct Task(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    progress: Mutex<Option<Progress>>,
}

/// `Progress` says how far a computation has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Progress {
    stage: &'static str,
    extent: Extent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Extent {
    /// `total` is 0 when it is not known.
    Count {
        done: usize,
        total: usize,
    },
    Share(f64),
}

impl std::fmt::Display for Progress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.stage)?;
        match self.extent {
            Extent::Count { done: 0, total: 0 } => Ok(()),
            Extent::Count { done, total: 0 } => write!(f, " ({done})"),
            Extent::Count { done, total } => write!(f, " ({done} of {total})"),
            Extent::Share(share) => write!(f, " ({}%)", (100.0 * share).floor()),
        }
    }
}

struct Cancelled;

thread_local! {
    static CURRENT: RefCell<Option<Task>> = const { RefCell::new(None) };
}

impl Task {
    /// Runs `work` on this thread. Returns `None` if [`cancel`](Self::cancel) stopped it.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        match panic::catch_unwind(AssertUnwindSafe(|| {
            with_current_task(Some(self.clone()), work)
        })) {
            Ok(value) => Some(value),
            Err(cause) if cause.is::<Cancelled>() => None,
            Err(cause) => panic::resume_unwind(cause),
        }
    }

    /// Stops the work inside [`run`](Self::run) at its next step.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Ordering::Relaxed);
    }

    #[cfg(feature = "app")]
    pub(crate) fn progress(&self) -> Option<Progress> {
        *lock(&self.0.progress)
    }
}

/// Locks a mutex whose contents are valid at all times, so that poisoning means nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn with_current_task<T>(task: Option<Task>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Task>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _restore = Restore(CURRENT.replace(task));
    checkpoint();
    work()
}

/// Leaves the current task if it was cancelled.
pub(crate) fn checkpoint() {
    let is_cancelled = CURRENT.with_borrow(|task| {
        task.as_ref()
            .is_some_and(|task| task.0.cancelled.load(Ordering::Relaxed))
    });
    if is_cancelled {
        panic::resume_unwind(Box::new(Cancelled));
    }
}

/// Publishes progress, and is a [`checkpoint`].
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    publish(Progress {
        stage,
        extent: Extent::Count { done, total },
    });
}

/// Publishes the share done of work that is not counted in items, and is a [`checkpoint`].
pub(crate) fn report_share(stage: &'static str, share: f64) {
    publish(Progress {
        stage,
        extent: Extent::Share(share),
    });
}

fn publish(progress: Progress) {
    CURRENT.with_borrow(|task| {
        if let Some(task) = task {
            *lock(&task.0.progress) = Some(progress);
        }
    });
    checkpoint();
}

/// Below this many word operations, waking threads costs more than it saves.
const WORTH_WAKING: u64 = 400_000;

/// Below this many word operations, starting threads costs more than it saves.
const WORTH_STARTING: u64 = 6_000_000;

static THREADS: OnceLock<usize> = OnceLock::new();

/// This is held by the one outside thread whose work is in the pool. Another's would wait behind
/// all of that, however short.
static POOL: Mutex<()> = Mutex::new(());

/// Maps `items` in order, on all cores if `work`, a rough count of word operations in all, makes
/// that pay.
pub(crate) fn map<T: Send, U: Send>(
    items: Vec<T>,
    work: u64,
    apply: impl Fn(T) -> U + Sync,
) -> Vec<U> {
    let least_work = if THREADS.get().is_some() {
        WORTH_WAKING
    } else {
        WORTH_STARTING
    };
    if items.len() <= 1 || work < least_work {
        return map_on_this_thread(items, apply);
    }
    let threads = *THREADS.get_or_init(rayon::current_num_threads);
    if threads <= 1 {
        return map_on_this_thread(items, apply);
    }
    let is_outside_pool = rayon::current_thread_index().is_none();
    let pool_guard = is_outside_pool.then(|| POOL.try_lock());
    if matches!(pool_guard, Some(Err(TryLockError::WouldBlock))) {
        return map_on_this_thread(items, apply);
    }
    let task = CURRENT.with_borrow(Clone::clone);
    items
        .into_par_iter()
        .map(|item| with_current_task(task.clone(), || apply(item)))
        .collect()
}

fn map_on_this_thread<T, U>(items: Vec<T>, apply: impl Fn(T) -> U) -> Vec<U> {
    items
        .into_iter()
        .map(|item| {
            checkpoint();
            apply(item)
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_work_does_not_wait_behind_long_work() {
        let long = Task::default();
        let (started, has_started) = std::sync::mpsc::channel();
        let endless = |_| {
            _ = started.send(());
            loop {
                checkpoint();
                std::thread::yield_now();
            }
        };
        std::thread::scope(|scope| {
            scope.spawn(|| long.run(|| map::<_, ()>(vec![0; 1000], u64::MAX, endless)));
            has_started.recv().unwrap();
            assert_eq!(map(vec![1, 2, 3], u64::MAX, |n| n * 2), [2, 4, 6]);
            long.cancel();
        });
    }

    #[test]
    fn cancelling_reaches_work_on_other_threads() {
        let task = Task::default();
        let endless = |_| loop {
            task.cancel();
            checkpoint();
        };
        assert_eq!(
            task.run(|| map::<_, ()>(vec![1, 2, 3], u64::MAX, endless)),
            None
        );
        assert_eq!(
            Task::default().run(|| map(vec![1, 2, 3], u64::MAX, |n| n * 2)),
            Some(vec![2, 4, 6])
        );
    }
}
