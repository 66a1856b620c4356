//! How certain the roots are: the bands of a noise, and the figures of what is framed or selected.

use super::dive::{Bend, Features, Target};
use super::nearest::nearest_neighbour;
use super::roots::Roots;
use super::subject::{ShownPolynomial, Subject};
use crate::certainty::{self, Band, Certain, Noise};
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::screen::text::capitalised;
use crate::notation::{counted, distinct_decimals};
use crate::polynomial::RealPoly;
use crate::real::Point;
use crate::report::answer::inspect::phrases;

/// The ends of a band get this many digits, or as many more as tell them apart.
const END_DIGITS: usize = 4;

/// A band whose ends need a longer line is given by its width.
const LONGEST_LINE: usize = 28;

#[derive(Clone, PartialEq)]
pub struct FindBands {
    pub subject: Same<ShownPolynomial>,
    pub roots: Same<Roots>,
    pub noise: Noise,
}

pub type Bands = Vec<Band>;

impl Job for FindBands {
    type Output = Bands;

    fn run(&self) -> Bands {
        certainty::bands(&self.subject.polynomial, &self.roots, &self.noise)
    }
}

/// A few lines for the working. The most important comes first.
pub struct Figures {
    pub title: String,
    pub lines: Vec<String>,
}

/// Measures the pair or the near miss that a dive has framed, if it has framed one.
#[derive(Clone, PartialEq)]
pub struct MeasureFramed {
    pub subject: Same<ShownPolynomial>,
    pub grid: Grid,
}

impl Job for MeasureFramed {
    type Output = Option<Figures>;

    fn run(&self) -> Option<Figures> {
        let measurer = Measurer::new(&self.subject);
        match measurer.features.framed(&self.grid)? {
            Target::Turn(turn) => measurer.turn(turn),
            Target::Root(_) | Target::Cluster { .. } => None,
        }
    }
}

/// Measures the root or the near miss that the cursor is on, and the band that it is in.
#[derive(Clone, PartialEq)]
pub struct MeasureAtCursor {
    pub subject: Same<ShownPolynomial>,
    pub cursor: Same<Point>,
    pub bands: Option<Same<Bands>>,
}

#[derive(Default)]
pub struct CursorFigures {
    pub root: Option<Figures>,
    /// This is the near miss under the cursor, or the gap from its root to the nearest other.
    pub pair: Option<Figures>,
    /// Outside every band, this is about the bands as a whole.
    pub band: Option<Figures>,
    /// This is a sentence on the band that the cursor is in.
    pub in_band: Option<String>,
}

impl Job for MeasureAtCursor {
    type Output = CursorFigures;

    fn run(&self) -> CursorFigures {
        let mut figures = CursorFigures::default();
        let Some(x) = self.cursor.finite() else {
            return figures;
        };
        let measurer = Measurer::new(&self.subject);
        let features = &measurer.features;
        if let Some(root) = features.root_at(x) {
            figures.root = Some(measurer.root(root));
            let other = nearest_neighbour(&features.roots, root);
            figures.pair = other.map(|other| measurer.pair(root.min(other)));
        } else if let Some(turn) = features.turn_at(x) {
            figures.pair = measurer.turn(turn);
        }
        if let Some(bands) = &self.bands {
            let next = bands.get(bands.partition_point(|band| band.upper < *x));
            let around = next.filter(|band| band.lower <= *x);
            figures.band = Some(around.map_or_else(|| overview(bands), band_figures));
            figures.in_band = around.filter(|band| !band.is_point()).map(|band| {
                let verdict = phrases::band_lines(band).join(": ");
                format!("The noise can make p zero here. This is {verdict}.")
            });
        }
        figures
    }
}

/// Describes the band in doubt that holds most roots, or says that none is in doubt.
fn overview(bands: &[Band]) -> Figures {
    let in_doubt = bands.iter().filter(|band| band.certain != Certain::One);
    if let Some(band) = in_doubt.max_by_key(|band| band.count.with_multiplicity) {
        return band_figures(band);
    }
    let line = match bands.len() {
        0 => "no real root can appear",
        1 => "exactly one root is certain",
        _ => "each keeps exactly one root",
    };
    titled(vec![counted(bands.len(), "band"), line.to_owned()])
}

fn band_figures(band: &Band) -> Figures {
    let mut lines = phrases::band_lines(band);
    if !band.is_point() {
        let ends = distinct_decimals([&band.lower, &band.upper], END_DIGITS);
        let stretch = format!("from {} to {}", ends[0].unicode(), ends[1].unicode());
        if stretch.chars().count() <= LONGEST_LINE {
            lines.push(stretch);
        } else {
            let width = Estimate::difference(&band.upper, &band.lower);
            lines.push(format!("{} wide", phrases::figure(width)));
        }
    }
    titled(lines)
}

/// The first line goes on the border, since the working is often only a few rows high.
fn titled(mut lines: Vec<String>) -> Figures {
    let title = capitalised(&lines.remove(0));
    Figures { title, lines }
}

struct Measurer<'a> {
    p: &'a RealPoly,
    features: Features,
}

impl<'a> Measurer<'a> {
    fn new(shown: &'a Same<ShownPolynomial>) -> Self {
        Self {
            p: &shown.polynomial.body,
            features: Features::of(&Subject::Polynomial(shown.clone())),
        }
    }

    fn root(&self, index: usize) -> Figures {
        let root = &self.features.roots[index];
        let title = match root.multiplicity {
            1 => "This root",
            _ => "This repeated root",
        };
        Figures {
            title: title.to_owned(),
            lines: phrases::condition_lines(root, certainty::condition(self.p, root)),
        }
    }

    fn pair(&self, left: usize) -> Figures {
        let [left, right] = [left, left + 1].map(|index| self.features.root(index));
        titled(phrases::gap_lines(&certainty::gap(self.p, left, right)))
    }

    fn turn(&self, turn: usize) -> Option<Figures> {
        let features = &self.features;
        let x = features.turn(turn);
        match features.bend(turn) {
            Bend::Pair(left) => Some(self.pair(left)),
            Bend::MultipleRoot => Some(self.root(features.root_at(x)?)),
            Bend::NearMiss(_) => {
                let margin = certainty::near_miss_margin(self.p, &features.turns, x);
                Some(Figures {
                    title: "Near miss".to_owned(),
                    lines: phrases::near_miss_lines(margin),
                })
            }
            Bend::Other => None,
        }
    }
}
