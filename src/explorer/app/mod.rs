//! The state of the explorer.

mod actions;
mod derive;
mod editing;
pub mod footer;
pub mod header;
mod input;
mod moving;
pub mod overlay;
mod pointer;
mod prompt;
mod sliders;
pub mod status;
mod teaching;
mod tree;

use std::path::PathBuf;
use std::sync::mpsc::Sender;
use std::time::Instant;

use ratatui::layout::{Rect, Size};

pub use derive::Cells;
pub use editing::Editing;
pub use moving::Sweep;
pub use prompt::Prompt;
pub use teaching::Playing;
pub use tree::Outline;

use super::Message;
use super::grid::{Grid, View};
use super::layout::Layout;
use super::lesson::Lesson;
use super::scene::{Formula, Plan, Scene};
use super::theme::Theme;
use super::worker::Same;
use crate::algebra::{Name, Point};
use crate::chain::Chain;
use crate::explorer::dialogs::errand::{Errand, Save};
use crate::explorer::model::subject::Subject;
use crate::explorer::navigation::motion::Motion;
use crate::explorer::panes::signs::table::Table;
use crate::syntax::{Options, ParseError, Reading};

/// No more of a terminal than this is used.
pub const LARGEST: Size = Size::new(1000, 500);

/// What the explorer starts with.
pub enum Opening {
    Blank(Options),
    Formula(Formula),
    /// With the file that further steps are added to, unless the lesson is built in.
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
    Menu {
        selected: usize,
    },
    Detail {
        scroll: usize,
    },
    /// Asks before touching a file that exists.
    Confirm(Save),
}

/// Shown in place of the explanation until the next key.
pub enum Notice {
    Info(String),
    Error(String),
}

/// A value with the formula that it came from.
#[derive(Clone)]
pub struct Sourced<T> {
    pub formula: Same<Formula>,
    pub value: T,
}

/// A place to come back to after a dive.
struct Bookmark {
    view: Option<View>,
    cursor: Option<Same<Point>>,
}

pub struct App {
    pub theme: Theme,
    pub scene: Scene,
    pub editing: Option<Editing>,
    pub prompt: Option<Prompt>,
    pub overlay: Option<Overlay>,
    pub notice: Option<Notice>,
    pub sweep: Option<Sweep>,
    pub lesson: Option<Playing>,

    /// The last text that could be read, and the last polynomial that it gave.
    pub reading: Option<Sourced<Same<Reading>>>,
    subject: Option<Sourced<Same<Subject>>>,
    pub cells: Cells,
    pub layout: Layout,
    pub grid: Grid,
    pub outline: Option<Outline>,
    /// The first member that the chain and signs panes show.
    pub first_member: usize,

    /// The flags that typed text is read with.
    options: Options,
    recalled: Vec<String>,
    earlier_plans: Vec<Plan>,
    bookmarks: Vec<Bookmark>,
    lesson_file: Option<PathBuf>,
    /// The motion that has been asked for and has not happened yet, and since when.
    motion: Option<(Motion, Instant)>,
    errand: Option<Same<Errand>>,
    /// What `grid` was made from, and the table that `first_member` has already followed.
    grid_view: View,
    followed: Option<Same<Table>>,
    effects: Vec<Effect>,
    wake: Sender<Message>,
}

fn usable(area: Rect) -> Rect {
    Rect::new(0, 0, area.width.min(LARGEST.width), area.height.min(LARGEST.height))
}

impl App {
    pub fn new(opening: Opening, theme: Theme, area: Rect, wake: Sender<Message>) -> Self {
        let mut app = Self {
            theme,
            scene: Scene::default(),
            editing: None,
            prompt: None,
            overlay: None,
            notice: None,
            sweep: None,
            lesson: None,
            reading: None,
            subject: None,
            cells: Cells::default(),
            layout: Layout::default(),
            grid: Grid::new(&View::default(), 1),
            outline: None,
            first_member: 0,
            options: Options::default(),
            recalled: Vec::new(),
            earlier_plans: Vec::new(),
            bookmarks: Vec::new(),
            lesson_file: None,
            motion: None,
            errand: None,
            grid_view: View::default(),
            followed: None,
            effects: Vec::new(),
            wake,
        };
        app.layout.screen = usable(area);
        match opening {
            Opening::Blank(options) => {
                (app.scene.values, app.options) = (options.values.clone(), options);
                app.edit();
            }
            Opening::Formula(formula) => {
                app.options = formula.options.clone();
                app.show(Scene::of(formula));
            }
            Opening::Lesson(lesson, file) => app.play(lesson, file),
        }
        app.refresh();
        app
    }

    pub fn resize(&mut self, area: Rect) {
        if usable(area) != self.layout.screen {
            self.layout.screen = usable(area);
            self.refresh();
        }
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Puts up a scene, and forgets what belonged to the last one.
    fn show(&mut self, scene: Scene) {
        if let Some(formula) = &scene.formula {
            self.recalled.retain(|text| *text != formula.text);
            self.recalled.push(formula.text.clone());
        }
        (self.scene, self.editing, self.sweep, self.motion, self.first_member) = (scene, None, None, None, 0);
        self.earlier_plans.clear();
        self.bookmarks.clear();
    }

    fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Info(text.into()));
    }

    pub fn subject(&self) -> Option<&Same<Subject>> {
        self.subject.as_ref().map(|subject| &subject.value)
    }

    pub fn chain(&self) -> Option<&Same<Chain>> {
        self.cells.chain.get()?.as_ref().ok()
    }

    /// The chain, or p and p′ while there is none.
    pub fn members(&self) -> Option<&Same<Chain>> {
        self.chain().or_else(|| Some(&self.subject()?.opening))
    }

    /// Why the text, or the values of its parameters, give no polynomial.
    pub fn refusal(&self) -> Option<&ParseError> {
        let unreadable = self.cells.read.get().and_then(|result| result.as_ref().err());
        unreadable.or_else(|| self.cells.bind.get()?.as_ref().err())
    }

    /// Whether the panes show the polynomial that the text and the sliders now give.
    pub fn is_current(&self) -> bool {
        self.cells.read.get().is_some_and(|result| result.is_ok())
            && self.cells.bind.get().is_some_and(|result| result.is_ok())
    }

    pub fn parameters(&self) -> &[Name] {
        self.reading.as_ref().map_or(&[], |reading| &reading.value.family.parameters)
    }

    pub fn shows_symbolic_chain(&self) -> bool {
        self.scene.display.symbolic && !self.parameters().is_empty()
    }

    /// How many members have been revealed.
    pub fn member_count(&self) -> usize {
        let all = self.members().map_or(0, |chain| chain.len());
        self.scene.revealed.map_or(all, |revealed| revealed.min(all))
    }

    /// Whether V and the counts may be shown.
    pub fn shows_counts(&self) -> bool {
        !self.scene.display.answers_hidden && self.scene.revealed.is_none()
    }
}
