//! Replays a trace file with none of the product's code, as docs/formats.md describes it.

use std::collections::HashMap;
use std::path::Path;

use serde_json::Value;

/// For each cell whose latest write was an arbitrary one: the values that it may hold, until a read shows which.
type Undecided = HashMap<(u64, usize), Vec<i64>>;

/// The steps, time, work and processors that the trace adds up to, or its first fault.
pub fn replay(path: &Path) -> Result<[u64; 4], String> {
    let text = std::fs::read_to_string(path).unwrap();
    let mut lines = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let header = lines.next().unwrap();
    assert_eq!((header["format"].as_str(), header["version"].as_u64()), (Some("pram-mst-trace"), Some(1)));
    let model = header["model"].as_str().unwrap();
    let mut memory: HashMap<u64, Vec<i64>> = HashMap::new();
    let mut undecided = Undecided::new();
    let [mut steps, mut time, mut work, mut processors] = [0_u64; 4];
    for line in lines {
        let number = |key: &str| line[key].as_u64();
        if let Some(array) = number("load") {
            assert_eq!(steps, 0, "input is loaded after the first step");
            memory.insert(array, serde_json::from_value(line["values"].clone()).unwrap());
        } else if let (Some(array), Some(len)) = (number("alloc"), number("len")) {
            assert!(memory.insert(array, vec![line["fill"].as_i64().unwrap(); len as usize]).is_none());
            (time, work) = (time + 1, work + len);
        } else if let Some(array) = number("free") {
            memory.remove(&array).unwrap();
        } else if let (Some(array), Some(index)) = (number("peek"), number("index")) {
            assert_eq!(line["value"], memory[&array][index as usize]);
            time += if ["erew", "qrqw"].contains(&model) {
                u64::from(processors.max(2).next_power_of_two().ilog2())
            } else {
                1
            };
        } else if let Some(width) = number("processors") {
            let (cycles, accesses, busy) = step(&line, model, &mut memory, &mut undecided)?;
            (steps, time, work) = (steps + 1, time + cycles.max(1), work + accesses + width - busy);
            processors = processors.max(width);
        }
    }
    Ok([steps, time, work, processors])
}

/// Lands the step's writes, and counts its time, its accesses and the processors that made any.
fn step(
    line: &Value,
    model: &str,
    memory: &mut HashMap<u64, Vec<i64>>,
    undecided: &mut Undecided,
) -> Result<(u64, u64, u64), String> {
    let accesses: Vec<(u64, char, u64, usize, i64)> = serde_json::from_value(line["accesses"].clone()).unwrap();
    let (mut made, mut written) = (HashMap::<u64, [u64; 2]>::new(), HashMap::new());
    let (mut queues, mut cycle_times) = (HashMap::new(), HashMap::new());
    for &(processor, kind, array, index, value) in &accesses {
        let cycle = &mut made.entry(processor).or_default()[usize::from(kind == 'w')];
        *cycle += 1;
        let queue: &mut u64 = queues.entry((kind, *cycle, array, index)).or_default();
        *queue += 1;
        let time = cycle_times.entry((kind, *cycle)).or_insert(1);
        *time = if model == "qrqw" { (*time).max(*queue) } else { 1 };
        if kind == 'r' && undecided.remove(&(array, index)).is_some_and(|values| values.contains(&value)) {
            memory.get_mut(&array).unwrap()[index] = value;
        }
        if kind == 'r' && memory[&array][index] != value {
            return Err(format!("{array}[{index}] does not hold {value}"));
        } else if kind == 'r' && *queue > 1 && model == "erew" {
            return Err(format!("{array}[{index}] is read together"));
        } else if kind == 'w' && written.contains_key(&(array, index)) && model.ends_with("rew") {
            return Err(format!("{array}[{index}] is written together"));
        } else if kind == 'w' {
            written.entry((array, index)).or_insert_with(Vec::new).push(value);
        }
    }
    for ((array, index), values) in written {
        memory.get_mut(&array).unwrap()[index] = values[0];
        if model == "crcw-arbitrary" {
            undecided.insert((array, index), values);
        }
    }
    Ok((cycle_times.values().sum(), accesses.len() as u64, made.len() as u64))
}
