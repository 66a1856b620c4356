//! The roots of a polynomial, after its chain if that is short. It stands in for the explorer
//! where there is no terminal.

use serde::Serialize;

use super::Answer;
use super::roots::{RootsAnswer, RootsQuestion};
use super::subject::document_for;
use crate::chain::{Chain, Form, Room};
use crate::notation;
use crate::polynomial::Polynomial;
use crate::real::Point;
use crate::report::document::Document;
use crate::report::tables::{chain_lines, sign_table};

/// Above this degree, the chain would bury the roots.
const HIGHEST_DEGREE: usize = 30;

/// A chain of more digits than this would bury the roots.
const MOST_DIGITS: u64 = 3000;

pub struct SummaryAnswer {
    polynomial: Polynomial,
    roots: RootsAnswer,
    chain: Option<Chain>,
}

impl SummaryAnswer {
    pub fn new(question: RootsQuestion) -> Self {
        let polynomial = question.polynomial.clone().reduced();
        Self {
            roots: RootsAnswer::new(question),
            chain: brief_chain(&polynomial),
            polynomial,
        }
    }
}

fn brief_chain(p: &Polynomial) -> Option<Chain> {
    if p.degree() > HIGHEST_DEGREE {
        return None;
    }
    let room = Room {
        form: Form::Exact,
        digits: MOST_DIGITS,
    };
    p.chain_within(room).ok()
}

impl Answer for SummaryAnswer {
    fn document(&self) -> Document {
        let p = &self.polynomial;
        let mut document = document_for(p);
        if let Some(chain) = &self.chain {
            let infinities = [Point::NegativeInfinity, Point::PositiveInfinity];
            document.formulas(chain_lines(chain, Form::Exact));
            document.table(sign_table(chain, &notation::name(&p.variable), &infinities));
        }
        self.roots.write(&mut document);
        document
    }

    fn json(&self) -> impl Serialize {
        self.roots.json()
    }
}
