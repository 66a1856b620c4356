//! Dealing polynomials so that even a short sheet varies in its number of roots.

use super::candidate::Candidate;
use super::random::Random;

/// A polynomial without real roots is dealt in one round out of this many.
const ROUNDS_FOR_ROOTLESS: u32 = 3;

/// Each round deals one polynomial from each pile, in a random order.
pub struct Deck {
    /// The pile at each place holds the polynomials with that many distinct real roots.
    piles: [Vec<Candidate>; 5],
    /// These piles are yet to be dealt from in this round.
    waiting: Vec<usize>,
    round: u32,
}

impl Deck {
    pub fn new(candidates: Vec<Candidate>) -> Self {
        let mut piles: [Vec<Candidate>; 5] = Default::default();
        for candidate in candidates {
            piles[candidate.real_roots()].push(candidate);
        }
        Self {
            piles,
            waiting: Vec::new(),
            round: 0,
        }
    }

    /// Takes a polynomial out of a deck that is not empty.
    pub fn deal(&mut self, random: &mut Random) -> Candidate {
        while self.waiting.is_empty() {
            self.start_round();
        }
        let pile = random.take(&mut self.waiting);
        random.take(&mut self.piles[pile])
    }

    fn start_round(&mut self) {
        self.round += 1;
        for (roots, pile) in self.piles.iter().enumerate() {
            let has_turn = roots > 0 || self.round.is_multiple_of(ROUNDS_FOR_ROOTLESS);
            if has_turn && !pile.is_empty() {
                self.waiting.push(roots);
            }
        }
    }
}
