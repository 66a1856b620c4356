//! Typing a polynomial. The panes follow the text, and keep the last good one while it does not
//! parse.

use crate::explorer::input::editor::{Editor, History, Recall};
use crate::explorer::jobs::worker::Same;
use crate::explorer::state::scene::{Formula, Scene};
use crate::syntax::Options;

#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    Typing,
    /// Enter was pressed, and the text has yet to be read.
    Accepting,
    Refused,
}

pub struct Editing {
    pub editor: Editor,
    /// The text as a formula, unless it is blank.
    pub draft: Option<Same<Formula>>,
    pub progress: Progress,
    /// The example that is picked on the opening screen.
    pub picked: Option<usize>,
    /// What Esc goes back to.
    pub before: Scene,
}

#[derive(Default)]
pub struct FormulaEditor {
    pub editing: Option<Editing>,
    pub history: History,
    /// The flags that typed text is read with.
    pub options: Options,
    /// The values without which the text that is being edited could not be read.
    pub needed_values: crate::polynomial::Values,
}

impl FormulaEditor {
    pub fn begin(&mut self, scene: &Scene) {
        let draft = scene.formula.clone();
        let editor = Editor::new(draft.as_ref().map_or("", |formula| formula.text.trim_end()));
        self.editing = Some(Editing {
            editor,
            draft,
            progress: Progress::Typing,
            picked: None,
            before: scene.clone(),
        });
        self.history.rewind();
    }

    pub fn replace_text(&mut self, text: &str) {
        if let Some(editing) = &mut self.editing {
            editing.editor = Editor::new(text);
        }
        self.redraft();
    }

    pub fn redraft(&mut self) {
        let Some(editing) = &mut self.editing else {
            return;
        };
        editing.progress = Progress::Typing;
        editing.picked = None;
        let text = editing.editor.text();
        if text.trim().is_empty() {
            editing.draft = None;
            return;
        }
        let mut options = self.options.clone();
        // Flags that named letters of an earlier polynomial must not turn this one's variable into
        // a parameter.
        options
            .variable
            .take_if(|name| !text.contains(name.letter()));
        options.values = self.needed_values.clone();
        options.column = None;
        editing.draft = Some(Same::new(Formula {
            text: text.to_owned(),
            options,
            chain: None,
        }));
    }

    pub fn accept(&mut self) {
        if let Some(editing) = &mut self.editing
            && editing.draft.is_some()
        {
            editing.progress = Progress::Accepting;
        }
    }

    pub fn recall(&mut self, recall: Recall) {
        if let Some(editing) = &self.editing {
            let text = self.history.recall(editing.editor.text(), recall);
            self.replace_text(&text);
        }
    }
}
