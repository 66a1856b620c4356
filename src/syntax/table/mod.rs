//! Tables, as a spreadsheet saves them.

pub mod cells;
pub mod layout;
