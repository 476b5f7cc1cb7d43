// Draws lists of items on a canvas. ui/classroom/handouts/page_data.h describes their form.

/**
 * @typedef {[number, number]} Point
 * @typedef {{kind: number, color: string, rings: Point[][], width?: number, dash?: number, text?: string,
 *     way?: Point, radius?: number, optional?: boolean, within?: Point[][][]}} Item
 *     `way` is where a label would best stand, on screen. A fill shows only `within` all of those outlines.
 * @typedef {[number, number, number, number]} Box  Left, top, right and bottom.
 */

const { words, steps, pool } = JSON.parse(document.getElementById("data").textContent);
const [LINE, FILL, ARROW, POINT, NOTE, KEY] = [0, 1, 2, 3, 4, 5];
const [NO_PEN, DASHED, DOTTED] = [0, 2, 3];
const DASHES = { 2: [4, 2], 3: [1, 2], 4: [5, 2, 1, 2] };

/** @type {(name: string, opacity?: number) => string} */
const ink = (name, opacity = 1) => words["ink_" + name] + (256 + Math.round(255 * opacity)).toString(16).slice(1);

/** @type {(place: number, unit: number) => Item[]} */
function itemsAt(place, unit) {
    return pool[place].map(item => {
        const [style, ...numbers] = pool[item];
        const [kind, color, width, dash, text, right, down, radius, optional] = pool[style];
        const rings = [[]];
        for (let i = 0; i < numbers.length; i += 2) {
            if (numbers[i] === null) rings.push([]);
            else rings[rings.length - 1].push([numbers[i] * unit, numbers[i + 1] * unit]);
        }
        return { kind, color, width, dash, text, way: [right, down], radius, optional, rings };
    });
}

class Picture {
    /** @param {HTMLCanvasElement} canvas */
    constructor(canvas) {
        const sharpness = window.devicePixelRatio || 1;
        this.width = canvas.clientWidth;
        this.height = canvas.clientHeight;
        canvas.width = Math.round(this.width * sharpness);
        canvas.height = Math.round(this.height * sharpness);
        this.pen = canvas.getContext("2d");
        this.pen.scale(sharpness, sharpness);
        this.pen.lineJoin = "round";
        this.pen.textBaseline = "middle";
        this.size = this.width < 480 ? 12 : 15;
        /** @type {Box[]} */
        this.taken = [];
        this.setFont(1);
    }

    /** @param {number} scale @param {boolean} [bold] */
    setFont(scale, bold) {
        this.pen.font = `${bold ? 600 : 400} ${this.size * scale}px "Open Sans", system-ui, sans-serif`;
    }

    /** @param {string} text @param {number} x @param {number} y @param {string} color @param {CanvasTextAlign} [align] */
    write(text, x, y, color, align = "left") {
        this.pen.textAlign = align;
        this.pen.fillStyle = color;
        this.pen.fillText(text, x, y);
    }

    /** @param {Point[][]} rings */
    trace(rings) {
        this.pen.beginPath();
        for (const ring of rings) ring.forEach(([x, y], i) => (i ? this.pen.lineTo(x, y) : this.pen.moveTo(x, y)));
    }

    /** @param {Point[][]} rings @param {{color: string, width?: number, dash?: number}} style */
    stroke(rings, { color, width = 1, dash }) {
        this.trace(rings);
        this.pen.strokeStyle = color;
        this.pen.lineWidth = width;
        this.pen.setLineDash((DASHES[dash] || []).map(length => length * Math.max(width, 1.3)));
        this.pen.stroke();
    }

    /** @param {Point[][]} rings @param {string} color */
    fill(rings, color) {
        this.trace(rings);
        this.pen.fillStyle = color;
        this.pen.fill("evenodd");
    }

    /** @param {Point[]} ends @param {Item} item */
    arrow([from, to], item) {
        const length = Math.hypot(to[0] - from[0], to[1] - from[1]) / item.width;
        const [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
        const back = (along, aside) => [to[0] - along * x - aside * y, to[1] - along * y + aside * x];
        if (length < 5) return;
        this.stroke([[from, back(4, 0)]], item);
        this.fill([[to, back(4.5, 2), back(4.5, -2)]], item.color);
    }

    /** @param {Item[]} items @param {(point: Point) => Point} pixel */
    shapes(items, pixel) {
        const placed = rings => rings.map(ring => ring.map(pixel));
        for (const item of items) {
            this.pen.save();
            for (const outline of item.within || []) {
                this.trace(placed(outline));
                this.pen.clip("evenodd");
            }
            if (item.kind === LINE) this.stroke(placed(item.rings), item);
            else if (item.kind === FILL) this.fill(placed(item.rings), item.color);
            else if (item.kind === ARROW) this.arrow(placed(item.rings)[0], item);
            this.pen.restore();
        }
    }

    /** Sets the key in rows from the top, and returns its height. @param {Item[]} items @param {boolean} backed */
    key(items, backed) {
        const line = 1.3 * this.size;
        let [x, y, bottom] = [6, 2, 0];
        for (const item of items.filter(one => one.kind === KEY)) {
            const swatch = item.dash === NO_PEN ? 0 : 22;
            const width = swatch + this.pen.measureText(item.text).width + 10;
            if (x > 6 && x + width > this.width) [x, y] = [6, y + line];
            this.pen.fillStyle = ink("paper", backed ? 0.7 : 0);
            this.pen.fillRect(x - 3, y, width, line);
            if (swatch) this.stroke([[[x, y + line / 2], [x + 17, y + line / 2]]], item);
            this.write(item.text, x + swatch, y + line / 2, ink("text"));
            this.taken.push([x, y, x + width, y + line]);
            [x, bottom] = [x + width, y + line];
        }
        return bottom;
    }

    /** Tries the item's own way first, then round the point, then further off. @param {Point} at @param {Item} item */
    label([x, y], item) {
        const scale = item.kind === POINT ? 1.25 : 1;
        this.setFont(scale, item.kind === POINT);
        const half = [this.pen.measureText(item.text).width / 2 + 1, 0.55 * this.size * scale];
        const within = value => Math.max(-1, Math.min(1, 2 * value));
        for (const gap of item.optional ? [6] : [6, 16, 30]) {
            for (const eighths of [0, 1, -1, 2, -2, 3, -3, 4]) {
                const angle = Math.atan2(item.way[1], item.way[0]) + (eighths * Math.PI) / 4;
                const touch = [x + gap * Math.cos(angle), y + gap * Math.sin(angle)];
                const centre = [touch[0] + within(Math.cos(angle)) * half[0], touch[1] + within(Math.sin(angle)) * half[1]];
                const box = [centre[0] - half[0], centre[1] - half[1], centre[0] + half[0], centre[1] + half[1]];
                const covers = other => box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3];
                if (box[0] < 0 || box[1] < 0 || box[2] > this.width || box[3] > this.height || this.taken.some(covers)) continue;
                if (gap > 6) this.stroke([[[x, y], touch]], { color: item.color, width: 0.8 });
                this.pen.fillStyle = ink("paper", 0.5);
                this.pen.fillRect(box[0], box[1], 2 * half[0], 2 * half[1]);
                this.write(item.text, centre[0], centre[1], item.color, "center");
                this.taken.push(box);
                return;
            }
        }
    }

    /** Dots, then names, then notes. @param {Item[]} items @param {(point: Point) => Point} pixel @param {Box} sight */
    marks(items, pixel, sight) {
        const seen = kind => items.filter(item => item.kind === kind).map(item => [pixel(item.rings[0][0]), item])
            .filter(([[x, y]]) => x > sight[0] - 2 && y > sight[1] - 2 && x < sight[2] + 2 && y < sight[3] + 2);
        for (const [[x, y], item] of [...seen(NOTE), ...seen(POINT)].filter(([, one]) => one.radius > 0)) {
            const radius = (item.radius * this.size) / 15;
            this.pen.beginPath();
            this.pen.arc(x, y, radius, 0, 2 * Math.PI);
            this.pen.fillStyle = item.color;
            this.pen.fill();
            this.taken.push([x - radius, y - radius, x + radius, y + radius]);
        }
        for (const [at, item] of [...seen(POINT), ...seen(NOTE)]) if (item.text) this.label(at, item);
    }
}

/**
 * Shows the `frame` (its centre, width and height) of a drawing at equal scale, with y upwards.
 * @type {(canvas: HTMLCanvasElement, items: Item[], frame: number[], place?: (point: Point) => Point) => void}
 */
function drawScene(canvas, items, [x, y, width, height], place = point => point) {
    const picture = new Picture(canvas);
    const top = picture.key(items, false);
    const scale = Math.min((picture.width - 16) / width, (picture.height - 16 - top / 2) / height);
    const pixel = point => {
        const [across, up] = place(point);
        return [picture.width / 2 + scale * (across - x), picture.height / 2 + top / 4 - scale * (up - y)];
    };
    picture.pen.clearRect(0, 0, picture.width, picture.height); // the key was set only to measure it
    picture.shapes(items, pixel);
    picture.key(items, true);
    picture.marks(items, pixel, [0, 0, picture.width, picture.height]);
}

/** @type {(canvas: HTMLCanvasElement, place: number, more?: (at: (x: number, y: number) => Point) => Item[]) => void} */
function drawPlot(canvas, place, more = () => []) {
    const [[xTitle, left, right, xTicks], [yTitle, low, high, yTicks]] = pool[place].slice(0, 2).map(axis => pool[axis]);
    const items = [...itemsAt(pool[place][2], 1e-3), ...more((x, y) => [(x - left) / (right - left), (y - low) / (high - low)])];
    const picture = new Picture(canvas);
    const { pen, size } = picture;
    const widest = Math.max(...yTicks.map(([, text]) => pen.measureText(text).width));
    const area = [1.4 * size + widest + 6, picture.key(items, false) + size, picture.width - 14, picture.height - 2.9 * size];
    const pixel = ([x, y]) => [area[0] + x * (area[2] - area[0]), area[3] - y * (area[3] - area[1])];
    for (const [share, text] of xTicks) {
        picture.stroke([[pixel([share / 1000, 0]), pixel([share / 1000, 1])]], { color: ink("grid") });
        picture.write(text, pixel([share / 1000, 0])[0], area[3] + 0.9 * size, ink("muted"), "center");
    }
    for (const [share, text] of yTicks) {
        picture.stroke([[pixel([0, share / 1000]), pixel([1, share / 1000])]], { color: ink("grid") });
        picture.write(text, area[0] - 5, pixel([0, share / 1000])[1], ink("muted"), "right");
    }
    picture.write(xTitle, (area[0] + area[2]) / 2, picture.height - 0.75 * size, ink("muted"), "center");
    pen.save();
    pen.rotate(-Math.PI / 2);
    picture.write(yTitle, -(area[1] + area[3]) / 2, 0.7 * size, ink("muted"), "center");
    pen.rotate(Math.PI / 2);
    picture.trace([[[0, 0], [1, 0], [1, 1], [0, 1]].map(pixel)]);
    pen.clip();
    picture.shapes(items, pixel);
    pen.restore();
    picture.taken.push([0, 0, area[0], picture.height], [0, area[3], picture.width, picture.height]);
    picture.marks(items, pixel, area);
}
