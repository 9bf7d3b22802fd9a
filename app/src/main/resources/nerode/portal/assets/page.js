// What every page needs: its texts, requests to the portal, and making elements.

/** @type {Record<string, string>} */
const texts = JSON.parse(document.body.dataset.texts ?? "{}");

/**
 * A text of the `browser` bundle, in the page's language.
 * @param {string} key
 * @param {...(string | number)} values
 */
export function text(key, ...values) {
  return (texts[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)]));
}

/** A request that failed, with a message for the user. */
export class Refused extends Error {
  /**
   * @param {string} message
   * @param {number} retryAfter seconds, or 0 if trying again will not help
   */
  constructor(message, retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }
}

/**
 * @param {string} path
 * @param {object | Blob} body
 * @returns {Promise<Response>} a successful one; anything else throws Refused
 */
export async function send(path, body) {
  const isFile = body instanceof Blob;
  const query = new URLSearchParams({ lang: document.documentElement.lang });
  const variant = new URLSearchParams(location.search).get("variant");
  if (variant !== null) {
    query.set("variant", variant);
  }
  let response;
  try {
    response = await fetch(`${path}?${query}`, {
      method: "POST",
      headers: {
        "Content-Type": isFile ? "application/octet-stream" : "application/json",
        "X-CSRF-Token": document.body.dataset.csrf ?? "",
      },
      body: isFile ? body : JSON.stringify(body),
    });
  } catch {
    throw new Refused(text("browser.offline"), 0);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Refused(problem.message ?? text("browser.offline"), Number(response.headers.get("Retry-After")));
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @param {object | Blob} body
 * @returns {Promise<T>}
 */
export async function post(path, body) {
  return (await send(path, body)).json();
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Refused ? error.message : text("browser.offline");
}

/**
 * The page's element with this id, which must be of this type.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new TypeError(`no ${type.name} #${id}`);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** The start of the keys under which this user's drafts are kept in the browser. */
export const DRAFTS = `nerode.draft.${document.body.dataset.user ?? ""}.`;
