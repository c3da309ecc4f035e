pub fn karatsuba(_a: &[u32], _b: &[u32], _base: u32) -> Vec<u32> {
    todo!()
}
