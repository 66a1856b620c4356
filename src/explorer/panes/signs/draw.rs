//! The signs pane: a table at the cursor and the pins, beside each member's sign across the plot.
//!
//! ```text
//! │  x    value  a  b      a━━━━━━━▼━━━b     │
//! │  +   0.0032  −  +   −−−−−−0++++++0−−−−−− │
//! │  −↕  −0.008  +↕ +   +++++++++0−−−−−−−−−− │
//! │V = 2         3  1   33333322222221111111 │
//! ```

use ratatui::layout::Rect;

use crate::document::sign_symbol;
use crate::evaluate::Estimate;
use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Corner, Piece, columns, row};
use crate::explorer::panes::plot::draw::{cursor_column, mark_symbol, marked_columns};
use crate::explorer::panes::plot::picture::Mark;
use crate::explorer::panes::signs::strips::Cell;
use crate::explorer::panes::signs::table::{Column, Counted};
use crate::explorer::scene::Pane;
use crate::explorer::theme::{PLAIN, SELECTED, STRONG};
use crate::notation::{self, Decimal, counted, member_name};

/// A sign, the mark of a change and a space, or V and a space.
fn column_width(app: &App) -> usize {
    if app.member_count() > 100 { 4 } else { 3 }
}

/// A column of the table. It has no signs while they are being worked out.
struct Headed<'a> {
    heading: String,
    offset: usize,
    signs: Option<&'a Column>,
    /// V from the reduced chain, where every sign is 0.
    reduced: Option<usize>,
}

/// Which row of the pane each thing is on. With room to spare, members are spread out.
#[derive(Clone, Copy)]
struct Rows {
    count: usize,
    spacing: usize,
}

impl Rows {
    fn member(self, position: usize) -> usize {
        1 + self.spacing * position
    }

    fn variations(self) -> usize {
        self.member(self.count)
    }
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let area = app.layout.panes[&Pane::Signs];
    let inner = canvas.pane(app, Pane::Signs, title(canvas, app, area));
    let Some(strip) = app.layout.strip(Pane::Signs) else { return };
    let count = app.member_rows().min(app.member_count().saturating_sub(app.first_member));
    let rows = Rows { count, spacing: app.layout.member_spacing(Pane::Signs, count) };

    let mut gutter = columns(inner, 0, (strip.x - inner.x).into());
    if !app.layout.chain_is_beside_signs() {
        for position in 0..count {
            canvas.text(
                columns(row(gutter, rows.member(position)), 1, 5),
                &member_name(app.first_member + position),
                STRONG,
            );
        }
        gutter = columns(gutter, 4, usize::MAX);
    }
    draw_table(canvas, app, gutter, rows);
    draw_strips(canvas, app, strip, rows);
    canvas.scroll_marks(area, app.first_member..app.first_member + count, app.member_count());
    if let Some(count) = app.cells.ends.get().and_then(|ends| ends.count.as_ref()).filter(|_| app.shows_counts()) {
        canvas.corner(area, Corner::BottomLeft, vec![(count_text(count), STRONG).into()]);
    }
}

fn title(canvas: &Canvas, app: &App, area: Rect) -> Vec<Piece> {
    let (Some(table), Some(subject)) = (app.cells.table.get(), app.subject()) else {
        return vec![("Signs …", PLAIN).into()];
    };
    let lead = format!(
        "Signs at {} {} ",
        notation::name(&subject.polynomial.variable),
        if table.x.is_rounded { '≈' } else { '=' }
    );
    let room = usize::from(area.width).saturating_sub(canvas.width(&lead) + 8);
    [vec![(lead, PLAIN).into()], canvas.deep_number(&table.x, room)].concat()
}

fn count_text(count: &Counted) -> String {
    let [a, b] = if count.is_backwards { ['b', 'a'] } else { ['a', 'b'] };
    let Some(variations) = count.variations else {
        return format!("{} in ({a}, {b}]", counted(count.distinct, "root"));
    };
    let (more, fewer) = (variations[0].max(variations[1]), variations[0].min(variations[1]));
    let ending = if count.is_reduced { " (*reduced chain)".to_owned() } else { format!(" in ({a}, {b}]") };
    format!("V({a}) − V({b}) = {more} − {fewer} = {}{ending}", count.distinct)
}

/// As many proved digits as fit.
fn value_text(canvas: &Canvas, value: Estimate, room: usize) -> String {
    let decimals =
        (1..=(room / 2).clamp(1, 6)).rev().filter_map(|digits| Some(Decimal::estimate(value, digits)?.trimmed()));
    let mut texts = decimals.flat_map(|decimal| [decimal.unicode(), decimal.unicode_scientific()]);
    texts
        .find(|text| canvas.width(text) <= room)
        .unwrap_or_else(|| if value.value.exponent < 0 { "tiny" } else { "huge" }.to_owned())
}

fn draw_table(canvas: &mut Canvas, app: &App, gutter: Rect, rows: Rows) {
    let (table, theme) = (app.cells.table.get(), canvas.theme);
    let (width, ends) = (column_width(app), app.marked_ends());
    let has_ends = ends.iter().any(Option::is_some);
    let has_room_for_sides = !has_ends || 2 + 5 * width <= gutter.width.into();
    let variable = app.subject().map_or('x', |subject| subject.polynomial.variable.letter());
    let variable = if variable.is_ascii() { variable } else { 'x' };
    let at_cursor: Vec<(&str, Option<&Column>)> = match table.map(|table| (&table.sides, &table.signs)) {
        Some((Some([left, right]), signs)) if has_room_for_sides => {
            vec![("−", Some(left)), ("", Some(signs)), ("+", Some(right))]
        }
        other => vec![("", other.map(|(_, signs)| signs))],
    };
    let headed = |(index, (side, signs))| Headed {
        heading: format!("{variable}{side}"),
        offset: 2 + width * index,
        signs,
        reduced: None,
    };
    let mut headed: Vec<Headed> = at_cursor.into_iter().enumerate().map(headed).collect();
    let at_cursor = headed.len();
    let mut value_end = usize::from(gutter.width).saturating_sub(1);
    if has_ends {
        let start = usize::from(gutter.width).saturating_sub(2 * width);
        value_end = start.saturating_sub(1);
        headed.extend((0..2).filter(|&end| ends[end].is_some()).map(|end| Headed {
            heading: ["a", "b"][end].to_owned(),
            offset: start + width * end,
            signs: app.cells.ends.get().and_then(|found| found.columns[end].as_ref()),
            reduced: app.cells.ends.get().and_then(|found| {
                Some(found.count.as_ref()?.variations?[end])
                    .filter(|_| found.columns[end].as_ref().is_some_and(Column::vanishes))
            }),
        }));
    }
    let value_start = 1 + width * at_cursor + usize::from(at_cursor > 1);
    let values = columns(gutter, value_start, value_end.saturating_sub(value_start));
    if values.width >= 5 {
        canvas.right(row(values, 0), vec![("value", theme.faint()).into()]);
    }

    let has_variations = app.chain().is_some() && app.scene.revealed.is_none();
    let variations = |column: &Headed| {
        column.signs.filter(|_| app.shows_counts()).map_or("?".to_owned(), |signs| {
            column.reduced.map_or_else(|| signs.variations().to_string(), |reduced| format!("{reduced}*"))
        })
    };
    for (place, column) in headed.iter().enumerate() {
        let area = columns(gutter, column.offset, width);
        canvas.text(row(area, 0), &column.heading, if place < at_cursor { theme.faint() } else { theme.marked() });
        for position in 0..rows.count {
            let (index, line) = (app.first_member + position, rows.member(position));
            let Some((signs, &sign)) = column.signs.and_then(|signs| Some((signs, signs.0.get(index)?))) else {
                canvas.put(area, 0, line, '·', theme.faint());
                continue;
            };
            let matters = place < at_cursor && table.is_some_and(|table| table.emphasis.contains(&index));
            let style = theme.sign(sign).patch(STRONG).patch(if matters { SELECTED } else { PLAIN });
            canvas.text(row(area, line), sign_symbol(sign), style);
            canvas.put(area, 1, line, if signs.changes_at(index) { '↕' } else { ' ' }, PLAIN);
        }
        let line = row(gutter, rows.variations());
        match (has_variations, at_cursor, place) {
            (false, ..) => {}
            (true, 1, 0) => _ = canvas.text(line, &format!("V = {}", variations(column)), STRONG),
            (true, ..) => {
                canvas.text(line, "V", STRONG);
                canvas.text(row(area, rows.variations()), &variations(column), STRONG);
            }
        }
    }
    let scaled = table
        .zip(app.cells.lines.get())
        .into_iter()
        .flat_map(|(table, lines)| table.values.iter().zip(&lines.lines).map(|(&value, line)| value * line.scale));
    for (position, value) in scaled.skip(app.first_member).take(rows.count).enumerate().filter(|_| values.width >= 5) {
        let text = value_text(canvas, value, values.width.into());
        canvas.right(row(values, rows.member(position)), vec![(text, PLAIN).into()]);
    }
}

fn draw_strips(canvas: &mut Canvas, app: &App, strip: Rect, rows: Rows) {
    let theme = canvas.theme;
    marked_columns(app).into_iter().flatten().for_each(|column| canvas.put(strip, column, 0, '━', theme.marked()));
    let cursor = cursor_column(app);
    cursor.into_iter().for_each(|column| canvas.put(strip, column, 0, '▼', PLAIN));
    for (end, letter) in app.marked_ends().into_iter().zip(['a', 'b']) {
        let column = end.and_then(|end| app.grid.known_place(&end)?.column());
        column.into_iter().for_each(|column| canvas.put(strip, column, 0, letter, theme.marked()));
    }
    let Some(strips) = app.cells.strips.get() else {
        return (0..rows.count)
            .for_each(|position| _ = canvas.text(row(strip, rows.member(position)), "…", theme.faint()));
    };
    for (position, cells) in strips.members.iter().enumerate() {
        for (column, &cell) in cells.iter().enumerate() {
            let (symbol, style) = match cell {
                Cell::Sign(sign) => (sign_symbol(sign).chars().next().unwrap_or(' '), theme.sign(sign)),
                Cell::Zeros(Mark::Root) => ('0', theme.root()),
                Cell::Zeros(mark) => (mark_symbol(mark).0, mark_symbol(mark).1.patch(theme.root())),
            };
            canvas.put(strip, column, rows.member(position), symbol, style);
        }
    }
    let mut lines: Vec<usize> = (0..rows.count).map(|position| rows.member(position)).collect();
    if app.chain().is_some() && app.shows_counts() {
        draw_variations(canvas, row(strip, rows.variations()), &strips.variations);
        // One reversed digit of a longer number would read as V.
        lines.extend(cursor.filter(|&column| strips.variations[column] < 10).map(|_| rows.variations()));
    }
    draw_cursor_column(canvas, app, strip, rows);
    for (column, line) in cursor.into_iter().flat_map(|column| lines.iter().map(move |&line| (column, line))) {
        canvas.restyle(columns(row(strip, line), column, 1), SELECTED);
    }
}

/// A column covers a stretch of the line, but under the cursor it shows what holds at the cursor itself.
fn draw_cursor_column(canvas: &mut Canvas, app: &App, strip: Rect, rows: Rows) {
    let (Some(column), Some(table), Some(strips)) = (cursor_column(app), app.cells.table.get(), app.cells.strips.get())
    else {
        return;
    };
    for (position, (cells, &sign)) in strips.members.iter().zip(table.signs.0.iter().skip(app.first_member)).enumerate()
    {
        if cells[column] == Cell::Zeros(Mark::Root) {
            canvas.text(columns(row(strip, rows.member(position)), column, 1), sign_symbol(sign), STRONG);
        }
    }
    let variations = table.sides.as_ref().map_or(&table.signs, |[_, right]| right).variations();
    if let Some(digit) = char::from_digit(variations as u32, 10).filter(|_| app.chain().is_some() && app.shows_counts())
    {
        canvas.put(strip, column, rows.variations(), digit, STRONG);
    }
}

/// A one-digit V fills its stretch. A longer one is written once, where it fits, and dots fill the rest.
fn draw_variations(canvas: &mut Canvas, line: Rect, variations: &[usize]) {
    let mut column = 0;
    for stretch in variations.chunk_by(|a, b| a == b) {
        let (digits, style) = (stretch[0].to_string(), if stretch[0] % 2 == 0 { canvas.theme.key() } else { STRONG });
        let fill = if digits.len() == 1 { digits.as_bytes()[0].into() } else { '·' };
        (column..column + stretch.len()).for_each(|column| canvas.put(line, column, 0, fill, style));
        if digits.len() < stretch.len() {
            canvas.text(columns(line, column, digits.len()), &digits, style);
        }
        column += stretch.len();
    }
}
