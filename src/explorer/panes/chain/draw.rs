//! Drawing the members. Each one's row runs into its row of signs.

use std::ops::Range;

use ratatui::layout::Rect;

use super::rows::{Row, rows, text_area};
use super::slip;
use crate::chain::Form;
use crate::explorer::model::member_text::Origin;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::table_room::{TableRoom, name_width};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::notation::member_name;

pub fn draw(canvas: &mut Canvas, context: &Context) {
    let area = text_area(context);
    let indent = name_width(context);
    let rows = rows(context);
    draw_title(canvas, context);
    for (position, entry) in rows.iter().enumerate() {
        let line = row(area, position);
        let after_name = columns(line, indent, usize::MAX);
        match entry {
            Row::Start { member, text } => {
                draw_name(canvas, context, columns(line, 0, indent), *member);
                canvas.text(after_name, text, PLAIN);
            }
            Row::Continuation { text, .. } => {
                canvas.text(after_name, text, PLAIN);
            }
            Row::Division { text, .. } => {
                canvas.text(after_name, text, canvas.theme.accent());
            }
            Row::Gap(members) => draw_gap(canvas, line, indent, members),
            Row::Space => {}
        }
    }
    if context.area(Pane::Signs).is_none() {
        canvas.scroll_marks(area, context.member_span(), context.member_count());
    }
    draw_remark(canvas, context, rows.len());
}

fn draw_name(canvas: &mut Canvas, context: &Context, area: Rect, member: usize) {
    let is_selected =
        member == context.scene.member && (context.has_focus(Pane::Chain) || member > 0);
    let style = if is_selected {
        STRONG.patch(SELECTED)
    } else {
        STRONG
    };
    if slip::shown(context).is_some_and(|slip| slip.member == member) {
        canvas.put(area, 0, 0, '✗', canvas.theme.error());
    }
    canvas.text(columns(area, 1, usize::MAX), &member_name(member), style);
}

fn draw_gap(canvas: &mut Canvas, line: Rect, indent: usize, members: &Range<usize>) {
    let faint = canvas.theme.faint();
    canvas.text(columns(line, 1, indent - 1), "…", faint);
    let area = columns(line, indent, usize::MAX);
    let first = member_name(members.start);
    let last = member_name(members.end - 1);
    let choices = [
        format!("{first} to {last} left out"),
        format!("{} more", members.len()),
    ];
    if let Some(text) = canvas.fitting(area.width.into(), choices) {
        canvas.text(area, &text, faint);
    }
}

/// The remark shares the row of V, unless a count stands there or the staircase leaves it a row.
fn draw_remark(canvas: &mut Canvas, context: &Context, below_members: usize) {
    let area = context.layout.members;
    let line = match TableRoom::of(context) {
        None => row(area, below_members),
        Some(_) if context.layout.stairs > 1 => row(area, below_members + 1),
        Some(_) if context.marked_points().iter().all(Option::is_some) => return,
        Some(room) => {
            let width = usize::from(area.width).saturating_sub(room.variations_width());
            columns(row(area, below_members), 0, width)
        }
    };
    let line = columns(line, 1, usize::MAX);
    let remarks = remarks(context);
    if let Some(text) = canvas
        .fitting(line.width.into(), &remarks)
        .or(remarks.last())
    {
        canvas.text(line, text, canvas.theme.faint());
    }
}

fn draw_title(canvas: &mut Canvas, context: &Context) {
    let lines = context.model.lines.get();
    let origin = lines.map(|lines| lines.origin);
    let border = context.layout.title(Pane::Chain);
    let headings = TableRoom::of(context).map_or(0, |room| room.headings_width());
    let border = columns(
        border,
        0,
        usize::from(border.width).saturating_sub(headings),
    );
    let room = usize::from(border.width).saturating_sub(3);
    if origin == Some(Origin::Flawed) {
        let warning = canvas
            .fitting(room, ["Not a Sturm chain"])
            .unwrap_or("Flawed");
        let style = SELECTED.patch(canvas.theme.error());
        canvas.title(border, Pane::Chain, "", vec![(warning, style).into()]);
        return;
    }
    let manner = if origin == Some(Origin::Reduced) {
        ", reduced"
    } else if context.scene.display.form == Form::Integer {
        ", scaled"
    } else if lines.is_some_and(|lines| lines.lines[0].is_symbolic) {
        ", symbolic"
    } else {
        ""
    };
    let name = canvas
        .fitting(room.saturating_sub(manner.len()), ["Sturm chain"])
        .unwrap_or("Chain");
    canvas.title(border, Pane::Chain, name, vec![(manner, PLAIN).into()]);
}

/// Ways to word the remark, the longest first.
fn remarks(context: &Context) -> Vec<String> {
    let below = context.member_count() - context.member_span().end;
    if below > 0 {
        return vec![format!("{below} more below"), format!("{below} more")];
    }
    if context.model.is_chain_declined() {
        return vec!["no room for the rest".to_owned()];
    }
    if let Some(why) = context.model.absence_of_chain() {
        return vec![why, "…".to_owned()];
    }
    if context.scene.revealed.is_some() {
        return context.theme.hint(vec![
            "d reveals the next".to_owned(),
            "d for more".to_owned(),
        ]);
    }
    if let Some(slip) = slip::shown(context) {
        let name = member_name(slip.member);
        return vec![
            format!("your own chain, with a slip in {name}"),
            format!("a slip in {name}"),
            "a slip".to_owned(),
        ];
    }
    context
        .model
        .lines
        .get()
        .map(|lines| lines.remark.clone())
        .unwrap_or_default()
}
