//! Finds the lattice point under the pointer, and the place of a lattice point to highlight.

use super::camera::Camera;
use super::plane::Plane;
use super::shape::{Outline, Point};
use super::slice::LatticePoint;

const RING_RADIUS: f64 = 11.0;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum HitTest {
    Flat(Plane),
    Solid {
        camera: Camera,
        /// From back to front.
        faces: Vec<Face>,
    },
    Nothing,
}

/// A face of a cube, as it is drawn.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Face {
    pub polygon: Vec<Point>,
    pub cube: LatticePoint,
}

impl HitTest {
    pub fn lattice_point_at(&self, at: Point) -> Option<LatticePoint> {
        match self {
            Self::Flat(plane) => plane.lattice_point_at(at),
            Self::Solid { faces, .. } => {
                let nearest = faces.iter().rfind(|face| face.contains(at))?;
                Some(nearest.cube)
            }
            Self::Nothing => None,
        }
    }

    pub fn highlight(&self, exponents: LatticePoint) -> Vec<Outline> {
        match self {
            Self::Flat(plane) => vec![ring(plane.locate(exponents))],
            Self::Solid { camera, faces } => {
                let mut outlines = Vec::new();
                for face in faces {
                    if face.cube == exponents {
                        outlines.push(Outline::Polygon(face.polygon.clone()));
                    }
                }
                if outlines.is_empty() {
                    outlines.push(ring(camera.locate(exponents)));
                }
                outlines
            }
            Self::Nothing => Vec::new(),
        }
    }
}

fn ring(centre: Point) -> Outline {
    Outline::Dots(vec![centre], RING_RADIUS)
}

impl Face {
    /// A point is inside a convex polygon if it is strictly on the same side of every edge.
    fn contains(&self, at: Point) -> bool {
        let mut is_left_of_all = true;
        let mut is_right_of_all = true;
        for (i, &from) in self.polygon.iter().enumerate() {
            let to = self.polygon[(i + 1) % self.polygon.len()];
            let edge = to - from;
            let offset = at - from;
            let cross_product = edge.x * offset.y - edge.y * offset.x;
            is_left_of_all &= cross_product < 0.0;
            is_right_of_all &= cross_product > 0.0;
        }
        is_left_of_all || is_right_of_all
    }
}
