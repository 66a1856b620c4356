//! `sturm roots`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::{Digits, Within};
use super::json;
use super::output::{Report, document_for};
use super::source::{Input, Source};
use crate::evaluate::Estimate;
use crate::notation::{self, Decimal, distinct_decimals, subscript};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::report::document::Document;
use crate::report::solution::{count_sentence, rate_sentence};
use crate::roots::{Count, Root};

/// Find every real root, with proved digits
#[derive(Args)]
#[group(skip)]
#[command(after_help = "Examples:\n  sturm roots \"x^2 - 2\" --digits 50\n  sturm roots --file p.txt --format json")]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    within: Within,
    #[command(flatten)]
    digits: Digits,
}

pub struct Answer {
    pub polynomial: Polynomial,
    interval: Interval,
    roots: Vec<Root>,
    decimals: Vec<Decimal>,
    digits: usize,
    is_rate: bool,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        Answer::new(input, self.within.interval()?, self.digits.get())
    }
}

impl Answer {
    pub fn new(input: &Input, interval: Interval, digits: usize) -> Result<Self, Failure> {
        let (polynomial, interval, is_rate) = (input.polynomial()?, input.restricted(interval), input.reading.is_rate);
        let mut roots = polynomial.real_roots();
        roots.retain(|root| interval.contains(&root.value));
        let decimals = distinct_decimals(roots.iter().map(Root::value), digits);
        Ok(Self { decimals, polynomial, interval, roots, digits, is_rate })
    }

    pub fn write(&self, document: &mut Document) {
        document.paragraph(if self.is_rate { rate_sentence } else { count_sentence }(
            Count::of(&self.roots),
            &self.interval,
        ));
        let name = |index: usize| format!("r{}", subscript(index + 1));
        let line = |(index, (root, decimal)): (usize, (&Root, &Decimal))| {
            let value = match root.value.closed_form() {
                _ if root.value.rational() == Some(&decimal.to_rational()) => format!("= {}", decimal.unicode()),
                Some(exact) => format!("= {exact} ≈ {}", decimal.unicode()),
                None => format!("≈ {}", decimal.unicode()),
            };
            let repeated = (root.multiplicity > 1).then(|| format!("multiplicity {}", root.multiplicity));
            let remarks: Vec<String> =
                self.is_rate.then(|| decimal.percent(&root.value)).into_iter().chain(repeated).collect();
            let remarks = if remarks.is_empty() { String::new() } else { format!("  ({})", remarks.join(", ")) };
            format!("{} {value}{remarks}", name(index))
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
        let root = |(root, decimal): (&Root, &Decimal)| {
            let mut fields = json::root(root, decimal);
            if self.is_rate {
                fields["percent"] = notation::to_ascii(decimal.percent(&root.value).trim_end_matches('%')).into();
            }
            fields
        };
        fields["roots"] = self.roots.iter().zip(&self.decimals).map(root).collect();
        json::about(json::polynomial(&self.polynomial), fields)
    }
}
