//! Heights of a polynomial across the view, each with a proved sign and relative accuracy, at any
//! depth.

use crate::evaluate::{Coefficients, Evaluator, Expansion, Window};
use crate::explorer::geometry::grid::Grid;
use crate::number::{Dyadic, Wide, integer};
use crate::real::Real;

/// Heights have this many correct bits, which is far finer than any screen.
const ACCURACY: u64 = 14;

/// A curve that varies by less than this share of its height is drawn relative to its height in
/// the middle.
const FLAT: f64 = 1.0 / 64.0;

pub struct Sampler<'a, P> {
    p: &'a P,
    /// The window starts at the left edge of the view, and is at least as wide.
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
        let left = &grid.x(0) - &grid.step.over(2);
        let width = grid.width();
        let log_width = width.exponent + 1;
        let lower = left.to_dyadic((left.to_wide().exponent - log_width).max(0) as u64 + 24);
        Self {
            p,
            window: Window { lower, log_width },
            share: width.shifted(-log_width).to_f64(),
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
            let size = middle.to_wide().abs();
            let spread = heights
                .iter()
                .map(|height| (height - &middle).to_wide().abs())
                .fold(Wide::ZERO, Wide::max);
            if spread >= size * FLAT {
                break;
            }
            let is_resolved = spread > size.shifted(ACCURACY as i64 - self.accuracy as i64);
            if is_resolved {
                self.baseline = Some(middle);
                break;
            }
            self.accuracy *= 2;
        }
        self
    }

    fn exact(&mut self, fraction: f64) -> Dyadic {
        let x = self.window.at(&self.local(fraction));
        self.evaluator.value(self.p, &x, self.accuracy).centre
    }

    /// The height by the expansion, if there is one and its error is small enough here.
    fn expanded(&self, fraction: f64) -> Option<Dyadic> {
        let expansion = self.expansion.as_ref()?;
        let x = self.local(fraction);
        let ball = Evaluator::default().value(&expansion.local, &x, self.accuracy + 1);
        let value = ball.centre.shifted(expansion.unit);
        let is_accurate =
            !value.is_zero() && value.magnitude() > expansion.error + self.accuracy as i64 + 2;
        is_accurate.then_some(value)
    }

    fn relative(&self, height: Dyadic) -> Wide {
        match &self.baseline {
            Some(baseline) => (&height - baseline).to_wide(),
            None => height.to_wide(),
        }
    }

    /// Expands the polynomial if the view is narrow, and many bits cancel in it.
    fn expand_if_deep(&mut self) {
        // One evaluation shows how many bits cancel.
        self.exact(0.37);
        let precision = self.evaluator.cancellation() + self.accuracy + 32;
        let depth = self.window.lower.magnitude() - self.window.log_width;
        if precision > 128
            && self.window.is_off_centre()
            && depth > integer::bit_length(self.p.degree()) as i64 + 2
        {
            self.expansion = Some(Expansion::of(self.p, &self.window, precision));
        }
    }

    /// The heights at the centres of this many equal parts of the view.
    pub fn sample(&mut self, count: usize) -> Vec<Wide> {
        self.expand_if_deep();
        let mut heights = Vec::with_capacity(count);
        for index in 0..count {
            crate::task::report("drawing the curve", index, count);
            let fraction = (index as f64 + 0.5) / count as f64;
            let height = self
                .expanded(fraction)
                .unwrap_or_else(|| self.exact(fraction));
            heights.push(self.relative(height));
        }
        heights
    }

    /// The height at a point that need not be rational.
    pub fn height_at(&self, x: &Real) -> Wide {
        let mut evaluator = self.evaluator.clone();
        self.relative(evaluator.value(self.p, x, self.accuracy).centre)
    }
}
