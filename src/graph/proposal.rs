//! A proposed spanning forest: reading one, and making sure that it is one before the machine verifies it.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::{Edge, Graph, Limits, ReadError, formats, quote};
use crate::prose::{clip, list};

impl Graph {
    /// The spanning forest that takes each edge, in the order of the input, unless it closes a cycle.
    pub fn first_fit_tree(&self) -> Vec<bool> {
        let mut sets = UnionFind::new(self.n());
        self.edges().map(|edge| sets.union(edge.u, edge.v)).collect()
    }

    /// From edge ids that are separated by spaces or commas.
    pub fn tree_of_ids(&self, ids: &str) -> Result<Vec<bool>, String> {
        let mut tree = vec![false; self.m()];
        for word in ids.split([' ', ',']).filter(|word| !word.is_empty()) {
            let flag = word.parse().ok().and_then(|id: usize| tree.get_mut(id));
            *flag.ok_or_else(|| {
                format!("the tree names {}, but the graph's {} edges have ids from 0", quote(word), self.m())
            })? = true;
        }
        self.check_tree(&tree).map(|()| tree)
    }

    /// From an edge list over this graph's names. Between parallel edges, a pair with no weight means the lightest.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command line reads tree files"))]
    pub fn read_tree(&self, bytes: &[u8], limits: Limits) -> Result<Vec<bool>, ReadError> {
        let pair = |a, b| if a < b { (a, b) } else { (b, a) };
        let names: Vec<_> = (0..self.n()).map(|v| formats::composed(self.name(v))).collect();
        let mut between: HashMap<(&str, &str), Vec<Edge>> = HashMap::new();
        for edge in self.edges_by_weight().into_iter().map(|id| self.edge(id)) {
            between.entry(pair(&*names[edge.u], &*names[edge.v])).or_default().push(edge);
        }
        let (pairs, mut tree) = (formats::pairs(bytes, limits)?, vec![false; self.m()]);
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

    /// Names a cycle, or two vertices that the graph joins and the tree does not.
    pub fn check_tree(&self, tree: &[bool]) -> Result<(), String> {
        let (mut sets, name) = (UnionFind::new(self.n()), |v| clip(self.name(v), 40));
        if let Some(closing) = self.edges().find(|edge| tree[edge.id] && !sets.union(edge.u, edge.v)) {
            let path = self.path(closing.u, closing.v, |id| id < closing.id && tree[id]).unwrap_or_default();
            let mut cycle: Vec<String> = path.iter().map(|arc| name(arc.to)).collect();
            if cycle.len() > 30 {
                cycle.splice(15..cycle.len() - 15, ["…".into()]);
            }
            cycle.extend([name(closing.u)]);
            return Err(format!("the tree has the cycle {}–{}", name(closing.u), cycle.join("–")));
        }
        match self.edges().find(|edge| !sets.equiv(edge.u, edge.v)) {
            Some(edge) => {
                Err(format!("the tree leaves {} and {} apart, though the graph joins them", name(edge.u), name(edge.v)))
            }
            None => Ok(()),
        }
    }

    /// The first k edges that Prim's algorithm takes from this vertex: its k-Min tree. For pictures and tests.
    pub fn k_min_tree(&self, start: usize, k: usize) -> Vec<usize> {
        let (by_weight, mut reached) = (self.edges_by_weight(), vec![false; self.n()]);
        reached[start] = true;
        let grow = || {
            let edge = by_weight.iter().map(|&id| self.edge(id)).find(|edge| reached[edge.u] != reached[edge.v])?;
            (reached[edge.u], reached[edge.v]) = (true, true);
            Some(edge.id)
        };
        std::iter::from_fn(grow).take(k).collect()
    }

    /// The arcs from one vertex to another along the `usable` edges, if there is a way. For messages and pictures.
    pub fn path(&self, start: usize, end: usize, usable: impl Fn(usize) -> bool) -> Option<Vec<super::Arc>> {
        use petgraph::visit::EdgeRef;
        let (mut onward, mut stack) = (vec![None; self.n()], vec![end]);
        while let Some(to) = stack.pop() {
            for edge in self.inner.edges(petgraph::graph::NodeIndex::new(to)).filter(|edge| usable(edge.id().index())) {
                let from = edge.target().index();
                if from != end && onward[from].is_none() {
                    onward[from] = Some(super::Arc { from, to, edge: edge.id().index() });
                    stack.push(from);
                }
            }
        }
        (start == end || onward[start].is_some())
            .then(|| std::iter::successors(onward[start], |arc| onward[arc.to]).collect())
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
