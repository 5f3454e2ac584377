//! A link as a QR code, and as a frame for a course page.

use problem::{Key, Problem, link};
use qrcode::{Color, EcLevel, QrCode};
use tools::CATALOG;

use crate::escape;

pub struct QrPicture {
    /// In modules, with the blank border that readers need.
    pub side: usize,
    /// SVG path data for the dark modules.
    pub path: String,
}

/// `None` if the address is too long for any QR code.
pub fn qr_code(address: &str) -> Option<QrPicture> {
    const BORDER: usize = 4;
    // A screen has no smudges, and the least correction gives the largest modules.
    let code = QrCode::with_error_correction_level(address, EcLevel::L).ok()?;
    let width = code.width();
    let dark = code
        .into_colors()
        .into_iter()
        .enumerate()
        .filter(|(_, colour)| *colour == Color::Dark);
    let squares = dark.map(|(place, _)| {
        format!(
            "M{} {}h1v1h-1z",
            place % width + BORDER,
            place / width + BORDER
        )
    });
    Some(QrPicture {
        side: width + 2 * BORDER,
        path: squares.collect(),
    })
}

pub fn iframe(site: &str, problem: &Problem) -> String {
    let address = format!(
        "{site}{}",
        link::write(&problem.clone().with(Key::Mode, "embed"), CATALOG)
    );
    let title = Some(problem.get(Key::Title))
        .filter(|title| !title.is_empty())
        .unwrap_or(tools::info(&problem.tool).summary);
    format!(
        r#"<iframe src="{}" title="{}" width="700" height="500" style="max-width: 100%; border: 1px solid #ccc"></iframe>"#,
        escape::xml(&address),
        escape::xml(title)
    )
}
