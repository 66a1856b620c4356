//! Counts in a region of the plane: in a sentence, and worked along its boundary.

mod contour;
mod curves;
mod passage;
mod routh;
mod verdict;
mod working;

pub use verdict::{
    count_sentence, roots, stability_sentence, stability_word, withheld_verdict, write_verdict,
};
pub use working::Working;
