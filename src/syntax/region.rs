//! Reading a region of the plane, and telling one from an interval.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::options::Options;
use super::point::parse_number;
use super::reader::read;
use super::text::lines::Stretch;
use super::text::normalise::normalise;
use crate::number::{Complex, Relation, Sign};
use crate::polynomial::{Constant, Name, Values};
use crate::region::{Bound, Curve, Region};

const MOST_BOUNDS: usize = 12;

/// A spelling comes before any that it starts with.
#[rustfmt::skip]
const RELATIONS: [(&str, Relation); 12] = [
    ("<=", Relation::AT_MOST), (">=", Relation::AT_LEAST), ("\\leq", Relation::AT_MOST), ("\\geq", Relation::AT_LEAST),
    ("\\le ", Relation::AT_MOST), ("\\ge ", Relation::AT_LEAST), ("\\lt", Relation::LESS), ("\\gt", Relation::GREATER),
    ("<", Relation::LESS), (">", Relation::GREATER), ("==", Relation::EQUAL), ("=", Relation::EQUAL),
];
const JOINTS: [(&str, ()); 7] =
    [("and", ()), ("&&", ()), ("&", ()), ("∧", ()), ("\\land", ()), ("\\wedge", ()), (";", ())];

/// The pieces of a text between any of these marks, and what each mark stands for.
fn split<'a, T: Copy>(mut text: Stretch<'a>, marks: &[(&str, T)]) -> (Vec<Stretch<'a>>, Vec<T>) {
    let (mut pieces, mut meanings) = (Vec::new(), Vec::new());
    let mark_at = |rest: &str| marks.iter().find(|(mark, _)| rest.starts_with(mark));
    while let Some((at, (mark, meaning))) =
        text.text.char_indices().find_map(|(at, _)| Some((at, mark_at(&text.text[at..])?)))
    {
        pieces.push(Stretch { text: &text.text[..at], ..text });
        meanings.push(*meaning);
        text = text.after(at + mark.len());
    }
    pieces.push(text);
    (pieces.into_iter().map(|piece| piece.trimmed(|c| c.is_whitespace() || c == '$')).collect(), meanings)
}

/// What is compared with a number.
enum Measure {
    Re,
    Im,
    Distance(Complex<Constant>),
}

fn part(text: &str) -> Option<Measure> {
    let name = text
        .trim_start_matches("\\operatorname")
        .trim_start_matches("\\mathrm")
        .trim_start_matches(['\\', '{'])
        .to_lowercase();
    let (measure, rest) = ["real", "re", "ℜ", "imag", "im", "ℑ"]
        .into_iter()
        .enumerate()
        .find_map(|(index, word)| Some((index, name.strip_prefix(word)?)))?;
    let argument = rest.trim_matches(['(', ')', '[', ']', '{', '}', ' ']);
    (argument.is_empty() || super::tokens::letters::single_name(argument).is_some()).then_some(if measure < 3 {
        Measure::Re
    } else {
        Measure::Im
    })
}

fn between_bars(text: &str) -> Option<&str> {
    let pairs =
        [("|", "|"), ("abs(", ")"), ("Abs(", ")"), ("Abs[", "]"), ("\\left|", "\\right|"), ("\\lvert", "\\rvert")];
    pairs.into_iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

fn is_unit(text: &str, at: usize) -> bool {
    let is_letter = |c: Option<char>| c.is_some_and(char::is_alphabetic);
    text[at..].starts_with(['i', 'I', 'j'])
        && !is_letter(text[..at].chars().next_back())
        && !is_letter(text[at + 1..].chars().next())
}

/// The point c in z − c. The imaginary unit is read as a parameter, and given the values 0 and 1.
fn centre(inside: &str) -> Option<Complex<Constant>> {
    let (unit, plain) =
        (Name::new('Q', ""), inside.char_indices().map(|(at, c)| if is_unit(inside, at) { 'Q' } else { c }));
    let values = |n: i64| Values::from([(unit.clone(), n.into())]);
    let reading = read(&plain.collect::<String>(), &Options { values: values(0), ..Options::default() }).ok()?;
    let [first, second] =
        [0, 1].map(|n| reading.bind(&values(n)).ok().filter(|p| p.degree() == 1 && p.coefficient(1).abs().is_one()));
    let [first, second] = [first?, second?].map(|p| -&(&p.coefficient(0) / &p.coefficient(1)));
    let is_linear = reading.family.parameters.len() < 2
        && (0..reading.family.parameters.len()).all(|index| reading.family.degree_in(index) < 2);
    is_linear.then(|| Complex { im: &second - &first, re: first })
}

fn measure(side: Stretch) -> Result<Option<Measure>, ParseError> {
    let Some(inside) = between_bars(side.text).filter(|inside| inside.contains(char::is_alphabetic)) else {
        return Ok(part(side.text));
    };
    centre(inside)
        .map(|centre| Some(Measure::Distance(centre)))
        .ok_or_else(|| Cause::Expected("a distance such as |z - 1 - 2i|").at(side.span()))
}

fn bound(sides: &[Stretch], relation: Relation) -> Result<Bound, ParseError> {
    let (measure, number, relation) = match [measure(sides[0])?, measure(sides[1])?] {
        [Some(measure), None] => (measure, sides[1], relation),
        [None, Some(measure)] => (measure, sides[0], relation.mirrored()),
        _ => {
            return Err(
                Cause::Expected("Re, Im or |z - c|, compared with a number,").at(sides[0].span().to(sides[1].span()))
            );
        }
    };
    let value = parse_number(number.text).map_err(|error| error.offset(number.start))?;
    let curve = match measure {
        Measure::Re => Curve::Vertical(value),
        Measure::Im => Curve::Horizontal(value),
        Measure::Distance(centre) if value.sign() == Sign::Positive => Curve::Circle { centre, radius: value },
        Measure::Distance(_) => return Err(Cause::Expected("a radius above 0").at(number.span())),
    };
    Ok(Bound { curve, relation })
}

fn bounds(text: &str) -> Result<Vec<Bound>, ParseError> {
    let mut bounds = Vec::new();
    for mut clause in split(Stretch { text, start: 0 }, &JOINTS).0 {
        if let Some(inner) = clause
            .text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .filter(|inner| inner.find(')') >= inner.find('(') && inner.contains('(') == inner.contains(')'))
        {
            clause = Stretch { text: inner, start: clause.start + 1 };
        }
        let (sides, relations) = split(clause, &RELATIONS);
        if relations.is_empty() || bounds.len() + relations.len() > MOST_BOUNDS {
            return Err(Cause::Expected("up to 12 bounds such as Re < 0 or |z| <= 1, joined by and,").at(clause.span()));
        }
        for (sides, relation) in sides.windows(2).zip(relations) {
            bounds.push(bound(sides, relation)?);
        }
    }
    Ok(bounds)
}

impl FromStr for Region {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        if text.len() > super::limits::INPUT_BYTES {
            return Err(Cause::TooLong.at(Span::default()));
        }
        let plain = normalise(text)?;
        bounds(&plain.text).map(Self::new).map_err(|error| error.mapped(|span| plain.original(span)))
    }
}

/// Where roots are asked for.
#[cfg(feature = "app")]
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Line(crate::real::Interval),
    Plane(Region),
}

#[cfg(feature = "app")]
impl Place {
    /// The count here, for each value of the only parameter.
    pub fn pieces(
        &self,
        family: &crate::polynomial::Family,
    ) -> Result<Vec<crate::parameters::Piece>, crate::parameters::TooHard> {
        match self {
            Self::Line(interval) => family.pieces(interval),
            Self::Plane(region) => family.pieces_in(region),
        }
    }
}

/// It is a region if it speaks of Re, Im or i, or of the distance of z, s, w or λ. `|x| < 1` is an interval.
#[cfg(feature = "app")]
pub fn parse_place(text: &str) -> Result<Place, ParseError> {
    let mut words = text.split(|c: char| !c.is_alphabetic());
    let has_bars = ["|", "abs", "Abs", "vert"].iter().any(|bar| text.contains(bar));
    let is_complex =
        |word: &str| part(word).is_some() || has_bars && ["z", "s", "w", "λ", "lambda", "i", "I", "j"].contains(&word);
    if words.any(is_complex) { text.parse().map(Place::Plane) } else { text.parse().map(Place::Line) }
}
