// Median of three, with insertion sort on ranges of up to 48 items.
const CUTOFF: usize = 48;

fn insertion(v: &mut [i64]) {
    for i in 1..v.len() {
        let x = v[i];
        let mut j = i;
        while j > 0 && v[j - 1] > x {
            v[j] = v[j - 1];
            j -= 1;
        }
        v[j] = x;
    }
}

pub fn quicksort(items: &mut [i64]) {
    let n = items.len();
    if n <= CUTOFF {
        return insertion(items);
    }
    for (a, b) in [(0, n / 2), (n / 2, n - 1), (0, n / 2)] {
        if items[a] > items[b] {
            items.swap(a, b);
        }
    }
    let pivot = items[n / 2];
    let (mut i, mut j) = (0, n - 1);
    loop {
        i += 1;
        j -= 1;
        while items[i] < pivot {
            i += 1;
        }
        while items[j] > pivot {
            j -= 1;
        }
        if i >= j {
            break;
        }
        items.swap(i, j);
    }
    let (left, right) = items.split_at_mut(i);
    quicksort(left);
    quicksort(right);
}
