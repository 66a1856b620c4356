//! Arranging the lines of a division for the room that there is, and for how much is revealed.

use super::job::Worked;
use crate::explorer::panes::division_rows::{Rules, SheetRow, working};
use crate::explorer::screen::text::wrap;
use crate::explorer::state::scene::Extent;

/// The space between the last remainder and a conclusion beside it.
pub const GAP: usize = 4;

/// The rows that are revealed. The size is that of the whole division, so nothing moves as it is
/// revealed.
pub struct Sheet {
    pub rows: Vec<SheetRow>,
    pub width: usize,
    pub height: usize,
}

impl Sheet {
    pub fn new(worked: &Worked, extent: Extent, rules: Rules, room: usize) -> Self {
        let mut rows = working(&worked.typed, worked.working_lines(), rules);
        conclude(&mut rows, &worked.conclusion, room);
        let widest = rows.iter().map(SheetRow::width).max().unwrap_or(0);
        let height = rows.len();
        if let Extent::Lines(count) = extent {
            rows = working(&worked.typed, count.min(worked.working_lines()), rules);
        }
        Self {
            rows,
            width: widest.max(worked.typed.width()),
            height,
        }
    }
}

/// Puts the conclusion beside the last line if it fits there, or else under its end.
fn conclude(rows: &mut Vec<SheetRow>, conclusion: &str, room: usize) {
    if let Some(last) = rows.last_mut()
        && last.width() + GAP + conclusion.chars().count() <= room
    {
        last.conclusion = " ".repeat(GAP) + conclusion;
        return;
    }
    let end = rows.last().map_or(0, SheetRow::width);
    let lines = wrap(conclusion, room);
    let longest = lines.iter().map(|line| line.chars().count()).max();
    let indent = end.saturating_sub(longest.unwrap_or(0));
    for line in lines {
        rows.push(SheetRow {
            text: " ".repeat(indent),
            conclusion: line,
            ..SheetRow::default()
        });
    }
}
