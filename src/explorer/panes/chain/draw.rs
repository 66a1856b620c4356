//! Drawing the members: a row each, which runs into its row of signs. On their own, members take more rows.

use ratatui::layout::Rect;

use crate::chain::Form;
use crate::explorer::model::member_text::{Line, Origin};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::table_room::TableRoom;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::text::{head, wrap};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::notation::member_name;

/// A member that has the pane to itself may take this many rows.
const MOST_ROWS: usize = 4;

enum Part {
    Start(String),
    Continuation(String),
    Division(String),
    Space,
}

struct Row {
    member: usize,
    part: Part,
}

/// How the members are set out.
#[derive(Clone, Copy)]
enum Setting {
    /// In at most this many rows each.
    Close(usize),
    Spaced(usize),
    WithDivisions,
    SpacedWithDivisions,
}

fn name_width(context: &Context) -> usize {
    context
        .theme
        .charset
        .spell(&member_name(context.member_count().saturating_sub(1)))
        .chars()
        .count()
        + 2
}

/// What the table of signs leaves.
fn text_area(context: &Context) -> Rect {
    let area = context.layout.members;
    columns(
        area,
        0,
        usize::from(area.width)
            .saturating_sub(TableRoom::of(context).map_or(0, |room| room.total_width())),
    )
}

/// As generous as lets all the members fit, or else one row each.
fn rows(context: &Context) -> Vec<Row> {
    use Setting::*;
    let Some(lines) = context.model.lines.get() else {
        return Vec::new();
    };
    let width = usize::from(text_area(context).width).saturating_sub(name_width(context));
    let arranged = |setting: Setting| -> Vec<Row> {
        let most_rows = if let Close(rows) | Spaced(rows) = setting {
            rows
        } else {
            MOST_ROWS
        };
        let of_member = |member: usize| {
            let Line {
                member: written,
                division,
                ..
            } = &lines.lines[member];
            let text = context.theme.charset.spell(head(
                written.for_width(width * most_rows),
                width * most_rows + 2,
            ));
            let mut wrapped = if most_rows == 1 {
                vec![text]
            } else {
                wrap(&text, width)
            };
            let rest = wrapped
                .split_off(wrapped.len().min(most_rows) - 1)
                .join(" ");
            let texts = wrapped.into_iter().chain([rest]).enumerate();
            let parts = texts.map(|(index, text)| {
                if index == 0 {
                    Part::Start(text)
                } else {
                    Part::Continuation(text)
                }
            });
            let division = division
                .clone()
                .filter(|_| matches!(setting, WithDivisions | SpacedWithDivisions));
            let space = matches!(setting, Spaced(_) | SpacedWithDivisions).then_some(Part::Space);
            let parts = division
                .map(Part::Division)
                .into_iter()
                .chain(parts)
                .chain(space);
            parts.map(|part| Row { member, part }).collect::<Vec<_>>()
        };
        context.shown_members().flat_map(of_member).collect()
    };
    if context.layout.panes.contains_key(&Pane::Signs) {
        return arranged(
            if context.layout.member_spacing(context.member_count()) > 1 {
                Spaced(1)
            } else {
                Close(1)
            },
        );
    }
    let mut generous = [
        SpacedWithDivisions,
        WithDivisions,
        Close(MOST_ROWS),
        Close(2),
    ]
    .into_iter()
    .map(arranged);
    generous
        .find(|rows| rows.len() <= context.layout.member_rows())
        .unwrap_or_else(|| arranged(Close(1)))
}

/// The member on this row of the pane.
pub fn member_at(context: &Context, row: usize) -> Option<usize> {
    rows(context).get(row).map(|row| row.member)
}

pub fn draw(canvas: &mut Canvas, context: &Context) {
    let (area, scene, indent, rows) = (
        text_area(context),
        &context.scene,
        name_width(context),
        rows(context),
    );
    draw_title(canvas, context);
    for (position, Row { member, part }) in rows.iter().enumerate() {
        let line = row(area, position);
        let (Part::Start(text) | Part::Continuation(text) | Part::Division(text)) = part else {
            continue;
        };
        let style = if let Part::Division(_) = part {
            canvas.theme.accent()
        } else {
            PLAIN
        };
        canvas.text(columns(line, indent, usize::MAX), text, style);
        if let Part::Start(_) = part {
            let is_selected =
                *member == scene.member && (context.has_focus(Pane::Chain) || *member > 0);
            let style = if is_selected {
                STRONG.patch(SELECTED)
            } else {
                STRONG
            };
            canvas.text(columns(line, 1, indent), &member_name(*member), style);
        }
    }
    let shown = context.shown_members();
    if !context.layout.panes.contains_key(&Pane::Signs) {
        canvas.scroll_marks(area, shown.clone(), context.member_count());
    }
    // Beside the signs, a count takes the place of the remark.
    if TableRoom::of(context).is_none() || !context.marked_points().iter().all(Option::is_some) {
        let whole = context.layout.members;
        let line = columns(
            row(whole, rows.len()),
            0,
            usize::from(whole.width)
                .saturating_sub(TableRoom::of(context).map_or(0, |room| room.variations_width())),
        );
        let more = Some(context.member_count() - shown.end).filter(|&more| more > 0);
        let remarks = more.map_or_else(
            || remarks(context),
            |more| vec![format!("{more} more below"), format!("{more} more")],
        );
        let fitting = canvas.fitting(usize::from(line.width).saturating_sub(1), &remarks);
        canvas.text(
            columns(line, 1, usize::MAX),
            fitting.or(remarks.last()).map_or("", |text| text),
            canvas.theme.faint(),
        );
    }
}

fn draw_title(canvas: &mut Canvas, context: &Context) {
    let is_symbolic = context
        .model
        .lines
        .get()
        .is_some_and(|lines| lines.lines[0].is_symbolic);
    let origin = context.model.lines.get().map(|lines| lines.origin);
    let manner = match (is_symbolic, context.scene.display.form) {
        _ if origin == Some(Origin::Reduced) => ", reduced",
        (false, Form::Exact) => "",
        (true, Form::Exact) => ", symbolic",
        (_, Form::Integer) => ", scaled",
    };
    let border = context.layout.title(Pane::Chain);
    let border = columns(
        border,
        0,
        usize::from(border.width)
            .saturating_sub(TableRoom::of(context).map_or(0, |room| room.headings_width())),
    );
    if origin == Some(Origin::Flawed) {
        let warning = canvas
            .fitting(
                usize::from(border.width).saturating_sub(3),
                ["Not a Sturm chain"],
            )
            .unwrap_or("Flawed");
        canvas.title(
            border,
            Pane::Chain,
            "",
            vec![(warning, SELECTED.patch(canvas.theme.error())).into()],
        );
        return;
    }
    let room = usize::from(border.width).saturating_sub(manner.len() + 3);
    let name = canvas.fitting(room, ["Sturm chain"]).unwrap_or("Chain");
    canvas.title(border, Pane::Chain, name, vec![(manner, PLAIN).into()]);
}

/// The longest first.
fn remarks(context: &Context) -> Vec<String> {
    match (context.model.absence_of_chain(), context.model.lines.get()) {
        (Some(_), _) if context.model.is_chain_declined() => {
            vec!["no room for the rest".to_owned()]
        }
        (Some(why), _) => vec![why, "…".to_owned()],
        _ if context.scene.revealed.is_some() => {
            vec!["d reveals the next".to_owned(), "d for more".to_owned()]
        }
        (None, lines) => lines.map_or_else(Vec::new, |lines| lines.remark.clone()),
    }
}
