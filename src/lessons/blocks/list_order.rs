//! What both ways of ranking a list show: its elements, from head to end.

use crate::algorithms::blocks::Ranking;
use crate::scene::views::ViewContext;
use crate::sets::walk;

pub fn in_list_order(context: &ViewContext) -> Vec<usize> {
    let next = context.all(context.handles::<Ranking>().next);
    let mut is_head = vec![true; next.len()];
    next.iter().flatten().for_each(|&v| is_head[v] = false);
    (0..next.len()).filter(|&v| is_head[v]).flat_map(|head| walk(&next, head)).collect()
}
