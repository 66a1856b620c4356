//! How many roots, or rates of return, an interval of the real line holds.

use super::text::{Text, text};
use crate::notation::{self, counted};
use crate::real::Interval;
use crate::roots::Count;

/// Writes a sentence such as "p has 2 real roots in (0, 1]."
pub fn count_sentence(count: Count, interval: &Interval) -> Text {
    let roots = notation::root_count(count);
    if interval.is_whole_line() {
        text! { ["p"] " has {roots}." }
    } else {
        text! { ["p"] " has {roots} in " [notation::interval(interval)] "." }
    }
}

/// Says how many internal rates of return an interval holds, and what follows from that.
pub fn rate_sentence(count: Count, interval: &Interval) -> Text {
    let has_every_rate =
        *interval.lower.point() == (-1).into() && interval.upper.point().finite().is_none();
    let place = if has_every_rate {
        Text::default()
    } else {
        text! { " in " [notation::interval(interval)] }
    };
    let there = if has_every_rate { "" } else { " there" };
    match count.distinct {
        0 => text! {
            "There is no internal rate of return" (place)
            ": the net present value is never 0{there}."
        },
        1 => text! { "There is exactly one internal rate of return" (place) "." },
        several => text! {
            "There are {several} internal rates of return" (place) ", so no one of them says "
            "whether the flows pay. Judge by the net present value at your own rate."
        },
    }
}

/// Writes a phrase such as "2 rates of return".
pub fn rate_summary(count: usize) -> String {
    match count {
        0 => "no rate of return".to_owned(),
        _ => format!("{} of return", counted(count, "rate")),
    }
}
