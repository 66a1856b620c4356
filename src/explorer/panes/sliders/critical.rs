//! The critical values of one parameter while the others stand still, and where a jump stops for
//! each.

use super::stability::{self, stability_curve};
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Pinned;
use crate::notation::{self, Decimal, Labels, Style, counted};
use crate::number::Rational;
use crate::parameters::{Distinct, Piece};
use crate::polynomial::constant::Field;
use crate::polynomial::{Constant, Constants, Name, Values};
use crate::real::{Interval, Real};
use crate::region::Region;
use crate::syntax::Reading;

/// A stop beside a critical value that is past the limit on number fields has at least this many
/// digits.
const DIGITS: usize = 6;

#[derive(Clone, PartialEq)]
pub struct FindCriticalValues {
    pub reading: Same<Reading>,
    pub parameter: Name,
    /// The values of the other parameters.
    pub others: Values,
    /// The roots are counted between these.
    pub pinned: Option<Pinned>,
    /// If there is a region, they are counted in that instead.
    pub region: Option<Same<Region>>,
}

pub struct Stop {
    pub value: Constant,
    /// The same number.
    pub place: Real,
    pub explanation: String,
}

pub struct Critical {
    pub values: Vec<Real>,
    /// The count below the first critical value, between each two, and above the last.
    pub between: Vec<Distinct>,
    /// The stops are in ascending order.
    pub stops: Vec<Stop>,
    /// Ways to say for which values the system is stable, the fullest first. There are none unless
    /// the region decides stability.
    pub stability: Vec<String>,
}

/// The number itself if it is rational, or else a fraction that no screen tells from it.
pub fn nearby(x: &Constant) -> Rational {
    x.rational()
        .cloned()
        .unwrap_or_else(|| x.approximation(60).to_rational())
}

fn roots(distinct: Distinct) -> String {
    match distinct {
        Distinct::Roots(count) => counted(count, "root"),
        Distinct::Everywhere => "p = 0".to_owned(),
        Distinct::Undefined => "division by 0".to_owned(),
    }
}

impl Critical {
    /// `others` are the constants that a stop must go with.
    fn new(parameter: &Name, pieces: &[Piece], others: &Constants) -> Self {
        let mut values: Vec<Real> = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite().cloned())
            .collect();
        values.dedup();
        let between: Vec<Distinct> = pieces
            .iter()
            .filter(|piece| piece.values.lower.point() != piece.values.upper.point())
            .map(|piece| piece.distinct)
            .collect();
        let name = notation::name(parameter);
        let labels = Labels::among(&values);
        let mut stops = Vec::new();
        for (index, value) in values.iter().enumerate() {
            let piece = pieces.iter().find(|piece| piece.values.contains(value));
            let counts = counts_around(&name, piece, between[index], between[index + 1]);
            let exact = value
                .to_constant(parameter)
                .filter(|x| Field::of(others.0.values().chain([x])).is_ok());
            let equation = match &exact {
                Some(exact) if !exact.has_name() => {
                    format!("{name} = {}", notation::constant(exact, Style::Fraction))
                }
                _ => labels.equation(&name, value),
            };
            if let Some(exact) = exact {
                stops.push(Stop {
                    value: exact,
                    place: value.clone(),
                    explanation: format!("{equation} is critical: {counts}"),
                });
            } else {
                let [below, above] = straddle(&values, index);
                stops.push(Stop::beside(below, "below", &equation, &counts));
                stops.push(Stop::beside(above, "above", &equation, &counts));
            }
        }
        Self {
            values,
            between,
            stops,
            stability: Vec::new(),
        }
    }

    /// A range for the slider that shows 0, the present value and the critical values nearest to
    /// it.
    pub fn range(&self, value: &Rational) -> View {
        let sizes: Vec<Rational> = self
            .stops
            .iter()
            .map(|stop| nearby(&stop.value).abs())
            .filter(|size| !size.is_zero())
            .collect();
        let smallest = sizes.iter().min().cloned().unwrap_or(4.into());
        let base = smallest.max(value.abs());
        let limit = base.times(20);
        let reach = sizes
            .into_iter()
            .filter(|size| *size <= limit)
            .fold(base, Rational::max);
        View {
            centre: 0.into(),
            width: reach.times(3),
        }
    }
}

impl Stop {
    /// A stop to one side of a critical value that cannot be stopped on.
    fn beside(x: Rational, side: &str, equation: &str, counts: &str) -> Self {
        Self {
            place: x.clone().into(),
            value: x.into(),
            explanation: format!(
                "Just {side} {equation}, whose degree is too high to stop on: {counts}"
            ),
        }
    }
}

/// Says how many roots there are in the piece that holds a critical value, and to each side of it.
fn counts_around(name: &str, piece: Option<&Piece>, below: Distinct, above: Distinct) -> String {
    let mut there = String::new();
    if let Some(piece) = piece {
        there = roots(piece.distinct);
        let is_count_level = below == piece.distinct && above == piece.distinct;
        if is_count_level && let Some(all) = piece.with_multiplicity {
            there += &format!(" ({all} with multiplicity)");
        }
    }
    format!(
        "{there} there, {} for smaller {name}, {} for larger.",
        roots(below),
        roots(above)
    )
}

/// Short decimals on each side of an irrational value, much closer to it than its neighbours are.
fn straddle(values: &[Real], index: usize) -> [Rational; 2] {
    let value = &values[index];
    let mut exponent = Decimal::of(value, DIGITS).exponent;
    let neighbours = [values[..index].last(), values.get(index + 1)];
    for neighbour in neighbours.into_iter().flatten() {
        let gap = neighbour.difference(value, 4);
        exponent = exponent.min(gap.log10().floor() as i64 - 2);
    }
    let unit = Rational::decimal(1.into(), exponent);
    let below = &unit * &value.step_function(|x| x.whole_steps(&unit)).into();
    let above = &below + &unit;
    [below, above]
}

impl FindCriticalValues {
    /// The part of the real line in which roots are counted, if there is no region.
    fn interval(&self) -> Interval {
        let interval = match &self.pinned {
            Some(pinned) => pinned.ends.between(&pinned.points),
            None => Interval::whole_line(),
        };
        interval.meet(&self.reading.domain())
    }
}

impl Job for FindCriticalValues {
    /// The critical values, or why they were not sought.
    type Output = Result<Critical, String>;

    fn run(&self) -> Self::Output {
        let family = self
            .reading
            .substitute(&self.others)
            .map_err(|error| error.to_string())?;
        let pieces = match &self.region {
            Some(region) => family.pieces_in(region),
            None => family.pieces(&self.interval()),
        };
        let pieces = pieces.map_err(|limit| limit.to_string())?;
        let mut critical = Critical::new(&self.parameter, &pieces, &family.constants);
        if let Some(region) = &self.region
            && let Some(curve) = stability_curve(&self.reading, region)
        {
            let stable = family
                .stable_values(&curve)
                .map_err(|limit| limit.to_string())?;
            critical.stability = stability::wordings(&self.parameter, &stable);
        }
        Ok(critical)
    }
}
