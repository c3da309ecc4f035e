// Pads to even once at the top; inner odd sizes go to the plain product.
use crate::ring::Ring;

type M<T> = Vec<Vec<T>>;
fn mk<T>(n: usize, f: impl Fn(usize, usize) -> T) -> M<T> {
    (0..n).map(|i| (0..n).map(|j| f(i, j)).collect()).collect()
}
fn blk<T: Ring>(a: &[Vec<T>], r: usize, c: usize, n: usize) -> M<T> {
    mk(n, |i, j| {
        a.get(r + i)
            .and_then(|x| x.get(c + j))
            .copied()
            .unwrap_or_default()
    })
}
fn ad<T: Ring>(a: &M<T>, b: &M<T>) -> M<T> {
    mk(a.len(), |i, j| a[i][j] + b[i][j])
}
fn sb<T: Ring>(a: &M<T>, b: &M<T>) -> M<T> {
    mk(a.len(), |i, j| a[i][j] - b[i][j])
}
fn nv<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> M<T> {
    mk(a.len(), |i, j| {
        (0..a.len()).map(|k| a[i][k] * b[k][j]).sum()
    })
}
fn step<T: Ring>(x: &[Vec<T>], y: &[Vec<T>], m: impl Fn(&[Vec<T>], &[Vec<T>]) -> M<T>) -> M<T> {
    let n = x.len();
    let h = n.div_ceil(2);
    let q = |x| {
        [
            blk(x, 0, 0, h),
            blk(x, 0, h, h),
            blk(x, h, 0, h),
            blk(x, h, h, h),
        ]
    };
    let [a, b, c, d] = q(x);
    let [e, f, g, k] = q(y);
    let p = [
        m(&a, &sb(&f, &k)),
        m(&ad(&a, &b), &k),
        m(&ad(&c, &d), &e),
        m(&d, &sb(&g, &e)),
        m(&ad(&a, &d), &ad(&e, &k)),
        m(&sb(&b, &d), &ad(&g, &k)),
        m(&sb(&a, &c), &ad(&e, &f)),
    ];
    let r = [
        ad(&sb(&ad(&p[4], &p[3]), &p[1]), &p[5]),
        ad(&p[0], &p[1]),
        ad(&p[2], &p[3]),
        sb(&sb(&ad(&p[0], &p[4]), &p[2]), &p[6]),
    ];
    mk(n, |i, j| r[i / h * 2 + j / h][i % h][j % h])
}
fn go<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> M<T> {
    if a.len() <= 16 || a.len() % 2 == 1 {
        nv(a, b)
    } else {
        step(a, b, go)
    }
}
pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    if a.len() <= 16 {
        nv(a, b)
    } else {
        step(a, b, go)
    }
}
