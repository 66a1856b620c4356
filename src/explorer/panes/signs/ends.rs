//! The signs at the marked ends, the count between them, and the classical bounds on it.

use crate::chain::Chain;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::cursor::column::Column;
use crate::explorer::model::roots::Roots;
use crate::explorer::model::subject::ShownPolynomial;
use crate::explorer::state::scene::Ends;
use crate::notation::counted;
use crate::real::Point;
use crate::roots::rules::Bounds;

/// Budan–Fourier needs every derivative, which is too much beside a live cursor past this degree.
const HIGHEST_DEGREE_FOR_RULES: usize = 400;

#[derive(Clone, PartialEq)]
pub struct AtEnds {
    pub subject: Same<ShownPolynomial>,
    pub chain: Option<Same<Chain>>,
    pub is_flawed: bool,
    /// Used to count only while there is no true chain.
    pub roots: Option<Same<Roots>>,
    pub points: [Option<Same<Point>>; 2],
    pub ends: Ends,
}

pub struct EndColumns {
    pub columns: [Option<Column>; 2],
    pub count: Option<Counted>,
}

pub struct Counted {
    /// V(a) and V(b), if there is a chain. At a multiple root the reduced chain gives it.
    pub variations: Option<[usize; 2]>,
    /// The working, from the fullest to the shortest.
    pub sums: Vec<String>,
    pub sentence: String,
}

impl AtEnds {
    fn count(&self, points: [Same<Point>; 2], columns: &[Option<Column>; 2]) -> Option<Counted> {
        let interval = self.ends.between(&points);
        let ([a, b], [open, close]) = (
            if *points[0] > *points[1] {
                ['b', 'a']
            } else {
                ['a', 'b']
            },
            self.ends.brackets(),
        );
        let is_short = interval
            .finite_ends()
            .all(|end| end.rational().is_some_and(|end| end.bits() < 24));
        let name = if is_short {
            crate::notation::interval(&interval)
        } else {
            format!("{open}{a}, {b}{close}")
        };
        let holds = |count| format!("{name} holds {}", counted(count, "root"));
        let Some(chain) = self.chain.as_ref().filter(|_| !self.is_flawed) else {
            let count = match &self.roots {
                Some(roots) => roots
                    .iter()
                    .filter(|root| interval.contains(&root.value))
                    .count(),
                None => self.subject.polynomial.count_roots(&interval).distinct,
            };
            if let Some(chain) = &self.chain {
                let [at_a, at_b] = [&interval.lower, &interval.upper]
                    .map(|end| chain.variations(end.point()) as i64);
                let by_v = crate::notation::rational(
                    &(at_a - at_b).into(),
                    crate::notation::Style::Fraction,
                );
                let sentence = format!(
                    "V({a}) − V({b}) = {at_a} − {at_b} = {by_v} by this chain. In truth {}.",
                    holds(count)
                );
                return Some(Counted {
                    variations: None,
                    sums: vec![format!("{at_a} − {at_b} = {by_v}")],
                    sentence,
                });
            }
            return Some(Counted {
                variations: None,
                sums: vec![counted(count, "root")],
                sentence: holds(count) + ".",
            });
        };
        let variations = points.each_ref().map(|end| chain.counting_variations(end));
        let (more, fewer) = (
            variations[0].max(variations[1]),
            variations[0].min(variations[1]),
        );
        let (formula, count) = (format!("V({a}) − V({b})"), chain.count(&interval));
        let sum = format!("{formula} = {more} − {fewer} = {}", more - fewer);
        let star = if columns.iter().flatten().any(Column::vanishes) {
            " (*reduced chain)"
        } else {
            ""
        };
        let is_at_root = columns.iter().flatten().any(|column| column.0[0].is_zero());
        let sentence = match count == more - fewer && (self.ends == Ends::default() || !is_at_root)
        {
            true => format!("{sum}{star}, so {}.", holds(count)),
            false => format!(
                "{sum}{star} counts in ({a}, {b}]. Allowing for a root at an end, {}.",
                holds(count)
            ),
        };
        let sums = vec![
            sum,
            format!("{formula} = {}", more - fewer),
            format!("{more} − {fewer} = {}", more - fewer),
        ];
        Some(Counted {
            variations: Some(variations),
            sums,
            sentence,
        })
    }
}

impl Job for AtEnds {
    type Output = EndColumns;
    fn run(&self) -> EndColumns {
        let chain = self.chain.as_ref().unwrap_or(&self.subject.opening);
        let columns = self
            .points
            .each_ref()
            .map(|end| Some(Column(chain.signs(end.as_ref()?))));
        let both = self.points[0].clone().zip(self.points[1].clone());
        EndColumns {
            count: both.and_then(|points| self.count(points.into(), &columns)),
            columns,
        }
    }
}

/// Descartes' and Budan–Fourier's bounds for an interval.
#[derive(Clone, PartialEq)]
pub struct Rules {
    pub subject: Same<ShownPolynomial>,
    pub ends: [Same<Point>; 2],
}

impl Job for Rules {
    type Output = Option<Bounds>;
    fn run(&self) -> Option<Bounds> {
        let (p, [a, b]) = (&self.subject.polynomial.body, &self.ends);
        crate::task::report("applying the rules of signs", 0, 0);
        (p.degree() <= HIGHEST_DEGREE_FOR_RULES)
            .then(|| Bounds::new(p, (&**a).min(b), (&**a).max(b)))
    }
}
