use super::*;
use crate::report::document::{Charset, Markup};
use crate::testing::{self, for_seeds, from_integers, number, poly, varied};

fn solve(text: &str, interval: &str, tolerance: &str, method: Method) -> Solution {
    Problem {
        polynomial: poly(text),
        interval: interval.parse().unwrap(),
        tolerance: Some(number(tolerance)),
        method,
    }
    .solve()
    .unwrap()
}

#[test]
fn the_textbook_example_in_each_markup() {
    let solution = solve("x^6-4x^3+x-2", "(-2,2)", "1/10", Method::Bisection);
    let values: Vec<_> = solution
        .findings
        .iter()
        .map(|finding| finding.approximation.value.clone())
        .collect();
    assert_eq!(values, [number("-0.8125"), number("1.5625")]);
    insta::assert_snapshot!(
        "text",
        solution.document().render(Markup::Text(Charset::Unicode))
    );
    insta::assert_snapshot!("markdown", solution.document().render(Markup::Markdown));
    insta::assert_snapshot!("latex", solution.document().render(Markup::Latex));
}

#[test]
fn repeated_roots_and_ends_by_horner() {
    let solution = solve(
        "(x^2 - 2)^2 (x - 3)(x + 2)",
        "[-2,3)",
        "1/100",
        Method::Horner,
    );
    insta::assert_snapshot!(solution.document().render(Markup::Text(Charset::Ascii)));
}

#[test]
fn a_cluster_is_reported_as_such() {
    let solution = solve("mignotte(20, 100)", "(0,1)", "1e-6", Method::FalsePosition);
    assert_eq!(
        solution
            .findings
            .iter()
            .map(|finding| finding.roots.len())
            .collect::<Vec<_>>(),
        [2]
    );
    assert!(
        solution
            .document()
            .render(Markup::Markdown)
            .contains("a cluster of 2 roots")
    );
}

#[test]
fn every_method_finds_every_root_within_its_stated_error() {
    for_seeds(240, |rng| {
        let polynomial = from_integers(varied(rng, 5));
        let tolerance = testing::fraction(rng, 8).abs().over(50);
        let method = [Method::Bisection, Method::FalsePosition, Method::Horner][rng.usize(..3)];
        let interval: Interval = ["(-inf,inf)", "[-1,1)", "(0,inf)", "[1,1]", "(-inf,-300]"]
            [rng.usize(..5)]
        .parse()
        .unwrap();
        let count = polynomial.count_roots(&interval).distinct;
        let solution = Problem {
            polynomial,
            interval,
            tolerance: Some(tolerance.clone()),
            method,
        }
        .solve()
        .unwrap();
        assert_eq!(
            solution
                .findings
                .iter()
                .map(|finding| finding.roots.len())
                .sum::<usize>(),
            count
        );
        for Finding {
            roots,
            approximation: Approximation { value, error },
            ..
        } in &solution.findings
        {
            let near = Real::from(value - error)..=Real::from(value + error);
            assert!(*error <= tolerance && roots.iter().all(|root| near.contains(&root.value)));
        }
        assert!(solution.document().render(Markup::Latex).is_ascii());
    });
}

#[test]
fn the_bound_can_be_redone_from_its_formula() {
    let text = solve("x^2-2", "(-inf,inf)", "1", Method::Bisection)
        .document()
        .render(Markup::Text(Charset::Unicode));
    assert!(
        text.replace('\n', " ").contains("M = 2, so |x| < 4") && !text.contains("Fujiwara"),
        "{text}"
    );
    for_seeds(200, |rng| {
        let p = from_integers(varied(rng, 6));
        let will_do = |m: &Rational| {
            let powers = std::iter::successors(Some(m.clone()), |power| Some(power * m));
            let ratios = (0..p.degree())
                .rev()
                .map(|i| (&p.coefficient(i) / &p.coefficient(p.degree())).abs());
            ratios
                .zip(powers)
                .all(|(ratio, power)| ratio <= power.into())
        };
        let m = bounds::tight(&p.body).over(2);
        assert!(will_do(&m) && (!will_do(&m.over(2)) || p.body.powers().len() == 1));
    });
}

#[test]
fn the_conclusion_has_only_right_digits_and_long_runs_are_folded() {
    let solve = |polynomial, method| {
        Problem {
            polynomial,
            interval: Interval::whole_line(),
            tolerance: None,
            method,
        }
        .solve()
        .unwrap()
    };
    assert_eq!(
        conclusion::right_digits(&solve(poly("x^2 - 2"), Method::Bisection).findings[1]),
        "1.41…"
    );
    for_seeds(60, |rng| {
        let method = [Method::Bisection, Method::FalsePosition, Method::Horner][rng.usize(..3)];
        for finding in solve(testing::from_integers(testing::varied(rng, 5)), method).findings {
            let text = conclusion::right_digits(&finding);
            let root = &finding.roots[0].value;
            let digits = text.trim_matches(['≈', ' ', '…']);
            if digits.contains('e') {
                continue;
            }
            let shown = number(digits);
            let places = digits.split_once('.').map_or(0, |(_, places)| places.len());
            let unit = Rational::decimal(1.into(), -(places as i64));
            let is_cut_off = text.ends_with('…');
            let [low, high] = if is_cut_off && digits.starts_with('−') {
                [&shown - &unit, shown]
            } else if is_cut_off {
                [shown.clone(), &shown + &unit]
            } else if text.starts_with('≈') {
                [&shown - &unit.over(2), &shown + &unit.over(2)]
            } else {
                [shown.clone(), shown]
            };
            assert!(Real::from(low) <= *root && *root <= high.into(), "{text}");
        }
    });
    let text = solve(poly("mignotte(40, 101)"), Method::Bisection)
        .document()
        .render(Markup::Markdown);
    assert!(
        text.lines().count() < 150 && text.contains(" times |"),
        "{text}"
    );
}
