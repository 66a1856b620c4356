use ratatui::style::Modifier;

use crate::explorer::app::Opening;
use crate::explorer::input::event::Event;
use crate::explorer::lesson::parse;
use crate::explorer::tests::driver::Driver;

const QUARTIC: &str = "x^4-3x^2+x-2";
const MIDDLE_LINE: &str = "2x² − (34/3)x + 1";

fn play(text: &str) -> Driver {
    Driver::open(Opening::Lesson(parse(text).unwrap(), None))
}

#[test]
fn enter_sets_out_the_division_and_it_follows_the_member_and_the_form() {
    let mut driver = Driver::on(QUARTIC);
    driver.press("3↓↓↓⏎").shows("p₁ ÷ p₂").shows("4 Signs");
    driver.shows("2x² − (34/3)x + 1").hides("Isolation tree");
    driver.press("f").shows("so p₃ = 31x + 5 (scaled by 3)");
    driver.press("↑").shows("p₀ ÷ p₁");
    driver.press("↑").shows("The divisions start with p₂");
    driver.press("⎋").shows("Isolation tree");
    driver.press("↓⏎").shows("p₀ ÷ p₁");
    driver.press("⏎").hides("÷");
    driver.press("⏎2").hides("÷");
}

#[test]
fn a_member_is_hidden_until_its_last_line_has_been_revealed() {
    let mut driver = Driver::on("x^3-7x+5");
    driver.press("3↓↓⏎d").hides("(1/3)x").hides("14/3");
    driver.press("↓d").shows("(1/3)x").hides("14/3");
    driver.press("d").shows("What is p₂?").hides("so p₂");
    assert_eq!(driver.app.context.member_count(), 2);
    driver.press("d").shows("so p₂ = (14/3)x − 5");
    driver.press("d").shows("p₁ ÷ p₂").hides("697");
    driver.press("D").shows("so p₃ = 697/196");
    driver.press("d⎋").hides("697").press("d").shows("697");
}

#[test]
fn a_member_without_a_division_is_shown_in_full() {
    Driver::on(QUARTIC).press("3↓⏎").shows("p₁ in full");
    Driver::on("x^3+ax+1").press("F3↓↓⏎").shows("p₂ in full");
    Driver::on("x^120+x^2-x").press("3↓↓↓⏎").shows("p₃ in full");
}

#[test]
fn a_low_screen_shows_all_of_it_with_underlines_for_rules() {
    let mut driver = Driver::on(QUARTIC);
    driver.resize(60, 18).press("3↓↓↓⏎").hides("▼");
    driver.shows("− (31/3)x − 5/3 so p₃ = (31/3)x + 5/3");
    let cells = driver.app.frame().buffer.content;
    assert!(
        cells
            .iter()
            .any(|cell| cell.modifier.contains(Modifier::UNDERLINED))
    );
}

#[test]
fn a_large_division_scrolls_both_ways() {
    let mut driver = Driver::on("x^12+3x^2-x+1");
    driver.press("3↓↓↓⏎").shows("▸").shows("▼").hides("◂");
    driver.shows("< > scroll sideways").hides("so p₃");
    driver.press(">").shows("◂");
    driver.press(".........>>>>>>>>").shows("so p₃").shows("▲");
    for (columns, rows) in [(1, 1), (5, 30), (30, 5), (45, 12), (200, 60)] {
        driver.resize(columns, rows).press("dd>.D").screen();
    }
}

#[test]
fn a_lesson_saved_in_format_version_3_still_opens() {
    let mut driver = play(include_str!("../../../../tests/fixtures/lesson-v3.toml"));
    driver.shows(MIDDLE_LINE).hides("31");
    driver.press("⇟").shows("(scaled by 3)");
}

#[test]
fn a_kept_division_raises_the_version_and_reopens() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let mut driver = Driver::on(QUARTIC);
    driver.press("3↓↓↓⏎dddK");
    driver.send(Event::Paste(path.display().to_string()));
    driver.press("⏎");
    let text = std::fs::read_to_string(path).unwrap();
    assert!(text.contains("version = 3\n"), "{text}");
    play(&text).shows(MIDDLE_LINE).hides("31");
}

#[test]
fn a_lesson_cannot_reveal_the_division_of_the_derivative() {
    let text = "version = 3\n[[step]]\npolynomial = \"x^3 - x\"\nmember = 1\ndivision_lines = 1";
    let fault = parse(text).err().unwrap().to_string();
    assert!(fault.contains("division_lines needs"), "{fault}");
}
