//! The table of signs at the cursor and the marked ends. It shares its rows with the members' text.
//!
//! ```text
//! ├ 3 Sturm chain ─────── x  a  b ┼
//! │ p₀ x² − 2       0.25 +  −  + │
//! │ p₁ 2x              3 +  +↕ + │
//! │ V(a) − V(b) = 1    V 0  1  0 │
//! ```

use ratatui::layout::Rect;

use crate::evaluate::Estimate;
use crate::explorer::model::cursor::column::Column;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::member_rows::MemberRow;
use crate::explorer::panes::table_room::TableRoom;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::notation::{Decimal, member_name};
use crate::report::document::sign_symbol;

/// A column of the table. It has no signs while they are being worked out.
struct Headed<'a> {
    heading: String,
    signs: Option<&'a Column>,
    /// V from the reduced chain, where every sign is 0.
    reduced: Option<usize>,
    is_at_cursor: bool,
}

fn cursor_columns<'a>(context: &'a Context, room: &TableRoom) -> Vec<Headed<'a>> {
    let letter = context
        .model
        .subject()
        .map(|subject| subject.variable().letter());
    let letter = letter.filter(char::is_ascii).unwrap_or('x');
    let column = |side: &str, signs| Headed {
        heading: format!("{letter}{side}"),
        signs,
        reduced: None,
        is_at_cursor: true,
    };
    let Some(table) = context.model.table.get() else {
        return vec![column("", None)];
    };
    let here = column("", Some(&table.signs));
    match &table.sides {
        Some([left, right]) if room.has_sides => {
            vec![column("−", Some(left)), here, column("+", Some(right))]
        }
        _ => vec![here],
    }
}

fn end_columns(context: &Context) -> Vec<Headed<'_>> {
    let marked = context.marked_points();
    let mut headed = Vec::new();
    for (end, heading) in ["a", "b"].into_iter().enumerate() {
        if marked[end].is_none() {
            continue;
        }
        let signs = context
            .model
            .ends
            .get()
            .and_then(|ends| ends.columns[end].as_ref());
        let reduced = match context.model.marked_count() {
            Some(count) if signs.is_some_and(Column::vanishes) => {
                count.variations.map(|both| both[end])
            }
            _ => None,
        };
        headed.push(Headed {
            heading: heading.to_owned(),
            signs,
            reduced,
            is_at_cursor: false,
        });
    }
    headed
}

pub fn draw(canvas: &mut Canvas, context: &Context, room: &TableRoom) {
    let area = context.layout.members;
    let rows = context.member_rows();
    let spacing = context.member_spacing();
    let start = usize::from(area.width).saturating_sub(room.signs_width());
    let above = Layout::above(context.layout.panes[&Pane::Signs].union(area));
    let border = columns(above, 0, area.width.into());
    let headings = usize::from(area.width).saturating_sub(room.headings_width());
    canvas.clear(columns(border, headings, usize::MAX));

    let mut headed = cursor_columns(context, room);
    headed.extend(end_columns(context));
    let cell = |line: Rect, place: usize| {
        columns(line, start + place * room.column_width, room.column_width)
    };
    let last_row = row(area, rows.len() * spacing);
    let has_variations = context.model.chain().is_some() && context.scene.revealed.is_none();
    for (place, column) in headed.iter().enumerate() {
        if room.headings_width() > 0 {
            let style = if column.is_at_cursor { PLAIN } else { STRONG };
            canvas.text(cell(border, place), &column.heading, style);
        }
        for (position, entry) in rows.iter().enumerate() {
            draw_sign(
                canvas,
                context,
                cell(row(area, position * spacing), place),
                column,
                entry,
            );
        }
        if has_variations {
            canvas.text(
                cell(last_row, place),
                &variations_text(context, column),
                STRONG,
            );
        }
    }
    for (position, entry) in rows.iter().enumerate() {
        if let MemberRow::Member(index) = *entry {
            let line = columns(row(area, position * spacing), 0, start);
            draw_beside_signs(canvas, context, room, line, index);
        }
    }
    let before_lead = start.saturating_sub(room.lead().len());
    if has_variations {
        canvas.text(
            columns(last_row, before_lead, room.lead().len()),
            room.lead(),
            STRONG,
        );
    }
    draw_count(canvas, context, columns(last_row, 0, before_lead));
}

/// Writes a member's value, and its name if the chain is not there to do so.
fn draw_beside_signs(
    canvas: &mut Canvas,
    context: &Context,
    room: &TableRoom,
    line: Rect,
    index: usize,
) {
    if context.area(Pane::Chain).is_none() {
        canvas.text(columns(line, 1, usize::MAX), &member_name(index), STRONG);
    }
    let start = usize::from(line.width).saturating_sub(room.value_width) + 1;
    let area = columns(line, start, room.value_width.saturating_sub(2));
    if !area.is_empty()
        && let Some(value) = context.model.value_at_cursor(index)
    {
        let text = value_text(canvas, value, area.width.into());
        canvas.right(area, vec![(text, canvas.theme.faint()).into()]);
    }
}

fn draw_sign(
    canvas: &mut Canvas,
    context: &Context,
    cell: Rect,
    column: &Headed,
    entry: &MemberRow,
) {
    let Some(signs) = column.signs else {
        canvas.put(cell, 0, 0, '·', canvas.theme.faint());
        return;
    };
    let MemberRow::Member(index) = *entry else {
        canvas.text(cell, "…", canvas.theme.faint());
        return;
    };
    let Some(&sign) = signs.0.get(index) else {
        return;
    };
    let mut style = canvas.theme.sign(sign).patch(STRONG);
    let table = context.model.table.get();
    if column.is_at_cursor && table.is_some_and(|table| table.explanation.members.contains(&index))
    {
        style = style.patch(SELECTED);
    }
    canvas.text(cell, sign_symbol(sign), style);
    canvas.put(
        cell,
        1,
        0,
        if signs.changes_at(index) { '↕' } else { ' ' },
        PLAIN,
    );
}

fn variations_text(context: &Context, column: &Headed) -> String {
    match (column.signs, column.reduced) {
        _ if !context.shows_counts() => "?".to_owned(),
        (None, _) => "?".to_owned(),
        (Some(_), Some(reduced)) => format!("{reduced}*"),
        (Some(signs), None) => signs.variations().to_string(),
    }
}

/// Writes the count between the marked ends.
fn draw_count(canvas: &mut Canvas, context: &Context, line: Rect) {
    let line = columns(line, 1, usize::MAX);
    if context.shows_counts()
        && let Some(count) = context.model.marked_count()
        && let Some(sum) = canvas.fitting(line.width.into(), &count.sums)
    {
        canvas.text(line, sum, canvas.theme.root());
    }
}

/// As many proved digits as fit.
fn value_text(canvas: &Canvas, value: Estimate, room: usize) -> String {
    for digits in (1..=(room / 2).clamp(1, 6)).rev() {
        let Some(decimal) = Decimal::estimate(value, digits) else {
            continue;
        };
        let decimal = decimal.trimmed();
        if let Some(text) = canvas.fitting(room, [decimal.unicode(), decimal.unicode_scientific()])
        {
            return text;
        }
    }
    let word = if value.value.exponent < 0 {
        "tiny"
    } else {
        "huge"
    };
    word.to_owned()
}
