//! `sturm chain`.

use clap::{Args, ValueEnum};
use serde_json::{Value, json};

use super::failure::Failure;
use super::json;
use super::output::{Report, document_for, document_for_family};
use super::source::{Input, Source};
use crate::chain::{Chain, Form};
use crate::notation::{self, member_name, to_ascii};
use crate::parameters::SymbolicChain;
use crate::polynomial::{Family, MultiPoly, Polynomial};
use crate::report::document::Document;
use crate::report::tables::chain_lines;

/// The most that is printed.
const MOST_DIGITS: u64 = 100_000_000;

/// Print the Sturm chain
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Examples:\n  sturm chain \"x^5 - 3x - 1\" --form integer\n  sturm chain \"ax^2 + bx + c\""
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    /// Which multiple of each member to print
    #[arg(long, default_value = "exact")]
    form: FormName,
    /// Divide each member by gcd(p, p')
    #[arg(long)]
    reduced: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormName {
    /// The fractions that long division gives
    Exact,
    /// Scaled to integers
    Integer,
}

pub enum Answer {
    Numeric {
        polynomial: Polynomial,
        chain: std::sync::Arc<Chain>,
        gcd: Option<Polynomial>,
        reduced: bool,
        form: Form,
    },
    Symbolic {
        family: Family,
        chain: SymbolicChain,
        form: Form,
    },
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        let form = match self.form {
            FormName::Exact => Form::Exact,
            FormName::Integer => Form::Integer,
        };
        if let Some(family) = input.open_family()?.filter(|_| !self.reduced) {
            return Ok(Answer::Symbolic {
                chain: family.sturm_chain()?,
                family,
                form,
            });
        }
        let polynomial = input.polynomial()?;
        let chain = polynomial.sturm_chain()?;
        if chain.is_longer_than(form, MOST_DIGITS) {
            let fix = if form == Form::Exact {
                "try --form integer, or sturm signs"
            } else {
                "try sturm signs"
            };
            return Err(Failure::new(format!(
                "the chain passes the limit of {MOST_DIGITS} printed digits"
            ))
            .with_fix(fix));
        }
        let gcd = chain.common_factor();
        let chain = if self.reduced {
            chain.reduced()
        } else {
            chain.into()
        };
        Ok(Answer::Numeric {
            polynomial,
            chain,
            gcd,
            reduced: self.reduced,
            form,
        })
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        match self {
            Self::Numeric {
                polynomial,
                chain,
                gcd,
                reduced,
                form,
            } => {
                let mut document = document_for(polynomial);
                document.formulas(chain_lines(chain, *form));
                document.paragraph(match gcd.as_ref().map(notation::polynomial) {
                    None => "$gcd(p, p′)$ is constant, so $p$ has no repeated roots.".to_owned(),
                    Some(gcd) if *reduced => format!("Each member has been divided by $gcd(p, p′) = {gcd}$."),
                    Some(gcd) => {
                        format!("$gcd(p, p′) = {gcd}$. Its roots, real or not, are the repeated roots of $p$.")
                    }
                });
                document
            }
            Self::Symbolic {
                family,
                chain,
                form,
            } => {
                let mut document = document_for_family(family);
                let lines = chain.texts(*form).into_iter().enumerate();
                document.formulas(
                    lines.map(|(index, text)| format!("{} = {text}", member_name(index))),
                );
                let assumed: Vec<String> = chain.assumptions().into_iter().map(math).collect();
                let scaling = if *form == Form::Integer {
                    " Each member was multiplied by a positive number or a square."
                } else {
                    ""
                };
                document.paragraph(match assumed.is_empty() {
                    true => format!("This holds for all values of the parameters.{scaling}"),
                    false => {
                        format!(
                            "This assumes {}. Nothing is assumed to be positive.{scaling}",
                            assumed.join(" and ")
                        )
                    }
                });
                document
            }
        }
    }

    fn json(&self) -> Value {
        match self {
            Self::Numeric {
                polynomial,
                chain,
                gcd,
                form,
                ..
            } => {
                let mut fields = json!({"chain": null, "gcd": gcd.as_ref().map(json::polynomial)});
                fields["chain"] = json::chain(chain, *form);
                json::about(json::polynomial(polynomial), fields)
            }
            Self::Symbolic {
                family,
                chain,
                form,
            } => {
                let show = |p: &MultiPoly| {
                    to_ascii(&notation::expression(
                        p,
                        &family.parameters,
                        &family.constants,
                    ))
                };
                let members = chain
                    .texts(*form)
                    .into_iter()
                    .zip(chain.fractions(*form))
                    .map(|(text, fraction)| {
                        let coefficient =
                            |c: &MultiPoly| match [show(c), show(&fraction.denominator)] {
                                [above, below] if above == "0" || below == "1" => above,
                                [above, below] => format!("({above})/({below})"),
                            };
                        let coefficients: Vec<String> = fraction
                            .numerator
                            .coefficients()
                            .iter()
                            .map(coefficient)
                            .collect();
                        json!({"text": to_ascii(&text), "coefficients": coefficients})
                    });
                let assumed: Vec<String> = chain
                    .assumptions()
                    .iter()
                    .map(|text| to_ascii(text))
                    .collect();
                json::about(
                    json::family(family),
                    json!({"chain": members.collect::<Value>(), "assumptions": assumed}),
                )
            }
        }
    }
}

fn math(formula: impl std::fmt::Display) -> String {
    format!("${formula}$")
}
