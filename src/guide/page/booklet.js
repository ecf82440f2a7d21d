/* All the steps with tick boxes, in chapters. In print, each chapter has a picture of its own tubes. */
import { byId, canvasById, element } from "./dom.js";
import { drawPicture } from "./picture.js";
import { spelledString, stringLeft } from "./sizes.js";
import { closeUp, wholeView } from "./viewpoints.js";
import { describe } from "./words.js";

/** @typedef {import("./sizes.js").Sizes} Sizes */
/** @typedef {import("./steps.js").Step} Step */

const CHAPTER_STEPS = 10;
const MOST_LISTED_STEPS = 1000;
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

/** @type {(step: Step, sizes: Sizes) => HTMLElement} */
function row(step, sizes) {
    const isKnot = step.kind === "knot";
    const item = element(
        "li",
        "",
        element("span", "number", isKnot ? "Knot" : String(step.number)),
        element("div", "", ...describe(step, sizes)),
        element("span", "left", isKnot ? "" : spelledString(stringLeft(step, sizes), sizes)),
    );
    item.dataset.index = String(step.index);
    return item;
}

class Chapter {
    /** @param {Step[]} steps */
    constructor(steps) {
        this.steps = steps;
        this.canvas = element("canvas", "print-only");
        this.list = element("ol", "");
        this.section = element("section", "chapter", this.canvas, heading(steps), this.list);
    }

    /** @param {Sizes} sizes */
    write(sizes) {
        if (!this.list.hasChildNodes()) {
            this.list.append(...this.steps.map(step => row(step, sizes)));
        }
    }

    /** @param {number} current the index of a step */
    tickUpTo(current) {
        [...this.list.children].forEach((item, position) => {
            const { index } = this.steps[position];
            item.className = index < current ? "done" : index === current ? "current" : "";
        });
    }
}

export class Booklet {
    /**
     * @param {Step[]} steps
     * @param {(index: number) => void} choose hears of a click on a step
     */
    constructor(steps, choose) {
        this.size = Math.max(CHAPTER_STEPS, Math.ceil(steps.length / MOST_PICTURES));
        this.chapters = Array.from(
            { length: Math.ceil(steps.length / this.size) },
            (_, index) => new Chapter(steps.slice(index * this.size, (index + 1) * this.size)),
        );
        /** How many chapters the screen lists on either side of the current one. */
        this.reach = steps.length <= MOST_LISTED_STEPS ? Infinity : 1;
        byId("booklet").append(...this.chapters.map(chapter => chapter.section));
        byId("booklet").addEventListener("click", event => {
            const item = /** @type {HTMLElement} */ (event.target).closest("li");
            if (item) {
                choose(Number(item.dataset.index));
            }
        });
    }

    /** Rows are written only when they are needed, so this is all that a change of sizes takes. */
    discard() {
        this.chapters.forEach(chapter => chapter.list.replaceChildren());
    }

    /**
     * Ticks the steps before this one, and brings it into view.
     * @type {(index: number, sizes: Sizes) => void}
     */
    mark(index, sizes) {
        this.chapters.forEach((chapter, number) => {
            const isListed = Math.abs(number - Math.floor(index / this.size)) <= this.reach;
            chapter.section.classList.toggle("print-only", !isListed);
            if (isListed) {
                chapter.write(sizes);
                chapter.tickUpTo(index);
            } else {
                chapter.list.replaceChildren();
            }
        });
        const top = Math.max(0, index - 1);
        const item = this.chapters[Math.floor(top / this.size)].list.children[top % this.size];
        const list = byId("booklet");
        list.scrollTop += item.getBoundingClientRect().top - list.getBoundingClientRect().top;
    }

    /** @type {(model: import("./model.js").Model, sizes: Sizes) => void} */
    prepareToPrint(model, sizes) {
        this.chapters.forEach(chapter => chapter.write(sizes));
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
