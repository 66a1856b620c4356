//! Whether the user's own polynomials are a Sturm chain, and the slip if they are not.

pub mod sentences;

use serde::Serialize;

use super::Answer;
use super::subject::document_for;
use crate::chain::ChainTooLarge;
use crate::chain::check::{Departure, Fault, Likeness, Slip};
use crate::notation::{self, member_name, to_ascii};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::report::Error;
use crate::report::document::Document;
use crate::report::json::{self, PolynomialJson};
use crate::report::text::{Text, text};
use sentences::{departure_sentence, fault_sentence};

/// What the members must be to pass.
#[derive(Clone, Copy, PartialEq)]
pub enum Demand {
    AnySturmChain,
    Canonical,
}

pub struct CheckAnswer {
    polynomial: Polynomial,
    member_count: usize,
    interval: Interval,
    fault: Option<Fault>,
    likeness: Result<Likeness, ChainTooLarge>,
    demand: Demand,
}

impl CheckAnswer {
    pub fn new(
        polynomial: Polynomial,
        members: &[Polynomial],
        interval: Interval,
        demand: Demand,
    ) -> Result<Self, Error> {
        let fault = polynomial.find_fault(members, &interval);
        let likeness = polynomial.compare_chain(members);
        if demand == Demand::Canonical
            && let Err(too_large) = likeness
        {
            return Err(too_large.into());
        }
        Ok(Self {
            polynomial,
            member_count: members.len(),
            interval,
            fault,
            likeness,
            demand,
        })
    }

    fn is_valid(&self) -> bool {
        self.fault.is_none()
    }

    fn is_canonical(&self) -> bool {
        matches!(self.likeness, Ok(Likeness::Canonical))
    }

    fn departure(&self) -> Option<&Departure> {
        match &self.likeness {
            Ok(Likeness::Departs(departure)) => Some(departure),
            _ => None,
        }
    }

    /// Says whether it is the canonical chain, where that is the first thing to say.
    fn headline(&self) -> Option<Text> {
        match self.likeness.as_ref().ok()? {
            Likeness::Departs(_) if self.is_valid() => {
                Some(text! { "There is a slip: this is not the chain that long division gives." })
            }
            Likeness::Departs(_) => None,
            _ if self.demand == Demand::AnySturmChain => None,
            Likeness::Canonical => Some(text! {
                "Yes: this is the canonical chain of " ["p"] ", up to positive factors."
            }),
            Likeness::Shortened => {
                Some(text! { "No: this is only the start of the canonical chain. Go on dividing." })
            }
            Likeness::Reduced => Some(text! {
                "No: the canonical chain keeps the repeated factors of " ["p"] ", and this does "
                "not."
            }),
        }
    }

    fn place(&self) -> Text {
        if self.interval.is_whole_line() {
            text! { "on the whole line" }
        } else {
            text! { "on " [notation::interval(&self.interval)] }
        }
    }

    /// Says whether it is a Sturm chain, in words that can follow the headline.
    fn validity_after_headline(&self) -> Text {
        let place = self.place();
        match &self.fault {
            Some(fault) => text! { "It is not a Sturm chain " (place) ". " (self.explain(fault)) },
            None if self.is_canonical() => {
                text! { "It is a Sturm chain for " ["p"] " " (place) "." }
            }
            None => text! {
                "It still happens to be a Sturm chain for " ["p"] " " (place)
                ", so it counts correctly."
            },
        }
    }

    fn explain(&self, fault: &Fault) -> Text {
        let variable = &self.polynomial.variable;
        let mut sentences = fault_sentence(fault, variable, &self.interval, self.member_count);
        let is_unfinished = matches!(self.likeness, Ok(Likeness::Shortened | Likeness::Reduced));
        if is_unfinished && matches!(fault, Fault::LastVanishes { .. }) {
            sentences += " The members so far are right: go on dividing.";
        }
        sentences
    }

    fn write_slip(&self, document: &mut Document) {
        let Some(departure) = self.departure() else {
            return;
        };
        document.paragraph(departure_sentence(departure, &self.polynomial.variable));
        if let Some(right) = &departure.canonical {
            let name = member_name(departure.member);
            document.paragraph("Up to a positive factor, it should be:");
            document.formulas([format!("{name} = {}", notation::polynomial(right))]);
        }
    }

    fn fault_json(&self, fault: &Fault) -> FaultJson {
        let property = match fault {
            Fault::WrongStart => 0,
            Fault::AtRoot { .. } => 1,
            Fault::AtInnerZero { .. } => 2,
            Fault::LastVanishes { .. } => 3,
        };
        let member = match fault {
            Fault::WrongStart | Fault::AtRoot { .. } => 0,
            Fault::AtInnerZero { member, .. } => *member,
            Fault::LastVanishes { .. } => self.member_count - 1,
        };
        let x = match fault {
            Fault::WrongStart => None,
            Fault::AtRoot { x, .. } | Fault::AtInnerZero { x, .. } | Fault::LastVanishes { x } => {
                Some(json::point(&x.clone().into()))
            }
        };
        let text = to_ascii(&self.explain(fault).plain());
        FaultJson {
            property,
            member,
            x,
            text,
        }
    }

    fn departure_json(&self, departure: &Departure) -> DepartureJson {
        let slip = match departure.slip {
            Slip::LostMinus => "lost-minus",
            Slip::NegativeFactor(_) => "negative-factor",
            Slip::Coefficient { .. } => "coefficient",
            Slip::Derivative => "derivative",
            Slip::Quotient => "quotient",
            Slip::Surplus => "surplus",
            Slip::Other => "other",
        };
        DepartureJson {
            member: departure.member,
            slip,
            canonical: departure.canonical.as_ref().map(PolynomialJson::new),
            text: to_ascii(&departure_sentence(departure, &self.polynomial.variable).plain()),
        }
    }
}

impl Answer for CheckAnswer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        if let Some(headline) = self.headline() {
            document.paragraph(headline);
            self.write_slip(&mut document);
            document.paragraph(self.validity_after_headline());
        } else if let Some(fault) = &self.fault {
            document.paragraph(text! {
                "No: this is not a Sturm chain for " ["p"] " " (self.place()) "."
            });
            // The canonical chain can fail only at a repeated root.
            if self.is_canonical() {
                document.paragraph(text! {
                    "Your divisions are right, and give the canonical chain. But every member of "
                    "that is 0 at a repeated root of " ["p"] "."
                });
            }
            document.paragraph(self.explain(fault));
            self.write_slip(&mut document);
        } else {
            document.paragraph(text! {
                "Yes: this is a Sturm chain for " ["p"] " " (self.place()) "."
            });
        }
        document
    }

    fn json(&self) -> impl Serialize {
        CheckJson {
            polynomial: PolynomialJson::new(&self.polynomial),
            interval: self.interval.to_string(),
            valid: self.is_valid(),
            fault: self.fault.as_ref().map(|fault| self.fault_json(fault)),
            difference: self
                .departure()
                .map(|departure| self.departure_json(departure)),
            canonical: self.likeness.is_ok().then(|| self.is_canonical()),
        }
    }

    fn is_refutation(&self) -> bool {
        match self.demand {
            Demand::AnySturmChain => !self.is_valid(),
            Demand::Canonical => !self.is_canonical(),
        }
    }
}

#[derive(Serialize)]
struct CheckJson {
    polynomial: PolynomialJson,
    interval: String,
    valid: bool,
    fault: Option<FaultJson>,
    difference: Option<DepartureJson>,
    /// This is null if the canonical chain is too large to compare with.
    canonical: Option<bool>,
}

#[derive(Serialize)]
struct FaultJson {
    property: u8,
    member: usize,
    x: Option<String>,
    text: String,
}

#[derive(Serialize)]
struct DepartureJson {
    member: usize,
    slip: &'static str,
    canonical: Option<PolynomialJson>,
    text: String,
}
