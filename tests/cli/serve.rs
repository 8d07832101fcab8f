//! `serve`.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;

use crate::{command, pram_mst};

#[test]
fn serve_hands_out_the_player_and_nothing_else() {
    let mut server = command("serve --port 0 --no-open").spawn().unwrap();
    let mut url = String::new();
    BufReader::new(server.stdout.take().unwrap()).read_line(&mut url).unwrap();
    let address = url.trim().trim_start_matches("http://").trim_end_matches('/');
    let replies = ["/", "/pram-mst.wasm?v=1", "/../Cargo.toml"].map(|path| {
        let (mut stream, mut reply) = (TcpStream::connect(address).unwrap(), Vec::new());
        write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
        stream.read_to_end(&mut reply).unwrap();
        String::from_utf8_lossy(&reply).into_owned()
    });
    let second = pram_mst(&format!("serve --no-open --port {}", address.rsplit(':').next().unwrap()), "");
    server.kill().unwrap();
    server.wait().unwrap();
    assert!(address.starts_with("127.0.0.1:"));
    assert!(
        replies[0].contains("<pram-mst ") && replies[1].contains("application/wasm") && replies[2].contains(" 404 ")
    );
    assert!(second.status == 2 && second.err.contains("cannot listen on port"));
}

#[test]
fn serve_answers_many_open_connections_while_a_request_is_unfinished() {
    let mut server = command("serve --port 0 --no-open").spawn().unwrap();
    let mut url = String::new();
    BufReader::new(server.stdout.take().unwrap()).read_line(&mut url).unwrap();
    let connect = || TcpStream::connect(url.trim().trim_start_matches("http://").trim_end_matches('/')).unwrap();
    let mut unfinished = connect();
    write!(unfinished, "POST / HTTP/1.1\r\nHost: here\r\nContent-Length: 100000\r\n\r\nonly this").unwrap();
    let mut streams: Vec<TcpStream> = (0..12).map(|_| connect()).collect();
    streams.iter_mut().for_each(|it| write!(it, "GET /icon.svg HTTP/1.1\r\nHost: here\r\n\r\n").unwrap());
    let is_answered = |stream: &mut TcpStream| {
        // Only so that a server that never answers does not hang the test.
        stream.set_read_timeout(Some(std::time::Duration::from_secs(30))).unwrap();
        let mut status = [0; 12];
        stream.read_exact(&mut status).is_ok() && status.ends_with(b"200")
    };
    let are_answered = streams.iter_mut().all(is_answered);
    server.kill().unwrap();
    server.wait().unwrap();
    assert!(are_answered);
}
