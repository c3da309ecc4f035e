use crate::random;

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let (mut left, mut k): (Vec<&T>, usize) = (items.iter().collect(), k);
    loop {
        let pivot = left[random::below(left.len())];
        let (mut smaller, mut greater) = (Vec::new(), Vec::new());
        for &item in &left {
            match item.cmp(pivot) {
                std::cmp::Ordering::Less => smaller.push(item),
                std::cmp::Ordering::Equal => {}
                std::cmp::Ordering::Greater => greater.push(item),
            }
        }
        let not_greater = left.len() - greater.len();
        if k < smaller.len() {
            left = smaller;
        } else if k < not_greater {
            return pivot.clone();
        } else {
            (left, k) = (greater, k - not_greater);
        }
    }
}
