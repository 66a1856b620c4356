use crate::testing::{self, poly};

#[test]
fn irrational_numbers_compare_exactly() {
    let largest = |text: &str| poly(text).real_roots().pop().unwrap().value;
    let root_two = largest("x^2 - 2");
    assert_eq!(root_two, largest("(x^4 - 4)(x^2 + x - 1)"));
    assert!(root_two < largest("x^2 - 2 - 1e-300"));
    assert!(root_two > testing::number("1.41421356237309504880168872420969807856967").into());
    let gap = largest("x^2 - 2 - 1e-300").difference(&root_two, 30);
    assert!((gap.log10() - (-300.0 - 8f64.sqrt().log10())).abs() < 1e-8);
}

#[test]
fn roots_of_quadratic_factors_are_recognised() {
    testing::for_seeds(200, |rng| {
        let (degree, bits) = if rng.bool() {
            (rng.usize(1..20), 28)
        } else {
            (rng.usize(25..40), 12)
        };
        let quadratic = testing::dense(rng, 2, bits);
        let other = testing::dense(rng, degree, 40);
        for root in testing::from_integers(quadratic.times(&other))
            .real_roots()
            .iter()
            .filter(|root| root.value.rational().is_none())
        {
            match root.value.closed_form() {
                Some(text) => assert_eq!(testing::point(&text), root.value.clone().into()),
                None => assert!(
                    !super::Point::from(root.value.clone())
                        .sign_of(&quadratic)
                        .is_zero()
                ),
            }
        }
    });
    let forms = |text| {
        poly(text)
            .real_roots()
            .iter()
            .map(|root| root.value.closed_form().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        forms("(x^2 + 16x + 4)(27x^2 - 32)"),
        ["−8 − 2√15", "−4√6/9", "2√15 − 8", "4√6/9"]
    );
}
