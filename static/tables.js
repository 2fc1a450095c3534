// Tables in and out of a form: the import dialog, pasting cells, and downloads. It follows site.js.
"use strict";

const importDialog = byId("import");
const importForm = byId("import-form");
const importText = byId("import-text");
const importFile = byId("import-file");
// A text box crawls with a year of readings in it, so a long paste becomes a file.
const LONGEST_PASTE = 200_000;

function showReadiness(isReady) {
  byId("import-apply").disabled = !isReady;
}

function look() {
  const isTooLarge = importFile.files[0]?.size > Number(importFile.dataset.largest);
  byId("import-too-large").hidden = !isTooLarge;
  showReadiness(false);
  htmx.trigger(importForm, "htmx:abort");
  if (isTooLarge) importFile.value = "";
  showChosen(importFile);
  if (!isTooLarge) return htmx.trigger(importForm, "look");
  byId("import-preview").replaceChildren();
}

function useFiles(files) {
  importText.value = "";
  importFile.files = files;
  look();
}

function usePasted(text) {
  if (text.length > LONGEST_PASTE) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], importFile.dataset.pasted));
    return useFiles(transfer.files);
  }
  importFile.value = "";
  importText.value = text;
  look();
}

function openImport({ dataset }) {
  importForm.reset();
  showChosen(importFile);
  importForm.elements["table:field"].value = dataset.table;
  byId("import-template").value = `template:${dataset.table}`;
  importDialog.querySelector("h2 span").textContent = dataset.title;
  byId("import-preview").replaceChildren();
  byId("import-too-large").hidden = byId("import-failed").hidden = true;
  showReadiness(false);
  importDialog.showModal();
}

// Fetched, since a form's own submission would count as leaving the page.
async function download(action) {
  const body = new FormData(editor);
  body.set("action", action);
  const response = await fetch(editor.getAttribute("action"), { method: "POST", body }).catch(() => {});
  const name = response?.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
  // The fields, drawn again, say what stands in the way.
  if (!name) return redraw(action);
  const link = document.createElement("a");
  Object.assign(link, { href: URL.createObjectURL(await response.blob()), download: name }).click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.matches("[data-imports]")) openImport(target.closest("[data-table]"));
  if (target.id === "import-cancel") importDialog.close();
  if (!target.matches("[data-downloads]")) return;
  event.preventDefault();
  download(target.value);
});

// A block of cells pasted into a list, or into readings, is a table to import.
editor.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const [hasColumns, hasRows] = [/\t/, /\n/].map((mark) => mark.test(text.trim()));
  const readings = event.target.closest(".field")?.querySelector("[data-table]");
  const list = event.target.closest(".rows")?.querySelector(":scope > .additions [data-table]");
  const isBlock = readings
    ? (hasColumns && hasRows) || /^\s*\p{L}/u.test(text)
    : hasColumns || (hasRows && event.target.matches("input[inputmode]"));
  if (!isBlock || !(readings ?? list)) return;
  event.preventDefault();
  openImport(readings ?? list);
  usePasted(text);
});

importText.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (text.length <= LONGEST_PASTE) return;
  event.preventDefault();
  usePasted(text);
});

importForm.addEventListener("input", ({ target }) => {
  if (target === importText) importFile.value = "";
  if (target === importFile) importText.value = "";
  look();
});
importForm.addEventListener("submit", (event) => event.preventDefault());
importDialog.addEventListener("dragover", (event) => event.preventDefault());
importDialog.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  useFiles(event.dataTransfer.files);
});
importDialog.addEventListener("close", () => htmx.trigger(importForm, "htmx:abort"));

importForm.addEventListener("htmx:beforeRequest", () => showReadiness(false));
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  importForm.addEventListener(failure, () => (byId("import-failed").hidden = false));
}

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id === "import-preview") {
    byId("import-failed").hidden = true;
    byId("import-grid")?.scrollTo(scrolled.find(([id]) => id === "import-grid")?.[1] ?? 0, 0);
    showReadiness(Boolean(target.querySelector("[data-ready]")));
  } else if (target.id === "fields" && importDialog.open && !redraws.length) {
    importDialog.close();
    markUnsaved();
    editor.querySelector("[data-imported]")?.focus();
  }
});

const firstTable = document.querySelector("[data-imports-at-once] [data-table]");
if (firstTable) openImport(firstTable);
