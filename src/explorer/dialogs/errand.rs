//! Things that are asked for once: reading a typed number, copying, and writing files.

use std::fs::File;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::algebra::{Interval, Point, Rational};
use crate::chain::{Chain, Form};
use crate::document::{Charset, Document, Markup};
use crate::explorer::grid::Grid;
use crate::explorer::lesson::{self, Step};
use crate::explorer::model::subject::Subject;
use crate::explorer::panes::chain::detail::Members;
use crate::explorer::scene::{Plan, Start, interval_between};
use crate::explorer::worker::{Job, Same};
use crate::files::{self, Existing, TextFile};
use crate::notation::{self, Decimal, Style, to_ascii};
use crate::solution::{Method, Problem, sign_table};
use crate::syntax::{ParseError, parse_point};

/// An irrational number is copied with this many digits more than the view resolves.
const SPARE_DIGITS: usize = 20;

pub enum Clipping {
    Number(Same<Point>, Grid),
    Interval([Same<Point>; 2]),
    Member(Members, usize, Form),
    Signs(Same<Chain>, Vec<Same<Point>>),
}

#[derive(Clone)]
pub enum Content {
    Text(String),
    Solution { subject: Same<Subject>, plan: Plan, markup: Markup },
    Step(Box<Step>),
}

pub enum Errand {
    Parse(String),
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
    Parsed(Result<Point, ParseError>),
    Copied(String),
    Saved(Save),
    /// A step was added to this lesson, which is given as it now is.
    Kept(PathBuf, lesson::Lesson),
    /// The user must agree first.
    Exists(Save),
    Failed(String),
}

impl Clipping {
    fn text(&self) -> Result<String, String> {
        Ok(to_ascii(&match self {
            Self::Number(x, grid) => match x.finite().filter(|x| x.rational().is_none()) {
                Some(x) => {
                    let resolved = (Decimal::of(x, 1).exponent - grid.round.exponent).max(0) as usize;
                    Decimal::of(x, resolved + SPARE_DIGITS).to_string()
                }
                None => notation::point(x, Style::Decimal),
            },
            Self::Interval(ends) => notation::interval(&interval_between(ends)),
            Self::Member(members, index, form) => members.text(*index, *form)?,
            Self::Signs(chain, points) => {
                let points: Vec<Point> = points.iter().map(|x| Point::clone(x)).collect();
                let mut document = Document::default();
                document.table(sign_table(chain, &notation::name(chain.variable()), &points));
                document.render(Markup::Text(Charset::Ascii))
            }
        }))
    }
}

impl Save {
    fn write(&self) -> Result<Outcome, String> {
        crate::task::report("writing the file", 0, 0);
        let mut kept = None;
        let bytes = match &self.content {
            Content::Text(text) => text.clone().into_bytes(),
            Content::Solution { subject, plan, markup } => {
                let interval = if let Start::Between(ends) = &plan.start {
                    interval_between(ends)
                } else {
                    Interval::whole_line()
                };
                let tolerance: Option<Rational> = plan.tolerance.clone();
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
            Errand::Parse(text) => Outcome::Parsed(parse_point(text)),
            Errand::Copy(clipping) => clipping.text().map_or_else(Outcome::Failed, Outcome::Copied),
            Errand::Save(save) => save
                .write()
                .unwrap_or_else(|why| Outcome::Failed(format!("{} was not written: {why}.", save.path.display()))),
        }
    }
}
