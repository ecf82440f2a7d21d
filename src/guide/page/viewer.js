/* The live picture: it holds the camera, and redraws at most once a frame. */
import { cameraBetween, scaleOf } from "./camera.js";
import { drawPicture } from "./picture.js";
import { inverse, plus, rotated, times, turned } from "./space.js";
import { following, wholeView, workingView } from "./viewpoints.js";

/** @typedef {import("./camera.js").Camera} Camera */

const GLIDE_MILLISECONDS = 500;

export class Viewer {
    /**
     * @param {HTMLCanvasElement} canvas
     * @param {import("./model.js").Model} model
     */
    constructor(canvas, model) {
        this.canvas = canvas;
        this.model = model;
        /** @type {import("./picture.js").Stage} */
        this.stage = { done: Infinity };
        /** Where the camera is, or will be once it has glided there. */
        this.goal = wholeView(model, this.frame);
        this.glide = { from: this.goal, began: -Infinity };
        this.isDue = false;
        new ResizeObserver(() => this.redraw()).observe(canvas);
    }

    get frame() {
        const { clientWidth: width, clientHeight: height } = this.canvas;
        return { width, height, density: Math.min(2, devicePixelRatio) };
    }

    get progress() {
        return Math.min(1, (performance.now() - this.glide.began) / GLIDE_MILLISECONDS);
    }

    get camera() {
        return cameraBetween(this.glide.from, this.goal, (1 - Math.cos(Math.PI * this.progress)) / 2);
    }

    redraw() {
        if (this.isDue) {
            return;
        }
        this.isDue = true;
        requestAnimationFrame(() => {
            this.isDue = false;
            if (this.progress < 1) {
                this.redraw();
            }
            drawPicture(this.canvas, this.frame, this.model, this.camera, this.stage);
        });
    }

    /** @param {Camera} camera */
    jumpTo(camera) {
        this.goal = camera;
        this.glide.began = -Infinity;
        this.redraw();
    }

    /** @param {Camera} camera */
    glideTo(camera) {
        const from = this.camera;
        this.jumpTo(camera);
        if (!matchMedia("(prefers-reduced-motion)").matches) {
            this.glide = { from, began: performance.now() };
        }
    }

    showWhole() {
        this.glideTo(wholeView(this.model, this.frame));
    }

    showFinished() {
        this.stage = { done: Infinity };
        this.showWhole();
    }

    /**
     * @param {import("./steps.js").Step} step
     * @param {boolean} follow
     */
    showStep(step, follow) {
        const from = this.stage.current ? this.goal : workingView(this.model, this.frame);
        this.stage = { done: step.index, current: step };
        const camera = follow ? following(from, this.model, step.tube, this.frame) : this.goal;
        if (camera === this.goal) {
            this.redraw();
        } else {
            this.glideTo(camera);
        }
    }

    /** @type {(right: number, down: number) => void} */
    turn(right, down) {
        const { camera } = this;
        if (right || down) {
            this.jumpTo({
                ...camera,
                rotation: turned(camera.rotation, [down, right, 0], Math.hypot(right, down) / 150),
            });
        }
    }

    /** @type {(right: number, down: number) => void} */
    move(right, down) {
        const { camera } = this;
        const shift = times(
            rotated(inverse(camera.rotation), [-right, down, 0]),
            1 / scaleOf(camera, this.frame),
        );
        this.jumpTo({
            ...camera,
            target: plus(camera.target, shift).map(value => Math.min(1, Math.max(-1, value))),
        });
    }

    /** @param {number} factor */
    zoom(factor) {
        const { camera } = this;
        this.jumpTo({
            ...camera,
            zoom: Math.min(20 / this.model.typical, Math.max(0.4, camera.zoom * factor)),
        });
    }
}
