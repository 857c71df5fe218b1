// What forms do between requests: fields that fill in others, days that do not exist, and keeping what was typed.
"use strict";

const typeInto = (field, value) => {
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
};

// An item's fields.

const partOf = (field) => field.name?.split(".").pop();
const fieldOf = (item, part) => item.querySelector(`[name$=".${part}"]`);

// A type's usual offer fills in an item whose value the user has not typed.
function fillInOffer(item, type) {
  const action = item.querySelector("[type=radio]:checked")?.value ?? "ADD";
  const [value, unit, currency, to, months] = ["value", "unit", "currency", "to", "months"].map((part) => fieldOf(item, part));
  if (action !== "ADD" || (value.value && !item.dataset.offered)) return;
  const offer = [...document.getElementById("types").options].find((option) => option.value === type.trim().toUpperCase())?.dataset;
  if (!offer?.value && !offer?.months && !item.dataset.offered) return;
  item.dataset.offered = "true";
  value.value = offer?.value ?? "";
  unit.value = offer?.unit || "percent";
  currency.value = offer?.currency || currency.value;
  if (!to.value && !item.dataset.ownMonths) months.value = offer?.months ?? "";
}

// This runs before the listeners that read the form.
document.addEventListener("input", ({ target }) => {
  const item = target.closest(".item");
  if (!item) return;
  const part = partOf(target);
  if (part === "type") fillInOffer(item, target.value);
  if (part === "value" || part === "unit") delete item.dataset.offered;
  if (part === "months") item.dataset.ownMonths = "true";
  if (part === "to" && target.value) fieldOf(item, "months").value = "";
  if (part === "months" && target.value) fieldOf(item, "to").value = "";
  if (part === "service" || part === "type") fieldOf(item, "discountId")?.setAttribute("value", "");
}, true);

on("click", ({ target }) => {
  if (!target.dataset.from) return;
  const from = fieldOf(target.closest(".item"), "from");
  typeInto(from, target.dataset.from);
  from.focus();
});

// A quote was for the items that the form had then.
on("htmx:afterSwap", ({ detail }) => {
  if (detail.target?.id === "items") document.getElementById("quote").replaceChildren();
});

// A date field that holds 31 February, or half a date, reports that it is empty. An empty last day means no end.

const impossibleDays = (form) =>
  [...(form?.querySelectorAll("[type=date]") ?? [])].filter((field) => field.validity.badInput && field.checkVisibility());

for (const event of ["keyup", "focusout"]) {
  on(event, ({ target }) => {
    if (target.type !== "date" || target.validity.badInput === ("impossible" in target.dataset)) return;
    target.toggleAttribute("data-impossible", target.validity.badInput);
    target.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

on("htmx:configRequest", (event) => {
  const { elt, parameters } = event.detail;
  if (elt.id === "previewer" || elt.id === "quote-form") {
    for (const field of impossibleDays(document.getElementById("order-form"))) parameters[field.name] = "impossible";
    return;
  }
  const [impossible] = impossibleDays(elt.closest("form"));
  if (impossible) {
    event.preventDefault();
    impossible.reportValidity();
  }
});

// A form marked data-keep lives in its entry of the tab's history, and so outlasts a reload and Back. If its rows
// vary, the attribute names the address that draws it again.

const keptForm = () => document.querySelector("form[data-keep]");
let keepTimer;

function remember(typed) {
  clearTimeout(keepTimer);
  delete document.body.dataset.keeping;
  history.replaceState({ ...history.state, typed }, "");
}

// Not on every key: a browser that finds its history flooded ignores the next navigation too.
function keep() {
  if (document.body.dataset.keeping) return;
  document.body.dataset.keeping = "true";
  keepTimer = setTimeout(() => remember(Object.fromEntries(new FormData(keptForm()))), 200);
}

on("input", ({ target }) => {
  if (target.form && target.form === keptForm()) keep();
});

on("htmx:afterSwap", ({ detail }) => {
  if (detail.requestConfig?.elt.dataset.thenFocus && keptForm()) keep();
});

// A form that was stored is done with, and one that is out of date must be loaded afresh.
on("htmx:beforeOnLoad", ({ detail: { elt, xhr } }) => {
  const over = xhr.getResponseHeader("HX-Redirect") || xhr.status === 412 || xhr.status === 422;
  if (over && keptForm()?.contains(elt)) remember(null);
});

on("DOMContentLoaded", () => {
  const form = keptForm();
  const typed = history.state?.typed;
  if (!form || !typed) return;
  document.getElementById("restored").hidden = false;
  if (form.dataset.keep) {
    htmx.ajax("POST", form.dataset.keep, { target: form, swap: "outerHTML", values: typed });
    return;
  }
  for (const field of form.querySelectorAll("[name]")) {
    if (field.type === "checkbox") field.checked = field.name in typed;
    else field.value = typed[field.name] ?? field.value;
  }
});

document.getElementById("start-over").addEventListener("click", () => {
  remember(null);
  location.reload();
});
