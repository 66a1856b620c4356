//! The numbers along the axis, with the letters of the marked ends. At depth a second row says what
//! they count from.

mod ticks;

use std::ops::Range;

use ratatui::layout::Rect;

use ticks::{FindTicks, Tick};

use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};

#[derive(Default)]
pub struct Ruler {
    ticks: Derived<FindTicks>,
}

impl Component for Ruler {
    fn is_active(&self, context: &Context) -> bool {
        context.shows_curve()
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        // The last picture stays up while a dive catches up with a slider, and so do its numbers.
        let is_wanted = context.is_framed() || context.navigator.is_reframing();
        let job = is_wanted.then(|| FindTicks(context.axis.grid.clone()));
        self.ticks.want(job, &context.workers);
        let latest = self.ticks.latest();
        let has_origin = latest.is_some_and(|ticks| ticks.origin.is_some());
        needs.ruler = if has_origin { 2 } else { 1 };
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(ticks) = self.ticks.get() else {
            return;
        };
        let area = context.layout.ruler;
        let line = row(area, 0);
        let ends = context.axis.ends().map(|end| end?.column());
        let taken = draw_labels(canvas, line, &ticks.ticks, ends);
        let is_free = |column: &usize| !taken.iter().any(|label| label.contains(column));
        canvas.cursor_line(line, context.axis.cursor().filter(is_free));
        draw_ends(canvas, line, ends);
        if let Some(origin) = &ticks.origin {
            draw_origin(canvas, area, origin, &ticks.width);
        }
    }
}

/// Draws the labels that keep clear of the marked ends and of each other. Returns the columns that
/// they take, with a margin.
fn draw_labels(
    canvas: &mut Canvas,
    line: Rect,
    ticks: &[Tick],
    ends: [Option<usize>; 2],
) -> Vec<Range<usize>> {
    let mut taken = Vec::new();
    let mut free_from = 0;
    for tick in ticks {
        let width = canvas.width(&tick.label);
        let sign_width = usize::from(tick.label.starts_with(['−', '+']));
        // The middle of the digits stands under the column.
        let before_middle = sign_width + (width - sign_width - 1) / 2;
        let start = tick.column.saturating_sub(before_middle);
        let is_clear = ends
            .iter()
            .flatten()
            .all(|&end| end + 1 < start || end > start + width);
        if is_clear && start >= free_from && start + width <= line.width.into() {
            let used = canvas.text(columns(line, start, width), &tick.label, PLAIN);
            free_from = start + used + 1;
            taken.push(start.saturating_sub(1)..free_from);
        }
    }
    taken
}

fn draw_ends(canvas: &mut Canvas, line: Rect, [a, b]: [Option<usize>; 2]) {
    let style = SELECTED.patch(STRONG);
    if let Some(column) = a
        && a == b
    {
        canvas.text(columns(line, column, 2), "ab", style);
        return;
    }
    if let Some(column) = a {
        canvas.put(line, column, 0, 'a', style);
    }
    if let Some(column) = b {
        canvas.put(line, column, 0, 'b', style);
    }
}

/// Draws the second row, which says what the labels are offsets from.
fn draw_origin(canvas: &mut Canvas, area: Rect, origin: &DeepNumber, view_width: &str) {
    let before = " offsets from ";
    let after = if area.width >= 44 + view_width.len() as u16 {
        format!(", width {view_width}")
    } else {
        String::new()
    };
    let room = usize::from(area.width).saturating_sub(before.len() + after.len());
    let faint = canvas.theme.faint();
    let mut pieces = vec![(before, faint).into()];
    pieces.extend(canvas.deep_number(origin, room));
    pieces.push((after, faint).into());
    canvas.line(row(area, 1), pieces);
}
