//! How a figure looks on paper. styles/figure.css does the same for the screen.

use document::TONES;
use document::figure::{Paint, Shape};

/// Red, green and blue, as in `0x0b5fc4`.
pub(super) type Colour = u32;

/// The light theme's, from styles/tokens.css.
pub(super) const TONE_COLOURS: [Colour; TONES] = [
    0x0b5fc4, 0xa34a05, 0x632490, 0x005a48, 0xc6097e, 0x366c3f, 0x9900fc, 0x634812,
];
const BLACK: Colour = 0x1e293b;
const GREY: Colour = 0x565b6b;
const WHITE: Colour = 0xffffff;

#[derive(Default)]
pub(super) struct Ink {
    /// Also the colour of a label.
    pub fill: Option<Colour>,
    pub stroke: Option<(Colour, f64)>,
    pub hatch: Option<Colour>,
    pub is_dashed: bool,
    pub is_see_through: bool,
}

/// `colour` at so many percent, on white.
fn pale(colour: Colour, percent: u32) -> Colour {
    [0, 8, 16]
        .map(|shift| (255 - (255 - (colour >> shift & 255)) * percent / 100) << shift)
        .into_iter()
        .sum()
}

impl Ink {
    /// `None` for what shows only under the pointer.
    pub fn of(shape: &Shape) -> Option<Self> {
        let tone = shape
            .element
            .map_or(BLACK, |element| TONE_COLOURS[element % TONES]);
        let solid = |colour: Colour| Self {
            fill: Some(colour),
            ..Self::default()
        };
        let line = |colour: Colour, width: f64| Self {
            stroke: Some((colour, width)),
            ..Self::default()
        };
        let both = |fill: Colour, colour: Colour, width: f64| Self {
            fill: Some(fill),
            ..line(colour, width)
        };
        Some(match shape.paint {
            Paint::Cone => return None,
            Paint::Grid => line(pale(GREY, 24), 0.7),
            Paint::Axis | Paint::Slide => line(pale(GREY, 70), 1.0),
            Paint::Route => line(TONE_COLOURS[0], 1.6),
            Paint::Heading | Paint::Name => solid(BLACK),
            Paint::Counted => both(0xf5c400, BLACK, 0.8),
            Paint::Curve => line(tone, 2.2),
            Paint::Wire => line(tone, 0.6),
            Paint::Limb => line(tone, 4.0),
            Paint::Track => Self {
                is_dashed: true,
                ..line(BLACK, 1.4)
            },
            Paint::Solution => both(BLACK, WHITE, 1.5),
            Paint::Sector => both(WHITE, GREY, 1.0),
            Paint::ChosenSector => both(0xe2eaf6, GREY, 1.0),
            Paint::Bar => solid(TONE_COLOURS[0]),
            Paint::WastedBar => solid(pale(GREY, 35)),
            Paint::Tick => solid(GREY),
            Paint::Ideal => solid(0xe2eaf6),
            Paint::Edge | Paint::TermFrame => line(BLACK, 2.0),
            Paint::New => Self {
                hatch: Some(pale(tone, 50)),
                ..solid(pale(tone, 11))
            },
            Paint::Standard => both(WHITE, BLACK, 1.5),
            Paint::Inside => solid(pale(GREY, 60)),
            Paint::Corner => both(tone, WHITE, 1.0),
            Paint::CornerLabel => solid(tone),
            Paint::Lcm => line(BLACK, 1.4),
            Paint::Term => both(BLACK, WHITE, 1.0),
            Paint::RemainderTerm => both(0xfdeea6, BLACK, 1.5),
            Paint::Cancelled => line(0xb42318, 2.0),
            Paint::Plumb | Paint::HiddenCorner => Self {
                is_dashed: true,
                ..line(tone, 1.2)
            },
            Paint::Ghost => Self {
                is_see_through: true,
                ..both(tone, pale(tone, 45), 0.7)
            },
            Paint::Face { axis, fade } => {
                let strength = [100, 78, 52, 24][fade];
                both(
                    pale([0xddd3b8, 0xc4b893, 0xf5efdd][axis], strength),
                    pale(GREY, strength),
                    0.8,
                )
            }
        })
    }
}
