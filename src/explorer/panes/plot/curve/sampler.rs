//! Heights of a polynomial across the view, each with a proved sign and relative accuracy, at any depth.

use crate::evaluate::{Coefficients, Evaluator, Expansion, Window};
use crate::explorer::geometry::grid::Grid;
use crate::number::{Dyadic, Wide, integer};
use crate::real::Real;

/// Far finer than any screen.
const ACCURACY: u64 = 14;

/// A curve that varies by less than this share of its height is drawn relative to its height in the middle.
const FLAT: f64 = 1.0 / 64.0;

pub struct Sampler<'a, P> {
    p: &'a P,
    /// From the left edge of the view, and at least as wide.
    window: Window,
    /// The share of the window that the view takes.
    share: f64,
    /// In a narrow view, a few terms stand in for the whole polynomial.
    expansion: Option<Expansion>,
    evaluator: Evaluator,
    accuracy: u64,
    /// What is taken off every height.
    pub baseline: Option<Dyadic>,
}

impl<'a, P: Coefficients> Sampler<'a, P> {
    pub fn new(p: &'a P, grid: &Grid) -> Self {
        let (left, width) = (&grid.x(0) - &grid.step.over(2), grid.width());
        let log_width = width.exponent + 1;
        let lower = left.to_dyadic((left.to_wide().exponent - log_width).max(0) as u64 + 24);
        let (window, share) = (
            Window { lower, log_width },
            width.shifted(-log_width).to_f64(),
        );
        Self {
            p,
            window,
            share,
            expansion: None,
            evaluator: Evaluator::default(),
            accuracy: ACCURACY,
            baseline: None,
        }
    }

    fn local(&self, fraction: f64) -> Dyadic {
        Dyadic::from(Wide::from(fraction * self.share)).floor_to(-24)
    }

    /// Sets a baseline if the curve would otherwise be a level line.
    pub fn levelled(mut self) -> Self {
        while self.p.degree() > 0 {
            let heights = [0.0, 0.21, 0.5, 0.83, 1.0].map(|fraction| self.exact(fraction));
            let middle = heights[2].clone();
            let spread = heights.iter().fold(Wide::ZERO, |spread, height| {
                spread.max((height - &middle).to_wide().abs())
            });
            if spread >= middle.to_wide().abs() * FLAT {
                break;
            }
            if spread
                > middle
                    .to_wide()
                    .abs()
                    .shifted(ACCURACY as i64 - self.accuracy as i64)
            {
                self.baseline = Some(middle);
                break;
            }
            self.accuracy *= 2;
        }
        self
    }

    fn exact(&mut self, fraction: f64) -> Dyadic {
        self.evaluator
            .value(
                self.p,
                &self.window.at(&self.local(fraction)),
                self.accuracy,
            )
            .centre
    }

    fn relative(&self, height: Dyadic) -> Wide {
        self.baseline.as_ref().map_or_else(
            || height.to_wide(),
            |baseline| (&height - baseline).to_wide(),
        )
    }

    /// The heights at the centres of this many equal parts of the view.
    pub fn sample(&mut self, count: usize) -> Vec<Wide> {
        self.exact(0.37);
        let precision = self.evaluator.cancellation() + self.accuracy + 32;
        let depth = self.window.lower.magnitude() - self.window.log_width;
        if precision > 128
            && self.window.is_off_centre()
            && depth > integer::bit_length(self.p.degree()) as i64 + 2
        {
            self.expansion = Some(Expansion::of(self.p, &self.window, precision));
        }
        let height = |index: usize| {
            crate::task::report("drawing the curve", index, count);
            let fraction = (index as f64 + 0.5) / count as f64;
            let local = self
                .expansion
                .as_ref()
                .and_then(|Expansion { local, unit, error }| {
                    let value = Evaluator::default()
                        .value(local, &self.local(fraction), self.accuracy + 1)
                        .centre
                        .shifted(*unit);
                    (!value.is_zero() && value.magnitude() > error + self.accuracy as i64 + 2)
                        .then_some(value)
                });
            let height = local.unwrap_or_else(|| self.exact(fraction));
            self.relative(height)
        };
        (0..count).map(height).collect()
    }

    /// The height at a point that need not be rational.
    pub fn height_at(&self, x: &Real) -> Wide {
        self.relative(
            self.evaluator
                .clone()
                .value(self.p, x, self.accuracy)
                .centre,
        )
    }
}
