use crate::testing::{any_graph, check_all};
use crate::*;

fn triangle() -> Graph {
    Graph::from_edges([(0, 1, 1.0), (1, 2, 2.0), (0, 2, 3.0)]).unwrap()
}

fn failure<T>(outcome: Result<T, Error>) -> (ErrorKind, String) {
    let error = outcome.err().expect("an error");
    (error.kind(), error.to_string())
}

#[test]
fn every_finder_gives_the_reference_forest() {
    check_all(12, any_graph(12), |inner| {
        let graph = Graph::new(inner.n(), inner.edges().map(|edge| (edge.u, edge.v, edge.weight))).unwrap();
        for algorithm in
            [BORUVKA, AWERBUCH_SHILOACH, JOHNSON_METAXAS, CHONG_HAN_LAM, POON_RAMACHANDRAN, PETTIE_RAMACHANDRAN]
        {
            let report = algorithm.run(&graph).unwrap();
            assert_eq!(report.forest(), inner.reference_forest(), "{algorithm:?}");
            assert_eq!(report.weight(), inner.total_weight(report.forest()));
        }
    });
}

#[test]
fn a_graph_that_is_none_is_refused_with_its_cause() {
    for (outcome, cause) in [
        (Graph::new(2, [(0, 1, 1.0), (1, 2, 1.0)]), "edge 1 ends at vertex 2"),
        (Graph::from_edges([(0, 1, f64::NAN)]), "edge 0 has the weight NaN"),
        (Graph::from_edges([(0, 1, f64::NEG_INFINITY)]), "edge 0 has the weight -inf"),
        (Graph::from_edges([(0, usize::MAX, 1.0)]), "limit of 131072 vertices"),
        (Graph::from_edges(std::iter::repeat((0, 1, 1.0))), "limit of 1048576 edges"),
    ] {
        let (kind, message) = failure(outcome);
        assert!(kind == ErrorKind::InvalidGraph && message.contains(cause), "{message}");
    }
}

#[cfg(feature = "formats")]
#[test]
fn a_file_gives_names_or_the_line_at_fault() {
    let graph = Graph::read("from,to,km\nAsh,Elm,4\nElm,Oak,2.5\n").unwrap();
    assert_eq!((graph.edge(1), graph.vertex_name(2), graph.edge(2)), (Some((1, 2, 2.5)), Some("Oak"), None));
    assert_eq!(Graph::read("A B 1\nB C 2\nC D 3\nD E 1e999\n").unwrap_err().line(), Some(4));
}

#[test]
fn options_reach_the_run() {
    let verdict = |tree: [usize; 2]| VERIFY.run_with(&triangle(), &Options::new().tree(tree)).unwrap().is_minimum();
    assert_eq!((verdict([0, 1]), verdict([0, 2])), (Some(true), Some(false)));
    let time = |options| JOHNSON_METAXAS.run_with(&triangle(), &options).unwrap().time();
    assert_ne!(time(Options::new().set("sort", "cole")), time(Options::new()));
    assert_ne!(time(Options::new().params(Params::Classroom)), time(Options::new()));
    let report = Algorithm::named("connectivity").unwrap().run(&Graph::new(3, [(0, 1, 1.0)]).unwrap()).unwrap();
    let component = report.output("component").unwrap();
    assert!(component[0] == component[1] && component[1] != component[2]);
}

#[test]
fn each_way_for_a_run_to_fail_has_its_kind() {
    let kind = |algorithm: Algorithm, options| failure(algorithm.run_with(&triangle(), &options)).0;
    assert_eq!(failure(Algorithm::named("prim")).0, ErrorKind::UnknownAlgorithm);
    assert_eq!(kind(JOHNSON_METAXAS, Options::new().set("B", 1)), ErrorKind::InvalidSetting);
    assert_eq!(kind(VERIFY, Options::new()), ErrorKind::InvalidTree);
    assert_eq!(kind(VERIFY, Options::new().tree([0, 1, 2])), ErrorKind::InvalidTree);
    assert_eq!(kind(BORUVKA, Options::new().tree([0, 1])), ErrorKind::InvalidTree);
    assert_eq!(kind(BORUVKA, Options::new().memory_limit_mb(0)), ErrorKind::OutOfMemory);
    let path = Graph::from_edges([(0, 1, 1.0)]).unwrap();
    assert_eq!(failure(Algorithm::named("euler-circuit").unwrap().run(&path)).0, ErrorKind::UnmetPrecondition);
}

#[test]
fn a_conflict_names_its_step_cell_and_processors() {
    let program = async |m: &Machine| {
        let a = m.array("a", 4, 0);
        m.step(4, move |p| p.write(a, p.id(), 1));
        m.step(4, move |p| p.write(a, p.id().max(2), p.id() as i32));
        a
    };
    let error = Pram::new(Model::Crew).run(program).unwrap_err();
    let conflict = error.conflict().unwrap();
    assert_eq!((conflict.step(), conflict.array(), conflict.index()), (1, "a", 2));
    assert!(conflict.is_write() && conflict.processors() == [0, 1, 2]);
    assert!(error.to_string().starts_with("Processors 0, 1 and 2 all write a[2] in one step."), "{error}");
    let run = Pram::new(Model::CrcwPriority).run(program).unwrap();
    assert_eq!(run.values(run.output()), [1, 1, 0, 3]);
}

#[test]
fn a_peek_steers_the_program_and_is_charged_as_a_broadcast() {
    let halvings = |model| {
        let run = Pram::new(model).run(async |m| {
            let a = m.input("a", &[8; 8]);
            let mut rounds = 0;
            while m.peek(a, 0).await > 1 {
                m.step(8, move |p| {
                    let value = p.read(a, p.id());
                    p.write(a, p.id(), value / 2);
                });
                rounds += 1;
            }
            rounds
        });
        run.map(|run| (*run.output(), run.time(), run.work(), run.processors())).unwrap()
    };
    assert_eq!(halvings(Model::Crew), (3, 3 * 2 + 4, 48, 8));
    assert_eq!(halvings(Model::Erew), (3, 3 * 2 + 1 + 3 * 3, 48, 8));
}

#[test]
fn a_misused_machine_gives_an_error_and_no_panic() {
    let pram = Pram::new(Model::Erew);
    let foreign = *pram.run(async |m| m.array("foreign", 1, 0)).unwrap().output();
    let write_at = |index: usize| {
        pram.run(async |m| {
            let a = m.array("a", 1, 0);
            m.step(1, move |p| p.write(a, index, 1));
        })
    };
    let late_input = pram.run(async |m| {
        m.step(1, |_| {});
        let late = m.input("late", &[1]);
        while m.peek(late, 0).await == 0 {}
    });
    let greedy = pram.run(async |m| {
        let a = m.array("a", 20, 0);
        m.step(1, move |p| (0..17).for_each(|index| _ = p.read(a, index)));
    });
    let foreign_read = pram.run(async |m| {
        m.array("own", 1, 0);
        m.step(1, move |p| _ = p.read(foreign, 0));
    });
    for (outcome, cause) in [
        (write_at(1), "a[1], which does not exist"),
        (write_at(usize::MAX / 2 + 1), "which does not exist"),
        (late_input, "`late` comes after the first step"),
        (greedy, "more than 16 reads"),
        (foreign_read, "another run"),
        (pram.run(async |m| _ = m.peek(foreign, 0).await), "another run"),
        (pram.run(async |m| _ = m.peek(m.array("a", 1, 0), 1).await), "a[1], which does not exist"),
        (pram.run(async |_| std::future::pending().await), "other than a peek"),
    ] {
        let (kind, message) = failure(outcome);
        assert!(kind == ErrorKind::InvalidProgram && message.contains(cause), "{message}");
    }
    assert_eq!(failure(pram.run(async |m| m.array("vast", usize::MAX, 0))).0, ErrorKind::OutOfMemory);
    assert_eq!(failure(pram.run(async |m| m.step(usize::MAX, |_| {}))).0, ErrorKind::OutOfMemory);
}
