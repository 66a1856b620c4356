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
        let of_item = |(index, item): (usize, &Item)| {
            let is_first = self.items[..index]
                .last()
                .map_or("", |before| before.heading)
                != item.heading;
            is_first
                .then_some(Line::Heading(item.heading))
                .into_iter()
                .chain([Line::Item(index)])
        };
        self.items.iter().enumerate().flat_map(of_item).collect()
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
        let line = area
            .contains(at)
            .then(|| self.first_line(area) + usize::from(at.y - area.y))?;
        if let Line::Item(index) = self.lines().get(line)? {
            Some(*index)
        } else {
            None
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (lines, first) = (self.lines(), self.first_line(area));
        let detailed = self.items.iter().filter(|item| !item.detail.is_empty());
        let title_width = detailed
            .map(|item| canvas.width(&item.title))
            .max()
            .unwrap_or(0)
            .min(usize::from(area.width) * 3 / 5);
        for (position, entry) in lines.iter().skip(first).enumerate() {
            let line = row(area, position);
            match *entry {
                Line::Heading(heading) => {
                    _ = canvas.text(columns(line, 1, usize::MAX), heading, STRONG)
                }
                Line::Item(index) => {
                    let Item {
                        title,
                        detail,
                        heading,
                    } = &self.items[index];
                    let indent = if heading.is_empty() { 1 } else { 3 };
                    canvas.text(
                        columns(
                            line,
                            indent,
                            if detail.is_empty() {
                                usize::MAX
                            } else {
                                title_width
                            },
                        ),
                        title,
                        PLAIN,
                    );
                    canvas.text(
                        columns(line, indent + title_width + 2, usize::MAX),
                        detail,
                        canvas.theme.accent(),
                    );
                    if self.selected == Some(index) {
                        canvas.restyle(line, Style::reset().patch(SELECTED));
                    }
                }
            }
        }
        canvas.scroll_marks(area, first..first + usize::from(area.height), lines.len());
    }
}
