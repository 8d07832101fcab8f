//! Where one forecast falls below another for good.

use super::forecast::Forecaster;
use crate::prose::grouped;

/// The curves run from log n = 4 to 2 to the power of this, which is past every crossover.
pub const OCTAVES: u32 = 17;

pub struct Curve {
    pub title: String,
    pub forecaster: Forecaster,
    /// log n and time, two to an octave.
    pub points: Vec<(u64, u128)>,
}

impl Curve {
    pub fn new(title: String, forecaster: Forecaster) -> Self {
        let grid = (2..OCTAVES).flat_map(|octave| [2 << (octave - 1), 3 << (octave - 1)]).chain([1 << OCTAVES]);
        Self { title, points: grid.map(|log_n| (log_n, forecaster.at(log_n).time)).collect(), forecaster }
    }

    /// In one sentence, with this curve as the one to narrated line.
    pub fn verdict(&self, challenger: &Self, crossover: Option<u64>) -> String {
        let challenger = &challenger.title;
        let champion = &self.title;
        let least = self.points[0].0;
        match crossover {
            None => format!("{challenger} does not pass {champion}, up to log n = {}.", grouped(1_u64 << OCTAVES)),
            Some(log_n) if log_n == least => format!("{challenger} is ahead of {champion} from log n = {least} on."),
            Some(log_n) => format!(
                "{challenger} passes {champion} at about log n = {}, where n has some {} digits.",
                rounded(log_n as f64),
                rounded(log_n as f64 * std::f64::consts::LOG10_2),
            ),
        }
    }
}

/// A log n at which the challenger has just become the faster, and beyond which it is so at every point of the curves.
pub fn crossover(champion: &Curve, challenger: &Curve) -> Option<u64> {
    let pairs = || champion.points.iter().zip(&challenger.points);
    let Some(last_behind) = pairs().rposition(|(champion, challenger)| champion.1 <= challenger.1) else {
        return Some(champion.points[0].0);
    };
    let mut behind = champion.points[last_behind].0;
    let mut ahead = champion.points.get(last_behind + 1)?.0;
    while behind + 1 < ahead {
        let middle = behind.midpoint(ahead);
        let is_ahead = challenger.forecaster.at(middle).time < champion.forecaster.at(middle).time;
        *(if is_ahead { &mut ahead } else { &mut behind }) = middle;
    }
    Some(ahead)
}

/// To two digits, since whole numbers of phases make a curve jagged.
pub fn rounded(number: f64) -> String {
    let unit = 10_f64.powf((number.log10().floor() - 1.0).max(0.0));
    grouped(((number / unit).round() * unit) as u64)
}
