//! Stopping at lines of a user's program.

use super::{Detail, Player, Position};

impl Player {
    /// A line that takes no step stands for the next one of the text that does.
    pub fn set_breakpoints(&mut self, lines: Option<&str>) -> Result<(), String> {
        let number =
            |word: &str| word.parse().map_err(|_| format!("the breakpoint `{word}` is not the number of a line"));
        let lines: Vec<usize> = lines.unwrap_or_default().split_whitespace().map(number).collect::<Result<_, _>>()?;
        let script = self.recording.job.script.as_ref();
        self.breakpoints = lines.into_iter().filter_map(|line| script?.stepping_line(line)).collect();
        Ok(())
    }

    fn breakpoint_in(&self, step: usize) -> Option<usize> {
        let lines = self.recording.job.script.as_ref()?.lines_of(step);
        lines.iter().copied().find(|line| self.breakpoints.contains(line))
    }

    /// The breakpoint of the step that has just ended, if that step is on show.
    pub(super) fn breakpoint_here(&self) -> Option<usize> {
        let Position { done, cycles } = self.position();
        self.breakpoint_in(done.checked_sub(1)?).filter(|_| self.detail != Detail::Story && cycles == 0)
    }

    /// The steps done at the next stop.
    pub(super) fn next_break(&self) -> Option<usize> {
        let ahead = if self.breakpoints.is_empty() { 0..0 } else { self.position().done..self.steps() };
        ahead.into_iter().find(|&step| self.breakpoint_in(step).is_some()).map(|step| step + 1)
    }
}
