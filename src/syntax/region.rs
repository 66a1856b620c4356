//! Reading a region of the plane.

use std::str::FromStr;

use super::error::{Cause, ParseError};
use super::options::Options;
use super::point::number_with;
use super::reader::read;
use super::scope::Scope;
use super::span::Span;
use super::text::lines::Stretch;
use super::text::normalise::normalise;
use crate::number::{Complex, Relation, Sign};
use crate::polynomial::{Constant, Name, Values};
use crate::region::{Bound, Curve, Region};

const MOST_BOUNDS: usize = 12;

/// A spelling comes before any that it starts with.
#[rustfmt::skip]
const RELATIONS: [(&str, Relation); 12] = [
    ("<=", Relation::AT_MOST), (">=", Relation::AT_LEAST), ("\\leq", Relation::AT_MOST),
    ("\\geq", Relation::AT_LEAST), ("\\le ", Relation::AT_MOST), ("\\ge ", Relation::AT_LEAST),
    ("\\lt", Relation::LESS), ("\\gt", Relation::GREATER), ("<", Relation::LESS),
    (">", Relation::GREATER), ("==", Relation::EQUAL), ("=", Relation::EQUAL),
];
const CONJUNCTIONS: [&str; 7] = ["and", "&&", "&", "∧", "\\land", "\\wedge", ";"];

/// A text that was cut at some marks.
struct Split<'a> {
    pieces: Vec<Stretch<'a>>,
    /// For each cut, this has the index of the mark that stood there.
    marks: Vec<usize>,
}

fn split<'a>(whole: Stretch<'a>, spellings: &[&str]) -> Split<'a> {
    let piece = |start: usize, end: usize| {
        let stretch = Stretch {
            text: &whole.text[start..end],
            start: whole.start + start,
        };
        stretch.trimmed(|c| c.is_whitespace() || c == '$')
    };
    let mut pieces = Vec::new();
    let mut marks = Vec::new();
    let mut start = 0;
    for (at, _) in whole.text.char_indices() {
        if at < start {
            continue;
        }
        let rest = &whole.text[at..];
        if let Some(mark) = spellings.iter().position(|mark| rest.starts_with(mark)) {
            pieces.push(piece(start, at));
            marks.push(mark);
            start = at + spellings[mark].len();
        }
    }
    pieces.push(piece(start, whole.text.len()));
    Split { pieces, marks }
}

/// What is compared with a number.
enum Measure {
    Re,
    Im,
    Distance(Complex<Constant>),
}

/// A measure, with the letter that it is taken of, if one is written.
struct Measured {
    measure: Measure,
    letter: Option<Name>,
}

fn real_or_imaginary_part(text: &str) -> Option<Measured> {
    let name = text
        .trim_start_matches("\\operatorname")
        .trim_start_matches("\\mathrm")
        .trim_start_matches(['\\', '{']);
    let starts_with = |word: &&str| {
        name.get(..word.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    let (measure, word) = match ["real", "re", "ℜ"].into_iter().find(starts_with) {
        Some(word) => (Measure::Re, word),
        None => (
            Measure::Im,
            ["imag", "im", "ℑ"].into_iter().find(starts_with)?,
        ),
    };
    let argument = name[word.len()..].trim_matches(['(', ')', '[', ']', '{', '}', ' ']);
    let letter = if argument.is_empty() {
        None
    } else {
        Some(super::tokens::names::single_name(argument)?)
    };
    Some(Measured { measure, letter })
}

fn between_bars(text: &str) -> Option<&str> {
    let pairs = [
        ("|", "|"),
        ("abs(", ")"),
        ("Abs(", ")"),
        ("Abs[", "]"),
        ("\\left|", "\\right|"),
        ("\\lvert", "\\rvert"),
    ];
    pairs
        .into_iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

fn is_imaginary_unit(text: &str, at: usize) -> bool {
    let is_letter = |c: Option<char>| c.is_some_and(char::is_alphabetic);
    text[at..].starts_with(['i', 'I', 'j'])
        && !is_letter(text[..at].chars().next_back())
        && !is_letter(text[at + 1..].chars().next())
}

/// The point c in z − c. The imaginary unit is read as a parameter, and given the values 0 and 1.
fn centre(inside: &str, known: &Values) -> Option<Measured> {
    let unit = Name::new('Q', "");
    let plain: String = inside
        .char_indices()
        .map(|(at, c)| {
            if is_imaginary_unit(inside, at) {
                'Q'
            } else {
                c
            }
        })
        .collect();
    let values = |n: i64| {
        let mut values = known.clone();
        values.insert(unit.clone(), n.into());
        values
    };
    let options = Options {
        values: values(0),
        ..Options::default()
    };
    let reading = read(&plain, &options).ok()?;
    let root_with_unit = |n: i64| {
        let p = reading.bind(&values(n)).ok()?;
        if p.degree() != 1 || !p.coefficient(1).abs().is_one() {
            return None;
        }
        Some(-&(&p.coefficient(0) / &p.coefficient(1)))
    };
    let first = root_with_unit(0)?;
    let second = root_with_unit(1)?;
    let family = &reading.family;
    if let Some(index) = family.parameters.iter().position(|name| *name == unit)
        && family.degree_in(index) >= 2
    {
        return None;
    }
    let measure = Measure::Distance(Complex {
        im: &second - &first,
        re: first,
    });
    Some(Measured {
        measure,
        letter: Some(family.variable.clone()),
    })
}

fn measure(side: Stretch, scope: &Scope) -> Result<Option<Measure>, ParseError> {
    let measured = match between_bars(side.text) {
        Some(inside) if inside.contains(char::is_alphabetic) => {
            let malformed = || Cause::Expected("a distance such as |z - 1 - 2i|").at(side.span());
            Some(centre(inside, &scope.values).ok_or_else(malformed)?)
        }
        _ => real_or_imaginary_part(side.text),
    };
    let Some(Measured { measure, letter }) = measured else {
        return Ok(None);
    };
    // Any point of the plane may be called z, as it is in every answer.
    let is_generic =
        |letter: &Name| *letter == Name::new('z', "") && !scope.parameters.contains(letter);
    if let Some(letter) = letter
        && !is_generic(&letter)
    {
        scope.check(&letter, side.span())?;
    }
    Ok(Some(measure))
}

fn bound(sides: &[Stretch], relation: Relation, scope: &Scope) -> Result<Bound, ParseError> {
    let (measure, number, relation) = match [measure(sides[0], scope)?, measure(sides[1], scope)?] {
        [Some(measure), None] => (measure, sides[1], relation),
        [None, Some(measure)] => (measure, sides[0], relation.mirrored()),
        _ => {
            return Err(
                Cause::Expected("Re, Im or |z - c|, compared with a number,")
                    .at(sides[0].span().to(sides[1].span())),
            );
        }
    };
    let value =
        number_with(number.text, &scope.values).map_err(|error| error.offset(number.start))?;
    let curve = match measure {
        Measure::Re => Curve::Vertical(value),
        Measure::Im => Curve::Horizontal(value),
        Measure::Distance(centre) if value.sign() == Sign::Positive => Curve::Circle {
            centre,
            radius: value,
        },
        Measure::Distance(_) => return Err(Cause::Expected("a radius above 0").at(number.span())),
    };
    Ok(Bound { curve, relation })
}

/// The clause without the round brackets around it, if it has any.
fn without_brackets(clause: Stretch) -> Stretch {
    if let Some(rest) = clause.text.strip_prefix('(')
        && let Some(inner) = rest.strip_suffix(')')
        && inner.find(')') >= inner.find('(')
        && inner.contains('(') == inner.contains(')')
    {
        return Stretch {
            text: inner,
            start: clause.start + 1,
        };
    }
    clause
}

fn bounds(text: &str, scope: &Scope) -> Result<Vec<Bound>, ParseError> {
    let mut bounds = Vec::new();
    let spellings = RELATIONS.map(|(spelling, _)| spelling);
    for clause in split(Stretch { text, start: 0 }, &CONJUNCTIONS).pieces {
        let clause = without_brackets(clause);
        let Split {
            pieces: sides,
            marks: relations,
        } = split(clause, &spellings);
        if relations.is_empty() || bounds.len() + relations.len() > MOST_BOUNDS {
            return Err(Cause::Expected(
                "up to 12 bounds such as Re < 0 or |z| <= 1, joined by and,",
            )
            .at(clause.span()));
        }
        for (sides, index) in sides.windows(2).zip(relations) {
            let (_, relation) = RELATIONS[index];
            bounds.push(bound(sides, relation, scope)?);
        }
    }
    Ok(bounds)
}

pub fn parse(text: &str, scope: &Scope) -> Result<Region, ParseError> {
    if text.len() > super::limits::INPUT_BYTES {
        return Err(Cause::TooLong.at(Span::default()));
    }
    let plain = normalise(text)?;
    bounds(&plain.text, scope)
        .map(Region::new)
        .map_err(|error| error.mapped(|span| plain.original(span)))
}

impl FromStr for Region {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, &Scope::default())
    }
}

/// It is a region if it speaks of Re, Im or i, or of the distance of z, s, w or λ. `|x| < 1` is an
/// interval.
#[cfg(feature = "app")]
pub fn is_region(text: &str) -> bool {
    let has_bars = ["|", "abs", "Abs", "vert"]
        .iter()
        .any(|bar| text.contains(bar));
    let is_complex = |word: &str| {
        real_or_imaginary_part(word).is_some()
            || has_bars && ["z", "s", "w", "λ", "lambda", "i", "I", "j"].contains(&word)
    };
    text.split(|c: char| !c.is_alphabetic()).any(is_complex)
}
