/* Next, back, play, the slider and the keys. */
import { byId, fieldById } from "./dom.js";

const PLAY_MILLISECONDS = 1500;

export class Controls {
    /**
     * @param {number} last the index of the last step
     * @param {(index: number) => void} show
     */
    constructor(last, show) {
        this.last = last;
        this.show = show;
        this.index = 0;
        this.timer = 0;
        const slider = fieldById("slider");
        slider.max = String(last);
        slider.addEventListener("input", () => this.choose(slider.valueAsNumber));
        byId("back").addEventListener("click", () => this.choose(this.index - 1));
        byId("next").addEventListener("click", () => this.choose(this.index + 1));
        byId("play").addEventListener("click", () => (this.timer ? this.pause() : this.play()));
        addEventListener("keydown", event => this.press(event));
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        const { index, last } = this;
        /** @type {Record<string, number>} */
        const goals = {
            ArrowLeft: index - 1,
            ArrowUp: index - 1,
            ArrowRight: index + 1,
            ArrowDown: index + 1,
            Home: 0,
            End: last,
        };
        const isOurs =
            document.body.dataset.tab === "steps" && !event.altKey && !event.ctrlKey && !event.metaKey;
        if (isOurs && event.key in goals) {
            event.preventDefault();
            this.choose(goals[event.key]);
        }
    }

    /** @param {number} index */
    choose(index) {
        this.pause();
        this.show(Math.min(this.last, Math.max(0, index)));
    }

    play() {
        this.choose(this.index === this.last ? 0 : this.index + 1);
        if (this.index < this.last) {
            byId("play").textContent = "Pause";
            this.timer = setTimeout(() => this.play(), PLAY_MILLISECONDS);
        }
    }

    pause() {
        clearTimeout(this.timer);
        this.timer = 0;
        byId("play").textContent = "Play";
    }

    /** @param {number} index */
    mark(index) {
        this.index = index;
        fieldById("slider").valueAsNumber = index;
        byId("back").setAttribute("aria-disabled", String(index === 0));
        byId("next").setAttribute("aria-disabled", String(index === this.last));
    }
}
