//! Samples in words, and as a table.

use super::{Sample, Series, series};
use crate::algorithms::claim::Bound;
use crate::prose::grouped;

pub fn csv(samples: &[Sample]) -> String {
    let mut text =
        String::from("algorithm,family,seed,n,m,steps,time,work,processors,sorting_time,sorting_work,sort\n");
    // The names come from the catalogue, and none needs quotes.
    for sample @ Sample { algorithm, family, seed, n, m, steps, time, work, processors, .. } in samples {
        let (sorting_time, sorting_work) = sample.sorting();
        let sort = sample.sort.as_deref().unwrap_or_default();
        text += &format!(
            "{algorithm},{family},{seed},{n},{m},{steps},{time},{work},{processors},{sorting_time},{sorting_work},{sort}\n"
        );
    }
    text
}

/// What the plots show: who wins, and how each algorithm grows against its claim.
pub fn findings(samples: &[Sample]) -> Vec<String> {
    let all = series(samples);
    let winners = [winner(&all, "time", |it| it.time), winner(&all, "work", |it| it.work)];
    winners.into_iter().flatten().chain(all.iter().filter_map(growth)).collect()
}

/// Compares only at the sizes that every algorithm has reached.
fn winner(all: &[Series], what: &str, of: fn(&Sample) -> u64) -> Option<String> {
    let ranking = |n: usize| {
        let cost = |series: &Series| series.samples.iter().find(|it| it.n == n).map(|it| of(it));
        let costs: Vec<u64> = all.iter().map(cost).collect::<Option<_>>()?;
        let best = (0..all.len()).min_by_key(|&nth| costs[nth])?;
        let second = (0..all.len()).filter(|&nth| nth != best).min_by_key(|&nth| costs[nth])?;
        Some((n, best, second, costs[second] as f64 / costs[best].max(1) as f64))
    };
    let rankings: Vec<_> = all.first()?.samples.iter().filter_map(|it| ranking(it.n)).collect();
    let &(n, best, second, ratio) = rankings.last()?;
    let n = grouped(n as u64);
    let [first, next] = [best, second].map(|nth| &all[nth].title);
    Some(match rankings.iter().all(|ranking| ranking.1 == best) {
        true => format!(
            "{first} takes the least {what} at every size measured. At n = {n}, {next} is next, with {ratio:.1}× as much."
        ),
        false => format!(
            "{first} takes the least {what} at n = {n}, but not at every size. {next} is next, with {ratio:.1}× as much."
        ),
    })
}

fn growth(Series { title, claim, samples }: &Series) -> Option<String> {
    let ([first, .., last], Some(claim)) = (&samples[..], claim) else { return None };
    let against = |of: fn(&Sample) -> u64, bound: Bound| {
        let claimed = bound.at(last.n, last.m) / bound.at(first.n, first.m);
        format!("{:.1}× where {} grows {claimed:.1}×", of(last) as f64 / of(first).max(1) as f64, bound.text)
    };
    let sorting = match last.sorting().0 {
        0 => String::new(),
        time => format!(" Sorting is {:.0}% of the last run's time.", 100.0 * time as f64 / last.time as f64),
    };
    Some(format!(
        "{title}, from n = {} to {}: time grows {}, and work {}.{sorting}",
        grouped(first.n as u64),
        grouped(last.n as u64),
        against(|it| it.time, claim.time),
        against(|it| it.work, claim.work),
    ))
}
