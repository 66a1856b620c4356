//! `sturm roots`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::{Digits, Where};
use super::json;
use super::output::{Report, document_for};
use super::source::{Input, Source};
use crate::evaluate::{Argument, Estimate};
use crate::notation::{self, Decimal, DecimalDisc, decimals_beside, subscript};
use crate::polynomial::Polynomial;
use crate::real::{Interval, Real};
use crate::region::{Census, Region, Side};
use crate::report::document::Document;
use crate::report::line::{count_sentence, rate_sentence};
use crate::report::plane;
use crate::roots::{Count, Root, complex_roots, roots_in};
use crate::syntax::Place;
use crate::task;

/// Find every real root, with proved digits
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Examples:\n  sturm roots \"x^2 - 2\" --digits 50\n  sturm roots --file p.txt --format json"
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub within: Where,
    #[command(flatten)]
    digits: Digits,
    /// Also find the roots that are not real, each in a proved disc
    #[arg(long)]
    complex: bool,
}

pub struct Answer {
    pub polynomial: Polynomial,
    scope: Scope,
    /// `None` if they were not asked for.
    pairs: Option<Vec<Pair>>,
    roots: Vec<Root>,
    decimals: Vec<Decimal>,
    digits: usize,
    is_rate: bool,
    /// What a rate is for, as in "per year".
    period: String,
}

enum Scope {
    Line(Interval),
    Plane(Region, Census),
}

impl Scope {
    /// The points of the real line that decide whether a root is listed.
    fn real_bounds(&self) -> Vec<Real> {
        match self {
            Self::Line(interval) => interval.finite_ends().cloned().collect(),
            Self::Plane(region, _) => region.real_crossings(),
        }
    }

    /// What decides whether a pair is listed. `upper` is the index of its upper root among all the
    /// roots.
    fn sides_of_pair(&self, upper: usize) -> Vec<Side> {
        match self {
            Self::Line(_) => Vec::new(),
            Self::Plane(region, census) => census.sides_of_pair(upper, region),
        }
    }
}

struct Pair {
    disc: DecimalDisc,
    multiplicity: usize,
    /// Which of the upper root and the lower are wanted.
    halves: [bool; 2],
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        Answer::new(
            input,
            input.place(&self.within)?,
            self.digits.get(),
            self.complex,
        )
    }
}

impl Answer {
    pub fn new(
        input: &Input,
        place: Place,
        digits: usize,
        wants_pairs: bool,
    ) -> Result<Self, Failure> {
        let (polynomial, is_rate) = (
            input.polynomial()?,
            input.reading.is_rate() && matches!(place, Place::Line(_)),
        );
        let mut roots = match &place {
            Place::Line(interval) if !wants_pairs => roots_in(&polynomial.body, interval),
            _ => polynomial.real_roots(),
        };
        let pairs = (wants_pairs || matches!(place, Place::Plane(_)))
            .then(|| complex_roots(&polynomial.body, &roots));
        let (scope, wanted): (Scope, Vec<bool>) = match place {
            Place::Line(interval) => {
                let real = roots.iter().map(|root| interval.contains(&root.value));
                let wanted = real
                    .chain(pairs.iter().flatten().flat_map(|_| [true; 2]))
                    .collect();
                (Scope::Line(interval), wanted)
            }
            Place::Plane(region) => {
                let census = Census::new(
                    &polynomial,
                    &roots,
                    pairs.as_deref().unwrap_or_default(),
                    &region,
                );
                let wanted = census
                    .positions
                    .iter()
                    .map(|position| position.is_counted)
                    .collect();
                (Scope::Plane(region, census), wanted)
            }
        };
        let pairs = pairs.map(|pairs| {
            let listed: Vec<_> = pairs
                .iter()
                .zip(wanted[roots.len()..].as_chunks().0)
                .enumerate()
                .filter(|(_, (_, halves))| halves.contains(&true))
                .collect();
            let work = (listed.len() * polynomial.degree() * digits.saturating_sub(20)) as u64;
            task::map(listed, work, |(index, (root, &halves))| Pair {
                disc: DecimalDisc::beside(
                    root,
                    digits,
                    &scope.sides_of_pair(roots.len() + 2 * index),
                ),
                multiplicity: root.multiplicity,
                halves,
            })
        });
        let mut wanted = wanted.into_iter();
        roots.retain(|_| wanted.next() == Some(true));
        let values: Vec<&Real> = roots.iter().map(Root::value).collect();
        let decimals = decimals_beside(&values, &scope.real_bounds(), digits);
        let period = input.text.period.clone().unwrap_or("period".to_owned());
        Ok(Self {
            decimals,
            polynomial,
            scope,
            pairs,
            roots,
            digits,
            is_rate,
            period,
        })
    }

    fn write_pairs(&self, document: &mut Document) {
        let Some(pairs) = &self.pairs else { return };
        if let Scope::Line(_) = self.scope {
            document.paragraph(match pairs.len() {
                0 => "Every root is real.".to_owned(),
                count => format!(
                    "The roots that are not real make {}.",
                    notation::counted(count, "conjugate pair")
                ),
            });
        }
        let line = |(
            index,
            Pair {
                disc,
                multiplicity,
                halves,
            },
        ): (usize, &Pair)| {
            let sign = if *halves == [true; 2] {
                '±'
            } else if halves[0] {
                '+'
            } else {
                '−'
            };
            let repeated = if *multiplicity > 1 {
                format!("  (multiplicity {multiplicity})")
            } else {
                String::new()
            };
            format!("z{} ≈ {}{repeated}", subscript(index + 1), disc.text(sign))
        };
        if !pairs.is_empty() {
            document.formulas(pairs.iter().enumerate().map(line));
        }
    }

    pub fn write(&self, document: &mut Document) {
        match &self.scope {
            Scope::Line(interval) if self.is_rate => {
                document.paragraph(rate_sentence(Count::of(&self.roots), interval))
            }
            Scope::Line(interval) => {
                document.paragraph(count_sentence(Count::of(&self.roots), interval))
            }
            Scope::Plane(region, census) => plane::write_verdict(document, census, region),
        }
        let name = |index: usize| format!("r{}", subscript(index + 1));
        let line = |(index, (root, decimal)): (usize, (&Root, &Decimal))| {
            let value = match root.value.closed_form() {
                _ if root.value.rational() == Some(&decimal.to_rational()) => {
                    format!("= {}", decimal.unicode())
                }
                Some(exact) => format!("= {exact} ≈ {}", decimal.unicode()),
                None => format!("≈ {}", decimal.unicode()),
            };
            let repeated =
                (root.multiplicity > 1).then(|| format!("multiplicity {}", root.multiplicity));
            let percent = self
                .is_rate
                .then(|| format!("{} per {}", decimal.percent(&root.value), self.period));
            let remarks: Vec<String> = percent.into_iter().chain(repeated).collect();
            let remarks = if remarks.is_empty() {
                String::new()
            } else {
                format!("  ({})", remarks.join(", "))
            };
            format!("{} {value}{remarks}", name(index))
        };
        // Long, nearly equal decimals are hard to compare by eye.
        let gap = |(index, pair): (usize, &[Root])| {
            let [left, right] = [0, 1].map(|side| pair[side].value.approximation(30).to_wide());
            if right - left > left.abs() * 2.0 * 0.1f64.powi(self.digits.min(8) as i32) {
                return None;
            }
            let gap = Estimate::difference(&pair[1].value, &pair[0].value);
            let relative = (gap.value
                / self.decimals[index]
                    .to_rational()
                    .to_wide()
                    .abs()
                    .max(gap.value))
            .log10();
            let text = || {
                format!(
                    "{} − {} ≈ {}",
                    name(index + 1),
                    name(index),
                    notation::estimate(gap, 3)
                )
            };
            (relative < -(self.digits.min(8) as f64)).then(text)
        };
        if !self.roots.is_empty() {
            let lines = self.roots.iter().zip(&self.decimals).enumerate().map(line);
            document.formulas(lines.chain(self.roots.windows(2).enumerate().filter_map(gap)));
        }
        self.write_pairs(document);
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        self.write(&mut document);
        document
    }

    fn json(&self) -> Value {
        let mut fields = match &self.scope {
            Scope::Line(interval) => json!({"interval": interval.to_string()}),
            Scope::Plane(region, census) => json::census(census, region),
        };
        let root = |(root, decimal): (&Root, &Decimal)| {
            let mut fields = json::root(root, decimal);
            if self.is_rate {
                fields["percent"] =
                    notation::to_ascii(decimal.percent(&root.value).trim_end_matches('%')).into();
            }
            fields
        };
        fields["roots"] = self.roots.iter().zip(&self.decimals).map(root).collect();
        let listed = |Pair {
                          disc,
                          multiplicity,
                          halves,
                      }: &Pair| {
            let root = |minus: &str| {
                json!({
                    "real": disc.real.to_string(),
                    "imaginary": format!("{minus}{}", disc.imaginary),
                    "radius": disc.radius.to_string(),
                    "multiplicity": multiplicity,
                })
            };
            [halves[0].then(|| root("")), halves[1].then(|| root("-"))]
        };
        if let Some(pairs) = &self.pairs {
            fields["complex"] = pairs.iter().flat_map(listed).flatten().collect();
        }
        json::about(json::polynomial(&self.polynomial), fields)
    }
}
