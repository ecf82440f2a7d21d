/* All the steps with tick boxes, in chapters. In print, each chapter has a picture of its own tubes. */
import { byId, canvasById, element } from "./dom.js";
import { drawPicture } from "./picture.js";
import { spelledString, stringLeft } from "./sizes.js";
import { closeUp, wholeView } from "./viewpoints.js";
import { describe } from "./words.js";

/** @typedef {import("./steps.js").Step} Step */

const CHAPTER_STEPS = 10;
const MOST_PICTURES = 100;
const COVER_FRAME = { width: 760, height: 560, density: 3 };
const CHAPTER_FRAME = { width: 350, height: 350, density: 2.5 };

/** @param {Step[]} steps */
function heading(steps) {
    const passes = steps.filter(step => step.kind !== "knot");
    const title =
        passes.length > 1 ? `Steps ${passes[0].number} to ${passes[passes.length - 1].number}` : "To finish";
    return element("h3", "print-only", title, element("span", "left", "String still needed"));
}

export class Booklet {
    /**
     * @param {Step[]} steps
     * @param {(index: number) => void} choose hears of a click on a step
     */
    constructor(steps, choose) {
        this.steps = steps;
        /** @type {HTMLElement[]} by step, once they are written */
        this.rows = [];
        this.marked = 0;
        const size = Math.max(CHAPTER_STEPS, Math.ceil(steps.length / MOST_PICTURES));
        this.chapters = Array.from({ length: Math.ceil(steps.length / size) }, (_, index) => ({
            steps: steps.slice(index * size, (index + 1) * size),
            canvas: element("canvas", "print-only"),
        }));
        byId("booklet").addEventListener("click", event => {
            const row = /** @type {HTMLElement} */ (event.target).closest("li");
            if (row) {
                choose(this.rows.indexOf(row));
            }
        });
    }

    /** The rows of a large model take a while, so they are written again only when they are next needed. */
    discard() {
        this.rows = [];
        this.marked = 0;
    }

    /** @param {import("./sizes.js").Sizes} sizes */
    write(sizes) {
        if (this.rows.length > 0) {
            return;
        }
        this.rows = this.steps.map(step =>
            element(
                "li",
                "",
                element("span", "number", step.kind === "knot" ? "Knot" : String(step.number)),
                element("div", "", ...describe(step, sizes)),
                element(
                    "span",
                    "left",
                    step.kind === "knot" ? "" : spelledString(stringLeft(step, sizes), sizes),
                ),
            ),
        );
        byId("booklet").replaceChildren(
            ...this.chapters.map(({ steps, canvas }) =>
                element(
                    "section",
                    "chapter",
                    canvas,
                    heading(steps),
                    element("ol", "", ...steps.map(step => this.rows[step.index])),
                ),
            ),
        );
    }

    /**
     * Ticks the steps before this one, and brings it into view.
     * @param {number} index
     */
    mark(index) {
        for (let row = Math.min(index, this.marked); row <= Math.max(index, this.marked); row++) {
            this.rows[row].classList.toggle("done", row < index);
        }
        this.rows[this.marked].removeAttribute("aria-current");
        this.rows[index].setAttribute("aria-current", "step");
        this.marked = index;
        this.scroll();
        /* Chapters out of view have only a guessed height, which is corrected in the next frame. */
        requestAnimationFrame(() => requestAnimationFrame(() => this.scroll()));
    }

    scroll() {
        const list = byId("booklet");
        const row = this.rows[Math.max(0, this.marked - 1)];
        if (row) {
            list.scrollTop += row.getBoundingClientRect().top - list.getBoundingClientRect().top;
        }
    }

    /** @param {import("./model.js").Model} model */
    drawPictures(model) {
        drawPicture(canvasById("cover"), COVER_FRAME, model, wholeView(model, COVER_FRAME), {
            done: Infinity,
        });
        for (const { steps, canvas } of this.chapters) {
            const tubes = steps.map(step => step.tube);
            const stage = { done: steps[steps.length - 1].index, featured: new Set(tubes) };
            drawPicture(canvas, CHAPTER_FRAME, model, closeUp(model, tubes, CHAPTER_FRAME), stage);
        }
    }
}
