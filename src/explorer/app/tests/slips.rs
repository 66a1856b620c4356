//! A slip in the user's own chain is named as `check` names it.

use crate::explorer::tests::driver::Driver;
use crate::explorer::{Formula, Opening};

const HARMLESS: &str = "x^4-3x^2+x-2; 4x^3-6x+1; 6x^2-3x+8; -31x-5; -1";

fn with_chain(chain: &str) -> Driver {
    let (first, _) = chain.split_once(';').unwrap();
    Driver::open(Opening::Formula {
        formula: Formula {
            text: first.to_owned(),
            chain: Some(chain.to_owned()),
            ..Formula::default()
        },
        place: None,
        note: None,
    })
}

#[test]
fn a_slip_that_counts_correctly_is_named() {
    let mut driver = with_chain(HARMLESS);
    let slip = driver.app.context.model.slip().unwrap();
    assert_eq!(slip.member, 3);
    let sentence = slip.sentence.clone();
    let cause = slip.cause.clone();
    driver.shows("p₃ has a slip.").shows(&cause);
    driver.resize(100, 30);
    driver.press("3").shows("p₃ has a slip.");
    driver.press("↓↓↓").shows(&sentence);
    driver.resize(60, 18).shows(&cause);
    driver.press("A").hides("slip").hides("looks like");
}

#[test]
fn the_slip_of_a_flawed_chain_is_named() {
    let mut driver = with_chain("x^2 - 2; 2x; -2");
    driver.resize(100, 30).shows("V goes from 0 to 2");
    driver.shows("p₂ has a slip.");
    driver.press("3↓↓").shows("It looks like a lost minus");
}

#[test]
fn positive_factors_are_no_slip() {
    let driver = with_chain("x^2 - 2; x; 1");
    assert!(driver.app.context.model.slip().is_none());
}
