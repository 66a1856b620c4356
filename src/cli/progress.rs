//! A line on standard error that says what a long run is doing. Ctrl-C needs no handling: it ends the process.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::task::Task;

const INTERVAL: Duration = Duration::from_millis(400);

pub fn watch<T>(work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (task, start) = (&Task::default(), Instant::now());
    let (running, finished) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut longest = 0;
            // Progress is a courtesy, so failing to show it is no error.
            let mut show = |line: String| {
                longest = line.len().max(longest);
                let _ = write!(
                    io::stderr(),
                    "{}",
                    if longest > 0 {
                        format!("\r{line:longest$}\r")
                    } else {
                        line
                    }
                );
            };
            while finished.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                if let Some(progress) = task.progress() {
                    show(format!(
                        "{progress}, {} s; Ctrl-C stops",
                        start.elapsed().as_secs()
                    ));
                }
            }
            show(String::new());
        });
        let _running = running;
        task.run(work).expect("nothing cancels this task")
    })
}
