//! The pieces of the line on which a statement holds, as items of the list.

use super::list::{Item, closed_form, spelling};
use crate::evaluate::Estimate;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::marks::Mark;
use crate::notation::{self, Decimal, Style, distinct_decimals};
use crate::real::{End, Interval, Point, Real};
use crate::statement::Chart;

/// A piece whose decimals take more bytes than this is also described by its width.
const LONG_PIECE: usize = 30;

/// The points of a chart, each rounded so that it differs from its neighbours.
struct RoundedPoints<'a> {
    points: &'a [Real],
    decimals: Vec<Decimal>,
}

impl<'a> RoundedPoints<'a> {
    fn new(points: &'a [Real], digits: usize) -> Self {
        let decimals = distinct_decimals(points, digits);
        Self { points, decimals }
    }

    /// Writes an end of a piece, with `≈` before it if it is rounded.
    fn text(&self, end: &Point) -> String {
        let index = end.finite().and_then(|x| self.points.binary_search(x).ok());
        let Some(index) = index else {
            return notation::point(end, Style::Fraction);
        };
        let x = &self.points[index];
        let decimal = &self.decimals[index];
        let text = spelling(x, decimal);
        let is_closed_form = x.closed_form().is_some_and(|exact| exact == text);
        if is_closed_form || x.rational() == Some(&decimal.to_rational()) {
            text
        } else {
            format!("≈{text}")
        }
    }

    fn exact_if_short(&self, end: &Point) -> String {
        let exact = end.finite().and_then(closed_form);
        exact.unwrap_or_else(|| self.text(end))
    }
}

fn piece_text(piece: &Interval, end_text: impl Fn(&Point) -> String) -> String {
    if piece.single_point().is_some() {
        end_text(piece.lower.point())
    } else {
        notation::bracketed(piece, end_text)
    }
}

fn spellings(piece: &Interval, fine: &RoundedPoints, coarse: &RoundedPoints) -> Vec<String> {
    let in_decimals = piece_text(piece, |end| fine.text(end));
    let is_long = in_decimals.len() > LONG_PIECE;
    let mut spellings = vec![
        piece_text(piece, |end| fine.exact_if_short(end)),
        in_decimals,
        piece_text(piece, |end| coarse.text(end)),
    ];
    if let [Some(a), Some(b)] = piece.ends().map(|end| end.point().finite())
        && a != b
        && is_long
    {
        let width = notation::estimate(Estimate::difference(b, a), 2);
        let place = Decimal::of(a, 3).unicode();
        spellings.push(format!("{width} wide, near {place}"));
        spellings.push(format!("{width} wide"));
    }
    spellings
}

/// Chooses the point of a piece that the cursor visits.
fn point_within(piece: &Interval) -> Option<Real> {
    if let Some(x) = piece.single_point() {
        return Some(x.clone());
    }
    let inside = Interval {
        lower: End::Open(piece.lower.point().clone()),
        upper: End::Open(piece.upper.point().clone()),
    };
    inside.simplest()
}

pub fn items(chart: &Chart) -> Vec<Item> {
    let fine = RoundedPoints::new(chart.cells.points(), 6);
    let coarse = RoundedPoints::new(chart.cells.points(), 3);
    let mut items = Vec::new();
    for piece in chart.pieces() {
        let Some(x) = point_within(&piece) else {
            continue;
        };
        let mark = if piece.single_point().is_some() {
            Mark::Root
        } else {
            Mark::Stretch
        };
        items.push(Item {
            x: Same::new(x.into()),
            spellings: spellings(&piece, &fine, &coarse),
            span: Some(piece),
            mark,
            tags: Vec::new(),
        });
    }
    items
}
