// Merges in place through a helper of its own that happens to be named sort.
fn sort<T: Ord + Clone>(v: &mut [T]) {
    let n = v.len();
    if n < 2 {
        return;
    }
    sort(&mut v[..n / 2]);
    sort(&mut v[n / 2..]);
    let mut write = 0;
    let mut read = n / 2;
    for x in v[..n / 2].to_vec() {
        while read < n && v[read] < x {
            v.swap(write, read);
            write += 1;
            read += 1;
        }
        v[write] = x;
        write += 1;
    }
}

pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut copy = items.to_vec();
    // copy.sort() is not allowed here.
    sort(&mut copy);
    copy
}
