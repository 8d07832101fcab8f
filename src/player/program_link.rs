//! A user's program in a link.

use crate::formats::packing::{pack, unpack};
use crate::language::{Script, samples};

pub fn to_link(text: &str) -> String {
    pack(text)
}

/// The text of a program in a link, or of the example with this name.
pub fn text_of(link_or_name: &str) -> Result<String, String> {
    if !link_or_name.starts_with(|c: char| c.is_ascii_digit()) {
        return Ok(samples::example(link_or_name)?.text.into());
    }
    let bytes = unpack(link_or_name, "program", Script::MOST_BYTES)?;
    String::from_utf8(bytes).map_err(|_| "the program in this link is damaged".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_program_travels_in_a_link_of_version_1() {
        assert_eq!(text_of("1.eJyrULBVMAQABAUBJw"), Ok("x = 1".into()));
        assert_eq!(text_of(&to_link("# ü\n")), Ok("# ü\n".into()));
        assert!(text_of("2.eJyrULBVMAQABAUBJw").unwrap_err().contains("needs a newer"));
        assert!(text_of(&to_link(&" ".repeat(2 << 20))).unwrap_err().contains("larger than the limit"));
    }
}
