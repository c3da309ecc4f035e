// A trimmed polynomial type, cutoff 16, with prints in the recursion and compiler warnings.
use crate::ring::Ring;
use std::fmt::Display;

#[derive(Debug, Clone)]
struct Polynome<T>(Vec<T>);

impl<T: Ring> Polynome<T> {
    fn depuis(c: &[T]) -> Self {
        let fin = c.iter().rposition(|x| *x != T::zero()).map_or(0, |i| i + 1);
        Polynome(c[..fin].to_vec())
    }

    fn degre(&self) -> isize {
        self.0.len() as isize - 1
    }

    fn ajoute(mut self, autre: &Self, rang: usize, positif: bool) -> Self {
        if self.0.len() < rang + autre.0.len() {
            self.0.resize(rang + autre.0.len(), T::zero());
        }
        for (i, &c) in autre.0.iter().enumerate() {
            self.0[rang + i] += if positif { c } else { -c };
        }
        self
    }

    fn coupe(&self, k: usize) -> (Self, Self) {
        let k = k.min(self.0.len());
        (Self::depuis(&self.0[..k]), Self::depuis(&self.0[k..]))
    }

    fn fois(&self, autre: &Self) -> Self {
        let (n, mut m) = (self.0.len(), autre.0.len());
        println!("fois {} x {}", n, m);
        if n < 16 || m < 16 {
            let mut r = vec![T::zero(); n + m];
            for i in 0..n {
                for j in 0..m {
                    r[i + j] = r[i + j] + self.0[i] * autre.0[j];
                }
            }
            return Self::depuis(&r);
        }
        let k = dbg!((n.max(m) + 1) / 2);
        let (P0, P1) = self.coupe(k);
        let (Q0, Q1) = autre.coupe(k);
        let bas = P0.fois(&Q0);
        let haut = P1.fois(&Q1);
        let milieu = P0.ajoute(&P1, 0, true).fois(&Q0.ajoute(&Q1, 0, true));
        let milieu = milieu.ajoute(&bas, 0, false).ajoute(&haut, 0, false);
        eprintln!("milieu = {:?}", milieu.0.first());
        bas.ajoute(&milieu, k, true).ajoute(&haut, 2 * k, true)
    }
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    Polynome::depuis(p).fois(&Polynome::depuis(q)).0
}
