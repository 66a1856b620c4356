//! The worked values and the edge cases, and what the random tests share.

mod bands;
mod margins;

use fastrand::Rng;

use super::*;
use crate::evaluate::Estimate;
use crate::notation::Decimal;
use crate::number::Rational;
use crate::polynomial::{IntPoly, Polynomial, RealPoly};
use crate::roots::{Root, real_roots};
use crate::testing::{self, poly};

fn figure(x: Estimate) -> String {
    Decimal::estimate(x, 3).unwrap().to_string()
}

fn turns(p: &RealPoly) -> Vec<Root> {
    real_roots(&p.derivative())
}

/// Returns a polynomial that may have clusters, repeated roots, or a root at 0.
fn random_polynomial(rng: &mut Rng) -> Polynomial {
    let mut p = testing::varied(rng, 8);
    if rng.u8(..6) == 0 {
        p = p.times(&IntPoly::with_roots(&vec![0.into(); rng.usize(1..3)]));
    }
    testing::from_integers(p)
}

/// Changes each coefficient by the share of its size that `change` gives for its power.
fn perturbed(p: &Polynomial, mut change: impl FnMut(usize) -> Rational) -> Polynomial {
    let mut coefficients = Vec::new();
    for (power, c) in p.coefficients().into_iter().enumerate() {
        let c = Rational::from(c);
        coefficients.push((&c + &(&c.abs() * &change(power))).into());
    }
    Polynomial::new(coefficients).unwrap()
}

/// Lists the bands as `lower upper count certain`.
fn band_texts(p: &Polynomial, noise: &str) -> Vec<String> {
    let describe = |band: &Band| {
        let [lower, upper] = [&band.lower, &band.upper].map(|end| Decimal::of(end, 4));
        let count = band.count.with_multiplicity;
        format!("{lower} {upper} {count} {:?}", band.certain)
    };
    let found = super::bands(p, &p.real_roots(), &noise.parse().unwrap());
    found.iter().map(describe).collect()
}

#[test]
fn close_pairs_have_their_worked_values() {
    for (text, left, worked) in [
        ("x^5-50x^2+20x-2", 0, ["0.00507", "7.34e-10", "4.00e-5"]),
        ("x^20-2(101x-1)^2", 1, ["1.27e-22", "1.10e-96", "1.02e-41"]),
        (
            "x^100-2(101x-1)^2",
            1,
            ["8.51e-103", "3.74e-529", "4.62e-202"],
        ),
    ] {
        let p = poly(text).body;
        let roots = real_roots(&p);
        let pair = gap(&p, &roots[left].value, &roots[left + 1].value);
        let bound = separation_bound(&p).unwrap();
        assert_eq!([pair.width, bound, pair.margin].map(figure), worked);
    }
}

#[test]
fn a_near_miss_has_its_worked_values_on_either_side() {
    for text in ["x^7+2(127x-1)^2", "-x^7+2(127x+1)^2"] {
        let p = poly(text).body;
        let misses = near_misses(&p, &real_roots(&p), &turns(&p));
        assert_eq!(misses.len(), 1);
        let margin = near_miss_margin(&p, &turns(&p), &misses[0].x).unwrap();
        assert_eq!(figure(margin), "2.35e-16");
        assert_eq!(figure(separation_bound(&p).unwrap()), "2.42e-31");
    }
}

#[test]
fn no_error_closes_a_near_miss_at_zero() {
    let p = poly("x^2 (x-1)^2 + 1e-9").body;
    let misses = near_misses(&p, &[], &turns(&p));
    let margins: Vec<_> = misses
        .iter()
        .map(|miss| near_miss_margin(&p, &turns(&p), &miss.x).map(figure))
        .collect();
    assert_eq!(margins, [None, Some("2.50e-10".to_owned())]);
}

#[test]
fn wilkinsons_polynomial_has_its_worked_values() {
    let p = poly("wilkinson(20)");
    let worst = condition(&p.body, &p.real_roots()[13]).unwrap();
    assert_eq!(figure(worst), "5.40e13");
    let under_f64 = band_texts(&p, "f64");
    assert_eq!(under_f64.len(), 20);
    assert!(under_f64.iter().all(|band| band.contains(" 1 ")));
    assert_eq!(band_texts(&p, "f32")[2..], ["2.815 28.15 18 None"]);
}

#[test]
fn an_envelope_that_touches_the_axis_joins_or_makes_a_band() {
    let pair = poly("(x-1)(x-4)");
    assert_eq!(band_texts(&pair, "1/9"), ["0.7238 5.526 2 None"]);
    assert_eq!(band_texts(&pair, "0.111").len(), 2);
    let miss = poly("x^2 + x + 1");
    assert_eq!(band_texts(&miss, "1/3"), ["-1 -1 0 None"]);
    assert!(band_texts(&miss, "0.333").is_empty());
}

#[test]
fn a_root_at_zero_never_moves() {
    assert_eq!(band_texts(&poly("x"), "0.99"), ["0 0 1 One"]);
    let p = poly("x^2 (x-1)");
    assert_eq!(band_texts(&p, "1/99"), ["0 0 2 Some", "0.98 1.020 1 One"]);
    let roots = p.real_roots();
    assert_eq!(condition(&p.body, &roots[0]), None);
    let margin = gap(&p.body, &roots[0].value, &roots[1].value).margin;
    assert_eq!(margin, Estimate::ONE);
}

#[test]
fn a_simple_root_on_a_flat_curve_is_not_certain_to_stay_single() {
    let p = poly("(x-1)^3 + (x-1)/10^6");
    assert!(band_texts(&p, "1e-6")[0].ends_with("1 Some"));
    assert!(band_texts(&p, "1e-12")[0].ends_with("1 One"));
}

#[test]
fn the_scale_of_x_changes_no_margin_or_condition() {
    for text in ["(x-1e-400)(x-4e-400)", "(x+1e400)(x+4e400)"] {
        let p = poly(text);
        let roots = p.real_roots();
        let pair = gap(&p.body, &roots[0].value, &roots[1].value);
        assert_eq!(figure(pair.margin), "0.111");
        assert_eq!(figure(condition(&p.body, &roots[0]).unwrap()), "3.33");
        assert_eq!(band_texts(&p, "1e-500").len(), 2);
    }
}

#[test]
fn constants_are_measured_like_fractions() {
    let p = Polynomial::with_constants("(x - pi)(x - 4pi)").unwrap();
    let roots = p.real_roots();
    let pair = gap(&p.body, &roots[0].value, &roots[1].value);
    assert_eq!([pair.width, pair.margin].map(figure), ["9.42", "0.111"]);
    assert_eq!(band_texts(&p, "1/9"), ["2.274 17.36 2 None"]);
    assert_eq!(separation_bound(&p.body), None);
}

#[test]
fn a_noise_reads_back_and_stays_between_0_and_1() {
    for text in ["f32", "f64", "1e-30", "0.001", "1/3"] {
        assert_eq!(text.parse::<Noise>().unwrap().to_string(), text);
    }
    assert_eq!("1%".parse::<Noise>().ok(), "0.01".parse().ok());
    for text in ["0", "1", "-0.5", "100%", "f16", "x", "", "1/sqrt(2)"] {
        assert!(text.parse::<Noise>().is_err(), "{text}");
    }
}
