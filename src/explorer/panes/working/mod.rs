//! The working: the step of the proof that belongs to whatever is selected. It fills the room that
//! the tree leaves.

mod blocks;

use blocks::Block;
use ratatui::style::Style;

use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::{Layout, Needs};
use crate::explorer::screen::text::wrap;
use crate::explorer::screen::theme::PLAIN;
use crate::explorer::state::scene::{Framing, Pane};

/// The figures of a pair or a band take this many rows.
const FIGURE_ROWS: usize = 3;

#[derive(Default)]
pub struct WorkingPane;

/// A row of the pane.
struct Row {
    text: String,
    style: Style,
}

/// Each line takes the first wording that fits one row. If none does, the last is wrapped.
fn rows(canvas: &Canvas, block: &Block, width: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    for line in &block.lines {
        let style = line.emphasis.style(canvas.theme);
        if let Some(text) = canvas.fitting(width, &line.wordings) {
            rows.push(Row {
                text: text.clone(),
                style,
            });
        } else if let Some(text) = line.wordings.last() {
            let wrapped = wrap(&canvas.spell(text), width);
            rows.extend(wrapped.into_iter().map(|text| Row { text, style }));
        }
    }
    rows
}

impl Component for WorkingPane {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        let has_a_topic = !context.scene.display.answers_hidden || context.has_focus(Pane::Chain);
        needs.has_working = has_a_topic && context.model.polynomial().is_some();
        let scene = &context.scene;
        if needs.has_working && (scene.framing == Framing::Dived || scene.display.noise.is_some()) {
            needs.least_working = FIGURE_ROWS;
        }
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let area = context.layout.working;
        if area.is_empty() {
            return;
        }
        let width = Layout::text_width(area);
        let height = usize::from(area.height);
        let mut blocks = blocks::wanted(context).into_iter();
        let Some(first) = blocks.next() else { return };
        canvas.label(Layout::above(area), vec![(&first.title, PLAIN).into()]);

        // The first block is shown as far as it fits, and each later one only if all of it does.
        let mut shown = rows(canvas, &first, width);
        if shown.len() > height && first.is_one_formula {
            let rest = shown.split_off(height);
            for cut in rest.into_iter().take(2) {
                shown[height - 1].text += &format!(" {}", cut.text);
            }
        }
        for block in blocks {
            let more = rows(canvas, &block, width);
            if shown.len() + 2 + more.len() <= height {
                shown.push(Row {
                    text: String::new(),
                    style: PLAIN,
                });
                shown.push(Row {
                    text: block.title,
                    style: canvas.theme.faint(),
                });
                shown.extend(more);
            }
        }
        for (position, Row { text, style }) in shown.iter().enumerate() {
            canvas.text(columns(row(area, position), 1, width), text, *style);
        }
    }
}
