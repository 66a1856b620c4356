//! The one table of actions. It feeds the keys, the `:` list, the footer, the help page and the manual.

use crate::explorer::input::event::Key::{
    self, BackTab, Backspace, Char, Down, Enter, Esc, PageDown, PageUp, Tab, Up,
};

use super::question::Question;
use crate::explorer::geometry::grid::Direction::{self, Left, Right};
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::scene::{Pane, Scale};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Ask(Question),
    Step(Direction),
    Stride(Direction),
    Root(Direction),
    Zero(Direction),
    NearMiss,
    Sweep,
    ReverseSweep,
    SweepSpeed(Direction),
    ZoomIn,
    ZoomOut,
    Fit,
    Pan(Direction),
    Frame,
    Back,
    ToggleScale,
    SetScale(Option<Scale>),
    DrawMember,
    TogglePlane,
    Pin(usize),
    Unpin,
    Bisect,
    Isolate,
    Undo,
    Follow,
    ToggleBound,
    Focus(Pane),
    CycleFocus(Direction),
    Maximise,
    HidePane,
    HideAnswers,
    /// Left is up.
    Select(Direction),
    Open,
    ToggleForm,
    ToggleSymbolic,
    RevealNext,
    RevealAll,
    Slide(Direction),
    Critical(Direction),
    NextParameter,
    LessonStep(Direction),
    KeepStep,
    ListSteps,
    Revise(Revision),
    ToggleReduced,
    Edit,
    Menu,
    Copy,
    Cancel,
    Commands,
    Help,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Revision {
    Replace,
    Insert,
    Delete,
    /// To this index.
    Move(usize),
    Undo,
}

use Action::*;

pub struct Command {
    /// The name, and then in capitals any argument.
    pub usage: &'static str,
    pub keys: &'static [Key],
    pub action: Action,
    pub help: &'static str,
}

pub struct Group {
    pub title: &'static str,
    pub commands: &'static [Command],
}

const fn command(
    usage: &'static str,
    keys: &'static [Key],
    action: Action,
    help: &'static str,
) -> Command {
    Command {
        usage,
        keys,
        action,
        help,
    }
}

#[rustfmt::skip]
pub static GROUPS: [Group; 8] = [
    Group { title: "Roots", commands: &[
        command("root", &[Char('r')], Root(Right), "go to the next root"),
        command("root back", &[Char('R')], Root(Left), "go to the previous root"),
        command("miss", &[], NearMiss, "go to the next near miss"),
        command("dive", &[Char('z')], Frame, "frame close roots, or the selection"),
        command("back", &[Char('Z'), Backspace], Back, "return from a dive"),
        command("in INTERVAL", &[], Ask(Question::Interval), "count in an interval, or a region of the plane"),
        command("pin a", &[Char('a')], Pin(0), "pin the end a at the cursor"),
        command("pin b", &[Char('b')], Pin(1), "pin the end b at the cursor"),
        command("unpin", &[Char('x')], Unpin, "clear the pins, the region and the trails"),
    ] },
    Group { title: "Cursor", commands: &[
        command("goto X", &[Char('g')], Ask(Question::Position), "put the cursor on a number"),
        command("left", &[Key::Left, Char('h')], Step(Left), "move the cursor left"),
        command("right", &[Key::Right, Char('l')], Step(Right), "move the cursor right"),
        command("far left", &[Char('H')], Stride(Left), "move ten steps left"),
        command("far right", &[Char('L')], Stride(Right), "move ten steps right"),
        command("zero", &[Char('n')], Zero(Right), "go to the next zero of any member"),
        command("zero back", &[Char('N')], Zero(Left), "go to the previous zero of any member"),
        command("sweep", &[Char('s')], Sweep, "sweep across the view, or pause"),
        command("sweep back", &[Char('S')], ReverseSweep, "reverse the sweep"),
        command("slower", &[Char(',')], SweepSpeed(Left), "halve the sweep's speed"),
        command("faster", &[Char('.')], SweepSpeed(Right), "double the sweep's speed"),
    ] },
    Group { title: "Plot", commands: &[
        command("zoom in", &[Char('+'), Char('=')], ZoomIn, "halve the view"),
        command("zoom out", &[Char('-')], ZoomOut, "double the view"),
        command("fit", &[Char('0')], Fit, "show all the roots"),
        command("pan left", &[Char('<')], Pan(Left), "move the view left"),
        command("pan right", &[Char('>')], Pan(Right), "move the view right"),
        command("view FROM TO", &[], Ask(Question::View), "show the axis between two numbers"),
        command("width W", &[Char('v')], Ask(Question::Width), "set the view's width"),
        command("scale", &[Char('y')], ToggleScale, "switch between linear and log y"),
        command("scale linear", &[], SetScale(Some(Scale::Linear)), "keep y linear"),
        command("scale log", &[], SetScale(Some(Scale::Log)), "keep y logarithmic"),
        command("scale auto", &[], SetScale(None), "choose the y scale from the curve"),
        command("plane", &[], TogglePlane, "show the complex plane, or the curve again"),
        command("plot member", &[Char('p')], DrawMember, "draw the selected member too"),
    ] },
    Group { title: "Tree and chain", commands: &[
        command("bisect", &[Char(' ')], Bisect, "halve the next interval"),
        command("isolate", &[Char('i')], Isolate, "bisect until every root is alone"),
        command("undo", &[Char('u')], Undo, "take back the last change to the tree"),
        command("follow", &[], Follow, "let the view follow the tree down, or stop"),
        command("tolerance E", &[Char('t')], Ask(Question::Tolerance), "leave roots within ε as a cluster"),
        command("bound", &[Char('B')], ToggleBound, "start from Cauchy's bound, or the tight one"),
        command("form", &[Char('f')], ToggleForm, "write the chain in fractions or integers"),
        command("reduce", &[], ToggleReduced, "divide the chain by gcd(p, p′), or stop"),
        command("reveal", &[Char('d')], RevealNext, "show the chain one division at a time"),
        command("reveal all", &[Char('D')], RevealAll, "show the whole chain"),
    ] },
    Group { title: "Parameters", commands: &[
        command("set a=VALUE", &[Char('G')], Ask(Question::Value), "give a parameter a value"),
        command("slide left", &[Char('[')], Slide(Left), "lower the parameter"),
        command("slide right", &[Char(']')], Slide(Right), "raise the parameter"),
        command("critical", &[Char('}')], Critical(Right), "go up to where the count changes"),
        command("critical back", &[Char('{')], Critical(Left), "go down to where the count changes"),
        command("parameter", &[Char('P')], NextParameter, "take the next slider"),
        command("symbolic", &[Char('F')], ToggleSymbolic, "write the chain with letters"),
    ] },
    Group { title: "Panes", commands: &[
        command("up", &[Up, Char('k')], Select(Left), "select the row above"),
        command("down", &[Down, Char('j')], Select(Right), "select the row below"),
        command("enter", &[Enter], Open, "bisect, land on or open the selected row"),
        command("pane", &[Tab], CycleFocus(Right), "focus the next pane"),
        command("pane back", &[BackTab], CycleFocus(Left), "focus the previous pane"),
        command("tree", &[Char('1')], Focus(Pane::Tree), "focus the isolation tree"),
        command("plot", &[Char('2')], Focus(Pane::Plot), "focus the plot"),
        command("chain", &[Char('3')], Focus(Pane::Chain), "focus the Sturm chain"),
        command("signs", &[Char('4')], Focus(Pane::Signs), "focus the signs"),
        command("list", &[Char('5')], Focus(Pane::Roots), "focus the list of roots and near misses"),
        command("maximise", &[Char('m')], Maximise, "give the pane the whole screen, or go back"),
        command("hide", &[Char('X')], HidePane, "hide the pane"),
    ] },
    Group { title: "Lessons", commands: &[
        command("next", &[PageDown], LessonStep(Right), "show the lesson's next step"),
        command("previous", &[PageUp], LessonStep(Left), "show the lesson's previous step"),
        command("answers", &[Char('A')], HideAnswers, "hide or show the answers"),
        command("caption TEXT", &[Char('C')], Ask(Question::Caption), "write a caption for the step"),
        command("keep", &[Char('K')], KeepStep, "add this screen to a lesson"),
        command("steps", &[], ListSteps, "list the lesson's steps, to jump or rearrange"),
        command("step N", &[], Ask(Question::StepNumber), "go to a step of the lesson"),
        command("step replace", &[], Revise(Revision::Replace), "save this screen as the present step"),
        command("step insert", &[], Revise(Revision::Insert), "add this screen after the present step"),
        command("step delete", &[], Revise(Revision::Delete), "delete the present step"),
        command("step move N", &[], Ask(Question::NewPlace), "give the present step another number"),
        command("step undo", &[], Revise(Revision::Undo), "take back the last change to the lesson"),
        command("save FILE", &[], Ask(Question::LessonCopy), "save the lesson as your own"),
    ] },
    Group { title: "General", commands: &[
        command("edit POLY", &[Char('e')], Edit, "change the polynomial"),
        command("open LESSON", &[Char('o')], Menu, "pick an example or a lesson"),
        command("copy", &[Char('c')], Copy, "copy the selection to the clipboard"),
        command("write FILE", &[Char('w')], Ask(Question::File(Paper::Dark)), "save a worked solution, or a picture as SVG"),
        command("write light FILE", &[], Ask(Question::File(Paper::Light)), "save a picture as SVG, on white"),
        command("stop", &[Esc], Cancel, "stop slow work, or deselect"),
        command("commands", &[Char(':')], Commands, "search all the commands"),
        command("help", &[Char('?'), Key::F1], Help, "show the main keys and the marks"),
        command("quit", &[Char('q')], Quit, "leave; Ctrl-C does so from anywhere"),
    ] },
];

/// Actions that are described together, in the footer and on the help page.
pub struct Hint {
    pub actions: &'static [Action],
    pub word: &'static str,
    /// Only the keys that matter most have a line on the help page.
    pub line: &'static str,
}

const fn hint(actions: &'static [Action], word: &'static str, line: &'static str) -> Hint {
    Hint {
        actions,
        word,
        line,
    }
}

#[rustfmt::skip]
pub static HINTS: [Hint; 25] = [
    hint(&[Step(Left), Step(Right)], "move", "move the cursor"),
    hint(&[Root(Right)], "root", "go to the next root; R goes back"),
    hint(&[Frame], "dive", "dive to close roots; Z returns"),
    hint(&[ZoomIn, ZoomOut], "zoom", "zoom; 0 shows all the roots"),
    hint(&[Pin(0), Pin(1)], "pin", "pin two ends, and count between them"),
    hint(&[Bisect], "bisect", "bisect once"),
    hint(&[Isolate], "isolate", "isolate every root; u undoes"),
    hint(&[CycleFocus(Right)], "pane", "next pane; then ↑ ↓ and Enter"),
    hint(&[Edit], "edit", "change the polynomial"),
    hint(&[Menu], "examples", "open an example or a lesson"),
    hint(&[Commands], "commands", "search all the other commands"),
    hint(&[Quit], "quit", "quit"),
    hint(&[Help], "help", ""),
    hint(&[Select(Left), Select(Right)], "select", ""),
    hint(&[Open], "open", ""),
    hint(&[ToggleForm], "form", ""),
    hint(&[DrawMember], "plot it", ""),
    hint(&[RevealNext], "next division", ""),
    hint(&[Zero(Right)], "zero", ""),
    hint(&[Sweep], "pause", ""),
    hint(&[SweepSpeed(Left), SweepSpeed(Right)], "speed", ""),
    hint(&[LessonStep(Right)], "next step", ""),
    hint(&[Slide(Left), Slide(Right)], "slide", ""),
    hint(&[Critical(Left), Critical(Right)], "critical", ""),
    hint(&[NextParameter], "next slider", ""),
];

pub fn all() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().flat_map(|group| group.commands)
}

pub fn action(key: Key) -> Option<Action> {
    all()
        .find(|command| command.keys.contains(&key))
        .map(|command| command.action)
}

impl Command {
    pub fn name(&self) -> &'static str {
        let argument = self.usage.find(|c: char| c.is_ascii_uppercase());
        argument
            .and_then(|start| self.usage[..start].rsplit_once(' '))
            .map_or(self.usage, |(name, _)| name)
    }

    pub fn takes_argument(&self) -> bool {
        self.name() != self.usage
    }

    pub fn key(&self) -> String {
        self.keys
            .first()
            .copied()
            .map(Key::name)
            .unwrap_or_default()
    }
}

impl Hint {
    pub fn keys(&self) -> String {
        let commands = self
            .actions
            .iter()
            .filter_map(|&action| all().find(|command| command.action == action));
        let keys: Vec<String> = commands.map(Command::key).collect();
        keys.join(if keys[0].is_ascii() { " " } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_or_name_is_used_twice() {
        for command in all() {
            command
                .keys
                .iter()
                .for_each(|&key| assert_eq!(action(key), Some(command.action)));
            assert_eq!(
                all().filter(|other| other.name() == command.name()).count(),
                1,
                "{}",
                command.usage
            );
        }
    }

    #[test]
    fn the_manual_lists_the_commands_as_this_table_has_them() {
        let rows = |group: &Group| {
            let titles = std::iter::once(group.title).chain(std::iter::repeat(""));
            let row = |(command, title): (&Command, &str)| {
                let keys: Vec<String> = command
                    .keys
                    .iter()
                    .map(|&key| format!("`{}`", key.name()))
                    .collect();
                format!(
                    "| {title} | `:{}` | {} | {} |\n",
                    command.usage,
                    keys.join(" "),
                    command.help
                )
            };
            group
                .commands
                .iter()
                .zip(titles)
                .map(row)
                .collect::<String>()
        };
        let table: String = GROUPS.iter().map(rows).collect();
        let manual = include_str!("../../../docs/keys.md").replace('\r', "");
        assert!(
            manual.contains(&table),
            "docs/keys.md should hold:\n{table}"
        );
    }
}
