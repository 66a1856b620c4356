//! The first stage: each member of the chain, and where the chain ends.

use super::attempt::{Accepted, Attempt, Question, Stage};
use super::input::{self, MemberAnswer};
use super::limits;
use super::slip::{Mistake, Slip};
use crate::chain::check::{self, Likeness};
use crate::notation::{self, member_name};
use crate::number::Ring;
use crate::polynomial::Polynomial;
use crate::report::division::LongDivision;
use crate::report::document::tableau::Tableau;

/// The long division that gives the current member, as far as hints have shown it.
#[derive(Clone)]
pub struct HintedDivision {
    pub title: String,
    /// This is the whole division, with the lines and the terms that are not shown yet.
    pub tableau: Tableau,
    /// This many products and remainders are shown. With none, the division is only set up.
    pub lines: usize,
}

/// Returns the member that follows these at their own scale, or `None` if the chain has ended.
pub fn next_member(members: &[Polynomial]) -> Option<Polynomial> {
    match members {
        [] => None,
        [p] => Polynomial::scaled(&p.scale, p.body.derivative(), p.variable.clone()),
        [.., divisor] if divisor.degree() == 0 => None,
        [.., dividend, divisor] => dividend.minus_remainder(divisor),
    }
}

pub fn question(attempt: &Attempt) -> Question {
    let task = if attempt.members.len() == 1 {
        "Type the derivative of p. Any positive multiple of it will do.".to_owned()
    } else {
        let division = division_name(attempt);
        format!(
            "Type minus the remainder of {division}, or any positive multiple. If the chain has \
             ended, type end."
        )
    };
    Question {
        label: format!("{} =", member_name(attempt.members.len())),
        task,
        stage: Stage::Chain,
    }
}

pub fn judge(attempt: &Attempt, text: &str) -> Result<Accepted, Mistake> {
    let answer = input::member(text, &attempt.members[0].variable)?;
    match (answer, next_member(&attempt.members)) {
        (MemberAnswer::Member(given), Some(right)) => judge_member(attempt, given, &right),
        (MemberAnswer::Member(_), None) => Err(past_the_end(attempt)),
        (MemberAnswer::Zero | MemberAnswer::End, None) => Ok(end_in_full(attempt)),
        (_, Some(_)) if attempt.members.len() == 1 => Err(Slip::StoppedTooSoon
            .because("It is too soon to stop: the derivative of p always comes next.")),
        (MemberAnswer::Zero, Some(_)) => Err(Slip::StoppedTooSoon.because(format!(
            "The remainder of {} is not 0. Do that division again.",
            division_name(attempt)
        ))),
        (MemberAnswer::End, Some(_)) => end_early(attempt),
    }
}

fn judge_member(
    attempt: &Attempt,
    given: Polynomial,
    right: &Polynomial,
) -> Result<Accepted, Mistake> {
    limits::check_constants(&attempt.members, &given)?;
    if !given.body.is_like(&right.body) {
        return Err(diagnose(attempt, &given, right));
    }
    let sentence = if given == *right {
        "Right."
    } else {
        "Right. A positive factor changes no sign, so the chain goes on with your multiple."
    };
    let mut attempt = attempt.clone();
    attempt.members.push(given);
    Ok(Accepted {
        attempt,
        sentence: sentence.to_owned(),
    })
}

fn diagnose(attempt: &Attempt, given: &Polynomial, right: &Polynomial) -> Mistake {
    let is_derivative = attempt.members.len() == 1;
    if given.body.is_like(&right.body.negated()) {
        return if is_derivative {
            Slip::NegatedDerivative
                .because("The sign is reversed. Only remainders change sign, not the derivative.")
        } else {
            Slip::LostMinus.because(
                "That looks like a lost minus: take minus the remainder, and scale only by \
                 positive numbers.",
            )
        };
    }
    let last = last_name(attempt);
    match known_slip(attempt, given) {
        Some(check::Slip::Derivative) => Slip::Derivative.because(format!(
            "That is a multiple of {last}′. After p₁, each member is minus a remainder, not a \
             derivative or a quotient."
        )),
        Some(check::Slip::Quotient) => Slip::Quotient
            .because("That comes from the quotient. The chain takes minus the remainder."),
        _ if !is_derivative && given.degree() >= attempt.last_member().degree() => {
            Slip::UnfinishedDivision.because(format!(
                "The division is not finished: a remainder has a lower degree than the divisor, \
                 {last}."
            ))
        }
        Some(check::Slip::Coefficient { power, .. }) => {
            let term = match power {
                0 => "constant term".to_owned(),
                _ => format!("coefficient of {}", notation::power(&given.variable, power)),
            };
            Slip::Coefficient.because(format!("It looks like one slip: check the {term}."))
        }
        _ if is_derivative => Slip::Member
            .because("That is not a positive multiple of the derivative. Go term by term."),
        _ => Slip::Member.because(format!(
            "That is not minus the remainder at any positive scale. Do {} again.",
            division_name(attempt)
        )),
    }
}

/// Returns the slip that `check` finds in the chain with `given` as its next member.
fn known_slip(attempt: &Attempt, given: &Polynomial) -> Option<check::Slip> {
    let mut members = attempt.members.clone();
    members.push(given.clone());
    match members[0].compare_chain(&members) {
        Ok(Likeness::Departs(departure)) => Some(departure.slip),
        _ => None,
    }
}

fn past_the_end(attempt: &Attempt) -> Mistake {
    let division = division_name(attempt);
    Slip::PastTheEnd.because(format!(
        "That is a member too many. Look again at what {division} leaves."
    ))
}

fn end_in_full(attempt: &Attempt) -> Accepted {
    let last = last_name(attempt);
    let sentence = if attempt.last_member().degree() == 0 {
        format!("Right. The chain ends at the constant {last}, so p has no repeated root.")
    } else {
        format!(
            "Right. {last} is a multiple of gcd(p, p′), so its zeros are p’s repeated roots. V \
             counts each root only once."
        )
    };
    complete(attempt, sentence)
}

/// Judges a stop before the remainder is 0. Sturm's theorem needs only that the last member has
/// no zero between the ends or at them.
fn end_early(attempt: &Attempt) -> Result<Accepted, Mistake> {
    let last = last_name(attempt);
    let zeros = attempt.last_member().real_roots();
    let closure = attempt.interval.closure();
    if zeros.iter().any(|zero| closure.contains(&zero.value)) {
        return Err(Slip::StoppedTooSoon.because(format!(
            "It is too soon to stop: {last} has a real zero, and {} leaves a remainder.",
            division_name(attempt)
        )));
    }
    let reason = if zeros.is_empty() {
        "no real zero"
    } else {
        "no zero in the interval or at its ends"
    };
    let sentence = format!("Right. {last} has {reason}, so the chain may stop there.");
    Ok(complete(attempt, sentence))
}

fn complete(attempt: &Attempt, sentence: String) -> Accepted {
    let mut attempt = attempt.clone();
    attempt.is_chain_complete = true;
    Accepted { attempt, sentence }
}

/// Returns the hints. In a division the first sets it up, and each later one shows one more line.
pub fn ladder(attempt: &Attempt) -> Vec<String> {
    let last = last_name(attempt);
    let mut ladder = Vec::new();
    if attempt.members.len() == 1 {
        let x = notation::name(&attempt.members[0].variable);
        ladder.push(format!(
            "Differentiate term by term: c·{x}ⁿ gives n·c·{x}ⁿ⁻¹, and a constant term drops out."
        ));
    } else if attempt.last_member().degree() == 0 {
        ladder.push(format!(
            "{last} is a constant. What is left over when you divide by a constant?"
        ));
    } else {
        ladder.push(format!(
            "Set out {}. What times {last} cancels the leading term?",
            division_name(attempt)
        ));
    }
    if let Some(division) = division(attempt) {
        ladder.extend(division_hints(&division, &last));
    }
    ladder.push(match next_member(&attempt.members) {
        Some(right) => {
            let name = member_name(attempt.members.len());
            let member = notation::polynomial(&right.integer_form());
            format!("{name} = {member}, or any positive multiple of that.")
        }
        None => format!("The remainder is 0, so {last} is the last member. Type end."),
    });
    ladder
}

/// Gives each product and each remainder a sentence. On a small screen the division leaves it only
/// one row.
fn division_hints(division: &LongDivision, divisor: &str) -> Vec<String> {
    let mut hints = Vec::new();
    for (index, step) in division.steps.iter().enumerate() {
        let term = notation::polynomial(&step.term);
        hints.push(format!("Multiply {divisor} by {term}, and subtract."));
        hints.push(if step.remainder.is_none() {
            "Nothing is left. What does that mean for the chain?".to_owned()
        } else if index + 1 < division.steps.len() {
            format!("The degree is not yet below that of {divisor}, so divide again.")
        } else {
            format!("The degree is below that of {divisor}. Now change the sign.")
        });
    }
    hints
}

pub fn hinted_division(attempt: &Attempt) -> Option<HintedDivision> {
    let lines = attempt.rungs_shown.checked_sub(1)?;
    let division = division(attempt)?;
    Some(HintedDivision {
        title: division_name(attempt),
        tableau: division.tableau(&last_name(attempt)),
        lines: lines.min(2 * division.steps.len()),
    })
}

/// Returns the division of the last two members, if there is one that is worth setting out.
fn division(attempt: &Attempt) -> Option<LongDivision> {
    let [dividend, divisor] = attempt.members.last_chunk()?;
    if divisor.degree() == 0 {
        return None;
    }
    LongDivision::new(dividend, divisor).ok()
}

fn last_name(attempt: &Attempt) -> String {
    member_name(attempt.members.len() - 1)
}

/// Names the division of the last two members. There must be two.
fn division_name(attempt: &Attempt) -> String {
    let dividend = member_name(attempt.members.len() - 2);
    format!("{dividend} ÷ {}", last_name(attempt))
}
