//! Writing a handout from inside the explorer.

use std::fs;

use crate::explorer::tests::driver::Driver;
use crate::explorer::{Opening, handout, lesson};

#[test]
fn a_lesson_is_written_as_its_handout() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = lesson::parse("version = 1\nstep = [{ polynomial = 'x^2 - 2' }]").unwrap();
    let page = handout::html(&lesson, "talk");
    let mut driver = Driver::open(Opening::Lesson(lesson, None));
    for (command, name) in [("write", "talk.html"), ("save", "talk.htm")] {
        let path = folder.path().join(name);
        driver.press(&format!(":{command} {}⏎", path.display()));
        driver.shows("Wrote");
        assert_eq!(fs::read_to_string(path).unwrap(), page);
    }
}

#[test]
fn there_is_no_handout_outside_a_lesson() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.html");
    let mut driver = Driver::on("x^2 - 2");
    driver.press(&format!(":write {}⏎", path.display()));
    driver.shows("the handout of a lesson, and none is open");
    assert!(!path.exists());
}
