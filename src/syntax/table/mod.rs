//! Tables, as a spreadsheet saves them.

#[cfg(feature = "app")]
mod amount;
pub mod cells;
pub mod layout;
#[cfg(feature = "app")]
pub mod sheet;
