//! What the panes are about: a polynomial or a statement, with values for its parameters.

use std::collections::BTreeMap;
use std::sync::Mutex;

use super::formula::ParsedFormula;
use super::member_text::PolynomialText;
use crate::chain::Chain;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::notation;
use crate::number::Wide;
use crate::polynomial::{Name, Polynomial, Values};
use crate::real::{Interval, Real};
use crate::report::clearing::Clearing;
use crate::report::statement::{self, base_text, raised, row_name};
use crate::statement::{Chart, FactorRow, FactoredChart, Source, Statement};
use crate::syntax::{ParseError, Reading};

/// A longer text is a paste, which reads better expanded.
const LONGEST_TYPED: usize = 300;

const TEXTBOOK_DEGREE: usize = 12;
const TEXTBOOK_BITS: u64 = 2000;

#[derive(Clone, PartialEq)]
pub enum Subject {
    Polynomial(Same<ShownPolynomial>),
    Statement(Same<SolvedStatement>),
}

impl Subject {
    pub fn variable(&self) -> &Name {
        match self {
            Self::Polynomial(shown) => &shown.polynomial.variable,
            Self::Statement(solved) => &solved.chart.statement.variable,
        }
    }

    pub fn polynomial(&self) -> Option<&Same<ShownPolynomial>> {
        match self {
            Self::Polynomial(shown) => Some(shown),
            Self::Statement(_) => None,
        }
    }

    pub fn statement(&self) -> Option<&Same<SolvedStatement>> {
        match self {
            Self::Polynomial(_) => None,
            Self::Statement(solved) => Some(solved),
        }
    }
}

/// A statement with its sign chart.
pub struct SolvedStatement {
    pub chart: Chart,
    /// These are the rows that are shown. The scene's `member` counts them, and its `row` counts
    /// those of `chart`.
    pub factored: FactoredChart,
    /// The statement as the header shows it.
    pub text: String,
    /// This holds the text of each row that is shown.
    pub rows: Vec<PolynomialText>,
    /// Where it holds, in a few words.
    pub summary: String,
}

impl SolvedStatement {
    fn new(chart: Chart, text: String) -> Self {
        let summary = statement::summary(&chart);
        let factored = FactoredChart::new(&chart);
        Self {
            rows: factored.rows.iter().map(row_text).collect(),
            factored,
            chart,
            text,
            summary,
        }
    }
}

fn row_text(row: &FactorRow) -> PolynomialText {
    let base = &row.factor.base;
    let mut text = PolynomialText::of(base);
    // Two terms may be written the other way round, as in 3 − x.
    if text.exact.is_some() && row.source == Source::TypedFactor && base.body.powers().len() == 2 {
        text.exact = Some(base_text(row));
    }
    for form in [&mut text.exact, &mut text.rounded].into_iter().flatten() {
        *form = raised(form, row.factor.exponent);
    }
    text
}

/// Names an opened row of a chart by the shown rows at `indices`, which came from it.
fn opened_name(factored: &FactoredChart, indices: &[usize], opened: &Polynomial) -> String {
    let is_opened = |index: &&usize| factored.rows[**index].factor.base == *opened;
    if let Some(&index) = indices.iter().find(is_opened) {
        return format!("{} of the statement", row_name(index));
    }
    let names: Vec<String> = indices.iter().copied().map(row_name).collect();
    format!("From {} of the statement", names.join(", "))
}

/// A polynomial that was typed, or a row of a statement's chart that was opened.
pub struct ShownPolynomial {
    pub polynomial: Polynomial,
    /// A row of a chart has no reading.
    pub reading: Option<Same<Reading>>,
    /// For a row of a chart, these are the shown rows that are its factors.
    pub factor_rows: Vec<usize>,
    /// A sentence on the points that a quotient leaves out.
    pub exclusion: Option<String>,
    pub values: Values,
    pub typed: Option<Typed>,
    /// Just p and p′. It stands in for the chain until that is ready, and holds their zeros for it.
    pub opening: Same<Chain>,
    pub title: PolynomialText,
    /// The heights at the turning points that have been drawn, by their number from the left.
    pub crests: Mutex<BTreeMap<usize, Wide>>,
}

impl ShownPolynomial {
    fn new(polynomial: Polynomial, values: Values) -> Self {
        Self {
            opening: Same::new(polynomial.chain_opening()),
            title: PolynomialText::of(&polynomial),
            polynomial,
            reading: None,
            factor_rows: Vec::new(),
            exclusion: None,
            values,
            typed: None,
            crests: Mutex::default(),
        }
    }

    /// Whether it is so small that its chain is there at once, and could be checked by hand.
    pub fn is_textbook(&self) -> bool {
        self.polynomial.degree() <= TEXTBOOK_DEGREE && self.polynomial.total_bits() <= TEXTBOOK_BITS
    }

    pub fn is_rate(&self) -> bool {
        self.reading
            .as_ref()
            .is_some_and(|reading| reading.is_rate())
    }

    /// Whether the variable has a meaning here.
    pub fn admits(&self, x: &Real) -> bool {
        self.reading
            .as_ref()
            .is_none_or(|reading| reading.domain().contains(x))
    }
}

/// The text of the polynomial, where that says more than its expansion.
pub struct Typed {
    pub text: String,
    /// Whether it equals p, as a product does and an equation or a list does not.
    pub is_expression: bool,
}

impl Typed {
    fn new(text: &str, reading: &Reading, expansion: &PolynomialText) -> Option<Self> {
        let bare = |text: &str| {
            notation::to_ascii(text)
                .replace("**", "^")
                .replace([' ', '*'], "")
        };
        let text = Some(text.trim())
            .filter(|text| text.len() <= LONGEST_TYPED && !text.contains(['\n', '\r']))?;
        let is_expression = reading.is_bare && !text.contains(['#', '%', '$']);
        let is_expansion = expansion
            .exact
            .as_ref()
            .is_some_and(|exact| bare(exact) == bare(text));
        (!is_expansion).then(|| Self {
            text: text.to_owned(),
            is_expression,
        })
    }
}

#[derive(Clone, PartialEq)]
pub struct Bind {
    pub formula: Same<Formula>,
    pub parsed_formula: ParsedFormula,
    pub values: Values,
    /// The row of a statement's chart that is open.
    pub row: Option<usize>,
}

impl Bind {
    fn polynomial(&self, reading: &Same<Reading>) -> Result<ShownPolynomial, ParseError> {
        let mut subject = ShownPolynomial::new(reading.bind(&self.values)?, self.values.clone());
        if !reading.family.parameters.is_empty() {
            subject.title.exact = Some(
                notation::family(&reading.family)
                    .chars()
                    .take(PolynomialText::LENGTH)
                    .collect(),
            );
        }
        let exclusion = match Clearing::of(reading, &self.values) {
            Some(clearing) if !reading.is_rate() => Some(format!(
                "Denominators are cleared; {}.",
                clearing.exclusion().plain()
            )),
            _ => None,
        };
        Ok(ShownPolynomial {
            typed: Typed::new(&self.formula.text, reading, &subject.title),
            exclusion,
            reading: Some(reading.clone()),
            ..subject
        })
    }

    fn statement(&self, statement: &Statement) -> Result<Subject, ParseError> {
        let chart = statement.solve_with(&self.values, &Interval::whole_line())?;
        if let Some(index) = self.row
            && let Some(row) = chart.rows.get(index)
        {
            let mut shown = ShownPolynomial::new(row.polynomial.clone(), self.values.clone());
            let factored = FactoredChart::new(&chart);
            shown.factor_rows = factored.rows_of(index);
            shown.typed = Some(Typed {
                text: opened_name(&factored, &shown.factor_rows, &row.polynomial),
                is_expression: false,
            });
            return Ok(Subject::Polynomial(Same::new(shown)));
        }
        let typed = self.formula.text.trim();
        let is_tidy = typed.len() <= LONGEST_TYPED && !typed.contains(['\n', '\r', '\\']);
        let text = if is_tidy {
            typed.to_owned()
        } else {
            statement
                .text()
                .chars()
                .take(PolynomialText::LENGTH)
                .collect()
        };
        Ok(Subject::Statement(Same::new(SolvedStatement::new(
            chart, text,
        ))))
    }
}

impl Job for Bind {
    type Output = Result<Subject, ParseError>;

    fn run(&self) -> Self::Output {
        match &self.parsed_formula {
            ParsedFormula::Polynomial(reading) => {
                let shown = self.polynomial(reading)?;
                Ok(Subject::Polynomial(Same::new(shown)))
            }
            ParsedFormula::Statement(reading) => self.statement(&reading.statement),
        }
    }
}
