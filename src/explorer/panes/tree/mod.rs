//! The isolation tree: pinning the interval that it starts from, growing it, and browsing it.

mod bars;
mod describe;
mod draw;

use crate::explorer::jobs::time::Moment;
use std::ops::Range;

use crate::explorer::model::tree::outline::{Kind, Outline};
use crate::explorer::state::plan_history::PlanHistory;
use describe::{Describe, Description};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::chain::{NodeId, Status};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Answer;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, Piece, columns, row};
use crate::explorer::screen::layout::{Layout, Needs};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::{Ends, Pane, Path, Scene, Selection, Start, TreeStep};
use crate::notation::{self, counted};

#[derive(Default)]
pub struct TreePane {
    words: Derived<Describe>,
    pub bars: Derived<bars::LayOutBars>,
    first_row: usize,
    plan_history: PlanHistory,
    /// The interval that the view has followed, or was saved with.
    followed: Option<Option<NodeId>>,
    /// Whether the user asked to isolate the roots, and has yet to hear how that ended.
    is_report_due: bool,
}

impl TreePane {
    fn shown_rows(&self, context: &Context) -> Range<usize> {
        let height = context
            .layout
            .panes
            .get(&Pane::Tree)
            .map_or(0, |area| area.height.into());
        self.first_row
            ..context
                .model
                .tree
                .outline
                .as_ref()
                .map_or(0, |outline| outline.rows.len())
                .min(self.first_row + height)
    }

    fn words_for(&self, context: &Context, id: NodeId) -> Option<&Description> {
        let grown = &context.model.tree.outline.as_ref()?.grown;
        self.words
            .latest()
            .filter(|words| words.grown == *grown)?
            .nodes
            .get(&id)
    }

    fn grow(&mut self, step: TreeStep, context: &mut Context) {
        if context.model.is_chain_declined() {
            return context
                .tell("The tree needs the chain. The keys r and R go to the roots without it.");
        }
        if context
            .model
            .tree
            .grown
            .get()
            .is_some_and(|grown| grown.is_isolated)
            && !matches!(step, TreeStep::Bisect(_))
        {
            return context.tell("Nothing is left to isolate. To refine a root, select it in the tree and press Enter.");
        }
        context.scene.selection = match step {
            TreeStep::Isolate => context
                .has_focus(Pane::Tree)
                .then(|| Selection::Node(Path::default())),
            _ => Some(Selection::Latest),
        };
        context.workers.resume();
        self.is_report_due = step == TreeStep::Isolate;
        self.plan_history
            .change(&mut context.scene.plan, |plan| plan.steps.push(step));
    }

    fn pin(&mut self, end: usize, context: &mut Context) {
        let mut pins = context.scene.pins.clone();
        (pins[end], context.scene.ends) = (context.scene.cursor.clone(), Ends::default());
        self.plan_history.set_pins(&mut context.scene, pins);
        if context.scene.pinned().is_none() {
            context.tell(
                [
                    "Pinned a. Move the cursor, and press b.",
                    "Pinned b. Move the cursor, and press a.",
                ][end],
            );
        }
    }

    fn select_row(&self, index: usize, context: &mut Context) {
        let Some((outline, row)) = context
            .model
            .tree
            .outline
            .as_ref()
            .and_then(|outline| Some((outline, outline.rows.get(index)?)))
        else {
            return;
        };
        context.scene.selection = Some(row.selection(&outline.grown.tree));
        if !context.scene.display.follows {
            context.steer(Motion::Reveal(outline.ends_of(row.id)));
        }
    }

    fn open_row(&mut self, context: &mut Context) {
        let Some(outline) = &context.model.tree.outline else {
            return;
        };
        let (tree, row) = (
            &outline.grown.tree,
            &outline.rows[outline.selected.unwrap_or(0)],
        );
        let (node, path, scene) = (
            tree.node(row.id),
            Path::of(tree, row.id),
            &mut context.scene,
        );
        match row.kind {
            Kind::Fold { is_open, .. } => {
                scene.selection = Some(Selection::Fold(path.clone()));
                _ = if is_open {
                    scene.unfolded.remove(&path)
                } else {
                    scene.unfolded.insert(path)
                };
            }
            Kind::Node if node.children().is_some() => {
                context.steer(Motion::FrameInterval(outline.ends_of(row.id)))
            }
            Kind::Node if node.count() == 0 => {
                context.tell("This interval holds no root, so there is no need to bisect it.")
            }
            Kind::Node => self.grow(TreeStep::Bisect(path), context),
        }
    }

    fn draw_title(&self, canvas: &mut Canvas, context: &Context) {
        let is_pinned = context
            .scene
            .pinned()
            .is_some_and(|pins| context.scene.plan.start == Start::Between(pins));
        let tolerance = context
            .model
            .tree
            .outline
            .as_ref()
            .and_then(|outline| outline.grown.tolerance.as_ref());
        let remarks = [
            context.model.flaw().map(|_| ", true chain".to_owned()),
            is_pinned.then(|| ", pinned".to_owned()),
            tolerance.map(|tolerance| format!(", ε={tolerance}")),
        ];
        let rest: Vec<Piece> = remarks
            .into_iter()
            .flatten()
            .map(|remark| (remark, PLAIN).into())
            .collect();
        let border = context.layout.title(Pane::Tree);
        let room = usize::from(border.width).saturating_sub(canvas.total_width(&rest) + 3);
        let name = canvas.fitting(room, ["Isolation tree"]).unwrap_or("Tree");
        let border = canvas.title(border, Pane::Tree, name, rest);
        let border = if context.layout.curve.is_empty() {
            Layout::above(context.layout.ruler)
        } else {
            border
        };
        canvas.aside(
            border,
            context.scene.display.follows.then_some("following"),
            canvas.theme.accent(),
        );
    }
}

impl Component for TreePane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Tree)
    }

    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {
        let is_current = context.model.tree.grown.get().is_some();
        let selected = context
            .model
            .tree
            .outline
            .as_ref()
            .and_then(Outline::selected_node);
        let has_moved = is_current
            && self
                .followed
                .replace(selected)
                .is_some_and(|before| before != selected);
        if let Some(ends) = context
            .model
            .tree
            .selected_ends()
            .cloned()
            .filter(|_| has_moved && context.scene.display.follows)
        {
            context.steer(Motion::Follow(ends));
        }
        let done = context
            .model
            .tree
            .grown
            .get()
            .filter(|grown| std::mem::take(&mut self.is_report_due) && grown.is_isolated);
        if let Some(grown) =
            done.filter(|_| context.shows_counts() && !context.has_focus(Pane::Tree))
        {
            context.tell(format!(
                "Done, {} down. Press 1 to walk through the tree.",
                counted(grown.levels - 1, "level")
            ));
        }
        needs.tree_rows = context
            .model
            .tree
            .outline
            .as_ref()
            .map_or(1, |outline| outline.rows.len())
            .max(3);
        needs.tree_levels = context
            .model
            .tree
            .grown
            .latest()
            .map_or(1, |grown| grown.levels);
    }

    fn derive(&mut self, context: &mut Context) {
        let height = context
            .layout
            .panes
            .get(&Pane::Tree)
            .map_or(1, |area| usize::from(area.height).max(1));
        if let Some(Outline { rows, selected, .. }) = &context.model.tree.outline {
            if let Some(row) = *selected {
                let margin = usize::from(height > 2);
                self.first_row = self.first_row.clamp(
                    (row + 1 + margin).saturating_sub(height),
                    row.saturating_sub(margin),
                );
            }
            self.first_row = self.first_row.min(rows.len().saturating_sub(height));
        }
        let describe = context.model.tree.outline.as_ref().map(|outline| {
            let rows = self.shown_rows(context).chain(outline.selected);
            Describe {
                grown: outline.grown.clone(),
                nodes: rows.map(|index| outline.rows[index].id).collect(),
            }
        });
        self.words.want(describe, &context.workers);
        let rows = context.layout.bars.height.into();
        let lay = context
            .model
            .tree
            .outline
            .as_ref()
            .filter(|_| rows > 0 && context.is_framed())
            .map(|outline| bars::LayOutBars {
                grown: outline.grown.clone(),
                grid: context.axis.grid.clone(),
                rows,
                selected: outline.selected_node(),
            });
        self.bars.want(lay, &context.workers);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let outline = context
            .model
            .tree
            .outline
            .as_ref()
            .filter(|_| context.scene.revealed.is_none());
        draw::draw_bars(
            canvas,
            context,
            self.bars
                .get()
                .filter(|_| outline.is_some())
                .map_or(&[], |levels| levels),
        );
        let Some(&area) = context.layout.panes.get(&Pane::Tree) else {
            return;
        };
        self.draw_title(canvas, context);
        let Some(outline) = outline else {
            let waiting = if context.scene.revealed.is_some() {
                "The tree waits for the whole chain."
            } else {
                "…"
            };
            return canvas.note(
                area,
                &context
                    .model
                    .absence_of_chain()
                    .unwrap_or_else(|| waiting.to_owned()),
            );
        };
        for (position, index) in self.shown_rows(context).enumerate() {
            let (line, entry) = (row(area, position), &outline.rows[index]);
            let inside = columns(line, 1, usize::from(line.width).saturating_sub(2));
            draw::draw_row(
                canvas,
                context,
                inside,
                entry,
                outline.grown.tree.node(entry.id),
                self.words_for(context, entry.id),
            );
            if outline.selected == Some(index) {
                canvas.put(line, 0, 0, '▸', STRONG);
                canvas.restyle(
                    line,
                    if context.has_focus(Pane::Tree) {
                        Style::reset().patch(SELECTED)
                    } else {
                        STRONG
                    },
                );
            }
        }
        if outline.rows.len() == 1 && !outline.grown.is_isolated && area.height > 2 {
            let top = 1 + u16::from(area.height > 3);
            let below = Rect {
                y: area.y + top,
                height: area.height - top,
                ..area
            };
            canvas.note(
                below,
                if area.width > 24 {
                    "Space bisects once, and i isolates every root."
                } else {
                    "Space bisects"
                },
            );
        }
        canvas.scroll_marks(area, self.shown_rows(context), outline.rows.len());
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        use Action::*;
        let needs_tree = matches!(action, Bisect | Isolate | Select(_) | Open | Frame | Copy);
        context
            .model
            .chain
            .running_since()
            .max(context.model.tree.grown.running_since())
            .filter(|_| needs_tree)
    }

    fn intercept(&mut self, action: Action, context: &mut Context) -> bool {
        let selected = context
            .model
            .tree
            .outline
            .as_ref()
            .and_then(|outline| outline.selected);
        match (action, context.model.tree.selected_ends().cloned()) {
            (Action::Select(direction), _) => {
                self.select_row(
                    selected.map_or(0, |row| direction.choose(row.saturating_sub(1), row + 1)),
                    context,
                );
            }
            (Action::Open, _) => self.open_row(context),
            (Action::Frame, Some(ends)) => context.steer(Motion::FrameInterval(ends)),
            _ => return false,
        }
        true
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        let scene = &mut context.scene;
        match action {
            Action::Pin(end) => self.pin(end, context),
            Action::Unpin => {
                scene.ends = Ends::default();
                self.plan_history.set_pins(scene, [None, None]);
            }
            Action::Bisect => self.grow(TreeStep::Next, context),
            Action::Isolate => self.grow(TreeStep::Isolate, context),
            Action::Undo if !self.plan_history.undo(&mut scene.plan) => {
                context.tell("There is nothing to undo.")
            }
            Action::ToggleBound => {
                let name = self.plan_history.toggle_bound(&mut scene.plan);
                context.tell(format!("The tree starts from {name}."));
            }
            Action::Follow => {
                (scene.display.follows, self.followed) = (!scene.display.follows, Some(None));
                let news = if scene.display.follows {
                    "now follows each bisection and selection"
                } else {
                    "holds still"
                };
                context.tell(format!("The view {news}."));
            }
            Action::Cancel if context.model.tree.grown.running_since().is_some() => {
                if let Some(outline) = &context.model.tree.outline {
                    self.plan_history
                        .return_to(&mut scene.plan, outline.grown.plan.clone());
                    context.tell("Stopped. The tree is as it was.");
                }
            }
            _ => {}
        }
    }

    fn accept(&mut self, answer: &Answer, context: &mut Context) {
        match answer {
            Answer::Tolerance(tolerance) => {
                self.plan_history.change(&mut context.scene.plan, |plan| {
                    plan.tolerance = tolerance.clone()
                });
            }
            Answer::Interval(pinned) => {
                context.scene.ends = pinned.ends;
                self.plan_history
                    .set_pins(&mut context.scene, pinned.points.clone().map(Some));
                context.steer(Motion::FrameInterval(pinned.points.clone()));
            }
            _ => {}
        }
    }

    fn point(&mut self, at: Position, context: &mut Context) {
        if let Some(area) = context
            .layout
            .panes
            .get(&Pane::Tree)
            .filter(|area| area.contains(at))
        {
            self.select_row(self.first_row + usize::from(at.y - area.y), context);
        } else if let (true, Some(levels), Some(outline)) = (
            context.layout.bars.contains(at),
            self.bars.get(),
            &context.model.tree.outline,
        ) {
            let (area, grid) = (context.layout.bars, &context.axis.grid);
            let is_hit = |bar: &&bars::Bar| {
                grid.columns_between(bar.ends[0], bar.ends[1])
                    .is_some_and(|span| span.contains(&(at.x - area.x).into()))
            };
            if let Some(bar) = levels
                .get(usize::from(at.y - area.y))
                .and_then(|level| level.iter().find(is_hit))
            {
                context.scene.selection =
                    Some(Selection::Node(Path::of(&outline.grown.tree, bar.id)));
            }
        }
    }

    fn hints(&self) -> &'static [Action] {
        use Action::*;
        &[
            Select(Direction::Left),
            Open,
            Bisect,
            Isolate,
            Frame,
            CycleFocus(Direction::Right),
        ]
    }

    fn explanation(&self, canvas: &Canvas, context: &Context) -> Option<String> {
        let is_growing =
            context.scene.selection == Some(Selection::Latest) && !context.model.is_at_zero();
        let is_heeded =
            (context.has_focus(Pane::Tree) || is_growing) && context.navigator.sweep.is_none();
        let outline = context
            .model
            .tree
            .outline
            .as_ref()
            .filter(|_| is_heeded && context.shows_counts())?;
        let row = &outline.rows[outline.selected?];
        let (node, words) = (
            outline.grown.tree.node(row.id),
            self.words_for(context, row.id)?,
        );
        let name = canvas.fitting(
            usize::from(context.layout.status.width) / 2,
            words.exact.iter().cloned(),
        );
        let name = name.unwrap_or_else(|| {
            format!(
                "The interval of width {} near {}",
                words.width, words.middle
            )
        });
        let is_lost = !context.scene.display.follows
            && context
                .axis
                .marked_columns()
                .is_none_or(|span| span.count() < 3);
        let key = if context.has_focus(Pane::Tree) {
            "Enter"
        } else {
            "Space"
        };
        let advice = match (row.kind, words.status) {
            (
                Kind::Fold {
                    bisections,
                    is_open,
                },
                _,
            ) => {
                let verb = if is_open { "folds" } else { "opens" };
                return Some(format!(
                    "{bisections} bisections in a row left one half empty. Enter {verb} them."
                ));
            }
            (_, Status::Unresolved) if is_lost => " Type :follow to keep it in view.".to_owned(),
            (_, Status::Unresolved) => format!(" {key} bisects it."),
            (_, Status::Isolated) if key == "Enter" => " Enter refines.".to_owned(),
            (_, Status::Cluster) => {
                format!(" They are within ε of its midpoint, {}.", words.middle)
            }
            _ => String::new(),
        };
        let [at_a, at_b] = node.variations();
        Some(format!(
            "{name} holds {}: V(a) − V(b) = {at_a} − {at_b}.{advice}",
            counted(node.count(), "root")
        ))
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let ends = context.model.tree.selected_ends().cloned()?;
        Some(Box::new(move || {
            Ok(notation::interval(&Ends::default().between(&ends)))
        }))
    }

    fn record(&self, context: &Context, scene: &mut Scene) {
        if scene.selection == Some(Selection::Latest) {
            let outline = context.model.tree.outline.as_ref();
            scene.selection = outline.and_then(|outline| {
                Some(outline.rows[outline.selected?].selection(&outline.grown.tree))
            });
        }
    }

    fn restart(&mut self) {
        (self.plan_history, self.first_row, self.followed) = (PlanHistory::default(), 0, None);
    }
}
