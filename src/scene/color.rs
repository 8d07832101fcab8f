//! The palette. Hues follow Okabe and Ito's set for colour-blind readers, and never carry a meaning alone.

/// A colour for each theme, as 0xRRGGBB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color {
    pub light: u32,
    pub dark: u32,
}

const fn color(light: u32, dark: u32) -> Color {
    Color { light, dark }
}

impl Color {
    pub fn mix(self, other: Self, t: f64) -> Self {
        let blend = |a: u32, b: u32| {
            let channel = |shift: u32| {
                let (a, b) = (f64::from(a >> shift & 0xff), f64::from(b >> shift & 0xff));
                ((a + (b - a) * t).round() as u32) << shift
            };
            channel(16) | channel(8) | channel(0)
        };
        color(blend(self.light, other.light), blend(self.dark, other.dark))
    }

    pub fn css(self, dark: bool) -> String {
        format!("#{:06x}", if dark { self.dark } else { self.light })
    }

    /// A pale form, to lie behind text.
    pub fn tint(self) -> Self {
        let tint = |t| PAPER.mix(self, t);
        color(tint(0.16).light, tint(0.27).dark)
    }
}

pub const PAPER: Color = color(0xffffff, 0x1a202c);
pub const WASH: Color = color(0xefeeea, 0x283142);
pub const FAINT: Color = color(0xd5dbe5, 0x3b465a);
pub const LINE: Color = color(0x98a3b6, 0x717e96);
pub const MUTED: Color = color(0x566178, 0xa6b0c2);
pub const INK: Color = color(0x1d2433, 0xe8ecf3);
pub const READ: Color = color(0x0072b2, 0x56b4e9);
pub const WRITE: Color = color(0xc85200, 0xf5923e);
/// Finished, or right.
pub const GOOD: Color = color(0x007d5b, 0x3ecf9f);
/// Found in a sample, and so not for good.
pub const TRIAL: Color = color(0x856000, 0xe6cf3e);
pub const CONFLICT: Color = color(0xb3104f, 0xff6b9d);
pub const FOCUS: Color = color(0x7a3fd1, 0xc4a1ff);
pub const CURRENT: Color = color(0xffe096, 0x6b5416);

/// Behind the panels.
const PAGE: Color = color(0xfbfaf7, 0x10141c);
/// Darker on a light page, where small text needs more contrast than a line does.
const WRITE_TEXT: Color = color(0xb04800, WRITE.dark);
const GOOD_TEXT: Color = color(0x006e50, GOOD.dark);

/// The colours that the style sheets use. The build makes a CSS custom property of each.
pub const CSS_NAMES: [(&str, Color); 16] = [
    ("page", PAGE),
    ("paper", PAPER),
    ("wash", WASH),
    ("faint", FAINT),
    ("line", LINE),
    ("muted", MUTED),
    ("ink", INK),
    ("read", READ),
    ("write", WRITE),
    ("write-text", WRITE_TEXT),
    ("good", GOOD),
    ("good-text", GOOD_TEXT),
    ("trial", TRIAL),
    ("conflict", CONFLICT),
    ("focus", FOCUS),
    ("current", CURRENT),
];

pub const GROUPS: usize = 7;

/// Tells groups apart.
pub fn group(number: usize) -> Color {
    const HUES: [Color; GROUPS] = [
        color(0x0a8fd8, 0x56b4e9),
        color(0xcc5fa0, 0xe094c2),
        color(0x009e73, 0x3ecf9f),
        color(0x6a5acd, 0xa89cf0),
        color(0xe69f00, 0xf0b840),
        color(0xd55e00, 0xf5923e),
        color(0x7f9a00, 0xb5cf45),
    ];
    HUES[number % HUES.len()]
}
