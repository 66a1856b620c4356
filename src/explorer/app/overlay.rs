//! What is drawn over the panes.

use ratatui::layout::Margin;
use ratatui::widgets::BorderType;

use crate::explorer::app::{App, Overlay};
use crate::explorer::canvas::{Canvas, Corner, row};
use crate::explorer::dialogs::errand::{Content, Save};
use crate::explorer::dialogs::{help, menu};
use crate::explorer::theme::{PLAIN, STRONG};
use crate::notation::member_name;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let Some(overlay) = &app.overlay else { return };
    canvas.caret = None;
    canvas.dim(app.layout.screen);
    match overlay {
        Overlay::Help { scroll } => help::draw(canvas, app, *scroll),
        Overlay::Menu { selected } => menu::draw_overlay(canvas, app, *selected),
        Overlay::Detail { scroll } => draw_detail(canvas, app, *scroll),
        Overlay::Confirm(save) => draw_question(canvas, app, save),
    }
}

fn draw_detail(canvas: &mut Canvas, app: &App, scroll: usize) {
    let (lines, largest) = (app.cells.detail.get().map_or(&[][..], |lines| lines), app.layout.detail());
    let area = app.layout.overlay(largest.width, (lines.len().max(1) + 2).min(largest.height.into()) as u16);
    let title = format!("{} in full", member_name(app.scene.member));
    let inner = canvas
        .frame(area, BorderType::Rounded, canvas.theme.accent(), vec![(title, STRONG).into()])
        .inner(Margin::new(1, 0));
    if lines.is_empty() {
        canvas.note(inner, "…");
    }
    for (position, line) in lines.iter().skip(scroll).take(inner.height.into()).enumerate() {
        canvas.text(row(inner, position), line, PLAIN);
    }
    canvas.scroll_marks(area, scroll..scroll + usize::from(inner.height), lines.len());
    canvas.corner(area, Corner::BottomRight, vec![("←→ members  f form  c copy  Esc closes", PLAIN).into()]);
}

fn draw_question(canvas: &mut Canvas, app: &App, save: &Save) {
    let area = app.layout.overlay(56, 5);
    let inner =
        canvas.frame(area, BorderType::Rounded, canvas.theme.marked(), vec![("The file exists", STRONG).into()]);
    let name = canvas.abridged(&save.path.display().to_string(), 90);
    let question = if let Content::Step(_) = save.content {
        format!("Add this step to {name}?")
    } else {
        format!("Replace {name}?")
    };
    canvas.paragraph(inner.inner(Margin::new(1, 0)), &question, PLAIN);
    canvas.corner(
        area,
        Corner::BottomRight,
        vec![("y", canvas.theme.key()).into(), (" yes, any other key no", PLAIN).into()],
    );
}
