//! The opening screen says what the program is, and leads into a lesson.

use crate::explorer::Opening;
use crate::explorer::tests::driver::Driver;
use crate::syntax::Options;

fn blank() -> Driver {
    Driver::open(Opening::Blank(Options::default()))
}

#[test]
fn enter_starts_the_first_lesson() {
    for (columns, rows) in [(60, 18), (80, 24)] {
        let mut driver = blank();
        driver.resize(columns, rows).shows("real roots");
        driver.shows("Enter starts the first lesson: why Sturm’s theorem works.");
        driver.press("⏎").shows("step 1 of");
        let playing = driver.app.player.playing.as_ref().unwrap();
        let theorem = crate::explorer::lesson::built_in("theorem").unwrap();
        assert_eq!(playing.lesson.source.text, theorem);
    }
}

#[test]
fn enter_is_for_the_text_or_the_example_once_there_is_one() {
    for keys in ["↓", "x^2-2", "x^^"] {
        let mut driver = blank();
        driver.press(keys).hides("first lesson").press("⏎");
        assert!(driver.app.player.playing.is_none());
    }
    blank().press("x^2-2⎋").shows("first lesson");
}
