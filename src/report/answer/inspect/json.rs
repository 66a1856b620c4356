//! The answer of `inspect` as JSON. A figure is a decimal in a string, as it may be past any float.

use serde::Serialize;

use super::phrases::{certain_word, figure};
use super::{InspectAnswer, ListedBand};
use crate::report::answer::roots::RootJson;
use crate::report::json::{NumberJson, PolynomialJson};

#[derive(Serialize)]
pub struct InspectJson {
    polynomial: PolynomialJson,
    interval: String,
    roots: Vec<ConditionedRootJson>,
    gaps: Vec<GapJson>,
    near_misses: Vec<NearMissJson>,
    separation_bound: Option<String>,
    #[serde(flatten)]
    noise: Option<NoiseJson>,
}

#[derive(Serialize)]
struct ConditionedRootJson {
    #[serde(flatten)]
    root: RootJson,
    condition: Option<String>,
}

#[derive(Serialize)]
struct GapJson {
    width: String,
    margin: String,
}

#[derive(Serialize)]
struct NearMissJson {
    x: String,
    margin: String,
}

#[derive(Serialize)]
struct NoiseJson {
    noise: String,
    bands: Vec<BandJson>,
}

#[derive(Serialize)]
struct BandJson {
    lower: NumberJson,
    upper: NumberJson,
    with_multiplicity: usize,
    certain: &'static str,
}

impl InspectJson {
    pub fn new(answer: &InspectAnswer) -> Self {
        let question = &answer.question;
        let mut roots = Vec::new();
        for (root, condition) in answer.real.json().into_iter().zip(&answer.conditions) {
            let condition = condition.map(figure);
            roots.push(ConditionedRootJson { root, condition });
        }
        let gaps = answer.gaps.iter().map(|gap| GapJson {
            width: figure(gap.width),
            margin: figure(gap.margin),
        });
        let mut near_misses = Vec::new();
        for miss in &answer.near_misses {
            if let Some(margin) = miss.margin {
                near_misses.push(NearMissJson {
                    x: miss.decimal.to_string(),
                    margin: figure(margin),
                });
            }
        }
        let noise = question.noise.as_ref().map(|noise| NoiseJson {
            noise: noise.error().to_string(),
            bands: answer.bands.iter().map(BandJson::new).collect(),
        });
        Self {
            polynomial: PolynomialJson::new(&question.polynomial),
            interval: question.interval.to_string(),
            roots,
            gaps: gaps.collect(),
            near_misses,
            separation_bound: answer.separation_bound.map(figure),
            noise,
        }
    }
}

impl BandJson {
    fn new(listed: &ListedBand) -> Self {
        let band = &listed.band;
        Self {
            lower: NumberJson::new(&band.lower, &listed.lower),
            upper: NumberJson::new(&band.upper, &listed.upper),
            with_multiplicity: band.count.with_multiplicity,
            certain: certain_word(band.certain),
        }
    }
}
