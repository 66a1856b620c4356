//! What stands for each symbol of a drawing on a terminal that has only ASCII.

pub fn ascii_drawing(symbol: char) -> char {
    match symbol {
        '─' | '−' => '-',
        '━' | '═' => '=',
        '╞' => '[',
        '╡' => ']',
        '░' => '/',
        '▁' | '▂' => '_',
        '▃' | '▄' => '-',
        '▅' | '▆' => '=',
        '▇' | '█' => '#',
        '│' | '┃' | '├' | '┤' | '┼' => '|',
        '◂' => '<',
        '┊' => ':',
        '╎' => '!',
        '●' | '•' => '*',
        '◆' => '#',
        '✗' => 'X',
        '◉' => '@',
        '○' => 'o',
        '↕' | '▲' => '^',
        '▼' | '▾' => 'v',
        '▸' => '>',
        '✓' => 'x',
        '·' => '.',
        '\u{2800}'..='\u{28ff}' => ascii_braille(symbol),
        _ => '+',
    }
}

/// The stand-in for a Braille pattern depends on which of its four rows have dots.
fn ascii_braille(symbol: char) -> char {
    let has_dots = [0x09, 0x12, 0x24, 0xc0].map(|row| u32::from(symbol) & row != 0);
    match has_dots {
        [true, _, _, true] => '|',
        [true, _, true, _] | [_, true, _, true] => ':',
        [true, ..] => '\'',
        [_, true, ..] => '~',
        _ => '.',
    }
}
