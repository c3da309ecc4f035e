//! A skip list with a fixed seed, whose links know how far they reach.

const LEVELS: usize = 24;

#[derive(Clone, Copy)]
struct Link {
    to: Option<usize>,
    width: usize,
}

pub struct OrderedSet<T: Ord> {
    /// The item of tower i is at i - 1. Tower 0 is the head.
    items: Vec<T>,
    towers: Vec<Vec<Link>>,
    height: usize,
    seed: u64,
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self {
            items: Vec::new(),
            towers: vec![vec![Link { to: None, width: 0 }; LEVELS]],
            height: 1,
            seed: 88172645463325252,
        }
    }

    /// On each level, the last tower before `item` and its rank.
    fn path(&self, item: &T) -> [(usize, usize); LEVELS] {
        let (mut path, mut at, mut rank) = ([(0, 0); LEVELS], 0, 0);
        for level in (0..self.height).rev() {
            while let Some(next) = self.towers[at][level].to.filter(|next| self.items[next - 1] < *item) {
                rank += self.towers[at][level].width;
                at = next;
            }
            path[level] = (at, rank);
        }
        path
    }

    fn follows(&self, tower: usize, item: &T) -> bool {
        self.towers[tower][0].to.is_some_and(|next| self.items[next - 1] == *item)
    }

    pub fn insert(&mut self, item: T) -> bool {
        let path = self.path(&item);
        if self.follows(path[0].0, &item) {
            return false;
        }
        self.seed ^= self.seed << 13;
        self.seed ^= self.seed >> 7;
        self.seed ^= self.seed << 17;
        let height = (self.seed.trailing_ones() as usize + 1).min(LEVELS);
        self.height = self.height.max(height);
        let (new, mut tower) = (self.towers.len(), Vec::new());
        for (level, &(before, rank)) in path.iter().enumerate().take(self.height) {
            let (link, gap) = (&mut self.towers[before][level], path[0].1 - rank);
            if level < height {
                tower.push(Link { to: link.to, width: link.width.saturating_sub(gap) });
                *link = Link { to: Some(new), width: gap + 1 };
            } else {
                link.width += 1;
            }
        }
        self.items.push(item);
        self.towers.push(tower);
        true
    }

    pub fn contains(&self, item: &T) -> bool {
        self.follows(self.path(item)[0].0, item)
    }

    pub fn rank(&self, item: &T) -> usize {
        self.path(item)[0].1
    }
}
