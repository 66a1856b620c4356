//! The signs of the members at an end of the interval.
//!
//! At a multiple root every member is 0, so the signs are read just to its right. V has the same
//! value there as the reduced chain has at the root, and V(a) − V(b) still counts in (a, b].

use super::attempt::{Accepted, Attempt, Question, Side, Stage};
use super::input;
use super::slip::{Mistake, Slip};
use crate::notation::{self, counted, member_name};
use crate::number::Sign;
use crate::polynomial::Polynomial;
use crate::real::Point;

pub fn question(attempt: &Attempt, side: Side) -> Question {
    let end = &attempt.column(side).name;
    let last = member_name(attempt.members.len() - 1);
    let task = if attempt.is_multiple_root(side) {
        format!(
            "All are 0 at the repeated root {end}. Type their signs just to its right, or divide \
             all by {last} first."
        )
    } else {
        format!("Type the signs of p₀ to {last} at {end}, in order: +, - or 0 for each.")
    };
    Question {
        label: format!("Signs at {}:", attempt.column_name(side)),
        task,
        stage: Stage::Signs,
    }
}

pub fn right_signs(attempt: &Attempt, side: Side) -> Vec<Sign> {
    let point = attempt.point(side);
    let is_multiple_root = attempt.is_multiple_root(side);
    let sign = |member: &Polynomial| {
        if is_multiple_root {
            point.sign_beside(&member.body, Sign::Positive)
        } else {
            point.sign_of(&member.body)
        }
    };
    attempt.members.iter().map(sign).collect()
}

/// Returns the signs at an end of the members divided by the last one, which divides them all.
fn reduced_signs(attempt: &Attempt, side: Side) -> Vec<Sign> {
    let divisor = attempt.last_member();
    let quotients = attempt.members.iter().filter_map(|m| m.quotient(divisor));
    quotients
        .map(|quotient| attempt.point(side).sign_of(&quotient.body))
        .collect()
}

pub fn judge(attempt: &Attempt, side: Side, text: &str) -> Result<Accepted, Mistake> {
    let given = input::signs(text)?;
    let right = right_signs(attempt, side);
    let end = &attempt.column(side).name;
    let is_multiple_root = attempt.is_multiple_root(side);
    let sentence = if given == right && is_multiple_root {
        format!("Right. V is read just to the right of {end}, where it has passed that root.")
    } else if given == right && right[0].is_zero() {
        format!("Right. p is 0 there, so {end} is itself a root. Keep that in mind for the count.")
    } else if given == right {
        "Right.".to_owned()
    } else if is_multiple_root && given == reduced_signs(attempt, side) {
        format!("Right, for the reduced chain. The signs just right of {end} give the same V.")
    } else {
        return Err(diagnose(attempt, side, &given, &right));
    };
    let mut attempt = attempt.clone();
    attempt.columns[side as usize].signs = Some(right);
    Ok(Accepted { attempt, sentence })
}

fn diagnose(attempt: &Attempt, side: Side, given: &[Sign], right: &[Sign]) -> Mistake {
    if given.len() != right.len() {
        return Slip::NumberOfSigns.because(format!(
            "You gave {}, but the chain has {} members, counting p itself.",
            counted(given.len(), "sign"),
            right.len()
        ));
    }
    if attempt.is_multiple_root(side) && given.iter().all(|sign| sign.is_zero()) {
        let end = &attempt.column(side).name;
        return Slip::AllVanish.because(format!(
            "They are all 0 at {end} itself, which tells nothing. Take a point just to its right."
        ));
    }
    let wrong: Vec<usize> = (0..right.len()).filter(|&i| given[i] != right[i]).collect();
    let first = wrong[0];
    let member = &attempt.members[first];
    let name = member_name(first);
    let others = match wrong.len() - 1 {
        0 => String::new(),
        1 => " One later sign is wrong too.".to_owned(),
        more => format!(" {more} later signs are wrong too."),
    };
    let is_leading_sign = given[first] == member.body.leading_sign();
    if *attempt.point(side) == Point::NegativeInfinity && is_leading_sign {
        return Slip::OddDegree.because(format!(
            "{name} has odd degree, and an odd power is negative towards −∞.{others}"
        ));
    }
    let place = attempt.column_name(side);
    Slip::Sign.because(format!("The sign of {name} at {place} is wrong.{others}"))
}

pub fn ladder(attempt: &Attempt, side: Side) -> Vec<String> {
    let end = &attempt.column(side).name;
    let x = notation::name(&attempt.members[0].variable);
    let mut ladder = vec![match attempt.point(side) {
        Point::NegativeInfinity => {
            "Only the leading term matters. Take its coefficient’s sign, and reverse it if the \
             degree is odd."
                .to_owned()
        }
        Point::PositiveInfinity => {
            "Only the leading term matters. Take the sign of its coefficient.".to_owned()
        }
        Point::Finite(_) if attempt.is_multiple_root(side) => format!(
            "Just right of {end}, a member has the sign of its first derivative that is not 0 \
             there."
        ),
        Point::Finite(_) => format!("Put {x} = {end} into each member, and keep only the sign."),
    }];
    let right = right_signs(attempt, side);
    for (index, &sign) in right[..right.len() - 1].iter().enumerate() {
        ladder.push(member_hint(attempt, side, index, sign));
    }
    let place = attempt.column_name(side);
    ladder.push(format!("The signs at {place} are {}.", row(&right)));
    ladder
}

/// Works out the sign of one member.
fn member_hint(attempt: &Attempt, side: Side, index: usize, sign: Sign) -> String {
    let member = &attempt.members[index];
    let name = member_name(index);
    let place = attempt.column_name(side);
    let word = match sign {
        Sign::Negative => "negative",
        Sign::Zero => "0",
        Sign::Positive => "positive",
    };
    let next = member_name(index + 1);
    let point = attempt.point(side);
    if point.finite().is_none() {
        let degree = member.degree();
        let power = notation::power(&member.variable, degree);
        let term = notation::sum([notation::Term::new(&member.coefficient(degree), power)]);
        return format!("{name} leads with {term}, so it is {word} at {place}. Now do {next}.");
    }
    match point.rational() {
        Some(x) if !attempt.is_multiple_root(side) => {
            let value = notation::constant(&member.value(x), notation::Style::Fraction);
            format!("{name}({place}) = {value}. Now do {next}.")
        }
        _ => format!("{name} is {word} at {place}. Now do {next}."),
    }
}

/// Writes signs as in `+ − 0`.
pub fn row(signs: &[Sign]) -> String {
    let symbol = |sign: &Sign| match sign {
        Sign::Negative => "−",
        Sign::Zero => "0",
        Sign::Positive => "+",
    };
    signs.iter().map(symbol).collect::<Vec<_>>().join(" ")
}
