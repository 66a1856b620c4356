//! The one table of keys. It feeds dispatch, the footer, the help overlay and the manual.

use crossterm::event::KeyCode::{self, BackTab, Char, Down, Enter, Esc, PageDown, PageUp, Tab, Up};

use crate::explorer::grid::Direction::{self, Left, Right};
use crate::explorer::scene::Pane;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Step(Direction),
    Stride(Direction),
    GoTo,
    Root(Direction),
    Zero(Direction),
    Sweep,
    ReverseSweep,
    SweepSpeed(Direction),
    ZoomIn,
    ZoomOut,
    Fit,
    Pan(Direction),
    Frame,
    Back,
    SetWidth,
    ToggleScale,
    DrawMember,
    Pin(usize),
    Unpin,
    Bisect,
    Isolate,
    Undo,
    SetTolerance,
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
    SetParameter,
    LessonStep(Direction),
    KeepStep,
    SetCaption,
    Edit,
    Menu,
    Copy,
    Write,
    Cancel,
    Help,
    Quit,
}

use Action::*;

/// Keys that are described together.
pub struct Entry {
    pub label: &'static str,
    pub help: &'static str,
    /// A word or two for the footer.
    pub hint: &'static str,
    pub bindings: &'static [(KeyCode, Action)],
}

pub struct Group {
    pub title: &'static str,
    pub entries: &'static [Entry],
}

const fn entry(
    label: &'static str,
    help: &'static str,
    hint: &'static str,
    bindings: &'static [(KeyCode, Action)],
) -> Entry {
    Entry { label, help, hint, bindings }
}

#[rustfmt::skip]
pub static GROUPS: [Group; 6] = [
    Group { title: "Cursor", entries: &[
        entry("←→", "move (or h l); far with H L", "move", &[
            (KeyCode::Left, Step(Left)), (KeyCode::Right, Step(Right)), (Char('h'), Step(Left)), (Char('l'), Step(Right)),
            (Char('H'), Stride(Left)), (Char('L'), Stride(Right)),
        ]),
        entry("g", "go to a typed x", "go to", &[(Char('g'), GoTo)]),
        entry("r R", "next, previous root of p", "root", &[(Char('r'), Root(Right)), (Char('R'), Root(Left))]),
        entry("n N", "next, previous zero in chain", "zero", &[(Char('n'), Zero(Right)), (Char('N'), Zero(Left))]),
        entry("a b", "pin an end; x clears both", "pin", &[(Char('a'), Pin(0)), (Char('b'), Pin(1)), (Char('x'), Unpin)]),
        entry("s", "sweep or pause", "sweep", &[(Char('s'), Sweep)]),
        entry("S , .", "sweep: reverse, slower, faster", "reverse, slower, faster", &[
            (Char('S'), ReverseSweep), (Char(','), SweepSpeed(Left)), (Char('.'), SweepSpeed(Right)),
        ]),
    ] },
    Group { title: "Plot", entries: &[
        entry("+ - 0", "zoom in, out; fit all roots", "zoom", &[
            (Char('+'), ZoomIn), (Char('='), ZoomIn), (Char('-'), ZoomOut), (Char('0'), Fit),
        ]),
        entry("z", "dive to close roots; Z returns", "dive", &[(Char('z'), Frame), (Char('Z'), Back), (KeyCode::Backspace, Back)]),
        entry("< > v", "pan; type the view's width", "pan", &[(Char('<'), Pan(Left)), (Char('>'), Pan(Right)), (Char('v'), SetWidth)]),
        entry("y", "linear or logarithmic y", "log y", &[(Char('y'), ToggleScale)]),
        entry("p", "plot the selected member too", "plot it", &[(Char('p'), DrawMember)]),
    ] },
    Group { title: "Tree and chain", entries: &[
        entry("Space", "bisect the next interval", "bisect", &[(Char(' '), Bisect)]),
        entry("i u", "isolate every root; undo", "isolate, undo", &[(Char('i'), Isolate), (Char('u'), Undo)]),
        entry("t B", "set ε; use Cauchy's bound", "tolerance, bound", &[(Char('t'), SetTolerance), (Char('B'), ToggleBound)]),
        entry("↑↓", "select a row (or k j)", "select", &[
            (Up, Select(Left)), (Down, Select(Right)), (Char('k'), Select(Left)), (Char('j'), Select(Right)),
        ]),
        entry("Enter", "bisect, refine or open the row", "open", &[(Enter, Open)]),
        entry("f", "fractions or integers", "form", &[(Char('f'), ToggleForm)]),
    ] },
    Group { title: "Teaching", entries: &[
        entry("PgDn", "next lesson step; PgUp back", "next step", &[(PageDown, LessonStep(Right)), (PageUp, LessonStep(Left))]),
        entry("K", "keep this screen in a lesson", "keep step", &[(Char('K'), KeepStep)]),
        entry("C", "type a caption for the step", "caption", &[(Char('C'), SetCaption)]),
        entry("d D", "reveal chain by divisions; all", "next division", &[(Char('d'), RevealNext), (Char('D'), RevealAll)]),
        entry("A", "hide or show the answers", "answers", &[(Char('A'), HideAnswers)]),
        entry("Tab", "focus a pane (or 1 to 4)", "pane", &[
            (Tab, CycleFocus(Right)), (BackTab, CycleFocus(Left)), (Char('1'), Focus(Pane::Tree)),
            (Char('2'), Focus(Pane::Plot)), (Char('3'), Focus(Pane::Chain)), (Char('4'), Focus(Pane::Signs)),
        ]),
        entry("m X", "maximise, hide the pane", "maximise, hide", &[(Char('m'), Maximise), (Char('X'), HidePane)]),
    ] },
    Group { title: "Parameters, as in x^3 - 3x + a", entries: &[
        entry("[ ]", "move the slider", "slide", &[(Char('['), Slide(Left)), (Char(']'), Slide(Right))]),
        entry("{ }", "previous, next critical value", "critical", &[(Char('{'), Critical(Left)), (Char('}'), Critical(Right))]),
        entry("G P", "type a value; next parameter", "type, next", &[(Char('G'), SetParameter), (Char('P'), NextParameter)]),
        entry("F", "show the symbolic chain", "symbolic", &[(Char('F'), ToggleSymbolic)]),
    ] },
    Group { title: "General", entries: &[
        entry("e", "edit the polynomial", "edit", &[(Char('e'), Edit)]),
        entry("o", "open an example or a lesson", "examples", &[(Char('o'), Menu)]),
        entry("c", "copy the selection", "copy", &[(Char('c'), Copy)]),
        entry("w", "write a solution, or an SVG", "write", &[(Char('w'), Write)]),
        entry("Esc", "stop slow work; deselect", "stop", &[(Esc, Cancel)]),
        entry("?", "this help", "help", &[(Char('?'), Help), (KeyCode::F(1), Help)]),
        entry("q", "quit (or Ctrl-C, anywhere)", "quit", &[(Char('q'), Quit)]),
    ] },
];

fn entries() -> impl Iterator<Item = &'static Entry> {
    GROUPS.iter().flat_map(|group| group.entries)
}

pub fn action(key: KeyCode) -> Option<Action> {
    entries().flat_map(|entry| entry.bindings).find(|(code, _)| *code == key).map(|&(_, action)| action)
}

pub fn entry_for(action: Action) -> Option<&'static Entry> {
    entries().find(|entry| entry.bindings.iter().any(|&(_, bound)| bound == action))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_is_bound_twice() {
        entries().flat_map(|entry| entry.bindings).for_each(|&(key, bound)| assert_eq!(action(key), Some(bound)));
    }

    #[test]
    fn the_manual_lists_the_keys_as_this_table_has_them() {
        let rows = |group: &Group| {
            let titles = std::iter::once(group.title).chain(std::iter::repeat(""));
            let row = |(entry, title): (&Entry, &str)| format!("| {title} | `{}` | {} |\n", entry.label, entry.help);
            group.entries.iter().zip(titles).map(row).collect::<String>()
        };
        let table: String = GROUPS.iter().map(rows).collect();
        assert!(
            include_str!("../../docs/explorer.md").replace('\r', "").contains(&table),
            "docs/explorer.md should hold:\n{table}"
        );
    }
}
