//! The help page: the keys that matter most, and what the marks mean.

use crate::explorer::input::hints::{HINTS, Hint};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::PLAIN;

const WIDTH: u16 = 60;

const MARK_LEGEND: [&str; 2] = [
    "● root   ◉ multiple   2 two in a column   ○ near miss",
    "↕ sign change   x− just left of x   x+ just right",
];

const COUNT_LEGEND: [&str; 2] = [
    "V counts the sign changes down the chain. It drops by",
    "one at each root, so V(a) − V(b) roots lie in (a, b].",
];

fn keys() -> impl Iterator<Item = &'static Hint> {
    HINTS.iter().filter(|hint| !hint.line.is_empty())
}

fn height() -> usize {
    keys().count() + MARK_LEGEND.len() + COUNT_LEGEND.len()
}

pub fn last_scroll(layout: &Layout) -> usize {
    height().saturating_sub(layout.screen.height.saturating_sub(2).into())
}

pub fn draw(canvas: &mut Canvas, layout: &Layout, scroll: usize) {
    let area = layout.overlay(WIDTH, height() as u16 + 2);
    let inside = canvas.window(area, "Keys", "Esc closes");
    let line = |index: usize| columns(row(inside, index.wrapping_sub(scroll)), 1, usize::MAX);
    let mut index = 0;
    for hint in keys() {
        canvas.text(line(index), &hint.keys(), canvas.theme.key());
        canvas.text(columns(line(index), 7, usize::MAX), hint.line, PLAIN);
        index += 1;
    }
    for text in MARK_LEGEND {
        canvas.text(line(index), text, canvas.theme.root());
        index += 1;
    }
    for text in COUNT_LEGEND {
        canvas.text(line(index), text, PLAIN);
        index += 1;
    }
    let shown = scroll..scroll + usize::from(inside.height);
    canvas.scroll_marks(inside, shown, height());
}
