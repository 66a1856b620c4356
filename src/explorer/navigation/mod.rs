//! Where the cursor and the view are, and how they move.

pub mod motion;
