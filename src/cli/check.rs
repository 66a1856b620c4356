//! `sturm check`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::{Failure, parsed};
use super::flags::Within;
use super::json;
use super::output::{Report, Status, document_for};
use super::source::{Input, Source};
use crate::chain::ChainTooLarge;
use crate::chain::check::{Departure, Fault, Likeness, Slip};
use crate::notation::{self, Labels, Style, member_name, to_ascii};
use crate::number::Sign;
use crate::polynomial::Polynomial;
use crate::real::{Interval, Real};
use crate::report::document::Document;
use crate::syntax::read_members;

/// Check whether your own polynomials are a Sturm chain, and find the slip if not
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Example:\n  sturm check \"x^5 - 3x - 1\" --chain \"x^5 - 3x - 1; 5x^4 - 3; 12x + 5; 1\""
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    /// The members in order, with semicolons between them
    #[arg(long, value_name = "P0; P1; ...", allow_hyphen_values = true)]
    chain: String,
    #[command(flatten)]
    pub within: Within,
    /// Exit with 1 unless it is the chain that long division gives, up to positive factors
    #[arg(long)]
    canonical: bool,
}

/// What the members must be to pass.
#[derive(Clone, Copy, PartialEq)]
enum Demand {
    AnySturmChain,
    Canonical,
}

pub struct Answer {
    polynomial: Polynomial,
    pub members: Vec<Polynomial>,
    interval: Interval,
    fault: Option<Fault>,
    likeness: Result<Likeness, ChainTooLarge>,
    demand: Demand,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        let answer = Answer::new(input, &self.chain, self.within.interval(&input.scope())?)?;
        match &answer.likeness {
            _ if !self.canonical => Ok(answer),
            Ok(_) => Ok(Answer {
                demand: Demand::Canonical,
                ..answer
            }),
            Err(too_large) => Err(too_large.clone().into()),
        }
    }
}

fn sign_word(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "negative",
        Sign::Zero => "0",
        Sign::Positive => "positive",
    }
}

impl Answer {
    pub fn new(input: &Input, chain: &str, interval: Interval) -> Result<Self, Failure> {
        let polynomial = input.polynomial()?;
        let members = parsed("--chain", chain, |text| {
            read_members(text, &polynomial, &input.text.options)
        })?;
        let fault = polynomial.find_fault(&members, &interval);
        let likeness = polynomial.compare_chain(&members);
        Ok(Self {
            polynomial,
            members,
            interval,
            fault,
            likeness,
            demand: Demand::AnySturmChain,
        })
    }

    pub fn is_valid(&self) -> bool {
        self.fault.is_none()
    }

    fn is_canonical(&self) -> bool {
        matches!(self.likeness, Ok(Likeness::Canonical))
    }

    fn departure(&self) -> Option<&Departure> {
        if let Ok(Likeness::Departs(departure)) = &self.likeness {
            Some(departure)
        } else {
            None
        }
    }

    fn at(&self, x: &Real) -> String {
        let labels = Labels::among(self.interval.finite_ends().chain([x]));
        let aside = if self.interval.contains(x) {
            ""
        } else {
            " (an end that is left out, but where $V$ is read)"
        };
        format!(
            "${}${aside}",
            labels.equation(&notation::name(&self.polynomial.variable), x)
        )
    }

    /// Whether it is the canonical chain, where that is the first thing to say.
    fn headline(&self) -> Option<&'static str> {
        match (self.likeness.as_ref().ok()?, self.demand) {
            (Likeness::Departs(_), _) if self.is_valid() => {
                Some("There is a slip: this is not the chain that long division gives.")
            }
            (_, Demand::AnySturmChain) | (Likeness::Departs(_), _) => None,
            (Likeness::Canonical, _) => {
                Some("Yes: this is the canonical chain of $p$, up to positive factors.")
            }
            (Likeness::Shortened, _) => {
                Some("No: this is only the start of the canonical chain. Go on dividing.")
            }
            (Likeness::Reduced, _) => Some(
                "No: the canonical chain keeps the repeated factors of $p$, and this does not.",
            ),
        }
    }

    fn write_slip(&self, document: &mut Document) {
        let Some(departure) = self.departure() else {
            return;
        };
        document.paragraph(self.describe_slip(departure));
        if let Some(right) = &departure.canonical {
            document.paragraph("Up to a positive factor, it should be:");
            document.formulas([format!(
                "{} = {}",
                member_name(departure.member),
                notation::polynomial(right)
            )]);
        }
    }

    fn describe_fault(&self, fault: &Fault) -> String {
        match fault {
            Fault::WrongStart => {
                "It must start with $p$, up to a constant and to repeated factors, and $p₀$ does not.".to_owned()
            }
            Fault::AtRoot { x, second, slope } => {
                let found = match second {
                    _ if slope.is_zero() => {
                        "$p₀′$ is 0. That is a multiple root: divide every member by $gcd(p, p′)$".to_owned()
                    }
                    None => "there is no $p₁$".to_owned(),
                    Some(second) => format!("$p₀′$ is {} and $p₁$ is {}", sign_word(*slope), sign_word(*second)),
                };
                format!(
                    "Property 1 fails: at each root of $p₀$, $p₁$ must have the sign of $p₀′$, and not be 0. At {}, {found}.",
                    self.at(x)
                )
            }
            Fault::AtInnerZero { member, x, neighbours } => {
                let [before, own, after] = [0, 1, 2].map(|offset| member_name(member + offset - 1));
                let [first, second] = neighbours.map(sign_word);
                format!(
                    "Property 2 fails: where an inner member is 0, its neighbours must have opposite signs. At {}, \
                     ${own}$ is 0, but ${before}$ is {first} and ${after}$ is {second}.",
                    self.at(x)
                )
            }
            Fault::LastVanishes { x } => {
                let last = member_name(self.members.len() - 1);
                let is_unfinished = matches!(self.likeness, Ok(Likeness::Shortened | Likeness::Reduced));
                let advice = if is_unfinished { " The members so far are right: go on dividing." } else { "" };
                format!(
                    "Property 3 fails: the last member must have no zero, but ${last}$ is 0 at {}.{advice}",
                    self.at(x)
                )
            }
        }
    }

    fn describe_slip(&self, Departure { member, slip, .. }: &Departure) -> String {
        let number = |x: &crate::real::Real| notation::point(&x.clone().into(), Style::Fraction);
        let likely = match slip {
            Slip::LostMinus if *member < 2 => "Its sign is reversed.".to_owned(),
            Slip::LostMinus => {
                "It looks like a lost minus: each member is minus the remainder.".to_owned()
            }
            Slip::NegativeFactor(factor) => {
                format!(
                    "It has a negative scale factor, ${}$, perhaps from a lost minus. Only positive factors are allowed.",
                    number(factor)
                )
            }
            Slip::Coefficient {
                power,
                given,
                wanted,
            } => {
                let term = match power {
                    0 => "the constant term".to_owned(),
                    _ => format!(
                        "the coefficient of ${}$",
                        notation::power(&self.polynomial.variable, *power)
                    ),
                };
                format!(
                    "It looks like one wrong coefficient: {term} is ${}$, and should be ${}$.",
                    number(given),
                    number(wanted)
                )
            }
            Slip::Derivative => {
                "It is another derivative, but after $p′$ the members are minus the remainders."
                    .to_owned()
            }
            Slip::Quotient => {
                "It is the quotient of the division, but the chain takes minus the remainder."
                    .to_owned()
            }
            Slip::Other if *member < 2 => "A chain starts with $p$ and its derivative.".to_owned(),
            Slip::Surplus => "The canonical chain has ended before it.".to_owned(),
            Slip::Other => "It differs in more than one place, so do that step again.".to_owned(),
        };
        format!(
            "The first member that differs from the canonical chain is ${}$. {likely}",
            member_name(*member)
        )
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        let place = match &self.interval {
            line if line.is_whole_line() => "on the whole line".to_owned(),
            interval => format!("on ${}$", notation::interval(interval)),
        };
        match self.headline() {
            Some(headline) => {
                document.paragraph(headline);
                self.write_slip(&mut document);
                document.paragraph(match &self.fault {
                    None if self.is_canonical() => format!("It is a Sturm chain for $p$ {place}."),
                    None => format!("It still happens to be a Sturm chain for $p$ {place}, so it counts correctly."),
                    Some(fault) => format!("It is not a Sturm chain {place}. {}", self.describe_fault(fault)),
                });
            }
            None if self.is_valid() => {
                document.paragraph(format!("Yes: this is a Sturm chain for $p$ {place}."))
            }
            None => {
                document.paragraph(format!("No: this is not a Sturm chain for $p$ {place}."));
                self.fault
                    .iter()
                    .for_each(|fault| document.paragraph(self.describe_fault(fault)));
                self.write_slip(&mut document);
            }
        }
        document
    }

    fn json(&self) -> Value {
        let plain = |text: String| to_ascii(&text.replace('$', ""));
        let fault = |fault: &Fault| {
            let (property, member, x) = match fault {
                Fault::WrongStart => (0, 0, None),
                Fault::AtRoot { x, .. } => (1, 0, Some(x)),
                Fault::AtInnerZero { member, x, .. } => (2, *member, Some(x)),
                Fault::LastVanishes { x } => (3, self.members.len() - 1, Some(x)),
            };
            let x = x.map(|x| json::point(&x.clone().into()));
            json!({"property": property, "member": member, "x": x, "text": plain(self.describe_fault(fault))})
        };
        let departure = |departure: &Departure| {
            let slip = match departure.slip {
                Slip::LostMinus => "lost-minus",
                Slip::NegativeFactor(_) => "negative-factor",
                Slip::Coefficient { .. } => "coefficient",
                Slip::Derivative => "derivative",
                Slip::Quotient => "quotient",
                Slip::Surplus => "surplus",
                Slip::Other => "other",
            };
            let canonical = departure.canonical.as_ref().map(json::polynomial);
            json!({"member": departure.member, "slip": slip, "canonical": canonical, "text": plain(self.describe_slip(departure))})
        };
        let fields = json!({
            "interval": self.interval.to_string(),
            "valid": self.is_valid(),
            "fault": self.fault.as_ref().map(fault),
            "difference": self.departure().map(departure),
            "canonical": self.likeness.is_ok().then(|| self.is_canonical()),
        });
        json::about(json::polynomial(&self.polynomial), fields)
    }

    fn status(&self) -> Status {
        let passes = if self.demand == Demand::Canonical {
            self.is_canonical()
        } else {
            self.is_valid()
        };
        if passes {
            Status::Done
        } else {
            Status::FaultFound
        }
    }
}
