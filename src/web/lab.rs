//! The cost lab's page and its worker.

use wasm_bindgen::prelude::*;

use super::graphs::UserGraph;
use super::{Attributes, from_js, refusal, to_js};
use crate::job::{Job, Request};
use crate::lab::crossover_chart::{CROSSOVER_CHARTS, CrossoverChart};
use crate::lab::plot::{self, MEASURES, Style};
use crate::lab::{self, Hardware, Profile, Sample, density, race, trials};

/// A sample and its profile.
#[wasm_bindgen]
pub fn measure(algorithm: String, sort: &str, family: &str, n: usize, seed: u32) -> Result<JsValue, JsError> {
    let request =
        Request { algorithm, seed: seed.into(), settings: vec![format!("sort={sort}")], ..Request::default() };
    to_js(&family.parse().and_then(|family| lab::measure(&request, family, n, true)).map_err(refusal)?)
}

/// One of the three charts, or all of them.
#[wasm_bindgen]
pub fn chart(
    samples: JsValue,
    nth: Option<usize>,
    per_element: bool,
    without_sorting: bool,
    dark: bool,
) -> Result<String, JsError> {
    let measures = nth.and_then(|nth| MEASURES.get(nth..=nth)).unwrap_or(&MEASURES);
    Ok(plot::plot(&from_js::<Vec<Sample>>(samples)?, measures, Style { per_element, without_sorting, dark }))
}

#[wasm_bindgen]
pub fn findings(samples: JsValue) -> Result<Vec<String>, JsError> {
    Ok(lab::findings(&from_js::<Vec<Sample>>(samples)?))
}

#[wasm_bindgen]
pub fn csv(samples: JsValue) -> Result<String, JsError> {
    Ok(lab::csv(&from_js::<Vec<Sample>>(samples)?))
}

#[wasm_bindgen]
pub fn times(profile: JsValue, processors: usize, gap: u32, latency: u32) -> Result<JsValue, JsError> {
    to_js(&from_js::<Profile>(profile)?.times(Hardware { processors, gap: gap.into(), latency: latency.into() }))
}

#[wasm_bindgen]
pub struct Contests(Vec<CrossoverChart>);

#[wasm_bindgen]
impl Contests {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Self, JsError> {
        CROSSOVER_CHARTS.into_iter().map(CrossoverChart::new).collect::<Result<_, _>>().map(Self).map_err(refusal)
    }

    /// Each as its algorithm and its sort.
    pub fn competitors(&self) -> Result<JsValue, JsError> {
        to_js(&Vec::from_iter(CROSSOVER_CHARTS.iter().flat_map(|it| it.1).map(|it| [it.algorithm, it.sort])))
    }

    pub fn findings(&self) -> Result<JsValue, JsError> {
        to_js(&Vec::from_iter(self.0.iter().flat_map(CrossoverChart::findings)))
    }

    pub fn charts(&self, samples: JsValue, dark: bool) -> Result<String, JsError> {
        let samples: Vec<Sample> = from_js(samples)?;
        Ok(self.0.iter().map(|chart| chart.chart(&samples, dark)).collect())
    }
}

/// Of the run that a player with these attributes shows.
#[wasm_bindgen]
pub fn descent(attributes: JsValue, graph: UserGraph) -> Result<JsValue, JsError> {
    let request = from_js::<Attributes>(attributes)?.request().map_err(refusal)?;
    to_js(&race::descent(Job::new(&request, graph.graph().clone()).map_err(refusal)?))
}

#[wasm_bindgen(js_name = raceChart)]
pub fn race_chart(sides: JsValue, now: f64, width: f64, dark: bool) -> Result<String, JsError> {
    Ok(race::chart(&from_js::<Vec<_>>(sides)?, now, width, dark))
}

#[wasm_bindgen(js_name = measureDensity)]
pub fn measure_density(n: usize, edges_per_vertex: usize) -> Result<JsValue, JsError> {
    to_js(&density::measure(n, edges_per_vertex).map_err(refusal)?)
}

/// The picture, and what it shows.
#[wasm_bindgen(js_name = densityChart)]
pub fn density_chart(graphs: JsValue, dark: bool) -> Result<Vec<String>, JsError> {
    let graphs: Vec<Vec<Sample>> = from_js(graphs)?;
    Ok(vec![density::chart(&graphs, dark), density::finding(&graphs)])
}

#[wasm_bindgen]
pub fn trial(algorithm: &str, one_in: usize, seed: u32) -> Result<JsValue, JsError> {
    to_js(&trials::trial(algorithm, one_in, seed.into()).map_err(refusal)?)
}

/// The pictures, and what they show.
#[wasm_bindgen(js_name = trialCharts)]
pub fn trial_charts(all: JsValue, dark: bool) -> Result<Vec<String>, JsError> {
    let all: Vec<trials::Trial> = from_js(all)?;
    Ok(vec![trials::charts(&all, dark), trials::finding(&all)])
}
