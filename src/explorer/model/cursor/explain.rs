//! Saying in words what is happening at the cursor.

use super::column::{AtCursor, Column};
use crate::chain::Chain;
use crate::evaluate::Estimate;
use crate::explorer::model::flaw::{Flaw, counts_up_to};
use crate::explorer::model::nearest;
use crate::explorer::screen::text::capitalised;
use crate::notation::{self, Style, counted, member_name};
use crate::number::{Sign, Wide};
use crate::real::{Point, Real};
use crate::roots::Root;

fn relation(sign: Sign) -> &'static str {
    if sign == Sign::Negative { "< 0" } else { "> 0" }
}

fn dive_hint(job: &AtCursor) -> &'static str {
    job.medium.hint("; z dives in")
}

fn gap(a: &Root, b: &Root) -> String {
    notation::estimate(Estimate::difference(&a.value, &b.value).abs(), 2)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    /// It only counts the roots beyond the cursor.
    Routine,
    Notable,
}

pub struct Explanation {
    pub text: String,
    /// The members whose signs make its point.
    pub members: Vec<usize>,
    pub weight: Weight,
}

impl Explanation {
    fn notable(text: String, members: Vec<usize>) -> Self {
        Self {
            text,
            members,
            weight: Weight::Notable,
        }
    }
}

/// `sides` are the signs just left and just right, if some member is 0 here.
pub fn explain(job: &AtCursor, signs: &Column, sides: Option<&[Column; 2]>) -> Explanation {
    let roots: &[Root] = job.roots.as_ref().map_or(&[], |roots| &roots[..]);
    if let Some((flaw, truth)) = &job.flaw {
        return of_flaw(job, flaw, truth, signs, sides);
    }
    let Some(x) = job.cursor.finite() else {
        let text = "At infinity each member has the sign of its leading term.";
        return Explanation::notable(text.to_owned(), Vec::new());
    };
    if signs.0[0].is_zero() {
        let index = nearest::nearest(roots, x);
        let mut text = at_root(job, signs, sides, index.map(|index| &roots[index]));
        if let Some(remark) = index.and_then(|index| neighbour(job, roots, index)) {
            text += &format!(" {remark}");
        }
        return Explanation::notable(text, (0..signs.0.len().min(2)).collect());
    }

    let inner = (1..signs.0.len() - 1).filter(|&index| signs.0[index].is_zero());
    let inner: Vec<usize> = inner.collect();
    if job.chain.is_some()
        && let Some(&first) = inner.first()
    {
        if first == 1
            && let Some(miss) = near_miss(job, roots, x)
        {
            return Explanation::notable(format!("{miss} V does not change."), Vec::new());
        }
        let text = at_inner_zero(signs, first, inner.len());
        return Explanation::notable(text, vec![first - 1, first, first + 1]);
    }

    let count = count_beyond(job, signs, roots, x);
    match in_column(job, roots, x).or_else(|| near_miss(job, roots, x)) {
        Some(close_by) => Explanation::notable(format!("{close_by} {count}"), Vec::new()),
        None => Explanation {
            text: count,
            members: Vec::new(),
            weight: Weight::Routine,
        },
    }
}

/// What V does here, beside what it should do.
fn of_flaw(
    job: &AtCursor,
    flaw: &Flaw,
    truth: &Chain,
    signs: &Column,
    sides: Option<&[Column; 2]>,
) -> Explanation {
    let (counted_by_v, roots) = counts_up_to(&job.cursor, &flaw.members, truth);
    let zeros = (0..signs.0.len()).filter(|&index| signs.0[index].is_zero());
    let members = zeros
        .flat_map(|index| index.saturating_sub(1)..(index + 2).min(signs.0.len()))
        .collect();
    let is_root = job.cursor.sign_of(truth.body(0)).is_zero();
    let [before, after] = sides.map_or([signs.variations(); 2], |sides| {
        sides.each_ref().map(Column::variations)
    });
    let wanted = before as i64 - i64::from(is_root);
    let (place, should) = if is_root {
        ("at this root", ", and should drop by one")
    } else {
        ("with no root here", "")
    };
    let count = format!(
        "Up to here V counts {}, and the true count is {roots}.",
        notation::rational(&counted_by_v.into(), Style::Fraction)
    );
    let (text, weight) = if after as i64 != wanted {
        let does = if before == after {
            format!("stays {before}")
        } else {
            format!("goes from {before} to {after}")
        };
        (
            format!("V {does} {place}{should}. The rule: {}.", flaw.cause),
            Weight::Notable,
        )
    } else if signs.variations() != after {
        let text = format!(
            "V is {} {place}, and should be {after}. The rule: {}.",
            signs.variations(),
            flaw.cause
        );
        (text, Weight::Notable)
    } else if flaw.miscounts {
        (count, Weight::Routine)
    } else {
        (
            format!(
                "Not a Sturm chain: {}. V happens to count correctly all the same.",
                flaw.cause
            ),
            Weight::Routine,
        )
    };
    Explanation {
        text,
        members,
        weight,
    }
}

fn at_root(
    job: &AtCursor,
    signs: &Column,
    sides: Option<&[Column; 2]>,
    root: Option<&Root>,
) -> String {
    let [before, after] = sides.map_or([0; 2], |sides| sides.each_ref().map(Column::variations));
    let pair = if job.chain.as_ref().is_some_and(|chain| chain.is_given()) {
        "p₀ and p₁"
    } else {
        "p and p′"
    };
    let all_vanish = signs.0.get(1) == Some(&Sign::Zero);
    let which = match root.map(|root| root.multiplicity) {
        Some(multiplicity @ 2..) => format!("One root of multiplicity {multiplicity}"),
        _ if all_vanish => "A multiple root".to_owned(),
        _ => "A root".to_owned(),
    };
    match job.chain {
        None => format!("{which}: p is exactly 0 here."),
        Some(_) if all_vanish => {
            format!(
                "{which}: every member is 0, so the reduced chain decides. V drops by one, \
                 from {before} to {after}."
            )
        }
        Some(_) => {
            format!(
                "{which}: {pair} go from opposite signs to equal, so V drops from {before} to \
                 {after}."
            )
        }
    }
}

fn neighbour(job: &AtCursor, roots: &[Root], index: usize) -> Option<String> {
    if nearest::in_column(roots, &job.grid, &roots[index].value).len() > 2 {
        return in_column(job, roots, &roots[index].value);
    }
    let root = &roots[index];
    let other = &roots[nearest::nearest_neighbour(roots, index)?];
    let distance = nearest::distance(&root.value, &other.value);
    let is_hidden = distance < job.grid.round.to_wide() * 1.5;
    let advice = if is_hidden { dive_hint(job) } else { "" };
    let is_close = is_hidden || distance < nearest::distance(&root.value, &0.into()) * 0.05;
    is_close.then(|| format!("Two distinct roots, {} apart{advice}.", gap(root, other)))
}

fn at_inner_zero(signs: &Column, index: usize, zeros: usize) -> String {
    let [above, own, below] = [index - 1, index, index + 1].map(member_name);
    let others = if zeros > 1 { " (as are others)" } else { "" };
    format!(
        "{own} is 0 here{others}, between {above} {} and {below} {}: one sign change \
         either way, so V stays {}.",
        relation(signs.0[index - 1]),
        relation(signs.0[index + 1]),
        signs.variations()
    )
}

fn in_column(job: &AtCursor, roots: &[Root], x: &Real) -> Option<String> {
    let hint = dive_hint(job);
    match nearest::in_column(roots, &job.grid, x) {
        [] => None,
        [root] if root.multiplicity == 1 => None,
        [root] => Some(format!(
            "This column holds one root of multiplicity {}.",
            root.multiplicity
        )),
        [a, b] => Some(format!(
            "This column holds two distinct roots, {} apart{hint}.",
            gap(a, b)
        )),
        all @ [first, .., last] => Some(format!(
            "This column holds {} distinct roots within {}{hint}.",
            all.len(),
            gap(first, last)
        )),
    }
}

fn near_miss(job: &AtCursor, roots: &[Root], x: &Real) -> Option<String> {
    let p = &job.subject.polynomial;
    let step = job.grid.round.to_wide();
    job.roots.as_ref()?;
    let miss = nearest::near_miss(&p.body, roots, job.turns.as_ref()?, x, step * 0.75)?;
    let height = notation::estimate((Estimate::from(&miss.height) * (&p.scale).into()).abs(), 2);
    let advice = if nearest::is_hidden(&miss, &job.grid) {
        dive_hint(job)
    } else {
        ""
    };
    let is_near = nearest::is_hidden(&miss, &job.grid)
        || miss.radius < nearest::distance(&miss.x, &0.into()).max(Wide::ONE) * 0.05;
    is_near.then(|| {
        format!("A near miss, not a root: the curve turns {height} short of the axis{advice}.")
    })
}

fn count_beyond(job: &AtCursor, signs: &Column, roots: &[Root], x: &Real) -> String {
    let lie = |count| {
        format!(
            "{} {} to the right.",
            counted(count, "root"),
            if count == 1 { "lies" } else { "lie" }
        )
    };
    match &job.chain {
        Some(chain) => {
            let here = signs.variations();
            let far = chain.variations(&Point::PositiveInfinity);
            format!("V is {here} here and {far} at ∞, so {}", lie(here - far))
        }
        None if job.roots.is_some() => {
            let passed = roots.partition_point(|root| root.value <= *x);
            capitalised(&lie(roots.len() - passed))
        }
        None => String::new(),
    }
}
