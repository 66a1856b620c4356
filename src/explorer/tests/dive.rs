//! A dive stays with its subject, and says how certain that is.

use super::driver::Driver;
use crate::explorer::geometry::grid::Place;
use crate::explorer::{Opening, lesson};
use crate::real::Real;
use crate::testing::for_seeds;

const MIGNOTTE: &str = "x^20 - 2(ax - 1)^2";
const DIVE: &str = "G101⏎0g0⏎rz";

/// The roots that are on the screen.
fn roots_in_view(driver: &Driver) -> Vec<Real> {
    let context = &driver.app.context;
    let roots = context.model.roots.get().unwrap();
    let values = roots.iter().map(|root| root.value.clone());
    values
        .filter(|x| matches!(context.axis.grid.place(x), Place::Column(_)))
        .collect()
}

#[test]
fn a_pair_stays_framed_and_the_cursor_stays_on_its_root() {
    let mut driver = Driver::on(MIGNOTTE);
    driver.press(DIVE).shows("margin 1.02e-41").press("r");
    for keys in ["]", "[[[", "G-7⏎", "G1000⏎"] {
        driver.press(keys);
        let roots = roots_in_view(&driver);
        assert_eq!(roots.len(), 2, "{}", driver.screen());
        assert!(driver.cursor() == roots[1].clone().into());
    }
    driver.shows("gap 1.4e-33").shows("gap, log");
}

#[test]
fn a_pair_is_followed_as_the_degree_changes() {
    let mut driver = Driver::on("mignotte(n, 101)");
    driver.press("G20⏎0g0⏎rz]]").shows("n = 22");
    driver.shows("gap 1.3e-24").shows("█").shows("▁");
}

#[test]
fn the_gaps_at_the_ends_are_those_of_the_values_written_there() {
    for columns in [60, 80, 100, 140] {
        let mut driver = Driver::on("x^100 - 2(ax - 1)^2");
        let screen = driver.resize(columns, 24).press(DIVE).screen();
        let last_number = |row: usize| -> f64 {
            let line = screen.lines().nth(row).unwrap();
            line.split_whitespace().last().unwrap().parse().unwrap()
        };
        let gap = 2f64.sqrt() * last_number(1).powi(-51);
        assert_eq!(format!("{gap:.0e}"), format!("{:e}", last_number(2)));
    }
}

#[test]
fn without_a_dive_the_view_holds_still() {
    for keys in ["G101⏎0", &format!("{DIVE}Z"), &format!("{DIVE}0")] {
        let mut driver = Driver::on(MIGNOTTE);
        driver.press(keys);
        let view = driver.app.context.scene.view.clone();
        driver.press("]G1000⏎").hides("gap, log");
        assert_eq!(driver.app.context.scene.view, view);
    }
}

#[test]
fn a_dive_holds_through_a_collision_and_into_the_plane() {
    let mut driver = Driver::on("(x - 1)^2 (x + 2) - a");
    driver.press("G3e-20⏎0g0⏎rz").shows("gap 2e-10");
    driver.press("G0⏎").shows("This repeated root");
    assert!(driver.cursor() == 1.into());
    driver.press("G-3e-40⏎").shows("Near miss");
    assert!(driver.app.context.axis.grid.width() < 1e-19.into());
    driver
        .press(":plane⏎G-3e-60⏎")
        .shows("1 ± 1.00e-30 i")
        .hides("squeezed");
    assert!(driver.app.context.axis.grid.width() < 1e-28.into());
    driver.press("G3e-10⏎");
    let roots = roots_in_view(&driver);
    assert!(roots.len() == 2 && driver.cursor() == roots[0].clone().into());
}

#[test]
fn a_dive_says_when_its_pair_is_gone() {
    let mut driver = Driver::on("x^5 - 2(ax - 1)^2");
    driver.press("G5⏎0g0⏎rzG4⏎").hides("nearest root");
    driver.press("G1⏎").shows("this is the nearest root");
}

#[test]
fn a_pair_far_from_the_axis_stays_framed_in_the_plane() {
    let mut driver = Driver::on("((x - a)^2 + 1)((x + 30)^2 + 400)");
    driver.press(":plane⏎g1⏎zG9⏎");
    let grid = &driver.app.context.axis.grid;
    assert_eq!(grid.place(&9.into()), Place::Column(grid.columns / 2));
}

#[test]
fn a_close_pair_is_found_again_wherever_it_jumps_among_other_roots() {
    for_seeds(6, |rng| {
        let others = format!("(x^2 - {})(x - {})", rng.u8(2..4), rng.i8(-5..5));
        let mut driver = Driver::on(&format!("((x - a)^2 - 2e-30){others}"));
        driver.press("G1/7⏎0g1/7⏎z");
        for _ in 0..3 {
            let value = format!("{}/7", 7 * rng.i32(-9..9) + 3);
            driver.press(&format!("G{value}⏎")).shows("gap 2.8e-15");
            assert_eq!(roots_in_view(&driver).len(), 2);
        }
    });
}

#[test]
fn one_root_stays_in_the_middle_and_an_earlier_dive_catches_up() {
    let mut driver = Driver::on("x^3 - 3x + a");
    driver.press("g0⏎rzzz");
    let round = driver.app.context.axis.grid.round;
    driver.press("G-3/2⏎");
    let roots = roots_in_view(&driver);
    assert!(roots.len() == 1 && driver.cursor() == roots[0].clone().into());
    assert!(Real::from(-1) < roots[0] && roots[0] < 0.into());
    assert_eq!(driver.app.context.axis.grid.round, round);
    assert_eq!(roots_in_view(driver.press("ZZ")).len(), 2);
}

#[test]
fn a_noise_is_shaded_and_its_bands_are_marked() {
    let mut driver = Driver::on("wilkinson(20)");
    driver.press(":noise f32⏎").shows("░").shows("═╡");
    driver.shows("A band with 18 roots").shows("to 28.15");
    driver.press(":noise f64⏎").hides("═").shows("20 bands");
    driver.press("g13.5⏎r").shows("condition 5.40e13");
    driver.shows("exactly one is certain");
    driver.press(":noise 1⏎").shows("Not accepted").press("⎋");
    driver.press(":noise⏎⏎").hides("± f64").hides("condition");
    Driver::on("x > 2")
        .press(":noise f32⏎")
        .shows("for a polynomial");
}

#[test]
fn the_axis_is_marked_only_where_the_sign_is_lost() {
    for_seeds(8, |rng| {
        let [a, b] = [rng.i32(-4..=0), rng.i32(1..5)];
        let mut driver = Driver::on(&format!("(x - ({a}))(x - {b})^2 (x^2 + 1)"));
        driver.press(&format!(":noise 1/{}⏎", rng.u32(20..900)));
        let context = &driver.app.context;
        let bands = context.model.bands.get().unwrap();
        let axis = driver.app.panes.plot.curve().unwrap().axis_row.unwrap();
        let line = &driver.rows_of(context.layout.curve)[axis];
        for (column, symbol) in line.iter().enumerate() {
            let x = Real::from(context.axis.grid.x(column));
            let is_lost = bands.iter().any(|band| band.lower <= x && x <= band.upper);
            match symbol {
                '═' => assert!(is_lost, "{}", driver.screen()),
                '─' => assert!(!is_lost, "{}", driver.screen()),
                _ => {}
            }
        }
    });
}

#[test]
fn a_lesson_step_opens_in_a_dive_with_its_noise() {
    let text = "version = 3\n[[step]]\npolynomial = \"x^20 - 2(ax-1)^2\"\nvalues = { a = 101 }\n\
                dive = true\ncursor = { root = 2 }\nnoise = 2e-41\n";
    let mut driver = Driver::open(Opening::Lesson(lesson::parse(text).unwrap(), None));
    driver.shows("gap 1.3e-22").shows("± 2e-41");
    driver.press("G1000⏎").shows("gap 1.4e-33");
    assert!(lesson::parse(&text.replace("2e-41", "2")).is_err());
}
