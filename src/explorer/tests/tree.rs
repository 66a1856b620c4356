//! Bisecting, selecting and folding in the isolation tree.

use super::QUINTIC;
use crate::explorer::app::Effect;
use crate::explorer::tests::driver::Driver;

#[test]
fn bisecting_step_by_step_ends_where_isolating_does_and_undoes() {
    let mut driver = Driver::on(QUINTIC);
    let start = driver.resize(140, 40).screen();
    let isolated = driver
        .press("i")
        .shows("Done, 12 levels down")
        .press("⎋")
        .screen();
    assert_eq!(driver.press("u").screen(), start);
    assert_eq!(driver.press(&" ".repeat(12)).press("⎋").screen(), isolated);
    driver
        .shows("● 0.1975470")
        .shows("● 0.2026132")
        .shows("● 3.544096")
        .press(" ")
        .shows("Nothing is left to isolate");
}

#[test]
fn a_selected_node_is_shown_and_can_be_refined() {
    let mut driver = Driver::on("x^2 - 2");
    driver
        .press("i1↓↓")
        .shows("V(a) − V(b) = 1 − 0.")
        .press("⏎⏎⏎")
        .shows("(1, 3/2] holds 1 root");
    driver.press("c");
    assert_eq!(
        driver.app.take_effects(),
        [Effect::Copy("(1, 3/2]".to_owned())]
    );
}

#[test]
fn a_deep_tree_folds_opens_and_respects_the_tolerance() {
    let mut driver = Driver::on("mignotte(300, 16383)");
    driver
        .press("i")
        .shows("+ 2113 bisections")
        .press("1↓↓↓↓↓⏎")
        .shows("− 2113 bisections");
    assert!(driver.outline().rows.len() > 4000);
    driver.press("⏎t1e-9⏎").shows("2 within ε");
}
