/// Up to this many digits, splitting costs more than it saves.
const CUTOFF: usize = 32;

/// Multiplies two natural numbers, given as digits in `base`, lowest first.
///
/// With S = base^half, a = a0 + a1·S and b = b0 + b1·S, the product is
/// a0·b0 + (a0·b1 + a1·b0)·S + a1·b1·S^2. The middle term is also
/// (a0 + a1)(b0 + b1) - a0·b0 - a1·b1, so three half-size products are enough:
/// T(n) = 3·T(n/2) + O(n), which is O(n^log2(3)).
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let (a, b) = (significant(a), significant(b));
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.len() <= CUTOFF {
        return schoolbook(a, b, base);
    }

    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    let mut product = vec![0; a.len() + b.len()];
    if b.len() <= half {
        // `b` has no high half, so there are only two products to compute.
        add(&mut product, &karatsuba(a0, b, base), base);
        add(&mut product[half..], &karatsuba(a1, b, base), base);
    } else {
        let (b0, b1) = b.split_at(half);
        let low = karatsuba(a0, b0, base);
        let high = karatsuba(a1, b1, base);
        let mut middle = karatsuba(&sum(a0, a1, base), &sum(b0, b1, base), base);
        subtract(&mut middle, &low, base);
        subtract(&mut middle, &high, base);

        add(&mut product, &low, base);
        add(&mut product[half..], &middle, base);
        // When the length is odd, `2 * half` is not `a.len()`.
        add(&mut product[2 * half..], &high, base);
    }
    trimmed(product)
}

fn schoolbook(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    // A digit, a product of digits and a carry add up to less than base^2. That
    // is at most 10^18: too much for a u32, but not for a u64.
    let base = u64::from(base);
    let mut product = vec![0; a.len() + b.len()];
    for (shift, &y) in b.iter().enumerate() {
        let mut carry = 0;
        for (digit, &x) in product[shift..].iter_mut().zip(a) {
            let total = u64::from(*digit) + u64::from(x) * u64::from(y) + carry;
            *digit = (total % base) as u32;
            carry = total / base;
        }
        product[shift + a.len()] = carry as u32;
    }
    trimmed(product)
}

fn sum(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    // The extra digit is for the last carry.
    let mut total = vec![0; a.len().max(b.len()) + 1];
    total[..a.len()].copy_from_slice(a);
    add(&mut total, b, base);
    total
}

/// Adds `term` to `total`, which must have enough digits for the result.
fn add(total: &mut [u32], term: &[u32], base: u32) {
    let mut carry = 0;
    for (i, digit) in total.iter_mut().enumerate() {
        if i >= term.len() && carry == 0 {
            break;
        }
        // Less than 2·10^9, which fits in a u32.
        let column = *digit + term.get(i).unwrap_or(&0) + carry;
        carry = u32::from(column >= base);
        *digit = column - carry * base;
    }
}

/// Subtracts `term` from `total`, which must not be the smaller number.
fn subtract(total: &mut [u32], term: &[u32], base: u32) {
    let mut borrow = 0;
    for (i, digit) in total.iter_mut().enumerate() {
        if i >= term.len() && borrow == 0 {
            break;
        }
        let taken = term.get(i).unwrap_or(&0) + borrow;
        borrow = u32::from(*digit < taken);
        *digit = *digit + borrow * base - taken;
    }
}

/// The same number, without the zeros at its high end.
fn significant(digits: &[u32]) -> &[u32] {
    let highest = digits.iter().rposition(|&digit| digit != 0);
    &digits[..highest.map_or(0, |i| i + 1)]
}

fn trimmed(mut digits: Vec<u32>) -> Vec<u32> {
    digits.truncate(significant(&digits).len());
    digits
}
