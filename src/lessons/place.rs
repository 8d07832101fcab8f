//! Says where in a run a span is. Span titles are short and fixed, since links and traces hold them; these words are not.

use super::sampling::calls;
use crate::algorithms::chong_han_lam::team::CLOCK;
use crate::algorithms::sampling::{BASE, CALL};
use crate::job::Job;
use crate::machine::{SpanId, View};

/// Lines of `TITLE | words`, or of `OUTER/TITLE | words` for the spans directly inside one called OUTER.
const NAMES: &str = include_str!("span_names.txt");

/// From the outermost span to this one. Of nested calls only the innermost is told, since it names its caller.
pub fn of(job: &Job, span: SpanId) -> Vec<String> {
    let outline = &job.run.outline;
    let mut path = outline.path(span);
    if job.script.is_none() {
        let is_call = |span: SpanId| [CALL, BASE].contains(&outline.spans[span].title);
        let innermost = path.iter().copied().rfind(|&it| is_call(it));
        path.retain(
            |&it| if is_call(it) { Some(it) == innermost } else { outline.spans[it].title != CLOCK || it == span },
        );
    }
    path.into_iter().map(|span| name(job, span)).collect()
}

/// A user's program keeps its own titles, and so does a span that needs no other words.
pub fn name(job: &Job, id: SpanId) -> String {
    let spans = &job.run.outline.spans;
    let span = &spans[id];
    if job.script.is_some() {
        return span.to_string();
    }
    if [CALL, BASE].contains(&span.title) {
        return calls::describe(&View { step: usize::MAX, ..job.run.view(id) }).unwrap_or_else(|| span.to_string());
    }
    // The run itself goes by its algorithm.
    let outer = span.parent.filter(|&it| it != 0).map_or(job.algorithm.name, |it| spans[it].title);
    let words = words_for(&format!("{outer}/{}", span.title)).or_else(|| words_for(span.title)).unwrap_or(span.title);
    span.number.map_or(words.into(), |number| format!("{words} {number}"))
}

fn words_for(key: &str) -> Option<&'static str> {
    NAMES.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(" | "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::Params;
    use crate::job::Request;

    #[test]
    fn a_call_is_told_by_what_it_works_on_and_its_anchor_stays() {
        let request =
            Request { algorithm: "pettie-ramachandran".into(), params: Params::Classroom, ..Request::default() };
        let mut job = crate::lessons::find(&request.algorithm).unwrap().examples[0].job(&request).unwrap();
        while job.advance().is_some() {}
        let told = |anchor: &str| {
            let outline = &job.run.outline;
            let title = anchor.rsplit('/').next().unwrap();
            let mut alike = (1..outline.spans.len()).filter(|&it| title.starts_with(outline.spans[it].title));
            of(&job, alike.find(|&it| outline.anchor(it).as_deref() == Some(anchor)).unwrap()).join(" › ")
        };
        assert_eq!(told("Call/Phase 1/Keep k"), "Call 1, on the input › Phase 1 › Keep the k lightest edges");
        assert_eq!(told("Call/Phase 1/Call"), "Phase 1 › Call 2, on each vertex’s lightest edges");
        assert_eq!(
            told("Call/Phase 1/Call/Call/Borůvka-A 1/Choose"),
            "Phase 1 › Call 3, on a sample from Call 2 › Borůvka-A step 1 › Hook or die"
        );
        assert_eq!(told("Call/Phase 1/Call/Call~2"), "Phase 1 › Call 4, on the edges that passed Call 2’s filter");
    }
}
