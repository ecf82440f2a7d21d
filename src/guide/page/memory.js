/* The maker's place and sizes, kept over a reload and, where the browser allows it, from day to day. */

/** @typedef {{tab: string, index: number, sizes: import("./sizes.js").Sizes}} State */

export class Memory {
    /** @param {string} guide the guide's data, so that no guide picks up the state of another */
    constructor(guide) {
        let hash = 0;
        for (let i = 0; i < guide.length; i++) {
            hash = Math.imul(hash ^ guide.charCodeAt(i), 16777619);
        }
        this.key = `thread guide ${hash}`;
    }

    /** @returns {State | null} */
    recall() {
        const fallback = history.state && history.state[this.key];
        try {
            return fallback || JSON.parse(localStorage.getItem(this.key) || "null");
        } catch (refusal) {
            return null;
        }
    }

    /** @param {State} state */
    keep(state) {
        try {
            localStorage.setItem(this.key, JSON.stringify(state));
        } catch (refusal) {
            history.replaceState({ [this.key]: state }, "");
        }
    }
}
