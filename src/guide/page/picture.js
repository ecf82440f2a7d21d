/* One picture of the model at some stage of the work. */
import { projection, scaleOf } from "./camera.js";
import { drawLabels } from "./labelling.js";
import { FAINT, GLOW, INK, STRING, faded } from "./palette.js";
import { Pen, ahead, beside, headingOn, pointOn } from "./pen.js";
import { between } from "./space.js";
import { entryOf, exitOf, mentionedTubes } from "./steps.js";

/** @typedef {import("./model.js").Tube} Tube */
/** @typedef {import("./pen.js").Curve} Curve */
/** @typedef {import("./steps.js").Step} Step */

/**
 * @typedef {object} Stage
 * @property {number} done the index of the last step to show as done
 * @property {Step} [current] the step to mark
 * @property {Set<Tube>} [featured] the only tubes to label and to show at full strength
 */

/* Detail is dropped where it is too small to see, and where so many tubes are in view that it would drag. */
const THINNEST_DETAILED = 6;
const MOST_DETAILED = 700;
const MOST_WITH_WIDTH = 2000;

/** @type {(path: Curve, frame: import("./camera.js").Frame) => boolean} */
function mayShow(path, { width, height }) {
    let [left, right, above, below] = [true, true, true, true];
    for (const at of path) {
        left = left && at[0] < 0;
        right = right && at[0] > width;
        above = above && at[1] < 0;
        below = below && at[1] > height;
    }
    return !(left || right || above || below);
}

export class Picture {
    /**
     * @param {Pen} pen
     * @param {import("./camera.js").Frame} frame
     * @param {import("./model.js").Model} model
     * @param {import("./camera.js").Camera} camera
     * @param {Stage} stage
     */
    constructor(pen, frame, model, camera, stage) {
        this.pen = pen;
        this.frame = frame;
        this.stage = stage;
        this.project = projection(camera, frame);
        this.span = model.typical * scaleOf(camera, frame);
        this.width = Math.min(
            17,
            Math.max(stage.featured && this.span > 25 ? THINNEST_DETAILED : 1, 0.085 * this.span),
        );
        this.paths = model.tubes.map(tube => tube.path.map(this.project));
        this.nearness = this.paths.map(path => (path[0][2] + path[path.length - 1][2]) / 2);
        /** Those in the frame, from back to front. */
        this.tubes = model.tubes
            .filter(tube => mayShow(this.pathOf(tube), frame))
            .sort((a, b) => this.nearnessOf(a) - this.nearnessOf(b));
        this.front = this.tubes.length > 0 ? this.nearnessOf(this.tubes[this.tubes.length - 1]) : 0;
        this.depth = Math.max(
            model.typical,
            this.tubes.length > 0 ? this.front - this.nearnessOf(this.tubes[0]) : 0,
        );
        /** In a close view of a large model, other walls lie in front of the step and behind it. */
        this.hasSpotlight = camera.zoom > 1.2 && model.tubes.length > 100;
        this.typical = model.typical;
        this.placed = this.tubes.filter(tube => this.isPlaced(tube));
        /** @type {number[][]} where they have been drawn */
        this.arrows = [];
    }

    /** @param {Tube} tube */
    curveOf(tube) {
        return tube.curve.map(this.project);
    }

    /** @param {Tube} tube */
    pathOf(tube) {
        return this.paths[tube.number - 1];
    }

    /** @param {Tube} tube */
    nearnessOf(tube) {
        return this.nearness[tube.number - 1];
    }

    /** @param {Tube} tube */
    isPlaced(tube) {
        return tube.firstStep <= this.stage.done;
    }

    /**
     * From 0 for a tube in focus; above 1, too far before or behind the work in hand for detail.
     * @param {Tube} tube
     */
    fadeOf(tube) {
        const { featured, current } = this.stage;
        if (featured) {
            return Number(!featured.has(tube));
        }
        if (current && this.hasSpotlight) {
            const [here, there] = [this.pathOf(current.tube)[0], this.pathOf(tube)[0]];
            const across = Math.hypot(here[0] - there[0], here[1] - there[1]) / this.span;
            const deep = (this.nearnessOf(tube) - this.nearnessOf(current.tube)) / this.typical;
            return Math.abs(deep) > 1.3 ? 2 : Math.min(1, 0.1 + Math.hypot(across / 4, deep));
        }
        const fade = (1.5 * (this.front - this.nearnessOf(tube))) / this.depth - 0.3;
        return Math.min(1, Math.max(fade, current ? 0.3 : 0));
    }

    /** @param {Tube} tube */
    isNear(tube) {
        return this.fadeOf(tube) < 0.5;
    }

    /**
     * The string of one pass, in the direction in which it runs.
     * @param {Step} step
     */
    strandOf({ tube, pass, side }) {
        const count = tube.passes.length;
        const strand = beside(this.curveOf(tube), (0.8 * this.width * (pass - (count - 1) / 2)) / count);
        return side === 0 ? strand : strand.reverse();
    }

    /**
     * The string across a junction.
     * @type {(step: Step, before: Step) => Curve}
     */
    linkOf(step, before) {
        const junction = this.project(entryOf(step).at);
        const [exit, entry] = [pointOn(this.strandOf(before), 1), this.strandOf(step)[0]];
        return [exit, between(exit, junction, 0.9), between(entry, junction, 0.9), entry];
    }

    /** @type {(curve: Curve, fade: number) => void} */
    drawString(curve, fade) {
        this.pen.stroke(curve, Math.max(1, this.width / 9), faded(STRING, fade));
    }

    /**
     * The string on its way into the step's tube: from the tube before, round a bead, or as the tail.
     * @type {(step: Step, fade: number) => void}
     */
    drawApproach(step, fade) {
        const junction = this.project(entryOf(step).at);
        const strand = this.strandOf(step);
        if (step.before) {
            this.drawString(this.linkOf(step, step.before), fade);
        } else if (this.stage.current) {
            const back = headingOn(strand, 0) + Math.PI;
            const wave = [-0.5, 0.7, 0.3].map((turn, i) =>
                ahead(strand[0], back + turn, (2 + i) * this.width),
            );
            this.drawString([strand[0], ...wave], fade);
        }
        if (step.bead) {
            this.pen.disc(junction, 0.75 * this.width, "white");
        }
        if (step.kind === "knot" && step.before) {
            const size = step === this.stage.current ? 0.6 : 0.35;
            this.pen.disc(pointOn(this.linkOf(step, step.before), 0.5), size * this.width, STRING);
        }
    }

    /** @type {(tube: Tube, fade: number) => void} */
    drawTube(tube, fade) {
        this.pen.stroke(this.curveOf(tube), this.width + 2, faded(INK, fade));
        this.pen.stroke(this.curveOf(tube), this.width, faded(tube.colour.light, fade));
        const { steps } = tube.passes[0].piece;
        for (const step of [...tube.passes, steps[steps.length - 1]]) {
            if (step.tube === tube && step.index <= this.stage.done) {
                this.drawString(this.strandOf(step), fade);
                this.drawApproach(step, fade);
            }
        }
    }

    /** @type {(tubes: Tube[], width: number, colourOf: (tube: Tube) => string) => void} */
    drawLines(tubes, width, colourOf) {
        if (this.tubes.length > MOST_WITH_WIDTH) {
            this.pen.hairlines(
                tubes.map(tube => this.pathOf(tube)),
                tubes.map(tube => faded(colourOf(tube), this.fadeOf(tube))),
            );
        } else {
            tubes.forEach(tube =>
                this.pen.stroke(this.pathOf(tube), width, faded(colourOf(tube), this.fadeOf(tube))),
            );
        }
    }

    drawTubes() {
        const inFocus =
            this.width < THINNEST_DETAILED ? [] : this.placed.filter(tube => this.fadeOf(tube) <= 1);
        const detailed = new Set(inFocus.length <= MOST_DETAILED ? inFocus : []);
        const coming = this.tubes.filter(tube => !this.isPlaced(tube));
        const plain = this.placed.filter(tube => !detailed.has(tube));
        this.drawLines(coming, this.width < THINNEST_DETAILED ? 0.75 : 1.5, () => FAINT);
        this.drawLines(plain, Math.min(3, Math.max(1.5, 0.7 * this.width)), tube => tube.colour.deep);
        detailed.forEach(tube => this.drawTube(tube, this.fadeOf(tube)));
    }

    /**
     * Draws the step and its ring over all else, with arrows the way the needle goes.
     * @param {Step} step
     */
    drawCurrent(step) {
        const ring = step.ring || [];
        this.width = Math.max(this.width, THINNEST_DETAILED);
        for (const tube of ring) {
            this.pen.stroke(this.pathOf(tube), this.width + 14, GLOW, "round");
        }
        mentionedTubes(step).forEach(tube => this.drawTube(tube, 0));
        if (step.kind === "knot") {
            this.drawApproach(step, 0);
            return;
        }
        const strand = this.strandOf(step);
        this.pen.stroke(this.curveOf(step.tube), this.width + 7, INK);
        this.drawTube(step.tube, 0);
        const curve = step.side === 0 ? this.curveOf(step.tube) : [...this.curveOf(step.tube)].reverse();
        const size = 0.75 * this.width + 7;
        this.drawString([pointOn(strand, 1), this.project(exitOf(step).at)], 0);
        for (const share of [0.2, 0.85]) {
            this.pen.arrowhead(pointOn(curve, share), headingOn(curve, share), size, STRING);
            this.arrows.push(pointOn(curve, share));
        }
    }
}

/**
 * Clears the canvas and draws on it with `density` of its pixels to each of the frame's.
 * @param {HTMLCanvasElement} canvas
 * @param {import("./camera.js").Frame & {density: number}} frame
 * @param {import("./model.js").Model} model
 * @param {import("./camera.js").Camera} camera
 * @param {Stage} stage
 */
export function drawPicture(canvas, frame, model, camera, stage) {
    const [width, height] = [frame.width, frame.height].map(size => Math.round(size * frame.density));
    if (canvas.width !== width || canvas.height !== height) {
        Object.assign(canvas, { width, height });
    }
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.setTransform(frame.density, 0, 0, frame.density, 0, 0);
    context.clearRect(0, 0, frame.width + 1, frame.height + 1);
    const picture = new Picture(new Pen(context), frame, model, camera, stage);
    picture.drawTubes();
    if (stage.current) {
        picture.drawCurrent(stage.current);
    }
    drawLabels(picture);
}
