//! One row for a parameter: its value, and a track with the critical values and the counts between them.
//!
//! ```text
//! ▸ a = 3/2        −3 ───1───┼──────3─────◆─┼───1─── 3
//! ```

use ratatui::layout::Rect;

use super::track::Track;
use crate::explorer::geometry::grid::Place;
use crate::explorer::screen::canvas::{Canvas, columns};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::notation::counted;
use crate::parameters::Distinct;

const LABEL_WIDTH: usize = 22;

pub fn track_area(line: Rect) -> Rect {
    columns(
        line,
        LABEL_WIDTH,
        usize::from(line.width)
            .saturating_sub(LABEL_WIDTH + 8)
            .min(81)
            | 1,
    )
}

/// `counts` are those between the critical values, if they are known and may be shown.
pub fn draw(canvas: &mut Canvas, line: Rect, name: &str, track: &Track, counts: &[Distinct]) {
    let (theme, area, width) = (canvas.theme, track_area(line), track.grid.columns);
    let [low, high] = track.ends.each_ref().map(|end| canvas.abridged(end, 6));
    let text = canvas.abridged(
        &format!("{name} {}", track.value),
        LABEL_WIDTH - canvas.width(&low) - 5,
    );
    canvas.text(columns(line, 3, usize::MAX), &text, STRONG);
    canvas.right(
        columns(line, 0, LABEL_WIDTH - 1),
        vec![(low, theme.faint()).into()],
    );
    canvas.text(
        columns(line, LABEL_WIDTH + width + 1, 7),
        &high,
        theme.faint(),
    );
    (0..width).for_each(|column| canvas.put(area, column, 0, '─', theme.faint()));

    let edge = |place: &Place| match *place {
        Place::Before => -1,
        Place::Column(column) => column as isize,
        Place::After => width as isize,
    };
    let edges: Vec<isize> = [-1]
        .into_iter()
        .chain(track.places.iter().map(edge))
        .chain([width as isize])
        .collect();
    for (stretch, distinct) in edges.windows(2).zip(counts) {
        let middle = ((stretch[0] + stretch[1]) / 2).max(0) as usize;
        if let (Distinct::Roots(count), 5..) = (distinct, stretch[1] - stretch[0]) {
            // The count stands in the larger part of its stretch that the knob leaves.
            let (from, to) = ((stretch[0] + 1) as usize, stretch[1] as usize);
            let free = match track.knob.filter(|knob| (from..to).contains(knob)) {
                Some(knob) if knob > middle => from..knob,
                Some(knob) => knob + 1..to,
                None => from..to,
            };
            if let Some(text) = canvas.fitting(
                free.len(),
                [format!(" {} ", counted(*count, "root")), count.to_string()],
            ) {
                canvas.text(
                    columns(area, free.start + (free.len() - text.len()) / 2, text.len()),
                    &text,
                    theme.accent(),
                );
            }
        }
        usize::try_from(stretch[1])
            .into_iter()
            .for_each(|column| canvas.put(area, column, 0, '┼', theme.root()));
    }
    track
        .knob
        .into_iter()
        .for_each(|column| canvas.put(area, column, 0, '◆', PLAIN));
}
