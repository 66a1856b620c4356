//! The Sturm chain of a polynomial, or of a family with free parameters.

use std::sync::Arc;

use serde::Serialize;

use super::subject::{document_for, document_for_family};
use super::{Answer, Subject};
use crate::chain::{Chain, Form, Overlong, Room};
use crate::notation::{self, member_name, to_ascii};
use crate::parameters::SymbolicChain;
use crate::polynomial::{Family, MultiPoly, Polynomial};
use crate::report::Error;
use crate::report::document::Document;
use crate::report::json::{self, PolynomialJson};
use crate::report::tables::chain_lines;
use crate::report::text::{Text, math, text};

/// A chain of more digits than this is not printed.
const MOST_DIGITS: u64 = 100_000_000;

pub enum ChainAnswer {
    Numeric(Numeric),
    Symbolic(Symbolic),
}

pub struct Numeric {
    polynomial: Polynomial,
    chain: Arc<Chain>,
    gcd: Option<Polynomial>,
    is_reduced: bool,
    form: Form,
}

pub struct Symbolic {
    family: Family,
    chain: SymbolicChain,
    form: Form,
}

impl ChainAnswer {
    pub fn canonical(subject: Subject, form: Form) -> Result<Self, Error> {
        match subject {
            Subject::Polynomial(polynomial) => Ok(Self::Numeric(Numeric::new(polynomial, form)?)),
            Subject::Family(family) => {
                let chain = family.sturm_chain()?;
                Ok(Self::Symbolic(Symbolic {
                    family,
                    chain,
                    form,
                }))
            }
        }
    }

    /// Gives the chain with each member divided by gcd(p, p′).
    pub fn reduced(polynomial: Polynomial, form: Form) -> Result<Self, Error> {
        let mut numeric = Numeric::new(polynomial, form)?;
        numeric.chain = numeric.chain.reduced();
        numeric.is_reduced = true;
        Ok(Self::Numeric(numeric))
    }
}

impl Answer for ChainAnswer {
    fn document(&self) -> Document {
        match self {
            Self::Numeric(numeric) => numeric.document(),
            Self::Symbolic(symbolic) => symbolic.document(),
        }
    }

    fn json(&self) -> impl Serialize {
        match self {
            Self::Numeric(numeric) => numeric.json(),
            Self::Symbolic(symbolic) => symbolic.json(),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum ChainJson {
    Numeric {
        polynomial: PolynomialJson,
        chain: Vec<PolynomialJson>,
        gcd: Option<PolynomialJson>,
    },
    Symbolic {
        polynomial: PolynomialJson,
        chain: Vec<PolynomialJson>,
        assumptions: Vec<String>,
    },
}

impl Numeric {
    fn new(polynomial: Polynomial, form: Form) -> Result<Self, Error> {
        let room = Room {
            form,
            digits: MOST_DIGITS,
        };
        let chain = match polynomial.chain_within(room) {
            Ok(chain) => chain,
            Err(Overlong::Memory(error)) => return Err(error.into()),
            Err(Overlong::Digits) => {
                return Err(Error::ChainTooLongToPrint {
                    form,
                    limit: MOST_DIGITS,
                });
            }
        };
        Ok(Self {
            polynomial,
            gcd: chain.common_factor(),
            chain: chain.into(),
            is_reduced: false,
            form,
        })
    }

    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        document.formulas(chain_lines(&self.chain, self.form));
        document.paragraph(match self.gcd.as_ref().map(notation::polynomial) {
            None => text! { ["gcd(p, p′)"] " is constant, so " ["p"] " has no repeated roots." },
            Some(gcd) if self.is_reduced => {
                text! { "Each member has been divided by " ["gcd(p, p′) = {gcd}"] "." }
            }
            Some(gcd) => text! {
                ["gcd(p, p′) = {gcd}"] ". Its roots, real or not, are the repeated roots of " ["p"]
                "."
            },
        });
        document
    }

    fn json(&self) -> ChainJson {
        ChainJson::Numeric {
            polynomial: PolynomialJson::new(&self.polynomial),
            chain: json::chain(&self.chain, self.form),
            gcd: self.gcd.as_ref().map(PolynomialJson::new),
        }
    }
}

impl Symbolic {
    fn document(&self) -> Document {
        let mut document = document_for_family(&self.family);
        let members = self.chain.texts(self.form).into_iter().enumerate();
        document.formulas(members.map(|(index, p)| format!("{} = {p}", member_name(index))));

        let assumptions = self.chain.assumptions();
        let mut validity = if assumptions.is_empty() {
            text! { "This holds for all values of the parameters." }
        } else {
            let assumed = Text::join(assumptions.iter().map(math), " and ");
            text! { "This assumes " (assumed) ". Nothing is assumed to be positive." }
        };
        if self.form == Form::Integer {
            validity += " Each member was multiplied by a positive number or a square.";
        }
        document.paragraph(validity);
        document
    }

    fn json(&self) -> ChainJson {
        let texts = self.chain.texts(self.form);
        let mut chain = Vec::new();
        for (text, member) in texts.iter().zip(self.chain.fractions(self.form)) {
            let coefficients = member
                .numerator
                .coefficients()
                .iter()
                .map(|above| self.ascii_quotient(above, &member.denominator))
                .collect();
            chain.push(PolynomialJson::from_texts(to_ascii(text), coefficients));
        }
        let assumptions = self.chain.assumptions();
        ChainJson::Symbolic {
            polynomial: PolynomialJson::of_family(&self.family),
            chain,
            assumptions: assumptions.iter().map(|text| to_ascii(text)).collect(),
        }
    }

    fn ascii_quotient(&self, above: &MultiPoly, below: &MultiPoly) -> String {
        let family = &self.family;
        let [above, below] = [above, below].map(|p| {
            to_ascii(&notation::expression(
                p,
                &family.parameters,
                &family.constants,
            ))
        });
        if above == "0" || below == "1" {
            above
        } else {
            format!("({above})/({below})")
        }
    }
}
