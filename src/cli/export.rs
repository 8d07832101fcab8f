//! `pram-mst export`

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use super::input::Input;
use super::output::{self, spare_inputs};
use super::site::{SCRIPT, WASM};
use crate::export::{standalone, svg, tikz};
use crate::graph::Limits;
use crate::player::{Panels, Player, Recording};

#[derive(clap::Args)]
pub struct Options {
    /// A name from `pram-mst list`
    algorithm: String,
    #[command(flatten)]
    input: Input,
    /// For `verify`: the proposed tree
    #[arg(long, value_name = "FILE")]
    tree: Option<PathBuf>,
    /// How many machine steps are done [default: none in a page, all in a picture]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// One of the stage's views, by its title [default: the one that suits the step]
    #[arg(long)]
    view: Option<String>,
    /// A page that plays with no network, or the stage as SVG or TikZ
    #[arg(short, long, value_name = "OUT.{html,svg,tex}")]
    output: PathBuf,
}

pub fn export(Options { algorithm, input, tree, step, view, output }: Options) -> Result<ExitCode, String> {
    let kind = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !["html", "svg", "tex"].contains(&&*kind) {
        return Err(format!("{} has to end in .html, .svg or .tex", output.display()));
    }
    spare_inputs(&output, [input.file.as_deref(), tree.as_deref()])?;
    let mut recording = Recording::new(input.job(&algorithm, tree.as_deref(), Limits::PLAYER)?);
    recording.advance(u64::MAX);
    recording.job.check_memory()?;
    let mut player = Player::new(recording);
    if let Some(step) = step.filter(|&step| step > player.steps()) {
        return Err(format!("there is no step {step}; this run has {}", player.steps()));
    }
    player.set_view(view.as_deref())?;
    player.open_at(step.or((kind != "html").then(|| player.steps())), None);

    let panels = Panels::new(player);
    let ((scene, size), player) = (panels.still_picture(), &panels.player);
    let text = match &*kind {
        "svg" => svg(&scene, size, false, &player.frame().narration),
        "tex" => tikz(&scene, size),
        _ => standalone(SCRIPT, WASM, player.recording.job.lesson.title, &attributes(player, input.example)),
    };
    output::write(&output, |mut file| file.write_all(text.as_bytes()))
        .map_err(|error| format!("cannot write {}: {error}", output.display()))?;
    Ok(ExitCode::SUCCESS)
}

/// What makes the element show the same run at the same place.
fn attributes(player: &Player, example: Option<String>) -> Vec<(String, String)> {
    let job = &player.recording.job;
    let ids = |tree: &Vec<bool>| {
        (0..tree.len()).filter(|&id| tree[id]).map(|id| id.to_string()).collect::<Vec<_>>().join(" ")
    };
    let all = [
        ("algorithm", Some(job.lesson.name.into())),
        ("graph", example.is_none().then(|| job.graph.to_link())),
        ("example", example),
        ("model", job.request.model.map(|model| model.name().into())),
        ("seed", Some(job.request.seed.to_string())),
        ("params", Some(format!("{:?}", job.request.params).to_lowercase())),
        ("set", Some(job.request.settings.join(" "))),
        ("tree", job.graph.tree.as_ref().map(ids)),
        ("step", Some(player.position().done.to_string())),
        ("view", player.view().map(String::from)),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name.into(), value?))).collect()
}
