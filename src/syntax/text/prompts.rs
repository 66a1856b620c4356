//! The prompts that other systems print.

#[derive(Clone, Copy, PartialEq)]
pub enum Prompt {
    Input,
    Output,
    /// It stands before a line that continues an input, or is quoted from a message.
    Further,
    /// The opening word of an exercise.
    Prose,
}

/// What other systems print at the start of a line. `#` stands for digits.
#[rustfmt::skip]
const PROMPTS: [(Prompt, &[&str]); 4] = [
    (Prompt::Input, &[
        ">>>", ">>", "?", "sage:", "julia>", "gp >", "(#:#) gp >", "octave:#>", "In[#]:=",
        "In [#]:", "In[#]:", "(%i#)",
    ]),
    (Prompt::Output, &[
        "Out[#]=", "Out[#]:", "Out[#]//InputForm=", "Out[#]//FullForm=", "%# =", "(%o#)", "o# =",
    ]),
    (Prompt::Further, &["...:", "....:", "...", ">"]),
    (Prompt::Prose, &["Let ", "let ", "Solve "]),
];

/// The bytes that `pattern` matches at the start of `text`. In it, `#` stands for digits and `@`
/// for a letter.
pub fn matched(text: &str, pattern: &str) -> Option<usize> {
    let mut rest = text;
    for expected in pattern.chars() {
        rest = match expected {
            '#' => rest
                .strip_prefix(|c: char| c.is_ascii_digit())?
                .trim_start_matches(|c: char| c.is_ascii_digit()),
            '@' => rest.strip_prefix(char::is_alphabetic)?,
            _ => rest.strip_prefix(expected)?,
        };
    }
    Some(text.len() - rest.len())
}

/// The prompt that starts `line`, and its length.
pub fn prompt(line: &str) -> Option<(Prompt, usize)> {
    for (kind, patterns) in PROMPTS {
        for pattern in patterns {
            if let Some(length) = matched(line, pattern) {
                return Some((kind, length));
            }
        }
    }
    None
}
