//! The window that shows the selected member in full.

use ratatui::layout::{Margin, Rect};

use super::detail::{Detail, Members};
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, row};
use crate::explorer::screen::theme::PLAIN;
use crate::notation::member_name;

#[derive(Default)]
pub struct Window {
    pub scroll: usize,
    text: Derived<Detail>,
}

fn largest(context: &Context) -> Rect {
    let screen = context.layout.screen;
    context.layout.overlay(
        screen.width.saturating_sub(4).min(120),
        screen.height.saturating_sub(2),
    )
}

impl Window {
    pub fn derive(&mut self, context: &Context) {
        let detail = Members::selected(context).map(|members| Detail {
            members,
            index: context.scene.member,
            form: context.scene.display.form,
            width: largest(context).width.saturating_sub(4).into(),
            charset: context.theme.charset,
        });
        self.text.want(detail, &context.workers);
    }

    pub fn last_scroll(&self, context: &Context) -> usize {
        let page = usize::from(largest(context).height.saturating_sub(2));
        self.text
            .get()
            .map_or(0, |lines| lines.len().saturating_sub(page))
    }

    pub fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let lines = self.text.get().map_or(&[][..], |lines| lines);
        let largest = largest(context);
        let area = context.layout.overlay(
            largest.width,
            (lines.len().max(1) + 2).min(largest.height.into()) as u16,
        );
        let title = format!("{} in full", member_name(context.scene.member));
        let inside = canvas.window(area, &title, "←→ members  f form  c copy  Esc closes");
        if lines.is_empty() {
            canvas.note(inside, "…");
        }
        for (position, line) in lines
            .iter()
            .skip(self.scroll)
            .take(inside.height.into())
            .enumerate()
        {
            canvas.text(row(inside.inner(Margin::new(1, 0)), position), line, PLAIN);
        }
        canvas.scroll_marks(
            inside,
            self.scroll..self.scroll + usize::from(inside.height),
            lines.len(),
        );
    }
}
