//! Drawing the tree twice: in words, with V(a) − V(b), and as bars along the axis.

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};

use super::bars::Bar;
use super::describe::Description;
use crate::chain::{Node, Status};
use crate::explorer::geometry::grid::Place;
use crate::explorer::model::tree::outline::{Kind, Row};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG, Theme};
use crate::notation::counted;

/// From this width a level is indented by two columns.
const ROOMY: usize = 40;

fn count_style(theme: Theme, count: usize) -> Style {
    match count {
        0 => theme.faint(),
        1 => theme.root(),
        _ => STRONG,
    }
}

pub fn draw_row(
    canvas: &mut Canvas,
    context: &Context,
    line: Rect,
    entry: &Row,
    node: &Node,
    words: Option<&Description>,
) {
    let line = draw_guides(canvas, line, &entry.guides);
    match (entry.kind, words) {
        (
            Kind::Fold {
                bisections,
                is_open,
            },
            _,
        ) => draw_fold(canvas, context, line, node, bisections, is_open),
        (Kind::Node, Some(words)) => draw_interval(canvas, context, line, node, words),
        (Kind::Node, None) => canvas.note(line, "…"),
    }
}

/// Draws the innermost guide lines, and returns the rest of the line.
fn draw_guides(canvas: &mut Canvas, line: Rect, guides: &[char]) -> Rect {
    let width = usize::from(line.width);
    let is_roomy = width >= ROOMY;
    let indent = if is_roomy { 2 } else { 1 };
    let most_levels = if is_roomy { width / 8 } else { width / 4 };
    let shown = &guides[guides.len().saturating_sub(most_levels)..];
    for (level, &guide) in shown.iter().enumerate() {
        canvas.put(line, level * indent, 0, guide, canvas.theme.faint());
    }
    // Unmarked, a row that has lost levels would pass for a sibling of its parent.
    if shown.len() < guides.len() {
        canvas.put(line, 0, 0, '…', canvas.theme.faint());
    }
    columns(line, shown.len() * indent, usize::MAX)
}

fn draw_fold(
    canvas: &mut Canvas,
    context: &Context,
    line: Rect,
    node: &Node,
    bisections: usize,
    is_open: bool,
) {
    let marker = if is_open { '−' } else { '+' };
    let mut text = format!("{marker} {bisections} bisections");
    if context.shows_counts() {
        let with_reason = match node.count() {
            1 => format!("{text} narrow the root"),
            2 => format!("{text}, both stay together"),
            count => format!("{text}, all {count} stay together"),
        };
        if canvas.width(&with_reason) <= line.width.into() {
            text = with_reason;
        }
    }
    canvas.text(line, &text, canvas.theme.accent());
}

/// Ways to say how many roots an interval holds, the longest first.
fn verdicts(context: &Context, node: &Node, status: Status) -> Vec<String> {
    if !context.shows_counts() {
        return vec!["?".to_owned()];
    }
    let count = node.count();
    if status == Status::Cluster {
        return vec![format!("{count} within ε")];
    }
    let [a, b] = node.variations();
    vec![
        format!("{a} − {b} = {count}"),
        format!("{a}−{b}={count}"),
        count.to_string(),
    ]
}

/// The two texts in the row of an interval.
struct RowText<'a> {
    label: String,
    verdict: &'a str,
}

fn room_beside(canvas: &Canvas, line: Rect, verdict: &str) -> usize {
    usize::from(line.width).saturating_sub(canvas.width(verdict) + 1)
}

/// The sum gives up its spaces, and then its working, before the interval gives up being exact.
fn fit_row<'a>(
    canvas: &Canvas,
    line: Rect,
    words: &Description,
    verdicts: &'a [String],
) -> RowText<'a> {
    let by_width = [format!("width {}", words.width)];
    for labels in [&words.exact[..], &words.rounded, &by_width] {
        for verdict in verdicts {
            if let Some(label) = canvas.fitting(room_beside(canvas, line, verdict), labels) {
                return RowText {
                    label: label.clone(),
                    verdict,
                };
            }
        }
    }
    RowText {
        label: format!("w {}", words.width),
        verdict: &verdicts[verdicts.len() - 1],
    }
}

fn draw_interval(
    canvas: &mut Canvas,
    context: &Context,
    line: Rect,
    node: &Node,
    words: &Description,
) {
    let theme = canvas.theme;
    let verdicts = verdicts(context, node, words.status);
    let RowText { label, verdict } = fit_row(canvas, line, words, &verdicts);
    let style = if context.shows_counts() && words.status != Status::Split {
        count_style(theme, node.count())
    } else {
        PLAIN
    };
    let label_style = if style == theme.faint() { style } else { PLAIN };
    let label_area = columns(line, 0, room_beside(canvas, line, verdict));
    canvas.text(label_area, &label, label_style);
    canvas.right(line, vec![(verdict, style).into()]);
}

pub fn draw_bars(canvas: &mut Canvas, context: &Context, levels: &[Vec<Bar>]) {
    let area = context.layout.bars;
    for (index, level) in levels.iter().enumerate() {
        let line = row(area, index);
        let is_repeated = |bar: &Bar| bar.is_carried && index > 0;
        // An empty interval is drawn once and then left behind, so the rows close in on the roots.
        let is_left_behind =
            |bar: &Bar| is_repeated(bar) && bar.count == 0 && context.shows_counts();
        let shown: Vec<&Bar> = level.iter().filter(|bar| !is_left_behind(bar)).collect();
        for bar in &shown {
            draw_line(canvas, context, between_ends(context, line, bar), bar);
        }
        draw_ends(canvas, line, &shown);
        canvas.cursor_line(line, context.axis.cursor());
        for bar in &shown {
            let inside = between_ends(context, line, bar);
            draw_count(canvas, context, inside, bar, is_repeated(bar));
        }
    }
    let below = Rect {
        y: area.y + levels.len() as u16,
        ..area
    };
    canvas.cursor_line(below.intersection(area), context.axis.cursor());
}

fn draw_ends(canvas: &mut Canvas, line: Rect, bars: &[&Bar]) {
    for place in bars.iter().flat_map(|bar| bar.ends) {
        let starts_a_bar = bars.iter().any(|bar| bar.ends[0] == place);
        let ends_a_bar = bars.iter().any(|bar| bar.ends[1] == place);
        let (column, symbol) = match place {
            Place::Before => (0, '◂'),
            Place::After => (usize::from(line.width).saturating_sub(1), '▸'),
            Place::Column(column) if starts_a_bar && ends_a_bar => (column, '┼'),
            Place::Column(column) if starts_a_bar => (column, '├'),
            Place::Column(column) => (column, '┤'),
        };
        let is_selected = bars
            .iter()
            .any(|bar| bar.is_selected && bar.ends.contains(&place));
        let style = if is_selected { STRONG } else { PLAIN };
        canvas.put(line, column, 0, symbol, style);
    }
}

fn between_ends(context: &Context, line: Rect, bar: &Bar) -> Rect {
    let Some(span) = context.axis.grid.columns_between(bar.ends[0], bar.ends[1]) else {
        return Rect::ZERO;
    };
    let width = (span.end() - span.start()).saturating_sub(1);
    columns(line, span.start() + 1, width)
}

fn bar_style(context: &Context, bar: &Bar) -> Style {
    if context.shows_counts() {
        count_style(context.theme, bar.count)
    } else {
        STRONG
    }
}

fn draw_line(canvas: &mut Canvas, context: &Context, inside: Rect, bar: &Bar) {
    let light = bar_style(context, bar).remove_modifier(Modifier::BOLD);
    let (symbol, style) = if bar.is_selected {
        ('━', STRONG)
    } else {
        ('─', light)
    };
    for column in 0..inside.width.into() {
        canvas.put(inside, column, 0, symbol, style);
    }
}

/// The count in words, with the best name of the interval that fits.
fn count_in_words(canvas: &Canvas, bar: &Bar, room: usize) -> Option<String> {
    let roots = counted(bar.count, "root");
    let named = bar
        .names
        .iter()
        .map(|name| canvas.spell(&format!("{roots}{name}")));
    canvas.fitting(room, named.chain([roots.clone()]))
}

/// A bar that repeats the one in the row above has only its number.
fn draw_count(canvas: &mut Canvas, context: &Context, inside: Rect, bar: &Bar, is_repeated: bool) {
    let room = usize::from(inside.width);
    let length = |label: &str| label.chars().count();
    let count = if context.shows_counts() {
        bar.count.to_string()
    } else {
        "?".to_owned()
    };
    let mut label = count.clone();
    if context.shows_counts()
        && room >= 20
        && !is_repeated
        && let Some(words) = count_in_words(canvas, bar, room - 6)
    {
        label = words;
    }
    if bar.goes_on {
        label.push('▾');
    }
    if length(&label) > room {
        label = count;
    }
    if length(&label) > room {
        return;
    }
    if length(&label) + 4 <= room {
        label = format!(" {label} ");
    }
    let start = (room - length(&label)) / 2;
    let style = bar_style(context, bar);
    for (offset, symbol) in label.chars().enumerate() {
        canvas.put(inside, start + offset, 0, symbol, style);
    }
}
