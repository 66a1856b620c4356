//! Sending text to the clipboard.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use crossterm::clipboard::CopyToClipboard;

/// Asks the terminal to copy, by OSC 52. No answer says whether it did.
pub fn copy(text: &str) -> io::Result<()> {
    // Apple's Terminal ignores that request. Over ssh it does not name itself, so this is the
    // user's own clipboard.
    let is_apple = std::env::var_os("TERM_PROGRAM").is_some_and(|name| name == "Apple_Terminal");
    if is_apple && copy_by_pbcopy(text).is_ok() {
        return Ok(());
    }
    crossterm::execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
}

fn copy_by_pbcopy(text: &str) -> io::Result<()> {
    let mut child = Command::new("pbcopy").stdin(Stdio::piped()).spawn()?;
    if let Some(mut input) = child.stdin.take() {
        input.write_all(text.as_bytes())?;
    }
    child.wait().map(drop)
}
