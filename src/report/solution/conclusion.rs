//! The end of a worked solution: each root, to the digits that are right.

use num_bigint::BigInt;

use super::{Approximation, Finding, Method, Solution, count_sentence};
use crate::notation::{self, Decimal, Style, counted, distinct_decimals, subscript};
use crate::number::Rational;
use crate::real::Real;
use crate::report::document::{Document, Table, math};
use crate::roots::Count;

/// As a decimal or as a fraction, whichever is shorter.
fn exactly(x: &Rational) -> String {
    let [decimal, fraction] =
        [Style::Decimal, Style::Fraction].map(|style| notation::rational(x, style));
    if decimal.len() <= fraction.len() + 2 {
        decimal
    } else {
        fraction
    }
}

/// The digits that the approximation shares with the roots, down to its error: cut off if they agree so, or else rounded.
pub fn right_digits(
    Finding {
        approximation: Approximation { value, error },
        roots,
        ..
    }: &Finding,
) -> String {
    if error.is_zero() {
        return exactly(value);
    }
    let mut exponent = (error.to_wide().log10() - 1e-9).ceil() as i64;
    loop {
        let unit = Rational::decimal(1.into(), exponent);
        let cut = |x: &Rational| x.abs().whole_steps(&unit) * BigInt::from(x.sign() as i8);
        let rounded = |x: &Rational| x.in_steps(&unit);
        let is_shared = |digits: &dyn Fn(&Rational) -> BigInt| {
            roots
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
        } else if is_shared(&rounded) {
            return format!(
                "≈ {}",
                Decimal {
                    digits: rounded(value),
                    exponent
                }
                .unicode()
            );
        }
        exponent += 1;
    }
}

/// Neighbours that those digits do not tell apart get more, from the roots themselves.
fn values(findings: &[Finding]) -> Vec<String> {
    let texts: Vec<String> = findings.iter().map(right_digits).collect();
    let digits = |index: usize| texts[index].trim_matches(['≈', ' ', '…']);
    let distinct = distinct_decimals(findings.iter().map(|finding| &finding.roots[0].value), 1);
    let value = |(index, finding): (usize, &Finding)| {
        let mut neighbours = [index.wrapping_sub(1), index + 1]
            .into_iter()
            .filter(|&other| other < texts.len());
        let is_alike = neighbours.any(|other| digits(other) == digits(index));
        let is_vague = finding.roots.len() == 1 && !finding.approximation.error.is_zero();
        if is_alike && is_vague {
            format!("≈ {}", distinct[index].unicode())
        } else {
            texts[index].clone()
        }
    };
    findings.iter().enumerate().map(value).collect()
}

fn row(finding: &Finding, digits: String, number: usize) -> [String; 5] {
    let name = |number| math(format!("r{}", subscript(number)));
    let names = match finding.roots.len() {
        1 => name(number),
        several => {
            format!(
                "{} to {}, a cluster of {}",
                name(number),
                name(number + several - 1),
                counted(several, "root")
            )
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
    let count = Count::of(solution.findings.iter().flat_map(|finding| &finding.roots));
    document.heading("Conclusion");
    document.paragraph(count_sentence(count, &solution.problem.interval));
    let found = if solution.problem.method == Method::Bisection {
        "midpoint"
    } else {
        "found"
    };
    let (mut table, mut number) = (
        Table::new(["root", "value", "multiplicity", found, "error at most"]),
        1,
    );
    for (finding, digits) in solution.findings.iter().zip(values(&solution.findings)) {
        table.row(row(finding, digits, number));
        number += finding.roots.len();
    }
    if count.distinct > 0 {
        document.table(table);
    }
}
