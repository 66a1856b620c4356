//! What is said about whole-number sliders.

use crate::explorer::model::formula::RefusedValues;
use crate::explorer::panes::context::Context;
use crate::notation::{self, Style};
use crate::polynomial::{Name, Values};
use crate::syntax::Cause;

/// Writes the values as in `m = 5 and n = 6`.
fn equations(values: &Values) -> String {
    let mut equations = Vec::new();
    for (name, value) in values {
        let value = notation::constant(value, Style::Decimal);
        equations.push(format!("{} = {value}", notation::name(name)));
    }
    equations.join(" and ")
}

/// Says where the whole-number sliders start that have no value yet, if there are any.
pub fn announce_starts(context: &Context) -> Option<String> {
    let mut starts = context.model.whole_values();
    starts.retain(|name, _| !context.scene.values.contains_key(name));
    if starts.is_empty() {
        return None;
    }
    Some(format!(
        "Starting at {}. A letter in an exponent or a degree slides in steps of 1.",
        equations(&starts)
    ))
}

/// Says why the sliders have gone back to the `kept` values.
pub fn stopped(kept: &Values, why: &RefusedValues) -> String {
    let names_values = match why {
        RefusedValues::Unreadable(error) => {
            matches!(error.cause, Cause::AtValues { .. } | Cause::NotWhole { .. })
        }
        RefusedValues::OtherSliders => false,
    };
    let place = if names_values {
        ""
    } else {
        "at the new value, "
    };
    format!("Staying at {}: {place}{why}.", equations(kept))
}

pub fn no_critical_values(name: &Name) -> String {
    let name = notation::name(name);
    format!("{name} is a whole number, so it has no critical values. Step it with [ and ].")
}

pub fn no_symbolic_chain(whole: &Values) -> String {
    format!(
        "A letter in an exponent or a degree cannot be left free, so the chain is for {}. \
         Each value has a chain of its own.",
        equations(whole)
    )
}
