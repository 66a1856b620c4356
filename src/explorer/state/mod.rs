//! What the user has chosen, and the one place where that changes.

pub mod change;
mod plan_history;
pub mod scene;
pub mod store;
