//! A table of texts, with a header.

use crate::report::text::Text;

pub struct Table {
    pub header: Vec<Text>,
    pub rows: Vec<Vec<Text>>,
}

impl Table {
    pub fn new(header: impl IntoIterator<Item = impl Into<Text>>) -> Self {
        Self {
            header: header.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
        }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Text>>) {
        self.rows.push(cells.into_iter().map(Into::into).collect());
    }

    pub fn transposed(&self) -> Self {
        let mut columns = (0..self.header.len()).map(|index| self.column(index).cloned().collect());
        Self {
            header: columns.next().unwrap_or_default(),
            rows: columns.collect(),
        }
    }

    /// Estimates how many characters a line takes.
    pub fn width(&self) -> usize {
        let widths = self.widths(|cell| cell.plain().chars().count() + 2);
        widths.iter().sum()
    }

    /// Gives the header, and then each row.
    pub(super) fn lines(&self) -> impl Iterator<Item = &Vec<Text>> {
        std::iter::once(&self.header).chain(&self.rows)
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &Text> {
        self.lines().map(move |row| &row[index])
    }

    /// Finds the length of the longest cell in each column, as `measure` sees it.
    pub(super) fn widths(&self, measure: impl Fn(&Text) -> usize) -> Vec<usize> {
        (0..self.header.len())
            .map(|index| self.column(index).map(&measure).max().unwrap_or(0))
            .collect()
    }
}
