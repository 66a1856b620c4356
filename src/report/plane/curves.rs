//! The working for a region without corners, where each whole curve parts the roots.

use super::passage::{self, equation, integer, is_called_z, path};
use super::routh;
use crate::notation::{self, agreeing};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::region::contour::Parting;
use crate::region::{Curve, Region};
use crate::report::document::Document;
use crate::report::names::Names;
use crate::report::text::{Text, text};

/// Writes the working from one parting for each bound of the region.
pub fn write(document: &mut Document, p: &Polynomial, region: &Region, partings: &[Parting]) {
    let mut excluded = Vec::new();
    for (bound, parting) in region.bounds.iter().zip(partings) {
        write_parting(document, p, &bound.curve, parting);
        excluded.push(parting.split.count(bound.relation.complement()));
    }
    document.heading("Conclusion");
    if let [first, second] = excluded[..] {
        let n = p.degree();
        let rest = n - first - second;
        document.paragraph(text! {
            "Taking away the roots that break either bound leaves "
            ["{n} − {first} − {second} = {rest}"] "."
        });
    }
}

fn write_parting(document: &mut Document, p: &Polynomial, curve: &Curve, parting: &Parting) {
    if *curve == Curve::Vertical(0.into()) {
        let [_, on_axis, right] = parting.split.0;
        routh::write(document, p, right, on_axis);
    }
    document.heading(text! { "Sturm’s chain along " [equation(curve)] });
    document.paragraph(substitution(p, curve));
    passage::write(
        document,
        &parting.passage,
        &Names::default(),
        [&Interval::whole_line()],
    );
    document.paragraph(cauchy_index(parting));
    document.paragraph(counts(p, curve, parting));
}

fn substitution(p: &Polynomial, curve: &Curve) -> Text {
    let [measure, value] = curve.sides();
    let multiplier = if let Curve::Circle { .. } = curve {
        format!("(1 − it){}", notation::superscript(p.degree()))
    } else {
        String::new()
    };
    let put = if is_called_z(p) {
        text! { "Put " }
    } else {
        text! { "Call the variable " ["z"] ", and put " }
    };
    text! {
        (put) [path(curve)] ", so that " ["{measure} < {value}"] " lies on the left as " ["t"]
        " rises. Up to a positive factor, " ["{multiplier}p(z) = A + iB"] ", where"
    }
}

fn cauchy_index(parting: &Parting) -> Text {
    let is_swapped = parting.passage.is_swapped;
    let quotient = if is_swapped { "A/B" } else { "B/A" };
    let index = integer(if is_swapped {
        parting.turns
    } else {
        -parting.turns
    });
    let minus = if is_swapped { "" } else { "minus " };
    text! {
        "The Cauchy index of " [quotient] " is " ["V(−∞) − V(∞) = {index}"] ". Each root on the "
        "left turns " ["A + iB"] " half a turn anticlockwise, and each on the right half a turn "
        "back. So left less right is {minus}the index, " [integer(parting.turns)] "."
    }
}

/// Says how many roots lie on the curve, and how many on each side of it.
fn counts(p: &Polynomial, curve: &Curve, parting: &Parting) -> Text {
    let [measure, value] = curve.sides();
    let [inside, on, outside] = parting.split.0;
    let n = p.degree();
    let parts = &parting.passage.parts;
    let at_infinity = n - parts.re.degree().max(parts.im.degree());

    let mut sentences = text! { "Roots on the curve are real roots of the last member, " };
    match on - at_infinity {
        0 => sentences += "which has none.",
        real => sentences += format!("which has {real}, with multiplicity."),
    }
    if at_infinity > 0 {
        sentences += text! {
            " The degree has dropped by {at_infinity}, for the circle’s point at " ["t = ∞"] "."
        };
    }
    sentences += text! {
        " So of the {n} " (agreeing(n, "root", "roots")) ", "
        "{on} " (agreeing(on, "lies", "lie")) " on the curve, "
        "{inside} " (agreeing(inside, "has", "have")) " " ["{measure} < {value}"] ", and "
        "{outside} " (agreeing(outside, "has", "have")) " " ["{measure} > {value}"] "."
    };
    sentences
}
