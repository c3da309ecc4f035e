// The sum of two halves gets no room for its last carry: wrong only above the cutoff of 128.
struct Digits(u64);

impl Digits {
    fn add_into(&self, acc: &mut [u32], src: &[u32]) {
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

    fn take_from(&self, acc: &mut [u32], src: &[u32]) {
        let mut owed = 0;
        for (i, slot) in acc.iter_mut().enumerate() {
            let t = self.0 + *slot as u64 - *src.get(i).unwrap_or(&0) as u64 - owed;
            *slot = (t % self.0) as u32;
            owed = 1 - t / self.0;
        }
    }

    fn sum(&self, x: &[u32], y: &[u32]) -> Vec<u32> {
        let mut s = x.to_vec();
        s.resize(x.len().max(y.len()), 0);
        self.add_into(&mut s, y);
        s
    }

    fn product(&self, u: &[u32], v: &[u32]) -> Vec<u32> {
        if u.len() < v.len() {
            return self.product(v, u);
        }
        let mut acc = vec![0; u.len() + v.len()];
        if v.len() <= 128 {
            for (i, &s) in v.iter().enumerate() {
                let mut carry = 0;
                for (slot, &l) in acc[i..].iter_mut().zip(u) {
                    carry += *slot as u64 + s as u64 * l as u64;
                    *slot = (carry % self.0) as u32;
                    carry /= self.0;
                }
                acc[i + u.len()] = carry as u32;
            }
        } else if u.len() >= 2 * v.len() {
            for (k, piece) in u.chunks(v.len()).enumerate() {
                self.add_into(&mut acc[k * v.len()..], &self.product(piece, v));
            }
        } else {
            let half = u.len() / 2;
            let (l0, l1) = u.split_at(half);
            let (s0, s1) = v.split_at(half);
            let bottom = self.product(l0, s0);
            let top = self.product(l1, s1);
            let mut middle = self.product(&self.sum(l0, l1), &self.sum(s0, s1));
            self.take_from(&mut middle, &bottom);
            self.take_from(&mut middle, &top);
            self.add_into(&mut acc, &bottom);
            self.add_into(&mut acc[half..], &middle);
            self.add_into(&mut acc[2 * half..], &top);
        }
        acc
    }
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    Digits(base.into()).product(a, b)
}
