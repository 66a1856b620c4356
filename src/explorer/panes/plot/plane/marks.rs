//! The marks of the roots in the plane, and what is said of the pairs under the cursor.

use std::collections::BTreeMap;

use super::DrawPlane;
use super::projection::Projection;
use crate::explorer::model::nearest::placed;
use crate::explorer::panes::plot::heights::Cell;
use crate::notation::{DecimalDisc, counted};
use crate::number::{Complex, Dyadic};
use crate::region::Position;

/// The roots in one cell.
pub struct RootMark {
    /// The number of distinct roots, without those of the close pairs.
    pub count: usize,
    /// The number of pairs that are nearer to the axis than to the next row. They are marked on it.
    pub close_pairs: usize,
    /// The multiplicity of the first root in the cell.
    pub multiplicity: usize,
    /// Where the first root in the cell lies, if there is a region.
    pub position: Option<Position>,
}

/// `centres` has a point close to the upper root of each pair.
pub fn marks(
    job: &DrawPlane,
    centres: &[Complex<Dyadic>],
    projection: &Projection,
) -> BTreeMap<Cell, RootMark> {
    // The census lists the real roots, and then both roots of each pair.
    let blank = |multiplicity: usize, census_index: usize| RootMark {
        count: 0,
        close_pairs: 0,
        multiplicity,
        position: job
            .region
            .as_ref()
            .map(|region| region.count.census.positions[census_index]),
    };
    let axis = projection.axis_row;
    let mut marks = BTreeMap::new();
    for (index, root) in job.roots.iter().enumerate() {
        if let Some(column) = job.grid.place(&root.value).column() {
            let cell = Cell { column, row: axis };
            marks
                .entry(cell)
                .or_insert(blank(root.multiplicity, index))
                .count += 1;
        }
    }
    for (index, (centre, pair)) in centres.iter().zip(job.pairs.iter()).enumerate() {
        let Some(column) = projection.column(centre) else {
            continue;
        };
        let upper = blank(pair.multiplicity(), job.roots.len() + 2 * index);
        let lower = blank(pair.multiplicity(), job.roots.len() + 2 * index + 1);
        let rise = rise(centre, projection);
        if rise == 0 {
            let cell = Cell { column, row: axis };
            marks.entry(cell).or_insert(upper).close_pairs += 1;
            continue;
        }
        if let Some(row) = axis.checked_sub(rise) {
            marks.entry(Cell { column, row }).or_insert(upper).count += 1;
        }
        let row = axis + rise;
        marks.entry(Cell { column, row }).or_insert(lower).count += 1;
    }
    marks
}

/// How many rows a point is above the axis, to the nearest row.
fn rise(z: &Complex<Dyadic>, projection: &Projection) -> usize {
    (projection.axis_row as f64 - projection.y(z.im.to_wide())).round() as usize
}

/// What to say with the cursor in each column that holds pairs.
pub fn notes(
    job: &DrawPlane,
    centres: &[Complex<Dyadic>],
    projection: &Projection,
) -> BTreeMap<usize, String> {
    let mut pairs_by_column = BTreeMap::<usize, Vec<usize>>::new();
    for (index, centre) in centres.iter().enumerate() {
        if let Some(column) = projection.column(centre) {
            pairs_by_column.entry(column).or_default().push(index);
        }
    }
    let mut notes = BTreeMap::new();
    for (column, mut indices) in pairs_by_column {
        indices.sort_by_key(|&index| &centres[index].im);
        let lowest = indices[0];
        let pair = DecimalDisc::of(&job.pairs[lowest], 3).text('±');
        let real_count = placed(&job.roots, &job.grid, column..column + 1).len();
        let is_close = rise(&centres[lowest], projection) == 0;
        let mut note = match indices.len() {
            1 if is_close && real_count > 0 => format!(
                "This column holds {} and the pair {pair}.",
                counted(real_count, "real root")
            ),
            count if is_close && real_count > 0 => format!(
                "This column holds {} and {count} pairs, the lowest {pair}.",
                counted(real_count, "real root")
            ),
            1 => format!("The pair {pair} is not real, so V does not change."),
            count => format!("This column holds {count} pairs, the lowest {pair}."),
        };
        if is_close {
            let hint = job.medium.hint("; z dives in");
            note += &format!(" It is too near the axis to draw{hint}.");
        }
        notes.insert(column, note);
    }
    notes
}
