//! `pram-mst worksheet`

use std::path::PathBuf;
use std::process::ExitCode;

use super::output::{kind_of, save_sections};
use super::remark;
use super::serve::USUAL_PORT;
use crate::algorithms::Params;
use crate::export::paper;
use crate::job::Request;
use crate::machine::Model;
use crate::player::Worksheets;

#[derive(clap::Args)]
pub struct Options {
    /// A name from `pram-mst list`
    algorithm: String,
    /// How many different sheets
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: usize,
    /// The same seed gives the same sheets
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// The machine's model [default: the weakest that is legal]
    #[arg(long, value_parser = Model::named)]
    model: Option<Model>,
    /// Overrides one of the algorithm's settings
    #[arg(long = "set", value_name = "KEY=VALUE")]
    settings: Vec<String>,
    /// The player that the key's links open [default: where `pram-mst serve` has it]
    #[arg(long, value_name = "URL")]
    site: Option<String>,
    /// The sheets. Their key goes beside them, as OUT-key
    #[arg(short, long, value_name = "OUT.{html,pdf}")]
    output: PathBuf,
}

pub fn worksheet(options: Options) -> Result<ExitCode, String> {
    let Options { algorithm, count, seed, model, settings, site, output } = options;
    let kind = kind_of(&output, &["html", "pdf"])?;
    let site = site.unwrap_or(format!("http://127.0.0.1:{USUAL_PORT}/"));
    if !site.starts_with("http://") && !site.starts_with("https://") || site.contains('#') {
        return Err(format!("--site has to begin with http:// or https:// and have no #, unlike {site}"));
    }
    let request = Request { algorithm, seed, model, settings, params: Params::Classroom, ..Request::default() };
    let sheets = Worksheets::new(request, count, &site)?;
    let mut questions = Vec::new();
    let mut answers = Vec::new();
    for sheet in 0..count {
        let [asked, answered] = paper::worksheet(&sheets, sheet)?;
        questions.push(asked);
        answers.push(answered);
    }
    let stem = output.file_stem().unwrap_or_default().to_string_lossy();
    let key = output.with_file_name(format!("{stem}-key.{kind}"));
    save_sections(&output, kind, &sheets.name(false), questions, false)?;
    save_sections(&key, kind, &sheets.name(true), answers, false)?;
    remark(&format!("The answer key is {}.", key.display()));
    Ok(ExitCode::SUCCESS)
}
