// A browser words its file picker in its own language. Ours is drawn over it, in the page's.
"use strict";

function showChosen(input) {
  input.parentElement.dataset.chosen = input.files[0]?.name ?? document.body.dataset.noFile;
}

htmx.onLoad((loaded) => {
  for (const input of loaded.querySelectorAll(":not(.picker) > input[type=file]")) {
    const hadFocus = input === document.activeElement;
    const picker = Object.assign(document.createElement("span"), { className: "picker" });
    picker.dataset.choose = document.body.dataset.chooseFile;
    input.replaceWith(picker);
    picker.append(input);
    showChosen(input);
    if (hadFocus) input.focus();
  }
});

document.addEventListener("change", ({ target }) => target.type === "file" && showChosen(target));
