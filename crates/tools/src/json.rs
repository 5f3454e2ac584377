//! An answer as JSON. docs/command.md lists the keys.

use std::rc::Rc;

use document::Detail;
use itertools::Itertools;
use serde_json::{Value, json};
use syntax::order_name;

use crate::all::viewer;
use crate::buchberger::pairs_as_json;
use crate::info::Conditions;
use crate::trace::{Trace, TraceCursor};

/// The text in short pieces, so that the page can pause between them.
pub fn json(trace: &Rc<Trace>) -> Box<dyn Iterator<Item = String> + '_> {
    let mut keys = Vec::new();
    for (key, value) in common_keys(trace) {
        keys.push((key, value.to_string()));
    }
    if let Some(place) = trace.last() {
        let last = TraceCursor::new(trace.clone(), place);
        for (key, value) in (viewer(trace.tool.name).json)(&last) {
            keys.push((key, value.to_string()));
        }
    }
    for (_, rendered) in trace.rendered_steps() {
        for (key, value) in &rendered.keys {
            keys.push((key, value.clone()));
        }
    }
    let head = keys
        .iter()
        .map(|(key, value)| format!("  \"{key}\": {value}"))
        .join(",\n");
    if !trace.tool.has_pairs() {
        return Box::new([format!("{{\n{head}\n}}\n")].into_iter());
    }

    // One pair at a time, since a long trace as one tree of values would take far more memory.
    let notation = trace.setup.notation(Detail::WHOLE);
    let pairs = (0..trace.steps().len()).flat_map(move |step| {
        let cursor = TraceCursor::new(trace.clone(), trace.finished(step));
        pairs_as_json(&cursor, &notation)
    });
    let lines = pairs.enumerate().map(|(place, pair)| match place {
        0 => format!("\n    {pair}"),
        _ => format!(",\n    {pair}"),
    });
    let opening = format!("{{\n{head},\n  \"pairs\": [");
    let closing = "\n  ]\n}\n".to_owned();
    Box::new([opening].into_iter().chain(lines).chain([closing]))
}

fn common_keys(trace: &Trace) -> Vec<(&'static str, Value)> {
    let setup = &trace.setup;
    let mut keys = vec![("vars", json!(setup.variables))];
    if !setup.parameters.is_empty() {
        keys.push(("params", json!(setup.parameters)));
        if trace.tool.conditions != Conditions::ByTheTool {
            let notation = setup.notation(Detail::WHOLE);
            let conditions = trace.conditions().into_iter();
            let texts = conditions.map(|factor| notation.in_parameters(factor).text());
            keys.push(("conditions", texts.collect()));
        }
    }
    keys.push(("order", json!(order_name(&setup.order))));
    keys.push(("field", json!(setup.field.to_string())));
    let notes = setup.notes.iter().map(|note| note.message.as_str());
    keys.push(("notes", notes.collect()));
    keys.push(("dialect", json!(setup.dialect.name())));
    keys.push(("passed_over", json!(setup.passed_over)));
    keys
}
