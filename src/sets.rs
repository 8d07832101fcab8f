//! Sets and partitions of indices, on the host.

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
    items.sort_by_cached_key(|&item| key(item));
    items.chunk_by(|&a, &b| key(a) == key(b)).map(<[usize]>::to_vec).collect()
}

/// For each of n things, the top of the chain that `above` leads up. A chain that closes is cut where it does.
pub fn tops(n: usize, above: impl Fn(usize) -> Option<usize>) -> Vec<usize> {
    let mut top = (0..n).collect::<Vec<_>>();
    let mut seen = vec![false; n];
    for start in 0..n {
        let mut chain = Vec::new();
        let mut at = start;
        while !std::mem::replace(&mut seen[at], true) {
            chain.push(at);
            at = above(at).unwrap_or(at);
        }
        let end = top[at];
        for v in chain {
            top[v] = end;
        }
    }
    top
}

/// A list or a ring, from `start` until it ends or comes round.
pub fn walk(next: &[Option<usize>], start: usize) -> Vec<usize> {
    std::iter::successors(Some(start), |&at| next[at].filter(|&onward| onward != start)).take(next.len()).collect()
}
