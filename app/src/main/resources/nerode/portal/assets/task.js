// The task page: keeps the text, its picture and the draft in step, and hands the answer in.
import { AnswerBox } from "./answer-box.js";
import { Drawing } from "./drawing.js";
import { Editor } from "./editor.js";
import { emptyMachine } from "./machine.js";
import { byId, DRAFTS, make, messageOf, post, Refused, text } from "./page.js";
import { drawGrammar, drawRegex, drawWords } from "./picture.js";
import { Stepper } from "./stepper.js";

/**
 * @typedef {object} Preview
 * @property {string} [summary]
 * @property {string[]} [notes]
 * @property {import("./answer-box.js").Fault} [error]
 * @property {import("./machine.js").Machine} [machine]
 * @property {import("./picture.js").RegexNode} [regex]
 * @property {import("./picture.js").Rule[]} [rules]
 * @property {string[]} [words]
 * @property {string} [text] of an uploaded file
 */
/** @typedef {{text: string, drawn: import("./drawing.js").Version}} Draft */

const TYPING_PAUSE = 200;
const MOST_RETRIES = 20;

const { path = "", task = "", draws = "", pictured } = byId("task", HTMLElement).dataset;
const editorPanel = byId("editor", HTMLElement);
const picture = byId("picture", HTMLElement);
const reading = byId("reading", HTMLElement);
const status = byId("status", HTMLElement);
const submitButton = byId("submit", HTMLButtonElement);
const blank = () => emptyMachine(draws === "pushdown", editorPanel.dataset.acceptance ?? "");

const draft = loadDraft();
const box = new AnswerBox(changed);
const drawing = new Drawing(draft.drawn);
const editor = new Editor(drawing, () => box.text);
const stepper = new Stepper(`${path}/run`, () => box.text, markStep);
let timer = 0;

/** @returns {Draft} */
function loadDraft() {
  try {
    const kept = JSON.parse(localStorage.getItem(DRAFTS + task) ?? "");
    if (typeof kept.text === "string" && Array.isArray(kept.drawn.machine.states)) {
      return kept;
    }
  } catch {
    // There is none, or storage is switched off.
  }
  return { text: byId("answer", HTMLTextAreaElement).value, drawn: { machine: blank(), text: "" } };
}

function saveDraft() {
  try {
    localStorage.setItem(DRAFTS + task, JSON.stringify({ text: box.text, drawn: drawing.now }));
  } catch {
    status.textContent = text("browser.draft-not-kept");
  }
}

function changed() {
  saveDraft();
  stepper.clear();
  editor.show();
  byId("result", HTMLElement).classList.add("earlier");
  reading.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(preview, TYPING_PAUSE);
}

async function preview() {
  const answer = box.text;
  reading.ariaBusy = "true";
  try {
    /** @type {Preview} */
    const read = answer.trim() === "" || pictured !== "true" ? {} : await post(`${path}/preview`, { answer });
    if (answer === box.text) {
      show(read);
    }
  } catch (error) {
    if (answer !== box.text) {
      return;
    }
    reading.ariaBusy = "false";
    reading.replaceChildren(make("li", "", messageOf(error)));
    if (error instanceof Refused && error.retryAfter > 0) {
      timer = setTimeout(preview, 1000 * error.retryAfter);
    }
  }
}

/** @param {Preview} read */
function show(read) {
  reading.ariaBusy = "false";
  box.showFault(read.error);
  const lines = [read.summary ?? [], read.notes ?? []].flat();
  reading.replaceChildren(...lines.map((line) => make("li", "", line)));
  picture.classList.toggle("earlier", read.error !== undefined);
  if (read.error) {
    // On a phone the text is out of sight while the student draws.
    if (!editorPanel.hidden && box.text === drawing.now.text) {
      reading.append(make("li", "problem", read.error.message));
    }
    return;
  }
  const empty = box.text.trim() === "";
  editorPanel.hidden = !(read.machine ?? (empty && draws !== ""));
  picture.hidden = !editorPanel.hidden;
  picture.replaceChildren(...(read.regex ? [drawRegex(read.regex)] : []), ...(read.rules ? [drawGrammar(read.rules)] : []), ...(read.words ? [drawWords(read.words)] : []));
  if (read.machine ?? empty) {
    drawing.follow(read.machine ?? blank(), box.text, editor.width);
  }
  editor.show();
}

/** @param {Partial<import("./stepper.js").Step>} step */
function markStep(step) {
  editor.markRun(step);
  for (const leaf of picture.querySelectorAll("[data-leaf]")) {
    leaf.classList.toggle("current", leaf.getAttribute("data-leaf") === String(step.leaf));
  }
}

/** @param {File} file */
async function upload(file) {
  try {
    /** @type {Preview} */
    const read = await post(`${path}/upload`, file);
    box.text = read.text ?? "";
    changed();
    clearTimeout(timer);
    show(read);
  } catch (error) {
    box.showFault({ message: messageOf(error) });
  }
}

/**
 * Asks again while the server is busy, which is safe since a refused answer was not taken.
 * @param {string} answer
 * @returns {Promise<{result: string, standing: string, history: string}>} parts of the page
 */
async function handIn(answer) {
  for (let retries = 0; ; retries++) {
    try {
      return await post(`${path}/submit`, { answer });
    } catch (error) {
      if (!(error instanceof Refused) || error.retryAfter === 0 || retries === MOST_RETRIES) {
        throw error;
      }
      status.textContent = text("browser.retrying");
      await new Promise((resolve) => setTimeout(resolve, (1 + Math.random()) * 1000 * error.retryAfter));
    }
  }
}

async function submit() {
  if (submitButton.ariaDisabled === "true") {
    return;
  }
  const answer = box.text;
  submitButton.ariaDisabled = "true";
  status.className = "";
  status.textContent = text("browser.checking");
  try {
    // The parts come from the server's templates, which escape all that a user wrote.
    for (const [id, html] of Object.entries(await handIn(answer))) {
      byId(id, HTMLElement).innerHTML = html;
    }
    status.textContent = "";
    const result = byId("result", HTMLElement);
    result.classList.toggle("earlier", answer !== box.text);
    result.focus({ preventScroll: true });
    result.scrollIntoView({ block: "nearest" });
  } catch (error) {
    status.className = "problem";
    status.textContent = messageOf(error);
  } finally {
    submitButton.ariaDisabled = "false";
  }
}

/** @param {string} address of an earlier attempt's text */
async function restore(address) {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) {
    status.textContent = text("browser.offline");
  } else if (box.text.trim() === "" || confirm(text("browser.replace-draft"))) {
    box.text = await response.text();
    changed();
    byId("answer", HTMLTextAreaElement).focus();
  }
}

drawing.addEventListener("text", () => {
  if (box.text !== drawing.now.text) {
    box.text = drawing.now.text;
    changed();
  }
});
drawing.addEventListener("change", saveDraft);
submitButton.addEventListener("click", submit);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    void submit();
  }
});
const chooser = byId("file", HTMLInputElement);
byId("choose-file", HTMLButtonElement).addEventListener("click", () => chooser.click());
chooser.addEventListener("change", async () => {
  if (chooser.files?.length) {
    await upload(chooser.files[0]);
    chooser.value = "";
  }
});
byId("history", HTMLElement).addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.restore) {
    void restore(target.dataset.restore);
  }
});

box.text = draft.text;
editorPanel.hidden = draws === "" && drawing.machine.states.length === 0;
picture.hidden = !editorPanel.hidden;
editor.show();
void preview();
