//! Whole pages: one that plays from disk, and those to print. The long ones come in parts.

use std::iter::once;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use super::paper::Section;
use super::{Slides, escape, svg};
use crate::graph::Point;
use crate::player::Figure;
use crate::scene::Phrase;
use crate::scene::color::{FAINT, INK, PAPER, READ};

pub const LINK_TEXT: &str = "Replay the solution";

/// The slides stand one under another, so the browser itself turns them only with the keys that scroll down and up.
const SLIDE_KEYS: &str = "<script>onkeydown=e=>{const by={ArrowRight:1,ArrowLeft:-1}[e.key];\
    if(by&&!(e.altKey||e.ctrlKey||e.metaKey)){e.preventDefault();\
    scrollTo(0,(Math.round(scrollY/innerHeight)+by)*innerHeight)}}</script>\n";

fn head(title: &str, style: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <link rel=\"icon\" href=\"data:,\">\n<title>{}</title>\n<style>{style}</style>\n",
        escape(title)
    )
}

/// The script and the Wasm are in Base64, so nothing in them can end their elements.
pub fn standalone(script: &[u8], wasm: &[u8], title: &str, attributes: &[(String, String)]) -> String {
    let attributes: String =
        attributes.iter().map(|(name, value)| format!(" {}=\"{}\"", escape(name), escape(value))).collect();
    format!(
        "{}<main><pram-mst{attributes} data-focus>This page needs JavaScript, and a browser from 2024 or later.</pram-mst></main>\n\
         <script id=\"pram-mst-wasm\" type=\"text/plain\">{}</script>\n\
         <script type=\"module\" src=\"data:text/javascript;base64,{}\"></script>\n</html>\n",
        head(
            &format!("{title} · pram-mst"),
            "body{margin:0}pram-mst{--pram-mst-height:max(100dvh,620px);outline:none}"
        ),
        BASE64.encode(wasm),
        BASE64.encode(script),
    )
}

/// What comes before pictures of this size: one goes on a screen, and one on a page when they are printed.
pub fn screens(title: &str, size: Point, dark: bool) -> String {
    let style = format!(
        "html{{scroll-snap-type:y mandatory;background:{}}}body{{margin:0}}\
         body>svg{{display:block;width:100%;height:100vh;scroll-snap-align:start;break-inside:avoid}}\
         @page{{size:{:.0}px {:.0}px;margin:0}}",
        PAPER.css(dark),
        size.x,
        size.y,
    );
    head(title, &style)
}

pub fn slides(slides: Slides, dark: bool) -> impl Iterator<Item = String> {
    once(screens(&slides.title, slides.size, dark) + SLIDE_KEYS)
        .chain(slides.map(move |(slide, words)| svg(&slide, dark, &words)))
}

/// What comes before the sections.
pub fn paper_head(title: &str, dark: bool) -> String {
    let [paper, ink, faint, link] = [PAPER, INK, FAINT, READ].map(|color| color.css(dark));
    let style = format!(
        "body{{max-width:690px;margin:2em auto;padding:0 1em;font:10.5pt/1.35 system-ui,sans-serif;background:{paper};color:{ink}}}\
         h1{{margin:1.5em 0 .4em;font-size:1.4em}}h1~h1{{break-before:page}}p{{margin:.25em 0;white-space:pre-wrap}}a{{color:{link}}}\
         figure{{margin:.9em 0 0;break-inside:avoid}}figure>svg{{max-width:100%;height:auto;border:1px solid {faint};border-radius:6px}}\
         pre{{padding:.8em;border:1px solid {faint};white-space:pre-wrap}}\
         @page{{margin:13mm}}@media print{{body{{margin:0 auto;padding:0}}h1{{margin-top:0}}}}"
    );
    head(title, &style) + "<main>\n"
}

pub fn section(Section { title, lead, code, figures }: Section, dark: bool) -> impl Iterator<Item = String> {
    let mut opening = format!("<h1>{}</h1>\n<p>{}</p>\n", escape(&title), escape(&lead));
    if !code.is_empty() {
        opening += &format!("<pre>{}</pre>\n", code.iter().map(|line| escape(line) + "\n").collect::<String>());
    }
    once(opening).chain(figures.map(move |it| figure(&it, dark)))
}

fn figure(figure: &Figure, dark: bool) -> String {
    let mut html = format!("<figure>\n<figcaption><b>{}</b>", escape(&figure.title));
    html.extend(figure.link.iter().map(|link| format!(" · <a href=\"{}\">{LINK_TEXT}</a>", escape(link))));
    for sentence in &figure.sentences {
        html += "\n<p>";
        for Phrase { text, color, bold } in sentence {
            let tag = if *bold { "b" } else { "span" };
            html += &format!("<{tag} style=\"color:{}\">{}</{tag}>", color.css(dark), escape(text));
        }
        html += "</p>";
    }
    html + "</figcaption>\n" + &svg(&figure.picture, dark, &figure.title) + "</figure>\n"
}
