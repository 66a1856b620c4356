//! What a pane can ask for. It changes nothing outside itself.

use crate::explorer::navigation::Motion;
use crate::explorer::state::change::Change;

pub enum Update {
    Change(Change),
    Move(Motion),
    /// A sentence to show under the panes until the next key.
    Tell(String),
    ScrollToMember(usize),
    /// Sets out the division that made the selected member, or else shows the member in full.
    OpenMember,
    ShowMemberInFull,
    /// Starts again any work that the user has stopped.
    ResumeWork,
}

impl From<Change> for Update {
    fn from(change: Change) -> Self {
        Self::Change(change)
    }
}

impl From<Motion> for Update {
    fn from(motion: Motion) -> Self {
        Self::Move(motion)
    }
}

/// Nothing happens, but a sentence says why.
pub fn only_tell(text: impl Into<String>) -> Vec<Update> {
    vec![Update::Tell(text.into())]
}

pub const NOT_FOR_A_STATEMENT: &str =
    "That is for a polynomial. Select a row of the chart with ↑ ↓, and Enter opens it.";
