use fastrand::Rng;

use super::*;
use crate::chain::Form;
use crate::notation;
use crate::number::{Rational, Sign};
use crate::polynomial::{Family, MultiPoly, Poly, Polynomial, Values};
use crate::real::Interval;
use crate::syntax::{Options, read};
use crate::testing::for_seeds;

fn family(text: &str) -> Family {
    read(text, &Options::default()).unwrap().family
}

fn values(family: &Family, point: impl IntoIterator<Item = Rational>) -> Values {
    family
        .parameters
        .iter()
        .cloned()
        .zip(point.into_iter().map(Into::into))
        .collect()
}

fn numeric(family: &Family, values: &Values, within: &Interval) -> (Distinct, Option<usize>) {
    let count = family
        .substitute(values)
        .to_polynomial()
        .map(|p| p.count_roots(within));
    count.map_or((Distinct::Everywhere, None), |count| {
        (
            Distinct::Roots(count.distinct),
            Some(count.with_multiplicity),
        )
    })
}

fn random_family(rng: &mut Rng, letters: &[&str]) -> Family {
    let mut factor = |degree: usize| {
        let term = |power| {
            let letter = if rng.u8(..3) == 0 {
                letters[rng.usize(..letters.len())]
            } else {
                "0"
            };
            format!(
                "({} + {} * {letter})x^{power}",
                rng.i8(-2..=2) * i8::from(rng.bool()),
                rng.i8(-2..=2)
            )
        };
        (0..=degree).map(term).collect::<Vec<_>>().join(" + ")
    };
    let first = factor(4);
    let second = factor(1);
    let third = factor(2);
    let text = if rng.u8(..3) == 0 {
        format!("({second} + x)^2 ({third} + x^2)")
    } else {
        first
    };
    let text = format!("{text} + 0({})", letters.join(" + "));
    match read(&text, &Options::default()) {
        Ok(reading) => reading.family,
        Err(_) => random_family(rng, letters),
    }
}

#[test]
fn worked_chains() {
    let quadratic = family("ax^2 + bx + c").sturm_chain().unwrap();
    assert_eq!(
        quadratic.texts(Form::Exact),
        ["ax² + bx + c", "2ax + b", "(b² − 4ac)/(4a)"]
    );
    let quintic = family("x^5 - ax - b");
    let chain = quintic.sturm_chain().unwrap();
    assert_eq!(
        chain.texts(Form::Integer),
        ["x⁵ − ax − b", "5x⁴ − a", "4ax + 5b", "256a⁵ − 3125b⁴"]
    );
    assert_eq!(chain.assumptions(), ["a ≠ 0", "256a⁵ − 3125b⁴ ≠ 0"]);
}

#[test]
fn the_symbolic_chain_specialises_to_the_numeric_one() {
    let mut compared = 0;
    for_seeds(150, |rng| {
        let family = random_family(rng, &["a", "b"]);
        let chain = family.sturm_chain().unwrap();
        let point = [rng.i64(-4..=4), rng.i64(-4..=4)];
        if chain
            .assumed_nonzero()
            .any(|factor| Sign::of(&factor.value(&point)).is_zero())
        {
            return;
        }
        let numeric = family
            .substitute(&values(&family, point.map(Rational::from)))
            .to_polynomial()
            .unwrap();
        for form in [Form::Exact, Form::Integer] {
            let specialised = chain.fractions(form).into_iter().map(|member| {
                let at_point = |c: &_| {
                    Rational::new(
                        crate::polynomial::MultiPoly::value(c, &point),
                        member.denominator.value(&point),
                    )
                };
                let p = Polynomial::new(
                    Poly::coefficients(&member.numerator)
                        .iter()
                        .map(|c| at_point(c).into()),
                )
                .unwrap();
                if form == Form::Exact {
                    p
                } else {
                    p.integer_form()
                }
            });
            assert!(specialised.eq(numeric.sturm_chain().unwrap().members(form)));
        }
        compared += 1;
    });
    assert!(compared > 80);
}

#[test]
fn one_parameter_splits_its_line() {
    let pieces = |text| {
        let show =
            |piece: &Piece| format!("{} {:?}", notation::interval(&piece.values), piece.distinct);
        family(text)
            .pieces(&Interval::whole_line())
            .unwrap()
            .iter()
            .map(show)
            .collect::<Vec<_>>()
            .join("; ")
            .replace("Roots", "")
    };
    assert_eq!(
        pieces("x^3 - 3x + a"),
        "(−∞, −2) (1); [−2, −2] (2); (−2, 2) (3); [2, 2] (2); (2, ∞) (1)"
    );
    assert_eq!(
        pieces("ax^2 + x + 1"),
        "(−∞, 0) (2); [0, 0] (1); (0, 1/4) (2); [1/4, 1/4] (1); (1/4, ∞) (0)"
    );
    assert_eq!(
        pieces("(x - a)^2 (x - 1)"),
        "(−∞, 1) (2); [1, 1] (1); (1, ∞) (2)"
    );
    assert_eq!(
        pieces("a(x - 1)"),
        "(−∞, 0) (1); [0, 0] Everywhere; (0, ∞) (1)"
    );
    // The factors meet at 0, which is the simplest value at which the first has roots.
    assert_eq!(
        pieces("(x^2 + x + a^2 - 2)(x - 1)"),
        "(−∞, −3/2) (1); [−3/2, −3/2] (2); (−3/2, 0) (3); [0, 0] (2); (0, 3/2) (3); \
         [3/2, 3/2] (2); (3/2, ∞) (1)"
    );
    // The root is triple at 0.
    assert_eq!(pieces("x^3 + a"), "(−∞, 0) (1); [0, 0] (1); (0, ∞) (1)");
    assert_eq!(
        pieces("(x^2 - 1)/(x - a)"),
        "(−∞, −1) (2); [−1, −1] (1); (−1, 1) (2); [1, 1] (1); (1, ∞) (2)"
    );
    assert_eq!(
        pieces("x/a - 1"),
        "(−∞, 0) (1); [0, 0] Undefined; (0, ∞) (1)"
    );
    let irrational =
        "(−∞, ≈1.889881575) (1); [≈1.889881575, ≈1.889881575] (2); (≈1.889881575, ∞) (3)";
    assert_eq!(pieces("x^3 - ax + 1"), irrational);
    assert!(pieces("(a^2 - 2)x^2 + x").contains("[≈1.414213562, ≈1.414213562] (1)"));
}

/// Returns a product whose factors often share roots, at some values or at all of them.
fn random_product(rng: &mut Rng) -> String {
    let numbers = ["0", "1", "-1", "2", "a", "-a", "2a", "a^2 - 1", "a^2 - 2"];
    let mut factors: Vec<String> = Vec::new();
    for _ in 0..rng.usize(2..5) {
        let [b, c] = [(); 2].map(|()| numbers[rng.usize(..numbers.len())]);
        factors.push(match rng.u8(..7) {
            0 if !factors.is_empty() => factors[0].clone(),
            1 => format!("(x + {c})^2"),
            2 => format!("(({b})x^2 + x + {c})"),
            3 | 4 => format!("(x + {c})"),
            _ => format!("(x^2 + ({b})x + {c})"),
        });
    }
    let ending = ["", "", " = 0", " / (x^2 - a)"][rng.usize(..4)];
    format!("(a - 3){}{ending}", factors.concat())
}

#[test]
fn counting_by_typed_factors_gives_the_pieces_of_the_whole() {
    for_seeds(150, |rng| {
        let text = random_product(rng);
        let typed = family(&text);
        assert!(typed.factors.0.len() >= 2, "{text}");
        let mut whole = typed.clone();
        whole.factors.0.clear();
        let within = ["(-inf, inf)", "(0, 1]", "[-1, inf)"][rng.usize(..3)];
        let interval = within.parse().unwrap();
        assert_eq!(typed.pieces(&interval), whole.pieces(&interval), "{text}");
        let region = ["Re < 0", "|z| <= 1", "|z| < 2 and Re >= 0"][rng.usize(..3)];
        let region = region.parse().unwrap();
        assert_eq!(typed.pieces_in(&region), whole.pieces_in(&region), "{text}");
    });
}

#[test]
fn a_family_equals_itself_multiplied_out() {
    assert_eq!(family("(x - a)(x + a)"), family("x^2 - a^2"));
}

#[test]
fn exactly_one_piece_applies_and_it_agrees_with_the_numeric_count() {
    for_seeds(150, |rng| {
        let family = random_family(rng, &["a"]);
        let family = match rng.u8(..4) {
            0 => self::family(&format!("({family} + 0a)/(x^2 + {}x + a)", rng.i8(-2..=2))),
            _ => family,
        };
        let ends = ["-inf", "-1", "0", "1/2", "1", "inf"];
        let places = [rng.usize(..3), rng.usize(2..6)];
        let brackets = [["(", "["], [")", "]"]].map(|kinds| kinds[rng.usize(..2)]);
        let within: Interval = format!(
            "{}{}, {}{}",
            brackets[0], ends[places[0]], ends[places[1]], brackets[1]
        )
        .parse()
        .unwrap();
        let pieces = family.pieces(&within).unwrap();
        let counts = |piece: &Piece| (piece.distinct, piece.with_multiplicity);
        assert!(
            pieces
                .windows(2)
                .all(|pair| counts(&pair[0]) != counts(&pair[1]))
        );
        let ends = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite());
        let critical = ends.flat_map(|end| <[Rational; 2]>::from(end.bounds().into_inner()));
        for a in critical.chain((-8..=8).map(|n| Rational::ratio(n, 2))) {
            let holds = |piece: &&Piece| Interval::contains(&piece.values, &a.clone().into());
            let applying: Vec<_> = pieces.iter().filter(holds).map(counts).collect();
            assert_eq!(
                applying,
                [numeric(&family, &values(&family, [a]), &within)],
                "{family} in {within}"
            );
        }
    });
}

#[test]
fn exactly_one_case_applies_and_it_agrees_with_the_numeric_count() {
    let classics = [
        "ax^2 + bx + c",
        "x^5 - ax - b + 0c",
        "x^4 + ax^2 + bx + c",
        "x^3 + ax^2 + bx + c",
        "(x-a)(x-b)(x-c)",
    ];
    let mut classics = classics.into_iter().map(family);
    for_seeds(40, |rng| {
        let letters = &["a", "b", "c"][..if rng.u8(..4) == 0 { 3 } else { 2 }];
        let family = classics
            .next()
            .unwrap_or_else(|| random_family(rng, letters));
        let Cases { factors, cases, .. } = family.cases().unwrap();
        let examples = cases.iter().filter_map(|case| {
            case.example
                .as_ref()?
                .iter()
                .map(|x| x.rational().cloned())
                .collect()
        });
        let others = (0..100).map(|_| {
            (0..3)
                .map(|_| Rational::ratio(rng.i64(-4..=4), rng.i64(1..=2)))
                .collect()
        });
        for point in examples.chain(others).collect::<Vec<Vec<Rational>>>() {
            let put = |p: MultiPoly, (letter, x)| p.substitute(letter, x, p.degree_in(letter));
            let sign = |factor: usize| {
                point
                    .iter()
                    .enumerate()
                    .fold(factors[factor].clone(), put)
                    .leading_sign()
            };
            let applying: Vec<&Case> = cases
                .iter()
                .filter(|case| {
                    case.conditions
                        .iter()
                        .all(|c| c.relation.allows(sign(c.factor)))
                })
                .collect();
            let (distinct, all) = numeric(
                &family,
                &values(&family, point.clone()),
                &Interval::whole_line(),
            );
            assert!(
                applying.len() == 1 && applying[0].distinct == distinct,
                "{family}"
            );
            assert!(
                applying[0]
                    .with_multiplicity
                    .is_none_or(|count| Some(count) == all),
                "{family}"
            );
        }
    });
}

#[test]
fn a_case_of_lower_degree_that_occurs_has_an_example() {
    let family = family("ax^4 + bx^3 + cx^2 + dx + f");
    let Cases { factors, cases, .. } = family.cases().unwrap();
    let holds = |case: &Case, point: &[Rational]| {
        let put = |p: MultiPoly, (letter, x)| p.substitute(letter, x, p.degree_in(letter));
        let sign = |factor: usize| {
            point
                .iter()
                .enumerate()
                .fold(factors[factor].clone(), put)
                .leading_sign()
        };
        case.conditions
            .iter()
            .all(|c| c.relation.allows(sign(c.factor)))
    };
    for_seeds(300, |rng| {
        let zeros = rng.usize(1..=5);
        let point: Vec<Rational> = (0..5)
            .map(|letter| if letter < zeros { 0 } else { rng.i64(-3..=3) }.into())
            .collect();
        let case = cases.iter().find(|case| holds(case, &point)).unwrap();
        let example = case.example.as_ref().unwrap_or_else(|| panic!("{case:?}"));
        if let Some(example) = example
            .iter()
            .map(|x| x.rational().cloned())
            .collect::<Option<Vec<_>>>()
        {
            assert!(holds(case, &example), "{case:?}");
        }
    });
}

#[test]
fn cases_that_never_occur_are_dropped() {
    let cases = family("x^4 + ax^3 + bx^2 + ax + 1").cases().unwrap().cases;
    assert!(cases.iter().all(|case| case.example.is_some()), "{cases:?}");
    // The only points with a root are irrational.
    let cases = family("x^2 + (a^2 - 2)^2 + b^2").cases().unwrap().cases;
    assert!(
        cases.iter().any(|case| case.distinct == Distinct::Roots(1)) && cases.len() == 2,
        "{cases:?}"
    );
}

#[test]
fn families_past_the_limits_are_refused() {
    assert_eq!(
        family("x^41 + a").pieces(&Interval::whole_line()).err(),
        Some(TooHard::Degree)
    );
    assert_eq!(family("x^11 + ax + b").cases().err(), Some(TooHard::Degree));
    assert_eq!(
        family("x^10 + a^100 x + 1")
            .pieces(&Interval::whole_line())
            .err(),
        Some(TooHard::Terms(500))
    );
    assert_eq!(
        family("x^10 + ax + 2^5000")
            .pieces(&Interval::whole_line())
            .err(),
        Some(TooHard::Bits)
    );
}

#[test]
fn high_powers_of_parameters_are_answered() {
    let tangled = "((a^20 + b^20 + 3a^7 b^11 + 5)^2 + 0a)(a + b + 7) x + 1";
    for text in ["(a^1000 + b a^400 + 1)^2 x + 1", tangled] {
        let Cases { cases, .. } = family(text).cases().unwrap();
        let counts = |count| {
            cases
                .iter()
                .any(|case| case.distinct == Distinct::Roots(count))
        };
        assert!(counts(0) && counts(1), "{text}");
    }
    assert_eq!(
        family("(a^1000 + b a^400 + 1)^2 x + 1")
            .cases()
            .unwrap()
            .factors[0]
            .degree_in(0),
        1000
    );
}

#[test]
fn an_exponent_never_carries_into_the_next_letter() {
    use crate::number::Ring;
    use crate::polynomial::{Metered, MultiPoly};
    let power = || Metered::from(MultiPoly::letter(1)).power(70_000).settled();
    assert_eq!(crate::task::rationed(&mut 1_000_000, power), None);
}
