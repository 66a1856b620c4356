//! Reading a region of the plane.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::options::Options;
use super::place::Scope;
use super::point::number_with;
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
const JOINTS: [(&str, ()); 7] = [
    ("and", ()),
    ("&&", ()),
    ("&", ()),
    ("∧", ()),
    ("\\land", ()),
    ("\\wedge", ()),
    (";", ()),
];

/// The pieces of a text between any of these marks, and what each mark stands for.
fn split<'a, T: Copy>(mut text: Stretch<'a>, marks: &[(&str, T)]) -> (Vec<Stretch<'a>>, Vec<T>) {
    let (mut pieces, mut meanings) = (Vec::new(), Vec::new());
    let mark_at = |rest: &str| marks.iter().find(|(mark, _)| rest.starts_with(mark));
    while let Some((at, (mark, meaning))) = text
        .text
        .char_indices()
        .find_map(|(at, _)| Some((at, mark_at(&text.text[at..])?)))
    {
        pieces.push(Stretch {
            text: &text.text[..at],
            ..text
        });
        meanings.push(*meaning);
        text = text.after(at + mark.len());
    }
    pieces.push(text);
    (
        pieces
            .into_iter()
            .map(|piece| piece.trimmed(|c| c.is_whitespace() || c == '$'))
            .collect(),
        meanings,
    )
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

fn part(text: &str) -> Option<Measured> {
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
        Some(super::tokens::letters::single_name(argument)?)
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

fn is_unit(text: &str, at: usize) -> bool {
    let is_letter = |c: Option<char>| c.is_some_and(char::is_alphabetic);
    text[at..].starts_with(['i', 'I', 'j'])
        && !is_letter(text[..at].chars().next_back())
        && !is_letter(text[at + 1..].chars().next())
}

/// The point c in z − c. The imaginary unit is read as a parameter, and given the values 0 and 1.
fn centre(inside: &str, known: &Values) -> Option<Measured> {
    let (unit, plain) = (
        Name::new('Q', ""),
        inside
            .char_indices()
            .map(|(at, c)| if is_unit(inside, at) { 'Q' } else { c }),
    );
    let values = |n: i64| {
        known
            .clone()
            .into_iter()
            .chain([(unit.clone(), n.into())])
            .collect::<Values>()
    };
    let reading = read(
        &plain.collect::<String>(),
        &Options {
            values: values(0),
            ..Options::default()
        },
    )
    .ok()?;
    let [first, second] = [0, 1].map(|n| {
        reading
            .bind(&values(n))
            .ok()
            .filter(|p| p.degree() == 1 && p.coefficient(1).abs().is_one())
    });
    let [first, second] = [first?, second?].map(|p| -&(&p.coefficient(0) / &p.coefficient(1)));
    let family = &reading.family;
    let unit_degree = family
        .parameters
        .iter()
        .position(|name| *name == unit)
        .map_or(0, |index| family.degree_in(index));
    let measure = Measure::Distance(Complex {
        im: &second - &first,
        re: first,
    });
    (unit_degree < 2).then(|| Measured {
        measure,
        letter: Some(family.variable.clone()),
    })
}

fn measure(side: Stretch, scope: &Scope) -> Result<Option<Measure>, ParseError> {
    let measured = match between_bars(side.text)
        .filter(|inside| inside.contains(char::is_alphabetic))
    {
        Some(inside) => {
            let malformed = || Cause::Expected("a distance such as |z - 1 - 2i|").at(side.span());
            Some(centre(inside, &scope.values).ok_or_else(malformed)?)
        }
        None => part(side.text),
    };
    let Some(Measured { measure, letter }) = measured else {
        return Ok(None);
    };
    // Any point of the plane may be called z, as it is in every answer.
    let is_generic =
        |letter: &Name| *letter == Name::new('z', "") && !scope.parameters.contains(letter);
    if let Some(letter) = letter.filter(|letter| !is_generic(letter)) {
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

fn bounds(text: &str, scope: &Scope) -> Result<Vec<Bound>, ParseError> {
    let mut bounds = Vec::new();
    for mut clause in split(Stretch { text, start: 0 }, &JOINTS).0 {
        if let Some(inner) = clause
            .text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .filter(|inner| {
                inner.find(')') >= inner.find('(') && inner.contains('(') == inner.contains(')')
            })
        {
            clause = Stretch {
                text: inner,
                start: clause.start + 1,
            };
        }
        let (sides, relations) = split(clause, &RELATIONS);
        if relations.is_empty() || bounds.len() + relations.len() > MOST_BOUNDS {
            return Err(Cause::Expected(
                "up to 12 bounds such as Re < 0 or |z| <= 1, joined by and,",
            )
            .at(clause.span()));
        }
        for (sides, relation) in sides.windows(2).zip(relations) {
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
        part(word).is_some()
            || has_bars && ["z", "s", "w", "λ", "lambda", "i", "I", "j"].contains(&word)
    };
    text.split(|c: char| !c.is_alphabetic()).any(is_complex)
}
