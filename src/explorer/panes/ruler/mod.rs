//! The numbers along the axis, with the letters of the marked ends. At depth a second row says what they count from.

mod ticks;

use ticks::FindTicks;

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
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        self.ticks.want(
            context
                .is_framed()
                .then(|| FindTicks(context.axis.grid.clone())),
            &context.workers,
        );
        needs.ruler = 1 + usize::from(
            self.ticks
                .latest()
                .is_some_and(|ticks| ticks.origin.is_some()),
        );
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (area, Some(ticks)) = (context.layout.ruler, self.ticks.get()) else {
            return;
        };
        let (line, mut free_from) = (row(area, 0), 0);
        let ends = context.axis.ends().map(|end| end?.column());
        let mut taken = Vec::new();
        for tick in &ticks.ticks {
            // The middle of the digits stands under the column.
            let (width, sign) = (
                canvas.width(&tick.label),
                usize::from(tick.label.starts_with(['−', '+'])),
            );
            let start = tick.column.saturating_sub(sign + (width - sign - 1) / 2);
            let is_clear = ends
                .iter()
                .flatten()
                .all(|&end| end + 1 < start || end > start + width);
            if is_clear && start >= free_from && start + width <= line.width.into() {
                free_from =
                    start + 1 + canvas.text(columns(line, start, width), &tick.label, PLAIN);
                taken.push(start.saturating_sub(1)..free_from);
            }
        }
        canvas.cursor_line(
            line,
            context
                .axis
                .cursor()
                .filter(|cursor| taken.iter().all(|label| !label.contains(cursor))),
        );
        match ends {
            [Some(a), Some(b)] if a == b => {
                _ = canvas.text(columns(line, a, 2), "ab", SELECTED.patch(STRONG))
            }
            _ => {
                for (column, letter) in ends.into_iter().zip(['a', 'b']) {
                    column.into_iter().for_each(|column| {
                        canvas.put(line, column, 0, letter, SELECTED.patch(STRONG))
                    });
                }
            }
        }
        if let Some(origin) = &ticks.origin {
            let (lead, width) = (" offsets from ", format!(", width {}", ticks.width));
            let width = if area.width >= 44 + ticks.width.len() as u16 {
                width
            } else {
                String::new()
            };
            let number = canvas.deep_number(
                origin,
                usize::from(area.width).saturating_sub(lead.len() + width.len()),
            );
            let faint = canvas.theme.faint();
            canvas.line(
                row(area, 1),
                [
                    vec![(lead, faint).into()],
                    number,
                    vec![(width, faint).into()],
                ]
                .concat(),
            );
        }
    }
}
