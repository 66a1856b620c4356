//! The table of signs at the cursor and the marked ends. It takes its room from the members' text.
//!
//! ```text
//! ├ 3 Sturm chain ─────── x  a  b ┼
//! │ p₀ x² − 2       0.25 +  −  + │
//! │ p₁ 2x              3 +  +↕ + │
//! │ V(a) − V(b) = 1    V 0  1  0 │
//! ```

use ratatui::layout::Rect;

use super::ends::EndColumns;
use crate::evaluate::Estimate;
use crate::explorer::model::cursor::column::Column;
use crate::explorer::model::cursor::table::Table;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::table_room::TableRoom;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::notation::{Decimal, member_name};
use crate::report::document::sign_symbol;

/// A column of the table. It has no signs while they are being worked out.
struct Headed<'a> {
    heading: String,
    signs: Option<&'a Column>,
    /// V from the reduced chain, where every sign is 0.
    reduced: Option<usize>,
    is_at_cursor: bool,
}

pub struct Columns<'a> {
    table: Option<&'a Table>,
    ends: Option<&'a EndColumns>,
    headed: Vec<Headed<'a>>,
    room: TableRoom,
}

impl<'a> Columns<'a> {
    pub fn new(context: &'a Context, room: TableRoom, ends: Option<&'a EndColumns>) -> Self {
        let table = context.model.table.get().map(|table| &**table);
        let marked = context.marked_points();
        let at_end = |end: usize| {
            let signs = ends.and_then(|ends| ends.columns[end].as_ref());
            let counted = ends.and_then(|ends| Some(ends.count.as_ref()?.variations?[end]));
            let reduced = counted.filter(|_| signs.is_some_and(Column::vanishes));
            Headed {
                heading: ["a", "b"][end].to_owned(),
                signs,
                reduced,
                is_at_cursor: false,
            }
        };
        let at_ends: Vec<Headed> = (0..2)
            .filter(|&end| marked[end].is_some())
            .map(at_end)
            .collect();
        let variable = context
            .model
            .subject()
            .map(|subject| subject.variable().letter());
        let variable = variable.filter(char::is_ascii).unwrap_or('x');
        let at_cursor = |side: &str, signs| Headed {
            heading: format!("{variable}{side}"),
            signs,
            reduced: None,
            is_at_cursor: true,
        };
        let mut headed = match table.map(|table| (&table.sides, &table.signs)) {
            Some((Some([left, right]), signs)) if room.has_sides => {
                vec![
                    at_cursor("−", Some(left)),
                    at_cursor("", Some(signs)),
                    at_cursor("+", Some(right)),
                ]
            }
            other => vec![at_cursor("", other.map(|(_, signs)| signs))],
        };
        headed.extend(at_ends);
        Self {
            table,
            ends,
            headed,
            room,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (area, members) = (context.layout.members, context.shown_members());
        let spacing = context.layout.member_spacing(context.member_count());
        let start =
            usize::from(area.width).saturating_sub(self.headed.len() * self.room.column_width);
        let border = columns(
            Layout::above(context.layout.panes[&Pane::Signs].union(area)),
            0,
            area.width.into(),
        );
        canvas.clear(columns(
            border,
            usize::from(area.width).saturating_sub(self.room.headings_width()),
            usize::MAX,
        ));
        for (place, column) in self.headed.iter().enumerate() {
            let offset = start + place * self.room.column_width;
            if self.room.headings_width() > 0 {
                canvas.text(
                    columns(border, offset, self.room.column_width),
                    &column.heading,
                    if column.is_at_cursor { PLAIN } else { STRONG },
                );
            }
            for (position, index) in members.clone().enumerate() {
                self.draw_sign(
                    canvas,
                    columns(
                        row(area, position * spacing),
                        offset,
                        self.room.column_width,
                    ),
                    column,
                    index,
                );
            }
        }
        let values = columns(
            area,
            start.saturating_sub(self.room.value_width) + 1,
            self.room.value_width.saturating_sub(2),
        );
        for (position, index) in members.clone().enumerate() {
            if !context.layout.panes.contains_key(&Pane::Chain) {
                canvas.text(
                    columns(row(area, position * spacing), 1, start.saturating_sub(1)),
                    &member_name(index),
                    STRONG,
                );
            }
            let value = || {
                Some(
                    *self.table?.values.get(index)?
                        * context.model.lines.get()?.lines.get(index)?.scale,
                )
            };
            if let Some(value) = value().filter(|_| !values.is_empty()) {
                let text = value_text(canvas, value, values.width.into());
                canvas.right(
                    row(values, position * spacing),
                    vec![(text, canvas.theme.faint()).into()],
                );
            }
        }
        self.draw_variations(canvas, context, row(area, members.len() * spacing), start);
    }

    fn draw_sign(&self, canvas: &mut Canvas, cell: Rect, column: &Headed, index: usize) {
        let Some(signs) = column.signs else {
            return canvas.put(cell, 0, 0, '·', canvas.theme.faint());
        };
        let Some(&sign) = signs.0.get(index) else {
            return;
        };
        let matters = column.is_at_cursor
            && self
                .table
                .is_some_and(|table| table.explanation.members.contains(&index));
        let style =
            canvas
                .theme
                .sign(sign)
                .patch(STRONG)
                .patch(if matters { SELECTED } else { PLAIN });
        canvas.text(cell, sign_symbol(sign), style);
        canvas.put(
            cell,
            1,
            0,
            if signs.changes_at(index) { '↕' } else { ' ' },
            PLAIN,
        );
    }

    /// The last row: V under each column, and the count if both ends are marked.
    fn draw_variations(&self, canvas: &mut Canvas, context: &Context, line: Rect, start: usize) {
        let has_variations = context.model.chain().is_some() && context.scene.revealed.is_none();
        let lead = self.room.lead();
        let room = start.saturating_sub(lead.len());
        if has_variations {
            canvas.text(columns(line, room, lead.len()), lead, STRONG);
        }
        for (place, column) in self.headed.iter().enumerate().filter(|_| has_variations) {
            let text =
                column
                    .signs
                    .filter(|_| context.shows_counts())
                    .map_or("?".to_owned(), |signs| {
                        column.reduced.map_or_else(
                            || signs.variations().to_string(),
                            |reduced| format!("{reduced}*"),
                        )
                    });
            canvas.text(
                columns(
                    line,
                    start + place * self.room.column_width,
                    self.room.column_width,
                ),
                &text,
                STRONG,
            );
        }
        let count = self
            .ends
            .and_then(|ends| ends.count.as_ref())
            .filter(|_| context.shows_counts());
        if let Some(sum) =
            count.and_then(|count| canvas.fitting(room.saturating_sub(1), &count.sums))
        {
            canvas.text(columns(line, 1, room), sum, canvas.theme.root());
        }
    }
}

/// As many proved digits as fit.
fn value_text(canvas: &Canvas, value: Estimate, room: usize) -> String {
    let decimals = (1..=(room / 2).clamp(1, 6))
        .rev()
        .filter_map(|digits| Some(Decimal::estimate(value, digits)?.trimmed()));
    let mut texts = decimals.flat_map(|decimal| [decimal.unicode(), decimal.unicode_scientific()]);
    texts
        .find(|text| canvas.width(text) <= room)
        .unwrap_or_else(|| {
            if value.value.exponent < 0 {
                "tiny"
            } else {
                "huge"
            }
            .to_owned()
        })
}
