fn middle<'a, T: Ord>(few: &[&'a T]) -> &'a T {
    let mut few = few.to_vec();
    for end in 1..few.len() {
        for at in (0..end).rev() {
            if few[at] > few[at + 1] {
                few.swap(at, at + 1);
            }
        }
    }
    few[few.len() / 2]
}

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let (mut left, mut k): (Vec<&T>, usize) = (items.iter().collect(), k);
    loop {
        let pivot = match left.len() {
            ..=5 => middle(&left),
            _ => {
                let medians: Vec<T> = left.chunks(5).map(|five| middle(five).clone()).collect();
                let median = quickselect(&medians, medians.len() / 2);
                *left.iter().find(|item| ***item == median).unwrap()
            }
        };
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
