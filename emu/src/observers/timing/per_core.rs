//! A value for each core, of which the current core's is reached without an index.

use std::mem;
use std::ops::{Index, IndexMut};

#[derive(Clone)]
pub(super) struct PerCore<T> {
    pub current: Box<T>,
    number: usize,
    /// By number. The current core's place holds a spare value.
    parked: Vec<Box<T>>,
}

impl<T: Clone> PerCore<T> {
    pub fn new(value: T, count: usize) -> Self {
        let current = Box::new(value);
        Self { parked: vec![current.clone(); count], current, number: 0 }
    }
}

impl<T> PerCore<T> {
    pub fn len(&self) -> usize {
        self.parked.len()
    }

    /// The number of the current core.
    pub fn number(&self) -> usize {
        self.number
    }

    #[inline]
    pub fn switch_to(&mut self, number: usize) {
        if number != self.number {
            mem::swap(&mut self.current, &mut self.parked[self.number]);
            mem::swap(&mut self.current, &mut self.parked[number]);
            self.number = number;
        }
    }

    /// In order of number.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        (0..self.len()).map(|number| &self[number])
    }
}

impl<T> Index<usize> for PerCore<T> {
    type Output = T;

    fn index(&self, number: usize) -> &T {
        if number == self.number { &self.current } else { &self.parked[number] }
    }
}

impl<T> IndexMut<usize> for PerCore<T> {
    fn index_mut(&mut self, number: usize) -> &mut T {
        if number == self.number { &mut self.current } else { &mut self.parked[number] }
    }
}
