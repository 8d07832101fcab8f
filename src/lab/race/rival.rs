//! Who can race, and with which settings.

use crate::algorithms::Values;
use crate::job::{Job, Request};
use crate::lessons::{self, Lesson};
use crate::prose::quote;

const VARIANT: &str = "variant";

/// The request for `NAME` or `NAME/VARIANT` to run against this job, with its seed and parameters.
///
/// It takes over the settings that mean the same to both. It has its own model, and no flaw.
pub fn rival(job: &Job, name: &str) -> Result<Request, String> {
    let (algorithm, variant) = name.split_once('/').map_or((name, None), |(name, variant)| (name, Some(variant)));
    let other = lessons::find(algorithm)?;
    if let Some(lesson) = [Lesson::of(job), other].into_iter().find(|lesson| !lesson.is_about_forests()) {
        return Err(format!(
            "{} neither finds nor checks a spanning forest, so it cannot be compared",
            quote(lesson.title)
        ));
    }
    let is_shared = |assignment: &&String| {
        let key = assignment.split('=').next().unwrap_or_default();
        let [ours, theirs] = [job.algorithm, other.algorithm]
            .map(|it| it.settings.iter().find(|setting| setting.name == key).map(|setting| setting.about));
        key != VARIANT && ours.is_some() && ours == theirs
    };
    let shared = job.request.settings.iter().filter(is_shared).cloned();
    let settings = shared.chain(variant.map(|variant| format!("{VARIANT}={variant}"))).collect();
    Ok(Request { algorithm: algorithm.into(), settings, model: None, tree: None, ..job.request.clone() })
}

/// With its variant, unless that is the usual one.
pub fn title(job: &Job) -> String {
    let variant = job.algorithm.settings.iter().find(|setting| setting.name == VARIANT).and_then(|setting| {
        let Values::Choice { choices, .. } = setting.values else { return None };
        Some(job.settings.choice(setting)).filter(|&choice| choice != choices[0])
    });
    let flaw = if job.flaw.is_some() { " (flawed)" } else { "" };
    format!("{}{}{flaw}", Lesson::of(job).title, variant.map_or(String::new(), |variant| format!(", {variant}")))
}
