/* The colours of the cut list and the picture. */
import { between } from "./space.js";

export const INK = "#23201c";
export const STRING = "#b3122e";
export const GLOW = "#ffd84d";
export const FAINT = "#c4bbac";

/**
 * The light shade goes behind text and string, and the deep one is for thin lines.
 * @typedef {{name: string, light: string, deep: string}} Colour
 */

/** @type {Colour[]} */
export const TUBE_COLOURS = [
    { name: "blue", light: "#8ccbf0", deep: "#1f7fbd" },
    { name: "orange", light: "#f7b267", deep: "#d9760b" },
    { name: "green", light: "#86d6ae", deep: "#1c9460" },
    { name: "pink", light: "#f5b0cf", deep: "#cf4f8b" },
    { name: "yellow", light: "#f3e779", deep: "#a89900" },
    { name: "purple", light: "#bba9ee", deep: "#7559cc" },
    { name: "grey", light: "#c9ccd1", deep: "#6b717a" },
    { name: "tan", light: "#d3b596", deep: "#8f6238" },
];

const SHADES = 6;
const PALEST = [250, 248, 244];

/** @type {Map<string, string[]>} */
const shadesByColour = new Map();

/**
 * A colour faded towards white, as by distance.
 * @param {string} colour as #rrggbb
 * @param {number} amount from 0 (as it is) to 1 (pale)
 */
export function faded(colour, amount) {
    let shades = shadesByColour.get(colour);
    if (!shades) {
        const channels = [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16));
        shades = Array.from(
            { length: SHADES + 1 },
            (_, shade) => `rgb(${between(channels, PALEST, (0.62 * shade) / SHADES).map(Math.round)})`,
        );
        shadesByColour.set(colour, shades);
    }
    return shades[Math.round(SHADES * Math.min(1, Math.max(0, amount)))];
}
