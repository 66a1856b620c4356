//! Styles by meaning. Colours come from the terminal's own palette, and none carries a meaning
//! alone.
//!
//! Green, yellow and cyan are faint on a light background, and plain blue on a dark one, so none of
//! those is used.

use ratatui::style::{Color, Modifier, Style};

use crate::number::Sign;
use crate::report::document::Charset;

#[derive(Clone, Copy)]
pub struct Theme {
    pub charset: Charset,
    pub colours: Colours,
    pub medium: Medium,
}

/// Where a screen is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Medium {
    Terminal,
    /// The reader of a handout has no keys to press.
    Paper,
}

impl Medium {
    /// Gives back words that name a key or a command, or nothing on paper. They may be a string,
    /// an `Option` or a list of choices. The sentence around them must stand without them.
    pub fn hint<T: Default>(self, words: T) -> T {
        match self {
            Self::Terminal => words,
            Self::Paper => T::default(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Colours {
    Palette,
    /// No colour is set at all: under NO_COLOR, crossterm would drop the other attributes along
    /// with it.
    None,
}

/// The background of a picture. In a terminal that is the terminal's own affair.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paper {
    Dark,
    Light,
}

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().add_modifier(Modifier::BOLD);
/// A selection has no colour, since a thin sign is hard to read on one.
pub const SELECTED: Style = Style::new()
    .fg(Color::Reset)
    .add_modifier(Modifier::REVERSED);

impl Theme {
    fn colour(self, colour: Color) -> Style {
        if self.colours == Colours::Palette {
            PLAIN.fg(colour)
        } else {
            PLAIN
        }
    }

    /// See [`Medium::hint`].
    pub fn hint<T: Default>(self, words: T) -> T {
        self.medium.hint(words)
    }

    pub fn separator(self) -> &'static str {
        if self.charset == Charset::Ascii {
            ", "
        } else {
            " · "
        }
    }

    pub fn faint(self) -> Style {
        if self.colours == Colours::Palette {
            PLAIN.fg(Color::DarkGray)
        } else {
            PLAIN.add_modifier(Modifier::DIM)
        }
    }

    pub fn accent(self) -> Style {
        self.colour(Color::LightBlue)
    }

    pub fn key(self) -> Style {
        self.accent().patch(STRONG)
    }

    pub fn root(self) -> Style {
        self.colour(Color::Magenta).patch(STRONG)
    }

    pub fn error(self) -> Style {
        self.colour(Color::LightRed).patch(STRONG)
    }

    pub fn sign(self, sign: Sign) -> Style {
        match sign {
            Sign::Negative => self.colour(Color::LightRed),
            Sign::Zero => self.root(),
            Sign::Positive => self.accent(),
        }
    }
}
