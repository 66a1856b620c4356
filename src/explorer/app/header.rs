//! The top line: the polynomial and a summary, or the text being typed.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::Modifier;

use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Piece, columns};
use crate::explorer::editor::Editor;
use crate::explorer::theme::{PLAIN, STRONG};
use crate::notation::{self, counted};
use crate::roots::Count;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let area = columns(app.layout.header, 1, usize::from(app.layout.header.width).saturating_sub(2));
    let variable = app.subject().map_or_else(|| "x".to_owned(), |subject| notation::name(&subject.polynomial.variable));
    let label = format!("p({variable}) = ");
    let summary =
        summaries(app).into_iter().find(|text| 2 * canvas.width(text) < area.width.into()).unwrap_or_default();
    let room = usize::from(area.width).saturating_sub(canvas.width(&summary) + 2);
    canvas.right(area, vec![(summary, PLAIN).into()]);
    let used = canvas.text(columns(area, 0, room), &label, canvas.theme.key());
    let area = columns(area, used, room.saturating_sub(used));
    match (&app.editing, app.subject()) {
        (Some(editing), _) => {
            let fault = app.cells.read.get().and_then(|result| result.as_ref().err()).map(|error| error.span());
            draw_editor(canvas, area, &editing.editor, fault);
        }
        (None, Some(subject)) => _ = canvas.text(area, subject.title.for_width(area.width.into()), STRONG),
        (None, None) => {}
    }
}

/// The longest first.
fn summaries(app: &App) -> Vec<String> {
    let Some(subject) = app.subject().filter(|_| app.is_current()) else { return Vec::new() };
    let step =
        app.lesson.as_ref().map(|playing| format!("step {} of {}", playing.step + 1, playing.lesson.steps.len()));
    let count = app.cells.roots.get().filter(|_| !app.scene.display.answers_hidden).map(|roots| Count::of(&*roots.all));
    let brief = count.map(|count| {
        counted(count.distinct, if count.distinct == count.with_multiplicity { "real root" } else { "distinct root" })
    });
    let (degree, full) = (Some(format!("degree {}", subject.polynomial.degree())), count.map(notation::root_count));
    let choices = [
        [&degree, &full, &step],
        [&degree, &brief, &step],
        [&None, &brief, &step],
        [&None, &None, &step.clone().or(brief.clone())],
    ];
    choices.map(|parts| parts.into_iter().flatten().cloned().collect::<Vec<_>>().join(app.theme.separator())).into()
}

/// Shows the part of the text around the caret, with the `fault` marked in place.
pub fn draw_editor(canvas: &mut Canvas, area: Rect, editor: &Editor, fault: Option<Range<usize>>) {
    let (text, caret, room) = (editor.text(), editor.caret(), usize::from(area.width));
    let glyph = |canvas: &Canvas, c: char| {
        if c == '\n' { canvas.spell("¶") } else { canvas.spell(c.encode_utf8(&mut [0; 4])) }
    };
    let (mut start, mut before) = (caret, 0);
    for (offset, c) in text[..caret].char_indices().rev().take(4 * room) {
        let width = canvas.width(&glyph(canvas, c));
        if before + width + 8 > room.max(9) {
            break;
        }
        (start, before) = (offset, before + width);
    }
    let marked = canvas.theme.error().add_modifier(Modifier::REVERSED);
    let is_faulty =
        |offset: usize| fault.as_ref().is_some_and(|fault| fault.contains(&offset) || fault.start == offset);
    let lead: Piece = (if start > 0 { "…" } else { "" }, canvas.theme.faint()).into();
    before += canvas.width(&lead.text);
    let shown = text[start..].char_indices().take(4 * room).chain([(text.len() - start, ' ')]);
    let pieces =
        shown.map(|(offset, c)| (glyph(canvas, c), if is_faulty(start + offset) { marked } else { STRONG }).into());
    let pieces = std::iter::once(lead).chain(pieces).collect();
    canvas.line(area, pieces);
    canvas.caret = (!area.is_empty()).then(|| Position::new(area.x + before.min(room - 1) as u16, area.y));
}
