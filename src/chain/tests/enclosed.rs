//! Tests of long chains, whose members are only enclosed.

use super::*;

/// Returns a polynomial that is dense, even, graded or with a late gap, and long enough for most
/// members to be only enclosed.
fn long_chained(rng: &mut fastrand::Rng) -> Polynomial {
    let degree = rng.usize(30..44);
    let p = testing::dense(rng, degree, 400);
    from_integers(match rng.u8(..5) {
        0 => p
            .coefficients()
            .iter()
            .flat_map(|c| [c.clone(), 0.into()])
            .collect(),
        1 => p
            .coefficients()
            .iter()
            .enumerate()
            .map(|(power, c)| c << (30 * power))
            .collect(),
        2 => p.times(&testing::whole(&poly("(3x - 1)(3x - 1 - 10^-80)"))),
        3 => crate::polynomial::shift::shift_by_one(&p, usize::MAX),
        _ => p,
    })
}

#[test]
fn enclosed_members_give_the_signs_and_values_of_exact_ones() {
    let mut enclosed = 0;
    for_seeds(15, |rng| {
        let p = long_chained(rng);
        let quick = p.chain_for_signs().unwrap();
        let exact = p.sturm_chain().unwrap();
        enclosed += quick
            .members
            .iter()
            .filter(|member| matches!(member.body, Body::Enclosed(_)))
            .count();
        let inner = (exact.len() - 8..exact.len() - 1)
            .find_map(|index| exact.zeros(index).first().cloned());
        let mut points = vec![
            0.into(),
            testing::fraction(rng, 9).into(),
            testing::fraction(rng, 900).into(),
        ];
        points.extend(
            inner
                .into_iter()
                .chain(exact.zeros(0).first().cloned())
                .map(|zero| zero.value),
        );
        for x in points {
            let values = quick.values(&x, 28);
            let at = Point::from(x.clone());
            for (index, value) in values.into_iter().enumerate() {
                let direct = crate::evaluate::Evaluator::default().value(exact.body(index), &x, 50);
                let found = value * quick.scale(index, Form::Exact);
                let wanted = Estimate::from(&direct) * exact.scale(index, Form::Exact);
                assert!(
                    (found.value - wanted.value).abs()
                        <= wanted.value.abs() * (found.error + wanted.error)
                );
                assert!(value.error < 1e-8);
            }
            assert_eq!(
                quick.signs_beside(&at, Sign::Negative),
                exact.signs_beside(&at, Sign::Negative)
            );
        }
        for index in (0..exact.len()).rev().step_by(7) {
            let zeros = exact.zeros(index);
            let zeros = zeros.iter().filter(|zero| !zero.value.sign().is_zero());
            if let Some(brackets) = quick.rough_zeros(index) {
                assert_eq!(brackets.len(), zeros.clone().count());
                let holds = |(bracket, zero): (&crate::real::Bracket, &crate::roots::Root)| {
                    Real::from(bracket.lower.to_rational()) < zero.value
                        && zero.value < bracket.upper.to_rational().into()
                };
                assert!(brackets.iter().zip(zeros).all(holds));
            }
            assert_eq!(quick.body(index), exact.body(index));
        }
        assert!(
            quick
                .members(Form::Integer)
                .eq(exact.members(Form::Integer))
        );
    });
    assert!(enclosed > 250);
}

#[test]
fn a_gap_or_a_common_factor_in_a_long_chain_is_found_exactly() {
    for_seeds(3, |rng| {
        let squared = testing::dense(rng, 30, 300).times(&testing::whole(&poly("(x^2 - 2)^2")));
        // A polynomial in x³ loses one degree and then two, all the way down.
        let cubed = testing::dense(rng, 14, 600)
            .coefficients()
            .iter()
            .flat_map(|c| [c.clone(), 0.into(), 0.into()])
            .collect();
        for p in [squared, cubed].map(from_integers) {
            let quick = p.chain_for_signs().unwrap();
            let exact = p.sturm_chain().unwrap();
            assert_eq!(quick.common_factor(), exact.common_factor());
            for x in ["sqrt(2)", "0", "-inf", "7/5"].map(testing::point) {
                assert_eq!(quick.signs(&x), exact.signs(&x));
            }
        }
    });
}

/// Asserts that an enclosed chain has the signs and values of the exact one, reduced or not.
fn assert_like_exact(p: &Polynomial, points: &[&str]) {
    let quick = p.chain_for_signs().unwrap();
    let exact = p.sturm_chain().unwrap();
    let last = &quick.members[quick.len() - 1];
    assert!(matches!(last.body, Body::Enclosed(_)), "{p}");
    assert_eq!(quick.common_factor(), exact.common_factor());
    assert_eq!(quick.body(quick.len() - 1), exact.body(exact.len() - 1));
    let reduced = p.reduced_chain_for_signs().unwrap();
    for x in points.iter().map(|text| point(text)) {
        assert_eq!(quick.signs(&x), exact.signs(&x));
        assert_eq!(reduced.signs(&x), exact.reduced().signs(&x));
        assert_eq!(quick.counting_variations(&x), exact.counting_variations(&x));
        let side = Sign::Negative;
        assert_eq!(quick.signs_beside(&x, side), exact.signs_beside(&x, side));
        let x = x.finite().unwrap();
        let pairs = quick.values(x, 20).into_iter().zip(exact.values(x, 20));
        for (index, (found, wanted)) in pairs.enumerate() {
            let found = found * quick.scale(index, Form::Exact);
            let wanted = wanted * exact.scale(index, Form::Exact);
            let allowed = wanted.value.abs() * (found.error + wanted.error);
            assert!((found.value - wanted.value).abs() <= allowed, "{p}");
        }
    }
}

#[test]
fn members_with_a_common_factor_are_enclosed_and_right_beside_its_zero() {
    for_seeds(3, |rng| {
        let repeated = testing::whole(&poly("(3x - 1)^3 (x^2 - 2)^2"));
        let p = from_integers(testing::dense(rng, 34, 300).times(&repeated));
        assert_like_exact(&p, &["1/3", "1/3 + 1e-90", "sqrt(2)", "0", "7/5"]);
    });
}

#[test]
fn members_over_constants_are_enclosed_and_right() {
    for_seeds(4, |rng| {
        let [a, b, c] = [(); 3].map(|()| testing::integer(rng, 100));
        let repeated = ["", "(x - sqrt(2))^2"][rng.usize(..2)];
        let text = format!("(x^7 + ({a})pi x^5 + ({b})sqrt(2)x^2 + ({c})x + 1){repeated}");
        let p = Polynomial::with_constants(&text).unwrap();
        assert_like_exact(&p, &["sqrt(2)", "0", "-7/5"]);
    });
}

#[test]
fn members_with_a_sparse_common_factor_are_enclosed_and_right() {
    for_seeds(4, |rng| {
        let repeated = format!("(x^{} - 3x^2 + 7)^2", rng.usize(5..10));
        let repeated = testing::whole(&poly(&repeated));
        let p = from_integers(testing::dense(rng, 30, 300).times(&repeated));
        assert_like_exact(&p, &["0", "7/5", "-sqrt(2)"]);
    });
}
