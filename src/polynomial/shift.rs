//! The Taylor shift p(x) → p(x + 1), with vectorised additions.
//!
//! Each coefficient is a row of signed 32-bit digits held in 64-bit lanes. A step of Horner's rule
//! adds every row to the next. That at most doubles a lane, so carries can wait, and until then
//! each column of lanes is on its own. A column is taken through many steps in one pass, with the
//! row before at each step held in registers. Rows are grouped in tiles, and a tile is only as wide
//! as its numbers are long at the time.
//!
//! Tiles are grouped in bands. Each band runs one round behind the band before it, from which it
//! gets its feeds, so all the bands can work at once.

use num_bigint::{BigInt, Sign};

use super::IntPoly;
use crate::number::vector::vectorised;
use crate::task;

/// This many steps of two rows fit the registers. With more, or with one row at a time, the
/// additions take up to five times as long.
const STEPS: usize = 6;

/// Lanes start below 2³² and a step at most doubles them, so they stay below 2⁶² for this many.
const ROUND: usize = 5 * STEPS;

/// A tile has this many rows, or fewer if it is the last. A row affects only the next [`ROUND`]
/// rows in one round, so it never reaches past the next tile.
const TILE_ROWS: usize = 64;

/// A band has this many tiles, or fewer if it is the last. Tests reach several with a low degree.
const BAND_TILES: usize = if cfg!(test) { 2 } else { 8 };

const LANES: usize = 4;

type Block = [i64; LANES];

/// A `Feed` holds, for one column, the row that is added to the top of a tile at each step.
type Feed = [Block; ROUND];

struct Tile {
    /// The number of rows is even.
    rows: usize,
    /// The blocks come column by column, from the lowest digits up.
    blocks: Vec<Block>,
}

/// A `Pass` takes the tiles of one band through a round.
struct Pass<'a> {
    tiles: &'a mut [Tile],
    feeds: &'a mut Vec<Feed>,
}

impl Pass<'_> {
    fn work(&self) -> u64 {
        let blocks: usize = self.tiles.iter().map(|tile| tile.blocks.len()).sum();
        (blocks * ROUND) as u64
    }

    fn run(self) {
        vectorised(
            #[inline(always)]
            || {
                for tile in self.tiles {
                    tile.advance(self.feeds);
                }
            },
        );
    }
}

/// Returns the lowest `wanted` coefficients of p(x + 1), exactly.
pub fn shift_by_one(p: &IntPoly, wanted: usize) -> IntPoly {
    let rows = wanted.min(p.coefficients().len());
    let mut tiles: Vec<Tile> = (0..rows)
        .step_by(TILE_ROWS)
        .map(|first| Tile {
            rows: TILE_ROWS.min(rows - first).next_multiple_of(2),
            blocks: Vec::new(),
        })
        .collect();
    let mut feeds = vec![Vec::new(); tiles.len().div_ceil(BAND_TILES).max(1)];
    // The highest batch is the short one, and zeros before its first coefficient change nothing.
    let mut batches = p.coefficients().chunks(ROUND).rev();
    let rounds = batches.len();
    for wave in 0..rounds + feeds.len() - 1 {
        feeds.rotate_right(1);
        if let Some(batch) = batches.next() {
            feed_with(batch, &mut feeds[0]);
        }
        let mut passes = Vec::new();
        for (band, (tiles, feeds)) in tiles.chunks_mut(BAND_TILES).zip(&mut feeds).enumerate() {
            if (band..band + rounds).contains(&wave) {
                let reached = ((wave - band + 1) * ROUND).div_ceil(TILE_ROWS);
                let count = tiles.len().min(reached.saturating_sub(band * BAND_TILES));
                let tiles = &mut tiles[..count];
                passes.push(Pass { tiles, feeds });
            }
        }
        let work = passes.iter().map(Pass::work).sum();
        task::map(passes, work, Pass::run);
    }
    tiles
        .iter()
        .flat_map(|tile| (0..tile.rows).map(|row| tile.to_integer(row)))
        .take(rows)
        .collect()
}

/// Makes the feeds for the first tile. The last of the coefficients enters first.
fn feed_with(batch: &[BigInt], feeds: &mut Vec<Feed>) {
    let bits = batch.iter().map(BigInt::bits).max().unwrap_or(0);
    feeds.clear();
    feeds.resize((bits as usize).div_ceil(32 * LANES), [[0; LANES]; ROUND]);
    for (c, step) in batch.iter().zip((0..ROUND).rev()) {
        let sign = if c.sign() == Sign::Minus { -1 } else { 1 };
        for (place, digit) in c.iter_u32_digits().enumerate() {
            feeds[place / LANES][step][place % LANES] = sign * i64::from(digit);
        }
    }
}

impl Tile {
    /// Takes a round of steps, and leaves the feeds for the next tile.
    #[inline(always)]
    fn advance(&mut self, feeds: &mut Vec<Feed>) {
        let own_width = self.blocks.len() / self.rows;
        let width = own_width.max(feeds.len());
        self.blocks.resize(width * self.rows, [0; LANES]);
        feeds.resize(width, [[0; LANES]; ROUND]);
        let mut carries = [0; TILE_ROWS];
        for (column, feed) in self
            .blocks
            .chunks_exact_mut(self.rows)
            .zip(feeds.iter_mut())
        {
            for steps in feed.as_chunks_mut().0 {
                add_rows(column, steps);
            }
            carry_once(column, &mut carries);
        }
        // Where this tile was 0, so are the feeds that it leaves.
        feeds.truncate(own_width);

        let top = carries[..self.rows].iter().map(|&carry| [carry, 0, 0, 0]);
        self.blocks.extend(top);
        let last = self.blocks.iter().rposition(|block| *block != [0; LANES]);
        let width = last.map_or(0, |last| last / self.rows + 1);
        self.blocks.truncate(width * self.rows);
    }

    fn to_integer(&self, row: usize) -> BigInt {
        let mut lanes = Vec::with_capacity(self.blocks.len() / self.rows * LANES);
        for block in self.blocks.iter().skip(row).step_by(self.rows) {
            lanes.extend_from_slice(block);
        }
        // The highest digit outweighs all the others together.
        let is_negative = lanes.iter().rfind(|&&lane| lane != 0) < Some(&0);
        let mut carried = 0;
        let digit = |&lane: &i64| {
            let sum = if is_negative { -lane } else { lane } + carried;
            carried = sum >> 32;
            sum as u32
        };
        let sign = if is_negative { Sign::Minus } else { Sign::Plus };
        BigInt::new(sign, lanes.iter().map(digit).collect())
    }
}

#[inline(always)]
fn add_rows(column: &mut [Block], feed: &mut [Block; STEPS]) {
    let mut before = *feed;
    for [upper, lower] in column.as_chunks_mut().0 {
        let mut first = *upper;
        let mut second = *lower;
        for earlier in &mut before {
            let next_first = add(first, *earlier);
            *earlier = second;
            second = add(second, first);
            first = next_first;
        }
        *upper = first;
        *lower = second;
    }
    *feed = before;
}

#[inline(always)]
fn add(a: Block, b: Block) -> Block {
    [
        a[0].wrapping_add(b[0]),
        a[1].wrapping_add(b[1]),
        a[2].wrapping_add(b[2]),
        a[3].wrapping_add(b[3]),
    ]
}

/// Moves the high half of each lane up by one place. That leaves it at most 2³¹ + 2³⁰ in size, so
/// no carry needs to run further. Digits of both signs keep the high lanes of a short number 0.
#[inline(always)]
fn carry_once(column: &mut [Block], carries: &mut [i64; TILE_ROWS]) {
    for (block, carried) in column.iter_mut().zip(carries) {
        for lane in block {
            let low = i64::from(*lane as i32);
            let high = (*lane - low) >> 32;
            *lane = low + *carried;
            *carried = high;
        }
    }
}
