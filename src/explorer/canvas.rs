//! Writing to the frame. Whatever does not fit is cut with a visible mark, and no text can steer the terminal.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Clear, Widget};
use unicode_width::UnicodeWidthStr;

use crate::document::Charset;
use crate::explorer::app::{App, LARGEST};
use crate::explorer::panes::Frame;
use crate::explorer::panes::plot::y_axis::DeepNumber;
use crate::explorer::scene::Pane;
use crate::explorer::text::{head, wrap};
use crate::explorer::theme::{PLAIN, STRONG, Theme};
use crate::notation::{abridged, printable};

/// No screen is wider, so no more of a text needs looking at.
const WIDEST: usize = LARGEST.width as usize + 1;

#[derive(Clone)]
pub struct Piece {
    pub text: String,
    pub style: Style,
}

impl<T: AsRef<str>> From<(T, Style)> for Piece {
    fn from((text, style): (T, Style)) -> Self {
        Self { text: head(text.as_ref(), WIDEST).to_owned(), style }
    }
}

/// One row of an area, or nothing if the area is not that tall.
pub fn row(area: Rect, index: usize) -> Rect {
    if index < area.height.into() { Rect { y: area.y + index as u16, height: 1, ..area } } else { Rect::ZERO }
}

/// Some of the columns of an area.
pub fn columns(area: Rect, start: usize, width: usize) -> Rect {
    let start = start.min(area.width.into()) as u16;
    Rect { x: area.x + start, width: width.min((area.width - start).into()) as u16, ..area }
}

#[derive(Clone, Copy)]
pub enum Corner {
    TopRight,
    BottomLeft,
    BottomRight,
}

pub struct Canvas {
    buffer: Buffer,
    pub theme: Theme,
    pub caret: Option<Position>,
}

impl Canvas {
    pub fn new(area: Rect, theme: Theme) -> Self {
        Self { buffer: Buffer::empty(area), theme, caret: None }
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
        let (room, mark) = (if area.is_empty() { 0 } else { usize::from(area.width) }, self.spell("…"));
        let texts: Vec<String> = pieces.iter().map(|piece| self.spell(&piece.text)).collect();
        let is_cut = texts.iter().map(|text| text.width()).sum::<usize>() > room;
        let (limit, mut used) = (if is_cut { room.saturating_sub(mark.width()) } else { room }, 0);
        for (text, piece) in texts.iter().zip(&pieces).filter(|_| room > 0) {
            let shown = head(text, limit - used);
            self.buffer.set_stringn(area.x + used as u16, area.y, shown, limit - used, piece.style);
            used += shown.width();
            if shown.len() < text.len() {
                self.buffer.set_stringn(area.x + used as u16, area.y, &mark, room - used, piece.style);
                return room;
            }
        }
        used
    }

    pub fn text(&mut self, area: Rect, text: &str, style: Style) -> usize {
        self.line(area, vec![(text, style).into()])
    }

    pub fn right(&mut self, area: Rect, pieces: Vec<Piece>) {
        self.line(columns(area, usize::from(area.width).saturating_sub(self.total_width(&pieces)), WIDEST), pieces);
    }

    /// Wraps to the area. If it is too long, the last row is cut.
    pub fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        let mut lines = wrap(&self.spell(head(text, 8 * WIDEST)), area.width.into());
        let rest = lines.split_off(lines.len().min(usize::from(area.height).saturating_sub(1)));
        for (index, line) in lines.into_iter().chain([rest.join(" ")]).enumerate() {
            self.text(row(area, index), &line, style);
        }
    }

    /// A faint remark in place of a pane's contents.
    pub fn note(&mut self, area: Rect, text: &str) {
        self.paragraph(area.inner(Margin::new(1, 0)), text, self.theme.faint());
    }

    /// One symbol of a drawing, in a cell of the area.
    pub fn put(&mut self, area: Rect, column: usize, row: usize, symbol: char, style: Style) {
        if column < area.width.into() && row < area.height.into() {
            let cell = &mut self.buffer[(area.x + column as u16, area.y + row as u16)];
            cell.reset();
            cell.set_char(symbol).set_style(style);
        }
    }

    pub fn restyle(&mut self, area: Rect, style: Style) {
        self.buffer.set_style(area, style);
    }

    pub fn dim(&mut self, area: Rect) {
        self.restyle(
            area,
            self.theme.faint().remove_modifier(ratatui::style::Modifier::all() - ratatui::style::Modifier::DIM),
        );
    }

    /// Draws a border with a title over whatever was there, and returns the inside.
    pub fn frame(&mut self, area: Rect, border: BorderType, style: Style, mut title: Vec<Piece>) -> Rect {
        Clear.render(area, &mut self.buffer);
        Block::bordered().border_type(border).border_style(style).render(area, &mut self.buffer);
        title.insert(0, (" ", PLAIN).into());
        title.push((" ", PLAIN).into());
        let top = row(area.inner(Margin::new(1, 0)), 0);
        self.restyle(columns(top, 0, self.total_width(&title)), Style::reset());
        self.line(top, title);
        area.inner(Margin::new(1, 1))
    }

    /// The focused pane has a heavy border.
    pub fn pane(&mut self, app: &App, pane: Pane, mut title: Vec<Piece>) -> Rect {
        let has_focus = app.scene.display.focus == pane && app.editing.is_none();
        let (border, style) =
            if has_focus { (BorderType::Thick, self.theme.accent()) } else { (BorderType::Plain, self.theme.faint()) };
        title.insert(0, (format!("{} ", pane as usize + 1), self.theme.key()).into());
        title.iter_mut().filter(|_| has_focus).for_each(|piece| piece.style = piece.style.patch(STRONG));
        self.frame(app.layout.panes[&pane], border, style, title)
    }

    /// Writes on the border of an area.
    pub fn corner(&mut self, area: Rect, corner: Corner, mut pieces: Vec<Piece>) {
        pieces.insert(0, (" ", PLAIN).into());
        pieces.push((" ", PLAIN).into());
        let (edges, width) = (area.inner(Margin::new(1, 0)), self.total_width(&pieces));
        let edge = row(edges, if let Corner::TopRight = corner { 0 } else { usize::from(area.height).max(2) - 1 });
        let place = columns(
            edge,
            if let Corner::BottomLeft = corner { 0 } else { usize::from(edge.width).saturating_sub(width) },
            width,
        );
        self.restyle(place, Style::reset());
        self.line(place, pieces);
    }

    /// Arrows on the right border, where there is more to scroll to.
    pub fn scroll_marks(&mut self, area: Rect, shown: std::ops::Range<usize>, total: usize) {
        let (right, bottom) = (usize::from(area.width).saturating_sub(1), usize::from(area.height).saturating_sub(2));
        for (row, arrow, is_more) in [(1, '▲', shown.start > 0), (bottom, '▼', shown.end < total)] {
            if is_more && area.height > 2 {
                self.put(area, right, row, arrow, self.theme.key());
            }
        }
    }

    /// `text` with its middle left out, if need be, so that it takes at most `width` columns once spelt.
    pub fn abridged(&self, text: &str, width: usize) -> String {
        let text = self.theme.charset.spell(text);
        if text.chars().count() <= width { text } else { abridged(&text, width.saturating_sub(self.width("…") - 1)) }
    }

    /// A long number with the digits that change across the view picked out.
    pub fn deep_number(&self, number: &DeepNumber, width: usize) -> Vec<Piece> {
        let differing = self.abridged(&number.differing, width / 2);
        let shared = self.abridged(&number.shared, width.saturating_sub(self.width(&differing) + number.tail.len()));
        let picked_out = self.theme.root().add_modifier(ratatui::style::Modifier::UNDERLINED);
        vec![(shared, PLAIN).into(), (differing, picked_out).into(), (&number.tail, PLAIN).into()]
    }

    pub fn finish(mut self) -> Frame {
        if self.theme.charset == Charset::Ascii {
            for cell in &mut self.buffer.content {
                cell.symbol().chars().next().filter(|c| !c.is_ascii()).map(|c| cell.set_char(ascii_drawing(c)));
            }
        }
        Frame { buffer: self.buffer, caret: self.caret }
    }
}

fn ascii_drawing(symbol: char) -> char {
    match symbol {
        '─' | '−' => '-',
        '━' => '=',
        '│' | '┃' | '├' | '┼' => '|',
        '┊' => ':',
        '●' | '◆' => '*',
        '◉' => '@',
        '○' => 'o',
        '↕' | '▲' => '^',
        '▼' => 'v',
        '▸' => '>',
        '·' => '.',
        // Braille: by which of the four rows have dots.
        '\u{2800}'..='\u{28ff}' => match [0x09, 0x12, 0x24, 0xc0].map(|row| u32::from(symbol) & row != 0) {
            [true, _, _, true] => '|',
            [true, _, true, _] | [_, true, _, true] => ':',
            [true, ..] => '\'',
            [_, true, ..] => '~',
            _ => '.',
        },
        _ => '+',
    }
}
