//! The tree pane: guide lines, the interval, and then V(a) − V(b) or the root.

use crate::evaluate::Estimate;
use crate::explorer::app::{App, Outline};
use crate::explorer::canvas::{Canvas, Piece, columns, row};
use crate::explorer::model::subject::Roots;
use crate::explorer::panes::tree::outline::{Kind, Row};
use crate::explorer::scene::{Pane, Start};
use crate::explorer::theme::{PLAIN, SELECTED, STRONG};
use crate::notation::{self, Decimal, Style};
use crate::roots::{Node, Status};

/// From this width a row has room for spaces, and from the next for both the count and the root.
const ROOMY: usize = 36;
const WIDE: usize = 52;

/// Ends with more bits than this are never written out.
const LONGEST_EXACT: u64 = 200;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let mut title: Vec<Piece> = vec![(super::super::title(Pane::Tree), PLAIN).into()];
    let is_pinned = app.scene.pinned().is_some_and(|pins| app.scene.plan.start == Start::Between(pins));
    title.extend(is_pinned.then(|| (", pinned", PLAIN).into()));
    title.extend(
        app.scene
            .plan
            .tolerance
            .as_ref()
            .map(|e| (format!(", ε={}", notation::rational(e, Style::Fraction)), PLAIN).into()),
    );
    let inner = canvas.pane(app, Pane::Tree, title);
    let Some(outline) = app.outline.as_ref().filter(|_| app.scene.revealed.is_none()) else {
        let waiting = if app.scene.revealed.is_some() { "The tree waits for the whole chain." } else { "…" };
        return canvas
            .note(inner, &crate::explorer::panes::chain::draw::absence(app).unwrap_or_else(|| waiting.to_owned()));
    };
    let shown = outline.first_row..outline.rows.len().min(outline.first_row + usize::from(inner.height));
    for (position, index) in shown.clone().enumerate() {
        let line = row(inner, position);
        draw_row(
            canvas,
            app,
            outline,
            &outline.rows[index],
            columns(line, 1, usize::from(line.width).saturating_sub(2)),
        );
        if outline.selected == Some(index) {
            let has_focus = app.scene.display.focus == Pane::Tree;
            canvas.restyle(
                line,
                if has_focus { ratatui::style::Style::reset().patch(SELECTED) } else { canvas.theme.marked() },
            );
            canvas.put(line, 0, 0, '▸', if has_focus { SELECTED } else { canvas.theme.marked() });
        }
    }
    if outline.rows.len() == 1 && outline.grown.tree.unresolved().next().is_some() && inner.height > 2 {
        canvas.note(
            ratatui::layout::Rect { y: inner.y + 2, height: inner.height - 2, ..inner },
            "Space bisects once, and i isolates every root.",
        );
    }
    canvas.scroll_marks(app.layout.panes[&Pane::Tree], shown, outline.rows.len());
}

fn draw_row(canvas: &mut Canvas, app: &App, outline: &Outline, entry: &Row, line: ratatui::layout::Rect) {
    let (node, width, theme) = (outline.grown.tree.node(entry.id), usize::from(line.width), canvas.theme);
    let step = if width >= ROOMY { 2 } else { 1 };
    let guides = &entry.guides[entry.guides.len().saturating_sub(width / if width >= ROOMY { 8 } else { 6 })..];
    guides.iter().enumerate().for_each(|(level, &guide)| canvas.put(line, level * step, 0, guide, theme.faint()));
    let line = columns(line, guides.len() * step, usize::MAX);

    if let Kind::Fold { bisections, is_open } = entry.kind {
        let reason = match node.count() {
            _ if app.scene.display.answers_hidden => String::new(),
            1 => " narrow the root".to_owned(),
            2 => ", both stay together".to_owned(),
            count => format!(", all {count} stay together"),
        };
        let brief = format!("{}{bisections} bisections", if is_open { "− " } else { "+ " });
        let text =
            Some(format!("{brief}{reason}")).filter(|text| canvas.width(text) <= line.width.into()).unwrap_or(brief);
        canvas.text(line, &text, theme.accent());
        return;
    }
    // The root gives up digits before the interval gives up being exact.
    let verdicts = verdicts(canvas, app, outline, entry, width);
    let room = |verdict: &[Piece]| usize::from(line.width).saturating_sub(canvas.total_width(verdict) + 1);
    let exact = exact_labels(node);
    let beside = |verdict: &Vec<Piece>| {
        Some((exact.iter().find(|label| canvas.width(label) <= room(verdict))?.clone(), verdict.clone()))
    };
    let rounded = || (rounded_label(canvas, node, room(&verdicts[0])), verdicts[0].clone());
    let (label, verdict) = verdicts.iter().find_map(beside).unwrap_or_else(rounded);
    canvas.text(
        columns(line, 0, room(&verdict)),
        &label,
        if node.count() == 0 && app.shows_counts() { theme.faint() } else { PLAIN },
    );
    canvas.right(line, verdict);
}

/// What the node holds, from the fullest way of saying it to the shortest.
fn verdicts(canvas: &Canvas, app: &App, outline: &Outline, entry: &Row, width: usize) -> Vec<Vec<Piece>> {
    let (grown, theme) = (&outline.grown, canvas.theme);
    let node = grown.tree.node(entry.id);
    let ([a, b], count) = (node.variations(), node.count());
    let difference = if width >= ROOMY { format!("{a} − {b} = {count}") } else { format!("{a}−{b}={count}") };
    let root = app.cells.roots.get().zip(grown.variations_at_start.checked_sub(a));
    let only = |text: &str, style| vec![vec![(text, style).into()]];
    let findings = match (grown.tree.status(entry.id), root) {
        _ if !app.shows_counts() => return only("?", theme.faint()),
        (Status::Isolated, Some((roots, index))) => root_texts(canvas, roots, index, width),
        (Status::Cluster, _) => vec![format!("{count} within ε")],
        (Status::Empty, _) => return only(&difference, theme.faint()),
        (Status::Unresolved, _) => return only(&difference, STRONG),
        _ => return only(&difference, PLAIN),
    };
    let difference: Option<Piece> = (width >= WIDE).then(|| (format!("  {difference}"), PLAIN).into());
    findings
        .into_iter()
        .map(|finding| std::iter::once((finding, theme.root()).into()).chain(difference.clone()).collect())
        .collect()
}

/// From the longest to the shortest. None is rounded so far that it looks like a neighbour.
fn root_texts(canvas: &Canvas, roots: &Roots, index: usize, width: usize) -> Vec<String> {
    let (root, text) = (&roots.all[index], roots.decimals[index].unicode());
    let neighbours = || roots.all[index.saturating_sub(1)..].iter().take(if index == 0 { 2 } else { 3 });
    let rounded = |digits: usize| {
        let own = Decimal::of(&root.value, digits);
        let alike = neighbours().filter(|other| Decimal::of(&other.value, digits).to_rational() == own.to_rational());
        (alike.count() == 1).then(|| own.unicode())
    };
    // The digits that tell close roots apart are at the end.
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let first = canvas.abridged(digits, (width * 2 / 5).clamp(10, 40).saturating_sub(exponent.len() / 2)) + exponent;
    let mark = if root.multiplicity > 1 { '◉' } else { '●' };
    std::iter::once(first).chain((3..=6).rev().map_while(rounded)).map(|digits| format!("{mark} {digits}")).collect()
}

pub fn exact_labels(node: &Node) -> Vec<String> {
    let is_short = node.ends().iter().all(|end| end.rational().is_none_or(|end| end.bits() < LONGEST_EXACT));
    let styles = [Style::Fraction, Style::Decimal].into_iter().filter(|_| is_short);
    let labels = notation::Labels::among(node.ends());
    let ends: Vec<[String; 2]> = styles.map(|style| node.ends().map(|end| labels.real(end, style))).collect();
    [" ", ""].iter().flat_map(|space| ends.iter().map(move |[a, b]| format!("({a},{space}{b}]"))).collect()
}

/// Rounded ends if they differ and fit, or else the width, which is what changes from row to row.
fn rounded_label(canvas: &Canvas, node: &Node, room: usize) -> String {
    let rounded = (2..=9).rev().map(|digits| node.ends().map(|end| Decimal::of(end, digits)));
    let ends = rounded
        .take_while(|[a, b]| a.to_rational() != b.to_rational())
        .map(|[a, b]| format!("≈({}, {}]", a.unicode(), b.unicode()));
    let width = notation::estimate(Estimate::difference(node.ends()[1], node.ends()[0]), 1);
    ends.chain([format!("width {width}")])
        .find(|label| canvas.width(label) <= room)
        .unwrap_or_else(|| format!("w {width}"))
}
