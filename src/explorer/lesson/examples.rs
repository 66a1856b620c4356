//! The lessons and examples that are built into the program.

pub enum Example {
    Polynomial(&'static str),
    /// `name` is what `--lesson` takes.
    Lesson {
        name: &'static str,
        text: &'static str,
    },
}

pub struct Entry {
    pub title: &'static str,
    pub example: Example,
}

const fn polynomial(title: &'static str, text: &'static str) -> Entry {
    Entry {
        title,
        example: Example::Polynomial(text),
    }
}

macro_rules! lesson {
    ($title:literal, $name:literal) => {
        Entry {
            title: $title,
            example: Example::Lesson {
                name: $name,
                text: include_str!(concat!("../../../assets/lessons/", $name, ".toml")),
            },
        }
    };
}

pub static ENTRIES: [Entry; 18] = [
    polynomial("Two close roots", "x^5 - 50x^2 + 20x - 2"),
    polynomial("A textbook sextic", "x^6 - 4x^3 + x - 2"),
    polynomial("Repeated roots", "(x + 1)^3 (x^2 - 2)^2"),
    polynomial("Wilkinson’s polynomial", "wilkinson(20)"),
    polynomial("The same, barely changed", "wilkinson(20) - x^19/2^23"),
    polynomial(
        "A cash flow with three rates",
        "npv(-1000, 3600, -4310, 1716)",
    ),
    polynomial("A gap of 8.5e-103 (try r r z)", "x^100 - 2(101x - 1)^2"),
    polynomial("A near miss (try 5 z)", "x^100 + 2(101x - 1)^2"),
    polynomial("Chebyshev’s ripple", "chebyshev(9)"),
    polynomial("A parameter with a slider", "x^3 - 3x + a"),
    polynomial("An inequality", "(x^2 + 4x - 3)/x < 2"),
    lesson!("Why Sturm’s theorem works", "theorem"),
    lesson!("Finding all the roots", "isolation"),
    lesson!("What happens at a double root", "multiple"),
    lesson!("Mignotte’s false double root", "mignotte"),
    lesson!("When has x⁵ − ax − b three roots?", "quintic"),
    lesson!("Solving an inequality", "inequality"),
    lesson!("Where do the roots go?", "locus"),
];

/// The names and texts of the built-in lessons.
pub fn lessons() -> impl Iterator<Item = (&'static str, &'static str)> {
    ENTRIES.iter().filter_map(|entry| match entry.example {
        Example::Lesson { name, text } => Some((name, text)),
        Example::Polynomial(_) => None,
    })
}
