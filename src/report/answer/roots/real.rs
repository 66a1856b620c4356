//! A list of real roots, each with its decimal.

use serde::Serialize;

use crate::evaluate::{Argument, Estimate};
use crate::notation::{self, Decimal, decimals_beside, subscript, to_ascii};
use crate::real::Real;
use crate::report::document::Document;
use crate::report::json::NumberJson;
use crate::roots::{Count, Root};

/// Decimals that share more digits than this are hard to compare by eye, so their gap is given.
const MOST_SHARED_DIGITS: usize = 8;

pub struct RealRoots {
    roots: Vec<Root>,
    decimals: Vec<Decimal>,
    digits: usize,
    /// If the roots are rates of return, each is a rate for this time.
    rate_period: Option<String>,
}

#[derive(Serialize)]
pub struct RootJson {
    #[serde(flatten)]
    value: NumberJson,
    multiplicity: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    percent: Option<String>,
}

pub fn root_name(index: usize) -> String {
    format!("r{}", subscript(index + 1))
}

impl RealRoots {
    /// Each root gets enough digits to tell it from the `bounds` that decided whether to list it.
    pub fn new(roots: Vec<Root>, bounds: &[Real], digits: usize) -> Self {
        let values: Vec<&Real> = roots.iter().map(Root::value).collect();
        let decimals = decimals_beside(&values, bounds, digits);
        Self {
            roots,
            decimals,
            digits,
            rate_period: None,
        }
    }

    pub fn show_as_rates(&mut self, period: Option<&str>) {
        self.rate_period = Some(period.unwrap_or("period").to_owned());
    }

    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    pub fn count(&self) -> Count {
        Count::of(&self.roots)
    }

    pub fn write(&self, document: &mut Document) {
        if self.roots.is_empty() {
            return;
        }
        let lines = (0..self.roots.len()).map(|index| self.line(index));
        let gaps = (0..self.roots.len() - 1).filter_map(|index| self.small_gap_after(index));
        document.formulas(lines.chain(gaps));
    }

    fn line(&self, index: usize) -> String {
        let name = root_name(index);
        let value = self.value_text(index);
        if value.starts_with('≈') {
            format!("{name} {value}")
        } else {
            format!("{name} = {value}")
        }
    }

    /// Writes a root without its name, as `2`, `√2 ≈ 1.414` or `≈ 1.325`, and any remarks on it.
    pub fn value_text(&self, index: usize) -> String {
        let root = &self.roots[index];
        let decimal = &self.decimals[index];
        let digits = decimal.unicode();
        let mut line = if root.value.rational() == Some(&decimal.to_rational()) {
            digits
        } else if let Some(exact) = root.value.closed_form() {
            format!("{exact} ≈ {digits}")
        } else {
            format!("≈ {digits}")
        };
        let mut remarks = Vec::new();
        if let Some(period) = &self.rate_period {
            remarks.push(format!("{} per {period}", decimal.percent(&root.value)));
        }
        if root.multiplicity > 1 {
            remarks.push(format!("multiplicity {}", root.multiplicity));
        }
        if !remarks.is_empty() {
            line += &format!("  ({})", remarks.join(", "));
        }
        line
    }

    /// Writes the distance from a root to the next, if their decimals are nearly equal.
    fn small_gap_after(&self, index: usize) -> Option<String> {
        let lower = &self.roots[index].value;
        let upper = &self.roots[index + 1].value;
        let shared_digits = self.digits.min(MOST_SHARED_DIGITS) as i32;

        // A rough test spares most neighbours the work of a proved difference.
        let [left, right] = [lower, upper].map(|x| x.approximation(30).to_wide());
        if right - left > left.abs() * 2.0 * 0.1f64.powi(shared_digits) {
            return None;
        }
        let gap = Estimate::difference(upper, lower);
        let size = self.decimals[index].to_rational().to_wide().abs();
        let relative_gap = gap.value / size.max(gap.value);
        if relative_gap.log10() >= -f64::from(shared_digits) {
            return None;
        }
        let gap = notation::estimate(gap, 3);
        Some(format!(
            "{} − {} ≈ {gap}",
            root_name(index + 1),
            root_name(index)
        ))
    }

    pub fn json(&self) -> Vec<RootJson> {
        let mut listed = Vec::new();
        for (root, decimal) in self.roots.iter().zip(&self.decimals) {
            let value = NumberJson::new(&root.value, decimal);
            let mut percent = None;
            if self.rate_period.is_some() {
                percent = Some(to_ascii(decimal.percent(&root.value).trim_end_matches('%')));
            }
            listed.push(RootJson {
                value,
                multiplicity: root.multiplicity,
                percent,
            });
        }
        listed
    }
}
