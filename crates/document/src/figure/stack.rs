//! The standard monomials in three variables, as a stack of boxes.

use super::lattice::{Corner, Lattice};
use super::slice::LatticePoint;

/// How many ever paler layers show that a direction is endless.
const FADING_LAYERS: usize = 3;
/// Up to this exponent every monomial is a cube of its own.
const LONGEST_UNIT_SIDE: u32 = 14;
const MOST_CUTS: usize = 64;

/// A box, by its place on each axis.
pub(super) type Cell = [usize; 3];

/// Where each axis is cut into boxes. Past [`LONGEST_UNIT_SIDE`] there are cuts only at corners.
pub(super) struct Grid {
    pub cuts: [Vec<f64>; 3],
    is_endless: [bool; 3],
}

impl Grid {
    /// `None` if there would be too many boxes to draw.
    pub fn new(lattice: &Lattice) -> Option<Self> {
        let is_endless = [0, 1, 2].map(|axis| is_endless(lattice, axis));
        let cuts = [0, 1, 2].map(|axis| cuts(lattice, axis, is_endless[axis]));
        if cuts.iter().any(|cuts| cuts.len() > MOST_CUTS) {
            return None;
        }
        Some(Self { cuts, is_endless })
    }

    /// The number of boxes along an axis.
    pub fn count(&self, axis: usize) -> usize {
        self.cuts[axis].len() - 1
    }

    pub fn end(&self, axis: usize) -> f64 {
        self.cuts[axis][self.count(axis)]
    }

    pub fn cell_at(&self, place: [f64; 3]) -> Option<Cell> {
        let mut cell = [0; 3];
        for (axis, cuts) in self.cuts.iter().enumerate() {
            let passed = cuts.partition_point(|&cut| cut <= place[axis]);
            if passed == 0 || passed == cuts.len() {
                return None;
            }
            cell[axis] = passed - 1;
        }
        Some(cell)
    }

    pub fn least_monomial(&self, cell: Cell) -> LatticePoint {
        std::array::from_fn(|axis| self.cuts[axis][cell[axis]] as u32)
    }

    pub fn greatest_monomial(&self, cell: Cell) -> LatticePoint {
        std::array::from_fn(|axis| self.cuts[axis][cell[axis] + 1] as u32 - 1)
    }

    /// 0 for an ordinary box, and up to [`FADING_LAYERS`] towards the end of the picture.
    pub fn fade(&self, cell: Cell) -> usize {
        let mut fade = 0;
        for (axis, place) in cell.into_iter().enumerate() {
            if self.is_endless[axis] {
                let boxes_beyond = self.count(axis) - 1 - place;
                fade = fade.max(FADING_LAYERS.saturating_sub(boxes_beyond));
            }
        }
        fade
    }
}

/// Whether every power of the axis's variable was standard before the newest element came.
fn is_endless(lattice: &Lattice, axis: usize) -> bool {
    let is_power = |corner: &Corner| (0..3).all(|other| other == axis || corner.at[other] == 0);
    lattice.has_ideal && !lattice.older().any(is_power)
}

fn cuts(lattice: &Lattice, axis: usize, is_endless: bool) -> Vec<f64> {
    let longest = lattice.extent.into_iter().max().unwrap_or(0);
    let end = lattice.extent[axis].max(2).max(longest / 4);
    let mut exponents = vec![0, end];
    if longest <= LONGEST_UNIT_SIDE {
        exponents.extend(1..end);
    } else {
        exponents.extend(lattice.corners.iter().map(|corner| corner.at[axis]));
    }
    exponents.sort();
    exponents.dedup();

    let mut cuts: Vec<f64> = exponents.into_iter().map(f64::from).collect();
    let thickness = f64::from((longest / LONGEST_UNIT_SIDE).max(1));
    let layers_beyond = if is_endless { FADING_LAYERS } else { 1 };
    for layer in 1..=layers_beyond {
        cuts.push(f64::from(end) + layer as f64 * thickness);
    }
    cuts
}

/// How many boxes stand on each square of the floor.
#[derive(Default)]
pub(super) struct Stack {
    heights: Vec<Vec<usize>>,
}

impl Stack {
    pub fn new<'a>(grid: &Grid, corners: impl Iterator<Item = &'a Corner>) -> Self {
        let mut heights = vec![vec![grid.count(2); grid.count(1)]; grid.count(0)];
        for corner in corners {
            if let Some([i, j, level]) = grid.cell_at(corner.at.map(f64::from)) {
                heights[i][j] = heights[i][j].min(level);
            }
        }
        // A corner removes its multiples too, so no column is higher than those before it.
        for i in 0..grid.count(0) {
            for j in 0..grid.count(1) {
                if i > 0 {
                    heights[i][j] = heights[i][j].min(heights[i - 1][j]);
                }
                if j > 0 {
                    heights[i][j] = heights[i][j].min(heights[i][j - 1]);
                }
            }
        }
        Self { heights }
    }

    /// 0 outside the grid.
    pub fn height(&self, i: usize, j: usize) -> usize {
        let height = self.heights.get(i).and_then(|row| row.get(j));
        height.copied().unwrap_or(0)
    }

    pub fn contains(&self, [i, j, level]: Cell) -> bool {
        level < self.height(i, j)
    }
}
