//! The working of one practice problem: its chain, signs, count and isolating intervals.

use super::document::Document;
use super::tables::{chain_lines, sign_table};
use super::text::{Text, math, text};
use crate::chain::{Chain, Form};
use crate::notation::{self, Style, agreeing, member_name};
use crate::number::{Rational, Sign};
use crate::practice::Problem;
use crate::real::{Interval, Point, Real};
use crate::roots::Root;

pub struct Key<'a> {
    pub problem: &'a Problem,
    pub chain: Chain,
    /// These are the roots in the problem's interval.
    roots: Vec<Root>,
    /// Each root has one interval here. No end is a repeated root, so V counts correctly at all.
    pub isolating: Vec<Interval>,
}

impl<'a> Key<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let p = &problem.polynomial;
        let mut roots = p.real_roots();
        roots.retain(|root| problem.interval.contains(&root.value));
        Self {
            problem,
            chain: p.sturm_chain().expect("a practice chain is short"),
            isolating: isolate(&roots, &problem.interval),
            roots,
        }
    }

    pub fn document(&self, number: usize) -> Document {
        let p = notation::definition(&self.problem.polynomial);
        let interval = notation::interval(&self.problem.interval);
        let mut document = Document::default();
        document.heading(text! { "{number}. " [p] " on " [interval] });
        document.formulas(chain_lines(&self.chain, Form::Integer));
        if self.chain.common_factor().is_some() {
            document.paragraph(text! {
                "The next remainder is " ["0"] ", so " [member_name(self.chain.len() - 1)]
                " is a multiple of " ["gcd(p, p′)"] ", and its roots are repeated roots of " ["p"]
                "."
            });
        }
        let variable = notation::name(&self.problem.polynomial.variable);
        document.table(sign_table(&self.chain, &variable, &self.points()));
        document.paragraph(text! { (self.count()) (self.roots_at_ends()) (self.isolation()) });
        document
    }

    /// Lists the ends of the problem's interval and of the isolating ones, in order.
    fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        for interval in self.isolating.iter().chain([&self.problem.interval]) {
            points.extend(interval.ends().map(|end| end.point().clone()));
        }
        points.sort();
        points.dedup();
        points
    }

    fn count(&self) -> Text {
        let ends = self.problem.interval.ends().map(|end| end.point());
        let [a, b] = ends.map(|end| notation::point(end, Style::Fraction));
        let [at_a, at_b] = ends.map(|end| self.chain.variations(end));
        let count = at_a - at_b;
        let roots = agreeing(count, "root", "roots");
        text! { ["V({a}) − V({b}) = {at_a} − {at_b} = {count}"] " distinct {roots}." }
    }

    fn roots_at_ends(&self) -> Text {
        let mut sentences = Text::default();
        for end in self.problem.interval.ends() {
            if end.point().sign_of(self.chain.body(0)).is_zero() {
                let x = notation::point(end.point(), Style::Fraction);
                let fate = if end.is_closed() {
                    "counted"
                } else {
                    "left out"
                };
                sentences += text! { " The end " [x] " is a root, and is {fate}." };
            }
        }
        sentences
    }

    fn isolation(&self) -> Text {
        let mut places = Vec::new();
        for (root, interval) in self.roots.iter().zip(&self.isolating) {
            let mut place = math(notation::interval(interval));
            match root.multiplicity {
                1 => {}
                2 => place += " (a double root)",
                3 => place += " (a triple root)",
                times => place += text! { " (of multiplicity {times})" },
            }
            places.push(place);
        }
        let Some(last) = places.pop() else {
            return Text::default();
        };
        if places.is_empty() {
            return text! { " It lies in " (last) "." };
        }
        text! { " There is one in each of " (Text::join(places, ", ")) " and " (last) "." }
    }
}

/// Cuts the interval at the simplest number between each two roots. An infinite end gives way to
/// the next whole number beyond the roots.
fn isolate(roots: &[Root], interval: &Interval) -> Vec<Interval> {
    let mut intervals = Vec::new();
    let Some(first) = roots.first() else {
        return intervals;
    };
    let mut lower = match interval.lower.point() {
        Point::NegativeInfinity => next_whole(&first.value, Sign::Negative),
        end => end.clone(),
    };
    for (index, root) in roots.iter().enumerate() {
        let upper = match (roots.get(index + 1), interval.upper.point()) {
            (Some(next), _) => simplest_cut(&root.value, &next.value),
            (None, Point::PositiveInfinity) => next_whole(&root.value, Sign::Positive),
            (None, end) => end.clone(),
        };
        intervals.push(Interval::half_open(lower, upper.clone()));
        lower = upper;
    }
    intervals
}

/// Finds the nearest whole number that is strictly to one side of x.
fn next_whole(x: &Real, side: Sign) -> Point {
    let nearest = x.in_steps(&1.into());
    let at_nearest = Real::from(Rational::from(nearest.clone()));
    if Sign::from(at_nearest.cmp(x)) == side {
        at_nearest.into()
    } else {
        Rational::from(nearest + side as i8).into()
    }
}

/// Finds the fraction strictly between a < b with the least denominator, and then nearest to 0.
fn simplest_cut(a: &Real, b: &Real) -> Point {
    let mut denominator = 1;
    loop {
        let step = Rational::ratio(1, denominator);
        let [first, last] = [a, b]
            .map(|x| i64::try_from(x.in_steps(&step)).expect("a practice problem has small roots"));
        let cut = (first..=last)
            .map(|numerator| step.times(numerator))
            .filter(|cut| *a < Real::from(cut.clone()) && Real::from(cut.clone()) < *b)
            .min_by_key(Rational::abs);
        if let Some(cut) = cut {
            return cut.into();
        }
        denominator += 1;
    }
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;
    use crate::practice::{self, Level};

    #[test]
    fn the_intervals_of_a_key_isolate_all_the_roots_and_its_table_proves_it() {
        for &level in Level::value_variants() {
            for problem in practice::problems(level, 3, 100).unwrap() {
                let key = Key::new(&problem);
                let count = |interval| problem.polynomial.count_roots(interval).distinct;
                assert_eq!(key.isolating.len(), count(&problem.interval));
                for interval in &key.isolating {
                    let [a, b] = interval.ends().map(|end| key.chain.variations(end.point()));
                    assert_eq!([count(interval), a - b], [1, 1], "{}", problem.polynomial);
                }
            }
        }
    }
}
