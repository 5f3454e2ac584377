//! How a figure looks on paper. styles/figure.css does the same for the screen.

use document::TONES;
use document::figure::{Paint, Shape};

/// Red, green and blue, as in `0x0b5fc4`.
pub type Colour = u32;

/// The light theme's, from styles/tokens.css.
pub const TONE_COLOURS: [Colour; TONES] = [
    0x0b5fc4, 0xa34a05, 0x632490, 0x005a48, 0xc6097e, 0x366c3f, 0x9900fc, 0x634812,
];
const BLUE: Colour = TONE_COLOURS[0];
const BLACK: Colour = 0x1e293b;
const GREY: Colour = 0x565b6b;
const WHITE: Colour = 0xffffff;
const RED: Colour = 0xb42318;
const YELLOW: Colour = 0xf5c400;
const PALE_YELLOW: Colour = 0xfdeea6;
const PALE_BLUE: Colour = 0xe2eaf6;

/// The side of a cube that faces each axis.
const FACE_COLOURS: [Colour; 3] = [0xddd3b8, 0xc4b893, 0xf5efdd];
/// The strength of a face at each stage of fading.
const FADE_PERCENTS: [u32; 4] = [100, 78, 52, 24];

#[derive(Default)]
pub struct Ink {
    /// Also the colour of a label.
    pub fill: Option<Colour>,
    pub stroke: Option<Stroke>,
    pub hatch: Option<Colour>,
    pub is_dashed: bool,
    pub is_see_through: bool,
}

#[derive(Clone, Copy)]
pub struct Stroke {
    pub colour: Colour,
    pub width: f64,
}

impl Ink {
    /// `None` for what shows only under the pointer.
    pub fn of(shape: &Shape) -> Option<Self> {
        let tone = match shape.element {
            Some(element) => TONE_COLOURS[element % TONES],
            None => BLACK,
        };
        let ink = match shape.paint {
            Paint::Cone => return None,
            Paint::Grid => Self::line(pale(GREY, 24), 0.7),
            Paint::Axis | Paint::Slide => Self::line(pale(GREY, 70), 1.0),
            Paint::Route => Self::line(BLUE, 1.6),
            Paint::Heading | Paint::Name => Self::solid(BLACK),
            Paint::Counted => Self::solid(YELLOW).outlined(BLACK, 0.8),
            Paint::Curve => Self::line(tone, 2.2),
            Paint::Wire => Self::line(tone, 0.6),
            Paint::Limb => Self::line(tone, 4.0),
            Paint::Track => Self::line(BLACK, 1.4).dashed(),
            Paint::Solution => Self::solid(BLACK).outlined(WHITE, 1.5),
            Paint::Sector => Self::solid(WHITE).outlined(GREY, 1.0),
            Paint::ChosenSector => Self::solid(PALE_BLUE).outlined(GREY, 1.0),
            Paint::Bar => Self::solid(BLUE),
            Paint::WastedBar => Self::solid(pale(GREY, 35)),
            Paint::Tick => Self::solid(GREY),
            Paint::Ideal => Self::solid(PALE_BLUE),
            Paint::Edge | Paint::TermFrame => Self::line(BLACK, 2.0),
            Paint::New => Self {
                hatch: Some(pale(tone, 50)),
                ..Self::solid(pale(tone, 11))
            },
            Paint::Standard => Self::solid(WHITE).outlined(BLACK, 1.5),
            Paint::Inside => Self::solid(pale(GREY, 60)),
            Paint::Corner => Self::solid(tone).outlined(WHITE, 1.0),
            Paint::CornerLabel => Self::solid(tone),
            Paint::Lcm => Self::line(BLACK, 1.4),
            Paint::Term => Self::solid(BLACK).outlined(WHITE, 1.0),
            Paint::RemainderTerm => Self::solid(PALE_YELLOW).outlined(BLACK, 1.5),
            Paint::Cancelled => Self::line(RED, 2.0),
            Paint::Plumb | Paint::HiddenCorner => Self::line(tone, 1.2).dashed(),
            Paint::Ghost => Self {
                is_see_through: true,
                ..Self::solid(tone).outlined(pale(tone, 45), 0.7)
            },
            Paint::Face { axis, fade } => {
                let percent = FADE_PERCENTS[fade];
                Self::solid(pale(FACE_COLOURS[axis], percent)).outlined(pale(GREY, percent), 0.8)
            }
        };
        Some(ink)
    }

    fn solid(colour: Colour) -> Self {
        Self {
            fill: Some(colour),
            ..Self::default()
        }
    }

    fn line(colour: Colour, width: f64) -> Self {
        Self::default().outlined(colour, width)
    }

    fn outlined(mut self, colour: Colour, width: f64) -> Self {
        self.stroke = Some(Stroke { colour, width });
        self
    }

    fn dashed(mut self) -> Self {
        self.is_dashed = true;
        self
    }
}

/// `colour` at so many percent, on white.
fn pale(colour: Colour, percent: u32) -> Colour {
    let mut mixed = 0;
    for shift in [0, 8, 16] {
        let channel = (colour >> shift) & 255;
        let paler = 255 - (255 - channel) * percent / 100;
        mixed |= paler << shift;
    }
    mixed
}
