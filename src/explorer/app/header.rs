//! The top line: the polynomial as it was typed, and a summary.

use ratatui::layout::Rect;

use super::state::App;
use crate::explorer::model::subject::{Subject, Typed};
use crate::explorer::screen::canvas::{Canvas, columns};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::notation::{self, counted};
use crate::report::plane::stability_word;
use crate::roots::Count;

/// An expansion is not worth showing in fewer columns, unless it fits them.
const LEAST_EXPANSION: usize = 18;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (header, subject) = (app.context.layout.header, app.context.model.subject());
    let area = columns(header, 1, usize::from(header.width).saturating_sub(2));
    let variable = subject.map_or_else(
        || "x".to_owned(),
        |subject| notation::name(&subject.polynomial.variable),
    );
    let label = if app.context.model.solved().is_some() {
        "Solve: ".to_owned()
    } else {
        format!("p({variable}) = ")
    };
    let typed = subject.and_then(|subject| {
        subject
            .typed
            .as_ref()
            .map(|typed| &typed.text)
            .or(subject.title.exact.as_ref())
    });
    let wanted = typed.map_or(0, |text| text.chars().count() + label.len() + 2);
    let width = usize::from(area.width);
    let summaries = summaries(app);
    let summary = canvas.fitting(
        width.saturating_sub(wanted).clamp(width / 4, width / 2),
        &summaries,
    );
    let summary = summary
        .or_else(|| canvas.fitting(width / 2, summaries.last()))
        .cloned()
        .unwrap_or_default();
    let area_left = columns(area, 0, width.saturating_sub(canvas.width(&summary) + 2));
    canvas.right(area, vec![(summary, PLAIN).into()]);
    match (&app.formula_editor.editing, subject) {
        (Some(editing), _) => {
            let used = canvas.text(area_left, &label, canvas.theme.key());
            let line = columns(area_left, used, usize::MAX);
            let fault = app
                .context
                .model
                .read
                .get()
                .and_then(|result| result.as_ref().err())
                .map(|error| error.span());
            canvas.editor(line, &editing.editor, fault);
            if editing.editor.text().is_empty() {
                let invitations = [
                    "Type a polynomial, such as x^3 - 2x + 1",
                    "Type a polynomial",
                ];
                let invitation = canvas
                    .fitting(line.width.into(), invitations)
                    .unwrap_or_default();
                canvas.text(line, invitation, canvas.theme.faint());
            }
        }
        (None, Some(subject)) => draw_polynomial(canvas, area_left, &label, subject),
        (None, None) => _ = canvas.text(area_left, &label, canvas.theme.key()),
    }
}

fn draw_polynomial(canvas: &mut Canvas, area: Rect, label: &str, subject: &Subject) {
    let (used, joint) = match &subject.typed {
        Some(Typed { text, .. }) if subject.solved.is_some() => {
            canvas.line(
                area,
                vec![(label, canvas.theme.key()).into(), (text, STRONG).into()],
            );
            return;
        }
        Some(Typed {
            text,
            is_expression: true,
        }) => (
            canvas.line(
                area,
                vec![(label, canvas.theme.key()).into(), (text, STRONG).into()],
            ),
            " = ".to_owned(),
        ),
        Some(Typed { text, .. }) => (canvas.text(area, text, STRONG), format!("  →  {label}")),
        None => {
            let used = canvas.text(area, label, canvas.theme.key());
            let line = columns(area, used, usize::MAX);
            canvas.text(line, subject.title.for_width(line.width.into()), STRONG);
            return;
        }
    };
    let room = usize::from(area.width).saturating_sub(used + canvas.width(&joint));
    let expansion = subject.title.for_width(room);
    if room >= LEAST_EXPANSION.min(expansion.chars().count()) {
        let joint = if expansion.starts_with('≈') && joint == " = " {
            " "
        } else {
            &joint
        };
        canvas.line(
            columns(area, used, usize::MAX),
            vec![(joint, PLAIN).into(), (expansion, PLAIN).into()],
        );
    }
}

/// The longest first.
fn summaries(app: &App) -> Vec<String> {
    let (model, playing) = (&app.context.model, app.player.playing.as_ref());
    let Some(subject) = model.subject().filter(|_| model.is_current()) else {
        return Vec::new();
    };
    let step = playing.map(|playing| {
        format!(
            "step {} of {}",
            playing.step + 1,
            playing.lesson.steps.len()
        )
    });
    let count = model
        .roots
        .get()
        .filter(|_| !app.context.scene.display.answers_hidden)
        .map(|roots| Count::of(&roots[..]));
    let separator = app.context.theme.separator();
    let rates = model
        .roots
        .get()
        .filter(|_| subject.is_rate())
        .map(|roots| {
            match roots
                .iter()
                .filter(|root| subject.admits(&root.value))
                .count()
            {
                0 => "no rate of return".to_owned(),
                count => format!("{} of return", counted(count, "rate")),
            }
        });
    if let Some((counted_in, _)) = model.region_count.get().zip(count) {
        let (roots, word) = (
            crate::report::plane::roots(counted_in.census.count()),
            counted_in
                .census
                .stability()
                .map(|stability| stability_word(stability).to_owned()),
        );
        let full = Some(format!("{roots} with {}", counted_in.region));
        let choices = [
            [&full, &word, &step],
            [
                &None,
                &word.clone().or(Some(format!("{roots} in the region"))),
                &step,
            ],
            [&None, &None, &step.clone().or(word.clone())],
        ];
        return choices
            .map(|parts| {
                parts
                    .into_iter()
                    .flatten()
                    .cloned()
                    .collect::<Vec<_>>()
                    .join(separator)
            })
            .into();
    }
    if let Some(answer) = subject
        .solved
        .as_ref()
        .map(|solved| solved.summary.clone())
        .or(rates)
    {
        let parts: Vec<String> = count.map(|_| answer).into_iter().chain(step).collect();
        return [parts.join(separator)]
            .into_iter()
            .chain(parts.last().cloned())
            .collect();
    }
    let brief = count.map(|count| {
        counted(
            count.distinct,
            if count.distinct == count.with_multiplicity {
                "real root"
            } else {
                "distinct root"
            },
        )
    });
    if let Some((flaw, count)) = model
        .flaw()
        .zip(count)
        .filter(|(flaw, count)| flaw.total != count.distinct as i64)
    {
        let (by_v, roots) = (
            flaw.total.to_string().replace('-', "−"),
            brief.unwrap_or_default(),
        );
        return vec![
            format!("V counts {by_v}, but p has {roots}"),
            format!("V counts {by_v}, not {}", count.distinct),
        ];
    }
    let (degree, full) = (
        Some(format!("degree {}", subject.polynomial.degree())),
        count.map(notation::root_count),
    );
    let pairs = model.pairs.get().and_then(|pairs| {
        Some(format!(
            "{}, {}",
            brief.as_ref()?,
            counted(pairs.len(), "pair")
        ))
    });
    let full = pairs.or(full);
    let choices = [
        [&degree, &full, &step],
        [&degree, &brief, &step],
        [&None, &brief, &step],
        [&None, &None, &step.clone().or(brief.clone())],
    ];
    choices
        .map(|parts| {
            parts
                .into_iter()
                .flatten()
                .cloned()
                .collect::<Vec<_>>()
                .join(separator)
        })
        .into()
}
