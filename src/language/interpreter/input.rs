//! Starts a program: loads the graph and its seeded inputs, before any step.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Interpreter, Peeker, Remark, Scope, described};
use crate::algorithms::loader::load_edge_lists;
use crate::graph::Graph;
use crate::language::body::Log;
use crate::language::evaluate::{Binding, Frame, NO_NUMBER, Shared, evaluate, number};
use crate::language::outline::split_comment;
use crate::language::syntax::*;
use crate::machine::{Kind, Machine, Program, mix};

impl Interpreter {
    /// `n` is the size of the input, unless the program takes the graph.
    pub fn start(source: Rc<Source>, log: Rc<RefCell<Log>>, m: Machine, graph: &Graph, n: usize, seed: u64) -> Program {
        let sizes = source.uses_graph().then(|| [graph.n(), graph.m(), 2 * graph.m()]);
        let mut frame: Frame = vec![None; source.names.len()];
        for (name, size) in frame.iter_mut().zip(sizes.map_or(vec![n], Vec::from)) {
            *name = Some(Binding::Value(Some(size as i32)));
        }
        if sizes.is_some() {
            let it = load_edge_lists(&m, graph);
            let arrays = [
                it.first.cast(),
                it.next.cast(),
                it.twin.cast(),
                it.from.cast(),
                it.to.cast(),
                it.weight.cast(),
                it.edge.cast(),
            ];
            for (name, cells) in frame[3..].iter_mut().zip(arrays) {
                *name = Some(Binding::Array(Rc::new(Shared { cells, is_given: true })));
            }
        }
        let opening = source.text.lines().map(split_comment).take_while(|line| line.0.is_empty()).map(|line| line.1);
        m.expose(Remark(intern(opening.take(3).collect::<Vec<_>>().join(" ").trim())));
        let (statements, arrays, cells, operations) = Default::default();
        let interpreter = Self { source, log, sizes, statements, arrays, cells, operations };
        Box::pin(async move {
            if let Err(program_error) = interpreter.run(&m, &mut frame, seed).await {
                // An earlier step may go wrong first, and is then the one to report.
                m.settle().await;
                interpreter.log.borrow_mut().program_error.get_or_insert(program_error);
            }
        })
    }

    async fn run(&self, m: &Machine, frame: &mut Frame, seed: u64) -> Result<(), ProgramError> {
        let statements = &self.source.statements;
        let inputs =
            statements.iter().rposition(|it| matches!(it.action, Action::Input(..))).map_or(0, |last| last + 1);
        let scope = Scope { m, depth: 0, outermost: None };
        for statement in &statements[..inputs] {
            let mut unstarted = Peeker { frame, peeked: [].iter(), wanted: None };
            if let Action::Set(_, value) = &statement.action {
                evaluate(&mut unstarted, value)?;
            }
            let Action::Input(name, size, input) = &statement.action else {
                self.block(scope, frame, std::slice::from_ref(statement)).await?;
                continue;
            };
            self.check_free(*name)?;
            let domain = self.domain(number(&mut unstarted, size)?, size)?;
            // By its name, so that an input stays the same while the program around it changes.
            let seed = name.text.bytes().fold(seed, |seed, byte| mix(seed, byte.into()));
            let below = |nth: usize, end: usize| (mix(seed, nth as u64) % end as u64) as usize;
            let shuffled = || {
                let mut order: Vec<usize> = (0..domain.len).collect();
                order.sort_by_cached_key(|&index| mix(!seed, index as u64));
                order
            };
            let mut values = vec![NO_NUMBER; domain.len];
            match input {
                Contents::Below(end) => {
                    let bound = usize::try_from(number(&mut unstarted, end)?).ok().filter(|&it| it > 0);
                    let bound = bound.ok_or_else(|| end.place.error("this has to be at least 1."))?;
                    values = (0..domain.len).map(|nth| below(nth, bound) as i32).collect();
                }
                Contents::List => shuffled().windows(2).for_each(|pair| values[pair[0]] = pair[1] as i32),
                Contents::Tree => {
                    // Each hangs from one of the three before it, so that the tree is deep and has siblings.
                    let all = shuffled();
                    (0..all.len()).for_each(|nth| values[all[nth]] = all[nth.saturating_sub(1 + below(nth, 3))] as i32);
                }
            }
            let cells = m.load(Kind::Number, described(*name, statement.comment), domain.kind, &values);
            frame[name.id] = Some(Binding::Array(Rc::new(Shared { cells, is_given: false })));
        }
        self.block(scope, frame, &statements[inputs..]).await
    }
}
