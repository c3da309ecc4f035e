// An AVL tree that computes heights by walking whole subtrees: each insertion is linear, so n^2.
type Link<T> = Option<Box<Node<T>>>;

struct Node<T> {
    key: T,
    kids: [Link<T>; 2],
}

fn height<T>(link: &Link<T>) -> usize {
    match link {
        None => 0,
        Some(node) => 1 + height(&node.kids[0]).max(height(&node.kids[1])),
    }
}

fn rotate<T>(link: &mut Link<T>, side: usize) {
    let mut old = link.take().unwrap();
    let mut new = old.kids[side].take().unwrap();
    old.kids[side] = new.kids[side ^ 1].take();
    new.kids[side ^ 1] = Some(old);
    *link = Some(new);
}

fn insert<T: Ord>(link: &mut Link<T>, key: T) {
    let Some(node) = link else {
        *link = Some(Box::new(Node { key, kids: [None, None] }));
        return;
    };
    if key == node.key {
        return;
    }
    let side = (key > node.key) as usize;
    insert(&mut node.kids[side], key);
    if height(&node.kids[side]) > height(&node.kids[side ^ 1]) + 1 {
        let kid = node.kids[side].as_ref().unwrap();
        if height(&kid.kids[side ^ 1]) > height(&kid.kids[side]) {
            rotate(&mut node.kids[side], side ^ 1);
        }
        rotate(link, side);
    }
}

fn find<T: Ord>(link: &Link<T>, key: &T) -> bool {
    link.as_ref().is_some_and(|node| node.key == *key || find(&node.kids[(*key > node.key) as usize], key))
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut root = None;
    let mut out = Vec::new();
    for (add, key) in ops {
        if *add {
            insert(&mut root, key.clone());
        } else {
            out.push(find(&root, key));
        }
    }
    out
}
