//! Where a function of two variables changes sign, by marching squares.

/// A side of a cell: the number of its lower grid point, doubled, and one more if it is upright.
type Side = usize;

/// Paths in the square from −1 to 1.
pub fn contour(f: &dyn Fn(f64, f64) -> f64, cells: usize) -> Vec<Vec<[f64; 2]>> {
    let (stride, along) = (cells + 1, |k: f64| 2.0 * k / cells as f64 - 1.0);
    let values: Vec<f64> = (0..stride * stride)
        .map(|node| f(along((node % stride) as f64), along((node / stride) as f64)))
        .collect();
    let ends = |side: Side| {
        [
            side / 2,
            side / 2 + if side.is_multiple_of(2) { 1 } else { stride },
        ]
        .map(|node| values[node])
    };
    let is_crossed = |side: &Side| {
        ends(*side).iter().all(|end| end.is_finite())
            && (ends(*side)[0] > 0.0) != (ends(*side)[1] > 0.0)
    };
    let mut links: Vec<Vec<Side>> = vec![Vec::new(); 2 * values.len()];
    for node in (0..cells).flat_map(|row| row * stride..row * stride + cells) {
        let mut crossed: Vec<Side> = [2 * node, 2 * node + 3, 2 * (node + stride), 2 * node + 1]
            .into_iter()
            .filter(is_crossed)
            .collect();
        // With all four crossed, the middle of the cell tells which corners are joined.
        if crossed.len() == 4
            && (f(
                along((node % stride) as f64 + 0.5),
                along((node / stride) as f64 + 0.5),
            ) > 0.0)
                != (values[node] > 0.0)
        {
            crossed.rotate_right(1);
        }
        for &[a, b] in crossed.as_chunks().0 {
            links[a].push(b);
            links[b].push(a);
        }
    }
    let place = |side: Side| {
        let share = ends(side)[0] / (ends(side)[0] - ends(side)[1]);
        let [across, up] = if side.is_multiple_of(2) {
            [share, 0.0]
        } else {
            [0.0, share]
        };
        [
            along((side / 2 % stride) as f64 + across),
            along((side / 2 / stride) as f64 + up),
        ]
    };
    // Loose ends first, so that an open path comes out whole.
    let with = |count: usize| {
        (0..links.len())
            .filter(|&side| links[side].len() == count)
            .collect::<Vec<Side>>()
    };
    let starts = [with(1), with(2)].concat();
    let mut follow = |start: Side| {
        let onward = |&side: &Side| {
            let next = links[side].pop()?;
            links[next].retain(|&back| back != side);
            Some(next)
        };
        std::iter::successors(Some(start), onward)
            .map(place)
            .collect::<Vec<_>>()
    };
    starts
        .into_iter()
        .map(&mut follow)
        .filter(|path| path.len() > 1)
        .collect()
}
