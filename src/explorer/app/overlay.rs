//! What is drawn over the panes, or in their place, and the keys that it takes.

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Position, Rect};

use super::state::{App, Overlay};
use crate::explorer::canvas::Canvas;
use crate::explorer::commands::{self, Action};
use crate::explorer::dialogs::errand::{Content, Errand, Save};
use crate::explorer::dialogs::help;
use crate::explorer::dialogs::menu::{self, Item, Menu};
use crate::explorer::examples::{ENTRIES, Example};
use crate::explorer::grid::Direction;
use crate::explorer::part::Part;
use crate::explorer::theme::PLAIN;
use crate::files::Existing;

fn examples() -> Vec<Item> {
    let item = |entry: &crate::explorer::examples::Entry| {
        let (heading, detail) =
            if let Example::Polynomial(text) = entry.example { ("Examples", text) } else { ("Lessons", "") };
        Item { heading, title: entry.title.to_owned(), detail: detail.to_owned() }
    };
    ENTRIES.iter().map(item).collect()
}

fn welcome_area(app: &App, menu: &Menu) -> Rect {
    let layout = &app.stage.layout;
    let top = u16::from(usize::from(layout.body.height) > menu.height());
    let width = layout.body.width.saturating_sub(1).min(menu::WIDTH);
    Rect { y: layout.body.y + top, height: layout.body.height - top, width, ..layout.body }
}

fn menu_area(app: &App, menu: &Menu) -> Rect {
    app.stage.layout.overlay(menu::WIDTH, menu.height().min(1000) as u16 + 2)
}

fn picked(app: &App) -> Option<usize> {
    app.typist.editing.as_ref()?.picked
}

pub fn draw_welcome(canvas: &mut Canvas, app: &App) {
    let menu = Menu { items: &examples(), selected: picked(app) };
    menu.draw(canvas, welcome_area(app, &menu));
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (Some(overlay), layout) = (&app.overlay, &app.stage.layout) else { return };
    canvas.caret = None;
    canvas.dim(layout.screen);
    match overlay {
        Overlay::Help { scroll } => help::draw(canvas, layout, *scroll),
        Overlay::Examples { selected } => {
            let menu = Menu { items: &examples(), selected: Some(*selected) };
            let inside = canvas.window(menu_area(app, &menu), "Open", "↑↓ select  Enter opens  Esc closes");
            menu.draw(canvas, inside);
        }
        Overlay::Member(window) => window.draw(canvas, &app.stage),
        Overlay::Confirm(save) => {
            let inside = canvas.window(layout.overlay(56, 5), "The file exists", "y yes, any other key no");
            let name = canvas.abridged(&save.path.display().to_string(), 90);
            let verb = if let Content::Step(_) = save.content { "Add this step to" } else { "Replace" };
            canvas.paragraph(inside.inner(Margin::new(1, 0)), &format!("{verb} {name}?"), PLAIN);
        }
    }
}

impl App {
    /// A click outside the panes opens what it is on, or else closes the overlay.
    pub(super) fn click_on_overlay(&mut self, at: Position) {
        let items = examples();
        let entry = match &self.overlay {
            Some(Overlay::Examples { selected }) => {
                let menu = Menu { items: &items, selected: Some(*selected) };
                menu.item_at(menu_area(self, &menu).inner(Margin::new(1, 1)), at)
            }
            None if self.shows_welcome() && self.line.is_none() => {
                let menu = Menu { items: &items, selected: picked(self) };
                menu.item_at(welcome_area(self, &menu), at)
            }
            _ => None,
        };
        match entry {
            Some(entry) => self.open_entry(entry),
            None => _ = self.overlay.take_if(|overlay| !matches!(overlay, Overlay::Confirm(_))),
        }
    }

    pub(super) fn scroll_overlay(&mut self, direction: Direction, lines: usize) {
        let (last, position) = match &mut self.overlay {
            Some(Overlay::Help { scroll }) => (help::last_scroll(&self.stage.layout), scroll),
            Some(Overlay::Examples { selected }) => (ENTRIES.len() - 1, selected),
            Some(Overlay::Member(window)) => (window.last_scroll(&self.stage), &mut window.scroll),
            Some(Overlay::Confirm(_)) | None => return,
        };
        *position = direction.choose(position.saturating_sub(lines), position.saturating_add(lines)).min(last);
    }

    pub(super) fn key_in_overlay(&mut self, key: KeyCode) {
        let page = usize::from(self.stage.layout.screen.height.saturating_sub(5)).max(1);
        match (key, commands::action(key), &mut self.overlay) {
            (_, _, Some(Overlay::Confirm(save))) => {
                let save = Save { existing: Existing::Replace, ..save.clone() };
                self.overlay = None;
                if matches!(key, KeyCode::Char('y' | 'Y')) {
                    self.send(Errand::Save(save));
                }
            }
            (KeyCode::Enter, _, &mut Some(Overlay::Examples { selected })) => self.open_entry(selected),
            (_, Some(Action::Select(direction)), _) => self.scroll_overlay(direction, 1),
            (_, Some(Action::LessonStep(direction)), _) => self.scroll_overlay(direction, page),
            (KeyCode::Home, ..) => self.scroll_overlay(Direction::Left, usize::MAX),
            (KeyCode::End, ..) => self.scroll_overlay(Direction::Right, usize::MAX),
            (_, Some(Action::Step(direction)), Some(Overlay::Member(window))) => {
                window.scroll = 0;
                self.panes.chain.act(Action::Select(direction), &mut self.stage);
            }
            (_, Some(Action::Copy), Some(Overlay::Member(_))) => {
                self.panes.chain.clipping(&self.stage).into_iter().for_each(|text| self.send(Errand::Copy(text)));
            }
            (_, Some(action @ Action::ToggleForm), Some(Overlay::Member(_)))
            | (_, Some(action @ Action::Commands), _) => self.act(action),
            (_, Some(Action::Cancel | Action::Quit | Action::Help | Action::Open | Action::Menu), _) => {
                self.overlay = None
            }
            _ => {}
        }
    }
}
