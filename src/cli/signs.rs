//! `sturm signs`.

use std::sync::Arc;

use clap::Args;
use serde_json::{Value, json};

use super::failure::{Failure, parsed};
use super::json;
use super::output::{Report, document_for};
use super::source::{Input, Source};
use crate::chain::Chain;
use crate::notation;
use crate::number::variations;
use crate::polynomial::Polynomial;
use crate::real::Point;
use crate::report::document::Document;
use crate::report::tables::sign_table;

/// Print the signs of the chain at some points, and the number of changes V
#[derive(Args)]
#[group(skip)]
#[command(after_help = "Example:\n  sturm signs \"x^5 - 3x - 1\" --at -inf,0,1/3,inf")]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    /// Points, with commas between them
    #[arg(
        long,
        value_name = "POINTS",
        allow_hyphen_values = true,
        default_value = "-inf,inf"
    )]
    pub at: Vec<String>,
    /// Divide each member by gcd(p, p'), which counts correctly at a multiple root
    #[arg(long)]
    reduced: bool,
}

pub struct Answer {
    polynomial: Polynomial,
    chain: Arc<Chain>,
    points: Vec<Point>,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        let points = self
            .at
            .iter()
            .flat_map(|list| crate::syntax::split_list(list))
            .map(|text| {
                parsed("--at", text, |text| {
                    crate::syntax::point_with(text, &input.text.options.values)
                })
            })
            .collect::<Result<_, _>>()?;
        let polynomial = input.polynomial()?;
        let chain = if self.reduced {
            polynomial.sturm_chain()
        } else {
            polynomial.chain_for_signs()
        }?;
        Ok(Answer {
            polynomial,
            chain: if self.reduced {
                chain.reduced()
            } else {
                chain.into()
            },
            points,
        })
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        document.table(sign_table(
            &self.chain,
            &notation::name(&self.polynomial.variable),
            &self.points,
        ));
        if self
            .points
            .iter()
            .any(|x| x.sign_of(self.chain.body(self.chain.len() - 1)).is_zero())
        {
            document.paragraph("At a multiple root every member is 0, and $V$ tells nothing. The reduced chain counts correctly there.");
        }
        document
    }

    fn json(&self) -> Value {
        let point = |x: &Point| {
            let signs = self.chain.signs(x);
            let numbers: Vec<i8> = signs.iter().map(|&sign| sign as i8).collect();
            json!({"x": json::point(x), "signs": numbers, "variations": variations(signs)})
        };
        json::about(
            json::polynomial(&self.polynomial),
            json!({"points": self.points.iter().map(point).collect::<Value>()}),
        )
    }
}
