// Adds or changes a flow, a pipe run or another part from the field that names it. It follows site.js.
"use strict";

const asideDialog = byId("aside");
const selectOf = (element) => element.closest(".pick").querySelector("select");

function closeAside() {
  const isUnsaved = asideDialog.firstChild.contentDocument?.querySelector("#editor[data-unsaved]");
  if (!isUnsaved || confirm(asideDialog.dataset.confirm)) asideDialog.close();
}

function takeSaved(selectId, code) {
  asideDialog.close();
  const select = byId(selectId);
  select.add(new Option(code, code, true, true));
  select.focus();
  redraw("reshape");
}

// The part's own editor, whole, in a frame: the form behind it keeps what was typed.
function openAside(button) {
  const select = selectOf(button);
  const query = "changes" in button.dataset ? { code: select.value } : { name: button.dataset.name };
  const frame = document.createElement("iframe");
  frame.title = button.ariaLabel;
  frame.src = `${button.dataset.aside}?${new URLSearchParams(query)}`;
  frame.addEventListener("load", () => {
    const page = frame.contentDocument;
    const code = page?.querySelector("[data-saved]")?.dataset.saved;
    if (code) return takeSaved(select.id, code);
    const fit = () => (frame.style.height = `${page.body.offsetHeight}px`);
    if (page) new ResizeObserver(fit).observe(page.body);
    page?.querySelector("[data-closes]")?.addEventListener("click", closeAside);
    page?.addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && !page.querySelector("dialog[open]")) closeAside();
    });
  });
  asideDialog.replaceChildren(frame);
  asideDialog.showModal();
}

asideDialog.addEventListener("close", () => asideDialog.open || asideDialog.replaceChildren());
editor.addEventListener("click", ({ target }) => target.dataset.aside && openAside(target));

// The catalogue's pipes stand in groups, and cannot be edited.
editor.addEventListener("change", ({ target }) => {
  const button = target.closest(".pick")?.querySelector("[data-changes]");
  if (button) button.hidden = !target.value || !!target.selectedOptions[0].closest("optgroup");
});
