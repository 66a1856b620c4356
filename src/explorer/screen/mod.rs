//! Where things go on a frame, how they are written to it, and a frame as SVG.

pub mod arrange;
mod ascii;
pub mod canvas;
pub mod frame;
pub mod layout;
pub mod svg;
pub mod text;
pub mod theme;
