//! The rows for typed factors, against the rows that they came from.

use fastrand::Rng;

use crate::notation;
use crate::number::Sign;
use crate::polynomial::{Name, Values};
use crate::real::Interval;
use crate::statement::*;
use crate::testing::for_seeds;

fn values(a: i64) -> Values {
    Values::from([(Name::new('a', ""), a.into())])
}

fn solve(text: &str, a: i64, within: &str) -> Option<Chart> {
    let statement: Statement = text.parse().ok()?;
    statement
        .solve_with(&values(a), &within.parse::<Interval>().unwrap())
        .ok()
}

fn rows(text: &str, a: i64) -> String {
    let chart = solve(text, a, "(-inf, inf)").expect(text);
    let written = |row: &FactorRow| {
        let base = notation::to_ascii(&notation::polynomial(&row.factor.base));
        let base = base.replace([' ', '*'], "");
        match row.factor.exponent {
            1 => base,
            exponent => format!("({base})^{exponent}"),
        }
    };
    let rows: Vec<String> = FactoredChart::new(&chart)
        .rows
        .iter()
        .map(written)
        .collect();
    rows.join(" ")
}

#[test]
fn a_product_compared_with_zero_has_a_row_for_each_factor() {
    for (text, wanted) in [
        ("(x-1)^2(x+2)/(x-3) >= 0", "(x-1)^2 x+2 x-3"),
        ("0 < (2x-4)(3-x)", "2x-4 -x+3"),
        ("-(x-1)(x+2) > 0", "-1 x-1 x+2"),
        ("-2x(x-1/2)/3 > 0", "-2/3 x x-1/2"),
        ("-1/(3-x) > 0", "-1 -x+3"),
        ("(x-1)(x+2)(x-1) > 0", "(x-1)^2 x+2"),
        ("(x-1)(x+2)/(x-1) > 0", "x-1 x+2"),
        ("(x(x+1)^2)^3 (x-5)^-2 (x+7)^0 > 0", "(x)^3 (x+1)^6 (x-5)^2"),
        ("(1 + 1/x)(x-2) > 0", "x+1 x-2 x"),
        ("-5 < x(x+1) < 0", "-x^2-x-5 x x+1"),
        ("x(x+1) > 0 or Lt(x(x-1), 0)", "x x+1 x-1"),
        ("|x-1|(x+2) > 0", "x-1 x+2"),
        ("(x-√2)(x+√2) > 0", "x-sqrt(2) x+sqrt(2)"),
        ("(x-1)(x+1) > 1", "x^2-2"),
        ("x^2 - 1 > 0", "x^2-1"),
        ("(x-1)(x+1) + 0 > 0", "x^2-1"),
    ] {
        assert_eq!(rows(text, 0), wanted, "{text}");
    }
}

#[test]
fn a_parameter_may_make_a_factor_a_number() {
    assert_eq!(rows("(a x - 2)(x + 1) > 0", 3), "3x-2 x+1");
    assert_eq!(rows("(a x - 2)(x + 1) > 0", 0), "-2 x+1");
    assert_eq!(rows("a(x - 2)(x + 1) > 0", 0), "");
    assert_eq!(rows("(x - a)(x - 1) > 0", 1), "(x-1)^2");
}

#[test]
fn very_many_factors_stay_one_row() {
    for (count, wanted) in [(12, 12), (13, 1), (70, 1)] {
        let product: String = (1..=count).map(|k| format!("(x-{k})")).collect();
        assert_eq!(
            rows(&format!("{product} > 0"), 0).split(' ').count(),
            wanted
        );
    }
}

#[test]
fn how_a_statement_was_typed_does_not_affect_equality() {
    let [typed, expanded] = ["(x-1)(x+1) > 0", "x^2-1 > 0"].map(str::parse::<Statement>);
    assert_eq!(typed.unwrap(), expanded.unwrap());
}

fn random_product(rng: &mut Rng, depth: u8) -> String {
    let k = rng.i64(-2..=2);
    if depth == 0 {
        return match rng.u8(..16) {
            0 => "(-3)".to_owned(),
            1 => "x".to_owned(),
            2 => format!("(a x + {k})"),
            3 => format!("(x^2 + {k})"),
            4 => format!("abs(x + {k})"),
            5 => format!("(1/x + {k})"),
            6 => "(x - √2)".to_owned(),
            7 => format!("(abs(1/x) + {k})"),
            8..=10 => format!("({k} - 2x)"),
            _ => format!("(x + {k})"),
        };
    }
    let first = random_product(rng, depth - 1);
    let lower = rng.u8(..depth);
    let second = random_product(rng, lower);
    match rng.u8(..7) {
        0 => format!("(-{first})"),
        1 => format!("({first}^({k}))"),
        2 | 3 => format!("({first}/{second})"),
        _ => format!("({first}*{second})"),
    }
}

fn random_comparison(rng: &mut Rng) -> String {
    let product = random_product(rng, 3);
    let relation = ["<", "<=", "=", "!=", ">=", ">"][rng.usize(..6)];
    match rng.u8(..6) {
        0 => format!("{product} {relation} 1"),
        1 | 2 => format!("0 {relation} {product}"),
        _ => format!("{product} {relation} 0"),
    }
}

/// Checks that the signs of some rows multiply to those of a chart's row, times one fixed sign.
fn check_product(chart: &Chart, product: impl Fn(usize) -> Sign, whole: Option<usize>, text: &str) {
    let wanted = |cell: usize| whole.map_or(Sign::Positive, |row| chart.rows[row].signs[cell]);
    let constant = product(0) * wanted(0);
    assert!(!constant.is_zero(), "{text}");
    for cell in chart.cells.indices() {
        assert_eq!(constant * product(cell), wanted(cell), "{text}");
    }
}

/// Checks each condition, and returns how many of them are in typed factors.
fn check_conditions(chart: &Chart, text: &str) -> usize {
    let factored = FactoredChart::new(chart);
    let product = |rows: &[usize], cell: usize| {
        let signs = rows.iter().map(|&row| factored.rows[row].signs[cell]);
        signs.fold(Sign::Positive, |all, sign| all * sign)
    };
    for whole in 0..chart.rows.len() {
        assert!(!factored.rows_of(whole).is_empty(), "{text}");
    }
    let mut typed = 0;
    for (form, conditions) in factored.conditions.iter().enumerate() {
        for (index, condition) in conditions.iter().flatten().enumerate() {
            let Ratio { above, below } = &condition.rows;
            let difference = &chart.forms[form].differences[index];
            check_product(
                chart,
                |cell| product(above, cell),
                difference.above.row,
                text,
            );
            check_product(
                chart,
                |cell| product(below, cell),
                difference.below.row,
                text,
            );
            for cell in chart
                .cells
                .indices()
                .filter(|&cell| chart.form_of[cell] == form)
            {
                let sign = condition.constant * product(above, cell) * product(below, cell);
                if let Some(truths) = chart.comparisons_in(cell) {
                    assert_eq!(condition.relation.allows(sign), truths[index], "{text}");
                }
            }
            if condition.source == Source::TypedFactor {
                typed += 1;
                // Without bars every minus sign is in some row, so the screen hides none.
                let has_bars = !chart.statement.absolutes.is_empty();
                assert!(has_bars || condition.constant == Sign::Positive, "{text}");
            }
        }
    }
    typed
}

#[test]
fn the_signs_of_the_factors_multiply_to_the_sign_of_their_row() {
    let mut typed = 0;
    for_seeds(400, |rng| {
        let mut text = random_comparison(rng);
        if rng.bool() {
            text = format!("{text} or {}", random_comparison(rng));
        }
        let within = ["(-inf, inf)", "[-1, 2)", "(0, inf)"][rng.usize(..3)];
        if let Some(chart) = solve(&text, rng.i64(-1..=1), within) {
            typed += check_conditions(&chart, &text);
        }
    });
    assert!(typed > 300, "{typed}");
}
