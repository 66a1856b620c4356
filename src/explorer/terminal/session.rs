//! The main loop: events in, frames out.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use crossterm::event::Event;

use super::job_control::{JobControl, Stop};
use super::message::Message;
use super::screen::{self, Mouse, Screen};
use crate::explorer::app::{App, Effect, Opening};
use crate::explorer::jobs::worker::Workers;
use crate::explorer::panes::context::Notice;
use crate::explorer::screen::theme::Theme;

/// A frame waits this long for the work behind it, so that quick work never shows as pending.
const SETTLE: Duration = Duration::from_millis(12);

/// A key waits this long for the key before it to take effect. After that it supersedes it.
const PATIENCE: Duration = Duration::from_millis(150);

/// On leaving, a file that is being prepared is waited for this long.
const LAST_SAVE: Duration = Duration::from_secs(10);

/// Runs the explorer until the user leaves.
pub fn run(opening: Opening, theme: Theme, mouse: Mouse) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    let control = JobControl::new()?;
    let screen = Screen::open(mouse)?;
    screen::listen(&sender, &control)?;
    let changed_at = Some(Instant::now());
    let app = App::new(
        opening,
        theme,
        Screen::area()?,
        Workers::new(move || _ = sender.send(Message::WorkDone)),
    );
    let mut session = Session {
        app,
        screen,
        control,
        messages,
        inputs: VecDeque::new(),
        changed_at,
    };
    let ending = session.run();
    session.close();
    let signal = ending?;
    // With the terminal restored, end as the signal would have, so that the caller sees why.
    signal.map_or(Ok(()), signal_hook::low_level::emulate_default_handler)
}

struct Session {
    app: App,
    screen: Screen,
    control: JobControl,
    messages: Receiver<Message>,
    /// Input that has yet to be applied, with its time of arrival.
    inputs: VecDeque<(Event, Instant)>,
    /// When the first change that is not yet on the screen happened.
    changed_at: Option<Instant>,
}

impl Session {
    /// Returns the signal that ended it, if one did.
    fn run(&mut self) -> io::Result<Option<i32>> {
        loop {
            self.app.refresh();
            self.apply_inputs();
            for effect in self.app.take_effects() {
                match effect {
                    Effect::Quit => return Ok(None),
                    Effect::Suspend => self.suspend(Stop::WholeJob)?,
                    Effect::Copy(text) => self.screen.copy(&text)?,
                }
            }
            if self
                .changed_at
                .take_if(|since| {
                    !self.app.context.workers.is_working_since(*since) || since.elapsed() >= SETTLE
                })
                .is_some()
            {
                // The signal of a resize may be late, or have gone to the shell while this was stopped.
                self.app.resize(Screen::area()?);
                self.screen.show(self.app.frame())?;
            }

            let deadlines = [
                self.changed_at.map(|since| since + SETTLE),
                self.inputs
                    .front()
                    .map(|_| self.held_until().unwrap_or_else(Instant::now)),
                self.app.next_tick(),
            ];
            let first = match deadlines.into_iter().flatten().min() {
                Some(deadline) => self
                    .messages
                    .recv_timeout(deadline.saturating_duration_since(Instant::now()))
                    .ok(),
                None => self.messages.recv().ok(),
            };
            for message in [first.unwrap_or(Message::WorkDone)]
                .into_iter()
                .chain(self.messages.try_iter().collect::<Vec<_>>())
            {
                match message {
                    Message::Input(event, arrival) => self.inputs.push_back((event, arrival)),
                    Message::WorkDone => _ = self.changed_at.get_or_insert_with(Instant::now),
                    Message::Suspend => self.suspend(Stop::ThisProcess)?,
                    Message::Continued => self.suspend(Stop::IfInBackground)?,
                    Message::End(signal) => return Ok(signal),
                }
            }
        }
    }

    /// Until when the next input waits for the work that it would act on.
    fn held_until(&self) -> Option<Instant> {
        let (event, arrival) = self.inputs.front()?;
        Some((self.app.blocked_since(event)? + SETTLE).max(*arrival + PATIENCE))
    }

    /// Applies all the input that need not wait, so that a held key costs one frame and builds no backlog.
    fn apply_inputs(&mut self) {
        while self
            .held_until()
            .is_none_or(|until| until <= Instant::now())
            && let Some((event, _)) = self.inputs.pop_front()
        {
            let start = Instant::now();
            if self.app.handle(&event) {
                self.changed_at.get_or_insert(start);
            }
        }
    }

    /// Hands the terminal back to the shell, and returns once the program has it again.
    fn suspend(&mut self, stop: Stop) -> io::Result<()> {
        self.screen.lend(|| self.control.stop(stop))?;
        self.app.resize(Screen::area()?);
        self.changed_at.get_or_insert_with(Instant::now);
        Ok(())
    }

    /// Gives the terminal back, lets a save finish, and reports if it could not.
    fn close(self) {
        let Self {
            mut app,
            screen,
            messages,
            ..
        } = self;
        drop(screen);
        let (was_saving, deadline) = (app.is_saving(), Instant::now() + LAST_SAVE);
        while app.is_saving()
            && messages
                .recv_timeout(deadline.saturating_duration_since(Instant::now()))
                .is_ok()
        {
            app.refresh();
        }
        crate::files::stop_writing();
        let complaint = match &app.context.notice {
            _ if app.is_saving() => "The file was not finished, and is as it was.",
            Some(Notice::Error(why)) if was_saving => why,
            _ => return,
        };
        let _ = writeln!(io::stderr(), "{}", crate::notation::printable(complaint));
    }
}
