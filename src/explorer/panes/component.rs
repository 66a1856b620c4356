//! What a pane does. It reads the context, draws, and turns a key or a click into updates.
//!
//! Each method but `draw` has a default, so a pane writes only those that concern it.

use ratatui::layout::Position;

use super::context::Context;
use super::members;
use super::update::Update;
use crate::explorer::input::action::Action;
use crate::explorer::input::event::Vertical;
use crate::explorer::jobs::time::Moment;
use crate::explorer::navigation::Motion;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::{Pane, Scene};

/// Works out a text for the clipboard, or why there is none. It runs on another thread.
pub type ClipboardText = Box<dyn Fn() -> Result<String, String> + Send + Sync>;

#[allow(unused_variables)]
pub trait Component {
    /// Its name, if it can have the focus.
    fn pane(&self) -> Option<Pane> {
        None
    }

    /// Whether it takes part in the screen. During a try a pane stays out, so that it cannot give
    /// anything away.
    fn is_active(&self, context: &Context) -> bool {
        !context.scene.is_try
    }

    /// Says how much room it needs, and asks for the jobs that decide that.
    fn measure(&mut self, context: &Context, needs: &mut Needs) {}

    /// Asks for the jobs that depend on the room that it got.
    fn derive(&mut self, context: &Context) {}

    /// Answers results that have just come in. It must not ask for the same update twice.
    fn react(&mut self, context: &Context) -> Vec<Update> {
        Vec::new()
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context);

    /// If the action would act on something that is still being worked out, when that work began.
    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        None
    }

    /// Answers ↑ and ↓. A pane without rows of its own selects a member.
    fn select(&mut self, direction: Vertical, context: &Context) -> Vec<Update> {
        members::select(direction, context)
    }

    /// Answers Enter. A pane without rows of its own opens the selected member.
    fn open(&mut self, context: &Context) -> Vec<Update> {
        members::open(context)
    }

    /// Where a dive goes. A pane without a selection dives at the cursor.
    fn dive(&self, context: &Context) -> Motion {
        Motion::Frame(None)
    }

    /// Answers a click or a drag, which may be anywhere on the screen.
    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        Vec::new()
    }

    /// The keys that matter most while it has the focus.
    fn hints(&self) -> &'static [Action] {
        &[]
    }

    /// What it has to say under the panes. The first pane that speaks is heard.
    fn explanation(&self, canvas: &Canvas, context: &Context) -> Option<String> {
        None
    }

    /// Sentences to add to any pane's explanation, as far as there is room.
    fn footnotes(&self, context: &Context) -> Vec<String> {
        Vec::new()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        None
    }

    /// Writes what it chose by itself into a copy of the scene that is to be saved.
    fn record(&self, context: &Context, saved: &mut Scene) {}

    /// Forgets what belonged to the last scene.
    fn restart(&mut self) {}
}
