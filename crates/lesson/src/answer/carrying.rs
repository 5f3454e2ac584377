//! Taking a problem from one tool to another.

use document::{Detail, DisplayPolynomial};

use super::Setup;
use crate::problem::settings::{ORDERS, choice_of};
use crate::problem::{Key, Problem, Tool};

impl Setup {
    /// `problem` for another tool, with whatever that needs and it lacks.
    pub fn carried_to(&self, tool: Tool, problem: &Problem) -> Problem {
        if tool == self.tool {
            return problem.clone().with(Key::Step, "");
        }
        let mut carried = problem.restarted();
        carried.tool = tool;
        // These name variables or fit one picture, and may have gone stale in tools that do not read them.
        for key in [Key::Drop, Key::To, Key::Values, Key::Window, Key::At] {
            carried.set(key, "");
        }
        if tool.has_map() != self.tool.has_map() && choice_of(ORDERS, &self.order).is_none() {
            carried.set(Key::Order, "");
        }
        for &(key, _) in tool
            .texts()
            .iter()
            .filter(|(key, _)| problem.get(*key).is_empty())
        {
            carried.set(key, self.stand_in(tool, key, problem));
        }
        carried
    }

    fn stand_in(&self, tool: Tool, key: Key, problem: &Problem) -> String {
        let notation = self.notation(Detail::WHOLE);
        let numerators = self
            .particulars
            .map
            .iter()
            .map(|[above, _]| above)
            .filter(|above| !above.is_zero());
        let list: Vec<&DisplayPolynomial> = if self.generators.is_empty() {
            numerators.collect()
        } else {
            self.generators.iter().collect()
        };
        let (x, y) = (
            &self.variables[0],
            &self.variables[self.variables.len() - 1],
        );
        let text = match (key, tool) {
            (Key::Congruent, _) | (Key::Ideal, Tool::Image) => return String::new(),
            (Key::Ideal, _) if !self.tool.has_map() => Some(problem.get(Key::F).to_owned()),
            (Key::Ideal, _) => list
                .iter()
                .map(|f| notation.polynomial(f).text())
                .reduce(|list, f| list + "\n" + &f),
            (Key::Other, _) => Some(x.clone()),
            (Key::Map, Tool::Image) if x == y => Some(format!("{x}^2\n{x}^3")),
            (Key::Map, Tool::Image) => Some(format!("{x} + {y}\n{x}*{y}")),
            (Key::Map, _) if x == y => Some(format!("2*{x} + 1")),
            (Key::Map, _) => Some(format!("{x} + {y}^2\n{}", self.variables[1..].join("\n"))),
            // Where two divisors fit, their order matters.
            (_, Tool::Divide | Tool::Member) => {
                let lcm = list
                    .iter()
                    .take(2)
                    .map(|g| g.leading_monomial().clone())
                    .reduce(|a, b| a.lcm(&b));
                lcm.map(|lcm| notation.monomial(&lcm).text())
            }
            _ => list
                .iter()
                .rev()
                .max_by_key(|g| g.terms().len())
                .map(|g| notation.sum(&g.terms()[..g.terms().len().min(12)]).text()),
        };
        text.unwrap_or("0".to_owned())
    }
}
