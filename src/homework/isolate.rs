//! The last stage: an interval around each of the roots that were counted, in any order.

use super::attempt::{Accepted, Attempt, Question, Stage};
use super::input;
use super::slip::{Mistake, Slip};
use crate::notation::{self, Style};
use crate::number::Rational;
use crate::real::{Interval, Real};
use crate::roots::Root;

pub fn question(attempt: &Attempt) -> Question {
    let count = attempt.roots_in(&attempt.interval).len();
    let task = if count == 1 {
        "Type an interval, as (a, b] or a..b, that holds this root of p and no other."
    } else {
        "Type an interval, as (a, b] or a..b, that holds just one root of p. Take the roots in \
         any order."
    };
    Question {
        label: format!("Root {} of {count} is in:", attempt.isolated.len() + 1),
        task: task.to_owned(),
        stage: Stage::Isolate,
    }
}

pub fn judge(attempt: &Attempt, text: &str) -> Result<Accepted, Mistake> {
    let given = input::interval(text, &attempt.members[0].variable)?;
    let root = only_root(attempt, &given)?;
    if !attempt.interval.contains(&root.value) {
        return Err(Slip::NotCounted.because(format!(
            "That holds one root, but it is not one of those counted in {}.",
            attempt.interval_name()
        )));
    }
    if is_isolated(attempt, root) {
        return Err(Slip::AlreadyIsolated
            .because("That holds a root which you have isolated already. Look for another."));
    }
    let mut sentence = match given.single_point() {
        Some(_) => "Right. That is the root itself.".to_owned(),
        None => "Right. That holds exactly one root.".to_owned(),
    };
    if root.multiplicity > 1 {
        sentence += &format!(" It is repeated, with multiplicity {}.", root.multiplicity);
    }
    let is_earlier = |other: &&Root| other.value < root.value && is_isolated(attempt, other);
    let position = attempt.roots.iter().filter(is_earlier).count();
    let mut attempt = attempt.clone();
    attempt.isolated.insert(position, given);
    Ok(Accepted { attempt, sentence })
}

fn only_root<'a>(attempt: &'a Attempt, given: &Interval) -> Result<&'a Root, Mistake> {
    let roots = attempt.roots_in(given);
    match roots[..] {
        [root] => Ok(root),
        [] if given.single_point().is_some() => {
            Err(Slip::NoRoot.because("That number is not a root. Type an interval around one."))
        }
        [] if !attempt.roots_in(&given.closure()).is_empty() => Err(Slip::NoRoot
            .because("That holds no root: a round bracket leaves its end out. Check p there.")),
        [] => Err(Slip::NoRoot.because("That holds no root of p. Look for where V falls.")),
        _ => {
            let is_counted = |root: &&Root| attempt.interval.contains(&root.value);
            let advice = if roots.iter().all(is_counted) {
                "Split it, and see in which part V falls.".to_owned()
            } else {
                format!("Keep within {}.", attempt.interval_name())
            };
            let count = roots.len();
            Err(Slip::SeveralRoots.because(format!("That holds {count} roots of p. {advice}")))
        }
    }
}

fn is_isolated(attempt: &Attempt, root: &Root) -> bool {
    let holds_it = |interval: &Interval| interval.contains(&root.value);
    attempt.isolated.iter().any(holds_it)
}

/// Returns the hints for the lowest root that is left.
pub fn ladder(attempt: &Attempt) -> Vec<String> {
    let mut counted = attempt.roots_in(&attempt.interval).into_iter();
    let root = counted
        .find(|root| !is_isolated(attempt, root))
        .expect("a root is left while one is asked for");
    let mut width = Rational::ratio(1, 1);
    while attempt.roots_in(&cell(&root.value, &width)).len() > 1 {
        width = width.over(2);
    }
    let answer = cell(&root.value, &width);
    let method = if !width.is_one() {
        "The lowest root left is less than 1 from another. Halve the step until V tells them apart."
    } else if root.multiplicity.is_multiple_of(2) {
        "The lowest root left is repeated, and p keeps its sign across it. V still falls there."
    } else {
        "p changes sign at the lowest root left. Try whole numbers, from left to right."
    };
    let lower = notation::point(answer.lower.point(), Style::Fraction);
    vec![
        "Work out V at points in between. Where V(a) − V(b) is 1, (a, b] holds exactly one root."
            .to_owned(),
        method.to_owned(),
        format!("Take {lower} as the lower end, and look a little to its right."),
        format!("{} holds just that root.", notation::interval(&answer)),
    ]
}

/// Returns the interval (a, b] that holds x, where a and b are neighbouring multiples of `width`.
fn cell(x: &Real, width: &Rational) -> Interval {
    let mut upper = &Rational::from(x.in_steps(width)) * width;
    if Real::from(upper.clone()) < *x {
        upper = &upper + width;
    }
    let lower = &upper - width;
    Interval::half_open(lower.into(), upper.into())
}
