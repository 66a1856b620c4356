//! Handouts are read without the program.

use super::screens::{NARROW, WIDE, screens};
use super::{html, markdown};
use crate::explorer::app::App;
use crate::explorer::lesson::{examples, parse};
use crate::report::document::Charset;

#[test]
fn captions_stay_text_and_the_page_needs_no_font_or_network() {
    let text = "version = 1\ntitle = '</title>'\n[[step]]\n\
                caption = '1. <script>*a* & $b$'\npolynomial = '```x^2 - 2```'";
    let lesson = parse(text).unwrap();
    let page = html(&lesson, "talk");
    assert!(page.contains("<p>1. &lt;script&gt;*a* &amp; $b$</p>"));
    assert!(page.contains("<title>&lt;/title&gt;</title>"));
    assert!(page.contains(r#"fill="none" stroke="var(--blue)""#));
    assert!(!page.contains("http"));
    assert!(!page.contains(|c| ('\u{2800}'..='\u{28ff}').contains(&c)));
    assert!(!page.contains("Answers"));

    let page = markdown(&lesson, "talk", Charset::Unicode);
    let caption = "1\\. \\<script\\>\\*a\\* \\& \\$b\\$\n\n````text\n";
    assert!(page.contains(caption), "{page}");
    assert!(page.contains("V = 2"), "{page}");
    assert!(!page.contains("Answers"));
}

/// These steps bring out hints that the built-in lessons do not.
const MORE_HINTS: &str = "version = 2\nstep = [
    { polynomial = 'x^5 - 50x^2 + 20x - 2', cursor = { root = 1 } },
    { cursor = 0.2 },
    { reveal = 2, member = 1 },
    { focus = 'tree', select = 'top' },
    { focus = 'tree', tree = ['isolate'], select = 'RR' },
    { polynomial = 'x^7 + 2(127x - 1)^2', cursor = '1/127' },
    { plane = true, cursor = 0.01 },
    { polynomial = 'x^2 - 2', chain = 'x^2 - 2; x; 1', focus = 'chain' },
    { polynomial = 'x^2 > 2', row = 1 },
]";

const WORDS_OF_HINTS: [&str; 14] = [
    "Press", "press", "Type", "Enter", "Space", "Esc", "Tab", "Ctrl", "dives", "reveals",
    "for more", "then ↓", " ? help", "2 Plot",
];

fn has_hint(screen: &str) -> bool {
    let is_command = |word: &str| {
        word.strip_prefix(':')
            .is_some_and(|name| name.starts_with(char::is_alphabetic))
    };
    WORDS_OF_HINTS.iter().any(|word| screen.contains(word))
        || screen.split_whitespace().any(is_command)
}

#[test]
fn no_screen_names_a_key() {
    for (name, text) in examples::lessons().chain([("more", MORE_HINTS)]) {
        let lesson = parse(text).unwrap();
        for area in [WIDE, NARROW] {
            for screens in screens(&lesson, area, Charset::Unicode, App::frame) {
                for frame in screens.answer.iter().chain([&screens.step]) {
                    let screen = frame.text();
                    assert!(!has_hint(&screen), "{name}:\n{screen}");
                }
            }
        }
    }
}

#[test]
fn hidden_answers_have_a_place() {
    let text = "version = 1\nstep = [{ polynomial = 'x^2 - 2', hide_answers = true }]";
    let lesson = parse(text).unwrap();
    let page = markdown(&lesson, "talk", Charset::Unicode);
    let (steps, answers) = page.split_once("## Answers").unwrap();
    assert!(!steps.contains("2 real roots"), "{page}");
    assert!(answers.contains("2 real roots"), "{page}");

    let page = html(&lesson, "talk");
    let (steps, rest) = page.split_once("<details>").unwrap();
    let (folded, printed) = rest.split_once("<h1>Answers</h1>").unwrap();
    assert!(!steps.contains("√2"));
    assert!(folded.contains("√2"));
    assert!(printed.contains("√2"));
}
