//! Putting a frame together. Drawing reads the state and computes no mathematics.

use super::state::{App, Line};
use super::{footer, header, overlay, status};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::frame::Frame;
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::text::wrap;
use crate::explorer::screen::theme::STRONG;

impl App {
    pub fn frame(&self) -> Frame {
        self.draw(Canvas::new(self.context.layout.screen, self.context.theme))
    }

    /// The same, with curves as strokes and not as dots.
    pub fn picture(&self) -> Frame {
        let mut canvas = Canvas::new(self.context.layout.screen, self.context.theme);
        canvas.strokes = Some(Vec::new());
        self.draw(canvas)
    }

    fn draw(&self, mut canvas: Canvas) -> Frame {
        let layout = &self.context.layout;
        if self.formula_editor.editing.is_none() && !self.context.scene.is_try {
            canvas.focus = Some(self.context.scene.display.focus);
        }
        if !self.shows_welcome() {
            self.draw_panes(&mut canvas);
        } else if self.overlay.is_none() {
            self.draw_welcome(&mut canvas);
        }
        header::draw(&mut canvas, self);
        footer::draw(&mut canvas, self);
        if let Some(Line::Commands(palette)) = &self.line {
            palette.draw(&mut canvas, layout);
        }
        status::draw(&mut canvas, self);
        overlay::draw(&mut canvas, self);
        canvas.finish()
    }

    fn draw_panes(&self, canvas: &mut Canvas) {
        let layout = &self.context.layout;
        let caption = wrap(&self.spelt_caption(), Layout::text_width(layout.caption));
        for (index, line) in caption.iter().enumerate() {
            canvas.text(
                columns(row(layout.caption, index), 1, usize::MAX),
                line,
                STRONG,
            );
        }
        for &inside in &layout.boxes {
            canvas.border(inside);
        }
        for component in self.panes.active(&self.context) {
            component.draw(canvas, &self.context);
        }
        if !self.context.model.is_current() {
            canvas.dim(layout.body);
        }
    }
}
