//! Streams a run as JSON Lines, in the format of docs/formats.md.

use std::io::{self, Write};

use super::Job;
use crate::machine::Op;
use crate::prose::json;

const VERSION: u32 = 1;

pub struct TraceFile<W> {
    pub out: W,
}

impl<W: Write> TraceFile<W> {
    /// Writes the header, and has the job keep each step's accesses from now on.
    pub fn start(mut out: W, job: &mut Job) -> io::Result<Self> {
        job.run.accesses = Some(Vec::new());
        let graph = &job.names.graph;
        let name = job.algorithm.name;
        let model = job.run.model.name();
        let edges: Vec<String> = graph.edges().map(|edge| format!("[{},{},{}]", edge.u, edge.v, edge.weight)).collect();
        write!(out, r#"{{"format":"pram-mst-trace","version":{VERSION},"algorithm":"{name}","model":"{model}","#)?;
        if let Some(flaw) = job.flaw {
            write!(out, r#""flaw":"{}","#, flaw.name)?;
        }
        writeln!(
            out,
            r#""seed":{},"settings":{},"n":{},"edges":[{}]}}"#,
            job.run.seed,
            json(&job.settings),
            graph.n(),
            edges.join(",")
        )?;
        Ok(Self { out })
    }

    /// Takes the operation that the job has just carried out.
    pub fn write(&mut self, Job { run, .. }: &Job, op: &Op) -> io::Result<()> {
        let out = &mut self.out;
        let name = |array: usize| json(&run.outline.arrays[array].name);
        match op {
            Op::Load { array, values } => {
                writeln!(out, r#"{{"load":{array},"name":{},"values":{}}}"#, name(*array), json(&**values))
            }
            Op::Alloc { array, len, fill } => {
                writeln!(out, r#"{{"alloc":{array},"name":{},"len":{len},"fill":{fill}}}"#, name(*array))
            }
            Op::Free { array } => writeln!(out, r#"{{"free":{array}}}"#),
            Op::Peek(cell) => {
                writeln!(
                    out,
                    r#"{{"peek":{},"index":{},"value":{}}}"#,
                    cell.array,
                    cell.index,
                    json(&run.memory.cell(*cell))
                )
            }
            Op::Result { array } => writeln!(out, r#"{{"result":{array}}}"#),
            Op::Step(step) => {
                let path = |span| {
                    run.outline.path(span).iter().map(|&id| run.outline.spans[id].to_string()).collect::<Vec<_>>()
                };
                let spans = json(&step.parts.iter().map(|part| path(part.span)).collect::<Vec<_>>());
                let (number, processors) = (run.cost.steps - 1, step.processors());
                write!(out, r#"{{"step":{number},"processors":{processors},"spans":{spans},"accesses":["#)?;
                for (nth, access) in run.accesses.iter().flatten().enumerate() {
                    out.write_all(if nth == 0 { b"" } else { b"," })?;
                    let kind = if access.cycle.is_write() { "w" } else { "r" };
                    let entry = (access.processor, kind, access.cell.array, access.cell.index, access.value);
                    serde_json::to_writer(&mut *out, &entry)?;
                }
                writeln!(out, "]}}")
            }
            Op::Expose { .. } | Op::Close { .. } => Ok(()),
        }
    }
}
