//! The number of distinct roots, from V at the two ends.
//!
//! V(a) − V(b) counts the roots in (a, b]. So a root at a closed lower end is added, and one at an
//! open upper end is taken away.

use super::attempt::{Accepted, Attempt, Question, Side, Stage};
use super::slip::{Mistake, Slip};
use super::{input, variations};
use crate::notation::{agreeing, counted};
use crate::roots::Count;

pub fn question(attempt: &Attempt) -> Question {
    let task = if has_root_at_an_end(attempt) {
        "Type the number of distinct roots. An end is a root, and V counts those in (a, b]: with \
         b, without a."
    } else {
        "Use V at the two ends, and type the number of distinct real roots between them."
    };
    Question {
        label: format!("Roots in {}:", attempt.interval_name()),
        task: task.to_owned(),
        stage: Stage::Count,
    }
}

pub fn judge(attempt: &Attempt, text: &str) -> Result<Accepted, Mistake> {
    let given = input::whole_number(text)?;
    let count = right_count(attempt);
    if given != count.distinct as i64 {
        return Err(diagnose(attempt, given, count));
    }
    let mut sentence = format!("Right. {}", working(attempt));
    if count.with_multiplicity > count.distinct {
        sentence += " A repeated root counts once.";
    }
    let mut attempt = attempt.clone();
    attempt.count = Some(count.distinct);
    Ok(Accepted { attempt, sentence })
}

fn diagnose(attempt: &Attempt, given: i64, count: Count) -> Mistake {
    let [lower, upper] = variations_at_ends(attempt).map(|v| v as i64);
    if given < 0 && (given == upper - lower || given == -(count.distinct as i64)) {
        return Slip::Reversed.because(
            "That is V(b) − V(a). V falls from left to right, so subtract the other way round.",
        );
    }
    // Each end that is a root may have been wrongly left out, or wrongly counted.
    let end_roots = Side::BOTH.map(|side| i64::from(attempt.root_at(side).is_some()));
    let inside = lower - upper - end_roots[1];
    if (inside..=inside + end_roots[0] + end_roots[1]).contains(&given) {
        return Slip::EndRoot.because(
            "Mind the root at an end. V(a) − V(b) counts in (a, b], so compare that with the \
             brackets here.",
        );
    }
    if given == count.with_multiplicity as i64 {
        return Slip::Multiplicity
            .because("That counts with multiplicity. V counts a repeated root only once.");
    }
    if upper > 0 && given == lower + upper {
        return Slip::Added
            .because("That is V(a) + V(b). The roots are counted by how far V falls.");
    }
    Slip::Count.because("That is not the count. See how far V falls from one end to the other.")
}

pub fn ladder(attempt: &Attempt) -> Vec<String> {
    let [lower, upper] = Side::BOTH.map(|side| variations::name(attempt, side));
    let mut ladder = vec![
        "Across the interval, V falls by one at each distinct root and changes nowhere else."
            .to_owned(),
        format!("Work out {lower} − {upper}."),
    ];
    for side in Side::BOTH {
        if attempt.root_at(side).is_none() {
            continue;
        }
        let end = &attempt.column(side).name;
        let advice = match (side, attempt.interval.ends()[side as usize].is_closed()) {
            (Side::Lower, true) => "leaves it out, but the interval has it, so add it",
            (Side::Lower, false) => "leaves it out, and so does the interval",
            (Side::Upper, true) => "counts it, and the interval has it too",
            (Side::Upper, false) => "counts it, but the interval leaves it out, so take it away",
        };
        ladder.push(format!("The end {end} is a root. The difference {advice}."));
    }
    ladder.push(working(attempt));
    ladder
}

/// Writes the sum that gives the count, and what it shows.
fn working(attempt: &Attempt) -> String {
    let [lower, upper] = variations_at_ends(attempt);
    let mut sum = format!("{lower} − {upper}");
    if attempt.root_at(Side::Lower).is_some() && attempt.interval.lower.is_closed() {
        sum += " + 1";
    }
    if attempt.root_at(Side::Upper).is_some() && !attempt.interval.upper.is_closed() {
        sum += " − 1";
    }
    let count = right_count(attempt).distinct;
    format!(
        "{sum} = {count}, so there {} {} in {}.",
        agreeing(count, "is", "are"),
        counted(count, "root"),
        attempt.interval_name()
    )
}

fn right_count(attempt: &Attempt) -> Count {
    Count::of(attempt.roots_in(&attempt.interval))
}

fn variations_at_ends(attempt: &Attempt) -> [usize; 2] {
    Side::BOTH.map(|side| attempt.column(side).variations.expect("V is asked first"))
}

fn has_root_at_an_end(attempt: &Attempt) -> bool {
    Side::BOTH
        .iter()
        .any(|&side| attempt.root_at(side).is_some())
}
