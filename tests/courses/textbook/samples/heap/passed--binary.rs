// A binary heap in a vector, with a recursive sift down.
fn sift_down<T: Ord>(data: &mut [T], i: usize) {
    let mut least = i;
    for child in [2 * i + 1, 2 * i + 2] {
        if child < data.len() && data[child] < data[least] {
            least = child;
        }
    }
    if least != i {
        data.swap(i, least);
        sift_down(data, least);
    }
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut data: Vec<T> = Vec::new();
    let mut out = Vec::new();
    for op in ops {
        if let Some(x) = op {
            data.push(x.clone());
            let mut i = data.len() - 1;
            while i > 0 && data[i] < data[(i - 1) / 2] {
                data.swap(i, (i - 1) / 2);
                i = (i - 1) / 2;
            }
        } else if !data.is_empty() {
            out.push(data.swap_remove(0));
            sift_down(&mut data, 0);
        }
    }
    out
}
