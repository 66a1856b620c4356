//! Things that are asked for once: reading an answer, copying, and opening and writing files.

use std::io::ErrorKind;
use std::path::PathBuf;

use super::state::HandoutWriter;
use crate::explorer::input::question::{Answer, Question};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::lesson::store::{self, Change, Stored};
use crate::explorer::lesson::{self, Lesson};
use crate::explorer::model::subject::{ShownPolynomial, SolvedStatement};
use crate::explorer::panes::component::ClipboardText;
use crate::explorer::state::scene::{Ends, Plan, Scene, Start};
use crate::files::{self, Existing};
use crate::homework::{Attempt, Reply};
use crate::notation::to_ascii;
use crate::real::Interval;
use crate::region::Region;
use crate::report::document::{Document, Markup};
use crate::report::plane::Working;
use crate::report::solution::{Method, Problem};
use crate::report::statement;

#[derive(Clone)]
pub enum Content {
    Text(String),
    Statement {
        solved: Same<SolvedStatement>,
        markup: Markup,
    },
    Solution {
        subject: Same<ShownPolynomial>,
        plan: Plan,
        ends: Ends,
        markup: Markup,
    },
    Working {
        subject: Same<ShownPolynomial>,
        region: Same<Region>,
        markup: Markup,
    },
    Handout {
        lesson: Box<Lesson>,
        /// This stands in for a missing title.
        name: String,
        writer: HandoutWriter,
    },
    /// A copy of a whole lesson.
    Lesson(Box<Lesson>),
    /// A change to the lesson that is `known` to be in the file, asked for while this scene was
    /// `shown`.
    Change {
        known: Option<Box<Lesson>>,
        change: Box<Change>,
        shown: Box<Scene>,
    },
}

pub enum Operation {
    Read(Question, String, crate::syntax::Scope),
    /// A lesson file, or the name of a built-in lesson.
    Open(PathBuf),
    OpenBuiltIn(&'static str),
    Copy(ClipboardText),
    /// An answer in a try.
    Judge(Box<Attempt>, String),
    Hint(Box<Attempt>),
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
    Replied(Box<Reply>),
    Opened(Lesson, Option<PathBuf>),
    Copied(String),
    Saved(Save),
    Stored(Save, Box<Stored>),
    /// The user must agree first.
    Exists(Save),
    Failed(String),
}

impl Save {
    fn write(&self) -> Result<Outcome, String> {
        crate::task::report("writing the file", 0, 0);
        let bytes = match &self.content {
            Content::Text(text) => text.clone().into_bytes(),
            Content::Statement { solved, markup } => {
                let document = statement::document(&solved.chart);
                document.render(*markup).into_bytes()
            }
            Content::Solution {
                subject,
                plan,
                ends,
                markup,
            } => solution(subject, plan, *ends)?.render(*markup).into_bytes(),
            Content::Working {
                subject,
                region,
                markup,
            } => working(subject, region)?.render(*markup).into_bytes(),
            Content::Handout {
                lesson,
                name,
                writer,
            } => writer(lesson, name).into_bytes(),
            Content::Lesson(lesson) => lesson.source.bytes(),
            Content::Change { .. } if self.existing == Existing::Keep && self.path.exists() => {
                return Ok(Outcome::Exists(self.clone()));
            }
            Content::Change { known, change, .. } => {
                let stored = store::store(&self.path, known.as_deref(), change)?;
                return Ok(Outcome::Stored(self.clone(), Box::new(stored)));
            }
        };
        crate::task::checkpoint();
        match files::write_file(&self.path, &bytes, self.existing) {
            Ok(()) => Ok(Outcome::Saved(self.clone())),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                Ok(Outcome::Exists(self.clone()))
            }
            Err(error) => Err(error.to_string()),
        }
    }
}

/// Works out the solution for the interval that the tree starts from.
fn solution(subject: &ShownPolynomial, plan: &Plan, ends: Ends) -> Result<Document, String> {
    let interval = match &plan.start {
        Start::Between(points) => ends.between(points),
        Start::TightBound | Start::CauchyBound => Interval::whole_line(),
    };
    let problem = Problem {
        polynomial: subject.polynomial.clone(),
        interval,
        tolerance: plan.tolerance.clone(),
        method: Method::default(),
    };
    let solution = problem.solve().map_err(|limit| limit.to_string())?;
    Ok(solution.document())
}

/// Works out the count in a region of the plane.
fn working(subject: &ShownPolynomial, region: &Region) -> Result<Document, String> {
    let working = Working::new(subject.polynomial.clone(), region.clone());
    Ok(working.map_err(|limit| limit.to_string())?.document())
}

impl Job for Same<Operation> {
    type Output = Outcome;
    fn run(&self) -> Outcome {
        let outcome = match &**self {
            Operation::Read(question, text, scope) => {
                question.read(text, scope).map(Outcome::Answered)
            }
            Operation::Judge(attempt, text) => Ok(Outcome::Replied(Box::new(attempt.answer(text)))),
            Operation::Hint(attempt) => Ok(Outcome::Replied(Box::new(attempt.hint()))),
            Operation::Open(name) => lesson::open(name)
                .map(|(lesson, file)| Outcome::Opened(lesson, file))
                .map_err(|why| format!("Not opened: {why}.")),
            Operation::OpenBuiltIn(text) => lesson::parse(text)
                .map(|lesson| Outcome::Opened(lesson, None))
                .map_err(|fault| fault.to_string()),
            Operation::Copy(clipboard_text) => {
                clipboard_text().map(|text| Outcome::Copied(to_ascii(&text)))
            }
            Operation::Save(save) => save
                .write()
                .map_err(|why| format!("{} was not written: {why}.", save.path.display())),
        };
        outcome.unwrap_or_else(Outcome::Failed)
    }
}

/// Looking for lessons in the current folder.
#[derive(Clone, PartialEq)]
pub struct Browse;

impl Job for Browse {
    type Output = Vec<store::Found>;
    fn run(&self) -> Self::Output {
        store::find(".".as_ref())
    }
}
