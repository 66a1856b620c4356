//! The keys that matter most right now, and the progress of slow work.

use super::state::App;
use crate::explorer::geometry::grid::Direction::{Left, Right};
use crate::explorer::geometry::grid::Zoom;
use crate::explorer::input::action::Action::{
    self, Chain, Focused, General, Lesson, Move, Screen, Slider, Sweep, Tree,
};
use crate::explorer::input::action::{
    ChainAction, FocusedAction, GeneralAction, LessonAction, MoveAction, ScreenAction,
    SliderAction, SweepAction, TreeAction,
};
use crate::explorer::input::event::Vertical;
use crate::explorer::input::hints::Hint;
use crate::explorer::panes::component::Component;
use crate::explorer::screen::canvas::{Canvas, Piece, columns};
use crate::explorer::screen::theme::PLAIN;
use crate::explorer::state::scene::Pin;

/// The last hints are kept however narrow the screen.
const ALWAYS_KEPT: usize = 2;

const ON_THE_AXIS: &[Action] = &[
    Move(MoveAction::Step(Left)),
    Move(MoveAction::Root(Right)),
    Focused(FocusedAction::Dive),
    Tree(TreeAction::Bisect),
    General(GeneralAction::Edit),
    Tree(TreeAction::Isolate),
    Tree(TreeAction::Pin(Pin::A)),
    Move(MoveAction::Zoom(Zoom::In)),
    Move(MoveAction::Zero(Right)),
    Screen(ScreenAction::NextPane),
    General(GeneralAction::Menu),
];

const FOR_A_STATEMENT: &[Action] = &[
    Move(MoveAction::Step(Left)),
    Move(MoveAction::Root(Right)),
    Focused(FocusedAction::Dive),
    Focused(FocusedAction::Select(Vertical::Up)),
    Focused(FocusedAction::Open),
    General(GeneralAction::Edit),
    Move(MoveAction::Zoom(Zoom::In)),
];

/// Keys, and a word for what they do.
struct KeyHint {
    keys: String,
    word: &'static str,
}

fn hint(keys: &str, word: &'static str) -> KeyHint {
    KeyHint {
        keys: keys.to_owned(),
        word,
    }
}

/// The most useful come first.
fn hints(app: &App) -> Vec<KeyHint> {
    if app.shows_welcome() {
        return vec![
            hint("↑↓", "pick"),
            hint("Enter", "open"),
            hint("?", "help"),
            hint("Ctrl-C", "quit"),
        ];
    }
    if app.formula_editor.editing.is_some() {
        return vec![
            hint("↑↓", "recall"),
            hint("Ctrl-U", "clear"),
            hint("Enter", "accept"),
            hint("Esc", "back"),
        ];
    }
    if app.context.scene.is_try {
        let mut hints = Vec::new();
        if app.has_next_step() {
            hints.push(hint("Enter", "next"));
        }
        hints.extend([
            hint("Esc", "explore it"),
            hint("←→", "move"),
            hint("q", "quit"),
        ]);
        return hints;
    }
    let actions = hinted_actions(app);
    let mut hints = Vec::new();
    for (index, &action) in actions.iter().enumerate() {
        if !actions[..index].contains(&action)
            && let Some(found) = Hint::of(action)
        {
            let is_by_line =
                action == Chain(ChainAction::RevealNext) && app.context.scene.division.is_some();
            let word = if is_by_line { "by line" } else { found.word };
            hints.push(hint(&found.keys(), word));
        }
    }
    hints
}

fn hinted_actions(app: &App) -> Vec<Action> {
    let context = &app.context;
    let mut actions = Vec::new();
    if app.has_next_step() {
        actions.push(Lesson(LessonAction::NextStep));
    }
    if context.navigator.sweep.is_some() {
        actions.extend([Sweep(SweepAction::StartOrPause), Sweep(SweepAction::Slower)]);
    }
    if context.scene.revealed.is_some() {
        actions.push(Chain(ChainAction::RevealNext));
    }
    let sliders = context.model.sliders();
    if let Some(active) = sliders.get(context.scene.parameter) {
        actions.push(Slider(SliderAction::Slide(Left)));
        if !context.model.is_whole(active) {
            actions.push(Slider(SliderAction::Critical(Left)));
        }
    }
    if sliders.len() > 1 {
        actions.push(Slider(SliderAction::NextParameter));
    }
    let focused = app.panes.get(context.scene.display.focus);
    let of_pane = focused.map_or(&[][..], |component| component.hints());
    if context.model.statement().is_some() {
        actions.extend(FOR_A_STATEMENT);
    } else if context.scene.division.is_some() {
        actions.extend(app.panes.division.hints());
    } else if of_pane.is_empty() {
        actions.extend(ON_THE_AXIS);
    } else {
        actions.extend(of_pane);
    }
    actions.extend(
        [
            GeneralAction::Commands,
            GeneralAction::Help,
            GeneralAction::Quit,
        ]
        .map(General),
    );
    actions
}

pub fn activity(app: &App) -> Option<String> {
    let workers = &app.context.workers;
    if workers.is_slow() {
        return Some(match workers.progress() {
            Some(progress) => format!("{progress}… Esc stops"),
            None => "working… Esc stops".to_owned(),
        });
    }
    if workers.has_stopped() {
        return Some("stopped; Enter goes on".to_owned());
    }
    let sweep = app.context.navigator.sweep.as_ref()?;
    if sweep.due().is_none() {
        return Some("paused".to_owned());
    }
    Some(format!(
        "{} ×{}",
        sweep.direction.choose("←", "→"),
        sweep.speed
    ))
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let area = app.context.layout.footer;
    let activity = activity(app)
        .map(|text| format!(" {text} "))
        .unwrap_or_default();
    let room = usize::from(area.width).saturating_sub(canvas.width(&activity));
    canvas.right(area, vec![(activity, canvas.theme.root()).into()]);

    let mut shown: Vec<[Piece; 2]> = Vec::new();
    for KeyHint { keys, word } in canvas.theme.hint(hints(app)) {
        shown.push([
            (format!(" {keys}"), canvas.theme.key()).into(),
            (format!(" {word} "), PLAIN).into(),
        ]);
    }
    // The way to all the commands outlasts the other hints.
    while shown.len() > ALWAYS_KEPT && canvas.total_width(shown.as_flattened()) > room {
        shown.remove(shown.len().saturating_sub(ALWAYS_KEPT + 2));
    }
    canvas.line(columns(area, 0, room), shown.concat());
}
