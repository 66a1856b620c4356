//! What the keys and clicks do to the tree.

use super::TreePane;
use crate::explorer::input::action::TreeAction;
use crate::explorer::model::tree::outline::Kind;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::{NOT_FOR_A_STATEMENT, Update, only_tell};
use crate::explorer::state::change::{Change, Setting};
use crate::explorer::state::scene::{Pane, Path, Pin, Selection, Start, TreeStep};

impl TreePane {
    pub fn act(&mut self, action: TreeAction, context: &Context) -> Vec<Update> {
        match action {
            TreeAction::Pin(end) => pin(end, context),
            TreeAction::Unpin => vec![Change::Unpin.into()],
            TreeAction::Bisect => self.grow(TreeStep::Next, context),
            TreeAction::Isolate => self.grow(TreeStep::Isolate, context),
            TreeAction::Undo if context.scene.can_undo_tree() => vec![Change::UndoTree.into()],
            TreeAction::Undo => only_tell("There is nothing to undo."),
            TreeAction::ToggleBound => toggle_bound(context),
            TreeAction::ToggleFollow => self.toggle_follow(context),
        }
    }

    /// The updates that stop a tree from growing, if one is growing.
    pub fn stop_growing(context: &Context) -> Option<Vec<Update>> {
        let tree = &context.model.tree;
        tree.grown.running_since()?;
        let finished = tree.outline.as_ref()?.grown.plan.clone();
        Some(vec![
            Change::ReturnToPlan(finished).into(),
            Update::Tell("Stopped. The tree is as it was.".to_owned()),
        ])
    }

    fn grow(&mut self, step: TreeStep, context: &Context) -> Vec<Update> {
        if context.model.statement().is_some() {
            return only_tell(NOT_FOR_A_STATEMENT);
        }
        if context.model.is_chain_declined() {
            return only_tell(
                "The tree needs the chain. The keys r and R go to the roots without it.",
            );
        }
        let is_isolated = context
            .model
            .tree
            .grown
            .get()
            .is_some_and(|grown| grown.is_isolated);
        if is_isolated && !matches!(step, TreeStep::Bisect(_)) {
            return only_tell(
                "Nothing is left to isolate. To refine a root, select it in the tree and press \
                 Enter.",
            );
        }
        let selection = match step {
            TreeStep::Isolate if context.has_focus(Pane::Tree) => {
                Some(Selection::Node(Path::default()))
            }
            TreeStep::Isolate => None,
            TreeStep::Next | TreeStep::Bisect(_) => Some(Selection::Latest),
        };
        self.is_report_due = step == TreeStep::Isolate;
        vec![
            Change::SelectInTree(selection).into(),
            Update::ResumeWork,
            Change::GrowTree(step).into(),
        ]
    }

    fn toggle_follow(&mut self, context: &Context) -> Vec<Update> {
        // A selection that is already there counts as new, so the view goes to it at once.
        self.followed = super::Followed::Selection(None);
        let news = if context.scene.display.follows {
            "The view holds still."
        } else {
            "The view now follows each bisection and selection."
        };
        vec![
            Change::Toggle(Setting::Follows).into(),
            Update::Tell(news.to_owned()),
        ]
    }

    pub(super) fn open_selected_row(&mut self, context: &Context) -> Vec<Update> {
        let Some(outline) = &context.model.tree.outline else {
            return Vec::new();
        };
        let row = &outline.rows[outline.selected.unwrap_or(0)];
        let node = outline.grown.tree.node(row.id);
        let path = Path::of(&outline.grown.tree, row.id);
        match row.kind {
            Kind::Fold { .. } => vec![Change::ToggleFold(path).into()],
            Kind::Node if node.children().is_some() => {
                vec![Motion::FrameInterval(outline.ends_of(row.id)).into()]
            }
            Kind::Node if node.count() == 0 => {
                only_tell("This interval holds no root, so there is no need to bisect it.")
            }
            Kind::Node => self.grow(TreeStep::Bisect(path), context),
        }
    }
}

pub fn select_row(index: usize, context: &Context) -> Vec<Update> {
    let Some(outline) = &context.model.tree.outline else {
        return Vec::new();
    };
    let Some(row) = outline.rows.get(index) else {
        return Vec::new();
    };
    let selection = row.selection(&outline.grown.tree);
    let mut updates = vec![Change::SelectInTree(Some(selection)).into()];
    if !context.scene.display.follows {
        updates.push(Motion::Reveal(outline.ends_of(row.id)).into());
    }
    updates
}

fn pin(end: Pin, context: &Context) -> Vec<Update> {
    let (other, advice) = match end {
        Pin::A => (Pin::B, "Pinned a. Move the cursor, and press b."),
        Pin::B => (Pin::A, "Pinned b. Move the cursor, and press a."),
    };
    let mut updates = vec![Change::PinCursor(end).into()];
    if context.scene.pins[other as usize].is_none() {
        updates.extend(only_tell(advice));
    }
    updates
}

fn toggle_bound(context: &Context) -> Vec<Update> {
    let (start, name) = if context.scene.plan.start == Start::CauchyBound {
        let name = "2M, for the least power of two M with every |aᵢ/aₙ| ≤ Mᵏ, where k = n − i";
        (Start::TightBound, name)
    } else {
        (
            Start::CauchyBound,
            "Cauchy’s bound, 1 + max|aᵢ/aₙ| over i < n",
        )
    };
    vec![
        Change::StartTreeFrom(start).into(),
        Update::Tell(format!("The tree starts from {name}.")),
    ]
}
