//! Node-link JSON, as D3 and NetworkX write it, and as the editor saves it.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::builder::Builder;
use super::text::{ReadError, is_comment, quote};

pub const VERSION: u64 = 1;

/// Values stay as they were written, which keeps a weight's spelling and tells each value's line.
type Object<'a> = Vec<(String, &'a RawValue)>;

/// With its fields in the order of their names.
fn object(value: &RawValue) -> Option<Object<'_>> {
    Some(Vec::from_iter(serde_json::from_str::<BTreeMap<_, _>>(value.get()).ok()?))
}

#[derive(Deserialize)]
struct File<'a> {
    #[serde(borrow)]
    format: Option<&'a RawValue>,
    version: Option<&'a RawValue>,
    #[serde(default, alias = "vertices")]
    nodes: Vec<&'a RawValue>,
    #[serde(alias = "edges")]
    links: Vec<&'a RawValue>,
}

pub fn recognises(text: &str) -> bool {
    // JSON has no comments, but a file that starts with one should get the message that it is not JSON.
    let mut marks =
        text.lines().skip_while(|line| is_comment(line)).flat_map(str::chars).filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[')))
}

/// A string without its quotes, nothing for null, and anything else as it was written.
fn plain(value: &RawValue) -> String {
    serde_json::from_str::<Option<String>>(value.get()).map_or_else(|_| value.get().into(), Option::unwrap_or_default)
}

fn field(object: &Object, names: &[&str]) -> Option<String> {
    names
        .iter()
        .find_map(|name| object.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)))
        .map(|(_, value)| plain(value))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let file: File = serde_json::from_str(text).map_err(|error| {
        let hint = if error.is_data() {
            "node-link JSON is an object with `nodes` and `links`"
        } else {
            "this is not valid JSON"
        };
        ReadError::at(
            error.line().max(1),
            format!(
                "{hint}: {}",
                crate::prose::clip(error.to_string().split(" at line ").next().unwrap_or_default(), 120)
            ),
        )
    })?;
    let fail = |value: &RawValue, reason: String| {
        ReadError::in_text(text, value.get().as_ptr() as usize - text.as_ptr() as usize, reason)
    };
    let is_ours = file.format.is_some_and(|format| plain(format) == "pram-mst-graph");
    if let Some(version) = file.version.filter(|version| is_ours && version.get() != VERSION.to_string()) {
        return Err(fail(
            version,
            format!("this graph has format version {}, and needs a newer pram-mst", quote(version.get())),
        ));
    }
    // D3's oldest form has no ids, and its links count the nodes from 0.
    let ends_are_numbers = file.links.first().and_then(|link| {
        object(link)?.iter().find(|field| field.0 == "source").map(|(_, end)| !end.get().starts_with('"'))
    });
    let mut counts_nodes = ends_are_numbers == Some(true);
    for (index, &node) in file.nodes.iter().enumerate() {
        let object = object(node).unwrap_or_else(|| vec![("id".into(), node)]);
        let by_name = || field(&object, &["name", "label"]).filter(|_| ends_are_numbers == Some(false));
        let id = field(&object, &["id", "key"]).or_else(by_name).unwrap_or(index.to_string());
        counts_nodes &= id.parse::<u64>().is_err();
        let vertex = builder.declare(&id).map_err(|reason| fail(node, reason))?;
        builder.label(vertex, &field(&object, &["name", "label"]).unwrap_or_default());
        builder.place(
            vertex,
            &field(&object, &["x"]).unwrap_or_default(),
            &field(&object, &["y"]).unwrap_or_default(),
            1.0,
        );
    }
    for link in file.links {
        let mut add = || {
            let object = object(link).ok_or("a link has to be an object with `source` and `target`")?;
            let mut end = |names: [&str; 2]| {
                let id = field(&object, &names).ok_or(format!("this link has no `{}`", names[0]))?;
                match id.parse().ok().filter(|&index: &usize| counts_nodes && index < file.nodes.len()) {
                    Some(index) => Ok(index),
                    None if file.nodes.is_empty() => builder.vertex(&id),
                    None => builder.declared(&id),
                }
            };
            let (u, v) = (end(["source", "from"])?, end(["target", "to"])?);
            let is_data = |key: &str| !["source", "target", "from", "to", "id", "key", "index"].contains(&key);
            let values: Vec<(&str, String)> =
                object.iter().filter(|(key, _)| is_data(key)).map(|(key, value)| (&**key, plain(value))).collect();
            let weight =
                builder.weight_among(&values.iter().map(|(key, value)| (*key, &**value)).collect::<Vec<_>>(), &[]);
            builder.edge(u, v, weight)
        };
        add().map_err(|reason| fail(link, reason))?;
    }
    Ok("node-link JSON")
}
