//! Reading a lesson, and checking all of it before the lecture starts.

mod fault;
mod scene;
mod value;

use super::format;
use super::steps::{Faulty, Lesson, Step, VERSION};
use crate::files::TextFile;
use fault::{Checked, Fault, at};
use scene::Reader;

pub fn parse(text: &str) -> Result<Lesson, Faulty> {
    from_file(text.into())
}

pub fn from_file(source: TextFile) -> Result<Lesson, Faulty> {
    let lesson = Some(even_if_empty(source)?).filter(|lesson| !lesson.steps.is_empty());
    lesson.ok_or_else(|| Faulty {
        line: 1,
        cause: "the lesson has no [[step]]".to_owned(),
    })
}

/// A lesson that steps can be added to. It may have none yet, or be a blank file.
pub fn even_if_empty(source: TextFile) -> Result<Lesson, Faulty> {
    if source.text.trim().is_empty() {
        return Ok(Lesson {
            title: None,
            steps: Vec::new(),
            source,
        });
    }
    lesson(&source).map_err(|Fault { span, cause }| {
        let before = &source.text.as_bytes()[..span.start.min(source.text.len())];
        Faulty {
            line: 1 + before.iter().filter(|&&byte| byte == b'\n').count(),
            cause,
        }
    })
}

fn lesson(source: &TextFile) -> Checked<Lesson> {
    let text = &source.text;
    let whole_file = |cause: &str| Fault {
        span: 0..0,
        cause: cause.to_owned(),
    };
    let header: format::Header = toml::from_str(text)?;
    let version = header
        .version
        .ok_or_else(|| whole_file("a lesson must start with version = 1"))?;
    match version.get_ref().0 {
        1..=VERSION => {}
        ..1 => return Err(at(&version)("there is no such version of the format")),
        newer => {
            return Err(at(&version)(format!(
                "this lesson has format version {newer}, and this sturm reads up to {VERSION}; upgrade sturm"
            )));
        }
    }
    let (mut steps, file) = (Vec::<Step>::new(), toml::from_str::<format::File>(text)?);
    for raw in file.step {
        let reader = Reader::new(text, &raw, steps.last().map(|step| &step.scene))?;
        steps.push(Step {
            sweeps: raw.get_ref().sweep,
            scene: reader.scene(raw.get_ref())?,
        });
    }
    Ok(Lesson {
        title: file.title,
        steps,
        source: source.clone(),
    })
}
