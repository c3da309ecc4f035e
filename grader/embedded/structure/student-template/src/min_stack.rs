/// A stack that can show its least item.
pub struct MinStack<T: Ord> {
    // Replace this with fields of your own.
    _items: std::marker::PhantomData<T>,
}

impl<T: Ord> MinStack<T> {
    pub fn new() -> Self {
        todo!()
    }

    pub fn push(&mut self, item: T) {
        let _ = item;
        todo!()
    }

    pub fn pop(&mut self) -> Option<T> {
        todo!()
    }

    pub fn least(&self) -> Option<&T> {
        todo!()
    }
}
