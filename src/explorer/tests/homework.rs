//! Doing the proof in the explorer.

use super::driver::Driver;
use crate::explorer::input::event::Gesture;
use crate::explorer::{Opening, lesson};
use crate::practice::{self, Level};

const QUARTIC: &str = "x^4 - 3x^2 + x - 2";

#[test]
fn a_try_fills_the_panes_and_ends_with_the_curve() {
    let mut driver = Driver::on(QUARTIC);
    let before = driver.press("r").screen();
    driver.press(":try⏎").shows("p₁ =").press("4x^3-6x+1⏎");
    driver
        .press("-6x^2+3x-8⏎")
        .shows("minus")
        .shows("-6x^2+3x-8")
        .hides("6x² − 3x + 8");
    driver
        .press("⌫6x^2-3x+8⏎31x+5⏎-1⏎end⏎")
        .shows("p₂ 6x² − 3x + 8")
        .shows("p₃ 31x + 5");
    driver
        .press("+-+--⏎")
        .hides("↕")
        .press("3⏎")
        .shows("V = 3")
        .shows("↕");
    driver.press("+, +, +, +, -⏎1⏎2⏎").shows("2 roots in");
    assert!(driver.press("(1, 2)⏎").hides("2 Plot").app.line.is_some());
    driver
        .press("(-3, 0)⏎")
        .shows("2 Plot")
        .shows("p₃ 31x + 5")
        .shows("one in (−3, 0)");
    assert_eq!(driver.press("⎋").screen(), before);
}

#[test]
fn the_opening_of_a_try_depends_on_nothing_but_the_degree() {
    let panes = |text: &str, keys: &str| {
        let mut driver = Driver::on(text);
        driver.press(keys).press(":try⏎");
        driver.mouse(Gesture::Click, 50, 5);
        let screen = driver.screen();
        let rows = screen.lines().skip(1).filter(|row| !row.contains("p₀ x"));
        rows.collect::<Vec<_>>().join("\n")
    };
    let plain = panes("x^4 + 1", "");
    assert_eq!(panes("x^4 - 5x^2 + 4", "ir"), plain);
    assert_eq!(panes("x^4 - 2x^2 + 1", "3↓↓⏎"), plain);
    assert_eq!(panes("x^4 + ax + 1", ":plane⏎m"), plain);
    Driver::on(QUARTIC).press(":try⏎").hides("real roots");
}

#[test]
fn keys_that_copy_or_write_are_only_text_during_a_try() {
    let mut driver = Driver::on(QUARTIC);
    driver.press(":try⏎c:write a.md⏎");
    assert!(driver.app.take_effects().is_empty() && !driver.app.is_saving());
    driver.shows("c:write a.md").hides("Wrote");
}

#[test]
fn hints_open_the_division_a_line_at_a_time() {
    let mut driver = Driver::on(QUARTIC);
    driver.press(":try⏎4x^3-6x+1⏎6x^2-3x+8⏎");
    let mut presses = 0;
    while !driver.screen().contains("(34/3)x") {
        driver.hides("(31/3)x").press("⇥");
        presses += 1;
        assert!(presses < 8, "{}", driver.screen());
    }
    driver
        .shows("p₁ ÷ p₂")
        .hides("(31/3)x")
        .press("31x+5⏎")
        .hides("p₁ ÷ p₂");
}

#[test]
fn the_hints_of_a_division_are_whole_on_a_small_screen() {
    let mut driver = Driver::on(QUARTIC);
    driver.resize(60, 18).press(":try⏎4x^3-6x+1⏎6x^2-3x+8⏎");
    for _ in 0..6 {
        let homework = &driver.press("⇥").app.context.model.homework;
        let hint = homework.reply.as_ref().unwrap().sentence.clone();
        driver.shows(&hint);
    }
}

#[test]
fn what_is_no_homework_gets_a_word_on_why() {
    for text in ["x^2 > 2", "wilkinson(20)", "7"] {
        let mut driver = Driver::on(text);
        driver.press(":try⏎");
        assert!(!driver.app.context.scene.is_try && driver.app.line.is_none());
        assert!(driver.app.notice.is_some(), "{}", driver.screen());
    }
}

#[test]
fn no_size_panics_during_a_try() {
    for keys in ["", "4x^3-6x+1⏎⇥⇥⇥⇥", "4x^3-6x+1⏎6x^2-3x+8⏎end⏎+-+⏎2⏎"] {
        let mut driver = Driver::on(QUARTIC);
        driver.press(":try⏎").press(keys);
        for columns in [0, 1, 3, 9, 23, 40, 60, 200] {
            for rows in [0, 1, 2, 4, 6, 9, 14, 18, 60] {
                let frame = driver.resize(columns, rows).app.frame();
                assert_eq!(frame.buffer.content.len(), usize::from(columns * rows));
            }
        }
    }
}

#[test]
fn practice_is_one_try_after_another() {
    let level = Level::Quartic;
    let problems = practice::problems(level, 7, 8).unwrap();
    let lesson = lesson::practice::of_problems(&problems, level, 7);
    let mut driver = Driver::open(Opening::Lesson(lesson, None));
    for problem in &problems {
        let attempt = driver.app.context.model.homework.attempt().unwrap();
        assert_eq!(attempt.members(), std::slice::from_ref(&problem.polynomial));
        assert_eq!(attempt.interval(), &problem.interval);
        driver.shows("seed 7").shows("p₁ =").press("⇟");
    }
}

#[test]
fn leaving_a_problem_keeps_its_answers_until_a_restart() {
    let mut driver = Driver::on(QUARTIC);
    driver.press(":try⏎8x^3-12x+2⏎⎋").hides("8x³");
    driver.press(":try⏎").shows("p₁ 8x³").shows("were kept");
    driver.press("restart⏎").hides("8x³").shows("p₁ =");

    let step = |p: &str| format!("[[step]]\npolynomial = \"{p}\"\ntry = true\n");
    let text = format!("version = 3\n{}{}", step("x^2 + 1"), step("x^2 - 2"));
    let mut driver = Driver::open(Opening::Lesson(lesson::parse(&text).unwrap(), None));
    driver.press("x⏎-1⏎end⏎+--⏎1⏎++-⏎1⏎0⏎").shows("Solved");
    driver.press("⇟").shows("p₁ =").press("7x⏎");
    driver.press("⇞").shows("Solved").hides("7x");
    driver.press("⇟").shows("p₁ 7x");
    driver.press("⇞⎋:try⏎").shows("p₁ =");
}
