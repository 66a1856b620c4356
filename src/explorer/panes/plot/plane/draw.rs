//! Drawing the complex plane: the region, the trails and the roots.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::marks::RootMark;
use super::{DrawPlane, PlanePicture};
use crate::explorer::jobs::worker::Derived;
use crate::explorer::model::marks::Mark;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::plot::draw;
use crate::explorer::panes::plot::heights::{self, Obstacles};
use crate::explorer::screen::canvas::{Canvas, row};
use crate::explorer::screen::theme::{STRONG, Theme};
use crate::number::Sign;
use crate::report::document::Charset;

pub fn draw(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawPlane>) {
    let area = context.layout.curve;
    let theme = canvas.theme;
    draw_title(canvas, context, derived);
    let Some(picture) = derived.latest() else {
        canvas.note(area, "…");
        return;
    };
    let is_current = derived.get().is_some();
    if is_current {
        let axis = row(area, picture.axis_row);
        draw::axis(canvas, axis);
        draw::marked_interval(canvas, context, axis);
    }
    draw::dots(canvas, area, &picture.shade, |_, _| theme.faint());
    draw::lines(canvas, area, &picture.boundary, STRONG);
    draw::lines(canvas, area, &picture.trails, theme.sign(Sign::Positive));
    let obstacles = Obstacles {
        axis_row: Some(picture.axis_row),
        dots: &picture.trails.dots,
        marks: picture.marks.keys().copied().collect(),
    };
    heights::draw(canvas, context, &picture.y_ticks, &obstacles);
    if !context.scene.display.answers_hidden {
        draw_marks(canvas, area, picture);
    }
    draw::cursor_or_dim(canvas, context, is_current);
}

fn draw_title(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawPlane>) {
    let faint = canvas.theme.faint();
    let mut border = draw::title(canvas, context, "Plane", Vec::new());
    let Some(picture) = derived.get() else {
        draw::pending(canvas, border);
        return;
    };
    // What matters most comes first, as the rest is left out if there is no room.
    if let Some(times) = &picture.squeeze {
        let choices = [format!("Im squeezed ×{times}"), format!("Im 1:{times}")];
        border = canvas.aside(border, choices, STRONG);
    }
    if !context.scene.display.answers_hidden {
        border = draw_close_pair_legend(canvas, border, picture);
    }
    if context.scene.region().is_some() {
        canvas.aside(border, ["● in  ◆ on  ○ out"], faint);
    } else if picture.squeeze.is_none() {
        canvas.aside(border, ["equal scales"], faint);
    }
}

/// Explains the marks of close pairs that are in view, and returns what is left of the border.
fn draw_close_pair_legend(canvas: &mut Canvas, border: Rect, picture: &PlanePicture) -> Rect {
    let close = || picture.marks.values().filter(|mark| mark.close_pairs > 0);
    let mut full = Vec::new();
    let mut brief = Vec::new();
    if close().any(|mark| mark.count == 0) {
        let symbol = close_pair_symbol(canvas.theme);
        full.push(format!("{symbol} close pair"));
        brief.push(format!("{symbol} pair"));
    }
    if close().any(|mark| mark.count > 0) {
        let symbol = root_and_pair_symbol(canvas.theme);
        full.push(format!("{symbol} root and close pair"));
        brief.push(format!("{symbol} root+pair"));
    }
    if full.is_empty() {
        return border;
    }
    canvas.aside(
        border,
        [full.join("  "), brief.join("  ")],
        canvas.theme.root(),
    )
}

fn draw_marks(canvas: &mut Canvas, area: Rect, picture: &PlanePicture) {
    let theme = canvas.theme;
    for (cell, mark) in &picture.marks {
        canvas.put(
            area,
            cell.column,
            cell.row,
            symbol(mark, theme),
            style(mark, theme),
        );
    }
}

/// A dot to each side of the axis.
fn close_pair_symbol(theme: Theme) -> char {
    if theme.charset == Charset::Ascii {
        '%'
    } else {
        '÷'
    }
}

fn root_and_pair_symbol(theme: Theme) -> char {
    if theme.charset == Charset::Ascii {
        '&'
    } else {
        '⊕'
    }
}

/// A digit on the axis counts real roots, so a cell with a close pair never has one.
fn symbol(mark: &RootMark, theme: Theme) -> char {
    if mark.close_pairs > 0 && mark.count > 0 {
        return root_and_pair_symbol(theme);
    }
    if mark.close_pairs > 0 {
        return close_pair_symbol(theme);
    }
    if mark.count > 1 {
        return Mark::Cluster(mark.count).symbol();
    }
    match mark.position {
        Some(position) if position.is_on_boundary => '◆',
        Some(position) if !position.is_counted => '○',
        _ if mark.multiplicity > 1 => Mark::MultipleRoot.symbol(),
        _ => Mark::Root.symbol(),
    }
}

fn style(mark: &RootMark, theme: Theme) -> Style {
    let together = mark.count + mark.close_pairs;
    if together > 1 {
        return Mark::Cluster(together).style(theme);
    }
    match mark.position {
        Some(position) if !position.is_on_boundary && !position.is_counted => theme.error(),
        _ => theme.root(),
    }
}
