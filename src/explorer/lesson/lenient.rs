//! Values that are not spelt as the format has them, but have only one meaning: `"LOG"`, `"1"`, `"true"`.

use serde::de::{Deserialize, DeserializeOwned, Deserializer, Error};
use toml::Value;

pub struct Lenient<T>(pub T);

fn plain(value: &Value) -> Value {
    match value {
        Value::String(text) => {
            let word = text.trim().to_lowercase();
            word.parse::<i64>()
                .map(Value::from)
                .or_else(|_| word.parse::<bool>().map(Value::from))
                .unwrap_or(word.into())
        }
        Value::Float(number) if number.fract() == 0.0 && number.abs() < 1e9 => {
            (*number as i64).into()
        }
        Value::Array(items) => Value::Array(items.iter().map(plain).collect()),
        other => other.clone(),
    }
}

pub fn lenient<'de, D: Deserializer<'de>, T: DeserializeOwned>(
    deserializer: D,
) -> Result<T, D::Error> {
    let value = Value::deserialize(deserializer)?;
    let mut others = [
        plain(&value),
        Value::Array(vec![plain(&value)]),
        value.to_string().into(),
    ]
    .into_iter();
    T::deserialize(value)
        .or_else(|error| {
            others
                .find_map(|other| T::deserialize(other).ok())
                .ok_or(error)
        })
        .map_err(|error| D::Error::custom(error.message()))
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Lenient<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        lenient(deserializer).map(Self)
    }
}
