//! Reading text in the encodings that people save it in, and writing files so that a failure
//! loses nothing.

mod names;
mod text;
mod write;

pub use names::{completed, expanded};
pub use text::{Piece, TextFile, read_file, read_text};
pub use write::{Existing, stop_writing, write_file};

#[cfg(test)]
mod tests;
