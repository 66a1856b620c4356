//! Drawing the plot. The curve has the colours of the signs that stand under it.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::dots::{Drawing, Spot};

use super::shown::Plot;
use super::y_axis::Tick;
use crate::number::Sign;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::jobs::worker::{Derived, Job};
use crate::explorer::model::marks::Mark;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, Piece, Stroke, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG, Theme};
use crate::explorer::state::scene::{Pane, Scale};
use crate::notation::member_name;

pub fn draw(canvas: &mut Canvas, context: &Context, plot: &Derived<impl Job<Output = Plot>>) {
    let (area, is_current) = (context.layout.curve, plot.get().is_some());
    draw_title(
        canvas,
        context,
        plot.latest().map(|plot| &**plot),
        is_current,
    );
    let Some(plot) = plot.latest() else {
        return canvas.note(area, "…");
    };
    if is_current {
        draw_axis(canvas, context, plot);
    }
    let theme = canvas.theme;
    for (&column, row) in plot
        .poles
        .iter()
        .flat_map(|column| (0..area.height.into()).map(move |row| (column, row)))
    {
        canvas.put(area, column, row, '╎', theme.sign(Sign::Negative));
    }
    draw_dots(canvas, area, &plot.shade, |_, _| theme.faint());
    if let Some(strokes) = &mut canvas.strokes {
        strokes.extend(strokes_of(plot, area, theme));
    } else {
        draw_dots(canvas, area, &plot.member, |_, _| STRONG);
        draw_dots(canvas, area, &plot.blur, |_, _| theme.faint());
        draw_dots(canvas, area, &plot.curve, |row, column| {
            plot.side(row, column)
                .map_or(PLAIN, |sign| theme.sign(sign))
        });
    }
    draw_heights(canvas, context, plot);
    if !context.scene.display.answers_hidden {
        draw_marks(canvas, plot, area);
    }
    if is_current {
        canvas.cursor_line(area, context.axis.cursor());
    } else {
        canvas.dim(area);
    }
}

fn draw_title(canvas: &mut Canvas, context: &Context, plot: Option<&Plot>, is_current: bool) {
    let mut rest: Vec<Piece> = Vec::new();
    if let Some(plot) = plot.filter(|plot| {
        !plot.band.is_empty() && !plot.spots.is_empty() && !plot.member_spots.is_empty()
    }) {
        let names = if plot.spots.len() + plot.member_spots.len() > 2 + plot.poles.len() {
            ["left sides", "the others"]
        } else {
            ["left side", "right"]
        };
        rest.extend(
            [
                (": ", PLAIN),
                (names[0], canvas.theme.sign(Sign::Positive)),
                (", ", PLAIN),
                (names[1], STRONG),
            ]
            .map(Piece::from),
        );
    } else if context.scene.member_drawn {
        let factor = plot
            .and_then(|plot| plot.member_factor.as_ref())
            .map(|factor| format!(" × {factor}"));
        rest.push(
            (
                format!(
                    " with {}{}",
                    member_name(context.scene.member),
                    factor.unwrap_or_default()
                ),
                STRONG,
            )
                .into(),
        );
    }
    let (border, gutter) = (context.layout.title(Pane::Plot), context.layout.gutter);
    let border = if gutter.is_empty() {
        border
    } else {
        Rect {
            x: gutter.x,
            width: border.right() - gutter.x,
            ..border
        }
    };
    if context.model.plane(&context.scene).is_some() {
        return draw_plane_title(canvas, context, border, plot.filter(|_| is_current));
    }
    let border = canvas.title(border, Pane::Plot, "Plot", rest);
    let Some(plot) = plot.filter(|_| is_current) else {
        canvas.aside(border, plot.map(|_| "… pending"), canvas.theme.faint());
        return;
    };
    let border = match plot.scale {
        Scale::Linear => canvas.aside(border, ["linear y"], canvas.theme.faint()),
        Scale::Log => canvas.aside(border, ["log y"], STRONG),
    };
    let gap = plot
        .gap
        .as_ref()
        .filter(|_| !context.scene.display.answers_hidden);
    canvas.aside(
        border,
        gap.map(|gap| format!("gap {gap}")),
        canvas.theme.root(),
    );
}

fn draw_plane_title(canvas: &mut Canvas, context: &Context, border: Rect, plot: Option<&Plot>) {
    let border = canvas.title(border, Pane::Plot, "Plane", Vec::new());
    let border = match plot.and_then(|plot| plot.squeeze.as_deref()) {
        None => canvas.aside(border, ["… pending"], canvas.theme.faint()),
        Some("1") if context.scene.region().is_some() => border,
        Some("1") => canvas.aside(border, ["equal scales"], canvas.theme.faint()),
        Some(times) => canvas.aside(
            border,
            [format!("Im squeezed ×{times}"), format!("Im ÷{times}")],
            STRONG,
        ),
    };
    canvas.aside(
        border,
        context.scene.region().map(|_| "● in  ◆ on  ○ out"),
        canvas.theme.faint(),
    );
}

/// The axis, heavy over the marked interval, whose brackets say which ends belong to it.
fn draw_axis(canvas: &mut Canvas, context: &Context, plot: &Plot) {
    let area = context.layout.curve;
    let line = row(
        area,
        plot.axis_row
            .unwrap_or(usize::from(area.height).saturating_sub(1)),
    );
    if plot.axis_row.is_some() {
        (0..line.width.into())
            .for_each(|column| canvas.put(line, column, 0, '─', canvas.theme.faint()));
    }
    let Some(marked) = context.axis.marked_columns() else {
        return;
    };
    let brackets = [*marked.start(), *marked.end()]
        .into_iter()
        .zip(context.marked_ends().brackets());
    // A statement's band has the heavy line.
    marked
        .filter(|_| plot.band.is_empty())
        .for_each(|column| canvas.put(line, column, 0, '━', STRONG));
    let ends = context.axis.ends().map(|end| end?.column());
    for (column, bracket) in brackets.filter(|&(column, _)| ends.contains(&Some(column))) {
        canvas.put(line, column, 0, bracket, STRONG);
    }
}

fn strokes_of(plot: &Plot, area: Rect, theme: Theme) -> impl Iterator<Item = Stroke> {
    let stroke = |spots: &[Spot], rows, style| Stroke {
        area,
        rows,
        points: spots.iter().map(|spot| [spot.x, spot.y + 0.5]).collect(),
        style,
    };
    let height = f64::from(area.height);
    let is_all_above = plot.side(0, 0) == Some(Sign::Positive);
    let axis = plot
        .axis_row
        .filter(|_| plot.is_graph())
        .map_or(if is_all_above { height } else { 0.0 }, |row| {
            row as f64 + 0.5
        });
    let members = plot
        .member_spots
        .iter()
        .map(|spots| stroke(spots, 0.0..height, STRONG));
    let halves = |spots: &Vec<Spot>| {
        [
            stroke(spots, 0.0..axis, theme.sign(Sign::Positive)),
            stroke(spots, axis..height, theme.sign(Sign::Negative)),
        ]
    };
    let strokes: Vec<Stroke> = members.chain(plot.spots.iter().flat_map(halves)).collect();
    strokes
        .into_iter()
        .filter(|stroke| !stroke.points.is_empty() && !stroke.rows.is_empty())
}

/// `style` is given the row and the column.
fn draw_dots(
    canvas: &mut Canvas,
    area: Rect,
    drawing: &Drawing,
    style: impl Fn(usize, usize) -> Style,
) {
    for (row, line) in drawing.iter().enumerate() {
        for (column, &dots) in line.iter().enumerate().filter(|(_, dots)| **dots != ' ') {
            canvas.put(area, column, row, dots, style(row, column));
        }
    }
}

fn draw_marks(canvas: &mut Canvas, plot: &Plot, area: Rect) {
    let Some(axis) = plot.axis_row else { return };
    for (&[column, row], pole) in &plot.roots {
        let (theme, own) = (
            canvas.theme,
            if pole.multiplicity > 1 {
                Mark::MultipleRoot
            } else {
                Mark::Root
            },
        );
        let (symbol, style) = match pole.position {
            _ if pole.count > 1 => (
                Mark::Cluster(pole.count).symbol(),
                Mark::Cluster(pole.count).style(theme),
            ),
            Some(position) if position.is_on_boundary => ('◆', theme.root()),
            Some(position) if !position.is_counted => ('○', theme.error()),
            _ => (own.symbol(), theme.root()),
        };
        canvas.put(area, column, row, symbol, style);
    }
    for (column, band) in plot.band.iter().enumerate() {
        band.symbol()
            .into_iter()
            .for_each(|symbol| canvas.put(area, column, axis, symbol, band.style(canvas.theme)));
    }
    let (is_crowded, mut free_from) = (3 * plot.marks.len() > area.width.into(), 0);
    for (&column, &mark) in &plot.marks {
        let symbol = if mark == Mark::Root && is_crowded {
            '•'
        } else {
            mark.symbol()
        };
        canvas.put(area, column, axis, symbol, mark.style(canvas.theme));
        if let (Mark::Cluster(count @ 10..), true) = (mark, column >= free_from) {
            let label = format!("#={count}");
            let beside = row(area, axis.checked_sub(1).unwrap_or(1));
            let start = column.min(usize::from(area.width).saturating_sub(label.len()));
            free_from = start
                + 2
                + canvas.text(
                    columns(beside, start, usize::MAX),
                    &label,
                    canvas.theme.root(),
                );
        }
    }
}

struct Placed<'a> {
    tick: &'a Tick,
    start: usize,
    /// Whether it covers none of the curve.
    is_clear: bool,
}

/// Heights stand in the gutter if there is one, or else at the edge where they cover least of the curve.
fn draw_heights<'p>(canvas: &mut Canvas, context: &Context, plot: &'p Plot) {
    let (area, gutter) = (context.layout.curve, context.layout.gutter);
    let ticks = || {
        plot.y_ticks
            .iter()
            .filter(|tick| tick.position < area.height.into())
    };
    if !gutter.is_empty() {
        return ticks().for_each(|tick| {
            canvas.right(
                row(gutter, tick.position),
                vec![(&tick.label, PLAIN).into()],
            )
        });
    }
    let [left, right] = [Direction::Left, Direction::Right].map(|side| -> Vec<Placed> {
        let placed = ticks()
            .filter(|tick| Some(tick.position) != plot.axis_row)
            .map(|tick| {
                let width = canvas.width(&tick.label);
                let start = side.choose(0, usize::from(area.width).saturating_sub(width));
                let mut under = plot
                    .curve
                    .get(tick.position)
                    .into_iter()
                    .flatten()
                    .skip(start)
                    .take(width);
                Placed {
                    tick,
                    start,
                    is_clear: under.all(|&dots| dots == ' ')
                        && (start..=start + width)
                            .all(|column| !plot.roots.contains_key(&[column, tick.position])),
                }
            });
        placed.collect()
    });
    let clear_count = |places: &[Placed]| places.iter().filter(|place| place.is_clear).count();
    let (near, far) = if clear_count(&right) > clear_count(&left) {
        (right, left)
    } else {
        (left, right)
    };
    let is_bare = clear_count(&near) < 2;
    let pick = |(near, far): (Placed<'p>, Placed<'p>)| {
        if is_bare && !near.is_clear && far.is_clear {
            far
        } else {
            near
        }
    };
    let chosen: Vec<_> = near.into_iter().zip(far).map(pick).collect();
    let is_forced = clear_count(&chosen) == 0;
    for (
        index,
        Placed {
            tick,
            start,
            is_clear,
        },
    ) in chosen.into_iter().enumerate()
    {
        // The level that the other heights are offsets from cannot be left out.
        if is_clear || is_forced && index == 0 || tick.label.starts_with('≈') {
            canvas.text(
                columns(row(area, tick.position), start, usize::MAX),
                &tick.label,
                canvas.theme.faint(),
            );
        }
    }
}
