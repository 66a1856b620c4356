//! Putting a frame together. Drawing reads the state and computes no mathematics.

use super::state::{App, Line};
use super::{footer, header, overlay, status};
use crate::explorer::screen::canvas::{Canvas, Frame, columns, row};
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
        let (context, layout) = (&self.context, &self.context.layout);
        canvas.focus = self
            .formula_editor
            .editing
            .is_none()
            .then_some(context.scene.display.focus);
        if self.shows_welcome() {
            self.overlay.is_none().then(|| self.draw_menu(&mut canvas));
        } else {
            for (index, line) in self.caption_lines().iter().enumerate() {
                canvas.text(
                    columns(row(layout.caption, index), 1, usize::MAX),
                    line,
                    STRONG,
                );
            }
            layout
                .boxes
                .iter()
                .for_each(|&inside| canvas.border(inside));
            self.panes
                .all()
                .for_each(|component| component.draw(&mut canvas, context));
            if !context.model.is_current() {
                canvas.dim(layout.body);
            }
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
}
