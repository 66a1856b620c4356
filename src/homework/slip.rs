//! The kinds of slip that are told apart, and the tally of them.

use crate::notation::counted;

/// The summary names this many kinds of slip at most.
const MOST_NAMED: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    LostMinus,
    NegatedDerivative,
    Coefficient,
    Derivative,
    Quotient,
    UnfinishedDivision,
    Member,
    PastTheEnd,
    StoppedTooSoon,
    NumberOfSigns,
    Sign,
    OddDegree,
    AllVanish,
    ZeroAsChange,
    ChangeAcrossZero,
    Variations,
    Reversed,
    Added,
    EndRoot,
    Multiplicity,
    Count,
    SeveralRoots,
    NoRoot,
    AlreadyIsolated,
    NotCounted,
}

impl Slip {
    fn name(self) -> &'static str {
        match self {
            Self::LostMinus => "a lost minus",
            Self::NegatedDerivative => "a minus on p′",
            Self::Coefficient => "a wrong coefficient",
            Self::Derivative => "a derivative too many",
            Self::Quotient => "the quotient taken",
            Self::UnfinishedDivision => "an unfinished division",
            Self::Member => "a wrong member",
            Self::PastTheEnd => "going past the end",
            Self::StoppedTooSoon => "stopping too soon",
            Self::NumberOfSigns => "the number of signs",
            Self::Sign => "a wrong sign",
            Self::OddDegree => "an odd degree at −∞",
            Self::AllVanish => "signs at a multiple root",
            Self::ZeroAsChange => "a zero as a change",
            Self::ChangeAcrossZero => "a change across a zero",
            Self::Variations => "a wrong V",
            Self::Reversed => "V(b) − V(a)",
            Self::Added => "V(a) + V(b)",
            Self::EndRoot => "a root at an end",
            Self::Multiplicity => "a root counted again",
            Self::Count => "a wrong count",
            Self::SeveralRoots => "too wide an interval",
            Self::NoRoot => "an interval with no root",
            Self::AlreadyIsolated => "a root isolated twice",
            Self::NotCounted => "a root outside",
        }
    }

    pub fn because(self, sentence: impl Into<String>) -> Mistake {
        Mistake {
            slip: Some(self),
            sentence: sentence.into(),
        }
    }
}

/// Why an answer is not taken.
#[derive(Debug)]
pub struct Mistake {
    /// Text that could not be read is no slip, and is not tallied.
    pub slip: Option<Slip>,
    pub sentence: String,
}

impl Mistake {
    pub fn unread(sentence: impl Into<String>) -> Self {
        Self {
            slip: None,
            sentence: sentence.into(),
        }
    }
}

/// Writes a line such as "You took 1 hint and made 2 slips: a lost minus (×2)."
pub fn summary(slips: &[Slip], hints: usize) -> String {
    let tally = format!(
        "You took {} and made {}",
        counted(hints, "hint"),
        counted(slips.len(), "slip")
    );
    if slips.is_empty() {
        return format!("{tally}.");
    }
    let mut kinds: Vec<(Slip, usize)> = Vec::new();
    for &slip in slips {
        match kinds.iter_mut().find(|(kind, _)| *kind == slip) {
            Some((_, times)) => *times += 1,
            None => kinds.push((slip, 1)),
        }
    }
    kinds.sort_by_key(|&(_, times)| std::cmp::Reverse(times));
    let mut names = Vec::new();
    for &(kind, times) in kinds.iter().take(MOST_NAMED) {
        names.push(match times {
            1 => kind.name().to_owned(),
            _ => format!("{} (×{times})", kind.name()),
        });
    }
    if kinds.len() > MOST_NAMED {
        names.push("and more".to_owned());
    }
    format!("{tally}: {}.", names.join(", "))
}
