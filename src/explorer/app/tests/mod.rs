//! Tests of giving a lecture, driven by keys.

mod handouts;
mod replacing;
mod slips;
mod welcome;
