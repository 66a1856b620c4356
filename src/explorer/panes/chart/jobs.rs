//! The sign chart across the columns, and at the cursor.

use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::band::{Band, band};
use crate::explorer::model::marks::{Cell, strip};
use crate::explorer::model::subject::SolvedStatement;
use crate::real::Point;
use crate::report::statement::reason;
use crate::statement::Truth;

#[derive(Clone, PartialEq)]
pub struct ScanChart {
    pub solved: Same<SolvedStatement>,
    pub rows: Vec<usize>,
    pub grid: Grid,
}

pub struct Strips {
    pub rows: Vec<Vec<Cell>>,
    pub band: Vec<Band>,
}

impl Job for ScanChart {
    type Output = Strips;
    fn run(&self) -> Strips {
        let chart = &self.solved.chart;
        let mut rows = Vec::new();
        for &index in &self.rows {
            let row = &self.solved.factored.rows[index];
            rows.push(strip(&row.roots, row.signs[0], &self.grid));
        }
        Strips {
            rows,
            band: band(chart, &self.grid),
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct ChartAtCursor {
    pub solved: Same<SolvedStatement>,
    pub cursor: Same<Point>,
    pub grid: Grid,
}

pub struct CursorCell {
    pub x: DeepNumber,
    pub cell: usize,
    pub explanation: String,
}

impl Job for ChartAtCursor {
    type Output = CursorCell;
    fn run(&self) -> CursorCell {
        let chart = &self.solved.chart;
        let cell = chart.cells.locate(&self.cursor);
        let why = reason(chart, &self.cursor).plain();
        let place = if self.cursor.finite().is_some() {
            "here"
        } else {
            "far out"
        };
        let explanation = match chart.truths[cell] {
            Truth::Holds => format!("True {place}: {why}."),
            Truth::Fails => format!("False {place}: {why}."),
            Truth::Undefined => format!("Not a solution: {why} {place}."),
            Truth::NotAsked => "A rate must be above −100%.".to_owned(),
        };
        CursorCell {
            x: DeepNumber::new(&self.cursor, &self.grid),
            cell,
            explanation,
        }
    }
}
