//! The list of lessons and examples, on the opening screen or as an overlay.

use ratatui::layout::{Margin, Position, Rect};
use ratatui::widgets::BorderType;

use crate::explorer::app::{App, Overlay};
use crate::explorer::canvas::{Canvas, Corner, columns, row};
use crate::explorer::examples::{ENTRIES, Example};
use crate::explorer::theme::{PLAIN, SELECTED, STRONG};

const WIDTH: u16 = 78;
const TITLE_WIDTH: usize = 38;

/// Where the entries go, and which is selected, if the list is on the screen.
fn list(app: &App) -> Option<(Rect, Option<usize>)> {
    match &app.overlay {
        Some(Overlay::Menu { selected }) => Some((overlay_area(app).inner(Margin::new(1, 1)), Some(*selected))),
        Some(_) => None,
        None => {
            let (body, picked) = (app.layout.body, app.editing.as_ref().filter(|_| app.shows_welcome())?.picked);
            let top = if usize::from(body.height) >= ENTRIES.len() + 3 { 3 } else { 0 };
            Some((Rect { y: body.y + top, height: body.height - top, width: body.width.min(WIDTH), ..body }, picked))
        }
    }
}

fn overlay_area(app: &App) -> Rect {
    app.layout.overlay(WIDTH, ENTRIES.len() as u16 + 2)
}

fn first_entry(area: Rect, selected: Option<usize>) -> usize {
    selected.map_or(0, |selected| (selected + 1).saturating_sub(area.height.into()))
}

pub fn entry_at(app: &App, at: Position) -> Option<usize> {
    let (area, selected) = list(app).filter(|(area, _)| area.contains(at))?;
    Some(first_entry(area, selected) + usize::from(at.y - area.y)).filter(|&index| index < ENTRIES.len())
}

fn draw_list(canvas: &mut Canvas, app: &App) {
    let Some((area, selected)) = list(app) else { return };
    for (position, (index, entry)) in ENTRIES.iter().enumerate().skip(first_entry(area, selected)).enumerate() {
        let line = row(area, position);
        canvas.text(columns(line, 2, TITLE_WIDTH), entry.title, PLAIN);
        let (text, style) = match entry.example {
            Example::Polynomial(text) => (text, canvas.theme.accent()),
            Example::Lesson { .. } => ("a lesson, played with PageDown", canvas.theme.root()),
        };
        canvas.text(columns(line, TITLE_WIDTH + 3, usize::MAX), text, style);
        if selected == Some(index) {
            canvas.restyle(line, ratatui::style::Style::reset().patch(SELECTED));
        }
    }
}

pub fn draw_welcome(canvas: &mut Canvas, app: &App) {
    if list(app).is_some_and(|(area, _)| area.y > app.layout.body.y) {
        canvas.text(row(app.layout.body, 1), " Type a polynomial, such as x^3 - 2x + 1, or pick one of these:", STRONG);
    }
    if app.overlay.is_none() {
        draw_list(canvas, app);
    }
}

pub fn draw_overlay(canvas: &mut Canvas, app: &App, selected: usize) {
    let (area, theme) = (overlay_area(app), canvas.theme);
    let inner = canvas.frame(area, BorderType::Rounded, theme.accent(), vec![("Lessons and examples", STRONG).into()]);
    draw_list(canvas, app);
    let first = first_entry(inner, Some(selected));
    canvas.scroll_marks(area, first..first + usize::from(inner.height), ENTRIES.len());
    canvas.corner(area, Corner::BottomRight, vec![("↑↓ select  Enter opens  Esc closes", PLAIN).into()]);
}
