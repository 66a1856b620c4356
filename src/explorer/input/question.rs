//! What the explorer can ask for, at a prompt or as the argument of a command, and how answers are
//! read.

use crate::certainty::Noise;
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::explorer::screen::text::capitalised;
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::scene::{Ends, Pinned};
use crate::number::{Rational, Wide};
use crate::polynomial::{Constant, Name};
use crate::real::{Interval, Point, Real};
use crate::region::Region;
use crate::syntax::{self, ParseError, Place};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    Position,
    Interval,
    View,
    Width,
    Tolerance,
    Noise,
    Value,
    Caption,
    File(Paper),
    LessonFile,
    LessonCopy,
    StepNumber,
    NewPlace,
}

/// An answer that had to be worked out.
#[derive(Clone)]
pub enum Answer {
    Position(Same<Point>),
    Interval(Pinned),
    Region(Same<Region>),
    View(View),
    Width(Wide),
    Tolerance(Option<Rational>),
    Noise(Option<Noise>),
    /// Without a name, it is for the slider that the keys move.
    Value(Option<Name>, Constant),
}

pub fn refusal_text(error: &ParseError) -> String {
    match error.fix() {
        Some(fix) => format!("Not accepted: {error}. {}.", capitalised(&fix)),
        None => format!("Not accepted: {error}."),
    }
}

impl From<Interval> for Pinned {
    fn from(Interval { lower, upper }: Interval) -> Self {
        let ends = Ends {
            includes_lower: lower.is_closed(),
            includes_upper: upper.is_closed(),
        };
        Self {
            points: [lower, upper].map(|end| Same::new(end.point().clone())),
            ends,
        }
    }
}

impl From<Place> for Answer {
    fn from(place: Place) -> Self {
        match place {
            Place::Line(interval) => Self::Interval(interval.into()),
            Place::Plane(region) => Self::Region(Same::new(region)),
        }
    }
}

fn read_finite(text: &str) -> Result<Constant, String> {
    let point = syntax::parse_point(text).map_err(|error| refusal_text(&error))?;
    point
        .finite()
        .and_then(Real::written)
        .ok_or_else(|| "The number must be finite.".to_owned())
}

/// Takes the brackets off a list such as `[0, 1)`, but not off `(1) (2)`.
fn without_brackets(text: &str) -> &str {
    if let Some(rest) = text.strip_prefix(['[', '('])
        && let Some(inside) = rest.strip_suffix([']', ')'])
        && inside.contains(',')
    {
        return inside;
    }
    text
}

fn read_view(text: &str) -> Result<View, String> {
    let inside = without_brackets(text);
    let parts: Vec<&str> = if inside.contains(',') {
        syntax::split_list(inside)
    } else {
        inside.split_whitespace().collect()
    };
    let [from, to] = parts[..] else {
        return Err("Give the two ends, as in -1 1.".to_owned());
    };
    let from = read_finite(from)?;
    let to = read_finite(to)?;
    View::between_constants(&from, &to).ok_or_else(|| "The left end must come first.".to_owned())
}

impl Question {
    /// `name` is that of the variable, or of the active parameter.
    pub fn label(self, name: &str) -> String {
        let label = match self {
            Self::Position => return format!("Go to {name} ="),
            Self::Value => return format!("{name} ="),
            Self::Interval => "Count in:",
            Self::View => "View from, to:",
            Self::Width => "Width of the view:",
            Self::Tolerance => "Tolerance ε =",
            Self::Noise => "Noise E =",
            Self::Caption => "Caption:",
            Self::File(_) => "Write to file:",
            Self::LessonCopy => "Save the lesson as:",
            Self::StepNumber => "Go to step:",
            Self::NewPlace => "Make it step:",
            Self::LessonFile => "Lesson file:",
        };
        label.to_owned()
    }

    pub fn is_about_a_file(self) -> bool {
        matches!(self, Self::File(_) | Self::LessonFile | Self::LessonCopy)
    }

    pub fn advice(self) -> &'static str {
        match self {
            Self::Position => "Any exact number, such as 1/3, -2.5e-3, sqrt(2), pi/4 or inf.",
            Self::Interval => {
                "An interval such as (0, 2] or x > 0, or a region such as Re < 0 or |z| <= 1."
            }
            Self::View => "The two ends, such as -1 1.",
            Self::Width => "For example 1e-1000. The view is centred on the cursor.",
            Self::Tolerance => {
                "Roots within ε of a midpoint are left as a cluster. Leave it empty for none."
            }
            Self::Noise => {
                "The relative error of each coefficient: f32, f64 or a share such as 1e-6. Leave \
                 it empty for none."
            }
            Self::Value => "Any exact number, such as 3/2, or a letter with its value, as in a=2.",
            Self::Caption => {
                "It is shown above the panes. ↑ brings back the present one, to mend it."
            }
            Self::LessonCopy => "Enter alone chooses lesson.toml. The copy is yours to revise.",
            Self::StepNumber | Self::NewPlace => "Steps are counted from 1. :steps lists them.",
            Self::File(_) => {
                "End it with .md, .tex or .txt for a solution, .svg for this screen, or .html \
                 for a lesson's handout."
            }
            Self::LessonFile => "Enter alone chooses lesson.toml. From now on K adds a step to it.",
        }
    }

    /// Reads the answer to a question that asks for numbers. This may take long.
    pub fn read(self, text: &str, scope: &syntax::Scope) -> Result<Answer, String> {
        let refused = |error: ParseError| refusal_text(&error);
        let answer = match self {
            Self::Interval => syntax::parse_place(text, scope).map_err(refused)?.into(),
            Self::View => Answer::View(read_view(text)?),
            Self::Width => Answer::Width(syntax::parse_positive(text).map_err(refused)?.to_wide()),
            Self::Tolerance if text.is_empty() => Answer::Tolerance(None),
            Self::Tolerance => {
                Answer::Tolerance(Some(syntax::parse_positive(text).map_err(refused)?))
            }
            Self::Noise if ["", "off", "none"].contains(&text) => Answer::Noise(None),
            Self::Noise => Answer::Noise(Some(text.parse().map_err(refused)?)),
            Self::Value if text.contains('=') => {
                let (name, value) = syntax::parse_assignment(text).map_err(refused)?;
                Answer::Value(Some(name), value)
            }
            Self::Value => Answer::Value(None, read_finite(text)?),
            _ => Answer::Position(Same::new(syntax::parse_point(text).map_err(refused)?)),
        };
        Ok(answer)
    }
}
