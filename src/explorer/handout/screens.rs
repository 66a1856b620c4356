//! The screens of a lesson, drawn by an explorer without a terminal.

use std::sync::mpsc::{self, Receiver};

use ratatui::layout::Rect;

use crate::explorer::app::{App, Opening};
use crate::explorer::jobs::worker::{PROGRESS_INTERVAL, Workers};
use crate::explorer::lesson::{Lesson, Step};
use crate::explorer::screen::frame::Frame;
use crate::explorer::screen::theme::{Colours, Medium, Theme};
use crate::explorer::state::change::{Change, Setting};
use crate::explorer::state::scene::{Display, Pane};
use crate::report::document::Charset;

/// This screen is shown on a page.
pub const WIDE: Rect = Rect::new(0, 0, 80, 24);
/// This screen is shown on a phone.
pub const NARROW: Rect = Rect::new(0, 0, 56, 24);

/// The screens of one step.
pub struct Screens {
    pub step: Frame,
    /// A step that hides its answers is drawn a second time, with them shown.
    pub answer: Option<Frame>,
}

/// Draws each step once all its work is done.
pub fn screens(
    lesson: &Lesson,
    area: Rect,
    charset: Charset,
    take: fn(&App) -> Frame,
) -> Vec<Screens> {
    let mut stills = lesson.clone();
    stills.steps = lesson.steps.iter().map(still).collect();
    let theme = Theme {
        charset,
        colours: Colours::Palette,
        medium: Medium::Paper,
    };
    let (sender, finished) = mpsc::channel();
    let workers = Workers::new(move || _ = sender.send(()));
    let opening = Opening::Lesson(stills, None);
    let mut app = App::new(opening, theme, area, workers, super::html);

    let mut screens = Vec::new();
    for index in 0..lesson.steps.len() {
        crate::task::report("drawing the steps", index, lesson.steps.len());
        app.notice = None;
        app.show_step(index);
        settle(&mut app, &finished);
        let step = take(&app);
        let mut answer = None;
        if app.context.scene.display.answers_hidden {
            app.context
                .scene
                .apply(Change::Toggle(Setting::AnswersHidden));
            app.context.scene.apply(Change::Reveal(None));
            if lesson.steps[index].scene.is_try {
                app.context.scene.apply(Change::Toggle(Setting::Maximised));
            }
            settle(&mut app, &finished);
            answer = Some(take(&app));
        }
        screens.push(Screens { step, answer });
    }
    screens
}

/// The caption is set as text above the screen, and a sweep stays at its start.
fn still(step: &Step) -> Step {
    let mut still = step.clone();
    still.scene.caption.clear();
    still.sweeps = false;
    // Paper takes no answers, so a try becomes a question that shows p alone.
    if step.scene.is_try {
        still.scene.is_try = false;
        still.scene.revealed = Some(1);
        still.scene.display = Display {
            focus: Pane::Chain,
            maximised: true,
            answers_hidden: true,
            ..Display::default()
        };
    }
    still
}

/// Waits for all the work that the scene needs. It wakes now and then, so that it can be cancelled.
fn settle(app: &mut App, finished: &Receiver<()>) {
    app.refresh();
    while app.context.workers.is_busy() {
        crate::task::checkpoint();
        if finished.recv_timeout(PROGRESS_INTERVAL).is_ok() {
            app.refresh();
        }
    }
}
