//! Every way in which the scene can change.

use super::scene::{
    Formula, Framing, Pane, Path, Pin, Pinned, Plan, Scale, Scene, Selection, Start, TreeStep,
};
use crate::certainty::Noise;
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::number::Rational;
use crate::polynomial::{Constant, Name, Values};
use crate::real::Point;
use crate::region::Region;

pub enum Change {
    /// Puts up another scene, and forgets all that belonged to this one.
    Show(Box<Scene>),
    /// Goes back to the scene from before an edit, with its history.
    Restore(Box<Scene>),
    /// Starts afresh on a new formula, and keeps the choices that outlast one.
    StartOn(Same<Formula>),
    /// Gives these values to the letters that have none.
    AddValues(Values),
    SetCaption(String),
    SetTry(bool),

    Look {
        view: Option<View>,
        framing: Framing,
        cursor: Option<Same<Point>>,
    },
    Focus(Pane),
    HideFocusedPane {
        next: Pane,
    },
    Toggle(Setting),

    SetScale(Option<Scale>),
    SetNoise(Option<Noise>),
    TogglePlane,
    SetRegion(Same<Region>),
    /// Lengthens the trail of the roots to cover this value of the active parameter.
    ExtendTrail(Rational),

    SelectMember(usize),
    /// Shows only this many members, or else all of them.
    Reveal(Option<usize>),
    OpenDivision,
    CloseDivision,
    /// Shows only some lines of a member's division, and hides the chain from that member on.
    RevealDivision {
        member: usize,
        lines: usize,
    },
    /// Opens a row of a statement's chart as a polynomial, or else goes back to the statement.
    OpenRow(Option<usize>),

    PinCursor(Pin),
    PinInterval(Pinned),
    /// Clears the pins, the region and the trail.
    Unpin,

    GrowTree(TreeStep),
    StartTreeFrom(Start),
    SetTolerance(Option<Rational>),
    UndoTree,
    /// Goes back to an earlier plan of the tree, and forgets those after it.
    ReturnToPlan(Plan),
    ForgetPlans,
    SelectInTree(Option<Selection>),
    ToggleFold(Path),

    ChooseParameter(usize),
    SetValue(Name, Constant),
    SetRange(Name, View),
}

/// A choice that is either on or off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    Maximised,
    AnswersHidden,
    IntegerForm,
    Symbolic,
    Reduced,
    Follows,
    MemberDrawn,
}
