// Borrowed views into flat buffers, padded once to leaf * 2^k with a leaf of at most 48.
use crate::ring::Ring;

const BASE_SIZE: usize = 48;

#[derive(Clone, Copy)]
struct View<'a, T> {
    data: &'a [T],
    stride: usize,
    start: usize,
    dim: usize,
}

impl<'a, T: Ring> View<'a, T> {
    fn whole(data: &'a [T], dim: usize) -> Self {
        View {
            data,
            stride: dim,
            start: 0,
            dim,
        }
    }

    fn row(self, i: usize) -> &'a [T] {
        &self.data[self.start + i * self.stride..][..self.dim]
    }

    fn quadrants(self) -> [Self; 4] {
        let dim = self.dim / 2;
        [0, dim, dim * self.stride, dim * self.stride + dim].map(|offset| View {
            start: self.start + offset,
            dim,
            ..self
        })
    }

    fn plus(self, o: Self) -> Vec<T> {
        (0..self.dim)
            .flat_map(|i| self.row(i).iter().zip(o.row(i)).map(|(&x, &y)| x + y))
            .collect()
    }

    fn minus(self, o: Self) -> Vec<T> {
        (0..self.dim)
            .flat_map(|i| self.row(i).iter().zip(o.row(i)).map(|(&x, &y)| x - y))
            .collect()
    }
}

fn mul<T: Ring>(x: View<T>, y: View<T>) -> Vec<T> {
    let n = x.dim;
    let mut out = vec![T::zero(); n * n];
    if n <= BASE_SIZE {
        for i in 0..n {
            for (k, &s) in x.row(i).iter().enumerate() {
                for (j, &t) in y.row(k).iter().enumerate() {
                    out[i * n + j] += s * t;
                }
            }
        }
        return out;
    }
    let h = n / 2;
    let [x0, x1, x2, x3] = x.quadrants();
    let [y0, y1, y2, y3] = y.quadrants();
    let q1 = mul(View::whole(&x0.plus(x3), h), View::whole(&y0.plus(y3), h));
    let q2 = mul(View::whole(&x2.plus(x3), h), y0);
    let q3 = mul(x0, View::whole(&y1.minus(y3), h));
    let q4 = mul(x3, View::whole(&y2.minus(y0), h));
    let q5 = mul(View::whole(&x0.plus(x1), h), y3);
    let q6 = mul(View::whole(&x2.minus(x0), h), View::whole(&y0.plus(y1), h));
    let q7 = mul(View::whole(&x1.minus(x3), h), View::whole(&y2.plus(y3), h));
    for k in 0..h * h {
        let at = k / h * n + k % h;
        out[at] = q1[k] + q4[k] - q5[k] + q7[k];
        out[at + h] = q3[k] + q5[k];
        out[at + h * n] = q2[k] + q4[k];
        out[at + h * n + h] = q1[k] - q2[k] + q3[k] + q6[k];
    }
    out
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut pieces = 1;
    while n.div_ceil(pieces) > BASE_SIZE {
        pieces *= 2;
    }
    let dim = n.next_multiple_of(pieces);
    let flatten = |m: &[Vec<T>]| {
        let mut flat = vec![T::zero(); dim * dim];
        for (i, row) in m.iter().enumerate() {
            flat[i * dim..i * dim + n].copy_from_slice(row);
        }
        flat
    };
    let c = mul(View::whole(&flatten(a), dim), View::whole(&flatten(b), dim));
    (0..n).map(|i| c[i * dim..i * dim + n].to_vec()).collect()
}
