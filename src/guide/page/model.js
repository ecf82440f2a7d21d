/* The model that the page shows, from the data that page.c writes. */
import { TUBE_COLOURS } from "./palette.js";
import { direction, minus, norm, plus, times } from "./space.js";

/** @typedef {import("./space.js").Vector} Vector */

/**
 * @typedef {object} Data
 * @property {string} name
 * @property {"scaled" | "unscaled" | "schematic"} picture how far the picture can be trusted
 * @property {{unit: string, scale: number, allowance?: number, tail?: number}} sizes
 * @property {{name: string, at: Vector}[]} junctions within 1 of the origin, and seen best along z
 * @property {{from: number, to: number, length: number, bend?: Vector[]}[]} tubes
 * @property {number[][]} routes tube numbers, negative where the string runs from `to` to `from`
 * @property {{cap: number, chosen: boolean, length?: number, passes?: number, refusal?: string}[]} caps
 */

/**
 * @typedef {object} Junction
 * @property {string} name
 * @property {Vector} at
 * @property {Tube[]} tubes
 */

/**
 * @typedef {object} Tube
 * @property {number} number
 * @property {Junction[]} junctions at its two ends
 * @property {number} length in the model's units
 * @property {Vector[]} path from junction to junction, with two Bézier controls between if it is bent
 * @property {Vector[]} curve the same from mouth to mouth
 * @property {Step[]} passes
 * @property {number} firstStep the index of the step that adds it
 * @property {string} letter of its row in the cut list
 * @property {string} tag what labels add to its number: the letter, unless all tubes share it
 * @property {import("./palette.js").Colour} colour
 */

/** @typedef {import("./steps.js").Step} Step */

/**
 * @typedef {object} Model
 * @property {Tube[]} tubes
 * @property {number} typical the median length of a tube in the picture
 * @property {Vector} extent how far the model reaches from the origin along each axis
 */

/**
 * Stops a tube short of its junctions, which leaves room to show the string there.
 * @param {Vector[]} curve
 * @param {number} gap
 */
function shortened(curve, gap) {
    /** @type {(end: Vector, inner: Vector) => Vector} */
    const mouth = (end, inner) => {
        const along = minus(inner, end);
        return plus(end, times(direction(along), Math.min(gap, 0.2 * norm(along))));
    };
    const last = curve.length - 1;
    return [mouth(curve[0], curve[1]), ...curve.slice(1, last), mouth(curve[last], curve[last - 1])];
}

/**
 * @param {Data} data
 * @returns {Model}
 */
export function buildModel(data) {
    const junctions = data.junctions.map(junction => ({ ...junction, tubes: /** @type {Tube[]} */ ([]) }));
    const curves = data.tubes.map(tube => [
        junctions[tube.from].at,
        ...(tube.bend || []),
        junctions[tube.to].at,
    ]);
    const spans = curves.map(curve => norm(minus(curve[0], curve[curve.length === 2 ? 1 : 2])));
    const typical = spans.sort((a, b) => a - b)[spans.length >> 1];
    const tubes = data.tubes.map((tube, index) => ({
        number: index + 1,
        junctions: [junctions[tube.from], junctions[tube.to]],
        length: tube.length,
        path: curves[index],
        curve: shortened(curves[index], 0.09 * typical),
        passes: [],
        firstStep: 0,
        letter: "",
        tag: "",
        colour: TUBE_COLOURS[0],
    }));
    tubes.forEach(tube => tube.junctions.forEach(junction => junction.tubes.push(tube)));
    const points = curves.flat();
    const extent = [0, 1, 2].map(axis =>
        points.reduce((most, at) => Math.max(most, Math.abs(at[axis])), 1e-3),
    );
    return { tubes, typical, extent };
}
