//! The five problems as the catalogue runs them, with the setting that chooses the connectivity routine.

use super::biconnectivity::biconnectivity;
use super::connectivity::{Routine, Tools};
use super::ears::ear_decomposition;
use super::euler_circuit::euler_circuit;
use super::orientation::strong_orientation;
use super::preconditions::Verdict;
use super::st_numbering::st_numbering;
use crate::algorithms::johnson_metaxas::definition::weighed_by_id;
use crate::algorithms::loader::{load_edge_lists, load_forward};
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Algorithm, Findings, Params, Setting, Settings, UnmetPrecondition, Values, planned};
use crate::graph::EntityId;
use crate::machine::View;

const ROUTINE: Setting = Setting {
    name: "connectivity",
    title: "Algorithm for connectivity",
    about: "It finds the connected components. Johnson–Metaxas takes O(log^1.5 n) time, and Chong–Han–Lam O(log n) on more processors.",
    in_paper: Some("Johnson–Metaxas"),
    values: Values::Choice {
        choices: &["johnson-metaxas", "chong-han-lam"],
        titles: &["Johnson–Metaxas", "Chong–Han–Lam"],
    },
};

pub const BICONNECTIVITY: Algorithm = Algorithm {
    name: "biconnectivity",
    settings: &[ROUTINE, SORT],
    input: weighed_by_id,
    program: |m, graph, settings| planned(|| biconnectivity(&m, load_edge_lists(&m, graph), tools(settings))),
    outputs: &["block", "bridge", "cut vertex"],
    observe,
    ..Algorithm::PLAIN
};

pub const EAR_DECOMPOSITION: Algorithm = Algorithm {
    name: "ear-decomposition",
    program: |m, graph, settings| {
        let (lists, tools) = (load_edge_lists(&m, graph), tools(settings));
        Box::pin(async move { _ = ear_decomposition(&m, lists, tools).await })
    },
    outputs: &["ear"],
    ..BICONNECTIVITY
};

pub const STRONG_ORIENTATION: Algorithm = Algorithm {
    name: "strong-orientation",
    program: |m, graph, settings| {
        let lists = load_edge_lists(&m, graph);
        let forward = load_forward(&m, graph);
        let tools = tools(settings);
        Box::pin(async move { _ = strong_orientation(&m, lists, forward, tools).await })
    },
    outputs: &["reversed"],
    ..EAR_DECOMPOSITION
};

pub const ST_NUMBERING: Algorithm = Algorithm {
    name: "st-numbering",
    program: |m, graph, settings| {
        let lists = load_edge_lists(&m, graph);
        let forward = load_forward(&m, graph);
        let tools = tools(settings);
        Box::pin(async move { _ = st_numbering(&m, lists, forward, tools).await })
    },
    outputs: &["number"],
    ..EAR_DECOMPOSITION
};

pub const EULER_CIRCUIT: Algorithm = Algorithm {
    name: "euler-circuit",
    program: |m, graph, settings| {
        let lists = load_edge_lists(&m, graph);
        let forward = load_forward(&m, graph);
        let tools = tools(settings);
        Box::pin(async move { _ = euler_circuit(&m, lists, forward, tools).await })
    },
    outputs: &["circuit"],
    ..BICONNECTIVITY
};

pub fn is_by_chong_han_lam(settings: &Settings) -> bool {
    settings.choice(&ROUTINE) == "chong-han-lam"
}

fn tools(settings: &Settings) -> Tools {
    let b = (settings.params == Params::Classroom).then_some(3);
    let routine = if is_by_chong_han_lam(settings) { Routine::ChongHanLam } else { Routine::JohnsonMetaxas(b) };
    Tools { routine, sorter: sorter(settings) }
}

/// The last span to close is the run itself.
fn observe(view: View, findings: &mut Findings) {
    if view.span == 0 {
        findings.unmet = unmet(&view);
    }
}

/// What the latest check has found, if it speaks against the graph.
pub fn unmet(view: &View) -> Option<UnmetPrecondition> {
    let Verdict { precondition, witness } = view.latest()?;
    let entity = |nth| EntityId::of(witness.holds, view.get(witness, nth)??);
    Some(UnmetPrecondition { precondition, witnesses: [entity(0)?, entity(precondition.witnesses() - 1)?] })
}
