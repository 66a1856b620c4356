use super::*;
use crate::chain::Form;
use crate::notation;
use crate::report::answer::Answer;
use crate::report::answer::steps::StepsAnswer;
use crate::report::document::tableau::Divisor;
use crate::report::document::{Charset, Markup};
use crate::report::solution::Method;
use crate::syntax::Place;
use crate::testing::{for_seeds, from_integers, poly, varied};

fn with_constants(text: &str) -> Polynomial {
    Polynomial::with_constants(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn or_zero(p: Option<&Polynomial>) -> Poly<Constant> {
    p.map_or(Poly::new(Vec::new()), coefficients)
}

/// Checks that dividend = (the terms so far) · divisor + remainder after every step.
fn check_arithmetic(division: &LongDivision) {
    let divisor = coefficients(&division.divisor);
    let mut quotient = or_zero(None);
    let mut degree = division.dividend.degree();
    for step in &division.steps {
        let term = coefficients(&step.term);
        assert_eq!(term.terms().count(), 1);
        assert_eq!(coefficients(&step.product), divisor.product(&term));
        quotient = quotient.plus(&term);
        let remainder = or_zero(step.remainder.as_ref());
        let whole = quotient.product(&divisor).plus(&remainder);
        assert_eq!(whole, coefficients(&division.dividend));
        assert!(remainder.is_zero() || remainder.degree() < degree);
        degree = remainder.degree();
    }
    assert_eq!(quotient, or_zero(division.quotient().as_ref()));
    let expected = division.dividend.minus_remainder(&division.divisor);
    let sum = or_zero(expected.as_ref()).plus(&or_zero(division.remainder()));
    assert!(sum.is_zero());
}

/// Checks that each line of text spells its polynomial, and that like powers end in one column.
fn check_text(division: &LongDivision) {
    let quotient = division.quotient();
    let mut expected = vec![quotient.as_ref(), Some(&division.dividend)];
    for step in &division.steps {
        expected.extend([Some(&step.product), step.remainder.as_ref()]);
    }
    let tableau = division.tableau("q");
    for charset in [Charset::Unicode, Charset::Ascii] {
        let typed = tableau.typed(Divisor::ByName, charset);
        assert_eq!(typed.lines.len(), expected.len());
        let mut ends = std::collections::BTreeMap::new();
        for (line, p) in typed.lines.iter().zip(&expected) {
            let written: String = line.text.chars().skip("q | ".len()).collect();
            let text = p.map_or_else(|| "0".to_owned(), notation::polynomial);
            assert_eq!(
                written.replace(' ', ""),
                charset.spell(&text).replace(' ', "")
            );
            if let Some(p) = p {
                let end = written.chars().count();
                assert_eq!(*ends.entry(p.body.powers()[0]).or_insert(end), end);
            }
        }
    }
}

/// Returns how many of the divisions were small enough to check.
fn check_chain(p: &Polynomial) -> usize {
    let chain = p.sturm_chain().unwrap();
    let mut checked = 0;
    for form in [Form::Exact, Form::Integer] {
        let members: Vec<Polynomial> = chain.members(form).collect();
        for division in ChainDivision::all(&chain, form).into_iter().flatten() {
            let working = &division.working;
            assert_eq!(working.dividend, members[division.index - 2]);
            assert_eq!(working.divisor, members[division.index - 1]);
            check_arithmetic(working);
            check_text(working);
            match &division.outcome {
                Outcome::Gcd(gcd) => assert_eq!(Some(gcd), chain.common_factor().as_ref()),
                Outcome::Member { member, factor } => {
                    assert!(*factor > 0.into());
                    assert!(factor.is_one() || form == Form::Integer);
                    let scaled = or_zero(working.remainder()).scaled(factor);
                    assert!(scaled.plus(&coefficients(member)).is_zero());
                }
            }
            checked += 1;
        }
    }
    checked
}

#[test]
fn every_line_of_any_division_is_true() {
    for_seeds(60, |rng| {
        let dividend = from_integers(varied(rng, 8));
        let divisor = from_integers(varied(rng, 5));
        if let Ok(division) = LongDivision::new(&dividend, &divisor) {
            check_arithmetic(&division);
            check_text(&division);
        }
    });
}

#[test]
fn every_division_of_a_chain_gives_the_next_member_in_both_forms() {
    let mut checked = 0;
    for_seeds(40, |rng| {
        checked += check_chain(&from_integers(varied(rng, 6)));
    });
    assert!(checked > 100);
}

#[test]
fn sparse_polynomials_and_constants_divide_truly() {
    for text in [
        "x^30 - 3x^7 + 1",
        "-x^9/2 + x",
        "x^3 - sqrt(2)x + 1",
        "pi x^3 - x^2 + 1 - pi",
        "(x - sqrt(3))^2 (x + 1 + sqrt(2))",
        "x^4 + (1 - sqrt(5))x - cbrt(2)",
    ] {
        assert!(check_chain(&with_constants(text)) > 0, "{text}");
    }
}

#[test]
fn a_huge_division_is_declined() {
    let limit = |dividend, divisor| LongDivision::new(&poly(dividend), &poly(divisor)).err();
    assert_eq!(limit("x^1000", "x - 1"), Some(TooLarge::Steps));
    assert_eq!(limit("x^90", "x - 10^100"), Some(TooLarge::Digits));
    assert_eq!(limit("x^1000", "x^500 - 1"), None);
}

fn worked(text: &str) -> StepsAnswer {
    let place = Place::Line(crate::real::Interval::whole_line());
    let mut answer = StepsAnswer::new(poly(text), place, None, Method::Bisection).unwrap();
    answer.set_out_divisions().unwrap();
    answer
}

/// Cuts the section on the chain out of a worked solution.
fn chain_section(text: &str, markup: Markup) -> String {
    let page = worked(text).document().render(markup);
    let start = page.find("Start with").unwrap();
    let end = page.find("The last ").unwrap();
    page[start..end].to_owned()
}

#[test]
fn a_worked_solution_sets_out_the_divisions_in_each_markup() {
    let sections = [
        chain_section("x^4-3x^2+x-2", Markup::Text(Charset::Unicode)),
        chain_section("x^3-3x+2", Markup::Text(Charset::Ascii)),
        chain_section("x^3-3x+2", Markup::Markdown),
        chain_section("x^3-3x+2", Markup::Latex),
    ];
    insta::assert_snapshot!("markups", sections.concat());
}

#[test]
fn a_wide_division_becomes_equations_and_a_huge_one_names_the_limit() {
    let text = Markup::Text(Charset::Unicode);
    assert!(chain_section("wilkinson(9)", text).contains("r₁ = p₀ − ((1/9)x)p₁ = "));
    assert!(chain_section("x^120 + x^2 - x", text).contains("is not set out, since"));
}

#[test]
fn the_json_ends_with_the_division_that_leaves_nothing() {
    let line = crate::report::json::line(&worked("x^3-3x+2").json());
    let json: serde_json::Value = serde_json::from_slice(&line).unwrap();
    let last = &json["divisions"][1];
    assert_eq!(last["divisor"], 2);
    assert_eq!(last["steps"][0]["product"]["text"], "3x^2 - 3x");
    assert!(last["steps"][1]["remainder"].is_null());
}
