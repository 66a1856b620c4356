//! A list to pick from, under headings.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};

pub const WIDTH: u16 = 78;

pub struct Item {
    pub heading: &'static str,
    pub title: String,
    pub detail: String,
}

enum Line {
    Heading(&'static str),
    Item(usize),
}

pub struct Menu {
    pub items: Vec<Item>,
    pub selected: Option<usize>,
}

impl Menu {
    fn lines(&self) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut heading = "";
        for (index, item) in self.items.iter().enumerate() {
            if item.heading != heading {
                heading = item.heading;
                lines.push(Line::Heading(heading));
            }
            lines.push(Line::Item(index));
        }
        lines
    }

    pub fn height(&self) -> usize {
        self.lines().len()
    }

    fn first_line(&self, area: Rect) -> usize {
        let selected = self
            .lines()
            .iter()
            .position(|line| matches!(line, &Line::Item(index) if Some(index) == self.selected));
        selected.map_or(0, |line| (line + 1).saturating_sub(area.height.into()))
    }

    pub fn item_at(&self, area: Rect, at: Position) -> Option<usize> {
        if !area.contains(at) {
            return None;
        }
        let line = self.first_line(area) + usize::from(at.y - area.y);
        match self.lines().get(line)? {
            Line::Item(index) => Some(*index),
            Line::Heading(_) => None,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let lines = self.lines();
        let first = self.first_line(area);
        let title_width = self.title_width(canvas, area);
        for (position, entry) in lines.iter().skip(first).enumerate() {
            let line = row(area, position);
            match *entry {
                Line::Heading(heading) => {
                    canvas.text(columns(line, 1, usize::MAX), heading, STRONG);
                }
                Line::Item(index) => {
                    self.items[index].draw(canvas, line, title_width);
                    if self.selected == Some(index) {
                        canvas.restyle(line, Style::reset().patch(SELECTED));
                    }
                }
            }
        }
        canvas.scroll_marks(area, first..first + usize::from(area.height), lines.len());
    }

    /// The titles that have a detail beside them share a column of this width.
    fn title_width(&self, canvas: &Canvas, area: Rect) -> usize {
        let detailed = self.items.iter().filter(|item| !item.detail.is_empty());
        let widest = detailed.map(|item| canvas.width(&item.title)).max();
        widest.unwrap_or(0).min(usize::from(area.width) * 3 / 5)
    }
}

impl Item {
    fn draw(&self, canvas: &mut Canvas, line: Rect, title_width: usize) {
        let indent = if self.heading.is_empty() { 1 } else { 3 };
        if self.detail.is_empty() {
            canvas.text(columns(line, indent, usize::MAX), &self.title, PLAIN);
            return;
        }
        canvas.text(columns(line, indent, title_width), &self.title, PLAIN);
        let rest = columns(line, indent + title_width + 2, usize::MAX);
        canvas.text(rest, &self.detail, canvas.theme.accent());
    }
}
