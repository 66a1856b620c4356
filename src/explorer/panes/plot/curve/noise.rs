//! The band that the curve may lie in under a noise, and where on the axis its sign is lost.

use std::ops::RangeInclusive;

use super::sampler::Sampler;
use crate::certainty::{Noise, Side};
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::certainty::Bands;
use crate::explorer::panes::plot::dots::{Drawing, Lines, Spot};
use crate::explorer::panes::plot::y_axis::YAxis;
use crate::number::Wide;
use crate::polynomial::Polynomial;

const SHADE: char = '░';

/// Envelopes that are fewer rows apart would only blur the curve.
const LEAST_APART: f64 = 0.5;

#[derive(Clone, PartialEq)]
pub struct DrawnNoise {
    pub noise: Noise,
    /// The curve is drawn without waiting for these.
    pub bands: Option<Same<Bands>>,
}

/// The heights of the two envelopes in the middle of a column.
#[derive(Clone, Copy)]
pub struct Reach {
    pub lower: Wide,
    pub upper: Wide,
}

impl DrawnNoise {
    /// Each envelope is sampled as a polynomial, so its heights are proved at any depth.
    pub fn reaches(&self, p: &Polynomial, grid: &Grid) -> Vec<Reach> {
        let side_of = |column| Side::of(&grid.x(column).into()).unwrap_or(Side::Positive);
        let mut reaches = Vec::new();
        for side in Side::BOTH {
            let own: Vec<usize> = (0..grid.columns)
                .filter(|&column| side_of(column) == side)
                .collect();
            if own.is_empty() {
                continue;
            }
            let envelopes = self.noise.envelopes(p, side);
            let [lower, upper] = [&envelopes.lower, &envelopes.upper].map(|envelope| {
                let mut heights = Sampler::new(&envelope.body, grid).sample(grid.columns);
                super::multiply(&mut heights, envelope.scale.to_wide());
                heights
            });
            for column in own {
                reaches.push(Reach {
                    lower: lower[column],
                    upper: upper[column],
                });
            }
        }
        reaches
    }

    pub fn picture(
        &self,
        reaches: &[Reach],
        axis: &YAxis,
        grid: &Grid,
        rows: usize,
    ) -> NoisePicture {
        let mut shade = vec![vec![' '; grid.columns]; rows];
        let mut envelopes = [Vec::new(), Vec::new()];
        for (column, reach) in reaches.iter().enumerate() {
            let [top, bottom] = [reach.upper, reach.lower].map(|height| axis.row(height));
            let x = column as f64 + 0.5;
            envelopes[0].push(Spot { x, y: top });
            envelopes[1].push(Spot { x, y: bottom });
            for (row, line) in shade.iter_mut().enumerate() {
                if bottom - top >= 1.0 && (top..=bottom).contains(&(row as f64)) {
                    line[column] = SHADE;
                }
            }
        }
        let mut strokes = Vec::new();
        for envelope in &envelopes {
            let is_apart = |spot: &Spot| {
                let column = spot.x as usize;
                envelopes[1][column].y - envelopes[0][column].y >= LEAST_APART
            };
            let runs = envelope.chunk_by(|a, b| is_apart(a) && is_apart(b));
            strokes.extend(runs.filter(|run| run.len() > 1).map(<[Spot]>::to_vec));
        }
        let mut bands = Vec::new();
        for band in self.bands.iter().flat_map(|bands| bands.iter()) {
            bands.extend(grid.columns_between(grid.place(&band.lower), grid.place(&band.upper)));
        }
        NoisePicture {
            shade,
            envelopes: Lines::new(strokes, grid.columns, rows),
            bands,
        }
    }
}

pub struct NoisePicture {
    /// A cell is shaded if its middle lies between the envelopes, and they are a row or more apart.
    pub shade: Drawing,
    pub envelopes: Lines,
    /// The columns that each band in view touches.
    pub bands: Vec<RangeInclusive<usize>>,
}

/// The greatest height of an envelope at which the sign is lost, or else 0.
pub fn greatest_doubt(reaches: &[Reach]) -> Wide {
    let mut greatest = Wide::ZERO;
    for reach in reaches {
        if reach.lower.sign() != reach.upper.sign() {
            greatest = greatest.max(reach.lower.abs()).max(reach.upper.abs());
        }
    }
    greatest
}
