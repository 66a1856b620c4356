//! What is too large to do by hand. Each limit is checked before the work that it guards.

use super::slip::Mistake;
use crate::notation::leading_bytes;
use crate::notation::vocabulary::{self, Function};
use crate::polynomial::Polynomial;
use crate::polynomial::constant::Field;
use crate::real::{Interval, Real};

const HIGHEST_DEGREE: usize = 12;
const MOST_MEMBERS: usize = 9;

/// This bounds each coefficient in the integer form of the chain. It allows all of twelve digits.
const COEFFICIENT_BITS: u64 = 40;

/// This bounds all the coefficients of a polynomial together, and the length of a single number.
const TOTAL_BITS: u64 = 4_000;

const LONGEST_ANSWER: usize = 1_000;

/// An exponent in an answer has this many digits at most.
const DEGREE_DIGITS: usize = 2;

/// Reading an answer may take about this many word operations.
const READING_WORK: u64 = 2_000_000;

/// Says why a problem is not one to do by hand, if it is not.
pub fn check_problem(p: &Polynomial, interval: &Interval) -> Result<(), String> {
    let degree = p.degree();
    if degree == 0 {
        return Err("p is a constant, so it has no roots and no chain to build.".to_owned());
    }
    if degree > HIGHEST_DEGREE {
        return Err(format!(
            "p has degree {degree}, which is too high to do by hand. The limit is {HIGHEST_DEGREE}."
        ));
    }
    if interval.lower.point() == interval.upper.point() {
        return Err("The interval's ends are equal, so there is nothing to count.".to_owned());
    }
    if interval.finite_ends().any(is_too_long) {
        return Err("An end of the interval has too many digits to work with by hand.".to_owned());
    }
    check_chain(p)
}

/// Builds the chain until it ends or passes a limit.
fn check_chain(p: &Polynomial) -> Result<(), String> {
    let mut chain = Vec::new();
    let mut next = Some(p.clone());
    while let Some(member) = next {
        if member.body.height() > COEFFICIENT_BITS || member.total_bits() > TOTAL_BITS {
            return Err("The numbers in this chain are too long to do by hand.".to_owned());
        }
        if chain.len() == MOST_MEMBERS {
            return Err(format!(
                "This chain has over {MOST_MEMBERS} members, which is too long to do by hand."
            ));
        }
        chain.push(member.integer_form());
        next = super::members::next_member(&chain).map(|member| member.integer_form());
    }
    Ok(())
}

pub fn check_text(text: &str) -> Result<(), Mistake> {
    if text.len() > LONGEST_ANSWER || has_high_degree(text) {
        return Err(too_large());
    }
    Ok(())
}

/// Looks for a long exponent, or a long degree of a family as in `wilkinson(3000)`. The reader's
/// ration does not cover building a family, or solving an inequality that gives an interval.
fn has_high_degree(text: &str) -> bool {
    let starts_long = |rest: &str| {
        let rest = rest.trim_start_matches([' ', '(', '[', '{']);
        leading_bytes(rest, u8::is_ascii_digit) > DEGREE_DIGITS
    };
    let is_family = |word: &str| matches!(vocabulary::function(word), Some(Function::Family(_)));
    let has_long_exponent = text.split('^').skip(1).any(starts_long);
    let has_long_family = text.match_indices(['(', '[']).any(|(at, _)| {
        let word = text[..at].rsplit(|c: char| !c.is_alphabetic()).next();
        word.is_some_and(is_family) && starts_long(&text[at..])
    });
    has_long_exponent || has_long_family
}

pub fn check_member(member: &Polynomial) -> Result<(), Mistake> {
    if member.degree() > 2 * HIGHEST_DEGREE || member.total_bits() > TOTAL_BITS {
        return Err(too_large());
    }
    Ok(())
}

/// Refuses a member whose numbers cannot be used with those of the others, such as e with π.
pub fn check_constants(members: &[Polynomial], given: &Polynomial) -> Result<(), Mistake> {
    let mut coefficients = Vec::new();
    for member in members.iter().chain([given]) {
        coefficients.extend((0..=member.degree()).map(|power| member.coefficient(power)));
    }
    match Field::of(&coefficients) {
        Ok(_) => Ok(()),
        Err(why) => Err(Mistake::unread(format!("Not read: {why}."))),
    }
}

pub fn check_interval(interval: &Interval) -> Result<(), Mistake> {
    if interval.finite_ends().any(is_too_long) {
        return Err(too_large());
    }
    Ok(())
}

/// Runs the reader, and stops it if the text stands for something huge.
pub fn rationed<T>(read: impl FnOnce() -> T) -> Result<T, Mistake> {
    let mut allowance = READING_WORK;
    crate::task::rationed(&mut allowance, || Ok(read())).ok_or_else(too_large)
}

fn is_too_long(x: &Real) -> bool {
    x.rational().is_some_and(|x| x.bits() > TOTAL_BITS)
}

fn too_large() -> Mistake {
    Mistake::unread("That is far larger than anything this problem needs.")
}
