//! A link as a QR code, and as a frame for a course page.

use problem::file::one_line;
use qrcode::{Color, EcLevel, QrCode};

use crate::escape;

/// The blank border that readers need, in modules.
const QR_BORDER: usize = 4;

pub struct QrPicture {
    /// In modules, with the border.
    pub side: usize,
    /// SVG path data for the dark modules.
    pub path: String,
}

/// `None` if the address is too long for any QR code.
pub fn qr_code(address: &str) -> Option<QrPicture> {
    // A screen has no smudges, and the least correction gives the largest modules.
    let code = QrCode::with_error_correction_level(address, EcLevel::L).ok()?;
    let width = code.width();
    let mut path = String::new();
    for (place, colour) in code.into_colors().into_iter().enumerate() {
        if colour == Color::Dark {
            let column = place % width + QR_BORDER;
            let row = place / width + QR_BORDER;
            path += &format!("M{column} {row}h1v1h-1z");
        }
    }
    Some(QrPicture {
        side: width + 2 * QR_BORDER,
        path,
    })
}

/// Something that can have the app in a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Host {
    Page,
    Jupyter,
    Quarto,
    PreTeXt,
}

impl Host {
    pub const ALL: [Self; 4] = [Self::Page, Self::Jupyter, Self::Quarto, Self::PreTeXt];

    pub fn name(self) -> &'static str {
        match self {
            Self::Page => "Web page",
            Self::Jupyter => "Jupyter",
            Self::Quarto => "Quarto",
            Self::PreTeXt => "PreTeXt",
        }
    }

    /// What to paste there. `address` is under mode `embed`.
    pub fn snippet(self, address: &str, title: &str) -> String {
        let (source, title) = (escape::xml(address), escape::xml(&one_line(title)));
        let frame = format!(
            "<iframe src=\"{source}\" title=\"{title}\" width=\"700\" height=\"500\" \
             style=\"max-width: 100%; border: 1px solid #ccc\"></iframe>"
        );
        match self {
            Self::Page => frame,
            Self::Quarto => format!("```{{=html}}\n{frame}\n```"),
            Self::Jupyter => format!("%%html\n{frame}"),
            Self::PreTeXt => format!(
                "<interactive iframe=\"{source}\" width=\"100%\" aspect=\"7:5\">\n  \
                 <title>{title}</title>\n</interactive>"
            ),
        }
    }
}
