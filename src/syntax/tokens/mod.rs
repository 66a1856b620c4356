//! From text to tokens, with labels and wrappers taken off, lists separated, and words turned into
//! letters.

pub mod bars;
pub mod calls;
mod clutter;
pub mod commas;
pub mod containers;
mod environment;
pub mod frame;
mod label;
mod latex;
mod lengths;
pub mod letters;
pub mod lex;
pub mod list;
pub mod literals;
mod logic;
pub mod lookalikes;
pub mod names;
mod scanned;
pub mod token;
pub mod words;
mod wrappers;
