// The threshold is compared the wrong way round: Karatsuba on small operands, schoolbook on large ones.
struct Base(u64);

impl Base {
    fn add_assign(&self, acc: &mut [u32], src: &[u32]) {
        let mut carry = 0;
        for (i, slot) in acc.iter_mut().enumerate() {
            if i >= src.len() && carry == 0 {
                break;
            }
            let t = *slot as u64 + *src.get(i).unwrap_or(&0) as u64 + carry;
            *slot = (t % self.0) as u32;
            carry = t / self.0;
        }
    }

    fn sub_assign(&self, acc: &mut [u32], src: &[u32]) {
        let mut owed = 0;
        for (i, slot) in acc.iter_mut().enumerate() {
            let t = self.0 + *slot as u64 - *src.get(i).unwrap_or(&0) as u64 - owed;
            *slot = (t % self.0) as u32;
            owed = 1 - t / self.0;
        }
    }

    fn sum(&self, x: &[u32], y: &[u32]) -> Vec<u32> {
        let mut s = x.to_vec();
        s.resize(x.len().max(y.len()) + 1, 0);
        self.add_assign(&mut s, y);
        s
    }

    fn mul(&self, big: &[u32], small: &[u32]) -> Vec<u32> {
        if big.len() < small.len() {
            return self.mul(small, big);
        }
        let mut acc = vec![0; big.len() + small.len()];
        if small.len() < 8 || small.len() > 64 {
            for (i, &s) in small.iter().enumerate() {
                let mut carry = 0;
                for (slot, &l) in acc[i..].iter_mut().zip(big) {
                    carry += *slot as u64 + s as u64 * l as u64;
                    *slot = (carry % self.0) as u32;
                    carry /= self.0;
                }
                acc[i + big.len()] = carry as u32;
            }
        } else if big.len() >= 2 * small.len() {
            for (k, piece) in big.chunks(small.len()).enumerate() {
                self.add_assign(&mut acc[k * small.len()..], &self.mul(piece, small));
            }
        } else {
            let at = big.len() / 2;
            let (l0, l1) = big.split_at(at);
            let (s0, s1) = small.split_at(at);
            let bottom = self.mul(l0, s0);
            let top = self.mul(l1, s1);
            let mut middle = self.mul(&self.sum(l0, l1), &self.sum(s0, s1));
            self.sub_assign(&mut middle, &bottom);
            self.sub_assign(&mut middle, &top);
            self.add_assign(&mut acc, &bottom);
            self.add_assign(&mut acc[at..], &middle);
            self.add_assign(&mut acc[2 * at..], &top);
        }
        acc
    }
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    Base(base.into()).mul(a, b)
}
