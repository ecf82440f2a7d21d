/* Which tubes and junctions of a picture are labelled, and where. */
import { Labels } from "./labels.js";
import { INK } from "./palette.js";
import { ahead, beside, pointOn } from "./pen.js";
import { entryOf, exitOf, mentionedTubes } from "./steps.js";

/** @typedef {import("./model.js").Junction} Junction */
/** @typedef {import("./model.js").Tube} Tube */
/** @typedef {import("./picture.js").Picture} Picture */

const TEXT_SIZES = { current: 16, mentioned: 13, other: 12 };

/** @type {(picture: Picture, labels: Labels, tube: Tube, size: number) => void} */
function labelTube(picture, labels, tube, size) {
    const curve = picture.curveOf(tube);
    const look = {
        text: `${tube.number} ${tube.tag}`.trim(),
        size,
        colour: tube.colour.light,
        isOval: false,
    };
    const last = curve[curve.length - 1];
    const isShort = Math.hypot(last[0] - curve[0][0], last[1] - curve[0][1]) < 140;
    labels.add(tube, look, (width, height) => {
        const on = [0.5, 0.35, 0.65].map(share => pointOn(curve, share));
        const off = [1, -1].map(side => pointOn(beside(curve, (side * (width + height)) / 2), 0.5));
        if (size === TEXT_SIZES.other) {
            return on;
        }
        /* On a short tube, the label would hide the arrows. */
        return size === TEXT_SIZES.current && isShort ? [...off, ...on] : [...on, ...off];
    });
}

/**
 * The headings of the widest gaps between a junction's tubes, where a label hides the least string.
 * @type {(picture: Picture, junction: Junction) => number[]}
 */
function widestGaps(picture, junction) {
    const at = picture.project(junction.at);
    const headings = junction.tubes
        .filter(tube => picture.isPlaced(tube))
        .map(tube => pointOn(picture.curveOf(tube), tube.junctions[0] === junction ? 0.1 : 0.9))
        .map(([x, y]) => Math.atan2(y - at[1], x - at[0]))
        .sort((a, b) => a - b);
    const following = [...headings.slice(1), headings[0] + 2 * Math.PI];
    return headings
        .map((from, index) => ({ from, size: following[index] - from }))
        .sort((a, b) => b.size - a.size)
        .slice(0, 3)
        .map(({ from, size }) => from + size / 2);
}

/** @type {(picture: Picture, labels: Labels, junction: Junction, size: number) => void} */
function labelJunction(picture, labels, junction, size) {
    labels.add(junction, { text: junction.name, size, colour: INK, isOval: true }, (width, height) => {
        const at = picture.project(junction.at);
        const near = picture.width * (junction.tubes.length === 1 ? 0.9 : 0.4) + 2;
        const gaps = widestGaps(picture, junction);
        /** @type {(heading: number) => number} */
        const toEdge = heading => Math.hypot(width * Math.cos(heading), height * Math.sin(heading)) / 2;
        /** @type {(distance: number) => number[][]} */
        const around = distance => gaps.map(heading => ahead(at, heading, distance + toEdge(heading)));
        return [...around(near), ...(size > TEXT_SIZES.other ? around(near + 12) : []), at];
    });
}

/**
 * The tubes to label besides those in the words: all at the front, unless that would bury the model.
 * @type {(picture: Picture) => Tube[]}
 */
function otherTubes(picture) {
    const { placed, span } = picture;
    const { current, featured } = picture.stage;
    if (featured) {
        return placed.filter(tube => featured.has(tube));
    }
    if (span >= (placed.length <= 100 ? 100 : 220)) {
        return placed.filter(tube => picture.isNear(tube));
    }
    const ends = current && span >= 60 ? current.tube.junctions : [];
    return placed.filter(tube => tube.junctions.some(junction => ends.includes(junction)));
}

/**
 * What the words refer to comes first, and then the rest from the front, as far as there is room.
 * @param {Picture} picture
 */
export function drawLabels(picture) {
    const labels = new Labels(picture.pen, picture.frame);
    picture.arrows.forEach(arrow => labels.keepClear(arrow, picture.width + 4));
    const { current } = picture.stage;
    if (current) {
        labelJunction(picture, labels, entryOf(current), TEXT_SIZES.current);
        if (current.kind !== "knot") {
            labelJunction(picture, labels, exitOf(current), TEXT_SIZES.current);
            labelTube(picture, labels, current.tube, TEXT_SIZES.current);
        }
        labels.keepClear(pointOn(picture.curveOf(current.tube), 0.5), picture.width);
        for (const tube of mentionedTubes(current)) {
            labelTube(picture, labels, tube, TEXT_SIZES.mentioned);
        }
    }
    for (const tube of otherTubes(picture).reverse()) {
        labelTube(picture, labels, tube, TEXT_SIZES.other);
        tube.junctions.forEach(junction => labelJunction(picture, labels, junction, TEXT_SIZES.other));
    }
}
