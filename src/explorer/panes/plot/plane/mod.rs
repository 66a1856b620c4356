//! The plot's other face: the complex plane, on the same x axis.

pub mod trail;

use std::collections::BTreeMap;

use trail::Trail;

use super::dots::{self, Drawing, Spot};
use super::shown::{Plot, RootMark};
use super::y_axis::Tick;
use crate::explorer::geometry::grid::{Grid, Round};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::plane::{Pairs, RegionCount};
use crate::explorer::model::roots::Roots;
use crate::notation::DecimalDisc;
use crate::number::{Complex, Dyadic, Rational, Sign, Wide};
use crate::polynomial::Constant;
use crate::region::{Bound, Curve, Region};

#[derive(Clone, PartialEq)]
pub struct DrawPlane {
    pub roots: Same<Roots>,
    pub pairs: Same<Pairs>,
    pub region: Option<(Same<Region>, Same<RegionCount>)>,
    pub trail: Option<Same<Trail>>,
    pub grid: Grid,
    pub rows: usize,
}

/// From numbers to the screen.
struct Scale<'a> {
    grid: &'a Grid,
    left: Rational,
    /// The height of a row. Two columns' width makes circles round.
    row: Wide,
    axis: usize,
}

impl Scale<'_> {
    /// In columns from the left edge.
    fn x(&self, re: &Constant) -> Wide {
        (re - &self.left.clone().into()).to_wide() / self.grid.round.to_wide()
    }

    fn y(&self, im: Wide) -> f64 {
        self.axis as f64 - (im / self.row).to_f64().clamp(-1e6, 1e6)
    }

    fn spot(&self, z: &Complex<Dyadic>) -> Spot {
        Spot {
            x: self.x(&z.re.to_rational().into()).to_f64().clamp(-1e6, 1e6),
            y: self.y(z.im.to_wide()),
        }
    }

    /// The square of half the circle's chord at this place, or below 0 if it has none.
    fn chord(&self, [first, last]: [Wide; 2], x: f64) -> Wide {
        (Wide::from(x) - first) * (last - x.into()) * self.grid.round.to_wide().pow(2)
    }
}

/// A bound, with its place on the screen worked out.
struct Placed<'a> {
    bound: &'a Bound,
    /// Where it starts and ends across, in columns, and the height of its middle.
    span: [Wide; 2],
    height: Wide,
}

impl<'a> Placed<'a> {
    fn new(bound: &'a Bound, scale: &Scale) -> Self {
        let (span, height) = match &bound.curve {
            Curve::Vertical(x) => ([scale.x(x); 2], Wide::ZERO),
            Curve::Horizontal(y) => ([Wide::ZERO; 2], y.to_wide()),
            Curve::Circle { centre, radius } => (
                [&centre.re - radius, &centre.re + radius].map(|x| scale.x(&x)),
                centre.im.to_wide(),
            ),
        };
        Self {
            bound,
            span,
            height,
        }
    }

    fn allows(&self, Spot { x, y }: Spot, scale: &Scale) -> bool {
        let rise = scale.row * (scale.axis as f64 - y) - self.height;
        let level = match self.bound.curve {
            Curve::Vertical(_) => Wide::from(x) - self.span[0],
            Curve::Horizontal(_) => rise,
            Curve::Circle { .. } => rise * rise - scale.chord(self.span, x),
        };
        !level.sign().opposes(self.bound.side()) && !self.bound.side().is_zero()
    }

    fn outline(&self, scale: &Scale, rows: usize) -> Vec<Vec<Spot>> {
        let (width, span) = (scale.grid.columns as f64, self.span.map(Wide::to_f64));
        let across = || (0..=4 * scale.grid.columns).map(|quarter| quarter as f64 / 4.0);
        match self.bound.curve {
            Curve::Vertical(_) if !(0.0..width).contains(&span[0]) => Vec::new(),
            Curve::Vertical(_) => {
                vec![
                    (0..=4 * rows)
                        .map(|dot| Spot {
                            x: span[0],
                            y: dot as f64 / 4.0 - 0.5,
                        })
                        .collect(),
                ]
            }
            Curve::Horizontal(_) => vec![
                across()
                    .map(|x| Spot {
                        x,
                        y: scale.y(self.height),
                    })
                    .collect(),
            ],
            Curve::Circle { .. } => {
                let inner = across().filter(|&x| span[0] < x && x < span[1]);
                let xs: Vec<f64> = [span[0]]
                    .into_iter()
                    .chain(inner)
                    .chain([span[1]])
                    .filter(|x| (0.0..=width).contains(x))
                    .collect();
                let half = |x: f64| scale.chord(self.span, x).max(Wide::ZERO).sqrt();
                [1.0, -1.0]
                    .map(|side| {
                        xs.iter()
                            .map(|&x| Spot {
                                x,
                                y: scale.y(self.height + half(x) * side),
                            })
                            .collect()
                    })
                    .into()
            }
        }
    }
}

impl DrawPlane {
    fn trail_points(&self) -> impl Iterator<Item = &Complex<Dyadic>> {
        self.trail
            .iter()
            .flat_map(|trail| trail.samples.values())
            .flat_map(|sample| sample.iter())
    }

    /// Equal to the scale across, unless a root in view would then be out of sight.
    fn scale(&self, centres: &[Complex<Dyadic>]) -> Scale<'_> {
        let (grid, axis) = (&self.grid, self.rows.saturating_sub(1) / 2);
        let mut scale = Scale {
            grid,
            left: &grid.x(0) - &grid.step.over(2),
            row: grid.round.to_wide() * 2.0,
            axis,
        };
        let in_view = centres
            .iter()
            .chain(self.trail_points())
            .filter(|z| (0.0..grid.columns as f64).contains(&scale.spot(z).x));
        let needed = in_view.fold(Wide::ZERO, |highest, z| highest.max(z.im.to_wide()))
            * (1.0 / (axis as f64 + 0.45));
        if needed > scale.row {
            scale.row = scale.row * Round::at_least(needed / scale.row).to_wide();
        }
        scale
    }

    /// Each root is joined to the nearest of the next sample, and of the one before.
    fn trail_strokes(&self, scale: &Scale) -> Vec<Vec<Spot>> {
        let samples = self.trail.iter().flat_map(|trail| trail.samples.values());
        let samples: Vec<Vec<Spot>> = samples
            .map(|sample| sample.iter().map(|z| scale.spot(z)).collect())
            .collect();
        let gap = |a: &Spot, b: &Spot| (a.x - b.x).hypot(2.0 * (a.y - b.y));
        let mut strokes = Vec::new();
        for (from, to) in samples
            .windows(2)
            .flat_map(|pair| [(&pair[0], &pair[1]), (&pair[1], &pair[0])])
        {
            for a in from
                .iter()
                .filter(|a| (0.0..self.grid.columns as f64).contains(&a.x))
            {
                let nearest = to.iter().min_by(|b, c| gap(a, b).total_cmp(&gap(a, c)));
                let b = nearest
                    .filter(|b| gap(a, b) < self.grid.columns as f64 / 4.0)
                    .unwrap_or(a);
                let ends = if a.x <= b.x { [*a, *b] } else { [*b, *a] };
                strokes.extend([
                    ends.into(),
                    ends.map(|end| Spot {
                        y: 2.0 * scale.axis as f64 - end.y,
                        ..end
                    })
                    .into(),
                ]);
            }
        }
        strokes
    }

    fn poles(&self, scale: &Scale, centres: &[Complex<Dyadic>]) -> BTreeMap<[usize; 2], RootMark> {
        let real = self
            .roots
            .iter()
            .map(|root| (self.grid.place(&root.value).column(), 0, root.multiplicity));
        let off_axis = centres.iter().zip(self.pairs.iter()).flat_map(|(z, root)| {
            // A pair is never drawn on the axis, however close it is.
            let (column, rise) = (
                self.grid.place(&z.re.to_rational().into()).column(),
                (scale.axis as f64 - scale.spot(z).y).round().max(1.0) as isize,
            );
            [rise, -rise].map(|rise| (column, rise, root.multiplicity))
        });
        let mut poles = BTreeMap::<[usize; 2], RootMark>::new();
        for (index, (column, rise, multiplicity)) in real.chain(off_axis).enumerate() {
            let position = self
                .region
                .as_ref()
                .map(|(_, counted_in)| counted_in.census.positions[index]);
            let Some(cell) = column.zip(scale.axis.checked_add_signed(-rise)) else {
                continue;
            };
            poles
                .entry(cell.into())
                .and_modify(|pole| pole.count += 1)
                .or_insert(RootMark {
                    count: 1,
                    multiplicity,
                    position,
                });
        }
        poles
    }

    fn ticks(&self, scale: &Scale) -> Vec<Tick> {
        let round = Round::at_least(scale.row * (self.rows as f64 / 6.0).max(1.9));
        let tick = |k: i64| {
            let (position, value) = (
                scale.y(round.to_wide() * k as f64).round(),
                round.times(k).into_exact().unicode(),
            );
            let label = match value.as_str() {
                "0" => value,
                "1" | "−1" => value.replace('1', "i"),
                _ => format!("{value}{}i", if value.contains('e') { " " } else { "" }),
            };
            (position >= 0.0).then_some(Tick {
                position: position as usize,
                label,
            })
        };
        (-(self.rows as i64)..=self.rows as i64)
            .filter_map(tick)
            .collect()
    }

    /// What to say with the cursor in a column that holds pairs.
    fn notes(&self, scale: &Scale, centres: &[Complex<Dyadic>]) -> BTreeMap<usize, String> {
        let mut columns = BTreeMap::<usize, Vec<usize>>::new();
        for (index, z) in centres.iter().enumerate() {
            self.grid
                .place(&z.re.to_rational().into())
                .column()
                .into_iter()
                .for_each(|column| columns.entry(column).or_default().push(index));
        }
        let note = |indices: Vec<usize>| {
            let lowest = indices
                .iter()
                .copied()
                .min_by_key(|&index| &centres[index].im)
                .unwrap_or(0);
            let pair = DecimalDisc::of(&self.pairs[lowest], 3).text('±');
            let advice = if centres[lowest].im.to_wide() < scale.row * 0.75 {
                " It is nearer the axis than drawn; z dives in."
            } else {
                ""
            };
            match indices.len() {
                1 => format!("The pair {pair} is not real, so V does not change.{advice}"),
                count => format!("This column holds {count} pairs, the lowest {pair}.{advice}"),
            }
        };
        columns
            .into_iter()
            .map(|(column, indices)| (column, note(indices)))
            .collect()
    }
}

impl Job for DrawPlane {
    type Output = Plot;
    fn run(&self) -> Plot {
        let (columns, rows, step) = (self.grid.columns, self.rows, self.grid.round.to_wide());
        let in_reach = |z: &Complex<Dyadic>, radius: Wide| {
            (&z.re.to_rational() - &self.grid.x(columns / 2))
                .to_wide()
                .abs()
                < self.grid.width() + radius
        };
        let centre = |root: &crate::roots::ComplexRoot| match root.disc() {
            disc if in_reach(&disc.centre, disc.radius) => {
                root.disc_within(step.shifted(-8)).centre
            }
            disc => disc.centre,
        };
        let centres: Vec<Complex<Dyadic>> = self.pairs.iter().map(centre).collect();
        let scale = self.scale(&centres);
        let placed: Vec<Placed> = self
            .region
            .iter()
            .flat_map(|(region, _)| &region.bounds)
            .map(|bound| Placed::new(bound, &scale))
            .collect();
        let mut boundary = Vec::new();
        for own in &placed {
            let is_edge = |spot: &Spot| {
                placed
                    .iter()
                    .all(|other| other.bound == own.bound || other.allows(*spot, &scale))
            };
            let strokes = own.outline(&scale, rows);
            boundary.extend(
                strokes
                    .iter()
                    .flat_map(|stroke| stroke.split(|spot| !is_edge(spot)))
                    .filter(|part| part.len() > 1)
                    .map(<[Spot]>::to_vec),
            );
        }
        let is_shaded = |row: usize, column: usize| {
            let middle = Spot {
                x: column as f64 + 0.5,
                y: row as f64,
            };
            (column + 2 * row).is_multiple_of(4)
                && row != scale.axis
                && !placed.is_empty()
                && placed.iter().all(|bound| bound.allows(middle, &scale))
        };
        let shade: Drawing = (0..rows)
            .map(|row| {
                (0..columns)
                    .map(|column| if is_shaded(row, column) { '·' } else { ' ' })
                    .collect()
            })
            .collect();
        let (trail, squeeze) = (
            self.trail_strokes(&scale),
            Round::at_least(scale.row / (step * 2.0))
                .times(1)
                .into_exact()
                .unicode(),
        );
        Plot {
            squeeze: Some(squeeze),
            curve: dots::draw(&trail, columns, rows),
            member: dots::draw(&boundary, columns, rows),
            spots: trail,
            member_spots: boundary,
            shade,
            signs: vec![Some(Sign::Positive); columns],
            axis_row: Some(scale.axis),
            y_ticks: self.ticks(&scale),
            roots: self.poles(&scale, &centres),
            notes: self.notes(&scale, &centres),
            ..Plot::default()
        }
    }
}
