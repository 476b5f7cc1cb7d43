
// What moves as a body heels, from the engine's table of its centres. It mirrors the window's layers.

/** @type {(from: Point, way: Point, length: number) => Point} */
const along = (from, way, length) => [from[0] + length * way[0], from[1] + length * way[1]];
/** @type {(way: Point, from: Point, to: Point) => number} */
const reachOf = (way, from, to) => way[0] * (to[0] - from[0]) + way[1] * (to[1] - from[1]);

/**
 * Between the table's two nearest rows. `out` and `in` are the wedges' centroids, where both rows have them.
 * @type {(step: object, heel: number) => {b: Point, m: Point, f: Point, out?: Point, in?: Point, up: Point, across: Point}}
 */
function centresAt(step, heel) {
    const rows = pool[step.centres];
    const found = rows.findIndex(row => row[0] >= heel);
    const next = found < 0 ? rows.length - 1 : Math.max(found, 1);
    const [from, to] = [rows[next - 1], rows[next]];
    const share = (heel - from[0]) / (to[0] - from[0]);
    const point = k => from.length > k && to.length > k ?
        [k, k + 1].map(i => step.rowUnit * (from[i] + share * (to[i] - from[i]))) : undefined;
    const [sine, cosine] = [Math.sin((heel * Math.PI) / 180), Math.cos((heel * Math.PI) / 180)];
    return { b: point(1), m: point(3), f: point(5), out: point(7), in: point(9), up: [-sine, cosine], across: [cosine, sine] };
}

/** @type {(step: object, heel: number, kg: number) => {gz: number, bm: number, gm: number, energy: number}} */
function leversAt(step, heel, kg) {
    const [now, upright, g] = [centresAt(step, heel), centresAt(step, 0), [step.tcg, kg]];
    return { gz: reachOf(now.across, g, now.b), bm: reachOf(now.up, now.b, now.m), gm: reachOf(now.up, g, now.m),
        energy: reachOf(now.up, now.b, g) - reachOf(upright.up, upright.b, g) };
}

/** @type {(canvas: HTMLCanvasElement, step: object, lasting: number, heel: number, kg: number) => void} */
function drawFloater(canvas, step, lasting, heel, kg) {
    const now = centresAt(step, heel);
    const upright = centresAt(step, 0);
    const { b, m, f, up, across } = now;
    const size = step.middle[2];
    const g = [step.tcg, kg];
    const gz = reachOf(across, g, b);
    const shows = layer => step.layers.includes(layer);
    const place = point => step.holds ? point : [reachOf(across, step.middle, point), reachOf(up, f, point)];
    const onScreen = way => step.holds ? [way[0], -way[1]] : [reachOf(across, [0, 0], way), -reachOf(up, [0, 0], way)];
    const side = gz < -1e-4 * size ? -1 : 1;

    const hull = itemsAt(step.hull, step.unit);
    const items = [...hull];
    const line = (points, color, width, dash) => items.push({ kind: LINE, rings: [points], color, width, dash });
    const arrow = (from, to, color, width) => items.push({ kind: ARROW, rings: [[from, to]], color, width });
    const mark = (kind, at, text, name, right, above, radius) => items.push(
        { kind, rings: [[at]], text, color: ink(name), way: onScreen(along(along([0, 0], across, right), up, above)), radius });
    const surface = at => [along(at.f, at.across, -8 * size), along(at.f, at.across, 8 * size)];
    const beyond = (at, way) => [[...surface(at), ...surface(at).reverse().map(point => along(point, at.up, 8 * way * size))]];
    const part = (color, ...within) => items.push({ kind: FILL, rings: hull[0].rings, color, within });

    items.push({ kind: FILL, rings: beyond(now, -1), color: ink("water", 0.22) });
    line(surface(now), ink("water"), 1.6);
    if (shows("wedges")) {
        part(ink("in", 0.4), beyond(now, -1), beyond(upright, 1));
        part(ink("out", 0.36), beyond(now, 1), beyond(upright, -1));
        if (now.in) {
            arrow(now.out, now.in, ink("muted"), 1.6);
            mark(NOTE, now.out, "g₁", "out", 0, 1, 4);
            mark(NOTE, now.in, "g₂", "in", 0, -1, 4);
        }
        if (shows("b")) arrow(upright.b, b, ink("muted"), 1.6);
        if (shows("b") && !shows("upright")) mark(NOTE, upright.b, "B₀", "b", -Math.sign(heel), 0, 3.5);
    }
    if (shows("complement")) {
        const [y, z, k] = step.complement;
        const dry = along([y, z], [b[0] - y, b[1] - z], 1 / k);
        part(ink("muted", 0.2), beyond(now, 1));
        line([dry, b], ink("text"), 1.2);
        mark(POINT, dry, "B′", "b", -1, 1, 4.5);
        mark(POINT, [y, z], "C", "text", -1, 0, 3.5);
    }
    if (shows("normals")) {
        const last = (pool[step.main.values].slice(-1)[0] * 180) / Math.PI + 1;
        const every = Array.from({ length: 120 }, (_, i) => 3 * i - 177).filter(angle => Math.abs(angle) <= last);
        for (const angle of step.rows.length ? step.rows.filter(row => row <= heel + 1e-6) : every) {
            const at = centresAt(step, angle);
            const isSwept = angle * heel >= 0 && Math.abs(angle) <= Math.abs(heel) + 1e-6;
            line([at.b, along(at.m, at.up, 0.12 * size)], ink("b", isSwept ? 0.6 : 0.16), 1);
        }
    }
    if (shows("circle")) {
        const ring = Array.from({ length: 181 }, (_, i) => [Math.cos((i * Math.PI) / 90), Math.sin((i * Math.PI) / 90)]);
        line(ring.map(way => along(m, way, reachOf(up, b, m))), ink("circle"), 1.6, DASHED);
    }
    for (const item of itemsAt(lasting, step.unit)) items.push(Object.assign(item, { way: onScreen([item.way[0], -item.way[1]]) }));
    if (step.rows.length && !shows("m-curve") && Math.abs(heel) > 2) {
        const n = along([0, 0], across, reachOf(across, [0, 0], b));
        line([[0, 0], n, b], ink("text"), 1.2, DOTTED);
        mark(NOTE, n, "N", "text", 1, -1, 3);
    }
    if (shows("tangent")) line([along(b, across, -0.3 * size), along(b, across, 0.3 * size)], ink("text"), 1.4);
    if (shows("forces")) {
        const force = 0.17 * Math.min(step.frame[2], step.frame[3]);
        arrow(along(b, up, -1.1 * force), along(b, up, -0.1 * force), ink("b"), 2.6);
        mark(NOTE, along(b, up, -1.1 * force), words.buoyancy, "b", side, -1, 0);
        if (shows("g")) {
            arrow(g, along(g, up, -force), ink("g"), 2.6);
            mark(NOTE, along(g, up, -force), words.weight, "g", -side, 0, 0);
        }
    }
    const z = along(g, across, gz);
    if (shows("m") || shows("z")) {
        const heights = [0, shows("m") ? reachOf(up, b, m) : 0, shows("z") ? reachOf(up, b, z) : 0];
        line([along(b, up, Math.min(...heights)), along(b, up, Math.max(...heights))], ink("b", 0.9), 1.1, DASHED);
    }
    if (shows("z")) line([g, z], ink("z"), 4);
    if (shows("z") && Math.abs(gz) > 0.003 * size) mark(POINT, z, "Z", "z", side, 0, 4);
    if (shows("f")) mark(POINT, f, "F", "f", -side, 1, 4.5);
    if (shows("m")) mark(POINT, m, "M", "m", side, 1, 5.5);
    if (shows("b")) mark(POINT, b, "B", "b", side, -0.25, 5.5);
    if (shows("g")) mark(POINT, g, "G", "g", -side, 0, 5.8);
    drawScene(canvas, items, step.focus ? [...place(step.focus), ...step.frame.slice(2)] : step.frame, place);
}
