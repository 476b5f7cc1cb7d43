
// The page: its steps, sliders, figures and exercises.

/** @type {(id: string) => HTMLElement} */
const byId = id => document.getElementById(id);
const sections = [...document.querySelectorAll("#steps section")];
const answered = new Set();
let index = 0;
/** A floater's heel in degrees and KG in metres, where a motion has them between the sliders' stops. */
let between = null;
let motion = 0;

/** @type {() => boolean} */
const isAsking = () => sections[index].querySelector("form") !== null && !answered.has(index);
/** The step whose view is on show: after a prediction, that may be the next. @type {() => object} */
const shownStep = () => steps[steps[index].showsNext && answered.has(index) ? index + 1 : index];
/** @type {(slider: object, stop?: number) => number} */
const valueAt = (slider, stop = slider.at) => pool[slider.values][stop];
/** @type {(slider: object, value: number) => number} */
function nearestStop(slider, value) {
    const distances = pool[slider.values].map(stop => Math.abs(stop - value));
    return distances.indexOf(Math.min(...distances));
}
/** @type {(radians: number) => number} */
const inDegrees = radians => (radians * 180) / Math.PI;
/** @type {(value: number, decimals: number) => string} */
const written = (value, decimals) => Number(value.toFixed(decimals)).toFixed(decimals).replace(".", words.point).replace("-", "−");
/** @type {(step: object, metres: number) => string} */
const lengthText = (step, metres) => `${written(metres * step.length[0], step.length[1])} ${step.length[2]}`;
/** @type {(heel: number) => string} */
const heelText = heel => written(heel, Math.abs(heel - Math.round(heel)) < 0.05 ? 0 : 1) + "°";

/** `changes` gives a value, note and colour in place of those from the pool. @type {(place?: number, changes?: object) => void} */
function showFigures(place, changes = {}) {
    const list = byId("figures");
    const add = (parent, name, text) => Object.assign(parent.appendChild(document.createElement(name)), { textContent: text });
    list.textContent = "";
    list.className = "";
    for (const [style, ...own] of place === undefined ? [] : pool[place].map(figure => pool[figure])) {
        const [key, title, usual] = pool[style];
        const [value, note, color = usual] = isAsking() ? ["?", "", ink("muted")] : changes[key] || own;
        const cell = add(list, "div", "");
        add(cell, "dt", title);
        const figure = add(cell, "dd", "");
        Object.assign(add(figure, "b", value), { id: "figure-" + key }).style.color = color;
        add(figure, "small", note);
        if (note) list.className = "noted";
    }
}

/** The markup is the program's own, and holds none of the lesson's text. @type {(markup: string) => void} */
function showWorking(markup) {
    byId("working").innerHTML = isAsking() ? "" : markup;
    byId("results").className = byId("working").innerHTML ? "worked" : "";
}

/** @type {(step: object, stop: number, kgStop: number) => void} */
function showFloater(step, stop, kgStop) {
    const [heel, kg] = between || [inDegrees(valueAt(step.main, stop)), valueAt(step.kg, kgStop)];
    const [lasting, plot, figures] = pool[step.frames][kgStop];
    const levers = leversAt(step, heel, kg);
    const workings = pool[step.workings];
    showWorking(workings.length ? pool[workings[Math.min(stop, workings.length - 1)]] : "");
    byId("main").previousElementSibling.textContent = heelText(heel);
    byId("kg").previousElementSibling.textContent = lengthText(step, kg);
    const at = words.at.replace("%1", heelText(heel));
    const isNil = value => lengthText(step, value) === lengthText(step, 0);
    const signed = (value, note) => [lengthText(step, value), note, ink(value < 0 && !isNil(value) ? "error" : "text")];
    showFigures(figures, {
        gz: [lengthText(step, levers.gz), isNil(levers.gz) ? at : levers.gz > 0 ? words.left : words.turnsRight],
        bm: [lengthText(step, levers.bm), at],
        gm: signed(levers.gm, at),
        gm0: signed(leversAt(step, 0, kg).gm, words.upright),
    });
    drawFloater(byId("drawing"), step, lasting, heel, kg);
    drawPlot(byId("plot"), plot, share => {
        if (step.graph === "map") return [];
        const point = share((heel * Math.PI) / 180, levers[step.graph]);
        const color = ink({ gz: "z", bm: "m", energy: "f" }[step.graph]);
        const arm = step.graph === "gz" && step.layers.includes("z") ? [point, [point[0], share(0, 0)[1]]] : [];
        return [{ kind: LINE, rings: [[[point[0], 0], [point[0], 1]]], color: ink("accent"), width: 1.3 },
            { kind: LINE, rings: [arm], color, width: 4 }, { kind: NOTE, rings: [[point]], color, radius: 5 }];
    });
}

/** @type {(step: object, stop: number, kgStop: number) => void} */
function showFrame(step, stop, kgStop) {
    const frame = pool[pool[step.frames][kgStop * pool[step.main.values].length + stop]];
    byId("main").previousElementSibling.textContent = pool[step.main.texts][stop];
    byId("kg").previousElementSibling.textContent = pool[step.kg.texts][kgStop];
    if (typeof frame === "string") {
        drawScene(byId("drawing"), [{ kind: KEY, dash: NO_PEN, text: frame }], step.frame);
        drawScene(byId("plot"), [], step.frame);
        return showFigures();
    }
    showWorking(pool[frame[3]]);
    showFigures(frame[2]);
    if (step.kind === "chart") drawPlot(byId("drawing"), frame[0]);
    else drawScene(byId("drawing"), itemsAt(frame[0], step.unit).filter(item => item.dash !== NO_PEN || !isAsking()), step.frame);
    drawPlot(byId("plot"), frame[1]);
}

/** @type {() => void} */
function show() {
    const step = shownStep();
    (step.kind === "floater" ? showFloater : showFrame)(step, Number(byId("main").value), Number(byId("kg").value));
    for (const slider of [byId("main"), byId("kg")]) {
        slider.setAttribute("aria-valuetext", slider.previousElementSibling.textContent);
        slider.disabled = isAsking(); // the question is about the step's own figures
    }
}

/** Brings a floater from the heel and KG `from` to the step's own, and lets it swing. @type {(from?: number[]) => void} */
function move(from) {
    const step = shownStep();
    const own = [inDegrees(valueAt(step.main)), valueAt(step.kg)];
    const swing = isAsking() ? [] : step.swing;
    const isStill = window.matchMedia("(prefers-reduced-motion: reduce)").matches;
    const seconds = from && !isStill ? step.seconds : 0;
    const start = performance.now();
    const frame = () => {
        const time = isStill ? Infinity : (performance.now() - start) / 1000;
        const swung = Math.floor(60 * (time - seconds - 0.6));
        const share = time < seconds ? (1 - Math.cos((Math.PI * time) / seconds)) / 2 : 1;
        between = own.map((value, k) => (share < 1 ? from[k] + share * (value - from[k]) : value));
        if (swing.length && swung >= 0) between[0] = swing[Math.min(swung, swing.length - 1)];
        byId("main").value = nearestStop(step.main, (between[0] * Math.PI) / 180);
        byId("kg").value = nearestStop(step.kg, between[1]);
        show();
        if (time < seconds || (swing.length && swung < swing.length)) motion = requestAnimationFrame(frame);
    };
    frame();
}

/** @type {(next: number, moves?: boolean) => void} */
function goTo(next, moves) {
    cancelAnimationFrame(motion);
    index = Math.max(0, Math.min(next, steps.length - 1));
    between = null;
    const [step, before] = [shownStep(), steps[index - 1]];
    sections.forEach((section, i) => (section.hidden = i !== index));
    byId("count").textContent = words.count.replace("%1", index + 1).replace("%2", steps.length);
    byId("previous").disabled = index === 0;
    byId("next").disabled = index === steps.length - 1;
    for (const name of ["main", "kg"]) {
        Object.assign(byId(name), { min: 0, max: pool[step[name].values].length - 1, value: step[name].at });
        byId(name).parentElement.firstElementChild.textContent = step[name].title;
    }
    if (step.kind !== "floater") return show();
    const follows = moves && before && before.hull === step.hull;
    move(follows ? [before.swing.length ? before.swing[before.swing.length - 1] : inDegrees(valueAt(before.main)), valueAt(before.kg)] : undefined);
}

/** @type {(form: HTMLFormElement, step: object) => void} */
function wireExercise(form, step) {
    const verdict = form.querySelector(".verdict");
    const reveal = () => {
        answered.add(index);
        verdict.hidden = !verdict.classList.contains("right");
        form.querySelector(".answers").hidden = true;
        form.querySelector(".solution").hidden = false;
        goTo(index);
    };
    const judge = isRight => {
        verdict.textContent = isRight ? words.right : words.wrong;
        verdict.classList.toggle("right", isRight);
        if (isRight) reveal();
    };
    form.querySelector(".reveal").onclick = reveal;
    form.querySelectorAll(".choice").forEach((choice, i) => (choice.onclick = () => judge(i === step.right)));
    form.onsubmit = event => {
        event.preventDefault();
        const unit = form.querySelector("input").nextSibling.textContent.trim();
        const typed = form.querySelector("input").value.replace(unit, "").replace(/[−–]/, "-").replace(/\s/g, "");
        // A comma before three digits may be a decimal mark, or may part the thousands.
        const readings = [typed.replace(",", ".")];
        if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed)) readings.push(typed.replace(/,/g, ""));
        const numbers = readings.filter(text => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)).map(Number);
        if (!numbers.length) verdict.textContent = words.number;
        else judge(numbers.some(number => Math.abs(number - step.answer[0]) <= step.answer[1] * (1 + 1e-6)));
    };
}

sections.forEach((section, i) => section.querySelectorAll("form").forEach(form => wireExercise(form, steps[i])));
for (const name of ["main", "kg"]) {
    byId(name).oninput = () => {
        cancelAnimationFrame(motion);
        between = null;
        show();
    };
}
byId("previous").onclick = () => goTo(index - 1);
byId("next").onclick = () => goTo(index + 1, true);
byId("again").onclick = () => goTo(index, true);
document.onkeydown = event => {
    const way = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (way && event.target.tagName !== "INPUT" && !event.altKey && steps[index + way]) goTo(index + way, way > 0);
};
window.onresize = show;
window.onhashchange = () => goTo((parseInt(location.hash.slice(1), 10) || 1) - 1);
document.body.className = "live";
window.onhashchange();
