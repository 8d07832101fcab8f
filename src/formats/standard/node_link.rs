//! Node-link JSON, as D3, NetworkX, vis.js, graphology and Cytoscape write it, and as the editor saves it.

use std::borrow::Cow;

use crate::formats::builder::Builder;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::literal::Value;
use crate::formats::saved::VERSION;
use crate::formats::sheet::names::VERTEX_KEYS;
use crate::formats::text::is_among;
use crate::prose::quote;

const LINKS: [&str; 2] = ["links", "edges"];
const ENDS: [[&str; 2]; 2] = [["source", "from"], ["target", "to"]];

type Fields<'a> = Vec<(Cow<'a, str>, Cow<'a, str>)>;

/// The outermost of that name.
fn field<'a>(fields: &'a Fields, names: &[&str]) -> Option<&'a str> {
    names.iter().find_map(|name| fields.iter().rev().find(|(key, _)| key.eq_ignore_ascii_case(name))).map(|it| &*it.1)
}

/// The dictionary that has the links, which may lie inside others.
pub fn find<'a, 'b>(value: &'a Value<'b>) -> Option<&'a Value<'b>> {
    let Some(links) = value.get(&LINKS).filter(|links| links.is_list()) else {
        let only = value.items.first().filter(|_| value.items.len() == 1);
        return only.or(value.get(&["graph", "elements"])).filter(|inner| inner.is_dictionary()).and_then(find);
    };
    let has_ends = |link: &Value| link.get(&ENDS[0]).is_some() || field(&link.fields(), &ENDS[0]).is_some();
    links.items.first().is_none_or(has_ends).then_some(value)
}

pub fn read(file: &Value, builder: &mut Builder) -> Result<&'static str, ReadError> {
    builder.is_verbatim = file.get(&["format"]).is_some_and(|format| format.text() == "pram-mst-graph");
    if let Some(version) = file.get(&["version"]).filter(|it| builder.is_verbatim && it.source != VERSION.to_string()) {
        let reason = format!("this graph has format version {}, and needs a newer pram-mst", quote(version.source));
        return Err(ReadError::at(version.line, reason));
    }
    let items = |keys| file.get(keys).map_or(&[][..], |list| &list.items);
    let (nodes, links) = (items(&VERTEX_KEYS), items(&LINKS));
    // D3's oldest form has no ids, and its links count the nodes from 0.
    let ends_are_numbers =
        links.first().and_then(|link| link.get(&ENDS[0])).map(|end| !end.is_quoted() && !end.is_list());
    let mut counts_nodes = ends_are_numbers == Some(true);
    for (index, node) in nodes.iter().enumerate() {
        let fields = if node.is_list() { node.fields() } else { vec![("id".into(), node.text())] };
        let name = field(&fields, &["name", "label"]);
        let key = node.key();
        let index = index.to_string();
        let own = field(&fields, &["id", "key"]).or(node.has_key().then_some(&*key));
        let id = own.or(name.filter(|_| ends_are_numbers == Some(false))).unwrap_or(&index);
        counts_nodes &= id.parse::<u64>().is_err();
        let vertex = builder.declare(id).at(node.line)?;
        builder.label(vertex, name.unwrap_or_default());
        let coordinate = |axis| field(&fields, &[axis]).unwrap_or_default();
        builder.place(vertex, coordinate("x"), coordinate("y"), 1.0);
    }
    for link in links {
        let fields = link.fields();
        let mut end = |names: &[&str; 2]| {
            let id = field(&fields, names).ok_or(format!("this link has no `{}`", names[0]))?;
            match id.parse().ok().filter(|&index: &usize| counts_nodes && index < nodes.len()) {
                Some(index) => Ok(index),
                None if nodes.is_empty() => builder.vertex(id),
                None => builder.declared(id),
            }
        };
        let (u, v) = (end(&ENDS[0]).at(link.line)?, end(&ENDS[1]).at(link.line)?);
        let is_data = |key: &str| {
            !is_among(key, ENDS.as_flattened()) && !is_among(key, &["id", "key", "index", "x", "y", "vx", "vy"])
        };
        let attributes: Vec<(&str, &str)> =
            fields.iter().filter(|it| is_data(&it.0)).map(|(key, value)| (&**key, &**value)).collect();
        let weight = builder.attributes.weight_among(&attributes, &[]);
        builder.edge(u, v, weight).at(link.line)?;
    }
    Ok("node-link JSON")
}
