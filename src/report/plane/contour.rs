//! The working for a region with corners, edge by edge round its boundary.

use super::passage::{self, equation, integer, is_called_z, path};
use crate::notation::{self, Style, agreeing, counted};
use crate::number::{Rational, Sign};
use crate::polynomial::Polynomial;
use crate::real::Real;
use crate::region::Region;
use crate::region::contour::{Arc, Contour, Edge};
use crate::report::document::Document;
use crate::report::names::Names;
use crate::report::text::{Text, math, text};

pub fn write(document: &mut Document, p: &Polynomial, region: &Region, contour: &Contour) {
    let mut introduction = Text::default();
    if !is_called_z(p) {
        introduction += text! { "Call the variable " ["z"] ". " };
    }
    introduction += text! {
        "As " ["z"] " goes round the boundary with the region on its left, " ["p(z)"] " turns "
        "once round " ["0"] " for each root inside, and so crosses the imaginary axis twice. Along "
        "each curve, a Sturm chain counts those crossings."
    };
    document.paragraph(introduction);
    if let Some(reach) = &contour.frame {
        let reach = notation::constant(reach, Style::Fraction);
        document.paragraph(text! {
            "Every root has " ["|z| < {reach}"] ", so where the region is open we close it at that "
            "distance from an axis."
        });
    }
    if contour.set_aside.degree() > 0 {
        document.paragraph(explain_set_aside(&contour.set_aside, region));
    }
    for edge in &contour.edges {
        write_edge(document, edge);
    }
    document.heading("Conclusion");
    document.paragraph(conclusion(contour, region));
}

fn explain_set_aside(factor: &Polynomial, region: &Region) -> Text {
    let count = factor.census(region).count().with_multiplicity;
    let placed = if factor.degree() > 1 {
        let verb = agreeing(count, "counts", "count");
        format!("Its roots are placed directly, and {count} of them {verb}")
    } else if count == 1 {
        "Its root is placed directly, and counts".to_owned()
    } else {
        "Its root is placed directly, and does not count".to_owned()
    };
    text! {
        "The factor " [notation::polynomial(factor)] " is 0 at a corner, or where a circle’s path "
        "starts. {placed}. From here on, " ["p"] " is what is left without it."
    }
}

fn write_edge(document: &mut Document, edge: &Edge) {
    let stretches = edge.arcs.iter().map(|arc| &arc.stretch);
    let mut ends: Vec<Real> = stretches
        .clone()
        .flat_map(|stretch| stretch.finite_ends())
        .cloned()
        .collect();
    ends.dedup();
    let names = Names::among(&ends, 10, 't');
    let listed = stretches
        .clone()
        .map(|stretch| math(names.interval(stretch)));
    document.heading(text! { "Along " [equation(&edge.bound.curve)] });
    document.paragraph(text! {
        "Put " [path(&edge.bound.curve)] ", for " ["t"] " in " (Text::join(listed, " and "))
        ". Up to a positive factor, " ["p(z) = A + iB"] ", where"
    });
    passage::write(document, &edge.passage, &names, stretches);
    for named in names.irrational() {
        document.paragraph(text! { [named.rounded()] "." });
    }
    for arc in &edge.arcs {
        document.paragraph(explain_arc(edge, arc, &names));
    }
}

fn halves(count: isize) -> String {
    notation::rational(&Rational::ratio(count as i64, 2), Style::Fraction)
}

fn explain_arc(edge: &Edge, arc: &Arc, names: &Names) -> Text {
    let mut sentences = text! {
        "On " [names.interval(&arc.stretch)] ", " ["V"] " changes by " [integer(-arc.index)] "."
    };
    if arc.at_ends != 0 {
        sentences += text! {
            " Half the sign of " ["AB"] " at its end, less that at its start, adds "
            [halves(arc.at_ends)] "."
        };
    }
    let crossings = halves(edge.crossings(arc));
    sentences += match edge.bound.side() {
        Sign::Negative => text! { " That makes " [crossings] "." },
        Sign::Positive => {
            text! { " The boundary runs against " ["t"] " here, so that makes " [crossings] "." }
        }
        Sign::Zero => text! { " The region has no inside, so this does not count." },
    };
    if arc.roots > 0 {
        let roots = counted(arc.roots, "root");
        let manner = if arc.roots > 1 {
            ", with multiplicity"
        } else {
            ""
        };
        sentences += text! {
            " The last member has {roots} there{manner}, which " ["p"] " has on the boundary."
        };
    }
    sentences
}

fn conclusion(contour: &Contour, region: &Region) -> Text {
    let mut sentences = text! { "The crossings add up to " [integer(contour.crossings())] "." };
    let passed = contour.on_boundary(|bound| !bound.side().is_zero());
    if passed > 0 {
        let are = agreeing(passed, "is", "are");
        sentences += text! {
            " Going round a root on the boundary takes one back, and there {are} {passed}."
        };
    }
    let rest = if passed > 0 { "what is left" } else { "that" };
    let inside = contour.inside();
    let total = contour.count(region);
    sentences += text! {
        " Half of {rest} is {inside}, the number of roots inside. With any that count on the "
        "boundary or were set aside, that makes {total}, with multiplicity."
    };
    sentences
}
