//! A scripted student, who answers rightly, slips and asks for hints.

use clap::ValueEnum;
use fastrand::Rng;
use num_rational::BigRational;

use super::attempt::{Side, Step};
use super::slip::Slip;
use super::{Attempt, HintedDivision, Reply, Verdict, signs};
use crate::notation;
use crate::number::{Rational, Sign, variations};
use crate::polynomial::Polynomial;
use crate::practice::{self, Level};
use crate::real::{Interval, Point};
use crate::testing::{for_seeds, plain_chain, plain_sign, poly};

const QUARTIC: &str = "x^4-3x^2+x-2";
const QUARTIC_CHAIN: [&str; 5] = ["4x^3-6x+1", "6x^2-3x+8", "31x+5", "-1", "end"];
const WHOLE_LINE: &str = "(-inf, inf)";

fn start(p: &str, interval: &str) -> Attempt {
    let p = Polynomial::with_constants(p).unwrap();
    Attempt::new(&p, &interval.parse().unwrap()).unwrap()
}

/// Gives answers that must all be taken.
fn after(attempt: &Attempt, answers: &[&str]) -> Attempt {
    let mut attempt = attempt.clone();
    for answer in answers {
        let reply = attempt.answer(answer);
        assert_eq!(
            reply.verdict,
            Verdict::Right,
            "{answer}: {}",
            reply.sentence
        );
        assert_short(&reply.sentence, 115);
        attempt = reply.attempt;
    }
    attempt
}

/// Gives an answer that must be refused, and returns the slip that it is named as.
fn refused(attempt: &Attempt, answer: &str) -> Option<Slip> {
    let reply = attempt.answer(answer);
    assert_eq!(reply.verdict, Verdict::Wrong, "{answer}: {attempt:?}");
    assert_eq!(reply.attempt.question(), attempt.question());
    assert_short(&reply.sentence, 125);
    attempt.judge(answer).err().unwrap().slip
}

#[track_caller]
fn assert_slips(attempt: &Attempt, slips: &[(&str, Slip)]) {
    for &(answer, slip) in slips {
        assert_eq!(refused(attempt, answer), Some(slip), "{answer}");
    }
}

fn assert_short(text: &str, most: usize) {
    assert!(text.chars().count() <= most, "{text}");
}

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

#[test]
fn members_are_kept_and_divided_as_they_were_scaled() {
    let attempt = after(&start(QUARTIC, WHOLE_LINE), &QUARTIC_CHAIN[..3]);
    let shown: Vec<String> = attempt.members().iter().map(notation::polynomial).collect();
    assert_eq!(shown[1..], ["4x³ − 6x + 1", "6x² − 3x + 8", "31x + 5"]);

    let mut attempt = after(&start(QUARTIC, WHOLE_LINE), &QUARTIC_CHAIN[..2]);
    assert!(attempt.hinted_division().is_none());
    for lines in [0, 1, 2, 3, 4, 4] {
        attempt = attempt.hint().attempt;
        let division = attempt.hinted_division().unwrap();
        assert_eq!(division.title, "p₁ ÷ p₂");
        assert_eq!(division.tableau.divisor, "6x² − 3x + 8");
        assert_eq!(division.lines, lines);
    }
    assert!(after(&attempt, &["31x+5"]).hinted_division().is_none());
}

#[test]
fn answers_may_be_spelt_in_any_ordinary_way() {
    let attempt = start(QUARTIC, WHOLE_LINE);
    for label in ["p1 =", "p₁ = ", "p'(x) =", "p_{1}(x)=", "="] {
        after(&attempt, &[&format!("{label}4x³ − 6x + 1")]);
    }
    after(&attempt, &["[4, 0, -6, 1]"]);
    after(&attempt, &["sqrt(2)(4x^3-6x+1)", "pi(6x^2-3x+8)", "31x+5"]);
    after(&start("t^2-2", WHOLE_LINE), &["t", "p2 = 2", "p3 = 0"]);
    let attempt = after(&attempt, &QUARTIC_CHAIN);
    let spellings = [
        "+-+--",
        "+, -, +, -, -",
        "(+ − + − −)",
        "1 -1 +1 -1 -1",
        "Plus minus pos neg negative",
    ];
    for signs in spellings {
        after(&attempt, &[signs, "V = 3", "++++-", "one", "3 - 1 = 2"]);
    }
}

#[test]
fn slips_in_the_chain_are_named() {
    let attempt = start(QUARTIC, WHOLE_LINE);
    let first = [
        ("-4x^3+6x-1", Slip::NegatedDerivative),
        ("4x^3-6x-1", Slip::Coefficient),
        ("x^3+x^2", Slip::Member),
        ("end", Slip::StoppedTooSoon),
    ];
    assert_slips(&attempt, &first);
    let second = [
        ("-6x^2+3x-8", Slip::LostMinus),
        ("6x^2-3x+7", Slip::Coefficient),
        ("12x^2-6", Slip::Derivative),
        ("x/4", Slip::Quotient),
        ("x^3+1", Slip::UnfinishedDivision),
        ("x^2+x+1", Slip::Member),
        ("end", Slip::StoppedTooSoon),
        ("0", Slip::StoppedTooSoon),
    ];
    assert_slips(&after(&attempt, &QUARTIC_CHAIN[..1]), &second);
    let ended = after(&attempt, &QUARTIC_CHAIN[..4]);
    assert_slips(&ended, &[("1", Slip::PastTheEnd)]);
}

#[test]
fn the_chain_may_stop_at_a_member_without_a_zero() {
    let attempt = after(&start(QUARTIC, WHOLE_LINE), &QUARTIC_CHAIN[..2]);
    assert_slips(&attempt, &[("0", Slip::StoppedTooSoon)]);
    let attempt = after(&attempt, &["end", "+-+", "2", "+++", "0", "2"]);
    assert_eq!(attempt.members().len(), 3);

    after(&start("x^2-2", "[1, 2]"), &["x", "end", "-+", "1", "++"]);
    let at_an_end = after(&start("x^2-2", "(0, 2]"), &["x"]);
    assert_slips(&at_an_end, &[("end", Slip::StoppedTooSoon)]);
}

#[test]
fn slips_in_the_later_stages_are_named() {
    let attempt = after(&start("x^2-2", WHOLE_LINE), &["x", "1", "end"]);
    let signs = [
        ("+++", Slip::OddDegree),
        ("+--", Slip::Sign),
        ("+-", Slip::NumberOfSigns),
    ];
    assert_slips(&attempt, &signs);
    assert!(attempt.answer("+--").sentence.contains("p₂"));
    let attempt = after(&attempt, &["+-+", "2", "+++", "0"]);
    assert_slips(&attempt, &[("-2", Slip::Reversed), ("1", Slip::Count)]);
    let attempt = after(&attempt, &["2", "1..2"]);
    let intervals = [
        ("(-2, 2)", Slip::SeveralRoots),
        ("(0, 1]", Slip::NoRoot),
        ("x > 0", Slip::AlreadyIsolated),
    ];
    assert_slips(&attempt, &intervals);
    assert!(after(&attempt, &["-sqrt(2)"]).question().is_none());

    let attempt = after(&start("x^2-2", "(0, 2]"), &["x", "1", "end", "-0+"]);
    let counts = [
        ("2", Slip::ZeroAsChange),
        ("0", Slip::ChangeAcrossZero),
        ("3", Slip::Variations),
    ];
    assert_slips(&attempt, &counts);
    let attempt = after(&attempt, &["1", "+++", "0", "1"]);
    assert_slips(&attempt, &[("(-2, -1)", Slip::NotCounted)]);

    let attempt = after(&start(QUARTIC, WHOLE_LINE), &QUARTIC_CHAIN);
    let attempt = after(&attempt, &["+-+--", "3", "++++-", "1"]);
    assert_slips(&attempt, &[("4", Slip::Added)]);
}

#[test]
fn a_repeated_root_at_an_end_is_read_beside_it_or_reduced() {
    let attempt = start("(x-1)^2(x+2)", "[-3, 1)");
    assert_eq!(attempt.ends()[1].name, "1");
    let attempt = after(&attempt, &["x^2-1", "x-1", "end", "-+-", "2"]);
    assert_eq!(attempt.question().unwrap().label, "Signs at 1⁺:");
    assert_slips(&attempt, &[("000", Slip::AllVanish)]);
    let reduced = after(&attempt, &["0++"]);
    assert_eq!(reduced.ends(), after(&attempt, &["+++"]).ends());
    let attempt = after(&reduced, &["0"]);
    assert_slips(&attempt, &[("2", Slip::EndRoot)]);
    assert!(attempt.answer("1").sentence.contains("2 − 0 − 1 = 1"));

    let attempt = start("(x-1)^2(x+2)", WHOLE_LINE);
    let attempt = after(&attempt, &["x^2-1", "x-1", "0", "-+-", "2", "+++", "0"]);
    assert_slips(&attempt, &[("3", Slip::Multiplicity)]);
}

#[test]
fn the_summary_tallies_slips_and_hints_but_not_typing() {
    let mut attempt = after(&start(QUARTIC, WHOLE_LINE), &QUARTIC_CHAIN[..1]);
    for answer in ["end", "-6x^2+3x-8", "6x^^", "-12x^2+6x-16"] {
        attempt = attempt.answer(answer).attempt;
    }
    assert_eq!(
        attempt.hint().attempt.summary(),
        "You took 1 hint and made 3 slips: a lost minus (×2), stopping too soon."
    );
}

#[test]
fn what_cannot_be_done_by_hand_is_refused() {
    let too_much = [
        "7",
        "x^10000 - 3x^17 + 1",
        "wilkinson(12)",
        "chebyshev(12)",
        "x^7 + 913x^5 - 877x^4 + 531x^3 - 719x + 997",
    ];
    for p in too_much {
        assert!(Attempt::new(&poly(p), &Interval::whole_line()).is_err());
    }
    assert!(Attempt::new(&poly("x"), &"[1, 1]".parse().unwrap()).is_err());
}

#[test]
fn odd_and_huge_answers_are_refused_at_every_question() {
    let long = "9".repeat(100_000);
    #[rustfmt::skip]
    let answers = [
        "", " ", "=", "p2 =", "((", "é∞\u{202e}", "y", "a x", "1/0", "x = 1 = 9", "inf", "(2, 1)",
        "(x+1)^10000", "((x+1)^99)^99", "x^9999", "1e300000", "(1e-300000, 1]", "|z| < 1",
        "e x + 77", "(e, 9)", "x^9999 - 3x^2 < 1/2", "chebyshev(10000)", "wilkinson(3000)",
        &long,
    ];
    let mut attempt = start("x^2 - pi", "(-sqrt(5), 5/2]");
    #[rustfmt::skip]
    let right = ["2x", "pi", "end", "+-+", "2", "+++", "0", "2", "1..2", "-2..-1"];
    for next in right {
        for answer in answers {
            let reply = attempt.answer(answer);
            assert_eq!(reply.verdict, Verdict::Wrong, "{answer}");
        }
        attempt = after(&attempt, &[next]);
    }
    assert_eq!(attempt.answer("1").verdict, Verdict::Wrong);
    assert_eq!(attempt.hint().verdict, Verdict::Hint);
}

#[test]
fn attempts_can_go_to_a_worker_thread() {
    fn assert_sendable<T: Clone + Send + Sync>() {}
    assert_sendable::<Reply>();
    assert_sendable::<HintedDivision>();
}

#[test]
fn two_ends_are_never_read_as_one_decimal() {
    let answers = ["3x^2-7", "7x-9", "1", "end", "-+-+", "3", "++++", "0", "3"];
    let attempt = after(&start("x^3-7x+6", WHOLE_LINE), &answers);
    for answer in ["(1,0)", "[2,0]", "1,0", "0,1", "x = 2,0", "y = 2"] {
        assert_eq!(refused(&attempt, answer), None, "{answer}");
    }
    after(&attempt, &["x = 2", "(0,1]", "-3"]);
}

#[test]
fn slips_that_look_alike_in_a_cubic_are_told_apart_by_their_scale() {
    let attempt = after(&start("x^3-4x+2", WHOLE_LINE), &["3x^2-4"]);
    let slips = [
        ("x/3", Slip::Quotient),
        ("-x/3", Slip::Quotient),
        ("6x", Slip::Derivative),
    ];
    assert_slips(&attempt, &slips);
    assert!(attempt.answer("4x-2").sentence.contains("constant term"));
    assert!(attempt.answer("7x/3-2").sentence.contains("of x"));
}
