//! The critical values of one parameter while the others stand still, and where a jump stops for each.

use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Pinned;
use crate::notation::{self, Decimal, Labels, Style, counted};
use crate::number::Rational;
use crate::parameters::{Distinct, Piece};
use crate::polynomial::constant::Field;
use crate::polynomial::{Constant, Constants, Name, Values};
use crate::real::{Interval, Real};
use crate::syntax::Reading;

/// A stop beside a critical value that is past the limit on number fields has at least this many digits.
const DIGITS: usize = 6;

#[derive(Clone, PartialEq)]
pub struct FindCriticalValues {
    pub reading: Same<Reading>,
    pub parameter: Name,
    /// The values of the other parameters.
    pub others: Values,
    /// The roots are counted between these.
    pub pinned: Option<Pinned>,
    /// Or else in this.
    pub region: Option<Same<crate::region::Region>>,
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
    /// In ascending order.
    pub stops: Vec<Stop>,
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
        let name = &notation::name(parameter);
        let mut values: Vec<Real> = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite().cloned())
            .collect();
        values.dedup();
        let is_stretch = |piece: &&Piece| piece.values.lower.point() != piece.values.upper.point();
        let between: Vec<Distinct> = pieces
            .iter()
            .filter(is_stretch)
            .map(|piece| piece.distinct)
            .collect();
        let (mut stops, labels) = (Vec::new(), Labels::among(&values));
        for (index, value) in values.iter().enumerate() {
            let there = pieces
                .iter()
                .find(|piece| piece.values.contains(value))
                .map_or_else(String::new, |piece| {
                    let is_level = [between[index], between[index + 1]] == [piece.distinct; 2];
                    let repeated = piece
                        .with_multiplicity
                        .filter(|_| is_level)
                        .map(|all| format!(" ({all} with multiplicity)"));
                    roots(piece.distinct) + &repeated.unwrap_or_default()
                });
            let counts = format!(
                "{there} there, {} for smaller {name}, {} for larger.",
                roots(between[index]),
                roots(between[index + 1])
            );
            let exact = value
                .to_constant(parameter)
                .filter(|x| Field::of(others.0.values().chain([x])).is_ok());
            let critical = match exact.as_ref().filter(|x| !x.has_name()) {
                Some(exact) => format!("{name} = {}", notation::constant(exact, Style::Fraction)),
                None => labels.equation(name, value),
            };
            match exact {
                Some(exact) => {
                    let explanation = format!("{critical} is critical: {counts}");
                    stops.push(Stop { value: exact, place: value.clone(), explanation })
                }
                None => {
                    stops.extend(straddle(&values, index).into_iter().zip(["below", "above"]).map(|(x, side)| Stop {
                        place: x.clone().into(),
                        value: x.into(),
                        explanation: format!("Just {side} {critical}, whose degree is too high to stop on: {counts}"),
                    }))
                }
            }
        }
        Self {
            values,
            between,
            stops,
        }
    }

    /// A range for the slider that shows 0, the present value and the critical values nearest to it.
    pub fn range(&self, value: &Rational) -> View {
        let mut sizes: Vec<Rational> = self
            .stops
            .iter()
            .map(|stop| nearby(&stop.value).abs())
            .filter(|size| !size.is_zero())
            .collect();
        sizes.sort();
        let base = sizes
            .first()
            .map_or(4.into(), |smallest| smallest.clone().max(value.abs()));
        let reach = sizes
            .into_iter()
            .rfind(|size| *size <= base.times(20))
            .map_or(base.clone(), |size| size.max(base));
        View {
            centre: 0.into(),
            width: reach.max(value.abs()).times(3),
        }
    }
}

/// Short decimals on each side of an irrational value, much closer to it than its neighbours are.
fn straddle(values: &[Real], index: usize) -> [Rational; 2] {
    let value = &values[index];
    let neighbours = [index.checked_sub(1), Some(index + 1)]
        .into_iter()
        .flatten()
        .filter_map(|index| values.get(index));
    let room = neighbours.map(|other| other.difference(value, 4).log10().floor() as i64 - 2);
    let unit = Rational::decimal(
        1.into(),
        room.fold(Decimal::of(value, DIGITS).exponent, i64::min),
    );
    let below = &unit * &value.step_function(|x| x.whole_steps(&unit)).into();
    [below.clone(), &below + &unit]
}

impl Job for FindCriticalValues {
    /// The critical values, or why they were not sought.
    type Output = Result<Critical, String>;
    fn run(&self) -> Self::Output {
        let family = self
            .reading
            .substitute(&self.others)
            .map_err(|error| error.to_string())?;
        let interval = self
            .pinned
            .as_ref()
            .map_or_else(Interval::whole_line, |pinned| {
                pinned.ends.between(&pinned.points)
            });
        let pieces = self
            .region
            .as_ref()
            .map_or_else(
                || family.pieces(&interval.meet(&self.reading.domain())),
                |region| family.pieces_in(region),
            )
            .map_err(|limit| limit.to_string())?;
        Ok(Critical::new(&self.parameter, &pieces, &family.constants))
    }
}
