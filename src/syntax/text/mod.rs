//! The text itself: its spellings folded into one, its lines, and the transcript that it may be.

pub mod lines;
pub mod normalise;
pub mod prompts;
pub mod transcript;
