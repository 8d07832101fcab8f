//! `pram-mst serve`

use std::net::Ipv4Addr;
use std::process::ExitCode;

use tiny_http::{Header, Method, Response, Server};

const USUAL_PORT: u16 = 8926;

#[derive(clap::Args, Default)]
pub struct Options {
    /// 0 picks a free one [default: 8926, or a free one if that is taken]
    #[arg(long)]
    port: Option<u16>,
    /// Only print the URL
    #[arg(long)]
    no_open: bool,
}

pub fn serve(Options { port, no_open }: Options) -> Result<ExitCode, String> {
    let listen = |port| {
        Server::http((Ipv4Addr::LOCALHOST, port)).map_err(|error| format!("cannot listen on port {port}: {error}"))
    };
    let server = port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen)?;
    let url = format!("http://{}/", server.server_addr());
    super::print(&url)?;
    super::remark("Serving the visualizer. Press Ctrl+C to stop.");
    if !no_open && open::that_detached(&url).is_err() {
        super::remark("No browser could be started; open the address yourself.");
    }
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().filter(|&path| path != "/").unwrap_or("/index.html");
        let (status, kind, bytes) = match super::site::file(path.trim_start_matches('/')) {
            _ if !matches!(request.method(), Method::Get | Method::Head) => {
                (405, "text/plain", &b"Method not allowed"[..])
            }
            Some((kind, bytes)) => (200, kind, bytes),
            None => (404, "text/plain", &b"Not found"[..]),
        };
        // Any origin may load the player, so that a lecture page can be tried against this server.
        let headers = [("Content-Type", kind), ("Cache-Control", "no-cache"), ("Access-Control-Allow-Origin", "*")];
        let headers = headers.iter().filter_map(|&(name, value)| Header::from_bytes(name, value).ok()).collect();
        // A browser that hangs up is its own business.
        _ = request.respond(Response::new(tiny_http::StatusCode(status), headers, bytes, Some(bytes.len()), None));
    }
    Ok(ExitCode::SUCCESS)
}
