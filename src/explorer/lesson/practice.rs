//! Practice problems as a lesson, in which every step is a try.

use toml::Value;

use super::literal::literal;
use super::read::parse;
use super::steps::{Lesson, VERSION};
use crate::explorer::state::scene::Ends;
use crate::notation::{self, Style};
use crate::practice::{Level, Problem};
use crate::real::Interval;

pub fn of_problems(problems: &[Problem], level: Level, seed: u64) -> Lesson {
    let title = format!("Practice, level {}, seed {seed}", level.number());
    let mut text = format!("version = {VERSION}\n{}", field("title", &title));
    for problem in problems {
        text += "\n[[step]]\ntry = true\n";
        text += &field("caption", format!("{title}. PageDown skips a problem."));
        text += &field("polynomial", &problem.polynomial);
        if !problem.interval.is_whole_line() {
            let Interval { lower, upper } = &problem.interval;
            let ends = Ends {
                includes_lower: lower.is_closed(),
                includes_upper: upper.is_closed(),
            };
            let [a, b] = [lower, upper].map(|end| notation::point(end.point(), Style::Fraction));
            text += &format!("view = [\"{a} - 1\", \"{b} + 1\"]\n");
            text += &field("a", a);
            text += &field("b", b);
            text += &field("ends", String::from_iter(ends.brackets()));
        }
    }
    parse(&text).expect("a problem is written as the reader takes it")
}

fn field(key: &str, value: impl ToString) -> String {
    let value = literal(&Value::String(value.to_string()), false);
    format!("{key} = {value}\n")
}
