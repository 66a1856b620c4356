//! Drawing the part of a division that is scrolled into view.

use ratatui::layout::{Margin, Rect};
use ratatui::style::{Modifier, Style};

use super::Scroll;
use super::sheet::Sheet;
use crate::explorer::panes::division_rows::SheetRow;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};

const UNDERLINED: Style = Style::new().add_modifier(Modifier::UNDERLINED);

/// `inside` is the inside of the box, and `border` is what the title leaves of the border above.
pub fn draw(canvas: &mut Canvas, inside: Rect, border: Rect, sheet: &Sheet, scroll: Scroll) {
    let area = inside.inner(Margin::new(1, 0));
    let width = usize::from(area.width);
    let height = usize::from(area.height);
    let centred = columns(area, width.saturating_sub(sheet.width) / 2, usize::MAX);
    let box_with_sides = inside.outer(Margin::new(1, 0));
    let key = canvas.theme.key();

    let shown = sheet.rows.iter().skip(scroll.row).take(height);
    for (position, line) in shown.enumerate() {
        draw_row(canvas, row(centred, position), line, scroll.column);
        if line.width() > 0 && line.indent() < scroll.column {
            canvas.put(box_with_sides, 0, position, '◂', key);
        }
        if line.width() > scroll.column + width {
            let right = usize::from(inside.width) + 1;
            canvas.put(box_with_sides, right, position, '▸', key);
        }
    }
    canvas.scroll_marks(inside, scroll.row..scroll.row + height, sheet.rows.len());

    let mut keys = Vec::new();
    if sheet.width > width {
        keys.push("< > scroll sideways");
    }
    if sheet.rows.len() > height {
        keys.push(", . scroll up, down");
    }
    if !keys.is_empty() {
        canvas.aside(border, [keys.join("   "), "< > , . scroll".to_owned()], key);
    }
}

/// Draws a row from its character `first` on.
fn draw_row(canvas: &mut Canvas, area: Rect, line: &SheetRow, first: usize) {
    let text: String = line.text.chars().skip(first).collect();
    let passed = first.saturating_sub(line.text.chars().count());
    let conclusion: String = line.conclusion.chars().skip(passed).collect();
    // A row that starts beyond the right edge has only its mark on the border.
    if line.indent() < first + usize::from(area.width) {
        let style = canvas.theme.accent().patch(STRONG);
        canvas.line(area, vec![(text, PLAIN).into(), (conclusion, style).into()]);
    }
    let start = line.underlined.start.saturating_sub(first);
    let end = line.underlined.end.saturating_sub(first);
    canvas.restyle(columns(area, start, end - start), UNDERLINED);
}
