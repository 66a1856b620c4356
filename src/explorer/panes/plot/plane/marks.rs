//! The marks of the roots in the plane, and what is said of the pairs under the cursor.

use std::collections::BTreeMap;

use super::DrawPlane;
use super::projection::Projection;
use crate::explorer::panes::plot::heights::Cell;
use crate::notation::DecimalDisc;
use crate::number::{Complex, Dyadic};
use crate::region::Position;

/// The roots in one cell.
pub struct RootMark {
    pub count: usize,
    /// The multiplicity of the first of them.
    pub multiplicity: usize,
    /// Where the first of them lies, if there is a region.
    pub position: Option<Position>,
}

/// `centres` has a point close to the upper root of each pair.
pub fn marks(
    job: &DrawPlane,
    centres: &[Complex<Dyadic>],
    projection: &Projection,
) -> BTreeMap<Cell, RootMark> {
    let mut marks = BTreeMap::new();
    // The census lists the real roots, and then both roots of each pair.
    let mut add = |cell: Cell, multiplicity: usize, census_index: usize| {
        let region = job.region.as_ref();
        let mark = marks.entry(cell).or_insert(RootMark {
            count: 0,
            multiplicity,
            position: region.map(|region| region.count.census.positions[census_index]),
        });
        mark.count += 1;
    };
    let axis = projection.axis_row;
    for (index, root) in job.roots.iter().enumerate() {
        if let Some(column) = job.grid.place(&root.value).column() {
            add(Cell { column, row: axis }, root.multiplicity, index);
        }
    }
    for (index, (centre, pair)) in centres.iter().zip(job.pairs.iter()).enumerate() {
        let Some(column) = projection.column(centre) else {
            continue;
        };
        let upper = job.roots.len() + 2 * index;
        // A pair is never drawn on the axis, however close it is.
        let rise = rise(centre, projection).max(1);
        if let Some(row) = axis.checked_sub(rise) {
            add(Cell { column, row }, pair.multiplicity(), upper);
        }
        let row = axis + rise;
        add(Cell { column, row }, pair.multiplicity(), upper + 1);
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
        let mut note = match indices.len() {
            1 => format!("The pair {pair} is not real, so V does not change."),
            count => format!("This column holds {count} pairs, the lowest {pair}."),
        };
        if centres[lowest].im.to_wide() < projection.row_height * 0.75 {
            note += " It is nearer the axis than drawn; z dives in.";
        }
        notes.insert(column, note);
    }
    notes
}
