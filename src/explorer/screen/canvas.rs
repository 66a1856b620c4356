//! Writing to the frame. Whatever does not fit is cut with a visible mark, and no text can steer
//! the terminal.

use std::ops::Range;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::symbols::merge::MergeStrategy;
use ratatui::widgets::{Block, BorderType, Clear, Widget};
use unicode_width::UnicodeWidthStr;

use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::screen::ascii::ascii_drawing;
use crate::explorer::screen::frame::{Frame, Stroke};
use crate::explorer::screen::layout::LARGEST;
use crate::explorer::screen::text::{head, wrap};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG, Theme};
use crate::explorer::state::scene::Pane;
use crate::notation::{abridged, printable};
use crate::report::document::Charset;

/// No screen is wider, so no more of a text needs looking at.
const WIDEST: usize = LARGEST.width as usize + 1;

#[derive(Clone)]
pub struct Piece {
    pub text: String,
    pub style: Style,
}

impl<T: AsRef<str>> From<(T, Style)> for Piece {
    fn from((text, style): (T, Style)) -> Self {
        Self {
            text: head(text.as_ref(), WIDEST).to_owned(),
            style,
        }
    }
}

/// One row of an area, or nothing if the area is not that tall.
pub fn row(area: Rect, index: usize) -> Rect {
    if index < area.height.into() {
        Rect {
            y: area.y + index as u16,
            height: 1,
            ..area
        }
    } else {
        Rect::ZERO
    }
}

/// Some of the columns of an area.
pub fn columns(area: Rect, start: usize, width: usize) -> Rect {
    let start = start.min(area.width.into()) as u16;
    Rect {
        x: area.x + start,
        width: width.min((area.width - start).into()) as u16,
        ..area
    }
}

pub struct Canvas {
    /// The curves are collected here if it is a picture that is being drawn.
    pub strokes: Option<Vec<Stroke>>,
    /// The pane whose title is picked out.
    pub focus: Option<Pane>,
    buffer: Buffer,
    pub theme: Theme,
    pub caret: Option<Position>,
}

impl Canvas {
    pub fn new(area: Rect, theme: Theme) -> Self {
        // `Buffer::empty` clones one cell, which is much slower than making each.
        let content = (0..area.area()).map(|_| Cell::EMPTY).collect();
        Self {
            buffer: Buffer { area, content },
            theme,
            caret: None,
            focus: None,
            strokes: None,
        }
    }

    pub fn spell(&self, text: &str) -> String {
        self.theme.charset.spell(&printable(text))
    }

    pub fn width(&self, text: &str) -> usize {
        self.spell(text).width()
    }

    pub fn total_width(&self, pieces: &[Piece]) -> usize {
        pieces.iter().map(|piece| self.width(&piece.text)).sum()
    }

    /// Writes from the left of a row, and returns the columns used.
    pub fn line(&mut self, area: Rect, pieces: Vec<Piece>) -> usize {
        let area = area.intersection(self.buffer.area);
        if area.is_empty() {
            return 0;
        }
        let room = usize::from(area.width);
        let mark = self.spell("…");
        let texts: Vec<String> = pieces
            .iter()
            .map(|piece| self.spell(head(&piece.text, room + 2)))
            .collect();
        let is_cut = texts.iter().map(|text| text.width()).sum::<usize>() > room;
        let limit = if is_cut {
            room.saturating_sub(mark.width())
        } else {
            room
        };
        let mut used = 0;
        for (text, piece) in texts.iter().zip(&pieces) {
            let shown = head(text, limit - used);
            self.buffer.set_stringn(
                area.x + used as u16,
                area.y,
                shown,
                limit - used,
                Style::reset().patch(piece.style),
            );
            used += shown.width();
            if shown.len() < text.len() {
                self.buffer.set_stringn(
                    area.x + used as u16,
                    area.y,
                    &mark,
                    room - used,
                    piece.style,
                );
                return room;
            }
        }
        used
    }

    pub fn text(&mut self, area: Rect, text: &str, style: Style) -> usize {
        self.line(area, vec![(text, style).into()])
    }

    pub fn right(&mut self, area: Rect, pieces: Vec<Piece>) {
        let start = usize::from(area.width).saturating_sub(self.total_width(&pieces));
        self.line(columns(area, start, WIDEST), pieces);
    }

    /// Wraps to the area. If it is too long, the last row is cut.
    pub fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        let mut lines = wrap(&self.spell(head(text, 8 * WIDEST)), area.width.into());
        let last_row = usize::from(area.height).saturating_sub(1);
        let rest = lines.split_off(last_row.min(lines.len()));
        lines.push(rest.join(" "));
        for (index, line) in lines.into_iter().enumerate() {
            self.text(row(area, index), &line, style);
        }
    }

    /// Writes a faint remark in place of a pane's contents.
    pub fn note(&mut self, area: Rect, text: &str) {
        self.paragraph(area.inner(Margin::new(1, 0)), text, self.theme.faint());
    }

    /// Puts one symbol of a drawing in a cell of the area.
    pub fn put(&mut self, area: Rect, column: usize, row: usize, symbol: char, style: Style) {
        let area = area.intersection(self.buffer.area);
        if column < area.width.into() && row < area.height.into() {
            let cell = &mut self.buffer[(area.x + column as u16, area.y + row as u16)];
            cell.reset();
            cell.set_char(symbol).set_style(style);
        }
    }

    /// Draws the cursor's line through those cells of a column that hold nothing or a plain line.
    pub fn cursor_line(&mut self, area: Rect, column: Option<usize>) {
        let Some(column) = column else {
            return;
        };
        let line = columns(area, column, 1).intersection(self.buffer.area);
        if line.is_empty() {
            return;
        }
        for at in line.positions() {
            if [" ", "─", "━", "·", "░"].contains(&self.buffer[at].symbol()) {
                self.put(Rect::new(at.x, at.y, 1, 1), 0, 0, '┊', PLAIN);
            }
        }
    }

    pub fn clear(&mut self, area: Rect) {
        Clear.render(area.intersection(self.buffer.area), &mut self.buffer);
    }

    /// The first of the choices that fits in `room` columns.
    pub fn fitting<T: AsRef<str>>(
        &self,
        room: usize,
        choices: impl IntoIterator<Item = T>,
    ) -> Option<T> {
        choices
            .into_iter()
            .find(|text| self.width(text.as_ref()) <= room)
    }

    pub fn restyle(&mut self, area: Rect, style: Style) {
        self.buffer.set_style(area, style);
    }

    pub fn dim(&mut self, area: Rect) {
        let style = self
            .theme
            .faint()
            .remove_modifier(Modifier::all() - Modifier::DIM);
        self.restyle(area, style);
    }

    /// Draws a border around an area, joined to those that it meets.
    pub fn border(&mut self, inside: Rect) {
        let block = Block::bordered()
            .border_style(self.theme.faint())
            .merge_borders(MergeStrategy::Exact);
        let outside = inside.outer(Margin::new(1, 1));
        block.render(outside.intersection(self.buffer.area), &mut self.buffer);
    }

    /// Draws a box with a title and its keys over whatever was there, and returns the inside.
    pub fn window(&mut self, area: Rect, title: &str, keys: &str) -> Rect {
        self.clear(area);
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.theme.accent());
        block.render(area.intersection(self.buffer.area), &mut self.buffer);
        let edges = area.inner(Margin::new(1, 0));
        self.label(row(edges, 0), vec![(title, STRONG).into()]);
        let bottom = usize::from(area.height).max(2) - 1;
        self.aside(row(edges, bottom), [keys], PLAIN);
        area.inner(Margin::new(1, 1))
    }

    /// Writes on a border from the left, and returns what is left of it.
    pub fn label(&mut self, border: Rect, mut pieces: Vec<Piece>) -> Rect {
        pieces.insert(0, (" ", PLAIN).into());
        if self.total_width(&pieces) < border.width.into() {
            pieces.push((" ", PLAIN).into());
        }
        self.clear(columns(border, 0, self.total_width(&pieces)));
        let used = self.line(border, pieces);
        columns(border, used, usize::MAX)
    }

    /// Writes a pane's number and name, picked out if it has the focus, and then the rest of its
    /// title.
    pub fn title(&mut self, border: Rect, pane: Pane, name: &str, rest: Vec<Piece>) -> Rect {
        let has_focus = self.focus == Some(pane);
        let focused = SELECTED.patch(STRONG);
        let number_style = if has_focus { focused } else { self.theme.key() };
        let name_style = if has_focus { focused } else { PLAIN };
        let key = self.theme.hint(format!("{} ", pane as usize + 1));
        let mut pieces = vec![(key, number_style).into(), (name, name_style).into()];
        pieces.extend(rest);
        self.label(border, pieces)
    }

    /// Writes the first choice that fits at the right end of a border, and returns what is left of
    /// the border.
    pub fn aside<T: AsRef<str>>(
        &mut self,
        border: Rect,
        choices: impl IntoIterator<Item = T>,
        style: Style,
    ) -> Rect {
        let Some(text) = self.fitting(usize::from(border.width).saturating_sub(2), choices) else {
            return border;
        };
        let start = usize::from(border.width).saturating_sub(self.width(text.as_ref()) + 2);
        self.label(
            columns(border, start, usize::MAX),
            vec![(text, style).into()],
        );
        columns(border, 0, start)
    }

    /// Draws arrows on the border to the right of an area, where there is more to scroll to.
    pub fn scroll_marks(&mut self, inside: Rect, shown: Range<usize>, total: usize) {
        let border = Rect {
            x: inside.right(),
            width: 1,
            ..inside
        };
        if shown.start > 0 {
            self.put(border, 0, 0, '▲', self.theme.key());
        }
        if shown.end < total {
            let bottom = usize::from(inside.height).saturating_sub(1);
            self.put(border, 0, bottom, '▼', self.theme.key());
        }
    }

    /// Leaves out the middle of `text`, if need be, so that it takes at most `width` columns once
    /// spelt.
    pub fn abridged(&self, text: &str, width: usize) -> String {
        let text = self.theme.charset.spell(text);
        if text.chars().count() <= width {
            text
        } else {
            abridged(&text, width.saturating_sub(self.width("…") - 1))
        }
    }

    /// A long number with the digits that change across the view picked out.
    pub fn deep_number(&self, number: &DeepNumber, width: usize) -> Vec<Piece> {
        let differing = self.abridged(&number.differing, width / 2);
        let shared = self.abridged(
            &number.shared,
            width.saturating_sub(self.width(&differing) + number.tail.len()),
        );
        let picked_out = self.theme.root().add_modifier(Modifier::UNDERLINED);
        vec![
            (shared, PLAIN).into(),
            (differing, picked_out).into(),
            (&number.tail, PLAIN).into(),
        ]
    }

    pub fn finish(mut self) -> Frame {
        if self.theme.charset == Charset::Ascii {
            for cell in &mut self.buffer.content {
                if let Some(symbol) = cell.symbol().chars().next()
                    && !symbol.is_ascii()
                {
                    cell.set_char(ascii_drawing(symbol));
                }
            }
        }
        Frame {
            buffer: self.buffer,
            strokes: self.strokes.unwrap_or_default(),
            caret: self.caret,
        }
    }
}
