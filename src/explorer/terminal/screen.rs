//! Taking over the terminal, and giving it back whatever happens.

use std::io::{self, Write};
use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::clock::Clock;
use super::events;
use super::job_control::{self, JobControl};
use super::message::Message;
use super::windows_keys::WindowsKeys;
use crate::explorer::input::event::Event;
use crate::explorer::screen::frame::Frame;

#[derive(Clone, Copy, PartialEq)]
pub enum Mouse {
    Captured,
    Free,
}

/// The terminal, in the explorer's modes until this is dropped.
///
/// Frames are compared and sent here, because ratatui's own `Terminal` aborts when dropped after a
/// hang-up.
pub struct Screen {
    mouse: Mouse,
    shown: Option<Frame>,
}

fn restore() {
    // If the terminal is gone, there is nothing left to restore.
    // On Windows, freeing a mouse that was never captured fails, which must not stop the rest.
    let _ = execute!(io::stdout(), DisableMouseCapture);
    let _ = execute!(
        io::stdout(),
        DisableBracketedPaste,
        style::ResetColor,
        LeaveAlternateScreen,
        cursor::Show
    );
    // From the background this would stop the process, and the shell has set its own modes by then.
    if !job_control::is_in_background() {
        let _ = terminal::disable_raw_mode();
    }
}

impl Screen {
    pub fn open(mouse: Mouse) -> io::Result<Self> {
        let owner = thread::current().id();
        let report = std::panic::take_hook();
        // A fault on another thread fails one job, which the screen reports. Only one on this
        // thread is the end.
        std::panic::set_hook(Box::new(move |panic| {
            if thread::current().id() == owner {
                restore();
                report(panic);
            }
        }));
        let mut screen = Self { mouse, shown: None };
        screen.enter()?;
        Ok(screen)
    }

    fn enter(&mut self) -> io::Result<()> {
        self.shown = None;
        // After a stop, crossterm may still think that the terminal is raw.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        execute!(
            io::stdout(),
            EnterAlternateScreen,
            EnableBracketedPaste,
            cursor::Hide
        )?;
        if self.mouse == Mouse::Captured {
            execute!(io::stdout(), EnableMouseCapture)?;
        }
        Ok(())
    }

    /// Leaves the terminal as it was found while `borrower` runs.
    pub fn lend(&mut self, borrower: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
        restore();
        borrower()?;
        self.enter()
    }

    pub fn area() -> io::Result<Rect> {
        terminal::size().map(|(columns, rows)| Rect::new(0, 0, columns, rows))
    }

    /// Sends what differs from the last frame, in one write.
    pub fn show(&mut self, frame: Frame) -> io::Result<()> {
        let old_caret = self.shown.as_ref().and_then(|shown| shown.caret);
        let mut bytes = Vec::new();
        let previous = match self.shown.take() {
            Some(shown) if shown.buffer.area == frame.buffer.area => shown.buffer,
            _ => {
                queue!(bytes, Clear(ClearType::All))?;
                Buffer::empty(frame.buffer.area)
            }
        };
        let changes = previous.diff(&frame.buffer);
        if bytes.is_empty() && changes.is_empty() && old_caret == frame.caret {
            self.shown = Some(frame);
            return Ok(());
        }
        CrosstermBackend::new(&mut bytes).draw(changes.into_iter())?;
        match frame.caret {
            Some(caret) => queue!(bytes, cursor::MoveTo(caret.x, caret.y), cursor::Show)?,
            None => queue!(bytes, cursor::Hide)?,
        }
        self.shown = Some(frame);
        io::stdout().write_all(&bytes)?;
        io::stdout().flush()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // After a panic the hook has done it, and doing it again would move the cursor over the
        // message.
        if !thread::panicking() {
            restore();
        }
    }
}

/// Starts the threads that turn input and signals into messages.
pub fn listen(messages: &Sender<Message>, control: &JobControl, clock: Clock) -> io::Result<()> {
    // On a closed terminal `read` spins for ever, so it gets a thread that the hang-up signal need
    // not wait for.
    let sender = messages.clone();
    thread::Builder::new().spawn(move || {
        let mut windows_keys = WindowsKeys::default();
        while let Ok(events) = read_events(&mut windows_keys) {
            for event in events {
                sender.send(Message::Input(event, clock.now()))?;
            }
        }
        sender.send(Message::End(None))
    })?;
    control.listen(messages.clone())
}

fn read_events(windows_keys: &mut WindowsKeys) -> io::Result<Vec<Event>> {
    if cfg!(windows) {
        return windows_keys.read();
    }
    Ok(Vec::from_iter(events::translate(event::read()?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs only as the child of the test below.
    #[test]
    #[ignore = "needs a terminal of its own"]
    fn panics_inside_the_screen() {
        let _screen = Screen::open(Mouse::Captured).unwrap();
        panic!("on purpose");
    }

    #[test]
    #[cfg(unix)]
    fn a_panic_gives_the_terminal_back_before_its_message() {
        let pair = portable_pty::native_pty_system()
            .openpty(Default::default())
            .unwrap();
        let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["--ignored", "--nocapture", "panics_inside_the_screen"]);
        let cooked = pair.master.get_termios();
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        // The read ends with an error once the child has gone.
        let _ = io::Read::read_to_end(&mut pair.master.try_clone_reader().unwrap(), &mut output);
        let output = String::from_utf8_lossy(&output);
        assert!(!child.wait().unwrap().success());
        assert!(pair.master.get_termios() == cooked);
        assert!(
            output.find("\x1b[?1049l").unwrap() < output.find("on purpose").unwrap(),
            "{output:?}"
        );
    }
}
