// Random pivots, but every tie goes left: n^2 when all are equal.
fn partition(v: &mut [i64], seed: &mut u64) -> usize {
    *seed = *seed * 48_271 % 2_147_483_647;
    let last = v.len() - 1;
    v.swap(*seed as usize % v.len(), last);
    let mut store = 0;
    for i in 0..last {
        if v[i] <= v[last] {
            v.swap(i, store);
            store += 1;
        }
    }
    v.swap(store, last);
    store
}

fn sort(v: &mut [i64], seed: &mut u64) {
    if v.len() > 1 {
        let p = partition(v, seed);
        sort(&mut v[..p], seed);
        sort(&mut v[p + 1..], seed);
    }
}

pub fn quicksort(items: &mut [i64]) {
    sort(items, &mut 2024);
}
