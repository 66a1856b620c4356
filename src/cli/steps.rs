//! `sturm steps`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::{Failure, parsed};
use super::flags::Where;
use super::json;
use super::output::Report;
use super::source::{Input, Source};
use crate::chain::Form;
use crate::report::document::Document;
use crate::report::plane::Working;
use crate::report::solution::{Finding, Method, Problem, Solution};
use crate::roots::Count;
use crate::syntax::{Place, parse_positive};

/// Write a worked solution, step by step
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Example:\n  sturm steps \"x^6-4x^3+x-2\" --in \"(-2,2)\" --tolerance 1/10 --format latex > p.tex"
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub within: Where,
    /// Refine to within E, and report narrower clusters as such [default: separate all, refine to 1/1000]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    tolerance: Option<String>,
    /// How to refine an isolated root
    #[arg(long, default_value = "bisection")]
    method: Method,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Box<dyn Report>, Failure> {
        let tolerance = self
            .tolerance
            .as_deref()
            .map(|text| parsed("--tolerance", text, parse_positive))
            .transpose()?;
        let (place, polynomial) = (input.place(&self.within)?, input.polynomial()?);
        Ok(match place {
            Place::Plane(_) if tolerance.is_some() => {
                return Err(Failure::new(
                    "a count in a region refines no roots, so it takes no --tolerance",
                ));
            }
            Place::Plane(region) => Box::new(Working::new(polynomial, region)?),
            Place::Line(interval) => Box::new(
                Problem {
                    polynomial,
                    interval,
                    tolerance,
                    method: self.method,
                }
                .solve()?,
            ),
        })
    }
}

impl Report for Working {
    fn document(&self) -> Document {
        Working::document(self)
    }

    fn json(&self) -> Value {
        let mut fields = json::census(&self.census, &self.region);
        let curves = self.chains().into_iter().map(|along| {
            json!({"curve": crate::notation::to_ascii(&along.curve_equation()), "chain": json::chain(along.chain, Form::Integer)})
        });
        fields["boundary"] = curves.collect();
        json::about(json::polynomial(&self.polynomial), fields)
    }
}

impl Report for Solution {
    fn document(&self) -> Document {
        Solution::document(self)
    }

    fn json(&self) -> Value {
        let bisection = |id| {
            let node = self.tree.node(id);
            let [lower, upper] = node.ends().map(|end| json::point(&end.clone().into()));
            json!({"lower": lower, "upper": upper, "variations": node.variations(), "count": node.count()})
        };
        let finding = |finding: &Finding| {
            json!({
                "value": finding.approximation.value.to_string(),
                "error": finding.approximation.error.to_string(),
                "multiplicities": finding.roots.iter().map(|root| root.multiplicity).collect::<Value>(),
            })
        };
        let count = Count::of(self.findings.iter().flat_map(|finding| &finding.roots));
        let fields = json!({
            "interval": self.problem.interval.to_string(),
            "chain": json::chain(&self.chain, Form::Exact),
            "descartes": self.bounds.descartes,
            "budan_fourier": self.bounds.budan_fourier,
            "distinct": count.distinct,
            "with_multiplicity": count.with_multiplicity,
            "intervals": self.tree.walk().map(bisection).collect::<Value>(),
            "approximations": self.findings.iter().map(finding).collect::<Value>(),
        });
        json::about(json::polynomial(&self.problem.polynomial), fields)
    }
}
