//! The lines under the panes, which say in words what is happening, and the line that takes an answer.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;

use super::footer;
use super::state::{App, Line};
use crate::explorer::input::commands::Action;
use crate::explorer::input::formula_editor::Progress;
use crate::explorer::input::question::{Question, refusal_text};
use crate::explorer::model::subject::Subject;
use crate::explorer::panes::context::Notice;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::text::wrap;
use crate::explorer::screen::theme::PLAIN;
use crate::notation;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (layout, line) = (
        &app.context.layout,
        if app.context.layout.footer.is_empty() {
            app.context.layout.header
        } else {
            app.context.layout.footer
        },
    );
    let covers_footer = layout.status.intersects(layout.footer);
    // The footer gives way to a long status, unless it has news of its own.
    let is_footer_needed = app.line.is_some() || footer::activity(app).is_some();
    let area = if covers_footer && is_footer_needed {
        Rect {
            height: layout.status.height - 1,
            ..layout.status
        }
    } else {
        layout.status
    };
    let (text, style) = message(canvas, app, if covers_footer { row(area, 0) } else { area });
    let is_short = canvas.width(&text) + 2 <= area.width.into();
    let area = if is_short {
        row(
            area,
            if covers_footer {
                0
            } else {
                usize::from(area.height).max(1) - 1
            },
        )
    } else {
        area
    };
    if !text.is_empty() || !covers_footer {
        canvas.clear(area);
    }
    canvas.paragraph(area.inner(Margin::new(1, 0)), &text, style);

    let (label, editor) = match &app.line {
        None => return,
        Some(Line::Prompt(question, editor)) => (format!(" {} ", label(app, *question)), editor),
        Some(Line::Commands(palette)) => (" :".to_owned(), &palette.editor),
    };
    canvas.clear(line);
    let used = canvas.text(line, &label, canvas.theme.key());
    editor.draw(canvas, columns(line, used, usize::MAX), None);
}

fn label(app: &App, question: Question) -> String {
    let model = &app.context.model;
    let name = match question {
        Question::Value => model.parameters().get(app.context.scene.parameter),
        _ => model.subject().map(Subject::variable),
    };
    question.label(&name.map(notation::name).unwrap_or_default())
}

fn advice(line: &Line) -> &'static str {
    match line {
        Line::Prompt(question, _) => question.advice(),
        Line::Commands(palette) => match palette.choice().map(|(command, _)| command.action) {
            Some(Action::Ask(question)) => question.advice(),
            _ => "",
        },
    }
}

/// Footnotes are added as far as they fit in `room`.
fn message(canvas: &Canvas, app: &App, room: Rect) -> (String, Style) {
    let (context, theme) = (&app.context, canvas.theme);
    match (&context.notice, &app.line, context.model.refusal()) {
        (Some(Notice::Error(text)), ..) => (text.clone(), theme.error()),
        (Some(Notice::Info(text)), ..) => (text.clone(), theme.accent()),
        (None, Some(_), _) if context.workers.is_slow() => {
            (footer::activity(app).unwrap_or_default(), theme.root())
        }
        (None, Some(line), _) => (advice(line).to_owned(), PLAIN),
        (None, None, Some(error)) => {
            let is_mid_word = app
                .formula_editor
                .editing
                .as_ref()
                .is_some_and(|editing| editing.progress != Progress::Refused);
            (
                refusal_text(error),
                if is_mid_word { PLAIN } else { theme.error() },
            )
        }
        _ if context.workers.has_failed() => {
            let text = "Part of this screen could not be worked out, through a fault in sturm. The rest is right.";
            (text.to_owned(), theme.error())
        }
        _ if !context.model.is_current() => (String::new(), PLAIN),
        _ => {
            let fits = |text: &String| {
                wrap(&canvas.spell(text), room.width.saturating_sub(2).into()).len()
                    <= room.height.into()
            };
            let explanation = app
                .panes
                .all()
                .find_map(|component| component.explanation(canvas, context))
                .unwrap_or_default();
            let extended = |text: String, note: String| {
                Some(format!("{text} {note}"))
                    .filter(|longer| !text.contains(&note) && fits(longer))
                    .unwrap_or(text)
            };
            (
                app.panes
                    .all()
                    .flat_map(|component| component.footnotes(context))
                    .fold(explanation, extended),
                PLAIN,
            )
        }
    }
}
