//! The stage as text.

use crate::graph::Point;
use crate::player::Player;
use crate::scene::{Camera, Scene, Words};

impl Player {
    /// The picture and its legend.
    pub fn stage_words(&self) -> Words {
        let draw = |scene| self.stage(&self.snapshot, Point::new(1600.0, 900.0), Some(Camera::default()), scene);
        // The pictures describe their marks in the legend's words.
        let glosses = self.legend(&self.snapshot, &draw(Scene::default()));
        let meanings: Vec<&str> = glosses.iter().map(|entry| entry.1).collect();
        let job = &self.recording.job;
        let mut words = Words::default();
        words.summary.extend(job.flaw.map(|flaw| flaw.warning()));
        let mut words = draw(Scene { words: Some(words), glosses, ..Scene::default() }).words.unwrap_or_default();
        let focus = self.snapshot.explanation.as_ref().and_then(|explanation| explanation.focus);
        words.summary.extend(focus.map(|focus| format!("The example is the {}.", job.names.entity(focus))));
        if !meanings.is_empty() {
            words.add(Default::default(), format!("Legend: {}.", meanings.join("; ")));
        }
        words
    }

    #[cfg(test)]
    pub fn stage_in_words(&self) -> Vec<String> {
        let words = self.stage_words();
        [words.summary.clone(), words.into_parts(0).concat()].concat()
    }
}
