//! The members of the chain: selecting one, revealing them in turn, and choosing their form.

mod detail;
mod draw;
mod rows;
mod slip;
mod window;

use detail::Members;
use ratatui::layout::Position;
pub use window::Window;

use crate::explorer::input::action::{Action, ChainAction, FocusedAction, ScreenAction};
use crate::explorer::input::event::Vertical;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::cursor::table::Table;
use crate::explorer::model::member_text::Line;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::members;
use crate::explorer::panes::table_room::width_beside_table;
use crate::explorer::panes::update::{NOT_FOR_A_STATEMENT, Update, only_tell};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::change::{Change, Setting};
use crate::explorer::state::scene::Pane;
use crate::notation::member_name;
use crate::report::document::Charset;

/// A chain with a longer member is not one that a course would set.
const LONGEST_TEXTBOOK: usize = 48;
/// A longer division would not fit under the panes.
const LONGEST_DIVISION: usize = 80;

#[derive(Default)]
pub struct ChainPane {
    /// The longest that the chain has been. A slider changes its length, and the panes should not
    /// jump when it does.
    longest: usize,
    /// The selected member, when it was last scrolled into view.
    followed: Option<usize>,
    /// The last table whose members were scrolled into view.
    followed_table: Option<Same<Table>>,
    is_slip_announced: bool,
}

impl ChainPane {
    pub fn act(action: ChainAction, context: &Context) -> Vec<Update> {
        if context.model.statement().is_some() && action != ChainAction::RevealAll {
            return only_tell(NOT_FOR_A_STATEMENT);
        }
        match action {
            ChainAction::ToggleForm => vec![Change::Toggle(Setting::IntegerForm).into()],
            ChainAction::ToggleReduced => toggle_reduced(context),
            ChainAction::DrawMember => toggle_drawn(context),
            ChainAction::RevealNext => reveal_next(context),
            ChainAction::RevealAll => vec![Change::Reveal(None).into()],
        }
    }
}

fn toggle_reduced(context: &Context) -> Vec<Update> {
    let mut updates = vec![Change::Toggle(Setting::Reduced).into()];
    if !context.scene.display.reduced
        && let Some(chain) = context.model.chain()
        && chain.body(chain.len() - 1).degree() == 0
    {
        updates.extend(only_tell(
            "The last member is a constant, so there is nothing to divide by.",
        ));
    }
    updates
}

fn toggle_drawn(context: &Context) -> Vec<Update> {
    let mut updates = vec![Change::Toggle(Setting::MemberDrawn).into()];
    // The first member is p, which is drawn anyway.
    if !context.scene.member_drawn && context.scene.member == 0 {
        updates.extend(members::select(Vertical::Down, context));
    }
    updates
}

fn reveal_next(context: &Context) -> Vec<Update> {
    let Some(chain) = context.model.all_members() else {
        return Vec::new();
    };
    let count = context
        .scene
        .revealed
        .map_or(2, |count| count + 1)
        .min(chain.len());
    let newest = count - 1;
    let mut updates = vec![Change::SelectMember(newest).into()];
    if count < chain.len() {
        updates.push(Change::Reveal(Some(count)).into());
        return updates;
    }
    updates.push(Change::Reveal(None).into());
    if let Some(lines) = context.model.lines.get()
        && let Some(division) = &lines.lines[newest].division
    {
        updates.push(Update::Tell(format!("{division}. The chain is complete.")));
    }
    updates
}

/// The divider moves only for a textbook chain, and not into the plane. It holds still for the
/// numbers that a slider gives, or it would shake as they change.
fn member_widths(context: &Context) -> Vec<usize> {
    let (Some(shown), Some(lines)) = (context.model.polynomial(), context.model.lines.latest())
    else {
        return Vec::new();
    };
    let is_short = |line: &Line| {
        line.member
            .exact_width(Charset::Unicode)
            .is_some_and(|width| width <= LONGEST_TEXTBOOK)
    };
    let is_textbook = shown.is_textbook() && lines.lines.iter().all(is_short);
    if !is_textbook || context.scene.plane().is_some() {
        return Vec::new();
    }
    let is_steady = |line: &&Line| line.is_symbolic || shown.values.is_empty();
    let steady = lines.lines.iter().filter(is_steady);
    steady
        .filter_map(|line| width_beside_table(context, line))
        .collect()
}

impl Component for ChainPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Chain)
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        let model = &context.model;
        let length = match (model.chain(), model.lines.get()) {
            (None, _) => 2,
            (Some(chain), None) => chain.len(),
            (Some(_), Some(lines)) => lines.lines.len(),
        };
        if model.is_current() {
            self.longest = if model.parameters().is_empty() {
                0
            } else {
                self.longest.max(length)
            };
        }
        needs.members = self.longest.max(length);
        needs.member_widths = member_widths(context);
    }

    fn react(&mut self, context: &Context) -> Vec<Update> {
        let mut updates = Vec::new();
        let selected = context.scene.member;
        if selected < context.member_count() && self.followed != Some(selected) {
            self.followed = Some(selected);
            updates.push(Update::ScrollToMember(selected));
        }
        if let Some(table) = context.model.table.get()
            && self.followed_table.as_ref() != Some(table)
        {
            self.followed_table = Some(table.clone());
            let explained = &table.explanation.members;
            if let Some(&middle) = explained.get(explained.len().saturating_sub(1) / 2) {
                updates.push(Update::ScrollToMember(middle));
            }
        }
        if !self.is_slip_announced
            && let Some(announcement) = slip::announcement(context)
        {
            self.is_slip_announced = true;
            updates.extend(announcement);
        }
        updates
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.area(Pane::Chain).is_some() && context.model.statement().is_none() {
            draw::draw(canvas, context);
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        let needs_chain = matches!(
            action,
            Action::Focused(FocusedAction::Select(_) | FocusedAction::Open | FocusedAction::Copy)
                | Action::Chain(ChainAction::RevealNext)
        );
        if !needs_chain {
            return None;
        }
        let model = &context.model;
        model.chain.running_since().max(model.lines.running_since())
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        if let Some(area) = context.area(Pane::Chain)
            && area.contains(at)
            && let Some(row) = rows::rows(context).get(usize::from(at.y - area.y))
            && let Some(index) = row.member()
        {
            return vec![Change::SelectMember(index).into()];
        }
        Vec::new()
    }

    fn hints(&self) -> &'static [Action] {
        &[
            Action::Focused(FocusedAction::Select(Vertical::Up)),
            Action::Focused(FocusedAction::Open),
            Action::Chain(ChainAction::ToggleForm),
            Action::Chain(ChainAction::DrawMember),
            Action::Chain(ChainAction::RevealNext),
            Action::Screen(ScreenAction::NextPane),
        ]
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        let is_revealing = context.scene.revealed.is_some();
        if !is_revealing && (!context.has_focus(Pane::Chain) || context.navigator.sweep.is_some()) {
            return None;
        }
        if let Some(sentence) = slip::of_selected_member(context) {
            return Some(sentence);
        }
        let index = context.scene.member;
        let lines = context.model.lines.get()?;
        let line = lines.lines.get(index)?;
        let name = member_name(index);
        let is_own = context
            .model
            .members()
            .is_some_and(|chain| chain.is_given());
        let in_full = context.theme.hint(format!("Enter shows {name} in full."));
        Some(match (&line.division, context.model.absence_of_chain()) {
            (_, Some(why)) => why,
            (Some(division), _) if division.chars().count() <= LONGEST_DIVISION => {
                format!("{name} is minus the remainder in {division}.")
            }
            (Some(_), _) => {
                let [dividend, divisor] = [index - 2, index - 1].map(member_name);
                format!("{name} is minus the remainder of {dividend} divided by {divisor}.")
            }
            _ if line.is_symbolic => format!("This is the chain {}. {in_full}", lines.remark[0]),
            _ if is_own || index > 1 => in_full,
            _ if is_revealing => {
                let hint = context.theme.hint(" Press d for the next division.");
                format!("The chain starts with p and its derivative.{hint}")
            }
            _ => format!(
                "{name} is {}. {}.",
                ["p itself", "the derivative of p"][index],
                lines.remark[0]
            ),
        })
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        if context.has_focus(Pane::Chain) && slip::of_selected_member(context).is_some() {
            return Vec::new();
        }
        slip::footnotes(context)
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let members = Members::selected(context)?;
        let index = context.scene.member;
        let form = context.scene.display.form;
        Some(Box::new(move || members.text(index, form)))
    }

    fn restart(&mut self) {
        *self = Self::default();
    }
}
