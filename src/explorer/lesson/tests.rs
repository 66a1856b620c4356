use std::fs;

use crossterm::event::Event;

use super::*;
use crate::explorer::Opening;
use crate::explorer::driver::Driver;
use crate::explorer::examples::{ENTRIES, lessons};

fn play(text: &str) -> Driver {
    Driver::open(Opening::Lesson(parse(text).unwrap(), None))
}

/// The screen without the lines that say which step it is, and what was just done.
fn panes(driver: &Driver) -> String {
    let screen = driver.screen();
    screen.lines().skip(1).take(20).collect::<Vec<_>>().join("\n")
}

#[test]
fn each_built_in_lesson_plays_to_its_end() {
    for (name, text) in lessons() {
        let (mut driver, steps) = (play(text), parse(text).unwrap().steps);
        let mut screens = String::new();
        for (index, step) in steps.iter().enumerate() {
            // A sweep would move the cursor by the clock.
            driver.app.stage.navigator.sweep = None;
            driver.shows(&format!("step {} of {}", index + 1, steps.len())).shows(&step.scene.caption);
            assert!(driver.app.stage.model.is_current());
            screens += &if step.sweeps { String::new() } else { driver.screen() + "\n" };
            driver.press("⇟");
        }
        driver.shows("That was the last step");
        insta::assert_snapshot!(name, screens);
    }
}

#[test]
fn every_example_opens_from_the_menu() {
    for index in 0..ENTRIES.len() {
        let mut driver = Driver::on("0");
        assert!(driver.press("o").press(&"↓".repeat(index)).press("⏎").app.stage.model.is_current());
    }
    Driver::on("0").press("o↓↓↓↓↓⏎").shows("3 real roots").press("r").shows("x = 1.1");
}

#[test]
fn exploring_in_the_middle_does_not_lose_the_place() {
    let mut driver = play(built_in("theorem").unwrap());
    let second = driver.press("⇟").screen();
    assert_eq!(driver.press("⇞e⌫x^2-2⏎rzi⇟").screen(), second);
}

#[test]
fn kept_steps_reopen_exactly_and_comments_stay() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let mut driver = Driver::on("x^100 - 2(101x-1)^2");
    driver
        .press("g0⏎rzarbn←NCA \"quoted\" caption \\ here⏎K")
        .send(Event::Paste(path.display().to_string()))
        .press("⏎");
    let mut kept = vec![panes(driver.shows("Kept as step 1"))];
    fs::write(&path, fs::read_to_string(&path).unwrap() + "# my note").unwrap();
    for keys in ["xi1↓↓↓↓↓⏎↓", "e⌫t^3 - at + b⏎PG1/3⏎}Ffy↓pB  t1/9⏎", "e⌫x^5-3x-1⏎n3ddmA", "Am4X1Dia→b 2x"]
    {
        kept.push(panes(driver.press(keys).press("K").shows("Kept as step")));
    }
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("# my note\n"));
    let mut reopened = play(&text);
    for screen in kept {
        assert_eq!(panes(&reopened), screen, "{text}");
        reopened.press("⇟");
    }
}

#[test]
fn a_step_is_never_added_to_something_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Cargo.toml");
    fs::write(&path, "[package]\n").unwrap();
    let mut driver = Driver::on("x");
    driver
        .press("K")
        .send(Event::Paste(path.display().to_string()))
        .press("⏎")
        .shows("Add this step")
        .press("y")
        .shows("not a sound lesson");
    assert_eq!(fs::read_to_string(&path).unwrap(), "[package]\n");
}

#[test]
fn a_lesson_saved_in_format_version_1_still_opens() {
    let mut driver = play(include_str!("../../../tests/fixtures/lesson-v1.toml"));
    driver.shows("gap 8.5e-103").shows("2 − 1 = 1").press("⇟").shows("p₁ is 0 here").shows("log y");
    driver.press("⇟").shows("b = 1/3").shows("symbolic");
}

#[test]
fn a_lesson_saved_in_format_version_2_still_opens() {
    let mut driver = play(include_str!("../../../tests/fixtures/lesson-v2.toml"));
    driver
        .shows("[−1, 1) holds 2 roots")
        .hides("5 Roots")
        .press("⇟")
        .shows("following")
        .press("↓")
        .shows("A near miss");
}

#[test]
fn the_version_is_raised_only_for_something_new() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let mut driver = Driver::on("x^3 - x");
    driver.press(":in (0, 2]⏎K").send(Event::Paste(path.display().to_string())).press("⏎");
    assert!(fs::read_to_string(&path).unwrap().contains("version = 1\n"));
    let screen = panes(driver.press(":in [0, 1)⏎K"));
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("version = 2\n"));
    assert_eq!(panes(play(&text).press("⇟")), screen);
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let fault = |rest: &str| {
        parse(&format!("version = 1\n[[step]]\npolynomial = \"x^2 - 2\"\n{rest}")).err().unwrap().to_string()
    };
    assert!(fault("cursr = 1").starts_with("line 4: unknown field `cursr`"));
    assert!(
        fault("\ncursor = { root = 3 }").starts_with("line 5: roots count from 1, and the polynomial has 2 real roots")
    );
    assert!(fault("view = [2, 1]").starts_with("line 4: the left end"));
    assert!(fault("values = { a = 1 }").starts_with("line 4: the polynomial has no parameter a"));
    assert!(fault("chain = \"x^2 - 2; x; -1\"").starts_with("line 4: this is not a Sturm chain"));
    assert!(fault("[[step]]\npolynomial = \"sin(x)\"").starts_with("line 5: in the polynomial, sin"));
    assert!(fault("tree = [\"left\"").starts_with("line 4: "));
    let newer = parse("# later\nversion = 3\nnovelty = true").err().unwrap().to_string();
    assert!(newer.starts_with("line 2: this lesson has format version 3"));
}

#[test]
fn a_value_with_one_meaning_is_read() {
    let text = "version = \"1\"\n[[step]]\npolynomial = \"x^2 - 2\"\nscale = \"LOG\"\npanes = \"Plot\"\n\
                hide_answers = \"True\"\nmember = \"1\"\ntree = [\"Bisect\", \"l\"]";
    let scene = &parse(text).unwrap().steps[0].scene;
    assert_eq!((scene.display.hidden.len(), scene.display.answers_hidden, scene.member), (4, true, 1));
    play(text).shows("log");
    let fault = parse(&text.replace("LOG", "loud")).err().unwrap().to_string();
    assert!(fault.starts_with("line 4: unknown variant `loud`"), "{fault}");
}

#[test]
fn a_step_is_added_without_changing_a_byte() {
    let sections = "version = 1\r\n# café\r\n[[step]]\r\npolynomial = \"x\"";
    let utf16: Vec<u8> = format!("\u{feff}{sections}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [(&[u8], &[u8]); 6] = [
        (&utf16, b""),
        (&format!("\u{feff}{sections}").into_bytes(), b""),
        (&[b"# \xe9\n", sections.as_bytes()].concat(), b""),
        (b"version = 1\nstep = [{ polynomial = \"x\", caption = \"\xe9\" }", b"] # \xe9"),
        (b"version = 1\nstep = [\n{ polynomial = \"x\" }", b", # first\n]"),
        (b"version = 1\nstep = [", b"]"),
    ];
    let mut step = parse(sections).unwrap().steps.remove(0);
    step.scene.caption = "p₁ \"naïve\"\n\\".to_owned();
    for (before, after) in files {
        let old = crate::files::TextFile::read([before, after].concat().as_slice()).unwrap();
        let bytes = append(&old, &step).unwrap().bytes();
        assert!(bytes.starts_with(before) && bytes.ends_with(after));
        let lesson = parse(&crate::files::read_text(bytes.as_slice()).unwrap()).unwrap();
        assert_eq!(lesson.steps.last().unwrap().scene.caption, step.scene.caption);
    }
}
