use fastrand::Rng;

use super::contour::{Contour, Parting};
use super::*;
use crate::chain::{Form, Room};
use crate::number::{Rational, Relation, Sign};
use crate::parameters::Distinct;
use crate::polynomial::{Family, Name, Polynomial, Values};
use crate::testing::{for_seeds, from_integers, poly, varied};

const AMPLE: Room = Room {
    form: Form::Integer,
    digits: u64::MAX,
};

fn region(text: &str) -> Region {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn random_region(rng: &mut Rng, most: usize) -> Region {
    let mut bound = || {
        let relation = ["<", "<=", ">", ">=", "<", "<=", ">", ">=", "="][rng.usize(..9)];
        match rng.u8(..3) {
            0 => format!("Re {relation} {}", rng.i8(-2..=2)),
            1 => format!("Im {relation} {}", rng.i8(-2..=2)),
            _ => format!(
                "|z - {} + {}i| {relation} {}",
                rng.u8(..2),
                rng.u8(..2),
                rng.u8(1..4)
            ),
        }
    };
    let bounds: Vec<String> = (0..most).map(|_| bound()).collect();
    region(&bounds[..rng.usize(1..=most)].join(" and "))
}

/// Returns a polynomial with many roots on the lines and circles of those regions, and at their
/// corners.
fn awkward(rng: &mut Rng) -> Polynomial {
    let factor = |rng: &mut Rng| match rng.u8(..4) {
        0 => format!("(x - {})", rng.i8(-2..=2)),
        1 => format!("({})", from_integers(varied(rng, 4))),
        _ => format!(
            "((x - {})^2 + {})",
            rng.i8(-2..=2),
            [1, 2, 3, 4, 8][rng.usize(..5)]
        ),
    };
    poly(
        &(0..rng.usize(1..5))
            .map(|_| factor(rng))
            .collect::<String>(),
    )
}

#[test]
fn worked_counts() {
    let count = |p, within| {
        let census = poly(p).census(&region(within));
        (
            census.count().distinct,
            census.count().with_multiplicity,
            census.on_boundary(),
        )
    };
    assert_eq!(count("(x^2+1)^2 (x+1)", "Re <= 0"), (3, 5, 2));
    assert_eq!(count("x^12 - 1", "|z - 1| < 1"), (3, 3, 2));
    assert_eq!(
        count("x^4 + 4", "-1 <= Re <= 1 and -1 < Im(z) <= 1"),
        (2, 2, 4)
    );
    assert_eq!(
        count(
            "(x^2 + 1)(x^2 + 1 + 1/10^60)(x^2 + x/10^60 + 1)",
            "|z| = 1 and Re >= 0"
        ),
        (2, 2, 2)
    );
    let verdict = |p, within| poly(p).census(&region(within)).stability();
    assert_eq!(
        verdict("(s^2+1)^2 (s+1)", "Re < 0"),
        Some(Stability::Unstable)
    );
    assert_eq!(
        verdict("(z - 1)(2z + 1)", "|z| <= 1"),
        Some(Stability::Marginal)
    );
    assert_eq!(
        [verdict("s + 1", "Re > 0"), verdict("s + 1", "Re < -1/2")],
        [Some(Stability::Stable), None]
    );
}

#[test]
fn counts_by_chains_agree_with_the_discs() {
    for_seeds(600, |rng| {
        let p = awkward(rng);
        let region = random_region(rng, 4);
        assert_eq!(region.to_string().parse(), Ok(region.clone()));
        let wanted = p.census(&region).count().with_multiplicity;
        assert_eq!(
            Contour::new(&p, &region, AMPLE).unwrap().count(&region),
            wanted,
            "{p} in {region}"
        );
        let bound = &region.bounds[0];
        let alone = p
            .census(&Region::new([bound.clone()]))
            .count()
            .with_multiplicity;
        assert_eq!(
            Parting::new(&p, &bound.curve, AMPLE)
                .unwrap()
                .split
                .count(bound.relation),
            alone,
            "{p} in {region}"
        );
    });
}

#[test]
fn rouths_table_counts_the_roots_on_the_right_and_stable_means_stable() {
    for_seeds(1500, |rng| {
        let sparse = Polynomial::new(
            (0..rng.usize(1..9))
                .map(|_| rng.i64(-1..=2))
                .chain([1])
                .map(|c| Rational::from(c).into()),
        )
        .unwrap();
        let p = if rng.u8(..4) == 0 {
            poly(&format!(
                "({sparse})(x^2 + {})^{}",
                rng.i8(-1..3),
                rng.u8(1..3)
            ))
        } else {
            sparse
        };
        let right = p.census(&region("Re > 0")).count().with_multiplicity;
        let table = routh::table(&p, right).unwrap_or_else(|| panic!("{p}"));
        // By Hurwitz's criterion, p is stable just if the table needs no repair, and has no change
        // of sign.
        let is_plain = table.iter().all(|row| row.repair.is_none());
        assert_eq!(
            p.census(&region("Re < 0")).stability() == Some(Stability::Stable),
            is_plain && right == 0,
            "{p}"
        );
        // Roots on the axis, and no others, show as a row of zeros with too few changes below it.
        let first = table
            .iter()
            .position(|row| row.repair == Some(routh::Repair::Derivative))
            .unwrap_or(table.len());
        let below: Vec<Sign> = table[first - 1..]
            .iter()
            .map(|row| routh::sign(&row.entries[0]))
            .collect();
        let on_axis = Region::new([Bound {
            curve: Curve::Vertical(0.into()),
            relation: Relation::EQUAL,
        }]);
        assert_eq!(
            below.len() - 1 - 2 * crate::number::variations(below),
            p.census(&on_axis).count().with_multiplicity,
            "{p}"
        );
    });
}

#[test]
fn the_pieces_of_a_parameter_agree_with_the_discs() {
    for_seeds(120, |rng| {
        let text = format!(
            "({}) + k({}x^2 + {}x + {})",
            awkward(rng),
            rng.i8(-1..2),
            rng.i8(-1..2),
            rng.i8(1..3)
        );
        let family = text.parse::<Family>().unwrap();
        let region = random_region(rng, 2);
        if family.numerator.degree() >= 6 {
            return;
        }
        let Ok(pieces) = family.pieces_in(&region) else {
            return;
        };
        let ends = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite())
            .flat_map(|end| <[Rational; 2]>::from(end.bounds().into_inner()));
        for k in ends.chain((-6..=6).map(|n| Rational::ratio(n, 2))) {
            let piece = pieces
                .iter()
                .find(|piece| piece.values.contains(&k.clone().into()))
                .unwrap();
            let count = family
                .at([k.clone().into()])
                .map(|p| p.census(&region).count());
            let wanted = count.map_or((Distinct::Everywhere, None), |count| {
                (
                    Distinct::Roots(count.distinct),
                    Some(count.with_multiplicity),
                )
            });
            assert_eq!(
                (piece.distinct, piece.with_multiplicity),
                wanted,
                "{text} in {region} at {k}"
            );
        }
    });
}

#[test]
fn counts_at_an_irrational_parameter_agree_with_those_over_its_field() {
    let mut compared = 0;
    for_seeds(40, |rng| {
        let [slope, offset, shift] = [(); 3].map(|()| rng.i8(-3..4));
        let text = format!("(z^2 + ({slope})k z + k + ({offset}))(z - k + ({shift}))");
        let family = text.parse::<Family>().unwrap();
        let region = random_region(rng, 3);
        if region.is_without_corners() {
            return;
        }
        let name: Name = family.free_names().into_iter().next().unwrap();
        let pieces = family.pieces_in(&region).unwrap();
        for piece in &pieces {
            let Some(k) = piece.values.upper.point().finite() else {
                continue;
            };
            let Some(value) = k.to_constant(&name).filter(|_| k.rational().is_none()) else {
                continue;
            };
            let values = Values::from([(name.clone(), value)]);
            let p = family.substitute(&values).to_polynomial().unwrap();
            let count = p.census(&region).count();
            let own = pieces
                .iter()
                .find(|piece| piece.values.contains(k))
                .unwrap();
            assert_eq!(own.distinct, Distinct::Roots(count.distinct), "{text}");
            assert_eq!(
                own.with_multiplicity,
                Some(count.with_multiplicity),
                "{text}"
            );
            compared += 1;
        }
    });
    assert!(compared > 10, "{compared}");
}
