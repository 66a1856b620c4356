//! The number V of sign changes at an end of the interval.

use super::attempt::{Accepted, Attempt, Question, Side, Stage};
use super::slip::{Mistake, Slip};
use super::{input, signs};
use crate::number::{Sign, variations};

pub fn question(attempt: &Attempt, side: Side) -> Question {
    let row = signs::row(&signs::right_signs(attempt, side));
    Question {
        label: format!("{} =", name(attempt, side)),
        task: format!("Type how many times the sign changes along {row}."),
        stage: Stage::Signs,
    }
}

/// Names V at an end, as in `V(2)`.
pub fn name(attempt: &Attempt, side: Side) -> String {
    format!("V({})", attempt.column_name(side))
}

pub fn judge(attempt: &Attempt, side: Side, text: &str) -> Result<Accepted, Mistake> {
    let given = input::whole_number(text)?;
    let signs = signs::right_signs(attempt, side);
    let right = variations(signs.iter().copied());
    if given != right as i64 {
        return Err(diagnose(&signs, given, right as i64));
    }
    let mut attempt = attempt.clone();
    attempt.columns[side as usize].variations = Some(right);
    Ok(Accepted {
        attempt,
        sentence: "Right.".to_owned(),
    })
}

fn diagnose(signs: &[Sign], given: i64, right: i64) -> Mistake {
    let pairs = |is_counted: fn(Sign, Sign) -> bool| {
        let counted = signs.windows(2).filter(|pair| is_counted(pair[0], pair[1]));
        counted.count() as i64
    };
    if given > right && given <= pairs(|a, b| a != b) {
        return Slip::ZeroAsChange.because(
            "It looks like a zero counted as a change. Strike out the zeros before you count.",
        );
    }
    if given < right && given >= pairs(Sign::opposes) {
        return Slip::ChangeAcrossZero.because(
            "It looks like a change missed across a zero. Strike out the zeros before you count.",
        );
    }
    Slip::Variations
        .because("Count again: V is the number of neighbouring pairs whose signs are opposite.")
}

pub fn ladder(attempt: &Attempt, side: Side) -> Vec<String> {
    let mut signs = signs::right_signs(attempt, side);
    signs.retain(|sign| !sign.is_zero());
    let runs: Vec<String> = signs.chunk_by(Sign::eq).map(signs::row).collect();
    vec![
        "Strike out any zeros. Then count each step from + to −, and each from − to +.".to_owned(),
        format!(
            "With no zeros, and a bar at each change, the signs are {}.",
            runs.join(" | ")
        ),
        format!("{} = {}.", name(attempt, side), variations(signs)),
    ]
}
