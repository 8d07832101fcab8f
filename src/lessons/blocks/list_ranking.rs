//! Ranking a list through the vertices.

use super::list_order::in_list_order;
use super::splicing;
use crate::algorithms;
use crate::algorithms::blocks::Ranking;
use crate::algorithms::blocks::definition::is_splicing;
use crate::explanation::scripts::jumping::{self, Arrows};
use crate::explanation::{Change, Explanation, Storyboard, count, say};
use crate::graph::EntityId;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::machine::log2_ceil;
use crate::primitives::pointer_jumping::{JUMP, Jumping, START};
use crate::prose::agree;
use crate::scene::views::ViewContext;
use crate::scene::views::chain::{ChainPicture, Element};
use crate::scene::{Mark, Rect, Scene};

const SHUFFLED_LIST: Example = Example {
    name: "shuffled-list",
    title: "A shuffled list",
    about: "Four jumps rank 14 elements, each with a processor of its own.",
    pictured_at: "List ranking/Jump 2",
    vertices: "A, B, C, D, E, F, G, H, I, J, K, L, M, N",
    edges: "H C 1, C K 1, K A 1, A M 1, M F 1, F J 1, J B 1, B N 1, N E 1, E L 1, L D 1, D I 1, I G 1",
    settings: &[],
};

pub const LIST_RANKING: Lesson = Lesson {
    algorithm: &algorithms::blocks::LIST_RANKING,
    title: "List ranking",
    about: "Each element of a linked list learns its distance from the end, in O(log n) time.",
    idea: "Each element of a linked list learns how far it is from the end.",
    chapter: Chapter::Blocks,
    pictured_at: "List ranking/Jump 2",
    is_building_block: true,
    examples: &[
        SHUFFLED_LIST,
        Example {
            name: "anderson-miller",
            title: "The same, in linear work",
            about: "Four processors take elements out, rank the rest, and put them back.",
            pictured_at: "Anderson–Miller/Splice 2",
            settings: &["variant=anderson-miller"],
            ..SHUFFLED_LIST
        },
    ],
    code: &[
        CodeLine::narrated(
            "point at the successor; count 1 link",
            START,
            0,
            tell_start,
            "From here on, an element's rank is the number of links that its pointer spans. When the pointer has run \
             off the end of the list, that is the distance to the end.",
        )
        .shown_if(|settings| !is_splicing(settings)),
        CodeLine::heading("repeat ⌈log n⌉ = {jumps} times", JUMP)
            .folding(4, 0, tell_jumps)
            .shown_if(|settings| !is_splicing(settings)),
        CodeLine::narrated(
            "  add the count ahead; point past it",
            JUMP,
            0,
            tell_jump,
            "Every pointer doubles its length, so log n steps reach the end. All pointers are equally long, so no two \
             end at one element, and the reads are exclusive. The price is work: n processors in each of log n \
             steps, where one processor would need only n.",
        )
        .scripted(jump)
        .shown_if(|settings| !is_splicing(settings)),
        splicing::LINES[0],
        splicing::LINES[1],
        splicing::LINES[2],
        splicing::LINES[3],
        splicing::LINES[4],
    ],
    views: &[StageView::new("List", draw)],
    numbers: |context, _| vec![("jumps", log2_ceil(context.names.graph.n()).to_string())],
    glosses: &[
        (Mark::Pointer, "a link of the list"),
        (Mark::NewPointer, "where it points now"),
        (Mark::Former, "where it pointed before"),
        (Mark::Finished, "knows its rank"),
        (Mark::Group, "one processor’s queue"),
        (Mark::Active, "front of its queue"),
        (Mark::Root, "stays to remove its neighbours"),
    ],
    intro,
    outro,
    ..Lesson::PLAIN
};

fn intro(now: &Change) -> Explanation {
    let what = say!(
        "These {elements} form a linked list, and each knows only its successor. Each wants its [rank]: how many links it is from the end.",
        elements = count("input vertices", now.names.graph.n(), "element"),
    );
    let why = "memory holds them in another order, so one [processor] would have to walk the whole list. Many processors can do it in about log n steps.";
    Explanation::new(what, why).shows(now.handles::<Ranking>().next)
}

fn tell_start(now: &Change) -> Option<Explanation> {
    let Ranking { next, rank } = now.handles();
    let order = in_list_order(now);
    let v =
        *order.first().filter(|_| now.picked.is_none()).or(now.choose(&order, |&&v| [EntityId::vertex(v)], |_| ()))?;
    let what = match now.get(next, v)? {
        Some(successor) => say!(
            "{v} points at its successor {successor}, and counts that {one} link, as the number under it shows. So do all the others but the last.",
            v = now.vertex(v),
            successor = now.vertex(successor),
            one = now.value(rank, v),
        ),
        None => say!(
            "{v} has no successor, so it counts {zero} links. Each of the others points at its successor, and counts one.",
            v = now.vertex(v),
            zero = now.value(rank, v)
        ),
    };
    let why = "an element’s number is always how many links its pointer spans. Once the pointer has run off the end, the number is the rank.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(rank))
}

fn tell_jump(now: &Change) -> Option<Explanation> {
    let Ranking { rank, .. } = now.handles();
    let Jumping { ahead, .. } = now.handles();
    let (v, other) = now.choose(now.before.entries(ahead), |&(v, _)| [EntityId::vertex(v)], |_| ())?;
    let onward = match now.get(ahead, v)? {
        Some(further) => say!(
            "It now points where {other} pointed, at {further}.",
            other = now.vertex(other),
            further = now.vertex(further)
        ),
        None => say!(
            "{other}’s number ran to the end already, so {v} knows its rank, and needs no pointer.",
            other = now.vertex(other),
            v = now.vertex(v)
        ),
    };
    let what = say!(
        "{v} adds {other}’s {theirs} to its own {own}, and gets {sum}. {onward}",
        v = now.vertex(v),
        other = now.vertex(other),
        theirs = now.old_value(rank, other),
        own = now.old_value(rank, v),
        sum = now.value(rank, v),
        onward,
    );
    let why = match now.get(ahead, v)? {
        Some(_) => {
            "all jump at once, so each pointer doubles its length or runs off the end and is dropped. Each element is read by only one other, as [EREW] demands."
        }
        None => {
            "its own number covers the way to that element, and that element’s covers the rest. Doubling gets everyone there in log n jumps."
        }
    };
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(rank))
}

fn jump(board: &mut Storyboard) -> Option<()> {
    let jumps: Vec<_> = board.old.entries(board.new.handles::<Jumping>().ahead).collect();
    jumping::jump(board, Arrows { old: "ahead", new: "ahead" }, &jumps)
}

fn tell_jumps(now: &Change) -> Explanation {
    let jumps = count("repeats", now.story.repeats, "more jump");
    let what = say!("{jumps} {go} the same way.", jumps, go = agree(now.story.repeats, "goes", "go"));
    Explanation::new(what, "each jump doubles every pointer’s length, so log n of them reach the end.")
        .writes(now.handles::<Ranking>().rank)
}

fn outro(now: &Change) -> Explanation {
    let why = "every number now counts the links from its element to the end of the list.";
    Explanation::new("Done: every element knows its rank.", why).writes(now.handles::<Ranking>().rank)
}

fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let picture = ChainPicture {
        elements: context.find().map_or_else(|| jumping(context), |it| splicing::elements(context, it)),
    };
    picture.draw(scene, context.names, context.lighting, area);
}

fn jumping(context: &ViewContext) -> Vec<Element> {
    let Ranking { next, rank } = context.handles();
    let has_begun = context.is_after_step || context.step > 0;
    let ahead = context.find::<Jumping>().filter(|_| has_begun).map(|jumping| jumping.ahead);
    let element = |v: usize| {
        let pointer = ahead.and_then(|it| context.get(it, v));
        let was = ahead.and_then(|it| context.before().get(it, v));
        let former = was.flatten().filter(|_| was != pointer && context.lighting.is_focus(EntityId::vertex(v)));
        let pointers = [
            (context.get(next, v).flatten(), Mark::Pointer, "link"),
            (former, Mark::Former, "former"),
            (pointer.flatten(), Mark::NewPointer, "ahead"),
        ];
        Element {
            vertex: v,
            value: context.get(rank, v).filter(|_| has_begun).map_or("?".into(), |rank| rank.to_string()),
            ring: (pointer == Some(None)).then_some(Mark::Finished),
            pointers: pointers.into_iter().filter_map(|(to, mark, role)| Some((to?, mark, role))).collect(),
            ..Element::default()
        }
    };
    in_list_order(context).into_iter().map(element).collect()
}
