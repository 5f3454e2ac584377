//! The inverse of a map, by way of its graph.

use algebra::determinant::{determinant, jacobian};
use algebra::{Interrupt, Ring};
use document::{Block, DisplayPolynomial, Notation, Scene, Sentence, Table, TableRow, math, prose};

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::graph::bare;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, items, list, variables};
use crate::trace::{Picture, RenderedStep};

impl DynContext<'_> {
    pub(super) fn invert(&self) -> StepResult {
        let (map, targets) = (
            self.setup
                .map
                .iter()
                .map(|[above, _]| above.clone())
                .collect::<Vec<_>>(),
            &self.setup.targets,
        );
        if map.len() != self.ring.variables() {
            let sizes = [self.ring.variables(), map.len()].map(|size| size.to_string());
            return self.no_inverse(&|_| {
                prose!(
                    "It goes from dimension {} to dimension {}, and an invertible map keeps the dimension.",
                    sizes[0],
                    sizes[1]
                )
            });
        }
        let jacobian = self.jacobian(&map)?;
        if !jacobian.is_unit() {
            return self.no_inverse(&|n| {
                prose!(
                    "Its Jacobian determinant is {}, which is not a nonzero constant.",
                    n.polynomial(&jacobian)
                )
            });
        }
        let ((found, names), target) = (self.graph()?, self.target());
        self.record_scene(bare("Solve for the source"), &|n| {
            let n = &n.renamed(&names);
            let lead = prose!(
                "Take an order that eliminates {}. By van den Essen’s criterion, the map has a polynomial inverse exactly when each element of the basis is one of these minus a polynomial in the target’s coordinates.",
                variables(n, 0..found.dropped)
            );
            let blocks = [list(n, &found.basis, Naming::Elements), vec![self.offer_steps(NamedRing { ring: &found.ring, names: &names }, &found.generators, &found.basis)]];
            Scene::new("Solve for the source", lead).part("The reduced basis of the graph", "", blocks.concat())
        })?;
        let Some(inverse) = found.inverse(&target) else {
            return self.no_inverse(&|_| {
                prose!(
                    "The basis of its graph does not give each variable as a polynomial in the target’s coordinates."
                )
            });
        };
        let compose =
            |ring: &Ring<DynField>, outer: &[DisplayPolynomial], inner: &[DisplayPolynomial]| {
                self.optional(|meter| {
                    outer
                        .iter()
                        .map(|f| ring.substitute(f, inner, meter))
                        .collect::<Result<Vec<_>, _>>()
                })
            };
        let round_trips = [
            (compose(self.ring, &inverse, &map), &self.setup.variables),
            (compose(&target, &map, &inverse), targets),
        ];
        self.record_scene(
            RenderedStep::answer()
                .showing(Picture::None)
                .with_json("inverse", self.notation.renamed(targets).texts(&inverse)),
            &|n| {
                let check = |((values, names), way): (
                    &(Option<Vec<DisplayPolynomial>>, &Vec<String>),
                    &str,
                )| {
                    let n = &n.renamed(names);
                    let Some(values) = values else {
                        return Block::text(prose!("{} is too long to multiply out here.", way));
                    };
                    let tuple =
                        |entry: &dyn Fn(usize) -> _| math!("({})", n.list(names.len(), 8, entry));
                    Block::text(prose!(
                        "{}, multiplied out: {}.",
                        way,
                        math!(
                            "{} ↦ {}",
                            tuple(&|v| n.variable(v)),
                            tuple(&|v| n.polynomial(&values[v]))
                        )
                    ))
                };
                let coordinates = items(n, inverse.len(), &|variable| {
                    item(
                        &n.renamed(targets),
                        n.variable(variable),
                        &inverse[variable],
                    )
                });
                Scene::new(
                    "Yes: the map has a polynomial inverse",
                    prose!("Its Jacobian determinant is {}.", n.polynomial(&jacobian)),
                )
                .part("The inverse", "", coordinates)
                .part(
                    "A check by composition",
                    "",
                    round_trips
                        .iter()
                        .zip([
                            "The map and then the inverse",
                            "The inverse and then the map",
                        ])
                        .map(check)
                        .collect(),
                )
            },
        )
    }

    /// Gives the determinant.
    fn jacobian(&self, map: &[DisplayPolynomial]) -> Result<DisplayPolynomial, Interrupt> {
        let matrix = jacobian(self.ring, map);
        let value = determinant(self.ring, &matrix, self.meter)?;
        self.assume_lead(&value);
        self.record_scene(bare("The Jacobian").with_json("jacobian", self.notation.polynomial(&value).text()), &|n| {
            let targets = n.renamed(&self.setup.targets);
            let row = |(place, row): (usize, &Vec<DisplayPolynomial>)| {
                TableRow::of([targets.variable(place)].into_iter().chain(row.iter().map(|entry| n.polynomial(entry))).map(Sentence::from))
            };
            let head = [Sentence::default()].into_iter().chain((0..map.len()).map(|variable| n.variable(variable).into())).collect();
            let table = Block::Matrix(Table { head, rows: matrix.iter().enumerate().map(row).collect() });
            let lead = "By the chain rule, the Jacobian determinants of a map and its inverse multiply to 1. Both are polynomials, so each must be a nonzero constant.";
            Scene::new("Test the Jacobian determinant", lead)
                .part("The partial derivatives", "A row for each coordinate of the map.", vec![table])
                .part("Their determinant", "", vec![Block::Formula(n.polynomial(&value))])
        })?;
        Ok(value)
    }

    fn no_inverse(&self, why: &dyn Fn(&Notation) -> Sentence) -> StepResult {
        self.record_scene(
            RenderedStep::answer()
                .showing(Picture::None)
                .with_json("inverse", ()),
            &|n| {
                let lead = "No polynomial map undoes it in both directions.";
                Scene::new("No: the map has no polynomial inverse", lead).part(
                    "Why",
                    "",
                    vec![Block::callout(why(n))],
                )
            },
        )
    }
}
