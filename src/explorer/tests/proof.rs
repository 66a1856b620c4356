//! The proof on screen: the whole chain, the staircase and the working.

use super::driver::Driver;
use crate::chain::Form;
use crate::notation::{self, member_name};
use crate::real::{Interval, Point};
use crate::testing::{self, for_seeds, poly};

const TEXTBOOK: [&str; 9] = [
    "x^6 - 4x^3 + x - 2",
    "x^5 - 3x - 1",
    "2x^4 - 13x^2 + 10x - 19",
    "x^2 + x - 2",
    "x^4 - 2x^2 + 1",
    "x^3 - 5x^2 + 7x - 3",
    "x^5 - 50x^2 + 20x - 2",
    "x^4 - 3x^2 + x - 2",
    "x^6 + 2x^3 + x^2 + 1",
];

#[test]
fn a_textbook_chain_is_whole_wherever_the_cursor_and_the_pins_are() {
    for text in TEXTBOOK {
        let chain = poly(text).sturm_chain().unwrap();
        let mut driver = Driver::on(text);
        for keys in ["", "r", "n", ":in (-2, 2]⏎", "r", "n"] {
            driver.press(keys);
            let rows = driver.rows_of(driver.app.context.layout.members);
            for (index, member) in chain.members(Form::Exact).enumerate() {
                let whole = format!(" {} {} ", member_name(index), notation::polynomial(&member));
                let row: String = rows[index].iter().collect();
                assert!(row.starts_with(&whole), "{whole} in\n{}", driver.screen());
            }
        }
    }
}

#[test]
fn the_divider_holds_still_while_the_cursor_and_a_slider_move() {
    for text in ["x^6 - 4x^3 + x - 2", "x^4 - 3x^2 + x + a"] {
        let mut driver = Driver::on(text);
        let before = driver.app.context.layout.strips;
        for keys in ["r", "n", "→", "]", "]", "}"] {
            assert_eq!(driver.press(keys).app.context.layout.strips, before);
        }
    }
}

#[test]
fn a_long_chain_keeps_its_first_and_last_members() {
    let mut driver = Driver::on("wilkinson(20)");
    driver.shows("p₀").shows("p₂₀").hides("p₁₀ ");
    driver
        .press("3")
        .press(&"↓".repeat(10))
        .shows("p₀")
        .shows("p₁₀")
        .shows("p₂₀");
    Driver::on("x^5 - 50x^2 + 20x - 2")
        .resize(60, 18)
        .shows("p₄ 725625/2259801992");
}

#[test]
fn the_staircase_steps_under_each_root_and_nowhere_else() {
    for_seeds(40, |rng| {
        let p = testing::from_integers(testing::varied(rng, 6));
        let mut driver = Driver::on(&p.to_string());
        let height = [18, 24, 44][rng.usize(..3)];
        driver
            .resize(100, height)
            .press(["", "rz", "n++", "-"][rng.usize(..4)]);
        let context = &driver.app.context;
        let grid = &context.axis.grid;
        let first = context.member_rows().len();
        let rows = driver.rows_of(context.layout.strips);
        let stairs = &rows[first..first + context.layout.stairs];
        let chain = p.sturm_chain().unwrap();
        let roots = p.real_roots();
        for column in 0..grid.columns {
            let has_root = roots
                .iter()
                .any(|root| grid.place(&root.value).column() == Some(column));
            let has_step = stairs.iter().any(|row| "┤┓".contains(row[column]));
            assert_eq!(
                has_step,
                has_root,
                "column {column} of\n{}",
                driver.screen()
            );

            // A value that stands on its tread is V there.
            let here = chain.counting_variations(&grid.x(column).into());
            for row in stairs {
                let near = &row[column.saturating_sub(2)..row.len().min(column + 3)];
                let is_on_tread =
                    stairs.len() == 1 || near.iter().filter(|&&c| c == '━').count() == 2;
                if let Some(digit) = row[column].to_digit(10)
                    && is_on_tread
                {
                    assert_eq!(digit as usize, here, "{}", driver.screen());
                }
            }
        }
    });
}

#[test]
fn the_staircase_has_a_row_for_each_value_unless_that_gives_the_answer_away() {
    let mut driver = Driver::on("x^5 - 3x - 1");
    assert_eq!(driver.app.context.layout.stairs, 4);
    assert_eq!(driver.press("A").hides("┓").app.context.layout.stairs, 1);
}

#[test]
fn the_working_counts_the_roots_on_each_side_of_the_cursor() {
    for_seeds(25, |rng| {
        let p = testing::from_integers(testing::varied(rng, 6));
        let mut driver = Driver::on(&p.to_string());
        driver
            .resize(140, 50)
            .press(&format!("g{}/7⏎", rng.i32(-30..30)));
        let x = driver.cursor();
        if p.real_roots()
            .iter()
            .any(|root| Point::from(root.value.clone()) == x)
        {
            return;
        }
        let left = Interval::half_open(Point::NegativeInfinity, x.clone());
        let right = Interval::half_open(x, Point::PositiveInfinity);
        let rows = driver.rows_of(driver.app.context.layout.working);
        for (place, interval) in [
            ("left ", left),
            ("right ", right),
            ("in all ", Interval::whole_line()),
        ] {
            let mut texts = rows.iter().map(|row| row.iter().collect::<String>());
            let row = texts
                .find(|row| row.trim_start().starts_with(place))
                .unwrap();
            let count = p.count_roots(&interval).distinct;
            assert!(
                row.trim_end().ends_with(&format!("= {count}")),
                "{}",
                driver.screen()
            );
        }
    });
}

#[test]
fn the_working_follows_the_selection() {
    let mut driver = Driver::on("x^5 - 3x - 1");
    driver
        .press("r")
        .shows("just right + +: no change")
        .shows("So V drops from 3 to 2.");
    driver
        .press("n")
        .shows("just right + − −: 1 change")
        .shows("p₁ = 0, so p₀ = −p₂ here.");
    driver.press("f").hides("p₀ = −p₂").shows("So V stays 2.");
    driver
        .press("f:in (0, 2]⏎g1/2⏎")
        .shows("Roots in (0, 2]")
        .shows("Descartes’ rule: at most 1");
    driver
        .press("3↓↓↓")
        .shows("p₃ in full")
        .shows("p₃ = 59083/20736");
    driver
        .press("2A")
        .hides("Descartes")
        .hides("Roots in")
        .hides("in all");
}
