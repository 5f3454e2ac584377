//! The numbers along a real axis.

use crate::Label;

/// The first of 1, 2 and 5 times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    for digit in [1.0, 2.0, 5.0] {
        if digit * power >= least {
            return digit * power;
        }
    }
    10.0 * power
}

/// With enough decimals to tell it from the numbers a `step` away.
pub(super) fn tick_label(value: f64, step: f64) -> Label {
    let decimals = (-step.log10().floor()).max(0.0) as usize;
    // Adding 0 turns −0 into 0.
    let value = value + 0.0;
    Label::Text(format!("{value:.decimals$}").replace('-', "−"))
}
