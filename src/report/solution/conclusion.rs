//! The end of a worked solution: each root, to the digits that are right.

use num_bigint::BigInt;

use super::{Approximation, Finding, Method, Solution};
use crate::notation::{self, Decimal, Style, counted, distinct_decimals, subscript};
use crate::number::Rational;
use crate::real::Real;
use crate::report::document::{Document, Table};
use crate::report::line::count_sentence;
use crate::report::text::{Text, math, text};

/// Writes a number as a decimal or as a fraction, whichever is shorter.
fn exactly(x: &Rational) -> String {
    let decimal = notation::rational(x, Style::Decimal);
    let fraction = notation::rational(x, Style::Fraction);
    if decimal.len() <= fraction.len() + 2 {
        decimal
    } else {
        fraction
    }
}

/// Writes the digits that the approximation shares with the roots, down to its error. They are cut
/// off if they agree that way, and otherwise rounded.
pub fn right_digits(finding: &Finding) -> String {
    let Approximation { value, error } = &finding.approximation;
    if error.is_zero() {
        return exactly(value);
    }
    let mut exponent = (error.to_wide().log10() - 1e-9).ceil() as i64;
    loop {
        let unit = Rational::decimal(1.into(), exponent);
        let cut = |x: &Rational| x.abs().whole_steps(&unit) * BigInt::from(x.sign() as i8);
        let rounded = |x: &Rational| x.in_steps(&unit);
        let is_shared = |digits: &dyn Fn(&Rational) -> BigInt| {
            finding
                .roots
                .iter()
                .all(|root| Real::step_function(&root.value, digits) == digits(value))
        };
        // Dots after digits left of the point would hide the size of the number.
        let is_cut_short = exponent < 0 && cut(value) != BigInt::ZERO;
        let cut_off = Decimal {
            digits: cut(value),
            exponent,
        }
        .unicode();
        if is_cut_short && !cut_off.contains('e') && is_shared(&cut) {
            return cut_off + "…";
        }
        if is_shared(&rounded) {
            let digits = rounded(value);
            return format!("≈ {}", Decimal { digits, exponent }.unicode());
        }
        exponent += 1;
    }
}

/// Writes the right digits of each finding. Neighbours that would look alike get more digits, from
/// the roots themselves.
fn values(findings: &[Finding]) -> Vec<String> {
    let texts: Vec<String> = findings.iter().map(right_digits).collect();
    let digits = |index: usize| texts[index].trim_matches(['≈', ' ', '…']);
    let distinct = distinct_decimals(findings.iter().map(|finding| &finding.roots[0].value), 1);
    let mut values = Vec::new();
    for (index, finding) in findings.iter().enumerate() {
        let is_like_previous = index > 0 && digits(index - 1) == digits(index);
        let is_like_next = index + 1 < texts.len() && digits(index + 1) == digits(index);
        let is_vague = finding.roots.len() == 1 && !finding.approximation.error.is_zero();
        if is_vague && (is_like_previous || is_like_next) {
            values.push(format!("≈ {}", distinct[index].unicode()));
        } else {
            values.push(texts[index].clone());
        }
    }
    values
}

/// Makes the row of a finding whose first root has this `number`.
fn row(finding: &Finding, digits: String, number: usize) -> [Text; 5] {
    let name = |number| format!("r{}", subscript(number));
    let names = match finding.roots.len() {
        1 => math(name(number)),
        several => {
            let roots = counted(several, "root");
            text! { [name(number)] " to " [name(number + several - 1)] ", a cluster of {roots}" }
        }
    };
    let multiplicities: Vec<String> = finding
        .roots
        .iter()
        .map(|root| root.multiplicity.to_string())
        .collect();
    let Approximation { value, error } = &finding.approximation;
    [
        names,
        math(digits),
        math(multiplicities.join(", ")),
        math(exactly(value)),
        math(exactly(error)),
    ]
}

pub fn write(solution: &Solution, document: &mut Document) {
    let count = solution.count();
    document.heading("Conclusion");
    document.paragraph(count_sentence(count, &solution.problem.interval));
    if count.distinct == 0 {
        return;
    }
    let found = match solution.problem.method {
        Method::Bisection => "midpoint",
        Method::FalsePosition | Method::Horner => "found",
    };
    let mut table = Table::new(["root", "value", "multiplicity", found, "error at most"]);
    let mut number = 1;
    for (finding, digits) in solution.findings.iter().zip(values(&solution.findings)) {
        table.row(row(finding, digits, number));
        number += finding.roots.len();
    }
    document.table(table);
}
