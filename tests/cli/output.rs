//! What becomes of files when a command cannot finish.

use std::process::Command;

use crate::{command, pram_mst, scratch};

#[test]
fn no_command_loses_a_file_or_panics_when_it_cannot_write() {
    let (graph, twin, page) = (scratch("precious.txt"), scratch("twin.txt"), scratch("earlier.html"));
    std::fs::write(&graph, "a b 1").unwrap();
    _ = std::fs::remove_file(&twin);
    std::fs::hard_link(&graph, &twin).unwrap();
    assert!(pram_mst("run boruvka precious.txt --trace twin.txt", "").err.contains("would overwrite the graph"));
    let mut piped = command("run boruvka - --trace precious.txt");
    assert_eq!(piped.stdin(std::fs::File::open(&graph).unwrap()).output().unwrap().status.code(), Some(2));
    assert_eq!(std::fs::read_to_string(&graph).unwrap(), "a b 1");

    // A limit on the size of files stands in for a full disk.
    std::fs::write(&page, "earlier").unwrap();
    let script = r#"trap '' XFSZ; ulimit -f 8; exec "$0" export boruvka "$1" -o "$2""#;
    let mut shell = Command::new("sh");
    let full = shell.args(["-c", script, env!("CARGO_BIN_EXE_pram-mst")]).args([&graph, &page]).output().unwrap();
    assert_eq!((full.status.code(), std::fs::read_to_string(&page).unwrap()), (Some(2), "earlier".into()));

    for (arguments, status) in [("run boruvka precious.txt", 0), ("run boruvka missing.txt", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(command(arguments).stderr(writer).output().unwrap().status.code(), Some(status));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_leaves_no_unfinished_file() {
    let folder = scratch("interrupted");
    _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(scratch("long-run.txt"), pram_mst("generate random 2000", "").out).unwrap();
    let files = || std::fs::read_dir(&folder).unwrap().count();
    // Tests that run in the background inherit an ignored Ctrl+C.
    let mut run = Command::new("env")
        .args(["--default-signal=INT", env!("CARGO_BIN_EXE_pram-mst"), "run", "chong-han-lam"])
        .args([scratch("long-run.txt"), "--trace".into(), folder.join("trace.jsonl")])
        .stderr(std::process::Stdio::null())
        .spawn()
        .unwrap();
    while files() == 0 && run.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", run.id())]).status().unwrap();
    assert_eq!((run.wait().unwrap().code(), files()), (Some(130), 0));
}
