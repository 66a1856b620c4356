//! What the student is asked to do now, and the division that hints have opened.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Modifier;

use crate::explorer::panes::context::Context;
use crate::explorer::panes::division_rows::{Rules, SheetRow, working};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::text::wrap;
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::explorer::state::scene::Pane;
use crate::homework::{Attempt, HintedDivision, Stage, Verdict};
use crate::report::document::tableau::Divisor;

const STAGES: [(Stage, &str); 4] = [
    (Stage::Chain, "Build the chain"),
    (Stage::Signs, "Find signs and V"),
    (Stage::Count, "Count the roots"),
    (Stage::Isolate, "Isolate each root"),
];

const KEYS: [&str; 2] = ["Tab gives a hint, Esc leaves", "Tab hints"];

pub fn draw_stages(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    let area = context.layout.working;
    canvas.label(Layout::above(area), vec![("The proof", PLAIN).into()]);
    let stage = attempt.question().map(|question| question.stage);
    let reached = STAGES
        .iter()
        .position(|&(own, _)| Some(own) == stage)
        .unwrap_or(STAGES.len());
    let first = (reached + 1)
        .min(STAGES.len())
        .saturating_sub(area.height.into());
    for (index, (_, name)) in STAGES.iter().enumerate().skip(first) {
        let (mark, style) = match index.cmp(&reached) {
            std::cmp::Ordering::Less => ('✓', canvas.theme.accent()),
            std::cmp::Ordering::Equal => ('▸', STRONG),
            std::cmp::Ordering::Greater => (' ', canvas.theme.faint()),
        };
        let line = row(area, index - first);
        canvas.put(line, 1, 0, mark, style);
        canvas.text(columns(line, 3, usize::MAX), name, style);
    }
}

/// The task stands where the curve will appear.
pub fn draw_task(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    let (Some(area), Some(question)) = (context.area(Pane::Plot), attempt.question()) else {
        return;
    };
    let border = canvas.label(
        context.layout.title(Pane::Plot),
        vec![("Your turn", STRONG).into()],
    );
    canvas.aside(border, KEYS, canvas.theme.key());
    let reply = context.model.homework.reply.as_ref();
    // On a low screen the input line leaves the tutor's sentence only one row under the panes.
    let is_low = context.layout.status.intersects(context.layout.footer);
    let words = match reply {
        Some(reply) if is_low && reply.verdict != Verdict::Right => &reply.sentence,
        _ => &question.task,
    };
    let lines = wrap(&canvas.spell(words), Layout::text_width(area));
    let top = usize::from(usize::from(area.height) > lines.len());
    for (index, line) in lines.iter().enumerate() {
        canvas.text(columns(row(area, top + index), 1, usize::MAX), line, PLAIN);
    }
    let used = (top + lines.len() + 1) as u16;
    if used + 1 < area.height {
        let below = Rect {
            y: area.y + used,
            height: area.height - used,
            ..area
        };
        let note = if reply.is_some_and(|reply| reply.verdict == Verdict::Wrong) {
            "Mend your answer, or clear it with Ctrl-U."
        } else {
            "The curve appears once the proof is done."
        };
        canvas.note(below, note);
    }
}

fn rows(division: &HintedDivision, rules: Rules, context: &Context) -> Vec<SheetRow> {
    let room = usize::from(context.layout.screen.width).saturating_sub(4);
    let mut typed = division
        .tableau
        .typed(Divisor::InFull, context.theme.charset);
    for divisor in Divisor::WIDEST_FIRST {
        if typed.width() > room {
            typed = division.tableau.typed(divisor, context.theme.charset);
        }
    }
    working(&typed, division.lines, rules)
}

pub fn division_rows(attempt: &Attempt, context: &Context) -> Option<usize> {
    Some(rows(&attempt.hinted_division()?, Rules::OnOwnRows, context).len())
}

/// If the division is too tall, its newest lines stay in view.
pub fn draw_division(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    let Some(division) = attempt.hinted_division() else {
        return;
    };
    let inside = context.layout.division;
    let border = canvas.label(
        Layout::above(inside),
        vec![(&division.title, STRONG).into()],
    );
    canvas.aside(
        border,
        ["Tab gives the next line, Esc leaves"],
        canvas.theme.key(),
    );

    let height = usize::from(inside.height);
    let mut shown = rows(&division, Rules::OnOwnRows, context);
    if shown.len() > height {
        shown = rows(&division, Rules::Underlined, context);
    }
    let first = shown.len().saturating_sub(height);
    let area = inside.inner(Margin::new(1, 0));
    for (position, entry) in shown[first..].iter().enumerate() {
        let line = row(area, position);
        canvas.text(line, &entry.text, PLAIN);
        let rule = columns(line, entry.underlined.start, entry.underlined.len());
        canvas.restyle(rule, PLAIN.add_modifier(Modifier::UNDERLINED));
    }
    canvas.scroll_marks(inside, first..shown.len(), shown.len());
}
