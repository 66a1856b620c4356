//! Replacing a step loses nothing that its author wrote.

use std::fs;

use crate::explorer::app::Opening;
use crate::explorer::lesson;
use crate::explorer::tests::driver::Driver;

const STEP: &str = "version = 1\n# above\n[[step]]\ncaption = 'Mine' # beside\n\
                    polynomial = 'x^2 - 2'\ncursor = 1 # at one\n";

/// Plays a lesson, presses the keys, replaces the step, and gives the text of the file.
fn replaced(text: &str, keys: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    fs::write(&path, text).unwrap();
    let (lesson, file) = lesson::open(&path).unwrap();
    let mut driver = Driver::open(Opening::Lesson(lesson, file));
    driver.press(keys);
    driver.press(":step replace⏎").shows("Replaced step 1");
    fs::read_to_string(&path).unwrap()
}

#[test]
fn a_caption_and_comments_outlast_the_polynomial() {
    for keys in ["e⌫x^3-x⏎", "o⏎", "e⌫x^2>1⏎⏎", "C⏎⇞e⌫x^3-x⏎"] {
        let text = replaced(STEP, keys);
        assert!(!text.contains("'x^2 - 2'"), "{text}");
        for written in ["caption = 'Mine' # beside", "# above", "# at one"] {
            assert!(text.contains(written), "{keys} gave {text}");
        }
    }
}

#[test]
fn a_new_caption_outlasts_the_polynomial() {
    for keys in ["CNew⏎e⌫x^3-x⏎", "CNew⏎o⏎", "e⌫x^3-x⏎CNew⏎"] {
        assert!(replaced(STEP, keys).contains("\"New\""), "{keys}");
    }
}

#[test]
fn a_caption_can_be_cleared() {
    for keys in ["C⏎", "C⏎e⌫x^3-x⏎", "e⌫x^3-x⏎C⏎"] {
        assert!(!replaced(STEP, keys).contains("Mine"), "{keys}");
    }
}

#[test]
fn a_sweep_outlasts_a_new_caption() {
    let text = replaced(&format!("{STEP}sweep = true\n"), "CNew⏎");
    assert!(text.contains("sweep = true"), "{text}");
}

#[test]
fn a_chain_that_no_longer_fits_becomes_a_comment() {
    let chain = "chain = \"x^2 - 2; 2x; 2\"";
    let in_section = format!("{STEP}{chain}\n");
    let in_array = format!("version = 1\nstep = [{{ polynomial = 'x^2 - 2', {chain} }}]\n");
    for text in [in_section, in_array] {
        let changed = replaced(&text, "e⌫x^3-x⏎");
        assert!(changed.contains(&format!("# {chain}\n")), "{changed}");
        assert_eq!(changed.matches("chain").count(), 1, "{changed}");

        let retyped = replaced(&text, "e⌫x^2 - 2⏎");
        assert!(retyped.contains(chain), "{retyped}");
        assert!(!retyped.contains("# chain"), "{retyped}");
    }
}
