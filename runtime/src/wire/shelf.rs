//! An owner for what the references inside an argument point to, as in `&[&str]`.

use std::any::Any;
use std::cell::OnceCell;

/// A chain that grows through a shared reference.
#[derive(Default)]
pub struct Shelf(OnceCell<(Box<dyn Any>, Box<Shelf>)>);

impl Shelf {
    /// `end` is the free end of the chain, and moves on.
    pub fn keep<'a, T: Any>(value: T, end: &mut &'a Self) -> &'a T {
        let (kept, next) = end.0.get_or_init(|| (Box::new(value), Box::default()));
        *end = next;
        kept.downcast_ref().expect("the end of a shelf is free")
    }
}

impl Drop for Shelf {
    fn drop(&mut self) {
        let mut link = self.0.take();
        while let Some((_, mut next)) = link {
            link = next.0.take();
        }
    }
}
