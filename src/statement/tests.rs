use fastrand::Rng;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::*;
use crate::number::Rational;
use crate::real::{Interval, Real};
use crate::testing::for_seeds;

fn chart(text: &str) -> Chart {
    let statement: Statement = text
        .parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    statement.solve(&Interval::whole_line()).unwrap()
}

fn set(text: &str) -> String {
    chart(text)
        .pieces()
        .iter()
        .map(Interval::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn worked_statements() {
    for (text, wanted) in [
        ("(x^2+4x-3)/x < 2", "(-inf, -3) (0, 1)"),
        ("x^2/x = 0", ""),
        ("(x-1)^2 <= 0", "[1, 1]"),
        ("1/(1/x) < 1", "(-inf, 0) (0, 1)"),
        ("not (1/x > 0)", "(-inf, 0)"),
        ("abs((x-1)/(x-5)) <= 1/3", "[-1, 2]"),
        ("1/(|x| - x) > 0", "(-inf, 0)"),
        ("||x| - 1| < 1/2", "(-3/2, -1/2) (1/2, 3/2)"),
        ("|x - 1| + |x + 1| = 2", "[-1, 1]"),
        ("x > 1 implies x^2 > 4", "(-inf, 1] (2, inf)"),
        ("(x+1)^2 = x^2 + 2x + 1", "(-inf, inf)"),
        ("npv(-100, 230, -132) < 0", "(-1, 1/10) (1/5, inf)"),
    ] {
        assert_eq!(set(text), wanted, "{text}");
    }
}

#[test]
fn every_systems_spelling_is_read() {
    for text in [
        "1 < x^2 <= 4 and not x = -2 or x = 0",
        "(1 < x² ∧ x² ≤ 4 ∧ x ≠ −2) ∨ x = 0",
        r"\left( 1 \lt x^2 \leq 4 \land \neg (x = -2) \right) \text{ or } x = 0",
        r"$1 < \lvert x \rvert \le 2 \wedge x \neq -2 \vee x = 0$",
        "((x**2 > 1) & (Abs(x) <= 2) & ~(Eq(x, -2))) | Eq(x, 0)",
        "Or(And(Gt(x**2, 1), Le(x**2, 4), Ne(x, -2)), Eq(x, 0))",
        "Reduce[1 < Abs[x] <= 2 && !(x == -2) || x == 0, x, Reals]",
        "x != 0 => 1 < x∧2 <= 4 & x ~= -2",
    ] {
        assert_eq!(set(text), "(-2, -1) [0, 0] (1, 2]", "{text}");
    }
    for text in [
        "x + 1",
        "x < 1 and 2",
        "(x < 1) + 1 > 0",
        "|2|x|-1| < 1",
        "|x < 1",
        "x>0∧2x<3",
        "x = 1 = 2",
        "(x<1) < 2",
    ] {
        assert!(text.parse::<Statement>().is_err(), "{text}");
    }
}

/// `Written` holds a text, and its value at a point unless it divides by 0.
type Written<T> = (String, Box<dyn Fn(&BigRational) -> Option<T>>);

fn expression(rng: &mut Rng, depth: u8, bars: &mut u8) -> Written<BigRational> {
    if depth == 0 {
        let [a, b] = [rng.i64(-2..=2), rng.i64(-3..=3)];
        return (
            format!("({a}x + {b})"),
            Box::new(move |x| {
                Some(x * BigRational::from_integer(a.into()) + BigRational::from_integer(b.into()))
            }),
        );
    }
    let lower = rng.u8(..depth);
    let (f, left) = expression(rng, depth - 1, bars);
    let (g, right) = expression(rng, lower, bars);
    match rng.u8(..6) {
        0 if *bars > 0 => {
            *bars -= 1;
            (format!("abs({f})"), Box::new(move |x| Some(left(x)?.abs())))
        }
        1 => (
            format!("({f}/{g})"),
            Box::new(move |x| Some(left(x)? / right(x).filter(|y| !y.is_zero())?)),
        ),
        2 | 3 => (
            format!("({f} * {g})"),
            Box::new(move |x| Some(left(x)? * right(x)?)),
        ),
        _ => (
            format!("({f} - {g})"),
            Box::new(move |x| Some(left(x)? - right(x)?)),
        ),
    }
}

fn statement(rng: &mut Rng, depth: u8, bars: &mut u8) -> Written<bool> {
    if depth == 0 {
        let (f, left) = expression(rng, 3, bars);
        let (g, right) = expression(rng, 1, bars);
        use std::cmp::Ordering as O;
        let index = rng.usize(..6);
        let symbol = ["<", "<=", "=", "!=", ">=", ">"][index];
        let holds = [O::is_lt, O::is_le, O::is_eq, O::is_ne, O::is_ge, O::is_gt][index];
        return (
            format!("{f} {symbol} {g}"),
            Box::new(move |x| Some(holds(left(x)?.cmp(&right(x)?)))),
        );
    }
    let (f, left) = statement(rng, depth - 1, bars);
    let (g, right) = statement(rng, 0, bars);
    match rng.u8(..3) {
        0 => (
            format!("({f}) and not {g}"),
            Box::new(move |x| Some(left(x)? & !right(x)?)),
        ),
        1 => (
            format!("({f}) or {g}"),
            Box::new(move |x| Some(left(x)? | right(x)?)),
        ),
        _ => (
            format!("({f}) implies {g}"),
            Box::new(move |x| Some(!left(x)? | right(x)?)),
        ),
    }
}

#[test]
fn random_statements_agree_with_evaluating_them() {
    let mut solved = 0;
    for_seeds(500, |rng| {
        let depth = rng.u8(..3);
        let (text, truth) = statement(rng, depth, &mut 5);
        let Ok(read) = text.parse::<Statement>() else {
            let x = BigRational::new(5.into(), 77.into());
            assert_eq!(truth(&x), None, "{text}");
            return;
        };
        let chart = read.solve(&Interval::whole_line()).unwrap();
        let pieces = chart.pieces();
        let is_true = |x: &Rational| truth(&x.clone().into()) == Some(true);
        let near_ends = chart
            .cells
            .points()
            .iter()
            .flat_map(|x| <[Rational; 2]>::from(x.bounds().into_inner()));
        let grid =
            (1..=6).flat_map(|below| (-30..=30).map(move |above| Rational::ratio(above, below)));
        for x in near_ends.chain(grid) {
            assert_eq!(
                pieces.iter().any(|piece| piece.contains(&x.clone().into())),
                is_true(&x),
                "{text} at {x}"
            );
            // No simpler point does what the example, or the counterexample, does.
            let simplest = if is_true(&x) {
                chart.example()
            } else {
                chart.counterexample()
            };
            let simplest = simplest.as_ref().and_then(Real::rational).unwrap();
            assert!(
                is_true(simplest) == is_true(&x)
                    && (simplest.denominator(), simplest.abs()) <= (x.denominator(), x.abs()),
                "{text}"
            );
        }
        if read.excluded.constant().is_some() && read.absolutes.len() < 2 {
            assert_eq!(self::chart(&read.to_string()).pieces(), pieces, "{text}");
        }
        solved += 1;
    });
    assert!(solved > 400);
}

#[test]
fn a_counterexample_is_irrational_only_if_it_must_be() {
    assert_eq!(
        chart("(x^2 - 2)^2 > 0")
            .counterexample()
            .unwrap()
            .closed_form()
            .unwrap(),
        "−√2"
    );
    assert_eq!(
        chart("(x^2 - 2)^2 > 1/10^6")
            .counterexample()
            .unwrap()
            .closed_form()
            .unwrap(),
        "99/70"
    );
    let within = |interval: &str| {
        "x + 1/x >= 2"
            .parse::<Statement>()
            .unwrap()
            .solve(&interval.parse().unwrap())
            .unwrap()
    };
    assert_eq!(
        [
            within("x > 0").counterexample(),
            within("0..1").counterexample()
        ],
        [None, Some(0.into())]
    );
}
