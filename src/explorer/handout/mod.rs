//! A lesson as a page: each step's screen, under its caption.

use std::sync::mpsc;

use ratatui::layout::Rect;

use crate::explorer::app::{App, Opening};
use crate::explorer::jobs::worker::Workers;
use crate::explorer::lesson::Lesson;
use crate::explorer::screen::canvas::Frame;
use crate::explorer::screen::svg::{self, Palette, escaped};
use crate::explorer::screen::theme::{Colours, Paper, Theme};
use crate::notation::printable;
use crate::report::document::Charset;

/// The screen that is shown on a page. Its last row is the footer, which is left off.
const WIDE: Rect = Rect::new(0, 0, 80, 24);
/// The screen that is shown on a phone.
const NARROW: Rect = Rect::new(0, 0, 56, 24);

/// Each step once all its work is done. Captions are left out, and a sweep stays at its start.
fn screens(
    lesson: &Lesson,
    area: Rect,
    charset: Charset,
    take: impl Fn(&App) -> Frame,
) -> Vec<Frame> {
    let mut stills = lesson.clone();
    for step in &mut stills.steps {
        (step.scene.caption, step.sweeps) = (String::new(), false);
    }
    let (sender, finished) = mpsc::channel();
    let (theme, workers) = (
        Theme {
            charset,
            colours: Colours::Palette,
        },
        Workers::new(move || _ = sender.send(())),
    );
    let mut app = App::new(Opening::Lesson(stills, None), theme, area, workers);
    let screen = |index| {
        crate::task::report("drawing the steps", index, lesson.steps.len());
        app.show_step(index);
        app.refresh();
        while app.context.workers.is_busy() && finished.recv().is_ok() {
            app.refresh();
        }
        take(&app)
    };
    (0..lesson.steps.len()).map(screen).collect()
}

fn one_line(text: &str) -> String {
    printable(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

fn title(lesson: &Lesson, name: &str) -> String {
    one_line(lesson.title.as_deref().unwrap_or(name))
}

/// `name` stands in for a missing title.
pub fn html(lesson: &Lesson, name: &str) -> String {
    let wide = screens(lesson, WIDE, Charset::Unicode, App::picture);
    let narrow = screens(lesson, NARROW, Charset::Unicode, App::picture);
    let count = lesson.steps.len();
    let mut sections = String::new();
    for (index, step) in lesson.steps.iter().enumerate() {
        let number = index + 1;
        let caption = escaped(&one_line(&step.scene.caption));
        let wide = picture(&wide[index], "wide", number);
        let narrow = picture(&narrow[index], "narrow", number);
        sections += &format!(
            "<section id=\"step-{number}\">\n<h2>Step {number} of {count}</h2>\n\
             <p>{caption}</p>\n{wide}{narrow}</section>\n"
        );
    }
    html_page(&escaped(&title(lesson, name)), &sections)
}

fn picture(frame: &Frame, class: &str, number: usize) -> String {
    let attributes =
        format!(r#"class="{class}" role="img" aria-label="The screen at step {number}""#);
    svg::element(frame, WIDE.height - 1, Palette::OfThePage, &attributes)
}

/// Both the title and the sections are HTML already.
fn html_page(title: &str, sections: &str) -> String {
    let dark = svg::variables(Paper::Dark);
    let light = svg::variables(Paper::Light);
    let style = include_str!("../../../assets/handout.css");
    let script = include_str!("../../../assets/handout.js");
    format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n:root {{ {light} }}\n\
         @media screen and (prefers-color-scheme: dark) {{ :root {{ {dark} }} }}\n\
         {style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n\
         <nav>The keys ← and → turn from step to step.</nav>\n\
         {sections}<script>\n{script}</script>\n</body>\n</html>\n"
    )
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

pub fn markdown(lesson: &Lesson, name: &str, charset: Charset) -> String {
    let title = escape_markdown(&charset.spell(&title(lesson, name)));
    let mut page = format!("# {title}\n");
    let frames = screens(lesson, WIDE, charset, App::frame);
    for (index, step) in lesson.steps.iter().enumerate() {
        page += &format!("\n## Step {}\n\n", index + 1);
        let caption = escape_markdown(&charset.spell(&one_line(&step.scene.caption)));
        if !caption.is_empty() {
            page += &format!("{caption}\n\n");
        }
        page += &code_block(&frames[index]);
    }
    page
}

fn code_block(frame: &Frame) -> String {
    let mut screen = String::new();
    for line in frame.text().lines().take(usize::from(WIDE.height) - 1) {
        screen += line;
        screen.push('\n');
    }
    // The fence is longer than any run of backticks in the screen.
    let mut fence = "```".to_owned();
    while screen.contains(&fence) {
        fence.push('`');
    }
    format!("{fence}text\n{screen}{fence}\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explorer::lesson::parse;

    #[test]
    fn captions_stay_text_and_the_page_needs_no_font_or_network() {
        let text = "version = 1\ntitle = '</title>'\n[[step]]\n\
                    caption = '1. <script>*a* & $b$'\npolynomial = '```x^2 - 2```'";
        let lesson = parse(text).unwrap();
        let page = html(&lesson, "talk");
        assert!(
            page.contains("<p>1. &lt;script&gt;*a* &amp; $b$</p>")
                && page.contains("<title>&lt;/title&gt;</title>")
        );
        assert!(page.contains(r#"fill="none" stroke="var(--blue)""#) && !page.contains("http"));
        assert!(!page.contains(|c| ('\u{2800}'..='\u{28ff}').contains(&c)));
        let page = markdown(&lesson, "talk", Charset::Unicode);
        assert!(
            page.contains("1\\. \\<script\\>\\*a\\* \\& \\$b\\$\n\n````text\n")
                && page.contains("V = 2"),
            "{page}"
        );
    }
}
