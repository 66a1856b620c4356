//! TOML values as text.

use toml::Value;

/// A value on one line. With `is_ascii`, other characters are escaped.
pub fn literal(value: &Value, is_ascii: bool) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || is_ascii && !c.is_ascii() => format!("\\U{:08X}", u32::from(c)),
        _ => c.to_string(),
    };
    let entry = |(key, value): (&String, &Value)| match key
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || c == '_')
    {
        true => format!("{key} = {}", literal(value, is_ascii)),
        false => format!(
            "{} = {}",
            literal(&key.as_str().into(), is_ascii),
            literal(value, is_ascii)
        ),
    };
    match value {
        Value::String(text) => format!("\"{}\"", text.chars().map(escaped).collect::<String>()),
        Value::Array(items) => {
            format!(
                "[{}]",
                items
                    .iter()
                    .map(|item| literal(item, is_ascii))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        Value::Table(table) => format!(
            "{{ {} }}",
            table.iter().map(entry).collect::<Vec<_>>().join(", ")
        ),
        other => other.to_string(),
    }
}
