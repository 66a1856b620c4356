//! V as a staircase. It steps down in the column of each root, and each value is written once.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};

/// A run of columns throughout which V has one value. It is empty between neighbouring steps.
struct Tread {
    value: usize,
    columns: Range<usize>,
}

/// `levels` has V at the left edge of each column, and at the right edge of the last. A step
/// stands in the column after each tread but the last.
fn treads(levels: &[usize]) -> Vec<Tread> {
    let mut treads = Vec::new();
    let mut start = 0;
    for run in levels.chunk_by(|a, b| a == b) {
        treads.push(Tread {
            value: run[0],
            columns: start..start + run.len() - 1,
        });
        start += run.len();
    }
    treads
}

/// Where a label of this width starts on a tread. It keeps out of the cursor's way if it can.
fn label_start(tread: &Tread, width: usize, cursor: Option<usize>) -> Option<usize> {
    let spare = tread.columns.len().checked_sub(width)?;
    let middle = tread.columns.start + spare / 2;
    match cursor {
        Some(cursor) if (middle..middle + width).contains(&cursor) && spare >= 2 * width => {
            Some(cursor + 1)
        }
        _ => Some(middle),
    }
}

/// Draws the staircase flattened into one row.
pub fn draw_flat(canvas: &mut Canvas, line: Rect, levels: &[usize], cursor: Option<usize>) {
    for tread in treads(levels) {
        for column in tread.columns.clone() {
            canvas.put(line, column, 0, '─', PLAIN);
        }
        canvas.put(line, tread.columns.end, 0, '┤', canvas.theme.root());
        let label = tread.value.to_string();
        if let Some(start) = label_start(&tread, label.len(), cursor) {
            canvas.text(columns(line, start, label.len()), &label, STRONG);
        }
    }
}

/// Draws the staircase with a row for each value, from `highest` down.
pub fn draw_tall(
    canvas: &mut Canvas,
    area: Rect,
    levels: &[usize],
    highest: usize,
    cursor: Option<usize>,
) {
    let treads = treads(levels);
    let row_of = |tread: &Tread| highest.saturating_sub(tread.value);
    for pair in treads.windows(2) {
        let column = pair[0].columns.end;
        let [top, bottom] = [&pair[0], &pair[1]].map(row_of);
        let style = canvas.theme.root();
        for between in top + 1..bottom {
            canvas.put(area, column, between, '┃', style);
        }
        canvas.put(area, column, top, '┓', style);
        canvas.put(area, column, bottom, '┗', style);
    }
    for tread in &treads {
        let line = row(area, row_of(tread));
        for column in tread.columns.clone() {
            canvas.put(line, column, 0, '━', STRONG);
        }
        let spaced = format!(" {} ", tread.value);
        let bare = tread.value.to_string();
        if tread.columns.len() >= spaced.len() + 2
            && let Some(start) = label_start(tread, spaced.len(), cursor)
        {
            canvas.text(columns(line, start, spaced.len()), &spaced, STRONG);
        } else {
            // Each row has one tread, so there is room beside a short one.
            let after = tread.columns.end + 2;
            let before = tread.columns.start.saturating_sub(2 + bare.len());
            let start = if after + bare.len() <= line.width.into() {
                after
            } else {
                before
            };
            canvas.text(columns(line, start, bare.len()), &bare, STRONG);
        }
    }
}
