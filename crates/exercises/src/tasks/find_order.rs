//! A monomial order that gives some wanted leading monomials.

use algebra::{Interrupt, Monomial, Order, Polynomial, reduced_basis};
use document::{DisplayPolynomial, Sentence, formula, sentence};
use problem::{InputError, Key, Problem};
use syntax::order_name;
use tools::{Stop, names};

use crate::answer::{Form, read_order};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};
use crate::shared::lead_ideal::is_multiple;
use crate::shared::orders::{RankedOrder, monomials_of, sorted};
use crate::shared::weights::{small_weights, weights_for};
use crate::shared::worked;

pub struct FindOrder;

impl TaskDefinition for FindOrder {
    const INFO: TaskInfo = TaskInfo {
        name: "find-order",
        label: "Find an order",
        group: groups::ORDERS_AND_DIVISION,
        tool: names::IDEALS,
        other_label: Some("Wanted leading monomials"),
        fixed: &[(Key::Op, "compare")],
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        RingChoice::lex(if level == 3 { 3 } else { 2 })
    }

    /// At level 1 some usual order will do, though not lex as the polynomial is written. Later,
    /// weights are needed.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let mut list = vec![generator.polynomial(
            generator.by_level([3, 4, 3]),
            generator.by_level([5, 7, 5]),
            3,
        )];
        if generator.level == 3 {
            list.push(generator.polynomial(2, 3, 3));
        }
        let count = generator.ring.variables();
        let weights = Order::Weights(
            (0..count)
                .map(|_| 1 + generator.random.below(4) as i32)
                .collect(),
        );
        let wanted = leads_under(&weights, &list);
        if wanted == Polynomial::leading_monomials(&list) {
            return None;
        }
        let mut usual = RankedOrder::all(count).into_iter();
        let is_usual = usual.any(|order| leads_under(&order.as_order(), &list) == wanted);
        if is_usual != (generator.level == 1) {
            return None;
        }
        let wanted: Vec<_> = wanted
            .into_iter()
            .map(|monomial| generator.ring.monomial(monomial))
            .collect();
        Some(
            generator
                .problem(&list)
                .with(Key::Other, generator.list_text(&wanted)),
        )
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let goal = Goal::read(context)?;
        let example = goal.example(context)?;
        let wanted = context.monomials(&goal.wanted);
        let prompt = match (goal.is_for_each, &goal.wanted[..]) {
            (true, [_]) => sentence!(
                "Find a monomial order in which the leading monomial of {f} is {wanted}.",
                f = context.notation.input(0),
                wanted
            ),
            (true, _) => sentence!(
                "Find a monomial order in which the leading monomials of {names} are {wanted}.",
                names = context.inputs().names(),
                wanted
            ),
            (false, _) => sentence!(
                "Find a monomial order in which the leading-term ideal of {ideal} is {wanted}.",
                ideal = context.ideal_definition(),
                wanted = formula!("⟨{wanted}⟩", wanted)
            ),
        };
        let idea = sentence!(
            "Try lex and grlex, with the variables ranked in each way. If none will do, give each \
             variable a weight: the monomial of the highest weighted degree leads."
        );
        let is_ranked = !example.ranking.is_sorted();
        let names: Vec<&str> = example
            .ranking
            .iter()
            .map(|&place| context.setup.variables[place].as_str())
            .collect();
        let mut key = order_name(&example.order);
        let tool = if goal.is_for_each {
            names::CHECK
        } else {
            names::STEPS
        };
        let mut solution = worked::from_start(context, tool)
            .with(Key::Order, &key)
            .with(Key::Vars, names.join(","))
            .without(&[Key::Other, Key::Op]);
        if let (true, [f]) = (goal.is_for_each, &context.generators[..]) {
            solution = solution
                .in_tool(names::ORDERS)
                .without(&[Key::Ideal, Key::Dialect])
                .with(Key::F, context.text(f));
        }
        if is_ranked {
            key += &format!(" with {}", names.join(" > "));
        }
        Ok(Question {
            prompt,
            form: Form::Order,
            hints: [idea, goal.first_line(context)],
            solution,
            key,
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let typed = read_order(context, answer)?;
        let goal = Goal::read(context)?;
        goal.example(context)?;
        let order = typed.in_words(context);
        let ranked = RankedOrder {
            order: typed.order,
            ranking: typed.ranking,
        };
        let found = goal.leads(context, &ranked.as_order())?;
        let leads = context.monomials(&found);
        let feedback = match (goal.is_for_each, &found[..]) {
            (true, [_]) => sentence!("In {order}, the leading monomial is {leads}.", order, leads),
            (true, _) => sentence!(
                "In {order}, the leading monomials are {leads}.",
                order,
                leads
            ),
            (false, _) => sentence!(
                "In {order}, the leading-term ideal is {leads}.",
                order,
                leads = formula!("⟨{leads}⟩", leads)
            ),
        };
        Ok(Marking::new(goal.is_met_by(&found), feedback))
    }

    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        sentence!("{key}, for one", key)
    }
}

struct Goal {
    wanted: Vec<Monomial>,
    /// Whether they are those of the polynomials, one by one. Otherwise they generate the
    /// leading-term ideal.
    is_for_each: bool,
}

impl Goal {
    fn read(context: &TaskContext) -> Result<Self, InputError> {
        if context.other.is_empty() || context.other.iter().any(|f| f.terms().len() > 1) {
            return Err(InputError::of(
                Key::Other,
                "The wanted leading monomials must be monomials.",
            ));
        }
        let wanted = Polynomial::leading_monomials(&context.other);
        let occurs =
            |(monomial, f): (&Monomial, &DisplayPolynomial)| monomials_of(f).contains(monomial);
        let is_for_each = wanted.len() == context.generators.len()
            && wanted.iter().zip(&context.generators).all(occurs);
        Ok(Self {
            wanted,
            is_for_each,
        })
    }

    fn leads(&self, context: &TaskContext, order: &Order) -> Result<Vec<Monomial>, Interrupt> {
        if self.is_for_each {
            return Ok(leads_under(order, &context.generators));
        }
        let ring = context.ring.reordered(order.clone());
        Ok(Polynomial::leading_monomials(&reduced_basis(
            &ring,
            &ring.adopt(&context.generators),
            &context.meter,
        )?))
    }

    fn is_met_by(&self, leads: &[Monomial]) -> bool {
        if self.is_for_each {
            return leads == self.wanted;
        }
        leads.iter().all(|lead| is_multiple(lead, &self.wanted))
            && self.wanted.iter().all(|own| is_multiple(own, leads))
    }

    /// Each wanted monomial with each that it must beat.
    fn contests(&self, context: &TaskContext) -> Vec<(Monomial, Monomial)> {
        let mut contests = Vec::new();
        for (wanted, f) in self
            .wanted
            .iter()
            .zip(&context.generators)
            .filter(|_| self.is_for_each)
        {
            let rivals = monomials_of(f).into_iter().filter(|rival| rival != wanted);
            contests.extend(rivals.map(|rival| (wanted.clone(), rival)));
        }
        contests
    }

    /// A usual order if one will do, and otherwise weights.
    fn example(&self, context: &TaskContext) -> Result<RankedOrder, Stop> {
        let count = context.ring.variables();
        let mut weights = small_weights(count);
        if self.is_for_each {
            // Books break ties in different ways, so the example has none.
            let contests = self.contests(context);
            weights.retain(|weights| {
                contests
                    .iter()
                    .all(|(wanted, rival)| weight(weights, wanted) > weight(weights, rival))
            });
            weights.extend(weights_for(&contests, count));
        }
        let weighted = weights.into_iter().map(|weights| RankedOrder {
            order: Order::Weights(weights),
            ranking: (0..count).collect(),
        });
        for candidate in RankedOrder::all(count).into_iter().chain(weighted) {
            if self.is_met_by(&self.leads(context, &candidate.as_order())?) {
                return Ok(candidate);
            }
        }
        let message = "No monomial order was found that gives these leading monomials.";
        Err(InputError::of(Key::Other, message).into())
    }

    fn first_line(&self, context: &TaskContext) -> Sentence {
        let mut contests = self.contests(context);
        contests.retain(|(wanted, rival)| !rival.divides(wanted));
        if contests.is_empty() {
            return sentence!(
                "Find a Gröbner basis in one order, and see which of its terms would have to lead instead."
            );
        }
        let inequalities = contests.iter().map(|(wanted, rival)| {
            formula!(
                "{wanted} > {rival}",
                wanted = context.monomial(wanted),
                rival = context.monomial(rival)
            )
        });
        sentence!(
            "You need {inequalities}.",
            inequalities = Sentence::listing(inequalities)
        )
    }
}

fn weight(weights: &[i32], monomial: &Monomial) -> i64 {
    let pairs = weights.iter().zip(monomial.exponents());
    pairs
        .map(|(&weight, &exponent)| i64::from(weight) * i64::from(exponent))
        .sum()
}

fn leads_under<C>(order: &Order, list: &[Polynomial<C>]) -> Vec<Monomial> {
    list.iter()
        .map(|f| sorted(order, monomials_of(f)).remove(0))
        .collect()
}
