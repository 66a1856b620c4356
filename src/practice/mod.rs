//! Problems that come out by hand, chosen by a seed.
//!
//! A level is a fixed list of polynomials, and a seed deals from it. People keep seeds to print a
//! key later, so the lists, their order and each use of a random number must never change.

mod candidate;
mod deck;
mod intervals;
mod level;
mod random;
mod small;
mod supply;

pub use level::Level;

use crate::chain::Form;
use crate::polynomial::Polynomial;
use crate::real::Interval;
use candidate::Candidate;
use deck::Deck;
use random::Random;

/// The task is to count and isolate the distinct roots of the polynomial in the interval.
#[derive(Clone)]
pub struct Problem {
    pub polynomial: Polynomial,
    pub interval: Interval,
}

#[derive(Debug, thiserror::Error)]
#[error("level {} has only {supply} different problems", level.number())]
pub struct TooMany {
    pub level: Level,
    pub supply: usize,
}

/// Deals problems whose polynomials all differ. A longer sheet starts with the shorter one.
pub fn problems(level: Level, seed: u64, count: usize) -> Result<Vec<Problem>, TooMany> {
    let candidates = supply::of(level);
    let supply = candidates.len();
    if count > supply {
        return Err(TooMany { level, supply });
    }
    let mut random = Random::new(seed);
    let mut deck = Deck::new(candidates);
    let mut problems = Vec::new();
    let mut whole_line_turn = 0;
    for index in 0..count {
        // One problem in each four is about the whole line.
        if index % 4 == 0 {
            whole_line_turn = index + random.below(4);
        }
        let candidate = deck.deal(&mut random);
        let interval = if index == whole_line_turn {
            Interval::whole_line()
        } else {
            intervals::choose(&candidate, &mut random)
        };
        problems.push(Problem {
            polynomial: proved(&candidate),
            interval,
        });
    }
    Ok(problems)
}

/// Gives the polynomial, once the exact code has confirmed the chain that the search relied on.
fn proved(candidate: &Candidate) -> Polynomial {
    let polynomial = candidate.polynomial().exact();
    let chain = polynomial
        .sturm_chain()
        .expect("a quartic's chain is short");
    let expected = candidate.chain().iter().map(|member| member.exact());
    assert!(
        chain.members(Form::Integer).eq(expected),
        "the search has the wrong chain for {polynomial}"
    );
    polynomial
}

#[cfg(test)]
mod tests;
