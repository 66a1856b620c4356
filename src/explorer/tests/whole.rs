//! Sliders over whole numbers.

use crate::explorer::Opening;
use crate::explorer::input::event::{Event, Gesture, Key};
use crate::explorer::lesson::parse;
use crate::explorer::tests::driver::Driver;
use crate::testing::poly;

#[track_caller]
fn assert_shown(driver: &Driver, text: &str) {
    let model = &driver.app.context.model;
    assert!(model.is_current());
    assert_eq!(model.polynomial().unwrap().polynomial, poly(text));
}

#[test]
fn keys_step_by_one_from_a_small_start() {
    let mut driver = Driver::on("wilkinson(n)");
    driver.shows("Starting at n = 5.").shows("5 real roots");
    assert_shown(driver.press("]]").shows("▸ n = 7"), "wilkinson(7)");
    assert_shown(driver.press("G20⏎["), "wilkinson(19)");
    driver.press("}").shows("it has no critical values");
    driver.press("F").shows("cannot be left free");
    assert_shown(driver.press("e - n⏎"), "wilkinson(19) - 19");
    assert_shown(driver.press("e⌫x^n⎋"), "wilkinson(19) - 19");
    Driver::on("x^n > x")
        .shows("(−1, 0)")
        .press("]")
        .hides("(−1, 0)");
}

#[test]
fn a_refused_value_loses_nothing() {
    let mut driver = Driver::on("chebyshev(n) - 2");
    let view = driver.press("G0⏎").app.context.scene.view.clone();
    driver
        .press("[")
        .shows("Staying at n = 0: with n = −1, the degree of a family");
    assert_shown(&driver, "-1");
    assert_eq!(driver.app.context.scene.view, view);
    driver
        .press("]G10001⏎")
        .shows("Staying at n = 1: with n = 10001, the degree would pass the limit");
    driver
        .press("G5/2⏎")
        .shows("must be a whole number, and 5/2 is not");
    assert_shown(driver.press("⎋]"), "2x^2 - 3");
    Driver::on("x^n - 1")
        .press("G1⏎[")
        .shows("Staying at n = 1: at the new value, this is the zero polynomial");
}

#[test]
fn a_fraction_left_by_an_earlier_text_gives_way() {
    let mut driver = Driver::on("x^2 - n");
    assert_shown(driver.press("G1/2⏎e⌫x - 2^n⏎"), "x - 32");
}

#[test]
fn a_drag_lands_on_whole_numbers() {
    let mut driver = Driver::on("x^n - 2");
    let row = driver.app.context.layout.sliders.y;
    let mut degrees = Vec::new();
    for column in 22..73 {
        let model = &driver.mouse(Gesture::Drag, column, row).app.context.model;
        degrees.push(model.polynomial().unwrap().polynomial.degree());
    }
    degrees.dedup();
    assert_eq!(degrees, Vec::from_iter(0..=12));
}

#[test]
fn a_real_slider_speaks_of_the_present_degree() {
    let mut driver = Driver::on("(s + 1)^n + k");
    driver
        .press(":in Re < 0⏎PG3⏎")
        .shows("−1 < k < 8")
        .press("]")
        .shows("−1 < k < 4");
    // Until the text has been read again, nothing is said of the earlier degree.
    driver.app.handle(&Event::Key(Key::Char('[')));
    driver.hides("−1 < k < 4").settle();
    driver.press("P}").shows("k = 8 is critical");
}

#[test]
fn a_lesson_keeps_whole_sliders() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("whole.toml");
    Driver::on("x^n - 2(ax - 1)^2")
        .press("G3⏎P]")
        .press(&format!(":write {}⏎", path.display()))
        .press("G30⏎K");
    let text = std::fs::read_to_string(&path).unwrap();
    assert!(text.contains("version = 3\n"), "{text}");
    let mut driver = Driver::open(Opening::Lesson(parse(&text).unwrap(), None));
    assert_shown(driver.shows("▸ n = 6"), "mignotte(6, 3)");
    assert_shown(driver.press("⇟]"), "mignotte(31, 3)");
    assert_shown(driver.press("⇞"), "mignotte(6, 3)");
}

#[test]
fn a_lesson_with_a_bad_value_is_refused_at_its_line() {
    let fault = |rest: &str| {
        let text = format!("version = 3\n[[step]]\npolynomial = \"x^n - 2\"\n{rest}");
        parse(&text).err().unwrap().to_string()
    };
    assert!(fault("values = { n = \"5/2\" }").contains("must be a whole number"));
    assert!(fault("[[step]]\nvalues = { n = 2.5 }").starts_with("line 5: n is in an exponent"));
    assert!(fault("values = { n = 10001 }").starts_with("line 4: with n = 10001, the degree"));
}
