//! Signals, and being stopped and continued by a shell.

#[cfg(unix)]
mod unix;

#[cfg(not(unix))]
pub use elsewhere::{JobControl, is_in_background};
#[cfg(unix)]
pub use unix::{JobControl, is_in_background};

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    /// Stop as Ctrl-Z does in a terminal that is not raw. A script that started the program stops
    /// too.
    WholeJob,
    ThisProcess,
    IfInBackground,
}

#[cfg(not(unix))]
mod elsewhere {
    use std::io;
    use std::sync::mpsc::Sender;

    use crate::explorer::terminal::message::Message;

    pub struct JobControl;

    pub fn is_in_background() -> bool {
        false
    }

    impl JobControl {
        pub fn new() -> io::Result<Self> {
            Ok(Self)
        }

        pub fn listen(&self, _: Sender<Message>) -> io::Result<()> {
            Ok(())
        }

        pub fn stop(&self, _: super::Stop) -> io::Result<()> {
            Ok(())
        }
    }
}
