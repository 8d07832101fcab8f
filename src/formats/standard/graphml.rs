//! GraphML, with the labels and positions that Gephi, NetworkX and yEd write.

use std::collections::HashMap;

use roxmltree::{Document, Node, ParsingOptions};

use crate::formats::builder::Builder;
use crate::formats::error::ReadError;
use crate::formats::text::{DEEPEST, TOO_DEEP};

pub fn recognises(text: &str) -> bool {
    let first = text.trim_start().split(|c: char| c.is_whitespace() || c == '>').next().unwrap_or_default();
    ["<?xml", "<graphml", "<gexf", "<svg", "<!--", "<!DOCTYPE"].iter().any(|start| first.starts_with(start))
        || first.starts_with('<') && first.ends_with(":graphml")
}

/// The XML parser recurses and expands entities, so both are bounded before it runs.
fn check_shape(text: &str) -> Result<(), ReadError> {
    let mut depth = 0_usize;
    let mut rest = text;
    while let Some(start) = rest.find('<') {
        let (tag, offset) = (&rest[start..], text.len() - rest.len() + start);
        let mut quote = None;
        let closes = |c: char| {
            quote = if quote == Some(c) { None } else { quote.or(Some(c).filter(|c| "\"'".contains(*c))) };
            c == '>' && quote.is_none()
        };
        let end = match [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", "<")]
            .into_iter()
            .find(|kind| tag.starts_with(kind.0))
        {
            _ if tag.starts_with("<!ENTITY") => {
                return Err(ReadError::in_text(text, offset, "entity declarations are not supported"));
            }
            Some((_, "<")) => Some(1),
            Some((_, close)) => tag.find(close),
            None => tag.find(closes).inspect(|&end| match tag.starts_with("</") {
                true => depth = depth.saturating_sub(1),
                false => depth += usize::from(!tag[..end].ends_with('/')),
            }),
        };
        if depth > DEEPEST {
            return Err(ReadError::in_text(text, offset, TOO_DEEP));
        }
        rest = &tag[end.unwrap_or(tag.len())..];
    }
    Ok(())
}

fn named<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.descendants().filter(move |inner| inner.tag_name().name() == name)
}

/// Leaves out what lies in a `<data>`, which may hold any XML.
fn elements<'a, 'b>(root: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    named(root, name).filter(|element| !element.ancestors().any(|outer| outer.tag_name().name() == "data"))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    check_shape(text)?;
    let blank = text.len() - text.trim_start().len();
    let document =
        Document::parse_with_options(&text[blank..], ParsingOptions { allow_dtd: true, ..ParsingOptions::default() })
            .map_err(|error| {
            ReadError::at(
                text[..blank].matches('\n').count() + error.pos().row as usize,
                format!("this is not well-formed XML: {error}"),
            )
        })?;
    let root = document.root_element();
    let fail = |node: Node, reason: String| ReadError::in_text(text, blank + node.range().start, reason);
    if root.tag_name().name() != "graphml" {
        return Err(fail(
            root,
            format!(
                "this is XML, but its root is <{}> and not <graphml>; export the graph as GraphML, GML or CSV",
                crate::prose::clip(root.tag_name().name(), 40)
            ),
        ));
    }
    let second = root.children().filter(|child| child.tag_name().name() == "graph").nth(1);
    if let Some(node) = second.or(elements(root, "hyperedge").next()) {
        return Err(fail(node, "the file has to hold one graph, with no hyperedges".into()));
    }
    if let Some(node) = elements(root, "locator").next() {
        return Err(fail(node, "a <locator> points to another file; the whole graph has to be in this one".into()));
    }
    let name_of = |key: Node<'_, '_>| key.attribute("attr.name").or(key.attribute("id")).unwrap_or_default().to_owned();
    let keys: HashMap<&str, String> =
        elements(root, "key").filter_map(|key| Some((key.attribute("id")?, name_of(key)))).collect();
    let defaults = |kind: &str| -> Vec<(&str, &str)> {
        let own = elements(root, "key")
            .filter(|key| key.attribute("for").is_none_or(|scope| scope == kind || scope == "all"));
        own.filter_map(|key| Some((&**keys.get(key.attribute("id")?)?, named(key, "default").next()?.text()?)))
            .take(200)
            .collect()
    };
    let data = |defaults: &[(&str, &str)], element: Node| -> Vec<(String, String)> {
        let own = element.children().filter(|child| child.tag_name().name() == "data").filter_map(|data| {
            let key = data.attribute("key")?;
            let value = data.children().filter(Node::is_text).filter_map(|it| it.text()).collect();
            Some((keys.get(key).map_or(key, |name| name).to_owned(), value))
        });
        defaults.iter().map(|&(name, value)| (name.to_owned(), crate::prose::clip(value, 1000))).chain(own).collect()
    };
    let required = |element: Node, name: &str| {
        element.attribute(name).map(String::from).ok_or(format!("this element has no `{name}`"))
    };

    let node_defaults = defaults("node");
    for node in elements(root, "node") {
        let vertex = required(node, "id").and_then(|id| builder.declare(&id)).map_err(|reason| fail(node, reason))?;
        let data = data(&node_defaults, node);
        let get = |wanted: &str| {
            data.iter().rev().find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, value)| &**value)
        };
        let drawn = |name| {
            node.children().filter(|child| child.tag_name().name() == "data").find_map(|data| named(data, name).next())
        };
        builder.label(
            vertex,
            get("label").or(get("name")).or(drawn("NodeLabel").and_then(|label| label.text())).unwrap_or_default(),
        );
        let coordinate =
            |axis| get(axis).or(drawn("Geometry").and_then(|shape| shape.attribute(axis))).unwrap_or_default();
        builder.place(vertex, coordinate("x"), coordinate("y"), 1.0);
    }
    let edge_defaults = defaults("edge");
    for edge in elements(root, "edge") {
        let mut data = data(&edge_defaults, edge);
        let is_data = |name: &str| !["id", "source", "target", "sourceport", "targetport"].contains(&name);
        let own = edge.attributes().filter(|it| is_data(it.name())).map(|it| (it.name(), it.value()));
        let drawn = named(edge, "EdgeLabel").find_map(|label| Some(("label", label.text()?)));
        data.splice(0..0, own.chain(drawn).map(|(name, value)| (name.into(), value.into())));
        let mut add = || {
            let u = builder.declared(&required(edge, "source")?)?;
            let v = builder.declared(&required(edge, "target")?)?;
            let weight = builder
                .attributes
                .weight_among(&data.iter().map(|(name, value)| (&**name, &**value)).collect::<Vec<_>>(), &[]);
            builder.edge(u, v, weight)
        };
        add().map_err(|reason| fail(edge, reason))?;
    }
    Ok("GraphML")
}
