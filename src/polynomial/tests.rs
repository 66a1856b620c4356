use num_bigint::BigInt;
use num_integer::Integer;

use super::modular::{Prime, residues};
use super::*;
use crate::number::{Ring, vector};
use crate::testing::{self, dense, for_seeds, poly, varied, whole};

fn plain_product(a: &IntPoly, b: &IntPoly) -> IntPoly {
    let mut product = vec![BigInt::from(0); a.degree() + b.degree() + 1];
    for (i, x) in a.terms() {
        for (j, y) in b.terms() {
            product[i + j] += x * y;
        }
    }
    IntPoly::new(product)
}

#[test]
fn packed_products_and_quotients_are_exact() {
    for_seeds(150, |rng| {
        let a = varied(rng, 30);
        let b = varied(rng, 30);
        let product = a.times(&b);
        assert_eq!(product, plain_product(&a, &b));
        assert_eq!(product.divided(&b), Some(a));
        assert_eq!(product.minus(&IntPoly::one()).divided(&b), None);
    });
}

#[test]
fn borrows_run_through_zeros_when_unpacking() {
    for_seeds(100, |rng| {
        let mut signs = || -> IntPoly {
            (0..30)
                .map(|_| [0, 0, 0, 1, -1][rng.usize(..5)].into())
                .collect()
        };
        let a = signs();
        let b = signs();
        assert_eq!(kronecker::product(&a, &b), plain_product(&a, &b));
    });
}

#[test]
fn a_product_of_linear_factors_is_the_plain_one() {
    for_seeds(40, |rng| {
        let root = |rng: &mut fastrand::Rng| {
            let [above, below] = [0; 2].map(|_| [1, 9, 63, 100][rng.usize(..4)]);
            crate::number::Rational::new(testing::integer(rng, above), testing::integer(rng, below))
        };
        let roots: Vec<_> = (0..rng.usize(..30)).map(|_| root(rng)).collect();
        let factors = roots
            .iter()
            .map(|root| IntPoly::new(vec![-root.numerator(), root.denominator().clone()]));
        assert_eq!(
            IntPoly::with_roots(&roots),
            factors.fold(IntPoly::one(), |all, next| plain_product(&all, &next))
        );
    });
}

#[test]
fn a_quotient_may_be_far_longer_than_the_dividend() {
    let dividend = poly("(x^20 - 1)^30");
    let divisor = poly("(x - 1)^30");
    let quotient = whole(&dividend).divided(&whole(&divisor)).unwrap();
    assert!(quotient.height() > 4 * dividend.body.height());
    assert_eq!(plain_product(&quotient, &whole(&divisor)), whole(&dividend));
}

#[test]
fn the_shift_agrees_with_horners_rule() {
    for_seeds(40, |rng| {
        vector::PORTABLE.set(rng.bool());
        let p = varied(rng, 300);
        let step = |sum: IntPoly, c: &BigInt| {
            plain_product(&sum, &whole(&poly("x + 1"))).minus(&IntPoly::new(vec![-c]))
        };
        let expected = p
            .coefficients()
            .iter()
            .rev()
            .fold(IntPoly::new(Vec::new()), step);
        let wanted = rng.usize(1..360);
        assert_eq!(
            shift::shift_by_one(&p, wanted),
            expected
                .into_coefficients()
                .into_iter()
                .take(wanted)
                .collect()
        );
    });
}

#[test]
fn residues_and_primes_are_right() {
    for_seeds(20, |rng| {
        let p = dense(rng, 5, 3000);
        let modulus = rng.u64(2..1 << 63);
        let expected: Vec<BigInt> = p
            .coefficients()
            .iter()
            .map(|c| c.mod_floor(&modulus.into()))
            .collect();
        assert_eq!(
            residues(&p, modulus)
                .into_iter()
                .map(BigInt::from)
                .collect::<Vec<_>>(),
            expected
        );
    });
    let by_trial = (3..5000u32).filter(|n| (2..*n).all(|d| n % d != 0));
    assert!(
        Prime::ascending(0)
            .map(|prime| prime.0)
            .take_while(|&n| n < 5000)
            .eq(by_trial)
    );
}

#[test]
fn the_gcd_is_the_last_remainder() {
    for_seeds(120, |rng| {
        vector::PORTABLE.set(rng.bool());
        let p = varied(rng, 7).times(&varied(rng, 3));
        let last = testing::plain_chain(&testing::from_integers(p.clone()))
            .pop()
            .unwrap();
        let found = gcd(&p, &p.derivative());
        assert_eq!(
            found.divisor,
            whole(&Polynomial::new(last).unwrap().monic())
        );
        assert_eq!(
            (
                found.left.times(&found.divisor),
                found.right.times(&found.divisor)
            ),
            (p.clone(), p.derivative())
        );
    });
}

#[test]
fn the_gcd_survives_unlucky_primes() {
    // Modulo the first prime tried, the two roots coincide or the leading coefficient vanishes.
    for text in ["(x - 1)(x - 2147483648)", "(2147483647x - 1)(x + 1)"] {
        let p = whole(&poly(&format!("{text}(x^2 - 3)^2")));
        assert_eq!(gcd(&p, &p.derivative()).divisor, whole(&poly("x^2 - 3")));
    }
}

#[test]
fn square_free_factors_carry_their_multiplicities() {
    let p = poly("x^3 (x^2 - 2) (3x + 1)^2 (x^2 + 1)^40");
    let found: Vec<_> = square_free_factors(&whole(&p))
        .into_iter()
        .map(|f| (f.polynomial, f.multiplicity))
        .collect();
    let expected = [("x", 3), ("x^2 - 2", 1), ("3x + 1", 2), ("x^2 + 1", 40)];
    assert_eq!(
        found,
        expected.map(|(text, multiplicity)| (whole(&poly(text)), multiplicity))
    );
}

#[test]
fn factors_from_images_are_those_from_gcds() {
    let agree = |p: &IntPoly| assert_eq!(square_free_factors(p), square_free::factors_by(p, gcd));
    for_seeds(80, |rng| {
        let powers: Vec<IntPoly> = (0..rng.usize(1..4))
            .map(|_| varied(rng, 5).power(rng.usize(1..5)))
            .collect();
        agree(
            &powers
                .iter()
                .fold(IntPoly::one(), |all, next| all.times(next)),
        );
    });
    // Roots merge modulo the first prime, the second, or both in different ways; or the degree
    // drops.
    let [first, second] = [2147483647, 2147483629];
    for text in [
        format!("(x - 1)(x - 1 - {first})"),
        format!("(x - 1)^2 (x - 1 - {first})^3 (x - 5)"),
        format!("(x - 1)^2 (x - 1 - {second})^3 (x - 10^40)^2"),
        format!("(x - 1)^2 (x - 1 - {first})(x - 2)^4 (x - 2 - {second})"),
        format!("({first}x - 1)^2 (x + 1)"),
    ] {
        agree(&whole(&poly(&text)));
    }
}

#[test]
fn polynomials_in_several_letters_divide_exactly() {
    for_seeds(60, |rng| {
        let mut random = || -> MultiPoly {
            let monomial = |rng: &mut fastrand::Rng| {
                (0..3)
                    .map(|i| Monomial::power(i, rng.usize(..3)))
                    .reduce(Monomial::times)
            };
            (0..5)
                .map(|_| (monomial(rng).unwrap(), testing::integer(rng, 20)))
                .collect()
        };
        let a = random();
        let b = random();
        assert_eq!(a.times(&b).divided(&b), Some(a.clone()));
        assert_eq!(a.times(&b).minus(&MultiPoly::integer(1)).divided(&b), None);
    });
}

#[test]
fn packed_products_and_quotients_are_those_by_terms() {
    for_seeds(30, |rng| {
        let letters = [[0, 1], [1, 7], [2, 4]][rng.usize(..3)];
        let mut full = || -> MultiPoly {
            let [first, second] = [rng.usize(9..16), rng.usize(9..16)];
            let term = |k| {
                let low = Monomial::power(letters[1], k % second);
                let monomial = low.times(Monomial::power(letters[0], k / second));
                (monomial, testing::integer(rng, 30))
            };
            (0..first * second).map(term).collect()
        };
        let [a, b] = [full(), full()];
        let product = a.times(&b);
        assert_eq!(product, a.product_by_terms(&b));
        assert_eq!(product.divided(&b), Some(a));
        // This changes neither the degrees nor the value at 1.
        let change = MultiPoly::letter(letters[0]).minus(&MultiPoly::letter(letters[1]));
        assert_eq!(product.minus(&change).divided(&b), None);
    });
}

#[test]
fn a_power_is_the_repeated_product() {
    for_seeds(60, |rng| {
        let p = varied(rng, 4).inflated(rng.usize(1..3));
        let mut product = IntPoly::one();
        for exponent in 0..14 {
            assert_eq!(p.power(exponent), product);
            product = plain_product(&product, &p);
        }
    });
}
