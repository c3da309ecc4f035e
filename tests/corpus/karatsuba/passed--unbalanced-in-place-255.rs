// Accumulates into one buffer and cuts a much longer operand into pieces; cutoff 255.
struct Radix(u64);

impl Radix {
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
        s.resize(x.len().max(y.len()) + 1, 0);
        self.add_into(&mut s, y);
        s
    }

    fn mul(&self, long: &[u32], short: &[u32]) -> Vec<u32> {
        if long.len() < short.len() {
            return self.mul(short, long);
        }
        let mut acc = vec![0; long.len() + short.len()];
        if short.len() <= 255 {
            for (i, &s) in short.iter().enumerate() {
                let mut carry = 0;
                for (slot, &l) in acc[i..].iter_mut().zip(long) {
                    carry += *slot as u64 + s as u64 * l as u64;
                    *slot = (carry % self.0) as u32;
                    carry /= self.0;
                }
                acc[i + long.len()] = carry as u32;
            }
        } else if long.len() >= 2 * short.len() {
            for (k, piece) in long.chunks(short.len()).enumerate() {
                self.add_into(&mut acc[k * short.len()..], &self.mul(piece, short));
            }
        } else {
            let at = long.len() / 2;
            let (l0, l1) = long.split_at(at);
            let (s0, s1) = short.split_at(at);
            let bottom = self.mul(l0, s0);
            let top = self.mul(l1, s1);
            let mut middle = self.mul(&self.sum(l0, l1), &self.sum(s0, s1));
            self.take_from(&mut middle, &bottom);
            self.take_from(&mut middle, &top);
            self.add_into(&mut acc, &bottom);
            self.add_into(&mut acc[at..], &middle);
            self.add_into(&mut acc[2 * at..], &top);
        }
        acc
    }
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    Radix(base.into()).mul(a, b)
}
