//! The text box. A text area cannot underline, so a copy of the text lies behind it and does.

use syntax::Span;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::reveal;

#[derive(Properties, PartialEq)]
pub struct TextBoxProps {
    pub id: AttrValue,
    /// Whether it takes the focus when it appears.
    pub is_first: bool,
    pub text: AttrValue,
    pub mistake: Option<Span>,
    pub oninput: Callback<InputEvent>,
    /// The id of the text that explains it.
    pub described_by: AttrValue,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

#[component]
pub fn TextBox(props: &TextBoxProps) -> Html {
    let frame = use_node_ref();
    let area = use_node_ref();
    let mark = use_node_ref();
    use_effect_with((area.clone(), props.is_first), |(area, is_first)| {
        if *is_first && let Some(area) = area.cast::<HtmlTextAreaElement>() {
            let _ = area.focus();
        }
    });
    use_effect_with(
        (frame.clone(), mark.clone(), props.mistake.clone()),
        |(frame, mark, _)| {
            if let Some(frame) = frame.cast::<Element>()
                && let Some(mark) = mark.cast::<Element>()
            {
                reveal(&frame, &mark);
            }
        },
    );
    html! {
        <div class="text-box" ref={frame}>
            <div class="behind" aria-hidden="true">
                if let Some(underlined) = with_mistake_marked(props, &mark) {
                    { underlined }
                } else {
                    { &props.text }
                }
                { "\n" }
            </div>
            <textarea
                id={&props.id}
                rows="1"
                ref={area}
                value={&props.text}
                oninput={&props.oninput}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                aria-invalid={props.mistake.is_some().then_some("true")}
                aria-describedby={&props.described_by}
                placeholder={&props.placeholder}
                autocorrect="off"
            />
        </div>
    }
}

/// `None` if there is no mistake, or if it does not lie in the text.
fn with_mistake_marked(props: &TextBoxProps, mark: &NodeRef) -> Option<Html> {
    let span = props.mistake.as_ref()?;
    let before = props.text.get(..span.start)?;
    let wrong = props.text.get(span.clone())?;
    let after = props.text.get(span.end..)?;
    Some(html! {
        <>
            { before }
            <mark ref={mark} class={wrong.trim().is_empty().then_some("gap")}>{ wrong }</mark>
            { after }
        </>
    })
}
