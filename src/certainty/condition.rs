//! How far a simple root moves for a small error in the coefficients.

use super::{ACCURACY, Side};
use crate::evaluate::{Estimate, Evaluator};
use crate::polynomial::RealPoly;
use crate::roots::Root;

/// Returns w(x) / |x·p′(x)|, which is the root's relative change for a relative change in the
/// coefficients. A repeated root has no such ratio, and nor has a root at 0, which never moves.
pub fn condition(p: &RealPoly, root: &Root) -> Option<Estimate> {
    if root.multiplicity > 1 {
        return None;
    }
    let x = &root.value;
    let side = Side::of(x)?;
    let weight = Evaluator::default().value(&side.weight(p), x, ACCURACY);
    let slope = Evaluator::default().value(&p.derivative(), x, ACCURACY);
    let size = Estimate::difference(x, &0.into());
    Some((Estimate::from(&weight) / (size * Estimate::from(&slope))).abs())
}
