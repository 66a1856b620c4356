//! The columns that the view is divided into, and which of them the cursor and the marked ends fall
//! in.

use std::ops::RangeInclusive;

use crate::explorer::geometry::grid::{Grid, Place, View, is_short, is_short_point};
use crate::explorer::jobs::worker::{Derived, Job, Same, Workers};
use crate::real::Point;

#[derive(Clone, PartialEq)]
struct Divide {
    view: View,
    columns: usize,
}

impl Job for Divide {
    type Output = Grid;
    fn run(&self) -> Grid {
        Grid::new(&self.view, self.columns)
    }

    fn is_light(&self) -> bool {
        is_short(&self.view.centre) && is_short(&self.view.width)
    }
}

#[derive(Clone, PartialEq)]
struct Locate {
    grid: Grid,
    point: Same<Point>,
}

impl Job for Locate {
    type Output = Place;
    fn run(&self) -> Place {
        self.grid.place_point(&self.point)
    }

    fn is_light(&self) -> bool {
        self.grid.is_short() && is_short_point(&self.point)
    }
}

pub struct Axis {
    /// While the present view is being divided, this is the grid of an earlier one.
    pub grid: Grid,
    /// The height of the plot.
    pub rows: usize,
    divide: Derived<Divide>,
    cursor: Derived<Locate>,
    ends: [Derived<Locate>; 2],
}

impl Default for Axis {
    fn default() -> Self {
        let grid = Grid::new(&View::default(), 1);
        Self {
            grid,
            rows: 0,
            divide: Derived::default(),
            cursor: Derived::default(),
            ends: Default::default(),
        }
    }
}

impl Axis {
    pub fn divide(&mut self, view: Option<View>, columns: usize, workers: &Workers) {
        let job = Divide {
            view: view.unwrap_or_default(),
            columns,
        };
        let grid = self.divide.want(Some(job), workers);
        if let Some(grid) = grid
            && *grid != self.grid
        {
            self.grid = Grid::clone(&grid);
        }
    }

    pub fn locate(
        &mut self,
        cursor: Option<Same<Point>>,
        ends: [Option<Same<Point>>; 2],
        workers: &Workers,
    ) {
        let is_current = self.is_current();
        let job_for = |point: Option<Same<Point>>| {
            if !is_current {
                return None;
            }
            let point = point?;
            Some(Locate {
                grid: self.grid.clone(),
                point,
            })
        };
        for (place, end) in self.ends.iter_mut().zip(ends) {
            place.want(job_for(end), workers);
        }
        self.cursor.want(job_for(cursor), workers);
    }

    pub fn is_current(&self) -> bool {
        self.divide.get().is_some()
    }

    pub fn cursor(&self) -> Option<usize> {
        self.cursor.get()?.column()
    }

    /// The places of a and b.
    pub fn ends(&self) -> [Option<Place>; 2] {
        self.ends
            .each_ref()
            .map(|end| end.get().map(|place| **place))
    }

    /// The columns from a to b, as far as they are in view, once both are known.
    pub fn marked_columns(&self) -> Option<RangeInclusive<usize>> {
        let [Some(a), Some(b)] = self.ends() else {
            return None;
        };
        self.grid.columns_between(a.min(b), a.max(b))
    }
}
