/* The materials panel: cut list, string, tools, and what fewer passes would cost. */
import { buildCutList } from "./cuts.js";
import { byId, counted, element } from "./dom.js";
import { TUBE_COLOURS } from "./palette.js";
import { inMetres, spelled, spelledString, stringSum, stringToCut, toDigits } from "./sizes.js";
import { tubeChip } from "./words.js";

/** @typedef {import("./model.js").Tube} Tube */
/** @typedef {import("./sizes.js").Sizes} Sizes */
/** @typedef {import("./steps.js").Piece} Piece */

const LONGEST_HANDY_METRES = 8;

/** @type {(className: string, ...cells: string[]) => HTMLElement} */
const tableRow = (className, ...cells) =>
    element("tr", className, ...cells.map(cell => element("td", "", cell)));

/** @type {(cut: import("./cuts.js").Cut, longest: number, sizes: Sizes) => HTMLElement} */
function cutRow({ letter, colour, tubes, length }, longest, sizes) {
    const amount = element("span", "amount", element("b", "", `${tubes.length} × `), spelled(length, sizes));
    const bar = tubeChip("", colour);
    bar.classList.add("bar");
    bar.style.width = `${(100 * length) / longest}%`;
    return element("li", "", tubeChip(letter, colour), amount, bar, element("span", "colour", colour.name));
}

/** @type {(tubes: Tube[], sizes: Sizes) => void} */
function showCutList(tubes, sizes) {
    const { cuts, rounding } = buildCutList(tubes, sizes);
    byId("cut-list").replaceChildren(...cuts.map(cut => cutRow(cut, cuts[0].length, sizes)));
    const total = cuts.reduce((sum, cut) => sum + cut.length * cut.tubes.length, 0);
    byId("cut-note").textContent = [
        `${counted(tubes.length, "tube")}, ${spelledString(total, sizes)} altogether.`,
        rounding ? `Lengths are rounded to ${spelled(rounding, sizes)}.` : "",
        cuts.length > 1 ? "Keep each letter in a pile of its own." : "",
        cuts.length > TUBE_COLOURS.length ? "Colours repeat, so go by the letters." : "",
    ].join(" ");
}

/** @type {(pieces: Piece[], sizes: Sizes) => void} */
function showString(pieces, sizes) {
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    const passes = pieces.reduce((sum, piece) => sum + piece.steps.length - 1, 0);
    const tails = 2 * pieces.length;
    const { parts, total } = stringSum({ length, passes, tails }, sizes);
    const names = [
        `Through the tubes, in ${counted(passes, "pass", "passes")}`,
        `Across junctions, ${passes} × ${spelled(toDigits(sizes.allowance, 3), sizes)}`,
        `Tails, ${tails} × ${spelled(toDigits(sizes.tail, 3), sizes)}`,
    ];
    const lengths = pieces.map(piece => stringToCut(piece, sizes));
    const eachPiece = lengths.map((cut, index) =>
        tableRow("", `String ${index + 1}`, spelledString(cut, sizes)),
    );
    byId("string-sum").replaceChildren(
        ...parts.map((part, index) => tableRow("", names[index], spelled(part, sizes))),
        tableRow("total", "String to cut", spelledString(total, sizes)),
        ...(pieces.length > 1 ? eachPiece : []),
    );
    byId("string-note").textContent = lengths.some(cut => inMetres(cut, sizes) > LONGEST_HANDY_METRES)
        ? "That is a lot to pull through every tube. You can work with a few arm’s lengths at a time, " +
          "and knot on more inside a tube that takes only one pass."
        : "";
}

/** @type {(tubes: Tube[], pieces: Piece[], sizes: Sizes) => void} */
function showTools(tubes, pieces, sizes) {
    const most = tubes.reduce((passes, tube) => Math.max(passes, tube.passes.length), 0);
    const beads = pieces.flatMap(piece => piece.steps).filter(step => step.bead).length;
    const tools = [
        `Tubes wide enough for ${counted(most, "strand")} of your string and the needle.`,
        `A needle or a folded wire, best longer than ${spelled(toDigits(sizes.longest, 3), sizes)}.`,
        "Tape and a pen, to number the tubes as you add them.",
        ...(beads ? [`${counted(beads, "stop bead")}, too wide to slip into a tube.`] : []),
    ];
    byId("tools").replaceChildren(...tools.map(tool => element("li", "", tool)));
}

/** @type {(caps: import("./model.js").Data["caps"], tails: number, sizes: Sizes) => void} */
function showCaps(caps, tails, sizes) {
    const totals = caps.map(
        ({ length = 0, passes = 0 }) => stringSum({ length, passes, tails }, sizes).total,
    );
    const shortest = totals[totals.length - 1];
    byId("caps-table").hidden = caps.length === 1;
    byId("no-caps").hidden = caps.length > 1;
    byId("no-caps").textContent =
        `Keeping to ${counted(caps[0].cap, "pass", "passes")} in a tube costs no extra string.`;
    byId("caps").replaceChildren(
        ...caps.map(({ cap, chosen, refusal }, index) => {
            const name =
                cap + (index === caps.length - 1 ? " or more" : "") + (chosen ? " (this guide)" : "");
            const percent = toDigits(100 * (totals[index] / shortest - 1), 2);
            const extra = percent ? `${percent > 0 ? "+" : ""}${percent}%` : "none";
            return tableRow(
                chosen ? "chosen" : "",
                name,
                ...(refusal ? [refusal, ""] : [spelledString(totals[index], sizes), extra]),
            );
        }),
    );
}

/**
 * Also gives the tubes their letters and colours, which follow the sizes.
 * @param {Tube[]} tubes
 * @param {Piece[]} pieces
 * @param {import("./model.js").Data["caps"]} caps
 * @param {Sizes} sizes
 */
export function showMaterials(tubes, pieces, caps, sizes) {
    byId("no-size").hidden = sizes.unit !== "";
    showCutList(tubes, sizes);
    showString(pieces, sizes);
    showTools(tubes, pieces, sizes);
    showCaps(caps, 2 * pieces.length, sizes);
}
