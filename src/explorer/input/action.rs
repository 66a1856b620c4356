//! What a key or a command asks for. The outer variant names the one owner that carries it out.

use super::event::Vertical;
use super::question::Question;
use crate::explorer::geometry::grid::{Direction, Zoom};
use crate::explorer::state::scene::{Pane, Pin, Scale};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Move(MoveAction),
    Sweep(SweepAction),
    Tree(TreeAction),
    Chain(ChainAction),
    Plot(PlotAction),
    Roots(RootsAction),
    Slider(SliderAction),
    /// It goes to the pane that has the focus.
    Focused(FocusedAction),
    Screen(ScreenAction),
    Lesson(LessonAction),
    General(GeneralAction),
    Ask(Question),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MoveAction {
    Step(Direction),
    Stride(Direction),
    Root(Direction),
    Zero(Direction),
    Zoom(Zoom),
    Pan(Direction),
    Fit,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SweepAction {
    StartOrPause,
    Reverse,
    Slower,
    Faster,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TreeAction {
    Pin(Pin),
    Unpin,
    Bisect,
    Isolate,
    Undo,
    ToggleFollow,
    ToggleBound,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ChainAction {
    ToggleForm,
    ToggleReduced,
    DrawMember,
    RevealNext,
    RevealAll,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlotAction {
    ToggleScale,
    SetScale(Option<Scale>),
    TogglePlane,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RootsAction {
    NearMiss,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SliderAction {
    Slide(Direction),
    Critical(Direction),
    NextParameter,
    ToggleSymbolic,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FocusedAction {
    Select(Vertical),
    Open,
    Dive,
    Copy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ScreenAction {
    Focus(Pane),
    NextPane,
    PreviousPane,
    Maximise,
    HidePane,
    HideAnswers,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LessonAction {
    NextStep,
    PreviousStep,
    Keep,
    ListSteps,
    Revise(Revision),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Revision {
    Replace,
    Insert,
    Delete,
    MoveTo(usize),
    Undo,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GeneralAction {
    Edit,
    Try,
    Menu,
    Cancel,
    Commands,
    Help,
    Quit,
}
