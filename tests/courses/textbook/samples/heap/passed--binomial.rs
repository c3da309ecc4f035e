// A binomial heap: one slot per order, and trees are added like binary digits.
struct Tree<T> {
    key: T,
    children: Vec<Tree<T>>,
}

fn add<T: Ord>(slots: &mut Vec<Option<Tree<T>>>, mut tree: Tree<T>) {
    loop {
        let order = tree.children.len();
        if order == slots.len() {
            slots.push(None);
        }
        let Some(mut other) = slots[order].take() else {
            slots[order] = Some(tree);
            return;
        };
        if other.key < tree.key {
            std::mem::swap(&mut other, &mut tree);
        }
        tree.children.push(other);
    }
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut slots = Vec::new();
    let mut out = Vec::new();
    for op in ops {
        if let Some(key) = op {
            add(&mut slots, Tree { key: key.clone(), children: vec![] });
            continue;
        }
        let least = slots.iter().flatten().min_by(|a, b| a.key.cmp(&b.key)).map(|tree| tree.children.len());
        if let Some(order) = least {
            let tree = slots[order].take().unwrap();
            out.push(tree.key);
            for child in tree.children.into_iter().rev() {
                add(&mut slots, child);
            }
        }
    }
    out
}
