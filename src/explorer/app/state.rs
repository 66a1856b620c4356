//! The parts of the explorer, and bringing all that is derived from the scene up to date.

use std::path::PathBuf;
use std::time::Instant;

use ratatui::layout::Rect;

use crate::explorer::app::operation::{Browse, Errand, Save};
use crate::explorer::input::editor::{Editor, History};
use crate::explorer::input::formula_editor::Typist;
use crate::explorer::input::palette::Palette;
use crate::explorer::input::question::Question;
use crate::explorer::jobs::worker::{Derived, PROGRESS_INTERVAL, Same, Workers};
use crate::explorer::lesson::{Lesson, Teacher};
use crate::explorer::navigation::Navigator;
use crate::explorer::panes::component::Part;
use crate::explorer::panes::context::Stage;
use crate::explorer::panes::{Panes, chain};
use crate::explorer::screen::layout::{Layout, Needs};
use crate::explorer::screen::theme::Theme;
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
    /// With the file that it is kept in, unless it is built in.
    Lesson(Lesson, Option<PathBuf>),
}

/// What only the main loop can do.
#[derive(Debug, PartialEq)]
pub enum Effect {
    Quit,
    Suspend,
    Copy(String),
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

/// The bottom line, while it takes text. It stays open until that has been acted on, so a refusal loses no typing.
pub enum Line {
    Prompt(Question, Editor),
    Commands(Palette),
}

pub struct App {
    pub stage: Stage,
    pub panes: Panes,
    pub typist: Typist,
    pub teacher: Teacher,
    pub overlay: Option<Overlay>,
    pub line: Option<Line>,
    pub(super) commands_run: History,
    pub(super) errand: Option<Same<Errand>>,
    pub(super) outcome: Derived<Same<Errand>>,
    pub(super) own_lessons: Derived<Browse>,
    pub(super) effects: Vec<Effect>,
}

impl App {
    pub fn new(opening: Opening, theme: Theme, area: Rect, workers: Workers) -> Self {
        let mut app = Self {
            stage: Stage::new(theme, area, workers),
            panes: Panes::default(),
            typist: Typist::default(),
            teacher: Teacher::default(),
            overlay: None,
            line: None,
            commands_run: History::default(),
            errand: None,
            outcome: Derived::default(),
            own_lessons: Derived::default(),
            effects: Vec::new(),
        };
        match opening {
            Opening::Blank(options) => {
                (app.stage.scene.values, app.typist.options) = (options.values.clone(), options);
                app.typist.begin(&app.stage.scene);
            }
            Opening::Formula {
                formula,
                place,
                note,
            } => {
                app.typist.options = formula.options.clone();
                app.show(Scene::of(formula));
                place
                    .into_iter()
                    .for_each(|place| app.accept(&place.into()));
                if let Some(note) = note {
                    app.stage.tell(note);
                }
            }
            Opening::Lesson(lesson, file) => app.play(lesson, file),
        }
        app.refresh();
        app
    }

    pub fn resize(&mut self, area: Rect) {
        if Layout::usable(area) != self.stage.layout.screen {
            self.stage.layout.screen = area;
            self.refresh();
        }
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Puts up a scene, and forgets what belonged to the last one.
    pub(super) fn show(&mut self, scene: Scene) {
        scene
            .formula
            .iter()
            .for_each(|formula| self.typist.history.remember(&formula.text));
        (self.stage.scene, self.typist.editing) = (scene, None);
        self.restart();
    }

    fn restart(&mut self) {
        (self.stage.navigator, self.stage.shared.first_member) = (Navigator::default(), 0);
        self.panes.all_mut().for_each(Part::restart);
    }

    pub(super) fn focused(&self) -> Option<&dyn Part> {
        self.panes
            .all()
            .find(|part| part.pane() == Some(self.stage.scene.display.focus))
    }

    /// Whatever changes the scene comes before all that depends on that part of it.
    pub fn refresh(&mut self) {
        self.derive_errand();
        self.derive_model();
        let is_browsing =
            self.shows_welcome() || matches!(self.overlay, Some(Overlay::Examples { .. }));
        self.own_lessons
            .want(is_browsing.then_some(Browse), &self.stage.workers);
        self.derive_layout();
        let stage = &mut self.stage;
        stage.axis.divide(
            stage.scene.view.clone(),
            stage.layout.columns,
            &stage.workers,
        );
        stage.axis.rows = stage.layout.curve.height.into();
        let excuse =
            stage
                .navigator
                .derive(&mut stage.scene, &stage.model, &stage.axis, &stage.workers);
        excuse.into_iter().for_each(|excuse| stage.tell(excuse));
        stage.axis.divide(
            stage.scene.view.clone(),
            stage.layout.columns,
            &stage.workers,
        );
        self.derive_layout();

        let stage = &mut self.stage;
        stage.axis.locate(
            stage.scene.cursor.clone(),
            stage.marked_points(),
            &stage.workers,
        );
        self.panes.all_mut().for_each(|part| part.derive(stage));
        if let Some(Overlay::Member(window)) = &mut self.overlay {
            window.derive(stage);
        }
    }

    fn derive_model(&mut self) {
        let (stage, editing) = (&mut self.stage, self.typist.editing.as_ref());
        let before = stage.scene.formula.clone();
        stage.model.derive(
            editing.map_or(before.clone(), |editing| editing.draft.clone()),
            &mut stage.scene,
            &stage.workers,
        );
        if stage.scene.formula != before {
            (stage.navigator, stage.shared.first_member) = (Navigator::default(), 0);
        }
        self.settle_edit();
    }

    fn derive_layout(&mut self) {
        let mut needs = Needs {
            caption: self.caption_lines().len(),
            ..Needs::default()
        };
        self.panes
            .all_mut()
            .for_each(|part| part.prepare(&mut self.stage, &mut needs));
        self.stage.layout =
            Layout::new(self.stage.layout.screen, &self.stage.scene.display, &needs);
    }

    /// When the screen next changes by itself. An idle explorer has no such time.
    pub fn next_tick(&self) -> Option<Instant> {
        let progress = self
            .stage
            .workers
            .is_busy()
            .then(|| Instant::now() + PROGRESS_INTERVAL);
        progress
            .into_iter()
            .chain(self.stage.navigator.next_tick())
            .min()
    }
}
