//! Particular answers to particular problems, and what the tutor makes of each.

mod scripted;

use super::slip::Slip;
use super::{Attempt, HintedDivision, Reply, Verdict};
use crate::notation;
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::testing::poly;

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
