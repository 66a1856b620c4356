use super::bernstein::{Bernstein, Changes};
use super::renew;
use crate::evaluate::Window;
use crate::number::{Dyadic, Rational, Sign, Wide, vector};
use crate::polynomial::IntPoly;
use crate::testing::{self, for_seeds, varied};

/// Applies Horner's rule in the Bernstein basis, in exact fractions: x is (1 − t) a + t b.
fn exact_coefficients(p: &IntPoly, window: &Window) -> Vec<Rational> {
    let a = window.lower.to_rational();
    let b = window.upper().to_rational();
    let mut row: Vec<Rational> = Vec::new();
    for c in p.coefficients().iter().rev() {
        let m = row.len() as i64;
        let entry = |i: i64| {
            let mut sum = Rational::from(c.clone());
            if i < m {
                sum = &sum + &(&row[i as usize] * &a).times(m - i).over(m);
            }
            if i > 0 {
                sum = &sum + &(&row[i as usize - 1] * &b).times(i).over(m);
            }
            sum
        };
        row = (0..=m).map(entry).collect();
    }
    row
}

/// Asserts that the bounds hold the exact coefficients, and returns whether it could tell. The
/// unknown common factor is a power of two, which any well-determined coefficient reveals.
fn assert_encloses(bernstein: &Bernstein, exact: &[Rational]) -> bool {
    let Some(best) =
        (0..exact.len()).find(|&i| bernstein.values[i].abs() > 8.0 * bernstein.errors[i])
    else {
        return false;
    };
    let scale = (Wide::from(bernstein.values[best]) / exact[best].to_wide())
        .log2()
        .round() as i64;
    let exactly = |x: f64| Dyadic::from(Wide::from(x)).shifted(-scale).to_rational();
    for ((&value, &error), exact) in bernstein.values.iter().zip(&bernstein.errors).zip(exact) {
        assert!((&exactly(value) - exact).abs() <= exactly(error));
    }
    true
}

#[test]
fn error_bounds_hold_through_renewal_and_halving() {
    let mut checked = 0;
    for_seeds(120, |rng| {
        vector::PORTABLE.set(rng.bool());
        let p = varied(rng, 12);
        let log_width = [0, 3, -5, 400, -400][rng.usize(..5)];
        let bits = rng.u64(1..90);
        let lower = if rng.bool() {
            Dyadic::default()
        } else {
            Dyadic::new(testing::integer(rng, bits), log_width).abs()
        };
        let mut window = Window { lower, log_width };
        let mut bernstein = if window.lower.is_zero() {
            renew::from_zero(&p, log_width)
        } else {
            renew::off_centre(&p, &window, &mut 0).0
        };
        for _ in 0..5 {
            checked += usize::from(assert_encloses(
                &bernstein,
                &exact_coefficients(&p, &window),
            ));
            let [left, right] = bernstein.halves();
            if rng.bool() {
                bernstein = left;
            } else {
                bernstein = right;
                window.lower = window.middle();
            }
            window.log_width -= 1;
        }
    });
    assert!(checked > 500);
}

#[test]
fn a_narrow_window_of_a_high_degree_keeps_its_bounds() {
    for_seeds(12, |rng| {
        let degree = rng.usize(40..60);
        let p = testing::dense(rng, degree, 20);
        let window = Window {
            lower: Dyadic::new(testing::integer(rng, 3), -2).abs(),
            log_width: -rng.i64(70..200),
        };
        let (bernstein, local) = renew::off_centre(&p, &window, &mut 0);
        assert!(2 * local.expansion.local.degree().pow(2) < degree);
        assert!(assert_encloses(
            &bernstein,
            &exact_coefficients(&p, &window)
        ));
    });
}

#[test]
fn both_ways_to_raise_the_degree_agree() {
    for_seeds(30, |rng| {
        let values: Vec<f64> = (0..rng.usize(2..7)).map(|_| rng.f64() - 0.5).collect();
        let low = Bernstein {
            errors: vec![0.0; values.len()],
            values,
        };
        let degree = rng.usize(80..200);
        let [direct, stepwise] = [
            low.elevated(degree),
            (low.degree()..=degree).fold(low, |b, next| b.elevated(next)),
        ];
        let scale = (direct.values[0] / stepwise.values[0])
            .log2()
            .round()
            .exp2();
        for i in 0..=degree {
            assert!(
                (direct.values[i] - scale * stepwise.values[i]).abs()
                    <= direct.errors[i] + scale * stepwise.errors[i]
            );
        }
    });
}

#[test]
fn doubtful_coefficients_widen_the_count() {
    let changes = |values: &[f64], last| {
        Bernstein {
            values: values.to_vec(),
            errors: vec![0.5; values.len()],
        }
        .changes([Sign::Positive, last])
    };
    assert_eq!(
        changes(&[1.0, 0.0, -1.0], Sign::Negative),
        Changes { least: 1, most: 1 }
    );
    assert_eq!(
        changes(&[1.0, 0.0, 1.0], Sign::Positive),
        Changes { least: 0, most: 2 }
    );
    assert_eq!(
        changes(&[0.0, 0.0, 0.0, -1.0, 1.0], Sign::Positive),
        Changes { least: 2, most: 4 }
    );
}
