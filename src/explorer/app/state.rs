//! The parts of the explorer, and the one way in which updates reach them.

use std::path::PathBuf;

use ratatui::layout::Rect;

use super::operation::{Browse, Operation, Save};
use crate::explorer::input::editor::{Editor, History};
use crate::explorer::input::formula_editor::FormulaEditor;
use crate::explorer::input::palette::Palette;
use crate::explorer::input::question::Question;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::{Derived, PROGRESS_INTERVAL, Same, Workers};
use crate::explorer::lesson::{Lesson, LessonPlayer};
use crate::explorer::navigation::{Arrival, Navigator};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::Update;
use crate::explorer::panes::{Panes, chain};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::Theme;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::{Formula, Scene};
use crate::syntax::{Options, Place};

/// What the explorer starts with.
pub enum Opening {
    Blank(Options),
    Formula {
        formula: Formula,
        /// An interval or a region to pin and frame.
        place: Option<Place>,
        /// What the reader set aside or chose.
        note: Option<String>,
    },
    /// A lesson comes with the file that it is kept in, unless it is built in.
    Lesson(Lesson, Option<PathBuf>),
}

/// What only the main loop can do.
#[derive(Debug, PartialEq)]
pub enum Effect {
    Quit,
    Suspend,
    Copy(String),
}

/// A notice is shown in place of the explanation until the next key.
pub enum Notice {
    Info(String),
    Error(String),
}

pub enum Overlay {
    Help {
        scroll: usize,
    },
    Examples {
        selected: usize,
    },
    Steps {
        selected: usize,
    },
    Member(chain::Window),
    /// Asks before touching a file that exists.
    Confirm(Save),
}

/// The bottom line, while it takes text. It stays open until that has been acted on, so a refusal
/// loses no typing.
pub enum Line {
    Prompt(Question, Editor),
    Commands(Palette),
    /// It takes the answer to the present question of a try.
    Homework(Editor),
}

/// Writes a lesson as HTML, given a name that stands in for a missing title. A handout is drawn by
/// another explorer, so this one is handed the function and does not import it.
pub type HandoutWriter = fn(&Lesson, &str) -> String;

pub struct App {
    pub context: Context,
    pub panes: Panes,
    pub formula_editor: FormulaEditor,
    pub player: LessonPlayer,
    pub notice: Option<Notice>,
    pub overlay: Option<Overlay>,
    pub line: Option<Line>,
    pub(super) commands_run: History,
    pub(super) operation: Option<Same<Operation>>,
    pub(super) outcome: Derived<Same<Operation>>,
    pub(super) own_lessons: Derived<Browse>,
    pub(super) effects: Vec<Effect>,
    pub(super) handout_writer: HandoutWriter,
}

impl App {
    pub fn new(
        opening: Opening,
        theme: Theme,
        area: Rect,
        workers: Workers,
        handout_writer: HandoutWriter,
    ) -> Self {
        let mut app = Self {
            context: Context::new(theme, area, workers),
            panes: Panes::default(),
            formula_editor: FormulaEditor::default(),
            player: LessonPlayer::default(),
            notice: None,
            overlay: None,
            line: None,
            commands_run: History::default(),
            operation: None,
            outcome: Derived::default(),
            own_lessons: Derived::default(),
            effects: Vec::new(),
            handout_writer,
        };
        app.open(opening);
        app.refresh();
        app
    }

    fn open(&mut self, opening: Opening) {
        match opening {
            Opening::Blank(options) => {
                self.show(Scene {
                    values: options.values.clone(),
                    ..Scene::default()
                });
                self.formula_editor.options = options;
                self.formula_editor.begin(&self.context.scene);
            }
            Opening::Formula {
                formula,
                place,
                note,
            } => {
                self.formula_editor.options = formula.options.clone();
                self.show(Scene::of(formula));
                if let Some(place) = place {
                    self.accept(place.into());
                }
                if let Some(note) = note {
                    self.tell(note);
                }
            }
            Opening::Lesson(lesson, file) => self.play(lesson, file),
        }
    }

    /// Tells the explorer the time, which it takes to hold until it is told again.
    pub fn set_time(&mut self, now: Moment) {
        self.context.workers.set_time(now);
    }

    /// When the screen next changes by itself. An idle explorer has no such time.
    pub fn next_tick(&self) -> Option<Moment> {
        let workers = &self.context.workers;
        let progress = workers.is_busy().then(|| workers.now() + PROGRESS_INTERVAL);
        progress
            .into_iter()
            .chain(self.context.navigator.next_tick())
            .min()
    }

    pub fn resize(&mut self, area: Rect) {
        if Layout::usable(area) != self.context.layout.screen {
            self.context.layout.screen = area;
            self.refresh();
        }
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub(super) fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Info(text.into()));
    }

    pub(super) fn refuse(&mut self, why: impl Into<String>) {
        self.notice = Some(Notice::Error(why.into()));
    }

    pub(super) fn change(&mut self, change: Change) {
        self.context.scene.apply(change);
    }

    pub(super) fn apply(&mut self, updates: Vec<Update>) {
        for update in updates {
            let context = &mut self.context;
            match update {
                Update::Change(change) => self.change(change),
                Update::Move(motion) => context.navigator.steer(motion, &mut context.workers),
                Update::Tell(text) => self.tell(text),
                Update::ScrollToMember(index) => context.member_in_view = index,
                Update::OpenMember => self.panes.division.request(),
                Update::ShowMemberInFull => {
                    self.overlay = Some(Overlay::Member(chain::Window::default()));
                }
                Update::ResumeWork => context.workers.resume(),
            }
        }
    }

    pub(super) fn arrive(&mut self, arrival: Arrival) {
        match arrival {
            Arrival::NotYet => {}
            Arrival::Moved(change) => self.change(change),
            Arrival::PairLost(change) => {
                self.change(change);
                self.tell("The curve no longer turns at the pair, so this is the nearest root.");
            }
            Arrival::Refused(why) => self.tell(why),
        }
    }

    /// Puts up a scene, and forgets what belonged to the last one.
    pub(super) fn show(&mut self, scene: Scene) {
        self.change(Change::Show(Box::new(scene)));
        self.adopt_scene();
    }

    /// Ends any editing, and starts the panes afresh on the present scene.
    pub(super) fn adopt_scene(&mut self) {
        if let Some(formula) = &self.context.scene.formula {
            self.formula_editor.history.remember(&formula.text);
        }
        self.formula_editor.editing = None;
        self.abandon_answer();
        self.context.model.homework.pause();
        self.forget_position();
        for component in self.panes.all_mut() {
            component.restart();
        }
    }

    pub(super) fn forget_position(&mut self) {
        self.context.navigator = Navigator::default();
        self.context.member_in_view = 0;
    }
}
