//! Which of its three faces the plot shows, and the jobs that each one needs.

use super::curve::{self, DrawCurve, DrawnMember, DrawnNoise};
use super::plane::trail::{self, Locus, Trace};
use super::plane::{self, CountedRegion, DrawPlane};
use super::sides::{self, DrawSides};
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::Scale;

pub enum ShownFace {
    Curve(Derived<DrawCurve>),
    Sides(Derived<DrawSides>),
    Plane(Box<ShownPlane>),
}

#[derive(Default)]
pub struct ShownPlane {
    pub picture: Derived<DrawPlane>,
    trail: Derived<Trace>,
}

impl Default for ShownFace {
    fn default() -> Self {
        Self::Curve(Derived::default())
    }
}

impl ShownFace {
    pub fn derive(&mut self, context: &Context) {
        let wanted = Self::blank_for(context);
        if std::mem::discriminant(self) != std::mem::discriminant(&wanted) {
            *self = wanted;
        }
        let workers = &context.workers;
        match self {
            Self::Curve(picture) => {
                picture.want(curve_job(context), workers);
            }
            Self::Sides(picture) => {
                picture.want(sides_job(context), workers);
            }
            Self::Plane(plane) => {
                plane.trail.want(plane.trail_job(context), workers);
                plane.picture.want(plane.picture_job(context), workers);
            }
        }
    }

    fn blank_for(context: &Context) -> Self {
        if context.model.statement().is_some() {
            Self::Sides(Derived::default())
        } else if context.scene.plane().is_some() {
            Self::Plane(Box::default())
        } else {
            Self::Curve(Derived::default())
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, context: &Context) {
        match self {
            Self::Curve(picture) => curve::draw(canvas, context, picture),
            Self::Sides(picture) => sides::draw(canvas, context, picture),
            Self::Plane(shown) => plane::draw(canvas, context, &shown.picture),
        }
    }

    /// The y scale that the last picture was drawn with.
    pub fn scale(&self) -> Option<Scale> {
        match self {
            Self::Curve(picture) => Some(picture.latest()?.scale),
            Self::Sides(picture) => Some(picture.latest()?.scale),
            Self::Plane(_) => None,
        }
    }
}

/// The height of the picture, if one is worth drawing.
fn rows(context: &Context) -> Option<usize> {
    let rows = usize::from(context.layout.curve.height);
    (rows > 0 && context.is_framed()).then_some(rows)
}

fn curve_job(context: &Context) -> Option<DrawCurve> {
    let model = &context.model;
    Some(DrawCurve {
        rows: rows(context)?,
        subject: model.polynomial()?.clone(),
        roots: model.roots.get().cloned(),
        turns: model.turns.get().cloned(),
        member: drawn_member(context),
        noise: context.scene.display.noise.clone().map(|noise| DrawnNoise {
            noise,
            bands: model.bands.get().cloned(),
        }),
        grid: context.axis.grid.clone(),
        scale: context.scene.display.scale,
    })
}

fn drawn_member(context: &Context) -> Option<DrawnMember> {
    let index = context.scene.member;
    let chain = context.model.members()?;
    if !context.scene.member_drawn || index >= context.member_count().min(chain.len()) {
        return None;
    }
    Some(DrawnMember {
        chain: chain.clone(),
        index,
        scale: context.model.lines.get()?.lines[index].scale.value,
    })
}

fn sides_job(context: &Context) -> Option<DrawSides> {
    Some(DrawSides {
        rows: rows(context)?,
        solved: context.model.statement()?.clone(),
        grid: context.axis.grid.clone(),
        scale: context.scene.display.scale,
    })
}

/// The family whose roots leave a trail, if they do.
fn locus(context: &Context) -> Option<Locus> {
    context.scene.trail()?;
    let reading = context.model.reading()?;
    if reading.family.numerator.degree() > trail::HIGHEST_DEGREE {
        return None;
    }
    let parameter = context.model.parameters().get(context.scene.parameter)?;
    let mut others = context.model.values_in_use(&context.scene);
    others.remove(parameter);
    Some(Locus {
        reading: reading.clone(),
        parameter: parameter.clone(),
        others,
    })
}

impl ShownPlane {
    fn trail_job(&self, context: &Context) -> Option<Trace> {
        let locus = locus(context)?;
        let range = context.scene.ranges.get(&locus.parameter);
        Some(Trace {
            ends: context.scene.trail()?.clone(),
            range: range.map_or(1.into(), |range| range.width.clone()),
            grid: context.axis.grid.clone(),
            rows: rows(context)?,
            earlier: self.trail.latest().cloned(),
            locus,
        })
    }

    fn picture_job(&self, context: &Context) -> Option<DrawPlane> {
        let model = &context.model;
        let region = match context.scene.region() {
            Some(region) => Some(CountedRegion {
                region: region.clone(),
                count: model.region_count.get()?.clone(),
            }),
            None => None,
        };
        let locus = locus(context);
        // Until the trail has caught up, an earlier one of the same family is still true.
        let trail = self.trail.latest().filter(|trail| {
            Some(&trail.locus) == locus.as_ref() && trail.suits(&context.axis.grid)
        });
        Some(DrawPlane {
            rows: rows(context)?,
            roots: model.roots.get()?.clone(),
            pairs: model.pairs.get()?.clone(),
            region,
            trail: trail.cloned(),
            grid: context.axis.grid.clone(),
            medium: context.theme.medium,
            framing: context.scene.framing,
        })
    }
}
