//! The list of roots and near misses. Selecting one puts the cursor on it.

mod list;

use crate::explorer::jobs::time::Moment;
use std::ops::Range;

use list::{Find, Item, List, ListRoots};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::jobs::worker::{Derived, Same};
use crate::explorer::model::marks::Mark;
use crate::explorer::model::subject::Subject;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Needs;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;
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
    fn items(&self, context: &Context) -> &[Item] {
        self.list
            .get()
            .filter(|_| !context.scene.display.answers_hidden)
            .map_or(&[], |items| items)
    }

    fn shown(&self, context: &Context) -> Range<usize> {
        let height = context
            .layout
            .panes
            .get(&Pane::Roots)
            .map_or(0, |area| area.height.into());
        self.first_row..self.items(context).len().min(self.first_row + height)
    }

    fn land(&mut self, index: usize, context: &mut Context) {
        if let Some(x) = self.items(context).get(index).map(|item| item.x.clone()) {
            self.selected = index;
            context.steer(Motion::To(x));
        }
    }
}

/// The most digits that leave room for a tag. The digits that tell close roots apart are at the end.
fn draw_item(canvas: &mut Canvas, line: Rect, item: &Item, style: Style) {
    canvas.put(
        line,
        1,
        0,
        item.mark.symbol(),
        item.mark.style(canvas.theme),
    );
    let line = columns(
        line,
        3 + usize::from(item.span.is_none() && !item.spellings[0].starts_with('−')),
        usize::MAX,
    );
    let room = usize::from(line.width).saturating_sub(1);
    let least_tag = item.tags.last().map_or(0, |tag| canvas.width(tag) + 1);
    // A closed form gives way to the digits.
    let shortest = canvas.width(&item.spellings[item.spellings.len() - 1]);
    let least_tag = if item.mark == Mark::Root && shortest + least_tag > room {
        0
    } else {
        least_tag
    };
    let number = canvas
        .fitting(room.saturating_sub(least_tag), &item.spellings)
        .cloned()
        .unwrap_or_else(|| {
            let text = &item.spellings[item.spellings.len() - 1];
            let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
            canvas.abridged(digits, room.saturating_sub(least_tag + exponent.len())) + exponent
        });
    let used = canvas.text(line, &number, style) + 1;
    if let Some(tag) = canvas.fitting(room.saturating_sub(used), &item.tags) {
        canvas.right(
            columns(line, 0, room),
            vec![(tag, canvas.theme.root()).into()],
        );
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

    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {
        let list = list_job(context);
        let items = self.list.want(list, &context.workers);
        let find = items
            .zip(context.scene.cursor.clone())
            .map(|(items, cursor)| Find { items, cursor });
        if let Some(found) = self
            .find
            .want(find, &context.workers)
            .filter(|found| self.followed.as_ref() != Some(found))
        {
            // Several pairs may stand over one point.
            let place = |index: usize| self.list.get()?.get(index)?.x.rational();
            self.selected = found
                .filter(|&found| place(found).is_none() || place(found) != place(self.selected))
                .unwrap_or(self.selected);
            self.followed = Some(found);
        }
        let known = self
            .list
            .latest()
            .filter(|_| !context.scene.display.answers_hidden);
        needs.listed = known.map_or(1, |items| items.len());
    }

    fn derive(&mut self, context: &mut Context) {
        let Some(count) = self.list.get().map(|items| items.len()) else {
            return;
        };
        let height = context
            .layout
            .panes
            .get(&Pane::Roots)
            .map_or(1, |area| usize::from(area.height).max(1));
        self.selected = self.selected.min(count.saturating_sub(1));
        let first = self
            .first_row
            .clamp((self.selected + 1).saturating_sub(height), self.selected);
        self.first_row = first.min(count.saturating_sub(height));
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(&area) = context.layout.panes.get(&Pane::Roots) else {
            return;
        };
        let is_statement = context.model.statement().is_some();
        let border = canvas.title(
            context.layout.title(Pane::Roots),
            Pane::Roots,
            if is_statement {
                "Where it holds"
            } else {
                "Roots"
            },
            Vec::new(),
        );
        let items = self.items(context);
        // The key for the next root passes over a near miss.
        if items.iter().any(|item| item.mark == Mark::NearMiss) && !context.has_focus(Pane::Roots) {
            canvas.aside(
                border,
                ["5 then ↓ visits", "5 then ↓"],
                canvas.theme.faint(),
            );
        }
        match self.list.get() {
            _ if context.scene.display.answers_hidden => return canvas.note(area, "hidden"),
            None => return canvas.note(area, "…"),
            Some(_) if items.is_empty() => {
                return canvas.note(
                    area,
                    if is_statement {
                        "nowhere"
                    } else {
                        "no real roots"
                    },
                );
            }
            Some(_) => {}
        }
        let at_cursor = self.find.get().and_then(|found| **found);
        for (position, index) in self.shown(context).enumerate() {
            let line = row(area, position);
            draw_item(
                canvas,
                line,
                &items[index],
                if at_cursor == Some(index) {
                    STRONG
                } else {
                    PLAIN
                },
            );
            canvas.put(
                line,
                0,
                0,
                if at_cursor == Some(index) { '▸' } else { ' ' },
                STRONG,
            );
            if index == self.selected && context.has_focus(Pane::Roots) {
                canvas.restyle(line, Style::reset().patch(SELECTED));
            }
        }
        canvas.scroll_marks(area, self.shown(context), items.len());
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        let is_own = matches!(action, Action::Select(_) | Action::Open | Action::Frame)
            && context.has_focus(Pane::Roots)
            || action == Action::NearMiss;
        let model = &context.model;
        let starts = [
            model.roots.running_since(),
            model.turns.running_since(),
            model.pairs.running_since(),
            self.list.running_since(),
        ];
        starts.into_iter().flatten().max().filter(|_| is_own)
    }

    fn intercept(&mut self, action: Action, context: &mut Context) -> bool {
        match action {
            Action::Select(direction) => {
                self.land(
                    direction.choose(self.selected.saturating_sub(1), self.selected + 1),
                    context,
                );
            }
            Action::Open => self.land(self.selected, context),
            Action::Frame => {
                let (item, first_pair) = (
                    self.items(context).get(self.selected),
                    self.items(context)
                        .partition_point(|item| item.mark != Mark::Pair),
                );
                context.steer(
                    match item
                        .and_then(|item| item.span.as_ref())
                        .filter(|span| span.single_point().is_none())
                    {
                        Some(span) => Motion::FrameInterval(
                            span.ends().map(|end| Same::new(end.point().clone())),
                        ),
                        None if item.is_some() && self.selected >= first_pair => {
                            Motion::Pair(self.selected - first_pair)
                        }
                        None => Motion::Frame(item.map(|item| item.x.clone())),
                    },
                )
            }
            _ => return false,
        }
        true
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        if action != Action::NearMiss {
            return;
        }
        let items = self.items(context);
        let start = self
            .find
            .get()
            .and_then(|found| **found)
            .map_or(0, |index| index + 1);
        match (start..items.len())
            .chain(0..start)
            .find(|&i| items.get(i).is_some_and(|item| item.mark == Mark::NearMiss))
        {
            Some(index) => self.land(index, context),
            None => context.tell("No near miss is listed."),
        }
    }

    fn point(&mut self, at: Position, context: &mut Context) {
        if let Some(area) = context
            .layout
            .panes
            .get(&Pane::Roots)
            .filter(|area| area.contains(at))
        {
            self.land(self.first_row + usize::from(at.y - area.y), context);
        }
    }

    fn hints(&self) -> &'static [Action] {
        &[
            Action::Select(Direction::Left),
            Action::Frame,
            Action::CycleFocus(Direction::Right),
            Action::Pin(0),
        ]
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        context
            .model
            .polynomial()
            .and_then(|subject| subject.exclusion.clone())
            .into_iter()
            .collect()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let text = self.items(context).get(self.selected)?.spellings[0].clone();
        Some(Box::new(move || Ok(text.clone())))
    }

    fn restart(&mut self) {
        (self.selected, self.first_row) = (0, 0);
    }
}
