//! A graph in a link: a format version, a dot, and the saved JSON, compressed with zlib and in URL-safe Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::reading::{Choices, Reading};
use super::write::SaveAs;
use crate::graph::{Graph, Limits};

impl Graph {
    pub fn to_link(&self) -> String {
        format!("1.{}", BASE64.encode(compress_to_vec_zlib(self.save(SaveAs::Json).as_bytes(), 6)))
    }

    pub fn from_link(link: &str, limits: Limits) -> Result<Reading, String> {
        const NOT_KEPT: &str = "this address names a graph that was too large for it, and that this browser does not have; open its file again";
        const DAMAGED: &str = "the graph in this link is damaged; perhaps the link was cut short when it was copied";
        let packed = match link.split_once('.') {
            Some(("1", packed)) => BASE64.decode(packed).map_err(|_| DAMAGED)?,
            Some(("kept", _)) => return Err(NOT_KEPT.into()),
            Some((version, _)) if version.parse::<u32>().is_ok() => {
                return Err(format!("this link has format version {version}, and needs a newer pram-mst"));
            }
            _ => return Err(DAMAGED.into()),
        };
        let bytes = decompress_to_vec_zlib_with_limit(&packed, limits.bytes).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => {
                format!("the graph in this link is larger than the limit of {} MB", limits.bytes >> 20)
            }
            _ => DAMAGED.into(),
        })?;
        Self::read(&bytes, limits, &Choices::default())
            .map_err(|error| format!("the graph in this link cannot be read: {}", error.reason))
    }
}
