//! The flags that several subcommands share.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::failure::{Failure, parse_text};
use crate::real::Interval;
use crate::report::document::Charset;
use crate::report::names::DEFAULT_DIGITS;
use crate::syntax::{self, Options, Order, Place, Scope};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Html,
}

#[derive(Args)]
#[command(next_help_heading = "Input and output")]
pub struct GlobalFlags {
    /// Read the polynomial from a file, or from standard input with -
    #[arg(long, global = true, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// Read the file as a spreadsheet of cash flows, or of a matrix
    #[arg(long = "as", global = true, value_name = "CONTENT")]
    pub content: Option<syntax::Content>,
    /// The column of a table that holds the numbers, by its heading or its number
    #[arg(long, global = true, value_name = "NAME")]
    column: Option<String>,
    /// Read a list of coefficients from the constant term up
    #[arg(long, global = true)]
    ascending: bool,
    /// The variable; other letters are parameters
    #[arg(long, global = true, value_name = "LETTER")]
    var: Option<String>,
    /// Give a parameter a value, as in a=3/2
    #[arg(long, global = true, value_name = "LETTER=VALUE")]
    set: Vec<String>,
    /// How to write the answer [default: text]
    #[arg(long, global = true)]
    pub format: Option<Format>,
    /// Use ASCII only; the default outside a UTF-8 locale
    #[arg(long, global = true)]
    ascii: bool,
}

impl GlobalFlags {
    pub fn charset(&self) -> Charset {
        if has_unicode_locale() && !self.ascii {
            Charset::Unicode
        } else {
            Charset::Ascii
        }
    }

    /// Collects what the flags say about how to read the text.
    pub fn options(&self) -> Result<Options, Failure> {
        let mut options = Options {
            column: self.column.clone(),
            ..Options::default()
        };
        if self.ascending {
            options.order = Order::Ascending;
        }
        if let Some(text) = &self.var {
            options.variable = Some(parse_text("--var", text, syntax::parse_name)?);
        }
        for text in self.set.iter().flat_map(|list| assignments(list)) {
            let (name, value) = parse_text("--set", text, syntax::parse_assignment)?;
            options.values.insert(name, value);
        }
        Ok(options)
    }
}

fn has_unicode_locale() -> bool {
    for name in ["LC_ALL", "LC_CTYPE", "LANG"] {
        if let Ok(locale) = std::env::var(name)
            && !locale.is_empty()
        {
            return locale
                .to_ascii_lowercase()
                .replace('-', "")
                .contains("utf8");
        }
    }
    // Windows has no locale variables, and its terminals all show Unicode.
    cfg!(windows)
}

/// Splits the text of one `--set`, if it holds several assignments.
fn assignments(list: &str) -> Vec<&str> {
    if list.matches('=').count() > 1 {
        syntax::split_list(list)
    } else {
        vec![list]
    }
}

#[derive(Args)]
pub struct IntervalFlag {
    /// An interval such as "(0, 1]", "x > 0" or 0..2 [default: the whole line]
    #[arg(long = "in", value_name = "INTERVAL", allow_hyphen_values = true)]
    pub interval: Option<String>,
}

impl IntervalFlag {
    pub fn interval(&self, scope: &Scope) -> Result<Interval, Failure> {
        match read_place(self.interval.as_deref(), scope)? {
            Place::Line(interval) => Ok(interval),
            Place::Plane(_) => Err(Failure::new(
                "this asks about the real line, and --in gives a region of the plane",
            )
            .with_fix("use count, roots, steps or cases")),
        }
    }
}

#[derive(Args)]
pub struct MouseFlag {
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    pub no_mouse: bool,
}

#[derive(Args)]
pub struct Digits {
    /// Significant digits; close numbers get as many more as tell them apart
    #[arg(
        long,
        value_name = "N",
        default_value_t = DEFAULT_DIGITS as u32,
        value_parser = clap::value_parser!(u32).range(1..=100_000)
    )]
    digits: u32,
}

impl Digits {
    pub fn get(&self) -> usize {
        self.digits as usize
    }
}

#[derive(Args)]
pub struct PlaceFlag {
    /// An interval such as "(0, 1]" or "x > 0", or a region such as "Re < 0" or "|z| <= 1"
    /// [default: the whole line]
    #[arg(
        long = "in",
        value_name = "INTERVAL|REGION",
        allow_hyphen_values = true
    )]
    pub place: Option<String>,
}

impl PlaceFlag {
    pub fn place(&self, scope: &Scope) -> Result<Place, Failure> {
        read_place(self.place.as_deref(), scope)
    }
}

/// Reads the text of `--in`. Without one, the place is the whole line.
fn read_place(text: Option<&str>, scope: &Scope) -> Result<Place, Failure> {
    match text {
        Some(text) => parse_text("--in", text, |text| syntax::parse_place(text, scope)),
        None => Ok(Place::Line(Interval::whole_line())),
    }
}
