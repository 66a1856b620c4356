//! The chain, its signs and its values.

use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::model::marks::{self, Cell};
use crate::explorer::model::zeros::Zeros;
use crate::explorer::tests::driver::Driver;
use crate::testing::{for_seeds, number};

#[test]
fn strips_agree_with_exact_signs() {
    for_seeds(25, |rng| {
        let p = crate::testing::from_integers(crate::testing::varied(rng, 6));
        let mut driver = Driver::on(&p.to_string());
        let app = &driver
            .resize(100, 60)
            .press(["", "rz", "n++", "-"][rng.usize(..4)])
            .app;
        let chain = app.context.model.chain().unwrap();
        let strips = app.panes.signs.strips.get().unwrap();
        for column in 0..app.context.axis.grid.columns {
            let x = app.context.axis.grid.x(column).into();
            let here = chain.counting_variations(&x);
            assert!(strips.levels[column] >= here && here >= strips.levels[column + 1]);
            for (cells, sign) in strips.members.iter().zip(chain.signs(&x)) {
                assert!(
                    matches!(cells[column], Cell::Zeros(_)) || cells[column] == Cell::Sign(sign)
                );
            }
        }
    });
}

#[test]
fn without_a_chain_the_roots_and_the_plot_still_work() {
    for_seeds(1, |rng| {
        // At this degree even enclosed members would pass the budget.
        let p = crate::testing::from_integers(crate::testing::dense(rng, 2501, 40));
        Driver::on(&format!("({p})(x - 9)"))
            .shows("256 MB")
            .shows("●")
            .press("r")
            .shows("p is exactly 0 here")
            .press(" ")
            .shows("needs the chain");
    });
}

#[test]
fn a_chain_past_the_budget_still_has_its_signs() {
    for_seeds(1, |rng| {
        let p = crate::testing::from_integers(crate::testing::dense(rng, 301, 400));
        assert!(p.sturm_chain().is_err());
        let mut driver = Driver::on(&p.to_string());
        driver
            .hides("256 MB")
            .press("r")
            .shows("so V drops from")
            .press("i")
            .hides("needs the chain");
        driver
            .press("3")
            .press(&"↓".repeat(40))
            .shows("p₄₀")
            .press("f")
            .shows("256 MB");
    });
}

#[test]
fn a_close_up_has_the_zeros_of_the_whole_line() {
    let p = crate::testing::poly("chebyshev(301) (8x - 5)^2");
    let view = View::between(&number("0.6"), &number("0.65")).unwrap();
    let chain = p.chain_opening();
    let grid = Grid::new(&view, 50);
    let strip = |Zeros { found, sign, .. }| marks::strip(&found, sign, &grid);
    for index in 0..2 {
        let near = Zeros::of(&chain, index, &grid);
        assert!(near.found.len() < 20 && chain.zeros(index).len() > 300);
        assert!(strip(near) == strip(Zeros::of(&chain, index, &grid)));
    }
}

#[test]
fn the_chain_is_revealed_and_answers_are_hidden() {
    let mut driver = Driver::on("x^5-3x-1");
    driver
        .press("d")
        .hides("12/5")
        .hides("V =")
        .press("d")
        .shows("p₀ = ((1/5)x)p₁ − p₂")
        .hides("59083")
        .press("d")
        .shows("V = 3");
    driver
        .press("A")
        .hides("3 real roots")
        .hides("●")
        .shows("V = ?")
        .press("A1X")
        .hides("Isolation tree")
        .press("1")
        .shows("Isolation tree");
}

#[test]
fn values_belong_to_the_rows_that_they_stand_beside() {
    let values = |driver: &Driver| -> Vec<String> {
        let table = driver.app.context.model.table.get().unwrap();
        let lines = driver.app.context.model.lines.get().unwrap();
        let scaled = table
            .values
            .iter()
            .zip(&lines.lines)
            .map(|(&value, line)| value * line.scale);
        scaled
            .map(|value| crate::notation::estimate(value, 6))
            .collect()
    };
    let mut driver = Driver::on("x^5 - ax - b");
    driver.press("G5⏎PG2⏎g0⏎Ff").shows("5x⁴ − a");
    assert_eq!(values(&driver), ["−2", "−5", "10", "750000"]);
    // With a = 0 the general p₃ is not defined, though the chain has one.
    Driver::on("x^4 + ax^2 + x + 1")
        .press("G0⏎F")
        .shows("4x³ + 2ax + 1")
        .shows("p₃ 229/27");
}
