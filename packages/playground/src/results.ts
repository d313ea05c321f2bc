import { byId, choice, html, note } from "./dom.js";
import { fill, type Job } from "./job.js";
import { descentView } from "./views/descent.js";
import { groupView } from "./views/group.js";
import { latticeView } from "./views/lattice.js";
import { radicalsView } from "./views/radicals.js";
import { rootsView } from "./views/roots.js";
import type { Failure, ResultOf } from "./worker/protocol.js";

type Group = ResultOf<"group">;

const LATER_SECTIONS = ["roots", "lattice", "descent", "radicals"];
/** Above this order the subfields of one root's field are shown first. */
const LARGEST_FIRST_LATTICE = 60n;

/** Empties a section, and gives the place for its new contents. */
function openSection(id: string): HTMLElement {
  const section = byId(id);
  const slot = html("div", { class: "slot" });
  section.hidden = false;
  section.replaceChildren(section.children[0], slot);
  fill(slot, "waiting", [note("Waiting…")]);
  return slot;
}

/** Computes the group alone, and then the panels that follow from it. */
export function showResults(job: Job, onFailure: (failure: Failure) => void): void {
  byId("results").hidden = false;
  for (const id of LATER_SECTIONS) byId(id).hidden = true;
  job.ask({
    task: "group",
    slot: openSection("group"),
    show(group) {
      showLaterPanels(job, group);
      return groupView(group);
    },
    fail(failure) {
      byId("results").hidden = true;
      onFailure(failure);
      return [];
    },
  });
}

/** Three lanes, so that a phone holds three workers and not five. */
function showLaterPanels(job: Job, group: Group): void {
  const [roots, lattice, descent, radicals] = LATER_SECTIONS.map(openSection);
  job
    .offer({ task: "descent", slot: descent, show: descentView })
    .then(() => showRadicals(job, group, radicals));
  showRoots(job, group, roots);
  showLattice(job, group, lattice);
}

function showRoots(job: Job, group: Group, slot: HTMLElement): void {
  if (group.field !== "Q") {
    fill(slot, "done", [note("The roots are drawn for polynomials over Q only.")]);
    return;
  }
  job.offer({
    task: "plane",
    slot,
    show(plane) {
      const view = rootsView(plane);
      const action = html("div", { class: "slot" });
      job.offer({
        task: "numbering",
        slot: action,
        show: view.number,
        fail: ({ message }) => [
          note(
            `No generator is drawn, since the roots could not be matched to its points: ${message}.`,
          ),
        ],
      });
      return [view.element, action];
    },
  });
}

function showRadicals(job: Job, group: Group, slot: HTMLElement): void {
  const fail = ({ message }: Failure) => [note(`No formula is given: ${message}.`)];
  const task = group.solvable ? "radicals" : "unsolvability";
  if (group.field === "Q") job.offer({ task, slot, show: radicalsView, fail });
  else fill(slot, "done", [note("Radicals are given for polynomials over Q only.")]);
}

function showLattice(job: Job, group: Group, slot: HTMLElement): void {
  const isWhole = !group.transitive || group.order <= LARGEST_FIRST_LATTICE;
  let controller = new AbortController();
  const panel = (whole: boolean) => {
    controller.abort();
    controller = new AbortController();
    const task = whole ? "splittingLattice" : "rootFieldLattice";
    const show = (lattice: ResultOf<typeof task>) => latticeView(lattice, group.field);
    return { task, slot, show, field: group.field, signal: controller.signal } as const;
  };
  const option = (whole: boolean, text: string): HTMLElement =>
    choice("lattice-kind", whole === isWhole, () => job.ask(panel(whole)), text);
  if (group.transitive) {
    const attributes = { class: "choices", role: "radiogroup", "aria-label": "Subfields of" };
    slot.before(
      html("div", attributes, option(true, "Splitting field"), option(false, "Field of one root")),
    );
  }
  job.offer(panel(isWhole));
}
