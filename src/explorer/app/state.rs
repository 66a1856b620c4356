//! The parts of the explorer, and bringing all that is derived from the scene up to date.

use crate::explorer::jobs::time::Moment;
use std::path::PathBuf;

use ratatui::layout::Rect;

use crate::explorer::app::operation::{Browse, Operation, Save};
use crate::explorer::input::editor::{Editor, History};
use crate::explorer::input::formula_editor::FormulaEditor;
use crate::explorer::input::palette::Palette;
use crate::explorer::input::question::Question;
use crate::explorer::jobs::worker::{Derived, PROGRESS_INTERVAL, Same, Workers};
use crate::explorer::lesson::{Lesson, LessonPlayer};
use crate::explorer::navigation::Navigator;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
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
    pub context: Context,
    pub panes: Panes,
    pub formula_editor: FormulaEditor,
    pub player: LessonPlayer,
    pub overlay: Option<Overlay>,
    pub line: Option<Line>,
    pub(super) commands_run: History,
    pub(super) operation: Option<Same<Operation>>,
    pub(super) outcome: Derived<Same<Operation>>,
    pub(super) own_lessons: Derived<Browse>,
    pub(super) effects: Vec<Effect>,
}

impl App {
    pub fn new(opening: Opening, theme: Theme, area: Rect, workers: Workers) -> Self {
        let mut app = Self {
            context: Context::new(theme, area, workers),
            panes: Panes::default(),
            formula_editor: FormulaEditor::default(),
            player: LessonPlayer::default(),
            overlay: None,
            line: None,
            commands_run: History::default(),
            operation: None,
            outcome: Derived::default(),
            own_lessons: Derived::default(),
            effects: Vec::new(),
        };
        match opening {
            Opening::Blank(options) => {
                (app.context.scene.values, app.formula_editor.options) =
                    (options.values.clone(), options);
                app.formula_editor.begin(&app.context.scene);
            }
            Opening::Formula {
                formula,
                place,
                note,
            } => {
                app.formula_editor.options = formula.options.clone();
                app.show(Scene::of(formula));
                place
                    .into_iter()
                    .for_each(|place| app.accept(&place.into()));
                if let Some(note) = note {
                    app.context.tell(note);
                }
            }
            Opening::Lesson(lesson, file) => app.play(lesson, file),
        }
        app.refresh();
        app
    }

    /// Tells the explorer the time, which it takes to hold until it is told again.
    pub fn set_time(&mut self, now: Moment) {
        self.context.workers.set_time(now);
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

    /// Puts up a scene, and forgets what belonged to the last one.
    pub(super) fn show(&mut self, scene: Scene) {
        scene
            .formula
            .iter()
            .for_each(|formula| self.formula_editor.history.remember(&formula.text));
        (self.context.scene, self.formula_editor.editing) = (scene, None);
        self.restart();
    }

    fn restart(&mut self) {
        (self.context.navigator, self.context.first_member) = (Navigator::default(), 0);
        self.panes.all_mut().for_each(Component::restart);
    }

    pub(super) fn focused(&self) -> Option<&dyn Component> {
        self.panes
            .all()
            .find(|component| component.pane() == Some(self.context.scene.display.focus))
    }

    /// Whatever changes the scene comes before all that depends on that part of it.
    pub fn refresh(&mut self) {
        self.derive_operation();
        self.derive_model();
        let is_browsing =
            self.shows_welcome() || matches!(self.overlay, Some(Overlay::Examples { .. }));
        self.own_lessons
            .want(is_browsing.then_some(Browse), &self.context.workers);
        self.derive_layout();
        let context = &mut self.context;
        context.axis.divide(
            context.scene.view.clone(),
            context.layout.columns,
            &context.workers,
        );
        context.axis.rows = context.layout.curve.height.into();
        let excuse = context.navigator.derive(
            &mut context.scene,
            &context.model,
            &context.axis,
            &context.workers,
        );
        excuse.into_iter().for_each(|excuse| context.tell(excuse));
        context.axis.divide(
            context.scene.view.clone(),
            context.layout.columns,
            &context.workers,
        );
        self.derive_layout();

        let context = &mut self.context;
        context.axis.locate(
            context.scene.cursor.clone(),
            context.marked_points(),
            &context.workers,
        );
        let grid = context.axis.is_current().then_some(&context.axis.grid);
        context
            .model
            .derive_table(&context.scene, grid, &context.workers);
        self.panes
            .all_mut()
            .for_each(|component| component.derive(context));
        if let Some(Overlay::Member(window)) = &mut self.overlay {
            window.derive(context);
        }
    }

    fn derive_model(&mut self) {
        let (context, editing) = (&mut self.context, self.formula_editor.editing.as_ref());
        let before = context.scene.formula.clone();
        let wanted = editing.map_or(before.clone(), |editing| editing.draft.clone());
        if context.model.read(wanted.as_ref(), &context.workers)
            && let Some(formula) = wanted
        {
            if Some(&formula) != before.as_ref() {
                context.scene = context.scene.restarted(formula);
            }
            for name in context.model.parameters() {
                context
                    .scene
                    .values
                    .entry(name.clone())
                    .or_insert_with(|| 1.into());
            }
        }
        context.model.derive(&context.scene, &context.workers);
        if context.scene.formula != before {
            (context.navigator, context.first_member) = (Navigator::default(), 0);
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
            .for_each(|component| component.measure(&mut self.context, &mut needs));
        self.context.layout = Layout::new(
            self.context.layout.screen,
            &self.context.scene.display,
            &needs,
        );
    }

    /// When the screen next changes by itself. An idle explorer has no such time.
    pub fn next_tick(&self) -> Option<Moment> {
        let progress = self
            .context
            .workers
            .is_busy()
            .then(|| self.context.workers.now() + PROGRESS_INTERVAL);
        progress
            .into_iter()
            .chain(self.context.navigator.next_tick())
            .min()
    }
}
