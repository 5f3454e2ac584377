//! "Is f in the ideal?"

use algebra::{Certifier, Elimination, Interrupt, Order, Polynomial};
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, Table, TableRow, formula,
    math, prose,
};
use problem::Key;

use crate::context::DynContext;
use crate::field::DynField;
use crate::names;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, items, monomials_of};
use crate::trace::{Picture, RenderedStep, Stairs};

const COFACTORS: Naming = Naming::Letter(Letter::COFACTOR);
/// The least power of f in the ideal is sought up to this one.
const HIGHEST_POWER: u32 = 64;
/// Beyond so many rows or columns, nobody would read the matrices between generators and basis.
const LARGEST_CHANGE: usize = 12;

fn normal_form_picture(remainder: &DisplayPolynomial) -> Picture {
    Picture::Stairs(Stairs {
        squares: (monomials_of(remainder), "term of the normal form".into()),
        ..Stairs::default()
    })
}

/// `h₁·f₁ + h₂·f₂`, or 0, and the list of the factors that are not zero.
fn combination(
    n: &Notation,
    factors: &[DisplayPolynomial],
    [own, other]: [Naming; 2],
) -> (Formula, Vec<Block>) {
    let used: Vec<usize> = (0..factors.len())
        .filter(|&place| !factors[place].is_zero())
        .collect();
    if used.is_empty() {
        return (math!("0"), Vec::new());
    }
    let product = |place: usize| {
        math!(
            "{}·{}",
            own.name(n, used[place]),
            other.name(n, used[place])
        )
    };
    let listed = items(n, used.len(), &|place| {
        own.item(n, used[place], &factors[used[place]])
    });
    (
        Formula::join(n.abridged(used.len(), 8, product), &formula!(" + ")),
        listed,
    )
}

/// `f = Σ factor · other + r`, with all that is named in it.
fn identity(
    n: &Notation,
    factors: &[DisplayPolynomial],
    namings: [Naming; 2],
    remainder: &DisplayPolynomial,
) -> Vec<Block> {
    let (sum, listed) = combination(n, factors, namings);
    if remainder.is_zero() {
        return [
            vec![Block::Formula(math!("{} = {}", n.dividend(), sum))],
            listed,
        ]
        .concat();
    }
    let formula = Block::Formula(math!("{} = {} + {}", n.dividend(), sum, n.remainder()));
    [
        vec![formula],
        listed,
        vec![Block::List(vec![item(n, n.remainder(), remainder)])],
    ]
    .concat()
}

impl DynContext<'_> {
    pub(super) fn member(&self) -> StepResult {
        let (setup, f) = (
            self.setup,
            &self.setup.f.clone().unwrap_or_else(Polynomial::zero),
        );
        let basis = self.start_from_basis(
            "Division by the generators can leave a remainder even for a member of the ideal. Division by a Gröbner basis never does.",
        )?;
        let remainder = self.normal_form(f, &basis)?;
        let certifier = Certifier::new(self.ring, setup.generators.clone(), self.meter)?;
        self.change_of_generators(&certifier, &basis)?;
        let in_radical = remainder.is_zero() || self.radical(f, &remainder, &basis)?;
        let congruence = setup
            .congruent
            .as_ref()
            .map(|other| self.congruence(other, &remainder, &basis))
            .transpose()?;

        let cofactors = certifier.cofactors(f, self.meter)?;
        let of_one = basis
            .iter()
            .any(DisplayPolynomial::is_unit)
            .then(|| certifier.cofactors(&self.ring.one(), self.meter))
            .transpose()?;
        let for_inputs = |cofactors: &[DisplayPolynomial]| {
            let mut all = self.notation.texts(cofactors);
            setup
                .zeros
                .iter()
                .for_each(|&place| all.insert(place, "0".to_owned()));
            all
        };
        let rendered = (RenderedStep::answer()
            .showing(normal_form_picture(&remainder))
            .with_json("member", remainder.is_zero()))
        .with_json("in_radical", in_radical)
        .with_json("normal_form", self.notation.polynomial(&remainder).text())
        .with_json("cofactors", for_inputs(&cofactors))
        .with_json("congruent", congruence)
        .with_json("basis", self.notation.texts(&basis));
        self.record_scene(rendered, &|n| {
            let name = n.dividend();
            let (title, lead) = match remainder.is_zero() {
                true => (prose!("Yes: {} is in the ideal", name), prose!("Its normal form is {}.", math!("0"))),
                false => (
                    prose!("No: {} is not in the ideal", name),
                    prose!("Its normal form is {}, which is not zero.", n.polynomial(&remainder)),
                ),
            };
            let certificate = identity(n, &cofactors, [COFACTORS, Naming::Inputs], &remainder);
            let check = prose!(
                "The {} are the generators as given{}. Multiply out to check.",
                n.letter(Letter::INPUT).subscript(math!("i")),
                if setup.zeros.is_empty() { "" } else { ", without those that are zero" }
            );
            let mut scene = Scene::new(title, lead).part("A certificate", check, certificate);
            let meaning = match (&of_one, remainder.is_zero(), in_radical) {
                (Some(of_one), ..) => {
                    let (sum, listed) = combination(n, of_one, [Naming::Letter(Letter(&["u", "v", "k"])), Naming::Inputs]);
                    let said = Block::callout("The equations have no solution, so the ideal holds every polynomial, even 1:");
                    [vec![said, Block::Formula(math!("1 = {}", sum))], listed].concat()
                }
                (_, true, _) => vec![Block::callout(prose!("{} follows from the equations.", math!("{} = 0", name)))],
                (_, _, true) => {
                    vec![Block::callout(prose!("Still, {} is in the radical: it vanishes at every solution.", name))]
                }
                _ => vec![Block::callout(prose!(
                    "Nor is {} in the radical: at some solution {}, it does not vanish.",
                    name,
                    prose!("over {}", self.setup.algebraic_closure())
                ))],
            };
            scene = scene.part("What it means", "", meaning);
            match congruence.zip(setup.congruent.as_ref()) {
                Some((holds, other)) => scene.part("Congruence", "", vec![Block::text(congruence_verdict(n, holds, other))]),
                None => scene,
            }
        })
    }

    fn quotients(
        &self,
        f: &DisplayPolynomial,
        basis: &[DisplayPolynomial],
    ) -> Result<(Vec<DisplayPolynomial>, DisplayPolynomial), Interrupt> {
        let division = self.ring.divide(f, basis, self.meter)?;
        self.assume_lead(&division.remainder);
        Ok((
            (0..basis.len())
                .map(|element| division.quotient(element))
                .collect(),
            division.remainder,
        ))
    }

    fn normal_form(
        &self,
        f: &DisplayPolynomial,
        basis: &[DisplayPolynomial],
    ) -> Result<DisplayPolynomial, Interrupt> {
        let (quotients, remainder) = self.quotients(f, basis)?;
        let mut rendered =
            RenderedStep::new("The normal form").showing(normal_form_picture(&remainder));
        rendered.in_use = (0..basis.len())
            .filter(|&element| !quotients[element].is_zero())
            .collect();
        self.record_scene(rendered, &|n| {
            let lead = prose!("The remainder is the normal form of {}. It is the same however the basis is listed.", n.dividend());
            let offer = self.offer_on("Show the division", names::DIVIDE, self.own_ring(), basis).with(Key::Arrange, "");
            let mut blocks = identity(n, &quotients, [Naming::Letter(Letter::QUOTIENT), Naming::Elements], &remainder);
            blocks.push(offer.aside("It goes one subtraction at a time."));
            let verdict = match remainder.is_zero() {
                true => prose!("The remainder is zero, so {} is in the ideal.", n.dividend()),
                false => prose!(
                    "The leading monomial of a nonzero member is divisible by one of the basis. That of {} is not, so neither it nor {} is a member.",
                    n.remainder(),
                    n.dividend()
                ),
            };
            Scene::new(prose!("Divide {} by the basis", n.dividend()), lead)
                .part("The division", "", blocks)
                .part("What it shows", "", vec![Block::callout(verdict)])
        })?;
        Ok(remainder)
    }

    fn change_of_generators(
        &self,
        certifier: &Certifier<DynField>,
        basis: &[DisplayPolynomial],
    ) -> StepResult {
        let generators = &self.setup.generators;
        if basis.is_empty() || basis.len().max(generators.len()) > LARGEST_CHANGE {
            return Ok(());
        }
        let there = self.optional(|meter| {
            basis
                .iter()
                .map(|g| certifier.cofactors(g, meter))
                .collect::<Result<Vec<_>, _>>()
        });
        let back = generators
            .iter()
            .map(|f| Ok(self.quotients(f, basis)?.0))
            .collect::<Result<Vec<_>, Interrupt>>()?;
        self.record_scene(RenderedStep::new("Generators and basis"), &|n| {
            let matrix = |rows: &[Vec<DisplayPolynomial>], [own, other]: [Naming; 2]| {
                let row = |(place, row): (usize, &Vec<DisplayPolynomial>)| {
                    TableRow::of([own.name(n, place)].into_iter().chain(row.iter().map(|entry| n.polynomial(entry))).map(Sentence::from))
                };
                let head = [Sentence::default()].into_iter().chain((0..rows[0].len()).map(|place| other.name(n, place).into()));
                Block::Matrix(Table { head: head.collect(), rows: rows.iter().enumerate().map(row).collect() })
            };
            let lead = "Each list can be written in the other, so they generate the same ideal. Multiply each entry of a row by the name above it, and add up.";
            let first = there.as_ref().map_or_else(|| Block::text("It is too large to work out here."), |rows| matrix(rows, [Naming::Elements, Naming::Inputs]));
            Scene::new("From one list to the other", lead)
                .part("The basis in the generators", "From a record of Buchberger’s algorithm.", vec![first])
                .part("The generators in the basis", "By division.", vec![matrix(&back, [Naming::Inputs, Naming::Elements])])
        })
    }

    /// For an `f` outside the ideal.
    fn radical(
        &self,
        f: &DisplayPolynomial,
        remainder: &DisplayPolynomial,
        basis: &[DisplayPolynomial],
    ) -> Result<bool, Interrupt> {
        let grevlex = self.ring.reordered(Order::Grevlex);
        let trick = Elimination::saturation(
            &grevlex,
            &self.setup.generators,
            std::slice::from_ref(f),
            self.meter,
        )?;
        let least_power = |meter: &algebra::Meter| {
            let mut power = remainder.clone();
            for exponent in 2..=HIGHEST_POWER {
                power = self
                    .ring
                    .divide(&self.ring.multiply(&power, remainder, meter)?, basis, meter)?
                    .remainder;
                if power.is_zero() {
                    return Ok(Some(exponent));
                }
            }
            Ok(None)
        };
        let power = trick
            .is_whole_ring()
            .then(|| self.optional(least_power))
            .flatten()
            .flatten();
        let names = [self.new_names(1), self.setup.variables.clone()].concat();
        self.record_scene(RenderedStep::new("The radical"), &|n| {
            let (name, new) = (n.dividend(), n.renamed(&names).variable(0));
            let lead = prose!("The radical holds the polynomials of which some power is in the ideal. They are those that vanish at every solution {}.", prose!("over {}", self.setup.algebraic_closure()));
            let found = if trick.is_whole_ring() { prose!("is {}: they have no solution", math!("⦃1⦄")) } else { prose!("is not {}: they have a solution", math!("⦃1⦄")) };
            let said = prose!(
                "With a new variable {}, add the equation {}, which can hold exactly where {}. The reduced basis of all the equations {}.",
                new,
                math!("1 − {}·{} = 0", new, name),
                math!("{} ≠ 0", name),
                found
            );
            let verdict = match (trick.is_whole_ring(), power) {
                (false, _) => prose!("No power of {} is in the ideal.", name),
                (true, Some(power)) => prose!("{} is in the radical. Its least power in the ideal is {}.", name, name.clone().power(Formula::integer(power))),
                (true, None) => prose!("{} is in the radical.", name),
            };
            let stepper = self.offer_steps(NamedRing { ring: &trick.ring, names: &names }, &trick.generators, &trick.basis);
            Scene::new(prose!("Is a power of {} in the ideal?", name), lead)
                .part("Rabinowitsch’s trick", "", vec![Block::text(said), stepper])
                .part("What it shows", "", vec![Block::callout(verdict)])
        })?;
        Ok(trick.is_whole_ring())
    }

    fn congruence(
        &self,
        other: &DisplayPolynomial,
        remainder: &DisplayPolynomial,
        basis: &[DisplayPolynomial],
    ) -> Result<bool, Interrupt> {
        let form = self.quotients(other, basis)?.1;
        self.assume_lead(&self.ring.subtract(form.clone(), remainder, self.meter)?);
        self.record_scene(RenderedStep::new("Congruence"), &|n| {
            let lead = "Two polynomials are congruent if their difference is in the ideal. That is so exactly when their normal forms are equal.";
            let forms = [(n.dividend(), remainder), (n.polynomial(other), &form)];
            let forms = forms.map(|(name, form)| Block::text(prose!("That of {} is {}.", name, n.polynomial(form))));
            Scene::new("Compare two normal forms", lead)
                .part("The normal forms", "", forms.into())
                .part("What it shows", "", vec![Block::callout(congruence_verdict(n, form == *remainder, other))])
        })?;
        Ok(form == *remainder)
    }
}

fn congruence_verdict(n: &Notation, holds: bool, other: &DisplayPolynomial) -> Sentence {
    prose!(
        "{} and {} are {} modulo the ideal.",
        n.dividend(),
        n.polynomial(other),
        if holds { "congruent" } else { "not congruent" }
    )
}
