use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;

use super::*;
use crate::number::variations;
use crate::testing::{plain_chain, plain_sign};

const LEVELS: [Level; 4] = [
    Level::Cubic,
    Level::Quartic,
    Level::RepeatedRoot,
    Level::ClosePair,
];

fn supply(level: Level) -> usize {
    problems(level, 0, usize::MAX).err().unwrap().supply
}

/// Scales a member to coprime integers, and gives the largest in size.
fn largest_in_integer_form(member: &[BigRational]) -> BigInt {
    let mut multiple = BigInt::from(1);
    let mut divisor = BigInt::ZERO;
    for c in member {
        multiple = multiple.lcm(c.denom());
        divisor = divisor.gcd(c.numer());
    }
    let largest = member.iter().map(Signed::abs).max().unwrap();
    (largest * multiple / divisor).to_integer()
}

fn has_close_pair(problem: &Problem, chain: &[Vec<BigRational>]) -> bool {
    let signs = |x: i64| {
        chain
            .iter()
            .map(move |member| plain_sign(member, &x.into()))
    };
    let is_root = |x: i64| plain_sign(&chain[0], &x.into()).is_zero();
    let [a, b] = problem.interval.ends().map(|end| end.point());
    (-6..6).any(|k: i64| {
        let is_inside = *a <= k.into() && *b >= (k + 1).into();
        let is_clear = is_inside && !is_root(k) && !is_root(k + 1);
        is_clear && variations(signs(k)) == variations(signs(k + 1)) + 2
    })
}

fn assert_promises(level: Level, problem: &Problem) {
    let p = &problem.polynomial;
    assert!(p.coefficients().iter().all(BigRational::is_integer), "{p}");
    let chain = plain_chain(p);
    for member in &chain {
        assert!(largest_in_integer_form(member) <= 99.into(), "{p}");
    }
    let gcd = &chain[chain.len() - 1];
    assert_eq!(gcd.len() > 1, level == Level::RepeatedRoot, "{p}");
    for end in problem.interval.finite_ends() {
        let end = end.rational().unwrap();
        assert!(end.is_integer() && end.abs() <= 6.into(), "{p}");
        assert!(!plain_sign(gcd, end).is_zero(), "{p}");
    }
    match level {
        Level::Cubic => assert_eq!(p.degree(), 3),
        Level::Quartic => assert_eq!(p.degree(), 4),
        Level::RepeatedRoot => {
            let count = p.count_roots(&problem.interval);
            assert!(count.with_multiplicity > count.distinct, "{p}");
        }
        Level::ClosePair => assert!(has_close_pair(problem, &chain), "{p}"),
    }
}

#[test]
fn every_polynomial_of_a_level_keeps_its_promises_and_comes_once() {
    for level in LEVELS {
        let all = problems(level, 7, supply(level)).unwrap();
        let mut seen = BTreeSet::new();
        for problem in &all {
            assert_promises(level, problem);
            assert!(seen.insert(problem.polynomial.to_string()));
        }
        assert!(problems(level, 7, all.len() + 1).is_err());
    }
}

#[test]
fn every_sheet_keeps_its_promises_and_varies() {
    for level in LEVELS {
        for seed in (0..11).chain([u64::MAX]) {
            let mut counts = BTreeSet::new();
            let mut intervals = BTreeSet::new();
            let mut whole_lines = 0;
            for problem in problems(level, seed, 20).unwrap() {
                assert_promises(level, &problem);
                counts.insert(problem.polynomial.count_roots(&problem.interval).distinct);
                intervals.insert(problem.interval.to_string());
                whole_lines += usize::from(problem.interval.is_whole_line());
            }
            assert!(counts.len() >= 2, "{level:?}, seed {seed}");
            assert!(intervals.len() >= 5, "{level:?}, seed {seed}");
            assert_eq!(whole_lines, 5);
        }
    }
}

#[test]
fn the_random_numbers_are_those_of_splitmix64() {
    let mut random = Random::new(0);
    assert_eq!(random.next(), 0xe220_a839_7b1d_cdaf);
    assert_eq!(random.next(), 0x6e78_9e6a_a1b9_65f4);
}

/// People keep seeds, so this snapshot must never be renewed.
#[test]
fn a_seed_gives_the_same_sheet_in_every_release() {
    let mut text = String::new();
    for level in LEVELS {
        text += &format!("level {}: {} problems\n", level.number(), supply(level));
        for problem in problems(level, 2026, 50).unwrap() {
            text += &format!("{} on {}\n", problem.polynomial, problem.interval);
        }
    }
    insta::assert_snapshot!(text);
}
