/*
 * What holds together so far. Tubes that meet in the finished model hang apart until the string has gone
 * from one into the other; a joint is the tube ends that it has tied together in this way. So a ring closes
 * not when its last tube is added, but when the needle goes on into a tube of another joint.
 *
 * The tube with index t has the ends 2t and 2t + 1.
 */

const LARGEST_NAMED_RING = 12;

export class Joints {
    constructor() {
        /** @type {number[][]} by end: the ends of its joint, in one array that they share */
        this.joints = [];
    }

    /** @param {number} end either end of a new tube */
    addTube(end) {
        this.joints[end] = [end];
        this.joints[end ^ 1] = [end ^ 1];
    }

    /** @type {(a: number, b: number) => boolean} */
    areTied(a, b) {
        return this.joints[a] === this.joints[b];
    }

    /** @type {(a: number, b: number) => void} */
    tie(a, b) {
        if (!this.areTied(a, b)) {
            const [smaller, larger] = [this.joints[a], this.joints[b]].sort((p, q) => p.length - q.length);
            for (const end of smaller) {
                larger.push(end);
                this.joints[end] = larger;
            }
        }
    }

    /**
     * The index of another tube that is tied to this end, or -1.
     * @param {number} end
     */
    neighbour(end) {
        const other = this.joints[end].find(candidate => candidate >> 1 !== end >> 1);
        return other === undefined ? -1 : other >> 1;
    }

    /**
     * The tubes, in order, of the smallest ring that tying these ends would close; none if it is large.
     * @param {number} a
     * @param {number} b
     * @returns {number[]}
     */
    ring(a, b) {
        const goal = this.joints[b];
        const arrivals = new Map([[this.joints[a], { end: -1, size: 0 }]]);
        for (const [joint, { size }] of arrivals) {
            if (arrivals.has(goal) || size === LARGEST_NAMED_RING) {
                break;
            }
            for (const end of joint) {
                if (!arrivals.has(this.joints[end ^ 1])) {
                    arrivals.set(this.joints[end ^ 1], { end, size: size + 1 });
                }
            }
        }
        const tubes = [];
        for (let at = arrivals.get(goal); at && at.size > 0; at = arrivals.get(this.joints[at.end])) {
            tubes.push(at.end >> 1);
        }
        return tubes;
    }
}
