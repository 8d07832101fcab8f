//! Whole pages: one that plays from disk, and a handout to print.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use super::{escape, svg};
use crate::graph::Point;
use crate::player::Player;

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
        "{}<main><pram-mst{attributes} data-focus></pram-mst></main>\n\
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

const HANDOUT_STYLE: &str = "body{max-width:50em;margin:2em auto;padding:0 1em;font:11pt/1.4 system-ui,sans-serif;color:#1d2433}\
    figure{margin:0 0 1.4em;break-inside:avoid}svg{width:100%;height:auto;border:1px solid #d5dbe5;border-radius:6px}\
    pre{padding:.8em;background:#f4f6f9}@page{margin:18mm}";

/// The handout's `nth` figure, after the page's head if it is the first, and the share of the work that is then done.
pub fn handout_part(player: &Player, nth: usize) -> Option<(String, f64)> {
    const SIZE: Point = Point::new(800.0, 360.0);
    let (figure, job) = (player.figure(nth, SIZE)?, &player.recording.job);
    let mut part = String::new();
    if nth == 0 {
        let (title, code) = (
            format!("{} on {}", job.lesson.title, job.run.model.title()),
            player.code().into_iter().map(|line| escape(&line)),
        );
        part = head(&title, HANDOUT_STYLE);
        part += &format!(
            "<main>\n<h1>{}</h1>\n<p>{}</p>\n<pre>{}</pre>\n",
            escape(&title),
            escape(job.lesson.about),
            code.collect::<Vec<_>>().join("\n")
        );
    }
    let picture = svg(&figure.scene, figure.size, false, &figure.title);
    part += &format!(
        "<figure>\n{picture}<figcaption><b>{}. {}.</b> {}</figcaption>\n</figure>\n",
        nth + 1,
        escape(&figure.title),
        escape(&figure.caption)
    );
    Some((part, figure.progress))
}
