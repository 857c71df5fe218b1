// What htmx attributes cannot say. The pages hold no script of their own: the Content-Security-Policy forbids it.
"use strict";

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  attributesToSettle: [],
  defaultSettleDelay: 0,
  disableInheritance: true,
  reportValidityOfForms: true,
  // Clients' data stays out of the browser's storage.
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
});

const on = (event, handle) => document.addEventListener(event, handle);

on("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRF-TOKEN"] = document.querySelector("meta[name=csrf-token]").content;
  detail.headers["X-Requested-With"] = "JavaScript";
});

// An answer for a part of the page that has been replaced would describe rows that are gone.
on("htmx:beforeCleanupElement", ({ target }) => {
  if (target.matches?.("[hx-sync].htmx-request")) htmx.trigger(target, "htmx:abort");
});

// From a keystroke until the preview that covers it arrives, what the form says of the order is out of date.

let typedSinceAsking = false;
const markOutlookStale = (stale) => ["outlook", "effect"].forEach((id) => document.getElementById(id).setAttribute("aria-busy", stale));

on("input", ({ target }) => {
  if (!target.form?.querySelector("#previewer")) return;
  typedSinceAsking = true;
  markOutlookStale(true);
});

on("htmx:beforeRequest", ({ detail }) => {
  if (detail.elt.id !== "previewer") return;
  typedSinceAsking = false;
  markOutlookStale(true);
});

on("htmx:afterRequest", ({ detail }) => {
  if (detail.elt.id === "previewer") markOutlookStale(typedSinceAsking);
});

// Notices. A request that fails leaves the page as it is, and says why until it is closed or succeeds.

const notice = document.getElementById("notice");
const noticeText = document.getElementById("notice-text");
let noticeSource = null;

const UNREACHABLE = "The console is not answering. What you typed is still here: try again in a moment.";
const ISSUER_DOWN = "The sign-in service is not answering. What you typed is still here: try again in a moment.";
const FILE_CHANGED = "The file has changed since you chose it. Choose it again, and its new version is sent.";
const SIGNED_OUT = "Your session has run out. Open the console in another tab, then try again here: what you typed is kept.";
const WITHOUT_AN_EXPLANATION = {
  400: "This page has expired. Copy what you typed, and reload it.",
  401: SIGNED_OUT,
  413: "That is too large to send. A file can have 20 MiB at most.",
  499: SIGNED_OUT,
};

function showNotice(source, ...content) {
  noticeSource = source;
  noticeText.replaceChildren(...content);
  // Shown anew, it also comes above a dialog that was opened since.
  notice.hidePopover();
  notice.showPopover();
}

// A browser refuses to send a file that was saved again after it was chosen, and reports that as a network error.
on("htmx:sendError", async ({ detail: { elt } }) => {
  const chooser = elt.closest("form")?.querySelector("[type=file]");
  try {
    await chooser?.files[0]?.arrayBuffer();
    showNotice(elt, UNREACHABLE);
  } catch {
    chooser.value = "";
    chooser.dispatchEvent(new Event("input", { bubbles: true }));
    chooser.focus();
    showNotice(chooser, FILE_CHANGED);
  }
});

on("input", ({ target }) => {
  if (target === noticeSource) notice.hidePopover();
});

on("htmx:beforeOnLoad", ({ detail: { elt, xhr } }) => {
  if (xhr.status < 400) {
    if (elt === noticeSource) notice.hidePopover();
  } else if (xhr.getResponseHeader("Console-Notice")) {
    showNotice(elt, ...new DOMParser().parseFromString(xhr.responseText, "text/html").body.childNodes);
  } else if (xhr.getResponseHeader("Console-Issuer-Down")) {
    showNotice(elt, ISSUER_DOWN);
  } else {
    showNotice(elt, WITHOUT_AN_EXPLANATION[xhr.status] ?? UNREACHABLE);
  }
});

document.getElementById("notice-close").addEventListener("click", () => notice.hidePopover());

// The keyboard keeps its place when the button that was pressed is replaced.
on("htmx:afterSwap", ({ detail }) => {
  const id = detail.requestConfig?.elt.dataset.thenFocus;
  if (id) document.getElementById(id)?.focus();
});

// Enter in a field would press the order form's first button, and a validated order is final.
on("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("form[data-no-enter] input")) event.preventDefault();
});

// What was said about one file or period does not hold for the next. Nor does a preview, once the file is to be read otherwise.
on("input", ({ target }) => {
  const outcome = document.getElementById(target.form?.dataset.clears);
  if (outcome?.contains(target)) outcome.querySelector(".then")?.remove();
  else outcome?.replaceChildren();
});

on("click", ({ target }) => {
  if (!target.matches(".read-again")) return;
  const reads = target.form.querySelector(".reads");
  reads.focus();
  reads.click();
});

const localMoment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function showTimesInTheReadersZone() {
  for (const time of document.querySelectorAll("time:not([title])")) {
    time.title = time.textContent;
    time.textContent = localMoment.format(new Date(time.dateTime));
  }
}

// A narrow screen shows a part of the timeline: a refused change, else a proposed one, else today.
function scrollTimelineToWhatMatters(timeline) {
  const mark = [".bar.refused rect", ".bar:not(.held) rect", ".today line"].map((kind) => timeline.querySelector(kind)).find(Boolean);
  const labels = timeline.querySelector(".tracks");
  if (mark) timeline.scrollLeft += mark.getBoundingClientRect().left - labels.getBoundingClientRect().right - 60;
}

function keepBarLabelsInSight(timeline) {
  const edge = timeline.querySelector(".tracks").getBoundingClientRect().right;
  for (const label of timeline.querySelectorAll(".bar .label")) {
    const bar = label.parentNode.querySelector("rect").getBoundingClientRect();
    label.setAttribute("dx", Math.max(0, Math.min(edge - bar.left, bar.width - label.getComputedTextLength() - 16)));
  }
}

htmx.onLoad((loaded) => {
  showTimesInTheReadersZone();
  const timeline = loaded.matches(".timeline") ? loaded : loaded.querySelector(".timeline");
  if (!timeline) return;
  timeline.addEventListener("scroll", () => keepBarLabelsInSight(timeline));
  scrollTimelineToWhatMatters(timeline);
});
