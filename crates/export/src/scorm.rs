//! A worksheet or a lesson as a SCORM 1.2 package, which a course site takes as an upload.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::escape;

const START: &str = "index.html";
/// The standard lets a course site cut a title off after so many characters.
const LONGEST_TITLE: usize = 200;

/// `app` is the whole app as one HTML file, and `link` the page that it opens at, from `#` on. It is
/// `None` if `app` is no such file.
pub fn package(title: &str, link: &str, app: &str) -> Option<Vec<u8>> {
    let page = opening_at(link, app)?;
    let options = SimpleFileOptions::DEFAULT
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(1));
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("imsmanifest.xml", manifest(title)), (START, page)] {
        zip.start_file(name, options).ok()?;
        zip.write_all(text.as_bytes()).ok()?;
    }
    Some(zip.finish().ok()?.into_inner())
}

/// static/start/package.js reads this element. A course site may drop what follows `#` in an address.
fn opening_at(link: &str, app: &str) -> Option<String> {
    const EMPTY: &str = r#"<meta name="staircase-package" content="">"#;
    let filled = EMPTY.replace(r#""""#, &format!("\"{}\"", escape::xml(link)));
    app.contains(EMPTY).then(|| app.replacen(EMPTY, &filled, 1))
}

pub fn manifest(title: &str) -> String {
    let title = escape::xml(&title.chars().take(LONGEST_TITLE).collect::<String>());
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="staircase" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>{title}</title>
      <item identifier="item" identifierref="app" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="{START}">
      <file href="{START}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
