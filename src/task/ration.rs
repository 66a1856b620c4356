//! Budgets, for work whose cost cannot be told beforehand.
//!
//! Arithmetic only counts what it [`spend`]s. Rationed work asks between its steps whether it can
//! go on, and returns [`Exhausted`] if not. So a budget holds without unwinding.
//!
//! One step over exact constants can itself be long, and cannot return an error. Where unwinding is
//! available, it cuts such a step short. The answer is the same either way, and only comes sooner.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use super::checkpoint;

/// `Exhausted` says that the budget has run out.
#[derive(Debug)]
pub struct Exhausted;

#[derive(Clone, Copy)]
struct Ration {
    /// These word operations may still be spent.
    left: u64,
    /// Once the work has been refused something, it is refused everything.
    is_exhausted: bool,
    /// After that, a step is cut short when it has spent this much more.
    overdraft: u64,
}

thread_local! {
    static RATION: Cell<Option<Ration>> = const { Cell::new(None) };
}

/// Runs `work`, unless what it spends on this thread passes the allowance. The allowance is left at
/// what remains.
pub(crate) fn rationed<T>(
    allowance: &mut u64,
    work: impl FnOnce() -> Result<T, Exhausted>,
) -> Option<T> {
    let outer = RATION.replace(Some(Ration {
        left: *allowance,
        is_exhausted: false,
        overdraft: *allowance / 8,
    }));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    let ration = RATION.replace(outer).expect("the ration was set above");
    *allowance = ration.left;
    match outcome {
        Ok(Ok(value)) if !ration.is_exhausted => Some(value),
        Err(cause) if !cause.is::<Exhausted>() => panic::resume_unwind(cause),
        Ok(_) | Err(_) => None,
    }
}

/// Counts about this many word operations against the ration, if there is one, and is a
/// [`checkpoint`].
pub(crate) fn spend(operations: u64) {
    checkpoint();
    let Some(mut ration) = RATION.get() else {
        return;
    };
    ration.is_exhausted |= operations > ration.left;
    let is_overdrawn = ration.is_exhausted && operations > ration.overdraft;
    if ration.is_exhausted {
        ration.overdraft = ration.overdraft.saturating_sub(operations);
    } else {
        ration.left -= operations;
    }
    RATION.set(Some(ration));
    if is_overdrawn && cfg!(panic = "unwind") {
        panic::resume_unwind(Box::new(Exhausted));
    }
}

/// Says whether the ration, if there is one, has room for a step of this cost. It spends nothing.
pub(crate) fn afford(operations: u64) -> Result<(), Exhausted> {
    let Some(mut ration) = RATION.get() else {
        return Ok(());
    };
    ration.is_exhausted |= operations > ration.left;
    RATION.set(Some(ration));
    if ration.is_exhausted {
        return Err(Exhausted);
    }
    Ok(())
}

/// Spends this much, if the ration has room for it.
pub(crate) fn charge(operations: u64) -> Result<(), Exhausted> {
    afford(operations)?;
    spend(operations);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_stops_at_the_first_step_that_it_cannot_afford() {
        let mut steps = 0;
        let mut allowance = 100;
        let endless = || -> Result<(), Exhausted> {
            loop {
                charge(30)?;
                steps += 1;
            }
        };
        assert_eq!(rationed(&mut allowance, endless), None);
        assert_eq!([steps, allowance], [3, 10]);
        assert_eq!(rationed(&mut allowance, || charge(10)), Some(()));
    }

    #[test]
    fn a_step_that_overspends_gives_no_result_whether_it_ends_or_not() {
        let overspend = |steps: u64| {
            for _ in 0..steps {
                spend(1);
            }
            Ok(())
        };
        assert_eq!(rationed(&mut 100, || overspend(100)), Some(()));
        assert_eq!(rationed(&mut 100, || overspend(101)), None);
        assert_eq!(rationed(&mut 100, || overspend(u64::MAX)), None);
    }
}
