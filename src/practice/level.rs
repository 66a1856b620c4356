//! The four kinds of problem.

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Level {
    /// A cubic
    #[value(name = "1")]
    Cubic,
    /// A quartic
    #[value(name = "2")]
    Quartic,
    /// A repeated root
    #[value(name = "3")]
    RepeatedRoot,
    /// Two roots between the same whole numbers
    #[value(name = "4")]
    ClosePair,
}

impl Level {
    pub fn number(self) -> u8 {
        match self {
            Self::Cubic => 1,
            Self::Quartic => 2,
            Self::RepeatedRoot => 3,
            Self::ClosePair => 4,
        }
    }
}
