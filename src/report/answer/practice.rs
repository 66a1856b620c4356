//! A worksheet of practice problems, or its key.

use serde::Serialize;

use super::Answer;
use crate::chain::Form;
use crate::notation;
use crate::practice::{Level, Problem};
use crate::report::document::{Document, Table};
use crate::report::json::{self, PolynomialJson};
use crate::report::key::Key;
use crate::report::text::{Text, math, text};

#[derive(Clone, Copy, PartialEq)]
pub enum Page {
    Worksheet,
    Key,
}

pub struct PracticeAnswer {
    pub problems: Vec<Problem>,
    pub level: Level,
    pub seed: u64,
    pub page: Page,
}

impl PracticeAnswer {
    fn title(&self, kind: &str) -> Text {
        let level = self.level.number();
        let seed = self.seed;
        text! { "Sturm’s theorem: {kind} (level {level}, seed {seed})" }
    }

    fn worksheet(&self) -> Document {
        let mut document = Document::default();
        document.heading(self.title("worksheet"));
        document.paragraph(text! {
            "For each polynomial, build the Sturm chain. Any positive multiple of a member will "
            "do. Find the signs and " ["V"] " at both ends of the interval, and count the "
            "distinct real roots in it. Then give an interval around each that holds no other root."
        });
        let mut table = Table::new([text! { "problem" }, math("p(x)"), text! { "interval" }]);
        for (index, problem) in self.problems.iter().enumerate() {
            table.row([
                Text::prose(index + 1),
                math(notation::polynomial(&problem.polynomial)),
                math(notation::interval(&problem.interval)),
            ]);
        }
        document.table(table);
        document
    }

    fn key(&self) -> Document {
        let mut document = Document::default();
        document.heading(self.title("key"));
        document.paragraph(text! {
            "Each member is scaled to whole numbers, and any positive multiple of it is right too. "
            ["V"] " is the number of sign changes along the chain, skipping zeros. Any interval "
            "that holds just one root isolates it."
        });
        for (index, problem) in self.problems.iter().enumerate() {
            document.keep_together(Key::new(problem).document(index + 1));
        }
        document
    }
}

impl Answer for PracticeAnswer {
    fn document(&self) -> Document {
        match self.page {
            Page::Worksheet => self.worksheet(),
            Page::Key => self.key(),
        }
    }

    fn json(&self) -> impl Serialize {
        let mut problems = Vec::new();
        for problem in &self.problems {
            problems.push(ProblemJson {
                polynomial: PolynomialJson::new(&problem.polynomial),
                interval: problem.interval.to_string(),
                key: (self.page == Page::Key).then(|| KeyJson::new(&Key::new(problem))),
            });
        }
        PracticeJson {
            seed: self.seed,
            level: self.level.number(),
            problems,
        }
    }
}

#[derive(Serialize)]
struct PracticeJson {
    seed: u64,
    level: u8,
    problems: Vec<ProblemJson>,
}

#[derive(Serialize)]
struct ProblemJson {
    polynomial: PolynomialJson,
    interval: String,
    #[serde(flatten)]
    key: Option<KeyJson>,
}

#[derive(Serialize)]
struct KeyJson {
    chain: Vec<PolynomialJson>,
    distinct: usize,
    isolating: Vec<String>,
}

impl KeyJson {
    fn new(key: &Key) -> Self {
        Self {
            chain: json::chain(&key.chain, Form::Integer),
            distinct: key.chain.count(&key.problem.interval),
            isolating: key.isolating.iter().map(ToString::to_string).collect(),
        }
    }
}
