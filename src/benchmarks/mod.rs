//! The native half of `cargo xtask bench`. docs/performance.md gives the method.

mod plain;
mod reading;
mod runs;

use std::time::Instant;

/// Each time is the least of so many, since other programs can only add to it.
const REPEATS: usize = 3;

/// Takes the paths of a large and a medium graph file, or generates graphs in their place.
pub fn main() -> Result<(), String> {
    let files: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let [flag, algorithm] = &files[..]
        && flag == "--record"
    {
        return runs::record_linked(
            algorithm,
            &std::io::read_to_string(std::io::stdin()).map_err(|error| error.to_string())?,
        );
    }
    plain::compare();
    reading::scaling()?;
    runs::tracing(&files)?;
    runs::scaling()
}

/// The least seconds that each of two tasks takes. They take turns, so that a busy spell hits both.
fn race(repeats: usize, mut first: impl FnMut() -> f64, mut second: impl FnMut() -> f64) -> (f64, f64) {
    (0..repeats).fold((f64::MAX, f64::MAX), |(a, b), _| (a.min(first()), b.min(second())))
}

fn seconds<T>(task: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let outcome = std::hint::black_box(task());
    let elapsed = start.elapsed().as_secs_f64();
    drop(outcome);
    elapsed
}
