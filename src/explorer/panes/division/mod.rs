//! The long division that made the selected member. It takes the place of the upper panes.

mod draw;
mod job;
mod reveal;
mod sheet;
mod words;

use job::{Divide, Worked};
use ratatui::layout::{Margin, Rect};
use sheet::Sheet;

use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::action::{
    Action, ChainAction, FocusedAction, GeneralAction, MoveAction, SweepAction,
};
use crate::explorer::input::event::Vertical;
use crate::explorer::jobs::time::Moment;
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::division_rows::Rules;
use crate::explorer::panes::update::{Update, only_tell};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::{Layout, Needs};
use crate::explorer::screen::theme::STRONG;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Extent;
use crate::notation::member_name;

/// The borders and the margins take this many columns of the screen.
const SIDES: u16 = 4;

/// A note in place of a division gets this many rows.
const NOTE_ROWS: usize = 2;

/// The first row and the first column that are in view.
#[derive(Clone, Copy, Default)]
struct Scroll {
    row: usize,
    column: usize,
}

#[derive(Default)]
pub struct DivisionPane {
    division: Derived<Divide>,
    /// Enter was pressed on a member, and it is not yet known whether it has a division to show.
    is_requested: bool,
    /// The rows that were last asked for. They are kept while the next division is worked out.
    rows: usize,
    scroll: Scroll,
    /// The member and the extent for which the scroll was last set.
    followed: Option<(usize, Extent)>,
}

impl DivisionPane {
    /// Opens the selected member's division, or the member in full if it turns out to have none.
    pub fn request(&mut self) {
        self.is_requested = true;
    }

    /// Carries out the actions that mean something else while a division is shown. It returns
    /// `None` for all others.
    pub fn act(&mut self, action: Action, context: &Context) -> Option<Vec<Update>> {
        let extent = extent(context)?;
        match action {
            Action::Focused(FocusedAction::Open) if !context.workers.has_stopped() => {
                Some(vec![Change::CloseDivision.into()])
            }
            Action::Focused(FocusedAction::Select(Vertical::Down)) if extent != Extent::Whole => {
                Some(only_tell("Press d for the next line, or D for all."))
            }
            Action::Chain(ChainAction::RevealNext) => reveal::next(extent, self.worked(), context),
            Action::Move(MoveAction::Pan(direction)) => self.scroll_sideways(direction, context),
            Action::Sweep(SweepAction::Slower) => self.scroll_rows(Vertical::Up, context),
            Action::Sweep(SweepAction::Faster) => self.scroll_rows(Vertical::Down, context),
            _ => None,
        }
    }

    /// Scrolls by half the height. It returns `None` if all the rows are in view.
    pub fn scroll_rows(&mut self, direction: Vertical, context: &Context) -> Option<Vec<Update>> {
        let last = last_scroll(&self.sheet(context)?, context).row;
        let step = usize::from(text_area(context).height / 2).max(1);
        self.scroll.row = direction.moved(self.scroll.row, step).min(last);
        (last > 0).then(Vec::new)
    }

    /// Scrolls by half the width. It returns `None` if all the columns are in view.
    fn scroll_sideways(&mut self, direction: Direction, context: &Context) -> Option<Vec<Update>> {
        let last = last_scroll(&self.sheet(context)?, context).column;
        let step = usize::from(text_area(context).width / 2).max(1);
        let column = self.scroll.column;
        let moved = direction.choose(column.saturating_sub(step), column + step);
        self.scroll.column = moved.min(last);
        (last > 0).then(Vec::new)
    }

    /// A newly selected division is read from its start, and a newly revealed line comes into view.
    fn follow(&mut self, extent: Extent, sheet: &Sheet, context: &Context) {
        let member = context.scene.member;
        let earlier = self.followed.replace((member, extent));
        if earlier == self.followed {
            return;
        }
        self.scroll = Scroll::default();
        let is_same_member = earlier.is_some_and(|(followed, _)| followed == member);
        if extent == Extent::Whole && !is_same_member {
            return;
        }
        let area = text_area(context);
        self.scroll.row = sheet.rows.len().saturating_sub(area.height.into());
        if let Some(newest) = sheet.rows.last() {
            let overhang = newest.width().saturating_sub(area.width.into());
            self.scroll.column = overhang.min(newest.indent());
        }
    }

    fn worked(&self) -> Option<&Worked> {
        self.division.get()?.as_ref().ok()
    }

    /// Rules get rows of their own if the whole division then fits.
    fn sheet(&self, context: &Context) -> Option<Sheet> {
        let worked = self.worked()?;
        let extent = extent(context)?;
        let ruled = Sheet::new(worked, extent, Rules::OnOwnRows, room(context));
        if ruled.height <= context.layout.division.height.into() {
            return Some(ruled);
        }
        Some(Sheet::new(worked, extent, Rules::Underlined, room(context)))
    }

    /// Says why the selected member has no division to show, if that is known.
    fn absence(&self, context: &Context) -> Option<String> {
        let index = context.scene.member;
        let name = member_name(index);
        if let Some(Err(limit)) = self.division.get().map(|result| result.as_ref()) {
            return Some(format!("This division is not set out, since {limit}."));
        }
        let Some(chain) = context.model.all_members() else {
            return context.model.absence_of_chain();
        };
        let why = if index >= chain.len() {
            format!("The chain ends before {name}.")
        } else if is_symbolic(context) {
            "Divisions are set out with numbers only. Press F for those.".to_owned()
        } else if chain.is_given() {
            format!("{name} is not the result of a division here.")
        } else if !chain.is_by_division(index) {
            let what = ["p itself", "the derivative of p"][index];
            format!("{name} is {what}. The divisions start with p₂.")
        } else {
            return None;
        };
        Some(why)
    }
}

/// How much of the division is shown, if it is shown. A statement has no chain.
fn extent(context: &Context) -> Option<Extent> {
    context.model.polynomial()?;
    context.scene.division
}

fn is_symbolic(context: &Context) -> bool {
    let lines = context.model.lines.get();
    let line = lines.and_then(|lines| lines.lines.get(context.scene.member));
    line.is_some_and(|line| line.is_symbolic)
}

fn job(context: &Context) -> Option<Divide> {
    let chain = context.model.all_members()?;
    let index = context.scene.member;
    if index >= chain.len() || !chain.is_by_division(index) || is_symbolic(context) {
        return None;
    }
    Some(Divide {
        chain: chain.clone(),
        index,
        form: context.scene.display.form,
        charset: context.theme.charset,
        width: room(context),
        screen_height: context.layout.screen.height,
    })
}

/// The columns for text. The box is as wide as the screen, so they are known before the layout is.
fn room(context: &Context) -> usize {
    context.layout.screen.width.saturating_sub(SIDES).into()
}

fn text_area(context: &Context) -> Rect {
    context.layout.division.inner(Margin::new(1, 0))
}

fn last_scroll(sheet: &Sheet, context: &Context) -> Scroll {
    let area = text_area(context);
    Scroll {
        row: sheet.rows.len().saturating_sub(area.height.into()),
        column: sheet.width.saturating_sub(area.width.into()),
    }
}

impl Component for DivisionPane {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        let is_shown = extent(context).is_some();
        let wanted = job(context).filter(|_| is_shown || self.is_requested);
        self.division.want(wanted, &context.workers);
        if !is_shown {
            self.followed = None;
            return;
        }
        if let Some(worked) = self.worked() {
            self.rows = Sheet::new(worked, Extent::Whole, Rules::OnOwnRows, room(context)).height;
        }
        needs.division_rows = Some(self.rows.max(NOTE_ROWS));
    }

    fn derive(&mut self, context: &Context) {
        let (Some(extent), Some(sheet)) = (extent(context), self.sheet(context)) else {
            return;
        };
        self.follow(extent, &sheet, context);
        let last = last_scroll(&sheet, context);
        self.scroll.row = self.scroll.row.min(last.row);
        self.scroll.column = self.scroll.column.min(last.column);
    }

    fn react(&mut self, _: &Context) -> Vec<Update> {
        if !self.is_requested || self.division.running_since().is_some() {
            return Vec::new();
        }
        self.is_requested = false;
        match self.worked() {
            Some(_) => vec![Change::OpenDivision.into()],
            None => vec![Update::ShowMemberInFull],
        }
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let inside = context.layout.division;
        if inside.is_empty() {
            return;
        }
        let border = Layout::above(inside);
        let Some(sheet) = self.sheet(context) else {
            canvas.label(border, vec![("Long division", STRONG).into()]);
            canvas.note(inside, self.absence(context).as_deref().unwrap_or("…"));
            return;
        };
        let [dividend, divisor] = [2, 1].map(|back| member_name(context.scene.member - back));
        let title = format!("{dividend} ÷ {divisor}");
        let border = canvas.label(border, vec![(title, STRONG).into()]);
        draw::draw(canvas, inside, border, &sheet, self.scroll);
    }

    fn awaited(&self, action: Action, _: &Context) -> Option<Moment> {
        if self.is_requested || action == Action::Chain(ChainAction::RevealNext) {
            return self.division.running_since();
        }
        None
    }

    fn hints(&self) -> &'static [Action] {
        &[
            Action::Chain(ChainAction::RevealNext),
            Action::General(GeneralAction::Cancel),
            Action::Focused(FocusedAction::Select(Vertical::Up)),
            Action::Chain(ChainAction::ToggleForm),
            Action::Move(MoveAction::Step(Direction::Left)),
        ]
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        match (extent(context)?, self.worked()) {
            (Extent::Whole, worked) => Some(worked?.summary.clone()),
            (Extent::Lines(count), Some(worked)) => {
                Some(worked.commentary[count.min(worked.working_lines())].clone())
            }
            // The chain pane would speak of the hidden member.
            (Extent::Lines(_), None) => Some("Press d to reveal the member.".to_owned()),
        }
    }

    fn restart(&mut self) {
        *self = Self::default();
    }
}

#[cfg(test)]
mod tests;
