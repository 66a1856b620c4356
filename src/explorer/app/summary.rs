//! The answer in a few words, for the right end of the header.

use super::state::App;
use crate::explorer::model::Model;
use crate::explorer::model::plane::RegionCount;
use crate::explorer::model::subject::{ShownPolynomial, Subject};
use crate::notation::{self, counted};
use crate::report::line::rate_summary;
use crate::report::plane::stability_word;
use crate::roots::{Count, Root};

/// Ways to write the summary, the longest first.
pub fn choices(app: &App) -> Vec<String> {
    let model = &app.context.model;
    let Some(subject) = model.subject() else {
        return Vec::new();
    };
    if !model.is_current() {
        return Vec::new();
    }
    let roots = match model.roots.get() {
        Some(roots) if !app.context.scene.display.answers_hidden && app.context.shows_curve() => {
            Some(&roots[..])
        }
        _ => None,
    };
    if let (Some(flaw), Some(roots)) = (model.flaw(), roots) {
        let count = Count::of(roots);
        if flaw.total != count.distinct as i64 {
            return of_miscount(flaw.total, count);
        }
    }
    let answers = match (subject, roots) {
        (Subject::Statement(_), None) => vec![Vec::new()],
        (Subject::Statement(solved), Some(_)) => vec![vec![solved.summary.clone()]],
        (Subject::Polynomial(shown), None) if shown.is_rate() => vec![Vec::new()],
        (Subject::Polynomial(shown), None) => vec![vec![degree(shown)], Vec::new()],
        (Subject::Polynomial(shown), Some(roots)) => of_polynomial(model, shown, roots),
    };

    let playing = app.player.playing.as_ref();
    let step = playing.map(|playing| {
        format!(
            "step {} of {}",
            playing.step + 1,
            playing.lesson.steps.len()
        )
    });
    let mut choices = Vec::new();
    for mut parts in answers {
        parts.extend(step.clone());
        choices.push(parts.join(app.context.theme.separator()));
    }
    choices.extend(step);
    choices
}

fn brief(count: Count) -> String {
    if count.distinct == count.with_multiplicity {
        counted(count.distinct, "real root")
    } else {
        counted(count.distinct, "distinct root")
    }
}

/// A chain that miscounts matters more than anything else in the header.
fn of_miscount(by_chain: i64, count: Count) -> Vec<String> {
    let by_chain = by_chain.to_string().replace('-', "−");
    vec![
        format!("V counts {by_chain}, but p has {}", brief(count)),
        format!("V counts {by_chain}, not {}", count.distinct),
    ]
}

fn degree(shown: &ShownPolynomial) -> String {
    format!("degree {}", shown.polynomial.degree())
}

/// Each choice is a list of phrases.
fn of_polynomial(model: &Model, shown: &ShownPolynomial, roots: &[Root]) -> Vec<Vec<String>> {
    if let Some(in_region) = model.region_count.get() {
        return of_region(in_region);
    }
    if shown.is_rate() {
        let rates = roots.iter().filter(|root| shown.admits(&root.value));
        return vec![vec![rate_summary(rates.count())]];
    }
    let count = Count::of(roots);
    let brief = brief(count);
    let full = match model.pairs.get() {
        Some(pairs) => format!("{brief}, {}", counted(pairs.len(), "pair")),
        None => notation::root_count(count),
    };
    vec![
        vec![degree(shown), full],
        vec![degree(shown), brief.clone()],
        vec![brief],
    ]
}

fn of_region(in_region: &RegionCount) -> Vec<Vec<String>> {
    let roots = crate::report::plane::roots(in_region.census.count());
    let full = format!("{roots} with {}", in_region.region);
    match in_region.census.stability() {
        Some(stability) => {
            let verdict = stability_word(stability).to_owned();
            vec![vec![full, verdict.clone()], vec![verdict]]
        }
        None => vec![
            vec![full],
            vec![format!("{roots} in the region")],
            Vec::new(),
        ],
    }
}
