//! The fan in JSON.

use serde_json::{Value, json};

use super::cone::FanCone;
use crate::narration::checks_as_json;

pub fn keys(cones: &[&FanCone]) -> Vec<(&'static str, Value)> {
    let Some(last) = cones.last() else {
        return Vec::new();
    };
    vec![
        ("modular", checks_as_json(&last.conclusion.lifted)),
        ("cones", cones.iter().copied().map(cone_as_json).collect()),
    ]
}

fn cone_as_json(cone: &FanCone) -> Value {
    json!({ "from": cone.from, "to": cone.to, "basis": cone.conclusion.texts() })
}
