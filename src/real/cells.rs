//! The line, cut at some points into those points and the open intervals between them.

use super::{End, Interval, Point, Real};

/// Cell 2i + 1 is point i, and the even cells are the intervals around them.
#[derive(Clone, Debug, Default)]
pub struct Cells {
    points: Vec<Real>,
}

impl FromIterator<Real> for Cells {
    fn from_iter<I: IntoIterator<Item = Real>>(points: I) -> Self {
        let mut points: Vec<Real> = points.into_iter().collect();
        points.sort();
        points.dedup();
        Self { points }
    }
}

impl Cells {
    pub fn points(&self) -> &[Real] {
        &self.points
    }

    pub fn indices(&self) -> std::ops::Range<usize> {
        0..2 * self.points.len() + 1
    }

    /// Returns the cell, if it is a point.
    pub fn point(&self, cell: usize) -> Option<&Real> {
        (cell % 2 == 1).then(|| &self.points[cell / 2])
    }

    /// Returns the cell that holds a point. An infinite point is in the outermost cell.
    pub fn locate(&self, x: &Point) -> usize {
        match x {
            Point::NegativeInfinity => 0,
            Point::Finite(x) => match self.points.binary_search(x) {
                Ok(index) => 2 * index + 1,
                Err(index) => 2 * index,
            },
            Point::PositiveInfinity => 2 * self.points.len(),
        }
    }

    /// Returns the cells from `first` to `last`, as one interval.
    pub fn span(&self, first: usize, last: usize) -> Interval {
        let end = |cell: usize, beside: Option<usize>, infinity| match self.point(cell) {
            Some(x) => End::Closed(x.clone().into()),
            None => End::Open(
                beside
                    .and_then(|i| self.points.get(i))
                    .map_or(infinity, |x| x.clone().into()),
            ),
        };
        Interval {
            lower: end(first, (first / 2).checked_sub(1), Point::NegativeInfinity),
            upper: end(last, Some(last / 2), Point::PositiveInfinity),
        }
    }

    /// Returns a point of the cell that is cheap to find and to evaluate at. For the outermost it
    /// is infinite.
    pub fn sample(&self, cell: usize) -> Point {
        match self.span(cell, cell).ends().map(End::point) {
            [Point::Finite(a), Point::Finite(b)] if cell.is_multiple_of(2) => a.between(b).into(),
            [Point::Finite(_), last] => last.clone(),
            [first, _] => first.clone(),
        }
    }

    /// Returns the longest runs of cells with one value, and that value.
    pub fn runs<'a, T: PartialEq>(
        &'a self,
        values: &'a [T],
    ) -> impl Iterator<Item = (Interval, &'a T)> {
        values.chunk_by(|a, b| a == b).scan(0, |first, run| {
            let start = *first;
            *first += run.len();
            Some((self.span(start, *first - 1), &run[0]))
        })
    }
}
