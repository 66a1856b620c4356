//! Bringing all that is derived from the scene up to date.

use super::operation::Browse;
use super::state::{App, Notice, Overlay};
use crate::explorer::panes::sliders;
use crate::explorer::panes::update::Update;
use crate::explorer::screen::arrange::arrange;
use crate::explorer::screen::layout::{Layout, Needs};
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Display;

/// A pane reacts to each result once, so far fewer rounds are needed. The limit only makes sure
/// that a fault in one cannot freeze the screen.
const MOST_ROUNDS: usize = 16;

impl App {
    /// Whatever changes the scene comes before all that depends on that part of it.
    pub fn refresh(&mut self) {
        self.finish_operation();
        self.derive_model();
        self.derive_homework();
        let is_browsing =
            self.shows_welcome() || matches!(self.overlay, Some(Overlay::Examples { .. }));
        self.own_lessons
            .want(is_browsing.then_some(Browse), &self.context.workers);

        for _ in 0..MOST_ROUNDS {
            self.derive_view();
            let updates = self.derive_panes();
            if updates.is_empty() {
                break;
            }
            self.apply(updates);
            self.context
                .model
                .derive(&self.context.scene, &self.context.workers);
        }
        if let Some(Overlay::Member(window)) = &mut self.overlay {
            window.derive(&self.context);
        }
    }

    /// The panes follow the text while it is typed, as soon as it can be read.
    pub(super) fn derive_model(&mut self) {
        let wanted = match &self.formula_editor.editing {
            Some(editing) => editing.draft.clone(),
            None => self.context.scene.formula.clone(),
        };
        let is_read = self
            .context
            .model
            .read(wanted.as_ref(), &self.context.workers);
        if is_read && let Some(formula) = wanted {
            if self.context.scene.formula.as_ref() != Some(&formula) {
                let caption = self.unsaved_caption();
                self.change(Change::StartOn(formula));
                self.change(Change::SetCaption(caption));
                self.forget_position();
            }
            self.start_sliders();
        }
        self.finish_editing();
        self.context
            .model
            .derive(&self.context.scene, &self.context.workers);
    }

    /// Gives a value to each slider that has none.
    fn start_sliders(&mut self) {
        if let Some(words) = sliders::announce_starts(&self.context) {
            match &mut self.notice {
                Some(Notice::Info(note)) => *note += &format!(" {words}"),
                _ => self.tell(words),
            }
        }
        self.change(Change::AddValues(self.context.model.starts()));
    }

    /// A motion needs the columns, and the ruler's height depends on where the motion went.
    fn derive_view(&mut self) {
        self.derive_layout();
        self.divide_axis();
        let context = &mut self.context;
        context.axis.rows = context.layout.curve.height.into();
        let arrival = context.navigator.derive(
            &context.scene,
            &context.model,
            &context.axis,
            &context.workers,
        );
        self.arrive(arrival);
        self.divide_axis();
        self.derive_layout();

        let context = &mut self.context;
        context.axis.locate(
            context.scene.cursor.clone(),
            context.model.marked_points(&context.scene),
            &context.workers,
        );
        let is_settled = context.axis.is_current() && !context.navigator.is_reframing();
        let grid = is_settled.then_some(&context.axis.grid);
        let medium = context.theme.medium;
        context
            .model
            .derive_at_points(&context.scene, grid, medium, &context.workers);
    }

    fn divide_axis(&mut self) {
        let context = &mut self.context;
        context.axis.divide(
            context.scene.view.clone(),
            context.layout.columns,
            &context.workers,
        );
    }

    fn derive_layout(&mut self) {
        let mut needs = Needs {
            caption: self.spelt_caption(),
            ..Needs::default()
        };
        for component in self.panes.active_mut(&self.context) {
            component.measure(&self.context, &mut needs);
        }
        let screen = Layout::usable(self.context.layout.screen);
        // A try needs its panes, whichever ones the user has hidden.
        let scene = &self.context.scene;
        let display = if scene.is_try {
            &Display::default()
        } else {
            &scene.display
        };
        self.context.layout = arrange(screen, display, &needs);
    }

    /// Stops at the first pane that asks for updates, so that the rest start no work that those
    /// would supersede.
    fn derive_panes(&mut self) -> Vec<Update> {
        for component in self.panes.active_mut(&self.context) {
            component.derive(&self.context);
            let updates = component.react(&self.context);
            if !updates.is_empty() {
                return updates;
            }
        }
        Vec::new()
    }
}
