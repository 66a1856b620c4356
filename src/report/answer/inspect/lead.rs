//! The opening verdict: what gives way first, and how many digits it takes to hold it.
//!
//! Each sentence claims only what its figure proves. A margin keeps two roots apart, but does not
//! rule out new roots beside them, so only the bands speak of the number of roots.

use super::InspectAnswer;
use super::phrases::{figure, lost_digits};
use super::precision::{Digits, F64_DIGITS, FloatFit};
use crate::certainty::{Band, Certain, Noise};
use crate::evaluate::Estimate;
use crate::notation::{self, Decimal, counted, distinct_decimals};
use crate::number::Wide;
use crate::real::Real;
use crate::report::answer::roots::root_name;
use crate::report::text::{Text, text};

/// A place in a sentence gets this many digits, or more if it must be told from another.
const PLACE_DIGITS: usize = 4;

/// Roots that stay apart with this few digits are called well separated.
const FEW_DIGITS: usize = 2;

/// `Weakness` is a thing that an error in the coefficients can spoil.
#[derive(Clone, Copy)]
enum Weakness<'a> {
    Gap { left: usize, margin: Estimate },
    NearMiss { x: &'a Real, margin: Estimate },
    Root { index: usize, condition: Estimate },
}

impl Weakness<'_> {
    /// Returns about the error at which it gives way.
    fn tolerance(self) -> Wide {
        match self {
            Self::Gap { margin, .. } | Self::NearMiss { margin, .. } => margin.value,
            Self::Root { condition, .. } => Wide::ONE / condition.value,
        }
    }
}

impl InspectAnswer {
    pub(super) fn lead(&self) -> Text {
        match &self.question.noise {
            Some(noise) => text! { (self.noise_sentence(noise)) " " (self.weakest_sentence()) },
            None => self.weakest_sentence(),
        }
    }

    fn weakest_sentence(&self) -> Text {
        if let Some(margin) = self.rootless_margin {
            return self.rootless_sentence(margin);
        }
        let mut roots = self.real.roots().iter();
        let fragile = roots.position(|root| root.multiplicity > 1 && !root.value.sign().is_zero());
        if let Some(index) = fragile {
            return text! {
                [root_name(index)] " is a repeated root, so no number of digits is enough: any "
                "error at all in the coefficients can split it."
            };
        }
        match self.weakest() {
            Some(Weakness::Gap { left, margin }) => gap_sentence(left, margin),
            Some(Weakness::NearMiss { x, margin }) => near_miss_sentence(x, margin),
            Some(Weakness::Root { index, condition }) => self.condition_sentence(index, condition),
            None => text! {
                "The only root" (self.within()) " is " ["0"] ", and no relative error in the "
                "coefficients can move it."
            },
        }
    }

    fn weakest(&self) -> Option<Weakness<'_>> {
        let mut weaknesses = Vec::new();
        for (left, gap) in self.gaps.iter().enumerate() {
            let margin = gap.margin;
            weaknesses.push(Weakness::Gap { left, margin });
        }
        for miss in &self.near_misses {
            if let Some(margin) = miss.margin {
                let x = &miss.x;
                weaknesses.push(Weakness::NearMiss { x, margin });
            }
        }
        if let Some(dip) = &self.lowest_dip {
            let x = &dip.x;
            let margin = dip.margin;
            weaknesses.push(Weakness::NearMiss { x, margin });
        }
        for (index, condition) in self.conditions.iter().enumerate() {
            if let Some(condition) = *condition {
                weaknesses.push(Weakness::Root { index, condition });
            }
        }
        // Of two that are equal but for rounding the first is kept, as it says more.
        weaknesses.into_iter().reduce(|weakest, next| {
            if next.tolerance() < weakest.tolerance() * (1.0 - 1e-6) {
                next
            } else {
                weakest
            }
        })
    }

    fn rootless_sentence(&self, margin: Estimate) -> Text {
        let opening = text! { ["p"] " has no real root" (self.within()) };
        if margin.value.is_zero() {
            return text! {
                (opening) ", but it has one at an end, which any error in the coefficients may "
                "move inside."
            };
        }
        text! { (opening) ", and is sure to have none " (demand(margin)) }
    }

    /// Speaks of the root with the greatest condition, when nothing else gives way sooner.
    fn condition_sentence(&self, index: usize, condition: Estimate) -> Text {
        let lost = lost_digits(condition);
        if lost > 0 {
            let digits = counted(lost, "digit");
            return text! {
                [root_name(index)] " has a condition of " [figure(condition)] ": to first order it "
                "loses about {digits} more than the coefficients do, and f64 keeps {F64_DIGITS}."
            };
        }
        let opening = if self.conditions.len() == 1 {
            "The root is well conditioned: it keeps"
        } else {
            "The roots are well separated and well conditioned: each keeps"
        };
        text! { "{opening} about as many digits as the coefficients have right." }
    }

    fn noise_sentence(&self, noise: &Noise) -> Text {
        let under = match noise.float_name() {
            Some(name) => text! { "Under {name}" },
            None => text! { "Under a relative error of " [noise] },
        };
        if self.bands.is_empty() {
            return text! { (under) ", no real root can appear" (self.within()) "." };
        }
        // The band of a root at 0 leaves no doubt, however often the root is repeated.
        let doubtful = self
            .bands
            .iter()
            .map(|listed| &listed.band)
            .filter(|band| band.certain != Certain::One && !band.lower.sign().is_zero());
        match doubtful.max_by_key(|band| band.count.with_multiplicity) {
            Some(band) => text! { (under) ", " (lost_sign_clause(band)) "." },
            None => text! {
                (under) ", each root keeps a band of its own, and no other real root can appear"
                (self.within()) "."
            },
        }
    }
}

fn gap_sentence(left: usize, margin: Estimate) -> Text {
    if Digits::for_margin(margin).count <= FEW_DIGITS {
        return text! { "The roots are well separated: they stay apart " (demand(margin)) };
    }
    text! {
        [root_name(left)] " and " [root_name(left + 1)] " are sure to stay apart "
        (demand(margin))
    }
}

fn near_miss_sentence(x: &Real, margin: Estimate) -> Text {
    let x = Decimal::of(x, PLACE_DIGITS).unicode();
    text! { "The curve is sure to miss the axis near " [x] " " (demand(margin)) }
}

/// Ends a sentence with what it takes to stay under a margin.
fn demand(margin: Estimate) -> String {
    let digits = Digits::for_margin(margin);
    let fit = FloatFit::for_margin(margin);
    // The digits are both needed and enough. Which of the two matters depends on how many they are.
    let only = if fit == FloatFit::Both { "" } else { "only " };
    let floats = match fit {
        FloatFit::Both => ", so even f32 is enough".to_owned(),
        FloatFit::F32Borderline => ": f64 is enough, and f32 is at the very limit".to_owned(),
        FloatFit::F64Only => ": f64 is enough, and f32 is not".to_owned(),
        FloatFit::F64Borderline => ", and f64 is at the very limit".to_owned(),
        FloatFit::Neither if digits.count <= F64_DIGITS => ", and f64 falls just short".to_owned(),
        FloatFit::Neither => format!(", and f64 keeps {F64_DIGITS}"),
    };
    format!("{only}if the coefficients are right to {digits}{floats}.")
}

fn lost_sign_clause(band: &Band) -> Text {
    if band.is_point() {
        let x = Decimal::of(&band.lower, PLACE_DIGITS).unicode();
        return text! { "a repeated root can just appear at " [x] };
    }
    let ends = distinct_decimals([&band.lower, &band.upper], PLACE_DIGITS);
    let roots = notation::root_count(band.count);
    let outcome = match band.certain {
        Certain::None if band.count.distinct == 0 => "but some may appear",
        Certain::None => "but need not cross the axis at all",
        Certain::One | Certain::Some => "and at least one is certain",
    };
    text! {
        "the sign of " ["p"] " is lost from " [ends[0].unicode()] " to " [ends[1].unicode()]
        ": it has {roots} there, {outcome}"
    }
}
