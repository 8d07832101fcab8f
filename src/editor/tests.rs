use super::*;

fn click(editor: &mut Editor, x: f64, y: f64) {
    editor.point(Some(Point::new(x, y)));
    editor.click().unwrap();
}

/// A and B, joined by an edge of weight 2.5, and C alone.
fn drawn() -> Editor {
    let mut editor = Editor::new(&Graph::default(), Placement::new(&[]));
    [(100.0, 100.0), (300.0, 100.0), (500.0, 200.0), (100.0, 100.0), (300.0, 100.0)]
        .into_iter()
        .for_each(|(x, y)| click(&mut editor, x, y));
    editor.edit(Edit::Label(" 2.5 ".into())).unwrap();
    editor
}

#[test]
fn clicks_add_vertices_and_edges_and_the_text_follows() {
    assert_eq!(drawn().state().text, "source target weight\nA\nB\nC\nA B 2.5\n");
}

#[test]
fn the_keyboard_can_do_all_that_the_mouse_can() {
    let mut editor = Editor::new(&Graph::default(), Placement::new(&[]));
    [Edit::AddVertex, Edit::AddVertex].into_iter().for_each(|edit| editor.edit(edit).unwrap());
    for name in ["vertex A", "vertex B"] {
        assert_eq!(editor.move_cursor(1).as_deref(), Some(name));
        editor.click().unwrap();
    }
    editor.edit(Edit::Deselect).unwrap();
    editor.move_cursor(1);
    let before = editor.graph().positions;
    [Edit::Label("Oslo".into()), Edit::Nudge(1.0, 0.0), Edit::AddLoop]
        .into_iter()
        .for_each(|edit| editor.edit(edit).unwrap());
    assert!(editor.state().text == "Oslo B 1\nOslo Oslo 2\n" && editor.graph().positions != before);
}

#[test]
fn a_refused_edit_says_why_and_changes_nothing() {
    let mut editor = drawn();
    let revision = editor.state().revision;
    assert_eq!(editor.edit(Edit::Label("heavy".into())).unwrap_err(), "the weight `heavy` is not a number");
    assert_eq!(editor.edit(Edit::Text("A B 1\nB C x".into())).unwrap_err(), "line 2: the weight `x` is not a number");
    click(&mut editor, 100.0, 100.0);
    assert_eq!(editor.edit(Edit::Label("B".into())).unwrap_err(), "another vertex is called `B`");
    assert_eq!(editor.state().revision, revision);
}

#[test]
fn a_drag_a_deletion_and_new_text_are_each_undone_in_one_step() {
    let mut editor = drawn();
    let mut seen = vec![editor.graph()];
    editor.point(Some(Point::new(500.0, 200.0)));
    (0..5).for_each(|_| editor.drag(Point::new(10.0, 0.0)));
    seen.push(editor.graph());
    click(&mut editor, 100.0, 100.0);
    editor.edit(Edit::Delete).unwrap();
    seen.push(editor.graph());
    editor.edit(Edit::Text("C D 4".into())).unwrap();
    let last = editor.graph();
    assert_eq!(
        (seen[2].n(), seen[2].m(), last.positions.as_ref().unwrap()[0]),
        (2, 0, seen[1].positions.as_ref().unwrap()[2])
    );
    for earlier in seen.iter().rev() {
        editor.edit(Edit::Undo).unwrap();
        assert!(editor.graph().is_same_as(earlier) && editor.graph().positions == earlier.positions);
    }
    (0..9).for_each(|_| editor.edit(Edit::Redo).unwrap());
    assert!(editor.graph().is_same_as(&last));
}

#[test]
fn the_tree_to_verify_outlasts_edits_and_a_repair_is_reported() {
    let mut graph = crate::testing::graph_of(4, [(0, 1, 1), (1, 2, 2), (0, 2, 9), (2, 3, 4)]);
    graph.tree = Some(vec![false, true, true, true]);
    let mut editor = Editor::new(&graph, Placement::of(&graph));
    let mut after = |edit, selected| {
        editor.selected = selected;
        editor.edit(edit).unwrap();
        let EditorState { tree, warnings, .. } = editor.state();
        (tree.unwrap(), warnings.concat())
    };
    assert_eq!(after(Edit::Label("7".into()), Some(EntityId::edge(3))), ("1 2 3".into(), String::new()));
    let (tree, warning) = after(Edit::Delete, Some(EntityId::edge(2)));
    assert!(tree == "0 1 2" && warning.ends_with("so it was given 0–1"), "{tree}: {warning}");
    assert_eq!(after(Edit::Undo, None), ("1 2 3".into(), String::new()));
    assert_eq!(after(Edit::Text("2 0 8\n3 2 4\n0 1 1\n1 2 2".into()), None), ("0 1 3".into(), String::new()));
    assert_eq!(after(Edit::Delete, Some(EntityId::vertex(3))), ("0 2".into(), String::new()));
}
