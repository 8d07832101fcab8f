//! Explanations as beamer overlays: a document that compiles, with frames that can be pasted into another.

use std::iter::{from_fn, once};

use super::tex::{self, PREAMBLE};
use super::tikz;
use crate::graph::Point;
use crate::player::{Contents, Figure, Fit, Player, SlideSequence};
use crate::scene::color::{INK, PAPER};

/// Beamer reads a whole frame again for each of its overlays, and TeX has to hold it in memory.
const MOST_OVERLAYS: usize = 20;
const MOST_BYTES: usize = 300_000;

const OPENING: &str = r"\setbeamertemplate{navigation symbols}{}
\begin{document}
% ---- Paste from here. The deck needs \usepackage{tikz,iftex}, and under XeLaTeX or LuaLaTeX fontspec. ----
\begingroup
\ifPDFTeX\def\encodingdefault{T1}\normalfont\fi
% \pramslide{sentences}{picture}. The picture is scaled to fit a frame of any shape.
\long\def\pramslide#1#2{%
  \parbox[t][0.2\paperheight]{\linewidth}{\raggedright\footnotesize#1}\par\nointerlineskip
  \sbox0{\resizebox{!}{0.61\paperheight}{#2}}%
  \centerline{\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}}
";

/// With about the number of its parts.
pub fn beamer(
    player: &Player,
    explanations: Option<[usize; 2]>,
    contents: Contents,
    dark: bool,
) -> Result<(impl Iterator<Item = String> + use<>, usize), String> {
    let has_both = contents.stage && (contents.memory || player.recording.job.conflicts() > 0);
    let size = if has_both { Point::new(1160.0, 455.0) } else { Point::new(900.0, 350.0) };
    let mut sequence = SlideSequence::new(player, explanations, contents, Fit::Whole(size))?;
    let frames = sequence.explanations().len().div_ceil(MOST_OVERLAYS);
    let mut opening = format!(
        "% Made by pram-mst: {}. Compile it as it is, or paste the marked part into a deck.\n\
         \\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n{PREAMBLE}{OPENING}",
        player.recording.title()
    );
    if dark {
        let [paper, ink] = [PAPER, INK].map(|color| tex::hex(color, true));
        opening += &format!(
            "\\definecolor{{prampaper}}{{HTML}}{{{paper}}}\\definecolor{{pramink}}{{HTML}}{{{ink}}}\n\
             \\setbeamercolor{{background canvas}}{{bg=prampaper}}\\setbeamercolor{{frametitle}}{{fg=pramink}}\n"
        );
    }
    let closing = "\\endgroup\n% ---- Paste to here. ----\n\\end{document}\n".into();
    Ok((once(opening).chain(from_fn(move || frame(&mut sequence, dark))).chain([closing]), frames))
}

fn frame(sequence: &mut SlideSequence, dark: bool) -> Option<String> {
    let mut overlays = String::new();
    for (nth, figure) in (1..=MOST_OVERLAYS).zip(sequence) {
        overlays += &overlay(nth, &figure, dark);
        if overlays.len() > MOST_BYTES {
            break;
        }
    }
    (!overlays.is_empty())
        .then(|| format!("{}\\begin{{frame}}[t]\n{overlays}\\end{{frame}}\n", tex::fonts_for(&overlays)))
}

fn overlay(nth: usize, figure: &Figure, dark: bool) -> String {
    // A title of two lines would push the picture off the slide.
    let title = figure.title.rmatch_indices(" › ").nth(2).map_or(&*figure.title, |(at, _)| &figure.title[at + 5..]);
    let sentences: Vec<String> = figure.sentences.iter().map(|it| tex::phrases(it, dark)).collect();
    format!(
        "\\only<{nth}>{{\\frametitle{{{}}}\\pramslide{{%\n{}\\par}}{{%\n{}}}}}%\n",
        tex::escape(title),
        sentences.join("\\par\\scriptsize\n"),
        tikz::picture(&figure.picture, dark),
    )
}
