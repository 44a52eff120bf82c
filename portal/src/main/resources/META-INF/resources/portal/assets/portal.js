// What every page does: local times, the menu, focus, and the idle time-out. Pages work without it, except uploads.
"use strict";

const Portal = (() => {
  const ACTIVE_KEY = "claimgate-active";
  const WARNING_MS = 60_000;
  const idleMs = Number(document.body.dataset.idleSeconds) * 1000;
  const idleDialog = document.getElementById("idle");
  const offline = document.getElementById("offline");

  function enhance(root) {
    for (const time of root.querySelectorAll("time[datetime*='T']")) {
      const timeStyle = "seconds" in time.dataset ? "medium" : "short";
      time.title ||= time.textContent;
      time.textContent = new Date(time.dateTime).toLocaleString("en-US", { dateStyle: "medium", timeStyle });
    }
    (root.matches("[data-focus]") ? root : root.querySelector("[data-focus]"))?.focus();
  }

  // All tabs share the time at which the server last heard from the user.
  const noteActivity = () => localStorage.setItem(ACTIVE_KEY, Date.now());
  const quietMs = () => Date.now() - Number(localStorage.getItem(ACTIVE_KEY));

  function stillHere() {
    if (quietMs() > Math.min(WARNING_MS, idleMs / 4)) {
      noteActivity();
      fetch("/portal/still-here", { method: "POST", headers: { "HX-Request": "true" } }).catch(() => {});
    }
  }

  function watchIdleness() {
    noteActivity();
    for (const type of ["keydown", "pointerdown", "wheel"]) {
      document.addEventListener(type, () => idleDialog.open || stillHere(), { passive: true });
    }
    idleDialog.addEventListener("close", stillHere);
    const timer = setInterval(() => {
      if (quietMs() >= idleMs) {
        clearInterval(timer);
        document.getElementById("main").replaceChildren();
        location.replace("/portal/sign-out");
      } else if (quietMs() >= idleMs - Math.min(WARNING_MS, idleMs / 2)) {
        idleDialog.open || idleDialog.showModal();
      } else if (idleDialog.open) {
        idleDialog.close();
      }
    }, 1000);
  }

  document.addEventListener("click", ({ target }) => {
    const toggle = target.closest(".menu-toggle");
    toggle?.setAttribute("aria-expanded", toggle.getAttribute("aria-expanded") !== "true");
    const copy = target.closest("[data-copy]");
    if (copy) {
      navigator.clipboard.writeText(document.getElementById(copy.dataset.copy).textContent)
        .then(() => (copy.textContent = "Copied"));
    }
  });
  document.addEventListener("submit", (event) => {
    const question = event.target.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
    } else if ("once" in event.target.dataset) {
      // A double click would make the change twice. The page stays if the answer is a file, so the button comes back.
      const button = event.target.querySelector("button");
      button.disabled = true;
      setTimeout(() => (button.disabled = false), 10_000);
    }
  });
  document.addEventListener("htmx:configRequest", ({ detail }) => {
    if (detail.elt.matches("[data-unattended]")) {
      detail.headers.Unattended = "true";
    }
  });
  document.addEventListener("htmx:load", ({ target }) => {
    enhance(target);
    // Lets the parts of the page that show what has just changed fetch themselves again.
    if (target.dataset.announce) {
      htmx.trigger(document.body, target.dataset.announce);
    }
  });
  document.addEventListener("htmx:afterOnLoad", () => (offline.textContent = ""));
  document.addEventListener("htmx:sendError", () => {
    offline.textContent = "Claimgate cannot be reached. Check your connection, then try again.";
  });
  // The Back button must not bring patient data out of the browser's memory after a sign-out.
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  // Reload and Back then ask for the empty form, and do not offer to post it again.
  if (document.querySelector("[data-posted]")) {
    history.replaceState(null, "", location.href);
  }
  if (idleDialog) {
    watchIdleness();
  }
  return { stillHere };
})();
