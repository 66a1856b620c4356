//! The count in a region, worked by Sturm chains along its boundary.

use super::routh;
use super::verdict::write_verdict;
use crate::chain::Form;
use crate::notation::{self, Style, agreeing, counted};
use crate::number::{Rational, Sign};
use crate::polynomial::{Constant, Name, Polynomial};
use crate::real::{Interval, Point};
use crate::region::contour::{Contour, Edge, Parting, Passage};
use crate::region::{Census, Curve, Region};
use crate::report::document::{Document, math};
use crate::report::names::Names;
use crate::report::solution::{MOST_CHAIN_DIGITS, TooLong, chain_lines, table_of_signs};

/// Along a circle the chain has twice this degree, and is far past its limit on digits.
const HIGHEST_DEGREE: usize = 400;

pub enum Method {
    /// One for each bound.
    Curves(Vec<Parting>),
    Contour(Contour),
}

pub struct Working {
    pub polynomial: Polynomial,
    pub region: Region,
    pub method: Method,
    pub census: Census,
}

fn number(n: isize) -> String {
    notation::rational(&(n as i64).into(), Style::Fraction)
}

fn path(curve: &Curve) -> String {
    let text = |x: &Constant| notation::constant(x, Style::Fraction);
    let factor = |x: &Constant| match text(x) {
        _ if x.is_one() => String::new(),
        whole if x.integer_value().is_some() && x.sign() == Sign::Positive => whole,
        other => format!("({other})"),
    };
    let real = |x: &Constant| {
        if x.is_zero() {
            String::new()
        } else {
            format!("{} + ", text(x))
        }
    };
    match curve {
        Curve::Vertical(x) => format!("z = {}it", real(x)),
        Curve::Horizontal(y) if y.is_zero() => "z = −t".to_owned(),
        Curve::Horizontal(y) => format!("z = −t + {}i", factor(y)),
        Curve::Circle { centre, radius } => {
            let imaginary = if centre.im.is_zero() {
                String::new()
            } else {
                format!("{}i + ", factor(&centre.im))
            };
            format!(
                "z = {}{imaginary}{}(1 + it)/(1 − it)",
                real(&centre.re),
                factor(radius)
            )
        }
    }
}

/// Paths and regions are written in z, so any other name for the variable needs a word.
fn is_called_z(p: &Polynomial) -> bool {
    p.variable == Name::new('z', "")
}

fn equation(curve: &Curve) -> String {
    curve.sides().join(" = ")
}

/// The two parts, their chain, and its signs at both ends of each stretch.
fn write_passage<'a>(
    document: &mut Document,
    passage: &Passage,
    names: &Names,
    stretches: impl IntoIterator<Item = &'a Interval>,
) {
    let part = |p| notation::in_letter(&Name::new('t', ""), p);
    document.formulas([
        format!("A = {}", part(&passage.parts.re)),
        format!("B = {}", part(&passage.parts.im)),
    ]);
    if passage.chain.len() < 2 {
        return document.paragraph(
            "One part is 0 all along, so the chain is the other alone, and the index is 0.",
        );
    }
    let [first, second] = if passage.is_swapped {
        ["B", "A"]
    } else {
        ["A", "B"]
    };
    document.paragraph(format!(
        "The chain starts with ${first}$ and ${second}$, and goes on with minus each remainder."
    ));
    let form = if passage.chain.is_longer_than(Form::Exact, 600) {
        Form::Integer
    } else {
        Form::Exact
    };
    if form == Form::Integer {
        document.paragraph("Each member is scaled here to whole numbers.");
    }
    document.formulas(chain_lines(&passage.chain, form));
    let row = |x: &Point, side: Sign| {
        let beside = if x.finite().is_none() {
            ""
        } else if side == Sign::Positive {
            "just after "
        } else {
            "just before "
        };
        (
            format!("{beside}{}", math(names.point(x))),
            passage.chain.signs_beside(x, side),
        )
    };
    let rows = stretches.into_iter().flat_map(|stretch| {
        [
            row(stretch.lower.point(), Sign::Positive),
            row(stretch.upper.point(), Sign::Negative),
        ]
    });
    document.table(table_of_signs(&passage.chain, "t", rows));
}

fn write_parting(
    document: &mut Document,
    p: &Polynomial,
    curve: &Curve,
    Parting {
        passage,
        turns,
        split,
    }: &Parting,
) {
    let ([measure, value], [inside, on, outside], n) = (curve.sides(), split.0, p.degree());
    if *curve == Curve::Vertical(0.into()) {
        routh::write(document, p, outside, on);
    }
    document.heading(format!("Sturm’s chain along ${}$", equation(curve)));
    let cleared = if let Curve::Circle { .. } = curve {
        format!("(1 − it){}", notation::superscript(n))
    } else {
        String::new()
    };
    let put = if is_called_z(p) {
        "Put"
    } else {
        "Call the variable $z$, and put"
    };
    document.paragraph(format!(
        "{put} ${}$, so that ${measure} < {value}$ lies on the left as $t$ rises. Up to a positive factor, ${cleared}p(z) = A + iB$, where",
        path(curve)
    ));
    write_passage(
        document,
        passage,
        &Names::among(&[], 1, 't'),
        [&Interval::whole_line()],
    );
    let (quotient, index, minus) = if passage.is_swapped {
        ("A/B", *turns, "")
    } else {
        ("B/A", -turns, "minus ")
    };
    let at_infinity = n - passage.parts.re.degree().max(passage.parts.im.degree());
    let lost = (at_infinity > 0).then(|| {
        format!(" The degree has dropped by {at_infinity}, for the circle’s point at $t = ∞$.")
    });
    document.paragraph(format!(
        "The Cauchy index of ${quotient}$ is $V(−∞) − V(∞) = {}$. Each root on the left turns $A + iB$ half a turn \
         anticlockwise, and each on the right half a turn back. So left less right is {minus}the index, ${}$.",
        number(index),
        number(*turns)
    ));
    document.paragraph(format!(
        "Roots on the curve are real roots of the last member, which has {}.{} So of the {n} {}, {on} {} on the curve, {inside} {} ${measure} < {value}$, and {outside} {} ${measure} > {value}$.",
        if on == at_infinity { "none".to_owned() } else { format!("{}, with multiplicity", on - at_infinity) },
        lost.unwrap_or_default(),
        agreeing(n, "root", "roots"),
        agreeing(on, "lies", "lie"),
        agreeing(inside, "has", "have"),
        agreeing(outside, "has", "have"),
    ));
}

fn halves(count: isize) -> String {
    notation::rational(&Rational::ratio(count as i64, 2), Style::Fraction)
}

fn write_edge(document: &mut Document, edge: &Edge) {
    let mut ends: Vec<_> = edge
        .arcs
        .iter()
        .flat_map(|arc| arc.stretch.finite_ends())
        .cloned()
        .collect();
    ends.dedup();
    let names = Names::among(&ends, 10, 't');
    document.heading(format!("Along ${}$", equation(&edge.bound.curve)));
    let stretches: Vec<String> = edge
        .arcs
        .iter()
        .map(|arc| math(names.interval(&arc.stretch)))
        .collect();
    document.paragraph(format!(
        "Put ${}$, for $t$ in {}. Up to a positive factor, $p(z) = A + iB$, where",
        path(&edge.bound.curve),
        stretches.join(" and ")
    ));
    write_passage(
        document,
        &edge.passage,
        &names,
        edge.arcs.iter().map(|arc| &arc.stretch),
    );
    names
        .irrational()
        .for_each(|named| document.paragraph(math(named.rounded()) + "."));
    for (arc, stretch) in edge.arcs.iter().zip(stretches) {
        let ends = (arc.at_ends != 0).then(|| {
            format!(
                " Half the sign of $AB$ at its end, less that at its start, adds ${}$.",
                halves(arc.at_ends)
            )
        });
        let way = match edge.bound.side() {
            Sign::Negative => format!("That makes ${}$.", halves(edge.crossings(arc))),
            Sign::Positive => {
                format!(
                    "The boundary runs against $t$ here, so that makes ${}$.",
                    halves(edge.crossings(arc))
                )
            }
            Sign::Zero => "The region has no inside, so this does not count.".to_owned(),
        };
        let roots = (arc.roots > 0).then(|| {
            let manner = if arc.roots > 1 {
                ", with multiplicity"
            } else {
                ""
            };
            format!(
                " The last member has {} there{manner}, which $p$ has on the boundary.",
                counted(arc.roots, "root")
            )
        });
        document.paragraph(format!(
            "On {stretch}, $V$ changes by ${}$.{} {way}{}",
            number(-arc.index),
            ends.unwrap_or_default(),
            roots.unwrap_or_default()
        ));
    }
}

impl Working {
    pub fn new(polynomial: Polynomial, region: Region) -> Result<Self, TooLong> {
        if polynomial.degree() > HIGHEST_DEGREE {
            return Err(TooLong::Digits);
        }
        let method = match region.is_without_corners() {
            true => Method::Curves(
                region
                    .bounds
                    .iter()
                    .map(|bound| Parting::new(&polynomial, &bound.curve))
                    .collect::<Result<_, _>>()?,
            ),
            false => Method::Contour(Contour::new(&polynomial, &region)?),
        };
        let working = Self {
            census: polynomial.census(&region),
            polynomial,
            region,
            method,
        };
        let is_too_long = working.passages().iter().any(|(_, passage)| {
            passage
                .chain
                .is_longer_than(Form::Integer, MOST_CHAIN_DIGITS)
        });
        if is_too_long {
            Err(TooLong::Digits)
        } else {
            Ok(working)
        }
    }

    pub fn passages(&self) -> Vec<(&Curve, &Passage)> {
        match &self.method {
            Method::Curves(partings) => self
                .region
                .bounds
                .iter()
                .zip(partings)
                .map(|(bound, parting)| (&bound.curve, &parting.passage))
                .collect(),
            Method::Contour(contour) => contour
                .edges
                .iter()
                .map(|edge| (&edge.bound.curve, &edge.passage))
                .collect(),
        }
    }

    fn write_contour(&self, document: &mut Document, contour: &Contour) {
        let renaming = if is_called_z(&self.polynomial) {
            ""
        } else {
            "Call the variable $z$. "
        };
        document.paragraph(format!(
            "{renaming}As $z$ goes round the boundary with the region on its left, $p(z)$ turns once round $0$ for \
             each root inside, and so crosses the imaginary axis twice. Along each curve, a Sturm chain counts those \
             crossings."
        ));
        if let Some(reach) = &contour.frame {
            let reach = notation::constant(reach, Style::Fraction);
            document.paragraph(format!(
                "Every root has $|z| < {reach}$, so where the region is open we close it at that distance from an axis."
            ));
        }
        let aside = contour
            .set_aside
            .census(&self.region)
            .count()
            .with_multiplicity;
        if contour.set_aside.degree() > 0 {
            let placed = if contour.set_aside.degree() == 1 {
                format!(
                    "Its root is placed directly, and {}",
                    if aside == 1 {
                        "counts"
                    } else {
                        "does not count"
                    }
                )
            } else {
                format!(
                    "Its roots are placed directly, and {aside} of them {}",
                    agreeing(aside, "counts", "count")
                )
            };
            document.paragraph(format!(
                "The factor ${}$ is 0 at a corner, or where a circle’s path starts. {placed}. From here on, $p$ is what is left without it.",
                notation::polynomial(&contour.set_aside)
            ));
        }
        contour
            .edges
            .iter()
            .for_each(|edge| write_edge(document, edge));
        document.heading("Conclusion");
        let passed = contour.on_boundary(|bound| !bound.side().is_zero());
        let detours = if passed > 0 {
            format!(
                " Going round a root on the boundary takes one back, and there {} {passed}.",
                agreeing(passed, "is", "are")
            )
        } else {
            String::new()
        };
        let rest = if passed > 0 { "what is left" } else { "that" };
        document.paragraph(format!(
            "The crossings add up to ${}$.{detours} Half of {rest} is {}, the number of roots inside. With any that count on the boundary or were set aside, that makes {}, with multiplicity.",
            number(contour.crossings()), contour.inside(), contour.count(&self.region)
        ));
    }

    pub fn document(&self) -> Document {
        let mut document = Document::starting_with(notation::definition(&self.polynomial));
        match &self.method {
            Method::Contour(contour) => self.write_contour(&mut document, contour),
            Method::Curves(partings) => {
                let pairs = || self.region.bounds.iter().zip(partings);
                pairs().for_each(|(bound, parting)| {
                    write_parting(&mut document, &self.polynomial, &bound.curve, parting)
                });
                document.heading("Conclusion");
                if let [first, second] = pairs()
                    .map(|(bound, parting)| parting.split.count(bound.relation.complement()))
                    .collect::<Vec<_>>()[..]
                {
                    let n = self.polynomial.degree();
                    document.paragraph(format!(
                        "Taking away the roots that break either bound leaves ${n} − {first} − {second} = {}$.",
                        n - first - second
                    ));
                }
            }
        }
        write_verdict(&mut document, &self.census, &self.region);

        document
    }
}
