//! The little that links and files must know about the tools, which a later crate defines.

use crate::key::Key;

/// Every tool, the default one first.
#[derive(Clone, Copy, Debug)]
pub struct Catalog(pub &'static [CatalogEntry]);

#[derive(Clone, Copy, Debug)]
pub struct CatalogEntry {
    /// Its route and subcommand.
    pub name: &'static str,
    /// The settings that it has, beyond those of the ring.
    pub settings: &'static [Key],
    /// The step that it opens at when none is named.
    pub first_step: &'static str,
    /// Whether a student can do its steps by hand.
    pub has_turns: bool,
}

impl Catalog {
    pub fn find(self, name: &str) -> Option<&'static CatalogEntry> {
        self.0
            .iter()
            .find(|tool| tool.name.eq_ignore_ascii_case(name))
    }

    /// The tool of that name, or else the default one.
    pub fn get(self, name: &str) -> &'static CatalogEntry {
        self.find(name).unwrap_or(&self.0[0])
    }
}

impl CatalogEntry {
    /// False for a setting that only other tools have.
    pub fn reads(&self, key: Key) -> bool {
        !key.is_tool_specific() || self.settings.contains(&key)
    }
}
