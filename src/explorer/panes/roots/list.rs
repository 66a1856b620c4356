//! The roots and the near misses, in order and in words.

use super::pieces;
use crate::certainty::{NearMiss, near_misses};
use crate::evaluate::Estimate;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::marks::Mark;
use crate::explorer::model::plane::Pairs;
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::{ShownPolynomial, SolvedStatement};
use crate::notation::{self, Decimal, DecimalDisc, Style, distinct_decimals};
use crate::number::numeral;
use crate::real::{Interval, Point, Real};
use crate::roots::{ComplexRoot, Root};

const LONGEST_EXACT: usize = 14;

/// A root is shown to one of these numbers of digits, by the room there is.
const DIGITS: [usize; 2] = [12, 6];

pub struct Item {
    pub x: Same<Point>,
    /// A piece of a statement has this interval. `x` is then a point inside.
    pub span: Option<Interval>,
    pub mark: Mark,
    /// The longest spelling comes first. None could be taken for a neighbour.
    pub spellings: Vec<String>,
    /// One of these follows the number. The longest comes first.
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

impl Item {
    /// Makes an item that has yet to be given its spellings.
    fn at(x: &Real, mark: Mark, tags: Vec<String>) -> Self {
        Self {
            x: Same::new(x.clone().into()),
            span: None,
            mark,
            spellings: Vec::new(),
            tags,
        }
    }
}

/// Writes a short fraction exactly, and any other number as it was rounded.
pub(super) fn spelling(x: &Real, rounded: &Decimal) -> String {
    let rounded = rounded.unicode();
    if let Some(fraction) = x.rational()
        && fraction.bits() < 24
    {
        let exact = notation::rational(fraction, Style::Decimal);
        if exact.len() <= rounded.len() + 2 {
            return exact;
        }
    }
    rounded
}

/// Writes the closed form without spaces, if that is short enough to stand in a list.
pub(super) fn closed_form(x: &Real) -> Option<String> {
    let exact = x.closed_form()?.replace(' ', "");
    (exact.chars().count() <= LONGEST_EXACT).then_some(exact)
}

/// Spells items on the real axis, each with enough digits to tell it from its neighbours.
fn add_spellings(items: &mut [Item]) {
    let values: Vec<Real> = items
        .iter()
        .filter_map(|item| item.x.finite().cloned())
        .collect();
    for digits in DIGITS {
        let decimals = distinct_decimals(&values, digits);
        for (index, x) in values.iter().enumerate() {
            items[index].spellings.push(spelling(x, &decimals[index]));
        }
    }
}

/// Writes a pair with no more digits in its real part than in its imaginary part.
fn brief_pair(disc: &DecimalDisc) -> String {
    let digits = numeral::write(&disc.imaginary.digits).len().min(4);
    let brief = DecimalDisc {
        real: Decimal::round(&disc.real.to_rational(), digits).trimmed(),
        imaginary: disc.imaginary.clone(),
        radius: Decimal::default(),
    };
    brief.text('±')
}

/// Says that a root is repeated, the longest way first. A sign such as × would read as a product.
fn multiplicity_words(multiplicity: usize) -> Vec<String> {
    match multiplicity {
        1 => Vec::new(),
        2 => vec!["double".to_owned()],
        3 => vec!["triple".to_owned()],
        k => vec![format!("multiplicity {k}"), format!("mult. {k}")],
    }
}

/// Puts another form of a root before the words for its multiplicity. The form gives way first.
fn with_other_form(other: String, words: Vec<String>) -> Vec<String> {
    if words.is_empty() {
        return vec![other];
    }
    let mut tags: Vec<String> = words
        .iter()
        .map(|word| format!("{other}, {word}"))
        .collect();
    tags.extend(words);
    tags
}

fn pair_item(root: &ComplexRoot) -> Item {
    let tags = multiplicity_words(root.multiplicity);
    let discs = [9, 5, 3, 2].map(|digits| DecimalDisc::of(root, digits));
    let mut item = Item::at(&discs[0].real.to_rational().into(), Mark::Pair, tags);
    for disc in &discs {
        item.spellings.push(disc.text('±'));
    }
    for disc in &discs[2..] {
        item.spellings.push(brief_pair(disc));
    }
    // The spaces go before any digit does, to make room for the multiplicity.
    if root.multiplicity > 1 {
        item.spellings.push(brief_pair(&discs[3]).replace(' ', ""));
    }
    item
}

impl Job for List {
    type Output = Vec<Item>;
    fn run(&self) -> Vec<Item> {
        match self {
            Self::Roots(roots) => roots.items(),
            Self::Pieces(solved) => pieces::items(&solved.chart),
        }
    }
}

impl ListRoots {
    fn items(&self) -> Vec<Item> {
        let mut items: Vec<Item> = self.roots.iter().map(|root| self.root_item(root)).collect();
        for miss in self.near_misses() {
            let miss = self.miss_item(&miss);
            let index = items.partition_point(|item| *item.x < *miss.x);
            items.insert(index, miss);
        }
        add_spellings(&mut items);
        if let Some(pairs) = &self.pairs {
            items.extend(pairs.iter().map(pair_item));
        }
        items
    }

    /// Writes a root in a second way: as a percentage if it is a rate, or else in closed form.
    fn other_form(&self, x: &Real) -> Option<String> {
        if self.subject.is_rate() {
            if self.subject.admits(x) {
                Some(Decimal::of(x, 5).percent(x))
            } else {
                Some("no rate".to_owned())
            }
        } else if x.rational().is_none() {
            closed_form(x)
        } else {
            None
        }
    }

    fn root_item(&self, root: &Root) -> Item {
        let mut tags = multiplicity_words(root.multiplicity);
        if let Some(other) = self.other_form(&root.value) {
            tags = with_other_form(other, tags);
        }
        Item::at(&root.value, Mark::of(root), tags)
    }

    fn miss_item(&self, miss: &NearMiss) -> Item {
        let scale = Estimate::from(&self.subject.polynomial.scale);
        let height = (Estimate::from(&miss.height) * scale).abs();
        let tags = vec![
            format!("near miss by {}", notation::estimate(height, 2)),
            "near miss".to_owned(),
            "miss".to_owned(),
        ];
        Item::at(&miss.x, Mark::NearMiss, tags)
    }

    fn near_misses(&self) -> Vec<NearMiss> {
        let Some(turns) = &self.turns else {
            return Vec::new();
        };
        near_misses(&self.subject.polynomial.body, &self.roots, turns)
    }
}

/// Finds the item that the cursor stands on.
#[derive(Clone, PartialEq)]
pub struct Find {
    pub items: Same<Vec<Item>>,
    pub cursor: Same<Point>,
}

impl Find {
    fn is_among_pieces(&self) -> bool {
        self.items.first().is_some_and(|item| item.span.is_some())
    }
}

impl Job for Find {
    type Output = Option<usize>;
    fn run(&self) -> Option<usize> {
        let items = &self.items;
        if self.is_among_pieces() {
            let x = self.cursor.finite()?;
            let holds_x = |item: &Item| item.span.as_ref().is_some_and(|span| span.contains(x));
            return items.iter().position(holds_x);
        }
        if let Some(x) = self.cursor.rational() {
            return items.iter().position(|item| item.x.rational() == Some(x));
        }
        let on_axis = &items[..items.partition_point(|item| item.mark != Mark::Pair)];
        on_axis
            .binary_search_by(|item| Point::cmp(&item.x, &self.cursor))
            .ok()
    }

    fn is_light(&self) -> bool {
        self.cursor.rational().is_some() && !self.is_among_pieces()
    }
}
