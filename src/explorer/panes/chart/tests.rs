//! The rows for typed factors, on screen.

use crate::explorer::tests::driver::Driver;
use crate::explorer::{Opening, lesson};

const COURSE: &str = "(x-1)^2(x+2)/(x-3) >= 0";

#[test]
fn each_typed_factor_has_a_row() {
    Driver::on(COURSE)
        .shows("f₁ (x − 1)²")
        .shows("f₂ x + 2")
        .shows("f₃ x − 3 denominator");
    Driver::on("0 < -2(3-x)(x+1)/(x+1)")
        .shows("f₁ −2")
        .shows("f₂ 3 − x")
        .shows("f₃ x + 1 above and below");
}

#[test]
fn a_factor_opens_its_whole_row_and_is_selected_again_afterwards() {
    let mut driver = Driver::on(COURSE);
    driver.press("↓⏎").shows("From f₁, f₂ of the statement");
    assert_eq!(driver.app.context.scene.row, Some(0));
    driver.press("⎋");
    assert_eq!(driver.app.context.scene.member, 1);
    driver
        .press("↓⏎")
        .shows("f₃ of the statement")
        .hides("From");
    assert_eq!(driver.app.context.scene.row, Some(1));
}

fn step(polynomial: &str, field: &str) -> Driver {
    let text = format!("version = 2\n[[step]]\npolynomial = \"{polynomial}\"\n{field}");
    Driver::open(Opening::Lesson(lesson::parse(&text).unwrap(), None))
}

#[test]
fn a_lessons_row_counts_whole_rows() {
    let mut driver = step(COURSE, "row = 2");
    driver.shows("f₃ of the statement").press("⎋");
    assert_eq!(driver.app.context.scene.member, 2);
}

#[test]
fn a_lessons_member_may_count_either_kind_of_row() {
    step(COURSE, "member = 2").shows("f₃ x − 3");
    let three_rows_of_two_factors = "x(x+1) > 0 or x(x+1)/x > 0 or 1/(x+1) > 0";
    step(three_rows_of_two_factors, "member = 2")
        .press("⏎")
        .shows("f₂ of the statement");
}
