//! The lines under the panes, which say in words what is happening, and the line that takes an
//! answer.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;

use super::state::{App, Line, Notice};
use super::{footer, welcome};
use crate::explorer::input::action::Action;
use crate::explorer::input::formula_editor::Progress;
use crate::explorer::input::question::{Question, refusal_text};
use crate::explorer::model::subject::Subject;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::text::wrap;
use crate::explorer::screen::theme::PLAIN;
use crate::homework::Attempt;
use crate::notation;

const FAULT: &str = "Part of this screen could not be worked out, through a fault in sturm. The \
                     rest is right.";

pub fn draw(canvas: &mut Canvas, app: &App) {
    draw_message(canvas, app);
    if let Some(line) = &app.line {
        draw_line(canvas, app, line);
    }
}

fn draw_message(canvas: &mut Canvas, app: &App) {
    let layout = &app.context.layout;
    let mut area = layout.status;
    let covers_footer = area.intersects(layout.footer);
    // The footer gives way to a long status, unless it has news of its own.
    if covers_footer && (app.line.is_some() || footer::activity(app).is_some()) {
        area.height -= 1;
    }
    let room = if covers_footer { row(area, 0) } else { area };
    let (text, style) = message(canvas, app, room);
    // A short message leaves the border, or the footer, in sight.
    if canvas.width(&text) + 2 <= area.width.into() {
        let last = usize::from(area.height).saturating_sub(1);
        area = row(area, if covers_footer { 0 } else { last });
    }
    if !text.is_empty() || !covers_footer {
        canvas.clear(area);
    }
    canvas.paragraph(area.inner(Margin::new(1, 0)), &text, style);
}

fn draw_line(canvas: &mut Canvas, app: &App, line: &Line) {
    let layout = &app.context.layout;
    let area = if layout.footer.is_empty() {
        layout.header
    } else {
        layout.footer
    };
    let (label, editor) = match line {
        Line::Prompt(question, editor) => (format!(" {} ", label(app, *question)), editor),
        Line::Commands(palette) => (" :".to_owned(), &palette.editor),
        Line::Homework(editor) => {
            let question = app
                .context
                .model
                .homework
                .attempt()
                .and_then(Attempt::question);
            let label = question.map(|question| question.label).unwrap_or_default();
            (format!(" {label} "), editor)
        }
    };
    canvas.clear(area);
    let used = canvas.text(area, &label, canvas.theme.key());
    editor.draw(canvas, columns(area, used, usize::MAX), None);
}

fn label(app: &App, question: Question) -> String {
    let model = &app.context.model;
    let sliders = model.sliders();
    let name = match question {
        Question::Value => sliders.get(app.context.scene.parameter),
        _ => model.subject().map(Subject::variable),
    };
    question.label(&name.map(notation::name).unwrap_or_default())
}

fn advice(line: &Line) -> &'static str {
    match line {
        Line::Prompt(question, _) => question.advice(),
        Line::Homework(_) => "",
        Line::Commands(palette) => match palette.choice().map(|choice| choice.command.action) {
            Some(Action::Ask(question)) => question.advice(),
            _ => "",
        },
    }
}

fn message(canvas: &Canvas, app: &App, room: Rect) -> (String, Style) {
    let context = &app.context;
    let theme = canvas.theme;
    match &app.notice {
        Some(Notice::Error(text)) => return (text.clone(), theme.error()),
        Some(Notice::Info(text)) => return (text.clone(), theme.accent()),
        None => {}
    }
    if context.scene.is_try {
        return app.homework_message();
    }
    if let Some(line) = &app.line {
        if context.workers.is_slow() {
            return (footer::activity(app).unwrap_or_default(), theme.root());
        }
        return (advice(line).to_owned(), PLAIN);
    }
    if app.offers_first_lesson() {
        return (welcome::INVITATION.to_owned(), theme.accent());
    }
    if let Some(error) = context.model.refusal() {
        let editing = app.formula_editor.editing.as_ref();
        let is_mid_word = editing.is_some_and(|editing| editing.progress != Progress::Refused);
        return (
            refusal_text(error),
            if is_mid_word { PLAIN } else { theme.error() },
        );
    }
    if context.workers.has_failed() {
        return (FAULT.to_owned(), theme.error());
    }
    if !context.model.is_current() {
        return (String::new(), PLAIN);
    }
    (explanation(canvas, app, room), PLAIN)
}

/// What the first pane has to say, with as many footnotes as fit in `room`.
fn explanation(canvas: &Canvas, app: &App, room: Rect) -> String {
    let context = &app.context;
    let first = app
        .panes
        .all()
        .find_map(|component| component.explanation(canvas, context));
    let mut text = first.unwrap_or_default();
    for footnote in app
        .panes
        .all()
        .flat_map(|component| component.footnotes(context))
    {
        let longer = format!("{text} {footnote}");
        let lines = wrap(&canvas.spell(&longer), room.width.saturating_sub(2).into());
        if !text.contains(&footnote) && lines.len() <= room.height.into() {
            text = longer;
        }
    }
    text
}
