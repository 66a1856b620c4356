//! First guesses, on the circles that the sizes of the coefficients suggest.

use crate::evaluate::Argument;
use crate::number::{Complex, Dyadic, Wide};
use crate::polynomial::IntPoly;
use crate::real::Real;

/// Returns log₂ of the likely size of each root, ascending: the slopes of the upper hull of the
/// points (k, log₂|aₖ|).
fn log_sizes(p: &IntPoly) -> Vec<f64> {
    let slope = |from: &(usize, f64), to: &(usize, f64)| (from.1 - to.1) / (to.0 - from.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for (power, c) in p.terms() {
        let point = (power, Wide::from_integer(c).log2());
        while let [.., before, last] = &hull[..]
            && slope(before, last) >= slope(last, &point)
        {
            hull.pop();
        }
        hull.push(point);
    }
    hull.windows(2)
        .flat_map(|edge| vec![slope(&edge[0], &edge[1]); edge[1].0 - edge[0].0])
        .collect()
}

/// Returns one guess above the axis for each pair of roots of `p` that is not among `real`.
pub fn first_guesses(p: &IntPoly, real: &[&Real]) -> Vec<Complex<Dyadic>> {
    let mut sizes = log_sizes(p);
    for size in real.iter().map(|x| x.approximation(8).to_wide().log2()) {
        let next = sizes.partition_point(|&other| other < size);
        let is_below =
            next == sizes.len() || next > 0 && size - sizes[next - 1] < sizes[next] - size;
        sizes.remove(next - usize::from(is_below));
    }
    let sizes: Vec<f64> = sizes
        .chunks(2)
        .map(|pair| (pair[0] + pair[1]) / 2.0)
        .collect();
    let mut guesses = Vec::new();
    for circle in sizes.chunk_by(|a, b| a == b) {
        // Successive circles are turned by the golden ratio, so that their guesses do not line up.
        let turn = 0.1 + 0.8 * (guesses.len() as f64 * 0.618_034 + 0.41).fract();
        for (index, &size) in circle.iter().enumerate() {
            let (im, re) =
                (std::f64::consts::PI * (index as f64 + turn) / circle.len() as f64).sin_cos();
            guesses.push(
                Complex { re, im }.map(|&part| Dyadic::from(Wide::exp2(size) * part).rounded(30)),
            );
        }
    }
    guesses
}
