//! `run`, `exec` and `generate`.

use serde_json::json;

use crate::{audit, pram_mst, scratch};

#[test]
fn run_prints_the_result_json() {
    let outcome = pram_mst("run boruvka - --json", "a b 0.1\nb b -7\nb c 0.2\na c 0.2\nx y -1\nx y -1\nz\n");
    let result = outcome.json();
    let expected = json!({
        "algorithm": "boruvka", "model": "erew", "params": "paper", "n": 6, "m": 6, "components": 3,
        "forest": [0, 2, 4], "weight": -0.7, "conflicts": 0, "stages": [[0, 2, 4]], "events": {"two-cycle": 2},
    });
    expected.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&result[key], value, "{key}"));
    assert_eq!(outcome.status, 0);
    assert!(outcome.err.contains("Read an edge list: 6 vertices, 6 edges and 3 components, with 1 loop"));
    assert_eq!(pram_mst("run boruvka - --json", "").json()["forest"], json!([]));
    assert_eq!(pram_mst("run boruvka --example three-rounds --json", "").json()["stages"].as_array().unwrap().len(), 3);
}

#[test]
fn run_prints_the_forest_for_a_person() {
    let out = pram_mst("run boruvka -", "Oslo Bergen 4.50\nOslo Bodø 12\nBergen Bodø 14").out;
    assert!(out.contains("Forest of 2 edges, weight 16.5\n  Oslo Bergen 4.50\n  Oslo Bodø 12\n\nsteps "), "{out}");
}

#[test]
fn building_blocks_report_their_output() {
    let output = |arguments: &str| {
        pram_mst(&format!("run {arguments} - --json"), "a b 3\nb c 1\nc d 2").json()["output"].clone()
    };
    assert_eq!(output("prefix-sums"), json!({"value": [1, 3, 5, 6]}));
    assert_eq!(output("prefix-sums --set variant=segmented --set segment=2"), json!({"value": [1, 3, 2, 3]}));
    assert_eq!(output("list-ranking"), json!({"rank": [3, 2, 1, 0]}));
    assert_eq!(output("sort"), json!({"order": [1, 2, 0]}));
    assert_eq!(output("pointer-jumping"), json!({"parent": [0, 0, 0, 0]}));
    let tour = json!({"parent": [null, 0, 1, 2], "size": [4, 3, 2, 1], "depth": [0, 1, 2, 3], "root": [0, 0, 0, 0]});
    assert_eq!(output("euler-tour"), tour);
}

#[test]
fn verify_exits_with_0_1_or_2() {
    std::fs::write(scratch("square.txt"), "a b 1\nb c 2\nc d 5\nd a 2\na c 2").unwrap();
    let verify = |tree| pram_mst("verify square.txt --tree - --json", tree);
    let (right, wrong) = (verify("a b\na c\nd a"), verify("a b\nb c\nc d 5"));
    assert_eq!((right.status, &right.json()["minimum"], &right.json()["forest"]), (0, &json!(true), &json!([0, 3, 4])));
    assert_eq!((wrong.status, &wrong.json()["violations"]), (1, &json!([{"edge": 3, "heaviest": 2}])));
    for (tree, cause) in
        [("a b\nb c\nc a", "the cycle a–b–c–a"), ("b d", "line 1: b–d is not"), ("a b\nc d", "b and c apart")]
    {
        let outcome = verify(tree);
        assert!(outcome.status == 2 && outcome.out.is_empty() && outcome.err.contains(cause), "{}", outcome.err);
    }
    assert!(pram_mst("verify --example wrong-tree", "").out.contains("D–G (8) is lighter than B–E (12) on its path"));
    assert_eq!(pram_mst("verify square.txt", "").status, 2);
}

#[test]
fn a_conflict_exits_with_3_and_its_trace_shows_it() {
    let outcome = pram_mst("run pointer-jumping --example deep-tree --model erew --json --trace conflict.jsonl", "");
    let result = outcome.json();
    assert_eq!((outcome.status, &result["conflicts"], &result["fault"]["processors"]), (3, &json!(2), &json!([4, 9])));
    assert!(outcome.err.contains("E and J both read parent[D]"));
    assert!(audit::replay(&scratch("conflict.jsonl")).unwrap_err().contains("read together"));
}

#[test]
fn a_doubt_is_a_warning_and_an_option_settles_it() {
    let doubted = pram_mst("run boruvka - --json", "4 A B\n2 A C");
    let warning = doubted.json()["warnings"][0].as_str().unwrap().to_owned();
    assert!(warning.starts_with("line 1: ") && warning.ends_with("choose the ends with --ends"), "{warning}");
    assert!(doubted.err.lines().any(|line| line == format!("warning: standard input: {warning}")), "{}", doubted.err);
    for (options, text, weight) in [
        ("--ends 2,3", "4 A B\n2 A C", 6),
        ("--read-as matrix", "0 4 2\n3 0 5\n1 6 0", 4),
        ("--header yes", "0,1,2\n0,1,4\n1,2,5", 9),
        ("", "A-B 4\nA-C 2", 6),
    ] {
        let settled = pram_mst(&format!("run boruvka - --json {options}"), text);
        assert_eq!((settled.json()["weight"].as_f64(), &settled.json()["warnings"]), (Some(weight.into()), &json!([])));
        assert!(!settled.err.contains("warning:"));
    }
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    std::fs::write(scratch("own.txt"), "a b 1").unwrap();
    for (arguments, cause) in [
        ("run boruvka -", "standard input: line 2: the weight `x` is not a number"),
        ("run boruvka missing.txt", "cannot read missing.txt"),
        ("run kruskal -", "there is no algorithm `kruskal`; choose from boruvka"),
        ("run boruvka --example none", "boruvka has no example `none`; choose from eight-towns"),
        ("run boruvka - --model ram", "there is no model `ram`"),
        ("run boruvka own.txt --set B=2", "there is no setting `B`"),
        ("run boruvka own.txt --trace no/such/folder.jsonl", "cannot write no/such/folder.jsonl"),
        ("run boruvka own.txt --trace ./own.txt", "would overwrite the graph"),
        ("run boruvka own.txt --max-memory 0", "limit of 0 MB of machine memory; raise it with --max-memory"),
        ("run boruvka own.txt --weight km", "there is no weight `km`"),
        ("run boruvka", "give a FILE with the graph, or --example NAME"),
    ] {
        let outcome = pram_mst(arguments, "a b 1\nb c x");
        assert!(
            outcome.status == 2 && outcome.out.is_empty() && outcome.err.contains(cause),
            "{arguments}: {}",
            outcome.err
        );
    }
}

#[test]
fn every_examples_trace_replays_legally_at_the_reported_cost() {
    for algorithm in pram_mst("list --json", "").json()["algorithms"].as_array().unwrap() {
        let name = algorithm["name"].as_str().unwrap();
        for example in algorithm["examples"].as_array().unwrap().iter().map(|name| name.as_str().unwrap()) {
            let arguments = format!("run {name} --example {example} --set flaw=none --json --trace example.jsonl");
            let result = pram_mst(&arguments, "").json();
            let counted =
                audit::replay(&scratch("example.jsonl")).unwrap_or_else(|fault| panic!("{name}/{example}: {fault}"));
            let reported = ["steps", "time", "work", "processors"].map(|key| result[key].as_u64().unwrap());
            assert_eq!(counted, reported, "{name}/{example}");
        }
    }
}

#[test]
fn traces_with_coles_sort_replay_legally_at_the_reported_cost() {
    for algorithm in ["johnson-metaxas", "chong-han-lam"] {
        let arguments = format!("run {algorithm} - --set sort=cole --json --trace cole.jsonl");
        let result = pram_mst(&arguments, "a b 1\nb c 5\nc d 2\nd e 3\ne a 4\na c 6").json();
        let reported = ["steps", "time", "work", "processors"].map(|key| result[key].as_u64().unwrap());
        assert_eq!(audit::replay(&scratch("cole.jsonl")), Ok(reported), "{algorithm}");
    }
}

#[test]
fn a_generated_graph_reads_back_whole_and_follows_its_seed() {
    for family in ["random", "geometric", "grid", "complete", "path", "star", "tree", "halving", "cycle", "regular"] {
        for n in [2, 3, 4, 27, 60] {
            let graph = pram_mst(&format!("generate {family} {n} --seed 3"), "").out;
            let result = pram_mst("run boruvka - --json", &graph).json();
            let edges = graph.lines().filter(|line| line.contains(' ') && !line.starts_with('#')).count();
            assert_eq!([&result["n"], &result["m"]], [&json!(n), &json!(edges)]);
            assert_eq!(result["warnings"], json!([]), "{family} {n}");
        }
    }
    let [a, b, c] = [3, 3, 4].map(|seed| pram_mst(&format!("generate random 20 --seed {seed}"), "").out);
    assert!(a == b && a != c && pram_mst("generate complete 9999", "").err.contains("the limit is"));
}

#[test]
fn a_graph_that_lacks_what_is_needed_is_bad_input_with_its_witness() {
    let bow_tie = "a b\nb c\nc a\nc d\nd e\ne c\n";
    for (algorithm, more, cause) in [
        ("ear-decomposition", "e f", "e–f is a bridge"),
        ("strong-orientation", "x y\ny x", "a and x are apart"),
        ("st-numbering", "", "c is a cut vertex"),
        ("euler-circuit", "a e", "a has an odd degree"),
    ] {
        let outcome = pram_mst(&format!("run {algorithm} - --json"), &format!("{bow_tie}{more}"));
        assert!(outcome.status == 2 && outcome.out.is_empty() && outcome.err.contains(cause), "{}", outcome.err);
    }
    let output = &pram_mst("run biconnectivity - --json", bow_tie).json()["output"];
    assert_eq!([&output["block"], &output["cut vertex"]], [&json!([0, 0, 0, 3, 3, 3]), &json!([0, 0, 1, 0, 0])]);
}

#[test]
fn every_example_program_leaves_a_trace_that_adds_up() {
    for program in pram_mst("list --json", "").json()["programs"].as_array().unwrap() {
        let name = program["name"].as_str().unwrap();
        let result = pram_mst(&format!("exec --example {name} --json --trace {name}.program.jsonl"), "").json();
        let counted = ["steps", "time", "work", "processors"].map(|field| result[field].as_u64().unwrap());
        assert_eq!(audit::replay(&scratch(&format!("{name}.program.jsonl"))), Ok(counted), "{name}");
        assert_eq!(result["model"], program["model"]);
    }
}

#[test]
fn exec_takes_a_graph_and_tells_a_conflict_from_an_error() {
    assert_eq!(pram_mst("exec --example boruvka - --json", "a b 3\nb c 1\na c 2").json()["forest"], json!([1, 2]));
    let conflict = "input A[n]\nfor i in 0..n pardo\n  A[i] = A[0]";
    for (options, text, status, cause) in [
        ("", conflict, 3, "line 3: Processors 0, 1"),
        ("--model crew", conflict, 0, ""),
        ("", "x = 1\ny = x / 0", 2, "error: line 2: this divides by zero"),
        ("", "x = = 1", 2, "error: line 1: there is `=`"),
    ] {
        let outcome = pram_mst(&format!("exec - {options}"), text);
        assert!(outcome.status == status && outcome.err.contains(cause), "{}", outcome.err);
    }
}
