//! A line on standard error that says what a long run is doing. Ctrl-C needs no handling: it ends
//! the process.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::task::Task;

const INTERVAL: Duration = Duration::from_millis(400);

/// Does the work, and shows its progress if standard error is a terminal.
pub fn watch<T>(work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let task = &Task::default();
    let (running, finished) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || show_until(&finished, task));
        // Dropping the sender stops the other thread, even if the work panics.
        let _running = running;
        task.run(work).expect("nothing cancels this task")
    })
}

fn show_until(finished: &Receiver<()>, task: &Task) {
    let start = Instant::now();
    let mut width = 0;
    while finished.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
        if let Some(progress) = task.progress() {
            let line = format!("{progress}, {} s; Ctrl-C stops", start.elapsed().as_secs());
            width = width.max(line.len());
            overwrite(&line, width);
        }
    }
    if width > 0 {
        overwrite("", width);
    }
}

fn overwrite(line: &str, width: usize) {
    // Progress is a courtesy, so failing to show it is no error.
    let _ = io::stderr().write_all(format!("\r{line:width$}\r").as_bytes());
}
