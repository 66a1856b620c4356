//! The main loop: events in, frames out.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use super::clipboard;
use super::clock::Clock;
use super::job_control::{JobControl, Stop};
use super::message::Message;
use super::screen::{self, Mouse, Screen};
use crate::explorer::app::{App, Effect, Notice, Opening};
use crate::explorer::handout;
use crate::explorer::input::event::Event;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::Workers;
use crate::explorer::screen::theme::Theme;

/// A frame waits this long for the work behind it, so that quick work never shows as pending.
const FRAME_WAIT: Duration = Duration::from_millis(12);

/// A key waits this long for the key before it to take effect. After that it supersedes it.
const INPUT_WAIT: Duration = Duration::from_millis(150);

/// On leaving, a file that is being prepared is waited for this long.
const SAVE_WAIT: Duration = Duration::from_secs(10);

/// Runs the explorer until the user leaves.
pub fn run(opening: Opening, theme: Theme, mouse: Mouse) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    let control = JobControl::new()?;
    let screen = Screen::open(mouse)?;
    let clock = Clock::start();
    screen::listen(&sender, &control, clock)?;
    let workers = Workers::new(move || _ = sender.send(Message::WorkDone));
    let mut session = Session {
        app: App::new(opening, theme, Screen::area()?, workers, handout::html),
        screen,
        control,
        clock,
        messages,
        inputs: VecDeque::new(),
        changed_at: Some(Moment::START),
    };
    let ending = session.run();
    session.close();
    match ending? {
        // With the terminal restored, end as the signal would have, so that the caller sees why.
        Some(signal) => signal_hook::low_level::emulate_default_handler(signal),
        None => Ok(()),
    }
}

/// An event that has yet to be applied.
struct Input {
    event: Event,
    arrival: Moment,
}

struct Session {
    app: App,
    screen: Screen,
    control: JobControl,
    clock: Clock,
    messages: Receiver<Message>,
    inputs: VecDeque<Input>,
    /// When the first change that is not yet on the screen happened.
    changed_at: Option<Moment>,
}

impl Session {
    /// Returns the signal that ended it, if one did.
    fn run(&mut self) -> io::Result<Option<i32>> {
        loop {
            self.app.set_time(self.clock.now());
            self.app.refresh();
            self.apply_inputs();
            for effect in self.app.take_effects() {
                match effect {
                    Effect::Quit => return Ok(None),
                    Effect::Suspend => self.suspend(Stop::WholeJob)?,
                    Effect::Copy(text) => clipboard::copy(&text)?,
                }
            }
            if self.is_frame_due() {
                self.changed_at = None;
                // The signal of a resize may be late, or have gone to the shell during a stop.
                self.app.resize(Screen::area()?);
                self.screen.show(self.app.frame())?;
            }
            for message in self.wait_for_messages() {
                match message {
                    Message::Input(event, arrival) => {
                        self.inputs.push_back(Input { event, arrival });
                    }
                    Message::WorkDone => self.note_change(self.clock.now()),
                    Message::Suspend => self.suspend(Stop::ThisProcess)?,
                    Message::Continued => self.suspend(Stop::IfInBackground)?,
                    Message::End(signal) => return Ok(signal),
                }
            }
        }
    }

    fn note_change(&mut self, now: Moment) {
        self.changed_at.get_or_insert(now);
    }

    fn is_frame_due(&self) -> bool {
        let Some(changed_at) = self.changed_at else {
            return false;
        };
        !self.app.context.workers.is_working_since(changed_at)
            || self.clock.now() >= changed_at + FRAME_WAIT
    }

    /// When the loop must come round again, even if nothing arrives.
    fn deadline(&self) -> Option<Moment> {
        let frame = self.changed_at.map(|changed_at| changed_at + FRAME_WAIT);
        let input = self.inputs.front().map(|input| self.held_until(input));
        [frame, input, self.app.next_tick()]
            .into_iter()
            .flatten()
            .min()
    }

    fn wait_for_messages(&self) -> Vec<Message> {
        let first = match self.deadline() {
            Some(deadline) => self
                .messages
                .recv_timeout(deadline.since(self.clock.now()))
                .ok(),
            None => self.messages.recv().ok(),
        };
        // A deadline that has passed changes the screen as finished work does.
        let mut messages = vec![first.unwrap_or(Message::WorkDone)];
        messages.extend(self.messages.try_iter());
        messages
    }

    /// Until when an input waits for the work that it would act on.
    fn held_until(&self, input: &Input) -> Moment {
        match self.app.blocked_since(&input.event) {
            Some(since) => (since + FRAME_WAIT).max(input.arrival + INPUT_WAIT),
            None => input.arrival,
        }
    }

    /// Applies all the input that need not wait, so that a held key costs one frame and builds no
    /// backlog.
    fn apply_inputs(&mut self) {
        while let Some(input) = self.inputs.pop_front() {
            let now = self.clock.now();
            if self.held_until(&input) > now {
                self.inputs.push_front(input);
                return;
            }
            self.app.set_time(now);
            self.app.handle(&input.event);
            self.note_change(now);
        }
    }

    /// Hands the terminal back to the shell, and returns once the program has it again.
    fn suspend(&mut self, stop: Stop) -> io::Result<()> {
        self.screen.lend(|| self.control.stop(stop))?;
        self.app.resize(Screen::area()?);
        self.note_change(self.clock.now());
        Ok(())
    }

    /// Gives the terminal back, lets a save finish, and reports if it could not.
    fn close(self) {
        let Self {
            mut app,
            screen,
            messages,
            clock,
            ..
        } = self;
        drop(screen);
        let was_saving = app.is_saving();
        let deadline = clock.now() + SAVE_WAIT;
        while app.is_saving() && messages.recv_timeout(deadline.since(clock.now())).is_ok() {
            app.refresh();
        }
        crate::files::stop_writing();
        let complaint = if app.is_saving() {
            "The file was not finished, and is as it was."
        } else if was_saving && let Some(Notice::Error(why)) = &app.notice {
            why
        } else {
            return;
        };
        let _ = writeln!(io::stderr(), "{}", crate::notation::printable(complaint));
    }
}
