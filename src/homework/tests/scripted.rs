//! A scripted student, who answers rightly, slips and asks for hints.

use clap::ValueEnum;
use fastrand::Rng;
use num_rational::BigRational;

use super::{after, assert_short, assert_slips, refused};
use crate::homework::attempt::{Side, Step};
use crate::homework::slip::Slip;
use crate::homework::{Attempt, signs};
use crate::number::{Rational, Sign, variations};
use crate::polynomial::Polynomial;
use crate::practice::{self, Level};
use crate::real::{Interval, Point};
use crate::testing::{for_seeds, plain_chain, plain_sign, poly};

/// A problem whose real roots are known without asking the tutor.
struct Problem {
    p: Polynomial,
    interval: Interval,
    /// These are the distinct roots in the interval.
    roots: Vec<KnownRoot>,
}

struct KnownRoot {
    /// This interval holds the root and no other.
    around: String,
    /// These hold no root at all.
    beside: Vec<String>,
}

/// Half the problems are built from their roots, and the rest come from each level of practice.
fn for_problems(test: impl Fn(&Problem, &mut Rng)) {
    for_seeds(40, |rng| test(&problem(rng), rng));
    for &level in Level::value_variants() {
        let mut rng = Rng::with_seed(level.number().into());
        for set in practice::problems(level, 11, 10).unwrap() {
            test(&practice_problem(set), &mut rng);
        }
    }
}

/// Finds the roots by halving, with V worked out in plain arithmetic.
fn practice_problem(set: practice::Problem) -> Problem {
    let chain = plain_chain(&set.polynomial);
    let v = |x: &Rational| variations(plain_signs(&chain, &x.clone().into()));
    let mut roots = Vec::new();
    let mut cells = vec![[Rational::from(-32), Rational::from(32)]];
    while let Some([a, b]) = cells.pop() {
        let count = v(&a) - v(&b);
        if count > 1 || count == 1 && &b - &a > 1.into() {
            let middle = a.midpoint(&b);
            cells.extend([[a, middle.clone()], [middle, b]]);
        } else if count == 1 && set.interval.contains(&a.midpoint(&b).into()) {
            roots.push(KnownRoot {
                around: Interval::half_open(a.into(), b.into()).to_string(),
                beside: vec!["(32, 40]".to_owned()],
            });
        }
    }
    Problem {
        p: set.polynomial,
        interval: set.interval,
        roots,
    }
}

/// Roots and ends are drawn from few numbers, so repeated roots and roots at ends are common.
fn problem(rng: &mut Rng) -> Problem {
    let mut roots: Vec<i64> = (0..rng.usize(1..=4)).map(|_| rng.i64(-2..=2)).collect();
    let mut text = ["1", "-1", "2", "(x^2+1)"][rng.usize(..4)].to_owned();
    for root in &roots {
        text += &format!("*(x-({root}))");
    }
    let lower = rng.i64(-3..=1);
    let upper = rng.i64(lower + 1..=3);
    let lower = [format!("({lower}"), format!("[{lower}"), "(-inf".into()];
    let upper = [format!("{upper})"), format!("{upper}]"), "inf)".into()];
    let interval = format!("{}, {}", lower[rng.usize(..3)], upper[rng.usize(..3)]);
    let interval: Interval = interval.parse().unwrap();
    roots.sort();
    roots.dedup();
    roots.retain(|&root| interval.contains(&root.into()));
    rng.shuffle(&mut roots);
    let known = |root: i64| KnownRoot {
        around: format!("({root}-1/2, {root}+1/3]"),
        beside: vec![format!("({root}, {root}+1)"), format!("{root}+1/2")],
    };
    Problem {
        p: poly(&text),
        interval,
        roots: roots.into_iter().map(known).collect(),
    }
}

/// Works out the signs at an end by plain arithmetic, with a near number where one must stand in.
fn plain_signs(chain: &[Vec<BigRational>], point: &Point) -> Vec<Sign> {
    let at = |x: &Rational| -> Vec<Sign> { chain.iter().map(|p| plain_sign(p, x)).collect() };
    let x = match point {
        Point::NegativeInfinity => Rational::ratio(-1_000_000_000, 1),
        Point::PositiveInfinity => Rational::ratio(1_000_000_000, 1),
        Point::Finite(x) => x.rational().unwrap().clone(),
    };
    if at(&x).iter().all(|sign| sign.is_zero()) {
        return at(&(&x + &Rational::ratio(1, 1_000_000_000)));
    }
    at(&x)
}

/// Returns a right answer to the current question, and some wrong ones, without asking the tutor.
fn script(problem: &Problem, attempt: &Attempt, rng: &mut Rng) -> (String, Vec<String>) {
    let chain = plain_chain(&problem.p);
    let signs_at = |side: Side| plain_signs(&chain, attempt.point(side));
    let number = |right: usize| {
        let wrong = (-3..8).filter(|&n| n != right as i64);
        (right.to_string(), wrong.map(|n| n.to_string()).collect())
    };
    match attempt.step().unwrap() {
        Step::Member => {
            let Some(member) = chain.get(attempt.members().len()) else {
                let word = ["end", "0", "Done.", "none"][rng.usize(..4)];
                return (word.into(), vec!["1".into(), "x".into()]);
            };
            let member = Polynomial::new(member.clone()).unwrap();
            let right = format!("{}/{}*({member})", rng.u32(1..50), rng.u32(1..50));
            let wrong = ["-(M)", "x*(M)", "(M)/(x+7)", "x^9+M", "0"];
            let wrong = wrong.map(|text| text.replace('M', &member.to_string()));
            (right, wrong.into())
        }
        Step::Signs(side) => {
            let right = signs_at(side);
            let mut wrong = vec![signs::row(&right[1..]), signs::row(&right) + " +"];
            for index in 1..right.len() {
                let mut changed = right.clone();
                changed[index] = match right[index] {
                    Sign::Zero => Sign::Positive,
                    sign => -sign,
                };
                wrong.push(signs::row(&changed));
            }
            (signs::row(&right), wrong)
        }
        Step::Variations(side) => number(variations(signs_at(side))),
        Step::Count => number(problem.roots.len()),
        Step::Isolate => {
            let done = attempt.isolated().len();
            let root = &problem.roots[done];
            let mut wrong = root.beside.clone();
            wrong.extend(problem.roots[..done].iter().map(|old| old.around.clone()));
            (root.around.clone(), wrong)
        }
    }
}

#[test]
fn right_answers_are_taken_and_wrong_ones_never() {
    for_problems(|problem, rng| {
        let mut attempt = Attempt::new(&problem.p, &problem.interval).unwrap();
        while let Some(question) = attempt.question() {
            assert_short(&question.task, 110);
            let (right, wrong) = script(problem, &attempt, rng);
            for answer in wrong {
                refused(&attempt, &answer);
            }
            if attempt.step() == Some(Step::Member) && right.contains('*') {
                let slip = match attempt.members().len() {
                    1 => Slip::NegatedDerivative,
                    _ => Slip::LostMinus,
                };
                assert_slips(&attempt, &[(&format!("-{right}"), slip)]);
            }
            attempt = after(&attempt, &[&right]);
        }
        assert_eq!(attempt.count(), Some(problem.roots.len()));
        let lower_ends = attempt.isolated().iter().map(|i| i.lower.point());
        assert!(lower_ends.is_sorted());
        assert_eq!(attempt.summary(), "You took no hints and made no slips.");
    });
}

/// Finds the text to type in a last hint.
fn answer_in(hint: &str, step: Step) -> &str {
    let between = |start: &str, end: &str| {
        let rest = hint.split_once(start).unwrap().1;
        rest.split_once(end).unwrap().0
    };
    match step {
        Step::Member if hint.ends_with("Type end.") => "end",
        Step::Member | Step::Count => between("= ", ","),
        Step::Signs(_) => between(" are ", "."),
        Step::Variations(_) => between("= ", "."),
        Step::Isolate => hint.split_once(" holds").unwrap().0,
    }
}

#[test]
fn only_the_last_hint_holds_the_answer() {
    for_problems(|problem, rng| {
        let mut attempt = Attempt::new(&problem.p, &problem.interval).unwrap();
        while let Some(step) = attempt.step() {
            let (_, wrong) = script(problem, &attempt, rng);
            let mut said: Vec<String> = wrong.iter().map(|w| attempt.answer(w).sentence).collect();
            for _ in attempt.ladder() {
                let reply = attempt.hint();
                assert_short(&reply.sentence, 115);
                said.push(reply.sentence);
                attempt = reply.attempt;
            }
            let last = said.pop().unwrap();
            assert_eq!(attempt.hint().sentence, last);
            assert_eq!(attempt.hint().attempt.summary(), attempt.summary());
            let answer = answer_in(&last, step);
            // A short answer, such as 1 or x, turns up in other sentences by chance.
            let telltale = match answer {
                "end" => "Type end".to_owned(),
                _ if step == Step::Isolate => format!("{answer} holds"),
                _ if answer.contains(' ') => answer.to_owned(),
                _ => format!("= {answer}"),
            };
            for sentence in said {
                assert!(!sentence.contains(&telltale), "{sentence} has {answer}");
            }
            attempt = after(&attempt, &[answer]);
        }
    });
}
