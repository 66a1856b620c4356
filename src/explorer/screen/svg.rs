//! The screen as an SVG picture. Curves and lines are drawn as paths, so they do not depend on a font.

use std::fmt::Write;

use ratatui::buffer::Cell;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use super::canvas::{Frame, Stroke};
use super::theme::Paper;

const WIDTH: f64 = 10.0;
const HEIGHT: f64 = 20.0;

/// What a picture is painted with: a name, and its colour on dark and on light paper.
const PAINTS: [[&str; 3]; 6] = [
    ["paper", "#16181d", "#ffffff"],
    ["ink", "#dfe3ea", "#1b1e24"],
    ["faint", "#8b93a1", "#6b7280"],
    ["red", "#ff7b72", "#c4211a"],
    ["blue", "#6cb6ff", "#0b5cd0"],
    ["magenta", "#e48af0", "#a21caf"],
];

/// Where the colours come from.
#[derive(Clone, Copy)]
pub enum Palette {
    /// They are written out, as slide programs need.
    Fixed(Paper),
    /// The page around the picture sets them, with [`variables`].
    OfThePage,
}

impl Palette {
    fn colour(self, name: &str) -> String {
        match (self, PAINTS.iter().find(|paint| paint[0] == name)) {
            (Self::Fixed(paper), Some([_, dark, light])) => {
                if paper == Paper::Dark { dark } else { light }.to_string()
            }
            _ => format!("var(--{name})"),
        }
    }

    fn ink(self, style: Style) -> String {
        self.colour(match style.fg {
            Some(Color::LightRed) => "red",
            Some(Color::Magenta) => "magenta",
            Some(Color::LightBlue) => "blue",
            _ if style.fg == Some(Color::DarkGray)
                || style.add_modifier.contains(Modifier::DIM) =>
            {
                "faint"
            }
            _ => "ink",
        })
    }
}

/// The colours as CSS declarations.
pub fn variables(paper: Paper) -> String {
    PAINTS
        .iter()
        .map(|[name, ..]| format!("--{name}:{};", Palette::Fixed(paper).colour(name)))
        .collect()
}

/// Text that stays text in XML and HTML.
pub fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '"' => "&quot;".to_owned(),
        '\u{fffe}' | '\u{ffff}' => '\u{fffd}'.to_string(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// Which of left, right, up and down a line-drawing character reaches.
fn arms(symbol: &str) -> Option<[bool; 4]> {
    let groups = ["─━┐╮┘╯┼┤┬┴", "─━┌╭└╰├┼┬┴", "│┊└╰┘╯├┼┤┴", "│┊┌╭┐╮├┼┤┬"];
    Some(groups.map(|group| group.contains(symbol)))
        .filter(|arms| arms.contains(&true) && !symbol.is_empty())
}

/// Cells side by side that can be drawn as one element.
fn go_together(a: &Cell, b: &Cell) -> bool {
    let is_simple = |cell: &Cell| {
        cell.symbol().len() <= 3 && cell.symbol().chars().count() == 1 && cell.symbol().width() == 1
    };
    let are_alike = if arms(a.symbol()).or(arms(b.symbol())).is_some() {
        a.symbol() == b.symbol()
    } else {
        true
    };
    a.style() == b.style() && is_simple(a) && is_simple(b) && are_alike
}

fn run(svg: &mut String, cells: &[Cell], x: f64, y: f64, palette: Palette) -> std::fmt::Result {
    let (first, lefts) = (
        &cells[0],
        (0..cells.len()).map(|index| x + index as f64 * WIDTH),
    );
    let mut colour = palette.ink(first.style());
    if first.modifier.contains(Modifier::REVERSED) {
        write!(
            svg,
            r#"<rect x="{x}" y="{y}" width="{}" height="{HEIGHT}" fill="{colour}"/>"#,
            cells.len() as f64 * WIDTH
        )?;
        colour = palette.colour("paper");
    }
    if let Some(arms) = arms(first.symbol()) {
        let middle = y + HEIGHT / 2.0;
        let reaching = || {
            ["h-5", "h5", "v-10", "v10"]
                .into_iter()
                .zip(arms)
                .filter(|&(_, reaches)| reaches)
        };
        let cell = |left: f64| {
            reaching()
                .map(|(stroke, _)| format!("M{} {middle}{stroke}", left + WIDTH / 2.0))
                .collect::<String>()
        };
        let (path, manner) = match first.symbol() {
            "─" => (format!("M{x} {middle}h{}", cells.len() as f64 * WIDTH), ""),
            "━" => (
                format!("M{x} {middle}h{}", cells.len() as f64 * WIDTH),
                r#" stroke-width="3""#,
            ),
            "┊" => (
                lefts
                    .map(|left| format!("M{} {y}v{HEIGHT}", left + WIDTH / 2.0))
                    .collect(),
                r#" stroke-dasharray="2 3""#,
            ),
            _ => (lefts.map(cell).collect(), ""),
        };
        return write!(svg, r#"<path d="{path}" stroke="{colour}"{manner}/>"#);
    }
    let written: Vec<(f64, &str)> = lefts
        .zip(cells.iter().map(Cell::symbol))
        .filter(|(_, symbol)| *symbol != " ")
        .collect();
    if written.is_empty() {
        return Ok(());
    }
    let places = written
        .iter()
        .map(|(left, _)| left.to_string())
        .collect::<Vec<_>>()
        .join(" ");
    let text = escaped(
        &written
            .iter()
            .map(|&(_, symbol)| symbol)
            .collect::<String>(),
    );
    let weight = if first.modifier.contains(Modifier::BOLD) {
        r#" font-weight="bold""#
    } else {
        ""
    };
    write!(
        svg,
        r#"<text x="{places}" y="{}" fill="{colour}"{weight}>{text}</text>"#,
        y + 15.0
    )
}

/// A picture inside the picture cuts off what lies outside it.
fn curve(
    svg: &mut String,
    Stroke {
        area,
        rows,
        points,
        style,
    }: &Stroke,
    palette: Palette,
) -> std::fmt::Result {
    let (x, top, width) = (
        f64::from(area.x) * WIDTH,
        rows.start * HEIGHT,
        f64::from(area.width) * WIDTH,
    );
    let (y, height) = (
        f64::from(area.y) * HEIGHT + top,
        (rows.end - rows.start) * HEIGHT,
    );
    let points: Vec<String> = points
        .iter()
        .map(|[x, y]| {
            format!(
                "{:.1} {:.1}",
                x * WIDTH,
                (y * HEIGHT).clamp(-1e5, 1e5) - top
            )
        })
        .collect();
    let manner = if style.add_modifier.contains(Modifier::BOLD) {
        r#" stroke-dasharray="6 4""#
    } else {
        ""
    };
    write!(
        svg,
        r#"<svg x="{x}" y="{y}" width="{width}" height="{height}"><path d="M{}" fill="none" stroke="{}" stroke-width="2.2" stroke-linejoin="round"{manner}/></svg>"#,
        points.join(" "),
        palette.ink(*style)
    )
}

/// An `svg` element with these further attributes, of the top `rows` of a frame.
pub fn element(frame: &Frame, rows: u16, palette: Palette, attributes: &str) -> String {
    let area = Rect {
        height: rows.min(frame.buffer.area.height),
        ..frame.buffer.area
    };
    let (width, height) = (
        f64::from(area.width) * WIDTH,
        f64::from(area.height) * HEIGHT,
    );
    let mut svg = format!(
        "<svg {attributes} width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        palette.colour("paper")
    );
    // Writing to a string cannot fail.
    frame
        .strokes
        .iter()
        .for_each(|stroke| _ = curve(&mut svg, stroke, palette));
    for (row, line) in frame
        .buffer
        .content
        .chunks(usize::from(area.width).max(1))
        .take(area.height.into())
        .enumerate()
    {
        let mut x = 0.0;
        for cells in line.chunk_by(go_together) {
            _ = run(&mut svg, cells, x, row as f64 * HEIGHT, palette);
            x += cells.len() as f64 * WIDTH;
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

pub fn file(frame: &Frame, paper: Paper) -> String {
    element(
        frame,
        u16::MAX,
        Palette::Fixed(paper),
        r#"xmlns="http://www.w3.org/2000/svg""#,
    )
}
