//! The words for what is wrong with a chain that the user gave.

use crate::chain::check::{Departure, Fault, Slip};
use crate::notation::{self, Labels, Style, member_name};
use crate::number::Sign;
use crate::polynomial::Name;
use crate::real::{Interval, Real};
use crate::report::text::{Text, math, text};

/// States in a clause the part of the definition that a fault breaks.
pub fn broken_rule(fault: &Fault) -> Text {
    match fault {
        Fault::WrongStart => text! { "the chain must start with " ["p"] },
        Fault::AtRoot { .. } => text! {
            "at a root of " ["p₀"] ", " ["p₁"] " must have the sign of " ["p₀′"] ", and not be 0"
        },
        Fault::AtInnerZero { member, .. } => text! {
            "where " [member_name(*member)] " is 0, its neighbours must have opposite signs"
        },
        Fault::LastVanishes { .. } => text! { "the last member must have no zero" },
    }
}

/// Says which property fails and where, for a chain of `length` members that was checked on
/// `interval`.
pub fn fault_sentence(fault: &Fault, variable: &Name, interval: &Interval, length: usize) -> Text {
    let place = |x| fault_place(x, variable, interval);
    match fault {
        Fault::WrongStart => text! {
            "It must start with " ["p"] ", up to a constant and to repeated factors, and " ["p₀"]
            " does not."
        },
        Fault::AtRoot { x, second, slope } => text! {
            "Property 1 fails: at each root of " ["p₀"] ", " ["p₁"] " must have the sign of "
            ["p₀′"] ", and not be 0. At " (place(x)) ", " (signs_at_root(*slope, *second)) "."
        },
        Fault::AtInnerZero {
            member,
            x,
            neighbours,
        } => {
            let [before, own, after] = [member - 1, *member, member + 1].map(member_name);
            let [sign_before, sign_after] = neighbours.map(sign_word);
            text! {
                "Property 2 fails: where an inner member is 0, its neighbours must have opposite "
                "signs. At " (place(x)) ", " [own] " is 0, but " [before] " is {sign_before} and "
                [after] " is {sign_after}."
            }
        }
        Fault::LastVanishes { x } => text! {
            "Property 3 fails: the last member must have no zero, but " [member_name(length - 1)]
            " is 0 at " (place(x)) "."
        },
    }
}

fn fault_place(x: &Real, variable: &Name, interval: &Interval) -> Text {
    let labels = Labels::among(interval.finite_ends().chain([x]));
    let mut place = math(labels.equation(&notation::name(variable), x));
    if !interval.contains(x) {
        place += text! { " (an end that is left out, but where " ["V"] " is read)" };
    }
    place
}

fn signs_at_root(slope: Sign, second: Option<Sign>) -> Text {
    if slope.is_zero() {
        return text! {
            ["p₀′"] " is 0. That is a multiple root: divide every member by " ["gcd(p, p′)"]
        };
    }
    match second {
        None => text! { "there is no " ["p₁"] },
        Some(second) => {
            text! { ["p₀′"] " is " (sign_word(slope)) " and " ["p₁"] " is " (sign_word(second)) }
        }
    }
}

fn sign_word(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "negative",
        Sign::Zero => "0",
        Sign::Positive => "positive",
    }
}

/// Names the first member that differs from the canonical chain, and the likely slip in it.
pub fn departure_sentence(departure: &Departure, variable: &Name) -> Text {
    text! {
        "The first member that differs from the canonical chain is " [member_name(departure.member)]
        ". " (slip_sentence(departure, variable))
    }
}

/// Says what the likely slip is, for a reader who knows already which member is meant.
pub fn slip_sentence(departure: &Departure, variable: &Name) -> Text {
    let number = |x: &Real| notation::point(&x.clone().into(), Style::Fraction);
    let is_remainder = departure.member >= 2;
    match &departure.slip {
        Slip::LostMinus if is_remainder => {
            text! { "It looks like a lost minus: each member is minus the remainder." }
        }
        Slip::LostMinus => text! { "Its sign is reversed." },
        Slip::NegativeFactor(factor) => text! {
            "It has a negative scale factor, " [number(factor)] ", perhaps from a lost minus. Only "
            "positive factors are allowed."
        },
        Slip::Coefficient {
            power,
            given,
            wanted,
        } => {
            let term = match power {
                0 => text! { "the constant term" },
                _ => text! { "the coefficient of " [notation::power(variable, *power)] },
            };
            text! {
                "It looks like one wrong coefficient: " (term) " is " [number(given)]
                ", and should be " [number(wanted)] "."
            }
        }
        Slip::Derivative => text! {
            "It is another derivative, but after " ["p′"] " the members are minus the remainders."
        },
        Slip::Quotient => {
            text! { "It is the quotient of the division, but the chain takes minus the remainder." }
        }
        Slip::Surplus => text! { "The canonical chain has ended before it." },
        Slip::Other if is_remainder => {
            text! { "It differs in more than one place, so do that step again." }
        }
        Slip::Other => text! { "A chain starts with " ["p"] " and its derivative." },
    }
}
