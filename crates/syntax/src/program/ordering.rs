//! A monomial order as code states it: block by block, before the number of variables is known.

use algebra::Order;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Block {
    /// On so many variables or, with `None`, on all that are left.
    Plain(Plain, Option<usize>),
    /// By weighted degree, with ties as in grevlex or lex.
    Weighted(Plain, Vec<i32>),
    /// A comparison before those of the next block. It uses no variables up.
    Row(Vec<i32>),
    /// A square matrix, row by row.
    Matrix(Vec<i32>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Plain {
    Lex,
    Grlex,
    Grevlex,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Ordering {
    pub blocks: Vec<Block>,
    /// Those that it names, as Maple's `plex(x, y)` does.
    pub variables: Vec<String>,
}

impl Ordering {
    pub fn of(block: Block) -> Self {
        Self {
            blocks: vec![block],
            variables: Vec::new(),
        }
    }

    pub fn append(&mut self, later: Self) {
        self.blocks.extend(later.blocks);
        self.variables.extend(later.variables);
    }

    /// The same with each variable's degree in place of 1.
    pub fn with_degrees(mut self, degrees: &[i32]) -> Self {
        self.blocks = self.complete(degrees.len());
        let mut first = 0;
        for block in &mut self.blocks {
            let size = block.size();
            let own = degrees
                .get(first..first + size)
                .unwrap_or_default()
                .to_vec();
            match block {
                Block::Plain(Plain::Grevlex, _) => *block = Block::Weighted(Plain::Grevlex, own),
                Block::Plain(Plain::Grlex, _) => *block = Block::Weighted(Plain::Lex, own),
                _ => {}
            }
            first += size;
        }
        self
    }

    /// Every block with its size, and grevlex on any variables that are left.
    fn complete(&self, count: usize) -> Vec<Block> {
        let mut blocks = self.blocks.clone();
        let mut left = count.saturating_sub(blocks.iter().map(Block::size).sum());
        for block in &mut blocks {
            if let Block::Plain(_, size @ None) = block {
                *size = Some(std::mem::take(&mut left));
            }
        }
        blocks.push(Block::Plain(Plain::Grevlex, Some(left)));
        blocks.retain(|block| !matches!(block, Block::Plain(_, Some(0))));
        blocks
    }

    /// Under its simplest name. `None` if it is for more variables than `count`.
    pub fn for_variables(&self, count: usize) -> Option<Order> {
        let blocks = self.complete(count);
        if blocks.iter().map(Block::size).sum::<usize>() != count {
            return None;
        }
        Some(match &blocks[..] {
            [Block::Plain(Plain::Lex, _)] => Order::Lex,
            [Block::Plain(Plain::Grlex, _)] => Order::Grlex,
            [Block::Plain(Plain::Grevlex, _)] => Order::Grevlex,
            [Block::Weighted(Plain::Grevlex, weights)] => Order::Weights(weights.clone()),
            [Block::Row(row), Block::Plain(Plain::Grevlex, _)]
                if row.iter().all(|&weight| weight == 1) =>
            {
                Order::Elimination(row.len())
            }
            _ => match grevlex_sizes(&blocks) {
                Some(sizes) => Order::Blocks(sizes),
                None => Order::Matrix(matrix(&blocks, count)),
            },
        })
    }
}

impl Block {
    fn size(&self) -> usize {
        match self {
            Self::Plain(_, size) => size.unwrap_or(0),
            Self::Weighted(_, weights) => weights.len(),
            Self::Row(_) => 0,
            Self::Matrix(entries) => entries.len().isqrt(),
        }
    }

    /// Its comparisons, on its own variables.
    fn rows(&self) -> Vec<Vec<i32>> {
        let size = self.size();
        let (degree, ties) = match self {
            Self::Row(row) => return vec![row.clone()],
            Self::Matrix(entries) => {
                return entries.chunks(size.max(1)).map(<[i32]>::to_vec).collect();
            }
            Self::Plain(Plain::Lex, _) => (None, Plain::Lex),
            Self::Plain(ties, _) => (Some(vec![1; size]), *ties),
            Self::Weighted(ties, weights) => (Some(weights.clone()), *ties),
        };
        let tie_count = size.saturating_sub(usize::from(degree.is_some()));
        let mut rows: Vec<Vec<i32>> = degree.into_iter().collect();
        for place in 0..tie_count {
            let mut row = vec![0; size];
            match ties {
                Plain::Grevlex => row[size - 1 - place] = -1,
                _ => row[place] = 1,
            }
            rows.push(row);
        }
        rows
    }
}

/// Lex is grevlex on one variable after another.
fn grevlex_sizes(blocks: &[Block]) -> Option<Vec<usize>> {
    let mut sizes = Vec::new();
    for block in blocks {
        match block {
            Block::Plain(Plain::Lex, _) | Block::Plain(_, Some(1)) => {
                sizes.extend(vec![1; block.size()])
            }
            Block::Plain(Plain::Grevlex, _) => sizes.push(block.size()),
            _ => return None,
        }
    }
    Some(sizes)
}

fn matrix(blocks: &[Block], count: usize) -> Vec<Vec<i32>> {
    let mut rows = Vec::new();
    let mut first = 0;
    for block in blocks {
        for own in block.rows() {
            let mut row = vec![0; first];
            row.extend(own);
            row.resize(count.max(row.len()), 0);
            rows.push(row);
        }
        first += block.size();
    }
    rows
}
