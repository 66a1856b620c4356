//! The plain report that `sturm POLY` prints when there is no terminal to explore in.

use serde_json::Value;

use super::failure::Failure;
use super::flags::Digits;
use super::output::{Report, document_for};
use super::roots;
use super::source::Input;
use crate::chain::{Chain, Form};
use crate::notation;
use crate::real::Point;
use crate::report::document::Document;
use crate::report::tables::{chain_lines, sign_table};
use crate::syntax::Place;

/// Beyond these, the chain would bury the roots.
const HIGHEST_DEGREE: usize = 30;
const MOST_DIGITS: u64 = 3000;

pub struct Answer {
    roots: roots::Answer,
    chain: Option<Chain>,
}

impl Answer {
    pub fn new(input: &Input, place: Place) -> Result<Self, Failure> {
        let roots = roots::Answer::new(input, place, Digits::DEFAULT as usize, false)?;
        let polynomial = &roots.polynomial;
        let chain = (polynomial.degree() <= HIGHEST_DEGREE)
            .then(|| polynomial.sturm_chain().ok())
            .flatten();
        let chain = chain.filter(|chain| !chain.is_longer_than(Form::Exact, MOST_DIGITS));
        Ok(Self { roots, chain })
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.roots.polynomial);
        if let Some(chain) = &self.chain {
            let variable = notation::name(&self.roots.polynomial.variable);
            document.formulas(chain_lines(chain, Form::Exact));
            document.table(sign_table(
                chain,
                &variable,
                &[Point::NegativeInfinity, Point::PositiveInfinity],
            ));
        }
        self.roots.write(&mut document);
        document
    }

    fn json(&self) -> Value {
        self.roots.json()
    }
}
