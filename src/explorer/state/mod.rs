//! What the user has chosen.

pub mod plan_history;
pub mod scene;
