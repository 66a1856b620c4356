//! How many roots a region holds, and what that says of stability.

use crate::notation::{agreeing, counted};
use crate::region::{Census, Curve, Position, Region, Stability, System};
use crate::report::document::Document;
use crate::roots::Count;

/// "2 roots", or "1 distinct root (2 with multiplicity)".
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

pub fn count_sentence(census: &Census, region: &Region) -> String {
    let mut text = format!(
        "$p$ has {} with ${}$.",
        roots(census.count()),
        region.text()
    );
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
        text += &format!(
            " Of those, {subject} {} on the boundary.",
            agreeing(included.distinct, "lies", "lie")
        );
    }
    let left_out = census.count_at(Position {
        is_counted: false,
        is_on_boundary: true,
    });
    if left_out.distinct > 0 {
        text += &format!(
            " Not counted: {} on the boundary, where it is left out.",
            roots(left_out)
        );
    }
    text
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
    let sentence = "For stability, give the characteristic polynomial, or poles(…) of a transfer function: this \
                    counts a quotient’s zeros, not its poles.";
    (region.system == System::Quotient && region.critical_curve().is_some())
        .then(|| sentence.to_owned())
}

pub fn stability_sentence(census: &Census, region: &Region) -> Option<String> {
    if region.system == System::Quotient {
        return withheld_verdict(region);
    }
    if census.positions.is_empty() && region.stability_curve().is_some() {
        return Some(
            "There is no verdict on stability: $p$ is a constant, so it describes no system."
                .to_owned(),
        );
    }
    let is_axis = matches!(region.stability_curve()?, Curve::Vertical(_));
    let [curve, within, beyond] = if is_axis {
        ["the imaginary axis", "left of", "right of"]
    } else {
        ["the unit circle", "inside", "outside"]
    };
    if census.is_open() {
        return Some(format!(
            "Stability is left open: no eigenvalue is {beyond} {curve}, but one on it is repeated. The system is \
             marginally stable just if that has as many independent eigenvectors as its multiplicity."
        ));
    }
    let stability = census.stability()?;
    let why = match stability {
        Stability::Stable => format!("every root is {within} {curve}"),
        Stability::Marginal => format!("no root is {beyond} {curve}, and those on it are simple"),
        Stability::Unstable if census.beyond().distinct == 0 => {
            format!("a root on {curve} is repeated")
        }
        Stability::Unstable => {
            let Count {
                distinct,
                with_multiplicity: all,
            } = census.beyond();
            let manner = if all > distinct {
                ", counted with multiplicity"
            } else {
                ""
            };
            format!(
                "{} {} {beyond} {curve}{manner}",
                counted(all, "root"),
                agreeing(all, "is", "are")
            )
        }
    };
    Some(format!(
        "The system is {}: {why}.",
        stability_word(stability)
    ))
}

pub fn write_verdict(document: &mut Document, census: &Census, region: &Region) {
    document.paragraph(count_sentence(census, region));
    stability_sentence(census, region)
        .into_iter()
        .for_each(|sentence| document.paragraph(sentence));
}
