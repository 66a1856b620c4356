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
