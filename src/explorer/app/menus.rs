//! The lists to pick from: examples and lessons, and the steps of a lesson.

use ratatui::layout::Constraint::Length;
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
    let title = entry.title.to_owned();
    match entry.example {
        Example::Polynomial(text) => Item {
            heading: "Examples",
            title,
            detail: text.to_owned(),
        },
        Example::Lesson { .. } => Item {
            heading: "Lessons",
            title,
            detail: String::new(),
        },
    }
}

fn own_lesson(Found { path, title }: &Found) -> Item {
    let heading = "Lessons in this folder";
    let name = path.display().to_string();
    match title {
        Some(title) => Item {
            heading,
            title: title.clone(),
            detail: name,
        },
        None => Item {
            heading,
            title: name,
            detail: String::new(),
        },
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

    fn openable_items(&self) -> Vec<Item> {
        let mut items: Vec<Item> = ENTRIES.iter().map(example).collect();
        items.extend(self.own_lessons().iter().map(own_lesson));
        items
    }

    /// The list that is on the screen, if one is.
    pub(super) fn menu(&self) -> Option<Menu> {
        Some(match &self.overlay {
            Some(Overlay::Examples { selected }) => Menu {
                items: self.openable_items(),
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
                items: self.openable_items(),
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
            let window = above.centered(Length(menu::WIDTH), Length(height + 2));
            return window.inner(Margin::new(1, 1));
        }
        let body = self.room_for_examples();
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
        let window = area.outer(Margin::new(1, 1));
        match self.overlay {
            None => {}
            Some(Overlay::Steps { .. }) => {
                canvas.window(window, "Steps", self.keys_for_steps());
            }
            Some(_) => {
                canvas.window(window, "Open", "↑↓ select  Enter opens  Esc closes");
            }
        }
        menu.draw(canvas, area);
    }

    fn keys_for_steps(&self) -> &'static str {
        if self.player.recorded().is_some() {
            "Enter shows  < > move  x deletes  u undoes  Esc"
        } else {
            "Enter shows  :save makes it your own  Esc"
        }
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
                let caption = self.unsaved_caption();
                // A lesson of the user's stays open, so that the example can be added to it.
                if self.player.recorded().is_none() {
                    self.player.playing = None;
                }
                let mut scene = Scene::of(Formula {
                    text: text.to_owned(),
                    ..Formula::default()
                });
                scene.caption = caption;
                self.show(scene);
            }
        }
    }
}
