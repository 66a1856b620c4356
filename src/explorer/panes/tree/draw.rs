//! Drawing the tree twice: in words, with V(a) − V(b), and as bars along the axis.

use ratatui::layout::Rect;
use ratatui::style::Style;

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
    [theme.faint(), theme.root(), STRONG][count.min(2)]
}

pub fn draw_row(
    canvas: &mut Canvas,
    context: &Context,
    line: Rect,
    entry: &Row,
    node: &Node,
    words: Option<&Description>,
) {
    let (width, theme) = (usize::from(line.width), canvas.theme);
    let step = if width >= ROOMY { 2 } else { 1 };
    let guides = &entry.guides[entry
        .guides
        .len()
        .saturating_sub(width / if width >= ROOMY { 8 } else { 6 })..];
    guides
        .iter()
        .enumerate()
        .for_each(|(level, &guide)| canvas.put(line, level * step, 0, guide, theme.faint()));
    let line = columns(line, guides.len() * step, usize::MAX);

    if let Kind::Fold {
        bisections,
        is_open,
    } = entry.kind
    {
        let reason = match node.count() {
            _ if !context.shows_counts() => String::new(),
            1 => " narrow the root".to_owned(),
            2 => ", both stay together".to_owned(),
            count => format!(", all {count} stay together"),
        };
        let brief = format!(
            "{}{bisections} bisections",
            if is_open { "− " } else { "+ " }
        );
        let text = canvas
            .fitting(line.width.into(), [format!("{brief}{reason}")])
            .unwrap_or(brief);
        canvas.text(line, &text, theme.accent());
        return;
    }
    let Some(words) = words else {
        return canvas.note(line, "…");
    };
    let ([a, b], count) = (node.variations(), node.count());
    let verdicts = match words.status {
        _ if !context.shows_counts() => vec!["?".to_owned()],
        Status::Cluster => vec![format!("{count} within ε")],
        _ => vec![
            format!("{a} − {b} = {count}"),
            format!("{a}−{b}={count}"),
            count.to_string(),
        ],
    };
    // The sum gives up its spaces, and then its working, before the interval gives up being exact.
    let room = |verdict: &str| usize::from(line.width).saturating_sub(canvas.width(verdict) + 1);
    let widths = [
        format!("width {}", words.width),
        format!("w {}", words.width),
    ];
    let beside = |labels: &[String]| {
        verdicts
            .iter()
            .find_map(|verdict| Some((canvas.fitting(room(verdict), labels)?.clone(), verdict)))
    };
    let fallback = (widths[1].clone(), &verdicts[verdicts.len() - 1]);
    let (label, verdict) = [&words.exact[..], &words.rounded, &widths[..1]]
        .into_iter()
        .find_map(beside)
        .unwrap_or(fallback);
    let style = match words.status {
        _ if !context.shows_counts() => PLAIN,
        Status::Split => PLAIN,
        _ => count_style(theme, count),
    };
    let label_area = columns(line, 0, room(verdict));
    canvas.text(
        label_area,
        &label,
        if style == theme.faint() { style } else { PLAIN },
    );
    canvas.right(line, vec![(verdict, style).into()]);
}

pub fn draw_bars(canvas: &mut Canvas, context: &Context, levels: &[Vec<Bar>]) {
    let area = context.layout.bars;
    for (index, level) in levels.iter().enumerate() {
        // An empty interval is drawn once and then left behind, so the rows close in on the roots.
        let is_shown =
            |bar: &&Bar| !bar.is_carried || bar.count > 0 || index == 0 || !context.shows_counts();
        let shown: Vec<&Bar> = level.iter().filter(is_shown).collect();
        let is_end = |place: Place, side: usize| shown.iter().any(|bar| bar.ends[side] == place);
        let line = row(area, index);
        shown
            .iter()
            .for_each(|bar| draw_line(canvas, context, between_ends(context, line, bar), bar));
        for place in shown.iter().flat_map(|bar| bar.ends) {
            let is_selected = shown
                .iter()
                .any(|bar| bar.is_selected && bar.ends.contains(&place));
            let (column, symbol) = match place {
                Place::Before => (0, '◂'),
                Place::After => (usize::from(line.width).saturating_sub(1), '▸'),
                Place::Column(column) if is_end(place, 0) && is_end(place, 1) => (column, '┼'),
                Place::Column(column) => (column, if is_end(place, 0) { '├' } else { '┤' }),
            };
            canvas.put(
                line,
                column,
                0,
                symbol,
                if is_selected { STRONG } else { PLAIN },
            );
        }
        canvas.cursor_line(line, context.axis.cursor());
        shown.iter().for_each(|bar| {
            draw_count(
                canvas,
                context,
                between_ends(context, line, bar),
                bar,
                index,
            )
        });
    }
    canvas.cursor_line(
        Rect {
            y: area.y + levels.len() as u16,
            ..area
        }
        .intersection(area),
        context.axis.cursor(),
    );
}

fn between_ends(context: &Context, line: Rect, bar: &Bar) -> Rect {
    let span = context.axis.grid.columns_between(bar.ends[0], bar.ends[1]);
    span.map_or(Rect::ZERO, |span| {
        columns(
            line,
            span.start() + 1,
            (span.end() - span.start()).saturating_sub(1),
        )
    })
}

fn bar_style(context: &Context, bar: &Bar) -> Style {
    if context.shows_counts() {
        count_style(context.theme, bar.count)
    } else {
        STRONG
    }
}

fn draw_line(canvas: &mut Canvas, context: &Context, inside: Rect, bar: &Bar) {
    let light = bar_style(context, bar).remove_modifier(ratatui::style::Modifier::BOLD);
    let (symbol, style) = if bar.is_selected {
        ('━', STRONG)
    } else {
        ('─', light)
    };
    (0..inside.width.into()).for_each(|column| canvas.put(inside, column, 0, symbol, style));
}

fn draw_count(canvas: &mut Canvas, context: &Context, inside: Rect, bar: &Bar, row: usize) {
    let has_row_above = row > 0;
    let (room, count_style) = (usize::from(inside.width), bar_style(context, bar));
    let count = if context.shows_counts() {
        bar.count.to_string()
    } else {
        "?".to_owned()
    };
    let roots = counted(bar.count, "root");
    let named = bar
        .names
        .iter()
        .map(|name| canvas.spell(&format!("{roots}{name}")));
    let words = canvas.fitting(room.saturating_sub(6), named.chain([roots.clone()]));
    let words = words
        .filter(|_| context.shows_counts() && room >= 20 && !(bar.is_carried && has_row_above));
    let marked = format!(
        "{}{}",
        words.unwrap_or(count.clone()),
        if bar.goes_on { "▾" } else { "" }
    );
    let Some(label) = [marked, count]
        .into_iter()
        .find(|label| label.chars().count() <= room)
    else {
        return;
    };
    let label = if label.chars().count() + 4 <= room {
        format!(" {label} ")
    } else {
        label
    };
    let start = (room - label.chars().count()) / 2;
    label
        .chars()
        .enumerate()
        .for_each(|(offset, c)| canvas.put(inside, start + offset, 0, c, count_style));
}
