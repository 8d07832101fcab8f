//! Running an algorithm of the catalogue.

use std::fmt;

use super::{Error, ErrorKind, Graph};
use crate::algorithms::{self, Params};
use crate::job::{self, Job, JobError, Request};
use crate::machine::Model;

/// One of the built-in algorithms, as a program for the simulated PRAM.
///
/// The bounds in the constants' descriptions are the papers', for n vertices and m edges. The papers assume Cole's
/// merge sort. Runs sort with Batcher's network, which is faster at any size that fits in a computer, unless the
/// setting `sort` is `cole`.
#[derive(Clone, Copy)]
pub struct Algorithm(&'static algorithms::Algorithm);

/// Borůvka's algorithm: O(log² n) time on n + m processors of the EREW PRAM.
pub const BORUVKA: Algorithm = Algorithm(&algorithms::boruvka::BORUVKA);
/// Awerbuch and Shiloach's algorithm: O(log n) time on n + m processors of the priority CRCW PRAM.
pub const AWERBUCH_SHILOACH: Algorithm = Algorithm(&algorithms::awerbuch_shiloach::AWERBUCH_SHILOACH);
/// Johnson and Metaxas's algorithm: O(log^1.5 n) time on n + m processors of the EREW PRAM.
pub const JOHNSON_METAXAS: Algorithm = Algorithm(&algorithms::johnson_metaxas::JOHNSON_METAXAS);
/// Chong, Han and Lam's algorithm: O(log n) time on the EREW PRAM. It uses (n + m) log n processors, or n + m if the
/// setting `variant` is `linear`.
pub const CHONG_HAN_LAM: Algorithm = Algorithm(&algorithms::chong_han_lam::CHONG_HAN_LAM);
/// Poon and Ramachandran's randomized algorithm: linear expected work in O(log n · log log n · 2^(log* n)) expected
/// time on the EREW PRAM.
pub const POON_RAMACHANDRAN: Algorithm = Algorithm(&algorithms::poon_ramachandran::POON_RAMACHANDRAN);
/// Pettie and Ramachandran's randomized algorithm: linear work in O(log n) time on the EREW PRAM, with high
/// probability.
pub const PETTIE_RAMACHANDRAN: Algorithm = Algorithm(&algorithms::pettie_ramachandran::PETTIE_RAMACHANDRAN);
/// King, Poon, Ramachandran and Sinha's check that a spanning forest is minimum: linear work in O(log n) time on the
/// EREW PRAM. Give it the forest with [`Options::tree`], and read [`Report::is_minimum`].
pub const VERIFY: Algorithm = Algorithm(&algorithms::verify::VERIFY);

impl Algorithm {
    /// Any algorithm or building block that `pram-mst list` shows, such as `"biconnectivity"`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::UnknownAlgorithm`], whose message lists the names.
    pub fn named(name: &str) -> Result<Self, Error> {
        algorithms::find(name).map(Self).map_err(|error| Error::of_job(error.into()))
    }

    /// The name that [`Algorithm::named`] takes.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// Runs with the paper's parameters, on the weakest model that allows the algorithm.
    ///
    /// A disconnected graph gets a tree for each component. Of two edges of equal weight, the one with the lower id
    /// counts as lighter, so every algorithm finds the same forest. Errors are as for [`Algorithm::run_with`].
    pub fn run(&self, graph: &Graph) -> Result<Report, Error> {
        self.run_with(graph, &Options::new())
    }

    /// Runs with these options.
    ///
    /// ```
    /// use pram_mst::{AWERBUCH_SHILOACH, ErrorKind, Graph, Model, Options};
    ///
    /// let star = Graph::from_edges([(0, 1, 1.0), (0, 2, 2.0), (0, 3, 3.0)])?;
    /// let outcome = AWERBUCH_SHILOACH.run_with(&star, &Options::new().model(Model::Erew));
    /// assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Conflict);
    /// # Ok::<(), pram_mst::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an option is invalid, the model forbids an access, the graph lacks something that the algorithm needs, or
    /// the run needs too much memory. See [`ErrorKind`].
    pub fn run_with(&self, graph: &Graph, Options(options): &Options) -> Result<Report, Error> {
        if options.tree.is_some() != self.0.takes_tree {
            let fault = if self.0.takes_tree { "needs a tree to verify" } else { "takes no tree" };
            return Err(Error::of_job(JobError::Tree(format!("{} {fault}", self.name()))));
        }
        let request = Request { algorithm: self.name().into(), ..options.clone() };
        let mut job = Job::new(&request, graph.inner.clone()).map_err(Error::of_job)?;
        while job.advance().is_some() {}
        job.check_memory().map_err(Error::of_job)?;
        if let Some(fault) = job.fault {
            return Err(Error::of_fault(fault));
        }
        match job.refusal() {
            Some(message) => Err(Error::new(ErrorKind::UnmetPrecondition, message)),
            None => Ok(Report(job.report())),
        }
    }
}

impl fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Algorithm").field(&self.name()).finish()
    }
}

/// How to run an [`Algorithm`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options(Request);

impl Options {
    /// The options with which [`Algorithm::run`] runs.
    pub fn new() -> Self {
        Self::default()
    }

    /// The model that judges the accesses. It does not change the program.
    pub fn model(self, model: Model) -> Self {
        Self(Request { model: Some(model), ..self.0 })
    }

    /// Fixes every random choice. The default is 0. It changes the cost of a randomized algorithm, and never its forest.
    pub fn seed(self, seed: u64) -> Self {
        Self(Request { seed, ..self.0 })
    }

    /// Which set of constants the algorithm takes its settings from.
    pub fn params(self, params: Params) -> Self {
        Self(Request { params, ..self.0 })
    }

    /// Overrides one of the settings that `pram-mst list` shows, as in `set("sort", "cole")` or `set("B", 4)`.
    ///
    /// `set("flaw", NAME)` switches a safeguard off. The run may then end in an [`ErrorKind::Conflict`], or with an
    /// answer that [`Report::is_wrong`].
    pub fn set(mut self, setting: &str, value: impl fmt::Display) -> Self {
        self.0.settings.push(format!("{setting}={value}"));
        self
    }

    /// The edge ids of the spanning forest that [`VERIFY`] is to check.
    pub fn tree(self, edges: impl IntoIterator<Item = usize>) -> Self {
        let ids: Vec<String> = edges.into_iter().map(|id| id.to_string()).collect();
        Self(Request { tree: Some(ids.join(" ")), ..self.0 })
    }

    /// The most memory that the machine's arrays may take. The default is 4096 MB, or 512 MB in WebAssembly.
    pub fn memory_limit_mb(self, limit: u64) -> Self {
        Self(Request { memory_mb: Some(limit), ..self.0 })
    }
}

/// What an [`Algorithm`] found, and what that cost on the machine.
#[derive(Debug)]
pub struct Report(job::Report);

impl Report {
    /// The ids of the minimum spanning forest's edges, in ascending order.
    ///
    /// For [`VERIFY`] it is the forest that was checked. It is empty for an algorithm that finds no forest.
    pub fn forest(&self) -> &[usize] {
        &self.0.forest
    }

    /// The total weight of [`Report::forest`].
    pub fn weight(&self) -> f64 {
        self.0.weight
    }

    /// The verdict of [`VERIFY`]. `None` for every other algorithm.
    pub fn is_minimum(&self) -> Option<bool> {
        self.0.minimum
    }

    /// Whether a flaw has spoilt the answer. `None` for a run without a flaw.
    pub fn is_wrong(&self) -> Option<bool> {
        self.0.wrong
    }

    /// An array that holds another kind of answer, by its key in the `output` of `pram-mst run --json`: for instance
    /// `"component"` of `connectivity`. A cell with no value is `None`.
    pub fn output(&self, key: &str) -> Option<&[Option<i32>]> {
        self.0.output.get(key).map(Vec::as_slice)
    }

    /// The parallel time, in cycles. The [front page](crate#costs) defines it.
    pub fn time(&self) -> u64 {
        self.0.cost.time
    }

    /// The work, in accesses by all processors. The [front page](crate#costs) defines it.
    pub fn work(&self) -> u64 {
        self.0.cost.work
    }

    /// The most processors that one step used.
    pub fn processors(&self) -> usize {
        self.0.cost.processors
    }
}
