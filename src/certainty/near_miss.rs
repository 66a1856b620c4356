//! Turns at which the curve only seems to touch the axis.

use crate::evaluate::{Ball, Evaluator};
use crate::number::Wide;
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::roots::Root;
use crate::task;

/// A near miss is listed if it is this much narrower than its distance from every other feature of
/// the curve.
const NARROWNESS: f64 = 0.1;

/// `NearMiss` is a point where the curve turns back before it reaches the axis.
pub struct NearMiss {
    pub x: Real,
    pub height: Ball,
    /// This is about how far from `x` the height has doubled.
    pub radius: Wide,
}

impl NearMiss {
    /// Returns the near miss at `turn`, which is a zero of p′, however wide it is.
    pub fn at(p: &RealPoly, turn: &Root) -> Option<Self> {
        // This is the order of the first derivative that is not zero. If it is odd, the curve does
        // not turn.
        let order = turn.multiplicity + 1;
        if !order.is_multiple_of(2) {
            return None;
        }
        let height = Evaluator::default().value(p, &turn.value, 30);
        let mut derivative = p.clone();
        for _ in 0..order {
            derivative = derivative.derivative();
        }
        let bend = Evaluator::default().value(&derivative, &turn.value, 8);
        if height.centre.sign() != bend.centre.sign() {
            return None;
        }
        let log_ratio = (height.centre.to_wide() / bend.centre.to_wide()).log2();
        let log_factorial: f64 = (2..=order).map(|k| (k as f64).log2()).sum();
        let log_radius = (log_ratio + log_factorial) / order as f64;
        Some(Self {
            x: turn.value.clone(),
            height,
            radius: Wide::exp2(log_radius),
        })
    }
}

/// Returns the narrow near misses, ascending. `roots` and `turns` are all the real zeros of p and
/// of p′.
pub fn near_misses(p: &RealPoly, roots: &[Root], turns: &[Root]) -> Vec<NearMiss> {
    let mut misses = Vec::new();
    for (index, turn) in turns.iter().enumerate() {
        task::report("looking for near misses", index, turns.len());
        if let Some(miss) = NearMiss::at(p, turn)
            && miss.radius < room_around(roots, turns, index) * NARROWNESS
        {
            misses.push(miss);
        }
    }
    misses
}

/// Measures from the turn at `index` to the nearest root or other turn.
fn room_around(roots: &[Root], turns: &[Root], index: usize) -> Wide {
    let x = &turns[index].value;
    let distance = |other: &Real| other.difference(x, 8).abs();
    let (roots_before, roots_after) = roots.split_at(roots.partition_point(|root| root.value < *x));
    let neighbours = [
        roots_before.last(),
        roots_after.first(),
        turns[..index].last(),
        turns.get(index + 1),
    ];
    let others = neighbours.into_iter().flatten();
    match others.map(|other| distance(&other.value)).reduce(Wide::min) {
        Some(room) => room,
        None => distance(&0.into()).max(Wide::ONE) * 0.5,
    }
}
