//! The help overlay, from the table of keys.

use ratatui::layout::Rect;
use ratatui::widgets::BorderType;

use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Corner, columns, row};
use crate::explorer::commands::{Entry, GROUPS, Group};
use crate::explorer::theme::{PLAIN, STRONG};

const COLUMN_WIDTH: u16 = 39;
const KEY_WIDTH: usize = 6;

const LEGEND: [&str; 2] = ["● root  ◉ multiple root  ○ near miss", "2 roots in a column  ↕ sign change"];

enum Line {
    Title(&'static str),
    Keys(&'static Entry),
    Legend(&'static str),
}

/// Two columns if they fit.
fn text_columns(screen: Rect) -> Vec<Vec<Line>> {
    let count = if screen.width >= 2 * COLUMN_WIDTH + 2 { 2 } else { 1 };
    let lines =
        |group: &'static Group| std::iter::once(Line::Title(group.title)).chain(group.entries.iter().map(Line::Keys));
    let column = |(groups, legend): (&'static [Group], &[&'static str])| {
        groups.iter().flat_map(lines).chain(legend.iter().copied().map(Line::Legend)).collect()
    };
    GROUPS.chunks(GROUPS.len() / count).zip(LEGEND.chunks(LEGEND.len() / count)).map(column).collect()
}

pub fn help_height(screen: Rect) -> usize {
    text_columns(screen).iter().map(Vec::len).max().unwrap_or(0)
}

pub fn draw(canvas: &mut Canvas, app: &App, scroll: usize) {
    let (text, height, theme) = (text_columns(app.layout.screen), help_height(app.layout.screen), canvas.theme);
    let area = app.layout.overlay(text.len() as u16 * COLUMN_WIDTH + 2, height as u16 + 2);
    let inner = canvas.frame(area, BorderType::Rounded, theme.accent(), vec![("Keys", STRONG).into()]);
    for (index, lines) in text.iter().enumerate() {
        let column = columns(inner, index * usize::from(COLUMN_WIDTH) + 1, usize::from(COLUMN_WIDTH) - 1);
        for (position, line) in lines.iter().skip(scroll).enumerate() {
            let line_area = row(column, position);
            match line {
                Line::Title(title) => canvas.text(line_area, title, theme.root()),
                Line::Legend(text) => canvas.text(line_area, text, theme.accent()),
                Line::Keys(entry) => {
                    canvas.text(line_area, entry.label, theme.key());
                    canvas.text(columns(line_area, KEY_WIDTH, usize::MAX), entry.help, PLAIN)
                }
            };
        }
    }
    canvas.scroll_marks(area, scroll..scroll + usize::from(inner.height), height);
    canvas.corner(area, Corner::BottomRight, vec![("Esc", theme.key()).into(), (" closes", PLAIN).into()]);
}
