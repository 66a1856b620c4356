//! The keys that matter most right now, and the progress of slow work.

use super::state::App;
use crate::explorer::geometry::grid::Direction::{Left, Right};
use crate::explorer::input::commands::{Action, HINTS};
use crate::explorer::screen::canvas::{Canvas, Piece, columns};
use crate::explorer::screen::theme::PLAIN;

/// The last hints are kept however narrow the screen.
const ALWAYS_KEPT: usize = 2;

/// Keys with a word each, the most useful first.
fn hints(app: &App) -> Vec<[String; 2]> {
    use Action::*;
    let fixed = |hints: &[[&str; 2]]| hints.iter().map(|hint| hint.map(str::to_owned)).collect();
    if app.shows_welcome() {
        return fixed(&[
            ["↑↓", "pick"],
            ["Enter", "open"],
            ["?", "help"],
            ["Ctrl-C", "quit"],
        ]);
    }
    if app.formula_editor.editing.is_some() {
        return fixed(&[
            ["↑↓", "recall"],
            ["Ctrl-U", "clear"],
            ["Enter", "accept"],
            ["Esc", "back"],
        ]);
    }
    let (context, when) = (
        &app.context,
        |applies: bool, actions: &'static [Action]| if applies { actions } else { &[] },
    );
    let has_next_step = app
        .player
        .playing
        .as_ref()
        .is_some_and(|playing| playing.step + 1 < playing.lesson.steps.len());
    let for_pane = app
        .focused()
        .map(|component| component.hints())
        .filter(|hints| !hints.is_empty());
    let on_the_axis = [
        Step(Left),
        Root(Right),
        Frame,
        Bisect,
        Edit,
        Isolate,
        Pin(0),
        ZoomIn,
        Zero(Right),
        CycleFocus(Right),
        Menu,
    ];
    let actions = [
        when(has_next_step, &[LessonStep(Right)]),
        when(
            context.navigator.sweep.is_some(),
            &[Sweep, SweepSpeed(Left)],
        ),
        when(context.scene.revealed.is_some(), &[RevealNext]),
        when(
            !context.model.parameters().is_empty(),
            &[Slide(Left), Critical(Left)],
        ),
        when(context.model.parameters().len() > 1, &[NextParameter]),
        when(
            context.model.statement().is_some(),
            &[
                Step(Left),
                Root(Right),
                Frame,
                Select(Left),
                Open,
                Edit,
                ZoomIn,
            ],
        ),
        if context.model.statement().is_some() {
            &[]
        } else {
            for_pane.unwrap_or(&on_the_axis)
        },
        &[Commands, Help, Quit],
    ];
    let actions = actions.concat();
    let distinct = actions
        .iter()
        .enumerate()
        .filter(|&(index, action)| !actions[..index].contains(action));
    let hints =
        distinct.filter_map(|(_, action)| HINTS.iter().find(|hint| hint.actions[0] == *action));
    hints
        .map(|hint| [hint.keys(), hint.word.to_owned()])
        .collect()
}

pub fn activity(app: &App) -> Option<String> {
    let workers = &app.context.workers;
    if workers.is_slow() {
        let doing = workers
            .progress()
            .map_or_else(|| "working".to_owned(), |progress| progress.to_string());
        return Some(format!("{doing}… Esc stops"));
    }
    if workers.has_stopped() {
        return Some("stopped; Enter goes on".to_owned());
    }
    let sweep = app.context.navigator.sweep.as_ref()?;
    Some(sweep.due.map_or_else(
        || "paused".to_owned(),
        |_| format!("{} ×{}", sweep.direction.choose("←", "→"), sweep.speed),
    ))
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (area, activity) = (
        app.context.layout.footer,
        activity(app)
            .map(|text| format!(" {text} "))
            .unwrap_or_default(),
    );
    let room = usize::from(area.width).saturating_sub(canvas.width(&activity));
    canvas.right(area, vec![(activity, canvas.theme.root()).into()]);
    let pieces = |[keys, word]: &[String; 2]| -> [Piece; 2] {
        [
            (format!(" {keys}"), canvas.theme.key()).into(),
            (format!(" {word} "), PLAIN).into(),
        ]
    };
    let mut hints: Vec<[Piece; 2]> = hints(app).iter().map(pieces).collect();
    // The way to all the commands outlasts the other hints.
    while hints.len() > ALWAYS_KEPT && canvas.total_width(hints.as_flattened()) > room {
        hints.remove(hints.len().saturating_sub(ALWAYS_KEPT + 2));
    }
    canvas.line(columns(area, 0, room), hints.concat());
}
