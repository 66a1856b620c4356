//! The one table of commands. It feeds the keys, the `:` list, the hints and the manual.

use super::action::Action::{
    self, Ask, Chain, Focused, General, Lesson, Move, Plot, Roots, Screen, Slider, Sweep, Tree,
};
use super::action::{
    ChainAction, FocusedAction, GeneralAction, LessonAction, MoveAction, PlotAction, Revision,
    RootsAction, ScreenAction, SliderAction, SweepAction, TreeAction,
};
use super::event::Key::{
    self, BackTab, Backspace, Char, Down, Enter, Esc, PageDown, PageUp, Tab, Up,
};
use super::event::Vertical;
use super::question::Question;
use crate::explorer::geometry::grid::Direction::{Left, Right};
use crate::explorer::geometry::grid::Zoom;
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::scene::{Pane, Pin, Scale};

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
pub static GROUPS: &[Group] = &[
    Group { title: "Roots", commands: &[
        command("root", &[Char('r')], Move(MoveAction::Root(Right)), "go to the next root"),
        command("root back", &[Char('R')], Move(MoveAction::Root(Left)), "go to the previous root"),
        command("miss", &[], Roots(RootsAction::NearMiss), "go to the next near miss"),
        command("dive", &[Char('z')], Focused(FocusedAction::Dive),
            "frame close roots, or the selection"),
        command("back", &[Char('Z'), Backspace], Move(MoveAction::Back), "return from a dive"),
        command("in INTERVAL", &[], Ask(Question::Interval),
            "count in an interval, or a region of the plane"),
        command("pin a", &[Char('a')], Tree(TreeAction::Pin(Pin::A)),
            "pin the end a at the cursor"),
        command("pin b", &[Char('b')], Tree(TreeAction::Pin(Pin::B)),
            "pin the end b at the cursor"),
        command("unpin", &[Char('x')], Tree(TreeAction::Unpin),
            "clear the pins, the region and the trails"),
    ] },
    Group { title: "Cursor", commands: &[
        command("goto X", &[Char('g')], Ask(Question::Position), "put the cursor on a number"),
        command("left", &[Key::Left, Char('h')], Move(MoveAction::Step(Left)),
            "move the cursor left"),
        command("right", &[Key::Right, Char('l')], Move(MoveAction::Step(Right)),
            "move the cursor right"),
        command("far left", &[Char('H')], Move(MoveAction::Stride(Left)), "move ten steps left"),
        command("far right", &[Char('L')], Move(MoveAction::Stride(Right)), "move ten steps right"),
        command("zero", &[Char('n')], Move(MoveAction::Zero(Right)),
            "go to the next zero of any member"),
        command("zero back", &[Char('N')], Move(MoveAction::Zero(Left)),
            "go to the previous zero of any member"),
        command("sweep", &[Char('s')], Sweep(SweepAction::StartOrPause),
            "sweep across the view, or pause"),
        command("sweep back", &[Char('S')], Sweep(SweepAction::Reverse), "reverse the sweep"),
        command("slower", &[Char(',')], Sweep(SweepAction::Slower), "halve the sweep's speed"),
        command("faster", &[Char('.')], Sweep(SweepAction::Faster), "double the sweep's speed"),
    ] },
    Group { title: "Plot", commands: &[
        command("zoom in", &[Char('+'), Char('=')], Move(MoveAction::Zoom(Zoom::In)),
            "halve the view"),
        command("zoom out", &[Char('-')], Move(MoveAction::Zoom(Zoom::Out)), "double the view"),
        command("fit", &[Char('0')], Move(MoveAction::Fit), "show all the roots"),
        command("pan left", &[Char('<')], Move(MoveAction::Pan(Left)), "move the view left"),
        command("pan right", &[Char('>')], Move(MoveAction::Pan(Right)), "move the view right"),
        command("view FROM TO", &[], Ask(Question::View), "show the axis between two numbers"),
        command("width W", &[Char('v')], Ask(Question::Width), "set the view's width"),
        command("scale", &[Char('y')], Plot(PlotAction::ToggleScale),
            "switch between linear and log y"),
        command("scale linear", &[], Plot(PlotAction::SetScale(Some(Scale::Linear))),
            "keep y linear"),
        command("scale log", &[], Plot(PlotAction::SetScale(Some(Scale::Log))),
            "keep y logarithmic"),
        command("scale auto", &[], Plot(PlotAction::SetScale(None)),
            "choose the y scale from the curve"),
        command("plane", &[], Plot(PlotAction::TogglePlane),
            "show the complex plane, or the curve again"),
        command("noise E", &[], Ask(Question::Noise),
            "shade what errors in the coefficients allow"),
        command("plot member", &[Char('p')], Chain(ChainAction::DrawMember),
            "draw the selected member too"),
    ] },
    Group { title: "Tree and chain", commands: &[
        command("bisect", &[Char(' ')], Tree(TreeAction::Bisect), "halve the next interval"),
        command("isolate", &[Char('i')], Tree(TreeAction::Isolate),
            "bisect until every root is alone"),
        command("undo", &[Char('u')], Tree(TreeAction::Undo),
            "take back the last change to the tree"),
        command("follow", &[], Tree(TreeAction::ToggleFollow),
            "let the view follow the tree down, or stop"),
        command("tolerance E", &[Char('t')], Ask(Question::Tolerance),
            "leave roots within ε as a cluster"),
        command("bound", &[Char('B')], Tree(TreeAction::ToggleBound),
            "start from Cauchy's bound, or the tight one"),
        command("form", &[Char('f')], Chain(ChainAction::ToggleForm),
            "write the chain in fractions or integers"),
        command("reduce", &[], Chain(ChainAction::ToggleReduced),
            "divide the chain by gcd(p, p′), or stop"),
        command("reveal", &[Char('d')], Chain(ChainAction::RevealNext),
            "show the chain one division at a time"),
        command("reveal all", &[Char('D')], Chain(ChainAction::RevealAll), "show the whole chain"),
    ] },
    Group { title: "Parameters", commands: &[
        command("set a=VALUE", &[Char('G')], Ask(Question::Value), "give a parameter a value"),
        command("slide left", &[Char('[')], Slider(SliderAction::Slide(Left)),
            "lower the parameter"),
        command("slide right", &[Char(']')], Slider(SliderAction::Slide(Right)),
            "raise the parameter"),
        command("critical", &[Char('}')], Slider(SliderAction::Critical(Right)),
            "go up to where the count changes"),
        command("critical back", &[Char('{')], Slider(SliderAction::Critical(Left)),
            "go down to where the count changes"),
        command("parameter", &[Char('P')], Slider(SliderAction::NextParameter),
            "take the next slider"),
        command("symbolic", &[Char('F')], Slider(SliderAction::ToggleSymbolic),
            "write the chain with letters"),
    ] },
    Group { title: "Panes", commands: &[
        command("up", &[Up, Char('k')], Focused(FocusedAction::Select(Vertical::Up)),
            "select the row above"),
        command("down", &[Down, Char('j')], Focused(FocusedAction::Select(Vertical::Down)),
            "select the row below"),
        command("enter", &[Enter], Focused(FocusedAction::Open),
            "bisect, land on or open the selected row"),
        command("pane", &[Tab], Screen(ScreenAction::NextPane), "focus the next pane"),
        command("pane back", &[BackTab], Screen(ScreenAction::PreviousPane),
            "focus the previous pane"),
        command("tree", &[Char('1')], Screen(ScreenAction::Focus(Pane::Tree)),
            "focus the isolation tree"),
        command("plot", &[Char('2')], Screen(ScreenAction::Focus(Pane::Plot)), "focus the plot"),
        command("chain", &[Char('3')], Screen(ScreenAction::Focus(Pane::Chain)),
            "focus the Sturm chain"),
        command("signs", &[Char('4')], Screen(ScreenAction::Focus(Pane::Signs)), "focus the signs"),
        command("list", &[Char('5')], Screen(ScreenAction::Focus(Pane::Roots)),
            "focus the list of roots and near misses"),
        command("maximise", &[Char('m')], Screen(ScreenAction::Maximise),
            "give the pane the whole screen, or go back"),
        command("hide", &[Char('X')], Screen(ScreenAction::HidePane), "hide the pane"),
    ] },
    Group { title: "Lessons", commands: &[
        command("next", &[PageDown], Lesson(LessonAction::NextStep), "show the lesson's next step"),
        command("previous", &[PageUp], Lesson(LessonAction::PreviousStep),
            "show the lesson's previous step"),
        command("try", &[], General(GeneralAction::Try), "do the proof yourself, with hints"),
        command("answers", &[Char('A')], Screen(ScreenAction::HideAnswers),
            "hide or show the answers"),
        command("caption TEXT", &[Char('C')], Ask(Question::Caption),
            "write a caption for the step"),
        command("keep", &[Char('K')], Lesson(LessonAction::Keep), "add this screen to a lesson"),
        command("steps", &[], Lesson(LessonAction::ListSteps),
            "list the lesson's steps, to jump or rearrange"),
        command("step N", &[], Ask(Question::StepNumber), "go to a step of the lesson"),
        command("step replace", &[], Lesson(LessonAction::Revise(Revision::Replace)),
            "save this screen as the present step"),
        command("step insert", &[], Lesson(LessonAction::Revise(Revision::Insert)),
            "add this screen after the present step"),
        command("step delete", &[], Lesson(LessonAction::Revise(Revision::Delete)),
            "delete the present step"),
        command("step move N", &[], Ask(Question::NewPlace),
            "give the present step another number"),
        command("step undo", &[], Lesson(LessonAction::Revise(Revision::Undo)),
            "take back the last change to the lesson"),
        command("save FILE", &[], Ask(Question::LessonCopy), "save the lesson as your own"),
    ] },
    Group { title: "General", commands: &[
        command("edit POLY", &[Char('e')], General(GeneralAction::Edit), "change the polynomial"),
        command("open LESSON", &[Char('o')], General(GeneralAction::Menu),
            "pick an example or a lesson"),
        command("copy", &[Char('c')], Focused(FocusedAction::Copy),
            "copy the selection to the clipboard"),
        command("write FILE", &[Char('w')], Ask(Question::File(Paper::Dark)),
            "save a worked solution, an SVG or a handout"),
        command("write light FILE", &[], Ask(Question::File(Paper::Light)),
            "save a picture as SVG, on white"),
        command("stop", &[Esc], General(GeneralAction::Cancel), "stop slow work, or deselect"),
        command("commands", &[Char(':')], General(GeneralAction::Commands),
            "search all the commands"),
        command("help", &[Char('?'), Key::F1], General(GeneralAction::Help),
            "show the main keys and the marks"),
        command("quit", &[Char('q')], General(GeneralAction::Quit),
            "leave; Ctrl-C does so from anywhere"),
    ] },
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
    /// The words of the usage that come before the first one with a capital.
    pub fn name(&self) -> &'static str {
        let Some(capital) = self.usage.find(|c: char| c.is_ascii_uppercase()) else {
            return self.usage;
        };
        match self.usage[..capital].rsplit_once(' ') {
            Some((name, _)) => name,
            None => self.usage,
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_or_name_is_used_twice() {
        for command in all() {
            for &key in command.keys {
                assert_eq!(action(key), Some(command.action));
            }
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
        let mut table = String::new();
        for group in GROUPS {
            for (index, command) in group.commands.iter().enumerate() {
                let title = if index == 0 { group.title } else { "" };
                let quoted = |key: &Key| format!("`{}`", key.name());
                let keys: Vec<String> = command.keys.iter().map(quoted).collect();
                let keys = keys.join(" ");
                let Command { usage, help, .. } = command;
                table += &format!("| {title} | `:{usage}` | {keys} | {help} |\n");
            }
        }
        let manual = include_str!("../../../docs/keys.md").replace('\r', "");
        assert!(
            manual.contains(&table),
            "docs/keys.md should hold:\n{table}"
        );
    }
}
