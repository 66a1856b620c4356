//! The screen as an SVG picture for slides. Dots and lines are drawn as shapes, so they do not depend on a font.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const WIDTH: f64 = 10.0;
const HEIGHT: f64 = 20.0;
const PAPER: &str = "#16181d";

fn ink(cell: &Cell) -> &'static str {
    match cell.fg {
        Color::LightRed => "#f0706a",

        Color::Magenta => "#e48af0",
        Color::LightBlue => "#62b0ff",
        _ if cell.fg == Color::DarkGray || cell.modifier.contains(Modifier::DIM) => "#7b8290",
        _ => "#dfe3ea",
    }
}

/// Which of left, right, up and down a line-drawing character reaches.
fn arms(symbol: char) -> Option<[bool; 4]> {
    let groups = ["─━┐╮┘╯┼┤┬┴", "─━┌╭└╰├┼┬┴", "│┊└╰┘╯├┼┤┴", "│┊┌╭┐╮├┼┤┬"];
    Some(groups.map(|group| group.contains(symbol))).filter(|arms| arms.contains(&true))
}

fn shape(cell: &Cell, x: f64, y: f64, colour: &str) -> Option<String> {
    let symbol = cell.symbol().chars().next().filter(|&c| c != ' ')?;
    let (middle_x, middle_y) = (x + WIDTH / 2.0, y + HEIGHT / 2.0);
    if ('\u{2800}'..='\u{28ff}').contains(&symbol) {
        let places = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]].into_iter().enumerate();
        let dot = |(_, [i, j]): (usize, [i32; 2])| {
            format!("M{} {}h0", x + 2.5 + 5.0 * f64::from(i), y + 2.5 + 5.0 * f64::from(j))
        };
        let dots: String = places.filter(|(bit, _)| u32::from(symbol) >> bit & 1 == 1).map(dot).collect();
        return Some(format!(r#"<path d="{dots}" stroke="{colour}" stroke-width="3.4" stroke-linecap="round"/>"#));
    }
    if let Some(arms) = arms(symbol) {
        let strokes = ["h-5", "h5", "v-10", "v10"].into_iter().zip(arms).filter(|&(_, reaches)| reaches);
        let path: String = strokes.map(|(stroke, _)| format!("M{middle_x} {middle_y}{stroke}")).collect();
        let manner = if "━┃┏┓┗┛".contains(symbol) {
            r#" stroke-width="2""#
        } else if symbol == '┊' {
            r#" stroke-dasharray="2 3""#
        } else {
            ""
        };
        return Some(format!(r#"<path d="{path}" stroke="{colour}"{manner}/>"#));
    }
    let text = cell
        .symbol()
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    let weight = if cell.modifier.contains(Modifier::BOLD) { r#" font-weight="bold""# } else { "" };
    Some(format!(r#"<text x="{x}" y="{}" fill="{colour}"{weight}>{text}</text>"#, y + 15.0))
}

pub fn render(buffer: &Buffer) -> String {
    let (width, height) = (f64::from(buffer.area.width) * WIDTH, f64::from(buffer.area.height) * HEIGHT);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{PAPER}\"/>\n"
    );
    for line in buffer.area.rows() {
        for position in line.positions() {
            let (cell, x, y) = (&buffer[position], f64::from(position.x) * WIDTH, f64::from(position.y) * HEIGHT);
            let is_reversed = cell.modifier.contains(Modifier::REVERSED);
            if is_reversed {
                svg += &format!(r#"<rect x="{x}" y="{y}" width="{WIDTH}" height="{HEIGHT}" fill="{}"/>"#, ink(cell));
            }
            svg += &shape(cell, x, y, if is_reversed { PAPER } else { ink(cell) }).unwrap_or_default();
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}
