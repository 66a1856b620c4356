//! The signs of the chain at the cursor, and what they mean.

pub mod column;
pub mod ends;
pub mod explain;
pub mod table;
