//! The sign chart of a statement, in the places of the chain and its signs: a row for each numerator and
//! denominator, and a last row for the truth of the whole.

mod jobs;

use jobs::{ChartAtCursor, ScanChart};
use ratatui::layout::{Position, Rect};

use crate::explorer::jobs::worker::Derived;
use crate::explorer::model::marks::draw_strip;
use crate::explorer::model::subject::SolvedStatement;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::signs_title;
use crate::explorer::panes::update::Update;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Pane;
use crate::report::document::sign_symbol;
use crate::report::statement::row_name;
use crate::statement::{Role, Truth};

#[derive(Default)]
pub struct ChartPane {
    strips: Derived<ScanChart>,
    at_cursor: Derived<ChartAtCursor>,
}

fn spacing(context: &Context) -> usize {
    context.layout.member_spacing(context.member_count())
}

impl ChartPane {
    fn draw_words(&self, canvas: &mut Canvas, context: &Context, solved: &SolvedStatement) {
        let (area, cell) = (
            context.layout.members,
            self.at_cursor.get().map(|at_cursor| at_cursor.cell),
        );
        let border = canvas.title(
            context.layout.title(Pane::Chain),
            Pane::Chain,
            "Sign chart",
            Vec::new(),
        );
        canvas.aside(
            border,
            canvas
                .theme
                .hint((!solved.rows.is_empty()).then_some("Enter opens")),
            canvas.theme.faint(),
        );
        let (width, indent) = (
            usize::from(area.width),
            canvas.width(&row_name(solved.rows.len())) + 2,
        );
        for (position, index) in context.shown_members().into_iter().enumerate() {
            let (line, entry) = (
                row(area, position * spacing(context)),
                &solved.chart.rows[index],
            );
            let style = if index == context.scene.member {
                STRONG.patch(SELECTED)
            } else {
                STRONG
            };
            canvas.text(columns(line, 1, indent), &row_name(index), style);
            let room = width.saturating_sub(indent + 4);
            let used = canvas.text(
                columns(line, indent, room),
                solved.rows[index].for_width(room),
                PLAIN,
            );
            let roles: &[&str] = match entry.role {
                Role::Numerator => &[],
                Role::Denominator => &["denominator", "below"],
                Role::Absolute => &["between bars", "in bars"],
            };
            if let Some(role) = canvas.fitting(room.saturating_sub(used + 1), roles) {
                canvas.right(
                    columns(line, indent, room),
                    vec![(role, canvas.theme.faint()).into()],
                );
            }
            if let Some(sign) = cell.map(|cell| entry.signs[cell]) {
                canvas.text(
                    columns(line, width.saturating_sub(3), 1),
                    sign_symbol(sign),
                    canvas.theme.sign(sign).patch(STRONG),
                );
            }
        }
        let line = columns(
            row(area, context.shown_members().len() * spacing(context)),
            1,
            width.saturating_sub(3),
        );
        let truth = match cell
            .filter(|_| context.shows_counts())
            .map(|cell| solved.chart.truths[cell])
        {
            Some(Truth::Holds) => "true",
            Some(Truth::Fails) => "false",
            Some(Truth::Undefined | Truth::NotAsked) => "undefined",
            None => "?",
        };
        let label = canvas.fitting(
            usize::from(line.width).saturating_sub(truth.len() + 1),
            ["the statement is", "it is"],
        );
        canvas.right(
            line,
            vec![
                (label.unwrap_or_default(), PLAIN).into(),
                (format!(" {truth}"), canvas.theme.root()).into(),
            ],
        );
    }

    fn draw_signs(&self, canvas: &mut Canvas, context: &Context, solved: &SolvedStatement) {
        let (area, cursor, shown) = (
            context.layout.strips,
            context.axis.cursor(),
            context.member_span(),
        );
        signs_title::draw(
            canvas,
            context,
            self.at_cursor.get().map(|at_cursor| &at_cursor.x),
        );
        canvas.scroll_marks(
            Rect {
                height: area.height.saturating_sub(1),
                ..area
            },
            shown.clone(),
            context.member_count(),
        );
        let Some(strips) = self.strips.get() else {
            return canvas.note(area, "…");
        };
        for (position, (cells, index)) in strips.rows.iter().zip(shown.clone()).enumerate() {
            let at_cursor = self
                .at_cursor
                .get()
                .map(|at_cursor| solved.chart.rows[index].signs[at_cursor.cell]);
            draw_strip(
                canvas,
                row(area, position * spacing(context)),
                cells,
                cursor,
                at_cursor,
                canvas.theme.root(),
            );
        }
        let last = shown.len() * spacing(context);
        for (column, band) in strips
            .band
            .iter()
            .enumerate()
            .filter(|_| context.shows_counts())
        {
            let (symbol, style) = band.symbol().map_or(('·', canvas.theme.faint()), |symbol| {
                (symbol, band.style(canvas.theme))
            });
            canvas.put(
                area,
                column,
                last,
                symbol,
                if cursor == Some(column) {
                    SELECTED.patch(STRONG)
                } else {
                    style
                },
            );
        }
        canvas.cursor_line(
            Rect {
                height: area.height.min(last as u16 + 1),
                ..area
            },
            cursor,
        );
    }
}

impl Component for ChartPane {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        if let Some(solved) = context.model.statement() {
            (needs.members, needs.absent) = (solved.rows.len(), Some(Pane::Tree));
        }
    }

    fn derive(&mut self, context: &Context) {
        let (solved, grid) = (context.model.statement().cloned(), &context.axis.grid);
        let lay = solved.clone().filter(|_| context.is_framed());
        self.strips.want(
            lay.map(|solved| ScanChart {
                solved,
                rows: context.member_span(),
                grid: grid.clone(),
            }),
            &context.workers,
        );
        let look = solved
            .zip(context.scene.cursor.clone())
            .filter(|_| context.axis.is_current());
        self.at_cursor.want(
            look.map(|(solved, cursor)| ChartAtCursor {
                solved,
                cursor,
                grid: grid.clone(),
            }),
            &context.workers,
        );
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(solved) = context.model.statement() else {
            return;
        };
        self.draw_words(canvas, context, solved);
        if context.layout.panes.contains_key(&Pane::Signs) {
            self.draw_signs(canvas, context, solved);
        }
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        let area = context.layout.members;
        if context.model.statement().is_none() || !area.contains(at) {
            return Vec::new();
        }
        let position = usize::from(at.y - area.y) / spacing(context);
        match context.member_span().nth(position) {
            Some(index) => vec![Change::SelectMember(index).into()],
            None => Vec::new(),
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        Some(
            self.at_cursor
                .get()
                .filter(|_| context.shows_counts())?
                .explanation
                .clone(),
        )
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        match context.scene.row {
            Some(_) => context
                .theme
                .hint(vec!["Esc returns to the statement.".to_owned()]),
            None => Vec::new(),
        }
    }
}
