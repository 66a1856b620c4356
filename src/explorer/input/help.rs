//! The help page: the keys that matter most, and what the marks mean.

use crate::explorer::input::hints::{HINTS, Hint};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::PLAIN;

const WIDTH: u16 = 60;

const LEGEND: [&str; 4] = [
    "● root   ◉ multiple   2 two in a column   ○ near miss",
    "↕ sign change   x− just left of x   x+ just right",
    "V counts the sign changes down the chain. It drops by",
    "one at each root, so V(a) − V(b) roots lie in (a, b].",
];

fn keys() -> impl Iterator<Item = &'static Hint> {
    HINTS.iter().filter(|hint| !hint.line.is_empty())
}

fn height() -> usize {
    keys().count() + LEGEND.len()
}

pub fn last_scroll(layout: &Layout) -> usize {
    height().saturating_sub(layout.screen.height.saturating_sub(2).into())
}

pub fn draw(canvas: &mut Canvas, layout: &Layout, scroll: usize) {
    let inside = canvas.window(
        layout.overlay(WIDTH, height() as u16 + 2),
        "Keys",
        "Esc closes",
    );
    let line = |index: usize| columns(row(inside, index.wrapping_sub(scroll)), 1, usize::MAX);
    for (index, hint) in keys().enumerate() {
        canvas.text(line(index), &hint.keys(), canvas.theme.key());
        canvas.text(columns(line(index), 7, usize::MAX), hint.line, PLAIN);
    }
    for (index, text) in LEGEND.iter().enumerate() {
        canvas.text(
            line(keys().count() + index),
            text,
            if index < 2 {
                canvas.theme.root()
            } else {
                PLAIN
            },
        );
    }
    canvas.scroll_marks(
        inside,
        scroll..scroll + usize::from(inside.height),
        height(),
    );
}
