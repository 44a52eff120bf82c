// Sends the files of a form[data-upload] one after another, each as a bare body, so that the portal can stream it on.
// The form's other fields go in the query, or with data-private in a header. Each answer takes the place of the
// progress bar: a piece of HTML, or a link to the file that came back.
"use strict";

(() => {
  let queue = Promise.resolve();
  let waiting = 0;

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  class Transfer {
    constructor(form, file) {
      this.file = file;
      const fields = new URLSearchParams(new FormData(form));
      this.privateFields = "private" in form.dataset ? fields : null;
      this.url = form.getAttribute("action") + (this.privateFields ? "" : `?${fields}`);
      this.working = form.dataset.upload;
      // The same key goes with each try, so a file whose answer was lost is not taken twice.
      this.key = crypto.getRandomValues(new Uint32Array(4)).join("-");
      this.row = element("div", "transfer");
      document.getElementById("transfers").prepend(this.row);
      const limit = Number(form.querySelector("[data-max-bytes]:is(:checked, [type=hidden])")?.dataset.maxBytes);
      if (file.size > limit) {
        this.fail(`This file is larger than the limit of ${Math.floor(limit / 2 ** 20)} MB. Split it and send the parts.`);
      } else {
        this.enqueue();
      }
    }

    show(...children) {
      this.row.replaceChildren(element("div", "card", element("p", "file-name", this.file.name), ...children));
    }

    enqueue() {
      this.bar = Object.assign(document.createElement("progress"), { value: 0, ariaLabel: "Upload" });
      this.state = element("p", "muted", "Waiting to upload");
      this.show(this.bar, this.state);
      waiting++;
      queue = queue.then(() => this.send()).finally(() => waiting--);
    }

    send() {
      const request = new XMLHttpRequest();
      request.open("POST", this.url);
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.setRequestHeader("File-Name", encodeURIComponent(this.file.name));
      request.setRequestHeader("Idempotency-Key", this.key);
      request.setRequestHeader("HX-Request", "true");
      if (this.privateFields) {
        request.setRequestHeader("Form-Fields", this.privateFields);
      }
      request.responseType = "blob";
      this.state.textContent = "Uploading";
      request.upload.onprogress = ({ loaded, total }) => (this.bar.value = total ? loaded / total : 0);
      request.upload.onload = () => {
        this.bar.removeAttribute("value");
        this.state.textContent = this.working;
      };
      request.onload = () => this.finish(request);
      request.onerror = () =>
        this.fail("The upload broke off. Check your connection, and that this is a file that has not moved or changed.", true);
      const awake = setInterval(Portal.stillHere, 5000);
      request.send(this.file);
      return new Promise((done) => (request.onloadend = done)).finally(() => clearInterval(awake));
    }

    async finish(request) {
      const name = request.getResponseHeader("Content-Disposition")?.match(/filename="(.*?)"/)?.[1];
      if (request.getResponseHeader("HX-Redirect")) {
        this.fail("You have been signed out, so this file was not taken. Reload the page to sign in.");
      } else if (name) {
        const link = Object.assign(element("a", "", `Save ${name}`), { href: URL.createObjectURL(request.response), download: name });
        this.show(link);
      } else if (request.status < 300) {
        htmx.swap(this.row, await request.response.text(), { swapStyle: "innerHTML", swapDelay: 0, settleDelay: 0 });
      } else {
        const detail = new DOMParser().parseFromString(await request.response.text(), "text/html").querySelector("[data-detail]");
        this.fail(detail?.textContent ?? `The server answered with status ${request.status}.`, request.status >= 500);
      }
    }

    fail(reason, mayPass) {
      const again = Object.assign(element("button", "", "Try again"), { type: "button", onclick: () => this.enqueue() });
      this.show(element("p", "error", reason), ...(mayPass ? [again] : []));
    }
  }

  const form = document.querySelector("form[data-upload]");
  if (!form) {
    return;
  }
  const input = form.querySelector("input[type=file]");
  const zone = input.closest(".drop");
  const chosen = form.querySelector(".chosen");

  function showChosen() {
    chosen.replaceChildren(...Array.from(input.files, (file) => element("li", "", file.name)));
    input.setCustomValidity(input.files.length ? "" : "Choose a file first.");
  }

  showChosen();
  input.addEventListener("change", showChosen);
  // A file that is dropped anywhere on the page counts, since the browser would otherwise leave to open it.
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    if (event.dataTransfer.files.length) {
      input.files = event.dataTransfer.files;
      showChosen();
    }
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    // An earlier try's errors would read as this one's.
    if (!waiting && !("keepResults" in form.dataset)) {
      document.getElementById("transfers").replaceChildren();
    }
    for (const file of input.files) {
      new Transfer(form, file);
    }
    input.value = "";
    showChosen();
    document.getElementById("transfers").scrollIntoView({ block: "nearest" });
  });
  addEventListener("beforeunload", (event) => waiting && event.preventDefault());
})();
