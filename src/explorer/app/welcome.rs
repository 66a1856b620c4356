//! The opening screen: what the program is, and the way into its first lesson.

use ratatui::layout::Rect;

use super::operation::Operation;
use super::state::App;
use crate::explorer::lesson::examples;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::PLAIN;

/// The longest comes first.
const INTRODUCTIONS: [&str; 3] = [
    "sturm counts and finds the real roots of a polynomial, and shows the proof.",
    "sturm finds a polynomial’s real roots, and shows why.",
    "sturm finds real roots.",
];

pub const INVITATION: &str = "Enter starts the first lesson: why Sturm’s theorem works.";

impl App {
    /// Whether nothing is typed or picked on the opening screen, so that Enter starts a lesson.
    pub(super) fn offers_first_lesson(&self) -> bool {
        let Some(editing) = &self.formula_editor.editing else {
            return false;
        };
        self.shows_welcome() && editing.draft.is_none() && editing.picked.is_none()
    }

    pub(super) fn start_first_lesson(&mut self) {
        if let Some((_, text)) = examples::lessons().next() {
            self.start(Operation::OpenBuiltIn(text));
        }
    }

    pub(super) fn draw_welcome(&self, canvas: &mut Canvas) {
        let line = columns(row(self.context.layout.body, 0), 1, usize::MAX);
        if let Some(introduction) = canvas.fitting(line.width.into(), INTRODUCTIONS) {
            canvas.text(line, introduction, PLAIN);
        }
        self.draw_menu(canvas);
    }

    /// The examples stand between the introduction and the last line of the status.
    pub(super) fn room_for_examples(&self) -> Rect {
        let layout = &self.context.layout;
        let top = layout.body.y + 1;
        let bottom = layout.body.bottom().max(layout.footer.y.saturating_sub(1));
        Rect {
            y: top,
            height: bottom.saturating_sub(top),
            ..layout.body
        }
    }
}
