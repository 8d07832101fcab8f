use super::*;
use crate::graph::{Graph, Limits};
use crate::job::{Job, Request};
use crate::player::{Move, Panels};
use crate::testing::{examples, open, story_of};

fn hostile() -> Panels {
    let graph = Graph::read(
        "</script><b> \"\\x{$_%#&^~\" 1\n漢 </script><b> 2".as_bytes(),
        Limits::PLAYER,
        &Default::default(),
    )
    .unwrap()
    .graph;
    open(Job::new(&Request { algorithm: "boruvka".into(), ..Request::default() }, graph).unwrap())
}

#[test]
fn an_svg_is_well_formed_and_has_every_label_of_the_scene() {
    for mut panels in examples().map(|(_, job)| open(job)).chain([hostile()]) {
        panels.go(Move::Scrub(0.4)).unwrap();
        let (scene, size) = panels.still_picture();
        let text = svg(&scene, size, false, "<title>");
        let document = roxmltree::Document::parse(&text).unwrap();
        let written =
            document.descendants().filter(|node| node.has_tag_name("text")).map(|node| node.text().unwrap_or_default());
        let labels = scene
            .items
            .iter()
            .filter(|item| item.opacity > 0.0)
            .filter_map(|item| if let Shape::Text(text) = &item.shape { Some(&*text.text) } else { None });
        assert!(written.eq(labels));
    }
}

#[test]
fn names_stay_text_in_tikz() {
    let (scene, size) = hostile().still_picture();
    let text = tikz(&scene, size);
    assert!(text.contains(r"{<{}/script>{}<{}b>{}}") && text.contains(r"\pramchar{U+6F22}{漢}"), "{text}");
    assert!(text.contains(r"{\textbackslash{}x\{\$\_\%\#\&\textasciicircum{}\textasciitilde{}}"), "{text}");
}

#[test]
fn a_handout_has_each_stop_of_the_story_and_no_markup_of_the_users() {
    let (mut panels, mut told) = (hostile(), Vec::new());
    let handout: String = (0..).map_while(|nth| handout_part(&panels.player, nth)).map(|part| part.0).collect();
    story_of(&mut panels, |panels| told.push(escape(&panels.player.frame().narration)));
    assert!(
        told.iter().all(|narration| handout.contains(narration)) && handout.matches("<figure>").count() == told.len()
    );
    assert!(handout.contains("&lt;/script&gt;&lt;b&gt;") && !handout.contains("</script>"));
}
