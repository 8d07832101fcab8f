//! What a paper says that its algorithm costs.

/// A function of a graph's size, without its constant.
#[derive(Clone, Copy)]
pub struct Bound {
    pub text: &'static str,
    /// From n + m and log n.
    of: fn(f64, f64) -> f64,
}

impl Bound {
    pub const fn new(text: &'static str, of: fn(f64, f64) -> f64) -> Self {
        Self { text, of }
    }

    pub fn at(self, n: usize, m: usize) -> f64 {
        (self.of)((n + m) as f64, (n as f64).log2().max(2.0))
    }
}

pub const LOG: Bound = Bound::new("log n", |_, log| log);
pub const LOG_SQUARED: Bound = Bound::new("log² n", |_, log| log * log);
pub const LINEAR: Bound = Bound::new("n + m", |size, _| size);
pub const LINEAR_LOG: Bound = Bound::new("(n + m) log n", |size, log| size * log);
pub const LINEAR_LOG_SQUARED: Bound = Bound::new("(n + m) log² n", |size, log| size * log * log);

#[derive(Clone, Copy)]
pub struct Claim {
    pub time: Bound,
    pub work: Bound,
    pub processors: Bound,
}

impl Claim {
    pub const OPTIMAL: Self =
        Self { time: LOG, work: LINEAR, processors: Bound::new("(n + m) / log n", |size, log| size / log) };
    pub const LOG_TIME: Self = Self { time: LOG, work: LINEAR_LOG, processors: LINEAR };
    pub const LOG_SQUARED_TIME: Self = Self { time: LOG_SQUARED, work: LINEAR_LOG_SQUARED, processors: LINEAR };
}
