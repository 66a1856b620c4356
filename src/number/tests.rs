use num_integer::Integer;
use num_rational::BigRational;

use super::*;
use crate::testing::{self, for_seeds, fraction};

#[test]
fn long_integers_agree_with_num_bigint() {
    for_seeds(12, |rng| {
        let [a, b, common] = [20_000, 7000, 300].map(|bits| testing::integer(rng, bits));
        assert_eq!(integer::multiply(&a, &b), &a * &b);
        assert_eq!(integer::div_rem(&a, &b), a.div_rem(&b));
        assert_eq!(
            integer::gcd(&(&a * &common), &(&b * &common)),
            (&a * &common).gcd(&(&b * &common))
        );
    });
}

#[test]
fn rationals_agree_with_num_rational() {
    for_seeds(300, |rng| {
        let bits = rng.u64(1..90);
        let a = fraction(rng, bits);
        let b = fraction(rng, bits);
        let x = BigRational::from(a.clone());
        let y = BigRational::from(b.clone());
        let ours = [&a + &b, &a - &b, &a * &b, &a / &b, &a - &a].map(|value| value.to_string());
        assert_eq!(
            ours,
            [&x + &y, &x - &y, &x * &y, &x / &y, &x - &x].map(|value| value.to_string())
        );
        let nearest = (&x / &y + BigRational::new(1.into(), 2.into()))
            .floor()
            .to_integer();
        assert_eq!(
            (a.cmp(&b), a.whole_steps(&b), a.in_steps(&b)),
            (x.cmp(&y), (&x / &y).floor().to_integer(), nearest)
        );
        let error = (&a.to_dyadic(bits).to_rational() - &a).abs();
        assert!(error <= &a.abs() * &Dyadic::power_of_two(-(bits as i64)).to_rational());
    });
}
