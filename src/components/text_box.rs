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
pub fn TextBox(
    TextBoxProps {
        id,
        is_first,
        text,
        mistake,
        oninput,
        described_by,
        placeholder,
    }: &TextBoxProps,
) -> Html {
    let (frame, area, mark) = (use_node_ref(), use_node_ref(), use_node_ref());
    use_effect_with((area.clone(), *is_first), |(area, is_first)| {
        area.cast::<HtmlTextAreaElement>()
            .filter(|_| *is_first)
            .and_then(|area| area.focus().ok());
    });
    use_effect_with(
        (frame.clone(), mark.clone(), mistake.clone()),
        |(frame, mark, _)| {
            if let Some((frame, mark)) = frame.cast::<Element>().zip(mark.cast::<Element>()) {
                reveal(&frame, &mark);
            }
        },
    );
    let pieces = mistake.as_ref().and_then(|span| {
        Some((
            text.get(..span.start)?,
            text.get(span.clone())?,
            text.get(span.end..)?,
        ))
    });
    html! {
        <div class="text-box" ref={frame}>
            <div class="behind" aria-hidden="true">
                if let Some((before, wrong, after)) = pieces {
                    { before }<mark ref={mark} class={wrong.trim().is_empty().then_some("gap")}>{ wrong }</mark>{ after }
                } else {
                    { text }
                }
                { "\n" }
            </div>
            <textarea {id} rows="1" ref={area} value={text} {oninput} spellcheck="false" autocapitalize="off" autocomplete="off"
                aria-invalid={mistake.is_some().then_some("true")} aria-describedby={described_by} {placeholder} autocorrect="off" />
        </div>
    }
}
