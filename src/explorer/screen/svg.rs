//! The screen as an SVG picture. Curves and lines are drawn as paths, so they do not depend on a
//! font.

use ratatui::buffer::Cell;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use super::frame::{Frame, Stroke};
use super::theme::Paper;

const CELL_WIDTH: f64 = 10.0;
const CELL_HEIGHT: f64 = 20.0;

/// A colour that pictures are painted with, as it is on dark and on light paper.
#[derive(Clone, Copy)]
struct Paint {
    name: &'static str,
    on_dark: &'static str,
    on_light: &'static str,
}

impl Paint {
    const PAPER: Self = Self::new("paper", "#16181d", "#ffffff");
    const INK: Self = Self::new("ink", "#dfe3ea", "#1b1e24");
    const FAINT: Self = Self::new("faint", "#8b93a1", "#6b7280");
    const RED: Self = Self::new("red", "#ff7b72", "#c4211a");
    const BLUE: Self = Self::new("blue", "#6cb6ff", "#0b5cd0");
    const MAGENTA: Self = Self::new("magenta", "#e48af0", "#a21caf");
    const ALL: [Self; 6] = [
        Self::PAPER,
        Self::INK,
        Self::FAINT,
        Self::RED,
        Self::BLUE,
        Self::MAGENTA,
    ];

    const fn new(name: &'static str, on_dark: &'static str, on_light: &'static str) -> Self {
        Self {
            name,
            on_dark,
            on_light,
        }
    }

    fn of(style: Style) -> Self {
        match style.fg {
            Some(Color::LightRed) => Self::RED,
            Some(Color::Magenta) => Self::MAGENTA,
            Some(Color::LightBlue) => Self::BLUE,
            Some(Color::DarkGray) => Self::FAINT,
            _ if style.add_modifier.contains(Modifier::DIM) => Self::FAINT,
            _ => Self::INK,
        }
    }
}

/// Where the colours come from.
#[derive(Clone, Copy)]
pub enum Palette {
    /// They are written out, as slide programs need.
    Fixed(Paper),
    /// The page around the picture sets them, with [`variables`].
    OfThePage,
}

impl Palette {
    fn colour(self, paint: Paint) -> String {
        match self {
            Self::Fixed(Paper::Dark) => paint.on_dark.to_owned(),
            Self::Fixed(Paper::Light) => paint.on_light.to_owned(),
            Self::OfThePage => format!("var(--{})", paint.name),
        }
    }
}

/// The colours as CSS declarations.
pub fn variables(paper: Paper) -> String {
    Paint::ALL
        .into_iter()
        .map(|paint| format!("--{}:{};", paint.name, Palette::Fixed(paper).colour(paint)))
        .collect()
}

/// Escapes text so that it stays text in XML and HTML.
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

/// A line from the middle of a cell to one of its sides.
struct Arm {
    /// The line-drawing characters that have this arm.
    symbols: &'static str,
    path: &'static str,
}

/// The arms reach left, right, up and down.
const ARMS: [Arm; 4] = [
    Arm {
        symbols: "─━┐╮┘╯┼┤┬┴",
        path: "h-5",
    },
    Arm {
        symbols: "─━┌╭└╰├┼┬┴",
        path: "h5",
    },
    Arm {
        symbols: "│┊└╰┘╯├┼┤┴",
        path: "v-10",
    },
    Arm {
        symbols: "│┊┌╭┐╮├┼┤┬",
        path: "v10",
    },
];

fn is_line_drawing(symbol: &str) -> bool {
    !symbol.is_empty() && ARMS.iter().any(|arm| arm.symbols.contains(symbol))
}

/// Whether two cells side by side can be drawn as one element.
fn go_together(a: &Cell, b: &Cell) -> bool {
    let is_simple =
        |symbol: &str| symbol.len() <= 3 && symbol.chars().count() == 1 && symbol.width() == 1;
    let has_lines = is_line_drawing(a.symbol()) || is_line_drawing(b.symbol());
    if has_lines && a.symbol() != b.symbol() {
        return false;
    }
    a.style() == b.style() && is_simple(a.symbol()) && is_simple(b.symbol())
}

/// Cells side by side that are drawn as one element, with the top left corner of the first.
struct Run<'a> {
    cells: &'a [Cell],
    x: f64,
    y: f64,
}

impl Run<'_> {
    fn width(&self) -> f64 {
        self.cells.len() as f64 * CELL_WIDTH
    }

    fn left_edges(&self) -> impl Iterator<Item = f64> {
        (0..self.cells.len()).map(|index| self.x + index as f64 * CELL_WIDTH)
    }

    fn draw(&self, palette: Palette) -> String {
        let first = &self.cells[0];
        let mut svg = String::new();
        let mut colour = palette.colour(Paint::of(first.style()));
        if first.modifier.contains(Modifier::REVERSED) {
            svg += &self.background(&colour);
            colour = palette.colour(Paint::PAPER);
        }
        if is_line_drawing(first.symbol()) {
            svg + &self.lines(&colour)
        } else {
            svg + &self.text(&colour)
        }
    }

    fn background(&self, colour: &str) -> String {
        let Self { x, y, .. } = self;
        let width = self.width();
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{colour}"/>"#)
    }

    fn lines(&self, colour: &str) -> String {
        let symbol = self.cells[0].symbol();
        let path = self.path(symbol);
        let manner = match symbol {
            "━" => r#" stroke-width="3""#,
            "┊" => r#" stroke-dasharray="2 3""#,
            _ => "",
        };
        format!(r#"<path d="{path}" stroke="{colour}"{manner}/>"#)
    }

    fn path(&self, symbol: &str) -> String {
        let middle = self.y + CELL_HEIGHT / 2.0;
        if symbol == "─" || symbol == "━" {
            return format!("M{} {middle}h{}", self.x, self.width());
        }
        let mut path = String::new();
        for left in self.left_edges() {
            let centre = left + CELL_WIDTH / 2.0;
            if symbol == "┊" {
                path += &format!("M{centre} {}v{CELL_HEIGHT}", self.y);
                continue;
            }
            for arm in ARMS.iter().filter(|arm| arm.symbols.contains(symbol)) {
                path += &format!("M{centre} {middle}{}", arm.path);
            }
        }
        path
    }

    fn text(&self, colour: &str) -> String {
        let mut places = Vec::new();
        let mut text = String::new();
        for (left, cell) in self.left_edges().zip(self.cells) {
            if cell.symbol() != " " {
                places.push(left.to_string());
                text += &escaped(cell.symbol());
            }
        }
        if places.is_empty() {
            return String::new();
        }
        let places = places.join(" ");
        let baseline = self.y + 15.0;
        let is_bold = self.cells[0].modifier.contains(Modifier::BOLD);
        let weight = if is_bold {
            r#" font-weight="bold""#
        } else {
            ""
        };
        format!(r#"<text x="{places}" y="{baseline}" fill="{colour}"{weight}>{text}</text>"#)
    }
}

/// A curve gets a picture inside the picture, which cuts off what lies outside it.
fn curve(stroke: &Stroke, palette: Palette) -> String {
    let Stroke {
        area,
        rows,
        points,
        style,
    } = stroke;
    let top = rows.start * CELL_HEIGHT;
    let x = f64::from(area.x) * CELL_WIDTH;
    let y = f64::from(area.y) * CELL_HEIGHT + top;
    let width = f64::from(area.width) * CELL_WIDTH;
    let height = (rows.end - rows.start) * CELL_HEIGHT;
    let coordinates = |[column, row]: &[f64; 2]| {
        let across = column * CELL_WIDTH;
        let down = (row * CELL_HEIGHT).clamp(-1e5, 1e5) - top;
        format!("{across:.1} {down:.1}")
    };
    let path = points.iter().map(coordinates).collect::<Vec<_>>().join(" ");
    let colour = palette.colour(Paint::of(*style));
    let is_dashed = style.add_modifier.contains(Modifier::BOLD);
    let manner = if is_dashed {
        r#" stroke-dasharray="6 4""#
    } else {
        ""
    };
    format!(
        "<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\">\
         <path d=\"M{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2.2\" \
         stroke-linejoin=\"round\"{manner}/></svg>"
    )
}

/// Draws the top `rows` of a frame as an `svg` element with these further attributes.
pub fn element(frame: &Frame, rows: u16, palette: Palette, attributes: &str) -> String {
    let area = Rect {
        height: rows.min(frame.buffer.area.height),
        ..frame.buffer.area
    };
    let width = f64::from(area.width) * CELL_WIDTH;
    let height = f64::from(area.height) * CELL_HEIGHT;
    let mut svg = format!(
        "<svg {attributes} width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        palette.colour(Paint::PAPER)
    );
    for stroke in &frame.strokes {
        svg += &curve(stroke, palette);
    }
    let lines = frame.buffer.content.chunks(usize::from(area.width).max(1));
    for (row, line) in lines.take(area.height.into()).enumerate() {
        let y = row as f64 * CELL_HEIGHT;
        let mut x = 0.0;
        for cells in line.chunk_by(go_together) {
            let run = Run { cells, x, y };
            svg += &run.draw(palette);
            x += run.width();
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

pub fn file(frame: &Frame, paper: Paper) -> String {
    let namespace = r#"xmlns="http://www.w3.org/2000/svg""#;
    element(frame, u16::MAX, Palette::Fixed(paper), namespace)
}
