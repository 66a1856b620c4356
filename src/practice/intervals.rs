//! Choosing an interval with small whole ends, in which a problem has its point.

use super::candidate::{Candidate, REACH};
use super::random::Random;
use crate::real::Interval;

/// An interval is at least this wide, so that it does not give a close pair away.
const LEAST_WIDTH: i64 = 2;

/// The ends are no further from 0 than this, unless the roots call for it.
const USUAL_REACH: i64 = 3;

/// Chooses (a, b]. The number of roots is chosen first, so that each is as likely as another.
pub fn choose(candidate: &Candidate, random: &mut Random) -> Interval {
    let mut choices = (USUAL_REACH..=REACH)
        .map(|reach| suitable(candidate, reach))
        .find(|choices| !choices.is_empty())
        .expect("the widest interval holds every root");
    let mut counts: Vec<usize> = choices
        .iter()
        .map(|&[a, b]| candidate.count(a, b))
        .collect();
    counts.sort_unstable();
    counts.dedup();
    let count = random.take(&mut counts);
    choices.retain(|&[a, b]| candidate.count(a, b) == count);
    let [a, b] = random.take(&mut choices);
    Interval::half_open(a.into(), b.into())
}

fn suitable(candidate: &Candidate, reach: i64) -> Vec<[i64; 2]> {
    let mut choices = Vec::new();
    for a in -reach..=reach {
        for b in a + LEAST_WIDTH..=reach {
            if suits(candidate, a, b) {
                choices.push([a, b]);
            }
        }
    }
    choices
}

/// Tells whether (a, b] holds what makes the polynomial worth asking about.
fn suits(candidate: &Candidate, a: i64, b: i64) -> bool {
    if !candidate.is_square_free() {
        // At a repeated root every member is 0, so it lies inside and is never an end.
        let is_end_repeated = candidate.is_repeated_root(a) || candidate.is_repeated_root(b);
        return !is_end_repeated && (a..b).any(|x| candidate.is_repeated_root(x));
    }
    match candidate.close_pair() {
        Some(k) => a <= k && k < b,
        None => candidate.count(a, b) > 0 || candidate.real_roots() == 0,
    }
}
