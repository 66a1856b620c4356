//! The chain pane: one row for each member, level with its row of signs. Maximised, members take more rows.

use crate::chain::Form;
use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Corner, columns, row};
use crate::explorer::scene::Pane;
use crate::explorer::text::wrap;
use crate::explorer::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::worker::{Activity, Work};
use crate::notation::member_name;

/// A member that has the pane to itself may take this many rows.
const MOST_ROWS: usize = 4;

enum Part {
    Start(String),
    Continuation(String),
    Division(String),
    Space,
}

struct Row {
    member: usize,
    part: Part,
}

fn shown_count(app: &App) -> usize {
    let lines = app.cells.lines.get().map_or(0, |lines| lines.lines.len());
    app.scene.revealed.map_or(lines, |revealed| revealed.min(lines))
}

fn name_width(app: &App) -> usize {
    app.theme.charset.spell(&member_name(shown_count(app).saturating_sub(1))).chars().count() + 2
}

/// The rows under the heading: as generous as lets all the members fit, or else one each.
fn rows(app: &App) -> Vec<Row> {
    let (Some(lines), Some(inner)) = (app.cells.lines.get(), app.layout.inner(Pane::Chain)) else { return Vec::new() };
    let (width, height) =
        (usize::from(inner.width).saturating_sub(name_width(app)), app.layout.member_rows(Pane::Chain));
    let arranged = |most_rows: usize, divisions: bool, spaced: bool| -> Vec<Row> {
        let members = lines.lines.iter().enumerate().take(shown_count(app)).skip(app.first_member).take(height);
        let of_member = |(member, line): (usize, &crate::explorer::model::synopsis::Line)| {
            let text = app.theme.charset.spell(line.member.for_width(width * most_rows));
            let mut wrapped = if most_rows == 1 { vec![text] } else { wrap(&text, width) };
            let rest = wrapped.split_off(wrapped.len().min(most_rows) - 1).join(" ");
            let texts = wrapped.into_iter().chain([rest]).enumerate();
            let parts =
                texts.map(|(index, text)| if index == 0 { Part::Start(text) } else { Part::Continuation(text) });
            let division = line.division.clone().filter(|_| divisions).map(Part::Division);
            division
                .into_iter()
                .chain(parts)
                .chain(spaced.then_some(Part::Space))
                .map(|part| Row { member, part })
                .collect::<Vec<_>>()
        };
        members.flat_map(of_member).collect()
    };
    if app.layout.chain_is_beside_signs() {
        return arranged(1, false, app.layout.member_spacing(Pane::Signs, app.member_count()) > 1);
    }
    let generous = [(MOST_ROWS, true, true), (MOST_ROWS, true, false), (MOST_ROWS, false, false), (2, false, false)];
    let mut arrangements =
        generous.into_iter().map(|(most_rows, divisions, spaced)| arranged(most_rows, divisions, spaced));
    arrangements.find(|rows| rows.len() <= height).unwrap_or_else(|| arranged(1, false, false))
}

/// The member on this row of the pane's inside.
pub fn member_at(app: &App, row: usize) -> Option<usize> {
    rows(app).get(row.checked_sub(1)?).map(|row| row.member)
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (area, theme, display) = (app.layout.panes[&Pane::Chain], canvas.theme, &app.scene.display);
    let inner = canvas.pane(app, Pane::Chain, vec![(super::super::title(Pane::Chain), PLAIN).into()]);
    let (indent, rows) = (name_width(app), rows(app));
    let heading = match (app.shows_symbolic_chain(), display.form) {
        (false, Form::Exact) => "exact fractions",
        (false, Form::Integer) => "scaled to integers",
        (true, Form::Exact) => "symbolic",
        (true, Form::Integer) => "symbolic, scaled",
    };
    canvas.text(columns(row(inner, 0), indent, usize::MAX), heading, theme.faint());
    for (position, Row { member, part }) in rows.iter().enumerate() {
        let line = row(inner, position + 1);
        let (Part::Start(text) | Part::Continuation(text) | Part::Division(text)) = part else { continue };
        canvas.text(
            columns(line, indent, usize::MAX),
            text,
            if let Part::Division(_) = part { theme.faint() } else { PLAIN },
        );
        if let Part::Start(_) = part {
            let is_selected = *member == app.scene.member;
            let style = if is_selected && app.scene.member_drawn { theme.marked() } else { STRONG };
            let is_shown = is_selected && (display.focus == Pane::Chain || *member > 0);
            canvas.text(
                columns(line, 1, indent),
                &member_name(*member),
                style.patch(if is_shown { SELECTED } else { PLAIN }),
            );
        }
    }
    let last = rows.last().map_or(0, |row| row.member + 1);
    canvas.scroll_marks(area, app.first_member..last, shown_count(app));

    let below = ratatui::layout::Rect {
        y: inner.y + (rows.len() as u16 + 1).min(inner.height),
        height: inner.height.saturating_sub(rows.len() as u16 + 1),
        ..inner
    };
    let more = Some(shown_count(app).saturating_sub(last))
        .filter(|&more| more > 0)
        .map(|more| format!("{more} more; "))
        .unwrap_or_default();
    let room = usize::from(inner.width).saturating_sub(2 + more.len()) * usize::from(below.height);
    canvas.note(below, &(more + &remark(app, room)));
    if let Some(Some(bounds)) = app.cells.rules.get().map(|bounds| **bounds).filter(|_| !display.answers_hidden) {
        let text = |[first, second]: [&str; 2]| {
            let descartes = bounds.descartes.map(|bound| format!("{first} ≤{bound}, ")).unwrap_or_default();
            format!("{descartes}{second} ≤{}", bounds.budan_fourier)
        };
        let choices = [["Descartes", "Budan–Fourier"], ["Descartes", "Budan–F."], ["Desc.", "B–F"]].map(text);
        let fitting = choices.iter().find(|text| canvas.width(text) + 2 <= inner.width.into()).unwrap_or(&choices[2]);
        canvas.corner(area, Corner::BottomLeft, vec![(fitting, PLAIN).into()]);
    }
}

/// Why there is no chain, if there is none.
pub fn absence(app: &App) -> Option<String> {
    match (app.cells.chain.get().map(|result| result.as_ref().err()), app.cells.chain.activity()) {
        (Some(why), _) => why
            .map(|why| format!("{}. The roots and the plot do not need it.", crate::explorer::text::capitalised(why))),
        (None, Activity::Stopped) => Some("The chain was stopped. Enter starts it again.".to_owned()),
        (None, _) => Some("The chain is being built…".to_owned()),
    }
}

fn remark(app: &App, room: usize) -> String {
    match (absence(app).filter(|_| !app.shows_symbolic_chain()), app.cells.lines.get()) {
        (Some(_), _) if app.cells.chain.get().is_some() => "no room for the rest".to_owned(),
        (Some(why), _) => why,
        _ if app.scene.revealed.is_some() => "d reveals the next".to_owned(),
        (None, Some(lines)) if lines.remark.long.chars().count() <= room => lines.remark.long.clone(),
        (None, lines) => lines.map(|lines| lines.remark.short.clone()).unwrap_or_default(),
    }
}
