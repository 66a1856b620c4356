//! The keys that the footer and the help page name.

use super::action::Action::{
    self, Chain, Focused, General, Lesson, Move, Screen, Slider, Sweep, Tree,
};
use super::action::{
    ChainAction, FocusedAction, GeneralAction, LessonAction, MoveAction, ScreenAction,
    SliderAction, SweepAction, TreeAction,
};
use super::commands;
use super::event::Vertical;
use crate::explorer::geometry::grid::Direction::{Left, Right};
use crate::explorer::geometry::grid::Zoom;
use crate::explorer::state::scene::Pin;

/// Actions that are described together, in the footer and on the help page.
pub struct Hint {
    pub actions: &'static [Action],
    pub word: &'static str,
    /// Only the keys that matter most have a line on the help page.
    pub line: &'static str,
}

const fn hint(actions: &'static [Action], word: &'static str, line: &'static str) -> Hint {
    Hint {
        actions,
        word,
        line,
    }
}

#[rustfmt::skip]
pub static HINTS: &[Hint] = &[
    hint(&[Move(MoveAction::Step(Left)), Move(MoveAction::Step(Right))], "move", "move the cursor"),
    hint(&[Move(MoveAction::Root(Right))], "root", "go to the next root; R goes back"),
    hint(&[Focused(FocusedAction::Dive)], "dive", "dive to close roots; Z returns"),
    hint(&[Move(MoveAction::Zoom(Zoom::In)), Move(MoveAction::Zoom(Zoom::Out))],
        "zoom", "zoom; 0 shows all the roots"),
    hint(&[Tree(TreeAction::Pin(Pin::A)), Tree(TreeAction::Pin(Pin::B))],
        "pin", "pin two ends, and count between them"),
    hint(&[Tree(TreeAction::Bisect)], "bisect", "bisect once"),
    hint(&[Tree(TreeAction::Isolate)], "isolate", "isolate every root; u undoes"),
    hint(&[Screen(ScreenAction::NextPane)], "pane", "next pane; then ↑ ↓ and Enter"),
    hint(&[General(GeneralAction::Edit)], "edit", "change the polynomial"),
    hint(&[General(GeneralAction::Menu)], "examples", "open an example or a lesson"),
    hint(&[General(GeneralAction::Commands)], "commands", "search all the other commands"),
    hint(&[General(GeneralAction::Quit)], "quit", "quit"),
    hint(&[General(GeneralAction::Help)], "help", ""),
    hint(&[Focused(FocusedAction::Select(Vertical::Up)),
        Focused(FocusedAction::Select(Vertical::Down))],
        "select", ""),
    hint(&[Focused(FocusedAction::Open)], "open", ""),
    hint(&[Chain(ChainAction::ToggleForm)], "form", ""),
    hint(&[Chain(ChainAction::DrawMember)], "plot it", ""),
    hint(&[Chain(ChainAction::RevealNext)], "next division", ""),
    hint(&[General(GeneralAction::Cancel)], "close", ""),
    hint(&[Move(MoveAction::Zero(Right))], "zero", ""),
    hint(&[Sweep(SweepAction::StartOrPause)], "pause", ""),
    hint(&[Sweep(SweepAction::Slower), Sweep(SweepAction::Faster)], "speed", ""),
    hint(&[Lesson(LessonAction::NextStep)], "next step", ""),
    hint(&[Slider(SliderAction::Slide(Left)), Slider(SliderAction::Slide(Right))], "slide", ""),
    hint(&[Slider(SliderAction::Critical(Left)), Slider(SliderAction::Critical(Right))],
        "critical", ""),
    hint(&[Slider(SliderAction::NextParameter)], "next slider", ""),
];

impl Hint {
    /// The hint that starts with this action.
    pub fn of(action: Action) -> Option<&'static Self> {
        HINTS.iter().find(|hint| hint.actions[0] == action)
    }

    pub fn keys(&self) -> String {
        let mut keys = Vec::new();
        for &action in self.actions {
            let command = commands::all().find(|command| command.action == action);
            keys.extend(command.map(|command| command.key()));
        }
        // Arrows stand together, as in ←→.
        keys.join(if keys[0].is_ascii() { " " } else { "" })
    }
}
