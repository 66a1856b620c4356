//! The values of a parameter for which the system is stable, in words.

use crate::notation::{self, Labels, Style, distinct_decimals};
use crate::polynomial::Name;
use crate::real::{Interval, Point, Real};
use crate::region::{Curve, Region};
use crate::syntax::Reading;

/// In the brief wording an end has this many digits, or more to tell it from another end.
const BRIEF_DIGITS: usize = 4;

/// In the brief wording an end stays exact if it has at most this many characters.
const BRIEF_LENGTH: usize = 6;

/// The curve by which stability is judged, if this text gets a verdict in this region.
pub fn stability_curve(reading: &Reading, region: &Region) -> Option<Curve> {
    reading.region(region.clone()).stability_curve().cloned()
}

/// Ways to say that the system is stable for just these values, the fullest first.
pub fn wordings(parameter: &Name, stable: &[Interval]) -> Vec<String> {
    let name = notation::name(parameter);
    if stable.is_empty() {
        return vec![format!("stable for no {name}")];
    }
    let mut ends: Vec<Real> = stable
        .iter()
        .flat_map(Interval::finite_ends)
        .cloned()
        .collect();
    ends.dedup();
    let labels = Labels::among(&ends);
    let decimals = distinct_decimals(&ends, BRIEF_DIGITS);
    let full = |x: &Point| labels.point(x, Style::Fraction);
    let brief = |x: &Point| {
        let text = full(x);
        match ends.iter().position(|end| Some(end) == x.finite()) {
            Some(index) if text.chars().count() > BRIEF_LENGTH => {
                format!("≈{}", decimals[index].unicode())
            }
            _ => text,
        }
    };
    vec![
        sentence(parameter, stable, full),
        sentence(parameter, stable, brief),
        format!("stable for some {name}, which sturm cases lists"),
    ]
}

fn sentence(parameter: &Name, stable: &[Interval], write: impl Fn(&Point) -> String) -> String {
    let conditions: Option<Vec<String>> = stable
        .iter()
        .map(|values| notation::condition(parameter, values, &write))
        .collect();
    match conditions {
        Some(conditions) => format!("stable for {}", conditions.join(" or ")),
        None => format!("stable for every {}", notation::name(parameter)),
    }
}

#[cfg(test)]
mod tests {
    use super::super::critical::FindCriticalValues;
    use crate::explorer::jobs::worker::{Job, Same};
    use crate::explorer::tests::driver::Driver;
    use crate::number::Rational;
    use crate::polynomial::{Name, Values};
    use crate::region::{Region, Stability};
    use crate::syntax::{Options, read};
    use crate::testing::{for_seeds, number};

    fn job(text: &str, region: &str) -> FindCriticalValues {
        FindCriticalValues {
            reading: Same::new(read(text, &Options::default()).unwrap()),
            parameter: Name::new('k', ""),
            others: Values::new(),
            pinned: None,
            region: Some(Same::new(region.parse().unwrap())),
        }
    }

    fn said(text: &str, region: &str) -> Vec<String> {
        job(text, region).run().unwrap().stability
    }

    #[test]
    fn an_end_belongs_to_the_range_just_if_it_is_stable() {
        for (text, region, expected) in [
            ("s(s^2+4s+10) + k(s+5)", "Re < 0", "0 < k < 40"),
            // A root on the boundary is counted here, but the system is only marginally stable.
            ("s(s^2+4s+10) + k(s+5)", "Re <= 0", "0 < k < 40"),
            // At k = 0 the first is s + 1, and the second is a constant.
            ("k s^2 + s + 1", "Re < 0", "k ≥ 0"),
            ("k s + 1", "Re < 0", "k > 0"),
            ("s + 1/k^2", "Re < 0", "k < 0 or k > 0"),
            ("s^2 + k", "Re < 0", "no k"),
            ("s + k^2 + 1", "Re < 0", "every k"),
            ("z^2 + z + k", "|z| < 1", "0 < k < 1"),
        ] {
            assert_eq!(said(text, region)[0], format!("stable for {expected}"));
        }
    }

    #[test]
    fn other_regions_and_quotients_get_no_verdict() {
        assert!(said("s + k", "Re < -1").is_empty());
        assert!(said("(s + k)/(s - 1)", "Re < 0").is_empty());
    }

    /// The ends that the words name, and whether the words hold at `k`.
    fn read_back(words: &str, k: &Rational, ends: &mut Vec<Rational>) -> bool {
        let conditions = words.strip_prefix("stable for ").unwrap();
        if conditions == "no k" || conditions == "every k" {
            return conditions == "every k";
        }
        let mut value = |word: &str| {
            if word == "k" {
                return k.clone();
            }
            ends.push(number(word));
            number(word)
        };
        let mut holds = false;
        for condition in conditions.split(" or ") {
            let words: Vec<&str> = condition.split(' ').collect();
            let mut holds_here = true;
            for comparison in words.windows(3).step_by(2) {
                let left = value(comparison[0]);
                let right = value(comparison[2]);
                holds_here &= match comparison[1] {
                    "<" => left < right,
                    "≤" => left <= right,
                    ">" => left > right,
                    "≥" => left >= right,
                    _ => left == right,
                };
            }
            holds |= holds_here;
        }
        holds
    }

    #[test]
    fn the_words_hold_just_where_the_roots_are_stable() {
        let mut stable_count = 0;
        for_seeds(60, |rng| {
            // With k in one coefficient of a cubic, all the ends for the half-plane are rational.
            let (region, degree) = [("Re < 0", 3), ("|z| < 1", 2)][rng.usize(..2)];
            let terms: Vec<String> = (0..=degree)
                .map(|power| format!("({})s^{power}", rng.i32(1..6)))
                .collect();
            let text = format!("{} + k s^{}", terms.join(" + "), rng.usize(..=degree));
            let job = job(&text, region);
            let words = &job.run().unwrap().stability[0];
            let region: Region = region.parse().unwrap();
            let mut values: Vec<Rational> = (-16..16).map(|n| Rational::ratio(n, 2)).collect();
            read_back(words, &0.into(), &mut values);
            for k in values {
                let bound = Values::from([(job.parameter.clone(), k.clone().into())]);
                let p = job.reading.bind(&bound).unwrap();
                let is_stable = p.census(&region).stability() == Some(Stability::Stable);
                let is_said = read_back(words, &k, &mut Vec::new());
                assert_eq!(is_said, is_stable, "{text} at k = {k}: {words}");
                stable_count += usize::from(is_stable);
            }
        });
        assert!(stable_count > 100);
    }

    #[test]
    fn the_row_fits_and_is_hidden_with_the_answers() {
        let mut driver = Driver::on("s(s^2+4s+10) + k(s+5)");
        driver.press(":in Re < 0⏎").shows("stable for 0 < k < 40");
        driver.resize(60, 18).shows("stable for 0 < k < 40");
        driver.press("A").hides("stable for");
        Driver::on("s + (k^3 - 3k + 1)")
            .resize(60, 18)
            .press(":in Re < 0⏎")
            .shows("stable for ≈−1.879 < k < ≈0.3473 or k > ≈1.532");
    }
}
