//! Drawing. Panes read the state and compute no mathematics.

mod canvas;
mod chain;
mod footer;
mod header;
mod help;
mod menu;
mod overlay;
mod plot;
mod signs;
mod sliders;
mod status;
mod tree;

use ratatui::buffer::Buffer;
use ratatui::layout::Position;

pub use chain::member_at;
pub use help::help_height;
pub use menu::entry_at;
pub use sliders::first_slider;
pub use status::refusal_text;

use super::app::App;
use super::scene::Pane;
use super::theme::{PLAIN, STRONG};
use canvas::{Canvas, row};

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
        sliders::draw(&mut canvas, app);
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
        Pane::Tree => tree::draw(canvas, app),
        Pane::Plot => plot::draw(canvas, app),
        Pane::Chain => chain::draw(canvas, app),
        Pane::Signs => signs::draw(canvas, app),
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
