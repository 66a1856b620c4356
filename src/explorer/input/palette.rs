//! The list that `:` opens. It narrows as one types, and takes an argument after a command's name.

use crate::explorer::input::event::{Event, Key, Vertical};
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::explorer::input::action::{Action, GeneralAction};
use crate::explorer::input::commands::{self, Command, GROUPS, Group};
use crate::explorer::input::editor::{Editor, History, Recall};
use crate::explorer::input::question::Question;
use crate::explorer::lesson;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::files;
use crate::polynomial::Name;

const USAGE_WIDTH: usize = 17;
const KEY_WIDTH: usize = 10;
const WIDTH: u16 = 78;

#[derive(Default)]
pub struct Palette {
    pub editor: Editor,
    selected: usize,
}

/// A command, with the argument that was typed after its name.
pub struct Choice {
    pub command: &'static Command,
    pub argument: String,
}

/// The commands that a search finds, the best first.
fn search(text: &str) -> Vec<&'static Command> {
    let lower = text.to_lowercase();
    let has_all = |place: &str| {
        let place = place.to_lowercase();
        lower
            .split_whitespace()
            .all(|word| place.split(' ').any(|own| own.starts_with(word)))
    };
    let rank = |command: &Command, group: &Group| {
        let is_in_group = lower.len() > 4 && has_all(group.title);
        let name = command.name();
        let described = format!("{name} {}", command.help);
        let tests = [
            name == lower,
            command.key() == text && !text.is_empty(),
            name.starts_with(&lower),
            has_all(name),
            has_all(&described),
            is_in_group,
        ];
        tests.into_iter().position(|passes| passes)
    };
    let all = GROUPS
        .iter()
        .flat_map(|group| group.commands.iter().map(move |command| (command, group)));
    let mut found: Vec<(usize, &Command)> = all
        .filter_map(|(command, group)| Some((rank(command, group)?, command)))
        .collect();
    found.sort_by_key(|&(rank, _)| rank);
    found.into_iter().map(|(_, command)| command).collect()
}

impl Palette {
    /// The commands that the text may mean, and the argument if it has one.
    fn reading(&self) -> (Vec<&'static Command>, &str) {
        let text = self.editor.text().trim_start_matches([' ', ':']);
        let named = commands::all().filter(|command| command.takes_argument());
        let named = named.filter_map(|command| {
            Some((
                command,
                text.strip_prefix(command.name())?.strip_prefix(' ')?,
            ))
        });
        // `step re` is the start of a longer name, and not `step` with an argument.
        let is_name = commands::all().any(|command| command.name().starts_with(text));
        if let Some((command, argument)) = named
            .min_by_key(|(_, argument)| argument.len())
            .filter(|_| !is_name)
        {
            return (vec![command], argument.trim());
        }
        match (search(text.trim_end()), text.split_once(' ')) {
            // The first word may be a search, as in `w talk.svg` or `count (0, 2]`.
            (found, Some((start, argument))) if found.is_empty() => {
                let is_meant = |command: &&Command| command.takes_argument();
                (
                    search(start).into_iter().filter(is_meant).collect(),
                    argument.trim(),
                )
            }
            (found, _) => (found, ""),
        }
    }

    /// What Enter would run.
    pub fn choice(&self) -> Option<Choice> {
        let (found, argument) = self.reading();
        Some(Choice {
            command: found.get(self.selected)?,
            argument: argument.to_owned(),
        })
    }

    fn set_text(&mut self, text: &str) {
        *self = Self {
            editor: Editor::new(text),
            selected: 0,
        };
    }

    pub fn select(&mut self, direction: Vertical, rows: usize) {
        let last = self.reading().0.len().saturating_sub(1);
        self.selected = direction.moved(self.selected, rows).min(last);
    }

    fn complete(&mut self, parameters: &[Name]) {
        let Some(Choice { command, argument }) = self.choice() else {
            return;
        };
        let is_named = self
            .editor
            .text()
            .trim_start()
            .starts_with(&format!("{} ", command.name()));
        let mut assignments = parameters.iter().map(|name| format!("{name}="));
        let argument = match command.action {
            Action::Ask(Question::Value) => assignments
                .find(|start| start.starts_with(&argument))
                .unwrap_or(argument),
            Action::Ask(question) if is_named && question.is_about_a_file() => {
                files::completed(&argument)
            }
            Action::General(GeneralAction::Menu) if is_named => {
                let built_in = lesson::built_in_names()
                    .into_iter()
                    .find(|name| !argument.is_empty() && name.starts_with(&argument));
                built_in.map_or_else(|| files::completed(&argument), str::to_owned)
            }
            _ => argument,
        };
        self.set_text(&if command.takes_argument() {
            format!("{} {argument}", command.name())
        } else {
            command.name().to_owned()
        });
    }

    /// Any event but Enter and Esc. Above the top of the list lies the history.
    pub fn handle(&mut self, event: &Event, history: &mut History, parameters: &[Name]) {
        match event.key() {
            Some(Key::Up) if self.selected == 0 => {
                self.set_text(&history.recall(self.editor.text(), Recall::Older))
            }
            Some(Key::Down) if history.is_recalling() => {
                self.set_text(&history.recall(self.editor.text(), Recall::Newer));
            }
            Some(Key::Up) => self.select(Vertical::Up, 1),
            Some(Key::Down) => self.select(Vertical::Down, 1),
            Some(Key::PageUp) => self.select(Vertical::Up, 8),
            Some(Key::PageDown) => self.select(Vertical::Down, 8),
            Some(Key::Tab) => self.complete(parameters),
            _ if self.editor.handle(event) => {
                self.selected = 0;
                history.rewind();
            }
            _ => {}
        }
    }

    /// The list stands on the status lines, and leaves the top of the plot in sight.
    pub fn draw(&self, canvas: &mut Canvas, layout: &Layout) {
        let (found, _) = self.reading();
        let height = (found.len().max(1) as u16 + 2)
            .min((layout.screen.height * 3 / 5).max(3))
            .min(layout.status.y + 1);
        let area = Rect::new(
            0,
            layout.status.y + 1 - height,
            layout.screen.width.min(WIDTH + 2),
            height,
        );
        let title = format!("Commands: {} of {}", found.len(), commands::all().count());
        let inside = canvas.window(
            area,
            &title,
            "↑↓ select  Tab completes  Enter runs  Esc closes",
        );
        if found.is_empty() {
            canvas.note(inside, "No command matches.");
        }
        let first = (self.selected + 1).saturating_sub(inside.height.into());
        let key_width = if inside.width < 70 { 6 } else { KEY_WIDTH };
        for (position, (index, command)) in found.iter().enumerate().skip(first).enumerate() {
            let line = row(inside, position);
            let used = canvas.text(columns(line, 1, USAGE_WIDTH), command.name(), STRONG);
            canvas.text(
                columns(line, 1 + used, USAGE_WIDTH - used),
                &command.usage[command.name().len()..],
                canvas.theme.faint(),
            );
            canvas.text(
                columns(line, 1 + USAGE_WIDTH, key_width - 1),
                &command.key(),
                canvas.theme.key(),
            );
            canvas.text(
                columns(line, 1 + USAGE_WIDTH + key_width, usize::MAX),
                command.help,
                PLAIN,
            );
            if index == self.selected {
                canvas.restyle(line, Style::reset().patch(SELECTED));
            }
        }
        canvas.scroll_marks(
            inside,
            first..first + usize::from(inside.height),
            found.len(),
        );
    }
}
