//! Changing the text of a lesson. What is there stays byte for byte, comments and all.

use toml::Value;
use toml::de::DeTable;

use super::format::Header;
use super::steps::Step;
use super::{read, write};
use crate::files::{Piece, TextFile};

/// A value on one line. With `is_ascii`, other characters are escaped.
fn literal(value: &Value, is_ascii: bool) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || is_ascii && !c.is_ascii() => format!("\\U{:08X}", u32::from(c)),
        _ => c.to_string(),
    };
    let entry = |(key, value): (&String, &Value)| match key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        true => format!("{key} = {}", literal(value, is_ascii)),
        false => format!("{} = {}", literal(&key.as_str().into(), is_ascii), literal(value, is_ascii)),
    };
    match value {
        Value::String(text) => format!("\"{}\"", text.chars().map(escaped).collect::<String>()),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(|item| literal(item, is_ascii)).collect::<Vec<_>>().join(", "))
        }
        Value::Table(table) => format!("{{ {} }}", table.iter().map(entry).collect::<Vec<_>>().join(", ")),
        other => other.to_string(),
    }
}

/// The lesson with `step` at its end. `old` is the file so far.
pub fn append(old: &TextFile, step: &Step) -> Result<TextFile, String> {
    let (text, end) = (&old.text, old.text.len());
    let fields = write::fields(step)?;
    let (version, fields) = (write::version_for(&fields), fields.into_iter());
    let fields: Vec<String> =
        fields.map(|(key, value)| format!("{key} = {}", literal(&value, old.is_legacy()))).collect();
    let section = format!("\n[[step]]\n{}\n", fields.join("\n"));
    let (place, addition) = if text.trim().is_empty() {
        (end, format!("# Play with: sturm --lesson FILE\nversion = {version}\n{section}"))
    } else {
        read::steps(text).map_err(|fault| format!("it is not a sound lesson ({fault})"))?;
        let document = DeTable::parse(text).map_err(|error| error.to_string())?;
        match document.get_ref().get("step").filter(|steps| !text[steps.span()].starts_with("[[")) {
            Some(inline) => match inline.get_ref().as_array().and_then(|steps| steps.last()) {
                Some(last) => (last.span().end, format!(",\n  {{ {} }}", fields.join(", "))),
                None => (inline.span().start + 1, format!("\n  {{ {} }}\n", fields.join(", "))),
            },
            None => (end, if text.ends_with('\n') { section } else { format!("\n{section}") }),
        }
    };
    let addition = if text.contains("\r\n") { addition.replace('\n', "\r\n") } else { addition };
    Ok(with_version(old.edited(&[Piece::Kept(0..place), Piece::New(addition), Piece::Kept(place..end)]), version))
}

/// Raises the version of the file to `least`, if it is lower.
fn with_version(file: TextFile, least: i64) -> TextFile {
    match toml::from_str::<Header>(&file.text).ok().and_then(|header| header.version) {
        Some(version) if version.get_ref().0 < least => {
            let (span, end) = (version.span(), file.text.len());
            file.edited(&[Piece::Kept(0..span.start), Piece::New(least.to_string()), Piece::Kept(span.end..end)])
        }
        _ => file,
    }
}
