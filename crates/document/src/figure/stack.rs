//! The standard monomials in three variables, as a stack of boxes.

use super::lattice::{Corner, Lattice};
use super::view::LatticePoint;

/// How many ever paler layers show that a direction is endless.
pub(super) const FADING_LAYERS: usize = 3;
/// Up to this exponent every monomial is a cube of its own.
const LONGEST_UNIT_SIDE: u32 = 14;
const MOST_CUTS: usize = 64;

/// A box, by its place on each axis.
pub(super) type Cell = [usize; 3];

/// Where each axis is cut into boxes. Past [`LONGEST_UNIT_SIDE`] there are cuts only at corners.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Grid {
    pub cuts: [Vec<f64>; 3],
    is_endless: [bool; 3],
}

impl Grid {
    /// `None` if there would be too many boxes to draw.
    pub fn new(subject: &Lattice) -> Option<Self> {
        let longest = subject.reach.into_iter().max().unwrap_or(0);
        let is_on_axis = |corner: &Corner, axis: usize| {
            (0..3).all(|other| other == axis || corner.at[other] == 0)
        };
        let is_endless = [0, 1, 2].map(|axis| {
            !subject.is_bare && !subject.older().any(|corner| is_on_axis(corner, axis))
        });
        let cut = |axis: usize| {
            let end = subject.reach[axis].max(2).max(longest / 4);
            let mut cuts: Vec<u32> = match longest <= LONGEST_UNIT_SIDE {
                true => (0..=end).collect(),
                false => subject
                    .corners
                    .iter()
                    .map(|corner| corner.at[axis])
                    .chain([0, end])
                    .collect(),
            };
            cuts.sort();
            cuts.dedup();
            let layer = f64::from((longest / LONGEST_UNIT_SIDE).max(1));
            let beyond = (1..=if is_endless[axis] { FADING_LAYERS } else { 1 })
                .map(|k| f64::from(end) + k as f64 * layer);
            cuts.into_iter()
                .map(f64::from)
                .chain(beyond)
                .collect::<Vec<f64>>()
        };
        Some(Self {
            cuts: [0, 1, 2].map(cut),
            is_endless,
        })
        .filter(|grid| grid.cuts.iter().all(|cuts| cuts.len() <= MOST_CUTS))
    }

    pub fn count(&self, axis: usize) -> usize {
        self.cuts[axis].len() - 1
    }

    pub fn end(&self, axis: usize) -> f64 {
        self.cuts[axis][self.count(axis)]
    }

    pub fn cell_at(&self, place: [f64; 3]) -> Option<Cell> {
        let along = |axis: usize| {
            self.cuts[axis]
                .partition_point(|&cut| cut <= place[axis])
                .checked_sub(1)
                .filter(|&k| k < self.count(axis))
        };
        Some([along(0)?, along(1)?, along(2)?])
    }

    /// The least monomial of a box.
    pub fn spot(&self, cell: Cell) -> LatticePoint {
        std::array::from_fn(|axis| self.cuts[axis][cell[axis]] as u32)
    }

    /// 0 for an ordinary box, and up to [`FADING_LAYERS`] towards the end of the picture.
    pub fn fade(&self, cell: Cell) -> usize {
        (0..3)
            .filter(|&axis| self.is_endless[axis])
            .map(|axis| (cell[axis] + 1 + FADING_LAYERS).saturating_sub(self.count(axis)))
            .max()
            .unwrap_or(0)
    }
}

/// How many boxes stand on each square of the floor.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Stack {
    heights: Vec<Vec<usize>>,
}

impl Stack {
    pub fn new<'a>(grid: &Grid, corners: impl Iterator<Item = &'a Corner>) -> Self {
        let mut heights = vec![vec![grid.count(2); grid.count(1)]; grid.count(0)];
        for [a, b, c] in corners.filter_map(|corner| grid.cell_at(corner.at.map(f64::from))) {
            heights[a][b] = heights[a][b].min(c);
        }
        for a in 0..grid.count(0) {
            for b in 0..grid.count(1) {
                heights[a][b] = heights[a][b]
                    .min(heights[a.saturating_sub(1)][b])
                    .min(heights[a][b.saturating_sub(1)]);
            }
        }
        Self { heights }
    }

    pub fn empty() -> Self {
        Self {
            heights: Vec::new(),
        }
    }

    pub fn height(&self, a: usize, b: usize) -> usize {
        self.heights
            .get(a)
            .and_then(|row| row.get(b))
            .copied()
            .unwrap_or(0)
    }

    pub fn holds(&self, [a, b, c]: Cell) -> bool {
        c < self.height(a, b)
    }
}
