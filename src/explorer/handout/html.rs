//! A handout as one page of HTML, which needs no font and no network.

use super::screens::{NARROW, Screens, WIDE, screens};
use super::{one_line, title};
use crate::explorer::app::App;
use crate::explorer::lesson::Lesson;
use crate::explorer::screen::frame::Frame;
use crate::explorer::screen::svg::{self, Palette, escaped};
use crate::explorer::screen::theme::Paper;
use crate::report::document::Charset;

/// `name` stands in for a missing title.
pub fn html(lesson: &Lesson, name: &str) -> String {
    let wide = screens(lesson, WIDE, Charset::Unicode, App::picture);
    let narrow = screens(lesson, NARROW, Charset::Unicode, App::picture);
    let count = lesson.steps.len();
    let mut body = String::new();
    for (index, step) in lesson.steps.iter().enumerate() {
        let number = index + 1;
        let caption = escaped(&one_line(&step.scene.caption));
        body += &format!(
            "<section id=\"step-{number}\">\n<h2>Step {number} of {count}</h2>\n<p>{caption}</p>\n"
        );
        body += &pictures(&wide[index], &narrow[index], number);
        body += "</section>\n";
    }
    body += &printed_answers(&wide);
    html_page(&escaped(&title(lesson, name)), &body)
}

/// Gives the pictures of a step, and those of its answer behind a fold.
fn pictures(wide: &Screens, narrow: &Screens, number: usize) -> String {
    let label = format!("The screen at step {number}");
    let mut html = picture(&wide.step, "wide", &label);
    html += &picture(&narrow.step, "narrow", &label);
    if let (Some(wide), Some(narrow)) = (&wide.answer, &narrow.answer) {
        let label = answer_label(number);
        html += "<details>\n<summary>Answer</summary>\n";
        html += &picture(wide, "wide", &label);
        html += &picture(narrow, "narrow", &label);
        html += "</details>\n<p class=\"printed\">The answer is at the end.</p>\n";
    }
    html
}

/// A fold cannot be opened on paper, so there the answers come at the end.
fn printed_answers(steps: &[Screens]) -> String {
    let mut sections = String::new();
    for (index, screens) in steps.iter().enumerate() {
        if let Some(answer) = &screens.answer {
            let label = answer_label(index + 1);
            let picture = picture(answer, "wide", &label);
            sections += &format!("<section>\n<h2>{label}</h2>\n{picture}</section>\n");
        }
    }
    if sections.is_empty() {
        return sections;
    }
    format!("<div class=\"printed answers\">\n<h1>Answers</h1>\n{sections}</div>\n")
}

fn answer_label(number: usize) -> String {
    format!("The answer to step {number}")
}

fn picture(frame: &Frame, class: &str, label: &str) -> String {
    let attributes = format!(r#"class="{class}" role="img" aria-label="{label}""#);
    svg::element(frame, WIDE.height, Palette::OfThePage, &attributes)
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
