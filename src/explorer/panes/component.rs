//! What a pane does. Each method has a default, so a pane writes only those that concern it.

use crate::explorer::jobs::time::Moment;

use ratatui::layout::Position;

use super::context::Context;
use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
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

    /// Asks for the jobs that decide how much room it needs.
    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {}

    /// Asks for the jobs that depend on the room that it got.
    fn derive(&mut self, context: &mut Context) {}

    fn draw(&self, canvas: &mut Canvas, context: &Context);

    /// If the action would act on something that is still being worked out, when that work began.
    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        None
    }

    /// The focused pane is asked first. Returns whether it took the action for its own.
    fn intercept(&mut self, action: Action, context: &mut Context) -> bool {
        false
    }

    fn act(&mut self, action: Action, context: &mut Context) {}

    fn accept(&mut self, answer: &Answer, context: &mut Context) {}

    /// A click or a drag, anywhere on the screen.
    fn point(&mut self, at: Position, context: &mut Context) {}

    /// The keys that matter most while it has the focus.
    fn hints(&self) -> &'static [Action] {
        &[]
    }

    /// What it has to say under the panes. The first pane that speaks is heard.
    fn explanation(&self, canvas: &Canvas, context: &Context) -> Option<String> {
        None
    }

    /// Sentences to add to anybody's explanation, as far as there is room.
    fn footnotes(&self, context: &Context) -> Vec<String> {
        Vec::new()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        None
    }

    /// Writes what it chose by itself into a scene that is to be saved.
    fn record(&self, context: &Context, scene: &mut Scene) {}

    /// Forgets what belonged to the last scene.
    fn restart(&mut self) {}
}
