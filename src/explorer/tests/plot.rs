//! What the plot shows of features that are too small or too large for it.

use super::MIGNOTTE;
use crate::explorer::model;
use crate::explorer::tests::driver::Driver;

#[test]
fn each_kind_of_false_double_root_is_named() {
    Driver::on(MIGNOTTE)
        .press("g0⏎")
        .shows("two distinct roots, 8.5e-103 apart");
    Driver::on("x^100 + 2(101x-1)^2")
        .press("g0.0099⏎z")
        .shows("the curve turns 3.7e-201 short of the axis")
        .shows("e-103");
    let mut deep = Driver::on("mignotte(300, 16383)");
    let wide = deep.press("g0⏎r").screen();
    deep.press("z").shows("gap 6e-637");
    assert_eq!(deep.app.panes.plot.curve().unwrap().marks.len(), 2);
    assert_eq!(deep.press("Z").screen(), wide);
}

#[test]
fn the_plot_has_no_floor_and_no_ceiling() {
    Driver::on("x^2 - 2")
        .press("rv1e-1000⏎")
        .shows("e-1000")
        .shows("●")
        .shows("offsets from −1.41421");
    Driver::on("x^2 - 2")
        .press("g3⏎v1e-1000⏎")
        .shows("≈7")
        .shows("offsets from 3 ");
    Driver::on("wilkinson(200)")
        .shows("1e3")
        .shows("200 real roots");
}

#[test]
fn a_dip_between_samples_is_drawn() {
    // The dip is a thousandth of a column wide. On this scale, the nearest sample is rows above its
    // floor.
    let mut driver = Driver::on("(x - 0.0123)^2 + 1e-8");
    driver.resize(80, 50).press("g0⏎v4⏎y");
    let plot = driver.app.panes.plot.curve().unwrap();
    assert!(
        plot.curve[plot.axis_row.unwrap()]
            .iter()
            .any(|&dots| dots != ' ')
    );
    assert_eq!(
        plot.marks.values().collect::<Vec<_>>(),
        [&model::marks::Mark::NearMiss]
    );
}

#[test]
fn two_roots_between_samples_are_marked_as_a_cluster() {
    let mut driver = Driver::on("(x - 0.0123)^2 - 1e-8");
    let plot = driver.press("g0⏎v4⏎y").app.panes.plot.curve().unwrap();
    assert!(
        plot.curve[plot.axis_row.unwrap()]
            .iter()
            .any(|&dots| dots != ' ')
    );
    assert_eq!(
        plot.marks.values().collect::<Vec<_>>(),
        [&model::marks::Mark::Cluster(2)]
    );
}

#[test]
fn a_member_drawn_to_another_scale_says_so() {
    Driver::on("x^2 - 2").press("p").shows("with p₁");
    Driver::on("(x-1)(x-1.001)").press("p").shows("with p₁ × ");
}
