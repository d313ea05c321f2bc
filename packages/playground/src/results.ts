import {
  type AsyncGaloisExtension,
  type ControlOptions,
  type GaloisGroupResult,
  galoisExtension,
  polynomialAsRead,
  solveByRadicals,
} from "@galoisjs/galois/async";
import { byId, choice, html, note } from "./dom.js";
import { type Failure, failureOf } from "./failure.js";
import { fill, type Job } from "./job.js";
import { type Lattice, rootFieldLattice, splittingLattice } from "./lattices.js";
import type { Query } from "./link.js";
import { distinctRoots, plane } from "./plane.js";
import { descentView } from "./views/descent.js";
import { groupView } from "./views/group.js";
import { latticeView } from "./views/lattice.js";
import { radicalsView } from "./views/radicals.js";
import { rootsView } from "./views/roots.js";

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
export function showResults(job: Job, query: Query, onFailure: (failure: Failure) => void): void {
  byId("results").hidden = false;
  for (const id of LATER_SECTIONS) byId(id).hidden = true;
  const field = query.field.trim() || undefined;
  let box: keyof Query = "field";
  job.ask({
    slot: openSection("group"),
    async work(controls) {
      if (field) await polynomialAsRead("1", { ...controls, field });
      box = "polynomial";
      const L = await galoisExtension(query.polynomial, { ...controls, field });
      return { L, group: await L.result(controls) };
    },
    show({ L, group }) {
      showLaterPanels(job, L, group);
      return groupView(group);
    },
    fail(error) {
      byId("results").hidden = true;
      onFailure(failureOf(error, box));
      return [];
    },
  });
}

function showLaterPanels(job: Job, L: AsyncGaloisExtension, group: GaloisGroupResult): void {
  const [roots, lattice, descent, radicals] = LATER_SECTIONS.map(openSection);
  job
    .offer({ slot: descent, work: L.explain, show: descentView })
    .then(() => showRadicals(job, group, radicals));
  showRoots(job, L, roots);
  showLattice(job, group, lattice);
}

function showRoots(job: Job, L: AsyncGaloisExtension, slot: HTMLElement): void {
  if (L.field !== "Q") {
    fill(slot, "done", [note("The roots are drawn for polynomials over Q only.")]);
    return;
  }
  job.offer({
    slot,
    work: (controls) => distinctRoots(`${L.polynomial}`, controls),
    show({ roots, digits }) {
      const figure = rootsView(plane(roots));
      const action = html("div", { class: "slot" });
      job.offer({
        slot: action,
        work: (controls) => L.complexRoots({ ...controls, digits }),
        show(numbered) {
          figure.replaceWith(rootsView(plane(numbered), L.group.generators));
          return [note("The roots are numbered as the generators move them. This is proved.")];
        },
        fail: (error) => [
          note(
            `No generator is drawn, since the roots could not be matched to its points: ${failureOf(error).message}.`,
          ),
        ],
      });
      return [figure, action];
    },
  });
}

function showRadicals(job: Job, group: GaloisGroupResult, slot: HTMLElement): void {
  if (group.field !== "Q") {
    fill(slot, "done", [note("Radicals are given for polynomials over Q only.")]);
    return;
  }
  // With no formulas to put them beside, the roots' values are not computed.
  const digits = group.solvable ? 6 : undefined;
  job.offer({
    slot,
    work: (controls) => solveByRadicals(group.polynomial, { ...controls, digits }),
    show: radicalsView,
    fail: (error) => [note(`No formula is given: ${failureOf(error).message}.`)],
  });
}

function showLattice(job: Job, group: GaloisGroupResult, slot: HTMLElement): void {
  const { polynomial, field } = group;
  const isWhole = !group.transitive || group.order <= LARGEST_FIRST_LATTICE;
  let controller = new AbortController();
  // Questions to one extension wait for each other, and a lattice can be slow: so it has its own.
  let L: AsyncGaloisExtension | undefined;
  const panel = (whole: boolean) => {
    controller.abort();
    controller = new AbortController();
    async function work(controls: ControlOptions): Promise<Lattice> {
      L ??= await galoisExtension(polynomial, { ...controls, field });
      return (whole ? splittingLattice : rootFieldLattice)(L, controls);
    }
    const show = (lattice: Lattice) => latticeView(lattice, field);
    return { slot, work, show, signal: controller.signal };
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
