//! Tests of checking given members against the definition and against long division.

use super::*;
use crate::chain::check::{Fault, Likeness, Slip};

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
