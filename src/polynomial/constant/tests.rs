use fastrand::Rng;

use super::*;
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::polynomial::Poly;
use crate::testing::{for_seeds, fraction};

fn n(value: i64) -> Constant {
    value.into()
}

#[test]
fn zero_is_decided() {
    let [two, three, six] = [2, 3, 6].map(|radicand| n(radicand).root(2));
    assert_eq!(n(8).root(2), &two + &two);
    assert_eq!(&two * &three, six);
    assert_eq!(&two + &three, (&n(5) + &(&six + &six)).root(2));
    assert_eq!(n(2).root(6).power(3), two);
    assert_eq!(n(1009 * 1013).root(2), &n(1009).root(2) * &n(1013).root(2));

    // These cube roots stay nested, so only a gcd can tell.
    let nested = (&n(7) + &(&n(5) * &two)).root(3);
    assert!(
        nested
            .generator()
            .is_some_and(|generator| generator.polynomial.degree() == 3)
    );
    assert_eq!(nested, &n(1) + &two);
    assert_eq!((&nested + &n(1)).reciprocal(), (&n(2) + &two).reciprocal());
    assert_eq!(
        (&(&nested * &nested) + &(&nested * &(&n(1) + &two))).reciprocal(),
        (&n(6) + &(&n(4) * &two)).reciprocal()
    );
    let conjugate = (&(&n(5) * &two) - &n(7)).root(3);
    assert_eq!(&nested - &conjugate, n(2));
    let tiny = Constant::from(Rational::decimal(1.into(), -400));
    assert_eq!(
        (&(&nested - &conjugate) - &(&n(2) + &tiny)).sign(),
        Sign::Negative
    );

    let pi = Constant::from(Transcendental::Pi);
    assert_eq!(&(&pi.power(2) - &n(1)) / &(&pi + &n(1)), &pi - &n(1));
    assert_eq!((&n(3) - &pi).power(2).root(2), &pi - &n(3));
    assert_eq!((&pi * &n(2)).root(2).power(4), &pi.power(2) * &n(4));
}

#[test]
fn digits_of_pi_and_e() {
    for (which, digits) in [
        (
            Transcendental::Pi,
            "314159265358979323846264338327950288419716939937510\
             582097494459230781640628620899",
        ),
        (
            Transcendental::E,
            "271828182845904523536028747135266249775724709369995\
             957496696762772407663035354759",
        ),
    ] {
        let value = Constant::from(which).approximation(300).to_rational();
        assert_eq!(
            value
                .whole_steps(&Rational::decimal(1.into(), -80))
                .to_string(),
            digits
        );
    }
}

/// Returns a random constant, and the same worked out in 400-bit arithmetic.
fn expression(rng: &mut Rng, depth: usize, which: Transcendental) -> (Constant, Dyadic) {
    if depth == 0 {
        let x = if rng.u8(..6) == 0 {
            which.into()
        } else {
            Constant::from(fraction(rng, 3))
        };
        return (x.clone(), x.approximation(400));
    }
    let (a, x) = expression(rng, depth - 1, which);
    let other_depth = rng.usize(..depth);
    let (b, y) = expression(rng, other_depth, which);
    match rng.u8(..6) {
        0 | 1 => (&a + &b, &x + &y),
        2 => (&a * &b, (&x * &y).rounded(400)),
        3 if !b.is_zero() => (&a / &b, x.divided(&y, 400)),
        _ if a.is_zero() => (a, Dyadic::default()),
        _ => {
            let index = rng.u32(2..4);
            (
                a.abs().root(index as usize),
                Dyadic::new(
                    x.abs().in_units(-400 * i64::from(index)).nth_root(index),
                    -400,
                ),
            )
        }
    }
}

#[test]
fn arithmetic_agrees_with_long_floats() {
    for_seeds(400, |rng| {
        let which = if rng.bool() {
            Transcendental::Pi
        } else {
            Transcendental::E
        };
        let (a, x) = expression(rng, 3, which);
        let (b, _) = expression(rng, 2, which);
        assert!(
            (&a.approximation(200) - &x).abs() < Dyadic::power_of_two(x.magnitude().max(0) - 198)
        );
        assert_eq!(&(&a + &b) * &(&a - &b), &(&a * &a) - &(&b * &b));
        assert!(b.is_zero() || &(&a / &b) * &b == a);
        let whole = &a * &a.denominator();
        assert!(
            whole
                .terms()
                .iter()
                .all(|term| term.coefficient.is_integer())
        );
        assert_eq!(
            whole
                .terms()
                .iter()
                .fold(n(0), |sum, term| &sum + &term.value()),
            whole
        );
    });
}

#[test]
fn a_reciprocal_from_the_norm_is_the_one_from_euclid() {
    for_seeds(150, |rng| {
        let (x, _) = expression(rng, 3, Transcendental::Pi);
        if let Constant::Element(element) = &x {
            assert_eq!(x.reciprocal(), element.reciprocal_by_euclid());
        }
    });
}

#[test]
fn a_gcd_from_images_is_the_one_from_subresultants() {
    let mut lifted = 0;
    for_seeds(40, |rng| {
        let atoms = [(); 2].map(|()| expression(rng, 1, Transcendental::Pi).0);
        let degrees = [3, rng.usize(..3)];
        let mut polynomial = |degree: usize| -> Poly<Constant> {
            let coefficient =
                |_| &n(rng.i64(-3..4)) + &(&n(rng.i64(-1..2)) * &atoms[rng.usize(..2)]);
            (0..degree).map(coefficient).chain([n(2)]).collect()
        };
        let common = polynomial(2);
        let [a, b] = degrees.map(|degree| polynomial(degree).product(&common).cleared());
        if let Some(divisor) = a.gcd_by_images(&b) {
            assert_eq!(divisor, Poly::gcd_by_subresultants(a, b));
            lifted += 1;
        }
    });
    assert!(lifted > 30, "{lifted}");
}

#[test]
fn a_rational_lead_is_that_of_the_cleared_monic_multiple() {
    for_seeds(60, |rng| {
        let number = |_| match rng.u8(..4) {
            0 => n(0),
            _ => expression(rng, 2, Transcendental::Pi).0,
        };
        let p: Poly<Constant> = (0..3).map(number).collect();
        if !p.is_zero() {
            let plain = p.map(|c| c / p.leading()).cleared();
            let quick = p.with_rational_lead();
            assert!(quick == plain || quick == plain.scaled(&n(-1)), "{p:?}");
        }
    });
}
