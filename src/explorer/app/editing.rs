//! Typing a polynomial. The panes follow the text, and keep the last good one while it does not parse.

use crossterm::event::{Event, KeyCode};

use super::{App, Overlay};
use crate::explorer::editor::Editor;
use crate::explorer::examples::{ENTRIES, Example};
use crate::explorer::grid::Direction;
use crate::explorer::lesson;
use crate::explorer::scene::{Formula, Pane, Scene};
use crate::explorer::worker::Same;

pub struct Editing {
    pub editor: Editor,
    /// The text as a formula, unless it is blank.
    pub draft: Option<Same<Formula>>,
    /// Enter was pressed, and the text has yet to be read.
    pub is_accepting: bool,
    /// Enter was pressed on a text that was then refused.
    pub was_refused: bool,
    /// The example that is picked on the opening screen.
    pub picked: Option<usize>,
    /// What Esc goes back to.
    before: Scene,
    /// How far back the recalled text is, and what had been typed before recalling.
    recalling: Option<(usize, String)>,
}

impl App {
    pub(super) fn edit(&mut self) {
        let draft = self.scene.formula.clone();
        let editor = Editor::new(draft.as_ref().map_or("", |formula| formula.text.trim_end()));
        let before = self.scene.clone();
        self.editing = Some(Editing {
            editor,
            draft,
            is_accepting: false,
            was_refused: false,
            picked: None,
            before,
            recalling: None,
        });
        self.sweep = None;
    }

    /// Whether the examples stand in place of the panes.
    pub fn shows_welcome(&self) -> bool {
        self.editing.as_ref().is_some_and(|editing| {
            editing.before.formula.is_none() && (editing.draft.is_none() || self.subject.is_none())
        })
    }

    pub(super) fn replace_text(&mut self, text: &str) {
        self.editing.iter_mut().for_each(|editing| editing.editor = Editor::new(text));
        self.redraft();
    }

    fn redraft(&mut self) {
        let Some(editing) = &mut self.editing else { return };
        let (text, mut options) = (editing.editor.text().to_owned(), self.options.clone());
        // Flags that named letters of an earlier polynomial must not turn this one's variable into a parameter.
        options.variable.take_if(|name| !text.contains(name.letter()));
        options.values.clear();
        editing.draft = (!text.trim().is_empty()).then(|| Same::new(Formula { text, options, chain: None }));
        (editing.is_accepting, editing.was_refused, editing.picked) = (false, false, None);
        self.motion = None;
    }

    pub(super) fn event_in_editor(&mut self, event: &Event, key: Option<KeyCode>) {
        let can_pick = self.shows_welcome();
        let Some(editing) = &mut self.editing else { return };
        match (key, editing.picked) {
            (Some(KeyCode::Enter), Some(picked)) => self.open_entry(picked),
            (Some(KeyCode::Enter), None) => editing.is_accepting = editing.draft.is_some(),
            (Some(KeyCode::Esc), _) if editing.before.formula.is_none() => self.replace_text(""),
            (Some(KeyCode::Esc), _) => (self.scene, self.editing, self.motion) = (editing.before.clone(), None, None),
            (Some(KeyCode::Down), picked) if can_pick => {
                editing.picked = Some(picked.map_or(0, |row| (row + 1).min(ENTRIES.len() - 1)))
            }
            (Some(KeyCode::Up), picked) if can_pick => editing.picked = picked.and_then(|row| row.checked_sub(1)),
            (Some(KeyCode::Up), _) => self.recall(Direction::Left),
            (Some(KeyCode::Down), _) => self.recall(Direction::Right),
            (Some(KeyCode::F(1)), _) => self.overlay = Some(Overlay::Help { scroll: 0 }),
            (Some(KeyCode::Char('?')), _) if editing.draft.is_none() => {
                self.overlay = Some(Overlay::Help { scroll: 0 })
            }
            _ if editing.editor.handle(event) => self.redraft(),
            _ => {}
        }
    }

    fn recall(&mut self, direction: Direction) {
        let Some(editing) = &mut self.editing else { return };
        let (depth, typed) = editing.recalling.take().unwrap_or_else(|| (0, editing.editor.text().to_owned()));
        let earlier = self.recalled.iter().rev().filter(|text| text.trim() != typed.trim());
        let texts: Vec<&String> = std::iter::once(&typed).chain(earlier).collect();
        let depth = direction.choose(depth + 1, depth.saturating_sub(1)).min(texts.len() - 1);
        let text = texts[depth].clone();
        editing.recalling = (depth > 0).then_some((depth, typed));
        self.replace_text(&text);
    }

    /// Acts on Enter once it is known whether the text could be read.
    pub(super) fn settle_edit(&mut self, is_readable: Option<bool>) {
        let Some(editing) = self.editing.as_mut().filter(|editing| editing.is_accepting) else { return };
        match is_readable {
            None => {}
            Some(false) => (editing.is_accepting, editing.was_refused) = (false, true),
            Some(true) if editing.draft == editing.before.formula => self.editing = None,
            Some(true) => {
                self.show(self.scene.clone());
                let remark = self.reading.as_ref().and_then(|reading| reading.value.remark.clone());
                remark.into_iter().for_each(|remark| self.tell(format!("Note: {remark}.")));
                if !self.scene.display.hidden.contains(&Pane::Plot) {
                    self.scene.display.focus = Pane::Plot;
                }
            }
        }
    }

    pub(super) fn open_entry(&mut self, index: usize) {
        self.overlay = None;
        match ENTRIES[index].example {
            Example::Polynomial(text) => {
                self.lesson = None;
                self.show(Scene::of(Formula { text: text.to_owned(), ..Formula::default() }));
            }
            Example::Lesson { text, .. } => match lesson::parse(text) {
                Ok(lesson) => self.play(lesson, None),
                Err(error) => self.tell(error.to_string()),
            },
        }
    }
}
