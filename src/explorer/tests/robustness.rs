//! What holds on every screen, at every size and after any input.

use ratatui::style::Color;

use super::QUINTIC;
use crate::explorer::input::event::{Gesture, Vertical};
use crate::explorer::tests::driver::{Driver, key};
use crate::explorer::{Colours, Medium, Theme};
use crate::report::document::Charset;
use crate::testing::for_seeds;

#[test]
fn unfinished_work_is_never_shown_and_escape_stops_it() {
    let mut driver = Driver::on("mignotte(60, 7)");
    let before = driver.screen();
    // Without settling, the job for the new cursor cannot have been collected yet, or else it is
    // right.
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
            medium: Medium::Terminal,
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
                let frame = driver.resize(columns, rows).app.frame();
                assert_eq!(frame.buffer.content.len(), usize::from(columns * rows));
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
