//! What other threads tell the main loop.

use crate::explorer::input::event::Event;
use crate::explorer::jobs::time::Moment;

pub enum Message {
    Input(Event, Moment),
    WorkDone,
    /// Another process asked this one to stop.
    #[cfg_attr(not(unix), expect(dead_code))]
    Suspend,
    /// The process was stopped without warning, and now goes on.
    #[cfg_attr(not(unix), expect(dead_code))]
    Continued,
    /// The terminal is gone, or this signal came.
    End(Option<i32>),
}
