//! A proposed tree, from a list of edges over the graph's names.

use std::collections::HashMap;

use super::error::ReadError;
use super::read::pairs;
use super::text::composed;
use crate::graph::{Edge, Graph, Limits};
use crate::prose::{clip, list};

impl Graph {
    /// From an edge list over this graph's names. Between parallel edges, a pair with no weight means the lightest.
    pub fn read_tree(&self, bytes: &[u8], limits: Limits) -> Result<Vec<bool>, ReadError> {
        let pair = |a, b| if a < b { (a, b) } else { (b, a) };
        let names: Vec<_> = (0..self.n()).map(|v| composed(self.name(v))).collect();
        let mut between: HashMap<(&str, &str), Vec<Edge>> = HashMap::new();
        for edge in self.edges_by_weight().into_iter().map(|id| self.edge(id)) {
            between.entry(pair(&*names[edge.u], &*names[edge.v])).or_default().push(edge);
        }
        let pairs = pairs(bytes, limits)?;
        let mut tree = vec![false; self.m()];
        for &(line, [ref u, ref v], weight) in &pairs {
            let named = format!("{}–{}", clip(u, 40), clip(v, 40));
            let parallel = between
                .get(&pair(u.as_str(), v.as_str()))
                .ok_or_else(|| ReadError::at(line, format!("{named} is not an edge of the graph")))?;
            let Some(edge) = parallel.iter().find(|edge| weight.is_none_or(|weight| weight == edge.weight)) else {
                let weights = list(parallel.iter().map(|edge| edge.label.to_owned()), 4);
                return Err(ReadError::at(
                    line,
                    format!("the graph has no edge {named} of this weight, only of {weights}"),
                ));
            };
            if std::mem::replace(&mut tree[edge.id], true) {
                return Err(ReadError::at(line, format!("{named} is listed twice, which makes a cycle")));
            }
        }
        self.check_tree(&tree)?;
        Ok(tree)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(tree: &str, expected: Result<&[usize], &str>) {
        let graph =
            Graph::read(b"a b 5\nb a 2\nb c 1\nc a 3\nc d 4\nd d 0\nx y 1\nz", Limits::PLAYER, &Default::default())
                .unwrap()
                .graph;
        let read = graph.read_tree(tree.as_bytes(), Limits::PLAYER).map_err(|error| error.to_string());
        assert_eq!(read.map(|flags| crate::testing::marked(&flags)).as_deref().map_err(String::as_str), expected);
    }

    #[test]
    fn a_pair_means_the_lightest_edge_unless_it_has_a_weight() {
        check("a b\nc b\nc d\ny x", Ok(&[1, 2, 4, 6]));
        check("7 4\na b 5.0\nc b\nc d 4\ny x 1", Ok(&[0, 2, 4, 6]));
        check("a-b, c-b, c-d, y-x", Ok(&[1, 2, 4, 6]));
    }

    #[test]
    fn what_is_no_spanning_forest_is_named() {
        check("a b\nb c\nc a", Err("the tree has the cycle c–b–a–c"));
        check("a b 5\na b 2", Err("the tree has the cycle b–a–b"));
        check("d d", Err("the tree has the cycle d–d"));
        check("a b\nb a", Err("line 2: b–a is listed twice, which makes a cycle"));
        check("a b\na d", Err("line 2: a–d is not an edge of the graph"));
        check("a b 7", Err("line 1: the graph has no edge a–b of this weight, only of 2 and 5"));
        check("a b\nb c\nc d", Err("the tree leaves x and y apart, though the graph joins them"));
    }
}
