//! The members of the chain: selecting one, revealing them in turn, and choosing their form.

mod detail;
mod draw;
mod window;

use crate::explorer::jobs::time::Moment;

use detail::Members;
use ratatui::layout::Position;
pub use window::Window;

use crate::chain::{Chain, Form};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::cursor::table::Table;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::Pane;
use crate::notation::member_name;

#[derive(Default)]
pub struct ChainPane {
    /// The longest that the chain has been. A slider changes its length, and the panes should not jump when it does.
    longest: usize,
    /// The selected member, when it was last scrolled into view.
    followed: Option<usize>,
    /// The last table whose members were scrolled into view.
    followed_table: Option<Same<Table>>,
}

fn select(direction: Direction, context: &mut Context) {
    let (member, last) = (
        context.scene.member,
        context.member_count().saturating_sub(1),
    );
    context.scene.member = direction
        .choose(member.saturating_sub(1), member + 1)
        .min(last);
    context.scroll_to_member(context.scene.member);
}

fn reveal_next(context: &mut Context) {
    let Some(length) = context.model.all_members().map(|chain| chain.len()) else {
        return;
    };
    let count = context
        .scene
        .revealed
        .map_or(2, |count| count + 1)
        .min(length);
    (context.scene.revealed, context.scene.member) = ((count < length).then_some(count), count - 1);
    let line = context
        .model
        .lines
        .get()
        .and_then(|lines| lines.lines.get(count - 1));
    if let Some(division) = line
        .and_then(|line| line.division.clone())
        .filter(|_| count == length)
    {
        context.tell(format!("{division}. The chain is complete."));
    }
}

impl Component for ChainPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Chain)
    }

    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {
        let model = &context.model;
        let known = model.chain().map(|chain| {
            model
                .lines
                .get()
                .map_or(chain.len(), |lines| lines.lines.len())
        });
        let length = known.unwrap_or(2);
        if model.is_current() {
            self.longest = if model.parameters().is_empty() {
                0
            } else {
                self.longest.max(length)
            };
        }
        needs.members = self.longest.max(length);
    }

    fn derive(&mut self, context: &mut Context) {
        if context.scene.member < context.member_count()
            && self.followed.replace(context.scene.member) != Some(context.scene.member)
        {
            context.scroll_to_member(context.scene.member);
        }
        if let Some(table) = context.model.table.get().cloned()
            && self.followed_table.as_ref() != Some(&table)
        {
            for &index in table.explanation.members.iter().rev() {
                context.scroll_to_member(index);
            }
            self.followed_table = Some(table);
        }
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.layout.panes.contains_key(&Pane::Chain) && context.model.statement().is_none() {
            draw::draw(canvas, context);
        }
    }

    fn awaited(&self, action: Action, context: &Context) -> Option<Moment> {
        let needs_chain = matches!(
            action,
            Action::Select(_) | Action::Open | Action::Copy | Action::RevealNext
        );
        context
            .model
            .chain
            .running_since()
            .max(context.model.lines.running_since())
            .filter(|_| needs_chain)
    }

    fn act(&mut self, action: Action, context: &mut Context) {
        let scene = &mut context.scene;
        match action {
            Action::Select(direction) => select(direction, context),
            Action::ToggleForm if scene.display.form == Form::Exact => {
                scene.display.form = Form::Integer
            }
            Action::ToggleForm => scene.display.form = Form::Exact,
            Action::DrawMember => {
                scene.member_drawn ^= true;
                if scene.member_drawn && scene.member == 0 {
                    select(Direction::Right, context);
                }
            }
            Action::ToggleReduced => {
                scene.display.reduced ^= true;
                let is_whole = |chain: &&Same<Chain>| chain.body(chain.len() - 1).degree() == 0;
                if scene.display.reduced && context.model.chain().filter(is_whole).is_some() {
                    context
                        .tell("The last member is a constant, so there is nothing to divide by.");
                }
            }
            Action::RevealNext => reveal_next(context),
            Action::RevealAll => scene.revealed = None,
            _ => {}
        }
    }

    fn point(&mut self, at: Position, context: &mut Context) {
        if let Some(area) = context
            .layout
            .panes
            .get(&Pane::Chain)
            .filter(|area| area.contains(at))
        {
            context.scene.member =
                draw::member_at(context, (at.y - area.y).into()).unwrap_or(context.scene.member);
        }
    }

    fn hints(&self) -> &'static [Action] {
        use Action::*;
        &[
            Select(Direction::Left),
            Open,
            ToggleForm,
            DrawMember,
            RevealNext,
            CycleFocus(Direction::Right),
        ]
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        let is_revealing = context.scene.revealed.is_some();
        if !is_revealing && (!context.has_focus(Pane::Chain) || context.navigator.sweep.is_some()) {
            return None;
        }
        let (index, lines) = (context.scene.member, context.model.lines.get()?);
        let (line, name) = (lines.lines.get(index)?, member_name(index));
        let is_own = context
            .model
            .members()
            .is_some_and(|chain| chain.is_given());
        Some(match (&line.division, context.model.absence_of_chain()) {
            (_, Some(why)) => why,
            (Some(division), _) => format!("{name} is minus the remainder in {division}."),
            _ if line.is_symbolic => format!(
                "This is the chain {}. Enter shows {name} in full.",
                lines.remark[0]
            ),
            _ if is_own || index > 1 => format!("Enter shows {name} in full."),
            _ if is_revealing => {
                "The chain starts with p and its derivative. Press d for the next division."
                    .to_owned()
            }
            _ => format!(
                "{name} is {}. {}.",
                ["p itself", "the derivative of p"][index],
                lines.remark[0]
            ),
        })
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let (members, index, form) = (
            Members::selected(context)?,
            context.scene.member,
            context.scene.display.form,
        );
        Some(Box::new(move || members.text(index, form)))
    }

    fn restart(&mut self) {
        *self = Self::default();
    }
}
