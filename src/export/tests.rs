use super::*;
use crate::graph::{Graph, Limits};
use crate::job::{Job, Request};
use crate::machine::Model;
use crate::player::testing::{examples, open, story_of};
use crate::player::{Contents, Detail, Figure, Fit, Move, Panels, SlideSequence};
use crate::scene::color::{CONFLICT, PAPER};
use crate::scene::{Collage, Line, Target};

const NAMES: [&str; 4] = ["</script><b>", r"\input{x}", "=1+1", "$_%#&^~"];
const ALL: Contents = Contents { stage: true, code: true, memory: true, narration: true, beats: false };

fn hostile() -> Panels {
    let [a, b, c, d] = NAMES;
    let text = format!("\"{a}\" \"{b}\" 1\n\"{b}\" \"{c}\" 2\n\"{c}\" \"{d}\" 3\n\"{d}\" 漢 4");
    let graph = Graph::read(text.as_bytes(), Limits::PLAYER, &Default::default()).unwrap().graph;
    open(Job::new(&Request { algorithm: "boruvka".into(), ..Request::default() }, graph).unwrap())
}

fn example(algorithm: &str, model: Option<Model>) -> Panels {
    let request = Request { algorithm: algorithm.into(), model, ..Request::default() };
    open(crate::lessons::find(algorithm).unwrap().examples[0].job(&request).unwrap())
}

fn figures(panels: &Panels, contents: Contents) -> Vec<Figure> {
    SlideSequence::new(&panels.player, None, contents, Fit::PAPER).unwrap().collect()
}

fn items(collage: &Collage) -> impl Iterator<Item = &Item> {
    collage.scenes.iter().flat_map(|(_, scene)| &scene.items)
}

fn texts_in(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|it| it.descendants().filter(|it| it.is_text()).filter_map(|it| it.text()).collect()).collect()
}

#[test]
fn an_svg_is_well_formed_and_has_every_label_of_its_scenes() {
    for mut panels in examples().map(|(_, job)| open(job)).chain([hostile()]) {
        panels.go(Move::Scrub(0.4)).unwrap();
        let (collage, words) = panels.figure(ALL, Fit::AsShown, 1.0).alone(ALL);
        let written = texts_in(&svg(&collage, false, "<title>"));
        let label = |item: &Item| if let Shape::Text(text) = &item.shape { Some(text.text.clone()) } else { None };
        let labels: Vec<String> = items(&collage).filter(|item| item.opacity > 0.0).filter_map(label).collect();
        assert_eq!(written[..labels.len()], labels);
        assert!(written[labels.len()..].concat().replace(' ', "").starts_with(&words.replace(' ', "")));
    }
}

#[test]
fn slides_are_the_explanations_and_each_fits_with_or_without_the_machine() {
    for (name, job) in examples() {
        let (mut panels, mut told) = (open(job), Vec::new());
        story_of(&mut panels, |panels| told.push(panels.player.frame().narration));
        for contents in [Contents::STAGE, ALL] {
            let slides: Vec<_> = Slides::new(&panels.player, None, contents).unwrap().collect();
            assert!(slides.iter().map(|slide| &slide.1).eq(&told), "{name}");
            for (slide, words) in slides {
                let (stage, page) = (slide.scenes[0].0, Rect::sized(slide.size));
                assert!(slide.scenes.iter().all(|it| page.holds(it.0)) && stage.h > 200.0, "{name}: {words}");
                let is_clear = |line: &Line| slide.scenes.iter().all(|it| !it.0.pad(-20.0, 0.0).contains(line.at));
                assert!(slide.lines.iter().all(|it| is_clear(it) && it.size >= 12.0), "{name}: {words}");
            }
        }
        let tex: String = beamer(&panels.player, None, ALL, false).unwrap().0.collect();
        assert_eq!(tex.matches("\\only<").count(), told.len());
        assert_eq!(tex.find("{U+").map(|at| &tex[at..at + 8]), None, "pdfLaTeX cannot set a symbol of {name}");
        let asks_for_a_player =
            |it: &&String| ["click", "press next"].iter().any(|verb| it.to_lowercase().contains(verb));
        assert_eq!(told.iter().find(asks_for_a_player), None);
    }
}

#[test]
fn a_range_gives_its_own_explanations_at_each_level_and_leaves_the_player_alone() {
    let mut panels = example("boruvka", None);
    panels.player.set_range(Some("Round 2")).unwrap();
    let (before, steps) = (panels.player.frame(), panels.player.range().len());
    let story = figures(&panels, ALL);
    assert!(story.len() > 3 && story.iter().all(|it| it.title.starts_with("Round 2")));
    assert_eq!(panels.player.frame(), before);
    let some: Vec<_> =
        SlideSequence::new(&panels.player, Some([2, 3]), ALL, Fit::PAPER).unwrap().map(|it| it.text()).collect();
    assert_eq!(some, [story[1].text(), story[2].text()]);
    assert!(SlideSequence::new(&panels.player, Some([3, 99]), ALL, Fit::PAPER).is_err());
    panels.go(Move::Detail(Detail::Steps)).unwrap();
    assert_eq!(figures(&panels, ALL).len(), steps);
    panels.go(Move::Detail(Detail::Cycles)).unwrap();
    assert!(figures(&panels, ALL).len() > steps);
}

#[test]
fn a_figure_has_processors_if_asked_or_if_they_have_met() {
    let has_processors = |it: &Figure| items(&it.picture).any(|it| matches!(it.target, Some(Target::Processor(_))));
    let legal = example("pointer-jumping", None);
    assert!(!figures(&legal, Contents::STAGE).iter().any(has_processors) && has_processors(&figures(&legal, ALL)[1]));
    let last = figures(&example("pointer-jumping", Some(Model::Erew)), Contents::STAGE).pop().unwrap();
    assert!(has_processors(&last) && last.text().starts_with("The run stops"));
    let is_marked = |(_, scene): &(Rect, Scene)| scene.items.iter().any(|it| it.stroke.unzip().0 == Some(CONFLICT));
    // The stage, its legend and the memory.
    assert_eq!(last.picture.scenes.iter().filter(|it| is_marked(it)).count(), 3);
}

#[test]
fn names_stay_text_in_every_format() {
    let mut panels = hostile();
    let figure = panels.figure(ALL, Fit::AsShown, 1.0).alone(ALL).0;
    let player = &panels.player;
    let overlays: String = beamer(player, None, ALL, true).unwrap().0.collect();
    for tex in [tikz::document(&figure, false), overlays] {
        let wanted = [r"<{}/script>{}<{}b>{}", r"\textbackslash{}input\{x\}", r"\$\_\%\#\&", r"\pramhan{U+6F22}{漢}"];
        assert!(wanted.iter().all(|name| tex.contains(name)) && !tex.contains(NAMES[1]), "{tex}");
    }
    let handout: String = html::section(paper::handout(player, None, ALL).unwrap().0, false).collect();
    let slides: String = html::slides(Slides::new(player, None, ALL).unwrap(), false).collect();
    for page in [handout, slides] {
        assert!(page.contains("&lt;/script&gt;&lt;b&gt;") && page.contains(">=1+1<") && !page.contains("</script><b>"));
    }
    assert!(NAMES.iter().all(|&name| texts_in(&svg(&figure, false, "")).contains(&name.into())));
}

#[test]
fn slides_can_have_one_for_each_beat_with_its_caption_and_end_on_the_scene() {
    let mut panels = example("edge-plugging", None);
    panels.player.set_range(Some("Plug")).unwrap();
    let slides = |beats| Slides::new(&panels.player, None, Contents { beats, ..Contents::STAGE }).unwrap();
    let drawn = |beats| slides(beats).map(|(slide, words)| svg(&slide, false, &words)).collect::<Vec<_>>();
    let (scenes, beats) = (drawn(false), drawn(true));
    assert_eq!((scenes.len(), beats.len()), (1, 5));
    assert!(beats[1].contains("Two pointers swing") && beats[4] == scenes[0]);
}

#[test]
#[cfg(feature = "cli")]
fn a_gif_loops_moves_and_ends_on_the_last_slides_pixels() {
    use super::gif::{Gif, frames};

    let (mut panels, typesetter) = (example("boruvka", None), Typesetter::new(true));
    panels.player.set_range(Some("Round 1/Hook")).unwrap();
    let mut slides = Slides::new(&panels.player, None, Contents::STAGE).unwrap();
    let (mut gif, mut last) = (Gif::new(slides.size).unwrap(), Vec::new());
    for (frame, delay) in frames(&mut slides, 4.0).unwrap() {
        last = typesetter.pixels(&frame, 1.0).unwrap().take();
        gif.add(&last, delay).unwrap();
    }
    assert!(frames(&mut slides, 4.0).is_none() && typesetter.missing().is_empty());

    let (bytes, mut options) = (gif.finish().unwrap(), ::gif::DecodeOptions::new());
    options.set_color_output(::gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(&bytes[..]).unwrap();
    let (mut screen, mut changes) = (vec![0; last.len()], Vec::new());
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let rows = screen[4 * usize::from(frame.top) * usize::from(frame.width)..].chunks_mut(4);
        let drawn = rows.zip(frame.buffer.chunks(4)).filter(|(_, new)| new[3] > 0);
        changes.push(drawn.map(|(old, new)| old.copy_from_slice(new)).count());
    }
    assert!(decoder.repeat() == ::gif::Repeat::Infinite && changes.len() > 3);
    // A beat starts and ends gently, so not every frame changes much.
    assert!(changes.iter().filter(|&&it| it > 100).count() > changes.len() * 3 / 4, "{changes:?}");
    assert_eq!(screen[..3], PAPER.dark.to_be_bytes()[1..]);
    assert!(screen.iter().zip(&last).filter(|(a, b)| a.abs_diff(**b) > 16).count() < last.len() / 5000);
}
