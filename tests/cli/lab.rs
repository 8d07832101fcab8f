//! `measure` and `forecast`.

use serde_json::json;

use crate::pram_mst;

#[test]
fn measure_gives_a_point_for_each_algorithm_and_size() {
    let points =
        &pram_mst("measure boruvka chong-han-lam/linear --family path --sizes 4,9 --json", "").json()["points"];
    let brief = |nth: usize| json!([points[nth]["algorithm"], points[nth]["n"], points[nth]["m"]]);
    assert_eq!([brief(0), brief(3)], [json!(["boruvka", 4, 3]), json!(["chong-han-lam/linear", 9, 8])]);
    for (arguments, cause) in
        [("boruvka --sizes 0", "too small"), ("boruvka/fast", "no setting `variant`"), ("kruskal", "no algorithm")]
    {
        let outcome = pram_mst(&format!("measure {arguments}"), "");
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{}", outcome.err);
    }
}

#[test]
fn forecast_prints_a_measured_runs_steps_and_reaches_a_million_doublings() {
    let algorithms = "boruvka sort johnson-metaxas chong-han-lam/linear --set sort=cole --json";
    let points =
        |command: &str| pram_mst(&format!("{command} {algorithms}"), "").json()["points"].as_array().unwrap().clone();
    let (forecasts, runs) = (points("forecast --log-n 4,5"), points("measure --sizes 16,32"));
    assert_eq!(forecasts.len(), 8);
    for (forecast, run) in forecasts.iter().zip(&runs) {
        assert_eq!((&forecast["algorithm"], &forecast["steps"]), (&run["algorithm"], &run["steps"]));
        assert_eq!(run["n"], 1 << forecast["log_n"].as_u64().unwrap());
        assert!(forecast["time"].as_u64() >= run["time"].as_u64());
    }
    let far = pram_mst("forecast boruvka chong-han-lam --set sort=cole --log-n 1000000", "").out;
    assert!(far.contains("3,000,023,000,012") && far.contains("chong-han-lam passes boruvka"), "{far}");
    for (arguments, complaint) in [
        ("verify --log-n 4", "verify has no forecast"),
        ("boruvka --log-n 0", "from 1 to 1,000,000, not 0"),
        ("boruvka --log-n 1000001", "not 1000001"),
        ("boruvka --log-n 4 --set sort=quick", "not `quick`"),
    ] {
        let outcome = pram_mst(&format!("forecast {arguments}"), "");
        assert!(outcome.status == 2 && outcome.err.contains(complaint), "{}", outcome.err);
    }
}

#[test]
fn the_csv_says_which_sort_each_run_used() {
    assert_eq!(pram_mst("measure sort --sizes 8 --set sort=cole -o sorted.csv", "").status, 0);
    let csv = std::fs::read_to_string(crate::scratch("sorted.csv")).unwrap();
    assert_eq!(Vec::from_iter(csv.lines().map(|line| line.rsplit(',').next().unwrap())), ["sort", "cole"]);
}

#[test]
fn a_density_that_a_size_has_no_room_for_gets_a_warning() {
    let outcome = pram_mst("measure boruvka --sizes 9,32 --density 8 --json", "");
    let edges = [0, 1].map(|nth| outcome.json()["points"][nth]["m"].as_u64());
    assert_eq!(edges, [Some(36), Some(256)]);
    assert_eq!(outcome.err.trim(), "warning: 9 vertices have room for only 4 edges each, so that graph is complete");
}
