// The site works without this; it saves the draft as one types and makes "Back" keep a form's contents.
for (const link of document.querySelectorAll("[data-back]")) {
  link.addEventListener("click", (event) => {
    if (history.length > 1) {
      event.preventDefault();
      history.back();
    }
  });
}

const form = document.querySelector("form[data-draft]");
if (form) {
  const state = form.querySelector("[data-saved]");
  let timer = null;
  const save = async () => {
    timer = null;
    const body = new URLSearchParams(new FormData(form));
    body.set("quietly", "1");
    const request = fetch(form.dataset.draft, { method: "POST", body, keepalive: true });
    const saved = await request.then((response) => response.status === 204, () => false);
    state.textContent = saved ? state.dataset.saved : state.dataset.failed;
  };
  form.addEventListener("input", () => {
    state.textContent = "";
    clearTimeout(timer);
    timer = setTimeout(save, 600);
  });
  form.addEventListener("submit", () => {
    clearTimeout(timer);
    timer = null;
  });
  addEventListener("pagehide", () => timer && save());
}
