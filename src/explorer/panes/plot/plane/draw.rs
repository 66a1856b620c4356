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
    let has_region = context.scene.region().is_some();
    let mut border = draw::title(canvas, context, "Plane", Vec::new());
    match derived.get().map(|picture| &picture.squeeze) {
        None => border = draw::pending(canvas, border),
        Some(Some(times)) => {
            let choices = [format!("Im squeezed ×{times}"), format!("Im ÷{times}")];
            border = canvas.aside(border, choices, STRONG);
        }
        Some(None) if has_region => {}
        Some(None) => border = canvas.aside(border, ["equal scales"], faint),
    }
    if has_region {
        canvas.aside(border, ["● in  ◆ on  ○ out"], faint);
    }
}

fn draw_marks(canvas: &mut Canvas, area: Rect, picture: &PlanePicture) {
    for (cell, mark) in &picture.marks {
        let style = style(mark, canvas.theme);
        canvas.put(area, cell.column, cell.row, symbol(mark), style);
    }
}

fn symbol(mark: &RootMark) -> char {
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
    if mark.count > 1 {
        return Mark::Cluster(mark.count).style(theme);
    }
    match mark.position {
        Some(position) if !position.is_on_boundary && !position.is_counted => theme.error(),
        _ => theme.root(),
    }
}
