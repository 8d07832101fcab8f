//! The tree in one stage: which nodes are alive, how long their unions and messages are, and where they are kept.
//!
//! All of it follows from the tree's height and the stage, so a processor works it out and nothing is peeked.

use std::ops::Range;

/// A node's neighbours, in the order in which its lines lie in memory.
pub const LEFT: usize = 0;
pub const PARENT: usize = 2;

/// Cells, and processors, for each pair of leaves. They are enough in every stage.
pub const CELLS_PER_PAIR: usize = 15;

/// A complete binary tree as a stage begins. Stages count from 1, and levels from 0 at the leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tree {
    pub height: usize,
    pub stage: usize,
    /// The address of its block of memory.
    pub base: usize,
}

pub fn stages(height: usize) -> usize {
    3 * height
}

#[inline]
pub fn block_size(height: usize) -> usize {
    CELLS_PER_PAIR << (height - 1)
}

impl Tree {
    #[inline]
    pub fn at(self, stage: usize) -> Self {
        Self { stage, ..self }
    }

    /// The levels that have not retired, and that hold a key or get one in this stage.
    #[inline]
    pub fn live_levels(self) -> Range<usize> {
        match self.stage.checked_sub(1).filter(|&past| past < stages(self.height)) {
            Some(past) => past / 3..self.height.min(past / 2) + 1,
            None => 0..0,
        }
    }

    /// Whether a node has all its subtree's keys.
    #[inline]
    pub fn is_full(self, level: usize) -> bool {
        self.stage > 3 * level
    }

    /// The length of the message from a node to its parent.
    #[inline]
    pub fn sent_up(self, level: usize) -> usize {
        self.stage.checked_sub(2 * level + 3).filter(|_| level < self.height).map_or(0, |log| 1 << log)
    }

    /// The length of the message to a node from its parent: a quarter of what that last heard from the others.
    #[inline]
    pub fn sent_down(self, level: usize) -> usize {
        let before = self.at(self.stage.saturating_sub(1));
        match before.sent_up(level) {
            0 => 0,
            from_sibling => (from_sibling + before.sent_down(level + 1)) / 4,
        }
    }

    #[inline]
    pub fn union_len(self, level: usize) -> usize {
        let before = self.at(self.stage - 1);
        let from_below = if self.is_full(level) { 1 << level } else { 2 * before.sent_up(level - 1) };
        from_below + before.sent_down(level)
    }

    /// The cells of one line: one for each gap of the union.
    #[inline]
    fn room(self, level: usize) -> usize {
        self.union_len(level) + 1
    }

    #[inline]
    fn level_size(self, level: usize) -> usize {
        (3 * self.room(level)) << (self.height - level)
    }

    /// A live node's line.
    #[inline]
    pub fn line(self, level: usize, node: usize, side: usize) -> Line {
        let below: usize = (self.live_levels().start..level).map(|level| self.level_size(level)).sum();
        let room = self.room(level);
        Line { tree: self, level, node, side, room, start: self.base + below + (3 * node + side) * room }
    }

    /// The line that the block's `nth` cell belongs to, and the cell's place in it.
    #[inline]
    pub fn locate(self, nth: usize) -> Option<(Line, usize)> {
        let mut rest = nth;
        for level in self.live_levels() {
            if let Some(beyond) = rest.checked_sub(self.level_size(level)) {
                rest = beyond;
                continue;
            }
            let room = self.room(level);
            let (line, place) = (rest / room, rest % room);
            let start = self.base + nth - place;
            return Some((Line { tree: self, level, node: line / 3, side: line % 3, room, start }, place));
        }
        None
    }
}

/// What a node keeps for one neighbour: a copy of its union, and that neighbour's message.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub tree: Tree,
    pub level: usize,
    pub node: usize,
    pub side: usize,
    room: usize,
    /// Its first cell, in every array.
    pub start: usize,
}

impl Line {
    #[inline]
    pub fn union_len(self) -> usize {
        self.room - 1
    }

    /// This line, and then the node's other two.
    #[inline]
    pub fn and_others(self) -> [Self; 3] {
        let first = self.start - self.side * self.room;
        let turned = |turns: usize| {
            let side = (self.side + turns) % 3;
            Self { side, start: first + side * self.room, ..self }
        };
        [self, turned(1), turned(2)]
    }

    /// The neighbour's line towards this node, if the neighbour is alive.
    #[inline]
    pub fn across(self) -> Option<Self> {
        let (level, node, side) = match self.side {
            PARENT => (self.level + 1, self.node / 2, self.node % 2),
            child => (self.level.checked_sub(1)?, 2 * self.node + child, PARENT),
        };
        self.tree.live_levels().contains(&level).then(|| self.tree.line(level, node, side))
    }

    /// The same line one stage later, unless the node has retired by then.
    #[inline]
    pub fn later(self) -> Option<Self> {
        let tree = self.tree.at(self.tree.stage + 1);
        tree.live_levels().contains(&self.level).then(|| tree.line(self.level, self.node, self.side))
    }

    /// Whether the child has retired. The node then repeats that child's last message to itself.
    #[inline]
    pub fn is_echo(self) -> bool {
        self.side != PARENT && self.tree.is_full(self.level)
    }

    /// The length of the message that comes in.
    #[inline]
    pub fn heard(self) -> usize {
        match self.side {
            PARENT => self.tree.sent_down(self.level),
            _ if self.level == 0 => usize::from(self.side == LEFT),
            _ if self.is_echo() => 1 << (self.level - 1),
            _ => self.tree.sent_up(self.level - 1),
        }
    }

    /// Whether the message that comes in differs from the last.
    #[inline]
    pub fn has_news(self) -> bool {
        !self.is_echo() && self.heard() > 0
    }

    /// The message that goes out takes every so manyth key.
    #[inline]
    pub fn stride(self) -> usize {
        if self.side == PARENT { 4 >> self.tree.stage.saturating_sub(3 * self.level + 1) } else { 4 }
    }

    /// How many keys crossed this edge of the tree in the last stage, both ways together.
    #[inline]
    pub fn cover_len(self) -> usize {
        let before = self.tree.at(self.tree.stage - 1);
        let child = if self.side == PARENT { self.level } else { self.level - 1 };
        before.sent_up(child) + before.sent_down(child)
    }
}
