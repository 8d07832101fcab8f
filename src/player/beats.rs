//! The beats of the stage's motion, for the page and for the exports.

use serde::Serialize;

use super::wording::{LegendEntry, legend_entries};
use super::{Detail, Panel, Panels};
use crate::scene::legend::Legend;

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct MotionPlan {
    /// At the usual speed.
    pub seconds: f64,
    /// None, unless the motion has a script.
    pub beats: Vec<PlannedBeat>,
}

/// A beat that has a caption, together with the silent ones that lead up to it.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PlannedBeat {
    pub caption: String,
    /// The fractions of the motion at which its picture stands still, and at which the next one starts to come.
    pub arrival: f64,
    pub end: f64,
    legend: Vec<LegendEntry>,
    #[serde(skip)]
    pub(super) marks: Legend,
}

impl MotionPlan {
    /// The beat that is under way at this fraction, unless they are all over.
    pub fn beat_at(&self, t: f64) -> Option<&PlannedBeat> {
        self.beats.iter().find(|beat| t < beat.end)
    }
}

impl Panels {
    pub fn is_scripted(&self) -> bool {
        self.player.detail == Detail::Story && self.player.script().is_some()
    }

    /// Of the motion that Next or a replay has started in the story.
    pub fn motion_plan(&mut self) -> Option<MotionPlan> {
        self.has_pressed_next.then_some(())?;
        self.motion(Panel::Stage)?;
        let (player, motion) = (&self.player, self.stage_motion()?);
        let timed: Vec<_> = motion.beats().collect();
        let mut beats = Vec::new();
        for (nth, &(beat, [_, arrival])) in timed.iter().enumerate().filter(|(_, it)| !it.0.caption.is_empty()) {
            let own = |usual: (_, _)| beat.glosses.iter().copied().find(|gloss| gloss.0 == usual.0).unwrap_or(usual);
            let marks: Legend = player.legend(&player.snapshot, &beat.scene).into_iter().map(own).collect();
            let end = timed.get(nth + 1).map_or(1.0, |(_, [start, _])| *start);
            beats.push(PlannedBeat {
                caption: beat.caption.clone(),
                arrival,
                end,
                legend: legend_entries(&marks),
                marks,
            });
        }
        Some(MotionPlan { seconds: motion.seconds(), beats })
    }
}
