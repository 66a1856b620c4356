//! The top line: the polynomial as it was typed, and a summary.

use ratatui::layout::Rect;

use super::state::App;
use super::summary;
use crate::explorer::input::editor::Editor;
use crate::explorer::model::subject::{ShownPolynomial, Subject, Typed};
use crate::explorer::screen::canvas::{Canvas, columns};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::notation;

/// An expansion is not worth showing in fewer columns, unless it fits them.
const LEAST_EXPANSION: usize = 18;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let header = app.context.layout.header;
    let subject = app.context.model.subject();
    let area = columns(header, 1, usize::from(header.width).saturating_sub(2));
    let width = usize::from(area.width);
    let label = label(subject);

    let typed_width = typed_text(subject).map_or(0, |text| text.chars().count() + label.len() + 2);
    let room = width
        .saturating_sub(typed_width)
        .clamp(width / 4, width / 2);
    let summaries = summary::choices(app);
    let summary = canvas
        .fitting(room, &summaries)
        .or_else(|| canvas.fitting(width / 2, summaries.last()))
        .map_or("", String::as_str);
    canvas.right(area, vec![(summary, PLAIN).into()]);

    let area = columns(area, 0, width.saturating_sub(canvas.width(summary) + 2));
    match (&app.formula_editor.editing, subject) {
        (Some(editing), _) => {
            let used = canvas.text(area, &label, canvas.theme.key());
            draw_editor(
                canvas,
                columns(area, used, usize::MAX),
                &editing.editor,
                app,
            );
        }
        (None, Some(Subject::Polynomial(shown))) => draw_polynomial(canvas, area, &label, shown),
        (None, Some(Subject::Statement(solved))) => {
            draw_labelled(canvas, area, &label, &solved.text);
        }
        (None, None) => {
            canvas.text(area, &label, canvas.theme.key());
        }
    }
}

fn label(subject: Option<&Subject>) -> String {
    match subject {
        None => "p(x) = ".to_owned(),
        Some(Subject::Statement(_)) => "Solve: ".to_owned(),
        Some(subject) => format!("p({}) = ", notation::name(subject.variable())),
    }
}

fn typed_text(subject: Option<&Subject>) -> Option<&String> {
    match subject? {
        Subject::Statement(solved) => Some(&solved.text),
        Subject::Polynomial(shown) => match &shown.typed {
            Some(typed) => Some(&typed.text),
            None => shown.title.exact.as_ref(),
        },
    }
}

fn draw_editor(canvas: &mut Canvas, line: Rect, editor: &Editor, app: &App) {
    let fault = match app.context.model.read.get().map(|result| &**result) {
        Some(Err(error)) => Some(error.span()),
        _ => None,
    };
    editor.draw(canvas, line, fault);
    if editor.text().is_empty() {
        let invitations = [
            "Type a polynomial, such as x^3 - 2x + 1",
            "Type a polynomial",
        ];
        let invitation = canvas
            .fitting(line.width.into(), invitations)
            .unwrap_or_default();
        canvas.text(line, invitation, canvas.theme.faint());
    }
}

/// Returns the columns used.
fn draw_labelled(canvas: &mut Canvas, area: Rect, label: &str, text: &str) -> usize {
    canvas.line(
        area,
        vec![(label, canvas.theme.key()).into(), (text, STRONG).into()],
    )
}

fn draw_polynomial(canvas: &mut Canvas, area: Rect, label: &str, shown: &ShownPolynomial) {
    let Some(Typed {
        text,
        is_expression,
    }) = &shown.typed
    else {
        let room = usize::from(area.width).saturating_sub(canvas.width(label));
        draw_labelled(canvas, area, label, shown.title.for_width(room));
        return;
    };
    let (used, mut joint) = if *is_expression {
        (draw_labelled(canvas, area, label, text), " = ".to_owned())
    } else {
        (canvas.text(area, text, STRONG), format!("  →  {label}"))
    };
    let room = usize::from(area.width).saturating_sub(used + canvas.width(&joint));
    let expansion = shown.title.for_width(room);
    if room < LEAST_EXPANSION.min(expansion.chars().count()) {
        return;
    }
    if *is_expression && expansion.starts_with('≈') {
        joint = " ".to_owned();
    }
    let rest = columns(area, used, usize::MAX);
    canvas.line(rest, vec![(joint, PLAIN).into(), (expansion, PLAIN).into()]);
}
