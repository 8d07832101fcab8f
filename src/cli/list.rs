//! `pram-mst list`

use std::process::ExitCode;

use super::{print, print_json};
use crate::lessons::{find, listing};

pub fn list(json: bool) -> Result<ExitCode, String> {
    let listing = listing();
    if json {
        return print_json(&listing).map(|()| ExitCode::SUCCESS);
    }
    let mut lines = Vec::new();
    for (heading, blocks) in [("Algorithms", false), ("\nBuilding blocks", true)] {
        lines.push(heading.to_owned());
        for entry in listing.algorithms.iter().filter(|entry| entry.building_block == blocks) {
            lines.push(format!("  {} ({})\n      {}", entry.name, entry.model, entry.about));
            lines.push(format!("      examples: {}", entry.examples.join(", ")));
            lines.extend(
                entry
                    .settings
                    .iter()
                    .map(|it| format!("      --set {}=…  {} It is {}.", it.name, it.about, it.range())),
            );
            let flaws = find(entry.name)?.algorithm.flaws.iter();
            lines.extend(
                flaws.map(|it| format!("      --set flaw={}  Switches a safeguard off: {}.", it.name, it.instead)),
            );
        }
    }
    lines.push("\nPrograms, for `exec --example`".into());
    lines.extend(listing.programs.iter().map(|it| format!("  {} ({})\n      {}", it.name, it.model, it.title)));
    print(&lines.join("\n")).map(|()| ExitCode::SUCCESS)
}
