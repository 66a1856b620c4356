//! `sturm roots`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::{Shared, Within};
use super::json;
use super::output::{Report, document_for};
use super::source::Source;
use crate::evaluate::Estimate;
use crate::notation::{self, Decimal, Style, distinct_decimals, subscript};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::report::document::Document;
use crate::report::solution::count_sentence;
use crate::roots::{Count, Root};

pub const DEFAULT_DIGITS: u32 = 12;
const MOST_DIGITS: i64 = 100_000;

/// Find every real root, with proved digits
#[derive(Args)]
#[group(skip)]
#[command(after_help = "Examples:\n  sturm roots \"x^2 - 2\" --digits 50\n  sturm roots --file p.txt --format json")]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: Within,
    /// Significant digits; close roots get as many more as tell them apart
    #[arg(long, value_name = "N", default_value_t = DEFAULT_DIGITS, value_parser = clap::value_parser!(u32).range(1..=MOST_DIGITS))]
    digits: u32,
}

pub struct Answer {
    pub polynomial: Polynomial,
    interval: Interval,
    roots: Vec<Root>,
    decimals: Vec<Decimal>,
    digits: usize,
}

impl Command {
    pub fn run(&self, shared: &Shared) -> Result<Answer, Failure> {
        let interval = self.within.interval()?;
        Ok(Answer::new(self.source.polynomial(shared)?, interval, self.digits))
    }
}

impl Answer {
    pub fn new(polynomial: Polynomial, interval: Interval, digits: u32) -> Self {
        let (mut roots, digits) = (polynomial.real_roots(), digits as usize);
        roots.retain(|root| interval.contains(&root.value));
        Self { decimals: distinct_decimals(roots.iter().map(Root::value), digits), polynomial, interval, roots, digits }
    }

    pub fn write(&self, document: &mut Document) {
        document.paragraph(count_sentence(Count::of(&self.roots), &self.interval));
        let name = |index: usize| format!("r{}", subscript(index + 1));
        let line = |(index, (root, decimal)): (usize, (&Root, &Decimal))| {
            let value = match root.value.rational() {
                Some(exact) if *exact == decimal.to_rational() => format!("= {}", decimal.unicode()),
                Some(exact) => format!("= {} ≈ {}", notation::rational(exact, Style::Fraction), decimal.unicode()),
                None => format!("≈ {}", decimal.unicode()),
            };
            let repeated =
                if root.multiplicity > 1 { format!("  (multiplicity {})", root.multiplicity) } else { String::new() };
            format!("{} {value}{repeated}", name(index))
        };
        // Long, nearly equal decimals are hard to compare by eye.
        let gap = |(index, pair): (usize, &[Root])| {
            let gap = Estimate::difference(&pair[1].value, &pair[0].value);
            let relative = (gap.value / self.decimals[index].to_rational().to_wide().abs().max(gap.value)).log10();
            let text = || format!("{} − {} ≈ {}", name(index + 1), name(index), notation::estimate(gap, 3));
            (relative < -(self.digits.min(8) as f64)).then(text)
        };
        if !self.roots.is_empty() {
            let lines = self.roots.iter().zip(&self.decimals).enumerate().map(line);
            document.formulas(lines.chain(self.roots.windows(2).enumerate().filter_map(gap)));
        }
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        self.write(&mut document);
        document
    }

    fn json(&self) -> Value {
        let mut fields = json!({"interval": self.interval.to_string()});
        fields["roots"] =
            self.roots.iter().zip(&self.decimals).map(|(root, decimal)| json::root(root, decimal)).collect();
        json::about(json::polynomial(&self.polynomial), fields)
    }
}
