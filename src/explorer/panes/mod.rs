//! Drawing. Panes read the state and compute no mathematics.

pub mod chain;
pub mod plot;
pub mod signs;
pub mod sliders;
pub mod tree;

use ratatui::buffer::Buffer;
use ratatui::layout::Position;

pub use super::app::status::refusal_text;
pub use super::dialogs::help::help_height;
pub use super::dialogs::menu::entry_at;
pub use chain::draw::member_at;
pub use sliders::draw::first_slider;

use super::app::App;
use super::app::{footer, header, overlay, status};
use super::canvas::{Canvas, row};
use super::dialogs::menu;
use super::scene::Pane;
use super::theme::{PLAIN, STRONG};

#[derive(PartialEq)]
pub struct Frame {
    pub buffer: Buffer,
    /// Where text is being typed.
    pub caret: Option<Position>,
}

pub fn draw(app: &App) -> Frame {
    let mut canvas = Canvas::new(app.layout.screen, app.theme);
    if app.shows_welcome() {
        menu::draw_welcome(&mut canvas, app);
    } else {
        sliders::draw::draw(&mut canvas, app);
        for (index, line) in app.caption_lines().iter().enumerate() {
            canvas.line(row(app.layout.caption, index), vec![(" ", PLAIN).into(), (line, STRONG).into()]);
        }
        app.layout.panes.keys().for_each(|&pane| draw_pane(&mut canvas, app, pane));
        if !app.is_current() {
            canvas.dim(app.layout.body);
        }
    }
    header::draw(&mut canvas, app);
    status::draw(&mut canvas, app);
    footer::draw(&mut canvas, app);
    overlay::draw(&mut canvas, app);
    canvas.finish()
}

fn draw_pane(canvas: &mut Canvas, app: &App, pane: Pane) {
    match pane {
        Pane::Tree => tree::draw::draw(canvas, app),
        Pane::Plot => plot::draw::draw(canvas, app),
        Pane::Chain => chain::draw::draw(canvas, app),
        Pane::Signs => signs::draw::draw(canvas, app),
    }
}

fn title(pane: Pane) -> &'static str {
    match pane {
        Pane::Tree => "Isolation tree",
        Pane::Plot => "Plot",
        Pane::Chain => "Sturm chain",
        Pane::Signs => "Signs",
    }
}
