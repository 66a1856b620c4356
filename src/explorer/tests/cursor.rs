//! Moving the cursor by keys, by a sweep and by the mouse.

use super::QUINTIC;
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::event::{Gesture, Vertical};
use crate::explorer::state::scene::Pane;
use crate::explorer::tests::driver::Driver;
use crate::notation::{self, Style};
use crate::testing::point;

#[test]
fn the_cursor_moves_in_round_steps_and_the_view_follows() {
    let mut driver = Driver::on("x^2 - 2");
    assert_eq!(driver.press("g1/3⏎→").cursor(), point("0.4"));
    assert_eq!(driver.press("rrr←").cursor(), point("1.4"));
    assert_eq!(driver.press("LLLL").cursor(), point("5.4"));
    driver
        .shows("Signs at x = 5.4")
        .shows("┊")
        .press("ginf⏎")
        .shows("sign of its leading term");
}

#[test]
fn the_cursor_stands_exactly_on_zeros() {
    Driver::on("x^5-3x-1")
        .press("r")
        .shows("V drops from 3 to 2")
        .press("n")
        .shows("p₁ is 0 here, between p₀ > 0 and p₂ < 0");
    Driver::on("(x^2-2)^3 (x-5)")
        .press("r")
        .shows("One root of multiplicity 3: every member is 0")
        .shows("◉");
    Driver::on("(x^2-2)^2 (x^2-3)")
        .press("rrarrb")
        .shows("V(a) − V(b) = 2 − 0 = 2 (*reduced chain)");
    Driver::on("x^2-2")
        .press("rrarRb")
        .shows("V(b) − V(a) = 1 − 0 = 1");
}

#[test]
fn a_sweep_pauses_at_each_zero_in_turn() {
    let mut driver = Driver::on("x^3 - 3x");
    driver.press("s");
    let mut stops = Vec::new();
    while let Some(due) = driver.app.next_tick() {
        driver.app.set_time(due);
        driver.app.refresh();
        driver.settle();
        let context = &driver.app.context;
        if context.navigator.sweep.is_some() && context.model.table.get().unwrap().sides.is_some() {
            stops.push(notation::point(&driver.cursor(), Style::Decimal));
        }
    }
    assert_eq!(stops, ["≈−1.732050808", "−1", "0", "1", "≈1.732050808"]);
    driver
        .press("ss.")
        .shows("paused")
        .press("s")
        .shows("→ ×2")
        .press("S");
    if let Some(sweep) = &driver.app.context.navigator.sweep {
        assert!(sweep.direction == Direction::Left);
    }
    driver.press("⎋");
    assert!(driver.app.next_tick().is_none());
}

#[test]
fn the_mouse_sets_the_cursor_zooms_and_selects() {
    let mut driver = Driver::on(QUINTIC);
    let curve = driver.app.context.layout.curve;
    let x = driver.app.context.axis.grid.x(9);
    let step = driver.app.context.axis.grid.step.clone();
    driver.mouse(Gesture::Click, curve.x + 9, curve.y);
    assert_eq!(driver.cursor(), x.clone().into());

    driver.mouse(Gesture::Scroll(Vertical::Up), curve.x + 9, curve.y);
    let grid = &driver.app.context.axis.grid;
    assert_eq!(grid.x(9), x);
    assert_eq!(grid.step.times(2), step);

    let chain = driver.app.context.layout.panes[&Pane::Chain];
    driver.mouse(Gesture::Click, chain.x, chain.y + 2);
    assert_eq!(driver.app.context.scene.member, 2);
}
