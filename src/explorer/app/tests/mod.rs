//! Tests of giving a lecture, driven by keys.

mod replacing;
mod slips;
mod welcome;
