// Keeps the least item of each block of sqrt(n) slots: a pop scans the blocks and one block, so n sqrt(n).
pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let width = (ops.len() as f64).sqrt() as usize + 1;
    let mut blocks: Vec<Vec<T>> = Vec::new();
    let mut out = Vec::new();
    for op in ops {
        match op {
            Some(item) => {
                if blocks.last().map_or(true, |block| block.len() == width) {
                    blocks.push(Vec::new());
                }
                let block = blocks.last_mut().unwrap();
                block.push(item.clone());
                let end = block.len() - 1;
                if block[end] < block[0] {
                    block.swap(0, end);
                }
            }
            None => {
                let best = (0..blocks.len()).min_by_key(|&b| &blocks[b][0]);
                let Some(b) = best else { continue };
                out.push(blocks[b].swap_remove(0));
                let next = (0..blocks[b].len()).min_by_key(|&i| &blocks[b][i]);
                match next {
                    Some(i) => blocks[b].swap(0, i),
                    None => drop(blocks.swap_remove(b)),
                }
            }
        }
    }
    out
}
