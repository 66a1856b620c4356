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

/// The screens that are shown on a page, and on a phone. The last row of each is its footer, which is left off.
const WIDE: Rect = Rect::new(0, 0, 80, 24);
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
    let [wide, narrow] =
        [WIDE, NARROW].map(|area| screens(lesson, area, Charset::Unicode, App::picture));
    let count = lesson.steps.len();
    let section = |index: usize| {
        let (number, caption) = (
            index + 1,
            escaped(&one_line(&lesson.steps[index].scene.caption)),
        );
        let picture = |frames: &[Frame], class: &str| {
            let attributes =
                format!(r#"class="{class}" role="img" aria-label="The screen at step {number}""#);
            svg::element(
                &frames[index],
                WIDE.height - 1,
                Palette::OfThePage,
                &attributes,
            )
        };
        let pictures = picture(&wide, "wide") + &picture(&narrow, "narrow");
        format!(
            "<section id=\"step-{number}\">\n<h2>Step {number} of {count}</h2>\n<p>{caption}</p>\n{pictures}</section>\n"
        )
    };
    let (title, steps) = (
        escaped(&title(lesson, name)),
        (0..count).map(section).collect::<String>(),
    );
    let [dark, light] = [Paper::Dark, Paper::Light].map(svg::variables);
    let (style, script) = (
        include_str!("../../../assets/handout.css"),
        include_str!("../../../assets/handout.js"),
    );
    format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{title}</title>\n<style>\n\
         :root {{ {light} }}\n@media screen and (prefers-color-scheme: dark) {{ :root {{ {dark} }} }}\n{style}</style>\n\
         </head>\n<body>\n<h1>{title}</h1>\n<nav>The keys ← and → turn from step to step.</nav>\n\
         {steps}<script>\n{script}</script>\n</body>\n</html>\n"
    )
}

/// Markdown lets any ASCII punctuation be escaped. Only what could mean something there is.
fn plain(text: &str) -> String {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let escape = |(index, c): (usize, char)| {
        let starts_block = index == digits && (if digits == 0 { "-+=" } else { ".)" }).contains(c);
        if starts_block || "\\`*_[]<>|#&$~^@".contains(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    text.char_indices().map(escape).collect()
}

pub fn markdown(lesson: &Lesson, name: &str, charset: Charset) -> String {
    let mut page = format!("# {}\n", plain(&charset.spell(&title(lesson, name))));
    for (index, frame) in screens(lesson, WIDE, charset, App::frame)
        .iter()
        .enumerate()
    {
        let screen: String = frame
            .text()
            .lines()
            .take(usize::from(WIDE.height) - 1)
            .flat_map(|line| [line, "\n"])
            .collect();
        // The fence is longer than any run of backticks in the screen.
        let fence = "`".repeat(
            screen
                .split(|c| c != '`')
                .map(str::len)
                .max()
                .unwrap_or(0)
                .max(2)
                + 1,
        );
        let caption = plain(&charset.spell(&one_line(&lesson.steps[index].scene.caption)));
        let caption = if caption.is_empty() {
            caption
        } else {
            caption + "\n\n"
        };
        page += &format!(
            "\n## Step {}\n\n{caption}{fence}text\n{screen}{fence}\n",
            index + 1
        );
    }
    page
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explorer::lesson::parse;

    #[test]
    fn captions_stay_text_and_the_page_needs_no_font_or_network() {
        let text = "version = 1\ntitle = '</title>'\n[[step]]\ncaption = '1. <script>*a* & $b$'\npolynomial = '```x^2 - 2```'";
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
