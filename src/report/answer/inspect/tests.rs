//! The verdict in each situation, and the short lines.

use super::phrases::{band_lines, condition_lines, gap_lines, near_miss_lines};
use super::*;
use crate::testing::poly;

fn inspect(p: &str, interval: &str, noise: Option<&str>) -> InspectAnswer {
    InspectAnswer::new(InspectQuestion {
        polynomial: poly(p),
        kind: RootKind::Number,
        interval: interval.parse().unwrap(),
        period: None,
        digits: 12,
        noise: noise.map(|text| text.parse().unwrap()),
    })
}

const EVERYWHERE: &str = "(-inf, inf)";

#[test]
fn the_verdict_fits_the_situation() {
    let situations = [
        ("mignotte(20, 101)", EVERYWHERE, None),
        ("mignotte(20, 101)", "(1, 2)", None),
        ("x^5 - 50x^2 + 20x - 2", EVERYWHERE, None),
        ("(x-1)(x-2)", EVERYWHERE, None),
        ("x^2 - x - 1", EVERYWHERE, None),
        ("x^2 - 2x + 1 - 2^-51", EVERYWHERE, None),
        ("x^2 - 2x + 1 - 2^-22", EVERYWHERE, None),
        ("x^2 - 2x + 1 - 4.2e-16", EVERYWHERE, None),
        ("x^2 - 2x + 1 - 4e-20", EVERYWHERE, None),
        ("2x - 3", EVERYWHERE, None),
        ("(x-1)^3 + (x-1)/10^10", EVERYWHERE, None),
        ("x^3", EVERYWHERE, None),
        ("(x-1)^2 (x+2)", EVERYWHERE, None),
        ("x^7 + 2(127x-1)^2", EVERYWHERE, None),
        ("(x+1)((x-5)^2+1)((x-6)^2+1)((x-7)^2+1)", EVERYWHERE, None),
        ("x^2 + 1", EVERYWHERE, None),
        ("x^2 - 2x + 1.0001", EVERYWHERE, None),
        ("x^2 - 1", "(-1, 1)", None),
        ("7", EVERYWHERE, Some("f32")),
        ("x^3 - 2x", EVERYWHERE, Some("1e-3")),
        ("wilkinson(20)", EVERYWHERE, Some("f32")),
        ("wilkinson(20)", "[1, 2]", Some("f32")),
        ("(x-1)^3", EVERYWHERE, Some("f64")),
        ("x^2 - 2x + 1.0001", EVERYWHERE, Some("1e-4")),
        ("x^2 - x + 1", EVERYWHERE, Some("1/3")),
    ];
    let mut verdicts = String::new();
    for (p, interval, noise) in situations {
        let lead = inspect(p, interval, noise).lead().plain();
        verdicts += &format!("{p} in {interval}\n    {lead}\n");
    }
    insta::assert_snapshot!(verdicts);
}

#[test]
fn the_short_lines_fit_a_narrow_pane() {
    let mut lines = Vec::new();
    for p in ["mignotte(20, 101)", "x^2 (x-1)^2", "x^7 + 2(127x-1)^2"] {
        let answer = inspect(p, EVERYWHERE, Some("f32"));
        for (root, condition) in answer.real.roots().iter().zip(&answer.conditions) {
            lines.extend(condition_lines(root, *condition));
        }
        lines.extend(answer.gaps.iter().flat_map(gap_lines));
        let misses = answer.near_misses.iter();
        lines.extend(misses.flat_map(|miss| near_miss_lines(miss.margin)));
        lines.extend(answer.bands.iter().flat_map(|b| band_lines(&b.band)));
    }
    lines.extend(near_miss_lines(None));
    assert!(lines.iter().all(|line| line.chars().count() <= 30));
    for line in ["gap 1.27e-22", "margin 1.02e-41", "needs 41 digits"] {
        assert!(lines.iter().any(|own| own == line), "{line}");
    }
}
