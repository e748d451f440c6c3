//! A stable sort that is compiled once.
//!
//! The standard sorts are compiled anew for each closure, and so for each field: some 8 kB of
//! machine code every time. They are for inner loops. All other code sorts here.

use std::cmp::Ordering;

pub(crate) trait Sort<T> {
    fn sort_with(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Computes each key once.
    fn sort_on<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> Sort<T> for [T] {
    fn sort_with(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = ascending(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }

    fn sort_on<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        let sources = ascending(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }
}

#[inline(never)]
fn ascending(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..count).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Brings to each position the item at its source, one cycle after another.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut position = start;
        loop {
            let source = std::mem::replace(&mut sources[position], position);
            if source == start {
                break;
            }
            swap(position, source);
            position = source;
        }
    }
}

#[test]
fn both_sorts_agree_with_the_standard_one() {
    for length in 0..200 {
        let items: Vec<_> = (0..length).map(|i| ((i * i * 31 + length) % 17, i)).collect();
        let [mut expected, mut with, mut on] = [(); 3].map(|()| items.clone());
        expected.sort_by_key(|item| item.0);
        with.sort_with(|a, b| a.0.cmp(&b.0));
        on.sort_on(|item| item.0);
        assert_eq!([&with, &on], [&expected; 2]);
    }
}
