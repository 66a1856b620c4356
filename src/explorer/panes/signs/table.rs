//! The columns of signs at the cursor and at the ends of an interval.

use crate::algebra::{IntPoly, Point, Sign, variations};
use crate::chain::{Chain, Form};
use crate::evaluate::Estimate;
use crate::explorer::grid::Grid;
use crate::explorer::model::subject::{Roots, Subject, Turns};
use crate::explorer::panes::plot::y_axis::DeepNumber;
use crate::explorer::panes::signs::explain;
use crate::explorer::worker::{Job, Same};
use crate::roots::rules::Bounds;

/// Budan–Fourier needs every derivative, which is too much beside a live cursor past this degree.
const HIGHEST_DEGREE_FOR_RULES: usize = 400;

/// The sign of each member at one point.
#[derive(Clone, Default)]
pub struct Column(pub Vec<Sign>);

impl Column {
    pub fn variations(&self) -> usize {
        variations(self.0.iter().copied())
    }

    /// Whether this is a multiple root, where even the last member is 0.
    pub fn vanishes(&self) -> bool {
        self.0.last() == Some(&Sign::Zero)
    }

    /// Whether this member's sign is opposite to the last non-zero one above it.
    pub fn changes_at(&self, index: usize) -> bool {
        self.0[..index].iter().rfind(|sign| !sign.is_zero()).is_some_and(|above| above.opposes(self.0[index]))
    }
}

#[derive(Clone, PartialEq)]
pub struct AtCursor {
    pub subject: Same<Subject>,
    /// The whole chain, or `None` while there is only p and p′.
    pub chain: Option<Same<Chain>>,
    pub roots: Option<Same<Roots>>,
    pub turns: Option<Same<Turns>>,
    pub cursor: Same<Point>,

    pub grid: Grid,
}

pub struct Table {
    pub x: DeepNumber,
    pub signs: Column,
    /// Of the members in their integer form. Empty at infinity.
    pub values: Vec<Estimate>,
    /// The signs just left and just right, if some member is 0 here.
    pub sides: Option<[Column; 2]>,
    /// The members whose signs make the point of the explanation.
    pub emphasis: Vec<usize>,
    pub explanation: String,
}

/// The signs just left and just right of a zero come from the first derivative that is not 0 there.
fn beside_zero(p: &IntPoly, x: &Point) -> [Sign; 2] {
    let derivatives = std::iter::successors(Some(p.derivative()), |p| Some(p.derivative())).zip(1..=p.degree());
    let first =
        derivatives.map(|(derivative, order)| (x.sign_of(&derivative), order)).find(|(sign, _)| !sign.is_zero());
    first.map_or([Sign::Zero; 2], |(sign, order)| [sign * Sign::Negative.pow(order), sign])
}

impl Job for AtCursor {
    type Output = Table;
    fn run(&self) -> Table {
        let chain = self.chain.as_ref().unwrap_or(&self.subject.opening);
        let value = |x, index| {
            crate::task::report("evaluating the chain", index, chain.len());
            chain.value(index, x, Form::Integer)
        };
        let values: Vec<Estimate> =
            self.cursor.finite().into_iter().flat_map(|x| (0..chain.len()).map(move |i| value(x, i))).collect();
        let signs =
            if values.is_empty() { chain.signs(&self.cursor) } else { values.iter().map(|y| y.value.sign()).collect() };
        let sides = signs.contains(&Sign::Zero).then(|| {
            let beside = |(index, &sign): (usize, &Sign)| match sign {
                Sign::Zero => beside_zero(chain.integer(index), &self.cursor),
                _ => [sign; 2],
            };
            let pairs: Vec<[Sign; 2]> = signs.iter().enumerate().map(beside).collect();
            [0, 1].map(|side| Column(pairs.iter().map(|pair| pair[side]).collect()))
        });
        // Placing the cursor refines it far enough for the drawing thread to do the same at once.
        self.cursor.finite().map(|x| self.grid.place(x));
        let x = DeepNumber::new(&self.cursor, &self.grid);
        let mut table =
            Table { x, signs: Column(signs), values, sides, emphasis: Vec::new(), explanation: String::new() };
        explain::explain(self, &mut table);
        table
    }
}

#[derive(Clone, PartialEq)]
pub struct AtEnds {
    pub subject: Same<Subject>,
    pub chain: Option<Same<Chain>>,
    /// Used to count only while there is no chain.
    pub roots: Option<Same<Roots>>,
    pub ends: [Option<Same<Point>>; 2],
    pub grid: Grid,
}

pub struct Ends {
    pub columns: [Option<Column>; 2],
    pub count: Option<Counted>,
}

pub struct Counted {
    /// V(a) and V(b), if there is a chain.
    pub variations: Option<[usize; 2]>,
    pub distinct: usize,
    /// Whether an end is a multiple root, where the reduced chain gave V.
    pub is_reduced: bool,
    pub is_backwards: bool,
}

impl Job for AtEnds {
    type Output = Ends;
    fn run(&self) -> Ends {
        self.ends.iter().flatten().filter_map(|end| end.finite()).for_each(|x| _ = self.grid.place(x));
        let chain = self.chain.as_ref().unwrap_or(&self.subject.opening);
        let columns = self.ends.each_ref().map(|end| Some(Column(chain.signs(end.as_ref()?))));
        let [Some(a), Some(b)] = &self.ends else { return Ends { columns, count: None } };
        let is_backwards = **a > **b;
        let count = match (&self.chain, &self.roots) {
            (Some(chain), _) => {
                let [at_a, at_b] = [a, b].map(|end| chain.counting_variations(end));
                let is_reduced = columns.iter().flatten().any(Column::vanishes);
                Some(Counted {
                    variations: Some([at_a, at_b]),
                    distinct: at_a.abs_diff(at_b),
                    is_reduced,
                    is_backwards,
                })
            }
            (None, roots) => roots.as_ref().map(|roots| {
                let [up_to_a, up_to_b] =
                    [a, b].map(|end| roots.all.partition_point(|root| Point::from(root.value.clone()) <= **end));
                Counted { variations: None, distinct: up_to_a.abs_diff(up_to_b), is_reduced: false, is_backwards }
            }),
        };
        Ends { columns, count }
    }
}

/// Descartes' and Budan–Fourier's bounds for an interval.
#[derive(Clone, PartialEq)]
pub struct Rules {
    pub subject: Same<Subject>,
    pub ends: [Same<Point>; 2],
}

impl Job for Rules {
    type Output = Option<Bounds>;
    fn run(&self) -> Option<Bounds> {
        let (p, [a, b]) = (&self.subject.polynomial.integer, &self.ends);
        crate::task::report("applying the rules of signs", 0, 0);
        (p.degree() <= HIGHEST_DEGREE_FOR_RULES).then(|| Bounds::new(p, (&**a).min(b), (&**a).max(b)))
    }
}
