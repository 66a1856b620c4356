//! The lines under the panes, which say in words what is happening.

use ratatui::layout::Margin;

use crate::evaluate::Estimate;
use crate::explorer::app::header::draw_editor;
use crate::explorer::app::{App, Notice};
use crate::explorer::canvas::{Canvas, columns};
use crate::explorer::panes::tree::outline::Kind;
use crate::explorer::scene::{Pane, Selection};
use crate::explorer::text::capitalised;
use crate::explorer::theme::PLAIN;
use crate::explorer::worker::Activity;
use crate::notation::{self, Decimal, counted, member_name};
use crate::roots::Status;
use crate::syntax::ParseError;

pub fn refusal_text(error: &ParseError) -> String {
    let fix = error.fix().map(|fix| format!(" {}.", capitalised(&fix))).unwrap_or_default();
    format!("Not accepted: {error}.{fix}")
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (area, theme) = (app.layout.status.inner(Margin::new(1, 0)), canvas.theme);
    let (text, style) = match (&app.notice, &app.prompt, app.refusal()) {
        (Some(Notice::Error(text)), ..) => (text.clone(), theme.error()),
        (Some(Notice::Info(text)), ..) => (text.clone(), theme.accent()),
        (None, Some(_), _) if app.is_slow() => {
            (crate::explorer::app::footer::activity(app).unwrap_or_default(), theme.root())
        }
        (None, Some(prompt), _) => (prompt.advice.to_owned(), PLAIN),
        (None, None, Some(error)) => {
            let is_mid_word = app.editing.as_ref().is_some_and(|editing| !editing.was_refused);
            (refusal_text(error), if is_mid_word { PLAIN } else { theme.error() })
        }
        _ if app.cells.activities().any(|activity| activity == Activity::Failed) => (
            "Part of this screen could not be worked out, through a fault in sturm. The rest is right.".to_owned(),
            theme.error(),
        ),
        _ if !app.is_current() => (String::new(), PLAIN),
        _ => (explanation(canvas, app).unwrap_or_default(), PLAIN),
    };
    canvas.paragraph(area, &text, style);
    if let Some(prompt) = &app.prompt {
        let line = if app.layout.footer.is_empty() { app.layout.header } else { app.layout.footer };
        canvas.text(line, &" ".repeat(line.width.into()), ratatui::style::Style::reset());
        let used = canvas.text(line, &format!(" {} ", prompt.label), theme.key());
        draw_editor(canvas, columns(line, used, usize::MAX), &prompt.editor, None);
    }
}

fn explanation(canvas: &Canvas, app: &App) -> Option<String> {
    let (scene, table) = (&app.scene, app.cells.table.get());
    let is_at_zero = table.is_some_and(|table| table.sides.is_some());
    let follows_tree = scene.display.focus == Pane::Tree || scene.selection == Some(Selection::Latest) && !is_at_zero;
    if scene.revealed.is_some() || scene.display.focus == Pane::Chain && app.sweep.is_none() {
        return about_member(app);
    }
    if scene.display.answers_hidden {
        return Some("The answers are hidden. Press A to show them.".to_owned());
    }
    let node = (follows_tree && app.sweep.is_none()).then(|| about_node(canvas, app)).flatten();
    node.or_else(|| Some(table?.explanation.clone()))
}

fn about_member(app: &App) -> Option<String> {
    let (index, lines) = (app.scene.member, app.cells.lines.get()?);
    let (name, is_own) = (member_name(index), app.chain().is_some_and(|chain| chain.is_given()));
    Some(match lines.lines.get(index)?.division.as_ref() {
        Some(division) => format!("{name} is minus the remainder in {division}."),
        None if app.shows_symbolic_chain() => {
            format!("This is the chain {}. Enter shows {name} in full.", lines.remark.long)
        }
        None if is_own || index > 1 => format!("Enter shows {name} in full."),
        None if app.scene.revealed.is_some() => {
            "The chain starts with p and its derivative. Press d for the next division.".to_owned()
        }
        None => format!("{name} is {}. {}.", ["p itself", "the derivative of p"][index], lines.remark.long),
    })
}

fn about_node(canvas: &Canvas, app: &App) -> Option<String> {
    let outline = app.outline.as_ref()?;
    let (tree, row) = (&outline.grown.tree, &outline.rows[outline.selected?]);
    let node = tree.node(row.id);
    let ([a, b], room) = (node.ends(), usize::from(app.layout.status.width) * 2 / 3);
    let name = crate::explorer::panes::tree::draw::exact_labels(node)
        .into_iter()
        .find(|label| canvas.width(label) <= room)
        .unwrap_or_else(|| {
            format!(
                "The interval of width {} near {}",
                notation::estimate(Estimate::difference(b, a), 2),
                Decimal::of(a, 8).unicode()
            )
        });
    let ([at_a, at_b], roots) = (node.variations(), counted(node.count(), "root"));
    let key = if app.scene.display.focus == Pane::Tree { "Enter" } else { "Space" };
    let advice = match (row.kind, tree.status(row.id)) {
        (Kind::Fold { bisections, is_open }, _) => {
            let verb = if is_open { "folds" } else { "opens" };
            return Some(format!("{bisections} bisections in a row left one half empty. Enter {verb} them."));
        }
        (_, Status::Unresolved) => format!(" {key} bisects it."),
        (_, Status::Isolated) if key == "Enter" => " Enter refines it, and z shows it.".to_owned(),
        (_, Status::Cluster) => {
            format!(" They are within ε of its midpoint, {}.", Decimal::of(&node.middle().into(), 12).unicode())
        }
        _ => String::new(),
    };
    Some(format!("{name} holds {roots}: V(a) − V(b) = {at_a} − {at_b}.{advice}"))
}
