//! Tests read as: a polynomial, some keys, and the screen that results.
//!
//! Those that take snapshots are in this file, because a snapshot is named after its module.

mod chain;
mod cursor;
mod dive;
pub mod driver;
mod homework;
mod plot;
mod proof;
mod robustness;
mod screen;
mod slider;
mod text;
mod tree;
mod whole;

use crate::explorer::Opening;
use crate::explorer::tests::driver::Driver;

const QUINTIC: &str = "x^5 - 50x^2 + 20x - 2";
const MIGNOTTE: &str = "x^100 - 2(101x-1)^2";

#[test]
fn screens() {
    let mut blank = Driver::open(Opening::Blank(Default::default()));
    insta::assert_snapshot!("welcome", blank.screen());
    insta::assert_snapshot!("isolated", blank.press(QUINTIC).press("⏎ig0.2⏎z").screen());
    insta::assert_snapshot!(
        "large",
        blank.resize(140, 40).press("g0.19⏎ag0.21⏎b  ").screen()
    );
    insta::assert_snapshot!("help", Driver::on(QUINTIC).press("?").screen());
    insta::assert_snapshot!("division", Driver::on(QUINTIC).press("3↓↓↓⏎").screen());
    insta::assert_snapshot!("microscope", Driver::on(MIGNOTTE).press("g0⏎rzi").screen());
    insta::assert_snapshot!("wilkinson", Driver::on("wilkinson(20)").screen());
    insta::assert_snapshot!("slider", Driver::on("x^3 - 3x + a").press("}F").screen());
    insta::assert_snapshot!(
        "projector",
        Driver::on("x^5-3x-1").resize(60, 18).press("ir").screen()
    );
    insta::assert_snapshot!("commands", Driver::on(QUINTIC).press(":zo").screen());
    insta::assert_snapshot!(
        "descent",
        Driver::on(MIGNOTTE)
            .press(":follow⏎")
            .press(&" ".repeat(16))
            .screen()
    );
}

#[test]
fn a_statement_is_explored_in_the_same_panes() {
    let mut driver = Driver::on("(x^2 + 4x - 3)/x < 2");
    driver
        .shows("true on 2 intervals")
        .shows("True here")
        .press("r")
        .shows("False here: both sides are 2.");
    insta::assert_snapshot!(
        "statement",
        driver.press("r").shows("it divides by 0 here").screen()
    );
    driver
        .press("i")
        .shows("Enter opens it")
        .press("⏎")
        .shows("p(x) = x² + 2x − 3")
        .shows("Sturm chain");
    driver
        .press("⎋")
        .shows("Sign chart")
        .press("5↓")
        .shows("Signs at x = 0.5")
        .press("A")
        .hides("(0, 1)");
    for columns in [1, 12, 39, 60] {
        for rows in 1..20 {
            driver.resize(columns, rows).screen();
        }
    }
    Driver::on("x^20 > 2(101x - 1)^2")
        .press("rrz")
        .shows("offsets from")
        .shows("wide");
    Driver::on("x^2 > a")
        .press("]}")
        .shows("not for a statement");
}

#[test]
fn the_plane_is_the_plots_other_face() {
    let mut driver = Driver::on("x^7 + 2(127x - 1)^2");
    driver
        .press(":plane⏎")
        .shows("equal scales")
        .shows("1 real root, 3 pairs")
        .press("g0.008⏎")
        .shows("z dives in");
    driver
        .press("z")
        .shows("± 2.41e-10 i")
        .shows("offsets from")
        .hides("z dives in");
    let mut driver = Driver::on("s(s^2 + 4s + 10) + k(s + 5)");
    driver
        .press(":in Re < 0⏎")
        .shows("The system is stable")
        .press("}")
        .shows("k = 40 is critical")
        .shows("marginally stable");
    insta::assert_snapshot!(
        "locus",
        driver
            .press("]]]")
            .shows("2 roots are right of the imaginary axis")
            .screen()
    );
    for columns in [1, 12, 39, 60] {
        for rows in 1..20 {
            driver.resize(columns, rows).press("0").screen();
        }
    }
    driver.resize(80, 24).press("x:plane⏎").shows("linear y");
}
