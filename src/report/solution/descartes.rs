//! Descartes' rule as a course asks for it: the positive and the negative roots apart.

use crate::notation::{self, counted};
use crate::number::variations;
use crate::polynomial::Polynomial;
use crate::report::document::Document;
use crate::report::text::{Text, math, text};

/// A list of more possible counts than this loses its middle.
const MOST_LISTED: usize = 8;

/// Lists a bound and what falls short of it by an even number, as in "4, 2 or 0".
pub fn possibilities(bound: usize) -> Text {
    let mut counts: Vec<Text> = (0..=bound).rev().step_by(2).map(math).collect();
    if counts.len() > MOST_LISTED {
        counts.splice(2..counts.len() - 2, [math("…")]);
    }
    let last = counts.pop().unwrap_or_default();
    if counts.is_empty() {
        last
    } else {
        text! { (Text::join(counts, ", ")) " or " (last) }
    }
}

/// Applies the rule to `p`, which is called `name`. Its positive roots stand for roots of `kind`.
fn conclusion(p: &Polynomial, name: &str, kind: &str) -> Text {
    let powers = p.body.powers().into_iter();
    let changes = variations(powers.map(|power| p.body.coefficient(power).sign()));
    let roots = match changes {
        0 => text! { "no {kind} roots" },
        1 => text! { "exactly 1 {kind} root" },
        _ => text! { (possibilities(changes)) " {kind} roots" },
    };
    let changes = counted(changes, "sign change");
    text! { "The coefficients of " [name] " have {changes}, so " ["p"] " has " (roots) "." }
}

pub fn write(p: &Polynomial, document: &mut Document) {
    if p.degree() == 0 {
        return;
    }
    let x = notation::name(&p.variable);
    let mirrored = Polynomial {
        body: p.body.mirrored(),
        ..p.clone()
    };
    document.heading("Descartes’ rule of signs");
    document.paragraph(
        "Counted with multiplicity, the positive roots are as many as the sign changes in the \
         coefficients, or fewer by an even number. The same goes for the negative roots and the \
         coefficients of",
    );
    document.formulas([format!("p(−{x}) = {}", notation::polynomial(&mirrored))]);
    document.paragraph(conclusion(p, &format!("p({x})"), "positive"));
    document.paragraph(conclusion(&mirrored, &format!("p(−{x})"), "negative"));
    match p.body.powers()[0] {
        0 => {}
        1 => document.paragraph(text! { "Besides, " ["0"] " is a root." }),
        multiplicity => document.paragraph(text! {
            "Besides, " ["0"] " is a root of multiplicity {multiplicity}."
        }),
    }
}
