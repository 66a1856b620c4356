//! The right answers so far, each in its pane.

use ratatui::layout::Rect;

use crate::explorer::model::cursor::column::Column;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::explorer::state::scene::Pane;
use crate::homework::{Attempt, EndColumn};
use crate::notation::{self, Style, counted, member_name};
use crate::report::document::sign_symbol;

/// A member's name and the spaces around it take this many columns.
const NAME_WIDTH: usize = 4;

pub fn member_widths(attempt: &Attempt, context: &Context) -> Vec<usize> {
    let width = |member| {
        context
            .theme
            .charset
            .spell(&notation::polynomial(member))
            .chars()
            .count()
    };
    attempt
        .members()
        .iter()
        .map(|member| NAME_WIDTH + width(member) + 1)
        .collect()
}

/// The members that have a row. On a low screen the newest stay, since the next division needs them.
fn shown_members(attempt: &Attempt, context: &Context) -> std::ops::Range<usize> {
    let count = attempt.members().len();
    count.saturating_sub(context.layout.member_rows())..count
}

pub fn draw_chain(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    let Some(area) = context.area(Pane::Chain) else {
        return;
    };
    canvas.label(
        context.layout.title(Pane::Chain),
        vec![("Your chain", PLAIN).into()],
    );
    let shown = shown_members(attempt, context);
    for index in shown.clone() {
        let line = row(area, index - shown.start);
        canvas.text(columns(line, 1, NAME_WIDTH), &member_name(index), STRONG);
        let text = notation::polynomial(&attempt.members()[index]);
        canvas.text(columns(line, NAME_WIDTH, usize::MAX), &text, PLAIN);
    }
    let next = columns(row(area, shown.len()), 1, usize::MAX);
    if !attempt.is_chain_complete() {
        canvas.text(
            next,
            &format!("{} ?", member_name(shown.end)),
            canvas.theme.faint(),
        );
    } else if let Some(count) = attempt.count() {
        let roots = counted(count, "root");
        let choices = [
            format!("{roots} in {}", notation::interval(attempt.interval())),
            roots,
        ];
        if let Some(text) = canvas.fitting(next.width.into(), choices) {
            canvas.text(next, &text, canvas.theme.root());
        }
    }
}

pub fn draw_signs(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    if context.area(Pane::Signs).is_none() {
        return;
    }
    let area = context.layout.strips;
    let border = context.layout.title(Pane::Signs);
    let rest = canvas.label(border, vec![("Signs", PLAIN).into()]);
    let first = usize::from(border.width - rest.width) + 1;
    let width = (usize::from(area.width).saturating_sub(first) / 2).min(14);
    for (place, end) in attempt.ends().iter().enumerate() {
        let start = first + place * width;
        canvas.label(
            columns(border, start, width),
            vec![(format!("at {}", end.name), STRONG).into()],
        );
        if attempt.is_chain_complete() {
            let column = columns(area, start + 1, width);
            draw_column(canvas, column, shown_members(attempt, context), end);
        }
    }
}

/// The changes of sign are marked only once the student has counted them.
fn draw_column(canvas: &mut Canvas, area: Rect, members: std::ops::Range<usize>, end: &EndColumn) {
    let faint = canvas.theme.faint();
    for index in members.clone() {
        let cell = columns(row(area, index - members.start), 4, 2);
        let Some(signs) = &end.signs else {
            canvas.text(cell, "?", faint);
            continue;
        };
        canvas.text(
            cell,
            sign_symbol(signs[index]),
            canvas.theme.sign(signs[index]).patch(STRONG),
        );
        if end.variations.is_some() && Column(signs.clone()).changes_at(index) {
            canvas.put(cell, 1, 0, '↕', PLAIN);
        }
    }
    let line = row(area, members.len());
    match end.variations {
        Some(variations) => canvas.text(line, &format!("V = {variations}"), STRONG),
        None => canvas.text(line, "V = ?", faint),
    };
}

pub fn draw_intervals(canvas: &mut Canvas, context: &Context, attempt: &Attempt) {
    let Some(area) = context.area(Pane::Roots) else {
        return;
    };
    let title = format!("Roots in {}", notation::interval(attempt.interval()));
    canvas.label(
        context.layout.title(Pane::Roots),
        vec![(title, PLAIN).into()],
    );
    if attempt.isolated().is_empty() {
        canvas.note(
            area,
            if attempt.count() == Some(0) {
                "none"
            } else {
                "?"
            },
        );
    }
    for (position, interval) in attempt.isolated().iter().enumerate() {
        let line = row(area, position);
        canvas.put(line, 1, 0, '●', canvas.theme.root());
        let place = match interval.single_point() {
            Some(_) => format!(
                "at {}",
                notation::point(interval.lower.point(), Style::Fraction)
            ),
            None => format!("one in {}", notation::interval(interval)),
        };
        canvas.text(columns(line, 3, usize::MAX), &place, PLAIN);
    }
}
