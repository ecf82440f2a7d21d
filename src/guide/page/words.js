/* Each step in plain words. */
import { counted, element } from "./dom.js";
import { spelled, spelledString, stringToCut, toDigits } from "./sizes.js";
import { entryOf, exitOf } from "./steps.js";

/** @typedef {import("./dom.js").Content} Content */
/** @typedef {import("./model.js").Tube} Tube */
/** @typedef {import("./sizes.js").Sizes} Sizes */
/** @typedef {import("./steps.js").Step} Step */

/** @type {(text: string, colour: Tube["colour"]) => HTMLElement} */
export function tubeChip(text, colour) {
    const chip = element("span", "tube", text);
    chip.style.background = colour.light;
    return chip;
}

/** @param {Tube} tube */
function numberChip(tube) {
    const chip = tubeChip(String(tube.number), tube.colour);
    if (tube.tag) {
        chip.dataset.letter = tube.tag;
    }
    return chip;
}

/** @param {import("./model.js").Junction} junction */
function junctionChip(junction) {
    return element("bdi", "junction", junction.name);
}

/** @type {(step: Step) => Content[]} */
function action(step) {
    const from = junctionChip(entryOf(step));
    if (step.kind === "knot") {
        return [
            step.bead ? "Add a stop bead, pull" : "Pull",
            " everything snug, and knot the needle’s end to the tail at junction ",
            from,
            ".",
        ];
    }
    const way = [", from junction ", from, " to ", junctionChip(exitOf(step)), "."];
    if (step.kind === "add") {
        return ["Add a new ", tubeChip(step.tube.letter, step.tube.colour), " tube", ...way];
    }
    return [
        step.bead ? "Add a stop bead, and go back" : "Go again",
        " through tube ",
        numberChip(step.tube),
        ...way,
    ];
}

/**
 * How to find the right end of a tube on the work itself, where junctions have no labels.
 * @type {(step: Step) => Content[]}
 */
function entryNote(step) {
    if (step.bead) {
        return ["Go round the bead, not back through it."];
    }
    const last = step.tube.passes[step.pass - 1];
    const place = step.neighbour ? ["joined to tube ", numberChip(step.neighbour)] : ["with the tail"];
    const way = last.side === step.side ? "the same way as" : "the other way from";
    return ["Go in at the end ", ...place, `, ${way} step\u00a0${last.number}.`];
}

/** @type {(step: Step, sizes: Sizes) => Content[]} */
function note(step, sizes) {
    if (step.kind === "knot") {
        return ["Tie a square knot and one more on top. Trim the ends, or tuck them into a tube."];
    }
    if (step.kind === "again") {
        return entryNote(step);
    }
    const mark = ["Mark it ", numberChip(step.tube), "."];
    const tail = spelled(toDigits(sizes.tail, 3), sizes);
    return step.before
        ? mark
        : [...mark, ` Slide it along to ${tail} from the end, and tape that tail down.`];
}

/** @type {(ring: Tube[], isKnot: boolean) => Content[]} */
function ringNote(ring, isKnot) {
    const chips = ring.flatMap(tube => [" ", numberChip(tube)]);
    const what =
        ring.length === 0 ? ["a large ring"] : [`a ring of ${counted(ring.length, "tube")}:`, ...chips];
    return ["This closes ", ...what, isKnot ? "." : ". Pull it snug."];
}

/**
 * @param {Step} step
 * @param {Sizes} sizes
 * @returns {HTMLElement[]} paragraphs
 */
export function describe(step, sizes) {
    const paragraphs = [element("p", "action", ...action(step)), element("p", "note", ...note(step, sizes))];
    if (!step.before) {
        const string = step.piece.number === 1 ? "string" : "new string";
        const length = spelledString(stringToCut(step.piece, sizes), sizes);
        paragraphs.unshift(element("p", "note", `Thread the needle with ${length} of ${string}.`));
    }
    if (step.ring) {
        paragraphs.push(element("p", "ring", ...ringNote(step.ring, step.kind === "knot")));
    }
    return paragraphs;
}

/**
 * What there is room to add when the step is shown alone.
 * @param {Step} step
 * @param {Step} next
 */
export function remark(step, next) {
    const passes = step.tube.passes.length;
    if (step.kind === "knot") {
        return next ? "This part is finished." : "Your model is finished.";
    }
    if (step.kind === "again") {
        return `Pass ${step.pass + 1} of ${passes} through this tube.`;
    }
    const count =
        passes === 1 ? "The string goes through it only once." : `It will take ${passes} passes in all.`;
    const hangsApart = next.kind === "add" && exitOf(step).tubes.some(tube => tube.firstStep < step.index);
    return hangsApart ? `${count} Its far end joins the earlier tubes there in a later step.` : count;
}
