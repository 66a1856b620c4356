//! How the table of signs and the members' text share their rows. The values give way to the text.

use super::context::Context;
use crate::explorer::model::member_text::Line;
use crate::explorer::state::scene::Pane;
use crate::notation::member_name;

/// The least that is left for a member's name and text, when values are shown.
const LEAST_TEXT: usize = 15;
/// A member that is cut anyway gets this much before the values get anything.
const CUT_TEXT: usize = 28;
/// What a member's name takes when its text is not shown.
const NAME_WIDTH: usize = 4;
const NARROWEST_VALUE: usize = 7;
const WIDEST_VALUE: usize = 14;
/// At a zero the table has columns for just left of the cursor, for it, and for just right.
const COLUMNS_AT_A_ZERO: usize = 3;

pub struct TableRoom {
    /// Whether there are columns for just left and just right of the cursor.
    pub has_sides: bool,
    pub columns: usize,
    /// Each column holds a sign, the mark of a change and a space.
    pub column_width: usize,
    /// The values have a space on each side. This is 0 if there is no room for them.
    pub value_width: usize,
}

/// What the longest name takes, with a space on each side.
pub fn name_width(context: &Context) -> usize {
    let longest = member_name(context.member_count().saturating_sub(1));
    context.theme.charset.spell(&longest).chars().count() + 2
}

/// What a member takes when it is whole, with its name.
fn whole_width(context: &Context, line: &Line) -> Option<usize> {
    Some(name_width(context) + line.member.exact_width(context.theme.charset)?)
}

fn column_width(context: &Context) -> usize {
    if context.member_count() > 100 { 4 } else { 3 }
}

fn marked_ends(context: &Context) -> usize {
    context.marked_points().iter().flatten().count()
}

/// The width at which a member is whole wherever the cursor goes, so that the divider need not
/// move with the cursor.
pub fn width_beside_table(context: &Context, line: &Line) -> Option<usize> {
    let columns = COLUMNS_AT_A_ZERO + marked_ends(context);
    Some(whole_width(context, line)? + 1 + columns * column_width(context))
}

/// What the widest member on the screen takes, of those that can be whole in this much room.
fn text_width(context: &Context, room: usize) -> usize {
    let Some(lines) = context.model.lines.get() else {
        return LEAST_TEXT;
    };
    let mut widest = LEAST_TEXT;
    for index in context.shown_members() {
        match whole_width(context, &lines.lines[index]) {
            Some(width) if width <= room => widest = widest.max(width),
            _ => widest = widest.max(CUT_TEXT),
        }
    }
    widest
}

/// The members on the screen whose rows cannot hold them whole.
pub fn cut_members(context: &Context) -> Vec<usize> {
    let (Some(lines), Some(table)) = (context.model.lines.get(), TableRoom::of(context)) else {
        return Vec::new();
    };
    let room = usize::from(context.layout.members.width).saturating_sub(table.total_width());
    let mut members = context.shown_members();
    members.retain(|&index| {
        whole_width(context, &lines.lines[index]).is_none_or(|width| width > room)
    });
    members
}

impl TableRoom {
    /// There is no table while the signs are not shown.
    pub fn of(context: &Context) -> Option<Self> {
        context.area(Pane::Signs)?;
        let room = usize::from(context.layout.members.width);
        let column_width = column_width(context);
        let ends = marked_ends(context);
        let has_sides =
            context.model.is_at_zero() && (COLUMNS_AT_A_ZERO + ends) * column_width + 3 <= room;
        let columns = if has_sides {
            COLUMNS_AT_A_ZERO + ends
        } else {
            1 + ends
        };

        let rest = room.saturating_sub(columns * column_width);
        let text = match context.area(Pane::Chain) {
            Some(_) => text_width(context, rest.saturating_sub(1)),
            None => NAME_WIDTH,
        };
        let spare = rest.saturating_sub(text);
        let value_width = if spare < NARROWEST_VALUE {
            0
        } else {
            spare.min(WIDEST_VALUE)
        };
        Some(Self {
            has_sides,
            columns,
            column_width,
            value_width,
        })
    }

    pub fn signs_width(&self) -> usize {
        self.columns * self.column_width
    }

    /// What the headings take from the border above. A lone column needs no heading.
    pub fn headings_width(&self) -> usize {
        if self.columns > 1 {
            self.signs_width() + 1
        } else {
            0
        }
    }

    /// The words before the numbers in the row of V.
    pub fn lead(&self) -> &'static str {
        if self.columns > 1 { " V " } else { " V = " }
    }

    pub fn variations_width(&self) -> usize {
        self.signs_width() + self.lead().len()
    }

    pub fn total_width(&self) -> usize {
        self.signs_width() + self.value_width.max(1)
    }
}
