//! Writing the heights of the y axis, at the edge where they cover least of the picture.

use ratatui::layout::Rect;

use super::dots::Drawing;
use super::y_axis::Tick;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};

/// What a label inside the picture should not cover.
pub struct Obstacles<'a> {
    pub axis_row: Option<usize>,
    pub dots: &'a Drawing,
    /// The cells with marks that may lie off the axis.
    pub marks: Vec<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    pub column: usize,
    pub row: usize,
}

#[derive(Clone, Copy)]
struct Label<'a> {
    tick: &'a Tick,
    start: usize,
    /// Whether it covers no obstacle.
    is_clear: bool,
}

impl Obstacles<'_> {
    fn place<'t>(&self, tick: &'t Tick, start: usize, width: usize) -> Label<'t> {
        let line = self.dots.get(tick.position).map_or(&[][..], Vec::as_slice);
        let covers_dots = line.iter().skip(start).take(width).any(|&dots| dots != ' ');
        let touches_mark = self.marks.iter().any(|mark| {
            mark.row == tick.position && (start..=start + width).contains(&mark.column)
        });
        Label {
            tick,
            start,
            is_clear: !covers_dots && !touches_mark,
        }
    }
}

pub fn draw(canvas: &mut Canvas, context: &Context, ticks: &[Tick], obstacles: &Obstacles) {
    let area = context.layout.curve;
    let in_view = ticks
        .iter()
        .filter(|tick| tick.position < area.height.into());
    let off_axis = in_view.filter(|tick| Some(tick.position) != obstacles.axis_row);
    draw_inside(canvas, area, off_axis, obstacles);
}

fn draw_inside<'t>(
    canvas: &mut Canvas,
    area: Rect,
    ticks: impl Iterator<Item = &'t Tick>,
    obstacles: &Obstacles,
) {
    let mut left = Vec::new();
    let mut right = Vec::new();
    for tick in ticks {
        let width = canvas.width(&tick.label);
        let right_start = usize::from(area.width).saturating_sub(width);
        left.push(obstacles.place(tick, 0, width));
        right.push(obstacles.place(tick, right_start, width));
    }
    let labels = if clear_count(&right) > clear_count(&left) {
        filled_in(right, &left)
    } else {
        filled_in(left, &right)
    };
    let is_none_clear = clear_count(&labels) == 0;
    for (index, label) in labels.iter().enumerate() {
        // The level that the other heights are offsets from cannot be left out.
        let is_level = label.tick.label.starts_with('≈');
        if label.is_clear || is_level || is_none_clear && index == 0 {
            let place = columns(row(area, label.tick.position), label.start, usize::MAX);
            canvas.text(place, &label.tick.label, canvas.theme.faint());
        }
    }
}

fn clear_count(labels: &[Label]) -> usize {
    labels.iter().filter(|label| label.is_clear).count()
}

/// If fewer than two labels are clear at their edge, the others try the far edge.
fn filled_in<'t>(mut labels: Vec<Label<'t>>, far_edge: &[Label<'t>]) -> Vec<Label<'t>> {
    if clear_count(&labels) < 2 {
        for (label, far) in labels.iter_mut().zip(far_edge) {
            if !label.is_clear && far.is_clear {
                *label = *far;
            }
        }
    }
    labels
}
