//! The image and the inverse of a map, both by way of its graph.

use algebra::determinant::{determinant, jacobian};
use algebra::{Elimination, Interrupt, Ring};
use document::figure::{Path, Plot};
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, Table, TableRow, math, prose, to_rational,
};

use super::plots::real;
use super::writing::{Naming, callout, item, items, list, text, texts, variables};
use super::{DynContext, StepResult, last_step, step};
use crate::answer::DynField;
use crate::trace::{Picture, RenderedStep};

const EQUATIONS: Naming = Naming::Letter(document::Letter(&["h", "p", "q"]));

fn bare(heading: &str) -> RenderedStep {
    step(heading).showing(Picture::None)
}

impl DynContext<'_> {
    fn target(&self) -> Ring<DynField> {
        Ring::new(
            self.ring.field().clone(),
            self.setup.particulars.targets.len(),
            self.setup.order.clone(),
        )
    }

    /// Tells how the graph is set up. Gives its elimination, and the names of its variables.
    fn graph(&self) -> Result<(Elimination<DynField>, Vec<String>), Interrupt> {
        let (setup, own) = (self.setup, &self.setup.particulars);
        let found = Elimination::image(
            &self.target(),
            self.ring.variables(),
            &own.map,
            &setup.generators,
            self.meter,
        )?;
        let extra = found.dropped - self.ring.variables();
        let names = [
            self.new_names(extra),
            setup.variables.clone(),
            own.targets.clone(),
        ]
        .concat();
        self.tell(bare("The graph"), &|n| {
            let n = &n.renamed(&names);
            let domain = if setup.generators.is_empty() { "" } else { ", and so do the equations of the domain" };
            let lead = prose!("A point and its image together lie on the graph. Each coordinate of the map gives an equation for it{}.", domain);
            let scene = Scene::new("Write down the graph", lead).part("Its generators", "", list(n, &found.generators, Naming::Nameless));
            if extra == 0 {
                return scene;
            }
            let said = prose!(
                "Clearing denominators would let in false points where one vanishes. The last generator keeps them out: it makes the new variable {} the inverse of their product.",
                n.variable(0)
            );
            scene.part("Denominators", "", vec![callout(said)])
        })?;
        Ok((found, names))
    }

    pub(super) fn image(&self) -> StepResult {
        let ((found, names), targets) = (self.graph()?, &self.setup.particulars.targets);
        self.survivors(&found, &names, Picture::None)?;
        let is_curve = self.ring.variables() == 1 && self.setup.generators.is_empty();
        let coordinates =
            self.setup.particulars.map.iter().map(|[above, below]| {
                Some([real(&to_rational(above)?), real(&to_rational(below)?)])
            });
        let path = is_curve
            .then(|| coordinates.collect())
            .flatten()
            .map(|coordinates| Path {
                name: self.notation.variable(0),
                coordinates,
            });
        let layers = self
            .layers(targets, &found.result, EQUATIONS)
            .filter(|layers| !layers.is_empty() && !found.is_whole_ring());
        let picture = layers.map_or(Picture::None, |layers| {
            Picture::Plot(
                Plot {
                    path,
                    ..Plot::new(targets, layers)
                }
                .fitted(),
            )
        });
        self.tell(last_step().showing(picture).with("basis", texts(&self.notation.renamed(targets), &found.result)), &|n| {
            let (title, meaning) = match &found.result[..] {
                _ if found.is_whole_ring() => ("The image is empty", prose!("The map is defined at no point of its domain.")),
                [] => ("The image satisfies no equation", prose!("Its closure is the whole target: {}, almost every point is reached.", self.closure())),
                _ => (
                    "The equations of the image",
                    prose!(
                        "They describe the closure of the image {}: the smallest set given by equations that holds it. The map may miss some of its points.",
                        self.closure()
                    ),
                ),
            };
            let lead = prose!("Eliminating {} from the graph leaves what holds on the image.", variables(&n.renamed(&names), 0..found.dropped));
            Scene::new(title, lead)
                .part("The reduced basis", "", list(&n.renamed(targets), &found.result, EQUATIONS))
                .part("What it means", "", vec![callout(meaning)])
        })
    }

    pub(super) fn invert(&self) -> StepResult {
        let (map, targets) = (
            self.setup
                .particulars
                .map
                .iter()
                .map(|[above, _]| above.clone())
                .collect::<Vec<_>>(),
            &self.setup.particulars.targets,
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
        self.tell(bare("Solve for the source"), &|n| {
            let n = &n.renamed(&names);
            let lead = prose!(
                "Take an order that eliminates {}. By van den Essen’s criterion, the map has a polynomial inverse exactly when each element of the basis is one of these minus a polynomial in the target’s coordinates.",
                variables(n, 0..found.dropped)
            );
            let blocks = [list(n, &found.basis, Naming::Elements), vec![self.stepper((&found.ring, &names), &found.generators, &found.basis)]];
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
                self.aside(|meter| {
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
        self.tell(
            last_step()
                .showing(Picture::None)
                .with("inverse", texts(&self.notation.renamed(targets), &inverse)),
            &|n| {
                let check = |((values, names), way): (
                    &(Option<Vec<DisplayPolynomial>>, &Vec<String>),
                    &str,
                )| {
                    let n = &n.renamed(names);
                    let Some(values) = values else {
                        return text(prose!("{} is too long to multiply out here.", way));
                    };
                    let tuple =
                        |entry: &dyn Fn(usize) -> _| math!("({})", n.list(names.len(), 8, entry));
                    text(prose!(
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
        self.tell(bare("The Jacobian").with("jacobian", self.notation.polynomial(&value).text()), &|n| {
            let targets = n.renamed(&self.setup.particulars.targets);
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
        self.tell(
            last_step().showing(Picture::None).with("inverse", ()),
            &|n| {
                let lead = "No polynomial map undoes it in both directions.";
                Scene::new("No: the map has no polynomial inverse", lead).part(
                    "Why",
                    "",
                    vec![callout(why(n))],
                )
            },
        )
    }
}
