// A search tree with no balancing: sorted keys make it a list, so n^2.
struct Node<T> {
    key: T,
    left: Option<Box<Node<T>>>,
    right: Option<Box<Node<T>>>,
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut root: Option<Box<Node<T>>> = None;
    let mut out = Vec::new();
    for (insert, key) in ops {
        let mut link = &mut root;
        while link.as_ref().is_some_and(|node| node.key != *key) {
            let node = link.as_mut().unwrap();
            link = if *key < node.key { &mut node.left } else { &mut node.right };
        }
        if !insert {
            out.push(link.is_some());
        } else if link.is_none() {
            *link = Some(Box::new(Node { key: key.clone(), left: None, right: None }));
        }
    }
    out
}
