//! The roots and the near misses, in order and in words.

use crate::evaluate::Estimate;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::marks::Mark;
use crate::explorer::model::nearest::{NearMiss, distance, nearest, nearest_neighbour};
use crate::explorer::model::plane::Pairs;
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::{ShownPolynomial, SolvedStatement};
use crate::notation::{self, Decimal, DecimalDisc, Style, distinct_decimals};
use crate::number::{Wide, integer};
use crate::real::{End, Interval, Point, Real};
use crate::statement::Chart;

const LONGEST_EXACT: usize = 14;

/// The digits to show, by the room there is.
const DIGITS: [usize; 2] = [12, 6];

/// A turn is a near miss if it is this much narrower than its distance from every other feature of the curve.
const NARROWNESS: f64 = 0.1;

pub struct Item {
    pub x: Same<Point>,
    /// The interval of a statement's piece. `x` is then a point inside.
    pub span: Option<Interval>,
    pub mark: Mark,
    /// The longest first. None could be taken for a neighbour.
    pub spellings: Vec<String>,
    /// What follows the number, the longest first.
    pub tags: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub enum List {
    Roots(ListRoots),
    /// The pieces of the line on which a statement holds.
    Pieces(Same<SolvedStatement>),
}

#[derive(Clone, PartialEq)]
pub struct ListRoots {
    pub subject: Same<ShownPolynomial>,
    pub roots: Same<Roots>,
    /// The roots are listed without waiting for these.
    pub turns: Option<Same<Turns>>,
    /// In the plane these take the place of near misses.
    pub pairs: Option<Same<Pairs>>,
}

impl ListRoots {
    fn near_misses(&self) -> Vec<NearMiss> {
        let (p, roots) = (&self.subject.polynomial.body, &self.roots[..]);
        let Some(turns) = self.turns.as_ref().map(|turns| &turns[..]) else {
            return Vec::new();
        };
        let miss = |index: usize| {
            crate::task::report("looking for near misses", index, turns.len());
            let miss = NearMiss::at(p, &turns[index])?;
            let others = [
                nearest(roots, &miss.x).map(|i| &roots[i]),
                nearest_neighbour(turns, index).map(|i| &turns[i]),
            ];
            let room = others
                .into_iter()
                .flatten()
                .map(|other| distance(&other.value, &miss.x))
                .reduce(Wide::min);
            let room = room.unwrap_or_else(|| distance(&miss.x, &0.into()).max(Wide::ONE) * 0.5);
            (miss.radius < room * NARROWNESS).then_some(miss)
        };
        (0..turns.len()).filter_map(miss).collect()
    }
}

/// A short fraction is written exactly.
fn spelling(x: &Real, rounded: &Decimal) -> String {
    let exact = x
        .rational()
        .filter(|x| x.bits() < 24)
        .map(|x| notation::rational(x, Style::Decimal));
    exact
        .filter(|exact| exact.len() <= rounded.unicode().len() + 2)
        .unwrap_or_else(|| rounded.unicode())
}

/// Without spaces, if that is short enough to stand in a list.
fn closed_form(x: &Real) -> Option<String> {
    x.closed_form()
        .map(|exact| exact.replace(' ', ""))
        .filter(|exact| exact.chars().count() <= LONGEST_EXACT)
}

fn pieces(chart: &Chart) -> Vec<Item> {
    let points = chart.cells.points();
    let decimals = [6, 3]
        .into_iter()
        .map(|digits| distinct_decimals(points, digits))
        .collect::<Vec<_>>();
    let item = |piece: Interval| {
        let rounded = |decimals: &[Decimal], x: &Point| match x
            .finite()
            .and_then(|x| points.binary_search(x).ok())
        {
            Some(index) => match spelling(&points[index], &decimals[index]) {
                text if points[index]
                    .closed_form()
                    .is_some_and(|exact| exact == text)
                    || points[index].rational() == Some(&decimals[index].to_rational()) =>
                {
                    text
                }
                text => format!("≈{text}"),
            },
            None => notation::point(x, Style::Fraction),
        };
        let written = |end: &dyn Fn(&Point) -> String| {
            if piece.single_point().is_some() {
                end(piece.lower.point())
            } else {
                notation::bracketed(&piece, end)
            }
        };
        let exact = written(&|x| {
            x.finite()
                .and_then(closed_form)
                .unwrap_or_else(|| rounded(&decimals[0], x))
        });
        let mut spellings: Vec<String> = [exact]
            .into_iter()
            .chain(
                decimals
                    .iter()
                    .map(|decimals| written(&|x| rounded(decimals, x))),
            )
            .collect();
        // Ends that take many digits to tell apart.
        if let [Some(a), Some(b)] = piece.ends().map(|end| end.point().finite())
            && a != b
            && spellings[1].len() > 30
        {
            let (width, place) = (
                notation::estimate(Estimate::difference(b, a), 2),
                Decimal::of(a, 3).unicode(),
            );
            spellings.extend([
                format!("{width} wide, near {place}"),
                format!("{width} wide"),
            ]);
        }
        let inside = Interval {
            lower: End::Open(piece.lower.point().clone()),
            upper: End::Open(piece.upper.point().clone()),
        };
        let (x, mark) = piece.single_point().map_or_else(
            || (inside.simplest(), Mark::Stretch),
            |x| (Some(x.clone()), Mark::Root),
        );
        Some(Item {
            x: Same::new(x?.into()),
            span: Some(piece),
            mark,
            spellings,
            tags: Vec::new(),
        })
    };
    chart.pieces().into_iter().filter_map(item).collect()
}

impl Job for List {
    type Output = Vec<Item>;
    fn run(&self) -> Vec<Item> {
        match self {
            Self::Roots(roots) => roots.items(),
            Self::Pieces(solved) => pieces(&solved.chart),
        }
    }
}

impl ListRoots {
    fn items(&self) -> Vec<Item> {
        let item = |x: &Real, mark, tags| Item {
            x: Same::new(x.clone().into()),
            span: None,
            mark,
            spellings: Vec::new(),
            tags,
        };
        let roots = self.roots.iter().map(|root| {
            let (x, k) = (&root.value, root.multiplicity);
            let also = match self.subject.is_rate() {
                true if self.subject.admits(x) => Some(Decimal::of(x, 5).percent(x)),
                true => Some("no rate".to_owned()),
                false => x.rational().is_none().then(|| closed_form(x)).flatten(),
            };
            let tags = match also {
                Some(also) if k > 1 => vec![format!("{also} ×{k}"), format!("×{k}")],
                None if k > 1 => vec![format!("multiplicity {k}"), format!("×{k}")],
                also => also.into_iter().collect(),
            };
            item(x, Mark::of(root), tags)
        });
        let mut items: Vec<Item> = roots.collect();
        for miss in self.near_misses() {
            let height =
                (Estimate::from(&miss.height) * (&self.subject.polynomial.scale).into()).abs();
            let tags = [
                format!("near miss by {}", notation::estimate(height, 2)),
                "near miss".to_owned(),
                "miss".to_owned(),
            ];
            let miss = item(&miss.x, Mark::NearMiss, tags.into());
            items.insert(items.partition_point(|item| *item.x < *miss.x), miss);
        }
        let values: Vec<Real> = items
            .iter()
            .filter_map(|item| item.x.finite().cloned())
            .collect();
        for digits in DIGITS {
            for (item, (x, rounded)) in items
                .iter_mut()
                .zip(values.iter().zip(distinct_decimals(&values, digits)))
            {
                item.spellings.push(spelling(x, &rounded));
            }
        }
        for root in self.pairs.iter().flat_map(|pairs| pairs.iter()) {
            let discs = [9, 5, 3, 2].map(|digits| DecimalDisc::of(root, digits));
            let brief = |disc: &DecimalDisc| {
                let real = Decimal::round(
                    &disc.real.to_rational(),
                    integer::digits(&disc.imaginary.digits).len().min(4),
                );
                DecimalDisc {
                    real: real.trimmed(),
                    imaginary: disc.imaginary.clone(),
                    radius: Decimal::default(),
                }
                .text('±')
            };
            let spellings = discs
                .iter()
                .map(|disc| disc.text('±'))
                .chain(discs[2..].iter().map(brief))
                .collect();
            let tags = (root.multiplicity > 1)
                .then(|| format!("×{}", root.multiplicity))
                .into_iter()
                .collect();
            items.push(Item {
                spellings,
                ..item(&discs[0].real.to_rational().into(), Mark::Pair, tags)
            });
        }
        items
    }
}

/// Which item the cursor stands on.
#[derive(Clone, PartialEq)]
pub struct Find {
    pub items: Same<Vec<Item>>,
    pub cursor: Same<Point>,
}

impl Job for Find {
    type Output = Option<usize>;
    fn run(&self) -> Option<usize> {
        match self.cursor.rational() {
            _ if self.items.first().is_some_and(|item| item.span.is_some()) => {
                let x = self.cursor.finite()?;
                self.items
                    .iter()
                    .position(|item| item.span.as_ref().is_some_and(|span| span.contains(x)))
            }
            Some(x) => self
                .items
                .iter()
                .position(|item| item.x.rational() == Some(x)),
            None => {
                let on_axis =
                    &self.items[..self.items.partition_point(|item| item.mark != Mark::Pair)];
                on_axis
                    .binary_search_by(|item| Point::cmp(&item.x, &self.cursor))
                    .ok()
            }
        }
    }

    fn is_light(&self) -> bool {
        self.cursor.rational().is_some()
            && self.items.first().is_none_or(|item| item.span.is_none())
    }
}
