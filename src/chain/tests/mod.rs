mod bisection;
mod check;
mod enclosed;

use num_bigint::BigInt;

use super::*;
use crate::polynomial::{IntPoly, Subresultants, Unreduced};
use crate::testing::{
    self, for_seeds, from_integers, number, plain_chain, plain_sign, point, poly, varied,
};

fn chain(text: &str) -> Chain {
    poly(text).sturm_chain().unwrap()
}

fn members(texts: &str) -> Vec<Polynomial> {
    texts.split(';').map(poly).collect()
}

#[test]
fn worked_chains() {
    let worked = [
        (
            "x^6-4x^3+x-2",
            "2x^3-5x/6+2; 18x^2-25x/24+3/2; 92687x/93312-5159/2592; -12568084416/175324081",
            "-2:3 0:2 2:1",
        ),
        ("x^5-3x-1", "12x/5+1; 59083/20736", "-2:3 -1:2 0:1 1:1 2:0"),
        (
            "2x^4-13x^2+10x-19",
            "13x^2/2-15x/2+19; 6546x/169+2870/169; -252148676/10712529",
            "-100:3 0:2 100:1",
        ),
        ("x^2+x-2", "9/4", "-5:2 0:1 5:0"),
        ("x^4-2x^2+1", "x^2-1", "-2:2 -1:0 0:1 1:0"),
        ("x^3-5x^2+7x-3", "8x/9-8/9", "1:0 2:1 3:0"),
        (
            "x^5-50x^2+20x-2",
            "30x^2-16x+2; 67228x/675-13451/675; 725625/2259801992",
            "0:3 1/5:2 1:1 4:0",
        ),
        ("x^4-3x^2+x-2", "3x^2/2-3x/4+2; 31x/3+5/3; -8303/3844", ""),
        (
            "x^6+2x^3+x^2+1",
            "-x^3-2x^2/3-1; 16x^2/9-6x+8/3; 777x/64-81/16; -95360/201243",
            "",
        ),
    ];
    for (p, rest, counts) in worked {
        let chain = chain(p);
        assert_eq!(
            chain.members(Form::Exact).skip(2).collect::<Vec<_>>(),
            members(rest),
            "{p}"
        );
        for (x, v) in counts
            .split_whitespace()
            .filter_map(|pair| pair.split_once(':'))
        {
            assert_eq!(chain.variations(&point(x)).to_string(), v, "{p} at {x}");
        }
    }
    assert_eq!(
        chain("x^5-3x-1")
            .members(Form::Integer)
            .skip(2)
            .collect::<Vec<_>>(),
        members("12x+5; 1")
    );
}

#[test]
fn the_chain_is_the_one_that_long_division_gives() {
    for_seeds(250, |rng| {
        let mut p = from_integers(varied(rng, 8));
        p.scale = testing::fraction(rng, 5).abs().into();
        let chain = p.sturm_chain().unwrap();
        let expected = plain_chain(&p);
        assert_eq!(
            chain
                .members(Form::Exact)
                .map(|member| member.coefficients())
                .collect::<Vec<_>>(),
            expected
        );
        let x = testing::fraction(rng, 3);
        let signs: Vec<Sign> = expected
            .iter()
            .map(|member| plain_sign(member, &x))
            .collect();
        assert_eq!(chain.signs(&x.clone().into()), signs);
        for (index, member) in chain.members(Form::Exact).enumerate() {
            let shown =
                chain.values(&x.clone().into(), 28)[index] * chain.scale(index, Form::Exact);
            let exact = member.value(&x).to_wide();
            assert!((shown.value - exact).abs() <= exact.abs() * (shown.error + 1e-15));
        }
    });
}

#[test]
fn families_that_shed_content_and_have_gaps_are_right() {
    for text in [
        "wilkinson(14)",
        "laguerre(12)",
        "chebyshev(25)",
        "-x^21 + 3x^9 - 7x^2 + 1",
        "-23x^8 - 304x^3 + 52",
    ] {
        let found: Vec<_> = chain(text)
            .members(Form::Exact)
            .map(|member| member.coefficients())
            .collect();
        assert_eq!(found, plain_chain(&poly(text)), "{text}");
    }
}

#[test]
fn the_quick_remainder_is_the_plain_one() {
    for_seeds(30, |rng| {
        let p = varied(rng, 24);
        let mut sequence = Subresultants::new(p.clone(), p.derivative());
        let both = |a: &IntPoly, b: &IntPoly, divisor: &BigInt| {
            let quick = exact_remainder::exact_remainder(a, b, divisor);
            assert_eq!(quick, Subresultants::plain_remainder(a, b, divisor));
            quick
        };
        loop {
            let division = sequence.advance(both);
            if division.is_none() {
                break;
            }
        }
    });
}

#[test]
fn counts_are_right_when_ends_are_roots() {
    for_seeds(150, |rng| {
        let roots: Vec<i64> = (0..rng.usize(1..8)).map(|_| rng.i64(-3..=3)).collect();
        let factors: String = roots.iter().map(|root| format!("(x - {root})")).collect();
        let p = poly(&format!("-{factors}(x^2 + x + {})", rng.u8(1..9)));
        let a = rng.i64(-4..=3);
        let width = rng.i64(0..5);
        for [open, close] in [['(', ')'], ['(', ']'], ['[', ')'], ['[', ']']] {
            let interval: Interval = format!("{open}{a}, {}{close}", a + width).parse().unwrap();
            let range = a + i64::from(open == '(')..=a + width - i64::from(close == ')');
            let counted = p.count_roots(&interval);
            assert_eq!(
                counted.with_multiplicity,
                roots.iter().filter(|root| range.contains(root)).count()
            );
            assert_eq!(
                counted.distinct,
                range.filter(|x| roots.contains(x)).count()
            );
            assert_eq!(p.sturm_chain().unwrap().count(&interval), counted.distinct);
        }
    });
}

#[test]
fn the_reduced_chain_is_divided_by_the_monic_gcd() {
    let chain = chain("(2x - 1)^2 (x - 3)");
    let gcd = chain.common_factor().unwrap();
    assert_eq!(gcd, poly("x - 1/2"));
    let divided: Vec<_> = chain
        .members(Form::Exact)
        .map(|member| member.quotient(&gcd).unwrap())
        .collect();
    assert_eq!(
        chain.reduced().members(Form::Exact).collect::<Vec<_>>(),
        divided
    );
    assert_eq!(chain.signs(&point("1/2")), [Sign::Zero; 3]);
    assert_eq!(chain.reduced().variations(&point("1/2")), 1);
}

#[test]
fn irrational_ends_count_exactly() {
    let p = poly("(x^2 - 2)^2 (x^2 - 3)");
    let ends: Vec<Point> = p
        .real_roots()
        .into_iter()
        .map(|root| root.value.into())
        .collect();
    assert_eq!(
        p.sturm_chain()
            .unwrap()
            .count(&Interval::half_open(ends[1].clone(), ends[3].clone())),
        2
    );
}

#[test]
fn a_constant_is_its_own_chain() {
    assert_eq!(
        chain("7").members(Form::Exact).collect::<Vec<_>>(),
        [poly("7")]
    );
    assert_eq!(chain("7").count(&Interval::whole_line()), 0);
}

#[test]
fn a_chain_past_the_budget_is_declined() {
    for_seeds(1, |rng| {
        assert!(
            from_integers(testing::dense(rng, 1000, 32))
                .sturm_chain()
                .is_err()
        );
    });
    assert!(poly("x^9000 + 2^900000 x^2 + x").sturm_chain().is_err());
    assert_eq!(chain("mignotte(1000, 101)").len(), 5);
}

#[test]
fn the_chain_of_a_pair_gives_tarskis_query() {
    for_seeds(150, |rng| {
        let p = from_integers(varied(rng, 8));
        let g = varied(rng, 4);
        let q = from_integers(testing::whole(&p).derivative().times(&g));
        let mut ends = [0, 1].map(|_| Point::from(testing::fraction(rng, 3)));
        ends.sort();
        let [lower, upper] = ends.map(End::Open);
        for interval in [Interval { lower, upper }, Interval::whole_line()] {
            let inside = p
                .real_roots()
                .into_iter()
                .filter(|root| interval.contains(&root.value));
            let query: isize = inside
                .map(|root| Point::from(root.value).sign_of(&g) as isize)
                .sum();
            assert_eq!(p.cauchy_index(&q, &interval), Ok(query));
        }
    });
}

#[test]
fn the_recurrence_stays_within_its_error() {
    for_seeds(60, |rng| {
        let named = [
            "wilkinson(40)",
            "chebyshev(41)",
            "laguerre(30) + 1",
            "hermite(24) (x - 1)^2",
            "mignotte(30, 9) + x^17",
        ];
        let p = if rng.bool() {
            poly(named[rng.usize(..named.len())])
        } else {
            from_integers(varied(rng, 40))
        };
        let chain = p.sturm_chain().unwrap();
        let x = [
            testing::fraction(rng, 6),
            rng.i64(-2..30).into(),
            testing::fraction(rng, 70),
        ][rng.usize(..3)]
        .clone();
        for (index, value) in chain
            .values(&x.clone().into(), [13, 28][rng.usize(..2)])
            .into_iter()
            .enumerate()
        {
            let exact = chain.body(index).value(&x).to_wide();
            assert!(
                (value.value - exact).abs() <= exact.abs() * (value.error + 1e-15),
                "{p} at {x}"
            );
        }
    });
}

#[test]
fn chains_that_start_from_shorter_multiples_are_those_of_long_division() {
    let numbers = ["1", "-3", "sqrt(2)", "(1 - pi sqrt(2))", "(2 + cbrt(3))"];
    let by_long_division = |p: &Polynomial, q: &Polynomial| {
        let mut members = vec![p.clone(), q.clone()];
        while let [.., dividend, divisor] = &members[..]
            && let Some(next) = dividend.minus_remainder(divisor)
        {
            members.push(next);
        }
        members
    };
    for_seeds(12, |rng| {
        let mut random = |degree: usize| {
            let term = |power| format!("{} x^{power}", numbers[rng.usize(..numbers.len())]);
            let terms: Vec<String> = (0..=degree).map(term).collect();
            Polynomial::with_constants(&terms.join(" + ").replace("+ -", "-")).unwrap()
        };
        let [p, q] = [random(3), random(2)];
        let wanted = by_long_division(&p, &p.derivative().unwrap());
        assert!(p.sturm_chain().unwrap().members(Form::Exact).eq(wanted));

        let typed = |p: &Polynomial| {
            let body = (0..=p.degree()).map(|power| p.coefficient(power)).collect();
            Unreduced::new(&1.into(), body, p.variable.clone()).unwrap()
        };
        let opening = opening::Opening::of_pair(typed(&q), typed(&p));
        let chain = opening.completed(build::Members::Exact).unwrap();
        assert!(chain.members(Form::Exact).eq(by_long_division(&q, &p)));
    });
}
