//! Descartes' rule as a course asks for it: the positive and the negative roots apart.

use crate::notation::{self, counted};
use crate::number::variations;
use crate::polynomial::Polynomial;
use crate::report::document::{Document, math};

/// A longer list of possible counts loses its middle.
const MOST_LISTED: usize = 8;

/// "4, 2 or 0": a bound, and what falls short of it by an even number.
pub fn possibilities(bound: usize) -> String {
    let mut counts: Vec<String> = (0..=bound).rev().step_by(2).map(math).collect();
    if counts.len() > MOST_LISTED {
        counts.splice(2..counts.len() - 2, [math("…")]);
    }
    let last = counts.pop().unwrap_or_default();
    if counts.is_empty() {
        last
    } else {
        format!("{} or {last}", counts.join(", "))
    }
}

/// `name` is how `p` is referred to, and `kind` is what its positive roots stand for.
fn conclusion(p: &Polynomial, name: &str, kind: &str) -> String {
    let changes = variations(
        p.body
            .powers()
            .into_iter()
            .map(|power| p.body.coefficient(power).sign()),
    );
    let roots = match changes {
        0 => format!("no {kind} roots"),
        1 => format!("exactly 1 {kind} root"),
        _ => format!("{} {kind} roots", possibilities(changes)),
    };
    format!(
        "The coefficients of ${name}$ have {}, so $p$ has {roots}.",
        counted(changes, "sign change")
    )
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
        "Counted with multiplicity, the positive roots are as many as the sign changes in the coefficients, or fewer \
         by an even number. The same goes for the negative roots and the coefficients of",
    );
    document.formulas([format!("p(−{x}) = {}", notation::polynomial(&mirrored))]);
    document.paragraph(conclusion(p, &format!("p({x})"), "positive"));
    document.paragraph(conclusion(&mirrored, &format!("p(−{x})"), "negative"));
    match p.body.powers()[0] {
        0 => {}
        1 => document.paragraph("Besides, $0$ is a root."),
        multiplicity => document.paragraph(format!(
            "Besides, $0$ is a root of multiplicity {multiplicity}."
        )),
    }
}
