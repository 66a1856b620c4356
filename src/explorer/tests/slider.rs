//! Parameters and their critical values.

use crate::explorer::tests::driver::Driver;
use crate::testing::number;

#[test]
fn a_slider_holds_the_view_and_jumps_to_critical_values() {
    let mut driver = Driver::on("x^3 - 3x + a");
    let view = driver.shows("3 real roots").app.context.scene.view.clone();
    driver
        .press("}")
        .shows("a = 2 is critical: 2 roots there, 3 roots for smaller a, 1 root for larger")
        .shows("◉")
        .press("]")
        .shows("1 real root");
    driver
        .press("G0⏎")
        .shows("3 real roots")
        .press("G3⏎")
        .shows("1 real root");
    assert_eq!(driver.press("G-7/3⏎").app.context.scene.view, view);
    assert_eq!(
        driver.app.context.scene.values.values().collect::<Vec<_>>(),
        [&number("-7/3").into()]
    );
    let mut driver = Driver::on("x^3 - ax + 1");
    driver
        .press("}")
        .shows("a = 3∛2/2 is critical: 2 roots there")
        .shows("◉")
        .shows("gcd")
        .press("]")
        .shows("3 real roots");
    let mut driver = Driver::on("x^4 - 3x^2 + x + a");
    driver
        .press("}")
        .shows("is critical: 3 roots there")
        .shows("a ≈ 1.0702")
        .shows("◉")
        .shows("double")
        .hides("no repeated");
    Driver::on("x^2 - 2√2x + 2")
        .press("g sqrt(2)⏎")
        .shows("Signs at x = √2")
        .shows("√2, double");
    Driver::on("a(x - 1)")
        .press("{")
        .shows("p = 0 there")
        .press("l")
        .shows("zero polynomial");
}

#[test]
fn the_slider_counts_between_the_pins() {
    let mut driver = Driver::on("kx^2 + (k + 2)x - 3");
    driver
        .press(":in x > 0⏎")
        .shows("in (a, b)")
        .press("{")
        .shows("k = 0 is critical: 1 root there, 2 roots for smaller k");
    Driver::on("npv(-100, 230, -132)")
        .shows("2 rates of return")
        .shows("20%");
    Driver::on("(x^2 - x - 1)/x")
        .shows("(1+√5)/2")
        .shows("x = 0 is excluded");
}
