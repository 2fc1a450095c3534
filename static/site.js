// What htmx leaves to do: tracing a figure, guarding unsaved work, and placing the focus.
"use strict";

const byId = (id) => document.getElementById(id);

// A figure opens to its step; a value in that step opens to the step that it came from.
const trail = [];
let tracedSheet = null;

function showStep() {
  const step = tracedSheet.querySelector(`template[data-for-step="${trail.at(-1)}"]`);
  byId("trace-step").replaceChildren(step.content.cloneNode(true));
  byId("trace-back").hidden = trail.length < 2;
  if (!byId("trace").open) byId("trace").showModal();
}

document.addEventListener("click", ({ target }) => {
  const figure = target.closest("[data-step]");
  if (figure?.closest(".sheet")) {
    tracedSheet = figure.closest(".sheet");
    trail.length = 0;
  }
  if (figure) trail.push(figure.dataset.step);
  else if (target.id === "trace-back") trail.pop();
  else return;
  showStep();
});

const editor = byId("editor");
const markUnsaved = () => editor.toggleAttribute("data-unsaved", true);
editor?.addEventListener("input", markUnsaved);

// A second click while the first is on its way would be refused as someone else's change.
let submittedAt = 0;
window.addEventListener("pageshow", () => (submittedAt = 0));

document.addEventListener("submit", (event) => {
  // Only a post changes anything, and a download leaves the page open for more.
  if (event.target.method !== "post") return;
  const question = event.target.dataset.confirm;
  if (Date.now() - submittedAt < 10_000 || (question && !confirm(question))) {
    event.preventDefault();
  } else if (question || event.target === editor) {
    submittedAt = Date.now();
    editor?.removeAttribute("data-unsaved");
  } else if (!editor?.hasAttribute("data-unsaved")) {
    submittedAt = Date.now();
  }
});

window.addEventListener("beforeunload", (event) => {
  if (editor?.hasAttribute("data-unsaved")) event.preventDefault();
});

// The server draws the fields again when rows or types change, one request at a time.
// What is typed or clicked meanwhile must survive that.
const redraws = [];
const typedMeanwhile = new Map();
editor?.addEventListener("input", ({ target }) => typedMeanwhile.set(target.name, target.value));

const onlyLooks = (action) => /^(page|show|find|export|template):/.test(action);
const movesRows = (action) => action !== "reshape" && !action.startsWith("add:");

async function redraw(action) {
  // Rows are known by their position, which is unsure until the last redraw is in.
  if (redraws.some(movesRows)) return;
  if (redraws.push(action) > 1) return;
  if (!onlyLooks(action)) markUnsaved();
  while (redraws.length) {
    typedMeanwhile.clear();
    // Rows may move, or the page of a long list turn, and take along what is typed meanwhile.
    const unsteady = movesRows(redraws[0]) ? ".rows" : ".paged";
    const turning = redraws[0] === "reshape" ? [] : editor.querySelectorAll(unsteady);
    for (const rows of turning) rows.inert = true;
    const request = { source: editor, target: "#fields", values: { action: redraws[0] } };
    await htmx.ajax("POST", editor.getAttribute("action"), request).catch(() => {});
    for (const rows of turning) rows.inert = false;
    redraws.shift();
  }
}

editor?.addEventListener("change", ({ target }) => {
  // Only once there is a file: thousands of fields are slow to read as multipart.
  if (target.type === "file") editor.enctype = "multipart/form-data";
  if (target.matches("[data-reshapes]")) redraw("reshape");
});
let pressed = null;
editor?.addEventListener("click", (event) => {
  if (event.target.matches("[data-widens]")) document.body.classList.toggle("widened");
  if (!event.target.matches("[data-rearranges]")) return;
  event.preventDefault();
  pressed = event.target.id;
  redraw(event.target.value);
});

// An error leads to its field, on whichever page of a list that is.
document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-shows]");
  if (!link || byId(link.hash.slice(1))) return;
  event.preventDefault();
  redraw(`show:${link.dataset.shows}`);
});

// Looking for a row is no edit, and Enter there does not save.
const seeks = (event) => event.target.matches("[data-seeks]");
document.addEventListener("input", (event) => seeks(event) && event.stopPropagation(), true);
editor?.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !seeks(event)) return;
  event.preventDefault();
  event.target.nextElementSibling.click();
});

// A grid stays scrolled where it was, and a fold stays open.
let scrolled = [];
let unfolded = [];
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const grids = document.querySelectorAll(".grid");
  scrolled = Array.from(grids, (grid) => [grid.id, grid.scrollLeft, grid.scrollTop]);
  unfolded = Array.from(document.querySelectorAll(".seldom[open]"), (fold) => fold.id);
  // htmx searches the old fields for each id of the new, which takes seconds in a long list.
  if (!detail.shouldSwap || detail.target.id !== "fields") return;
  for (const row of detail.target.querySelectorAll(".paged .row:not(:focus-within)")) row.remove();
});

const CONTROL = "select, textarea, input:not([type=hidden])";

document.addEventListener("htmx:afterSwap", ({ detail }) => {
  if (detail.target.id !== "fields" || !redraws.length) return;
  const [verb] = redraws[0].split(":");
  for (const [name, value] of movesRows(redraws[0]) ? [] : typedMeanwhile) {
    const field = editor.elements[name];
    if (field?.type && !["checkbox", "file"].includes(field.type)) field.value = value;
  }
  for (const id of unfolded) byId(id)?.toggleAttribute("open", true);
  for (const [id, left, top] of scrolled) byId(id)?.scrollTo(left, verb === "page" ? 0 : top);
  if (verb === "export") return editor.querySelector("[aria-invalid=true]")?.focus();
  const touched = editor.querySelector("[data-touched]");
  if (verb === "find") touched?.scrollIntoView({ block: "nearest" });
  if (verb === "page" || verb === "find") return byId(pressed)?.focus({ preventScroll: true });
  const sameButton = touched?.querySelector(`:scope > .row-buttons [value^="${verb}:"]:enabled`);
  const firstField = touched?.matches(CONTROL) ? touched : touched?.querySelector(CONTROL);
  (verb === "copy" ? firstField : (sameButton ?? firstField))?.focus();
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.xhr.status) byId("offline").hidden = detail.xhr.status < 500;
});
document.addEventListener("htmx:sendError", () => (byId("offline").hidden = false));

if (editor?.matches("[data-new]")) {
  const blanks = [...editor.querySelectorAll(CONTROL)].filter((field) => !field.value);
  (blanks.find((field) => field.ariaRequired) ?? blanks[0])?.focus({ preventScroll: true });
}
document.querySelector("[aria-invalid=true]")?.focus();
