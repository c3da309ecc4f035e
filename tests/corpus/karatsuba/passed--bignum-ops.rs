// Struct with operator overloads by value, down to one digit.

use std::ops::*;
#[derive(Clone)]
struct N {
    d: Vec<u32>,
    b: u64,
}
impl N {
    fn new(mut d: Vec<u32>, b: u64) -> N {
        while d.last() == Some(&0) {
            d.pop();
        }
        N { d, b }
    }
    fn at(&self, i: usize) -> u64 {
        *self.d.get(i).unwrap_or(&0) as u64
    }
    fn cut(&self, h: usize) -> (N, N) {
        (
            N::new(self.d.iter().take(h).cloned().collect(), self.b),
            N::new(self.d.iter().skip(h).cloned().collect(), self.b),
        )
    }
}
impl Add for N {
    type Output = N;
    fn add(self, o: N) -> N {
        let mut c = 0;
        let mut r = vec![];
        for i in 0..=self.d.len().max(o.d.len()) {
            c += self.at(i) + o.at(i);
            r.push((c % self.b) as u32);
            c /= self.b
        }
        N::new(r, self.b)
    }
}
impl Sub for N {
    type Output = N;
    fn sub(self, o: N) -> N {
        let mut c = 0;
        let mut r = vec![];
        for i in 0..self.d.len() {
            let t = self.b + self.at(i) - o.at(i) - c;
            r.push((t % self.b) as u32);
            c = 1 - t / self.b
        }
        N::new(r, self.b)
    }
}
impl Shl<usize> for N {
    type Output = N;
    fn shl(self, k: usize) -> N {
        N::new([vec![0; k], self.d].concat(), self.b)
    }
}
impl Mul for N {
    type Output = N;
    fn mul(self, o: N) -> N {
        let n = self.d.len().max(o.d.len());
        if self.d.is_empty() || o.d.is_empty() {
            return N::new(vec![], self.b);
        }
        if n == 1 {
            let t = self.at(0) * o.at(0);
            return N::new(vec![(t % self.b) as u32, (t / self.b) as u32], self.b);
        }
        let h = n / 2;
        let ((a, b), (c, d)) = (self.cut(h), o.cut(h));
        let l = a.clone() * c.clone();
        let u = b.clone() * d.clone();
        let m = (a + b) * (c + d) - l.clone() - u.clone();
        l + (m << h) + (u << (2 * h))
    }
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    (N::new(a.to_vec(), base as u64) * N::new(b.to_vec(), base as u64)).d
}
