//! Values that are not spelt as the format has them, but have only one meaning: `"LOG"`, `"1"`,
//! `"true"`.

use serde::de::{Deserialize, DeserializeOwned, Deserializer, Error};
use toml::Value;

pub struct Lenient<T>(pub T);

/// The value as the format would spell it.
fn normalised(value: &Value) -> Value {
    match value {
        Value::String(text) => {
            let word = text.trim().to_lowercase();
            if let Ok(number) = word.parse::<i64>() {
                number.into()
            } else if let Ok(flag) = word.parse::<bool>() {
                flag.into()
            } else {
                word.into()
            }
        }
        Value::Float(number) if number.fract() == 0.0 && number.abs() < 1e9 => {
            (*number as i64).into()
        }
        Value::Array(items) => Value::Array(items.iter().map(normalised).collect()),
        other => other.clone(),
    }
}

pub fn lenient<'de, D: Deserializer<'de>, T: DeserializeOwned>(
    deserializer: D,
) -> Result<T, D::Error> {
    let value = Value::deserialize(deserializer)?;
    let error = match T::deserialize(value.clone()) {
        Ok(read) => return Ok(read),
        Err(error) => error,
    };
    let respellings = [
        normalised(&value),
        Value::Array(vec![normalised(&value)]),
        value.to_string().into(),
    ];
    respellings
        .into_iter()
        .find_map(|respelt| T::deserialize(respelt).ok())
        .ok_or_else(|| D::Error::custom(error.message()))
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Lenient<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        lenient(deserializer).map(Self)
    }
}
