//! Which members get a row. A chain that is too long loses members from its middle, because the
//! first is p and the last decides the count and the gcd.

use std::ops::Range;

/// A member and both its neighbours must be in view to see why V holds at its zero.
const LEAST_WINDOW: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum MemberRow {
    Member(usize),
    /// These members are left out.
    Gap(Range<usize>),
}

impl MemberRow {
    pub fn member(&self) -> Option<usize> {
        match self {
            Self::Member(index) => Some(*index),
            Self::Gap(_) => None,
        }
    }
}

/// So many consecutive rows, with `wanted` as near their middle as the ends allow.
fn window(count: usize, rows: usize, wanted: usize) -> Range<usize> {
    let start = wanted
        .saturating_sub(rows / 2)
        .min(count.saturating_sub(rows));
    start..count.min(start + rows)
}

/// Rows for a list that simply scrolls.
pub fn scrolled(count: usize, room: usize, wanted: usize) -> Vec<MemberRow> {
    window(count, room, wanted).map(MemberRow::Member).collect()
}

/// Rows for a chain. They hold `wanted` and the last member, and the first if there is room.
pub fn elided(count: usize, room: usize, wanted: usize) -> Vec<MemberRow> {
    if count <= room || room < LEAST_WINDOW {
        return scrolled(count, room, wanted);
    }
    let last = count - 1;
    // The last member and one gap take two rows.
    let with_one_gap = room - 2;
    let mut shown = Vec::new();
    if wanted == 0 || wanted + 1 < with_one_gap {
        shown.extend(0..with_one_gap);
    } else if wanted == last || wanted > count - with_one_gap {
        shown.push(0);
        shown.extend(count - with_one_gap..last);
    } else if room >= LEAST_WINDOW + 4 {
        shown.push(0);
        shown.extend(window(last, room - 4, wanted));
    } else {
        shown.extend(window(last, with_one_gap, wanted));
    }
    shown.push(last);

    let mut rows = vec![MemberRow::Member(shown[0])];
    for pair in shown.windows(2) {
        let between = pair[0] + 1..pair[1];
        match between.len() {
            0 => {}
            // A gap would take the same row.
            1 => rows.push(MemberRow::Member(between.start)),
            _ => rows.push(MemberRow::Gap(between)),
        }
        rows.push(MemberRow::Member(pair[1]));
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_wanted_member_and_the_last_always_stay() {
        for count in 1..25 {
            for room in LEAST_WINDOW..12 {
                for wanted in 0..count {
                    let rows = elided(count, room, wanted);
                    let has = |index| rows.contains(&MemberRow::Member(index));
                    let case = format!("{count} in {room} rows, at {wanted}: {rows:?}");
                    assert!(
                        rows.len() <= room && has(wanted) && has(count - 1),
                        "{case}"
                    );
                    assert!(has(0) || wanted > 0 && room < LEAST_WINDOW + 4, "{case}");
                    if room >= LEAST_WINDOW + 2 && 0 < wanted && wanted + 1 < count {
                        assert!(has(wanted - 1) && has(wanted + 1), "{case}");
                    }
                }
            }
        }
    }

    #[test]
    fn gaps_account_for_every_member_between_the_rows() {
        for wanted in 0..21 {
            let mut covered = Vec::new();
            for row in elided(21, 8, wanted) {
                match row {
                    MemberRow::Member(index) => covered.push(index),
                    MemberRow::Gap(members) => covered.extend(members),
                }
            }
            assert!(covered.into_iter().eq(0..21));
        }
    }
}
