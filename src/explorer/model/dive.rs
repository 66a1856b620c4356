//! What a dive has framed, and which feature of the next polynomial carries it on.
//!
//! A slider may jump, so there is no path to follow. The match is a choice of what to look at, and
//! all that is then shown of it is exact.

use super::nearest::{distance, nearest, nearest_neighbour, placed};
use super::roots::{FindRoots, FindTurns, Roots, Turns};
use super::subject::Subject;
use crate::certainty::NearMiss;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::Job;
use crate::number::{Sign, Wide};
use crate::real::Real;
use crate::roots::Root;

/// A pair is close if it is this much smaller than its distance from the next turn.
const CLOSENESS: f64 = 0.1;

/// The roots and the turns of a subject. A statement has no turns.
pub struct Features {
    pub subject: Subject,
    pub roots: Roots,
    pub turns: Turns,
}

/// The numbers are indices among the roots, or among the turns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Root(usize),
    Cluster {
        first: usize,
        last: usize,
    },
    /// A pair goes by its turn, which is still there once the two roots have collided.
    Turn(usize),
}

/// What the curve does at a turn.
pub enum Bend {
    /// It lies between the root with this index and the next.
    Pair(usize),
    MultipleRoot,
    NearMiss(NearMiss),
    Other,
}

impl Features {
    /// The subject keeps the zeros that have been found, so this is quick the second time.
    pub fn of(subject: &Subject) -> Self {
        let turns = match subject.polynomial() {
            Some(shown) => FindTurns(shown.clone()).run(),
            None => Turns::default(),
        };
        Self {
            roots: FindRoots(subject.clone()).run(),
            turns,
            subject: subject.clone(),
        }
    }

    pub fn root(&self, index: usize) -> &Real {
        &self.roots[index].value
    }

    pub fn turn(&self, index: usize) -> &Real {
        &self.turns[index].value
    }

    pub fn root_at(&self, x: &Real) -> Option<usize> {
        self.roots.binary_search_by(|root| root.value.cmp(x)).ok()
    }

    pub fn turn_at(&self, x: &Real) -> Option<usize> {
        self.turns.binary_search_by(|turn| turn.value.cmp(x)).ok()
    }

    pub fn bend(&self, turn: usize) -> Bend {
        let x = self.turn(turn);
        let Err(next) = self.roots.binary_search_by(|root| root.value.cmp(x)) else {
            return Bend::MultipleRoot;
        };
        if 0 < next && next < self.roots.len() {
            let is_first = turn == 0 || self.turn(turn - 1) <= self.root(next - 1);
            let is_last = turn + 1 == self.turns.len() || self.root(next) <= self.turn(turn + 1);
            if is_first && is_last {
                return Bend::Pair(next - 1);
            }
        }
        let shown = self.subject.polynomial();
        shown
            .and_then(|shown| NearMiss::at(&shown.polynomial.body, &self.turns[turn]))
            .map_or(Bend::Other, Bend::NearMiss)
    }

    /// Whether the turn is that of a close pair, be it real, double or just off the axis.
    pub fn is_close(&self, turn: usize) -> bool {
        let size = match self.bend(turn) {
            Bend::Pair(left) => distance(self.root(left), self.root(left + 1)),
            Bend::MultipleRoot => Wide::ZERO,
            Bend::NearMiss(miss) => miss.radius,
            Bend::Other => return false,
        };
        nearest_neighbour(&self.turns, turn)
            .is_none_or(|other| size < distance(self.turn(other), self.turn(turn)) * CLOSENESS)
    }

    /// What stands in the middle of a view, if anything does.
    pub fn framed(&self, grid: &Grid) -> Option<Target> {
        let edge = grid.columns / 8;
        let central = placed(&self.roots, grid, edge..grid.columns - edge);
        let cluster = || Target::Cluster {
            first: central.start,
            last: central.end - 1,
        };
        if central.len() > 2 {
            return Some(cluster());
        }
        let middle = Real::from(grid.x(grid.columns / 2));
        let is_in_view = |x: &Real| grid.place(x).column().is_some();
        let root = nearest(&self.roots, &middle).filter(|&root| is_in_view(self.root(root)));
        if let Some(turn) = nearest(&self.turns, &middle)
            && is_in_view(self.turn(turn))
        {
            let is_nearer = root.is_none_or(|root| {
                distance(self.turn(turn), &middle) < distance(self.root(root), &middle)
            });
            let is_framed = match self.bend(turn) {
                Bend::Pair(left) => central == (left..left + 2) || is_nearer,
                Bend::MultipleRoot => central.len() < 2,
                Bend::NearMiss(_) => central.len() < 2 && is_nearer,
                Bend::Other => false,
            };
            if is_framed {
                return Some(Target::Turn(turn));
            }
        }
        if central.len() == 2 {
            return Some(cluster());
        }
        root.map(Target::Root)
    }

    /// Finds what a target of this subject has become in the next one.
    pub fn follow(&self, target: Target, next: &Self) -> Option<Target> {
        match target {
            Target::Root(root) => self.follow_root(root, next),
            Target::Turn(turn) => match self.matching_turn(turn, next) {
                Some(turn) => Some(Target::Turn(turn)),
                None => nearest(&next.roots, self.turn(turn)).map(Target::Root),
            },
            Target::Cluster { first, last } => {
                let ends = [first, last].map(|root| self.matching_root(root, next));
                match ends {
                    [Some(a), Some(b)] if a != b => Some(Target::Cluster {
                        first: a.min(b),
                        last: a.max(b),
                    }),
                    _ => self.follow_root(first, next),
                }
            }
        }
    }

    /// A root that has collided with another goes on as their turn.
    fn follow_root(&self, root: usize, next: &Self) -> Option<Target> {
        let x = self.root(root);
        let matching = self.matching_root(root, next);
        if next.roots.len() < self.roots.len()
            && let Some(turn) = nearest(&next.turns, x)
            && matches!(next.bend(turn), Bend::NearMiss(_))
            && matching
                .is_none_or(|root| distance(next.turn(turn), x) < distance(next.root(root), x))
        {
            return Some(Target::Turn(turn));
        }
        matching.map(Target::Root)
    }

    pub fn matching_root(&self, root: usize, next: &Self) -> Option<usize> {
        self.matching(&self.roots, root, next, &next.roots)
    }

    /// A close pair may have jumped past other turns, so it is first looked for among close ones.
    fn matching_turn(&self, turn: usize, next: &Self) -> Option<usize> {
        if self.is_close(turn) {
            let [before, after] = [self, next].map(|features| {
                let all = 0..features.turns.len();
                Vec::from_iter(all.filter(|&turn| features.is_close(turn)))
            });
            if before.len() == after.len() {
                return Some(after[before.partition_point(|&other| other < turn)]);
            }
        }
        self.matching(&self.turns, turn, next, &next.turns)
    }

    /// Zeros keep their order unless some collide, pass through infinity, or cross one that stands
    /// still. So those that move are matched in order if they can be, and otherwise by distance.
    fn matching(&self, old: &[Root], index: usize, next: &Self, new: &[Root]) -> Option<usize> {
        let x = &old[index].value;
        if let Some(same) = place_of_fraction(new, x) {
            return Some(same);
        }
        let [before, after] = [moving(old, new), moving(new, old)];
        if before.len() == after.len() && self.far_signs() == next.far_signs() {
            return Some(after[before.partition_point(|&other| other < index)]);
        }
        nearest(new, x)
    }

    /// One of these changes when a zero passes through infinity.
    fn far_signs(&self) -> Option<[Sign; 2]> {
        let p = &self.subject.polynomial()?.polynomial;
        let leading = p.coefficient(p.degree()).sign();
        Some([leading * Sign::Negative.pow(p.degree()), leading])
    }
}

fn place_of_fraction(zeros: &[Root], x: &Real) -> Option<usize> {
    let fraction = x.rational()?;
    let is_same = |zero: &Root| zero.value.rational() == Some(fraction);
    zeros.iter().position(is_same)
}

/// The indices of the zeros, but for fractions that are among the others too.
fn moving(zeros: &[Root], others: &[Root]) -> Vec<usize> {
    (0..zeros.len())
        .filter(|&index| place_of_fraction(others, &zeros[index].value).is_none())
        .collect()
}
