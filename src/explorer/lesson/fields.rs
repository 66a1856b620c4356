//! The record of a step as keys and values, in the order in which they are written.
//!
//! Beside each key stand the version of the format that it needs and how it depends on the others.

use std::collections::BTreeMap;

use serde::Serialize;
use toml::Value;

use super::format::Record;
use super::version::{self, Version};
use crate::explorer::state::scene::{Pane, Scale};

impl Record {
    #[deny(unused_variables)]
    pub fn into_fields(self) -> Fields {
        let Self {
            caption,
            polynomial,
            variable,
            ascending,
            chain,
            row,
            values,
            ranges,
            slider,
            view,
            cursor,
            a,
            b,
            ends,
            list,
            follow,
            reduced,
            flawed,
            plane,
            region,
            trail,
            tree,
            tree_bound,
            tree_interval,
            tolerance,
            select,
            select_fold,
            unfold,
            panes,
            focus,
            maximise,
            hide_answers,
            form,
            symbolic,
            scale,
            member,
            plot_member,
            reveal,
            division,
            division_lines,
            sweep,
            is_try,
            dive,
            noise,
        } = self;
        let panes: Option<Vec<&str>> =
            panes.map(|panes| panes.into_inner().0.into_iter().map(pane_name).collect());
        Fields(vec![
            optional("caption", Some(caption)),
            optional("polynomial", polynomial)
                .inherited()
                .version_by(version::of_polynomial),
            optional("variable", variable).inherited(),
            flag("ascending", ascending).inherited(),
            optional("chain", chain)
                .inherited()
                .version_by(version::of_numbers),
            flag("flawed", flawed).inherited().since(2),
            optional("row", row).since(2),
            table("values", values)
                .inherited()
                .version_by(version::of_values),
            table("ranges", ranges).inherited(),
            optional("slider", slider),
            optional("view", view),
            optional("cursor", cursor).version_by(version::of_numbers),
            optional("a", a).version_by(version::of_numbers),
            optional("b", b).version_by(version::of_numbers),
            optional("ends", ends).since(2),
            flag("plane", plane).since(2),
            optional("region", region).since(2),
            optional("trail", trail).since(2),
            array("tree", tree),
            optional("tree_bound", tree_bound).derived(),
            optional("tree_interval", tree_interval)
                .derived()
                .version_by(version::of_numbers),
            optional("tolerance", tolerance),
            optional("select", select),
            flag("select_fold", select_fold),
            array("unfold", unfold),
            flag("follow", follow).since(2),
            optional("panes", panes).version_by(version::of_panes),
            optional("list", list).derived().since(2),
            optional("focus", focus.map(pane_name))
                .derived()
                .version_by(version::of_panes),
            flag("maximise", maximise),
            flag("hide_answers", hide_answers),
            optional("form", form),
            flag("reduced", reduced).since(2),
            flag("symbolic", symbolic),
            optional("scale", (scale == Scale::Log).then_some("log")),
            optional("member", (member > 0).then_some(member)),
            flag("plot_member", plot_member),
            optional("reveal", reveal),
            flag("division", division).since(3),
            optional("division_lines", division_lines).since(3),
            flag("dive", dive).since(3),
            optional("noise", noise).since(3),
            flag("sweep", sweep),
            flag("try", is_try).since(3),
        ])
    }
}

pub fn pane_name(pane: Pane) -> &'static str {
    match pane {
        Pane::Tree => "tree",
        Pane::Plot => "plot",
        Pane::Chain => "chain",
        Pane::Signs => "signs",
        Pane::Roots => "roots",
    }
}

/// What a step means by leaving a field out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fallback {
    /// The field has a default that is always the same.
    Fixed,
    /// A step without a polynomial takes the field from the step before.
    Inherited,
    /// The default is worked out from the step's other fields.
    Derived,
}

#[derive(Debug)]
pub struct Field {
    pub key: &'static str,
    /// This is `None` if the field is left out of the file.
    pub value: Option<Value>,
    pub fallback: Fallback,
    version: Version,
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.value == other.value
    }
}

/// A field that is written if it has a value.
fn optional(key: &'static str, value: Option<impl Serialize>) -> Field {
    let to_toml = |value| Value::try_from(value).expect("a record holds only what TOML can");
    Field {
        key,
        value: value.map(to_toml),
        fallback: Fallback::Fixed,
        version: Version::Since(1),
    }
}

/// A field that is written if it is true.
fn flag(key: &'static str, is_set: bool) -> Field {
    optional(key, is_set.then_some(true))
}

/// A field that is written if it has items.
fn array(key: &'static str, items: Vec<impl Serialize>) -> Field {
    optional(key, (!items.is_empty()).then_some(items))
}

/// A field that is written if it has entries.
fn table(key: &'static str, entries: BTreeMap<impl Serialize, impl Serialize>) -> Field {
    optional(key, (!entries.is_empty()).then_some(entries))
}

impl Field {
    fn since(mut self, version: i64) -> Self {
        self.version = Version::Since(version);
        self
    }

    fn version_by(mut self, version_of: fn(&Value) -> i64) -> Self {
        self.version = Version::ByValue(version_of);
        self
    }

    fn inherited(mut self) -> Self {
        self.fallback = Fallback::Inherited;
        self
    }

    fn derived(mut self) -> Self {
        self.fallback = Fallback::Derived;
        self
    }
}

/// Every field of one step, including those that are left out of the file.
#[derive(Debug, PartialEq)]
pub struct Fields(Vec<Field>);

impl Fields {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Field> {
        self.0.iter()
    }

    pub fn inherited(&self) -> impl DoubleEndedIterator<Item = &Field> {
        self.iter()
            .filter(|field| field.fallback == Fallback::Inherited)
    }

    pub fn value(&self, key: &str) -> Option<&Value> {
        self.iter().find(|field| field.key == key)?.value.as_ref()
    }

    /// The oldest version of the format that can hold these fields.
    pub fn version(&self) -> i64 {
        let mut needed = 1;
        for field in self.iter() {
            if let Some(value) = &field.value {
                needed = needed.max(field.version.needed_for(value));
            }
        }
        needed
    }
}
