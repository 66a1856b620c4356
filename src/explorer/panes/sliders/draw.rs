//! One row for each parameter: its value, and a track with the critical values and the counts between them.
//!
//! ```text
//! ▸ a = 3/2        −3 ───1───┼──────3─────●─┼───1─── 3
//! ```

use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, columns, row};
use crate::explorer::grid::Place;
use crate::explorer::theme::{PLAIN, STRONG};
use crate::notation::{self, Style};
use crate::symbolic::Distinct;

/// If not all sliders fit, the active one still does.
pub fn first_slider(app: &App) -> usize {
    (app.scene.parameter + 1).saturating_sub(usize::from(app.layout.sliders.height).max(1))
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let theme = canvas.theme;
    for (position, (index, name)) in app.parameters().iter().enumerate().skip(first_slider(app)).enumerate() {
        let (line, track) = (row(app.layout.sliders, position), row(app.layout.track(), position));
        let (grid, value, is_active) = (app.track(name), app.value_of(name), index == app.scene.parameter);
        let label_room = usize::from(track.x - line.x);
        let [low, high] = [0, grid.columns - 1]
            .map(|column| canvas.abridged(&notation::rational(&grid.x(column), Style::Decimal), 6));
        let text = format!("{} = {}", notation::name(name), notation::rational(&value, Style::Decimal));
        let text = canvas.abridged(&text, label_room.saturating_sub(canvas.width(&low) + 5));
        canvas.text(columns(line, 3, usize::MAX), &text, if is_active { STRONG } else { PLAIN });
        canvas.put(line, 1, 0, if is_active { '▸' } else { ' ' }, theme.key());
        canvas.right(columns(line, 0, label_room.saturating_sub(1)), vec![(low, theme.faint()).into()]);
        canvas.text(columns(line, label_room + usize::from(track.width) + 1, 7), &high, theme.faint());
        (0..grid.columns).for_each(|column| canvas.put(track, column, 0, '─', theme.faint()));

        let knob = grid.known_place(&value.into()).and_then(Place::column);
        if let Some(Ok(critical)) = app.critical_values(index).filter(|_| !app.scene.display.answers_hidden) {
            let edge = |value: &crate::Real| match grid.place(value) {
                Place::Before => -1,
                Place::Column(column) => column as isize,
                Place::After => grid.columns as isize,
            };
            let edges: Vec<isize> =
                [-1].into_iter().chain(critical.values.iter().map(edge)).chain([grid.columns as isize]).collect();
            for (stretch, distinct) in edges.windows(2).zip(&critical.between) {
                let middle = ((stretch[0] + stretch[1]) / 2).max(0) as usize;
                if let (Distinct::Roots(count), 5..) = (distinct, stretch[1] - stretch[0]) {
                    canvas.text(
                        columns(track, middle - usize::from(knob == Some(middle)), 2),
                        &count.to_string(),
                        theme.accent(),
                    );
                }
                usize::try_from(stretch[1])
                    .into_iter()
                    .for_each(|column| canvas.put(track, column, 0, '┼', theme.root()));
            }
        }
        knob.into_iter()
            .for_each(|column| canvas.put(track, column, 0, '◆', if is_active { theme.marked() } else { STRONG }));
    }
}
