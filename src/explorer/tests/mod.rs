//! Tests read as: a polynomial, some keys, and the screen that results.

pub mod driver;
mod proof;
mod screen;

use crate::explorer::input::event::{Event, Gesture, Vertical};
use ratatui::style::Color;

use super::*;
use crate::explorer::app::Effect;
use crate::explorer::state::scene::Pane;
use crate::explorer::tests::driver::{Driver, key};
use crate::report::document::Charset;
use crate::testing::{for_seeds, number, point};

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
fn the_cursor_moves_in_round_steps_and_the_view_follows() {
    let mut driver = Driver::on("x^2 - 2");
    assert_eq!(driver.press("g1/3⏎→").cursor(), point("0.4"));
    assert_eq!(driver.press("rrr←").cursor(), point("1.4"));
    assert_eq!(driver.press("LLLL").cursor(), point("5.4"));
    driver
        .shows("Signs at x = 5.4")
        .shows("┊")
        .press("ginf⏎")
        .shows("sign of its leading term");
}

#[test]
fn the_cursor_stands_exactly_on_zeros() {
    Driver::on("x^5-3x-1")
        .press("r")
        .shows("V drops from 3 to 2")
        .press("n")
        .shows("p₁ is 0 here, between p₀ > 0 and p₂ < 0");
    Driver::on("(x^2-2)^3 (x-5)")
        .press("r")
        .shows("One root of multiplicity 3: every member is 0")
        .shows("◉");
    Driver::on("(x^2-2)^2 (x^2-3)")
        .press("rrarrb")
        .shows("V(a) − V(b) = 2 − 0 = 2 (*reduced chain)");
    Driver::on("x^2-2")
        .press("rrarRb")
        .shows("V(b) − V(a) = 1 − 0 = 1");
}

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
    assert_eq!(
        deep.press("z")
            .shows("gap 6e-637")
            .app
            .panes
            .plot
            .curve()
            .unwrap()
            .marks
            .len(),
        2
    );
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
    // The dip is a thousandth of a column wide. On this scale, the nearest sample is rows above its floor.
    let mut driver = Driver::on("(x - 0.0123)^2 + 1e-8");
    let plot = driver
        .resize(80, 50)
        .press("g0⏎v4⏎y")
        .app
        .panes
        .plot
        .curve()
        .unwrap();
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
fn a_deep_tree_folds_opens_and_respects_the_tolerance() {
    let mut driver = Driver::on("mignotte(300, 16383)");
    driver
        .press("i")
        .shows("+ 2113 bisections")
        .press("1↓↓↓↓↓⏎")
        .shows("− 2113 bisections");
    assert!(
        driver
            .app
            .context
            .model
            .tree
            .outline
            .as_ref()
            .unwrap()
            .rows
            .len()
            > 4000
    );
    driver.press("⏎t1e-9⏎").shows("2 within ε");
}

#[test]
fn strips_agree_with_exact_signs() {
    for_seeds(25, |rng| {
        let p = crate::testing::from_integers(crate::testing::varied(rng, 6));
        let mut driver = Driver::on(&p.to_string());
        let app = &driver
            .resize(100, 60)
            .press(["", "rz", "n++", "-"][rng.usize(..4)])
            .app;
        let (chain, strips) = (
            app.context.model.chain().unwrap(),
            app.panes.signs.strips.get().unwrap(),
        );
        for column in 0..app.context.axis.grid.columns {
            let x = app.context.axis.grid.x(column).into();
            let here = chain.counting_variations(&x);
            assert!(strips.levels[column] >= here && here >= strips.levels[column + 1]);
            for (cells, sign) in strips.members.iter().zip(chain.signs(&x)) {
                assert!(
                    matches!(cells[column], model::marks::Cell::Zeros(_))
                        || cells[column] == model::marks::Cell::Sign(sign)
                );
            }
        }
    });
}

#[test]
fn a_refusal_keeps_the_text_and_the_last_polynomial() {
    let mut driver = Driver::on("x^2 - 2");
    let before = driver.press("r").screen();
    driver
        .press("e + sin(x)⏎")
        .shows("x^2 - 2 + sin(x)")
        .shows("sin gives neither a polynomial")
        .shows("Sturm chain");
    assert_eq!(driver.press("⎋").screen(), before);
    driver
        .press("e⌫x^3⏎e↑")
        .shows("p(x) = x^2 - 2")
        .press("⌫(x+1)^1000000")
        .shows("pass the limit of 10000");
    driver
        .press("⌫x-x⏎")
        .shows("zero polynomial")
        .press("⌫7⏎")
        .shows("no real roots");
}

#[test]
fn pasted_text_is_read_whole_and_shown_harmlessly() {
    let mut driver = Driver::on("x");
    driver
        .send(Event::Paste("# a column\r1\r0\r-2\r".to_owned()))
        .press("⏎")
        .shows("p(x) = x² − 2");
    driver
        .send(Event::Paste("x\x1b]0;title\x07\u{9b}".to_owned()))
        .shows("U+001B");
    assert!(
        !driver
            .screen()
            .contains(|c: char| c.is_control() && c != '\n')
    );
}

#[test]
fn without_a_chain_the_roots_and_the_plot_still_work() {
    for_seeds(1, |rng| {
        // With a repeated root the chain must be exact.
        let p = crate::testing::from_integers(crate::testing::dense(rng, 701, 40));
        Driver::on(&format!("({p})(x - 9)^2"))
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
    use crate::explorer::model::zeros::Zeros;
    let p = crate::testing::poly("chebyshev(301) (8x - 5)^2");
    let view =
        crate::explorer::geometry::grid::View::between(&number("0.6"), &number("0.65")).unwrap();
    let (chain, grid) = (
        p.chain_opening(),
        crate::explorer::geometry::grid::Grid::new(&view, 50),
    );
    let strip =
        |Zeros { found, sign, .. }| crate::explorer::model::marks::strip(&found, sign, &grid);
    for index in 0..2 {
        let near = Zeros::of(&chain, index, &grid);
        assert!(near.found.len() < 20 && chain.zeros(index).len() > 300);
        assert!(strip(near) == strip(Zeros::of(&chain, index, &grid)));
    }
}

#[test]
fn unfinished_work_is_never_shown_and_escape_stops_it() {
    let mut driver = Driver::on("mignotte(60, 7)");
    let before = driver.screen();
    // Without settling, the job for the new cursor cannot have been collected yet, or else it is right.
    driver.app.handle(&key('→'));
    let title = format!(
        "Signs at x = {}",
        crate::notation::point(&driver.cursor(), crate::notation::Style::Decimal)
    );
    assert!(driver.screen().contains("Signs …") || driver.screen().contains(&title));
    assert_eq!(driver.press("←").screen(), before);

    // Parting these roots takes half a million bisections.
    let mut driver = Driver::on("(3x - 1)(3x - 1 - 2^-500000)");
    driver.app.handle(&key('i'));
    driver.press("⎋").shows("Stopped. The tree is as it was.");
    assert!(driver.app.context.scene.plan.steps.is_empty() && driver.app.next_tick().is_none());
}

#[test]
fn a_sweep_pauses_at_each_zero_in_turn() {
    let mut driver = Driver::on("x^3 - 3x");
    driver.press("s");
    let mut stops = Vec::new();
    while let Some(due) = driver.app.next_tick() {
        driver.app.set_time(due);
        driver.app.refresh();
        driver.settle();
        if driver.app.context.navigator.sweep.is_some()
            && driver
                .app
                .context
                .model
                .table
                .get()
                .unwrap()
                .sides
                .is_some()
        {
            stops.push(crate::notation::point(
                &driver.cursor(),
                crate::notation::Style::Decimal,
            ));
        }
    }
    assert_eq!(stops, ["≈−1.732050808", "−1", "0", "1", "≈1.732050808"]);
    driver
        .press("ss.")
        .shows("paused")
        .press("s")
        .shows("→ ×2")
        .press("S");
    assert!(
        driver
            .app
            .context
            .navigator
            .sweep
            .as_ref()
            .is_none_or(|sweep| sweep.direction == geometry::grid::Direction::Left)
    );
    driver.press("⎋");
    assert!(driver.app.next_tick().is_none());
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
        .shows("×2")
        .hides("no repeated");
    Driver::on("x^2 - 2√2x + 2")
        .press("g sqrt(2)⏎")
        .shows("Signs at x = √2")
        .shows("√2 ×2");
    Driver::on("a(x - 1)")
        .press("{")
        .shows("p = 0 there")
        .press("l")
        .shows("zero polynomial");
}

#[test]
fn the_mouse_sets_the_cursor_zooms_and_selects() {
    let mut driver = Driver::on(QUINTIC);
    let (strip, click) = (driver.app.context.layout.curve, Gesture::Click);
    let (x, step) = (
        driver.app.context.axis.grid.x(9),
        driver.app.context.axis.grid.step.clone(),
    );
    assert_eq!(
        driver.mouse(click, strip.x + 9, strip.y).cursor(),
        x.clone().into()
    );
    let grid = &driver
        .mouse(Gesture::Scroll(Vertical::Up), strip.x + 9, strip.y)
        .app
        .context
        .axis
        .grid;
    assert_eq!((grid.x(9), grid.step.times(2)), (x, step));
    let chain = driver.app.context.layout.panes[&Pane::Chain];
    assert_eq!(
        driver
            .mouse(click, chain.x, chain.y + 2)
            .app
            .context
            .scene
            .member,
        2
    );
}

#[test]
fn files_are_written_and_replaced_only_when_agreed() {
    let folder = tempfile::tempdir().unwrap();
    let (mut driver, path) = (Driver::on("x^2 - 2"), |name: &str| folder.path().join(name));
    let write = |driver: &mut Driver, name: &str| {
        _ = driver
            .press("w")
            .send(Event::Paste(path(name).display().to_string()))
            .press("⏎")
    };
    write(driver.press("C<b> & c⏎"), "screen.svg");
    assert!(
        std::fs::read_to_string(path("screen.svg"))
            .unwrap()
            .contains(">&lt;b&gt;&amp;c</text>")
    );
    driver
        .press(":write light ")
        .send(Event::Paste(path("paper.svg").display().to_string()))
        .press("⏎");
    assert!(
        std::fs::read_to_string(path("paper.svg"))
            .unwrap()
            .contains(r##"height="100%" fill="#ffffff""##)
    );
    std::fs::write(path("work.tex"), "mine").unwrap();
    write(&mut driver, "work.tex");
    driver.shows("Replace").press("n");
    assert_eq!(std::fs::read_to_string(path("work.tex")).unwrap(), "mine");
    driver.press("⏎y").shows("Wrote");
    assert!(
        std::fs::read_to_string(path("work.tex"))
            .unwrap()
            .contains(r"p(x) = x^{2} - 2")
    );
    write(&mut driver, "missing/work.md");
    assert!(driver.shows("was not written").app.line.is_some());
}

#[test]
fn ascii_and_no_colour_hold_on_every_screen() {
    for keys in [
        "irza→b",
        "?",
        "o",
        "3↓↓⏎",
        "e+x²·",
        "⌫⎋g",
        "}Fy",
        "s",
        ":zo",
        ":follow⏎    5",
        "e⌫x^2=2⏎",
        "e⌫chebyshev(40)⏎i",
    ] {
        let mut driver = Driver::on("λ^3 - 3λ + a");
        driver.app.context.theme = Theme {
            charset: Charset::Ascii,
            colours: Colours::None,
        };
        let screen = driver.press(keys).screen();
        assert!(
            screen.is_ascii()
                && !screen
                    .replace("? help", "")
                    .replace("roots?", "")
                    .replace("?  ", "")
                    .contains('?'),
            "{screen}"
        );
        assert!(
            driver
                .app
                .frame()
                .buffer
                .content
                .iter()
                .all(|cell| cell.fg == Color::Reset && cell.bg == Color::Reset)
        );
    }
}

#[test]
fn no_size_panics_with_any_overlay_open() {
    for keys in [
        "irzab",
        "?",
        "o",
        "3⏎",
        "e",
        "e⌫",
        "g",
        "1im",
        "3m",
        "4mr",
        "Cwords⏎X}",
        ":",
        "5m",
        "1X5X",
        "2X",
        "rv1e-99⏎ab",
    ] {
        let mut driver = Driver::on("x^5 - ax - 1/2");
        driver.press(keys);
        for columns in [0, 1, 2, 3, 9, 18, 23, 40, 71, 72, 80, 300] {
            for rows in [0, 1, 2, 3, 4, 6, 9, 14, 17, 24, 90] {
                assert_eq!(
                    driver
                        .resize(columns, rows)
                        .app
                        .frame()
                        .buffer
                        .content
                        .len(),
                    usize::from(columns * rows)
                );
            }
        }
    }
}

#[test]
fn random_keys_and_clicks_never_panic() {
    let keys: Vec<char> = "←→↑↓⏎⎋⇥⇞⇟ HLgrRnNabxsS,.+-0zZ<>vypiutBfCdDA12345:mX[]{}GPFeoc?"
        .chars()
        .collect();
    for_seeds(30, |rng| {
        let mut driver = Driver::on(
            [
                "7",
                "x",
                "x^4",
                "x^2+1",
                QUINTIC,
                "ax^2+bx+1",
                "(x^2-2)^2(x-1)",
            ][rng.usize(..7)],
        );
        for _ in 0..150 {
            match rng.u8(..20) {
                0 => driver.resize(rng.u16(1..130), rng.u16(1..45)),
                1 => driver.mouse(Gesture::Click, rng.u16(..90), rng.u16(..30)),
                2 => driver.mouse(Gesture::Scroll(Vertical::Up), rng.u16(..90), rng.u16(..30)),
                3 => driver.press("⎋"),
                _ => driver.send(key(keys[rng.usize(..keys.len())])),
            };
            assert_eq!(
                driver.app.frame().buffer.area,
                driver.app.context.layout.screen
            );
        }
    });
}

#[test]
fn values_belong_to_the_rows_that_they_stand_beside() {
    let values = |driver: &Driver| -> Vec<String> {
        let (table, lines) = (
            driver.app.context.model.table.get().unwrap(),
            driver.app.context.model.lines.get().unwrap(),
        );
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

#[test]
fn a_member_drawn_to_another_scale_says_so() {
    Driver::on("x^2 - 2").press("p").shows("with p₁");
    Driver::on("(x-1)(x-1.001)").press("p").shows("with p₁ × ");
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
        (1..20).for_each(|rows| _ = driver.resize(columns, rows).screen());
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
        (1..20).for_each(|rows| _ = driver.resize(columns, rows).press("0").screen());
    }
    driver.resize(80, 24).press("x:plane⏎").shows("linear y");
}
