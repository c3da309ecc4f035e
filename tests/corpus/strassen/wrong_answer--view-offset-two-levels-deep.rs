// A view of a view forgets its parent's offset: wrong only two levels deep, above 128 with a cutoff of 64.
use crate::ring::Ring;

const NAIVE_UP_TO: usize = 64;

#[derive(Clone, Copy)]
struct Window<'a, T> {
    data: &'a [T],
    stride: usize,
    start: usize,
    dim: usize,
}

impl<'a, T: Ring> Window<'a, T> {
    fn over(data: &'a [T], dim: usize) -> Self {
        Window {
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
        [0, dim, dim * self.stride, dim * self.stride + dim].map(|offset| Window {
            start: offset,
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

fn product<T: Ring>(x: Window<T>, y: Window<T>) -> Vec<T> {
    let n = x.dim;
    let mut out = vec![T::zero(); n * n];
    if n <= NAIVE_UP_TO {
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
    let q1 = product(Window::over(&x0.plus(x3), h), Window::over(&y0.plus(y3), h));
    let q2 = product(Window::over(&x2.plus(x3), h), y0);
    let q3 = product(x0, Window::over(&y1.minus(y3), h));
    let q4 = product(x3, Window::over(&y2.minus(y0), h));
    let q5 = product(Window::over(&x0.plus(x1), h), y3);
    let q6 = product(
        Window::over(&x2.minus(x0), h),
        Window::over(&y0.plus(y1), h),
    );
    let q7 = product(
        Window::over(&x1.minus(x3), h),
        Window::over(&y2.plus(y3), h),
    );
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
    while n.div_ceil(pieces) > NAIVE_UP_TO {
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
    let c = product(
        Window::over(&flatten(a), dim),
        Window::over(&flatten(b), dim),
    );
    (0..n).map(|i| c[i * dim..i * dim + n].to_vec()).collect()
}
