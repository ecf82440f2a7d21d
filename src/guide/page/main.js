/* Puts the page together. It comes last, since it runs at once. */
import { Booklet } from "./booklet.js";
import { Controls } from "./controls.js";
import { byId, canvasById, counted, element, fieldById } from "./dom.js";
import { listenForGestures } from "./gestures.js";
import { showMaterials } from "./materials.js";
import { Memory } from "./memory.js";
import { buildModel } from "./model.js";
import { completeSizes, inUnit, spelledString, stringLeft, toDigits } from "./sizes.js";
import { buildPieces, entryOf } from "./steps.js";
import { Viewer } from "./viewer.js";
import { describe, remark } from "./words.js";

const PICTURE_NOTES = {
    scaled: "",
    unscaled: "Not to scale: go by the cut list.",
    schematic: "Schematic: it shows what joins what, not the real shape.",
};
const SIZE_FIELDS = /** @type {const} */ (["longest", "allowance", "tail"]);

const source = byId("guide-data").textContent || "";
/** @type {import("./model.js").Data} */
const data = JSON.parse(source);
const model = buildModel(data);
const pieces = buildPieces(model.tubes, data.routes);
const steps = pieces.flatMap(piece => piece.steps);
const passCount = steps.length - pieces.length;
const longestInModel = model.tubes.reduce((most, tube) => Math.max(most, tube.length), 0);

const memory = new Memory(source);
const state = memory.recall() || {
    tab: "materials",
    index: 0,
    sizes: completeSizes(data.sizes, longestInModel),
};
const viewer = new Viewer(canvasById("picture"), model);
const controls = new Controls(steps.length - 1, showStep);
const booklet = new Booklet(steps, index => controls.choose(index));

/** @param {number} index */
function showStep(index) {
    const step = steps[index];
    const isKnot = step.kind === "knot";
    const title = isKnot ? "The knot" : `Step ${step.number} of ${passCount}`;
    byId("step-title").textContent = pieces.length > 1 ? `${title}, string ${step.piece.number}` : title;
    byId("string-left").textContent = isKnot
        ? ""
        : `String still needed: ${spelledString(stringLeft(step, state.sizes), state.sizes)}`;
    byId("step-words").replaceChildren(
        ...describe(step, state.sizes),
        element("p", "aside", remark(step, steps[index + 1])),
    );
    controls.mark(index);
    booklet.mark(index, state.sizes);
    viewer.showStep(step, fieldById("follow").checked);
    state.index = index;
    memory.keep(state);
}

/** @param {string} tab */
function showTab(tab) {
    document.body.dataset.tab = state.tab = tab;
    for (const name of ["materials", "steps"]) {
        byId(`show-${name}`).setAttribute("aria-current", String(name === tab));
    }
    if (tab === "steps") {
        showStep(state.index);
    } else {
        controls.pause();
        viewer.showFinished();
        byId("begin").textContent = state.index === 0 ? "Start threading →" : "Carry on threading →";
        memory.keep(state);
    }
}

/** @param {import("./sizes.js").Sizes} sizes */
function resize(sizes) {
    state.sizes = sizes;
    showMaterials(model.tubes, pieces, data.caps, sizes);
    booklet.discard();
    viewer.redraw();
    memory.keep(state);
}

function fillSizeFields() {
    fieldById("unit").value = state.sizes.unit;
    for (const name of SIZE_FIELDS) {
        fieldById(name).valueAsNumber = toDigits(state.sizes[name], 5);
    }
}

/** @param {typeof SIZE_FIELDS[number]} name */
function readSizeField(name) {
    const value = fieldById(name).valueAsNumber;
    const scale = value / longestInModel;
    if (name !== "longest" && value >= 0) {
        resize({ ...state.sizes, [name]: value });
    } else if (scale > 0 && scale < Infinity) {
        resize({ ...state.sizes, longest: value, scale });
    }
}

function listen() {
    for (const name of SIZE_FIELDS) {
        byId(name).addEventListener("input", () => readSizeField(name));
    }
    byId("unit").addEventListener("change", () => {
        resize(inUnit(state.sizes, fieldById("unit").value));
        fillSizeFields();
    });
    byId("show-materials").addEventListener("click", () => showTab("materials"));
    byId("show-steps").addEventListener("click", () => showTab("steps"));
    byId("begin").addEventListener("click", () => {
        showTab("steps");
        byId("next").focus(); /* so that the space bar steps on, for a maker with one hand free */
    });
    byId("follow").addEventListener("change", () => showStep(state.index));
    byId("zoom-in").addEventListener("click", () => viewer.zoom(1.4));
    byId("zoom-out").addEventListener("click", () => viewer.zoom(1 / 1.4));
    byId("fit").addEventListener("click", () => viewer.showWhole());
    byId("print").addEventListener("click", () => print());
    addEventListener("beforeprint", () => booklet.prepareToPrint(model, state.sizes));
    listenForGestures(byId("picture"), viewer);
}

document.title = `${data.name}: threading guide`;
byId("name").textContent = data.name;
byId("summary").textContent = [
    counted(model.tubes.length, "tube"),
    counted(new Set(steps.map(entryOf)).size, "junction"),
    counted(pieces.length, "string"),
    counted(passCount, "step"),
].join(" · ");
byId("picture-note").textContent = PICTURE_NOTES[data.picture];
resize(state.sizes);
fillSizeFields();
showTab(state.tab);
viewer.jumpTo(viewer.goal);
listen();
