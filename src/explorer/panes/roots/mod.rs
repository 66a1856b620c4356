//! The list of roots and near misses. Selecting one puts the cursor on it.

mod list;

use std::ops::Range;
use std::time::Instant;

use list::{Find, Item, List};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::jobs::worker::{Derived, Same};
use crate::explorer::model::marks::Mark;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{Clipping, Part};
use crate::explorer::panes::context::Stage;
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
    fn items(&self, stage: &Stage) -> &[Item] {
        self.list
            .get()
            .filter(|_| !stage.scene.display.answers_hidden)
            .map_or(&[], |items| items)
    }

    fn shown(&self, stage: &Stage) -> Range<usize> {
        let height = stage
            .layout
            .panes
            .get(&Pane::Roots)
            .map_or(0, |area| area.height.into());
        self.first_row..self.items(stage).len().min(self.first_row + height)
    }

    fn land(&mut self, index: usize, stage: &mut Stage) {
        if let Some(x) = self.items(stage).get(index).map(|item| item.x.clone()) {
            self.selected = index;
            stage.steer(Motion::To(x));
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

impl Part for RootsPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Roots)
    }

    fn prepare(&mut self, stage: &mut Stage, needs: &mut Needs) {
        let list = stage
            .model
            .subject()
            .cloned()
            .zip(stage.model.roots.get().cloned())
            .map(|(subject, roots)| {
                // A near miss is a pair of roots that are not real.
                let has_pairs =
                    Count::of(&roots[..]).with_multiplicity < subject.polynomial.degree();
                let turns = stage
                    .model
                    .turns
                    .get()
                    .cloned()
                    .filter(|_| has_pairs && !stage.scene.display.plane);
                List {
                    subject,
                    roots,
                    turns,
                    pairs: stage.model.pairs.get().cloned(),
                }
            });
        let items = self.list.want(list, &stage.workers);
        let find = items
            .zip(stage.scene.cursor.clone())
            .map(|(items, cursor)| Find { items, cursor });
        if let Some(found) = self
            .find
            .want(find, &stage.workers)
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
            .filter(|_| !stage.scene.display.answers_hidden);
        needs.listed = known.map_or(1, |items| items.len());
    }

    fn derive(&mut self, stage: &mut Stage) {
        let Some(count) = self.list.get().map(|items| items.len()) else {
            return;
        };
        let height = stage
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

    fn draw(&self, canvas: &mut Canvas, stage: &Stage) {
        let Some(&area) = stage.layout.panes.get(&Pane::Roots) else {
            return;
        };
        let is_statement = stage.model.solved().is_some();
        let border = canvas.title(
            stage.layout.title(Pane::Roots),
            Pane::Roots,
            if is_statement {
                "Where it holds"
            } else {
                "Roots"
            },
            Vec::new(),
        );
        let items = self.items(stage);
        // The key for the next root passes over a near miss.
        if items.iter().any(|item| item.mark == Mark::NearMiss) && !stage.has_focus(Pane::Roots) {
            canvas.aside(
                border,
                ["5 then ↓ visits", "5 then ↓"],
                canvas.theme.faint(),
            );
        }
        match self.list.get() {
            _ if stage.scene.display.answers_hidden => return canvas.note(area, "hidden"),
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
        for (position, index) in self.shown(stage).enumerate() {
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
            if index == self.selected && stage.has_focus(Pane::Roots) {
                canvas.restyle(line, Style::reset().patch(SELECTED));
            }
        }
        canvas.scroll_marks(area, self.shown(stage), items.len());
    }

    fn awaited(&self, action: Action, stage: &Stage) -> Option<Instant> {
        let is_own = matches!(action, Action::Select(_) | Action::Open | Action::Frame)
            && stage.has_focus(Pane::Roots)
            || action == Action::NearMiss;
        let model = &stage.model;
        let starts = [
            model.roots.running_since(),
            model.turns.running_since(),
            model.pairs.running_since(),
            self.list.running_since(),
        ];
        starts.into_iter().flatten().max().filter(|_| is_own)
    }

    fn intercept(&mut self, action: Action, stage: &mut Stage) -> bool {
        match action {
            Action::Select(direction) => {
                self.land(
                    direction.choose(self.selected.saturating_sub(1), self.selected + 1),
                    stage,
                );
            }
            Action::Open => self.land(self.selected, stage),
            Action::Frame => {
                let (item, first_pair) = (
                    self.items(stage).get(self.selected),
                    self.items(stage)
                        .partition_point(|item| item.mark != Mark::Pair),
                );
                stage.steer(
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

    fn act(&mut self, action: Action, stage: &mut Stage) {
        if action != Action::NearMiss {
            return;
        }
        let items = self.items(stage);
        let start = self
            .find
            .get()
            .and_then(|found| **found)
            .map_or(0, |index| index + 1);
        match (start..items.len())
            .chain(0..start)
            .find(|&i| items.get(i).is_some_and(|item| item.mark == Mark::NearMiss))
        {
            Some(index) => self.land(index, stage),
            None => stage.tell("No near miss is listed."),
        }
    }

    fn point(&mut self, at: Position, stage: &mut Stage) {
        if let Some(area) = stage
            .layout
            .panes
            .get(&Pane::Roots)
            .filter(|area| area.contains(at))
        {
            self.land(self.first_row + usize::from(at.y - area.y), stage);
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

    fn footnotes(&self, stage: &Stage) -> Vec<String> {
        stage
            .model
            .subject()
            .and_then(|subject| subject.exclusion.clone())
            .into_iter()
            .collect()
    }

    fn clipping(&self, stage: &Stage) -> Option<Clipping> {
        let text = self.items(stage).get(self.selected)?.spellings[0].clone();
        Some(Box::new(move || Ok(text.clone())))
    }

    fn restart(&mut self) {
        (self.selected, self.first_row) = (0, 0);
    }
}
