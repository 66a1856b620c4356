//! One row for a parameter: its value, and a track with the critical values and the counts
//! between them.
//!
//! ```text
//! ▸ a = 3/2        −3 ───1───┼──────3─────◆─┼───1─── 3
//! ```
//!
//! In a region that decides stability, one more row says where the active parameter gives it.

use std::ops::Range;

use ratatui::layout::Rect;

use super::critical::Critical;
use super::stability::stability_curve;
use super::track::{Rail, Track};
use crate::explorer::geometry::grid::Place;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::notation::counted;
use crate::parameters::Distinct;

const LABEL_WIDTH: usize = 22;

/// A stretch that is narrower than this has no room for its count.
const NARROWEST_COUNTED: usize = 4;

pub fn track_area(line: Rect) -> Rect {
    let room = usize::from(line.width).saturating_sub(LABEL_WIDTH + 8);
    // An odd width gives the track a middle column.
    columns(line, LABEL_WIDTH, room.min(81) | 1)
}

/// `counts` are those between the critical values, if they are known and may be shown.
pub fn draw(canvas: &mut Canvas, line: Rect, name: &str, track: &Track, counts: &[Distinct]) {
    let area = track_area(line);
    draw_labels(canvas, line, name, track);
    draw_rail(canvas, area, track);
    if !counts.is_empty() {
        for column in track.places.iter().filter_map(|place| place.column()) {
            canvas.put(area, column, 0, '┼', canvas.theme.root());
        }
    }
    for (stretch, distinct) in stretches(track).into_iter().zip(counts) {
        if let Distinct::Roots(count) = distinct
            && stretch.len() >= NARROWEST_COUNTED
        {
            draw_count(canvas, area, beside_knob(stretch, track.knob), *count);
        }
    }
    if let Some(column) = track.knob {
        canvas.put(area, column, 0, '◆', PLAIN);
    }
}

fn draw_rail(canvas: &mut Canvas, area: Rect, track: &Track) {
    let faint = canvas.theme.faint();
    match &track.rail {
        Rail::Line => {
            for column in 0..track.grid.columns {
                canvas.put(area, column, 0, '─', faint);
            }
        }
        // Once some dots touch, the gaps between the others would seem to mean something.
        Rail::Dots(dots) if dots.len() > track.grid.columns.div_ceil(2) => {
            for column in 0..track.grid.columns {
                canvas.put(area, column, 0, '·', faint);
            }
        }
        Rail::Dots(dots) => {
            for dot in dots {
                canvas.put(area, dot.column, 0, '·', faint);
            }
        }
    }
}

/// Whether a row under the sliders says for which values the system is stable.
pub fn has_stability_row(context: &Context) -> bool {
    let Some(reading) = context.model.reading() else {
        return false;
    };
    let Some(region) = context.scene.region() else {
        return false;
    };
    !context.model.parameters().is_empty()
        && !context.scene.display.answers_hidden
        && stability_curve(reading, region).is_some()
}

/// Fills that row, if the sliders leave room for it. `found` is for one real parameter, and is
/// `None` while it is being worked out.
pub fn draw_stability(
    canvas: &mut Canvas,
    context: &Context,
    found: Option<&Result<Critical, String>>,
) {
    if !has_stability_row(context) {
        return;
    }
    let line = row(context.layout.sliders, context.model.sliders().len());
    let whole = columns(line, 3, usize::MAX);
    let under_track = columns(line, LABEL_WIDTH, usize::MAX);
    match found {
        None => {
            canvas.text(under_track, "…", canvas.theme.faint());
        }
        Some(Err(why)) => {
            let text = format!("The stable values are not known: {why}.");
            canvas.text(whole, &text, canvas.theme.faint());
        }
        Some(Ok(critical)) => {
            if let Some(text) = canvas.fitting(whole.width.into(), &critical.stability) {
                let fits_under_track = canvas.width(text) <= under_track.width.into();
                let place = if fits_under_track { under_track } else { whole };
                canvas.text(place, text, canvas.theme.accent());
            }
        }
    }
}

/// Writes the parameter's value, and the values at the two ends of the track.
fn draw_labels(canvas: &mut Canvas, line: Rect, name: &str, track: &Track) {
    let ends = track
        .ends
        .each_ref()
        .map(|end| canvas.abridged(&end.text, 6));
    let room = LABEL_WIDTH - canvas.width(&ends[0]) - 5;
    let value = canvas.abridged(&format!("{name} {}", track.value), room);
    canvas.text(columns(line, 3, usize::MAX), &value, STRONG);
    draw_ends(canvas, line, track.grid.columns, &ends);
}

/// Writes a text before a track of this width, and one after it.
pub fn draw_ends(canvas: &mut Canvas, line: Rect, width: usize, [low, high]: &[String; 2]) {
    let faint = canvas.theme.faint();
    canvas.right(columns(line, 0, LABEL_WIDTH - 1), vec![(low, faint).into()]);
    canvas.text(columns(line, LABEL_WIDTH + width + 1, 7), high, faint);
}

/// The columns below the first critical value, between each two, and above the last.
fn stretches(track: &Track) -> Vec<Range<usize>> {
    let width = track.grid.columns;
    let mut stretches = Vec::new();
    let mut start = 0;
    for place in &track.places {
        match *place {
            Place::Before => stretches.push(0..0),
            Place::Column(column) => {
                stretches.push(start..column);
                start = column + 1;
            }
            Place::After => {
                stretches.push(start..width);
                start = width;
            }
        }
    }
    stretches.push(start..width);
    stretches
}

/// The larger part of a stretch that the knob leaves.
fn beside_knob(stretch: Range<usize>, knob: Option<usize>) -> Range<usize> {
    let middle = (stretch.start + stretch.end - 1) / 2;
    match knob.filter(|knob| stretch.contains(knob)) {
        Some(knob) if knob > middle => stretch.start..knob,
        Some(knob) => knob + 1..stretch.end,
        None => stretch,
    }
}

fn draw_count(canvas: &mut Canvas, area: Rect, free: Range<usize>, count: usize) {
    let choices = [format!(" {} ", counted(count, "root")), count.to_string()];
    if let Some(text) = canvas.fitting(free.len(), choices) {
        let start = free.start + (free.len() - text.len()) / 2;
        canvas.text(
            columns(area, start, text.len()),
            &text,
            canvas.theme.accent(),
        );
    }
}
