// A 4-ary heap of references, which picks the least child with an iterator.
const D: usize = 4;

struct Heap<'a, T> {
    slots: Vec<&'a T>,
}

impl<'a, T: Ord> Heap<'a, T> {
    fn push(&mut self, item: &'a T) {
        let mut at = self.slots.len();
        self.slots.push(item);
        while at != 0 {
            let parent = (at - 1) / D;
            if self.slots[parent] <= self.slots[at] {
                break;
            }
            self.slots.swap(parent, at);
            at = parent;
        }
    }

    fn pop(&mut self) -> Option<&'a T> {
        let last = self.slots.len().checked_sub(1)?;
        self.slots.swap(0, last);
        let top = self.slots.pop();
        let mut at = 0;
        while let Some(child) = (D * at + 1..last.min(D * at + D + 1)).min_by_key(|&c| self.slots[c]) {
            if self.slots[at] <= self.slots[child] {
                break;
            }
            self.slots.swap(at, child);
            at = child;
        }
        top
    }
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut queue = Heap { slots: vec![] };
    ops.iter()
        .filter_map(|op| match op {
            Some(item) => {
                queue.push(item);
                None
            }
            None => queue.pop().cloned(),
        })
        .collect()
}
