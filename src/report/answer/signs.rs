//! The signs of the chain at some points, and the number of changes at each.

use std::sync::Arc;

use serde::Serialize;

use super::Answer;
use super::subject::document_for;
use crate::chain::Chain;
use crate::notation;
use crate::number::variations;
use crate::polynomial::Polynomial;
use crate::real::Point;
use crate::report::Error;
use crate::report::document::Document;
use crate::report::json::{self, PolynomialJson};
use crate::report::tables::sign_table;
use crate::report::text::text;

pub struct SignsAnswer {
    polynomial: Polynomial,
    chain: Arc<Chain>,
    points: Vec<Point>,
}

impl SignsAnswer {
    pub fn canonical(polynomial: Polynomial, points: Vec<Point>) -> Result<Self, Error> {
        let chain = polynomial.chain_for_signs()?.into();
        Ok(Self {
            polynomial,
            chain,
            points,
        })
    }

    /// Takes the signs with each member divided by gcd(p, p′).
    pub fn reduced(polynomial: Polynomial, points: Vec<Point>) -> Result<Self, Error> {
        let chain = polynomial.reduced_chain_for_signs()?;
        Ok(Self {
            polynomial,
            chain,
            points,
        })
    }
}

impl Answer for SignsAnswer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        let variable = notation::name(&self.polynomial.variable);
        document.table(sign_table(&self.chain, &variable, &self.points));
        let is_multiple_root =
            |x: &Point| x.sign_of(self.chain.body(self.chain.len() - 1)).is_zero();
        if self.points.iter().any(is_multiple_root) {
            document.paragraph(text! {
                "At a multiple root every member is 0, and " ["V"] " tells nothing. The reduced "
                "chain counts correctly there."
            });
        }
        document
    }

    fn json(&self) -> impl Serialize {
        let mut points = Vec::new();
        for x in &self.points {
            let signs = self.chain.signs(x);
            points.push(PointJson {
                x: json::point(x),
                signs: json::signs(&signs),
                variations: variations(signs),
            });
        }
        SignsJson {
            polynomial: PolynomialJson::new(&self.polynomial),
            points,
        }
    }
}

#[derive(Serialize)]
struct SignsJson {
    polynomial: PolynomialJson,
    points: Vec<PointJson>,
}

#[derive(Serialize)]
struct PointJson {
    x: String,
    signs: Vec<i8>,
    variations: usize,
}
