// Lomuto's partition on the last item, with heapsort once the depth passes 2 log n: n log n at worst.
fn sink(v: &mut [i64], mut i: usize) {
    while 2 * i + 1 < v.len() {
        let mut c = 2 * i + 1;
        if c + 1 < v.len() && v[c + 1] > v[c] {
            c += 1;
        }
        if v[i] >= v[c] {
            break;
        }
        v.swap(i, c);
        i = c;
    }
}

fn heapsort(v: &mut [i64]) {
    for i in (0..v.len() / 2).rev() {
        sink(v, i);
    }
    for end in (1..v.len()).rev() {
        v.swap(0, end);
        sink(&mut v[..end], 0);
    }
}

fn intro(v: &mut [i64], depth: u32) {
    if v.len() < 2 {
        return;
    }
    if depth == 0 {
        return heapsort(v);
    }
    let last = v.len() - 1;
    let mut store = 0;
    for i in 0..last {
        if v[i] < v[last] {
            v.swap(i, store);
            store += 1;
        }
    }
    v.swap(store, last);
    intro(&mut v[..store], depth - 1);
    intro(&mut v[store + 1..], depth - 1);
}

pub fn quicksort(items: &mut [i64]) {
    intro(items, 2 * items.len().max(1).ilog2());
}
