//! The machine with EREW checks on, against the same loops on plain arrays.

use super::{race, seconds};
use crate::machine::{Array, Kind, Lane, Model, Run, log2_ceil, mix};
use crate::primitives::combine;
use crate::primitives::prefix_sums::{prefix_sums, sweeps};

const N: usize = 1 << 16;

struct Kernel {
    name: &'static str,
    input: Vec<Vec<i32>>,
    plain: fn(&mut [Vec<i32>]),
    checked: fn(&Lane, &[Array<i32>]),
}

pub fn compare() {
    let mut order: Vec<i32> = (0..N as i32).collect();
    order.sort_by_key(|&item| mix(1, item as u64));
    let mut next = vec![-1; N];
    order.windows(2).for_each(|pair| next[pair[0] as usize] = pair[1]);
    let kernels = [
        Kernel {
            name: "prefix sums",
            input: vec![order.iter().map(|item| item % 10).collect()],
            plain: plain_sums,
            checked: |m, arrays| prefix_sums(m, arrays[0], combine::sum()),
        },
        Kernel { name: "pointer jumping", input: vec![next, vec![1; N]], plain: plain_jumping, checked: jumping },
        Kernel { name: "bitonic sort", input: vec![order], plain: plain_bitonic, checked: bitonic },
    ];
    println!("\n{:22} {:>10} {:>10} {:>7}", "n = 65,536", "plain ms", "EREW ms", "ratio");
    let product: f64 = kernels.iter().map(Kernel::ratio).product();
    println!("{:44} {:>7.2}", "geometric mean", product.cbrt());
}

impl Kernel {
    fn ratio(&self) -> f64 {
        let mut expected = Vec::new();
        let mut found = Vec::new();
        let plain = || {
            expected = self.input.clone();
            seconds(|| (self.plain)(&mut expected))
        };
        let checked = || {
            let mut arrays = Vec::new();
            let mut run = Run::new(Model::Erew, 0, |m| {
                arrays.extend(self.input.iter().map(|values| m.load(Kind::Number, "input", Kind::Count, values)));
                (self.checked)(&m, &arrays);
                Box::pin(async {})
            });
            let elapsed = seconds(|| while run.advance().is_some() {});
            found = arrays.iter().map(|&array| run.memory.all(array)).collect();
            elapsed
        };
        let (plain, checked) = race(30, plain, checked);
        assert!(found == expected, "{}: the two loops disagree", self.name);
        println!("{:22} {:>10.2} {:>10.2} {:>7.2}", self.name, plain * 1e3, checked * 1e3, checked / plain);
        checked / plain
    }
}

fn plain_sums(arrays: &mut [Vec<i32>]) {
    let values = &mut arrays[0][..];
    for sweep in sweeps(N) {
        for (giver, taker) in (0..sweep.pairs).map(|nth| sweep.pair(nth)) {
            values[taker] += values[giver];
        }
    }
}

/// A round must read the pointers as they were, so it writes to a second pair of arrays.
fn plain_jumping(arrays: &mut [Vec<i32>]) {
    let [next, rank] = arrays else { return };
    let mut new_next = next.clone();
    let mut new_rank = rank.clone();
    for _ in 0..log2_ceil(N) {
        for me in 0..N {
            (new_next[me], new_rank[me]) = match usize::try_from(next[me]) {
                Ok(ahead) => (next[ahead], rank[me] + rank[ahead]),
                Err(_) => (-1, rank[me]),
            };
        }
        std::mem::swap(next, &mut new_next);
        std::mem::swap(rank, &mut new_rank);
    }
}

fn jumping(m: &Lane, arrays: &[Array<i32>]) {
    let (next, rank) = (arrays[0], arrays[1]);
    for _ in 0..log2_ceil(N) {
        m.step("", N, move |p| {
            let me = p.id();
            if let Ok(ahead) = usize::try_from(p.read(next, me)) {
                let distance = p.read(rank, me) + p.read(rank, ahead);
                let further = p.read(next, ahead);
                p.write(rank, me, distance);
                p.write(next, me, further);
            }
        });
    }
}

/// For each layer, the places that its `nth` comparator wants the smaller and the greater item in.
fn bitonic_layers() -> impl Iterator<Item = impl Fn(usize) -> (usize, usize) + Copy> {
    let layer = |block: usize, distance: usize| {
        move |nth: usize| {
            let low = 2 * nth - (nth & (distance - 1));
            if low & block == 0 { (low, low + distance) } else { (low + distance, low) }
        }
    };
    (1..=log2_ceil(N)).flat_map(move |merge| (0..merge).rev().map(move |k| layer(1 << merge, 1 << k)))
}

fn plain_bitonic(arrays: &mut [Vec<i32>]) {
    let items = &mut arrays[0][..];
    for comparator in bitonic_layers() {
        for (low, high) in (0..N / 2).map(comparator) {
            if items[low] > items[high] {
                items.swap(low, high);
            }
        }
    }
}

fn bitonic(m: &Lane, arrays: &[Array<i32>]) {
    let items = arrays[0];
    for comparator in bitonic_layers() {
        m.step("", N / 2, move |p| {
            let (low, high) = comparator(p.id());
            let (a, b) = (p.read(items, low), p.read(items, high));
            if a > b {
                p.write(items, low, b);
                p.write(items, high, a);
            }
        });
    }
}
