//! Sets and partitions of indices, on the host.

use std::cmp::Ordering;
use std::collections::BTreeMap;

/// Each number once, in ascending order.
pub fn distinct(numbers: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut numbers: Vec<usize> = numbers.into_iter().collect();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// The items that share a key, in ascending order of it.
pub fn groups<K: Ord>(items: impl IntoIterator<Item = usize>, key: impl Fn(usize) -> K) -> Vec<Vec<usize>> {
    let mut items: Vec<usize> = items.into_iter().collect();
    items.order_by(|&item| key(item));
    items.chunk_by(|&a, &b| key(a) == key(b)).map(<[usize]>::to_vec).collect()
}

pub trait OrderBy<T> {
    /// A stable sort that works out each key once. All callers share one copy of the standard library's sort, where
    /// `sort_by_key` would add 10 to 40 KB of Wasm for each.
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K);

    /// The same by a comparison.
    fn order_with(&mut self, compare: impl Fn(&T, &T) -> Ordering);
}

impl<T> OrderBy<T> for Vec<T> {
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        rearrange(self, order(keys.len(), &|a, b| keys[a].cmp(&keys[b])));
    }

    fn order_with(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let places = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        rearrange(self, places);
    }
}

fn rearrange<T>(items: &mut Vec<T>, places: Vec<usize>) {
    let mut old: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(places.into_iter().filter_map(|at| old[at].take()));
}

/// Collecting into a map would bring one more copy of the standard library's sort.
pub fn map_of<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, V> {
    let mut map = BTreeMap::new();
    map.extend(entries);
    map
}

/// The numbers below `len`, sorted stably.
pub fn order(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..len).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}

/// For each of n things, the top of the chain that `above` leads up. A chain that closes is cut where it does.
pub fn tops(n: usize, above: impl Fn(usize) -> Option<usize>) -> Vec<usize> {
    let (mut top, mut seen) = ((0..n).collect::<Vec<_>>(), vec![false; n]);
    for start in 0..n {
        let (mut chain, mut at) = (Vec::new(), start);
        while !std::mem::replace(&mut seen[at], true) {
            chain.push(at);
            at = above(at).unwrap_or(at);
        }
        let end = top[at];
        chain.into_iter().for_each(|v| top[v] = end);
    }
    top
}

/// A list or a ring, from `start` until it ends or comes round.
pub fn walk(next: &[Option<usize>], start: usize) -> Vec<usize> {
    std::iter::successors(Some(start), |&at| next[at].filter(|&onward| onward != start)).take(next.len()).collect()
}
