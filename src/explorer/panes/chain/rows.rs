//! Setting the members out: a row each beside the signs, and more generously on their own.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::explorer::model::member_text::Line;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::member_rows::MemberRow;
use crate::explorer::panes::table_room::{TableRoom, name_width};
use crate::explorer::screen::canvas::columns;
use crate::explorer::screen::text::{head, wrap};
use crate::explorer::state::scene::Pane;

/// A member that has the pane to itself may take this many rows.
const MOST_ROWS: usize = 4;

pub enum Row {
    Start { member: usize, text: String },
    Continuation { member: usize, text: String },
    Division { member: usize, text: String },
    Gap(Range<usize>),
    Space,
}

impl Row {
    pub fn member(&self) -> Option<usize> {
        match self {
            Self::Start { member, .. }
            | Self::Continuation { member, .. }
            | Self::Division { member, .. } => Some(*member),
            Self::Gap(_) | Self::Space => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Setting {
    rows_each: usize,
    has_divisions: bool,
    is_spaced: bool,
}

const TIGHT: Setting = Setting {
    rows_each: 1,
    has_divisions: false,
    is_spaced: false,
};

/// The most generous comes first.
const ROOMY: [Setting; 4] = [
    Setting {
        rows_each: MOST_ROWS,
        has_divisions: true,
        is_spaced: true,
    },
    Setting {
        rows_each: MOST_ROWS,
        has_divisions: true,
        ..TIGHT
    },
    Setting {
        rows_each: MOST_ROWS,
        ..TIGHT
    },
    Setting {
        rows_each: 2,
        ..TIGHT
    },
];

/// What the table of signs leaves.
pub fn text_area(context: &Context) -> Rect {
    let area = context.layout.members;
    let table = TableRoom::of(context).map_or(0, |room| room.total_width());
    columns(area, 0, usize::from(area.width).saturating_sub(table))
}

pub fn rows(context: &Context) -> Vec<Row> {
    if context.area(Pane::Signs).is_some() {
        let is_spaced = context.member_spacing() > 1;
        return set_out(context, Setting { is_spaced, ..TIGHT });
    }
    let mut roomy = ROOMY.into_iter().map(|setting| set_out(context, setting));
    let fitting = roomy.find(|rows| rows.len() <= context.layout.member_rows());
    fitting.unwrap_or_else(|| set_out(context, TIGHT))
}

fn set_out(context: &Context, setting: Setting) -> Vec<Row> {
    let mut rows = Vec::new();
    let Some(lines) = context.model.lines.get() else {
        return rows;
    };
    let width = usize::from(text_area(context).width).saturating_sub(name_width(context));
    for row in context.member_rows() {
        let member = match row {
            MemberRow::Member(index) => index,
            MemberRow::Gap(members) => {
                rows.push(Row::Gap(members));
                continue;
            }
        };
        let line = &lines.lines[member];
        if setting.has_divisions
            && let Some(division) = &line.division
        {
            let texts = wrap(&context.theme.charset.spell(division), width);
            rows.extend(texts.into_iter().map(|text| Row::Division { member, text }));
        }
        let mut texts = wrapped(context, line, width, setting.rows_each).into_iter();
        rows.extend(texts.next().map(|text| Row::Start { member, text }));
        rows.extend(texts.map(|text| Row::Continuation { member, text }));
        if setting.is_spaced {
            rows.push(Row::Space);
        }
    }
    rows
}

/// The last row holds all that is left, and is cut when it is drawn.
fn wrapped(context: &Context, line: &Line, width: usize, most_rows: usize) -> Vec<String> {
    let room = width * most_rows;
    let text = context
        .theme
        .charset
        .spell(head(line.member.for_width(room), room + 2));
    if most_rows == 1 {
        return vec![text];
    }
    let mut rows = wrap(&text, width);
    let rest = rows.split_off(rows.len().min(most_rows) - 1);
    rows.push(rest.join(" "));
    rows
}
