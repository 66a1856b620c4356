//! How many roots a region holds, and what that says of stability.

use crate::notation::counted;
use crate::region::{Census, Curve, Region, Stability};
use crate::report::document::Document;

pub fn count_sentence(census: &Census, region: &Region) -> String {
    let count = census.count();
    let roots = match count.with_multiplicity {
        all if all == count.distinct => counted(all, "root"),
        all => format!("{} ({all} with multiplicity)", counted(count.distinct, "distinct root")),
    };
    let included = census.positions.iter().filter(|position| position.is_on_boundary && position.is_counted).count();
    let left_out = census.on_boundary() - included;
    let lie = |count: usize| if count == 1 { "lies" } else { "lie" };
    let included = (included > 0).then(|| format!(" Of those, {included} {} on the boundary.", lie(included)));
    let left_out = (left_out > 0)
        .then(|| format!(" Not counted: {} on the boundary, where it is left out.", counted(left_out, "root")));
    format!("$p$ has {roots} with ${}$.{}{}", region.text(), included.unwrap_or_default(), left_out.unwrap_or_default())
}

pub fn stability_word(stability: Stability) -> &'static str {
    match stability {
        Stability::Stable => "stable",
        Stability::Marginal => "marginally stable",
        Stability::Unstable => "unstable",
    }
}

/// What stands in place of a verdict for a quotient.
pub fn withheld_verdict(region: &Region) -> Option<String> {
    let sentence = "For stability, give the characteristic polynomial: this counts a quotient’s zeros, not its poles.";
    region.critical_curve().filter(|_| region.is_for_quotient).map(|_| sentence.to_owned())
}

pub fn stability_sentence(census: &Census, region: &Region) -> Option<String> {
    if region.is_for_quotient {
        return withheld_verdict(region);
    }
    let (stability, is_axis) = (census.stability()?, matches!(region.stability_curve()?, Curve::Vertical(_)));
    let [curve, within, beyond] =
        if is_axis { ["the imaginary axis", "left of", "right of"] } else { ["the unit circle", "inside", "outside"] };
    let why = match stability {
        Stability::Stable => format!("every root is {within} {curve}"),
        Stability::Marginal => format!("no root is {beyond} {curve}, and those on it are simple"),
        Stability::Unstable if census.beyond == 0 => format!("a root on {curve} is repeated"),
        Stability::Unstable => format!(
            "{} {} {beyond} {curve}",
            counted(census.beyond, "root"),
            if census.beyond == 1 { "is" } else { "are" }
        ),
    };
    Some(format!("The system is {}: {why}.", stability_word(stability)))
}

pub fn write_verdict(document: &mut Document, census: &Census, region: &Region) {
    document.paragraph(count_sentence(census, region));
    stability_sentence(census, region).into_iter().for_each(|sentence| document.paragraph(sentence));
}
