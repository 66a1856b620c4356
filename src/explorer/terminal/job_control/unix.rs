//! Job control with POSIX signals.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use rustix::process::{Signal, getpgrp, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::Stop;
use crate::explorer::terminal::message::Message;

const ENDING: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// `kill` wakes a stopped job so that it can die. This is time for that, before the job stops
/// again.
const WAKING: Duration = Duration::from_millis(50);

#[derive(Clone, Default)]
pub struct JobControl {
    /// While stopped there is nothing to restore, so a signal ends the process at once.
    is_stopped: Arc<AtomicBool>,
    /// The end of a stop of our own needs no answer.
    expects_continue: Arc<AtomicBool>,
}

pub fn is_in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stdout()).is_ok_and(|foreground| foreground != getpgrp())
}

impl JobControl {
    pub fn new() -> io::Result<Self> {
        let control = Self::default();
        // Until `listen` takes over, too, these signals end the process.
        control.is_stopped.store(true, SeqCst);
        for signal in ENDING {
            signal_hook::flag::register_conditional_default(signal, control.is_stopped.clone())?;
        }
        Ok(control)
    }

    /// Starts the thread that turns signals into messages.
    pub fn listen(&self, sender: Sender<Message>) -> io::Result<()> {
        let mut signals = Signals::new(ENDING.into_iter().chain([SIGTSTP, SIGCONT]))?;
        self.is_stopped.store(false, SeqCst);
        let control = self.clone();
        thread::Builder::new().spawn(move || {
            for signal in signals.forever() {
                let Some(message) = control.message_for(signal) else {
                    continue;
                };
                if sender.send(message).is_err() {
                    return;
                }
            }
        })?;
        Ok(())
    }

    fn message_for(&self, signal: i32) -> Option<Message> {
        match signal {
            SIGTSTP => Some(Message::Suspend),
            SIGCONT => {
                let was_expected = self.expects_continue.swap(false, SeqCst);
                if was_expected {
                    None
                } else {
                    Some(Message::Continued)
                }
            }
            _ => Some(Message::End(Some(signal))),
        }
    }

    fn stop_this_process(&self) -> io::Result<()> {
        self.expects_continue.store(true, SeqCst);
        emulate_default_handler(SIGTSTP)
    }

    /// Returns once the program is in the foreground.
    pub fn stop(&self, stop: Stop) -> io::Result<()> {
        self.is_stopped.store(true, SeqCst);
        match stop {
            // One signal stops this process and the rest at once. With two, `fg` could come between
            // them.
            Stop::WholeJob => {
                self.expects_continue.store(true, SeqCst);
                kill_current_process_group(Signal::STOP)?;
            }
            Stop::ThisProcess => self.stop_this_process()?,
            Stop::IfInBackground => {}
        }
        while is_in_background() {
            thread::sleep(WAKING);
            if is_in_background() {
                self.stop_this_process()?;
            }
        }
        self.is_stopped.store(false, SeqCst);
        Ok(())
    }
}
