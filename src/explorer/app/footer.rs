//! The keys that matter most right now, and the progress of slow work.

use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Piece, columns};
use crate::explorer::commands::{Action, entry_for};
use crate::explorer::grid::Direction::Right;
use crate::explorer::scene::Pane;
use crate::explorer::theme::PLAIN;
use crate::explorer::worker::Activity;

struct Hint {
    key: &'static str,
    what: &'static str,
}

const fn hint(key: &'static str, what: &'static str) -> Hint {
    Hint { key, what }
}

/// The most useful first. The last two are kept however narrow the screen.
fn hints(app: &App) -> Vec<Hint> {
    use Action::*;
    if app.shows_welcome() {
        return vec![hint("↑↓", "pick an example"), hint("Enter", "open"), hint("?", "help"), hint("Ctrl-C", "quit")];
    }
    if app.editing.is_some() {
        return vec![hint("↑↓", "recall"), hint("Ctrl-U", "clear"), hint("Enter", "accept"), hint("Esc", "back")];
    }
    let when = |applies: bool, actions: &'static [Action]| if applies { actions } else { &[] };
    let for_pane: &[Action] = match app.scene.display.focus {
        Pane::Tree => &[Select(Right), Open, Bisect, Isolate, Frame, SetTolerance, CycleFocus(Right)],
        Pane::Chain => &[Select(Right), Open, ToggleForm, DrawMember, RevealNext, CycleFocus(Right)],
        Pane::Plot | Pane::Signs => {
            &[Step(Right), Root(Right), Frame, Bisect, Pin(0), Edit, Zero(Right), Isolate, ZoomIn, Sweep, Menu]
        }
    };
    let actions = [
        when(
            app.lesson.as_ref().is_some_and(|playing| playing.step + 1 < playing.lesson.steps.len()),
            &[LessonStep(Right)],
        ),
        when(app.sweep.is_some(), &[Sweep, ReverseSweep]),
        when(app.scene.revealed.is_some(), &[RevealNext]),
        when(!app.parameters().is_empty(), &[Slide(Right), Critical(Right)]),
        when(app.parameters().len() > 1, &[NextParameter]),
        for_pane,
        &[Help, Quit],
    ];
    let mut hints: Vec<Hint> = Vec::new();
    for entry in actions.concat().into_iter().filter_map(entry_for) {
        if hints.iter().all(|hint| hint.key != entry.label) {
            hints.push(hint(entry.label, entry.hint));
        }
    }
    hints
}

pub fn activity(app: &App) -> Option<String> {
    if app.is_slow() {
        let progress = app.cells.activities().find_map(|activity| match activity {
            Activity::Running { progress, .. } => progress,
            _ => None,
        });
        return Some(format!(
            "{}… Esc stops",
            progress.map_or_else(|| "working".to_owned(), |progress| progress.to_string())
        ));
    }
    if app.cells.activities().any(|activity| activity == Activity::Stopped) {
        return Some("stopped; Enter goes on".to_owned());
    }
    let sweep = app.sweep.as_ref()?;
    Some(
        sweep
            .due
            .map_or_else(|| "paused".to_owned(), |_| format!("{} ×{}", sweep.direction.choose("←", "→"), sweep.speed)),
    )
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    if app.prompt.is_some() {
        return;
    }
    let (area, activity) = (app.layout.footer, activity(app).map(|text| format!(" {text} ")).unwrap_or_default());
    let room = usize::from(area.width).saturating_sub(canvas.width(&activity));
    canvas.right(area, vec![(activity, canvas.theme.root()).into()]);
    let pieces = |hint: &Hint| -> [Piece; 2] {
        [(format!(" {}", hint.key), canvas.theme.key()).into(), (format!(" {} ", hint.what), PLAIN).into()]
    };
    let mut hints: Vec<[Piece; 2]> = hints(app).iter().map(pieces).collect();
    while hints.len() > 2 && canvas.total_width(hints.as_flattened()) > room {
        hints.remove(hints.len() - 3);
    }
    canvas.line(columns(area, 0, room), hints.concat());
}
