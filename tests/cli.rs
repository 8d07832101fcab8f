//! The commands, as a script would call them.

mod audit;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON, but: {}{}", self.out, self.err))
    }
}

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pram-mst"));
    command.args(arguments.split_whitespace()).current_dir(env!("CARGO_TARGET_TMPDIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn pram_mst(arguments: &str, input: &str) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    // A command that fails early closes its input unread.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn scratch(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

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

#[cfg(unix)]
#[test]
fn no_command_loses_a_file_or_panics_when_it_cannot_write() {
    let (graph, twin, page) = (scratch("precious.txt"), scratch("twin.txt"), scratch("earlier.html"));
    std::fs::write(&graph, "a b 1").unwrap();
    _ = std::fs::remove_file(&twin);
    std::fs::hard_link(&graph, &twin).unwrap();
    assert!(pram_mst("run boruvka precious.txt --trace twin.txt", "").err.contains("would overwrite the graph"));
    let mut piped = command("run boruvka - --trace precious.txt");
    assert_eq!(piped.stdin(std::fs::File::open(&graph).unwrap()).output().unwrap().status.code(), Some(2));
    assert_eq!(std::fs::read_to_string(&graph).unwrap(), "a b 1");

    // A limit on the size of files stands in for a full disk.
    std::fs::write(&page, "earlier").unwrap();
    let script = r#"trap '' XFSZ; ulimit -f 8; exec "$0" export boruvka "$1" -o "$2""#;
    let mut shell = Command::new("sh");
    let full = shell.args(["-c", script, env!("CARGO_BIN_EXE_pram-mst")]).args([&graph, &page]).output().unwrap();
    assert_eq!((full.status.code(), std::fs::read_to_string(&page).unwrap()), (Some(2), "earlier".into()));

    for (arguments, status) in [("run boruvka precious.txt", 0), ("run boruvka missing.txt", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(command(arguments).stderr(writer).output().unwrap().status.code(), Some(status));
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
            let result = pram_mst(&format!("run {name} --example {example} --json --trace example.jsonl"), "").json();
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
fn serve_hands_out_the_player_and_nothing_else() {
    let mut server = command("serve --port 0 --no-open").spawn().unwrap();
    let mut url = String::new();
    BufReader::new(server.stdout.take().unwrap()).read_line(&mut url).unwrap();
    let address = url.trim().trim_start_matches("http://").trim_end_matches('/');
    let replies = ["/", "/pram-mst.wasm?v=1", "/../Cargo.toml"].map(|path| {
        let (mut stream, mut reply) = (TcpStream::connect(address).unwrap(), Vec::new());
        write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
        stream.read_to_end(&mut reply).unwrap();
        String::from_utf8_lossy(&reply).into_owned()
    });
    let second = pram_mst(&format!("serve --no-open --port {}", address.rsplit(':').next().unwrap()), "");
    server.kill().unwrap();
    server.wait().unwrap();
    assert!(address.starts_with("127.0.0.1:"));
    assert!(
        replies[0].contains("<pram-mst ") && replies[1].contains("application/wasm") && replies[2].contains(" 404 ")
    );
    assert!(second.status == 2 && second.err.contains("cannot listen on port"));
}

#[test]
fn export_writes_each_kind_of_file_and_refuses_others() {
    std::fs::write(scratch("odd-names.txt"), "\"</script><b>\" 50%_x 1").unwrap();
    for (kind, mark) in
        [("svg", "&lt;/script&gt;&lt;b&gt;"), ("tex", r"50\%\_x"), ("html", r#"<pram-mst algorithm="boruvka""#)]
    {
        assert_eq!(pram_mst(&format!("export boruvka odd-names.txt -o figure.{kind}"), "").status, 0);
        let text = std::fs::read_to_string(scratch(&format!("figure.{kind}"))).unwrap();
        assert!(text.contains(mark) && !text.contains("<b>"), "{kind}");
    }
    for (options, cause) in [
        ("-o figure.doc", "has to end in"),
        ("--handout -o figure.gif", "has to end in one of .html, .pdf"),
        ("--step 999 -o figure.svg", "there is no step 999"),
        ("--step 9 --range 1-3 -o figure.svg", "outside the range"),
        ("--range Lunch --slides -o figure.pdf", "neither two steps"),
        ("--range 900-999 --slides -o figure.pdf", "begins after the last step"),
        ("--panels stage,wires -o figure.png", "no panel `wires`"),
        ("--panels wires -o figure.html", "no panel `wires`"),
        ("--speed 0 -o figure.gif", "from 0.25 to 16"),
    ] {
        let outcome = pram_mst(&format!("export boruvka odd-names.txt {options}"), "");
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{}", outcome.err);
    }
}

fn pages_of(pdf: &str) -> usize {
    let text = String::from_utf8_lossy(&std::fs::read(scratch(pdf)).unwrap()).into_owned();
    assert!(text.starts_with("%PDF-"));
    text.matches("/Type /Page\n").count()
}

#[test]
fn slides_of_a_range_are_as_many_in_every_format_and_light_unless_asked() {
    let export = |options: &str| {
        let outcome = pram_mst(&format!("export boruvka --example eight-towns --range 9-30 {options}"), "");
        assert!(outcome.status == 0 && !outcome.err.contains("warning"), "{options}: {}", outcome.err);
    };
    let text = |name: &str| String::from_utf8_lossy(&std::fs::read(scratch(name)).unwrap()).into_owned();
    for kind in ["tex", "pdf", "html", "png"] {
        export(&format!("--slides -o deck.{kind}"));
    }
    export("--handout --theme dark -o handout.html");
    export("--speed 16 -o film.gif");
    export("--panels memory -o one.pdf");
    export("--panels stage,memory --speed 0.25 -o page.html");
    let count = pages_of("deck.pdf");
    assert!((3..8).contains(&count) && pages_of("one.pdf") == 1, "{count}");
    assert_eq!(text("deck.tex").matches("\\only<").count(), count);
    assert_eq!(text("deck.html").matches("role=\"img\"").count(), count);
    assert_eq!(text("handout.html").matches("<figure>").count(), count);
    assert!(text(&format!("deck-0{count}.png")).contains("PNG") && text("film.gif").starts_with("GIF89a"));
    assert!(text("handout.html").contains("fill=\"#1a202c\"") && !text("deck.html").contains("#1a202c"));
    assert!(
        text("page.html")
            .contains(r#"range="9-30" panels="stage memory narration transport" theme="light" speed="0.25""#)
    );
}

#[test]
fn a_letter_that_no_font_has_gets_a_warning() {
    let outcome = pram_mst("export boruvka - -o tofu.png", "a b 1\nb \"x\u{10fffd}\" 2");
    assert!(outcome.status == 0 && outcome.err.contains("warning: tofu.png: no font"), "{}", outcome.err);
}

#[test]
fn worksheets_come_with_a_key_of_their_own() {
    let text = |name: &str| std::fs::read_to_string(scratch(name)).unwrap();
    assert_eq!(pram_mst("worksheet boruvka --count 3 --seed 5 --site https://x.test/p/ -o quiz.html", "").status, 0);
    let (sheets, key) = (text("quiz.html"), text("quiz-key.html"));
    assert!(sheets.matches("<h1>").count() == 3 && !sheets.contains("<a "));
    assert_eq!(
        key.matches("<a href=\"https://x.test/p/#algorithm=boruvka").count(),
        sheets.matches("<figure>").count()
    );
    assert_eq!(pram_mst("worksheet boruvka --count 2 -o quiz.pdf", "").status, 0);
    assert_eq!([pages_of("quiz.pdf"), pages_of("quiz-key.pdf")], [4, 4]);
    for (options, cause) in [
        ("boruvka --count 0", "from 1 to 200"),
        ("boruvka --site javascript:0", "has to begin with http"),
        ("pointer-jumping --model erew", "nothing to ask"),
    ] {
        let outcome = pram_mst(&format!("worksheet {options} -o refused.html"), "");
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{}", outcome.err);
    }
}

#[test]
fn a_generated_graph_reads_back_whole_and_follows_its_seed() {
    for family in ["random", "geometric", "grid", "complete", "path", "star", "tree", "halving", "cycle", "regular"] {
        for n in [2, 3, 4, 27, 60] {
            let graph = pram_mst(&format!("generate {family} {n} --seed 3"), "").out;
            let result = pram_mst("run boruvka - --json", &graph).json();
            let edges = graph.lines().filter(|line| line.contains(' ')).count();
            assert_eq!([&result["n"], &result["m"]], [&json!(n), &json!(edges)]);
            // Two geometric vertices can be out of each other's reach, and a file with no edge is always doubted.
            assert_eq!(result["warnings"].as_array().unwrap().len(), usize::from(edges == 0), "{family} {n}");
        }
    }
    let [a, b, c] = [3, 3, 4].map(|seed| pram_mst(&format!("generate random 20 --seed {seed}"), "").out);
    assert!(a == b && a != c && pram_mst("generate complete 9999", "").err.contains("the limit is"));
}

#[test]
fn serve_answers_many_open_connections_while_a_request_is_unfinished() {
    let mut server = command("serve --port 0 --no-open").spawn().unwrap();
    let mut url = String::new();
    BufReader::new(server.stdout.take().unwrap()).read_line(&mut url).unwrap();
    let connect = || TcpStream::connect(url.trim().trim_start_matches("http://").trim_end_matches('/')).unwrap();
    let mut unfinished = connect();
    write!(unfinished, "POST / HTTP/1.1\r\nHost: here\r\nContent-Length: 100000\r\n\r\nonly this").unwrap();
    let mut streams: Vec<TcpStream> = (0..12).map(|_| connect()).collect();
    streams.iter_mut().for_each(|it| write!(it, "GET /icon.svg HTTP/1.1\r\nHost: here\r\n\r\n").unwrap());
    let is_answered = |stream: &mut TcpStream| {
        // Only so that a server that never answers does not hang the test.
        stream.set_read_timeout(Some(std::time::Duration::from_secs(30))).unwrap();
        let mut status = [0; 12];
        stream.read_exact(&mut status).is_ok() && status.ends_with(b"200")
    };
    let are_answered = streams.iter_mut().all(is_answered);
    server.kill().unwrap();
    server.wait().unwrap();
    assert!(are_answered);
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
