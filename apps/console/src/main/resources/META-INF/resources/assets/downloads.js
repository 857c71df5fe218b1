// A download that is made from a chosen file. It is fetched in the background, so that a refusal leaves the page as it is.
"use strict";

function saveAs(name, content) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function download(button) {
  const answer = await fetch(button.dataset.download, {
    method: "POST",
    body: new FormData(button.form),
    headers: {
      "X-CSRF-TOKEN": document.querySelector("meta[name=csrf-token]").content,
      "X-Requested-With": "JavaScript",
      "HX-Request": "true",
    },
  });
  if (answer.ok) {
    saveAs(answer.headers.get("Content-Disposition").match(/filename="(.*)"/)[1], await answer.blob());
    if (button === noticeSource) notice.hidePopover();
  } else if (answer.headers.has("Console-Notice")) {
    showNotice(button, ...new DOMParser().parseFromString(await answer.text(), "text/html").body.childNodes);
  } else {
    showNotice(button, WITHOUT_AN_EXPLANATION[answer.status] ?? UNREACHABLE);
  }
}

on("click", async ({ target }) => {
  if (!target.dataset.download) return;
  target.disabled = true;
  await download(target).catch(() => htmx.trigger(target, "htmx:sendError"));
  target.disabled = false;
  if (document.activeElement === document.body) target.focus();
});
