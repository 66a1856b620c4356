//! The isolation tree: pinning the interval that it starts from, growing it, and browsing it.

mod actions;
mod bars;
mod describe;
mod draw;
mod draw_pane;
mod explain;

use std::ops::Range;

use bars::LayOutBars;
use describe::{Describe, Description};
use ratatui::layout::Position;

use crate::chain::NodeId;
use crate::explorer::input::action::{Action, FocusedAction, ScreenAction, TreeAction};
use crate::explorer::input::event::Vertical;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::model::tree::outline::Outline;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::Update;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::{Ends, Pane, Path, Scene, Selection};
use crate::notation::{self, counted};

/// The rows for a sentence on why there is no tree.
const NOTE_ROWS: usize = 5;

/// What the view was last brought to.
#[derive(Clone, Copy, Default, PartialEq)]
enum Followed {
    /// A scene has just been put up. It keeps the view that it was saved with.
    #[default]
    NothingYet,
    Selection(Option<NodeId>),
}

#[derive(Default)]
pub struct TreePane {
    words: Derived<Describe>,
    pub bars: Derived<LayOutBars>,
    first_row: usize,
    followed: Followed,
    /// Whether the user asked to isolate the roots, and has yet to hear how that ended.
    is_report_due: bool,
}

fn outline(context: &Context) -> Option<&Outline> {
    context.model.tree.outline.as_ref()
}

fn bars_job(context: &Context) -> Option<LayOutBars> {
    let outline = outline(context)?;
    let rows = usize::from(context.layout.bars.height);
    if rows == 0 || !context.is_framed() {
        return None;
    }
    Some(LayOutBars {
        grown: outline.grown.clone(),
        grid: context.axis.grid.clone(),
        rows,
        selected: outline.selected_node(),
    })
}

impl TreePane {
    fn shown_rows(&self, context: &Context) -> Range<usize> {
        let count = outline(context).map_or(0, |outline| outline.rows.len());
        self.first_row..count.min(self.first_row + context.height(Pane::Tree))
    }

    fn words_for(&self, context: &Context, id: NodeId) -> Option<&Description> {
        let words = self.words.latest()?;
        if words.grown != outline(context)?.grown {
            return None;
        }
        words.nodes.get(&id)
    }

    fn words_job(&self, context: &Context) -> Option<Describe> {
        let outline = outline(context)?;
        let rows = self.shown_rows(context).chain(outline.selected);
        Some(Describe {
            grown: outline.grown.clone(),
            nodes: rows.map(|index| outline.rows[index].id).collect(),
        })
    }

    fn scroll_to_selection(&mut self, outline: &Outline, height: usize) {
        if let Some(row) = outline.selected {
            let margin = usize::from(height > 2);
            let lowest = (row + 1 + margin).saturating_sub(height);
            self.first_row = self.first_row.clamp(lowest, row.saturating_sub(margin));
        }
        self.first_row = self
            .first_row
            .min(outline.rows.len().saturating_sub(height));
    }

    fn bar_at(&self, at: Position, context: &Context) -> Option<Path> {
        let area = context.layout.bars;
        if !area.contains(at) {
            return None;
        }
        let level = self.bars.get()?.get(usize::from(at.y - area.y))?;
        let column = usize::from(at.x - area.x);
        let bar = level.iter().find(|bar| {
            let span = context.axis.grid.columns_between(bar.ends[0], bar.ends[1]);
            span.is_some_and(|span| span.contains(&column))
        })?;
        Some(Path::of(&outline(context)?.grown.tree, bar.id))
    }
}

impl Component for TreePane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Tree)
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        let lacks_chain = context.model.is_chain_declined() || context.model.chain.is_stopped();
        needs.tree_rows = match outline(context) {
            Some(outline) if context.scene.revealed.is_none() => outline.rows.len(),
            None if !lacks_chain => 1,
            _ => NOTE_ROWS,
        };
        needs.tree_levels = context
            .model
            .tree
            .grown
            .latest()
            .map_or(1, |grown| grown.levels);
    }

    fn derive(&mut self, context: &Context) {
        if let Some(outline) = outline(context) {
            self.scroll_to_selection(outline, context.height(Pane::Tree).max(1));
        }
        self.words.want(self.words_job(context), &context.workers);
        self.bars.want(bars_job(context), &context.workers);
    }

    fn react(&mut self, context: &Context) -> Vec<Update> {
        let mut updates = Vec::new();
        let Some(grown) = context.model.tree.grown.get() else {
            return updates;
        };
        let selection = Followed::Selection(outline(context).and_then(Outline::selected_node));
        let has_moved = self.followed != Followed::NothingYet && self.followed != selection;
        self.followed = selection;
        if has_moved
            && context.scene.display.follows
            && let Some(ends) = context.model.tree.selected_ends()
        {
            updates.push(Motion::Follow(ends.clone()).into());
        }

        let is_heard = context.shows_counts() && !context.has_focus(Pane::Tree);
        if self.is_report_due && grown.is_isolated && is_heard {
            let depth = counted(grown.levels - 1, "level");
            let hint = context.theme.hint(" Press 1 to walk through the tree.");
            updates.push(Update::Tell(format!("Done, {depth} down.{hint}")));
        }
        self.is_report_due = false;
        updates
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let levels = match self.bars.get() {
            Some(levels) if context.scene.revealed.is_none() => &levels[..],
            _ => &[],
        };
        draw::draw_bars(canvas, context, levels);
        if let Some(area) = context.area(Pane::Tree) {
            draw_pane::draw(self, canvas, context, area);
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        if !matches!(
            action,
            Action::Focused(_) | Action::Tree(TreeAction::Bisect | TreeAction::Isolate)
        ) {
            return None;
        }
        let model = &context.model;
        model
            .chain
            .running_since()
            .max(model.tree.grown.running_since())
    }

    fn select(&mut self, direction: Vertical, context: &Context) -> Vec<Update> {
        let selected = outline(context).and_then(|outline| outline.selected);
        actions::select_row(selected.map_or(0, |row| direction.moved(row, 1)), context)
    }

    fn open(&mut self, context: &Context) -> Vec<Update> {
        self.open_selected_row(context)
    }

    fn dive(&self, context: &Context) -> Motion {
        match context.model.tree.selected_ends() {
            Some(ends) => Motion::FrameInterval(ends.clone()),
            None => Motion::Frame(None),
        }
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        if let Some(area) = context.area(Pane::Tree)
            && area.contains(at)
        {
            return actions::select_row(self.first_row + usize::from(at.y - area.y), context);
        }
        match self.bar_at(at, context) {
            Some(path) => vec![Change::SelectInTree(Some(Selection::Node(path))).into()],
            None => Vec::new(),
        }
    }

    fn hints(&self) -> &'static [Action] {
        &[
            Action::Focused(FocusedAction::Select(Vertical::Up)),
            Action::Focused(FocusedAction::Open),
            Action::Tree(TreeAction::Bisect),
            Action::Tree(TreeAction::Isolate),
            Action::Focused(FocusedAction::Dive),
            Action::Screen(ScreenAction::NextPane),
        ]
    }

    fn explanation(&self, canvas: &Canvas, context: &Context) -> Option<String> {
        explain::explanation(self, canvas, context)
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let ends = context.model.tree.selected_ends()?.clone();
        Some(Box::new(move || {
            Ok(notation::interval(&Ends::default().between(&ends)))
        }))
    }

    fn record(&self, context: &Context, saved: &mut Scene) {
        if saved.selection != Some(Selection::Latest) {
            return;
        }
        saved.selection = outline(context).and_then(|outline| {
            let row = &outline.rows[outline.selected?];
            Some(row.selection(&outline.grown.tree))
        });
    }

    fn restart(&mut self) {
        self.first_row = 0;
        self.followed = Followed::NothingYet;
    }
}
