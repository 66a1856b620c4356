//! Drives the explorer in tests.

use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use ratatui::layout::{Position, Rect, Size};
use tui_input::InputRequest;

use crate::explorer::app::{App, Opening};
use crate::explorer::input::event::{Event, Gesture, Key};
use crate::explorer::jobs::worker::Workers;
use crate::explorer::model::tree::outline::Outline;
use crate::explorer::{Colours, Formula, Medium, Theme, handout};
use crate::report::document::Charset;

const THEME: Theme = Theme {
    charset: Charset::Unicode,
    colours: Colours::Palette,
    medium: Medium::Terminal,
};

/// The explorer without a terminal. Each event is followed to the end of all the work that it
/// starts.
pub struct Driver {
    pub app: App,
    messages: Receiver<()>,
}

impl Driver {
    pub fn open(opening: Opening) -> Self {
        let (sender, messages) = mpsc::channel();
        let workers = Workers::new(move || _ = sender.send(()));
        let app = App::new(
            opening,
            THEME,
            Rect::new(0, 0, 80, 24),
            workers,
            handout::html,
        );
        let mut driver = Self { app, messages };
        driver.settle();
        driver
    }

    pub fn on(text: &str) -> Self {
        Self::open(Opening::Formula {
            formula: Formula {
                text: text.to_owned(),
                ..Formula::default()
            },
            place: None,
            note: None,
        })
    }

    pub fn settle(&mut self) {
        while self.app.context.workers.is_busy() {
            self.messages
                .recv_timeout(Duration::from_secs(120))
                .expect("a running job reports back");
            self.app.refresh();
        }
        assert!(!self.app.context.workers.has_failed());
    }

    pub fn send(&mut self, event: Event) -> &mut Self {
        self.app.handle(&event);
        self.settle();
        self
    }

    /// Arrows, ⏎, ⎋, ⇥, ⇞ and ⇟ stand for those keys, and ⌫ for Ctrl-U.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for c in keys.chars() {
            self.send(key(c));
        }
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.send(Event::Resize(Size::new(columns, rows)))
    }

    pub fn mouse(&mut self, gesture: Gesture, column: u16, row: u16) -> &mut Self {
        self.send(Event::Pointer(gesture, Position::new(column, row)))
    }

    pub fn screen(&self) -> String {
        self.app.frame().text()
    }

    /// The characters in an area of the screen, row by row.
    pub fn rows_of(&self, area: Rect) -> Vec<Vec<char>> {
        let buffer = self.app.frame().buffer;
        let characters = |row: Rect| {
            row.positions()
                .flat_map(|at| buffer[at].symbol().chars())
                .collect()
        };
        area.rows().map(characters).collect()
    }

    /// The caption as it stands on the screen, without its line breaks.
    pub fn caption(&self) -> String {
        let rows = self.rows_of(self.app.context.layout.caption).join(&' ');
        String::from_iter(rows)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Line breaks and runs of spaces in the screen count as one space.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        let words: Vec<&str> = screen.split_whitespace().collect();
        assert!(words.join(" ").contains(text), "no {text:?} in\n{screen}");
        self
    }

    #[track_caller]
    pub fn hides(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "{text:?} in\n{screen}");
        self
    }

    pub fn outline(&self) -> &Outline {
        self.app.context.model.tree.outline.as_ref().unwrap()
    }

    pub fn cursor(&self) -> crate::real::Point {
        self.app.context.scene.cursor.as_deref().cloned().unwrap()
    }
}

pub fn key(c: char) -> Event {
    let key = match c {
        '⌫' => return Event::Edit(InputRequest::DeleteLine),
        '←' => Key::Left,
        '→' => Key::Right,
        '↑' => Key::Up,
        '↓' => Key::Down,
        '⏎' => Key::Enter,
        '⎋' => Key::Esc,
        '⇥' => Key::Tab,
        '⇞' => Key::PageUp,
        '⇟' => Key::PageDown,
        _ => Key::Char(c),
    };
    Event::Key(key)
}
