//! The lists to pick from: examples and lessons, and the steps of a lesson.

use ratatui::layout::{Margin, Position, Rect};

use super::state::{App, Overlay};
use crate::explorer::app::operation::Operation;
use crate::explorer::input::menu::{self, Item, Menu};
use crate::explorer::lesson::Step;
use crate::explorer::lesson::examples::{ENTRIES, Entry, Example};
use crate::explorer::lesson::store::Found;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::{Formula, Scene};

fn example(entry: &Entry) -> Item {
    let (heading, detail) = if let Example::Polynomial(text) = entry.example {
        ("Examples", text)
    } else {
        ("Lessons", "")
    };
    Item {
        heading,
        title: entry.title.to_owned(),
        detail: detail.to_owned(),
    }
}

fn own_lesson(Found { path, title }: &Found) -> Item {
    let name = path.display().to_string();
    Item {
        heading: "Lessons in this folder",
        detail: title.as_ref().map_or(String::new(), |_| name.clone()),
        title: title.clone().unwrap_or(name),
    }
}

fn step((index, Step { scene, .. }): (usize, &Step)) -> Item {
    let formula = scene.formula.as_ref().map_or("", |formula| &formula.text);
    let words = if scene.caption.trim().is_empty() {
        formula
    } else {
        &scene.caption
    };
    Item {
        heading: "",
        title: format!("{:>2}  {words}", index + 1),
        detail: String::new(),
    }
}

impl App {
    fn own_lessons(&self) -> &[Found] {
        self.own_lessons.get().map_or(&[], |found| found)
    }

    /// The list that is on the screen, if one is.
    pub(super) fn menu(&self) -> Option<Menu> {
        let openable = || {
            ENTRIES
                .iter()
                .map(example)
                .chain(self.own_lessons().iter().map(own_lesson))
                .collect()
        };
        Some(match &self.overlay {
            Some(Overlay::Examples { selected }) => Menu {
                items: openable(),
                selected: Some(*selected),
            },
            Some(Overlay::Steps { selected }) => {
                let steps = &self.player.playing.as_ref()?.lesson.steps;
                Menu {
                    items: steps.iter().enumerate().map(step).collect(),
                    selected: Some(*selected),
                }
            }
            None if self.shows_welcome() => Menu {
                items: openable(),
                selected: self.formula_editor.editing.as_ref()?.picked,
            },
            _ => return None,
        })
    }

    fn menu_area(&self, menu: &Menu) -> Rect {
        let layout = &self.context.layout;
        let height = menu.height().min(1000) as u16;
        if self.overlay.is_some() {
            // The status stays in sight, as it says what each change did.
            let above = Rect {
                height: layout.status.y.max(3),
                ..layout.screen
            }
            .intersection(layout.screen);
            let size = [menu::WIDTH, height + 2].map(ratatui::layout::Constraint::Length);
            return above.centered(size[0], size[1]).inner(Margin::new(1, 1));
        }
        let body = layout.body;
        let top = u16::from(body.height > height);
        Rect {
            y: body.y + top,
            height: body.height - top,
            width: body.width.saturating_sub(1).min(menu::WIDTH),
            ..body
        }
    }

    pub(super) fn draw_menu(&self, canvas: &mut Canvas) {
        let Some(menu) = self.menu() else { return };
        let area = self.menu_area(&menu);
        let (title, keys) = match (&self.overlay, self.player.recorded()) {
            (None, _) => return menu.draw(canvas, area),
            (Some(Overlay::Steps { .. }), Some(_)) => {
                ("Steps", "Enter shows  < > move  x deletes  u undoes  Esc")
            }
            (Some(Overlay::Steps { .. }), None) => {
                ("Steps", "Enter shows  :save makes it your own  Esc")
            }
            _ => ("Open", "↑↓ select  Enter opens  Esc closes"),
        };
        canvas.window(area.outer(Margin::new(1, 1)), title, keys);
        menu.draw(canvas, area);
    }

    pub(super) fn last_item(&self) -> usize {
        self.menu().map_or(0, |menu| menu.items.len() - 1)
    }

    pub(super) fn item_at(&self, at: Position) -> Option<usize> {
        if self.line.is_some() {
            return None;
        }
        let menu = self.menu()?;
        menu.item_at(self.menu_area(&menu), at)
    }

    pub(super) fn open_item(&mut self, index: usize) {
        if let Some(Overlay::Steps { .. }) = self.overlay.take() {
            self.show_step(index);
        } else if let Some(entry) = ENTRIES.get(index) {
            self.open_example(&entry.example);
        } else if let Some(found) = self.own_lessons().get(index - ENTRIES.len()) {
            self.start(Operation::Open(found.path.clone()));
        }
    }

    fn open_example(&mut self, example: &Example) {
        match *example {
            Example::Lesson { text, .. } => self.start(Operation::OpenBuiltIn(text)),
            Example::Polynomial(text) => {
                // A lesson of the user's stays open, so that the example can be added to it.
                if self.player.recorded().is_none() {
                    self.player.playing = None;
                }
                self.show(Scene::of(Formula {
                    text: text.to_owned(),
                    ..Formula::default()
                }));
            }
        }
    }
}
