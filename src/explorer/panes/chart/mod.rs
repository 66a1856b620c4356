//! The sign chart of a statement, in the places of the chain and its signs: a row for each numerator and
//! denominator, and a last row for the truth of the whole.

mod jobs;

use jobs::{Lay, Look};
use ratatui::layout::{Position, Rect};

use crate::explorer::jobs::worker::Derived;
use crate::explorer::model::marks::draw_strip;
use crate::explorer::model::subject::Solved;
use crate::explorer::panes::component::Part;
use crate::explorer::panes::context::Stage;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
use crate::report::document::sign_symbol;
use crate::report::statement::row_name;
use crate::statement::{Role, Truth};

#[derive(Default)]
pub struct ChartPane {
    strips: Derived<Lay>,
    sight: Derived<Look>,
}

fn spacing(stage: &Stage) -> usize {
    stage.layout.member_spacing(stage.member_count())
}

impl ChartPane {
    fn draw_words(&self, canvas: &mut Canvas, stage: &Stage, solved: &Solved) {
        let (area, cell) = (
            stage.layout.members,
            self.sight.get().map(|sight| sight.cell),
        );
        let border = canvas.title(
            stage.layout.title(Pane::Chain),
            Pane::Chain,
            "Sign chart",
            Vec::new(),
        );
        canvas.aside(
            border,
            (!solved.rows.is_empty()).then_some("Enter opens"),
            canvas.theme.faint(),
        );
        let (width, indent) = (
            usize::from(area.width),
            canvas.width(&row_name(solved.rows.len())) + 2,
        );
        for (position, index) in stage.shown_members().enumerate() {
            let (line, entry) = (
                row(area, position * spacing(stage)),
                &solved.chart.rows[index],
            );
            let style = if index == stage.scene.member {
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
            row(area, stage.shown_members().len() * spacing(stage)),
            1,
            width.saturating_sub(3),
        );
        let truth = match cell
            .filter(|_| stage.shows_counts())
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

    fn draw_signs(&self, canvas: &mut Canvas, stage: &Stage, solved: &Solved) {
        let (area, cursor, shown) = (
            stage.layout.strips,
            stage.axis.cursor(),
            stage.shown_members(),
        );
        stage.draw_signs_title(canvas, self.sight.get().map(|sight| &sight.x));
        canvas.scroll_marks(
            Rect {
                height: area.height.saturating_sub(1),
                ..area
            },
            shown.clone(),
            stage.member_count(),
        );
        let Some(strips) = self.strips.get() else {
            return canvas.note(area, "…");
        };
        for (position, (cells, index)) in strips.rows.iter().zip(shown.clone()).enumerate() {
            let at_cursor = self
                .sight
                .get()
                .map(|sight| solved.chart.rows[index].signs[sight.cell]);
            draw_strip(
                canvas,
                row(area, position * spacing(stage)),
                cells,
                cursor,
                at_cursor,
                canvas.theme.root(),
            );
        }
        let last = shown.len() * spacing(stage);
        for (column, band) in strips
            .band
            .iter()
            .enumerate()
            .filter(|_| stage.shows_counts())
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

impl Part for ChartPane {
    fn prepare(&mut self, stage: &mut Stage, needs: &mut Needs) {
        if let Some(solved) = stage.model.solved() {
            (needs.members, needs.absent) = (solved.rows.len(), Some(Pane::Tree));
        }
    }

    fn derive(&mut self, stage: &mut Stage) {
        let (solved, grid) = (stage.model.solved().cloned(), &stage.axis.grid);
        let lay = solved.clone().filter(|_| stage.is_framed());
        self.strips.want(
            lay.map(|solved| Lay {
                solved,
                rows: stage.shown_members(),
                grid: grid.clone(),
            }),
            &stage.workers,
        );
        let look = solved
            .zip(stage.scene.cursor.clone())
            .filter(|_| stage.axis.is_current());
        self.sight.want(
            look.map(|(solved, cursor)| Look {
                solved,
                cursor,
                grid: grid.clone(),
            }),
            &stage.workers,
        );
    }

    fn draw(&self, canvas: &mut Canvas, stage: &Stage) {
        let Some(solved) = stage.model.solved() else {
            return;
        };
        self.draw_words(canvas, stage, solved);
        if stage.layout.panes.contains_key(&Pane::Signs) {
            self.draw_signs(canvas, stage, solved);
        }
    }

    fn point(&mut self, at: Position, stage: &mut Stage) {
        if stage.model.solved().is_some() && stage.layout.members.contains(at) {
            let position = usize::from(at.y - stage.layout.members.y) / spacing(stage);
            stage.scene.member = stage
                .shown_members()
                .nth(position)
                .unwrap_or(stage.scene.member);
        }
    }

    fn explanation(&self, _: &Canvas, stage: &Stage) -> Option<String> {
        Some(
            self.sight
                .get()
                .filter(|_| stage.shows_counts())?
                .explanation
                .clone(),
        )
    }

    fn footnotes(&self, stage: &Stage) -> Vec<String> {
        stage
            .scene
            .row
            .map(|_| "Esc returns to the statement.".to_owned())
            .into_iter()
            .collect()
    }
}
