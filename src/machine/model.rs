//! The six rule sets for processors that meet at one cell.

/// What a PRAM does when processors meet at one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// Exclusive read, exclusive write: no two processors read one cell in a cycle, or write one cell in a step.
    Erew,
    /// Concurrent read, exclusive write.
    Crew,
    /// Concurrent read, and concurrent write if all write the same value.
    CrcwCommon,
    /// Concurrent read and write. The seed decides which write wins.
    CrcwArbitrary,
    /// Concurrent read and write. The processor with the lowest id wins.
    CrcwPriority,
    /// Queued read and write: a cycle lasts as long as its longest queue. The lowest id wins a write.
    Qrqw,
}

impl Model {
    pub(crate) const ALL: [Model; 6] =
        [Self::Erew, Self::Crew, Self::CrcwCommon, Self::CrcwArbitrary, Self::CrcwPriority, Self::Qrqw];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Erew => "erew",
            Self::Crew => "crew",
            Self::CrcwCommon => "crcw-common",
            Self::CrcwArbitrary => "crcw-arbitrary",
            Self::CrcwPriority => "crcw-priority",
            Self::Qrqw => "qrqw",
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Erew => "EREW",
            Self::Crew => "CREW",
            Self::CrcwCommon => "Common CRCW",
            Self::CrcwArbitrary => "Arbitrary CRCW",
            Self::CrcwPriority => "Priority CRCW",
            Self::Qrqw => "QRQW",
        }
    }

    pub(crate) fn rule(self) -> &'static str {
        match self {
            Self::Erew => "No two processors may read one cell in the same cycle, or write one cell in the same step.",
            Self::Crew => "Processors may read one cell together, but no two may write one cell in the same step.",
            Self::CrcwCommon => "Processors may write one cell together only if they all write the same value.",
            Self::CrcwArbitrary => "Processors may write one cell together, and any one of them wins.",
            Self::CrcwPriority => "Processors may write one cell together, and the lowest id wins.",
            Self::Qrqw => "Processors may share a cell, but they queue: a cycle lasts as long as its longest queue.",
        }
    }

    /// Whether any number of processors can read one cell in unit time.
    pub(super) fn shares_reads(self) -> bool {
        !matches!(self, Self::Erew | Self::Qrqw)
    }

    pub(crate) fn named(name: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|model| model.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| format!("there is no model `{name}`; choose from {}", Self::ALL.map(Self::name).join(", ")))
    }
}
