//! Statements and sets of numbers, in Unicode.

use super::polynomial::multivariate;
#[cfg(feature = "app")]
use super::terms::name;
use crate::number::Ring;
use crate::polynomial::{Constant, MultiPoly, Name};
#[cfg(feature = "app")]
use crate::real::{End, Interval, Point};
use crate::statement::{Logic, Ratio, Statement};

/// Holds the place of an absolute value while its terms are set out as those of a letter.
fn placeholder(index: usize) -> char {
    char::from_u32(0xe000 + index as u32).unwrap_or_default()
}

impl Statement {
    fn side_text(&self, ratio: &Ratio<MultiPoly>) -> String {
        let placeholders = (0..self.absolutes.len()).map(|index| Name::new(placeholder(index), ""));
        let letters: Vec<Name> = self
            .parameters
            .iter()
            .chain([&self.variable])
            .cloned()
            .chain(placeholders)
            .collect();
        let text = |p: &MultiPoly, scale: &Constant| {
            multivariate(
                std::slice::from_ref(p),
                scale,
                &letters,
                &self.constants,
                &self.variable,
            )
        };
        let scale = Constant::from(ratio.below.content()).reciprocal();
        let mut whole = text(&ratio.above, &scale);
        if ratio.below.constant().is_none() {
            let below = text(&ratio.below.over(&ratio.below.content().into()), &1.into());
            let is_one_power = |text: &str| {
                text.chars()
                    .filter(|c| c.is_alphabetic() || *c >= placeholder(0))
                    .count()
                    == 1
            };
            let above = if whole.contains([' ', '/']) {
                format!("({whole})")
            } else {
                whole
            };
            whole = if below.contains([' ', '·']) || !is_one_power(&below) {
                format!("{above}/({below})")
            } else {
                format!("{above}/{below}")
            };
        }
        for (index, inside) in self.absolutes.iter().enumerate() {
            if whole.contains(placeholder(index)) {
                whole = whole.replace(placeholder(index), &format!("|{}|", self.side_text(inside)));
            }
        }
        whole
    }

    pub(crate) fn comparison_text(&self, index: usize) -> String {
        let comparison = &self.comparisons[index];
        let [left, right] = comparison.sides.each_ref().map(|side| self.side_text(side));
        format!("{left} {} {right}", comparison.relation.symbol())
    }

    fn logic_text(&self, logic: &Logic) -> String {
        let part = |part: &Logic| match part {
            Logic::Compare(_) | Logic::Not(_) => self.logic_text(part),
            _ => format!("({})", self.logic_text(part)),
        };
        let joined = |parts: &[Logic], word| parts.iter().map(part).collect::<Vec<_>>().join(word);
        match logic {
            Logic::Compare(index) => self.comparison_text(*index),
            Logic::Not(inner) => format!("not ({})", self.logic_text(inner)),
            Logic::All(parts) => joined(parts, " and "),
            Logic::Any(parts) => joined(parts, " or "),
            Logic::Implies(parts) => joined(&parts[..], " implies "),
        }
    }

    /// Writes the statement with each side multiplied out, and a condition for any divisor that
    /// this has taken away.
    pub(crate) fn text(&self) -> String {
        let text = self.logic_text(&self.logic);
        let Some(hidden) = &self.hidden else {
            return text;
        };
        let divisor = self.side_text(&Ratio {
            above: hidden.clone(),
            below: MultiPoly::integer(1),
        });
        match self.logic {
            Logic::Any(_) | Logic::Implies(_) => format!("({text}) and {divisor} ≠ 0"),
            _ => format!("{text} and {divisor} ≠ 0"),
        }
    }
}

/// A statement is written in ASCII that parses back.
impl std::fmt::Display for Statement {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&super::to_ascii(&self.text()))
    }
}

/// An interval as a condition on a letter, such as `−2 < a ≤ 2`, or `None` for the whole line.
#[cfg(feature = "app")]
pub fn condition(
    letter: &Name,
    interval: &Interval,
    value: impl Fn(&Point) -> String,
) -> Option<String> {
    let less = |end: &End| if end.is_closed() { '≤' } else { '<' };
    let x = name(letter);
    let Interval { lower, upper } = interval;
    Some(match (lower.point(), upper.point()) {
        (Point::NegativeInfinity, Point::PositiveInfinity) => return None,
        (Point::NegativeInfinity, to) => format!("{x} {} {}", less(upper), value(to)),
        (from, Point::PositiveInfinity) => format!(
            "{x} {} {}",
            if lower.is_closed() { '≥' } else { '>' },
            value(from)
        ),
        (from, to) if from == to => format!("{x} = {}", value(from)),
        (from, to) => format!(
            "{} {} {x} {} {}",
            value(from),
            less(lower),
            less(upper),
            value(to)
        ),
    })
}
