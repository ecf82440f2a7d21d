/* Where to look from: at the whole model, at the step in hand, or at a chapter of steps. */
import { framing, marginOf, projection, scaleOf } from "./camera.js";
import { between, direction, dot, minus, norm, plus, rotated, times, turned } from "./space.js";

/** @typedef {import("./camera.js").Camera} Camera */
/** @typedef {import("./camera.js").Frame} Frame */
/** @typedef {import("./model.js").Model} Model */
/** @typedef {import("./model.js").Tube} Tube */
/** @typedef {import("./space.js").Rotation} Rotation */
/** @typedef {import("./space.js").Vector} Vector */

const UNTURNED = [0, 0, 0, 1];

/** @type {(tubes: Tube[]) => Vector[]} */
const pointsOf = tubes => tubes.flatMap(tube => tube.path);

/** @type {(model: Model) => boolean} */
const isFlat = ({ extent }) => extent[2] < 0.15 * Math.max(extent[0], extent[1]);

/** @type {(frame: Frame) => number} pixels for a typical tube that is being worked on */
const legibleLength = frame => 60 + Math.min(frame.width, frame.height) / 8;

/** @type {(model: Model, frame: Frame) => Camera} */
export const wholeView = (model, frame) => framing(UNTURNED, pointsOf(model.tubes), frame);

/**
 * The whole model, with room to turn, if its tubes are then large enough to follow; else a closer view.
 * @type {(model: Model, frame: Frame) => Camera}
 */
export function workingView(model, frame) {
    const camera = isFlat(model)
        ? wholeView(model, frame)
        : { rotation: UNTURNED, target: [0, 0, 0], zoom: 1 };
    const shortfall = legibleLength(frame) / (model.typical * scaleOf(camera, frame));
    return { ...camera, zoom: camera.zoom * Math.max(1, shortfall) };
}

/**
 * The way out of the model at these tubes, taking it for an ellipsoid.
 * @type {(model: Model, tubes: Tube[]) => Vector}
 */
function outward(model, tubes) {
    const sum = pointsOf(tubes).reduce(plus);
    return isFlat(model) ? [0, 0, 1] : direction(sum.map((value, axis) => value / model.extent[axis] ** 2));
}

/**
 * Turns no further than it takes to bring `normal` within `slack` radians of the viewer.
 * @type {(rotation: Rotation, normal: Vector, slack: number) => Rotation}
 */
function facing(rotation, normal, slack) {
    const [x, y, z] = rotated(rotation, normal);
    const angle = Math.atan2(Math.hypot(x, y), z);
    return angle > slack ? turned(rotation, x || y ? [y, -x, 0] : [0, 1, 0], angle - slack) : rotation;
}

/**
 * Looks straight at `normal` with the model the right way up, which tells where a close view is.
 * @type {(normal: Vector) => Rotation}
 */
const upright = ([x, y, z]) =>
    turned(turned(UNTURNED, [0, 1, 0], -Math.atan2(x, z)), [1, 0, 0], Math.atan2(y, Math.hypot(x, z)));

/**
 * Turns to a tube that is round the back or seen end on. Up close, the model's rim counts as the back.
 * @type {(camera: Camera, model: Model, tube: Tube) => Rotation}
 */
function turnedTo({ rotation, zoom }, model, tube) {
    const along = direction(minus(tube.junctions[1].at, tube.junctions[0].at));
    const out = outward(model, [tube]);
    if (rotated(rotation, out)[2] > (zoom > 1 ? 0.6 : 0.15) && Math.abs(rotated(rotation, along)[2]) < 0.8) {
        return rotation;
    }
    const across = minus(out, times(along, dot(out, along)));
    const anyAcross = [along[1] - along[2], along[2] - along[0], along[0] - along[1]];
    const normal = norm(across) > 0.1 ? across : anyAcross;
    return zoom > 1 ? upright(normal) : facing(rotation, normal, 0.3);
}

/**
 * Keeps still while the tube can be seen well, since every move costs the maker their bearings.
 * @type {(camera: Camera, model: Model, tube: Tube, frame: Frame) => Camera}
 */
export function following(camera, model, tube, frame) {
    const rotation = turnedTo(camera, model, tube);
    const moved = rotation === camera.rotation ? camera : { ...camera, rotation };
    const margin = marginOf(frame) * (camera.zoom > 1 && !isFlat(model) ? 2.5 : 0.5);
    const isInside = tube.path
        .map(projection(moved, frame))
        .every(([x, y]) => Math.min(x, y, frame.width - x, frame.height - y) > margin);
    if (isInside) {
        return moved;
    }
    const centred = framing(rotation, tube.path, frame);
    return { ...centred, zoom: Math.min(centred.zoom, camera.zoom) };
}

/**
 * Grows as labels would get in each other's way.
 * @type {(places: Vector[]) => number}
 */
function crowding(places) {
    let total = 0;
    places.forEach((a, index) => {
        for (const b of places.slice(0, index)) {
            total += 1 / (100 + (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) ** 2;
        }
    });
    return total;
}

/**
 * The clearest of a few views of some tubes, all from outside the model.
 * @type {(model: Model, tubes: Tube[], frame: Frame) => Camera}
 */
export function closeUp(model, tubes, frame) {
    const front = upright(outward(model, tubes));
    const tilted = Array.from({ length: isFlat(model) ? 0 : 16 }, (_, trial) =>
        turned(front, [Math.cos(2.4 * trial), Math.sin(2.4 * trial), 0], 0.25 + trial / 20),
    );
    const sample = [...new Set(tubes)].slice(0, 30);
    const middles = sample.map(({ junctions }) => between(junctions[0].at, junctions[1].at, 0.5));
    const places = [...new Set(pointsOf(sample)), ...middles];
    return [front, ...tilted]
        .map(rotation => framing(rotation, pointsOf(tubes), frame))
        .map(camera => ({ camera, crowding: crowding(places.map(projection(camera, frame))) }))
        .reduce((best, trial) => (trial.crowding < best.crowding ? trial : best)).camera;
}
