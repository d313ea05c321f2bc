import { byId, html } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import type { Failure } from "./failure.js";
import { Job } from "./job.js";
import { fromFragment, type Query, toFragment } from "./link.js";
import { showResults } from "./results.js";
import { errorView } from "./views/error.js";

const boxes = {
  polynomial: byId<HTMLInputElement>("polynomial"),
  field: byId<HTMLInputElement>("field"),
};
const cancel = byId<HTMLButtonElement>("cancel");
const typed = (): Query => ({ polynomial: boxes.polynomial.value, field: boxes.field.value });
let job: Job | undefined;

function start(query: Query): void {
  job?.close();
  for (const name of ["polynomial", "field"] as const) {
    boxes[name].value = query[name];
    boxes[name].removeAttribute("aria-invalid");
  }
  byId("error").replaceChildren();
  byId("notice").replaceChildren();
  job = new Job((busy) => {
    cancel.disabled = !busy;
  });
  showResults(job, query, (failure) => showFailure(query, failure));
}

function showFailure(query: Query, failure: Failure): void {
  if (failure.box) boxes[failure.box].setAttribute("aria-invalid", "true");
  byId("error").replaceChildren(...errorView(failure, query.polynomial));
}

function go(query: Query): void {
  const fragment = toFragment(query);
  if (fragment !== location.hash) history.pushState(null, "", fragment);
  start(query);
}

async function share(): Promise<void> {
  const link = new URL(toFragment(typed()), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    byId("notice").replaceChildren("The link is copied.");
  } catch {
    // A page that is served without TLS has no clipboard.
    const box = html("input", { readonly: "", value: link });
    byId("notice").replaceChildren(html("label", {}, "Copy this link", box));
    box.select();
  }
}

const follow = (): void => start(fromFragment(location.hash) ?? EXAMPLES[0]);

byId("examples").append(
  ...EXAMPLES.map((example) =>
    html("a", { href: toFragment(example), title: example.polynomial }, example.title),
  ),
);
byId("query").addEventListener("submit", (event) => {
  event.preventDefault();
  go(typed());
});
byId("share").addEventListener("click", share);
cancel.addEventListener("click", () => job?.cancel());
addEventListener("keydown", (event) => {
  if (event.key === "Escape") job?.cancel();
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  boxes.polynomial.focus();
  boxes.polynomial.select();
});
// Following any link within the page fires this, even one to the present address.
addEventListener("popstate", follow);
follow();
