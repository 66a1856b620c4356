//! The Greek letters that have names in LaTeX. Π is left out, as other systems mean π by `Pi`.

#[rustfmt::skip]
const NAMES: [(char, &str); 32] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"),
    ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"),
    ('υ', "upsilon"), ('φ', "phi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"),
    ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Σ', "Sigma"), ('Φ', "Phi"),
    ('Ψ', "Psi"), ('Ω', "Omega"),
];

pub fn name(letter: char) -> Option<&'static str> {
    NAMES
        .iter()
        .find(|&&(own, _)| own == letter)
        .map(|&(_, name)| name)
}

/// The letter with this name. It also knows LaTeX's `var` forms, and SymPy's spelling of λ.
pub fn letter(name: &str) -> Option<char> {
    let name = if name == "lamda" {
        "lambda"
    } else {
        name.strip_prefix("var").unwrap_or(name)
    };
    NAMES
        .iter()
        .find(|&&(_, own)| own == name)
        .map(|&(letter, _)| letter)
}
