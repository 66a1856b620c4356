//! How many roots a region holds, and what that says of stability.

use crate::notation::{agreeing, counted};
use crate::region::{Census, Curve, Position, Region, Stability, System};
use crate::report::document::Document;
use crate::report::text::{Text, text};
use crate::roots::Count;

/// Writes a phrase such as "2 roots", or "1 distinct root (2 with multiplicity)".
pub fn roots(count: Count) -> String {
    if count.distinct == count.with_multiplicity {
        return counted(count.distinct, "root");
    }
    format!(
        "{} ({} with multiplicity)",
        counted(count.distinct, "distinct root"),
        count.with_multiplicity
    )
}

/// Says how many roots the region holds, and how many lie on its boundary.
pub fn count_sentence(census: &Census, region: &Region) -> Text {
    let mut sentence = text! { ["p"] " has " (roots(census.count())) " with " [region.text()] "." };
    let included = census.count_at(Position {
        is_counted: true,
        is_on_boundary: true,
    });
    if included.distinct > 0 {
        let is_repeated = included.with_multiplicity > included.distinct;
        let subject = if is_repeated {
            roots(included)
        } else {
            included.distinct.to_string()
        };
        sentence += format!(
            " Of those, {subject} {} on the boundary.",
            agreeing(included.distinct, "lies", "lie")
        );
    }
    let left_out = census.count_at(Position {
        is_counted: false,
        is_on_boundary: true,
    });
    if left_out.distinct > 0 {
        sentence += format!(
            " Not counted: {} on the boundary, where it is left out.",
            roots(left_out)
        );
    }
    sentence
}

pub fn stability_word(stability: Stability) -> &'static str {
    match stability {
        Stability::Stable => "stable",
        Stability::Marginal => "marginally stable",
        Stability::Unstable => "unstable",
    }
}

/// Says why a quotient gets no verdict, if the region is one that would give a verdict.
pub fn withheld_verdict(region: &Region) -> Option<Text> {
    if region.system != System::Quotient || region.critical_curve().is_none() {
        return None;
    }
    Some(text! {
        "For stability, give the characteristic polynomial, or poles(…) of a transfer function: "
        "this counts a quotient’s zeros, not its poles."
    })
}

/// The words for the curve that parts stable roots from unstable ones, and for its two sides.
struct CurveWords {
    curve: &'static str,
    within: &'static str,
    beyond: &'static str,
}

impl CurveWords {
    fn of(curve: &Curve) -> Self {
        if let Curve::Vertical(_) = curve {
            Self {
                curve: "the imaginary axis",
                within: "left of",
                beyond: "right of",
            }
        } else {
            Self {
                curve: "the unit circle",
                within: "inside",
                beyond: "outside",
            }
        }
    }
}

/// Gives the verdict on stability with its reason, if the region is one that decides stability.
pub fn stability_sentence(census: &Census, region: &Region) -> Option<Text> {
    if region.system == System::Quotient {
        return withheld_verdict(region);
    }
    let CurveWords {
        curve,
        within,
        beyond,
    } = CurveWords::of(region.stability_curve()?);
    if census.positions.is_empty() {
        return Some(text! {
            "There is no verdict on stability: " ["p"] " is a constant, so it describes no system."
        });
    }
    if census.is_open() {
        return Some(text! {
            "Stability is left open: no eigenvalue is {beyond} {curve}, but one on it is repeated. "
            "The system is marginally stable just if that has as many independent eigenvectors as "
            "its multiplicity."
        });
    }
    let stability = census.stability()?;
    let unstable = census.beyond();
    let why = match stability {
        Stability::Stable => format!("every root is {within} {curve}"),
        Stability::Marginal => format!("no root is {beyond} {curve}, and those on it are simple"),
        Stability::Unstable if unstable.distinct == 0 => format!("a root on {curve} is repeated"),
        Stability::Unstable => {
            let all = unstable.with_multiplicity;
            let are = agreeing(all, "is", "are");
            let mut why = format!("{} {are} {beyond} {curve}", counted(all, "root"));
            if all > unstable.distinct {
                why += ", counted with multiplicity";
            }
            why
        }
    };
    Some(text! { "The system is " (stability_word(stability)) ": {why}." })
}

pub fn write_verdict(document: &mut Document, census: &Census, region: &Region) {
    document.paragraph(count_sentence(census, region));
    if let Some(sentence) = stability_sentence(census, region) {
        document.paragraph(sentence);
    }
}
