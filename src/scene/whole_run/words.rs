//! The picture as text, for a screen reader.

use super::WholeRunPicture;
use super::counts::Counts;
use super::table::{CostRow, CostTable};
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::prose::grouped;
use crate::scene::{Emphasis, Words};

impl WholeRunPicture<'_> {
    pub(super) fn describe(&self, all: &mut Words, table: &CostTable) {
        let [time, work] = table.total;
        let pair = |[reads, writes]: [u64; 2]| format!("reads {}, writes {}", grouped(reads), grouped(writes));
        let Counts { time: counted, bands, processes, .. } = self.counts;
        let summary = &mut all.summary;
        summary.push(format!("The whole run has time {} and work {}.", grouped(time), grouped(work)));
        summary.extend(self.now.map(|now| format!("It is now time {}.", grouped(now))));
        summary.extend(self.has_fault.then(|| "A fault ends it.".into()));
        summary.extend(self.progress.map(|_| "The accesses are still being counted.".into()));
        let tell =
            |row: &CostRow| format!("{}: time {}, work {}.", row.name, grouped(row.cost[0]), grouped(row.cost[1]));
        let mut words: Vec<String> = table.shares.iter().map(tell).collect();
        table.around.iter().for_each(|row| all.add(Emphasis::Lit, format!("This step is in {}", tell(row))));
        words.push(format!("The accesses from time {} to {}:", grouped(counted.start), grouped(counted.end)));
        for (number, columns) in self.structure.processes.iter().zip(processes) {
            let is_busy = |column: &[u64; 2]| *column != [0; 2];
            let Some((first, last)) = columns.iter().position(is_busy).zip(columns.iter().rposition(is_busy)) else {
                continue;
            };
            let [from, to] = [first, last + 1].map(|column| grouped(self.counts.start_of(column)));
            let total = [0, 1].map(|kind| columns.iter().map(|column| column[kind]).sum());
            words.push(format!("{PROCESS} {number}, between time {from} and {to}: {}.", pair(total)));
        }
        let used = self.structure.bands.iter().zip(bands).filter(|(_, counts)| counts.total != [0; 2]);
        words.extend(used.map(|(band, counts)| {
            let visited = if counts.visits > 0 {
                format!(" The followed processor makes {}.", grouped(counts.visits))
            } else {
                String::new()
            };
            format!("Array {}: {}.{visited}", band.name, pair(counts.total))
        }));
        words.into_iter().for_each(|it| all.add(Emphasis::Plain, it));
    }
}
