//! A run with signatures, one pair at a time.

use algebra::Interrupt;
use algebra::macaulay::Multiple;
use algebra::signatures::{Candidate, CandidateOutcome, Signature, Signatures, SignedPolynomial};
use document::{
    Block, Detail, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, TableRow,
    counted, math, prose,
};

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::grids::multiple_name;
use crate::shared::matrix_runs::QUEUE;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, list};
use crate::trace::{Picture, RenderedStep, Stairs, Waiting};

type Run<'a> = Signatures<'a, DynField>;

/// `xy·e₂`
fn signature(n: &Notation, Signature { monomial, input }: &Signature) -> Formula {
    let unit = math!("𝐞").subscript(Formula::integer(*input as u64 + 1));
    if monomial.is_one() {
        unit
    } else {
        n.monomial(monomial).times(unit)
    }
}

fn name(n: &Notation, candidate: &Candidate) -> Formula {
    candidate.pair().map_or_else(
        || Naming::Inputs.name(n, candidate.signature.input),
        |pair| n.pair(pair),
    )
}

impl DynContext<'_> {
    pub(super) fn signatures(&self) -> StepResult {
        let mut run = Signatures::new(self.ring, &self.setup.generators);
        self.record_scene(self.with_candidates(&run), &|n| {
            let [h, f] = [Letter::COFACTOR, Letter::INPUT].map(|letters| n.letter(letters).subscript(math!("i")));
            let lead = prose!(
                "Every element is a sum of products {} with the inputs. Its signature {} records the largest part of that sum: the last input that occurs, and the leading monomial of its factor.",
                math!("{}·{}", h, f),
                math!("LM({})·{}", h, math!("𝐞").subscript(math!("i")))
            );
            let rule = "Work goes from the smallest signature up, and no subtraction may change one. So each signature needs doing once at most, and some are known in advance to give zero.";
            Scene::new("Remember where each element came from", lead)
                .part("The inputs", "", list(n, &self.setup.generators, Naming::Inputs))
                .part("The rule", "", vec![Block::callout(rule)])
        })?;
        let (mut dropped, mut reduced, mut zero) = (0, 0, 0);
        loop {
            let known = run.basis.len();
            let Some((candidate, outcome)) = run.step(self.meter)? else {
                break;
            };
            match &outcome {
                _ if candidate.pair().is_none() => {}
                CandidateOutcome::Reduced { remainder, .. } => {
                    (reduced, zero) = (reduced + 1, zero + usize::from(remainder.is_zero()))
                }
                _ => dropped += 1,
            }
            for g in &run.basis[known..] {
                self.add_signed_element(&g.polynomial, signature(&self.notation, &g.signature))?;
            }
            self.candidate(
                &run,
                &candidate,
                &outcome,
                RenderedStep {
                    added: (known..run.basis.len()).collect(),
                    ..self.with_candidates(&run)
                },
            )?;
        }
        let divided = match zero {
            _ if reduced == 0 => String::new(),
            0 => format!(" Of {} reduced, none gave zero.", counted(reduced, "pair")),
            _ => format!(
                " Of {} reduced, {zero} gave zero.",
                counted(reduced, "pair")
            ),
        };
        let work = format!(
            "Signatures dropped {} with no division.{divided}",
            counted(dropped, "pair")
        );
        let elements: Vec<DisplayPolynomial> =
            run.basis.iter().map(|g| g.polynomial.clone()).collect();
        self.finish_run(
            &elements,
            &work,
            RenderedStep {
                queue: self.with_candidates(&run).queue,
                ..RenderedStep::answer()
            },
        )
    }

    fn with_candidates(&self, run: &Run) -> RenderedStep {
        let n = self.setup.notation(Detail::BRIEF);
        let first = run
            .waiting
            .iter()
            .rev()
            .take(QUEUE)
            .map(|own| [name(&n, own), signature(&n, &own.signature)])
            .collect();
        RenderedStep {
            is_partial: true,
            queue: Some(Waiting {
                count: run.waiting.len(),
                measure: "signature".into(),
                first,
            }),
            ..RenderedStep::new("")
        }
    }

    fn candidate(
        &self,
        run: &Run,
        candidate: &Candidate,
        outcome: &CandidateOutcome<DisplayPolynomial>,
        mut rendered: RenderedStep,
    ) -> StepResult {
        let halves = candidate
            .halves
            .iter()
            .flatten()
            .map(|half| Ok((half, run.signature_of(half)?)));
        let halves = halves.collect::<Result<Vec<_>, Interrupt>>()?;
        rendered.in_use = halves.iter().map(|(half, _)| half.element).collect();
        if let CandidateOutcome::Syzygy(element) | CandidateOutcome::Rewritten(element) = outcome {
            rendered.in_use.push(*element);
        }
        if let Some((half, _)) = halves.first() {
            let lcm = half
                .multiplier
                .times(run.basis[half.element].polynomial.leading_monomial())?;
            rendered.picture = Picture::Stairs(Stairs {
                diamond: Some((lcm, "lcm".into())),
                ..Stairs::default()
            });
        }
        self.record_scene(rendered, &|n| {
            let own = signature(n, &candidate.signature);
            let row = |(half, own): &(&Multiple, Signature)| {
                TableRow::of([multiple_name(n, Naming::Elements, half), signature(n, own)].map(Sentence::from))
            };
            let scene = match candidate.pair() {
                None => Scene::new(
                    prose!("The input {}", name(n, candidate)),
                    prose!("Its signature is {}. All smaller ones are done.", own),
                ),
                Some(_) => Scene::new(
                    prose!("The pair {}", name(n, candidate)),
                    prose!("Its signature is the larger of those of its halves, {}. No waiting one is smaller.", own),
                )
                .part(
                    "The halves of the S-polynomial",
                    "",
                    vec![Block::table(&["Multiple", "Signature"], halves.iter().map(row))],
                ),
            };
            let (heading, blocks) = verdict(n, run, candidate, outcome);
            scene.part(heading, "", blocks)
        })
    }
}

fn verdict(
    n: &Notation,
    run: &Run,
    candidate: &Candidate,
    outcome: &CandidateOutcome<DisplayPolynomial>,
) -> (&'static str, Vec<Block>) {
    let own = signature(n, &candidate.signature);
    let (heading, reason) = match outcome {
        CandidateOutcome::Singular => (
            "Dropped: equal signatures",
            prose!(
                "Both halves have the same signature. Such a pair is never needed: whatever it could give, a pair with unequal halves gives too."
            ),
        ),
        CandidateOutcome::Syzygy(element) => {
            let (g, f) = (
                n.element(*element),
                Naming::Inputs.name(n, candidate.signature.input),
            );
            let trivial = Signature {
                monomial: run.basis[*element].polynomial.leading_monomial().clone(),
                ..candidate.signature
            };
            let reason = prose!(
                "{} comes from earlier inputs, so the trivial relation {} has the signature {}. That divides {}, so this pair would reduce to zero.",
                g,
                math!("{}·{} − {}·{} = 0", g, f, f, g),
                signature(n, &trivial),
                own
            );
            ("Dropped by the F5 criterion", reason)
        }
        CandidateOutcome::KnownZero(zero) => (
            "Dropped: a known zero",
            prose!(
                "The signature {} has reduced to zero, and it divides {}. So this pair would too.",
                signature(n, zero),
                own
            ),
        ),
        CandidateOutcome::Rewritten(element) => {
            let (g, other) = (
                n.element(*element),
                signature(n, &run.basis[*element].signature),
            );
            (
                "Dropped by the rewrite criterion",
                prose!(
                    "The newer element {} has the signature {}, which divides {}. Its multiple covers this signature, and once is enough.",
                    g,
                    other,
                    own
                ),
            )
        }
        CandidateOutcome::Reduced {
            start,
            reducers,
            remainder,
        } => {
            let first = candidate
                .pair()
                .map_or_else(|| name(n, candidate), |pair| n.s_polynomial(pair));
            let how = match reducers.len() {
                0 => prose!("No multiple of smaller signature cancels any of its terms."),
                count => prose!(
                    "Cancel terms with {}. Only multiples of smaller signature may be used.",
                    n.list(count, 8, |place| multiple_name(
                        n,
                        Naming::Elements,
                        &reducers[place]
                    ))
                ),
            };
            let end = match run.basis.last().filter(|_| !remainder.is_zero()) {
                Some(SignedPolynomial { polynomial: g, .. }) => {
                    let new = run.basis.len() - 1;
                    Block::Callout(
                        Some(new),
                        prose!(
                            "Made monic, what is left joins with the signature {}: {}.",
                            own,
                            math!("{} = {}", n.element(new), n.with_lead_marked(g))
                        ),
                    )
                }
                None => Block::callout(prose!(
                    "Nothing is left. From now on, every multiple of {} can be dropped.",
                    own
                )),
            };
            return (
                "Reduce it",
                vec![
                    Block::List(vec![item(n, first, start)]),
                    Block::text(how),
                    end,
                ],
            );
        }
    };
    (heading, vec![Block::callout(reason)])
}
