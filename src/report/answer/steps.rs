//! A worked solution, on the real line or in a region of the plane.

use serde::Serialize;

use super::Answer;
use crate::chain::{Form, Node};
use crate::notation::to_ascii;
use crate::number::Rational;
use crate::polynomial::Polynomial;
use crate::report::Error;
use crate::report::division::DivisionJson;
use crate::report::document::Document;
use crate::report::json::{self, CensusJson, PolynomialJson};
use crate::report::plane::Working;
use crate::report::solution::{Finding, Method, Problem, Solution};
use crate::syntax::Place;

pub enum StepsAnswer {
    Line(Box<Solution>),
    Plane(Box<Working>),
}

impl StepsAnswer {
    pub fn new(
        polynomial: Polynomial,
        place: Place,
        tolerance: Option<Rational>,
        method: Method,
    ) -> Result<Self, Error> {
        match place {
            Place::Line(interval) => {
                let problem = Problem {
                    polynomial,
                    interval,
                    tolerance,
                    method,
                };
                Ok(Self::Line(Box::new(problem.solve()?)))
            }
            Place::Plane(_) if tolerance.is_some() => Err(Error::ToleranceInRegion),
            Place::Plane(region) => Ok(Self::Plane(Box::new(Working::new(polynomial, region)?))),
        }
    }

    /// Adds the long division behind each member of the chain.
    pub fn set_out_divisions(&mut self) -> Result<(), Error> {
        let Self::Line(solution) = self else {
            return Err(Error::DivisionsInRegion);
        };
        solution.set_out_divisions();
        Ok(())
    }
}

impl Answer for StepsAnswer {
    fn document(&self) -> Document {
        match self {
            Self::Line(solution) => solution.document(),
            Self::Plane(working) => working.document(),
        }
    }

    fn json(&self) -> impl Serialize {
        match self {
            Self::Line(solution) => StepsJson::of_solution(solution),
            Self::Plane(working) => StepsJson::of_working(working),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum StepsJson {
    Line {
        polynomial: PolynomialJson,
        interval: String,
        chain: Vec<PolynomialJson>,
        descartes: Option<usize>,
        budan_fourier: usize,
        distinct: usize,
        with_multiplicity: usize,
        intervals: Vec<NodeJson>,
        approximations: Vec<FindingJson>,
        #[serde(skip_serializing_if = "Option::is_none")]
        divisions: Option<Vec<DivisionJson>>,
    },
    Plane {
        polynomial: PolynomialJson,
        #[serde(flatten)]
        census: CensusJson,
        boundary: Vec<CurveJson>,
    },
}

impl StepsJson {
    fn of_solution(solution: &Solution) -> Self {
        let count = solution.count();
        let tree = &solution.tree;
        Self::Line {
            polynomial: PolynomialJson::new(&solution.problem.polynomial),
            interval: solution.problem.interval.to_string(),
            chain: json::chain(&solution.chain, Form::Exact),
            descartes: solution.bounds.descartes,
            budan_fourier: solution.bounds.budan_fourier,
            distinct: count.distinct,
            with_multiplicity: count.with_multiplicity,
            intervals: tree.walk().map(|id| NodeJson::new(tree.node(id))).collect(),
            approximations: solution.findings.iter().map(FindingJson::new).collect(),
            divisions: solution.divisions.as_deref().map(DivisionJson::all),
        }
    }

    fn of_working(working: &Working) -> Self {
        let boundary = working.chains().into_iter().map(|along| CurveJson {
            curve: to_ascii(&along.curve_equation()),
            chain: json::chain(along.chain, Form::Integer),
        });
        Self::Plane {
            polynomial: PolynomialJson::new(&working.polynomial),
            census: CensusJson::new(&working.census, &working.region),
            boundary: boundary.collect(),
        }
    }
}

#[derive(Serialize)]
struct NodeJson {
    lower: String,
    upper: String,
    variations: [usize; 2],
    count: usize,
}

impl NodeJson {
    fn new(node: &Node) -> Self {
        let [lower, upper] = node.ends().map(|end| json::point(&end.clone().into()));
        Self {
            lower,
            upper,
            variations: node.variations(),
            count: node.count(),
        }
    }
}

#[derive(Serialize)]
struct FindingJson {
    value: String,
    error: String,
    multiplicities: Vec<usize>,
}

impl FindingJson {
    fn new(finding: &Finding) -> Self {
        Self {
            value: finding.approximation.value.to_string(),
            error: finding.approximation.error.to_string(),
            multiplicities: finding.roots.iter().map(|root| root.multiplicity).collect(),
        }
    }
}

#[derive(Serialize)]
struct CurveJson {
    curve: String,
    chain: Vec<PolynomialJson>,
}
