//! The list that `:` opens. It narrows as one types, and takes an argument after a command's name.

use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::explorer::input::action::{Action, GeneralAction};
use crate::explorer::input::commands::{self, Command, GROUPS, Group};
use crate::explorer::input::editor::{Editor, History, Recall};
use crate::explorer::input::event::{Event, Key, Vertical};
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
const PAGE_ROWS: usize = 8;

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

/// The commands that the typed text may mean, the best first.
struct Matches<'a> {
    commands: Vec<&'static Command>,
    /// This is empty if the text has no argument.
    argument: &'a str,
}

/// How a command matches a search. The best kind of match comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Name,
    Key,
    StartOfName,
    WordsOfName,
    WordsOfHelp,
    WordsOfGroup,
}

/// Whether each word of a search in lower case starts some word of the text.
fn has_words(text: &str, search: &str) -> bool {
    let text = text.to_lowercase();
    let starts_a_word = |start: &str| text.split(' ').any(|word| word.starts_with(start));
    search.split_whitespace().all(starts_a_word)
}

fn rank(command: &Command, group: &Group, text: &str) -> Option<Rank> {
    let lower = text.to_lowercase();
    let name = command.name();
    if name == lower {
        Some(Rank::Name)
    } else if !text.is_empty() && command.key() == text {
        Some(Rank::Key)
    } else if name.starts_with(&lower) {
        Some(Rank::StartOfName)
    } else if has_words(name, &lower) {
        Some(Rank::WordsOfName)
    } else if has_words(&format!("{name} {}", command.help), &lower) {
        Some(Rank::WordsOfHelp)
    } else if lower.len() > 4 && has_words(group.title, &lower) {
        Some(Rank::WordsOfGroup)
    } else {
        None
    }
}

/// The commands that a search finds, the best first.
fn search(text: &str) -> Vec<&'static Command> {
    let mut found = Vec::new();
    for group in GROUPS {
        for command in group.commands {
            if let Some(rank) = rank(command, group, text) {
                found.push((rank, command));
            }
        }
    }
    found.sort_by_key(|&(rank, _)| rank);
    found.into_iter().map(|(_, command)| command).collect()
}

/// Reads the text as the longest whole name of a command, followed by an argument.
fn named_with_argument(text: &str) -> Option<Matches<'_>> {
    // `step re` is the start of a longer name, and not `step` with an argument.
    if commands::all().any(|command| command.name().starts_with(text)) {
        return None;
    }
    let is_named = |command: &&Command| {
        let rest = text.strip_prefix(command.name());
        command.takes_argument() && rest.is_some_and(|rest| rest.starts_with(' '))
    };
    let command = commands::all()
        .filter(is_named)
        .max_by_key(|command| command.name().len())?;
    Some(Matches {
        commands: vec![command],
        argument: text[command.name().len()..].trim(),
    })
}

/// Completes the name of a built-in lesson, or else that of a file.
fn completed_lesson(start: &str) -> String {
    let built_in = lesson::built_in_names()
        .into_iter()
        .find(|name| name.starts_with(start));
    match built_in {
        Some(name) if !start.is_empty() => name.to_owned(),
        _ => files::completed(start),
    }
}

fn draw_command(canvas: &mut Canvas, line: Rect, command: &Command, key_width: usize) {
    let name = command.name();
    let used = canvas.text(columns(line, 1, USAGE_WIDTH), name, STRONG);
    let argument_area = columns(line, 1 + used, USAGE_WIDTH - used);
    canvas.text(
        argument_area,
        &command.usage[name.len()..],
        canvas.theme.faint(),
    );
    let key_area = columns(line, 1 + USAGE_WIDTH, key_width - 1);
    canvas.text(key_area, &command.key(), canvas.theme.key());
    let help_area = columns(line, 1 + USAGE_WIDTH + key_width, usize::MAX);
    canvas.text(help_area, command.help, PLAIN);
}

/// The list stands on the status lines, and leaves the top of the plot in sight.
fn window_area(layout: &Layout, rows: usize) -> Rect {
    let bottom = layout.status.y + 1;
    let tallest = (layout.screen.height * 3 / 5).max(3).min(bottom);
    let height = (rows.max(1) as u16 + 2).min(tallest);
    let width = layout.screen.width.min(WIDTH + 2);
    Rect::new(0, bottom - height, width, height)
}

impl Palette {
    fn matches(&self) -> Matches<'_> {
        let text = self.editor.text().trim_start_matches([' ', ':']);
        if let Some(matches) = named_with_argument(text) {
            return matches;
        }
        let commands = search(text.trim_end());
        // The first word may be a search, as in `w talk.svg` or `count (0, 2]`.
        if commands.is_empty()
            && let Some((first_word, argument)) = text.split_once(' ')
        {
            let mut commands = search(first_word);
            commands.retain(|command| command.takes_argument());
            return Matches {
                commands,
                argument: argument.trim(),
            };
        }
        Matches {
            commands,
            argument: "",
        }
    }

    /// What Enter would run.
    pub fn choice(&self) -> Option<Choice> {
        let Matches { commands, argument } = self.matches();
        Some(Choice {
            command: commands.get(self.selected)?,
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
        let last = self.matches().commands.len().saturating_sub(1);
        self.selected = direction.moved(self.selected, rows).min(last);
    }

    fn complete(&mut self, parameters: &[Name]) {
        let Some(Choice { command, argument }) = self.choice() else {
            return;
        };
        if !command.takes_argument() {
            self.set_text(command.name());
            return;
        }
        let prefix = format!("{} ", command.name());
        let is_named = self.editor.text().trim_start().starts_with(&prefix);
        let mut assignments = parameters.iter().map(|name| format!("{name}="));
        let argument = match command.action {
            Action::Ask(Question::Value) => assignments
                .find(|start| start.starts_with(&argument))
                .unwrap_or(argument),
            Action::Ask(question) if is_named && question.is_about_a_file() => {
                files::completed(&argument)
            }
            Action::General(GeneralAction::Menu) if is_named => completed_lesson(&argument),
            _ => argument,
        };
        self.set_text(&format!("{prefix}{argument}"));
    }

    /// Handles any event but Enter and Esc. Above the top of the list lies the history.
    pub fn handle(&mut self, event: &Event, history: &mut History, parameters: &[Name]) {
        match event.key() {
            Some(Key::Up) if self.selected == 0 => {
                self.set_text(&history.recall(self.editor.text(), Recall::Older));
            }
            Some(Key::Down) if history.is_recalling() => {
                self.set_text(&history.recall(self.editor.text(), Recall::Newer));
            }
            Some(Key::Up) => self.select(Vertical::Up, 1),
            Some(Key::Down) => self.select(Vertical::Down, 1),
            Some(Key::PageUp) => self.select(Vertical::Up, PAGE_ROWS),
            Some(Key::PageDown) => self.select(Vertical::Down, PAGE_ROWS),
            Some(Key::Tab) => self.complete(parameters),
            _ => {
                let has_changed = self.editor.handle(event);
                if has_changed {
                    self.selected = 0;
                    history.rewind();
                }
            }
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, layout: &Layout) {
        let found = self.matches().commands;
        let title = format!("Commands: {} of {}", found.len(), commands::all().count());
        let keys = "↑↓ select  Tab completes  Enter runs  Esc closes";
        let inside = canvas.window(window_area(layout, found.len()), &title, keys);
        if found.is_empty() {
            canvas.note(inside, "No command matches.");
        }
        let first = (self.selected + 1).saturating_sub(inside.height.into());
        let key_width = if inside.width < 70 { 6 } else { KEY_WIDTH };
        for (index, command) in found.iter().enumerate().skip(first) {
            let line = row(inside, index - first);
            draw_command(canvas, line, command, key_width);
            if index == self.selected {
                canvas.restyle(line, Style::reset().patch(SELECTED));
            }
        }
        let shown = first..first + usize::from(inside.height);
        canvas.scroll_marks(inside, shown, found.len());
    }
}
