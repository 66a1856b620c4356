//! Things that are asked for once: reading a typed number, copying, and writing files.

use std::fs::File;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::algebra::Interval;
use crate::document::Markup;
use crate::explorer::lesson::{self, Step};
use crate::explorer::model::subject::Subject;
use crate::explorer::part::Clipping;
use crate::explorer::question::{Answer, Question};
use crate::explorer::scene::{Ends, Plan, Start};
use crate::explorer::worker::{Job, Same};
use crate::files::{self, Existing, TextFile};
use crate::notation::to_ascii;
use crate::solution::{Method, Problem};

#[derive(Clone)]
pub enum Content {
    Text(String),
    Solution { subject: Same<Subject>, plan: Plan, ends: Ends, markup: Markup },
    Step(Box<Step>),
}

pub enum Errand {
    Read(Question, String),
    /// The text of a lesson.
    Open(&'static str),
    Copy(Clipping),
    Save(Save),
}

#[derive(Clone)]
pub struct Save {
    pub path: PathBuf,
    pub content: Content,
    pub existing: Existing,
}

pub enum Outcome {
    Answered(Answer),
    Opened(lesson::Lesson),
    Copied(String),
    Saved(Save),
    /// A step was added to this lesson, which is given as it now is.
    Kept(PathBuf, lesson::Lesson),
    /// The user must agree first.
    Exists(Save),
    Failed(String),
}

impl Save {
    fn write(&self) -> Result<Outcome, String> {
        crate::task::report("writing the file", 0, 0);
        let mut kept = None;
        let bytes = match &self.content {
            Content::Text(text) => text.clone().into_bytes(),
            Content::Solution { subject, plan, ends, markup } => {
                let interval = if let Start::Between(points) = &plan.start {
                    ends.between(points)
                } else {
                    Interval::whole_line()
                };
                let tolerance = plan.tolerance.clone();
                let problem =
                    Problem { polynomial: subject.polynomial.clone(), interval, tolerance, method: Method::default() };
                problem.solve().map_err(|limit| limit.to_string())?.document().render(*markup).into_bytes()
            }
            Content::Step(step) => {
                let old = match File::open(&self.path).and_then(TextFile::read) {
                    Ok(_) if self.existing == Existing::Keep => return Ok(Outcome::Exists(self.clone())),
                    Err(error) if error.kind() != ErrorKind::NotFound => return Err(error.to_string()),
                    old => old.unwrap_or_else(|_| "".into()),
                };
                let new = lesson::append(&old, step)?;
                kept = Some(lesson::parse(&new.text).map_err(|error| error.to_string())?);
                new.bytes()
            }
        };
        crate::task::checkpoint();
        match files::write_file(&self.path, &bytes, self.existing) {
            Ok(()) => {
                Ok(kept.map_or_else(|| Outcome::Saved(self.clone()), |lesson| Outcome::Kept(self.path.clone(), lesson)))
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(Outcome::Exists(self.clone())),
            Err(error) => Err(error.to_string()),
        }
    }
}

impl Job for Same<Errand> {
    type Output = Outcome;
    fn run(&self) -> Outcome {
        match &**self {
            Errand::Read(question, text) => question.read(text).map_or_else(Outcome::Failed, Outcome::Answered),
            Errand::Open(text) => {
                lesson::parse(text).map_or_else(|fault| Outcome::Failed(fault.to_string()), Outcome::Opened)
            }
            Errand::Copy(clipping) => clipping().map_or_else(Outcome::Failed, |text| Outcome::Copied(to_ascii(&text))),
            Errand::Save(save) => save
                .write()
                .unwrap_or_else(|why| Outcome::Failed(format!("{} was not written: {why}.", save.path.display()))),
        }
    }
}
