use crate::random;

/// The median of a random sample. One random item would do, but the counts would vary far more.
fn pivot<T: Ord + Clone>(items: &[&T]) -> T {
    let sample: Vec<T> = (0..items.len().div_ceil(4)).map(|_| items[random::below(items.len())].clone()).collect();
    match &sample[..] {
        [only] => only.clone(),
        _ => quickselect(&sample, sample.len() / 2),
    }
}

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let (mut left, mut k): (Vec<&T>, usize) = (items.iter().collect(), k);
    loop {
        let pivot = &pivot(&left);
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
