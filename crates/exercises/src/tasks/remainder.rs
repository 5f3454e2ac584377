//! The remainder of the textbook's division.

use problem::Problem;
use tools::{Stop, names};

use crate::answer::read_polynomial;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice, draw_division, ring_for_division};
use crate::shared::division::HandDivision;

pub struct Remainder;

impl TaskDefinition for Remainder {
    const INFO: TaskInfo = TaskInfo {
        name: "remainder",
        label: "Find the remainder",
        group: groups::ORDERS_AND_DIVISION,
        tool: names::DIVIDE,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        ring_for_division(level)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        draw_division(generator)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        Ok(HandDivision::of_problem(context).question(context.notation.dividend())?)
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_polynomial(context, answer)?;
        Ok(HandDivision::of_problem(context).mark_remainder(&answer)?)
    }
}
