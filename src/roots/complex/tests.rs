use crate::evaluate::Disc;
use crate::number::{Rational, Wide};
use crate::polynomial::{IntPoly, RealPoly, square_free_factors};
use crate::real::Real;
use crate::roots::{Count, Root, real_roots};
use crate::testing::{for_seeds, fraction, from_integers, poly, varied};

fn decimals(text: &str, digits: usize) -> Vec<String> {
    poly(text)
        .complex_roots()
        .iter()
        .map(|root| root.to_decimals(digits.try_into().unwrap()).join(" "))
        .collect()
}

#[test]
fn worked_pairs() {
    assert_eq!(
        decimals("x^3 (x^2 + 1)^3 (x^2 + 4)(x - 1)", 3),
        ["0 1.00", "0 2.00"]
    );
    assert_eq!(
        decimals("x^2 + 2", 40),
        ["0 1.414213562373095048801688724209698078570"]
    );
    assert!(decimals("x^7 + 2(127x - 1)^2", 2).contains(&"0.0078740157 2.4e-10".to_owned()));
    assert_eq!(
        decimals("(x^2 + 10^600)(10^600 x^2 + 1)", 2),
        ["0 1.0e-300", "0 1.0e300"]
    );
    assert_eq!(
        decimals("(x^2 + 1)^2 (x^2 + 1 + 2/10^40)", 2)[1],
        "0 1.00000000000000000000000000000000000000010"
    );
}

#[test]
fn known_roots_come_back_in_their_discs() {
    for_seeds(120, |rng| {
        let mut known: Vec<[Rational; 2]> = (0..rng.usize(1..8))
            .map(|_| [fraction(rng, 4), fraction(rng, 4).abs()])
            .collect();
        // Add a neighbour of one root, and a pair close to the axis.
        let tiny = Rational::decimal(1.into(), -rng.i64(1..60));
        known.extend([
            [&known[0][0] + &tiny, known[0][1].clone()],
            [fraction(rng, 3), tiny],
        ]);
        known.extend(known[..rng.usize(..2)].to_vec());
        let text: String = known
            .iter()
            .map(|[re, im]| format!("((x - ({re}))^2 + ({im})^2)"))
            .collect();
        let real = IntPoly::with_roots(&[fraction(rng, 3), known[known.len() - 1][0].clone()]);
        let found = from_integers(crate::testing::whole(&poly(&text)).times(&real)).complex_roots();
        assert_eq!(
            found.iter().map(|root| root.multiplicity).sum::<usize>(),
            known.len()
        );
        for root in found {
            for disc in [root.disc(), root.disc_within(Wide::power_of_two(-600))] {
                let is_within = |[re, im]: &&[Rational; 2], radius: Wide| {
                    let [x, y] = [
                        re - &disc.centre.re.to_rational(),
                        im - &disc.centre.im.to_rational(),
                    ];
                    (&(&x * &x) + &(&y * &y)).to_wide() <= radius * radius
                };
                for radius in [disc.radius, root.room * 0.9] {
                    assert_eq!(
                        known.iter().filter(|z| is_within(z, radius)).count(),
                        root.multiplicity,
                        "{text}"
                    );
                }
            }
        }
    });
}

#[test]
fn every_root_is_accounted_for() {
    let mandelbrot = (0..6).fold("x + 1".to_owned(), |p, _| format!("(x({p})^2 + 1)"));
    let hard = [
        "x^40 + 2(101x - 1)^2",
        "x^100 - 1",
        "(x - 1000)^30 + 1",
        "wilkinson(30) + x^29/1000",
        "chebyshev(40) + 2",
        &mandelbrot,
    ];
    let mut hard = hard.into_iter().map(poly);
    for_seeds(300, |rng| {
        let p = hard
            .next()
            .unwrap_or_else(|| from_integers(varied(rng, 24)));
        let pairs: usize = p.complex_roots().iter().map(|root| root.multiplicity).sum();
        assert_eq!(
            Count::of(&p.real_roots()).with_multiplicity + 2 * pairs,
            p.degree()
        );
    });
}

#[test]
fn roots_of_a_polynomial_in_a_power_are_those_that_rounds_find() {
    for_seeds(80, |rng| {
        let factors = square_free_factors(&varied(rng, 6));
        let q = &factors[factors.len() - 1].polynomial;
        let stride = rng.usize(2..8);
        let p = RealPoly::from(q.inflated(stride));
        let real = real_roots(&p);
        if q.coefficients()[0] == 0.into() || real.len() == p.degree() {
            return;
        }
        let real: Vec<&Real> = real.iter().map(Root::value).collect();
        let plain = super::discs_by_rounds(&p, &real);
        let quick = super::powers::discs(&p, stride);
        assert_eq!(quick.len(), plain.len());
        for disc in &plain {
            let meets = |other: &&Disc| {
                let distance = disc.centre.minus(&other.centre).to_wide().lower_size();
                distance <= disc.radius + other.radius
            };
            assert_eq!(quick.iter().filter(meets).count(), 1);
        }
    });
}

#[test]
fn a_real_part_is_written_as_zero_only_if_it_is() {
    for_seeds(60, |rng| {
        let tiny = Rational::decimal(rng.i64(1..10).into(), -rng.i64(1..90));
        let height = fraction(rng, 4);
        let pair = |re: &Rational| format!("((x - ({re}))^2 + ({height})^2)");
        let mut text = format!("{}(x^2 + 1000)(x - 3)", pair(&tiny));
        let mut expected = vec![tiny.clone(), 0.into()];
        // A mirror image, or a root on the axis just beside it, must not pass for the root itself.
        for re in [-&tiny, 0.into()] {
            if rng.bool() {
                text += &format!("{}^{}", pair(&re), rng.u8(1..3));
                expected.push(re);
            }
        }
        let real_part = |root: &super::ComplexRoot| {
            crate::testing::number(&root.to_decimals(3.try_into().unwrap())[0])
        };
        let mut found: Vec<Rational> = poly(&text).complex_roots().iter().map(real_part).collect();
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "{text}");
    });
}
