//! Text that is typed, pasted or written to a file.

use crate::explorer::input::event::Event;
use crate::explorer::tests::driver::Driver;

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
fn files_are_written_and_replaced_only_when_agreed() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let mut driver = Driver::on("x^2 - 2");
    let write = |driver: &mut Driver, name: &str| {
        let pasted = Event::Paste(path(name).display().to_string());
        driver.press("w").send(pasted).press("⏎");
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
