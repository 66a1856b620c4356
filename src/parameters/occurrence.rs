//! Which signs a few polynomials in the parameters can have together.
//!
//! This is a cylindrical decomposition that stays with rational points. The last letter is
//! eliminated, the space of the others is sampled, and over each sample the last letter's line is
//! cut at the roots. So every open cell is visited, and many thinner ones. What lies only over an
//! irrational sample stays in doubt.

use std::collections::BTreeMap;

use super::principal::Sequence;
use crate::number::{Rational, Ring, Sign};
use crate::polynomial::{IntPoly, MultiPoly, RealPoly};
use crate::real::{Cells, Point, Real};
use crate::roots::real_roots;
use crate::task::{self, Exhausted};

/// The search may take this many word operations, which is about a second.
const ALLOWANCE: u64 = 400_000_000;

/// These are the word operations for one quick search, and for all of them together.
const QUICK_SEARCH: u64 = ALLOWANCE / 16;
pub const ALL_QUICK_SEARCHES: u64 = ALLOWANCE / 4;

/// This is what trying one sign costs, in word operations for each term.
const SIGN_COST: u64 = 300;

#[derive(Default)]
pub struct Occurrence {
    /// This holds the signs of the factors, with the simplest point found that gives them.
    pub seen: BTreeMap<Vec<Sign>, Vec<Real>>,
    /// If the search ended, these are sets of factors, of which one at least is all 0 wherever
    /// unseen signs occur.
    pub doubtful: Option<Vec<Vec<usize>>>,
}

/// Returns how much it takes to write a point down.
pub fn length(point: &[Real]) -> u64 {
    point
        .iter()
        .map(|x| {
            x.rational()
                .map_or(1000, |x| x.numerator().bits() + 4 * x.denominator().bits())
        })
        .sum()
}

/// Eliminates the letter. Where neither the result nor a leading coefficient is 0, the gcd of `a`
/// and `b` in the letter keeps its degree.
fn eliminant(a: &MultiPoly, b: &MultiPoly, letter: usize) -> Result<MultiPoly, Exhausted> {
    let [a, mut b] = [a, b].map(|p| p.clone().collect_in(letter).metered());
    if b.degree() >= a.degree() && !b.is_zero() {
        b = b.pseudo_remainder(&a);
    }
    let mut principal = Sequence::new(&a, &b).principal.into_iter();
    match principal.rfind(|c| !c.vanishes()) {
        Some(last) => last.settled(),
        None => Ok(MultiPoly::default()),
    }
}

/// Returns polynomials without the letter. Between their zeros, the roots in it of all of `ps` keep
/// their order.
fn projected(ps: &[MultiPoly], letter: usize) -> Result<Vec<MultiPoly>, Exhausted> {
    let (with, without): (Vec<&MultiPoly>, Vec<_>) =
        ps.iter().partition(|p| p.degree_in(letter) > 0);
    let mut basis = super::factor::Basis::default();
    for p in without {
        basis.express(p);
    }
    for &p in &with {
        let leading = p.clone().collect_in(letter).leading().clone();
        let discriminant = eliminant(p, &p.derivative(letter), letter)?;
        basis.express(&leading);
        basis.express(&discriminant);
    }
    for (i, p) in with.iter().enumerate() {
        for q in &with[..i] {
            basis.express(&eliminant(p, q, letter)?);
        }
    }
    Ok(basis.factors)
}

fn on_line(p: &MultiPoly, letters: &[usize], point: &[Rational]) -> IntPoly {
    let mut bound = p.clone();
    for (&letter, x) in letters.iter().zip(point) {
        bound = bound.substitute(letter, x, bound.degree_in(letter));
    }
    task::spend(SIGN_COST * p.terms().len() as u64 * point.len() as u64);
    bound
        .to_dense(letters[point.len()])
        .expect("the other letters have values")
}

struct Search<'a> {
    letters: &'a [usize],
    /// Level i has only the letters up to number i. The last is the factors themselves.
    levels: Vec<Vec<MultiPoly>>,
    seen: &'a mut BTreeMap<Vec<Sign>, Vec<Real>>,
    /// This holds the irrational samples of the first letter.
    skipped: Vec<Real>,
}

impl Search<'_> {
    fn lift(&mut self, point: &mut Vec<Rational>) -> Result<(), Exhausted> {
        let lines: Vec<RealPoly> = self.levels[point.len()]
            .iter()
            .map(|p| on_line(p, self.letters, point).into())
            .collect();
        let cost = lines
            .iter()
            .map(|p| (p.degree() as u64 + 1) * (SIGN_COST + p.height()))
            .sum::<u64>();
        task::charge(cost * lines.iter().map(|p| p.degree() as u64).max().unwrap_or(0))?;
        let cells: Cells = lines
            .iter()
            .filter(|p| !p.is_zero())
            .flat_map(real_roots)
            .map(|root| root.value)
            .collect();
        for x in cells
            .indices()
            .filter_map(|cell| cells.span(cell, cell).simplest())
        {
            task::charge(4 * cost)?;
            if point.len() + 1 == self.letters.len() {
                let signs = lines
                    .iter()
                    .map(|p| Point::from(x.clone()).sign_of(p))
                    .collect();
                let whole: Vec<Real> = point.iter().cloned().map(Real::from).chain([x]).collect();
                let known = self.seen.entry(signs).or_insert_with(|| whole.clone());
                if length(&whole) < length(known) {
                    *known = whole;
                }
            } else if let Some(x) = x.rational() {
                point.push(x.clone());
                self.lift(point)?;
                point.pop();
            } else if point.is_empty() {
                self.skipped.push(x);
            }
        }
        Ok(())
    }

    /// Returns the sets of factors that stay in doubt. In the plane, signs that occur only over one
    /// point of the first letter need a curve to be singular there, to be upright, or to meet
    /// another.
    fn doubtful(&self, factors: &[MultiPoly]) -> Result<Vec<Vec<usize>>, Exhausted> {
        let &[first, second] = self.letters else {
            return Ok((0..factors.len()).map(|index| vec![index]).collect());
        };
        let is_skipped = |p: &MultiPoly, x: &Real| {
            p.to_dense(first)
                .is_none_or(|p| Point::from(x.clone()).sign_of(&p).is_zero())
        };
        let mut doubtful = Vec::new();
        for (i, f) in factors.iter().enumerate() {
            let lead = f.clone().collect_in(second).leading().clone();
            let singular = [
                eliminant(f, &f.derivative(first), second)?,
                eliminant(f, &f.derivative(second), second)?,
            ];
            let is_special =
                |x: &Real| is_skipped(&lead, x) || singular.iter().all(|p| is_skipped(p, x));
            if self.skipped.iter().any(is_special) {
                doubtful.push(vec![i]);
            }
            for (j, g) in factors[..i].iter().enumerate() {
                if f.degree_in(second) == 0 || g.degree_in(second) == 0 {
                    continue;
                }
                let meeting = eliminant(f, g, second)?;
                let shares_a_part = super::factor::common_factor(f, g)?.constant().is_none();
                if shares_a_part || self.skipped.iter().any(|x| is_skipped(&meeting, x)) {
                    doubtful.push(vec![i, j]);
                }
            }
        }
        Ok(doubtful)
    }
}

/// Returns levels that cut each letter but the last at the whole numbers up to `reach` in size.
fn grid_levels(factors: &[MultiPoly], letters: &[usize], reach: i64) -> Vec<Vec<MultiPoly>> {
    let grid = |&letter: &usize| {
        (-reach..=reach)
            .map(|n| MultiPoly::letter(letter).minus(&MultiPoly::integer(n)))
            .collect()
    };
    letters[..letters.len() - 1]
        .iter()
        .map(grid)
        .chain([factors.to_vec()])
        .collect()
}

impl Occurrence {
    /// Returns just the signs that a short look at small numbers finds. It takes its work from
    /// `allowance`.
    pub fn quick_search(factors: &[MultiPoly], letters: &[usize], allowance: &mut u64) -> Self {
        let mut seen = BTreeMap::new();
        let mut share = QUICK_SEARCH.min(*allowance);
        *allowance -= share;
        let levels = grid_levels(factors, letters, 1);
        let mut search = Search {
            letters,
            levels,
            seen: &mut seen,
            skipped: Vec::new(),
        };
        task::rationed(&mut share, || search.lift(&mut Vec::new()));
        *allowance += share;
        Self {
            seen,
            doubtful: None,
        }
    }

    /// Searches for all the signs that the factors have together. `letters` are those that occur,
    /// and there must be at least one.
    pub fn of(factors: &[MultiPoly], letters: &[usize]) -> Self {
        let mut seen = BTreeMap::new();
        let mut search = |levels: Vec<Vec<MultiPoly>>| {
            let mut search = Search {
                letters,
                levels,
                seen: &mut seen,
                skipped: Vec::new(),
            };
            search.lift(&mut Vec::new())?;
            search.doubtful(factors)
        };
        // A grid of small whole numbers gives plain examples, also where elimination takes too
        // long.
        for reach in [1, 4] {
            task::rationed(&mut (ALLOWANCE / 4), || {
                search(grid_levels(factors, letters, reach))
            });
        }
        let mut allowance = ALLOWANCE;
        let doubtful = task::rationed(&mut allowance, || {
            let mut levels = vec![factors.to_vec()];
            for &letter in letters[1..].iter().rev() {
                levels.insert(0, projected(&levels[0], letter)?);
            }
            search(levels)
        });
        Self { seen, doubtful }
    }
}
