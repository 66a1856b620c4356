//! The left half of the sign chart: what each row is, and its sign at the cursor.

use ratatui::layout::Rect;

use super::spacing;
use crate::explorer::model::subject::SolvedStatement;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::report::document::sign_symbol;
use crate::report::statement::row_name;
use crate::statement::{Place, Truth};

/// Draws the rows. `cell` is the cell of the chart that holds the cursor.
pub fn draw(canvas: &mut Canvas, context: &Context, solved: &SolvedStatement, cell: Option<usize>) {
    let title = context.layout.title(Pane::Chain);
    let border = canvas.title(title, Pane::Chain, "Sign chart", Vec::new());
    let hint = (!solved.rows.is_empty()).then_some("Enter opens");
    canvas.aside(border, context.theme.hint(hint), canvas.theme.faint());

    let area = context.layout.members;
    for (position, index) in context.shown_members().into_iter().enumerate() {
        let line = row(area, position * spacing(context));
        let name_style = if index == context.scene.member {
            STRONG.patch(SELECTED)
        } else {
            STRONG
        };
        let name_area = columns(line, 1, indent(canvas, solved));
        canvas.text(name_area, &row_name(index), name_style);
        draw_polynomial(canvas, line, solved, index);
        if let Some(cell) = cell {
            let sign = solved.factored.rows[index].signs[cell];
            let sign_area = columns(line, usize::from(line.width).saturating_sub(3), 1);
            let style = canvas.theme.sign(sign).patch(STRONG);
            canvas.text(sign_area, sign_symbol(sign), style);
        }
    }

    let truth = match cell {
        Some(cell) if context.shows_counts() => Some(solved.chart.truths[cell]),
        _ => None,
    };
    let last_line = row(area, context.shown_members().len() * spacing(context));
    draw_truth(canvas, last_line, truth);
}

/// The width at which each row is whole, with its name and its sign.
pub fn whole_widths(context: &Context, solved: &SolvedStatement) -> Vec<usize> {
    let charset = context.theme.charset;
    let name = charset.spell(&row_name(solved.rows.len())).chars().count();
    let texts = solved
        .rows
        .iter()
        .filter_map(|row| row.exact_width(charset));
    texts.map(|text| name + 2 + text + 4).collect()
}

/// Returns the column at which the polynomials start.
fn indent(canvas: &Canvas, solved: &SolvedStatement) -> usize {
    canvas.width(&row_name(solved.rows.len())) + 2
}

/// Draws the polynomial of a row, and its place in the statement if there is room.
fn draw_polynomial(canvas: &mut Canvas, line: Rect, solved: &SolvedStatement, index: usize) {
    let indent = indent(canvas, solved);
    let room = usize::from(line.width).saturating_sub(indent + 4);
    let area = columns(line, indent, room);
    let used = canvas.text(area, solved.rows[index].for_width(room), PLAIN);
    let places: &[&str] = match solved.factored.rows[index].place {
        Place::Above => &[],
        Place::Below => &["denominator", "divisor"],
        Place::AboveAndBelow => &["above and below", "also below"],
        Place::BetweenBars => &["between bars", "in bars"],
    };
    if let Some(place) = canvas.fitting(room.saturating_sub(used + 1), places) {
        canvas.right(area, vec![(place, canvas.theme.faint()).into()]);
    }
}

/// Says whether the statement is true at the cursor. A truth that is unknown or hidden is `None`.
fn draw_truth(canvas: &mut Canvas, line: Rect, truth: Option<Truth>) {
    let area = columns(line, 1, usize::from(line.width).saturating_sub(3));
    let word = match truth {
        Some(Truth::Holds) => "true",
        Some(Truth::Fails) => "false",
        Some(Truth::Undefined | Truth::NotAsked) => "undefined",
        None => "?",
    };
    let room = usize::from(area.width).saturating_sub(word.len() + 1);
    let label = canvas.fitting(room, ["the statement is", "it is"]);
    let spans = vec![
        (label.unwrap_or_default(), PLAIN).into(),
        (format!(" {word}"), canvas.theme.root()).into(),
    ];
    canvas.right(area, spans);
}
