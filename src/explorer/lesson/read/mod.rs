//! Reading a lesson, and checking all of it before the lecture starts.

mod fault;
mod scene;
mod subject;
mod value;

use super::format::{File, Header};
use super::steps::{Faulty, Lesson, Step, VERSION};
use crate::files::TextFile;
use fault::{Checked, Fault};

pub fn parse(text: &str) -> Result<Lesson, Faulty> {
    from_file(text.into())
}

pub fn from_file(source: TextFile) -> Result<Lesson, Faulty> {
    let lesson = even_if_empty(source)?;
    if lesson.steps.is_empty() {
        return Err(Faulty {
            line: 1,
            cause: "the lesson has no [[step]]".to_owned(),
        });
    }
    Ok(lesson)
}

/// Reads a lesson that steps can be added to. It may have none yet, or be a blank file.
pub fn even_if_empty(source: TextFile) -> Result<Lesson, Faulty> {
    if source.text.trim().is_empty() {
        return Ok(Lesson {
            title: None,
            steps: Vec::new(),
            source,
        });
    }
    lesson(&source).map_err(|fault| fault.with_line_in(&source.text))
}

fn lesson(source: &TextFile) -> Checked<Lesson> {
    let text = &source.text;
    check_version(text)?;
    let file: File = toml::from_str(text)?;
    let mut steps: Vec<Step> = Vec::new();
    for record in &file.step {
        let previous = steps.last().map(|step| &step.scene);
        steps.push(scene::step(text, record, previous)?);
    }
    Ok(Lesson {
        title: file.title,
        steps,
        source: source.clone(),
    })
}

fn check_version(text: &str) -> Checked<()> {
    let header: Header = toml::from_str(text)?;
    let Some(version) = header.version else {
        return Err(Fault::new(0..0, "a lesson must start with version = 1"));
    };
    match version.get_ref().0 {
        1..=VERSION => Ok(()),
        ..1 => Err(Fault::at(
            &version,
            "there is no such version of the format",
        )),
        newer => {
            let cause = format!(
                "this lesson has format version {newer}, and this sturm reads up to {VERSION}; \
                 upgrade sturm"
            );
            Err(Fault::at(&version, cause))
        }
    }
}
