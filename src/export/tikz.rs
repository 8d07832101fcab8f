//! A scene as a LaTeX document with one TikZ picture, in the light theme.

use super::{Outline, Paint, outlines};
use crate::graph::Point;
use crate::scene::{Align, Color, Scene};
use crate::sets::OrderBy;

/// Points for each pixel, so that the stage fills the width of a page.
const SCALE: f64 = 0.55;

const PREAMBLE: &str = r"% Made by pram-mst. Compile it as it is, or \input it with the standalone package.
\documentclass[tikz]{standalone}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\begin{document}
% pdfLaTeX has few alphabets, so it prints the number of a character that it lacks.
\ifPDFTeX\providecommand\pramchar[2]{[#1]}\else\providecommand\pramchar[2]{#2}\fi
";

fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        // Braces keep these from forming ligatures.
        '<' | '>' | '-' | '`' | '\'' | '"' | ',' | '!' | '?' => format!("{c}{{}}"),
        '\u{2066}'..='\u{2069}' => String::new(),
        '→' => r"$\to$".into(),
        '−' => "$-$".into(),
        '∞' => r"$\infty$".into(),
        '≥' => r"$\geq$".into(),
        '–' | '…' | ' '..='~' => c.into(),
        // The T1 encoding has all European Latin letters but these.
        '¡'..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => c.into(),
        _ if c.is_control() => " ".into(),
        _ => format!(r"\pramchar{{U+{:04X}}}{{{c}}}", c as u32),
    };
    text.chars().map(escaped).collect()
}

pub fn tikz(scene: &Scene, size: Point) -> String {
    let mut colors = Vec::new();
    let mut name = |color: Color| {
        colors.push(color.light);
        format!("c{:06x}", color.light)
    };
    // TeX cannot measure much more than five metres, which a zoomed picture may exceed.
    let at = |point: Point| format!("({:.1},{:.1})", point.x.clamp(-9000.0, 9000.0), point.y.clamp(-9000.0, 9000.0));
    let command = |(part, Paint { fill, stroke, dash, opacity }): (Outline, Paint)| {
        let mut style: Vec<String> = fill
            .map(|color| format!("{}={}", if let Outline::Text(_) = part { "text" } else { "fill" }, name(color)))
            .into_iter()
            .collect();
        style.extend(stroke.map(|(color, width)| format!("draw={},line width={:.2}pt", name(color), width * SCALE)));
        style.extend(
            stroke
                .and(dash)
                .map(|dash| dash.map(|length| f64::from(length) * SCALE))
                .map(|[on, off]| format!("dash pattern=on {on:.1}pt off {off:.1}pt")),
        );
        style.extend((opacity < 1.0).then(|| format!("opacity={opacity:.2}")));
        let style = style.join(",");
        match part {
            Outline::Box(rect, r) if 2.0 * r >= rect.w.max(rect.h) - 0.01 => {
                format!(r"\path[{style}] {} circle[radius={:.2}pt];", at(rect.center()), r * SCALE)
            }
            Outline::Box(rect, r) => format!(
                r"\path[{style},rounded corners={:.2}pt] {} rectangle {};",
                r * SCALE,
                at(rect.at(0.0, 0.0)),
                at(rect.at(1.0, 1.0))
            ),
            Outline::Curve([a, b, c, d]) => {
                format!(r"\path[{style}] {} .. controls {} and {} .. {};", at(a), at(b), at(c), at(d))
            }
            Outline::Polygon(points) => {
                format!(r"\path[{style}] {} -- cycle;", points.into_iter().map(at).collect::<Vec<_>>().join(" -- "))
            }
            Outline::Text(text) => {
                let anchor = match text.align {
                    Align::Left => "base west",
                    Align::Center => "base",
                    Align::Right => "base east",
                };
                let (size, series, base) = (
                    text.size * SCALE,
                    if text.bold { r"\bfseries" } else { "" },
                    text.at + Point::new(0.0, 0.35 * text.size),
                );
                format!(
                    r"\node[{style},anchor={anchor},font=\sffamily\fontsize{{{size:.1}}}{{{size:.1}}}\selectfont{series}] at {} {{{}}};",
                    at(base),
                    escape(&text.text)
                )
            }
        }
    };
    let body: Vec<String> = outlines(scene, size).into_iter().map(command).collect();
    colors.order_with(Ord::cmp);
    colors.dedup();
    let colors: String =
        colors.into_iter().map(|rgb| format!("\\definecolor{{c{rgb:06x}}}{{HTML}}{{{rgb:06X}}}\n")).collect();
    format!(
        "{PREAMBLE}{colors}\\begin{{tikzpicture}}[x={SCALE}pt,y=-{SCALE}pt,line cap=round,line join=round,inner sep=0pt]\n\
         \\clip (0,0) rectangle {};\n{}\n\\end{{tikzpicture}}\n\\end{{document}}\n",
        at(size),
        body.join("\n"),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_letters_that_pdflatex_lacks_are_replaced() {
        assert_eq!(super::escape("Łódź Győr İzmir Ħ"), r"Łódź Győr İzmir \pramchar{U+0126}{Ħ}");
    }
}
