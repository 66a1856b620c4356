//! What margins, conditions and Mahler's bound claim, tried on random polynomials.

use super::{perturbed, random_polynomial, turns};
use crate::certainty::side::open;
use crate::certainty::{
    Extremes, Side, condition, gap, near_miss_margin, near_misses, separation_bound,
};
use crate::evaluate::{Estimate, Evaluator};
use crate::number::{Dyadic, Rational, Sign, Wide};
use crate::polynomial::Polynomial;
use crate::real::{Interval, Real};
use crate::testing::{for_seeds, poly};

const JUST_UNDER: f64 = 1.0 - 1e-6;
const JUST_OVER: f64 = 1.0 + 1e-6;

fn scaled(margin: Estimate, factor: f64) -> Rational {
    Dyadic::from(margin.value * factor).to_rational()
}

/// Moves every term so as to bring the curve towards the axis at `x`.
fn worst_perturbation(p: &Polynomial, x: &Real, error: &Rational) -> Polynomial {
    let height = Evaluator::default().sign(&p.body, x);
    perturbed(p, |power| {
        error.times(-(height * x.sign().pow(power)) as i64)
    })
}

fn count_in(p: &Polynomial, interval: &Interval) -> usize {
    p.count_roots(interval).distinct
}

#[test]
fn a_pair_survives_just_under_its_margin_and_not_just_over() {
    let mut tried = 0;
    for_seeds(200, |rng| {
        let p = random_polynomial(rng);
        let everywhere = Extremes::within(&p.body, &Interval::whole_line());
        for pair in p.real_roots().windows(2) {
            let [left, right] = [&pair[0].value, &pair[1].value];
            let margin = gap(&p.body, left, right).margin;
            let shared = everywhere.gap(left, right).margin;
            assert!(((margin.value / shared.value).to_f64() - 1.0).abs() < 1e-8);
            if scaled(margin, JUST_OVER) >= 1.into() {
                continue;
            }
            // The pair is apart as long as the curve still comes through the axis between them.
            let between = open(left.clone().into(), right.clone().into());
            let middle = left.between(right).into();
            let crossings = |factor| {
                let worst = worst_perturbation(&p, &middle, &scaled(margin, factor));
                count_in(&worst, &between)
            };
            assert!(crossings(JUST_UNDER) >= 2);
            assert_eq!(crossings(JUST_OVER), 0);
            tried += 1;
        }
    });
    assert!(tried > 80, "{tried}");
}

#[test]
fn the_margin_is_the_highest_of_several_humps() {
    // The share stays below 0.01 before its dip at 1.5, and is far higher after it.
    let p = poly("(x-1)(x-100)((x-1.5)^2 + 1e-6)").body;
    let margin = gap(&p, &1.into(), &100.into()).margin;
    assert!(margin.value > Wide::from(0.1));
}

#[test]
fn a_near_miss_becomes_a_pair_just_over_its_margin() {
    let mut tried = 0;
    for_seeds(400, |rng| {
        let p = random_polynomial(rng);
        let turns = turns(&p.body);
        for miss in near_misses(&p.body, &p.real_roots(), &turns) {
            let Some(margin) = near_miss_margin(&p.body, &turns, &miss.x) else {
                continue;
            };
            if scaled(margin, JUST_OVER) >= 1.into() {
                continue;
            }
            let count = |factor| {
                let worst = worst_perturbation(&p, &miss.x, &scaled(margin, factor));
                let side = Side::of(&miss.x).unwrap();
                count_in(&worst, &side.outwards(&miss.x, None))
            };
            assert!(count(JUST_OVER) != count(JUST_UNDER));
            tried += 1;
        }
    });
    assert!(tried > 10, "{tried}");
}

#[test]
fn a_polynomial_without_roots_gains_one_just_over_its_least_share() {
    let whole = Interval::whole_line();
    let mut tried = 0;
    for_seeds(300, |rng| {
        let p = random_polynomial(rng);
        let extremes = Extremes::within(&p.body, &whole);
        let least = extremes.least_share(&whole);
        if count_in(&p, &whole) > 0 || scaled(least, JUST_OVER) >= 1.into() {
            return;
        }
        let dip = extremes.lowest_dip(&whole).unwrap();
        assert_eq!(dip.margin.value, least.value);
        let worst = |factor| worst_perturbation(&p, &dip.x, &scaled(least, factor));
        assert_eq!(count_in(&worst(JUST_UNDER), &whole), 0);
        assert!(count_in(&worst(JUST_OVER), &whole) > 0);
        tried += 1;
    });
    assert!(tried > 10, "{tried}");
}

#[test]
fn the_condition_is_how_far_the_worst_tiny_error_moves_a_root() {
    let error = Dyadic::power_of_two(-1200).to_rational();
    for_seeds(40, |rng| {
        let p = random_polynomial(rng);
        for root in p.real_roots() {
            let Some(condition) = condition(&p.body, &root) else {
                assert!(root.multiplicity > 1 || root.value.sign() == Sign::Zero);
                continue;
            };
            let x = &root.value;
            let moved = perturbed(&p, |power| error.times(x.sign().pow(power) as i64));
            let moved_roots = moved.real_roots();
            let distances = moved_roots.iter().map(|y| y.value.difference(x, 20).abs());
            let shift = distances.reduce(Wide::min).unwrap() / x.difference(&0.into(), 20).abs();
            let ratio = shift / (condition.value * error.to_wide());
            assert!((ratio.to_f64() - 1.0).abs() < 1e-4);
        }
    });
}

#[test]
fn no_gap_is_below_mahlers_bound() {
    for_seeds(200, |rng| {
        let p = random_polynomial(rng);
        for pair in p.real_roots().windows(2) {
            let bound = separation_bound(&p.body).unwrap();
            assert!(pair[1].value.difference(&pair[0].value, 20) > bound.value);
        }
    });
}
