//! The list of roots and near misses. Selecting one puts the cursor on it.

mod draw;
mod list;
mod pieces;
#[cfg(test)]
mod tests;

use list::{Find, Item, List, ListRoots};
use ratatui::layout::Position;

use crate::explorer::input::action::{
    Action, FocusedAction, RootsAction, ScreenAction, TreeAction,
};
use crate::explorer::input::event::Vertical;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::{Derived, Same};
use crate::explorer::model::marks::Mark;
use crate::explorer::model::subject::Subject;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::{Update, only_tell};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::{Pane, Pin};
use crate::roots::Count;

#[derive(Default)]
pub struct RootsPane {
    list: Derived<List>,
    find: Derived<Find>,
    selected: usize,
    /// The last finding that the selection has followed.
    followed: Option<Same<Option<usize>>>,
    first_row: usize,
}

impl RootsPane {
    pub fn act(&mut self, action: RootsAction, context: &Context) -> Vec<Update> {
        match action {
            RootsAction::NearMiss => self.go_to_near_miss(context),
        }
    }

    fn go_to_near_miss(&mut self, context: &Context) -> Vec<Update> {
        let items = self.items(context);
        let start = self.at_cursor().map_or(0, |index| index + 1);
        let is_miss = |&index: &usize| {
            items
                .get(index)
                .is_some_and(|item| item.mark == Mark::NearMiss)
        };
        match (start..items.len()).chain(0..start).find(is_miss) {
            Some(index) => self.land(index, context),
            None => only_tell("No near miss is listed."),
        }
    }

    fn items(&self, context: &Context) -> &[Item] {
        match self.list.get() {
            Some(items) if !context.scene.display.answers_hidden => items,
            _ => &[],
        }
    }

    /// The item that the cursor stands on.
    fn at_cursor(&self) -> Option<usize> {
        **self.find.get()?
    }

    fn land(&mut self, index: usize, context: &Context) -> Vec<Update> {
        let Some(item) = self.items(context).get(index) else {
            return Vec::new();
        };
        let motion = Motion::To(item.x.clone());
        self.selected = index;
        vec![motion.into()]
    }

    fn follow_cursor(&mut self) {
        if self.find.get().is_none() || self.find.get() == self.followed.as_ref() {
            return;
        }
        self.followed = self.find.get().cloned();
        let Some(found) = self.at_cursor() else {
            return;
        };
        // Several pairs may stand over one point, and the selected one of those stays selected.
        let place = |index: usize| self.list.get()?.get(index)?.x.rational();
        if place(found).is_none() || place(found) != place(self.selected) {
            self.selected = found;
        }
    }
}

fn list_job(context: &Context) -> Option<List> {
    let model = &context.model;
    let roots = model.roots.get()?.clone();
    let subject = match model.subject()? {
        Subject::Statement(solved) => return Some(List::Pieces(solved.clone())),
        Subject::Polynomial(shown) => shown.clone(),
    };
    // A near miss is a pair of roots that are not real. In the plane the pair itself is listed.
    let has_pairs = Count::of(&roots[..]).with_multiplicity < subject.polynomial.degree();
    let lists_misses = has_pairs && context.scene.plane().is_none();
    Some(List::Roots(ListRoots {
        subject,
        roots,
        turns: if lists_misses {
            model.turns.get().cloned()
        } else {
            None
        },
        pairs: model.pairs.get().cloned(),
    }))
}

impl Component for RootsPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Roots)
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        let items = self.list.want(list_job(context), &context.workers);
        let find = items
            .zip(context.scene.cursor.clone())
            .map(|(items, cursor)| Find { items, cursor });
        self.find.want(find, &context.workers);
        self.follow_cursor();
        needs.listed = match self.list.latest() {
            Some(items) if !context.scene.display.answers_hidden => items.len(),
            _ => 1,
        };
    }

    fn derive(&mut self, context: &Context) {
        let Some(items) = self.list.get() else {
            return;
        };
        let height = context.height(Pane::Roots).max(1);
        self.selected = self.selected.min(items.len().saturating_sub(1));
        let first = self
            .first_row
            .clamp((self.selected + 1).saturating_sub(height), self.selected);
        self.first_row = first.min(items.len().saturating_sub(height));
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if let Some(area) = context.area(Pane::Roots) {
            draw::draw(self, canvas, context, area);
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        let needs_list = match action {
            Action::Roots(_) => true,
            Action::Focused(FocusedAction::Copy) => false,
            Action::Focused(_) => context.has_focus(Pane::Roots),
            _ => false,
        };
        if !needs_list {
            return None;
        }
        let model = &context.model;
        let starts = [
            model.roots.running_since(),
            model.turns.running_since(),
            model.pairs.running_since(),
            self.list.running_since(),
        ];
        starts.into_iter().flatten().max()
    }

    fn select(&mut self, direction: Vertical, context: &Context) -> Vec<Update> {
        self.land(direction.moved(self.selected, 1), context)
    }

    fn open(&mut self, context: &Context) -> Vec<Update> {
        self.land(self.selected, context)
    }

    fn dive(&self, context: &Context) -> Motion {
        let items = self.items(context);
        let Some(item) = items.get(self.selected) else {
            return Motion::Frame(None);
        };
        if let Some(span) = &item.span
            && span.single_point().is_none()
        {
            return Motion::FrameInterval(span.ends().map(|end| Same::new(end.point().clone())));
        }
        if item.mark == Mark::Pair {
            let first_pair = items.partition_point(|item| item.mark != Mark::Pair);
            return Motion::Pair(self.selected - first_pair);
        }
        Motion::Frame(Some(item.x.clone()))
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        match context.area(Pane::Roots) {
            Some(area) if area.contains(at) => {
                self.land(self.first_row + usize::from(at.y - area.y), context)
            }
            _ => Vec::new(),
        }
    }

    fn hints(&self) -> &'static [Action] {
        &[
            Action::Focused(FocusedAction::Select(Vertical::Up)),
            Action::Focused(FocusedAction::Dive),
            Action::Screen(ScreenAction::NextPane),
            Action::Tree(TreeAction::Pin(Pin::A)),
        ]
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        let exclusion = context
            .model
            .polynomial()
            .and_then(|shown| shown.exclusion.clone());
        exclusion.into_iter().collect()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let text = self.items(context).get(self.selected)?.spellings[0].clone();
        Some(Box::new(move || Ok(text.clone())))
    }

    fn restart(&mut self) {
        self.selected = 0;
        self.first_row = 0;
    }
}
