//! What the user can press and type: commands, prompts, editors and menus.

pub mod action;
pub mod commands;
pub mod editor;
pub mod event;
pub mod formula_editor;
pub mod help;
pub mod hints;
pub mod menu;
pub mod palette;
pub mod question;
