//! What the working can say. It words what the model has worked out, and computes nothing.

use ratatui::style::Style;

use crate::chain::Form;
use crate::explorer::model::certainty::Figures;
use crate::explorer::model::cursor::column::Column;
use crate::explorer::model::cursor::table::Table;
use crate::explorer::model::member_text::Origin;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::table_room::cut_members;
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, Theme};
use crate::explorer::state::scene::Pane;
use crate::notation::{self, counted, member_name};
use crate::number::{Sign, variations};
use crate::report::document::sign_symbol;

/// No more members than this are written out unasked.
const MOST_IN_FULL: usize = 6;
/// A member's name and its sign of equality take about this many characters.
const NAME_ROOM: usize = 8;

pub struct Block {
    pub title: String,
    /// The most important line comes first, since the last may find no room.
    pub lines: Vec<Line>,
    /// Whether it must be marked as cut if its end is left off.
    pub is_one_formula: bool,
}

pub struct Line {
    /// The longest comes first.
    pub wordings: Vec<String>,
    pub emphasis: Emphasis,
}

#[derive(Clone, Copy)]
pub enum Emphasis {
    Result,
    Step,
}

impl Emphasis {
    pub fn style(self, theme: Theme) -> Style {
        match self {
            Self::Result => theme.root(),
            Self::Step => PLAIN,
        }
    }
}

fn step(wordings: impl Into<Vec<String>>) -> Line {
    Line {
        wordings: wordings.into(),
        emphasis: Emphasis::Step,
    }
}

fn result(wordings: impl Into<Vec<String>>) -> Line {
    Line {
        wordings: wordings.into(),
        emphasis: Emphasis::Result,
    }
}

fn block(title: impl Into<String>, lines: Vec<Line>) -> Option<Block> {
    Some(Block {
        title: title.into(),
        lines,
        is_one_formula: false,
    })
}

/// The block about the selection comes first.
pub fn wanted(context: &Context) -> Vec<Block> {
    let mut blocks = Vec::new();
    let selected = context
        .has_focus(Pane::Chain)
        .then_some(context.scene.member);
    if let Some(index) = selected {
        blocks.extend(member(context, index));
    }
    if context.shows_counts() {
        blocks.extend(certainty(context));
        let mut counts = [at_zero(context), between_ends(context)];
        if context.has_focus(Pane::Tree) {
            counts.reverse();
        }
        blocks.extend(counts.into_iter().flatten());
        blocks.extend(beside_cursor(context));
    }
    for index in cut_members(context).into_iter().take(MOST_IN_FULL) {
        // Its row already has as much of a rounded member as is worth reading.
        if Some(index) != selected && in_full(context, index).is_some() {
            blocks.extend(member(context, index));
        }
    }
    blocks.extend(divisions(context));
    if blocks.is_empty() {
        blocks.extend(member(context, 0));
    }
    blocks
}

/// How certain the framed pair is, and what the cursor is on.
fn certainty(context: &Context) -> Vec<Block> {
    let model = &context.model;
    let framed = model.framed.get().and_then(|pair| pair.as_ref());
    let mut wanted: Vec<Option<&Figures>> = vec![framed];
    if let Some(figures) = model.figures.get() {
        wanted.extend([figures.root.as_ref(), figures.band.as_ref()]);
        if framed.is_none() {
            wanted.push(figures.pair.as_ref());
        }
    }
    let mut blocks: Vec<Block> = Vec::new();
    for Figures { title, lines } in wanted.into_iter().flatten() {
        // A framed double root is also the root at the cursor.
        if blocks.iter().any(|block| block.title == *title) {
            continue;
        }
        let mut lines: Vec<Line> = lines.iter().map(|line| step([line.clone()])).collect();
        lines[0].emphasis = Emphasis::Result;
        blocks.extend(block(title, lines));
    }
    blocks
}

/// The characters that the working can hold.
fn room(context: &Context) -> usize {
    let area = context.layout.working;
    Layout::text_width(area) * usize::from(area.height)
}

/// A member's exact text, if the working can hold it or there is no other.
fn in_full(context: &Context, index: usize) -> Option<&String> {
    let written = &context.model.lines.get()?.lines[index].member;
    let exact = written.exact.as_ref()?;
    let fits = exact.chars().count() + NAME_ROOM <= room(context);
    (fits || written.rounded.is_none()).then_some(exact)
}

/// A member in full, or rounded if even the working cannot hold it.
fn member(context: &Context, index: usize) -> Option<Block> {
    if index >= context.member_count() {
        return None;
    }
    let name = member_name(index);
    let (title, text) = if let Some(exact) = in_full(context, index) {
        (format!("{name} in full"), format!("{name} = {exact}"))
    } else {
        let rounded = context.model.lines.get()?.lines[index]
            .member
            .rounded
            .as_ref()?;
        let start: String = rounded.chars().take(2 * room(context)).collect();
        (format!("{name}, rounded"), format!("{name} {start}"))
    };
    Some(Block {
        title,
        lines: vec![step([text])],
        is_one_formula: true,
    })
}

/// The divisions that made the members which have been revealed.
fn divisions(context: &Context) -> Option<Block> {
    context.area(Pane::Chain)?;
    let lines = context
        .model
        .lines
        .get()?
        .lines
        .iter()
        .take(context.member_count());
    let width = Layout::text_width(context.layout.working);
    let mut steps = Vec::new();
    for line in lines.skip(2) {
        let division = line.division.clone()?;
        if division.chars().count() > 2 * width {
            return None;
        }
        steps.push(step([division]));
    }
    if steps.is_empty() {
        return None;
    }
    Some(Block {
        title: "The divisions".to_owned(),
        lines: steps,
        is_one_formula: true,
    })
}

/// The table at the cursor, if it is of a chain that the theorem holds for.
fn sound_table(context: &Context) -> Option<&Table> {
    context.model.chain()?;
    if context.model.flaw().is_some() {
        return None;
    }
    context.model.table.get().map(|table| &**table)
}

/// Why V drops at a root, or why it holds at a zero of an inner member.
fn at_zero(context: &Context) -> Option<Block> {
    let table = sound_table(context)?;
    let [left, right] = table.sides.as_ref()?;
    let signs = &table.signs.0;
    if signs[0].is_zero() {
        // At a multiple root the pair still goes from opposite signs to equal ones.
        let mut lines = sides(left, right, 0..2)?;
        let [before, after] = [left, right].map(Column::variations);
        lines.push(result([
            format!("So V drops from {before} to {after}."),
            format!("V: {before} → {after}"),
        ]));
        return block("At a root: p₀, p₁", lines);
    }
    let index = (1..signs.len() - 1).find(|&index| signs[index].is_zero())?;
    let [above, own, below] = [index - 1, index, index + 1].map(member_name);
    let mut lines = sides(left, right, index - 1..index + 2)?;
    // Scaled members, and the user's own, are opposite here but need not be equal in size.
    let is_canonical = context.model.lines.get()?.origin == Origin::Division
        && context.scene.display.form == Form::Exact;
    if is_canonical {
        lines.push(step([
            format!("{above} = q·{own} − {below}, so here {above} = −{below}."),
            format!("{own} = 0, so {above} = −{below} here."),
            format!("Here {above} = −{below}."),
        ]));
    }
    lines.push(result([format!(
        "So V stays {}.",
        table.signs.variations()
    )]));
    block(format!("V holds: {above}, {own}, {below}"), lines)
}

/// Some members' signs just left and just right of the cursor, with their changes.
fn sides(left: &Column, right: &Column, members: std::ops::Range<usize>) -> Option<Vec<Line>> {
    let mut lines = Vec::new();
    for (side, column) in [("left ", left), ("right", right)] {
        let signs: &[Sign] = column.0.get(members.clone())?;
        let written: Vec<&str> = signs.iter().map(|&sign| sign_symbol(sign)).collect();
        let written = written.join(" ");
        let changes = match variations(signs.iter().copied()) {
            0 => "no change".to_owned(),
            count => counted(count, "change"),
        };
        lines.push(step([
            format!("just {side} {written}: {changes}"),
            format!("{side} {written}: {changes}"),
        ]));
    }
    Some(lines)
}

/// The count between the marked ends, and the older rules' bounds on it.
fn between_ends(context: &Context) -> Option<Block> {
    let count = context.model.marked_count()?;
    let mut lines = vec![result(count.sums.clone())];
    if let Some(bounds) = context.model.rules.get().and_then(|bounds| **bounds) {
        if let Some(bound) = bounds.descartes {
            lines.push(step([
                format!("Descartes’ rule: at most {bound}"),
                format!("Descartes: ≤ {bound}"),
            ]));
        }
        let bound = bounds.budan_fourier;
        lines.push(step([
            format!("Budan–Fourier: at most {bound}"),
            format!("Budan–Fourier: ≤ {bound}"),
        ]));
    }
    block(count.title.clone(), lines)
}

/// The roots on each side of the cursor, and in all.
fn beside_cursor(context: &Context) -> Option<Block> {
    let table = sound_table(context)?;
    context.scene.cursor.as_ref()?.finite()?;
    if table.signs.0[0].is_zero() {
        return None;
    }
    let far = &context.model.lines.get()?.variations;
    let here = table.signs.variations();
    let x = notation::name(context.model.subject()?.variable());
    let difference = |formula: String, from: usize, to: usize, place: &str| {
        let count = from.checked_sub(to)?;
        let sum = format!("{from} − {to} = {count}");
        Some([
            format!("{place:6} {formula:12} = {sum}"),
            format!("{place:6} {formula:12} = {}", sum.replace(" − ", "−")),
            format!(
                "{place:6} {:10} = {}",
                formula.replace(" − ", "−"),
                sum.replace(" − ", "−")
            ),
            format!("{place:6} {sum}"),
        ])
    };
    let lines = vec![
        step(difference(
            format!("V(−∞) − V({x})"),
            far.far_left,
            here,
            "left",
        )?),
        step(difference(
            format!("V({x}) − V(∞)"),
            here,
            far.far_right,
            "right",
        )?),
        result(difference(
            "V(−∞) − V(∞)".to_owned(),
            far.far_left,
            far.far_right,
            "in all",
        )?),
    ];
    block(format!("Roots each side of {x}"), lines)
}
