//! Text in a link: a format version, a dot, and the text, compressed with zlib and in URL-safe Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

pub fn pack(text: &str) -> String {
    format!("1.{}", BASE64.encode(compress_to_vec_zlib(text.as_bytes(), 6)))
}

/// `what` it should hold is for the messages.
pub fn unpack(link: &str, what: &str, most_bytes: usize) -> Result<Vec<u8>, String> {
    let damaged = || format!("the {what} in this link is damaged; perhaps the link was cut short when it was copied");
    let packed = match link.split_once('.') {
        Some(("1", packed)) => BASE64.decode(packed).map_err(|_| damaged())?,
        Some((version, _)) if version.parse::<u32>().is_ok() => {
            return Err(format!("this link has format version {version}, and needs a newer pram-mst"));
        }
        _ => return Err(damaged()),
    };
    decompress_to_vec_zlib_with_limit(&packed, most_bytes).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => {
            format!("the {what} in this link is larger than the limit of {} MB", most_bytes >> 20)
        }
        _ => damaged(),
    })
}
