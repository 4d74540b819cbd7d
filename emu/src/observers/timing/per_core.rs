//! A value for each core, of which the current core's is reached without an index.

use std::mem;
use std::ops::{Index, IndexMut};

#[derive(Clone)]
pub(super) struct PerCore<T> {
    pub current: T,
    number: usize,
    /// By number. The current core's place holds a spare value.
    parked: Vec<T>,
}

impl<T: Clone> PerCore<T> {
    pub fn new(value: T, count: usize) -> Self {
        Self { parked: vec![value.clone(); count], current: value, number: 0 }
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

    /// The current core's, then the others'.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        [&mut self.current].into_iter().chain(all_but(&mut self.parked, self.number))
    }

    #[inline(always)]
    pub fn others_mut(&mut self) -> impl Iterator<Item = &mut T> {
        all_but(&mut self.parked, self.number)
    }
}

#[inline(always)]
fn all_but<T>(values: &mut [T], number: usize) -> impl Iterator<Item = &mut T> {
    values.iter_mut().enumerate().filter(move |&(other, _)| other != number).map(|(_, value)| value)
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
