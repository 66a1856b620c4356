use super::check::{Fault, Likeness, Slip};
use super::*;
use crate::number::Rational;
use crate::polynomial::{IntPoly, Subresultants};
use crate::testing::{
    self, for_seeds, from_integers, number, plain_chain, plain_sign, point, poly, varied,
};
use num_bigint::BigInt;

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
fn scaled_and_shortened_chains_pass() {
    let line = Interval::whole_line();
    let p = poly("2x^4-13x^2+10x-19");
    assert_eq!(
        p.find_fault(
            &members("2x^4-13x^2+10x-19; 4x^3-13x+5; 13x^2-15x+38"),
            &line
        ),
        None
    );
    assert_eq!(poly("x^2+1").find_fault(&members("x^2+1"), &line), None);
    assert_eq!(
        poly("x^2-2").find_fault(&members("x^2-2; x"), &"(1,2]".parse().unwrap()),
        None
    );
    for_seeds(40, |rng| {
        let p = from_integers(varied(rng, 7));
        let reduced: Vec<_> = p
            .sturm_chain()
            .unwrap()
            .reduced()
            .members(Form::Integer)
            .collect();
        let simple_roots = p.real_roots().iter().all(|root| root.multiplicity == 1);
        assert_eq!(p.find_fault(&reduced, &line), None);
        let canonical: Vec<_> = p.sturm_chain().unwrap().members(Form::Exact).collect();
        assert_eq!(p.find_fault(&canonical, &line).is_none(), simple_roots);
    });
}

#[test]
fn each_property_is_named_when_it_fails() {
    let fault = |given: &str| poly("x^2-1").find_fault(&members(given), &Interval::whole_line());
    assert_eq!(fault("x^2-2; x; 1"), Some(Fault::WrongStart));
    let second = Some(Sign::Positive);
    let slope = Sign::Negative;
    assert_eq!(
        fault("x^2-1; -x; 1"),
        Some(Fault::AtRoot {
            x: (-1).into(),
            second,
            slope
        })
    );
    assert_eq!(
        fault("x^2-1; x; -1"),
        Some(Fault::AtInnerZero {
            member: 1,
            x: 0.into(),
            neighbours: [slope; 2]
        })
    );
    assert_eq!(fault("x^2-1; x"), Some(Fault::LastVanishes { x: 0.into() }));
}

#[test]
fn slips_are_recognised() {
    let slip = |third: &str| {
        let given = members(&format!("x^5-50x^2+20x-2; 5x^4-100x+20; {third}"));
        match poly("x^5-50x^2+20x-2").compare_chain(&given).unwrap() {
            Likeness::Departs(departure) => Some((departure.member, departure.slip)),
            _ => None,
        }
    };
    assert_eq!(slip("15x^2-8x+1"), None);
    assert_eq!(slip("-30x^2+16x-2"), Some((2, Slip::LostMinus)));
    assert_eq!(
        slip("-15x^2+8x-1"),
        Some((2, Slip::NegativeFactor(number("-1/2").into())))
    );
    assert_eq!(
        slip("45x^2-24x+4"),
        Some((
            2,
            Slip::Coefficient {
                power: 0,
                given: number("4").into(),
                wanted: number("3").into()
            }
        ))
    );
    assert_eq!(
        [slip("20x^3-100"), slip("x/5")],
        [Some((2, Slip::Derivative)), Some((2, Slip::Quotient))]
    );
    assert!(matches!(
        poly("x^3-3x+2").compare_chain(&members("x^2+x-2; 2x+1; 9/4")),
        Ok(Likeness::Reduced)
    ));
    assert_eq!(slip("x^2+x+1"), Some((2, Slip::Other)));
}

#[test]
fn a_fault_at_an_excluded_end_is_found() {
    let fault =
        |p, given, interval: &str| poly(p).find_fault(&members(given), &interval.parse().unwrap());
    let neighbours = [Sign::Negative; 2];
    assert_eq!(
        fault("x^2-2", "x^2-2; 2x; -2", "(0,2]"),
        Some(Fault::AtInnerZero {
            member: 1,
            x: 0.into(),
            neighbours
        })
    );
    assert!(matches!(
        fault("x-1", "x-1; -1", "(1,2]"),
        Some(Fault::AtRoot { .. })
    ));
}

#[test]
fn whatever_is_accepted_counts_correctly() {
    let mut accepted = 0;
    let mut refused = 0;
    for_seeds(600, |rng| {
        let p = from_integers(varied(rng, 5));
        let mut given: Vec<Polynomial> = p.sturm_chain().unwrap().members(Form::Integer).collect();
        let slipped = rng.usize(..given.len());
        match rng.u8(..4) {
            0 => given.truncate(slipped + 1),
            1 => given[slipped] = from_integers(testing::whole(&given[slipped]).map(|c| -c)),
            2 => given[slipped] = from_integers(testing::dense(rng, given[slipped].degree(), 3)),
            _ => given.push(from_integers(testing::dense(rng, 1, 2))),
        }
        let zeros = given
            .iter()
            .flat_map(Polynomial::real_roots)
            .map(|root| Point::from(root.value));
        let places: Vec<Point> = zeros
            .chain([Point::NegativeInfinity, 0.into(), Point::PositiveInfinity])
            .collect();
        for _ in 0..6 {
            let mut ends = [0; 2].map(|_| places[rng.usize(..places.len())].clone());
            ends.sort();
            let [lower, upper] = ends.clone().map(|end| {
                if rng.bool() {
                    End::Open(end)
                } else {
                    End::Closed(end)
                }
            });
            if p.find_fault(&given, &Interval { lower, upper }).is_some() {
                refused += 1;
                continue;
            }
            let [at_a, at_b] = ends
                .each_ref()
                .map(|x| variations(given.iter().map(|member| x.sign_of(&member.body))));
            let [a, b] = ends;
            assert_eq!(
                at_a,
                at_b + p.count_roots(&Interval::half_open(a, b)).distinct
            );
            accepted += 1;
        }
    });
    assert!(accepted > 500 && refused > 500, "{accepted} and {refused}");
}

fn tree(text: &str, a: i64, b: i64) -> Tree {
    Tree::new(
        Arc::new(poly(text).sturm_chain().unwrap()),
        a.into(),
        b.into(),
    )
}

fn leaves(tree: &Tree, status: Status) -> Vec<NodeId> {
    tree.walk()
        .filter(|&id| tree.status(id) == status)
        .collect()
}

#[test]
fn bisecting_to_a_tenth_gives_the_worked_midpoints() {
    let mut tree = tree("x^6-4x^3+x-2", -2, 2);
    tree.isolate();
    while let Some(wide) = leaves(&tree, Status::Isolated)
        .into_iter()
        .find(|&id| !tree.node(id).is_within(&number("1/10")))
    {
        tree.bisect(wide);
    }
    let middles: Vec<Rational> = leaves(&tree, Status::Isolated)
        .into_iter()
        .map(|id| tree.node(id).middle())
        .collect();
    assert_eq!(middles, [number("-0.8125"), number("1.5625")]);
}

#[test]
fn the_tree_isolates_multiple_roots_on_its_midpoints_and_undoes() {
    let mut tree = tree("x^3 (x - 1)^2 (x + 2)", -4, 4);
    tree.bisect(NodeId::ROOT);
    tree.isolate();
    assert_eq!(
        (
            leaves(&tree, Status::Isolated).len(),
            leaves(&tree, Status::Unresolved).len()
        ),
        (3, 0)
    );
    assert!(tree.undo());
    assert_eq!(tree.walk().count(), 3);
    assert!(tree.undo());
    assert!(!tree.undo());
    assert_eq!(tree.status(NodeId::ROOT), Status::Unresolved);
}

#[test]
fn a_cluster_within_the_tolerance_is_left_whole() {
    let mut tree = tree("mignotte(20, 100)", 0, 1);
    tree.set_tolerance(Some(number("1e-6").into()));
    tree.isolate();
    let clusters = leaves(&tree, Status::Cluster);
    assert_eq!(
        clusters
            .iter()
            .map(|&id| tree.node(id).count())
            .collect::<Vec<_>>(),
        [2]
    );
    assert!((&tree.node(clusters[0]).middle() - &number("1/100")).abs() < number("1e-6"));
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

/// Returns a polynomial that is dense, even, graded or with a late gap, and long enough for most
/// members to be only enclosed.
fn long_chained(rng: &mut fastrand::Rng) -> Polynomial {
    let degree = rng.usize(30..44);
    let p = testing::dense(rng, degree, 400);
    from_integers(match rng.u8(..5) {
        0 => p
            .coefficients()
            .iter()
            .flat_map(|c| [c.clone(), 0.into()])
            .collect(),
        1 => p
            .coefficients()
            .iter()
            .enumerate()
            .map(|(power, c)| c << (30 * power))
            .collect(),
        2 => p.times(&testing::whole(&poly("(3x - 1)(3x - 1 - 10^-80)"))),
        3 => crate::polynomial::shift::shift_by_one(&p, usize::MAX),
        _ => p,
    })
}

#[test]
fn enclosed_members_give_the_signs_and_values_of_exact_ones() {
    let mut enclosed = 0;
    for_seeds(15, |rng| {
        let p = long_chained(rng);
        let quick = p.chain_for_signs().unwrap();
        let exact = p.sturm_chain().unwrap();
        enclosed += quick
            .members
            .iter()
            .filter(|member| matches!(member.body, Body::Enclosed(_)))
            .count();
        let inner = (exact.len() - 8..exact.len() - 1)
            .find_map(|index| exact.zeros(index).first().cloned());
        let mut points = vec![
            0.into(),
            testing::fraction(rng, 9).into(),
            testing::fraction(rng, 900).into(),
        ];
        points.extend(
            inner
                .into_iter()
                .chain(exact.zeros(0).first().cloned())
                .map(|zero| zero.value),
        );
        for x in points {
            let values = quick.values(&x, 28);
            let at = Point::from(x.clone());
            for (index, value) in values.into_iter().enumerate() {
                let direct = crate::evaluate::Evaluator::default().value(exact.body(index), &x, 50);
                let found = value * quick.scale(index, Form::Exact);
                let wanted = Estimate::from(&direct) * exact.scale(index, Form::Exact);
                assert!(
                    (found.value - wanted.value).abs()
                        <= wanted.value.abs() * (found.error + wanted.error)
                );
                assert!(value.error < 1e-8);
            }
            assert_eq!(
                quick.signs_beside(&at, Sign::Negative),
                exact.signs_beside(&at, Sign::Negative)
            );
        }
        for index in (0..exact.len()).rev().step_by(7) {
            let zeros = exact.zeros(index);
            let zeros = zeros.iter().filter(|zero| !zero.value.sign().is_zero());
            if let Some(brackets) = quick.rough_zeros(index) {
                assert_eq!(brackets.len(), zeros.clone().count());
                let holds = |(bracket, zero): (&crate::real::Bracket, &crate::roots::Root)| {
                    Real::from(bracket.lower.to_rational()) < zero.value
                        && zero.value < bracket.upper.to_rational().into()
                };
                assert!(brackets.iter().zip(zeros).all(holds));
            }
            assert_eq!(quick.body(index), exact.body(index));
        }
        assert!(
            quick
                .members(Form::Integer)
                .eq(exact.members(Form::Integer))
        );
    });
    assert!(enclosed > 250);
}

#[test]
fn a_gap_or_a_common_factor_in_a_long_chain_is_found_exactly() {
    for_seeds(3, |rng| {
        let squared = testing::dense(rng, 30, 300).times(&testing::whole(&poly("(x^2 - 2)^2")));
        // A polynomial in x³ loses one degree and then two, all the way down.
        let cubed = testing::dense(rng, 14, 600)
            .coefficients()
            .iter()
            .flat_map(|c| [c.clone(), 0.into(), 0.into()])
            .collect();
        for p in [squared, cubed].map(from_integers) {
            let quick = p.chain_for_signs().unwrap();
            let exact = p.sturm_chain().unwrap();
            assert_eq!(quick.common_factor(), exact.common_factor());
            for x in ["sqrt(2)", "0", "-inf", "7/5"].map(testing::point) {
                assert_eq!(quick.signs(&x), exact.signs(&x));
            }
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
