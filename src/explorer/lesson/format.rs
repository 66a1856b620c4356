//! A lesson file as it is written. Values keep their place in the text, so that a fault can name
//! its line.

use std::collections::BTreeMap;

use crate::polynomial::{Polynomial, Values};
use crate::syntax::{self, Options, ParseError};
use serde::{Deserialize, Serialize};
use toml::{Spanned, Value};

use super::lenient::{Lenient, lenient};
use crate::explorer::state::scene::{Pane, Scale};

/// The version is read first and alone, since a newer file may have fields that this sturm would
/// call faults.
#[derive(Deserialize)]
pub struct Header {
    pub version: Option<Spanned<Lenient<i64>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: Value,
    pub title: Option<String>,
    #[serde(default)]
    pub step: Vec<Spanned<Record>>,
}

#[derive(Deserialize, Serialize, Clone, Copy)]
#[serde(rename_all = "lowercase")]
pub enum Form {
    Exact,
    Integer,
}

#[derive(Deserialize, Serialize, Clone, Copy)]
#[serde(rename_all = "lowercase")]
pub enum Bound {
    Tight,
    Cauchy,
}

/// The two ends of a stretch of the real line.
pub type Pair = Spanned<[Spanned<Value>; 2]>;

/// One `[[step]]`, as it is both read and written.
///
/// `read` makes a scene of it, `write` makes it from a scene, and `fields` turns it into keys and
/// values. The message about an unknown field lists the fields in the order that they have here.
#[derive(Deserialize, Default)]
#[serde(deny_unknown_fields, default, expecting = "struct Step")]
pub struct Record {
    #[serde(deserialize_with = "lenient")]
    pub caption: String,
    pub polynomial: Option<Spanned<String>>,
    pub variable: Option<Spanned<String>>,
    #[serde(deserialize_with = "lenient")]
    pub ascending: bool,
    pub chain: Option<Spanned<String>>,
    #[serde(deserialize_with = "lenient")]
    pub row: Option<std::num::NonZeroU16>,
    pub values: BTreeMap<Spanned<String>, Spanned<Value>>,
    pub ranges: BTreeMap<Spanned<String>, Pair>,
    pub slider: Option<Spanned<String>>,
    pub view: Option<Pair>,
    #[serde(deserialize_with = "lenient")]
    pub dive: bool,
    pub cursor: Option<Spanned<Value>>,
    pub a: Option<Spanned<Value>>,
    pub b: Option<Spanned<Value>>,
    pub ends: Option<Spanned<String>>,
    #[serde(deserialize_with = "lenient")]
    pub list: Option<bool>,
    #[serde(deserialize_with = "lenient")]
    pub follow: bool,
    #[serde(deserialize_with = "lenient")]
    pub reduced: bool,
    #[serde(deserialize_with = "lenient")]
    pub flawed: bool,
    #[serde(deserialize_with = "lenient")]
    pub plane: bool,
    pub region: Option<Spanned<String>>,
    pub trail: Option<Pair>,
    pub tree: Vec<Spanned<String>>,
    #[serde(deserialize_with = "lenient")]
    pub tree_bound: Option<Bound>,
    pub tree_interval: Option<[Spanned<Value>; 2]>,
    pub tolerance: Option<Spanned<Value>>,
    pub select: Option<Spanned<String>>,
    #[serde(deserialize_with = "lenient")]
    pub select_fold: bool,
    pub unfold: Vec<Spanned<String>>,
    pub panes: Option<Spanned<Lenient<Vec<Pane>>>>,
    #[serde(deserialize_with = "lenient")]
    pub focus: Option<Pane>,
    #[serde(deserialize_with = "lenient")]
    pub maximise: bool,
    #[serde(deserialize_with = "lenient")]
    pub hide_answers: bool,
    #[serde(deserialize_with = "lenient")]
    pub form: Option<Form>,
    #[serde(deserialize_with = "lenient")]
    pub symbolic: bool,
    #[serde(deserialize_with = "lenient")]
    pub scale: Scale,
    pub noise: Option<Spanned<Value>>,
    #[serde(deserialize_with = "lenient")]
    pub member: u16,
    #[serde(deserialize_with = "lenient")]
    pub plot_member: bool,
    #[serde(deserialize_with = "lenient")]
    pub reveal: Option<std::num::NonZeroU16>,
    #[serde(deserialize_with = "lenient")]
    pub division: bool,
    #[serde(deserialize_with = "lenient")]
    pub division_lines: Option<u16>,
    #[serde(deserialize_with = "lenient")]
    pub sweep: bool,
    #[serde(rename = "try", deserialize_with = "lenient")]
    pub is_try: bool,
}

/// The pane that has the focus unless a step says otherwise. At least one pane must be shown.
pub fn default_focus(shown: &[Pane]) -> Pane {
    if shown.contains(&Pane::Plot) {
        Pane::Plot
    } else {
        shown[0]
    }
}

/// Reads the `of` in `{ root = 2, of = "x^2 - a" }`. Letters that have values are not its variable.
pub fn defining_polynomial(text: &str, values: &Values) -> Result<Polynomial, ParseError> {
    let options = Options {
        values: values.clone(),
        ..Options::default()
    };
    text.parse()
        .or_else(|_| syntax::read(text, &options)?.bind(values))
}
