//! TOML values as text.

use toml::Value;

/// Writes a value on one line. With `is_ascii`, other characters are escaped.
pub fn literal(value: &Value, is_ascii: bool) -> String {
    match value {
        Value::String(text) => quoted(text, is_ascii),
        Value::Array(items) => {
            let items: Vec<String> = items.iter().map(|item| literal(item, is_ascii)).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Table(table) => {
            let entries: Vec<String> = table
                .iter()
                .map(|(key, value)| entry(key, value, is_ascii))
                .collect();
            format!("{{ {} }}", entries.join(", "))
        }
        other => other.to_string(),
    }
}

fn entry(key: &str, value: &Value, is_ascii: bool) -> String {
    let value = literal(value, is_ascii);
    if key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        format!("{key} = {value}")
    } else {
        format!("{} = {value}", quoted(key, is_ascii))
    }
}

fn quoted(text: &str, is_ascii: bool) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || (is_ascii && !c.is_ascii()) => format!("\\U{:08X}", u32::from(c)),
        _ => c.to_string(),
    };
    let inside: String = text.chars().map(escaped).collect();
    format!("\"{inside}\"")
}
