use fastrand::Rng;
use num_bigint::BigInt;

use super::*;
use crate::testing::{self, for_seeds, number, poly, varied};

fn assert_holds(ball: &Ball, exact: &Rational) {
    let error = (&ball.centre.to_rational() - exact).abs();
    assert!(
        error <= Dyadic::from(ball.radius).to_rational(),
        "{ball:?} misses {:?}",
        exact.to_wide()
    );
}

/// Returns a point that is often far outside the range of `f64` once raised to a power.
fn argument(rng: &mut Rng) -> Dyadic {
    let bits = rng.u64(1..200);
    let range = [2, 40, 3000][rng.usize(..3)];
    Dyadic::new(
        testing::integer(rng, bits),
        rng.i64(-range..range) - bits as i64,
    )
}

#[test]
fn every_tier_keeps_its_error_bound() {
    for_seeds(600, |rng| {
        let p = varied(rng, 25);
        let x = argument(rng);
        let exact = p.value(&x.to_rational());
        assert_holds(&float::value(&p, x.to_wide()), &exact);

        let most = [250, 700][rng.usize(..2)];
        let unit = terms::top(&p, &x) - rng.i64(1..most);
        let radius = Wide::power_of_two(unit) * (2 * p.degree() + 2) as f64;
        assert_holds(
            &Ball {
                centre: horner::value(&p, &x, terms::top(&p, &x), unit),
                radius,
            },
            &exact,
        );
        let centre = Dyadic::new(
            terms::in_units(&p, &x, unit).coefficients().iter().sum(),
            unit,
        );
        assert_holds(&Ball { centre, radius }, &exact);
    });
}

#[test]
fn values_reach_the_accuracy_asked_for() {
    for_seeds(300, |rng| {
        let p = varied(rng, 16);
        let x = testing::fraction(rng, 3);
        let accuracy = rng.u64(1..120);
        let ball = Evaluator::default().value(&p, &x, accuracy);
        let exact = p.value(&x);
        assert_holds(&ball, &exact);
        assert_eq!(ball.centre.sign(), exact.sign());
        assert!(ball.radius.shifted(accuracy as i64) <= ball.centre.to_wide().abs());
    });
}

#[test]
fn sparse_and_long_arguments_keep_their_bounds() {
    let p = crate::testing::whole(&poly("mignotte(400, 101)"));
    let x = number("1/101 + 1e-500");
    assert_holds(&Evaluator::default().value(&p, &x, 50), &p.value(&x));
    let p = crate::testing::whole(&poly("x^2 - 1/9"));
    let x = number("1/3 + 1e-8000");
    assert_holds(&Evaluator::default().value(&p, &x, 50), &p.value(&x));
}

#[test]
fn zero_at_an_irrational_point_is_proved() {
    let root = poly("x^3 - 2").real_roots().remove(0).value;
    let sign = |text: &str| Evaluator::default().sign(&poly(text).body, &root);
    assert_eq!(sign("(x^3 - 2)(x^2 + 5)"), Sign::Zero);
    assert_eq!(
        [sign("x^3 - 2 + 1e-400"), sign("x^3 - 2 - 1e-400")],
        [Sign::Positive, Sign::Negative]
    );
}

#[test]
fn an_expansion_keeps_its_error_bound() {
    for_seeds(200, |rng| {
        let p = varied(rng, 25);
        let lower = argument(rng);
        let most = [1, 8, 300][rng.usize(..3)];
        let window = Window {
            log_width: lower.magnitude() - 1 - rng.i64(..most).rem_euclid(most),
            lower,
        };
        let expansion = Expansion::new(&p, &window, rng.u64(8..400));
        for t in [0, 5, 16].map(|sixteenths| Dyadic::new(sixteenths.into(), -4)) {
            let local = &expansion.local.value(&t.to_rational())
                * &Dyadic::power_of_two(expansion.unit).to_rational();
            let error = (&local - &p.value(&window.at(&t).to_rational())).abs();
            assert!(error <= Dyadic::power_of_two(expansion.error).to_rational());
        }
    });
}

#[test]
fn blocks_of_terms_keep_their_bound() {
    for_seeds(150, |rng| {
        let stride = rng.usize(1..4);
        let offset = rng.usize(..3);
        let spread = |c: &BigInt| {
            [c.clone()]
                .into_iter()
                .chain(std::iter::repeat_n(0.into(), stride - 1))
        };
        let p = testing::varied(rng, 20);
        let p: IntPoly = std::iter::repeat_n(0.into(), offset)
            .chain(p.coefficients().iter().flat_map(spread))
            .collect();
        let x = Dyadic::new(testing::integer(rng, 300), rng.i64(-340..-260));
        let precision = rng.u64(20..600);
        if p.degree() > 0 {
            let error =
                &blocks::value(&p, &x, precision).to_rational() - &p.value(&x.to_rational());
            assert!(
                error.to_wide().abs() < Wide::power_of_two(terms::top(&p, &x) - precision as i64)
            );
        }
    });
}

#[test]
fn a_complex_value_is_exactly_zero_at_a_simple_real_root() {
    let p = crate::testing::poly("(2x - 1)(x^2 + 1)").body;
    let half = crate::number::Complex {
        re: Dyadic::power_of_two(-1),
        im: Dyadic::default(),
    };
    let disc = complex_value(&p, &half, 2, &mut 0);
    assert!(disc.radius.is_zero() && disc.centre.re.is_zero() && disc.centre.im.is_zero());
}
