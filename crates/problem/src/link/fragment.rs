//! Finds the route and the query in a link, whatever mail has done to it.

use percent_encoding::percent_decode_str;

/// `#/route?query`
pub(super) struct Fragment {
    pub route: String,
    pub query: String,
}

impl Fragment {
    /// Of a whole address, or of its fragment alone.
    pub fn of(link: &str) -> Self {
        let link = without_brackets(link.trim()).replace(['\r', '\n'], "");
        let text = without_second_escaping(after_hash(&link));
        let (route, query) = match text.split_once('?') {
            Some(parts) => parts,
            None if text.contains('=') => ("", text.as_str()),
            None => (text.as_str(), ""),
        };
        Self {
            route: route.trim_matches(['/', '!']).to_owned(),
            query: query.to_owned(),
        }
    }
}

fn without_brackets(link: &str) -> &str {
    let inner = link
        .strip_prefix('<')
        .and_then(|rest| rest.strip_suffix('>'));
    inner.unwrap_or(link)
}

fn after_hash(link: &str) -> &str {
    if let Some((_, fragment)) = link.split_once('#') {
        return fragment;
    }
    // An escaped `#` counts too, unless it is in the value of a setting.
    match link.split_once("%23") {
        Some((address, fragment)) if !address.contains('=') => fragment,
        _ => link,
    }
}

fn without_second_escaping(fragment: &str) -> String {
    let has_only_escaped_equals =
        !fragment.contains('=') && fragment.to_ascii_uppercase().contains("%3D");
    if has_only_escaped_equals {
        percent_decode_str(fragment)
            .decode_utf8_lossy()
            .into_owned()
    } else {
        fragment.to_owned()
    }
}
