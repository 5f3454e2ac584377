//! Where a function of two variables changes sign, by marching squares.
//!
//! ```text
//! evaluate f at the nodes of a grid
//! for each cell:
//!     find the edges at whose two ends f has different signs
//!     link those edges in pairs
//! follow the links, and put a point on each edge by linear interpolation
//! ```

/// Paths in the square from −1 to 1, which is cut into `cells` by `cells` cells.
pub(super) fn contour(f: &dyn Fn(f64, f64) -> f64, cells: usize) -> Vec<Vec<[f64; 2]>> {
    let samples = Samples::new(f, cells);
    let mut links = samples.links();

    // Loose ends first, so that an open path comes out whole.
    let mut starts = Vec::new();
    for count in [1, 2] {
        starts.extend((0..links.len()).filter(|&edge| links[edge].len() == count));
    }

    let mut paths = Vec::new();
    for start in starts {
        if links[start].is_empty() {
            continue;
        }
        let mut edge = start;
        let mut path = vec![samples.zero_on(edge)];
        while let Some(next) = links[edge].pop() {
            links[next].retain(|&back| back != edge);
            path.push(samples.zero_on(next));
            edge = next;
        }
        paths.push(path);
    }
    paths
}

/// The nodes are numbered row by row, and each has two edges: to its right, and above it.
type Edge = usize;

fn edge_right_of(node: usize) -> Edge {
    2 * node
}

fn edge_above(node: usize) -> Edge {
    2 * node + 1
}

fn first_node(edge: Edge) -> usize {
    edge / 2
}

fn is_horizontal(edge: Edge) -> bool {
    edge.is_multiple_of(2)
}

/// A function, and its values at the nodes.
struct Samples<'a> {
    f: &'a dyn Fn(f64, f64) -> f64,
    cells: usize,
    values: Vec<f64>,
}

impl<'a> Samples<'a> {
    fn new(f: &'a dyn Fn(f64, f64) -> f64, cells: usize) -> Self {
        let nodes = (cells + 1) * (cells + 1);
        let values = Vec::with_capacity(nodes);
        let mut samples = Self { f, cells, values };
        for node in 0..nodes {
            let [x, y] = samples.position(node, 0.0, 0.0);
            samples.values.push(f(x, y));
        }
        samples
    }

    fn row_length(&self) -> usize {
        self.cells + 1
    }

    /// The point that is some fraction of a cell to the right of a node, and above it.
    fn position(&self, node: usize, right: f64, up: f64) -> [f64; 2] {
        let column = (node % self.row_length()) as f64 + right;
        let row = (node / self.row_length()) as f64 + up;
        [column, row].map(|steps| 2.0 * steps / self.cells as f64 - 1.0)
    }

    fn values_at_ends(&self, edge: Edge) -> [f64; 2] {
        let node = first_node(edge);
        let step = if is_horizontal(edge) {
            1
        } else {
            self.row_length()
        };
        [self.values[node], self.values[node + step]]
    }

    fn is_crossed(&self, edge: Edge) -> bool {
        let [start, end] = self.values_at_ends(edge);
        start.is_finite() && end.is_finite() && (start > 0.0) != (end > 0.0)
    }

    fn zero_on(&self, edge: Edge) -> [f64; 2] {
        let [start, end] = self.values_at_ends(edge);
        let fraction = start / (start - end);
        if is_horizontal(edge) {
            self.position(first_node(edge), fraction, 0.0)
        } else {
            self.position(first_node(edge), 0.0, fraction)
        }
    }

    /// For each edge, the edges to which the curve goes on from it.
    fn links(&self) -> Vec<Vec<Edge>> {
        let mut links = vec![Vec::new(); 2 * self.values.len()];
        for row in 0..self.cells {
            for column in 0..self.cells {
                let crossed = self.crossed_edges(row * self.row_length() + column);
                for &[from, to] in crossed.as_chunks().0 {
                    links[from].push(to);
                    links[to].push(from);
                }
            }
        }
        links
    }

    /// Of the cell with this node at its lower left. The curve joins them two by two.
    fn crossed_edges(&self, node: usize) -> Vec<Edge> {
        let bottom = edge_right_of(node);
        let right = edge_above(node + 1);
        let top = edge_right_of(node + self.row_length());
        let left = edge_above(node);
        let mut crossed: Vec<Edge> = [bottom, right, top, left]
            .into_iter()
            .filter(|&edge| self.is_crossed(edge))
            .collect();
        // With all four crossed, the middle of the cell tells which corners are joined.
        if crossed.len() == 4 {
            let [x, y] = self.position(node, 0.5, 0.5);
            if ((self.f)(x, y) > 0.0) != (self.values[node] > 0.0) {
                crossed.rotate_right(1);
            }
        }
        crossed
    }
}
