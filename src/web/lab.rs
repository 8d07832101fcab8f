//! The cost lab's page and its worker.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Js, all_from_js, from_js, refusal, to_js};
use crate::graph::Point;
use crate::job::Request;
use crate::lab::chart::Chart;
use crate::lab::crossover_chart::{CROSSOVER_CHARTS, CrossoverChart};
use crate::lab::plot::{self, MEASURES, Style};
use crate::lab::trials::{self, Trial};
use crate::lab::{self, Hardware, Profile, Sample, Times, density};

#[derive(Serialize, Tsify)]
pub struct Measured(Sample, Profile);

#[derive(Serialize, Tsify)]
pub struct TextPair([String; 2]);

/// One sample for each of the algorithms that are compared.
#[derive(Serialize, Deserialize, Tsify)]
pub struct SamplesOfGraph(Vec<Sample>);

#[wasm_bindgen]
pub fn measure(algorithm: String, sort: &str, family: &str, n: usize, seed: u32) -> Result<Js<Measured>, JsError> {
    let request =
        Request { algorithm, seed: seed.into(), settings: vec![format!("sort={sort}")], ..Request::default() };
    let (sample, profile) =
        family.parse().and_then(|family| lab::measure(&request, family, n, true)).map_err(refusal)?;
    to_js(&Measured(sample, profile))
}

/// One of the three charts.
#[wasm_bindgen(js_name = growthChart)]
pub fn growth_chart(
    samples: Vec<Js<Sample>>,
    nth: usize,
    per_element: bool,
    without_sorting: bool,
    width: f64,
    height: f64,
    dark: bool,
) -> Result<Js<Chart>, JsError> {
    let style = Style { per_element, without_sorting, dark };
    to_js(&plot::chart(&all_from_js::<Sample>(samples)?, MEASURES[nth], style, Point::new(width, height)))
}

/// All three in one file, with their titles and legends.
#[wasm_bindgen(js_name = growthSvg)]
pub fn growth_svg(samples: Vec<Js<Sample>>, per_element: bool, without_sorting: bool) -> Result<String, JsError> {
    Ok(plot::plot(&all_from_js::<Sample>(samples)?, &MEASURES, Style { per_element, without_sorting, dark: false }))
}

#[wasm_bindgen]
pub fn findings(samples: Vec<Js<Sample>>) -> Result<Vec<String>, JsError> {
    Ok(lab::findings(&all_from_js::<Sample>(samples)?))
}

#[wasm_bindgen]
pub fn csv(samples: Vec<Js<Sample>>) -> Result<String, JsError> {
    Ok(lab::csv(&all_from_js::<Sample>(samples)?))
}

#[wasm_bindgen]
pub fn times(profile: Js<Profile>, processors: usize, gap: u32, latency: u32) -> Result<Js<Times>, JsError> {
    to_js(&from_js::<Profile>(profile)?.times(Hardware { processors, gap: gap.into(), latency: latency.into() }))
}

#[wasm_bindgen]
pub struct CrossoverCharts(Vec<CrossoverChart>);

#[wasm_bindgen]
impl CrossoverCharts {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Self, JsError> {
        CROSSOVER_CHARTS.into_iter().map(CrossoverChart::new).collect::<Result<_, _>>().map(Self).map_err(refusal)
    }

    /// Each as its algorithm and its sort.
    pub fn competitors(&self) -> Result<Vec<Js<TextPair>>, JsError> {
        let competitors = CROSSOVER_CHARTS.iter().flat_map(|it| it.1);
        competitors.map(|it| to_js(&TextPair([it.algorithm.into(), it.sort.into()]))).collect()
    }

    /// Each as a verdict and its reason.
    pub fn findings(&self) -> Result<Vec<Js<TextPair>>, JsError> {
        self.0.iter().flat_map(CrossoverChart::findings).map(|it| to_js(&TextPair(it))).collect()
    }

    pub fn chart(
        &self,
        samples: Vec<Js<Sample>>,
        nth: usize,
        width: f64,
        height: f64,
        dark: bool,
    ) -> Result<Js<Chart>, JsError> {
        to_js(&self.0[nth].chart(&all_from_js::<Sample>(samples)?, Point::new(width, height), dark))
    }
}

#[wasm_bindgen(js_name = measureDensity)]
pub fn measure_density(n: usize, edges_per_vertex: usize) -> Result<Js<SamplesOfGraph>, JsError> {
    to_js(&SamplesOfGraph(density::measure(n, edges_per_vertex).map_err(refusal)?))
}

fn samples_by_graph(graphs: Vec<Js<SamplesOfGraph>>) -> Result<Vec<Vec<Sample>>, JsError> {
    Ok(all_from_js::<SamplesOfGraph>(graphs)?.into_iter().map(|it| it.0).collect())
}

#[wasm_bindgen(js_name = densityChart)]
pub fn density_chart(
    graphs: Vec<Js<SamplesOfGraph>>,
    width: f64,
    height: f64,
    dark: bool,
) -> Result<Js<Chart>, JsError> {
    to_js(&density::chart(&samples_by_graph(graphs)?, Point::new(width, height), dark))
}

#[wasm_bindgen(js_name = densityFinding)]
pub fn density_finding(graphs: Vec<Js<SamplesOfGraph>>) -> Result<String, JsError> {
    Ok(density::finding(&samples_by_graph(graphs)?))
}

#[wasm_bindgen]
pub fn trial(algorithm: &str, one_in: usize, seed: u32) -> Result<Js<Trial>, JsError> {
    to_js(&trials::trial(algorithm, one_in, seed.into()).map_err(refusal)?)
}

/// One of the two histograms.
#[wasm_bindgen(js_name = trialChart)]
pub fn trial_chart(all: Vec<Js<Trial>>, nth: usize, width: f64, height: f64, dark: bool) -> Result<Js<Chart>, JsError> {
    to_js(&trials::chart(&all_from_js::<Trial>(all)?, nth, Point::new(width, height), dark))
}

#[wasm_bindgen(js_name = trialFinding)]
pub fn trial_finding(all: Vec<Js<Trial>>) -> Result<String, JsError> {
    Ok(trials::finding(&all_from_js::<Trial>(all)?))
}
