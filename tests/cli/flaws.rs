//! `--set flaw=NAME`

use super::{audit, pram_mst, scratch};

#[test]
fn each_flaws_example_clashes_or_is_wrong_and_says_that_it_is_flawed() {
    let listing = pram_mst("list --json", "").json();
    let mut count = 0;
    for entry in listing["algorithms"].as_array().unwrap() {
        for flaw in entry["flaws"].as_array().unwrap() {
            let run = format!("run {} --example {}", entry["name"].as_str().unwrap(), flaw.as_str().unwrap());
            let flawed = pram_mst(&format!("{run} --json --trace flawed.jsonl"), "");
            let (result, replay) = (flawed.json(), audit::replay(&scratch("flawed.jsonl")));
            match flawed.status {
                3 => assert!(replay.is_err_and(|fault| fault.ends_with("together")), "{run}"),
                status => assert!(status == 0 && result["wrong"] == true && replay.is_ok(), "{run}"),
            }
            let trace = std::fs::read_to_string(scratch("flawed.jsonl")).unwrap();
            let header: serde_json::Value = serde_json::from_str(trace.lines().next().unwrap()).unwrap();
            assert!(result["flaw"] == *flaw && header["flaw"] == *flaw, "{run}");
            count += 1;
        }
    }
    assert!(count >= 9);
}

#[test]
fn the_text_names_the_flaw_and_the_wrong_edges_and_none_is_the_default() {
    let flawed = pram_mst("run poon-ramachandran --example no-filter", "").out;
    assert!(flawed.contains("\nFlawed run: ") && flawed.contains("forest\n  C E 4\n\nMissing\n  A D 3\n"), "{flawed}");
    let sound = |more: &str| pram_mst(&format!("run sort --example eight-towns --json {more}"), "").json();
    assert_eq!(sound("--set flaw=none"), sound(""));
    let unknown = pram_mst("run boruvka --example eight-towns --set flaw=no-rest", "");
    assert!(unknown.status == 2 && unknown.err.contains("one of none, parents-parent"), "{}", unknown.err);
}
