use super::*;
use crate::evaluate::Argument;
use crate::notation::distinct_decimals;
use crate::number::{Rational, vector};
use crate::polynomial::{IntPoly, Polynomial};
use crate::real::{End, Interval, Point, Real};
use crate::testing::{self, for_seeds, from_integers, number, point, poly, varied};

fn decimals(text: &str, digits: usize) -> Vec<String> {
    distinct_decimals(poly(text).real_roots().iter().map(Root::value), digits)
        .iter()
        .map(ToString::to_string)
        .collect()
}

/// Asserts that Sturm's theorem confirms the number of roots, and that each enclosure holds one.
fn assert_sturm_agrees(p: &Polynomial) {
    let roots = p.real_roots();
    let chain = p.sturm_chain().unwrap();
    assert_eq!(roots.len(), chain.count(&Interval::whole_line()), "{p}");
    for bits in [0, 150] {
        crate::Real::refine_all(&roots.iter().map(Root::value).collect::<Vec<_>>(), bits);
        for root in &roots {
            let (lower, upper) = root.enclosure().into_inner();
            let closed = Interval::new(
                crate::End::Closed(lower.into()),
                crate::End::Closed(upper.into()),
            );
            assert_eq!(chain.count(&closed.unwrap()), 1, "{p}");
        }
        assert!(
            roots
                .windows(2)
                .all(|pair| pair[0].value.bounds().end() < pair[1].value.bounds().start()),
            "{p}"
        );
    }
}

#[test]
fn worked_roots() {
    assert_eq!(
        decimals("x^6-4x^3+x-2", 10),
        ["-0.8515781215", "1.600204271"]
    );
    assert_eq!(
        decimals("x^5-3x-1", 10),
        ["-1.214648043", "-0.3347341419", "1.388791984"]
    );
    assert_eq!(
        decimals("2x^4-13x^2+10x-19", 10),
        ["-3.030551869", "2.457338670"]
    );
    assert_eq!(decimals("x^2+x-2", 10), ["-2", "1"]);
    assert_eq!(
        decimals("x^5-50x^2+20x-2", 10),
        ["0.1975470354", "0.2026132727", "3.544096257"]
    );
    assert_eq!(decimals("x^4-3x^2+x-2", 10), ["-2", "1.754877666"]);
    assert!(decimals("x^6+2x^3+x^2+1", 10).is_empty() && decimals("7", 10).is_empty());
    let repeated = |text| {
        poly(text)
            .real_roots()
            .into_iter()
            .map(|root| (root.value, root.multiplicity))
            .collect::<Vec<_>>()
    };
    assert_eq!(repeated("x^4-2x^2+1"), [(Real::from(-1), 2), (1.into(), 2)]);
    assert_eq!(
        repeated("x^3-5x^2+7x-3"),
        [(Real::from(1), 2), (3.into(), 1)]
    );
}

#[test]
fn mignottes_roots_are_as_close_as_predicted() {
    for (n, a) in [(20, 100), (100, 101), (300, 16383)] {
        let roots = poly(&format!("mignotte({n}, {a})")).real_roots();
        let predicted = 2f64.sqrt().log10() - f64::from(n / 2 + 1) * f64::from(a).log10();
        assert!((roots[2].value.difference(&roots[1].value, 30).log10() - predicted).abs() < 1e-6);
    }
}

#[test]
fn the_isolator_agrees_with_sturm() {
    for_seeds(400, |rng| {
        vector::PORTABLE.set(rng.bool());
        assert_sturm_agrees(&from_integers(varied(rng, 18)));
    });
}

#[test]
fn roots_of_a_polynomial_in_a_power_agree_with_sturm() {
    for_seeds(80, |rng| {
        let stride = rng.usize(2..14);
        let exact_root = testing::fraction(rng, 3);
        let exact_power = (1..stride).fold(exact_root.clone(), |power, _| &power * &exact_root);
        let q = varied(rng, 6).times(&IntPoly::with_roots(&[exact_power]));
        let p = from_integers(q.inflated(stride));
        assert_sturm_agrees(&p);
        let mut ends = [(); 2].map(|()| testing::fraction(rng, 3));
        ends.sort();
        let interval = format!("[{}, {}]", ends[0], ends[1]).parse().unwrap();
        let by_chain = p.sturm_chain().unwrap().count(&interval);
        assert_eq!(p.count_roots(&interval).distinct, by_chain, "{p}");
    });
}

#[test]
fn hard_families_agree_with_sturm() {
    let hard = [
        // These are too ill-conditioned for f64.
        "chebyshev(120)",
        "laguerre(50)",
        "wilkinson(40) + 1",
        "hermite(61)",
        // These are past the range of f64 at both ends.
        "(x^2 - 2e-900)(x^2 - 3)(x^2 - 5e900)(x^3 - 7e2000)",
        "x^60 - 1e5000 x^31 + 1e-5000 x^2 - 1e-20000",
        // These have roots on split points, and astride them.
        "(x - 1/2)(x - 3/4)(x - 1)(x + 2)(x^2 - 2)x",
        "((x - 1/2)^2 - 2e-200)((x - 1)^3 - 1e-300 (x - 1) + 1e-460)",
        // These have clusters that are complex, nested and far from 0.
        "x^40 + 2(101x - 1)^2",
        "((3x - 1)^2 - 2e-40)((3x - 1)^2 - 2e-400)((3x - 1)^4 + 1e-900)",
        "(x - 1000003)^30 - 3(x - 1000003)^7 + 1",
    ];
    for text in hard {
        assert_sturm_agrees(&poly(text));
    }
}

#[test]
fn every_rational_root_is_found() {
    for_seeds(120, |rng| {
        let bits = [3, 20, 40, 300][rng.usize(..4)];
        let mut expected: Vec<Rational> = (0..rng.usize(1..14))
            .map(|_| testing::fraction(rng, bits))
            .collect();
        // This factor has a root modulo every prime, and no rational one.
        let p = IntPoly::with_roots(&expected)
            .times(&testing::whole(&poly("(x^2 - 13)(x^2 - 17)(x^2 - 221)")));
        expected.sort();
        expected.dedup();
        let found: Vec<Rational> = real_roots(&p.into())
            .iter()
            .filter_map(|root| root.value.rational().cloned())
            .collect();
        assert_eq!(found, expected);
    });
}

#[test]
fn bounds_hold() {
    assert_eq!(poly("x^5-50x^2+20x-2").cauchy_bound(), number("51").into());
    assert_eq!(poly("x^5-50x^2+20x-2").root_bound(), number("8").into());
    for_seeds(150, |rng| {
        let p = from_integers(varied(rng, 9));
        for bound in [p.cauchy_bound(), p.root_bound()] {
            let inside: Interval = format!("(-{bound}, {bound})").parse().unwrap();
            assert_eq!(
                p.sturm_chain().unwrap().count(&inside),
                p.real_roots().len()
            );
        }
    });
}

#[test]
fn the_classical_rules_overshoot_by_an_even_number() {
    for_seeds(200, |rng| {
        let p = from_integers(varied(rng, 8));
        let mut ends = [(); 2].map(|()| match rng.u8(..8) {
            0 => Point::NegativeInfinity,
            1 => Point::PositiveInfinity,
            2 => 0.into(),
            _ => testing::fraction(rng, 3).into(),
        });
        ends.sort();
        let [a, b] = ends;
        let exact = p
            .count_roots(&Interval::half_open(a.clone(), b.clone()))
            .with_multiplicity;
        for bound in [
            rules::descartes(&p.body, &a, &b).unwrap(),
            rules::budan_fourier(&p.body, &a, &b),
        ] {
            assert!(bound >= exact && (bound - exact).is_multiple_of(2));
        }
    });
    assert_eq!(
        rules::descartes(&poly("x^6-4x^3+x-2").body, &point("0"), &point("inf")),
        Some(3)
    );
}

#[test]
fn roots_in_an_interval_are_those_of_the_whole_line_that_lie_there() {
    for_seeds(400, |rng| {
        let p = match rng.u8(..6) {
            0 => poly(&format!("chebyshev({})", rng.usize(20..60))),
            1 => poly(&format!("wilkinson({}) + 1", rng.usize(10..40))),
            2 => testing::from_integers(
                varied(rng, 16)
                    .coefficients()
                    .iter()
                    .flat_map(|c| [c.clone(), 0.into()])
                    .collect(),
            ),
            _ => testing::from_integers(varied(rng, 24)),
        };
        let all = p.real_roots();
        assert_eq!(
            all.len(),
            p.sturm_chain().unwrap().count(&Interval::whole_line())
        );
        let end = |rng: &mut fastrand::Rng| match (rng.u8(..8), all.get(rng.usize(..=all.len()))) {
            (0, _) => {
                [Point::NegativeInfinity, Point::PositiveInfinity, 0.into()][rng.usize(..3)].clone()
            }
            (1 | 2, Some(root)) => root.value.clone().into(),
            (3..6, Some(root)) => (&root.value.approximation(60).to_rational()
                * &Rational::ratio(rng.i64(900..1100), 1000))
                .into(),
            _ => testing::fraction(rng, 5).into(),
        };
        let mut ends = [end(rng), end(rng)];
        ends.sort();
        let [lower, upper] = ends.map(|x| {
            if rng.bool() {
                End::Open(x)
            } else {
                End::Closed(x)
            }
        });
        let interval = Interval::new(lower, upper).unwrap();
        let found = roots_in(&p.body, &interval);
        assert!(
            found
                .iter()
                .eq(all.iter().filter(|root| interval.contains(&root.value))),
            "{p} in {interval}"
        );
    });
}

#[test]
fn every_bracket_holds_its_root_however_it_was_narrowed() {
    for_seeds(60, |rng| {
        let named = [
            "chebyshev(60)",
            "laguerre(50)",
            "wilkinson(60) + 1",
            "mignotte(40, 101)",
            "hermite(41) + x^3",
            "(x + 3)^30 - 2",
        ];
        let p = if rng.bool() {
            poly(named[rng.usize(..named.len())])
        } else {
            testing::from_integers(varied(rng, 20))
        };
        let roots = p.real_roots();
        for root in roots
            .iter()
            .filter_map(|root| root.value.exact().err())
            .skip(rng.usize(..3))
            .step_by(5)
        {
            for bits in [0, rng.i64(60..300), rng.i64(1500..4000)] {
                let bracket = root.bracket_to(bits);
                let sign =
                    |x: &crate::number::Dyadic| root.polynomial().value(&x.to_rational()).sign();
                assert!(bracket.accuracy() >= bits || bits == 0);
                assert_eq!(
                    [sign(&bracket.lower), -sign(&bracket.upper)],
                    [bracket.lower_sign; 2],
                    "{p}"
                );
            }
        }
    });
}
