//! `pram-mst serve`

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::process::ExitCode;

use axum::Router;
use axum::http::header::{ACCESS_CONTROL_ALLOW_ORIGIN, CACHE_CONTROL, CONTENT_TYPE};
use axum::http::{StatusCode, Uri};
use axum::response::IntoResponse;
use axum::routing::get;

use super::site::{Site, media_type};

pub const USUAL_PORT: u16 = 8926;

#[derive(clap::Args, Default)]
pub struct Options {
    /// 0 picks a free one [default: 8926, or a free one if that is taken]
    #[arg(long)]
    port: Option<u16>,
    /// Only print the URL
    #[arg(long)]
    no_open: bool,
}

pub fn serve(Options { port, no_open }: Options, site: Site) -> Result<ExitCode, String> {
    let listen = |port| {
        TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| format!("cannot listen on port {port}: {error}"))
    };
    let listener = port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen)?;
    let url = format!("http://{}/", listener.local_addr().map_err(|error| error.to_string())?);
    super::print(&url)?;
    super::remark("Serving the visualizer. Press Ctrl+C to stop.");
    if !no_open && open::that_detached(&url).is_err() {
        super::remark("No browser could be started; open the address yourself.");
    }
    answer_forever(listener, site).map_err(|error| format!("cannot serve: {error}"))?;
    Ok(ExitCode::SUCCESS)
}

fn answer_forever(listener: TcpListener, site: Site) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let router = Router::new().fallback_service(get(move |uri| file(uri, site)));
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })
}

async fn file(uri: Uri, site: Site) -> impl IntoResponse {
    let name = Some(uri.path().trim_start_matches('/')).filter(|name| !name.is_empty()).unwrap_or("index.html");
    let (status, kind, bytes) = match site(name) {
        Some(bytes) => (StatusCode::OK, media_type(name), bytes),
        None => (StatusCode::NOT_FOUND, "text/plain", b"Not found".into()),
    };
    // Any origin may load the player, so that a lecture page can be tried against this server.
    (status, [(CONTENT_TYPE, kind), (CACHE_CONTROL, "no-cache"), (ACCESS_CONTROL_ALLOW_ORIGIN, "*")], bytes)
}
