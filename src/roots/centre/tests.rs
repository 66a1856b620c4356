//! Tests of isolating from a centre, against isolating from 0.

use super::*;
use crate::real::Real;
use crate::roots::rational;
use crate::testing::{self, for_seeds, number, poly, whole};

#[test]
fn roots_found_from_a_centre_are_those_found_from_zero() {
    for_seeds(150, |rng| {
        let centre = testing::fraction(rng, 5);
        let factors = crate::polynomial::square_free_factors(&testing::varied(rng, 12));
        let Some(factor) = factors.into_iter().next_back() else {
            return;
        };
        let p = rational::split(factor.polynomial).rest;
        if centre.is_zero() || p.degree() < 2 {
            return;
        }
        let span = Span::default();
        let moved = isolate_around(p.clone().into(), centred(&p, &centre), &centre, &span);
        for root in &moved {
            let bracket = root.bracket();
            let sign = |x| Evaluator::default().sign(&p, x);
            assert_eq!(sign(&bracket.lower), bracket.lower_sign);
            assert_eq!(sign(&bracket.upper), -bracket.lower_sign);
        }
        let [moved, plain] = [moved, descartes::isolate(p, &span)].map(|roots| {
            let mut roots: Vec<Real> = roots.into_iter().map(Real::from).collect();
            roots.sort();
            roots
        });
        assert_eq!(moved, plain);
    });
}

#[test]
fn a_centre_is_found_only_where_roots_crowd_around_it() {
    for (text, centre) in [
        ("(x + 3)^200 - 1", Some("-3")),
        ("(7x - 5)^200 (x^2 + 9) - x", Some("5/7")),
        ("(x + 0.123)^200 - 2", Some("-0.123")),
        ("npv([-100000] + [30.5]*250)", Some("-1")),
        ("npv([-1] + [100000]*250)", Some("-1")),
        ("(x + 1000)^80 + 5(x + 1000)^79 - 7", Some("-1000")),
        ("chebyshev(200)", None),
        ("mignotte(200, 5)", None),
    ] {
        let found = Head::of(&whole(&poly(text))).centre();
        assert_eq!(found, centre.map(number), "{text}");
    }
}

#[test]
fn an_interval_is_moved_with_the_polynomial() {
    let p = poly("(2x + 3)^200 - 2");
    for (interval, count) in [("(-3, -2)", 1), ("(-2, -1)", 0), ("(-2.01, 0)", 2)] {
        assert_eq!(p.count_roots(&interval.parse().unwrap()).distinct, count);
    }
}
