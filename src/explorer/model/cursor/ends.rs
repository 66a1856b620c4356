//! The signs at the marked ends, the count between them, and the classical bounds on it.

use crate::chain::Chain;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::cursor::column::Column;
use crate::explorer::model::roots::Roots;
use crate::explorer::model::subject::ShownPolynomial;
use crate::explorer::state::scene::Ends;
use crate::notation::{self, counted};
use crate::real::{Interval, Point, Real};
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
    /// A heading such as "Roots in (0, 2]".
    pub title: String,
}

/// An interval, with the words for it.
struct Named {
    interval: Interval,
    /// The interval itself if its ends are short, and else with their letters.
    name: String,
    /// The letters of the lower and the upper end.
    letters: [char; 2],
}

impl Named {
    fn new(points: &[Same<Point>; 2], ends: Ends) -> Self {
        let interval = ends.between(points);
        let [a, b] = if *points[0] > *points[1] {
            ['b', 'a']
        } else {
            ['a', 'b']
        };
        let is_short = |end: &Real| end.rational().is_some_and(|end| end.bits() < 24);
        let name = if interval.finite_ends().all(is_short) {
            notation::interval(&interval)
        } else {
            let [open, close] = ends.brackets();
            format!("{open}{a}, {b}{close}")
        };
        Self {
            interval,
            name,
            letters: [a, b],
        }
    }

    fn holds(&self, count: usize) -> String {
        format!("{} holds {}", self.name, counted(count, "root"))
    }

    fn formula(&self) -> String {
        let [a, b] = self.letters;
        format!("V({a}) − V({b})")
    }

    fn title(&self) -> String {
        format!("Roots in {}", self.name)
    }
}

impl AtEnds {
    fn count(&self, points: &[Same<Point>; 2], columns: &[Option<Column>; 2]) -> Counted {
        let named = Named::new(points, self.ends);
        match &self.chain {
            Some(chain) if self.is_flawed => self.by_flawed_chain(chain, &named),
            Some(chain) => self.by_chain(chain, &named, points, columns),
            None => {
                let count = self.true_count(&named.interval);
                Counted {
                    variations: None,
                    sums: vec![counted(count, "root")],
                    sentence: named.holds(count) + ".",
                    title: named.title(),
                }
            }
        }
    }

    fn true_count(&self, interval: &Interval) -> usize {
        match &self.roots {
            Some(roots) => roots
                .iter()
                .filter(|root| interval.contains(&root.value))
                .count(),
            None => self.subject.polynomial.count_roots(interval).distinct,
        }
    }

    fn by_flawed_chain(&self, chain: &Chain, named: &Named) -> Counted {
        let [at_a, at_b] = named
            .interval
            .ends()
            .map(|end| chain.variations(end.point()) as i64);
        let difference = (at_a - at_b).to_string().replace('-', "−");
        let sum = format!("{at_a} − {at_b} = {difference}");
        let truth = named.holds(self.true_count(&named.interval));
        Counted {
            variations: None,
            sentence: format!(
                "{} = {sum} by this chain. In truth {truth}.",
                named.formula()
            ),
            sums: vec![sum],
            title: "By this chain".to_owned(),
        }
    }

    fn by_chain(
        &self,
        chain: &Chain,
        named: &Named,
        points: &[Same<Point>; 2],
        columns: &[Option<Column>; 2],
    ) -> Counted {
        let variations = points.each_ref().map(|end| chain.counting_variations(end));
        let more = variations[0].max(variations[1]);
        let fewer = variations[0].min(variations[1]);
        let difference = more - fewer;
        let formula = named.formula();
        let sum = format!("{formula} = {more} − {fewer} = {difference}");

        let is_reduced = columns.iter().flatten().any(Column::vanishes);
        let star = if is_reduced { " (*reduced chain)" } else { "" };
        let is_at_root = columns.iter().flatten().any(|column| column.0[0].is_zero());
        let count = chain.count(&named.interval);
        let holds = named.holds(count);
        let [a, b] = named.letters;
        let is_direct = count == difference && (self.ends == Ends::default() || !is_at_root);
        let (sentence, title) = if is_direct {
            (format!("{sum}{star}, so {holds}."), named.title())
        } else {
            let sentence = format!(
                "{sum}{star} counts in ({a}, {b}]. Allowing for a root at an end, {holds}."
            );
            (sentence, format!("Roots in ({a}, {b}]"))
        };
        Counted {
            variations: Some(variations),
            sums: vec![
                sum,
                format!("{formula} = {difference}"),
                format!("{more} − {fewer} = {difference}"),
            ],
            sentence,
            title,
        }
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
            count: both.map(|points| self.count(&points.into(), &columns)),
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
        let p = &self.subject.polynomial.body;
        let [a, b] = &self.ends;
        crate::task::report("applying the rules of signs", 0, 0);
        (p.degree() <= HIGHEST_DEGREE_FOR_RULES)
            .then(|| Bounds::new(p, (&**a).min(b), (&**a).max(b)))
    }
}
