//! A division of the chain as text: its lines in columns, the same as equations, and its words.

use std::collections::BTreeSet;

use super::{ChainDivision, LongDivision, Outcome};
use crate::notation::{self, Style, Term, member_name, subscript};
use crate::polynomial::Polynomial;
use crate::report::document::Document;
use crate::report::document::tableau::{Cell, Row, Subtraction, Tableau};
use crate::report::text::{Text, text};

impl LongDivision {
    /// Puts like powers in columns. A power that no line has gets no column.
    pub fn tableau(&self, divisor_name: &str) -> Tableau {
        let quotient = self.quotient();
        let mut powers = BTreeSet::from_iter(self.dividend.body.powers());
        for step in &self.steps {
            powers.extend(step.term.body.powers());
            powers.extend(step.product.body.powers());
        }
        let powers: Vec<usize> = powers.into_iter().rev().collect();
        let subtractions = self.steps.iter().map(|step| Subtraction {
            product: row(Some(&step.product), &powers),
            remainder: row(step.remainder.as_ref(), &powers),
        });
        Tableau {
            divisor: notation::polynomial(&self.divisor),
            divisor_name: divisor_name.to_owned(),
            quotient: row(quotient.as_ref(), &powers),
            dividend: row(Some(&self.dividend), &powers),
            subtractions: subtractions.collect(),
        }
    }

    /// Writes each product and each remainder as an equation, which may run over several lines.
    fn equations(&self, [dividend, divisor]: &[String; 2]) -> Vec<String> {
        let is_r_taken = self.dividend.variable.letter() == 'r';
        let letter = if is_r_taken { 's' } else { 'r' };
        let mut equations = Vec::new();
        let mut left = dividend.clone();
        for (index, step) in self.steps.iter().enumerate() {
            let multiple = format!("({}){divisor}", notation::polynomial(&step.term));
            let product = notation::polynomial(&step.product);
            equations.push(format!("{multiple} = {product}"));

            let name = format!("{letter}{}", subscript(index + 1));
            let remainder = step.remainder.as_ref();
            let remainder = remainder.map_or_else(|| "0".to_owned(), notation::polynomial);
            equations.push(format!("{name} = {left} − {multiple} = {remainder}"));
            left = name;
        }
        equations
    }
}

/// Gives each of the powers its cell. The polynomial 0 is written in the last column.
fn row(p: Option<&Polynomial>, powers: &[usize]) -> Row {
    let mut cells = vec![Cell::default(); powers.len()];
    let Some(p) = p else {
        cells[powers.len() - 1].term = "0".to_owned();
        return Row(cells);
    };
    for (cell, &power) in cells.iter_mut().zip(powers) {
        if power > p.degree() || p.body.coefficient(power).is_zero() {
            continue;
        }
        let term = Term::new(&p.coefficient(power), notation::power(&p.variable, power));
        let is_negative = term.coefficient.starts_with('-');
        let signed = notation::sum([term]);
        if is_negative {
            cell.sign = "−";
        } else if power < p.degree() {
            cell.sign = "+";
        }
        cell.term = signed.strip_prefix('−').unwrap_or(&signed).to_owned();
    }
    Row(cells)
}

impl ChainDivision {
    /// Names the dividend and the divisor.
    pub fn names(&self) -> [String; 2] {
        [2, 1].map(|back| member_name(self.index - back))
    }

    pub fn tableau(&self) -> Tableau {
        self.working.tableau(&member_name(self.index - 1))
    }

    /// Says what follows from the last line, as in "so p₃ = 31x + 5 (scaled by 3)".
    pub fn conclusion(&self) -> Text {
        match &self.outcome {
            Outcome::Gcd(gcd) => {
                let gcd = notation::polynomial(gcd);
                text! { "so " ["gcd(p, p′) = {gcd}"] }
            }
            Outcome::Member { member, factor } => {
                let name = member_name(self.index);
                let member = notation::polynomial(member);
                let mut conclusion = text! { "so " ["{name} = {member}"] };
                if !factor.is_one() {
                    let factor = notation::constant(factor, Style::Fraction);
                    conclusion += text! { " (scaled by " [factor] ")" };
                }
                conclusion
            }
        }
    }

    /// Writes the working and the member that it gives. What a gcd means is left to the caller.
    pub fn write(&self, document: &mut Document) {
        let names = self.names();
        let [dividend, divisor] = &names;
        document.paragraph(text! { "Divide " [dividend] " by " [divisor] ":" });
        document.division(self.tableau(), self.working.equations(&names));
        if let Outcome::Member { .. } = self.outcome {
            document.paragraph(text! { "Change the remainder’s sign, " (self.conclusion()) "." });
        }
    }
}
