//! A path along one curve, and the Sturm chain of the two parts of p on it.

use crate::chain::Form;
use crate::notation::{self, Style};
use crate::number::Sign;
use crate::polynomial::{Constant, Name, Polynomial};
use crate::real::{Interval, Point};
use crate::region::Curve;
use crate::region::contour::Passage;
use crate::report::document::Document;
use crate::report::names::Names;
use crate::report::tables::{SignRow, chain_lines, sign_table_from_rows};
use crate::report::text::text;

/// A chain whose fractions have more digits than this is scaled to whole numbers.
const MOST_EXACT_DIGITS: u64 = 600;

pub fn integer(n: isize) -> String {
    notation::rational(&(n as i64).into(), Style::Fraction)
}

/// Paths and regions are written in z, so any other name for the variable needs a word.
pub fn is_called_z(p: &Polynomial) -> bool {
    p.variable == Name::new('z', "")
}

pub fn equation(curve: &Curve) -> String {
    curve.sides().join(" = ")
}

/// Writes z in terms of the real parameter t that runs along the curve.
pub fn path(curve: &Curve) -> String {
    match curve {
        Curve::Vertical(x) => format!("z = {}it", first_summand(x)),
        Curve::Horizontal(y) if y.is_zero() => "z = −t".to_owned(),
        Curve::Horizontal(y) => format!("z = −t + {}i", factor(y)),
        Curve::Circle { centre, radius } => {
            let mut offset = first_summand(&centre.re);
            if !centre.im.is_zero() {
                offset += &format!("{}i + ", factor(&centre.im));
            }
            format!("z = {offset}{}(1 + it)/(1 − it)", factor(radius))
        }
    }
}

/// Writes a number that multiplies what follows, or nothing for 1.
fn factor(x: &Constant) -> String {
    let written = notation::constant(x, Style::Fraction);
    if x.is_one() {
        String::new()
    } else if x.integer_value().is_some() && x.sign() == Sign::Positive {
        written
    } else {
        format!("({written})")
    }
}

/// Writes a number that is added to what follows, or nothing for 0.
fn first_summand(x: &Constant) -> String {
    if x.is_zero() {
        String::new()
    } else {
        format!("{} + ", notation::constant(x, Style::Fraction))
    }
}

/// Writes the two parts, their chain, and its signs at both ends of each stretch.
pub fn write<'a>(
    document: &mut Document,
    passage: &Passage,
    names: &Names,
    stretches: impl IntoIterator<Item = &'a Interval>,
) {
    let t = Name::new('t', "");
    document.formulas([
        format!("A = {}", notation::in_letter(&t, &passage.parts.re)),
        format!("B = {}", notation::in_letter(&t, &passage.parts.im)),
    ]);
    if passage.chain.len() < 2 {
        document.paragraph(
            "One part is 0 all along, so the chain is the other alone, and the index is 0.",
        );
        return;
    }
    let [first, second] = if passage.is_swapped {
        ["B", "A"]
    } else {
        ["A", "B"]
    };
    document.paragraph(text! {
        "The chain starts with " [first] " and " [second] ", and goes on with minus each remainder."
    });
    if passage.chain.is_longer_than(Form::Exact, MOST_EXACT_DIGITS) {
        document.paragraph("Each member is scaled here to whole numbers.");
        document.formulas(chain_lines(&passage.chain, Form::Integer));
    } else {
        document.formulas(chain_lines(&passage.chain, Form::Exact));
    }
    let mut rows = Vec::new();
    for stretch in stretches {
        rows.push(signs_beside(
            passage,
            names,
            stretch.lower.point(),
            Sign::Positive,
        ));
        rows.push(signs_beside(
            passage,
            names,
            stretch.upper.point(),
            Sign::Negative,
        ));
    }
    document.table(sign_table_from_rows(&passage.chain, "t", rows));
}

fn signs_beside(passage: &Passage, names: &Names, x: &Point, side: Sign) -> SignRow {
    let beside = if x.finite().is_none() {
        ""
    } else if side == Sign::Positive {
        "just after "
    } else {
        "just before "
    };
    SignRow {
        label: text! { (beside) [names.point(x)] },
        signs: passage.chain.signs_beside(x, side),
    }
}
