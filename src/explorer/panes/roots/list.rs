//! The roots and the near misses, in order and in words.

use crate::evaluate::Estimate;
use crate::explorer::model::landmarks::{NearMiss, distance, nearest, nearest_neighbour};
use crate::explorer::model::marks::Mark;
use crate::explorer::model::subject::{Roots, Subject, Turns};
use crate::explorer::worker::{Job, Same};
use crate::notation::{self, Decimal, Style, distinct_decimals};
use crate::number::Wide;
use crate::real::{Point, Real};

/// The digits to show, by the room there is.
const DIGITS: [usize; 2] = [12, 6];

/// A turn is a near miss if it is this much narrower than its distance from every other feature of the curve.
const NARROWNESS: f64 = 0.1;

pub struct Item {
    pub x: Same<Point>,
    pub mark: Mark,
    /// The longest first. None could be taken for a neighbour.
    pub spellings: Vec<String>,
    /// What follows the number, the longest first.
    pub tags: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub struct List {
    pub subject: Same<Subject>,
    pub roots: Same<Roots>,
    /// The roots are listed without waiting for these.
    pub turns: Option<Same<Turns>>,
}

impl List {
    fn near_misses(&self) -> Vec<NearMiss> {
        let (p, roots) = (&self.subject.polynomial.integer, &self.roots[..]);
        let Some(turns) = self.turns.as_ref().map(|turns| &turns[..]) else { return Vec::new() };
        let miss = |index: usize| {
            crate::task::report("looking for near misses", index, turns.len());
            let miss = NearMiss::at(p, &turns[index])?;
            let others =
                [nearest(roots, &miss.x).map(|i| &roots[i]), nearest_neighbour(turns, index).map(|i| &turns[i])];
            let room = others.into_iter().flatten().map(|other| distance(&other.value, &miss.x)).reduce(Wide::min);
            let room = room.unwrap_or_else(|| distance(&miss.x, &0.into()).max(Wide::ONE) * 0.5);
            (miss.radius < room * NARROWNESS).then_some(miss)
        };
        (0..turns.len()).filter_map(miss).collect()
    }
}

/// A short fraction is written exactly.
fn spelling(x: &Real, rounded: &Decimal) -> String {
    let exact = x.rational().filter(|x| x.bits() < 24).map(|x| notation::rational(x, Style::Decimal));
    exact.filter(|exact| exact.len() <= rounded.unicode().len() + 2).unwrap_or_else(|| rounded.unicode())
}

impl Job for List {
    type Output = Vec<Item>;
    fn run(&self) -> Vec<Item> {
        let item = |x: &Real, mark, tags| Item { x: Same::new(x.clone().into()), mark, spellings: Vec::new(), tags };
        let roots = self.roots.iter().map(|root| {
            let tags = [format!("multiplicity {}", root.multiplicity), format!("×{}", root.multiplicity)];
            item(&root.value, Mark::of(root), if root.multiplicity > 1 { tags.into() } else { Vec::new() })
        });
        let mut items: Vec<Item> = roots.collect();
        for miss in self.near_misses() {
            let height = (Estimate::from(&miss.height) * (&self.subject.polynomial.scale).into()).abs();
            let tags =
                [format!("near miss by {}", notation::estimate(height, 2)), "near miss".to_owned(), "miss".to_owned()];
            let miss = item(&miss.x, Mark::NearMiss, tags.into());
            items.insert(items.partition_point(|item| *item.x < *miss.x), miss);
        }
        let values: Vec<Real> = items.iter().filter_map(|item| item.x.finite().cloned()).collect();
        for digits in DIGITS {
            for (item, (x, rounded)) in items.iter_mut().zip(values.iter().zip(distinct_decimals(&values, digits))) {
                item.spellings.push(spelling(x, &rounded));
            }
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
            Some(x) => self.items.iter().position(|item| item.x.rational() == Some(x)),
            None => self.items.binary_search_by(|item| Point::cmp(&item.x, &self.cursor)).ok(),
        }
    }

    fn is_light(&self) -> bool {
        self.cursor.rational().is_some()
    }
}
