// Lists that change under the user: a selection of clients that outlasts pages and searches, and a list that refreshes itself.
"use strict";

// The selected ids travel in the offer's address, which a server takes only up to 4,096 characters.
const LONGEST_SELECTION = 3500;
const SELECTION_FULL = "No more clients can be selected. For more, download the list and paste their ids into the offer.";

const selection = document.getElementById("selection");
const selected = new Set(history.state?.selected);

function selectedEntry(id) {
  const entry = selection.querySelector("template").content.cloneNode(true);
  entry.querySelector("input").value = id;
  entry.querySelector("label").append(id);
  return entry;
}

// It lives in its entry of the tab's history, and so outlasts a reload and Back.
function showSelection() {
  history.replaceState({ ...history.state, selected: [...selected] }, "");
  selection.querySelector("ul").replaceChildren(...[...selected].map(selectedEntry));
  document.getElementById("selected-count").textContent = selected.size;
  for (const box of document.querySelectorAll(".choosable input")) box.checked = selected.has(box.value);
}

if (selection) {
  showSelection();
  on("htmx:afterSettle", showSelection);
  on("change", ({ target }) => {
    if (!target.matches(".choosable input, #selection input")) return;
    const address = new URLSearchParams([...selected, target.value].map((id) => ["id", id])).toString();
    if (!target.checked) selected.delete(target.value);
    else if (address.length <= LONGEST_SELECTION) selected.add(target.value);
    else showNotice(selection, SELECTION_FULL);
    if (selection.contains(target)) document.getElementById("offer").focus();
    showSelection();
  });
}

// A refresh would close a dialog, and lose what was typed into it.
on("htmx:beforeSwap", (event) => {
  if (event.detail.target.matches("[data-unless-dialog]:has(:popover-open)")) event.preventDefault();
});
