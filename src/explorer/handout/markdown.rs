//! A handout as Markdown, with each screen as a block of text.

use super::screens::{WIDE, screens};
use super::{one_line, title};
use crate::explorer::app::App;
use crate::explorer::lesson::Lesson;
use crate::explorer::screen::frame::Frame;
use crate::report::document::Charset;

/// `name` stands in for a missing title.
pub fn markdown(lesson: &Lesson, name: &str, charset: Charset) -> String {
    let title = escape_markdown(&charset.spell(&title(lesson, name)));
    let mut page = format!("# {title}\n");
    let mut answers = String::new();
    let screens = screens(lesson, WIDE, charset, App::frame);
    for (index, step) in lesson.steps.iter().enumerate() {
        let number = index + 1;
        page += &format!("\n## Step {number}\n\n");
        let caption = escape_markdown(&charset.spell(&one_line(&step.scene.caption)));
        if !caption.is_empty() {
            page += &format!("{caption}\n\n");
        }
        page += &code_block(&screens[index].step);
        if let Some(answer) = &screens[index].answer {
            page += "\nThe answer is at the end.\n";
            answers += &format!("\n### The answer to step {number}\n\n");
            answers += &code_block(answer);
        }
    }
    if !answers.is_empty() {
        page += "\n## Answers\n";
        page += &answers;
    }
    page
}

/// Markdown lets any ASCII punctuation be escaped. Only what could mean something there is.
fn escape_markdown(text: &str) -> String {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let block_markers = if digits == 0 { "-+=" } else { ".)" };
    let mut escaped = String::new();
    for (index, c) in text.char_indices() {
        let starts_block = index == digits && block_markers.contains(c);
        if starts_block || "\\`*_[]<>|#&$~^@".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

fn code_block(frame: &Frame) -> String {
    let text = frame.text();
    let screen = text.trim_end();
    // The fence is longer than any run of backticks in the screen.
    let mut fence = "```".to_owned();
    while screen.contains(&fence) {
        fence.push('`');
    }
    format!("{fence}text\n{screen}\n{fence}\n")
}
