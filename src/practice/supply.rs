//! All the polynomials of each level, in a fixed order.

use std::collections::BTreeSet;

use super::Level;
use super::candidate::Candidate;
use super::small::Small;

pub fn of(level: Level) -> Vec<Candidate> {
    let polynomials = match level {
        Level::Cubic => cubics(2),
        Level::Quartic => quartics(2),
        Level::RepeatedRoot => with_repeated_root(),
        Level::ClosePair => [cubics(5), quartics(2)].concat(),
    };
    polynomials
        .into_iter()
        .filter_map(Candidate::new)
        .filter(|candidate| suits(level, candidate))
        .collect()
}

fn suits(level: Level, candidate: &Candidate) -> bool {
    match level {
        Level::Cubic | Level::Quartic => candidate.is_square_free() && candidate.has_roots_apart(),
        // A power of one factor has a chain of two members, which teaches nothing.
        Level::RepeatedRoot => candidate.chain().len() > 2,
        Level::ClosePair => candidate.is_square_free() && candidate.close_pair().is_some(),
    }
}

fn cubics(largest_leading: i64) -> Vec<Small> {
    let mut cubics = Vec::new();
    for cube in 1..=largest_leading {
        cubics.extend(with_leading_terms(0, cube));
    }
    cubics
}

fn quartics(largest_leading: i64) -> Vec<Small> {
    let mut quartics = Vec::new();
    for fourth in 1..=largest_leading {
        for cube in -8..=8 {
            quartics.extend(with_leading_terms(fourth, cube));
        }
    }
    quartics
}

/// Lists the polynomials with these coefficients of x⁴ and x³, and one digit in each other.
fn with_leading_terms(fourth: i64, cube: i64) -> Vec<Small> {
    let mut polynomials = Vec::new();
    for square in -9..=9 {
        for linear in -9..=9 {
            for constant in -9..=9 {
                polynomials.push(Small([constant, linear, square, cube, fourth]));
            }
        }
    }
    polynomials
}

/// Lists the cubics and quartics (x − r)²q, for a whole r and a monic q.
fn with_repeated_root() -> Vec<Small> {
    let mut polynomials = BTreeSet::new();
    for root in -3..=3 {
        let square = Small([root * root, -2 * root, 1, 0, 0]);
        for constant in -5..=5 {
            polynomials.insert(square.times(Small([constant, 1, 0, 0, 0])));
            for linear in -5..=5 {
                polynomials.insert(square.times(Small([constant, linear, 1, 0, 0])));
            }
        }
    }
    polynomials.into_iter().collect()
}
