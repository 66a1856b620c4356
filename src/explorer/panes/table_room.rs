//! How the table of signs and the members' text share their rows.

use super::context::Context;
use crate::explorer::state::scene::Pane;

/// The least that is left for a member's name and text, when values are shown.
const LEAST_TEXT: usize = 15;
/// What a member's name takes when its text is not shown.
const NAME_WIDTH: usize = 4;
const NARROWEST_VALUE: usize = 7;
const WIDEST_VALUE: usize = 14;

pub struct TableRoom {
    /// Whether there are columns for just left and just right of the cursor.
    pub has_sides: bool,
    pub columns: usize,
    /// Each column holds a sign, the mark of a change and a space.
    pub column_width: usize,
    /// The values have a space on each side. This is 0 if there is no room for them.
    pub value_width: usize,
}

impl TableRoom {
    /// There is no table while the signs are not shown.
    pub fn of(context: &Context) -> Option<Self> {
        if !context.layout.panes.contains_key(&Pane::Signs) {
            return None;
        }
        let room = usize::from(context.layout.members.width);
        let column_width = if context.member_count() > 100 { 4 } else { 3 };
        let ends = context.marked_points().iter().flatten().count();
        let has_sides = context.model.is_at_zero() && (3 + ends) * column_width + 3 <= room;
        let columns = if has_sides { 3 + ends } else { 1 + ends };

        let (text, widest) = if context.layout.panes.contains_key(&Pane::Chain) {
            (LEAST_TEXT, room / 4 + 1)
        } else {
            (NAME_WIDTH, WIDEST_VALUE)
        };
        let spare = room.saturating_sub(text + columns * column_width);
        let value_width = if spare < NARROWEST_VALUE {
            0
        } else {
            spare.min(widest)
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

    /// The words before the numbers in the last row.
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
