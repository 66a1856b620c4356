//! A finished frame, for a terminal or for a picture.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

#[derive(PartialEq)]
pub struct Frame {
    pub buffer: Buffer,
    /// The curves of a picture. In a terminal they are dots in the buffer instead.
    pub strokes: Vec<Stroke>,
    /// Where text is being typed.
    pub caret: Option<Position>,
}

/// A curve through points that are measured in cells from the corner of `area`. Only `rows` of
/// it are shown.
#[derive(PartialEq)]
pub struct Stroke {
    pub area: Rect,
    pub rows: Range<f64>,
    pub points: Vec<[f64; 2]>,
    pub style: Style,
}

impl Frame {
    pub fn text(&self) -> String {
        self.buffer
            .area
            .rows()
            .map(|row| self.row_text(row))
            .collect()
    }

    fn row_text(&self, row: Rect) -> String {
        let mut line = String::new();
        let mut x = row.left();
        while x < row.right() {
            let symbol = self.buffer[(x, row.y)].symbol();
            line += symbol;
            // A wide character covers the next cell too.
            x += symbol.width().max(1) as u16;
        }
        line.trim_end().to_owned() + "\n"
    }
}
