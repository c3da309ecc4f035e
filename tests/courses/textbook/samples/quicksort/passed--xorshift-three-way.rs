// A three-way partition around a pivot drawn by xorshift.
struct Rng(u32);

impl Rng {
    fn below(&mut self, n: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0 as usize % n
    }
}

fn sort(v: &mut [i64], rng: &mut Rng) {
    if v.len() <= 1 {
        return;
    }
    let pivot = v[rng.below(v.len())];
    let (mut lt, mut i, mut gt) = (0, 0, v.len());
    while i < gt {
        if v[i] < pivot {
            v.swap(lt, i);
            lt += 1;
            i += 1;
        } else if v[i] > pivot {
            gt -= 1;
            v.swap(i, gt);
        } else {
            i += 1;
        }
    }
    sort(&mut v[..lt], rng);
    sort(&mut v[gt..], rng);
}

pub fn quicksort(items: &mut [i64]) {
    sort(items, &mut Rng(2_463_534_242));
}
