//! Each idea of the pipeline, at the first node that shows it. Later stages that bring nothing new are passed over.

use std::ops::Range;

use super::memory::{Key, came_by, lines, message, node_entity, sides, tree, union};
use crate::algorithms::blocks::Sorting;
use crate::explanation::{Change, Explanation, Sentence, count, given, say};
use crate::graph::EntityId;
use crate::primitives::sort::cole::stage::{MESSAGE_KEYS_IN_GAP, Pipeline, UNION_KEYS_IN_GAP};
use crate::primitives::sort::cole::tree::{LEFT, Line, PARENT, stages};
use crate::scene::Mark;
use crate::scene::views::inset::{Entry, Inset};

/// A shorter union makes the cuts look needless.
const TELLING_LENGTH: usize = 4;

/// Of more lines, the choice is among the first, so that an explanation on a large graph is quick.
const MOST_CASES: usize = 96;

fn entries(now: &Change, keys: &[Key], is_marked: impl Fn(usize) -> bool) -> Vec<Entry> {
    let entry = |(nth, key): (usize, &Key)| Entry {
        entity: key.map(EntityId::edge),
        name: key.map_or("none".into(), |edge| now.names.edge(edge)),
        value: key.map_or("∞".into(), |edge| now.names.weight_of(edge)),
        mark: is_marked(nth).then_some(Mark::Picked),
    };
    keys.iter().enumerate().map(entry).collect()
}

fn plain(now: &Change, keys: &[Key]) -> Vec<Entry> {
    entries(now, keys, |_| false)
}

/// Of the lines that `fit`, the one whose `keys` are nearest to the focus, with the nearest of them.
fn choose(now: &Change, fits: impl Fn(&Line) -> bool, keys: impl Fn(Line) -> Vec<Key>) -> Option<(Line, usize)> {
    let cases = lines(tree(now)?).filter(fits).take(MOST_CASES);
    let cases = cases.flat_map(|line| keys(line).into_iter().flatten().map(move |edge| (line, edge)));
    now.choose(cases, |&(_, edge)| [EntityId::edge(edge)], |(line, _)| line.level)
}

fn tell(what: Sentence, why: impl Into<Sentence>, (line, edge): (Line, usize), inset: Inset) -> Explanation {
    let node = node_entity(line.tree, line.level, line.node);
    Explanation::new(what, why).about(EntityId::edge(edge)).lights([node]).inset(inset).routine(true)
}

pub fn intro(now: &Change) -> Explanation {
    let what = say!(
        "{edges} are to be sorted by weight, by merging up a tree. Each node will get the weights below it in order, and the root all of them.",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    let why = "merging level after level is slow, since even many [processors|processor] cannot merge two long lists in constant time. Cole’s idea: a merge is quick if a rough outline of the result is there already.";
    Explanation::new(what, why).shows(now.handles::<Sorting>().weight)
}

pub fn leaves(now: &Change) -> Option<Explanation> {
    let case @ (line, edge) = choose(now, |line| line.side == LEFT, |line| union(now, line))?;
    let what =
        say!("Each edge puts its weight, its key, at a leaf. {edge} takes the framed one.", edge = now.edge(edge));
    let why = "a node is full once it has every key below it, in order. A leaf is full from the start. The nodes above will fill a little in each stage, several levels at once.";
    let inset = Inset::new("The framed leaf".into()).group("", plain(now, &union(now, line)));
    Some(tell(what, why, case, inset).writes(now.handles::<Pipeline>().union.lead()))
}

pub fn send(now: &Change) -> Option<Explanation> {
    let sent = |line: Line| line.across().map_or(Vec::new(), |to| message(now, to));
    let explanation = |fits: &dyn Fn(&Line) -> bool, words: fn(Sentence, usize) -> (Sentence, &'static str)| {
        let case @ (line, edge) =
            choose(now, |line| fits(line) && line.across().is_some_and(|to| to.heard() > 0), sent)?;
        let own: Vec<Key> =
            union(now, line).into_iter().zip(came_by(now, line)).filter(|it| !it.1).map(|it| it.0).collect();
        let title = if line.side == PARENT {
            "The framed node’s keys from below"
        } else {
            "The framed node’s keys that are not from the child that gets them"
        };
        let inset = Inset::new(title.into()).group("", entries(now, &own, |nth| (nth + 1) % line.stride() == 0));
        let (what, why) = words(now.edge(edge).marked(Mark::Picked).into(), line.stride());
        Some(
            tell(what, why, case, inset)
                .writes(now.handles::<Pipeline>().message[0].lead())
                .gloss(Mark::Picked, "sent"),
        )
    };
    let is_up = |line: &Line| line.side == PARENT;
    let is_full = |line: &Line| line.tree.is_full(line.level);
    now.first_new([
        explanation(&|line| !is_up(line), |edge, _| (
            say!("Samples go down too. The framed node sends each child every 4th of the keys that did not come from that child. One of them gets {edge}.", edge),
            "in a larger tree, very many of one child’s keys can fall between two of the other’s. That would be one long stretch for one processor. The keys that come down serve as cuts too, which keeps every stretch short.",
        )),
        explanation(&|line| is_up(line) && !is_full(line), |edge, _| (
            say!("The framed node is not full yet, but it sends up every 4th of the keys that it has so far, such as {edge}.", edge),
            "no level waits for the one below to finish. This is the pipeline: the rough outline is on its way up while the level below is still sending.",
        )),
        explanation(&|line| is_up(line) && is_full(line) && line.stride() > 1, |edge, stride| (
            say!("The framed node is full, but it sends up only a sample: every {nth} key, such as {edge}.", nth = given(crate::prose::ordinal(stride)), edge),
            "its parent cannot merge whole lists in one stage. It first gets a rough outline, and each later sample is twice as fine as the last.",
        )),
        explanation(&|line| is_up(line) && line.level > 0 && line.stride() == 1, |edge, _| (
            say!("The framed node now sends up all its keys, {edge} among them, and retires.", edge),
            "its parent has every second one already, and so can merge the rest quickly. Each level is full three stages after the one below it.",
        )),
        explanation(&|line| is_up(line) && line.level == 0, |edge, _| (
            say!("Each leaf sends its key up to its parent, and retires. The framed one sends {edge}.", edge),
            "a full node hands its keys over in three stages, rough at first: every 4th, then every 2nd, then all. A leaf has only one key, so it had nothing to send in the first two.",
        )),
    ])
}

/// The stretches between the cuts of a line, in its union and in its new message.
fn stretches(now: &Change, line: Line) -> Vec<[Range<usize>; 2]> {
    let (union_end, message_end) = now.handles::<Pipeline>().gap_end;
    let cut = |gap: usize| [union_end, message_end].map(|end| now.get(end, line.start + gap).unwrap_or(0) - line.start);
    let cuts: Vec<[usize; 2]> =
        [[0, 0]].into_iter().chain((0..line.cover_len()).map(cut)).chain([[line.union_len(), line.heard()]]).collect();
    cuts.windows(2).map(|pair| [0, 1].map(|nth| pair[0][nth]..pair[1][nth])).collect()
}

fn is_informative(line: &Line) -> bool {
    line.side != PARENT && line.has_news() && line.union_len() >= TELLING_LENGTH.min(1 << (line.tree.height - 1)).max(2)
}

fn child(line: Line) -> &'static str {
    if line.side == LEFT { "left" } else { "right" }
}

pub fn cover(now: &Change) -> Option<Explanation> {
    let from_child = |line: Line| union(now, line).into_iter().zip(came_by(now, line)).filter(|it| it.1).map(|it| it.0);
    let case @ (line, edge) = choose(now, is_informative, |line| from_child(line).collect())?;
    let what = say!(
        "To merge quickly, the framed node must learn where each of its keys falls in its {child} child’s next sample. So it cuts its keys into stretches. Each ends at a key of the previous sample, such as {edge}.",
        child = child(line),
        edge = now.edge(edge).marked(Mark::Picked),
    );
    let why = "the child knows where those keys stand in its own list, so its next sample can be cut at them too. Each stretch then has to meet only one small piece of it.";
    let (keys, came) = (union(now, line), came_by(now, line));
    let group = |inset: Inset, [old, _]: [Range<usize>; 2]| {
        inset.group("a stretch", entries(now, &keys[old.clone()], |nth| came[old.start + nth]))
    };
    let inset = stretches(now, line).into_iter().fold(Inset::new("The framed node’s keys so far".into()), group);
    let ends = now.handles::<Pipeline>().gap_end.0;
    Some(tell(what, why, case, inset).writes(ends).gloss(Mark::Picked, "ends a stretch"))
}

pub fn rank(now: &Change) -> Option<Explanation> {
    let longest = |line: Line| stretches(now, line).into_iter().max_by_key(|[old, new]| old.len() * new.len());
    let new_keys = |line: Line| longest(line).map_or(Vec::new(), |[_, new]| message(now, line)[new].to_vec());
    let case @ (line, edge) = choose(now, is_informative, new_keys)?;
    let old = union(now, line)[longest(line)?[0].clone()].to_vec();
    let what = say!(
        "One [processor] takes one stretch, and the matching piece of the {child} child’s new sample, which has {edge}. It walks along both, and notes where each old key falls among the new ones.",
        child = child(line),
        edge = now.edge(edge),
    );
    let why = say!(
        "the cuts are an even sample, and lists only double in a stage. So a stretch never has over {old} keys, beside {new} new ones, however long the lists are. The walk takes constant time.",
        old = given(UNION_KEYS_IN_GAP),
        new = given(MESSAGE_KEYS_IN_GAP),
    );
    let inset = Inset::new("One stretch".into())
        .group("old keys", plain(now, &old))
        .group("in the new sample", plain(now, &new_keys(line)));
    Some(tell(what, why, case, inset).writes(now.handles::<Pipeline>().rank))
}

/// For a gap of the node's old union, the keys of each message that lie in it.
fn in_gap(now: &Change, line: Line, gap: usize) -> [Vec<Key>; 3] {
    let ranks = now.handles::<Pipeline>().rank;
    sides(line).map(|side| {
        let rank = |place: usize| now.get(ranks, side.start + place).unwrap_or(0) - side.start;
        let items = now.handles::<Pipeline>().message[0].item;
        let cells = gap.checked_sub(1).map_or(0, rank)..rank(gap);
        cells.map(|nth| usize::try_from(now.get(items, side.start + nth)?).ok()).collect()
    })
}

pub fn merge(now: &Change) -> Option<Explanation> {
    let is_last = |line: &Line| line.tree.stage == stages(line.tree.height);
    let is_merging = |line: &Line| line.side == LEFT && line.has_news() && !is_last(line);
    let explanation = now.first_new([merge_in_a_gap(now, is_merging), merge_whole(now, is_merging)])?;
    Some(explanation.writes(now.handles::<Pipeline>().union.lead()))
}

fn with_messages(now: &Change, inset: Inset, keys: [Vec<Key>; 3]) -> Inset {
    let captions = ["from the left", "from the right", "from the parent"];
    captions.into_iter().zip(keys).fold(inset, |inset, (caption, keys)| inset.group(caption, plain(now, &keys)))
}

/// While the unions are tiny.
fn merge_whole(now: &Change, is_merging: impl Fn(&Line) -> bool) -> Option<Explanation> {
    let case @ (line, edge) = choose(now, |line| is_merging(line) && !is_informative(line), |line| message(now, line))?;
    let (what, why) = match line.union_len() {
        0 => (
            say!(
                "The framed node merges the two keys that it has got, one of them {edge}. So does every node of its level.",
                edge = now.edge(edge)
            ),
            "that is one comparison. What a node has merged so far is its [union].",
        ),
        _ => (
            say!(
                "The framed node merges its children’s finer samples, which include {edge}. The result replaces its old [union].",
                edge = now.edge(edge)
            ),
            "the old union was only an outline of this one. With longer lists, that outline is what makes the merge quick: a later stage shows how.",
        ),
    };
    let inset =
        Inset::new("What the framed node has got".into()).group("old union", plain(now, &union(&now.before, line)));
    Some(tell(what, why, case, with_messages(now, inset, sides(line).map(|side| message(now, side)))))
}

fn merge_in_a_gap(now: &Change, is_merging: impl Fn(&Line) -> bool) -> Option<Explanation> {
    let merit = |keys: [Vec<Key>; 3]| keys.iter().map(|keys| 1 + keys.iter().flatten().count()).product::<usize>();
    let fullest = |line: Line| (0..=line.union_len()).max_by_key(|&gap| merit(in_gap(now, line, gap))).unwrap_or(0);
    let keys = |line: Line| in_gap(now, line, fullest(line));
    let case @ (line, edge) = choose(now, |line| is_merging(line) && is_informative(line), |line| keys(line).concat())?;
    let what = say!(
        "Now the framed node merges the new samples. Its old keys cut them into gaps, each with its own processors. One gap is shown below: {edge} is merged with the few other keys in it.",
        edge = now.edge(edge)
    );
    let why = say!(
        "a sample is only twice as fine as the last, so a gap gets at most {most} keys from each side. All gaps are merged at once, in constant time, however long the lists are.",
        most = given(MESSAGE_KEYS_IN_GAP)
    );
    let (gap, old) = (fullest(line), union(&now.before, line));
    let bound = |place: Option<usize>| plain(now, place.and_then(|place| old.get(place..=place)).unwrap_or_default());
    let inset = Inset::new("One gap, between old keys".into())
        .group("starts after", bound(gap.checked_sub(1)))
        .group("ends with", bound(Some(gap)));
    Some(tell(what, why, case, with_messages(now, inset, keys(line))))
}

pub fn outro(now: &Change) -> Explanation {
    let why = say!(
        "each level was full three stages after the one below it: {stages} stages in all. Each takes constant time, so the sort takes O(log n). But that constant is large, and the simpler sort of the other examples is faster at every real size.",
        stages = given(tree(now).map_or(0, |tree| stages(tree.height))),
    );
    Explanation::new("Done: the root has all the edges, in order of weight.", why)
        .writes(now.handles::<Sorting>().order)
}
