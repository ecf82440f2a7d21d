/* The solver's routes as steps: what the maker does in each, and what happens to the work in hand. */
import { Joints } from "./joints.js";

/** @typedef {import("./model.js").Junction} Junction */
/** @typedef {import("./model.js").Tube} Tube */

/**
 * A pass through a tube, or the knot that ends a string. A knot leads into the string's first tube.
 * @typedef {object} Step
 * @property {"add" | "again" | "knot"} kind
 * @property {number} index among all steps
 * @property {number} number among the passes, from 1
 * @property {Piece} piece
 * @property {Tube} tube
 * @property {number} side the end of the tube at which the needle goes in: 0 or 1
 * @property {number} pass how often the string has been through this tube before
 * @property {Step | null} before the step before it on this string
 * @property {boolean} bead the string first turns back round a stop bead
 * @property {Tube | null} neighbour a tube that is already tied to the end where the needle goes in
 * @property {Tube[] | null} ring the ring that it closes, empty if that is too large to name
 * @property {number} lengthLeft of the tubes that this string has yet to go through afterwards
 */

/**
 * One piece of string.
 * @typedef {object} Piece
 * @property {number} number from 1
 * @property {Step[]} steps its passes and its knot
 * @property {number} length inside tubes, in the model's units
 */

/** @type {(step: Step) => Junction} */
export const entryOf = step => step.tube.junctions[step.side];

/** @type {(step: Step) => Junction} */
export const exitOf = step => step.tube.junctions[1 - step.side];

/**
 * The other tubes that the step's words name, and the one that the needle has just left.
 * @type {(step: Step) => Tube[]}
 */
export const mentionedTubes = ({ neighbour, before, ring }) => [
    ...(neighbour ? [neighbour] : []),
    ...(before ? [before.tube] : []),
    ...(ring || []),
];

/** @type {(step: Step) => number} */
const endOf = step => 2 * (step.tube.number - 1) + step.side;

/**
 * Notes what the step finds where the needle goes in, and ties it to where the needle came out.
 * @param {Step} step
 * @param {Tube[]} tubes
 * @param {Joints} joints
 */
function makeJoint(step, tubes, joints) {
    const entry = endOf(step);
    if (step.kind === "add") {
        joints.addTube(entry);
    }
    if (step.before) {
        const exit = endOf(step.before) ^ 1;
        step.bead = exit === entry;
        step.neighbour = tubes[joints.neighbour(entry)] || null;
        if (step.kind !== "add" && !joints.areTied(exit, entry)) {
            step.ring = joints.ring(exit, entry).map(index => tubes[index]);
        }
        joints.tie(exit, entry);
    }
}

/**
 * Also records each pass with its tube.
 * @param {Tube[]} tubes
 * @param {number[][]} routes
 * @returns {Piece[]}
 */
export function buildPieces(tubes, routes) {
    const joints = new Joints();
    let index = 0;
    return routes.map((route, earlierPieces) => {
        const length = route.reduce((sum, signed) => sum + tubes[Math.abs(signed) - 1].length, 0);
        /** @type {Piece} */
        const piece = { number: earlierPieces + 1, steps: [], length };
        let lengthLeft = length;
        [...route, route[0]].forEach((signed, position) => {
            const tube = tubes[Math.abs(signed) - 1];
            const isKnot = position === route.length;
            lengthLeft = Math.max(0, lengthLeft - tube.length);
            /** @type {Step} */
            const step = {
                kind: isKnot ? "knot" : tube.passes.length === 0 ? "add" : "again",
                index,
                number: ++index - earlierPieces,
                piece,
                tube,
                side: signed > 0 ? 0 : 1,
                pass: isKnot ? 0 : tube.passes.length,
                before: piece.steps[position - 1] || null,
                bead: false,
                neighbour: null,
                ring: null,
                lengthLeft,
            };
            makeJoint(step, tubes, joints);
            piece.steps.push(step);
            if (!isKnot) {
                tube.passes.push(step);
                tube.firstStep = tube.passes[0].index;
            }
        });
        return piece;
    });
}
